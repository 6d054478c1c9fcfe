"""A shard's timers, in the order in which they run: by time, then listing, then kind."""

from collections.abc import Callable
from heapq import heapify, heappop, heappush
from typing import Final, final

from exchange.market.enums import NEVER

# A timer's kind is one of these, or else the id of an order that expires.
ALARM: Final = -1  # for the signal monitor or the matcher
DELAY_LINE: Final = 0

Timer = tuple[int, str, int]

_MIN_PRUNE_SIZE: Final = 1024


@final
class Timers:
    def __init__(self) -> None:
        self.deadline = NEVER
        self._heap: list[Timer] = []  # some no longer have anything to do
        self._prune_at = _MIN_PRUNE_SIZE

    def set(self, due: int, listing: str, kind: int) -> None:
        heappush(self._heap, (due, listing, kind))
        self.deadline = min(self.deadline, due)

    def pop(self) -> Timer:
        timer = heappop(self._heap)
        self.deadline = self._heap[0][0] if self._heap else NEVER
        return timer

    def first(self) -> Timer:
        return self._heap[0]

    def drop_up_to(self, timer: Timer) -> None:
        """Drops `timer` and all before it, which have nothing left to do.

        A restored shard may have other such idle timers than the original had, or none.
        """
        while self._heap and self._heap[0] < timer:
            self.pop()
        if self._heap and self._heap[0] == timer:
            self.pop()

    def is_ahead_of(self, other: "Timers") -> bool:
        if self.deadline != other.deadline or self is other or not self._heap:
            return self.deadline < other.deadline
        return self._heap[0] < other._heap[0]

    def needs_pruning(self) -> bool:
        return len(self._heap) > self._prune_at

    def prune(self, expires_at: Callable[[str, int], int]) -> None:
        """Drops the expiries of orders that have ended, so that only open orders cost memory."""
        expiries = {t for t in self._heap if expires_at(t[1], t[2]) == t[0]}
        self._heap = [timer for timer in self._heap if timer[2] <= DELAY_LINE] + list(expiries)
        heapify(self._heap)
        self._prune_at = _MIN_PRUNE_SIZE + 2 * len(self._heap)
        self.deadline = self._heap[0][0] if self._heap else NEVER
