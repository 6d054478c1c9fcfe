"""Times, prices and scores, as the exports, the API and the console all give them."""

from datetime import UTC, datetime

from exchange.fix.values import SECOND
from exchange.market.events import Score
from exchange.market.prices import format_price


def iso_time(nanoseconds: int) -> str:
    seconds, fraction = divmod(nanoseconds, SECOND)
    return f"{datetime.fromtimestamp(seconds, UTC):%Y-%m-%dT%H:%M:%S}.{fraction:09d}Z"


def price_text(price: int | None) -> str | None:
    return None if price is None else format_price(price)


def effectiveness(score: Score) -> dict[str, float | None]:
    """Accuracy is the share of firings that were right, and coverage that of moves foreseen."""
    return {
        "fired": score.fired,
        "foreseen": score.foreseen,
        "moves": score.moves,
        "accuracy": round(score.foreseen / score.fired, 4) if score.fired else None,
        "coverage": round(score.foreseen / score.moves, 4) if score.moves else None,
    }
