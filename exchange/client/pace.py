"""Spaces out recorded events in real time."""

import math
import time
from collections.abc import Callable

_CLOCK_SKEW = 120  # seconds; a time that goes back further starts another recording


class Pace:
    def __init__(
        self, speed: float, idle: Callable[[float], object], longest_pause: float = math.inf
    ) -> None:
        """`idle` passes the time, for up to the seconds that it is given."""
        self.shortened = 0  # how many pauses were cut to `longest_pause`
        self._speed = speed
        self._idle = idle
        self._longest_pause = longest_pause
        self._latest: float | None = None
        self._due = 0.0

    def wait_for(self, recorded: float) -> None:
        """Returns once the event that was recorded at this time, in seconds, is due."""
        if self._latest is None or recorded < self._latest - _CLOCK_SKEW:
            self._latest, self._due = recorded, time.monotonic()
        pause = max(0, recorded - self._latest) / self._speed
        self._latest = max(self._latest, recorded)
        self.shortened += pause > self._longest_pause
        self._due += min(pause, self._longest_pause)
        while (wait := self._due - time.monotonic()) > 0:
            self._idle(min(wait, 1))
