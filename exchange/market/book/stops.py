"""Stop orders that have yet to trade."""

from typing import final

from exchange.market.book.ladder import Ladder, Queue, WorkingOrder
from exchange.market.enums import OrderLocation


@final
class Stops:
    def __init__(self) -> None:
        self.count = 0
        self._buys = Ladder(-1)  # the first to trigger is the lowest
        self._sells = Ladder(1)
        self._triggered = Queue()

    def add(self, working: WorkingOrder) -> None:
        self.count += 1
        if working.location is OrderLocation.TRIGGERED:
            working.node = self._triggered.join(working)
        else:
            self._ladder(working).add(working, working.instructions.stop)

    def remove(self, working: WorkingOrder) -> None:
        self.count -= 1
        if working.location is OrderLocation.TRIGGERED and working.node is not None:
            self._triggered.leave(working.node)
            working.node = None
        else:
            self._ladder(working).remove(working)

    def reached_by(self, sales: list[int]) -> list[WorkingOrder]:
        """Returns the stops that these sale prices trigger, in the order of their entry."""
        reached = self._buys.orders_within(max(sales)) + self._sells.orders_within(min(sales))
        return sorted(reached, key=lambda working: working.priority)

    def next_triggered(self) -> WorkingOrder | None:
        front = self._triggered.front
        return None if front is None else front.working

    def _ladder(self, working: WorkingOrder) -> Ladder:
        return self._buys if working.sign > 0 else self._sells
