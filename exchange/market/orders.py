"""Functions that read an order's fields, and that apply a replace to an order."""

from msgspec.structs import replace

from exchange.market.commands import (
    NOT_DARK,
    PLAIN,
    Attribution,
    DarkInstructions,
    GatewayReject,
    Instructions,
    MassQuote,
    Order,
    QuoteEntry,
    Replace,
    Request,
)
from exchange.market.enums import Peg, Side, TimeInForce


def instructions_of(order: Order) -> Instructions:
    instructions = order.instructions
    return PLAIN if instructions is None else instructions


def dark_instructions_of(instructions: Instructions) -> DarkInstructions:
    dark = instructions.dark
    return NOT_DARK if dark is None else dark


def contra_of(order: Order) -> Order | None:
    instructions = order.instructions
    return None if instructions is None else instructions.contra


def sign_of(order: Order) -> int:
    """Returns 1 for a buyer and -1 for a seller, so that one piece of code serves both."""
    return 1 if order.side is Side.BUY else -1


def is_immediate(order: Order) -> bool:
    time_in_force = order.time_in_force
    return time_in_force is TimeInForce.IOC or time_in_force is TimeInForce.FOK


def is_for_auction(order: Order) -> bool:
    time_in_force = order.time_in_force
    return time_in_force is TimeInForce.ON_OPEN or time_in_force is TimeInForce.ON_CLOSE


def is_pegged(order: Order) -> bool:
    return dark_instructions_of(instructions_of(order)).peg is not Peg.NONE


def is_leg(order: Order) -> bool:
    """Whether this only stands for a strategy order on one of its legs."""
    instructions = order.instructions
    return instructions is not None and len(instructions.leg) > 0


def outlives_the_day(order: Order) -> bool:
    time_in_force = order.time_in_force
    return time_in_force is TimeInForce.GTC or time_in_force is TimeInForce.GTD


def is_non_client(order: Order) -> bool:
    return order.attribution is not None and order.attribution.account_type not in (b"", b"CL")


def replaced(order: Order, request: Replace) -> Order:
    time_in_force = order.time_in_force if request.time_in_force is None else request.time_in_force
    return replace(
        order,
        cl_ord_id=request.cl_ord_id,
        side=order.side if request.side is None else request.side,
        quantity=request.quantity,
        price=request.price,
        time_in_force=time_in_force,
        post_only=request.post_only,
        key=order.key if request.key is None else request.key,
        self_trade=order.self_trade if request.self_trade is None else request.self_trade,
        attribution=order.attribution if request.attribution is None else request.attribution,
        instructions=_replaced_instructions(order, request),
    )


def _replaced_instructions(order: Order, request: Replace) -> Instructions | None:
    old = instructions_of(order)
    last_day, expires = _replaced_expiry(order, request)
    dark = _replaced_dark_instructions(dark_instructions_of(old), request)
    new = replace(
        old,
        stop=request.stop,
        display=old.display if request.display is None else request.display,
        protection=old.protection if request.protection is None else request.protection,
        last_day=last_day,
        expires=expires,
        dark=None if dark == NOT_DARK else dark,
        session_only=old.session_only if request.session_only is None else request.session_only,
    )
    return None if new == PLAIN else new


def _replaced_expiry(order: Order, request: Replace) -> tuple[int, int]:
    old = instructions_of(order)
    if request.time_in_force is None:
        return old.last_day, old.expires
    if request.time_in_force is TimeInForce.GTC and order.time_in_force is TimeInForce.GTC:
        # Repeating GTC does not start its days again, but the member may state an earlier end.
        days = [day for day in (old.last_day, request.last_day) if day]
        return min(days, default=0), request.expires or old.expires
    return request.last_day, request.expires


def _replaced_dark_instructions(old: DarkInstructions, request: Replace) -> DarkInstructions:
    if request.dark is None:
        return old
    new = replace(request.dark, **{name: getattr(old, name) for name in request.unstated})
    if new.peg is not old.peg and "offset" in request.unstated:
        return replace(new, offset=0)
    return new


def attribution_of_quote(mass_quote: MassQuote, quote: QuoteEntry) -> Attribution | None:
    if not len(quote.naming):
        return mass_quote.attribution
    return replace(mass_quote.attribution or Attribution(), naming=quote.naming)


def with_pending_report(request: Request) -> Request:
    if type(request) is Order:
        return replace(request, instructions=replace(instructions_of(request), pending_report=True))
    return request if type(request) is GatewayReject else replace(request, pending_report=True)
