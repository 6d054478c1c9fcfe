"""Routes for books, their signals, and away quotes."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field

from exchange.admin.choices import PhaseName
from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.audit.text import effectiveness, price_text
from exchange.config.fields import Price, Whole
from exchange.config.schema import Table
from exchange.gateway.market_data.depth import DepthSide
from exchange.gateway.orders.decode import MAX_QUANTITY
from exchange.market.commands import AwayQuote
from exchange.market.enums import Phase
from exchange.market.prices import format_price
from exchange.operations import market
from exchange.operations.base import advance_to_now, find_listing
from exchange.venue import Venue

router = new_router()

BOOK = "/books/{book}/{symbol:path}"
Size = Annotated[Whole, Field(ge=0, le=MAX_QUANTITY)]


class Level(BaseModel):
    price: str
    size: int


class Book(BaseModel):
    phase: str
    last: str | None
    bids: list[Level]
    asks: list[Level]
    indicative: Level | None


class Signal(BaseModel):
    book: str
    symbol: str
    fired: int
    foreseen: int
    moves: int
    accuracy: float | None
    coverage: float | None


class NewPhase(Table):
    phase: PhaseName


class FreezeDecision(Table):
    decision: Literal["allow", "refuse"]


class Quote(Table):
    bid: Price | None = None
    bid_size: Size | None = None
    ask: Price | None = None
    ask_size: Size | None = None


@router.put(BOOK + "/phase")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def set_phase(admin: Admin, book: str, symbol: str, body: NewPhase) -> Book:
    """`open` runs the auction where one is due, and forces one that is delayed."""
    with admin.acting() as venue:
        market.set_phase(venue, book, symbol, Phase[body.phase.upper()])
        return _book(venue, book, symbol)


@router.post(BOOK + "/freeze")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def end_freeze(admin: Admin, book: str, symbol: str, body: FreezeDecision) -> Book:
    with admin.acting() as venue:
        market.resolve_freeze(venue, book, symbol, body.decision == "allow")
        return _book(venue, book, symbol)


@router.get(BOOK)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def read_book(admin: Admin, book: str, symbol: str) -> Book:
    """Public data only, best prices first."""
    with admin.acting() as venue:
        return _book(venue, book, symbol)


@router.put("/quotes/{symbol:path}")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def set_quote(admin: Admin, symbol: str, body: Quote) -> Quote:
    """The best protected quote on other markets. A side that is left out is empty."""
    with admin.acting() as venue:
        market.set_quote(venue, AwayQuote(symbol, body.bid, body.bid_size, body.ask, body.ask_size))
        return body


@router.get("/signals")
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_signals(admin: Admin) -> list[Signal]:
    """Today's record of the quote decay signal, on each book that has one."""
    with admin.acting() as venue:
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
    last, opening = depth.figures.statistics.last, depth.figures.indicative
    return Book(
        phase=venue.state.trading_statuses[key].phase.name.lower(),
        last=price_text(last),
        bids=_levels(depth.bids),
        asks=_levels(depth.offers),
        indicative=None
        if opening.price is None
        else Level(price=format_price(opening.price), size=opening.size),
    )


def _levels(half: DepthSide) -> list[Level]:
    return [Level(price=format_price(half.price(r)), size=half.level(r)[0]) for r in half.ranks()]
