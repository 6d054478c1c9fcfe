"""Writes the fields that describe an order in a report, and the reason codes of rejects.

An order's parties and names are fitted to the FIX version of the session that receives the report.
"""

from typing import Final

from exchange.config.schedule import date_of
from exchange.fix import tag
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import (
    Attribution,
    DarkInstructions,
    GatewayReject,
    Instructions,
    Order,
    OwnTags,
)
from exchange.market.enums import Cause, Peg, Status, TimeInForce, TradeKind
from exchange.market.orders import dark_instructions_of, is_leg

_CONTRACT_TAGS: Final = (tag.SECURITY_TYPE, tag.CFI_CODE, tag.MATURITY_DATE, tag.MATURITY_DAY)


def begin_copy(copy: MemberSession, owner: MemberSession | None) -> None:
    if owner is not None:
        copy.body.text(tag.ON_BEHALF_OF_COMP_ID, owner.comp_id.encode())
    if copy.version is not Version.FIX42:
        copy.body.text(tag.COPY_MSG_INDICATOR, b"Y")


def describe(
    session: MemberSession,
    names: tuple[bytes, bytes],
    order: Order,
    status: Status,
    filled: int,
    average: int,
    time: int,
) -> None:
    """Writes an order's fields and how much has filled. `names` are its book and symbol."""
    body = session.body
    book, symbol = names
    quantity = order.quantity
    price = order.price
    attribution = order.attribution
    _attribution(session, attribution)
    if attribution is None:
        body.text(tag.SYMBOL, symbol)
    else:
        naming = naming_of(order)
        # Without its type or its expiry, a contract's root symbol would name something else.
        if len(naming) and not session.allows_all(b"8", naming, _CONTRACT_TAGS):
            naming = b""
        write_names(session, b"8", naming, symbol)
        book = book if is_leg(order) else attribution.book_alias or book
    body.text(tag.SIDE, codes.SIDE[order.side])
    body.number(tag.ORDER_QTY, quantity)
    instructions = order.instructions
    kind = b"1" if price is None else b"2"
    if instructions is not None:
        kind = _stop_or_peg_type(instructions) or kind
    body.text(tag.ORD_TYPE, kind)
    if price is not None:
        body.price(tag.PRICE, price)
    time_in_force = order.time_in_force
    if time_in_force is not TimeInForce.ON_CLOSE or session.version is not Version.FIX42:
        body.text(tag.TIME_IN_FORCE, codes.TIME_IN_FORCE[time_in_force])
    if order.post_only and (instructions is None or instructions.dark is None):
        body.text(tag.EXEC_INST, b"6")
    if instructions is not None:
        _instructions(session, order, instructions)
    body.text(tag.LAST_MKT, book)
    over = status is Status.CANCELLED or status is Status.REJECTED or status is Status.EXPIRED
    body.number(tag.LEAVES_QTY, 0 if over else quantity - filled)
    body.number(tag.CUM_QTY, filled)
    body.price(tag.AVG_PX, average)
    body.time(tag.TRANSACT_TIME, time)
    if session.venue_tags:
        _venue_tags(session, order)


def describe_gateway_reject(
    session: MemberSession, gateway_reject: GatewayReject, time: int
) -> None:
    """Writes an order that never reached a book, as the member sent it."""
    body = session.body
    body.optional(tag.CL_ORD_ID, gateway_reject.cl_ord_id)
    body.text(tag.ORD_STATUS, codes.ORD_STATUS[Status.REJECTED])
    rejection_reason(session, gateway_reject.cause)
    _attribution(session, gateway_reject.attribution)
    attribution = gateway_reject.attribution
    naming = b"" if attribution is None else attribution.naming
    if len(naming) and not len(gateway_reject.symbol):
        body.text(tag.SYMBOL, codes.NO_SYMBOL)
    write_names(session, b"8", naming, gateway_reject.symbol or codes.NO_SYMBOL)
    body.text(tag.SIDE, gateway_reject.side)
    body.optional(tag.ORDER_QTY, gateway_reject.quantity)
    body.optional(tag.PRICE, gateway_reject.price)
    body.number(tag.LEAVES_QTY, 0)
    body.number(tag.CUM_QTY, 0)
    body.price(tag.AVG_PX, 0)
    body.time(tag.TRANSACT_TIME, time)
    body.text(tag.TEXT, gateway_reject.text.encode())


def _stop_or_peg_type(instructions: Instructions) -> bytes:
    if instructions.stop is not None:
        return b"4"
    return b"" if dark_instructions_of(instructions).peg is Peg.NONE else b"P"


