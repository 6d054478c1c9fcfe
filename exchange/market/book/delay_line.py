"""The queue in which one listing's requests wait out the speed bump."""

from collections import deque
from hashlib import blake2b
from typing import final

from exchange.market.commands import ListingRules, Order, Request, RoutedOrder
from exchange.market.state import DelayedRequest


@final
class DelayLine:
    def __init__(self) -> None:
        self.draws = 0
        self.waiting: deque[DelayedRequest] = deque()
        self.script_delays: dict[int, int] = {}  # of the waiting orders that have one, by order id
        self._per_order: dict[int, int] = {}
        self._last_due = 0

    def holds(self, order_id: int) -> bool:
        return bool(self._per_order) and order_id in self._per_order

    def draw(self, rules: ListingRules) -> int:
        """Returns the next delay.

        It hashes the count of draws, so there is no generator to store and a replay draws the same.
        """
        spread = rules.max_delay - rules.min_delay
        if not spread:
            return rules.min_delay
        self.draws += 1
        noise = blake2b(f"{rules.seed}:{rules.listing}:{self.draws}".encode(), digest_size=8)
        return rules.min_delay + int.from_bytes(noise.digest(), "big") % (spread + 1)

    def hold(self, request: Request | RoutedOrder, until: int) -> int:
        """Queues a request and returns when it is due: never before the one ahead of it."""
        self._last_due = max(self._last_due, until)
        self.waiting.append(DelayedRequest(self._last_due, request))
        self._count(request, 1)
        return self._last_due

    def is_due(self, time: int) -> bool:
        return bool(self._per_order) and self.waiting[0].due <= time

    def release(self) -> Request | RoutedOrder:
        request = self.waiting.popleft().request
        self._count(request, -1)
        if not self._per_order:
            self._last_due = 0
        return request

    def _count(self, request: Request | RoutedOrder, change: int) -> None:
        order_id = request.order_id
        count = self._per_order.pop(order_id, 0) + change
        if count:
            self._per_order[order_id] = count
        if type(request) is Order and (instructions := request.instructions) is not None:
            if instructions.contra is not None:
                self._count(instructions.contra, change)
            elif instructions.delay and change > 0:
                self.script_delays[order_id] = instructions.delay
            elif instructions.delay:
                del self.script_delays[order_id]
