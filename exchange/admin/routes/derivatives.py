"""Routes for contracts' limits and settlement prices, and for intraday auctions."""

from datetime import datetime
from typing import Annotated

from fastapi import Path

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.admin.routes.books import BOOK
from exchange.admin.routes.parameters import BookParam, ProductParam, SymbolParam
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
_ScheduleParam = Annotated[str, Path(description="The id of the schedule that has the auction.")]
_NumberParam = Annotated[
    int, Path(description="The auction's number today, as `GET /api/auctions` shows it.")
]


class Contract(ResponseBody):
    """A future, an option or a strategy, with today's limits and settlement price."""

    symbol: str
    """The contract's symbol."""
    book: str
    """The id of the book that lists the contract."""
    kind: str
    """This is `future`, `option` or `strategy`."""
    product: str | None
    """The id of the contract's product. It is null if the contract belongs to none."""
    expiry: str | None
    """The last trading day, such as "2031-03-17". It is null if the contract has none."""
    multiplier: int
    """A trade's value is its quantity times its price times this number."""
    legs: str | None
    """A strategy's legs and their ratios, such as "F1:1 F2:-1". It is null for other contracts."""
    session: str
    """The trading session: `early`, `regular`, `extended`, or `none` once the day is over."""
    previous_settlement: str
    """The previous settlement price, from which the venue works out today's limits."""
    settlement: str | None
    """Today's settlement price. It is null until it has been set."""
    low: str | None
    """The lower trading limit, if there is one. The venue rejects orders priced below it."""
    high: str | None
    """The upper trading limit, if there is one. The venue rejects orders priced above it."""
    daily_low: str | None
    """The lower daily limit, if there is one. The operator cannot move `low` below it."""
    daily_high: str | None
    """The upper daily limit, if there is one. The operator cannot move `high` above it."""
    closing_only: bool = False
    """Whether it may be bought only to close a position. It is left out unless it is true."""
    open_interest: int = 0
    """The open interest that the operator last entered. It is left out unless there is some."""


class Auction(ResponseBody):
    """One of today's intraday auctions.

    Its times are HH:MM:SS in the venue's time zone. They are null if it has been cancelled.
    """

    schedule: str
    """The id of the schedule that has the auction."""
    number: int
    """The venue numbers each schedule's auctions from 1, in order of their published times."""
    state: str
    """This is `to_come`, `running`, `over` or `cancelled`."""
    pre_open: str | None = None
    """When continuous trading stops and the call phase begins."""
    no_cancel: str | None = None
    """When the no-cancel stage begins. It is null if there is no such stage."""
    open: str | None = None
    """When the auction runs, give or take `random_seconds`."""
    random_seconds: int | None = None
    """The auction runs up to this many seconds before or after `open`."""


class Limits(Table):
    """A contract's new trading limits. Both must be on a tick, and within its daily limits."""

    low: SignedPrice
    """The lowest price that an order may have, as a decimal string."""
    high: SignedPrice
    """The highest price that an order may have, as a decimal string."""


class Settlement(Table):
    """A contract's settlement price for today."""

    price: SignedPrice
    """The price, as a decimal string. It need not be on a tick."""


class IndexValue(Table):
    """Today's close of a product's index."""

    price: Price
    """The close, as a decimal string. It must be within the contracts' daily limits."""


class AuctionTime(Table):
    """The new time of an intraday auction."""

    open: TimeOfDay
    """When the auction is to run, in the venue's time zone, such as "11:30"."""


@router.get("/contracts", response_model_exclude_defaults=True)
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_contracts(admin: Admin) -> list[Contract]:
    """Returns every derivative, with its price limits and settlement prices."""
    with admin.transaction() as venue:
        advance_to_now(venue)
        return [contract(venue, each) for each in venue.catalog.by_key.values() if each.contract]


