"""Mass cancel and mass status, each over the asking session's own open orders."""

from collections.abc import Iterator
from typing import Final, final

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.orders import decode
from exchange.gateway.orders.decode import Unacceptable
from exchange.gateway.orders.mass_canceller import Sweeper
from exchange.gateway.orders.pretrade import check_client_id
from exchange.gateway.orders.status import OrderStatus, nothing_found
from exchange.gateway.rejects import BusinessReason, reject, rejects_long_id
from exchange.gateway.sessions.member_session import Client
from exchange.journal.entries import MassCancel
from exchange.market.commands import Order
from exchange.market.enums import Cause, Side
from exchange.sequencer.catalog import Catalog, NotListed
from exchange.sequencer.sequencer import Floor
from exchange.state.session_ledger import Ticket
from exchange.state.venue_state import Ledger

_ONE_SECURITY: Final = b"1"
_ALL_ORDERS: Final = b"7"
_REFUSED: Final = b"0"
_REFUSAL_CODES: Final = {Cause.UNSUPPORTED: b"0", Cause.UNKNOWN_SYMBOL: b"1"}


@final
class MassRequests:
    def __init__(
        self, ledger: Ledger, catalog: Catalog, floor: Floor, status: OrderStatus, sweeper: Sweeper
    ) -> None:
        self._ledger = ledger
        self._catalog = catalog
        self._floor = floor
        self._status = status
        self._sweeper = sweeper

    def cancel(self, client: Client, message: Message, now: int) -> None:
        client_id = message.get(tag.CL_ORD_ID)
        earlier = client.order_id_of(client_id)
        if earlier is not None and message.flag(tag.POSS_RESEND):
            return
        own_id = 0
        try:
            check_client_id(client_id, earlier)
            own_id = self._ledger.next_order_id()
            self._ledger.record(MassCancel(client.comp_id, client_id, own_id))
            tickets = self._chosen(client, message, tag.MASS_CANCEL_REQUEST_TYPE)
        except Unacceptable as error:
            self._begin_report(client, message, own_id, _REFUSED, now)
            code = _REFUSAL_CODES.get(error.cause, codes.OTHER)
            client.body.text(tag.MASS_CANCEL_REJECT_REASON, code)
            client.body.text(tag.TEXT, error.text.encode())
            client.send(b"r", now)
            return
        self._begin_report(client, message, own_id, message.get(tag.MASS_CANCEL_REQUEST_TYPE), now)
        client.body.number(tag.TOTAL_AFFECTED_ORDERS, len(tickets))
        client.send(b"r", now)
        self._sweeper.cancel(client.account, tickets, Cause.MASS_CANCEL, now)
        if self._sweeper.busy:
            client.chore = self._sweeper.finishing(client, tickets)

    def status(self, client: Client, message: Message, now: int) -> None:
        if rejects_long_id(client, message, tag.MASS_STATUS_REQ_ID, now):
            return
        try:
            tickets = self._chosen(client, message, tag.MASS_STATUS_REQ_TYPE)
        except Unacceptable as error:
            unknown = error.cause is Cause.UNKNOWN_SYMBOL
            reason = BusinessReason.UNKNOWN_SECURITY if unknown else BusinessReason.OTHER
            reject(client, message, reason, error.text, now)
            return
        if tickets:
            client.chore = self._report_each(client, message, tickets)
        else:
            _number_report(client, message, 0, True)
            self._status.report(client, nothing_found(client, message, "no open orders"), now)

    def _report_each(
        self, client: Client, message: Message, tickets: list[Ticket]
    ) -> Iterator[bool]:
        for ticket in tickets:
            _number_report(client, message, len(tickets), ticket is tickets[-1])
            # A rollback replaces the tickets, and an order that has ended has none.
            current = self._status.look_up(client, ticket.order.order_id)
            self._status.report(client, current or ticket, self._floor.now)
            yield True

    def _chosen(self, client: Client, message: Message, scope_tag: int) -> list[Ticket]:
        scope = message.get(scope_tag)
        tickets = client.account.open_tickets()
        if scope == _ONE_SECURITY:
            keys = self._listings(message)
            tickets = [ticket for ticket in tickets if ticket.order.listing in keys]
        elif scope != _ALL_ORDERS:
            text = f"{client.dictionary.label(scope_tag)} is {shown(scope)}; "
            raise Unacceptable(Cause.UNSUPPORTED, text + "it must be 1 (a security) or 7 (all)")
        if message.has(tag.SIDE):
            buying = decode.side(message) is Side.BUY
            tickets = [ticket for ticket in tickets if (ticket.order.side is Side.BUY) == buying]
        if account := message.get(tag.ACCOUNT):
            tickets = [ticket for ticket in tickets if _account(ticket.order) == account]
        return tickets

    def _listings(self, message: Message) -> set[str]:
        symbol, book = message.get(tag.SYMBOL), message.get(tag.SECURITY_EXCHANGE)
        try:
            named = self._catalog.find(symbol, book, "SecurityExchange (207)")
        except NotListed as error:
            raise Unacceptable(Cause.UNKNOWN_SYMBOL, str(error)) from error
        return {named.key} if book else {listed.key for listed in self._catalog.by_symbol[symbol]}

    def _begin_report(
        self, client: Client, message: Message, own_id: int, response: bytes, now: int
    ) -> None:
        body = client.body
        name = b"%d" % own_id if own_id else codes.NO_ORDER
        body.raw(message.return_route())
        body.text(tag.CL_ORD_ID, message.get(tag.CL_ORD_ID))
        body.text(tag.ORDER_ID, name)
        if client.version is Version.FIX50SP2:
            body.text(tag.MASS_ACTION_REPORT_ID, name)
        body.text(tag.MASS_CANCEL_REQUEST_TYPE, message.get(tag.MASS_CANCEL_REQUEST_TYPE))
        body.text(tag.MASS_CANCEL_RESPONSE, response)
        if response != _ALL_ORDERS:
            body.optional(tag.SYMBOL, message.get(tag.SYMBOL))
        body.optional(tag.SIDE, message.get(tag.SIDE))
        body.time(tag.TRANSACT_TIME, self._floor.time(now))


def _number_report(client: Client, request: Message, total: int, last: bool) -> None:
    body = client.body
    body.raw(request.return_route())
    body.text(tag.MASS_STATUS_REQ_ID, request.get(tag.MASS_STATUS_REQ_ID))
    body.number(tag.TOT_NUM_REPORTS, total)
    body.text(tag.LAST_RPT_REQUESTED, b"Y" if last else b"N")


def _account(order: Order) -> bytes:
    return b"" if order.marks is None else order.marks.account
