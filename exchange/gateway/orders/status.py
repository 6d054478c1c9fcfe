"""Answers questions about an order's status."""

from typing import final

import structlog

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.orders.interim_status import interim_status, ord_status
from exchange.gateway.orders.lookup import look_up, named_order, unknown_order
from exchange.gateway.orders.report_fields import describe, describe_gateway_reject
from exchange.gateway.rejects import BusinessReason, reject, rejects_long_id
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.errors import DataError
from exchange.market.commands import GatewayReject
from exchange.market.enums import Cause, RequestKind, Status
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.sequencer import Sequencer
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState

log = structlog.get_logger()


@final
class OrderStatus:
    def __init__(self, state: VenueState, catalog: Catalog, sequencer: Sequencer) -> None:
        self._state = state
        self._catalog = catalog
        self._sequencer = sequencer

    def request(self, session: MemberSession, message: Message, now: int) -> None:
        for number in (tag.CL_ORD_ID, tag.ORD_STATUS_REQ_ID):
            if rejects_long_id(session, message, number, now):
                return
        order_id = named_order(self._state, session, message, tag.CL_ORD_ID)
        try:
            known = look_up(self._state, session, order_id)
        except DataError as error:
            log.error("order status failed", comp_id=session.comp_id, reason=str(error))
            text = "the order's record cannot be read; see the venue's log"
            reject(session, message, BusinessReason.UNAVAILABLE, text, now)
            return
        session.body.raw(message.return_route())
        session.body.optional(tag.ORD_STATUS_REQ_ID, message.get(tag.ORD_STATUS_REQ_ID))
        asked_by = message.get(tag.CL_ORD_ID)
        if isinstance(known, GatewayOrder) and asked_by != known.order.cl_ord_id:
            session.body.optional(tag.ORIG_CL_ORD_ID, asked_by)  # ties the answer to the request
        text = unknown_order(session, message, tag.CL_ORD_ID)
        self.report(session, known or nothing_found(session, message, text), now)

    def report(self, session: MemberSession, known: GatewayOrder | GatewayReject, now: int) -> None:
        """Sends a status report, after whatever is already in the session's `body`."""
        body = session.body
        time = self._sequencer.time(now)
        if isinstance(known, GatewayOrder):
            order, status = known.order, known.status
            interim = interim_status(self._state, session, order.order_id, status)
            code = ord_status(session, status, interim)
            _identify(session, order.order_id, code)
            body.text(tag.CL_ORD_ID, order.cl_ord_id)
            body.text(tag.ORD_STATUS, code)
            names = self._catalog.names(order.listing)
            describe(session, names, order, status, known.filled, known.average_price, time)
        else:
            _identify(session, known.own_id, codes.ORD_STATUS[Status.REJECTED])
            describe_gateway_reject(session, known, time)
        session.send(b"8", now)


def nothing_found(session: MemberSession, request: Message, text: str) -> GatewayReject:
    """Builds the reject that a status report describes when there is no such order."""
    return GatewayReject(
        "",
        0,
        session.comp_id,
        request.get(tag.CL_ORD_ID),
        RequestKind.ORDER,
        Cause.UNKNOWN_ORDER,
        text,
        symbol=request.get(tag.SYMBOL),
        side=request.get(tag.SIDE) or b"7",  # undisclosed
    )


def _identify(session: MemberSession, order_id: int, status: bytes) -> None:
    body = session.body
    body.text(tag.ORDER_ID, b"%d" % order_id if order_id else codes.NO_ORDER)
    body.text(tag.EXEC_ID, b"0")  # as the standard has it for a status
    if session.version is Version.FIX42:
        body.text(tag.EXEC_TRANS_TYPE, b"3")
        body.text(tag.EXEC_TYPE, status)
        body.raw(codes.NO_FILL)
    else:
        body.text(tag.EXEC_TYPE, b"I")
