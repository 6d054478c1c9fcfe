"""Turns a cancel or a replace into a command, once it has found the order that it names."""

from typing import Final, final

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.gateway import instruments
from exchange.gateway.orders import decode, decode_attribution, decode_dark, decode_instructions
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.orders.lookup import named_order, unknown_order
from exchange.gateway.orders.pretrade import (
    check_order_risk,
    check_reachable,
    gtc_days_for,
)
from exchange.gateway.orders.refused_fields import check_fields
from exchange.gateway.orders.required_marks import check_client, check_same_client
from exchange.gateway.orders.supported import check_offered, check_supported
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import Cancel, Order, Replace
from exchange.market.enums import (
    NO_LONGER_OPEN,
    Cause,
    Intent,
    Side,
    TimeInForce,
)
from exchange.market.orders import (
    dark_instructions_of,
    instructions_of,
    is_for_auction,
    is_immediate,
    replaced,
)
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.state.venue_state import VenueState

_SALES: Final = (Side.SELL, Side.SELL_SHORT, Side.SELL_SHORT_EXEMPT)


@final
class CancelReplace:
    """Each method raises OrderRejected if the gateway must reject the request."""

    def __init__(self, state: VenueState, catalog: Catalog, gtc_days: int) -> None:
        self._state = state
        self._catalog = catalog
        self._gtc_days = gtc_days

    def cancel(self, session: MemberSession, message: Message, cl_ord_id: bytes) -> Cancel:
        order = self._target(session, message)
        if (decode.side(message) is Side.BUY) != (order.side is Side.BUY):
            raise _mismatch(session, message, tag.SIDE)
        return Cancel(
            order.listing,
            order.order_id,
            session.comp_id,
            cl_ord_id,
            message.get(tag.ORIG_CL_ORD_ID),
            Cause.REQUESTED,
            message.return_route(),
            decode_attribution.own_tags(session, message),
        )

    def replace(self, session: MemberSession, message: Message, cl_ord_id: bytes) -> Replace:
        order = self._target(session, message)
        check_fields(self._state, session, message, message)
        _check_same_order(session, message, order)
        self._check_same_book(session, message, order)
        time_in_force = decode.time_in_force(message)
        if time_in_force is None and (message.has(tag.EXPIRE_DATE) or message.has(tag.EXPIRE_TIME)):
            time_in_force = order.time_in_force
        instrument = self._catalog.by_key[order.listing]
        today = self._state.day
        expiry = decode_instructions.expiry(
            message,
            time_in_force or TimeInForce.DAY,
            today,
            gtc_days_for(instrument, self._gtc_days),
        )
        old = dark_instructions_of(instructions_of(order))
        may_be_dark = not instrument.is_lit
        request = Replace(
            order.listing,
            order.order_id,
            session.comp_id,
            cl_ord_id,
            message.get(tag.ORIG_CL_ORD_ID),
            decode.quantity(message),
            decode.price(message),
            decode.post_only(message),
            decode_instructions.stop(message),
            decode.key(message) or None,
            decode.self_trade(message),
            decode_attribution.read(session, message, order.attribution),
            decode_instructions.display(message),
            decode_instructions.protection(message),
            time_in_force,
            *expiry,
            decode_dark.read(message, old)
            if may_be_dark or decode_dark.is_mentioned(message)
            else None,
            decode_dark.unstated(message) if may_be_dark else (),
            decode_instructions.session_only(message),
            False,
            None if order.side is Side.BUY else decode.side(message),
        )
        if (
            instrument.contract is None
            and (time_in_force or order.time_in_force) is not order.time_in_force
        ):
            if is_for_auction(order) or is_for_auction(replaced(order, request)):
                raise _mismatch(session, message, tag.TIME_IN_FORCE)
        if (old.intent is Intent.NONE) != ((request.dark or old).intent is Intent.NONE):
            raise _mismatch(session, message, tag.INTENT_TYPE)
        new = replaced(order, request)
        check_supported(new, instrument.rules)
        if instrument.withheld:
            check_offered(new, instrument.withheld, order)
        if session.client_ids:
            check_same_client(order.attribution, new.attribution)
            check_client(session, new.attribution)
        decode_attribution.check_size(request.attribution)
        check_order_risk(self._state, session, instrument, request.quantity, request.price)
        return request

    def _target(self, session: MemberSession, message: Message) -> Order:
        """The order that a cancel or replace names, as far as the gateway knows it."""
        order_id = named_order(self._state, session, message, tag.ORIG_CL_ORD_ID)
        gateway_order = session.gateway_order(order_id)
        if gateway_order is None:
            if self._state.final_status(order_id) is not None:
                raise OrderRejected(Cause.TOO_LATE, NO_LONGER_OPEN)
            decode.check_length(message.get(tag.ORIG_CL_ORD_ID), "OrigClOrdID (41)")
            text = unknown_order(session, message, tag.ORIG_CL_ORD_ID)
            raise OrderRejected(Cause.UNKNOWN_ORDER, text)
        instrument = self._catalog.by_key.get(gateway_order.order.listing)
        if instrument is None:
            raise OrderRejected(Cause.TOO_LATE, "too late: the symbol is no longer listed")
        check_reachable(self._state, instrument.key)
        order = gateway_order.order
        naming = b"" if order.attribution is None else order.attribution.naming
        if problem := instruments.other_than_order(self._catalog, message, instrument, naming):
            raise OrderRejected(Cause.UNSUPPORTED, problem)
        if message.has(tag.EX_DESTINATION):
            if not self._may_be_on(message.get(tag.EX_DESTINATION), instrument):
                raise _mismatch(session, message, tag.EX_DESTINATION)
        # A client that has had no answer yet may send any OrderID, but not another order's.
        if message.has(tag.ORDER_ID) and message.count(tag.ORDER_ID) != order_id:
            if session.gateway_order(message.count(tag.ORDER_ID)) is not None:
                raise _mismatch(session, message, tag.ORDER_ID)
        return order

    def _check_same_book(self, session: MemberSession, message: Message, order: Order) -> None:
        """A replace cannot move an order. But SecurityExchange may be just its home market."""
        number = instruments.book_tag(self._catalog, message)
        instrument = self._catalog.by_key[order.listing]
        if number != tag.EX_DESTINATION and not self._may_be_on(message.get(number), instrument):
            home = self._catalog.by_symbol[instrument.symbol][0]
            if self._catalog.books[message.get(number)] != home.book:
                raise _mismatch(session, message, number)

    def _may_be_on(self, book_name: bytes, instrument: Instrument) -> bool:
        book = self._catalog.books.get(book_name, b"")
        return book == instrument.book or self._catalog.routes(book, instrument)