@router.put(BOOK + "/limits", response_model_exclude_defaults=True)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def move_limits(admin: Admin, book: BookParam, symbol: SymbolParam, body: Limits) -> Contract:
    """Moves a contract's trading limits for the rest of the day, and returns the contract.

    The venue cancels the orders that are priced through the new limits.
    """
    with admin.transaction() as venue:
        derivatives.move_limits(venue, book, symbol, body.low, body.high)
        return contract(venue, derivatives.find_contract(venue, book, symbol)[0])


@router.put(BOOK + "/settlement", response_model_exclude_defaults=True)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def settle(admin: Admin, book: BookParam, symbol: SymbolParam, body: Settlement) -> Contract:
    """Sets a contract's settlement price for today, and returns the contract.

    The venue uses that price as tomorrow's reference price.
    """
    with admin.transaction() as venue:
        derivatives.settle(venue, book, symbol, body.price)
        return contract(venue, derivatives.find_contract(venue, book, symbol)[0])


@router.put("/products/{product}/index-close", status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def enter_index_close(admin: Admin, product: ProductParam, body: IndexValue) -> None:
    """Enters today's close of the product's index, which can be done only once a day.

    The venue then prices the block trades that are waiting for it.
    """
    with admin.transaction() as venue:
        derivatives.enter_index_close(venue, product, body.price)


@router.get("/auctions")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def list_auctions(admin: Admin) -> list[Auction]:
    """Returns today's intraday auctions. It does not reveal the random time at which one runs."""
    with admin.transaction() as venue:
        advance_to_now(venue)
        return [each for one in venue.catalog.schedules.values() for each in auctions(venue, one)]


@router.put(_AUCTION, status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def move_auction(
    admin: Admin, schedule: _ScheduleParam, number: _NumberParam, body: AuctionTime
) -> None:
    """Moves one of today's intraday auctions, for today only.

    Its stages keep their lengths, except that a call phase that has begun keeps its start.
    """
    with admin.transaction() as venue:
        derivatives.move_auction(venue, schedule, number, body.open)


@router.delete(_AUCTION, status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def cancel_auction(admin: Admin, schedule: _ScheduleParam, number: _NumberParam) -> None:
    """Cancels one of today's intraday auctions. If it has begun, the books uncross at once."""
    with admin.transaction() as venue:
        derivatives.cancel_auction(venue, schedule, number)


def contract(venue: Venue, instrument: Instrument) -> Contract:
    contract_rules, ticks = instrument.contract, instrument.rules.ticks
    trading_status = venue.state.trading_statuses[instrument.key]
    assert contract_rules is not None and trading_status.daily is not None
    widest = daily_limits(contract_rules, ticks, trading_status.previous_close) or (None, None)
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
        closing_only=trading_status.closing_only,
        open_interest=trading_status.open_interest,
    )


def auctions(venue: Venue, schedule: Schedule) -> list[Auction]:
    now = venue.trading_time()
    today = derivatives.auctions(venue, schedule).items()
    return [_auction(schedule, number, times, now) for number, times in today]


def next_auction(venue: Venue, schedule: Schedule) -> Auction | None:
    """Returns the auction that is running, or else the next one today."""
    now, today = venue.trading_time(), derivatives.auctions(venue, schedule).items()
    left = [(times, n) for n, times in today if times and times.open + times.random_window > now]
    coming = (_auction(schedule, number, times, now) for times, number in sorted(left))
    return next((each for each in coming if each.state != "over"), None)


def _auction(schedule: Schedule, number: int, times: AuctionTimes | None, now: int) -> Auction:
    if times is None:
        return Auction(schedule=schedule.table.id, number=number, state="cancelled")
    pre_open, no_cancel, opening = (
        f"{datetime.fromtimestamp(time // SECOND, schedule.zone):%H:%M:%S}" if time else None
        for time in times[:3]
    )
    is_over = schedule.uncross_time(times) <= now
    return Auction(
        schedule=schedule.table.id,
        number=number,
        state="over" if is_over else "running" if times.pre_open <= now else "to_come",
        pre_open=pre_open,
        no_cancel=no_cancel,
        open=opening,
        random_seconds=times.random_window // SECOND,
    )
