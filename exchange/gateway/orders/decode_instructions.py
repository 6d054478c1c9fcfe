"""Decodes an order's `Instructions`: icebergs, stops, expiry, protection, bypass and crosses."""

from typing import Final

from msgspec.structs import replace

from exchange.fix import tag, values
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.gateway.codes import CROSS_KIND
from exchange.gateway.orders import decode_dark
from exchange.gateway.orders.decode import OrderRejected, check_length, decimal, unsupported, whole
from exchange.market.commands import NOT_DARK, DarkInstructions, Instructions
from exchange.market.enums import NEVER, Cause, OrderProtection, TimeInForce, TradeKind

_PROTECTIONS: Final = {b"5": OrderProtection.CANCEL, b"6": OrderProtection.REPRICE}
_NEVER_YEAR: Final = b"2100"  # order systems write 9999 for no end
_CROSS_KINDS: Final = {code: kind for kind, code in CROSS_KIND.items()}


def of_order(
    message: Message, time_in_force: TimeInForce, today: int, gtc_days: int
) -> Instructions | None:
    """Reads the instructions of a new order. Returns None for a plain order."""
    if message.is_plain() and _is_plain_limit(message, time_in_force):
        return None
    if message.has(tag.CROSS_KIND):
        raise unsupported("CrossKind (6773)", message.get(tag.CROSS_KIND), "it needs Side (54)=8")
    display_qty = display(message) or 0
    stop_price = stop(message)
    bypass = message.flag(tag.BYPASS)
    order_protection = protection(message) or OrderProtection.DIRECTED
    last_day, expires = expiry(message, time_in_force, today, gtc_days)
    smart = message.flag(tag.SMART_LIMIT)
    dark = _dark_instructions(message)
    of_derivative = (
        message.has(tag.SESSION_ONLY)
        or message.has(tag.COUNTERPARTY_MEMBER)
        or message.has(tag.PREARRANGED_ID)
    )
    if (
        display_qty
        or of_derivative
        or smart
        or dark is not None
        or bypass
        or last_day
        or expires
        or stop_price is not None
        or order_protection is not OrderProtection.DIRECTED
    ):
        instructions = Instructions(
            display_qty,
            stop_price,
            bypass,
            order_protection,
            last_day,
            expires,
            smart=smart,
            dark=dark,
        )
        return _of_derivative(message, instructions) if of_derivative else instructions
    return None


def _is_plain_limit(message: Message, time_in_force: TimeInForce) -> bool:
    """Whether the fields that every order has ask for no instructions. Most orders' do not."""
    if time_in_force is TimeInForce.GTC or time_in_force is TimeInForce.GTD:
        return False
    handling = message.get(tag.HANDL_INST)
    return message.get(tag.ORD_TYPE) == b"2" and handling != b"5" and handling != b"6"


def _of_derivative(message: Message, instructions: Instructions) -> Instructions:
    instructions = replace(instructions, session_only=message.flag(tag.SESSION_ONLY))
    name = message.get(tag.PREARRANGED_ID)
    check_length(name, "PrearrangedID (20122)")
    if not message.has(tag.COUNTERPARTY_MEMBER):
        if not name:
            return instructions
        return replace(instructions, arranged_kind=TradeKind.PREARRANGED, cross_id=name)
    if name:
        raise unsupported("PrearrangedID (20122)", name, "a committed order takes none")
    return replace(
        instructions,
        arranged_kind=TradeKind.COMMITTED,
        counterparty=message.count(tag.COUNTERPARTY_MEMBER),
    )


def session_only(message: Message) -> bool | None:
    return message.flag(tag.SESSION_ONLY) if message.has(tag.SESSION_ONLY) else None


def _dark_instructions(message: Message) -> DarkInstructions | None:
    if not decode_dark.is_mentioned(message):
        return None
    dark = decode_dark.read(message)
    return None if dark == NOT_DARK else dark


