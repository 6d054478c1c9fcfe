"""Writes ExecutionReports and OrderCancelRejects, and their drop copies."""

from typing import final

import structlog

from exchange.fix import tag
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.orders import mass_quote_acks
from exchange.gateway.orders.interim_status import (
    InterimStatus,
    interim_status,
    interim_status_after,
    ord_status,
)
from exchange.gateway.orders.lookup import look_up
from exchange.gateway.orders.report_fields import (
    begin_copy,
    describe,
    describe_gateway_reject,
    reason_code,
    rejection_reason,
    write_own_tags,
)
from exchange.gateway.orders.trade_capture_reports import TradeCaptureReports
from exchange.gateway.rejects import BusinessReason
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.journal.errors import DataError
from exchange.market.commands import Cancel, GatewayReject, Order, Replace
from exchange.market.enums import Cause, ExecType, RequestKind, Status, is_off_book, is_reported
from exchange.market.events import (
    Event,
    Execution,
    MassQuoteAck,
    QuoteProtectionTriggered,
    RequestRejected,
    exec_id,
    trade_id,
)
from exchange.market.orders import instructions_of, is_leg
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.metrics import Metrics
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState

log = structlog.get_logger()


@final
class Reports:
    def __init__(
        self, registry: SessionRegistry, catalog: Catalog, state: VenueState, metrics: Metrics
    ) -> None:
        self.metrics = metrics
        self._registry = registry
        self._sessions = registry.sessions
        self._catalog = catalog
        self._state = state
        self._captures = TradeCaptureReports(state, catalog, registry)

    def execution(self, event: Execution, now: int) -> None:
        order = event.order
        instructions = order.instructions
        if not is_reported(event.exec_type) or (
            instructions is not None and _is_routine_quote(event)
        ):
            return
        off_book = instructions is not None and is_off_book(instructions.arranged_kind)
        self.metrics.executions += 1
        if event.exec_type is ExecType.REJECTED:
            self.metrics.count_reject(event.cause, True)
        comp_id = order.session
        owner = self._sessions.get(comp_id) if comp_id else self._registry.dealer(order.member)
        interim: InterimStatus | None = None
        if owner is not None:
            attribution = order.attribution
            request = event.request
            if owner.ledger.interim and comp_id:
                interim = interim_status_after(
                    self._state, owner, order.order_id, event.status, request
                )
            if type(request) is Cancel and len(request.routing):
                owner.body.raw(request.routing)
            elif attribution is not None:
                owner.body.raw(attribution.routing)
            if off_book and owner.takes_trade_reports and not _asked_as_order(event):
                self._captures.send(owner, event, now)
            else:
                self._execution(owner, event, order, interim, now)
        if off_book:
            self._captures.send_to_counterparty(event, now)
            if not event.trade:
                return
        copies = self._registry.drop_copies(order.member) if owner is None else owner.drop_copies
        for copy in copies:
            # A drop copy that has seen Pending New must hear how that ended.
            if event.exec_type is not ExecType.REJECTED or (
                interim is not None and copy.settings.pending_reports
            ):
                begin_copy(copy, owner)
                if off_book and copy.takes_trade_reports:
                    self._captures.send(copy, event, now)
                else:
                    self._execution(copy, event, order, interim, now)

    def mass_quote_ack(self, event: MassQuoteAck, now: int) -> None:
        mass_quote_acks.answer(self._sessions[event.session], event, now)

    def quote_protection_triggered(self, event: QuoteProtectionTriggered, now: int) -> None:
        for comp_id in event.sessions:
            mass_quote_acks.warn(self._sessions[comp_id], event, now)

    def rejected(self, event: RequestRejected, now: int) -> None:
        request = event.request
        session = self._sessions[request.session]
        if type(request) is GatewayReject and request.is_order():
            self.metrics.executions += 1
            self.metrics.count_reject(event.cause, True)
            self._order_reject(session, event, request, now)
        elif type(request) is Cancel and request.cause is Cause.WITHDRAWN:
            self._captures.rejected(session, event, request, now)
        else:
            self._change_rejected(session, event, now)

    def report_failure(self, event: Event, now: int) -> None:
        """Sends a BusinessMessageReject in place of a report that could not be written.

        It shares no code with the report, so the same fault cannot stop it.
        """
        if type(event) is Execution:
            comp_id, own_id, kind = event.order.session, event.order.cl_ord_id, b"D"
            what = f"the order is {event.status.name.lower()}, with {event.filled} filled"
        elif type(event) is RequestRejected and len(event.request.cl_ord_id):
            comp_id, own_id, what = event.request.session, event.request.cl_ord_id, event.text
            kind = _msg_type_of(event.request)
        elif type(event) is MassQuoteAck:
            comp_id, own_id, kind = event.session, event.quote_id, b"i"
            what = f"{event.accepted} entries were accepted"
        else:
            return
        if comp_id in self._sessions:
            text = f"internal error: a report could not be written; {what}"
            _business_reject(self._sessions[comp_id], kind, own_id, text, now)

    def _execution(
        self,
        session: MemberSession,
        event: Execution,
        order: Order,
        interim: InterimStatus | None,
        now: int,
    ) -> None:
        body = session.body
        exec_type = event.exec_type
        status = event.status
        self._identify(session, event, order)
        request = event.request
        if request is not None and len(request.cl_ord_id):
            body.text(tag.CL_ORD_ID, request.cl_ord_id)
            body.text(tag.ORIG_CL_ORD_ID, event.orig_cl_ord_id or order.cl_ord_id)
        else:
            body.optional(tag.CL_ORD_ID, order.cl_ord_id)
        is_fix42 = session.version is Version.FIX42
        replaced = is_fix42 and exec_type is ExecType.REPLACED and status is Status.NEW
        usual = codes.EXEC_TYPE[exec_type] if replaced else codes.ORD_STATUS[status]
        body.text(tag.ORD_STATUS, usual if interim is None else interim.for_session(session, usual))
        describe(
            session,
            self._catalog.names(order.listing),
            order,
            status,
            event.filled,
            event.average_price,
            event.time,
        )
        if event.trade:
            self._fill(session, event)
        elif is_fix42:
            body.raw(codes.NO_FILL)
        if type(request) is Cancel:
            write_own_tags(session, request.own_tags)
        if exec_type is not ExecType.NEW and exec_type is not ExecType.FILL:
            if exec_type is ExecType.REJECTED:
                rejection_reason(session, event.cause)
            elif exec_type is ExecType.RESTATED:
                body.text(tag.EXEC_RESTATEMENT_REASON, codes.RESTATEMENT_REASON[event.cause])
            elif event.corrects:
                body.text(tag.EXEC_REF_ID, exec_id(order, event.corrects).encode())
            body.optional(tag.TEXT, event.text.encode())
        session.send(b"8", now)

    def _order_reject(
        self, session: MemberSession, event: RequestRejected, request: GatewayReject, now: int
    ) -> None:
        """A repeated ClOrdID is answered with the state of the order that has it.

        The member files reports by ClOrdID, and would otherwise take that order for rejected.
        """
        body = session.body
        existing = self._duplicated(session, event, request)
        body.raw(b"" if request.attribution is None else request.attribution.routing)
        body.number(tag.ORDER_ID, request.own_id if existing is None else request.duplicate_of)
        body.serial(tag.EXEC_ID, b"E", request.own_id, 1)
        if session.version is Version.FIX42:
            body.text(tag.EXEC_TRANS_TYPE, b"0")
        body.text(tag.EXEC_TYPE, codes.EXEC_TYPE[ExecType.REJECTED])
        if existing is None:
            describe_gateway_reject(session, request, event.time)
        else:
            order, status = existing.order, existing.status
            body.text(tag.CL_ORD_ID, request.cl_ord_id)
            interim = interim_status(self._state, session, order.order_id, status)
            body.text(tag.ORD_STATUS, ord_status(session, status, interim))
            rejection_reason(session, event.cause)
            names, filled = self._catalog.names(order.listing), existing.filled
            describe(session, names, order, status, filled, existing.average_price, event.time)
            body.text(tag.TEXT, event.text.encode())
        if session.version is Version.FIX42:
            body.raw(codes.NO_FILL)
        session.send(b"8", now)

    def _duplicated(
        self, session: MemberSession, event: RequestRejected, request: GatewayReject
    ) -> GatewayOrder | None:
        if not request.duplicate_of:
            return None
        progress = event.duplicated
        if progress is not None and event.status is not None:
            # The blotter may already know of later fills, which the member has yet to hear of.
            as_it_was = GatewayOrder(progress.order)
            as_it_was.status, as_it_was.filled = event.status, progress.filled
            as_it_was.average_price = progress.average_price
            return as_it_was
        try:
            known = look_up(self._state, session, request.duplicate_of)
        except DataError as error:
            log.error(
                "an order's record cannot be read", comp_id=session.comp_id, reason=str(error)
            )
            return None
        if isinstance(known, GatewayOrder) and known.status is not Status.REJECTED:
            return known
        return None

    def _identify(self, session: MemberSession, event: Execution, order: Order) -> None:
        body = session.body
        exec_type = event.exec_type
        if is_leg(order):
            body.number(tag.ORDER_ID, order.order_id)
            body.text(tag.EXEC_ID, exec_id(order, event.number).encode())
            body.text(tag.MULTI_LEG_REPORTING_TYPE, b"2")
        elif len(order.cl_ord_id):
            body.number(tag.ORDER_ID, order.order_id)
            body.serial(tag.EXEC_ID, b"E", order.order_id, event.number)
        else:  # the dealer has no order, so the trade's id stands in
            body.text(tag.ORDER_ID, trade_id(event.listing, event.trade).encode())
            body.text(tag.EXEC_ID, exec_id(order, event.number).encode())
        if session.version is Version.FIX42:
            body.text(tag.EXEC_TRANS_TYPE, codes.EXEC_TRANS_TYPE.get(exec_type, b"0"))
            if event.trade:
                body.text(tag.EXEC_TYPE, b"2" if event.status is Status.FILLED else b"1")
                return
        body.text(tag.EXEC_TYPE, codes.EXEC_TYPE[exec_type])

    def _fill(self, session: MemberSession, event: Execution) -> None:
        body = session.body
        body.number(tag.LAST_QTY, event.last_quantity)
        body.price(tag.LAST_PX, event.last_price)
        if self._catalog.strategies and event.listing in self._catalog.strategies:
            body.text(tag.MULTI_LEG_REPORTING_TYPE, b"3")
        if session.version is not Version.FIX42:
            body.text(tag.SECONDARY_EXEC_ID, trade_id(event.listing, event.trade).encode())
            if event.passive is not None:
                body.text(tag.LAST_LIQUIDITY_IND, b"1" if event.passive else b"2")

    def _change_rejected(self, owner: MemberSession, event: RequestRejected, now: int) -> None:
        request = event.request
        order_id = _named_order(request)
        status = event.status or self._state.blotter.status(owner.ledger, order_id)
        status = status or Status.REJECTED
        interim = interim_status_after(self._state, owner, order_id, status, request)
        ends_pending = interim is not None and interim.ends_pending
        names = request.cl_ord_id, request.orig_cl_ord_id
        if not len(request.cl_ord_id):
            # The member was told to expect a mass cancel. The venue's other cancels need no answer.
            is_mass = type(request) is Cancel and request.cause is Cause.MASS_CANCEL
            is_owed = event.cause is Cause.PHASE or (ends_pending and event.status is not None)
            gateway_order = owner.gateway_order(order_id)
            if not (is_mass and is_owed) or gateway_order is None:
                return
            names = gateway_order.order.cl_ord_id, gateway_order.order.cl_ord_id
        self.metrics.count_reject(event.cause, False)
        if isinstance(request, Cancel):
            owner.body.raw(request.routing)
        elif request.attribution is not None:
            owner.body.raw(request.attribution.routing)
        _cancel_reject(owner, event, names, ord_status(owner, status, interim), now)
        # A request in 5.0SP2 may have no OrigClOrdID, which a copy in another version requires.
        names = names[0], names[1] or codes.NO_ORDER
        for copy in owner.drop_copies:
            if ends_pending and copy.settings.pending_reports and copy.takes(b"9"):
                copy.body.text(tag.ON_BEHALF_OF_COMP_ID, owner.comp_id.encode())
                _cancel_reject(copy, event, names, ord_status(copy, status, interim), now)


