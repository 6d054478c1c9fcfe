"""Undoes what the venue has done since a savepoint in this round. None of it has left yet."""

from collections.abc import Callable
from typing import final

from exchange.gateway.event_router import EventRouter
from exchange.gateway.scheduler import Scheduler
from exchange.gateway.sessions.roster import Roster
from exchange.journal.entries import Step, Watching
from exchange.ledger.ledger import Ledger
from exchange.ledger.recovery import rebuild

# The entries in the open batch, the messages sent, the last step's time, and the scheduler's next.
Savepoint = tuple[int, int, int, int]


@final
class Rollback:
    def __init__(
        self, ledger: Ledger, roster: Roster, router: EventRouter, scheduler: Scheduler
    ) -> None:
        self.on_rebuild: list[Callable[[], None]] = []
        self._ledger = ledger
        self._journal = ledger.journal
        self._roster = roster
        self._router = router
        self._scheduler = scheduler
        self._is_half_done = False
        self._feeds_are_stale = False

    def savepoint(self) -> Savepoint:
        """No session's output may be stored between this and a rollback to it."""
        entries, sent = len(self._journal.batch), len(self._roster.sent)
        return entries, sent, self._ledger.time, self._scheduler.due

    def undo(self, point: Savepoint, now: int) -> None:
        """All that a request, or a connection's turn, has done."""
        if self.undo_step(point) or self._scheduler.due != point[3]:
            self._scheduler.rewind(point[3])
        self.restart_feeds(now)

    def undo_step(self, point: Savepoint) -> bool:
        """The scheduler, which may have asked for it, carries on. True after a rebuild."""
        entries, sent, time, _ = point
        batch = self._journal.batch
        self._roster.withdraw_since(sent)
        if len(batch) == entries and self._ledger.time == time and not self._is_half_done:
            return False
        self._is_half_done = True
        del batch[entries:]
        if self._router.outgoing is not None:
            del self._router.outgoing[sum([isinstance(e, Step | Watching) for e in batch]) :]
        rebuild(self._ledger)
        self._roster.follow_ledger()
        self._router.publisher.forget()
        for listener in self.on_rebuild:
            listener()
        self._is_half_done, self._feeds_are_stale = False, True
        return True

    def restart_feeds(self, now: int) -> None:
        if self._feeds_are_stale:
            self._feeds_are_stale = False
            self._router.restart_feeds(now)
