"""Routes for contracts' prices of the day, and for intraday auctions."""

from datetime import datetime

from pydantic import BaseModel

from exchange.admin.context import At
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.admin.routes.books import BOOK
from exchange.audit.text import price_text
from exchange.config.fields import Price, SignedPrice, TimeOfDay
from exchange.config.schedule import Call, Timetable, date_of
from exchange.config.schema import Table
from exchange.fix.values import SECOND
from exchange.market.commands import book_and_symbol, kind_of
from exchange.market.price_limits import daily_limits
from exchange.market.prices import format_price
from exchange.operations import derivatives
from exchange.operations.base import present
from exchange.sequencer.catalog import Listed
from exchange.venue import Venue

router = new_router()

_AUCTION = "/schedules/{schedule}/auctions/{number}"


class Contract(BaseModel):
    symbol: str
    book: str
    kind: str
    product: str | None
    expiry: str | None
    multiplier: int
    legs: str | None
    session: str
    previous_settlement: str
    settlement: str | None
    low: str | None
    high: str | None
    daily_low: str | None
    daily_high: str | None


class Auction(BaseModel):
    schedule: str
    number: int
    state: str
    pre_open: str | None = None
    no_cancel: str | None = None
    open: str | None = None
    random_seconds: int | None = None


class Limits(Table):
    low: SignedPrice
    high: SignedPrice


class Settlement(Table):
    price: SignedPrice


class Close(Table):
    price: Price


class NewOpen(Table):
    open: TimeOfDay


@router.get("/contracts")
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_contracts(at: At) -> list[Contract]:
    with at.acting() as venue:
        present(venue)
        return [contract(venue, each) for each in venue.catalog.by_key.values() if each.contract]


@router.put(BOOK + "/limits")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def move_limits(at: At, book: str, symbol: str, body: Limits) -> Contract:
    """For the rest of the day. Orders priced through the new limits are cancelled."""
    with at.acting() as venue:
        derivatives.move_limits(venue, book, symbol, body.low, body.high)
        return contract(venue, derivatives.find_contract(venue, book, symbol)[0])


@router.put(BOOK + "/settlement")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def settle(at: At, book: str, symbol: str, body: Settlement) -> Contract:
    """Today's, which is tomorrow's reference."""
    with at.acting() as venue:
        derivatives.settle(venue, book, symbol, body.price)
        return contract(venue, derivatives.find_contract(venue, book, symbol)[0])


@router.put("/products/{product}/index-close", status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def enter_index_close(at: At, product: str, body: Close) -> None:
    """Prices today's blocks at the index close."""
    with at.acting() as venue:
        derivatives.enter_index_close(venue, product, body.price)


@router.get("/auctions")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def list_auctions(at: At) -> list[Auction]:
    """Today's intraday auctions. The random moment is not given away."""
    with at.acting() as venue:
        present(venue)
        return [each for one in venue.catalog.timetables.values() for each in auctions(venue, one)]


@router.put(_AUCTION, status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def move_auction(at: At, schedule: str, number: int, body: NewOpen) -> None:
    """For today. Its stages keep their lengths."""
    with at.acting() as venue:
        derivatives.move_auction(venue, schedule, number, body.open)


@router.delete(_AUCTION, status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def cancel_auction(at: At, schedule: str, number: int) -> None:
    """For today. One that has begun uncrosses at once."""
    with at.acting() as venue:
        derivatives.cancel_auction(venue, schedule, number)


def contract(venue: Venue, listed: Listed) -> Contract:
    terms, standing = listed.contract, venue.ledger.standings[listed.key]
    assert terms is not None and standing.daily is not None
    widest = daily_limits(terms, listed.rules.ticks, standing.previous_close) or (None, None)
    legs = [f"{book_and_symbol(leg.listing)[1]}:{leg.ratio}" for leg in terms.legs]
    return Contract(
        symbol=listed.symbol.decode(),
        book=listed.book.decode(),
        kind=kind_of(terms),
        product=terms.product or None,
        expiry=date_of(terms.expiry).isoformat() if terms.expiry else None,
        multiplier=terms.multiplier,
        legs=" ".join(legs) or None,
        session=standing.daily.session.name.lower(),
        previous_settlement=format_price(standing.previous_close),
        settlement=price_text(standing.daily.settlement),
        low=price_text(standing.daily.low),
        high=price_text(standing.daily.high),
        daily_low=price_text(widest[0]),
        daily_high=price_text(widest[1]),
    )


def auctions(venue: Venue, timetable: Timetable) -> list[Auction]:
    now = venue.trading_time()
    today = derivatives.auctions(venue, timetable).items()
    return [_auction(timetable, number, call, now) for number, call in today]


def next_auction(venue: Venue, timetable: Timetable) -> Auction | None:
    """The one that is running, or else the next."""
    now, today = venue.trading_time(), derivatives.auctions(venue, timetable).items()
    calls = sorted((call, n) for n, call in today if call and call.open + call.leeway > now)
    coming = (_auction(timetable, number, call, now) for call, number in calls)
    return next((each for each in coming if each.state != "over"), None)


def _auction(timetable: Timetable, number: int, call: Call | None, now: int) -> Auction:
    if call is None:
        return Auction(schedule=timetable.schedule.id, number=number, state="cancelled")
    pre_open, no_cancel, opening = (
        f"{datetime.fromtimestamp(at // SECOND, timetable.zone):%H:%M:%S}" if at else None
        for at in call[:3]
    )
    is_over = timetable.uncrossing(call) <= now
    return Auction(
        schedule=timetable.schedule.id,
        number=number,
        state="over" if is_over else "running" if call.pre_open <= now else "to_come",
        pre_open=pre_open,
        no_cancel=no_cancel,
        open=opening,
        random_seconds=call.leeway // SECOND,
    )