def _cancel_reject(
    session: MemberSession,
    event: RequestRejected,
    names: tuple[bytes, bytes],
    status: bytes,
    now: int,
) -> None:
    """`names` are the request's ClOrdID and OrigClOrdID."""
    request = event.request
    order_id = _named_order(request)
    cl_ord_id, orig_cl_ord_id = names
    body = session.body
    if isinstance(request, Cancel):
        write_own_tags(session, request.own_tags)
    elif request.attribution is not None:
        write_own_tags(session, request.attribution.own_tags)
    body.text(tag.ORDER_ID, b"%d" % order_id if order_id else codes.NO_ORDER)
    body.text(tag.CL_ORD_ID, cl_ord_id)
    if session.version is not Version.FIX42:  # 4.2 repeats the request's
        orig_cl_ord_id = event.latest_cl_ord_id or orig_cl_ord_id
    body.optional(tag.ORIG_CL_ORD_ID, orig_cl_ord_id)
    body.text(tag.ORD_STATUS, status)
    body.time(tag.TRANSACT_TIME, event.time)
    body.text(tag.CXL_REJ_RESPONSE_TO, b"2" if _msg_type_of(request) == b"G" else b"1")
    reason = codes.CXL_REJ_REASON.get(event.cause, codes.OTHER)
    if event.cause is Cause.UNKNOWN_ORDER and event.status is not None:
        reason = codes.OTHER  # "unknown order" would tell the member that an open order is gone
    reason_code(session, tag.CXL_REJ_REASON, reason, codes.CXL_REJ_BROKER_OPTION)
    body.text(tag.TEXT, event.text.encode())
    session.send(b"9", now)


