"""The venue's clock, and an alarm on it that is never early."""

import asyncio
import ctypes
import os
import sys
import time
from collections.abc import Callable
from time import CLOCK_MONOTONIC, clock_gettime_ns, monotonic_ns, time_ns
from typing import Final, final

from exchange.fix.values import SECOND

_LONGEST_WAIT: Final = SECOND  # an alarm waits no longer, so that a clock jump is noticed
_TFD_TIMER_ABSTIME: Final = 1
_CLOCK_WITH_SLEEP: Final[int] = getattr(time, "CLOCK_BOOTTIME", CLOCK_MONOTONIC)


@final
class Clock:
    """Gives the time in UTC nanoseconds, and runs as steadily as the monotonic clock."""

    def __init__(self) -> None:
        self.offset = time_ns() - monotonic_ns()
        self._slept = _time_asleep()

    def now(self) -> int:
        return monotonic_ns() + self.offset

    def follow_wall(self) -> int:
        """Follows a jump of the wall clock, since members' clocks will have moved too.

        Returns how far the clock was set, not counting the time that the machine slept.
        """
        offset = time_ns() - monotonic_ns()
        moved = offset - self.offset
        if -SECOND < moved < SECOND:
            return 0
        slept = _time_asleep()
        step = moved - (slept - self._slept)
        self.offset, self._slept = offset, slept
        return 0 if -SECOND < step < SECOND else step


def _time_asleep() -> int:
    """`monotonic_ns` stands still while a laptop sleeps, and this other clock does not."""
    return clock_gettime_ns(_CLOCK_WITH_SLEEP) - monotonic_ns()


class Alarm:
    """An alarm on the event loop's timer. It may fire early, so its callback must read a clock."""

    def __init__(self, loop: asyncio.AbstractEventLoop, callback: Callable[[], None]) -> None:
        self._loop = loop
        self._callback = callback
        self._set_for = -1
        self._handle: asyncio.TimerHandle | None = None

    def set(self, due: int) -> None:
        """Fires at `due` on the monotonic clock, unless it is already set to fire sooner."""
        if self._set_for < 0 or due < self._set_for:
            self._set_for = min(due, monotonic_ns() + _LONGEST_WAIT)
            self._arm(self._set_for)

    def close(self) -> None:
        if self._handle is not None:
            self._handle.cancel()

    def _arm(self, due: int) -> None:
        self.close()
        self._handle = self._loop.call_later((due - monotonic_ns()) / SECOND, self._fire)

    def _fire(self) -> None:
        self._set_for = -1
        self._callback()


@final
class TimerFd(Alarm):
    """Linux's timer is good to tens of microseconds; the event loop's only to a millisecond."""

    def __init__(self, loop: asyncio.AbstractEventLoop, callback: Callable[[], None]) -> None:
        super().__init__(loop, callback)
        libc = ctypes.CDLL(None, use_errno=True)
        self._settime = libc.timerfd_settime
        self._spec = (ctypes.c_long * 4)()  # an itimerspec: the interval, then the expiry
        self._descriptor = _checked(libc.timerfd_create(CLOCK_MONOTONIC, os.O_CLOEXEC))
        loop.add_reader(self._descriptor, self._fire)

    def close(self) -> None:
        self._loop.remove_reader(self._descriptor)
        os.close(self._descriptor)

    def _arm(self, due: int) -> None:
        # Setting the timer also clears an expiry, so it never has to be read.
        self._spec[2], self._spec[3] = divmod(max(due, 1), SECOND)
        _checked(self._settime(self._descriptor, _TFD_TIMER_ABSTIME, self._spec, None))


def best_alarm(loop: asyncio.AbstractEventLoop, callback: Callable[[], None]) -> Alarm:
    return TimerFd(loop, callback) if sys.platform == "linux" else Alarm(loop, callback)


def _checked(result: int) -> int:
    if result < 0:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
    return result
