"""Throughput and round trip beside QuickFIX's C++ ordermatch, and the delay line's error."""

import argparse
import gc
import sys
from collections.abc import Callable
from contextlib import AbstractContextManager, closing
from functools import partial
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from typing import NamedTuple

import venues
from clients import Client
from workload import Request, Script

from exchange.cli.common.build import describe_build

RESTING_BIDS = 100
DELAY_NS = 1_000_000

Starter = Callable[[Path], AbstractContextManager[venues.Running]]


class Plan(NamedTuple):
    logon: bytes
    warm_up: list[Request]
    piped: list[Request]
    single: list[Request]


class Result(NamedTuple):
    per_second: float
    median_us: float
    p99_us: float


def plan(symbol: str, piped: int, single: int) -> Plan:
    script = Script(symbol)
    logon, warm_up = script.logon(), script.bids(RESTING_BIDS) + script.cycles(2000)
    return Plan(logon, warm_up, script.cycles(piped), script.cycles(single))


def play(start: Starter, requests: Plan) -> tuple[float, list[int]]:
    with (
        TemporaryDirectory() as folder,
        start(Path(folder)) as venue,
        closing(Client(venue.port, requests.logon)) as client,
    ):
        client.pipeline(requests.warm_up)
        return client.pipeline(requests.piped), client.one_by_one(requests.single)


def measure(start: Starter, requests: Plan) -> Result:
    seconds, times = play(start, requests)
    return Result(len(requests.piped) / seconds, median(times) / 1000, p99(times) / 1000)


def p99(values: list[int]) -> float:
    return quantiles(values, n=100)[98]


def print_row(name: str, results: list[Result], form: str) -> None:
    medians = [median(column) for column in zip(*results, strict=True)]
    print(f"{name:<14}" + "".join(f"{value:>18{form}}" for value in medians))


def delay_line(start: Starter, plain_us: float) -> int:
    """Returns how many answers came back before the delay was up."""
    _, times = play(start, plan("SLOW", 0, 3000))
    extra = [each - DELAY_NS for each in times]
    early = sum(each < 0 for each in extra)
    print(f"\nDelay line of 1 ms, {len(times)} requests: {early} released early.")
    print(
        f"Beyond the delay: least {min(extra) / 1000:.0f} us. Beyond it and the plain round trip: "
        f"median {median(extra) / 1000 - plain_us:.0f} us, "
        f"p99 {p99(extra) / 1000 - plain_us:.0f} us."
    )
    return early


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--requests", type=int, default=100_000)
    parser.add_argument("--sync", choices=["os", "always"], default="os")
    options = parser.parse_args()
    gc.disable()
    print(f"{describe_build()}; medians of {options.rounds} rounds of {options.requests} requests")
    start_ours = partial(venues.ours, extra=f'[journal]\nsync = "{options.sync}"')
    ours, theirs = [], []
    with TemporaryDirectory() as folder:
        program = venues.find_peer(Path(folder))
        if program is None:
            print(venues.HOW_TO_GET_PEER)
        for _ in range(options.rounds):
            requests = plan("ABC", options.requests, 8000)
            ours.append(measure(start_ours, requests))
            if program is not None:
                theirs.append(measure(partial(venues.peer, program=program), requests))
    print(f"\n{'':<14}{'requests/s':>18}{'round trip, us':>18}{'p99, us':>18}")
    print_row("fix-exchange", ours, ",.0f")
    if theirs:
        print_row("ordermatch", theirs, ",.0f")
        pairs = zip(ours, theirs, strict=True)
        ratios = [Result(*(a / b for a, b in zip(*pair, strict=True))) for pair in pairs]
        print_row("ratio", ratios, ".2f")
    return 1 if delay_line(start_ours, median(result.median_us for result in ours)) else 0


if __name__ == "__main__":
    sys.exit(main())