def _named_order(request: Cancel | Replace | GatewayReject) -> int:
    return request.own_id if type(request) is GatewayReject else request.order_id


def _msg_type_of(request: Cancel | Replace | GatewayReject) -> bytes:
    if type(request) is GatewayReject:
        return b"D" if request.is_order() else b"F" if request.kind is RequestKind.CANCEL else b"G"
    return b"F" if type(request) is Cancel else b"G"


def _business_reject(
    session: MemberSession, msg_type: bytes, own_id: bytes, text: str, now: int
) -> None:
    session.body.text(tag.REF_MSG_TYPE, msg_type)
    session.body.optional(tag.BUSINESS_REJECT_REF_ID, own_id)
    session.body.text(tag.BUSINESS_REJECT_REASON, BusinessReason.OTHER.value)
    session.body.text(tag.TEXT, text.encode())
    session.send(b"j", now)


def _asked_as_order(event: Execution) -> bool:
    """An OrderCancelRequest expects an ExecutionReport, even for a trade report."""
    request = event.request
    return type(request) is Cancel and request.cause is Cause.REQUESTED


def _is_routine_quote(event: Execution) -> bool:
    """Whether a MassQuoteAcknowledgement covers this execution, so that it needs no report."""
    if event.cause is Cause.REQUOTE or event.cause is Cause.QUOTE_PROTECTION:
        return True
    return event.exec_type is ExecType.NEW and len(instructions_of(event.order).quote_id) > 0
