"""What open consoles cost the order path, and what the demo costs when left alone."""

import argparse
import json
import multiprocessing
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import speed
import venues
from websockets.sync.client import connect

from exchange.bundled import VENUES
from exchange.client.api import Api
from exchange.testing import Venue


def watch(port: int) -> None:
    """Makes the requests of a console that is showing its message log."""
    api, since = Api(f"http://127.0.0.1:{port}", "bench"), 0
    with connect(f"ws://127.0.0.1:{port}/live", proxy=None, max_size=None) as socket:
        while True:
            socket.send(json.dumps({"token": "bench"}))
            until = json.loads(socket.recv())["position"]
            api.call("GET", f"/messages?limit=100&since={since}&until={until}")
            since = until


@contextmanager
def watched(folder: Path, consoles: int) -> Iterator[venues.Running]:
    with venues.ours(folder) as venue:
        subscribers = [
            multiprocessing.Process(target=watch, args=[venue.admin_port]) for _ in range(consoles)
        ]
        for each in subscribers:
            each.start()
        try:
            yield venue
            assert all(each.is_alive() for each in subscribers), "a console lost its connection"
        finally:
            for each in subscribers:
                each.kill()
                each.join()


def under_load(rounds: int) -> None:
    results: dict[int, list[speed.Result]] = {0: [], 1: [], 8: []}
    for _ in range(rounds):
        for consoles, runs in results.items():
            plan = speed.plan("ABC", 300_000, 8000)
            runs.append(speed.measure(lambda folder, n=consoles: watched(folder, n), plan))
    print(f"{'consoles':<14}{'requests/s':>18}{'round trip, us':>18}{'p99, us':>18}")
    for consoles, runs in results.items():
        speed.print_row(str(consoles), runs, ",.0f")


def left_alone() -> None:
    with Venue(VENUES / "demo.toml") as demo:
        for state in ("running", "idle"):
            before = usage(demo)
            time.sleep(55)
            cpu, size = (after - was for after, was in zip(usage(demo), before, strict=True))
            print(
                f"Demo, {state}: {cpu / 55:.2%} of a core, {size / 55 / 1000:.1f} kB/s of journal"
            )
            time.sleep(10)


def usage(demo: Venue) -> tuple[float, float]:
    """Reads CPU seconds and journal bytes from the metrics, which do not wake an idle demo."""
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(f"{demo.url}/metrics") as response:
        lines = response.read().decode().splitlines()
    values = dict(line.rsplit(" ", 1) for line in lines)
    return float(values["process_cpu_seconds_total"]), float(values["exchange_journal_bytes_total"])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    under_load(parser.parse_args().rounds)
    left_alone()
