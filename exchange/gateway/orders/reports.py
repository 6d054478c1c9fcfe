"""Writes ExecutionReports and OrderCancelRejects, and their drop copies."""

from typing import final

from exchange.fix import tag
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.orders import mass_quote_acks
from exchange.gateway.orders.report_fields import (
    describe,
    describe_refusal,
    reason_code,
    rejection_reason,
)
from exchange.gateway.orders.trade_capture_reports import Captures
from exchange.gateway.rejects import BusinessReason
from exchange.gateway.sessions.member_session import Client
from exchange.gateway.sessions.registry import Roster
from exchange.market.commands import Cancel, Order, Refusal, Replace
from exchange.market.enums import Cause, Change, RequestKind, Status, is_off_book, is_reported
from exchange.market.events import Declined, Event, Execution, Quoted, Tripped, exec_id, trade_id
from exchange.market.orders import conditions_of, is_leg
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.metrics import Meters
from exchange.state.venue_state import Ledger


@final
class Reports:
    def __init__(self, roster: Roster, catalog: Catalog, ledger: Ledger, meters: Meters) -> None:
        self.meters = meters
        self._roster = roster
        self._clients = roster.clients
        self._catalog = catalog
        self._ledger = ledger
        self._captures = Captures(ledger, catalog, roster)

    def execution(self, event: Execution, now: int) -> None:
        order = event.order
        conditions = order.conditions
        if not is_reported(event.change) or (conditions is not None and _is_routine_quote(event)):
            return
        off_book = conditions is not None and is_off_book(conditions.cross)
        self.meters.executions += 1
        if event.change is Change.REJECTED:
            self.meters.count_reject(event.cause, True)
        session = order.session
        owner = self._clients.get(session) if session else self._roster.dealer(order.member)
        if owner is not None:
            marks = order.marks
            request = event.request
            if type(request) is Cancel and len(request.route):
                owner.body.raw(request.route)
            elif marks is not None:
                owner.body.raw(marks.route)
            if off_book and owner.version is not Version.FIX42 and not _asked_as_order(event):
                self._captures.tell(owner, event, now)
            else:
                self._execution(owner, event, order, now)
        if off_book:
            self._captures.tell_counterparty(event, now)
            if not event.trade:
                return
        for copy in self._roster.drop_copies(order.member) if owner is None else owner.drop_copies:
            if event.change is not Change.REJECTED:
                if owner is not None:
                    copy.body.text(tag.ON_BEHALF_OF_COMP_ID, owner.comp_id.encode())
                if copy.version is not Version.FIX42:
                    copy.body.text(tag.COPY_MSG_INDICATOR, b"Y")
                if off_book and copy.version is not Version.FIX42:
                    self._captures.tell(copy, event, now)
                else:
                    self._execution(copy, event, order, now)

    def quoted(self, event: Quoted, now: int) -> None:
        mass_quote_acks.answer(self._clients[event.session], event, now)

    def tripped(self, event: Tripped, now: int) -> None:
        for session in event.sessions:
            mass_quote_acks.warn(self._clients[session], event, now)

    def declined(self, event: Declined, now: int) -> None:
        request = event.request
        client = self._clients[request.session]
        if type(request) is Refusal and request.is_order():
            self.meters.executions += 1
            self.meters.count_reject(event.cause, True)
            client.body.raw(b"" if request.marks is None else request.marks.route)
            client.body.number(tag.ORDER_ID, request.own_id)
            client.body.serial(tag.EXEC_ID, b"E", request.own_id, 1)
            if client.version is Version.FIX42:
                client.body.text(tag.EXEC_TRANS_TYPE, b"0")
            client.body.text(tag.EXEC_TYPE, codes.EXEC_TYPE[Change.REJECTED])
            describe_refusal(client, request, event.time)
            client.send(b"8", now)
        elif type(request) is Cancel and request.cause is Cause.WITHDRAWN:
            self._captures.declined(client, event, request, now)
        elif len(request.client_id):
            self._cancel_reject(client, event, request.client_id, request.previous_id, now)
        elif type(request) is Cancel and request.cause is Cause.MASS_CANCEL:
            # The member was told to expect it. The venue's other cancels need no answer.
            ticket = client.ticket(request.order_id)
            if ticket is not None and event.cause is Cause.PHASE:
                name = ticket.order.client_id
                self._cancel_reject(client, event, name, name, now)

    def stand_in_for(self, event: Event, now: int) -> None:
        """Its report could not be written. A BusinessMessageReject shares none of that code."""
        if type(event) is Execution:
            session, own_id, kind = event.order.session, event.order.client_id, b"D"
            what = f"the order is {event.status.name.lower()}, with {event.filled} filled"
        elif type(event) is Declined and len(event.request.client_id):
            session, own_id, what = event.request.session, event.request.client_id, event.text
            kind = _msg_type_of(event.request)
        elif type(event) is Quoted:
            session, own_id, kind = event.session, event.quote_id, b"i"
            what = f"{event.accepted} entries were accepted"
        else:
            return
        if session in self._clients:
            text = f"internal error: a report could not be written; {what}"
            _business_reject(self._clients[session], kind, own_id, text, now)

    def _execution(self, client: Client, event: Execution, order: Order, now: int) -> None:
        body = client.body
        change = event.change
        status = event.status
        self._identify(client, event, order)
        request = event.request
        if request is not None and len(request.client_id):
            body.text(tag.CL_ORD_ID, request.client_id)
            body.text(tag.ORIG_CL_ORD_ID, event.previous_id or order.client_id)
        else:
            body.optional(tag.CL_ORD_ID, order.client_id)
        old = client.version is Version.FIX42
        replaced = old and change is Change.REPLACED and status is Status.NEW
        body.text(tag.ORD_STATUS, codes.EXEC_TYPE[change] if replaced else codes.ORD_STATUS[status])
        describe(
            client,
            self._catalog.names(order.listing),
            order,
            status,
            event.filled,
            event.average_price,
            event.time,
        )
        if event.trade:
            self._fill(client, event)
        if change is not Change.NEW and change is not Change.FILL:
            if change is Change.REJECTED:
                rejection_reason(client, event.cause)
            elif change is Change.RESTATED:
                body.text(tag.EXEC_RESTATEMENT_REASON, codes.RESTATEMENT_REASON[event.cause])
            elif event.amends:
                body.text(tag.EXEC_REF_ID, exec_id(order, event.amends).encode())
            body.optional(tag.TEXT, event.text.encode())
        client.send(b"8", now)

    def _identify(self, client: Client, event: Execution, order: Order) -> None:
        body = client.body
        change = event.change
        if is_leg(order):
            body.number(tag.ORDER_ID, order.order_id)
            body.text(tag.EXEC_ID, exec_id(order, event.number).encode())
            body.text(tag.MULTI_LEG_REPORTING_TYPE, b"2")
        elif len(order.client_id):
            body.number(tag.ORDER_ID, order.order_id)
            body.serial(tag.EXEC_ID, b"E", order.order_id, event.number)
        else:  # the dealer has no order, so the trade's id stands in
            body.text(tag.ORDER_ID, trade_id(event.listing, event.trade).encode())
            body.text(tag.EXEC_ID, exec_id(order, event.number).encode())
        if client.version is Version.FIX42:
            body.text(tag.EXEC_TRANS_TYPE, codes.EXEC_TRANS_TYPE.get(change, b"0"))
            if event.trade:
                body.text(tag.EXEC_TYPE, b"2" if event.status is Status.FILLED else b"1")
                return
        body.text(tag.EXEC_TYPE, codes.EXEC_TYPE[change])

    def _fill(self, client: Client, event: Execution) -> None:
        body = client.body
        body.number(tag.LAST_QTY, event.last_quantity)
        body.price(tag.LAST_PX, event.last_price)
        if self._catalog.strategies and event.listing in self._catalog.strategies:
            body.text(tag.MULTI_LEG_REPORTING_TYPE, b"3")
        if client.version is not Version.FIX42:
            body.text(tag.SECONDARY_EXEC_ID, trade_id(event.listing, event.trade).encode())
            if event.passive is not None:
                body.text(tag.LAST_LIQUIDITY_IND, b"1" if event.passive else b"2")

    def _cancel_reject(
        self, client: Client, event: Declined, client_id: bytes, previous_id: bytes, now: int
    ) -> None:
        self.meters.count_reject(event.cause, False)
        request = event.request
        order_id = request.own_id if type(request) is Refusal else request.order_id
        status = event.status or self._ledger.blotter.status(client.account, order_id)
        replacing = type(request) is Replace or (
            type(request) is Refusal and request.kind is RequestKind.REPLACE
        )
        body = client.body
        if isinstance(request, Cancel):
            body.raw(request.route)
        elif request.marks is not None:
            body.raw(request.marks.route)
        body.text(tag.ORDER_ID, b"%d" % order_id if order_id else codes.NO_ORDER)
        body.text(tag.CL_ORD_ID, client_id)
        body.optional(tag.ORIG_CL_ORD_ID, previous_id)
        body.text(tag.ORD_STATUS, codes.ORD_STATUS[status or Status.REJECTED])
        body.time(tag.TRANSACT_TIME, event.time)
        body.text(tag.CXL_REJ_RESPONSE_TO, b"2" if replacing else b"1")
        reason = codes.CXL_REJ_REASON.get(event.cause, codes.OTHER)
        reason_code(client, tag.CXL_REJ_REASON, reason, codes.CXL_REJ_BROKER_OPTION)
        body.text(tag.TEXT, event.text.encode())
        client.send(b"9", now)


def _msg_type_of(request: Cancel | Replace | Refusal) -> bytes:
    if type(request) is Refusal:
        return b"D" if request.is_order() else b"F" if request.kind is RequestKind.CANCEL else b"G"
    return b"F" if type(request) is Cancel else b"G"


def _business_reject(client: Client, msg_type: bytes, own_id: bytes, text: str, now: int) -> None:
    client.body.text(tag.REF_MSG_TYPE, msg_type)
    client.body.optional(tag.BUSINESS_REJECT_REF_ID, own_id)
    client.body.text(tag.BUSINESS_REJECT_REASON, BusinessReason.OTHER.value)
    client.body.text(tag.TEXT, text.encode())
    client.send(b"j", now)


def _asked_as_order(event: Execution) -> bool:
    """An OrderCancelRequest expects an ExecutionReport, even for a trade report."""
    request = event.request
    return type(request) is Cancel and request.cause is Cause.REQUESTED


def _is_routine_quote(event: Execution) -> bool:
    """An acknowledgement has said all that there is to say."""
    if event.cause is Cause.REQUOTE or event.cause is Cause.QUOTE_PROTECTION:
        return True
    return event.change is Change.NEW and len(conditions_of(event.order).quote_id) > 0
