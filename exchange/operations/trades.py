"""Cancels and corrects today's trades. A strategy's trade and its legs' trades change together."""

from datetime import UTC, datetime, time, timedelta
from typing import NamedTuple

from msgspec.structs import replace

from exchange.config.schedule import date_of
from exchange.fix.values import SECOND
from exchange.market.commands import CorrectTrade, TradeSide
from exchange.market.enums import CorrectionReason, TradeKind, is_off_book
from exchange.market.events import Execution, Trade, trade_id
from exchange.market.orders import is_leg
from exchange.market.prices import format_price
from exchange.operations.base import (
    Conflict,
    NotFound,
    OperationRejected,
    advance_to_now,
    find_listing,
    record_action,
)
from exchange.operations.derivatives import check_price
from exchange.operations.orders import find_order
from exchange.sequencer.catalog import Instrument
from exchange.state.history import find_trade, last_event, latest_trades
from exchange.venue import Venue

_NO_SALES = (TradeKind.LEG, TradeKind.UNSEEN, TradeKind.SCRIPTED)
_LOOK_BACK = 200  # how many trades are searched for the last sale before a given one
_MINUTE = 60 * SECOND
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class _Correction(NamedTuple):
    trade: Trade
    reports: list[Execution]
    price: int
    size: int


def latest(venue: Venue, book: str, symbol: str, most: int) -> list[Trade]:
    """Returns today's latest trades, newest first, each as it now stands."""
    key = find_listing(venue, book, symbol)
    numbers = latest_trades(venue.state, key, most)
    found = [find_trade(venue.state, key, number) for number in numbers]
    return [each[0] for each in found if each is not None]


def cancel(
    venue: Venue,
    book: str,
    symbol: str,
    number: int,
    ground: CorrectionReason,
    reference: int | None = None,
    requested_at: datetime | time | None = None,
) -> None:
    """`reference` is a derivative's fair price, and `requested_at` is when its parties asked."""
    correct(venue, book, symbol, number, ground, None, 0, reference, requested_at)


def correct(
    venue: Venue,
    book: str,
    symbol: str,
    number: int,
    ground: CorrectionReason,
    price: int | None,
    size: int | None,
    reference: int | None = None,
    requested_at: datetime | time | None = None,
) -> None:
    now = advance_to_now(venue)
    instrument = venue.catalog.by_key[find_listing(venue, book, symbol)]
    trade, reports = _find(venue, instrument.key, number)
    name = trade_id(instrument.key, number)
    price = trade.price if price is None else price
    size = trade.quantity if size is None else size
    if not trade.quantity:
        raise Conflict(f"{name} has been cancelled")
    if (price, size) == (trade.price, trade.quantity):
        raise OperationRejected(f"{name} already has this price and size")
    requested, decided = 0, max(venue.sequencer.time(now), trade.time)
    if instrument.contract is not None and ground is CorrectionReason.CONSENT:
        requested = decided if requested_at is None else _nanoseconds(venue, requested_at)
    elif requested_at is not None:
        raise OperationRejected("requested_at is only for a derivative's cancel by consent")
    if instrument.contract is None:
        if (price != trade.price or size > trade.quantity) and ground is CorrectionReason.CONSENT:
            text = "a new price or a larger size needs the ground regulator or venue_error"
            raise OperationRejected(text)
    elif ground is CorrectionReason.CONSENT:
        _check_consent(venue, instrument, trade, size, reference, requested, decided)
        if trade.kind is TradeKind.LEG:  # a leg's price is only derived from its strategy's
            whole, _ = _find_named(venue, trade.linked[0])
            strategy = venue.catalog.by_key.get(whole.listing, instrument)
            _check_consent(venue, strategy, whole, 0, None, requested, decided)
    asked = _Correction(trade, reports, price, size)
    corrections = _with_linked(venue, asked) if trade.linked else [asked]
    for each in corrections:
        if each.price != each.trade.price:
            whose = f"the price of {trade_id(each.trade.listing, each.trade.number)}"
            check_price(venue.catalog.by_key[each.trade.listing].contract, each.price, whose)
    what = f"correct {name} to {size} at {format_price(price)}" if size else f"cancel {name}"
    what += f", on the ground {ground.name.lower()}"
    if requested:
        what += f", requested at {_local(venue, requested)} and decided at {_local(venue, decided)}"
    record_action(venue, what, now)
    for each in corrections:
        _submit(venue, each, ground, requested, now)


def _check_consent(
    venue: Venue,
    instrument: Instrument,
    trade: Trade,
    size: int,
    reference: int | None,
    requested: int,
    decided: int,
) -> None:
    product = instrument.product
    if size or trade.ground is not None:
        raise OperationRejected(
            "consent can only cancel a derivative's trade, and only as it was made"
        )
    if not trade.time - trade.time % 1000 <= requested <= decided:  # it is given in microseconds
        span = f"the trade, at {_local(venue, trade.time)}, and now, {_local(venue, decided)}"
        raise OperationRejected(f"requested_at must lie between {span}")
    if requested - trade.time > product.consent_minutes * _MINUTE:
        raise Conflict(f"consent counts only within {product.consent_minutes} minutes of a trade")
    if decided - requested > product.decision_minutes * _MINUTE:
        minutes = product.decision_minutes
        raise Conflict(f"the decision must come within {minutes} minutes of the request")
    reference = _sale_before(venue, trade) if reference is None else reference
    if product.no_cancel_range and abs(trade.price - reference) < product.no_cancel_range:
        width, around = format_price(product.no_cancel_range), format_price(reference)
        raise Conflict(f"the price is within the no-cancel range, {width} around {around}")


