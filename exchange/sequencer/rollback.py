"""Undoes what the venue has done since a savepoint in this round. None of it has left yet."""

from collections.abc import Callable
from typing import final

from exchange.sequencer.listener import Listener
from exchange.sequencer.scheduler import Scheduler
from exchange.state.recovery import rebuild
from exchange.state.venue_state import VenueState

# The entries in the open batch, the messages sent, the last step's time, and the scheduler's next.
Savepoint = tuple[int, int, int, int]


@final
class Rollback:
    def __init__(self, state: VenueState, listener: Listener, scheduler: Scheduler) -> None:
        self.on_rebuild: list[Callable[[], None]] = []
        self._state = state
        self._journal = state.journal
        self._listener = listener
        self._scheduler = scheduler
        self._is_half_done = False
        self._feeds_are_stale = False

    def savepoint(self) -> Savepoint:
        """No session's output may be stored between this and a rollback to it."""
        entries, sent = len(self._journal.batch), self._listener.count_sent()
        return entries, sent, self._state.time, self._scheduler.due

    def undo(self, point: Savepoint, now: int) -> None:
        """All that a request, or a connection's turn, has done."""
        if self.undo_step(point) or self._scheduler.due != point[3]:
            self._scheduler.rewind(point[3])
        self.restart_feeds(now)

    def undo_step(self, point: Savepoint) -> bool:
        """The scheduler, which may have asked for it, carries on. True after a rebuild."""
        entries, sent, time, _ = point
        batch = self._journal.batch
        self._listener.withdraw_since(sent)
        if len(batch) == entries and self._state.time == time and not self._is_half_done:
            return False
        self._is_half_done = True
        del batch[entries:]
        rebuild(self._state)
        self._listener.on_rebuild()
        for action in self.on_rebuild:
            action()
        self._is_half_done, self._feeds_are_stale = False, True
        return True

    def restart_feeds(self, now: int) -> None:
        if self._feeds_are_stale:
            self._feeds_are_stale = False
            self._listener.restart_feeds(now)
