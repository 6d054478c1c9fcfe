"""Sets price limits, settlement prices and the index close, and moves intraday auctions."""

from datetime import time

from msgspec.structs import replace

from exchange.config.fields import nearest
from exchange.config.schedule import AuctionTimes, Schedule, moment
from exchange.journal.entries import Rescheduled
from exchange.market.commands import ContractRules, IndexClose, SetLimits, SetSettlement
from exchange.market.price_limits import has_fixed_band, widest
from exchange.market.prices import MAX_CONTRACT_PRICE, band, format_price
from exchange.operations.base import (
    Conflict,
    NotFound,
    OperationRejected,
    advance_to_now,
    find_listing,
    record_action,
)
from exchange.sequencer.catalog import Instrument
from exchange.venue import Venue


def move_limits(venue: Venue, book: str, symbol: str, low: int, high: int) -> None:
    now = advance_to_now(venue)
    instrument, contract_rules = find_contract(venue, book, symbol)
    trading_status, ticks = venue.state.trading_statuses[instrument.key], instrument.rules.ticks
    daily = trading_status.daily
    if daily is not None and has_fixed_band(contract_rules, daily.trading_session):
        raise Conflict(f"the {daily.trading_session.name.lower()} session's limits cannot be moved")
    if low > high or any(price % band(ticks, price) for price in (low, high)):
        raise OperationRejected("low and high must be multiples of the tick, and in that order")
    lowest, highest = widest(contract_rules, ticks, trading_status.previous_close)
    if low < lowest or high > highest:
        bounds = f"{format_price(lowest)} to {format_price(highest)}"
        raise OperationRejected(f"the trading limits must stay within the daily limits, {bounds}")
    action = f"limit {instrument.key} from {format_price(low)} to {format_price(high)}"
    record_action(venue, action, now)
    venue.sequencer.submit(SetLimits(instrument.key, low, high), now)


def settle(venue: Venue, book: str, symbol: str, price: int) -> None:
    now = advance_to_now(venue)
    instrument, contract_rules = find_contract(venue, book, symbol)
    check_price(contract_rules, price)
    record_action(venue, f"settle {instrument.key} at {format_price(price)}", now)
    venue.sequencer.submit(SetSettlement(instrument.key, price), now)


def enter_index_close(venue: Venue, product: str, price: int) -> None:
    now = advance_to_now(venue)
    check_product(venue, product)
    ranges = {
        key: widest(
            instrument.contract,
            instrument.rules.ticks,
            venue.state.trading_statuses[key].previous_close,
        )
        for key, instrument in venue.catalog.by_key.items()
        if instrument.product.id == product
        and instrument.contract
        and instrument.contract.index_close_trades
    }
    if not ranges:
        raise Conflict(f"{product} has no blocks at the index close")
    for key in ranges:
        daily = venue.state.trading_statuses[key].daily
        if daily is not None and daily.index_close is not None:
            raise Conflict(f"today's close is entered already: {format_price(daily.index_close)}")
    # A typing mistake would cancel every block that waits for the close, which is entered only
    # once.
    low, high = min(each[0] for each in ranges.values()), max(each[1] for each in ranges.values())
    if not low <= price <= high:
        bounds = f"{format_price(low)} to {format_price(high)}"
        raise OperationRejected(f"the close must be within the contracts' daily limits, {bounds}")
    record_action(venue, f"enter the index close of {product}, {format_price(price)}", now)
    for key in ranges:
        venue.sequencer.submit(IndexClose(key, price), now)


def declare_conditions(venue: Venue, product: str, is_unstable: bool) -> None:
    """While a product is unstable, no time counts towards its market makers' presence."""
    now, old = advance_to_now(venue), venue.state.obligations
    check_product(venue, product)
    if is_unstable == (product in old.unstable):
        return
    if is_unstable and all(each.product != product for each in old.assignments):
        raise Conflict(f"{product} is assigned to no market maker")
    record_action(venue, f"declare {product} {'unstable' if is_unstable else 'stable'}", now)
    unstable = tuple(sorted({*old.unstable} ^ {product}))
    venue.state.record(replace(old, time=venue.sequencer.time(now), unstable=unstable))


