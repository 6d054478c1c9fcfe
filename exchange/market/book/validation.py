"""The checks that an order must pass when it reaches the matching engine."""

from typing import Final, final

from exchange.market.commands import Instructions, ListingRules, Order, Suspend
from exchange.market.enums import Cause, Phase
from exchange.market.orders import is_immediate, is_pegged
from exchange.market.prices import band, format_price

# An iceberg may have this many slices. Each is a trade, and one order may take them all.
MAX_SLICES: Final = 10_000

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
    Phase.POST_CLOSE: "in post-close",
    Phase.EXTENDED: "in its extended session",
    Phase.OPEN: "trading continuously",
}


@final
class Rejection:
    """Why a request is rejected: a cause, and a sentence for the member."""

    def __init__(self, cause: Cause, text: str) -> None:
        self.cause = cause
        self.text = text


def validate(
    order: Order, filled: int, rules: ListingRules, lot: int, time: int
) -> Rejection | None:
    leaves_qty = order.quantity - filled
    price = order.price
    if leaves_qty <= 0:
        return nothing_left(order, filled)
    rejection = None if price is None else validate_price(price, band(rules.ticks, price))
    instructions = order.instructions
    if rejection is None and instructions is not None:
        rejection = _validate_stop(order, instructions)
        rejection = rejection or validate_instructions(order, instructions, leaves_qty, lot, time)
    if rejection is None and order.post_only:
        rejection = validate_post_only(order, leaves_qty, lot, rules.post_only_minimum)
    return rejection


def nothing_left(order: Order, filled: int) -> Rejection:
    text = f"OrderQty (38) is {order.quantity}; it must be more than the {filled} already filled"
    return Rejection(Cause.QUANTITY, text)


def validate_price(price: int, tick: int) -> Rejection | None:
    if price > 0 and not price % tick:
        return None
    text = f"Price (44) is {format_price(price)}; it must be above zero "
    return Rejection(Cause.PRICE, text + f"and a multiple of the tick, {format_price(tick)}")


def validate_in_call(order: Order, phase: Phase) -> Rejection | None:
    if order.instructions is not None and order.instructions.arranged_kind is not None:
        return wrong_phase(phase, "crosses")
    if order.post_only:
        return wrong_phase(phase, "post-only orders")
    return wrong_phase(phase, "IOC, FOK or bypass orders") if is_immediate(order) else None


def _validate_stop(order: Order, instructions: Instructions) -> Rejection | None:
    if instructions.stop is None or instructions.stop == order.price:
        return None
    text = f"StopPx (99) is {format_price(instructions.stop)}; it must equal the limit, Price (44)"
    return Rejection(Cause.STOP, text)


def validate_instructions(
    order: Order, instructions: Instructions, leaves_qty: int, lot: int, time: int
) -> Rejection | None:
    display = instructions.display
    if order.price is None and (display or instructions.bypass):
        kind = "an iceberg" if display else "a bypass order"
        return Rejection(Cause.UNSUPPORTED, f"OrdType (40) is 1; {kind} must have a limit")
    if instructions.bypass and instructions.stop is not None:
        return Rejection(Cause.UNSUPPORTED, "OrdType (40) is 4; a bypass order cannot be a stop")
    if instructions.bypass and leaves_qty % lot:
        return not_in_board_lots(order.quantity, lot, "a bypass order")
    if display % lot or (display and leaves_qty > display * MAX_SLICES):
        text = f"MaxFloor (111) is {display}; it must be a multiple of the board lot, {lot}, "
        return Rejection(Cause.QUANTITY, text + f"and at least 1/{MAX_SLICES} of the order")
    if 0 < instructions.expires <= time:
        return Rejection(Cause.EXPIRY, "ExpireTime (126) has passed")
    return None


def validate_post_only(order: Order, leaves_qty: int, lot: int, minimum: int) -> Rejection | None:
    instructions = order.instructions
    is_stop = instructions is not None and instructions.stop is not None
    if (order.price is None and not is_pegged(order)) or is_immediate(order) or is_stop:
        text = "ExecInst (18) is 6; a post-only order cannot be market, stop, IOC or FOK"
        return Rejection(Cause.POST_ONLY, text)
    if leaves_qty % lot:
        return not_in_board_lots(order.quantity, lot, "a post-only order")
    display = 0 if instructions is None else instructions.display
    if leaves_qty < minimum or 0 < display < minimum:
        field = (
            f"OrderQty (38) is {order.quantity}"
            if leaves_qty < minimum
            else f"MaxFloor (111) is {display}"
        )
        text = f"{field}; a post-only order on this book must display at least {minimum}"
        return Rejection(Cause.POST_ONLY, text)
    return None


def not_in_board_lots(quantity: int, lot: int, kind: str) -> Rejection:
    text = f"OrderQty (38) is {quantity}; {kind} must be a multiple of the board lot, {lot}"
    return Rejection(Cause.QUANTITY, text)


def would_trade(price: int, opposite: int) -> Rejection:
    text = f"Price (44) is {format_price(price)}; a post-only order must not "
    return Rejection(Cause.POST_ONLY, text + f"reach the opposite price, {format_price(opposite)}")


def beyond_threshold(price: int, allowed: tuple[int, int]) -> str:
    low, high = format_price(max(allowed[0], 0)), format_price(allowed[1])
    return f"marketplace threshold: {format_price(price)} is outside {low} to {high}"


def nothing_opposite() -> Rejection:
    text = "OrdType (40) is 1; a market order needs orders on the opposite side, and there are none"
    return Rejection(Cause.NO_LIQUIDITY, text)


def wrong_phase(phase: Phase, what: str) -> Rejection:
    return Rejection(Cause.PHASE, f"the symbol is {_PHASES[phase]}, and takes no {what}")


def suspended(suspension: Suspend) -> Rejection:
    who = "trader" if suspension.trader else "session" if suspension.session else "member"
    return Rejection(Cause.SUSPENDED, f"this {who} is suspended")
