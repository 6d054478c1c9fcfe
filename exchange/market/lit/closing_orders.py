"""Which orders a lit book takes for its auctions, during an extension and after its close."""

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order
from exchange.market.enums import Cause, ClosingStage, OrderLocation, Phase, TimeInForce
from exchange.market.events import ClosingDay
from exchange.market.lit.sweep import Forecast, sweep
from exchange.market.orders import instructions_of, sign_of
from exchange.market.prices import format_price, is_beyond


def joins_the_call(order: Order, stage: ClosingStage) -> bool:
    """A day limit order that comes during the extension works as an on-close order too."""
    return order.time_in_force is TimeInForce.ON_CLOSE or stage is ClosingStage.EXTENSION


def location_in(stage: ClosingStage) -> OrderLocation:
    return OrderLocation.LATE_CLOSING if stage is ClosingStage.LOC_ONLY else OrderLocation.CLOSING


def validate_for_call(order: Order, lot: int, closing: ClosingDay) -> Rejection | None:
    stage, instructions = closing.stage, instructions_of(order)
    if stage is ClosingStage.OVER:
        return Rejection(Cause.CLOSING, "TimeInForce (59) is 7; the closing call is over")
    if order.quantity % lot:
        return validation.not_in_board_lots(order.quantity, lot, "an on-close order")
    if order.price is None and stage.value >= ClosingStage.LOC_ONLY.value:
        return Rejection(Cause.CLOSING, "OrdType (40) is 1; the closing call now takes only limits")
    if stage is not ClosingStage.EXTENSION:
        return None
    is_plain = instructions.stop is None and not (instructions.display or instructions.smart)
    if not is_plain or order.time_in_force not in (TimeInForce.DAY, TimeInForce.ON_CLOSE):
        text = "the closing call is extended, and takes only plain day or on-close limit orders"
        return Rejection(Cause.CLOSING, text)
    if closing.imbalance is not None and closing.imbalance.size * sign_of(order) > 0:
        side = "sell" if closing.imbalance.size > 0 else "buy"
        text = (
            f"the closing call is extended, and takes only orders to {side}, against its imbalance"
        )
        return Rejection(Cause.CLOSING, text)
    return None


def validate_change(old: Order, new: Order | None, stage: ClosingStage) -> Rejection | None:
    """Checks a replace of an on-close order, or its cancel if `new` is None."""
    if stage is ClosingStage.ENTRY:
        return None
    if new is None:
        return Rejection(Cause.PHASE, "an on-close order can no longer be cancelled")
    if stage is not ClosingStage.IMBALANCE:
        return Rejection(Cause.PHASE, "an on-close order can no longer be replaced")
    if old.price is not None and new.price is not None and new.quantity == old.quantity:
        if is_beyond(new.price, old.price, sign_of(old)):
            return None
    return Rejection(Cause.PHASE, "an on-close order can now only be given a more aggressive limit")


def validate_on_open(order: Order, phase: Phase) -> Rejection | None:
    if phase in (Phase.PRE_OPEN, Phase.NO_CANCEL, Phase.DELAYED, Phase.HALTED):
        return None
    return validation.wrong_phase(phase, "on-open orders")


def validate_in_extended(order: Order, filled: int, lot: int, close: int) -> Rejection | None:
    instructions = instructions_of(order)
    if instructions.stop is not None:
        return validation.wrong_phase(Phase.EXTENDED, "stops")
    if (order.quantity - filled) % lot:
        return validation.not_in_board_lots(order.quantity, lot, "an order in the extended session")
    if order.price is not None and is_beyond(close, order.price, sign_of(order)):
        return not_at_the_close(order.price, close)
    return None


def not_at_the_close(price: int, close: int) -> Rejection:
    text = f"Price (44) is {format_price(price)}; the extended session trades only at the close"
    return Rejection(Cause.CLOSING, f"{text}, {format_price(close)}")


def match_at_close(order_book: OrderBook, taker: WorkingOrder, close: int) -> None:
    """Trades an order in the extended session. What is left of it rests at the closing price."""
    time_in_force = taker.order.time_in_force
    if time_in_force is TimeInForce.FOK:
        if Forecast(order_book, taker, close).filled < taker.leaves_qty:
            order_book.end(taker, Cause.FOK, validation.NOT_IN_FULL)
            return
    sweep(order_book, taker, close, close)
    if not taker.leaves_qty:
        return
    if time_in_force is TimeInForce.IOC:
        order_book.end(taker, Cause.IOC, f"TimeInForce (59) is 3; {validation.NOT_AT_ONCE}")
        return
    if taker.limit != close:
        order_book.reprice(taker, close, Cause.CLOSING, "the rest is repriced to the closing price")
    order_book.rest(taker)
