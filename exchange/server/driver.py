"""Runs the venue's rounds on the event loop."""

import asyncio
import os
import sys
from collections.abc import Callable
from typing import Final, final

from exchange.journal.entries import Entry
from exchange.server.clock import Clock, best_alarm
from exchange.venue import Venue

# Input that comes within this many nanoseconds of the last round is in the same pass of the loop.
_SAME_PASS: Final = 15_000
# Input that comes within this many makes the loop poll for more.
_POLL_WINDOW: Final = 300_000
# A sleeping core is this slow to wake, so the loop wakes early and runs rounds until the deadline.
_WAKE_UP_TIME: Final = 200_000


@final
class Driver:
    def __init__(self, venue: Venue, clock: Clock) -> None:
        self.venue = venue
        # Each is called after every commit.
        self.listeners: list[Callable[[list[Entry]], None]] = []
        self._loop = asyncio.get_running_loop()
        self.failure: asyncio.Future[Exception] = self._loop.create_future()
        self._clock = clock
        self._alarm = best_alarm(self._loop, self.run)
        self._running = True
        self._scheduled = False
        self._ran_until = 0
        self._may_poll = _has_a_core_to_spare()
        self._head_start = _WAKE_UP_TIME if self._may_poll else 0

    def wake(self) -> None:
        """All that arrives in one pass of the event loop shares a round, and so a commit."""
        if not self._scheduled:
            self._scheduled = True
            self._loop.call_soon(self._run_scheduled)

    def on_input(self) -> None:
        """An idle venue has no batch to gather, so it runs now instead of in the next pass."""
        pause = self._clock.now() - self._ran_until
        if self._scheduled or pause < _SAME_PASS:
            self.wake()
        else:
            self.run()
        if pause < _POLL_WINDOW and self._may_poll:
            self._may_poll = False
            self._loop.call_soon(self._poll)

    def wake_at(self, due: int) -> None:
        """Asks for a round at `due`. The caller must ask again after each round."""
        self._alarm.set(due - self._clock.offset)

    def run(self) -> None:
        if not self._running:
            return
        try:
            if step := self._clock.follow_wall():
                self.venue.on_clock_step(step)
            batch = self.venue.run()
            for listener in self.listeners:
                listener(batch)
            start_at = self.venue.deadline() - self._head_start
            if start_at > self._clock.now():
                self.wake_at(start_at)
            else:
                self.wake()
            self._ran_until = self._clock.now()
        except Exception as error:
            self.fail(error)

    def fail(self, error: Exception) -> None:
        """Stops the rounds. Memory may now be ahead of the journal, so nothing more may be sent."""
        self.stop()
        if not self.failure.done():
            self.failure.set_result(error)

    def is_running(self) -> bool:
        return self._running

    def stop(self) -> None:
        if self._running:
            self._running = False
            self._alarm.close()

    def _run_scheduled(self) -> None:
        self._scheduled = False
        self.run()

    def _poll(self) -> None:
        """Waking up takes longer than a round, so the loop stays awake while input is frequent."""
        if self._running and self._clock.now() - self._ran_until < _POLL_WINDOW:
            self._loop.call_soon(self._poll)
        else:
            self._may_poll = True


def _has_a_core_to_spare() -> bool:
    return (len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1) > 1
