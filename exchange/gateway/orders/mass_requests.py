"""Mass cancel and mass status, each over the asking session's own open orders."""

from collections.abc import Iterator
from typing import Final, final

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.fix.version import Version
from exchange.gateway import codes, instruments
from exchange.gateway.instruments import NotListed
from exchange.gateway.orders import decode
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.orders.lookup import look_up
from exchange.gateway.orders.mass_canceller import MassCanceller
from exchange.gateway.orders.pretrade import check_cl_ord_id
from exchange.gateway.orders.status import OrderStatus, nothing_found
from exchange.gateway.rejects import BusinessReason, reject, rejects_long_id
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.entries import MassCancel
from exchange.market.commands import Order
from exchange.market.enums import Cause, Side
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.sequencer import Sequencer
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState

_ONE_SECURITY: Final = b"1"
_ALL_ORDERS: Final = b"7"
_REJECTED: Final = b"0"
_REJECT_CODES: Final = {Cause.UNSUPPORTED: b"0", Cause.UNKNOWN_SYMBOL: b"1"}


@final
class MassRequests:
    def __init__(
        self,
        state: VenueState,
        catalog: Catalog,
        sequencer: Sequencer,
        status: OrderStatus,
        canceller: MassCanceller,
    ) -> None:
        self._state = state
        self._catalog = catalog
        self._sequencer = sequencer
        self._status = status
        self._canceller = canceller

    def cancel(self, session: MemberSession, message: Message, now: int) -> None:
        cl_ord_id = message.get(tag.CL_ORD_ID)
        earlier = session.order_id_of(cl_ord_id)
        if earlier is not None and message.flag(tag.POSS_RESEND):
            return
        own_id = 0
        try:
            check_cl_ord_id(cl_ord_id, earlier)
            own_id = self._state.next_order_id()
            self._state.record(MassCancel(session.comp_id, cl_ord_id, own_id))
            gateway_orders = self._orders_in_scope(session, message, tag.MASS_CANCEL_REQUEST_TYPE)
        except OrderRejected as error:
            self._begin_report(session, message, own_id, _REJECTED, now)
            code = _REJECT_CODES.get(error.cause, codes.OTHER)
            session.body.text(tag.MASS_CANCEL_REJECT_REASON, code)
            session.body.text(tag.TEXT, error.text.encode())
            session.send(b"r", now)
            return
        self._begin_report(session, message, own_id, message.get(tag.MASS_CANCEL_REQUEST_TYPE), now)
        session.body.number(tag.TOTAL_AFFECTED_ORDERS, len(gateway_orders))
        session.send(b"r", now)
        self._canceller.cancel(session.ledger, gateway_orders, Cause.MASS_CANCEL, now)
        if self._canceller.busy:
            session.pending_reply = self._canceller.wait_for(session, gateway_orders)

    def status(self, session: MemberSession, message: Message, now: int) -> None:
        if rejects_long_id(session, message, tag.MASS_STATUS_REQ_ID, now):
            return
        try:
            gateway_orders = self._orders_in_scope(session, message, tag.MASS_STATUS_REQ_TYPE)
        except OrderRejected as error:
            unknown = error.cause is Cause.UNKNOWN_SYMBOL
            reason = BusinessReason.UNKNOWN_SECURITY if unknown else BusinessReason.OTHER
            reject(session, message, reason, error.text, now)
            return
        if gateway_orders:
            session.pending_reply = self._report_each(session, message, gateway_orders)
        else:
            _number_report(session, message, 0, True)
            self._status.report(session, nothing_found(session, message, "no open orders"), now)

    def _report_each(
        self, session: MemberSession, message: Message, gateway_orders: list[GatewayOrder]
    ) -> Iterator[bool]:
        for gateway_order in gateway_orders:
            is_last = gateway_order is gateway_orders[-1]
            _number_report(session, message, len(gateway_orders), is_last)
            # A rollback replaces the blotter's orders, and one that has ended is no longer there.
            current = look_up(self._state, session, gateway_order.order.order_id)
            self._status.report(session, current or gateway_order, self._sequencer.now)
            yield True

    def _orders_in_scope(
        self, session: MemberSession, message: Message, scope_tag: int
    ) -> list[GatewayOrder]:
        scope = message.get(scope_tag)
        orders = session.ledger.open_orders()
        if scope == _ONE_SECURITY:
            keys = self._listings(message)
            orders = [each for each in orders if each.order.listing in keys]
        elif scope != _ALL_ORDERS:
            text = f"{session.dictionary.label(scope_tag)} is {shown(scope)}; "
            raise OrderRejected(Cause.UNSUPPORTED, text + "it must be 1 (a security) or 7 (all)")
        if message.has(tag.SIDE):
            buying = decode.side(message) is Side.BUY
            orders = [each for each in orders if (each.order.side is Side.BUY) == buying]
        if account := message.get(tag.ACCOUNT):
            orders = [each for each in orders if _account(each.order) == account]
        return orders

    def _listings(self, message: Message) -> set[str]:
        try:
            if message.has(tag.SECURITY_EXCHANGE):
                return {instruments.for_query(self._catalog, message).key}
            return {instrument.key for instrument in instruments.resolve(self._catalog, message)}
        except NotListed as error:
            raise OrderRejected(Cause.UNKNOWN_SYMBOL, str(error)) from error

    def _begin_report(
        self, session: MemberSession, message: Message, own_id: int, response: bytes, now: int
    ) -> None:
        body = session.body
        name = b"%d" % own_id if own_id else codes.NO_ORDER
        body.raw(message.return_route())
        body.text(tag.CL_ORD_ID, message.get(tag.CL_ORD_ID))
        body.text(tag.ORDER_ID, name)
        if session.version is Version.FIX50SP2:
            body.text(tag.MASS_ACTION_REPORT_ID, name)
        body.text(tag.MASS_CANCEL_REQUEST_TYPE, message.get(tag.MASS_CANCEL_REQUEST_TYPE))
        body.text(tag.MASS_CANCEL_RESPONSE, response)
        if response != _ALL_ORDERS:
            body.raw(session.fitted(b"r", instruments.as_sent(message)))
        body.optional(tag.SIDE, message.get(tag.SIDE))
        body.time(tag.TRANSACT_TIME, self._sequencer.time(now))


def _number_report(session: MemberSession, request: Message, total: int, last: bool) -> None:
    body = session.body
    body.raw(request.return_route())
    body.text(tag.MASS_STATUS_REQ_ID, request.get(tag.MASS_STATUS_REQ_ID))
    body.number(tag.TOT_NUM_REPORTS, total)
    body.text(tag.LAST_RPT_REQUESTED, b"Y" if last else b"N")


def _account(order: Order) -> bytes:
    return b"" if order.attribution is None else order.attribution.account
