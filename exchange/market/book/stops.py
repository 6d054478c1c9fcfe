"""Stop orders that have yet to trade."""

from typing import final

from exchange.market.book.ladder import Ladder, Queue, Working
from exchange.market.enums import Stage


@final
class Stops:
    def __init__(self) -> None:
        self.count = 0
        self._buys = Ladder(-1)  # the first to trigger is the lowest
        self._sells = Ladder(1)
        self._triggered = Queue()

    def add(self, working: Working) -> None:
        self.count += 1
        if working.stage is Stage.TRIGGERED:
            working.place = self._triggered.join(working)
        else:
            self._ladder(working).add(working, working.conditions.stop)

    def remove(self, working: Working) -> None:
        self.count -= 1
        if working.stage is Stage.TRIGGERED and working.place is not None:
            self._triggered.leave(working.place)
            working.place = None
        else:
            self._ladder(working).remove(working)

    def reached_by(self, sales: list[int]) -> list[Working]:
        """In the order of their entry."""
        reached = self._buys.orders_within(max(sales)) + self._sells.orders_within(min(sales))
        return sorted(reached, key=lambda working: working.since)

    def next_triggered(self) -> Working | None:
        front = self._triggered.front
        return None if front is None else front.working

    def _ladder(self, working: Working) -> Ladder:
        return self._buys if working.sign > 0 else self._sells