def of_cross(message: Message) -> Instructions:
    if message.get(tag.ORD_TYPE) != b"2":
        raise unsupported("OrdType (40)", message.get(tag.ORD_TYPE), "a cross must be 2, a limit")
    if display(message) or b"6" in message.get(tag.EXEC_INST):
        raise OrderRejected(Cause.CROSS, "a cross cannot be an iceberg (111) or post-only (18=6)")
    if message.flag(tag.SMART_LIMIT) or _dark_instructions(message) is not None:
        text = "a cross cannot be smart, pegged, an intent or have a minimum"
        raise OrderRejected(Cause.UNSUPPORTED, text)
    if message.has(tag.COUNTERPARTY_MEMBER) or message.has(tag.PREARRANGED_ID):
        text = "a cross has both its sides, so it takes no CounterpartyMember or PrearrangedID"
        raise OrderRejected(Cause.UNSUPPORTED, text)
    if moment := message.get(tag.EXPIRE_TIME):
        if values.timestamp(moment) < values.timestamp(message.get(tag.SENDING_TIME)):
            text = f"ExpireTime (126) is {shown(moment)}, which has passed"
            raise OrderRejected(Cause.EXPIRY, text)
    check_length(message.get(tag.CROSS_ID), "CrossID (548)")
    kind = _CROSS_KINDS.get(message.get(tag.CROSS_KIND), TradeKind.CROSS)
    if message.flag(tag.BYPASS):
        kind = TradeKind.BYPASS_CROSS
    return Instructions(
        protection=protection(message) or OrderProtection.DIRECTED,
        arranged_kind=kind,
        cross_id=message.get(tag.CROSS_ID),
    )


def display(message: Message) -> int | None:
    """Reads the display size. It is 0 if all is displayed, and None if the message omits it."""
    text = message.get(tag.MAX_FLOOR)
    if not len(text):
        text = message.get(tag.DISPLAY_QTY)
        if not len(text):
            return None
    if (amount := whole(text)) < 0:
        rule = "it must be a whole number of board lots"
        raise OrderRejected(Cause.QUANTITY, f"MaxFloor (111) is {shown(text)}; {rule}")
    return amount


def stop(message: Message) -> int | None:
    if message.get(tag.ORD_TYPE) != b"4":
        return None
    return decimal(message, tag.STOP_PX, "StopPx (99)", "a stop")


def protection(message: Message) -> OrderProtection | None:
    code = message.get(tag.HANDL_INST)
    return _PROTECTIONS.get(code, OrderProtection.DIRECTED) if len(code) else None


def expiry(
    message: Message, time_in_force: TimeInForce, today: int, gtc_days: int
) -> tuple[int, int]:
    """Returns the order's last day and the time at which it expires, each 0 if it has none.

    A GTC order has no last day if `gtc_days` is 0.
    """
    is_gtc = time_in_force is TimeInForce.GTC
    if time_in_force is not TimeInForce.GTD:
        last_day = today + gtc_days if is_gtc and gtc_days else 0
        if message.is_plain() or not (is_gtc or time_in_force is TimeInForce.DAY):
            return last_day, 0
        # An end that the member states can only shorten the order's life.
        if is_gtc and message.has(tag.EXPIRE_DATE):
            stated = _expire_date(message, today)
            last_day = min(stated, last_day or stated)
        is_never = message.get(tag.EXPIRE_TIME)[:4] >= _NEVER_YEAR
        return last_day, 0 if is_never else _expire_time(message)
    if not (message.has(tag.EXPIRE_TIME) or message.has(tag.EXPIRE_DATE)):
        text = "TimeInForce (59) is 6; a GTD order needs ExpireDate (432) or ExpireTime (126)"
        raise OrderRejected(Cause.EXPIRY, text)
    expires = _expire_time(message)
    return _expire_date(message, today) if message.has(tag.EXPIRE_DATE) else 0, expires


def _expire_time(message: Message) -> int:
    moment = message.get(tag.EXPIRE_TIME)
    expires = values.timestamp(moment) if moment else 0
    if moment and not 0 < expires < NEVER:
        raise OrderRejected(Cause.EXPIRY, f"ExpireTime (126) is {shown(moment)}, out of range")
    return expires


def _expire_date(message: Message, today: int) -> int:
    date = message.get(tag.EXPIRE_DATE)
    if values.epoch_day(date) < today:
        raise OrderRejected(Cause.EXPIRY, f"ExpireDate (432) is {shown(date)}, which has passed")
    return values.epoch_day(date)
