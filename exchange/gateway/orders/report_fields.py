"""Writes the fields that describe an order, in whichever report."""

from functools import lru_cache

from exchange.config.schedule import date_of
from exchange.fix import tag
from exchange.fix.dictionary import Dictionary, Layout
from exchange.fix.parser import split
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.sessions.member_session import Client
from exchange.market.commands import Conditions, Hidden, Marks, Order, Refusal
from exchange.market.enums import Cause, Duration, Peg, Status, TradeKind
from exchange.market.orders import hidden_of


def describe(
    client: Client,
    names: tuple[bytes, bytes],
    order: Order,
    status: Status,
    filled: int,
    average: int,
    time: int,
) -> None:
    """Writes an order's terms, and how far it has got. `names` are its book and symbol."""
    body = client.body
    book, symbol = names
    quantity = order.quantity
    price = order.price
    _marks(client, order.marks)
    body.text(tag.SYMBOL, symbol)
    body.text(tag.SIDE, codes.SIDE[order.side])
    body.number(tag.ORDER_QTY, quantity)
    conditions = order.conditions
    kind = b"1" if price is None else b"2"
    body.text(tag.ORD_TYPE, kind if conditions is None else _rarer_type(conditions) or kind)
    if price is not None:
        body.price(tag.PRICE, price)
    duration = order.duration
    if duration is not Duration.ON_CLOSE or client.version is not Version.FIX42:
        body.text(tag.TIME_IN_FORCE, codes.TIME_IN_FORCE[duration])
    if order.post_only:
        body.text(tag.EXEC_INST, b"6")
    if conditions is not None:
        _conditions(client, order, conditions)
    body.text(tag.LAST_MKT, book)
    over = status is Status.CANCELLED or status is Status.REJECTED or status is Status.EXPIRED
    body.number(tag.LEAVES_QTY, 0 if over else quantity - filled)
    body.number(tag.CUM_QTY, filled)
    body.price(tag.AVG_PX, average)
    body.time(tag.TRANSACT_TIME, time)
    if client.venue_tags:
        _venue_tags(client, order)


def describe_refusal(client: Client, refusal: Refusal, time: int) -> None:
    """Writes an order that never reached a book, as the member sent it."""
    body = client.body
    body.optional(tag.CL_ORD_ID, refusal.client_id)
    body.text(tag.ORD_STATUS, codes.ORD_STATUS[Status.REJECTED])
    rejection_reason(client, refusal.cause)
    _marks(client, refusal.marks)
    body.text(tag.SYMBOL, refusal.symbol or codes.NO_SYMBOL)
    body.text(tag.SIDE, refusal.side)
    body.optional(tag.ORDER_QTY, refusal.quantity)
    body.optional(tag.PRICE, refusal.price)
    body.number(tag.LEAVES_QTY, 0)
    body.number(tag.CUM_QTY, 0)
    body.price(tag.AVG_PX, 0)
    body.time(tag.TRANSACT_TIME, time)
    body.text(tag.TEXT, refusal.text.encode())


def _rarer_type(conditions: Conditions) -> bytes:
    if conditions.stop is not None:
        return b"4"
    return b"" if hidden_of(conditions).peg is Peg.NONE else b"P"


def _conditions(client: Client, order: Order, conditions: Conditions) -> None:
    body = client.body
    if conditions.stop is not None:
        body.price(tag.STOP_PX, conditions.stop)
    if conditions.display:
        body.number(tag.MAX_FLOOR, conditions.display)
    if conditions.expires:
        body.time(tag.EXPIRE_TIME, conditions.expires)
    elif order.duration is Duration.GTD:
        body.text(tag.EXPIRE_DATE, f"{date_of(conditions.last_day):%Y%m%d}".encode())
    prearranged = conditions.cross is TradeKind.PREARRANGED
    if client.version is not Version.FIX42 and not prearranged:
        body.optional(tag.CROSS_ID, conditions.cross_id)
    if client.venue_tags:
        body.optional(tag.PREARRANGED_ID, conditions.cross_id if prearranged else b"")
        body.optional(tag.SESSION_ONLY, b"Y" if conditions.session_only else b"")
        if conditions.counterparty:
            body.number(tag.COUNTERPARTY_MEMBER, conditions.counterparty)
        if conditions.cross is not None:
            body.optional(tag.CROSS_KIND, codes.CROSS_KIND.get(conditions.cross, b""))
        if conditions.bypass or conditions.cross is TradeKind.BYPASS_CROSS:
            body.text(tag.BYPASS, b"Y")
        body.optional(tag.SMART_LIMIT, b"Y" if conditions.smart else b"")
    if conditions.hidden is not None:
        _hidden(client, conditions.hidden)


