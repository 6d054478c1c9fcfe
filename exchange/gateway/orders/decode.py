"""Decodes the common fields of an order, and raises OrderRejected for a bad value."""

from typing import Final

from exchange.fix import tag, values
from exchange.fix.message import Fields, Message
from exchange.fix.values import MAX_ID, MILLION, shown
from exchange.market.enums import Cause, SelfTrade, Side, TimeInForce

MAX_QUANTITY: Final = 999_999_999
MAX_ATTRIBUTION: Final = 4096  # bytes that one order may make the venue hold and echo

SIDES: Final = {b"%d" % side.value: side for side in Side}
TIMES_IN_FORCE: Final = {b"%d" % each.value: each for each in TimeInForce}
_MODES: Final = {mode.name.encode(): mode for mode in SelfTrade}
_MODES_BY_INSTRUCTION: Final = {1: SelfTrade.NM, 2: SelfTrade.OM}  # in 5.0SP2


class OrderRejected(Exception):
    """The gateway rejects a well-formed request, for this cause and with this text."""

    def __init__(self, cause: Cause, text: str) -> None:
        super().__init__(text)
        self.cause = cause
        self.text = text


def unsupported(field: str, value: bytes, rule: str) -> OrderRejected:
    return OrderRejected(Cause.UNSUPPORTED, f"{field} is {shown(value)}; {rule}")


def check_length(name: bytes, field: str) -> None:
    if len(name) > MAX_ID:
        raise OrderRejected(Cause.LIMIT, f"{field} is longer than {MAX_ID} bytes")


def side(message: Message) -> Side:
    found = SIDES.get(message.get(tag.SIDE))
    if found is None:
        rule = "it must be 1 buy, 2 sell, 5 sell short, 6 sell short exempt or 8 cross"
        raise unsupported("Side (54)", message.get(tag.SIDE), rule)
    return found


def quantity(message: Message) -> int:
    text = message.get(tag.ORDER_QTY)
    if not len(text):
        raise OrderRejected(Cause.QUANTITY, "OrderQty (38) is missing; every order needs it")
    if (amount := whole(text)) <= 0:
        rule = f"it must be a whole number from 1 to {MAX_QUANTITY}"
        raise OrderRejected(Cause.QUANTITY, f"OrderQty (38) is {shown(text)}; {rule}")
    return amount


def whole(text: bytes) -> int:
    """Converts a decimal to a quantity. Returns -1 if it has a fraction, or is out of range."""
    amount = values.millionths(text)
    if amount is None or amount % MILLION or not 0 <= amount // MILLION <= MAX_QUANTITY:
        return -1
    return amount // MILLION


def price(message: Message) -> int | None:
    """Reads the limit price, which is None for a market order or a peg with no limit."""
    kind = message.get(tag.ORD_TYPE)
    if kind == b"1" or (kind == b"P" and not message.has(tag.PRICE)):
        return None
    if kind != b"2" and kind != b"4" and kind != b"P":
        rule = "it must be 1 market, 2 limit, 4 stop limit or P pegged"
        raise unsupported("OrdType (40)", kind, rule)
    return decimal(message, tag.PRICE, "Price (44)", "a limit order")


def decimal(message: Fields, number: int, field: str, needed_by: str) -> int:
    text = message.get(number)
    if not len(text):
        raise OrderRejected(Cause.PRICE, f"{field} is missing; {needed_by} needs it")
    amount = values.millionths(text)
    if amount is None:
        rule = "it must be a multiple of the tick, and below a trillion"
        raise OrderRejected(Cause.PRICE, f"{field} is {shown(text)}; {rule}")
    return amount


def time_in_force(message: Message) -> TimeInForce | None:
    code = message.get(tag.TIME_IN_FORCE)
    found = TIMES_IN_FORCE.get(code)
    if found is None and len(code):
        rule = "it must be 0 day, 1 GTC, 3 IOC, 4 FOK, 6 GTD or, for a derivative, 2 or 7"
        raise unsupported("TimeInForce (59)", code, rule)
    return found


def post_only(message: Message) -> bool:
    instructions = message.get(tag.EXEC_INST)
    return len(instructions) > 0 and b"6" in instructions.split(b" ")


def anonymous(message: Message) -> bool:
    return message.flag(tag.ANONYMOUS) or message.flag(tag.PRE_TRADE_ANONYMITY)


def self_trade(message: Message) -> SelfTrade | None:
    code = message.get(tag.SELF_TRADE_MODE)
    if len(code):
        return _MODES[code]
    if not message.has(tag.SELF_MATCH_PREVENTION_INSTRUCTION):
        return None
    return _MODES_BY_INSTRUCTION[message.count(tag.SELF_MATCH_PREVENTION_INSTRUCTION)]


def key(message: Message) -> bytes:
    value = message.get(tag.SELF_TRADE_KEY)
    if not len(value):
        value = message.get(tag.SELF_MATCH_PREVENTION_ID)
    if len(value) > MAX_ATTRIBUTION:
        text = f"SelfTradeKey (7714) is longer than {MAX_ATTRIBUTION} bytes"
        raise OrderRejected(Cause.LIMIT, text)
    return value


def size(message: Fields, number: int, field: str, otherwise: int) -> int:
    """Reads an optional quantity, which may be 0."""
    text = message.get(number)
    if not len(text):
        return otherwise
    if (amount := whole(text)) < 0:
        rule = f"it must be a whole number from 0 to {MAX_QUANTITY}"
        raise OrderRejected(Cause.QUANTITY, f"{field} is {shown(text)}; {rule}")
    return amount
