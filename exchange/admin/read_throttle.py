"""Holds all that merely looks at the venue to a small share of its thread."""

import asyncio
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from time import monotonic
from typing import TypeVar

T = TypeVar("T")

_REST = 19  # times as long as the work took
_CREDIT_SECONDS = 1.0  # of rest that may be owed, so that a single look is quick
_SLICE_SECONDS = 0.001
_LONGEST_SEARCH_SECONDS = 5


class ReadThrottle:
    def __init__(self) -> None:
        self._rested_at = 0.0
        self._lock = asyncio.Lock()

    @asynccontextmanager
    async def turn(self) -> AsyncIterator[None]:
        """Nothing within it may await. Turns go round, so no reader starves another."""
        async with self._lock:
            await asyncio.sleep(max(0, self._rested_at - monotonic() - _CREDIT_SECONDS))
            began = monotonic()
            try:
                yield
            finally:
                now = monotonic()
                self._rested_at = max(self._rested_at, now) + _REST * (now - began)

    async def gather(self, search: Iterator[T | None], most: int) -> tuple[list[T], bool]:
        """Runs a search in slices; it yields None to offer a pause. False if time ran out."""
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
