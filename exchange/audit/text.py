"""Formats times, prices and signal scores for output, and escapes text that cannot be printed."""

import json
from collections.abc import Callable
from datetime import UTC, datetime

from exchange.fix.values import SECOND
from exchange.market.events import SignalScore
from exchange.market.prices import format_price


def iso_time(nanoseconds: int) -> str:
    seconds, fraction = divmod(nanoseconds, SECOND)
    return f"{datetime.fromtimestamp(seconds, UTC):%Y-%m-%dT%H:%M:%S}.{fraction:09d}Z"


def identity_text(first_start: int) -> str:
    """Names a venue's data for the time of its first start, so that old records sort by age."""
    seconds, fraction = divmod(first_start, SECOND)
    return f"{datetime.fromtimestamp(seconds, UTC):%Y%m%dT%H%M%S}.{fraction // 1000:06d}Z"


def price_text(price: int | None) -> str | None:
    return None if price is None else format_price(price)


def effectiveness(score: SignalScore) -> dict[str, float | None]:
    """Accuracy is the share of firings that were right, and coverage that of moves foreseen."""
    return {
        "fired": score.fired,
        "foreseen": score.foreseen,
        "moves": score.moves,
        "accuracy": round(score.foreseen / score.fired, 4) if score.fired else None,
        "coverage": round(score.foreseen / score.moves, 4) if score.moves else None,
    }


def _code(character: str) -> str:
    return f"\\x{ord(character):02x}" if character <= "\xff" else ascii(character)[1:-1]


def printable(text: str, keep: str = "", escape: Callable[[str], str] = _code) -> str:
    """Puts an escape such as \\x1b for each control or other character that does not show."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in keep else escape(c) for c in text)


def printable_json(value: object) -> str:
    """Returns printable JSON that decodes to `value`.

    By itself, `json` leaves DEL, C1 controls and direction overrides unescaped.
    """
    return printable(json.dumps(value, ensure_ascii=False), escape=lambda c: json.dumps(c)[1:-1])
