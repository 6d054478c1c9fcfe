"""Routes for books, trades, quotes, instruments and the clock."""

from datetime import UTC, datetime, timedelta
from typing import Annotated, Literal

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from exchange.admin.controls import At
from exchange.audit.rows import effectiveness
from exchange.config.fields import Price, SignedPrice, Whole
from exchange.config.schema import InstrumentTable, Table
from exchange.gateway.feed.depth import HalfDepth
from exchange.gateway.orders.reading import MAX_QUANTITY
from exchange.market.commands import AwayQuote
from exchange.market.events import trade_id
from exchange.market.prices import format_price
from exchange.market.terms import Ground, Phase
from exchange.operations import market, trades
from exchange.operations.base import find_listing, present
from exchange.venue import Venue

router = APIRouter()

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_BOOK = "/books/{book}/{symbol:path}"
_Size = Annotated[Whole, Field(ge=0, le=MAX_QUANTITY)]


class Level(BaseModel):
    price: str
    size: int


class Book(BaseModel):
    phase: str
    last: str | None
    bids: list[Level]
    asks: list[Level]
    indicative: Level | None


class Print(BaseModel):
    number: int
    id: str
    price: str
    size: int
    buyer: int
    seller: int
    kind: str
    amended: str | None


class Instrument(BaseModel):
    symbol: str
    book: str
    model: str
    phase: str
    previous_close: str
    lot: int


class Signal(BaseModel):
    book: str
    symbol: str
    fired: int
    foreseen: int
    moves: int
    accuracy: float | None
    coverage: float | None


class Time(BaseModel):
    time: datetime


class NewPhase(Table):
    phase: Literal["pre_open", "no_cancel", "open", "pre_close", "halted", "closed"]


class Verdict(Table):
    decision: Literal["allow", "refuse"]


class Grounded(Table):
    ground: Literal["consent", "regulator", "venue_error"]


class Cancellation(Grounded):
    reference: SignedPrice | None = None


class Correction(Grounded):
    price: SignedPrice | None = None
    size: Annotated[_Size, Field(gt=0)] | None = None


class Quote(Table):
    bid: Price | None = None
    bid_size: _Size | None = None
    ask: Price | None = None
    ask_size: _Size | None = None


class NewTime(Table):
    to: datetime


@router.put(_BOOK + "/phase")
async def set_phase(at: At, book: str, symbol: str, body: NewPhase) -> Book:
    """`open` runs the auction where one is due, and forces one that is delayed."""
    with at.acting() as venue:
        market.set_phase(venue, book, symbol, Phase[body.phase.upper()])
        return _book(venue, book, symbol)


@router.post(_BOOK + "/freeze")
async def end_freeze(at: At, book: str, symbol: str, body: Verdict) -> Book:
    with at.acting() as venue:
        market.thaw(venue, book, symbol, body.decision == "allow")
        return _book(venue, book, symbol)


@router.get(_BOOK + "/trades")
async def list_trades(
    at: At, book: str, symbol: str, limit: Annotated[int, Query(ge=1, le=1000)] = 50
) -> list[Print]:
    """Today's, newest first, unseen self-trades too. A cancelled one has the size 0."""
    with at.acting() as venue:
        return [
            Print(
                number=trade.number,
                id=trade_id(trade.listing, trade.number),
                price=format_price(trade.price),
                size=trade.quantity,
                buyer=trade.buyer,
                seller=trade.seller,
                kind=trade.kind.name.lower(),
                amended=trade.ground and trade.ground.name.lower(),
            )
            for trade in trades.latest(venue, book, symbol, limit)
        ]


@router.post(_BOOK + "/trades/{number}/cancel", status_code=204)
async def cancel_trade(at: At, book: str, symbol: str, number: int, body: Cancellation) -> None:
    with at.acting() as venue:
        trades.cancel(venue, book, symbol, number, Ground[body.ground.upper()], body.reference)


@router.post(_BOOK + "/trades/{number}/correct", status_code=204)
async def correct_trade(at: At, book: str, symbol: str, number: int, body: Correction) -> None:
    with at.acting() as venue:
        ground = Ground[body.ground.upper()]
        trades.correct(venue, book, symbol, number, ground, body.price, body.size)


@router.get(_BOOK)
async def read_book(at: At, book: str, symbol: str) -> Book:
    """Public data only, best prices first."""
    with at.acting() as venue:
        return _book(venue, book, symbol)


@router.put("/quotes/{symbol:path}")
async def set_quote(at: At, symbol: str, body: Quote) -> Quote:
    """The best protected quote on other markets. A side that is left out is empty."""
    with at.acting() as venue:
        market.set_quote(venue, AwayQuote(symbol, body.bid, body.bid_size, body.ask, body.ask_size))
        return body


@router.get("/signals")
async def list_signals(at: At) -> list[Signal]:
    """Today's record of the quote decay signal, on each book that has one."""
    with at.acting() as venue:
        present(venue)
        return [
            Signal.model_validate({"book": each.book, "symbol": each.symbol} | effectiveness(score))
            for key, each in venue.catalog.by_key.items()
            if (score := venue.ledger.glance(key, 0).score) is not None
        ]


@router.get("/clock")
async def read_clock(at: At) -> Time:
    with at.acting() as venue:
        return _time(venue)


@router.post("/clock")
async def set_clock(at: At, body: NewTime) -> Time:
    """A time with no offset is in the venue's time zone."""
    with at.acting() as venue:
        moment = body.to if body.to.tzinfo else body.to.replace(tzinfo=venue.config.venue.time_zone)
        market.set_clock(venue, (moment - _EPOCH) // timedelta(microseconds=1) * 1000)
        return _time(venue)


@router.get("/instruments")
async def list_instruments(at: At) -> list[Instrument]:
    with at.acting() as venue:
        present(venue)
        return [
            Instrument(
                symbol=listed.symbol.decode(),
                book=listed.book.decode(),
                model=listed.rules.model,
                phase=venue.ledger.standings[key].phase.name.lower(),
                previous_close=format_price(venue.ledger.standings[key].previous_close),
                lot=venue.ledger.standings[key].lot,
            )
            for key, listed in venue.catalog.by_key.items()
        ]


@router.post("/instruments", status_code=204)
async def list_symbol(at: At, body: InstrumentTable) -> None:
    with at.acting() as venue:
        market.list_symbol(venue, body)


@router.delete("/instruments/{symbol:path}", status_code=204)
async def delist_symbol(at: At, symbol: str) -> None:
    with at.acting() as venue:
        market.delist_symbol(venue, symbol)


def _book(venue: Venue, book: str, symbol: str) -> Book:
    present(venue)
    key = find_listing(venue, book, symbol)
    depth = venue.floor.publisher.depth(key)
    last, opening = depth.statistics.last, depth.indicative
    return Book(
        phase=venue.ledger.standings[key].phase.name.lower(),
        last=None if last is None else format_price(last),
        bids=_levels(depth.bids),
        asks=_levels(depth.offers),
        indicative=None
        if opening.price is None
        else Level(price=format_price(opening.price), size=opening.size),
    )


def _levels(half: HalfDepth) -> list[Level]:
    return [Level(price=format_price(half.price(r)), size=half.level(r)[0]) for r in half.ranks()]


def _time(venue: Venue) -> Time:
    moment = _EPOCH + timedelta(microseconds=venue.floor.time(venue.clock()) // 1000)
    return Time(time=moment.astimezone(venue.config.venue.time_zone))
