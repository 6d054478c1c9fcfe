"""Works out OrdStatus (39) for an order that has had a pending or a Done For Day report.

The blotter follows a whole step before any of its reports is written. What the member has been told
is therefore kept apart, in `InterimState`, and changes only as each report is written.
"""

from typing import final

from msgspec.structs import replace

from exchange.gateway import codes
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.entries import InterimState
from exchange.market.commands import Cancel, GatewayReject, Replace
from exchange.market.enums import RequestKind, Status
from exchange.state.venue_state import VenueState


@final
class InterimStatus:
    """The states that FIX ranks above an order's own. Every version ranks them alike."""

    def __init__(self, pending: bytes, is_done_for_day: bool) -> None:
        self.ends_pending = False  # whether this report answers a request reported as pending
        self._pending = pending
        self._is_done_for_day = is_done_for_day

    def for_session(self, session: MemberSession, usual: bytes) -> bytes:
        """A session never sees a status whose reports it has not asked for."""
        if len(self._pending) and session.settings.pending_reports:
            return self._pending
        if self._is_done_for_day and session.settings.done_for_day:
            return codes.DONE_FOR_DAY
        return usual


def ord_status(session: MemberSession, status: Status, interim: InterimStatus | None) -> bytes:
    usual = codes.ORD_STATUS[status]
    return usual if interim is None else interim.for_session(session, usual)


def interim_status(
    state: VenueState, owner: MemberSession, order_id: int, status: Status
) -> InterimStatus | None:
    told = owner.ledger.interim.get(order_id)
    return None if told is None else _status_of(state, owner, told, status)


def interim_status_after(
    state: VenueState,
    owner: MemberSession,
    order_id: int,
    status: Status,
    answered: Cancel | Replace | GatewayReject | None,
) -> InterimStatus | None:
    """Notes that the member is about to hear of this status, and of the answer to any request."""
    told = owner.ledger.interim.get(order_id)
    if told is None:
        return None
    pending = list(told.pending)
    if isinstance(answered, Cancel | Replace) and answered.pending_report:
        if pending_entry(answered) in pending:
            pending.remove(pending_entry(answered))
    is_needed = _is_open(status) or len(pending) > 0
    after = replace(told, reports=told.reports if is_needed else 0, pending=tuple(pending))
    if after != told:
        state.record(after)
    found = _status_of(state, owner, after, status)
    found.ends_pending = len(pending) < len(told.pending)
    return found


def pending_entry(request: Cancel | Replace) -> tuple[RequestKind, bytes]:
    kind = RequestKind.CANCEL if type(request) is Cancel else RequestKind.REPLACE
    return kind, request.cl_ord_id


def _status_of(
    state: VenueState, owner: MemberSession, told: InterimState, status: Status
) -> InterimStatus:
    is_open = _is_open(status)
    # As in FIX's matrices, an order that fills stays pending until the reject comes. A mass cancel,
    # which has no ClOrdID here, gets no reject for coming too late.
    kinds = [
        kind
        for kind, cl_ord_id in told.pending
        if is_open or (status is Status.FILLED and len(cl_ord_id))
    ]
    pending = b""
    if kinds:
        pending = codes.PENDING[RequestKind.CANCEL if RequestKind.CANCEL in kinds else kinds[0]]
    gateway_order = owner.gateway_order(told.order_id)
    if gateway_order is None or not is_open:
        return InterimStatus(pending, False)
    return InterimStatus(pending, state.is_done_for_day(gateway_order.order))


def _is_open(status: Status) -> bool:
    return status is Status.NEW or status is Status.PARTLY_FILLED or status is Status.PENDING
