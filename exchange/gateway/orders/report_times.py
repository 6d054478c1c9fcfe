"""When a reported trade may be agreed, how soon it must be reported, and when it may not roll."""

from datetime import datetime, tzinfo
from typing import Final

from exchange.config.schedule import date_of, day_number
from exchange.fix.values import SECOND
from exchange.gateway.orders.decode import OrderRejected
from exchange.market.enums import NEVER, Cause, TradeKind
from exchange.sequencer.catalog import Catalog, Instrument

_CLOCK_ERROR: Final = 120 * SECOND  # how far the sender's clock may be ahead


def check_hours(
    instrument: Instrument, kind: TradeKind, agreed: int, time: int, zone: tzinfo
) -> None:
    product = instrument.product
    is_basis = kind is TradeKind.RISKLESS_BASIS
    hours = product.basis_hours if is_basis else product.block_hours
    if (hours or product.report_minutes) and agreed > time + _CLOCK_ERROR:
        raise OrderRejected(Cause.PHASE, "TransactTime (60) has not come yet")
    if hours is None:
        return
    local = datetime.fromtimestamp(max(agreed, 0) // SECOND, zone)
    is_open_day = instrument.schedule is None or _trades_on(instrument, day_number(local.date()))
    if not (hours[0] <= local.time() <= hours[1] and is_open_day):
        what = "a basis trade" if is_basis else "a block"
        rule = f"{what} may be agreed only from {hours[0]} to {hours[1]} on a trading day"
        raise OrderRejected(Cause.PHASE, f"TransactTime (60) is {local:%F %T} here; {rule}")


def is_late(instrument: Instrument, agreed: int, time: int) -> bool:
    minutes = instrument.product.report_minutes
    return minutes is not None and time - agreed > minutes * 60 * SECOND


def check_no_roll(catalog: Catalog, strategy: Instrument, today: int) -> None:
    """Rejects a block that moves a position out of a future that is about to expire."""
    rules = strategy.contract
    legs = [] if rules is None else [(catalog.by_key[leg.listing], leg.ratio) for leg in rules.legs]
    futures = [(leg, ratio) for leg, ratio in legs if leg.contract and leg.contract.right is None]
    for near, ratio in futures:
        rolls = any(
            far.product.id == near.product.id and far.expiry() > near.expiry() and ratio * other < 0
            for far, other in futures
        )
        if rolls and _is_in_roll(near, today):
            text = f"{near.symbol.decode()} expires on {date_of(near.expiry())}; in its last "
            rule = f"{near.product.roll_days} trading days, no block may roll it to a later month"
            raise OrderRejected(Cause.PHASE, text + rule)


def _is_in_roll(future: Instrument, today: int) -> bool:
    days_left = future.product.roll_days
    if days_left is None or future.expiry() == NEVER:
        return False
    for day in range(today, future.expiry() + 1):
        days_left -= 1 if _trades_on(future, day) else 0
        if days_left < 0:
            return False
    return True


def _trades_on(instrument: Instrument, day: int) -> bool:
    schedule = instrument.schedule
    return date_of(day).weekday() < 5 if schedule is None else schedule.trades_on(day)
