"""Measures a MassQuote of 100 quotes, and orders in a leg that has 20 strategies on it."""

import gc
from contextlib import closing
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory

import venues
from clients import Client
from workload import Script

from exchange.cli.common.build import describe_build

SERIES = [f"O{number}" for number in range(100)]
MESSAGES = 500
REQUESTS = 20_000
BOOK = '[[books]]\nid = "MX"\nmodel = "mx"\n'


def contract(symbol: str, settlement: int, more: str = "") -> str:
    keys = f'symbol = "{symbol}"\nbooks = ["MX"]\nprevious_close = "{settlement}"\n{more}\n'
    return "[[instruments]]\n" + keys


def mass_quotes(step: int) -> list[int]:
    """Each message moves all 200 prices by `step` ticks, up and down in turn."""
    listed = BOOK + "".join(contract(symbol, 5) for symbol in SERIES)
    with TemporaryDirectory() as folder, venues.ours(Path(folder), listed) as venue:
        script = Script()
        with closing(Client(venue.port, script.logon())) as client:
            prices = [
                (500 + number % 2 * step, 510 + number % 2 * step) for number in range(MESSAGES)
            ]
            return client.quote([script.mass_quote(dict.fromkeys(SERIES, each)) for each in prices])


def leg(strategies: int, watched: bool) -> float:
    """Requests a second in LEG. Each spread and its other leg are quoted, so all imply orders."""
    others = [f"F{number}" for number in range(strategies)]
    listed = BOOK + contract("LEG", 50) + contract("SPARE", 50)
    for other in others:
        legs = f'legs = [{{ symbol = "LEG", ratio = 1 }}, {{ symbol = "{other}", ratio = -1 }}]'
        listed += contract(other, 40) + contract(f"S{other}", 10, legs)
    quotes = {"SPARE": (4000, 6000)} | dict.fromkeys(others, (3980, 4020))
    quotes |= {f"S{other}": (980, 1020) for other in others}
    with TemporaryDirectory() as folder, venues.ours(Path(folder), listed) as venue:
        script = Script("LEG")
        with closing(Client(venue.port, script.logon())) as client:
            client.quote([script.mass_quote(quotes)])
            subscription = [script.subscribe(["LEG", *quotes])] if watched else []
            client.pipeline(subscription + script.bids(100))
            return REQUESTS / client.pipeline(script.cycles(REQUESTS))


def main() -> None:
    gc.disable()
    print(describe_build())
    for step, what in ((1, "every price changes"), (0, "none changes")):
        times = [each / 1e6 for each in mass_quotes(step)]
        slow = quantiles(times, n=100)[98]
        print(f"100 two-sided quotes, {what}: median {median(times):.2f} ms, 99th {slow:.2f} ms")
    for strategies, watched in ((0, False), (20, False), (0, True), (20, True)):
        rate = median(leg(strategies, watched) for _ in range(3))
        subscribed = "every book subscribed" if watched else "no subscriber"
        print(f"A leg with {strategies} strategies, {subscribed}: {rate:,.0f} requests a second")


if __name__ == "__main__":
    main()