def auctions(venue: Venue, schedule: Schedule) -> dict[int, AuctionTimes | None]:
    """Returns today's intraday auctions by number, as they now stand. A cancelled one is None."""
    changes = venue.sequencer.scheduler.moved_auctions(schedule)
    published = enumerate(schedule.auctions(venue.state.day), 1)
    return {number: changes.get(number, times) for number, times in published}


def move_auction(venue: Venue, name: str, number: int, to: time) -> None:
    """Shifts all of an auction's times by the same amount, so that it uncrosses around `to`.

    If its pre-open has already begun, that start stays, and the pre-open becomes longer or shorter.
    """
    now = advance_to_now(venue)
    schedule, old = _find_auction(venue, name, number)
    clock = venue.sequencer.time(now)
    published = schedule.auctions(venue.state.day)[number - 1]
    new = published.later(moment(venue.state.day, to, schedule.zone) - published.open)
    if old is not None and old.pre_open <= clock:
        new = new._replace(pre_open=old.pre_open)
    elif new.pre_open < clock:
        raise Conflict("its pre-open would have to have begun already")
    if (new.no_cancel or new.open - new.random_window) < clock:
        raise Conflict("its no-cancel stage or its uncrossing would have to have begun already")
    start, end = schedule.continuous(venue.state.day)
    if new.pre_open < start or new.open + new.random_window >= end:
        raise Conflict("it would not lie between the opening and the close")
    for other, times in auctions(venue, schedule).items():
        if other != number and times is not None and _overlap(new, times):
            raise Conflict(f"it would overlap auction {other}")
    record_action(venue, f"move auction {number} of {name} to {to}", now)
    _reschedule(venue, schedule, number, new, now)


def cancel_auction(venue: Venue, name: str, number: int) -> None:
    """An auction that has begun uncrosses at once, since its book may be crossed."""
    now = advance_to_now(venue)
    schedule, times = _find_auction(venue, name, number)
    if times is None:
        raise Conflict(f"auction {number} of {name} is cancelled already")
    record_action(venue, f"cancel auction {number} of {name}", now)
    _reschedule(venue, schedule, number, None, now)


def find_contract(venue: Venue, book: str, symbol: str) -> tuple[Instrument, ContractRules]:
    instrument = venue.catalog.by_key[find_listing(venue, book, symbol)]
    if instrument.contract is None:
        raise OperationRejected(f"{instrument.key} is not a derivative")
    return instrument, instrument.contract


def check_price(contract_rules: ContractRules | None, price: int, whose: str = "the price") -> None:
    """Checks a price that the operator gives, which need not be on a tick."""
    if contract_rules is not None and abs(price) > MAX_CONTRACT_PRICE:
        raise OperationRejected(f"{whose} must be below a billion")
    if price <= 0 and (contract_rules is None or contract_rules.lowest > 0):
        raise OperationRejected(f"{whose} must be above zero")


def check_product(venue: Venue, product: str) -> None:
    known = [each.id for each in venue.config.products]
    if product not in known:
        raise NotFound(f"there is no product {product}; {nearest(product, known)}")


def _find_auction(venue: Venue, name: str, number: int) -> tuple[Schedule, AuctionTimes | None]:
    schedules = venue.catalog.schedules
    if name not in schedules:
        raise NotFound(f"there is no schedule {name}; {nearest(name, list(schedules))}")
    schedule, today = schedules[name], auctions(venue, schedules[name])
    if number not in today:
        raise NotFound(f"{name} has {len(today)} intraday auctions today")
    times = today[number]
    if times is not None and schedule.uncross_time(times) <= venue.trading_time():
        raise Conflict(f"auction {number} of {name} is over")
    return schedule, times


def _overlap(one: AuctionTimes, other: AuctionTimes) -> bool:
    return (
        one.pre_open <= other.open + other.random_window
        and other.pre_open <= one.open + one.random_window
    )


def _reschedule(
    venue: Venue, schedule: Schedule, number: int, times: AuctionTimes | None, now: int
) -> None:
    stored = None
    if times is not None:
        stored = (times.pre_open, times.no_cancel, times.open, times.random_window)
    venue.state.record(Rescheduled(schedule.table.id, number, stored))
    venue.sequencer.scheduler.reschedule(schedule, venue.sequencer.time(now))
