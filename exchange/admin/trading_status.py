"""How the API and the console show a listing's halts and its close."""

from pydantic import Field

from exchange.admin.routes.bodies import ResponseBody
from exchange.audit.reasons import halts_of
from exchange.audit.text import iso_time, price_text
from exchange.market import events
from exchange.market.commands import ListingRules, has_closing_call
from exchange.market.prices import format_price


class Halt(ResponseBody):
    """One reason for which a symbol is halted."""

    reason: str
    """It is `symbol`, `venue`, `circuit_breaker`, or `book` if this book was halted on its own."""
    full: bool
    """If true, the book takes only cancels."""
    until: str | None
    """When a circuit breaker ends, in ISO 8601 and UTC. It is null for the operator's halts."""


class Imbalance(ResponseBody):
    """What the on-close orders add up to at the reference price, as last published."""

    time: str
    """When it was published, in ISO 8601 and UTC."""
    side: str | None
    """The side with more volume, `buy` or `sell`. It is null if they are equal."""
    size: int
    """How much more volume that side has."""
    paired: int
    """The volume that the two sides have in common."""
    reference: str
    """The reference price: the book's midpoint, or else its last sale."""
    price: str | None
    """The price at which the call would have closed then. It is null if nothing would trade."""


class HaltsAndClose(ResponseBody):
    """The halts of one symbol on one book, and how far its close has got."""

    halts: list[Halt] = Field([])
    """Why the symbol is halted. A halt of the symbol or of the venue outlasts the close."""
    closing_stage: str | None = None
    """The stage of an equity's closing call, on a book that has one.

    It is `entry`, `imbalance`, `loc_only`, `extension` or `over`.
    """
    imbalance: Imbalance | None = None
    """The closing call's imbalance, from when it is published until the call."""
    official_close: str | None = None
    """Today's official close, once a book with a closing call has closed."""


def halts_and_close(status: events.TradingStatus, rules: ListingRules) -> HaltsAndClose:
    closing = status.closing or events.ClosingDay()
    return HaltsAndClose(
        halts=[
            Halt(
                reason=each.reason.name.lower(),
                full=each.full,
                until=iso_time(each.until) if each.until else None,
            )
            for each in halts_of(status)
        ],
        closing_stage=closing.stage.name.lower() if has_closing_call(rules) else None,
        imbalance=None if closing.imbalance is None else _imbalance(closing.imbalance),
        official_close=price_text(closing.price),
    )


def _imbalance(published: events.Imbalance) -> Imbalance:
    size = published.size
    return Imbalance(
        time=iso_time(published.time),
        side="buy" if size > 0 else "sell" if size else None,
        size=abs(size),
        paired=published.paired,
        reference=format_price(published.reference),
        price=price_text(published.price),
    )