def _hidden(client: Client, hidden: Hidden) -> None:
    body = client.body
    body.optional(tag.EXEC_INST, codes.PEG_INSTRUCTION.get(hidden.peg, b""))
    if hidden.offset:
        body.price(tag.PEG_OFFSET_VALUE, hidden.offset)
    sizes = {tag.MIN_QTY: hidden.minimum}
    if client.venue_tags:
        body.optional(tag.PEG_TYPE, codes.PEG_TYPE.get(hidden.peg, b""))
        body.optional(tag.INTENT_TYPE, codes.INTENT_TYPE.get(hidden.intent, b""))
        if hidden.min_spread:
            body.price(tag.MIN_SPREAD, hidden.min_spread)
        sizes[tag.MIN_INTERACTION_SIZE] = hidden.interaction
        sizes[tag.MIN_QUOTE_VOLUME] = hidden.min_quote
        sizes[tag.PRIORITY_GROUP] = hidden.group
    for number, size in sizes.items():
        if size:
            body.number(number, size)


def _marks(client: Client, marks: Marks | None) -> None:
    if marks is None:
        return
    body = client.body
    if len(marks.parties):
        body.raw(parties_for(client.dictionary, marks.parties))
    body.optional(tag.ACCOUNT, marks.account)
    if client.venue_tags:
        body.optional(tag.TRADING_ACCOUNT_TYPE, marks.account_type)
        body.optional(tag.TRADER_ID, marks.trader)
        body.optional(tag.INSIDER_MARK, marks.insider)
        body.optional(tag.SHORT_MARKING_EXEMPT, b"0" if marks.short_marking_exempt else b"")


def _venue_tags(client: Client, order: Order) -> None:
    if order.anonymous:
        client.body.text(tag.ANONYMOUS, b"Y")
    if len(order.key):
        client.body.text(tag.SELF_TRADE_MODE, codes.SELF_TRADE_MODE[order.self_trade])
        client.body.text(tag.SELF_TRADE_KEY, order.key)


def rejection_reason(client: Client, cause: Cause) -> None:
    reason = codes.ORD_REJ_REASON.get(cause, codes.OTHER)
    reason_code(client, tag.ORD_REJ_REASON, reason, codes.ORD_REJ_BROKER_OPTION)


def reason_code(client: Client, number: int, code: bytes, fallback: bytes) -> None:
    client.body.text(number, code if code in client.dictionary.fields[number].choices else fallback)


@lru_cache(maxsize=4096)
def parties_for(dictionary: Dictionary, parties: bytes) -> bytes:
    """The group as it is, less any field or value that this version does not have."""
    slot = dictionary.messages[b"8"].slots.get(tag.NO_PARTY_IDS)
    if slot is None or slot.group is None:
        return b""
    tags = {tag.NO_PARTY_IDS} | _tags_of(slot.group)
    return b"".join(
        b"%d=%b\x01" % (number, value)
        for number, value in split(parties, dictionary)
        if number in tags and dictionary.fields[number].allows(value)
    )


def _tags_of(layout: Layout) -> set[int]:
    tags = set(layout.slots)
    for slot in layout.slots.values():
        if slot.group is not None:
            tags |= _tags_of(slot.group)
    return tags
