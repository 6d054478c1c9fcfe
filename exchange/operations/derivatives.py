"""Price limits, settlement prices, the index close, and today's intraday auctions."""

from datetime import time

from exchange.config.fields import nearest
from exchange.config.schedule import Call, Timetable, moment
from exchange.journal.entries import Rescheduled
from exchange.market.commands import ContractRules, IndexClose, SetLimits, Settle
from exchange.market.enums import TradingSession
from exchange.market.price_limits import widest
from exchange.market.prices import MAX_CONTRACT_PRICE, band, format_price
from exchange.operations.base import (
    Conflict,
    NotFound,
    Refused,
    find_listing,
    present,
    put_on_record,
)
from exchange.sequencer.catalog import Listed
from exchange.venue import Venue


def move_limits(venue: Venue, book: str, symbol: str, low: int, high: int) -> None:
    now, (listed, terms) = present(venue), find_contract(venue, book, symbol)
    standing, ticks = venue.ledger.standings[listed.key], listed.rules.ticks
    if standing.daily is not None and standing.daily.session is TradingSession.EARLY:
        raise Conflict("the early session's limits cannot be moved")
    if low > high or any(price % band(ticks, price) for price in (low, high)):
        raise Refused("low and high must be multiples of the tick, and in that order")
    lowest, highest = widest(terms, ticks, standing.previous_close)
    if low < lowest or high > highest:
        bounds = f"{format_price(lowest)} to {format_price(highest)}"
        raise Refused(f"the trading limits must stay within the daily limits, {bounds}")
    action = f"limit {listed.key} from {format_price(low)} to {format_price(high)}"
    put_on_record(venue, action, now)
    venue.floor.submit(SetLimits(listed.key, low, high), now)


def settle(venue: Venue, book: str, symbol: str, price: int) -> None:
    now, (listed, terms) = present(venue), find_contract(venue, book, symbol)
    check_price(terms, price)
    put_on_record(venue, f"settle {listed.key} at {format_price(price)}", now)
    venue.floor.submit(Settle(listed.key, price), now)


def enter_index_close(venue: Venue, product: str, price: int) -> None:
    now, known = present(venue), [each.id for each in venue.config.products]
    if product not in known:
        raise NotFound(f"there is no product {product}; {nearest(product, known)}")
    ranges = {
        key: widest(listed.contract, listed.rules.ticks, venue.ledger.standings[key].previous_close)
        for key, listed in venue.catalog.by_key.items()
        if listed.product.id == product and listed.contract and listed.contract.index_close_trades
    }
    if not ranges:
        raise Conflict(f"{product} has no blocks at the index close")
    for key in ranges:
        daily = venue.ledger.standings[key].daily
        if daily is not None and daily.index_close is not None:
            raise Conflict(f"today's close is entered already: {format_price(daily.index_close)}")
    # A slip would cancel every block that waits for it, and a close is entered only once.
    low, high = min(each[0] for each in ranges.values()), max(each[1] for each in ranges.values())
    if not low <= price <= high:
        bounds = f"{format_price(low)} to {format_price(high)}"
        raise Refused(f"the close must be within the contracts' daily limits, {bounds}")
    put_on_record(venue, f"enter the index close of {product}, {format_price(price)}", now)
    for key in ranges:
        venue.floor.submit(IndexClose(key, price), now)


def auctions(venue: Venue, timetable: Timetable) -> dict[int, Call | None]:
    """Today's intraday ones by number, as they now stand. None is cancelled."""
    changes = venue.floor.scheduler.changes(timetable)
    published = enumerate(timetable.auctions(venue.ledger.day), 1)
    return {number: changes.get(number, call) for number, call in published}


def move_auction(venue: Venue, schedule: str, number: int, to: time) -> None:
    """Its stages keep their lengths. One that has begun stays in pre-open for longer, or less."""
    now, (timetable, old) = present(venue), _find_auction(venue, schedule, number)
    clock = venue.floor.time(now)
    published = timetable.auctions(venue.ledger.day)[number - 1]
    new = published.later(moment(venue.ledger.day, to, timetable.zone) - published.open)
    if old is not None and old.pre_open <= clock:
        new = new._replace(pre_open=old.pre_open)
    elif new.pre_open < clock:
        raise Conflict("its pre-open would have to have begun already")
    if (new.no_cancel or new.open - new.leeway) < clock:
        raise Conflict("its no-cancel stage or its uncrossing would have to have begun already")
    start, end = timetable.continuous(venue.ledger.day)
    if new.pre_open < start or new.open + new.leeway >= end:
        raise Conflict("it would not lie between the opening and the close")
    for other, call in auctions(venue, timetable).items():
        if other != number and call is not None and _overlap(new, call):
            raise Conflict(f"it would overlap auction {other}")
    put_on_record(venue, f"move auction {number} of {schedule} to {to}", now)
    _reschedule(venue, timetable, number, new, now)


def cancel_auction(venue: Venue, schedule: str, number: int) -> None:
    """One that has begun uncrosses at once, since its book may be crossed."""
    now, (timetable, call) = present(venue), _find_auction(venue, schedule, number)
    if call is None:
        raise Conflict(f"auction {number} of {schedule} is cancelled already")
    put_on_record(venue, f"cancel auction {number} of {schedule}", now)
    _reschedule(venue, timetable, number, None, now)


def find_contract(venue: Venue, book: str, symbol: str) -> tuple[Listed, ContractRules]:
    listed = venue.catalog.by_key[find_listing(venue, book, symbol)]
    if listed.contract is None:
        raise Refused(f"{listed.key} is not a derivative")
    return listed, listed.contract


def check_price(terms: ContractRules | None, price: int, whose: str = "the price") -> None:
    """For a price that the operator gives, which need not be on a tick."""
    if terms is not None and abs(price) > MAX_CONTRACT_PRICE:
        raise Refused(f"{whose} must be below a billion")
    if price <= 0 and (terms is None or terms.lowest > 0):
        raise Refused(f"{whose} must be above zero")


def _find_auction(venue: Venue, schedule: str, number: int) -> tuple[Timetable, Call | None]:
    timetables = venue.catalog.timetables
    if schedule not in timetables:
        raise NotFound(f"there is no schedule {schedule}; {nearest(schedule, list(timetables))}")
    timetable, today = timetables[schedule], auctions(venue, timetables[schedule])
    if number not in today:
        raise NotFound(f"{schedule} has {len(today)} intraday auctions today")
    call = today[number]
    if call is not None and timetable.uncrossing(call) <= venue.trading_time():
        raise Conflict(f"auction {number} of {schedule} is over")
    return timetable, call


def _overlap(one: Call, other: Call) -> bool:
    return one.pre_open <= other.open + other.leeway and other.pre_open <= one.open + one.leeway


def _reschedule(
    venue: Venue, timetable: Timetable, number: int, call: Call | None, now: int
) -> None:
    times = None if call is None else (call.pre_open, call.no_cancel, call.open, call.leeway)
    venue.ledger.record(Rescheduled(timetable.schedule.id, number, times))
    venue.floor.scheduler.reschedule(timetable, venue.floor.time(now))
