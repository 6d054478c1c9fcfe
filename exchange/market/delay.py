"""The speed bump in front of one book."""

from collections import deque
from hashlib import blake2b
from typing import final

from exchange.market.commands import Listing, Request
from exchange.market.state import Waiting


@final
class DelayLine:
    def __init__(self) -> None:
        self.draws = 0
        self.waiting: deque[Waiting] = deque()
        self._per_order: dict[int, int] = {}
        self._last_due = 0

    def holds(self, order_id: int) -> bool:
        return order_id in self._per_order

    def draw(self, rules: Listing) -> int:
        """The next delay. A hash of the count needs no stored generator, and never changes."""
        spread = rules.max_delay - rules.min_delay
        if not spread:
            return rules.min_delay
        self.draws += 1
        noise = blake2b(f"{rules.seed}:{rules.listing}:{self.draws}".encode(), digest_size=8)
        return rules.min_delay + int.from_bytes(noise.digest(), "big") % (spread + 1)

    def hold(self, request: Request, until: int) -> int:
        """Queues a request and returns when it is due: never before the one ahead of it."""
        self._last_due = max(self._last_due, until)
        self.waiting.append(Waiting(self._last_due, request))
        order_id = request.order_id
        self._per_order[order_id] = self._per_order.get(order_id, 0) + 1
        return self._last_due

    def release(self) -> Request:
        request = self.waiting.popleft().request
        order_id = request.order_id
        left = self._per_order.pop(order_id) - 1
        if left:
            self._per_order[order_id] = left
        return request
