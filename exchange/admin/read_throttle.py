"""Limits the console, the metrics and journal searches to a small share of the venue's thread."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import asynccontextmanager
from time import monotonic
from typing import TypeVar

T = TypeVar("T")

_REST_RATIO = 19  # readers rest this many times as long as they worked
_CREDIT_SECONDS = 1.0  # readers may owe this much rest, so that a single read need not wait
_SLICE_SECONDS = 0.001
_LONGEST_SEARCH_SECONDS = 5


class ReadThrottle:
    def __init__(self, check_readable: Callable[[], None] = lambda: None) -> None:
        self._check_readable = check_readable
        self._rested_at = 0.0
        self._lock = asyncio.Lock()

    @asynccontextmanager
    async def turn(self) -> AsyncIterator[None]:
        """Waits until the caller may read, and then counts the time that it takes.

        The caller must not await inside the block. Readers take turns, so none starves another.
        """
        async with self._lock:
            await asyncio.sleep(max(0, self._rested_at - monotonic() - _CREDIT_SECONDS))
            self._check_readable()
            began = monotonic()
            try:
                yield
            finally:
                now = monotonic()
                self._rested_at = max(self._rested_at, now) + _REST_RATIO * (now - began)

    async def gather(self, search: Iterator[T | None], most: int) -> tuple[list[T], bool]:
        """Runs a search in short slices, until it ends or has found `most` items.

        The search yields None wherever it can pause. This returns the items, and a flag that is
        false if the time ran out.
        """
        found: list[T] = []
        deadline = monotonic() + _LONGEST_SEARCH_SECONDS
        while monotonic() < deadline:
            async with self.turn():
                pause_at = monotonic() + _SLICE_SECONDS
                for item in search:
                    found += [] if item is None else [item]
                    if len(found) >= most:
                        return found, True
                    if monotonic() >= pause_at:
                        break
                else:
                    return found, True
        return found, False
