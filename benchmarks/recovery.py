"""Restart time, memory per open order, and whether history or a deep book slows requests down."""

import argparse
import gc
import time
from contextlib import closing
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import venues
from clients import Client
from workload import Script

from exchange.cli.common.build import describe_build

SLICE = 50_000  # requests made at a time, so that SendingTime stays fresh


def run(client: Client, script: Script, requests: int) -> list[float]:
    """Returns the microseconds per request of each slice."""
    return [client.pipeline(script.cycles(SLICE)) / SLICE * 1e6 for _ in range(requests // SLICE)]


def restart(folder: Path, how: str, clean_stop: bool = False) -> None:
    began = time.perf_counter()
    with venues.ours(folder) as venue:
        seconds = time.perf_counter() - began
        print(f"Restart after {how}: {seconds:.2f} s, {venue.memory() / 1e6:.0f} MB resident")
        if clean_stop:
            venue.process.terminate()
            venue.process.wait()


def uncovered(data: Path) -> int:
    """Returns how many bytes of journal follow the newest snapshot."""
    last = max(data.glob("journal-*.seg"))
    snapshot = max(data.glob("snapshot-*.snap"), default=Path("snapshot-0"))
    return int(last.stem[8:]) + last.stat().st_size - int(snapshot.stem[9:])


def long_history(open_orders: int, requests: int) -> None:
    with TemporaryDirectory() as name:
        folder, script = Path(name), Script()
        with venues.ours(folder) as venue, closing(Client(venue.port, script.logon())) as client:
            before = venue.memory()
            client.pipeline(script.bids(open_orders))
            loaded = venue.memory()
            print(f"Memory per open order: {(loaded - before) / open_orders:.0f} bytes")
            costs = run(client, script, requests)
            print(f"Memory per past request: {(venue.memory() - loaded) / requests:.0f} bytes")
            tenth = len(costs) // 10
            print(
                f"Time per request: {median(costs[tenth // 2 : tenth + tenth // 2]):.1f} us after "
                f"{requests // 10:,} requests, {median(costs[-tenth:]):.1f} us after {requests:,}"
            )
        size = sum(path.stat().st_size for path in folder.glob("data/journal-*"))
        print(f"Journal per request: {size / (requests + open_orders):.0f} bytes")
        replayed = f"kill -9, replaying {uncovered(folder / 'data') / 1e6:.0f} MB"
        restart(folder, replayed, clean_stop=True)
        restart(folder, "a clean stop")


def cost_with_book(open_orders: int) -> float:
    with TemporaryDirectory() as name, venues.ours(Path(name)) as venue:
        script = Script()
        with closing(Client(venue.port, script.logon())) as client:
            client.pipeline(script.bids(open_orders))
            return median(run(client, script, 10 * SLICE))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--open-orders", type=int, default=100_000)
    parser.add_argument("--requests", type=int, default=5_000_000, help="at least 1,000,000")
    options = parser.parse_args()
    gc.disable()
    print(f"{describe_build()}; {options.open_orders:,} open orders, {options.requests:,} requests")
    long_history(options.open_orders, options.requests)
    for size in (options.open_orders // 10, options.open_orders):
        print(f"Time per request with {size:,} open orders: {cost_with_book(size):.1f} us")


if __name__ == "__main__":
    main()
