"""The rules that an order's terms must meet when it reaches the book."""

from typing import Final, final

from exchange.market.commands import Conditions, Listing, Order, Suspend
from exchange.market.enums import Cause, Phase
from exchange.market.orders import is_immediate
from exchange.market.prices import band, format_price

MAX_SLICES: Final = 10_000  # of an iceberg: each is a trade, and all may come from one order

NOT_IN_FULL: Final = "TimeInForce (59) is 4; the order could not fill in full"
NOT_AT_ONCE: Final = "the rest could not fill at once"

_PHASES: Final = {
    Phase.CLOSED: "closed",
    Phase.PRE_OPEN: "in pre-open",
    Phase.NO_CANCEL: "in its no-cancel stage",
    Phase.DELAYED: "delayed in opening",
    Phase.HALTED: "halted",
    Phase.FROZEN: "frozen",
    Phase.PRE_CLOSE: "in pre-close",
    Phase.OPEN: "trading continuously",
}


@final
class Objection:
    def __init__(self, cause: Cause, text: str) -> None:
        self.cause = cause
        self.text = text


def object_to(order: Order, filled: int, rules: Listing, lot: int, time: int) -> Objection | None:
    left = order.quantity - filled
    price = order.price
    if left <= 0:
        return nothing_left(order, filled)
    objection = None if price is None else object_to_price(price, band(rules.ticks, price))
    conditions = order.conditions
    if objection is None and conditions is not None:
        objection = _object_to_stop(order, conditions) or object_to_conditions(
            order, conditions, left, lot, time
        )
    if objection is None and order.post_only:
        objection = object_to_post_only(order, left, lot, rules.post_only_minimum)
    return objection


def nothing_left(order: Order, filled: int) -> Objection:
    text = f"OrderQty (38) is {order.quantity}; it must be more than the {filled} already filled"
    return Objection(Cause.QUANTITY, text)


def object_to_price(price: int, tick: int) -> Objection | None:
    if price > 0 and not price % tick:
        return None
    text = f"Price (44) is {format_price(price)}; it must be above zero "
    return Objection(Cause.PRICE, text + f"and a multiple of the tick, {format_price(tick)}")


def object_in_call(order: Order, phase: Phase) -> Objection | None:
    if order.conditions is not None and order.conditions.cross is not None:
        return wrong_phase(phase, "crosses")
    if order.post_only:
        return wrong_phase(phase, "post-only orders")
    return wrong_phase(phase, "IOC, FOK or bypass orders") if is_immediate(order) else None


def _object_to_stop(order: Order, conditions: Conditions) -> Objection | None:
    if conditions.stop is None or conditions.stop == order.price:
        return None
    text = f"StopPx (99) is {format_price(conditions.stop)}; it must equal the limit, Price (44)"
    return Objection(Cause.STOP, text)


def object_to_conditions(
    order: Order, conditions: Conditions, left: int, lot: int, time: int
) -> Objection | None:
    display = conditions.display
    if order.price is None and (display or conditions.bypass):
        kind = "an iceberg" if display else "a bypass order"
        return Objection(Cause.UNSUPPORTED, f"OrdType (40) is 1; {kind} must have a limit")
    if conditions.bypass and conditions.stop is not None:
        return Objection(Cause.UNSUPPORTED, "OrdType (40) is 4; a bypass order cannot be a stop")
    if conditions.bypass and left % lot:
        return not_in_board_lots(order.quantity, lot, "a bypass order")
    if display % lot or (display and left > display * MAX_SLICES):
        text = f"MaxFloor (111) is {display}; it must be a multiple of the board lot, {lot}, "
        return Objection(Cause.QUANTITY, text + f"and at least 1/{MAX_SLICES} of the order")
    if 0 < conditions.expires <= time:
        return Objection(Cause.EXPIRY, "ExpireTime (126) has passed")
    return None


def object_to_post_only(order: Order, left: int, lot: int, minimum: int) -> Objection | None:
    conditions = order.conditions
    is_stop = conditions is not None and conditions.stop is not None
    if order.price is None or is_immediate(order) or is_stop:
        text = "ExecInst (18) is 6; a post-only order cannot be market, stop, IOC or FOK"
        return Objection(Cause.POST_ONLY, text)
    if left % lot:
        return not_in_board_lots(order.quantity, lot, "a post-only order")
    display = 0 if conditions is None else conditions.display
    if left < minimum or 0 < display < minimum:
        field = (
            f"OrderQty (38) is {order.quantity}"
            if left < minimum
            else f"MaxFloor (111) is {display}"
        )
        text = f"{field}; a post-only order on this book must display at least {minimum}"
        return Objection(Cause.POST_ONLY, text)
    return None


def not_in_board_lots(quantity: int, lot: int, kind: str) -> Objection:
    text = f"OrderQty (38) is {quantity}; {kind} must be a multiple of the board lot, {lot}"
    return Objection(Cause.QUANTITY, text)


def would_trade(price: int, opposite: int) -> Objection:
    text = f"Price (44) is {format_price(price)}; a post-only order must not "
    return Objection(Cause.POST_ONLY, text + f"reach the opposite price, {format_price(opposite)}")


def nothing_opposite() -> Objection:
    text = "OrdType (40) is 1; a market order needs orders on the opposite side, and there are none"
    return Objection(Cause.NO_LIQUIDITY, text)


def wrong_phase(phase: Phase, what: str) -> Objection:
    return Objection(Cause.PHASE, f"the symbol is {_PHASES[phase]}, and takes no {what}")


def suspended(suspension: Suspend) -> Objection:
    who = "trader" if suspension.trader else "session" if suspension.session else "member"
    return Objection(Cause.SUSPENDED, f"this {who} is suspended")
