"""Latency at fixed offered rates, the delay line at half load, and the longest pause."""

import argparse
import gc
import math
import os
from contextlib import ExitStack
from itertools import pairwise
from pathlib import Path
from statistics import median

import venues
from clients import Client, Load, Stream, at_fixed_rates
from scale import Bench
from speed import DELAY_NS, RESTING_BIDS
from workload import Script

from exchange.cli.common.build import describe_build

RATES = (1000, 10_000, 20_000, 30_000)
SECONDS = 4
PAUSE_RUNS = 5
SHARES = (0, 0.5, 0.75, 0.9, 0.95, 0.99, 0.995, 0.999)
COLOURS = ("#6b7280", "#2563eb", "#059669", "#d97706")


class Sender:
    def __init__(self, bench: Bench, symbol: str, comp_id: str) -> None:
        self._script = Script(symbol, comp_id=comp_id)
        self._client: Client = bench.connect(self._script)
        self._client.pipeline(self._script.bids(RESTING_BIDS))

    def load(self, rate: float, seconds: float) -> Load:
        return Load(Stream(self._client, self._script.cycles(int(rate * seconds))), rate)


def at(share: float, times: list[float]) -> float:
    return sorted(times)[int(share * len(times))]


def curves(sender: Sender) -> dict[int, list[float]]:
    print(f"{'requests/s':>12}{'median, us':>12}{'p99':>10}{'p99.9':>10}")
    found = {}
    for rate in RATES:
        (times,) = at_fixed_rates(sender.load(rate, SECONDS))
        print(f"{rate:>12,}{median(times):>12.0f}{at(0.99, times):>10.0f}{at(0.999, times):>10.0f}")
        found[rate] = [at(share, times) for share in SHARES]
    return found


def delay_line(bench: Bench, sender: Sender) -> None:
    half = median(bench.rate() for _ in range(3)) / 2
    slow = Sender(bench, "SLOW", "S1")
    plain, delayed = at_fixed_rates(sender.load(half, SECONDS), slow.load(500, SECONDS))
    extra = [each - DELAY_NS / 1000 for each in delayed]
    print(
        f"At {half:,.0f} requests/s, beyond a delay of 1 ms: least {min(extra):.0f} us. "
        f"Beyond it and the plain median: median {median(extra) - median(plain):.0f} us, "
        f"p99 {at(0.99, extra) - median(plain):.0f} us; a plain p99 is {at(0.99, plain):.0f} us"
    )


def longest_pause(stack: ExitStack) -> None:
    """Long enough for several segments and two snapshots."""
    sender = Sender(Bench(stack, 100_000, venues.sessions(1)), "ABC", "S0")
    rate = 10_000
    load = sender.load(rate, 32)
    os.sync()  # or the writing back of earlier runs' files would be measured too
    (times,) = at_fixed_rates(load)
    answered = [each / 1000 + number * 1000 / rate for number, each in enumerate(times)]
    silence = max(later - earlier for earlier, later in pairwise(answered))
    print(
        f"With 100,000 open orders, over {len(times):,} requests: the longest silence was "
        f"{silence:.1f} ms, and the slowest request took {max(times) / 1000:.1f} ms"
    )


def plot(found: dict[int, list[float]]) -> str:
    def x(share: float) -> float:
        return 70 - math.log10(1 - share) * 190

    def y(microseconds: float) -> float:
        return 300 - (math.log10(microseconds) - 1) * 90

    parts = ['<rect width="100%" height="100%" fill="#fff"/>']
    for value, name in ((10, "10 µs"), (100, "100 µs"), (1000, "1 ms"), (10_000, "10 ms")):
        parts.append(f'<path d="M70 {y(value):.0f}H640" stroke="#e5e7eb"/>')
        parts.append(f'<text x="62" y="{y(value) + 4:.0f}" text-anchor="end">{name}</text>')
    for share in (0.5, 0.9, 0.99, 0.999):
        parts.append(
            f'<text x="{x(share):.0f}" y="322" text-anchor="middle">{share * 100:g}%</text>'
        )
    for index, (rate, times) in enumerate(found.items()):
        points = " ".join(f"{x(s):.0f},{y(t):.0f}" for s, t in zip(SHARES, times, strict=True))
        colour = COLOURS[index]
        parts.append(
            f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>'
        )
        parts.append(
            f'<text x="{70 + 140 * index}" y="18" fill="{colour}">{rate:,} a second</text>'
        )
    parts.append(
        '<text x="355" y="344" text-anchor="middle">requests answered within that time</text>'
    )
    size = 'viewBox="0 0 680 356" width="680" font-family="sans-serif" font-size="13"'
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" {size}>', *parts, "</svg>\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plot", type=Path, metavar="FILE.svg")
    options = parser.parse_args()
    gc.disable()
    print(describe_build())
    with ExitStack() as stack:
        bench = Bench(stack, extra=venues.sessions(2))
        found = curves(sender := Sender(bench, "ABC", "S0"))
        delay_line(bench, sender)
    for _ in range(PAUSE_RUNS):
        with ExitStack() as stack:
            longest_pause(stack)
    if options.plot:
        options.plot.write_text(plot(found), encoding="utf-8")


if __name__ == "__main__":
    main()
