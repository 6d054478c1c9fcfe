"""Measures the request rate with many sessions, a deep book, subscribers or a maker's flow."""

import gc
import selectors
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import venues
from clients import Client, Stream, side_by_side
from speed import RESTING_BIDS
from workload import Script

from exchange.cli.common.build import describe_build

ROUNDS, REQUESTS = 5, 60_000
SESSIONS, SYMBOLS, EACH_IN_FLIGHT = 200, 1000, 8
_INSTRUMENT = '[[instruments]]\nsymbol = "X{}"\nbooks = ["MAIN"]\nprevious_close = "50.00"\n'
MANY = venues.sessions(SESSIONS) + "".join(map(_INSTRUMENT.format, range(SYMBOLS)))


class Bench:
    """A running venue, in which the session BENCH has `resting_bids` open orders."""

    def __init__(self, stack: ExitStack, resting_bids: int = RESTING_BIDS, extra: str = "") -> None:
        self._stack = stack
        folder = Path(stack.enter_context(TemporaryDirectory()))
        self.venue = stack.enter_context(venues.ours(folder, extra))
        self._script = Script()
        self._client = self.connect(self._script)
        for _ in range(max(1, resting_bids // 100_000)):
            self._client.pipeline(self._script.bids(min(resting_bids, 100_000)))

    def connect(self, script: Script) -> Client:
        return self._stack.enter_context(closing(Client(self.venue.port, script.logon())))

    def rate(self, requests: int = REQUESTS) -> float:
        return requests / self._client.pipeline(self._script.cycles(requests))


def compare(name: str, pairs: list[tuple[float, float]]) -> None:
    own, usual = (median(each) for each in zip(*pairs, strict=True))
    ratio = median(one / other for one, other in pairs)
    print(f"{name}: {own:,.0f} requests/s against {usual:,.0f}; ratio {ratio:.2f}", flush=True)


def many_sessions(stack: ExitStack) -> None:
    bench, each = Bench(stack, extra=MANY), SYMBOLS // SESSIONS
    scripts = [
        Script(*(f"X{n * each + k}" for k in range(each)), comp_id=f"S{n}") for n in range(SESSIONS)
    ]
    clients = {bench.connect(script): script for script in scripts}
    side_by_side(
        [Stream(client, script.bids(RESTING_BIDS)) for client, script in clients.items()], 8
    )

    def rate() -> float:
        streams = [Stream(c, script.cycles(REQUESTS // SESSIONS)) for c, script in clients.items()]
        return REQUESTS / side_by_side(streams, EACH_IN_FLIGHT)

    compare(
        f"{SESSIONS} sessions on {SYMBOLS} symbols", [(rate(), bench.rate()) for _ in range(ROUNDS)]
    )


def deep_book(stack: ExitStack) -> None:
    deep, shallow = Bench(stack, 1_000_000), Bench(stack, 1000)
    compare("1,000,000 open orders", [(deep.rate(), shallow.rate()) for _ in range(ROUNDS)])


def quoting(stack: ExitStack) -> None:
    bench, script = Bench(stack, extra=venues.sessions(1)), Script("SLOW", comp_id="S0")
    client, requests = bench.connect(script), script.quoting(ROUNDS * REQUESTS)
    slices = [requests[n * REQUESTS : (n + 1) * REQUESTS] for n in range(ROUNDS)]
    pairs = [(REQUESTS / client.pipeline(each), bench.rate()) for each in slices]
    compare("Quoting on alpha", pairs)


def subscribers(stack: ExitStack) -> None:
    bench, readers = Bench(stack, extra=venues.sessions(50)), list[Client]()
    for count in (0, 1, 50):
        for number in range(len(readers), count):
            readers.append(bench.connect(script := Script(comp_id=f"S{number}")))
            readers[-1].socket.sendall(script.subscribe().frame)
        requests = REQUESTS // (1 + count // 10)
        with draining(readers):
            before = venues.cpu_seconds(bench.venue.process.pid)
            rate = median(bench.rate(requests) for _ in range(3))
            cost = (venues.cpu_seconds(bench.venue.process.pid) - before) / requests / 3 * 1e6
        print(f"{count} subscribers: {rate:,.0f} requests/s, {cost:.1f} us of CPU each", flush=True)


@contextmanager
def draining(readers: list[Client]) -> Iterator[None]:
    def drain() -> None:
        with selectors.DefaultSelector() as selector:
            for reader in readers:
                selector.register(reader.socket, selectors.EVENT_READ, reader.socket)
            while not stop.is_set():
                for key, _ in selector.select(0.1):
                    assert key.data.recv(1 << 18), "a subscriber was cut off"

    stop, thread = threading.Event(), threading.Thread(target=drain)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


if __name__ == "__main__":
    gc.disable()
    print(f"{describe_build()}; medians of {ROUNDS} rounds of {REQUESTS} requests, taken in turn")
    for measure in (many_sessions, quoting, subscribers, deep_book):
        with ExitStack() as stack:
            measure(stack)
