"""Small questions about an order's terms."""

from msgspec.structs import replace

from exchange.market.commands import NOT_HIDDEN, PLAIN, Conditions, Hidden, Order, Replace
from exchange.market.enums import Duration, Side


def conditions_of(order: Order) -> Conditions:
    conditions = order.conditions
    return PLAIN if conditions is None else conditions


def hidden_of(conditions: Conditions) -> Hidden:
    hidden = conditions.hidden
    return NOT_HIDDEN if hidden is None else hidden


def contra_of(order: Order) -> Order | None:
    conditions = order.conditions
    return None if conditions is None else conditions.contra


def sign_of(order: Order) -> int:
    """1 for a buyer and -1 for a seller, so that one piece of code serves both."""
    return 1 if order.side is Side.BUY else -1


def is_immediate(order: Order) -> bool:
    duration = order.duration
    return duration is Duration.IOC or duration is Duration.FOK


def is_for_auction(order: Order) -> bool:
    duration = order.duration
    return duration is Duration.ON_OPEN or duration is Duration.ON_CLOSE


def is_leg(order: Order) -> bool:
    """Whether this is no order of its own, but a strategy order as one leg's book sees it."""
    conditions = order.conditions
    return conditions is not None and len(conditions.leg) > 0


def outlives_the_day(order: Order) -> bool:
    duration = order.duration
    return duration is Duration.GTC or duration is Duration.GTD


def is_non_client(order: Order) -> bool:
    return order.marks is not None and order.marks.account_type not in (b"", b"CL")


def amended(order: Order, request: Replace) -> Order:
    return replace(
        order,
        client_id=request.client_id,
        quantity=request.quantity,
        price=request.price,
        duration=order.duration if request.duration is None else request.duration,
        post_only=request.post_only,
        key=order.key if request.key is None else request.key,
        self_trade=order.self_trade if request.self_trade is None else request.self_trade,
        marks=order.marks if request.marks is None else request.marks,
        conditions=_amended_conditions(order, request),
    )


def _amended_conditions(order: Order, request: Replace) -> Conditions | None:
    old = conditions_of(order)
    # Repeating GTC does not start its days again.
    still_gtc = request.duration is Duration.GTC and order.duration is Duration.GTC
    keeps_expiry = request.duration is None or still_gtc
    hidden = _amended_hidden(hidden_of(old), request)
    new = replace(
        old,
        stop=request.stop,
        display=old.display if request.display is None else request.display,
        protection=old.protection if request.protection is None else request.protection,
        last_day=old.last_day if keeps_expiry else request.last_day,
        expires=old.expires if keeps_expiry else request.expires,
        hidden=None if hidden == NOT_HIDDEN else hidden,
        session_only=old.session_only if request.session_only is None else request.session_only,
    )
    return None if new == PLAIN else new


def _amended_hidden(old: Hidden, request: Replace) -> Hidden:
    if request.hidden is None:
        return old
    new = replace(request.hidden, **{name: getattr(old, name) for name in request.unstated})
    return (
        replace(new, offset=0) if new.peg is not old.peg and "offset" in request.unstated else new
    )