def _instructions(session: MemberSession, order: Order, instructions: Instructions) -> None:
    body = session.body
    if instructions.stop is not None:
        body.price(tag.STOP_PX, instructions.stop)
    if instructions.display:
        body.number(tag.MAX_FLOOR, instructions.display)
    if instructions.expires:
        body.time(tag.EXPIRE_TIME, instructions.expires)
    elif order.time_in_force is TimeInForce.GTD:
        body.text(tag.EXPIRE_DATE, f"{date_of(instructions.last_day):%Y%m%d}".encode())
    prearranged = instructions.arranged_kind is TradeKind.PREARRANGED
    if session.version is not Version.FIX42 and not prearranged:
        body.optional(tag.CROSS_ID, instructions.cross_id)
    if session.venue_tags:
        body.optional(tag.PREARRANGED_ID, instructions.cross_id if prearranged else b"")
        body.optional(tag.SESSION_ONLY, b"Y" if instructions.session_only else b"")
        if instructions.counterparty:
            body.number(tag.COUNTERPARTY_MEMBER, instructions.counterparty)
        if instructions.arranged_kind is not None:
            body.optional(tag.CROSS_KIND, codes.CROSS_KIND.get(instructions.arranged_kind, b""))
        if instructions.bypass or instructions.arranged_kind is TradeKind.BYPASS_CROSS:
            body.text(tag.BYPASS, b"Y")
        body.optional(tag.SMART_LIMIT, b"Y" if instructions.smart else b"")
    if instructions.dark is not None:
        _dark_instructions(session, instructions.dark, order.post_only)


def _dark_instructions(session: MemberSession, dark: DarkInstructions, post_only: bool) -> None:
    body, peg = session.body, codes.PEG_INSTRUCTION.get(dark.peg, b"")
    body.optional(tag.EXEC_INST, (b"6 " + peg).strip() if post_only else peg)
    if dark.offset:
        body.price(tag.PEG_OFFSET_VALUE, dark.offset)
    sizes = {tag.MIN_QTY: dark.minimum}
    if session.venue_tags:
        body.optional(tag.PEG_TYPE, codes.PEG_TYPE.get(dark.peg, b""))
        body.optional(tag.INTENT_TYPE, codes.INTENT_TYPE.get(dark.intent, b""))
        if dark.min_spread:
            body.price(tag.MIN_SPREAD, dark.min_spread)
        sizes[tag.MIN_INTERACTION_SIZE] = dark.interaction
        sizes[tag.MIN_QUOTE_VOLUME] = dark.min_quote
        sizes[tag.PRIORITY_GROUP] = dark.group
    for number, size in sizes.items():
        if size:
            body.number(number, size)


def _attribution(session: MemberSession, attribution: Attribution | None) -> None:
    if attribution is None:
        return
    body = session.body
    write_own_tags(session, attribution.own_tags)
    if len(attribution.parties):
        body.raw(session.fitted(b"8", attribution.parties))
    body.optional(tag.ACCOUNT, attribution.account)
    if session.venue_tags:
        body.optional(tag.TRADING_ACCOUNT_TYPE, attribution.account_type)
        body.optional(tag.TRADER_ID, attribution.trader)
        body.optional(tag.INSIDER_MARK, attribution.insider)
        body.optional(tag.SHORT_MARKING_EXEMPT, b"0" if attribution.short_marking_exempt else b"")


def _venue_tags(session: MemberSession, order: Order) -> None:
    if order.anonymous:
        session.body.text(tag.ANONYMOUS, b"Y")
    if len(order.key):
        session.body.text(tag.SELF_TRADE_MODE, codes.SELF_TRADE_MODE[order.self_trade])
        session.body.text(tag.SELF_TRADE_KEY, order.key)


def rejection_reason(session: MemberSession, cause: Cause) -> None:
    reason = codes.ORD_REJ_REASON.get(cause, codes.OTHER)
    reason_code(session, tag.ORD_REJ_REASON, reason, codes.ORD_REJ_BROKER_OPTION)


def reason_code(session: MemberSession, number: int, code: bytes, fallback: bytes) -> None:
    is_known = session.dictionary.fields[number].allows(code)
    session.body.text(number, code if is_known else fallback)


def naming_of(order: Order) -> bytes:
    """The report of a strategy's leg is about another instrument than the order named."""
    return b"" if order.attribution is None or is_leg(order) else order.attribution.naming


def write_names(session: MemberSession, msg_type: bytes, naming: bytes, symbol: bytes) -> None:
    """Names an instrument as the member did, or else by its symbol."""
    if len(naming):
        session.body.raw(session.fitted(msg_type, naming))
    else:
        session.body.text(tag.SYMBOL, symbol)


def write_own_tags(session: MemberSession, own_tags: OwnTags) -> None:
    """The session's dictionary then puts each in its place, or drops it."""
    if session.returned_slots:
        for number, field in own_tags:
            if number in session.returned_tags:
                session.body.raw(field)
