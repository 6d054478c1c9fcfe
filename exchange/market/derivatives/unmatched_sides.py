"""Sides of arranged trades that wait, unseen, for an opposite one that names them back."""

from collections import deque
from typing import final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.enums import OrderLocation, TradeKind

# The kind, the sign, the member, its counterparty, the price and the quantity.
_Terms = tuple[TradeKind | None, int, int, int, int | None, int]


@final
class UnmatchedSides:
    def __init__(self) -> None:
        self._queues: dict[_Terms, deque[WorkingOrder]] = {}  # some in them no longer wait

    def add(self, working: WorkingOrder) -> None:
        key = _key(working, working.sign, working.order.member, working.instructions.counterparty)
        self._queues.setdefault(key, deque()).append(working)

    def opposite(self, working: WorkingOrder) -> WorkingOrder | None:
        """The oldest."""
        order = working.order
        key = _key(working, -working.sign, working.instructions.counterparty, order.member)
        queue = self._queues.get(key)
        while queue and queue[0].location is not OrderLocation.AWAITING_CONTRA:
            queue.popleft()
        return queue[0] if queue else None


def _key(working: WorkingOrder, sign: int, member: int, counterparty: int) -> _Terms:
    return (
        working.instructions.arranged_kind,
        sign,
        member,
        counterparty,
        working.limit,
        working.leaves_qty,
    )
