"""Routes for books, their signals, and away quotes."""

from typing import Annotated, Literal

from pydantic import Field

from exchange.admin.choices import PhaseName, StageName
from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.admin.routes.parameters import BookParam, SymbolParam
from exchange.admin.trading_status import HaltsAndClose, halts_and_close
from exchange.audit.text import effectiveness, price_text
from exchange.config.fields import Price, Whole
from exchange.config.schema import Table
from exchange.gateway.market_data.depth import DepthSide
from exchange.gateway.orders.decode import MAX_QUANTITY
from exchange.market.commands import AwayQuote
from exchange.market.enums import ClosingStage, Phase
from exchange.market.prices import format_price
from exchange.operations import market
from exchange.operations.base import advance_to_now, find_listing
from exchange.venue import Venue

router = new_router()

BOOK = "/books/{book}/{symbol:path}"
Size = Annotated[Whole, Field(ge=0, le=MAX_QUANTITY)]


class Level(ResponseBody):
    """A price, and the quantity at that price."""

    price: str
    """The price, as a decimal string."""
    size: int
    """The number of shares or contracts."""


class Indicative(ResponseBody):
    """What an auction would trade now."""

    price: str
    """The price, as a decimal string."""
    size: int | None
    """The number of shares or contracts. It is null on a book with `indicative_size = false`."""


class _Prices(ResponseBody):
    """The part of `Book` that comes first."""

    phase: str
    """The trading phase.

    It is `pre_open`, `no_cancel`, `delayed`, `open`, `halted`, `frozen`, `pre_close`, `closed`,
    `post_close` or `extended`.
    """
    last: str | None
    """The price of today's last sale. It is null until there is one."""
    bids: list[Level]
    """The displayed bids at each price, highest first."""
    asks: list[Level]
    """The displayed offers at each price, lowest first."""
    indicative: Indicative | None
    """The price and quantity that an auction would trade now. It is null if there is none."""


class Book(HaltsAndClose, _Prices):
    """The public view of one symbol on one book.

    The keys from `halts` on are left out while they have nothing to say.
    """


class Signal(ResponseBody):
    """How well the quote decay signal has done today for one symbol on one book."""

    book: str
    """The id of the book."""
    symbol: str
    """The symbol that the signal watches."""
    fired: int
    """How many times the signal turned on."""
    foreseen: int
    """How many of the `moves` came while the signal was on for that side."""
    moves: int
    """How many times the protected bid fell or the protected offer rose."""
    accuracy: float | None
    """This is `foreseen` divided by `fired`. It is null until the signal has fired."""
    coverage: float | None
    """This is `foreseen` divided by `moves`. It is null until the quote has moved."""


class NewPhase(Table):
    """The phase that the operator sets."""

    phase: PhaseName
    """The phase to enter.

    You can set `pre_close` only on a derivative, and `post_close` or `extended` only on an equity
    whose closing call is over.
    """


class NewStage(Table):
    """The stage of the closing call that the operator begins."""

    stage: StageName
    """`imbalance` publishes the imbalance and ends cancels. `loc_only` also ends MOC orders."""


class FreezeDecision(Table):
    """The operator's decision on the order that caused a freeze."""

    decision: Literal["allow", "refuse"]
    """`allow` lets the order trade, and `refuse` cancels it."""


class Quote(Table):
    """The away quote: a symbol's best protected bid and offer on other markets."""

    bid: Price | None = None
    """The best bid, as a decimal string. Without it, other markets have no bid."""
    bid_size: Size | None = None
    """The size of the bid, by default one board lot. The venue ignores a bid for less than that."""
    ask: Price | None = None
    """The best offer, as a decimal string. Without it, other markets have no offer."""
    ask_size: Size | None = None
    """The size of the offer, by default one board lot. The venue ignores an offer for less."""


@router.put(BOOK + "/phase", response_model_exclude_defaults=True)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def set_phase(admin: Admin, book: BookParam, symbol: SymbolParam, body: NewPhase) -> Book:
    """Sets the symbol's phase on this book alone, and returns the book.

    In a call phase, setting `open` runs the auction. It also forces a delayed opening, except for a
    strategy. Setting `closed` runs an equity's closing call, which may be extended instead. During
    `pre_close`, it ends that extension or runs a derivative's closing auction.
    """
    with admin.transaction() as venue:
        market.set_phase(venue, book, symbol, Phase[body.phase.upper()])
        return _book(venue, book, symbol)


@router.put(BOOK + "/closing-stage", response_model_exclude_defaults=True)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def set_closing_stage(
    admin: Admin, book: BookParam, symbol: SymbolParam, body: NewStage
) -> Book:
    """Begins a stage of an equity's closing call now, and returns the book.

    The stages only go forward. To run the call, set the phase to `closed`.
    """
    with admin.transaction() as venue:
        market.set_closing_stage(venue, book, symbol, ClosingStage[body.stage.upper()])
        return _book(venue, book, symbol)


@router.post(BOOK + "/freeze", response_model_exclude_defaults=True)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def end_freeze(
    admin: Admin, book: BookParam, symbol: SymbolParam, body: FreezeDecision
) -> Book:
    """Ends a freeze by allowing or cancelling the order that caused it, and returns the book."""
    with admin.transaction() as venue:
        market.resolve_freeze(venue, book, symbol, body.decision == "allow")
        return _book(venue, book, symbol)


@router.get(BOOK, response_model_exclude_defaults=True)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def read_book(admin: Admin, book: BookParam, symbol: SymbolParam) -> Book:
    """Returns the symbol's public orders on this book, with its phase, halts and close."""
    with admin.transaction() as venue:
        return _book(venue, book, symbol)


@router.put("/quotes/{symbol:path}")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def set_quote(admin: Admin, symbol: SymbolParam, body: Quote) -> Quote:
    """Replaces the symbol's away quote, and returns it. A side that you leave out is empty."""
    with admin.transaction() as venue:
        market.set_quote(venue, AwayQuote(symbol, body.bid, body.bid_size, body.ask, body.ask_size))
        return body


@router.get("/signals")
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_signals(admin: Admin) -> list[Signal]:
    """Returns today's figures for the quote decay signal of each listing that has one."""
    with admin.transaction() as venue:
        advance_to_now(venue)
        return [
            Signal.model_validate({"book": each.book, "symbol": each.symbol} | effectiveness(score))
            for key, each in venue.catalog.by_key.items()
            if (score := venue.state.query_depth(key, 0).score) is not None
        ]


def _book(venue: Venue, book: str, symbol: str) -> Book:
    advance_to_now(venue)
    key = find_listing(venue, book, symbol)
    depth = venue.publisher.depth(key)
    last, auction = depth.daily.statistics.last, depth.daily.indicative
    indicative = None
    if auction.price is not None:
        indicative = Indicative(price=format_price(auction.price), size=auction.size or None)
    status = venue.state.trading_statuses[key]
    return Book(
        phase=status.phase.name.lower(),
        last=price_text(last),
        bids=_levels(depth.bids),
        asks=_levels(depth.offers),
        indicative=indicative,
        **dict(halts_and_close(status, venue.state.listings[key])),
    )


def _levels(side: DepthSide) -> list[Level]:
    return [Level(price=format_price(side.price(r)), size=side.level(r)[0]) for r in side.ranks()]
