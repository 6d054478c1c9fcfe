"""Cancels many orders on a member's behalf, a slice each round, so that others are not held up."""

from collections import deque
from collections.abc import Iterator
from typing import Final, final

import structlog

from exchange.gateway.sessions.member_session import Client
from exchange.journal.entries import Doomed, Presence
from exchange.market.commands import Cancel
from exchange.market.enums import Cause
from exchange.market.orders import outlives_the_day
from exchange.sequencer.sequencer import Floor
from exchange.state.session_ledger import Account, Ticket
from exchange.state.venue_state import Ledger

_SLICE: Final = 256


@final
class Sweeper:
    def __init__(self, ledger: Ledger, floor: Floor) -> None:
        self._ledger = ledger
        self._floor = floor
        self._queue: deque[Ticket] = deque()
        self.busy = False
        self._take_up()
        floor.rollback.on_rebuild.append(self._take_up)

    def cancel(self, account: Account, tickets: list[Ticket], cause: Cause, now: int) -> None:
        """The whole list is journalled first, so that none of it can be lost."""
        fresh = [ticket for ticket in tickets if ticket.doomed in (None, Cause.DISCONNECT)]
        if fresh:
            order_ids = [ticket.order.order_id for ticket in fresh]
            self._ledger.record(Doomed(account.comp_id, cause, order_ids))
            self._enqueue(fresh)
            self.work(now)

    def work(self, now: int) -> None:
        """Each cancel is timed as if the member had sent it."""
        for _ in range(min(_SLICE, len(self._queue))):
            self._floor.advance(now)
            if not self._queue:
                break
            ticket = self._queue.popleft()
            order, cause = ticket.order, ticket.doomed
            if cause is not None and ticket.is_open():
                cancel = Cancel(order.listing, order.order_id, order.session, cause=cause)
                self._floor.submit_contained(cancel, now)
        self.busy = bool(self._queue)

    def finishing(self, client: Client, tickets: list[Ticket]) -> Iterator[bool]:
        """A chore that keeps a session's later requests behind its cancels."""
        for order_id in [ticket.order.order_id for ticket in tickets]:
            while _is_doomed(client.ticket(order_id)):
                yield True

    def _take_up(self) -> None:
        """Whatever a stop, a crash or a rollback left undone."""
        self._queue.clear()
        for account in self._ledger.accounts().values():
            self._enqueue([ticket for ticket in account.tickets.values() if ticket.doomed])

    def _enqueue(self, tickets: list[Ticket]) -> None:
        self._queue.extend(tickets)
        self.busy = bool(self._queue)


def _is_doomed(ticket: Ticket | None) -> bool:
    return ticket is not None and ticket.doomed is not None and ticket.is_open()


log = structlog.get_logger()


@final
class CancelOnDisconnect:
    def __init__(self, ledger: Ledger, floor: Floor, sweeper: Sweeper) -> None:
        self._ledger = ledger
        self._floor = floor
        self._sweeper = sweeper

    def on_logon(self, client: Client, now: int) -> None:
        blocked = client.account.blocked and client.settings.reopen == "operator"
        self._ledger.record(Presence(client.comp_id, now, True, blocked))

    def on_parting(self, client: Client, orderly: bool, now: int) -> None:
        fires = client.settings.cancel_on_disconnect and not orderly
        self._ledger.record(Presence(client.comp_id, now, False, fires or client.account.blocked))
        if fires:
            log.warning("cancel-on-disconnect", comp_id=client.comp_id)
            self.cancel_orders(client, now)

    def cancel_orders(self, client: Client, now: int) -> None:
        for each in client.bundle:
            self._floor.advance(now)
            # With a replace on its way, only the book knows an order's duration.
            tickets = each.account.open_tickets()
            tickets = [t for t in tickets if t.pending or not outlives_the_day(t.order)]
            self._sweeper.cancel(each.account, tickets, Cause.DISCONNECT, now)

    def reopen(self, client: Client, now: int) -> None:
        """The operator lifts the block on a session's whole bundle."""
        for each in client.bundle:
            if each.account.blocked:
                self._ledger.record(Presence(each.comp_id, now, each.account.online, False))
