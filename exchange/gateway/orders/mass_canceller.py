"""Cancels many orders on a member's behalf, for a mass cancel or for cancel-on-disconnect."""

from collections import deque
from collections.abc import Iterator
from typing import Final, final

import structlog
from msgspec.structs import replace

from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.journal.entries import CancelsPending, SessionStatus
from exchange.market.commands import Cancel
from exchange.market.enums import Cause
from exchange.market.orders import outlives_the_day
from exchange.sequencer.sequencer import Sequencer
from exchange.state.session_ledger import GatewayOrder, SessionLedger
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

_SLICE: Final = 256  # cancels in one round


@final
class MassCanceller:
    """Cancels a queue of orders a slice each round, so that other members are not held up."""

    def __init__(self, state: VenueState, registry: SessionRegistry, sequencer: Sequencer) -> None:
        self._state = state
        self._sessions = registry.sessions
        self._sequencer = sequencer
        self._queue: deque[GatewayOrder] = deque()
        self.busy = False
        self._resume()
        sequencer.rollback.on_rebuild.append(self._resume)

    def cancel(
        self, ledger: SessionLedger, gateway_orders: list[GatewayOrder], cause: Cause, now: int
    ) -> None:
        """Starts to cancel the orders. The list is journalled first, so a crash loses none."""
        fresh = [each for each in gateway_orders if each.cancel_cause in (None, Cause.DISCONNECT)]
        if fresh:
            order_ids = [gateway_order.order.order_id for gateway_order in fresh]
            self._state.record(CancelsPending(ledger.comp_id, cause, order_ids))
            self._enqueue(fresh)
            self.work(now)

    def work(self, now: int) -> None:
        """Submits the next slice of cancels. Each is timed as if the member had sent it."""
        for _ in range(min(_SLICE, len(self._queue))):
            self._sequencer.advance(now)
            if not self._queue:
                break
            gateway_order = self._queue.popleft()
            order, cause = gateway_order.order, gateway_order.cancel_cause
            if cause is not None and gateway_order.is_open():
                cancel = Cancel(order.listing, order.order_id, order.session, cause=cause)
                if cause is Cause.MASS_CANCEL:  # the other causes are no request of the member's
                    if self._sessions[order.session].needs_pending_reports:
                        cancel = replace(cancel, pending_report=True)
                self._sequencer.submit_contained(cancel, now)
        self.busy = bool(self._queue)

    def wait_for(
        self, session: MemberSession, gateway_orders: list[GatewayOrder]
    ) -> Iterator[bool]:
        """A pending reply that holds the session's later requests until these cancels are in."""
        for order_id in [gateway_order.order.order_id for gateway_order in gateway_orders]:
            while _awaits_cancel(session.gateway_order(order_id)):
                yield True

    def _resume(self) -> None:
        """Queues the cancels that a stop, a crash or a rollback left undone."""
        self._queue.clear()
        for ledger in self._state.ledgers().values():
            self._enqueue([each for each in ledger.gateway_orders.values() if each.cancel_cause])

    def _enqueue(self, gateway_orders: list[GatewayOrder]) -> None:
        self._queue.extend(gateway_orders)
        self.busy = bool(self._queue)


def _awaits_cancel(gateway_order: GatewayOrder | None) -> bool:
    return (
        gateway_order is not None
        and gateway_order.cancel_cause is not None
        and gateway_order.is_open()
    )


@final
class CancelOnDisconnect:
    """Journals each logon and disconnect, and cancels the orders of a lost session's bundle."""

    def __init__(self, state: VenueState, sequencer: Sequencer, canceller: MassCanceller) -> None:
        self._state = state
        self._sequencer = sequencer
        self._canceller = canceller

    def on_logon(self, session: MemberSession, now: int) -> None:
        blocked = session.ledger.blocked and session.settings.reopen == "operator"
        self._state.record(SessionStatus(session.comp_id, now, True, blocked))

    def on_disconnect(self, session: MemberSession, orderly: bool, now: int) -> None:
        fires = session.settings.cancel_on_disconnect and not orderly
        blocked = fires or session.ledger.blocked
        self._state.record(SessionStatus(session.comp_id, now, False, blocked))
        if fires:
            log.warning("cancel-on-disconnect", comp_id=session.comp_id)
            self.cancel_orders(session, now)

    def cancel_orders(self, session: MemberSession, now: int) -> None:
        for bundled in session.bundle:
            self._sequencer.advance(now)
            # With a replace on its way, only the matching engine knows the time in force.
            orders = bundled.ledger.open_orders()
            orders = [each for each in orders if each.pending or not outlives_the_day(each.order)]
            self._canceller.cancel(bundled.ledger, orders, Cause.DISCONNECT, now)

    def reopen(self, session: MemberSession, now: int) -> None:
        """The operator lifts the block on a session's whole bundle."""
        for each in session.bundle:
            if each.ledger.blocked:
                self._state.record(SessionStatus(each.comp_id, now, each.ledger.online, False))
