"""Undoes what the venue has done since a savepoint in this round, before any of it is sent."""

from collections.abc import Callable
from typing import final

from exchange.sequencer.listener import Listener
from exchange.sequencer.scheduler import Scheduler
from exchange.state.recovery import rebuild
from exchange.state.venue_state import VenueState

# The number of entries in the open batch, the number of messages sent, the time of the last step,
# and the time at which the scheduler is next due.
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
        """Takes a savepoint. No session's output may be stored between it and a rollback to it."""
        entries, sent = len(self._journal.batch), self._listener.count_sent()
        return entries, sent, self._state.time, self._scheduler.due

    def undo(self, point: Savepoint, now: int) -> None:
        """Undoes all that a request, or a connection's turn, has done since the savepoint."""
        if self.undo_step(point) or self._scheduler.due != point[3]:
            self._scheduler.rewind(point[3])
        self.restart_feeds(now)

    def undo_step(self, point: Savepoint) -> bool:
        """Undoes one step, and returns True if that needed a rebuild.

        The scheduler is not rewound, because it may be the caller and must then carry on.
        """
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
