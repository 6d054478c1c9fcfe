"""Writes the reports that change no order: Pending New, Cancel and Replace, and Done For Day.

Each is journalled with a record that it was sent, so a crash neither repeats nor loses one.
"""

from typing import Final, final

from exchange.fix import tag
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.orders.interim_status import interim_status, ord_status, pending_entry
from exchange.gateway.orders.report_fields import begin_copy, describe, write_own_tags
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.journal.entries import DoneForDay, InterimState
from exchange.market.commands import Cancel, Order, Replace, book_and_symbol
from exchange.market.enums import Phase, RequestKind, Status, TradingSession
from exchange.market.events import RequestDelayed, TradingStatus
from exchange.market.orders import contra_of, outlives_the_day
from exchange.sequencer.catalog import Catalog
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState

# They are numbered apart, so an order's other reports have the same ExecIDs with or without them.
INTERIM_PREFIX: Final = b"I"


@final
class InterimReports:
    def __init__(self, registry: SessionRegistry, catalog: Catalog, state: VenueState) -> None:
        self._sessions = registry.sessions
        self._catalog = catalog
        self._state = state
        # Each order's session and id, by symbol, so that one pass serves all that close together.
        self._by_symbol: dict[str, list[tuple[str, int]]] = {}
        self._indexed_below = 0  # the next order id, when that pass was made

    def forget(self) -> None:
        """After a rollback, the same ids may be given to other orders."""
        self._indexed_below = 0

    def delayed(self, event: RequestDelayed, now: int) -> None:
        request = event.request
        owner = self._sessions[request.session]
        if isinstance(request, Order):
            contra = contra_of(request)
            for side in [request] if contra is None else [request, contra]:
                new = owner.ledger.gateway_orders[side.order_id]
                self._report(owner, new, codes.PENDING[RequestKind.ORDER], None, event.time, now)
            return
        gateway_order = owner.gateway_order(request.order_id)
        # To report an order as pending after its end would tell the member that it is live again.
        if gateway_order is not None and gateway_order.is_open():
            exec_type = codes.PENDING[pending_entry(request)[0]]
            self._report(owner, gateway_order, exec_type, request, event.time, now)

    def observe(self, trading_status: TradingStatus, now: int) -> None:
        if not _has_closed_for_the_day(trading_status):
            return
        listing, order_ids = trading_status.listing, []
        survivors: list[tuple[MemberSession, GatewayOrder]] = []
        for comp_id, order_id in self._orders_in(book_and_symbol(listing)[1]):
            owner = self._sessions[comp_id]
            gateway_order = owner.gateway_order(order_id)
            if gateway_order is not None and self._is_newly_done(gateway_order, listing):
                survivors.append((owner, gateway_order))
                order_ids.append(order_id)
        if survivors:
            self._state.record(DoneForDay(listing, order_ids))
        for session, survivor in survivors:
            self._report(session, survivor, codes.DONE_FOR_DAY, None, trading_status.time, now)

    def _orders_in(self, symbol: str) -> list[tuple[str, int]]:
        if self._indexed_below != self._state.next_order_id():
            self._by_symbol = {}
            for session in self._sessions.values():
                for each in session.ledger.open_orders() if session.needs_done_for_day else []:
                    orders = self._by_symbol.setdefault(book_and_symbol(each.order.listing)[1], [])
                    orders.append((session.comp_id, each.order.order_id))
            self._indexed_below = self._state.next_order_id()
        return self._by_symbol.get(symbol, [])

    def _is_newly_done(self, gateway_order: GatewayOrder, listing: str) -> bool:
        """An order that is still in the delay line has yet to be accepted or rejected."""
        order = gateway_order.order
        return (
            order.listing == listing
            and gateway_order.is_open()
            and gateway_order.status is not Status.PENDING
            and outlives_the_day(order)
            and not self._state.is_done_for_day(order)
        )

    def _report(
        self,
        owner: MemberSession,
        gateway_order: GatewayOrder,
        exec_type: bytes,
        request: Cancel | Replace | None,
        time: int,
        now: int,
    ) -> None:
        order, status = gateway_order.order, gateway_order.status
        number = self._note(owner, order.order_id, request)
        interim = interim_status(self._state, owner, order.order_id, status)
        is_done = exec_type == codes.DONE_FOR_DAY
        for session in [owner, *owner.drop_copies]:
            if not (session.settings.done_for_day if is_done else session.settings.pending_reports):
                continue
            body = session.body
            if session is owner:
                body.raw(_routing(order, request))
            else:
                begin_copy(session, owner)
            body.number(tag.ORDER_ID, order.order_id)
            body.serial(tag.EXEC_ID, INTERIM_PREFIX, order.order_id, number)
            if session.version is Version.FIX42:
                body.text(tag.EXEC_TRANS_TYPE, b"0")
                body.raw(codes.NO_FILL)
            body.text(tag.EXEC_TYPE, exec_type)
            _write_cl_ord_ids(session, order, request)
            body.text(tag.ORD_STATUS, ord_status(session, status, interim))
            names, filled = self._catalog.names(order.listing), gateway_order.filled
            describe(session, names, order, status, filled, gateway_order.average_price, time)
            if type(request) is Cancel:
                write_own_tags(session, request.own_tags)
            session.send(b"8", now)

    def _note(self, owner: MemberSession, order_id: int, request: Cancel | Replace | None) -> int:
        """Journals that the order has one more interim report, and returns its number."""
        told = owner.ledger.interim.get(order_id) or InterimState(owner.comp_id, order_id, 0)
        pending = told.pending if request is None else (*told.pending, pending_entry(request))
        self._state.record(InterimState(owner.comp_id, order_id, told.reports + 1, pending))
        return told.reports + 1


def _has_closed_for_the_day(trading_status: TradingStatus) -> bool:
    """A listing also closes for the break before a later stage of its day."""
    daily, closing = trading_status.daily, trading_status.closing
    if closing is not None and closing.is_on_a_break:
        return False
    is_on_a_break = (
        trading_status.scheduled is Phase.CLOSED
        and daily is not None
        and daily.trading_session is TradingSession.EXTENDED
    )
    return trading_status.phase is Phase.CLOSED and not is_on_a_break


def _routing(order: Order, request: Cancel | Replace | None) -> bytes:
    if type(request) is Cancel and len(request.routing):
        return request.routing
    attribution = (request.attribution if type(request) is Replace else None) or order.attribution
    return b"" if attribution is None else attribution.routing


def _write_cl_ord_ids(
    session: MemberSession, order: Order, request: Cancel | Replace | None
) -> None:
    if request is None or not len(request.cl_ord_id):
        session.body.text(tag.CL_ORD_ID, order.cl_ord_id)
        return
    # As in an OrderCancelReject, 4.2 repeats the request's, and later versions the last accepted.
    repeated = request.orig_cl_ord_id if session.version is Version.FIX42 else b""
    session.body.text(tag.CL_ORD_ID, request.cl_ord_id)
    session.body.text(tag.ORIG_CL_ORD_ID, repeated or order.cl_ord_id)
