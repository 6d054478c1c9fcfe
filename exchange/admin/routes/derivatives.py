"""Routes for contracts' prices of the day, and for intraday auctions."""

from datetime import datetime

from pydantic import BaseModel

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.admin.routes.books import BOOK
from exchange.audit.text import price_text
from exchange.config.fields import Price, SignedPrice, TimeOfDay
from exchange.config.schedule import AuctionTimes, Schedule, date_of
from exchange.config.schema import Table
from exchange.fix.values import SECOND
from exchange.market.commands import book_and_symbol, kind_of
from exchange.market.price_limits import daily_limits
from exchange.market.prices import format_price
from exchange.operations import derivatives
from exchange.operations.base import advance_to_now
from exchange.sequencer.catalog import Instrument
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


class IndexValue(Table):
    price: Price


class AuctionTime(Table):
    open: TimeOfDay


@router.get("/contracts")
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_contracts(admin: Admin) -> list[Contract]:
    with admin.acting() as venue:
        advance_to_now(venue)
        return [contract(venue, each) for each in venue.catalog.by_key.values() if each.contract]


@router.put(BOOK + "/limits")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def move_limits(admin: Admin, book: str, symbol: str, body: Limits) -> Contract:
    """For the rest of the day. Orders priced through the new limits are cancelled."""
    with admin.acting() as venue:
        derivatives.move_limits(venue, book, symbol, body.low, body.high)
        return contract(venue, derivatives.find_contract(venue, book, symbol)[0])


@router.put(BOOK + "/settlement")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def settle(admin: Admin, book: str, symbol: str, body: Settlement) -> Contract:
    """Today's, which is tomorrow's reference."""
    with admin.acting() as venue:
        derivatives.settle(venue, book, symbol, body.price)
        return contract(venue, derivatives.find_contract(venue, book, symbol)[0])


@router.put("/products/{product}/index-close", status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def enter_index_close(admin: Admin, product: str, body: IndexValue) -> None:
    """Prices today's blocks at the index close."""
    with admin.acting() as venue:
        derivatives.enter_index_close(venue, product, body.price)


@router.get("/auctions")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def list_auctions(admin: Admin) -> list[Auction]:
    """Today's intraday auctions. The random moment is not given away."""
    with admin.acting() as venue:
        advance_to_now(venue)
        return [each for one in venue.catalog.schedules.values() for each in auctions(venue, one)]


@router.put(_AUCTION, status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def move_auction(admin: Admin, schedule: str, number: int, body: AuctionTime) -> None:
    """For today. Its stages keep their lengths."""
    with admin.acting() as venue:
        derivatives.move_auction(venue, schedule, number, body.open)


@router.delete(_AUCTION, status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def cancel_auction(admin: Admin, schedule: str, number: int) -> None:
    """For today. One that has begun uncrosses at once."""
    with admin.acting() as venue:
        derivatives.cancel_auction(venue, schedule, number)


def contract(venue: Venue, instrument: Instrument) -> Contract:
    contract_rules, trading_status = (
        instrument.contract,
        venue.state.trading_statuses[instrument.key],
    )
    assert contract_rules is not None and trading_status.daily is not None
    widest = daily_limits(
        contract_rules, instrument.rules.ticks, trading_status.previous_close
    ) or (None, None)
    legs = [f"{book_and_symbol(leg.listing)[1]}:{leg.ratio}" for leg in contract_rules.legs]
    return Contract(
        symbol=instrument.symbol.decode(),
        book=instrument.book.decode(),
        kind=kind_of(contract_rules),
        product=contract_rules.product or None,
        expiry=date_of(contract_rules.expiry).isoformat() if contract_rules.expiry else None,
        multiplier=contract_rules.multiplier,
        legs=" ".join(legs) or None,
        session=trading_status.daily.trading_session.name.lower(),
        previous_settlement=format_price(trading_status.previous_close),
        settlement=price_text(trading_status.daily.settlement),
        low=price_text(trading_status.daily.low),
        high=price_text(trading_status.daily.high),
        daily_low=price_text(widest[0]),
        daily_high=price_text(widest[1]),
    )


def auctions(venue: Venue, schedule: Schedule) -> list[Auction]:
    now = venue.trading_time()
    today = derivatives.auctions(venue, schedule).items()
    return [_auction(schedule, number, times, now) for number, times in today]


def next_auction(venue: Venue, schedule: Schedule) -> Auction | None:
    """The one that is running, or else the next."""
    now, today = venue.trading_time(), derivatives.auctions(venue, schedule).items()
    calls = sorted(
        (times, n) for n, times in today if times and times.open + times.random_window > now
    )
    coming = (_auction(schedule, number, times, now) for times, number in calls)
    return next((each for each in coming if each.state != "over"), None)


def _auction(schedule: Schedule, number: int, times: AuctionTimes | None, now: int) -> Auction:
    if times is None:
        return Auction(schedule=schedule.table.id, number=number, state="cancelled")
    pre_open, no_cancel, opening = (
        f"{datetime.fromtimestamp(admin // SECOND, schedule.zone):%H:%M:%S}" if admin else None
        for admin in times[:3]
    )
    is_over = schedule.uncrossing(times) <= now
    return Auction(
        schedule=schedule.table.id,
        number=number,
        state="over" if is_over else "running" if times.pre_open <= now else "to_come",
        pre_open=pre_open,
        no_cancel=no_cancel,
        open=opening,
        random_seconds=times.random_window // SECOND,
    )
