"""Prices are whole millionths of the currency unit."""

from decimal import Decimal
from typing import Final

UNIT: Final = 1_000_000
MAX_CONTRACT_PRICE: Final = 10**9 * UNIT  # so that no strategy's sum outgrows 64 bits

# Rows of (from this price up, the value that applies), lowest first.
Bands = tuple[tuple[int, int], ...]


def band(bands: Bands, price: int) -> int:
    found = bands[0][1]
    for floor, value in bands:
        if price >= floor:
            found = value
    return found


def round_inward(ticks: Bands, price: int, sign: int) -> int:
    """Rounds to a tick: down for a buyer (`sign` 1), and up for a seller (-1)."""
    return round_signed(ticks, price if sign > 0 else max(price, 1), sign)


def round_signed(ticks: Bands, price: int, sign: int) -> int:
    """Rounds as `round_inward` does, but allows prices of zero and below."""
    return _round_down(ticks, price) if sign > 0 else _round_up(ticks, price)


def _round_down(ticks: Bands, price: int) -> int:
    """A band's floor need not be on its tick, so the answer may lie in a band below."""
    for index in range(len(ticks) - 1, 0, -1):
        floor, tick = ticks[index]
        if price >= floor:
            rounded = price - price % tick
            if rounded >= floor:
                return rounded
            price = floor - 1
    return price - price % ticks[0][1]


def _round_up(ticks: Bands, price: int) -> int:
    tick = ticks[0][1]
    for index in range(1, len(ticks)):
        floor, above = ticks[index]
        rounded = price + -price % tick
        if rounded < floor:
            return rounded
        price, tick = max(price, floor), above
    return price + -price % tick


def tick_beside(ticks: Bands, price: int, direction: int) -> int:
    """Returns the distance to the next price above (`direction` 1) or below (-1).

    For a price that is not on a tick, it returns the tick of that price's band.
    """
    if len(ticks) == 1 or price % band(ticks, price):
        return band(ticks, price if direction > 0 else price - 1)
    return abs(round_signed(ticks, price + direction, -direction) - price)


def ticks_from(ticks: Bands, price: int, steps: int) -> int:
    """Moves a price up by `steps` ticks, or down if negative. The result may be 0 or less."""
    for _ in range(abs(steps)):
        price = (
            round_inward(ticks, price + 1, -1) if steps > 0 else round_inward(ticks, price - 1, 1)
        )
    return price


def is_beyond(price: int, limit: int, sign: int) -> bool:
    """Whether `price` is above a buyer's `limit`, or below a seller's."""
    return price > limit if sign > 0 else price < limit


def tighter(one: int | None, other: int | None, sign: int) -> int | None:
    """Returns the less aggressive of two limits. None is no limit."""
    if one is None or other is None:
        return other if one is None else one
    return other if is_beyond(one, other, sign) else one


def is_outside_band(price: int, reference: int, millionths: int) -> bool:
    """Whether `price` is further from `reference` than that share of it."""
    return abs(price - reference) * UNIT > reference * millionths


def average(value: int, quantity: int) -> int:
    """Returns the average price to the nearest millionth, or 0 if there is no quantity."""
    return (value + quantity // 2) // quantity if quantity else 0


def to_price(amount: Decimal | str) -> int:
    return int(Decimal(amount) * UNIT)


def format_price(price: int) -> str:
    whole, fraction = divmod(abs(price), UNIT)
    return f"{'-' if price < 0 else ''}{whole}.{f'{fraction:06d}'.rstrip('0').ljust(2, '0')}"
