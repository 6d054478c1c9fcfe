"""Measures what a change of the protected quote costs a dark book, by the number of pegs."""

import gc
import time
from collections.abc import Callable
from random import Random

from exchange.cli.common.build import describe_build
from exchange.config.listings import listings
from exchange.config.schema import Config
from exchange.market.commands import AwayQuote, DarkInstructions, Instructions, Order
from exchange.market.enums import Peg, SelfTrade, Side
from exchange.market.events import Trade
from exchange.market.market import Market

CENT = 10_000
CHANGES = 20_000
BOOK = {"id": "DRK", "model": "alpha-drk", "delay_ms": 0}
INSTRUMENT = {"symbol": "S", "books": ["DRK"], "previous_close": "50"}


def order(
    number: int, side: Side, dark: DarkInstructions, limit: int | None = None, size: int = 100
) -> Order:
    self_trade = {"key": b"K", "self_trade": SelfTrade.XM} if dark.peg is Peg.SMART else {}
    instructions = Instructions(dark=dark)
    return Order(
        "DRK/S", number, "A", b"", 2, side, size, limit, instructions=instructions, **self_trade
    )


def apart(number: int, rng: Random) -> Order:
    """Primary and minimum-improvement pegs on both sides, with ten offsets and 200 limits."""
    sign = rng.choice([1, -1])
    dark = rng.choice(
        [
            DarkInstructions(Peg.PRIMARY, -sign * rng.randrange(10) * CENT),
            DarkInstructions(Peg.IMPROVEMENT),
        ]
    )
    return order(
        number, Side.BUY if sign > 0 else Side.SELL, dark, rng.randrange(4900, 5100) * CENT
    )


def kept_apart(number: int, rng: Random) -> Order:
    """Midpoint bids whose minimum is more than the one midpoint offer."""
    if number == 50:
        return order(number, Side.SELL, DarkInstructions(Peg.MIDPOINT))
    return order(number, Side.BUY, DarkInstructions(Peg.MIDPOINT, minimum=500), size=1000)


def passing_over(number: int, rng: Random) -> Order:
    """One member's Smart Pegs on both sides, in self-trade mode XM."""
    return order(number, rng.choice([Side.BUY, Side.SELL]), DarkInstructions(Peg.SMART))


def microseconds(make: Callable[[int, Random], Order], pegs: int) -> float:
    market, rng = Market(1), Random(1)
    market.apply(
        0, *listings(Config.model_validate({"books": [BOOK], "instruments": [INSTRUMENT]}))
    )
    for number in range(1, pegs + 1):
        market.apply(number, make(number, rng))
    bids = [(4990 + change % 20) * CENT for change in range(CHANGES)]
    quotes = [AwayQuote("S", bid, 500, bid + 10 * CENT, 500) for bid in bids]
    began = time.perf_counter()
    events = [market.apply(pegs + at, quote) for at, quote in enumerate(quotes)]
    seconds = time.perf_counter() - began
    assert not any(isinstance(event, Trade) for each in events for event in each)
    return seconds / CHANGES * 1e6


def main() -> None:
    gc.disable()
    print(f"{describe_build()}; the core alone, best of 5 runs of {CHANGES:,} changes")
    for make in (apart, kept_apart, passing_over):
        few, many = (min(microseconds(make, pegs) for _ in range(5)) for pegs in (100, 10_000))
        print(make.__doc__)
        print(f"  100 pegs {few:.1f} us, 10,000 pegs {many:.1f} us, ratio {many / few:.2f}")


if __name__ == "__main__":
    main()