def _check_same_order(session: MemberSession, message: Message, order: Order) -> None:
    side = decode.side(message)
    if side is not order.side and not (side in _SALES and order.side in _SALES):
        raise _mismatch(session, message, tag.SIDE)
    time_in_force = decode.time_in_force(message) or order.time_in_force
    if time_in_force is not order.time_in_force:
        becomes_immediate = time_in_force is TimeInForce.IOC or time_in_force is TimeInForce.FOK
        if is_immediate(order) or becomes_immediate:
            raise _mismatch(session, message, tag.TIME_IN_FORCE)
    for number in (tag.ANONYMOUS, tag.PRE_TRADE_ANONYMITY):
        if message.has(number) and decode.anonymous(message) != order.anonymous:
            raise _mismatch(session, message, number)
    if (
        message.has(tag.SMART_LIMIT)
        and message.flag(tag.SMART_LIMIT) != instructions_of(order).smart
    ):
        raise _mismatch(session, message, tag.SMART_LIMIT)
    if message.flag(tag.BYPASS):
        raise decode.unsupported("Bypass (6791)", b"Y", "a replace cannot bypass")


def _mismatch(session: MemberSession, message: Message, number: int) -> OrderRejected:
    field = f"{session.dictionary.label(number)} is {shown(message.get(number))!r}"
    return OrderRejected(Cause.UNSUPPORTED, f"{field}; it must be the same as on the order")
