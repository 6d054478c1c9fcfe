"""Prices are whole millionths of the currency unit."""

from decimal import Decimal
from typing import Final

UNIT: Final = 1_000_000

# Rows of (from this price up, the value that applies), lowest first.
Bands = tuple[tuple[int, int], ...]


def band(bands: Bands, price: int) -> int:
    found = bands[0][1]
    for floor, value in bands:
        if price >= floor:
            found = value
    return found


def average(value: int, quantity: int) -> int:
    """To the nearest millionth; 0 for no quantity."""
    return (value + quantity // 2) // quantity if quantity else 0


def to_price(amount: Decimal | str) -> int:
    return int(Decimal(amount) * UNIT)


def format_price(price: int) -> str:
    whole, fraction = divmod(abs(price), UNIT)
    return f"{'-' if price < 0 else ''}{whole}.{f'{fraction:06d}'.rstrip('0').ljust(2, '0')}"