def _nanoseconds(venue: Venue, at: datetime | time) -> int:
    if isinstance(at, time):
        at = datetime.combine(date_of(venue.state.day), at)
    at = at if at.tzinfo else at.replace(tzinfo=venue.config.venue.time_zone)
    return (at - _EPOCH) // timedelta(microseconds=1) * 1000


def _local(venue: Venue, nanoseconds: int) -> str:
    at = _EPOCH + timedelta(microseconds=nanoseconds // 1000)
    return at.astimezone(venue.config.venue.time_zone).time().isoformat()


def _sale_before(venue: Venue, trade: Trade) -> int:
    """Returns the last sale before this trade's taker came, or else the previous settlement."""
    for number in range(trade.number - 1, trade.number - _LOOK_BACK, -1):
        found = find_trade(venue.state, trade.listing, number)
        if found is None:
            break
        earlier = found[0]
        kind = earlier.kind
        is_sale = not is_off_book(kind) and kind not in _NO_SALES
        if is_sale and earlier.quantity and earlier.time != trade.time:
            return earlier.price
    return venue.state.trading_statuses[trade.listing].previous_close


def _with_linked(venue: Venue, asked: _Correction) -> list[_Correction]:
    """Returns the corrections of a strategy's trade and then of its legs' trades.

    The sizes keep their ratios, and the prices still add up.
    """
    trade = asked.trade
    whole, *legs = [_find_named(venue, name) for name in trade.linked]
    strategy = venue.catalog.by_key.get(whole[0].listing)
    listed_legs = strategy.contract.legs if strategy and strategy.contract else ()
    ratios = {leg.listing: leg.ratio for leg in listed_legs}
    if any(leg.listing not in ratios for leg, _ in legs):
        raise Conflict(f"the strategy of {trade.linked[0]} is no longer listed as it was")
    if any(each.quantity * asked.size % trade.quantity for each, _ in [whole, *legs]):
        raise OperationRejected(f"that size does not divide among {', '.join(trade.linked)}")
    moves = _price_moves(asked, whole[0], [leg for leg, _ in legs], ratios)
    corrections = [
        _Correction(each, reports, each.price + move, each.quantity * asked.size // trade.quantity)
        for (each, reports), move in zip([whole, *legs], moves, strict=True)
    ]
    return [
        each
        for each in corrections
        if (each.price, each.size) != (each.trade.price, each.trade.quantity)
    ]


def _price_moves(
    asked: _Correction, whole: Trade, legs: list[Trade], ratios: dict[str, int]
) -> list[int]:
    """A leg's new price moves the strategy's, and the strategy's moves its last leg's."""
    move = asked.price - asked.trade.price
    named = legs[-1].listing if asked.trade == whole else asked.trade.listing
    leg_move, rest = divmod(move, ratios[named]) if asked.trade == whole else (move, 0)
    if rest:
        raise OperationRejected(
            f"the change of price must divide by the last leg's ratio, {ratios[named]}"
        )
    return [leg_move * ratios[named], *(leg_move if leg.listing == named else 0 for leg in legs)]


def _submit(
    venue: Venue, correction: _Correction, ground: CorrectionReason, requested: int, now: int
) -> None:
    trade, reports, price, size = correction
    sides = tuple(_trade_side(venue, report) for report in reports)
    values = (trade.price, trade.quantity, price, size, sides, trade.linked, requested)
    command = CorrectTrade(trade.listing, trade.number, trade.kind, ground, *values)
    venue.sequencer.submit(command, now)


def _find(venue: Venue, key: str, number: int) -> tuple[Trade, list[Execution]]:
    found = find_trade(venue.state, key, number)
    if found is None:
        raise NotFound(f"{trade_id(key, number)} is not one of today's trades")
    return found


def _find_named(venue: Venue, name: str) -> tuple[Trade, list[Execution]]:
    key, _, number = name.rpartition("/")
    return _find(venue, key, int(number))


def _trade_side(venue: Venue, report: Execution) -> TradeSide:
    """The journal is the only record of a finished order. The book knows an open one better."""
    ending = last_event(venue.state, report.order.order_id) if report.order.session else None
    last = ending if isinstance(ending, Execution) else report
    value = last.average_price * last.filled + last.residue
    side = TradeSide(last.order, last.status, last.number, last.filled, str(value), report.number)
    return _as_leg(venue, side, report) if is_leg(report.order) else side


def _as_leg(venue: Venue, whole: TradeSide, report: Execution) -> TradeSide:
    """A leg's report has the figures of its strategy order, as they now stand."""
    gateway_order = find_order(venue, report.order.order_id)
    if gateway_order is not None:
        value = str(gateway_order.average_price * gateway_order.filled)
        whole = TradeSide(
            gateway_order.order, gateway_order.status, 0, gateway_order.filled, value, report.number
        )
    seen = report.order
    order = replace(
        whole.order, listing=seen.listing, side=seen.side, instructions=seen.instructions
    )
    return replace(whole, order=order, executions=report.number)
