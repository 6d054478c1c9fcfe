"""Answers questions about an order's status."""

from typing import final

import structlog

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.orders.lookup import named_order, unknown_order
from exchange.gateway.orders.report_fields import describe, describe_refusal
from exchange.gateway.rejects import BusinessReason, reject, rejects_long_id
from exchange.gateway.sessions.member_session import Client
from exchange.journal.errors import DataError
from exchange.market.commands import Refusal
from exchange.market.enums import Cause, RequestKind, Status
from exchange.market.events import Execution
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.sequencer import Floor
from exchange.state.history import last_word
from exchange.state.session_ledger import Ticket
from exchange.state.venue_state import Ledger

log = structlog.get_logger()


@final
class OrderStatus:
    def __init__(self, ledger: Ledger, catalog: Catalog, floor: Floor) -> None:
        self._ledger = ledger
        self._catalog = catalog
        self._floor = floor

    def request(self, client: Client, message: Message, now: int) -> None:
        for number in (tag.CL_ORD_ID, tag.ORD_STATUS_REQ_ID):
            if rejects_long_id(client, message, number, now):
                return
        order_id = named_order(self._ledger, client, message, tag.CL_ORD_ID)
        try:
            known = self.look_up(client, order_id)
        except DataError as error:
            log.error("order status failed", comp_id=client.comp_id, reason=str(error))
            text = "the order's record cannot be read; see the venue's log"
            reject(client, message, BusinessReason.UNAVAILABLE, text, now)
            return
        client.body.raw(message.return_route())
        client.body.optional(tag.ORD_STATUS_REQ_ID, message.get(tag.ORD_STATUS_REQ_ID))
        text = unknown_order(client, message, tag.CL_ORD_ID)
        self.report(client, known or nothing_found(client, message, text), now)

    def look_up(self, client: Client, order_id: int) -> Ticket | Refusal | None:
        """`order_id` must be known to be this session's."""
        ticket = client.ticket(order_id)
        if ticket is not None and ticket.is_open():
            return ticket
        ending = last_word(self._ledger, order_id)
        if not isinstance(ending, Execution):
            return ending
        ticket = Ticket(ending.order)
        ticket.follow(ending)
        return ticket

    def report(self, client: Client, known: Ticket | Refusal, now: int) -> None:
        """Sends a status report, after whatever is already in the client's `body`."""
        body = client.body
        time = self._floor.time(now)
        if isinstance(known, Ticket):
            order, status = known.order, known.status
            _identify(client, order.order_id, status)
            body.text(tag.CL_ORD_ID, order.client_id)
            body.text(tag.ORD_STATUS, codes.ORD_STATUS[status])
            names = self._catalog.names(order.listing)
            describe(client, names, order, status, known.filled, known.average_price, time)
        else:
            _identify(client, known.own_id, Status.REJECTED)
            describe_refusal(client, known, time)
        client.send(b"8", now)


def nothing_found(client: Client, request: Message, text: str) -> Refusal:
    """What a status report describes when there is no order."""
    return Refusal(
        "",
        0,
        client.comp_id,
        request.get(tag.CL_ORD_ID),
        RequestKind.ORDER,
        Cause.UNKNOWN_ORDER,
        text,
        symbol=request.get(tag.SYMBOL),
        side=request.get(tag.SIDE) or b"7",  # undisclosed
    )


def _identify(client: Client, order_id: int, status: Status) -> None:
    body = client.body
    body.text(tag.ORDER_ID, b"%d" % order_id if order_id else codes.NO_ORDER)
    body.text(tag.EXEC_ID, b"0")  # as the standard has it for a status
    if client.version is Version.FIX42:
        body.text(tag.EXEC_TRANS_TYPE, b"3")
        body.text(tag.EXEC_TYPE, codes.ORD_STATUS[status])
    else:
        body.text(tag.EXEC_TYPE, b"I")
