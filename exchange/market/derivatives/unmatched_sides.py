"""Sides of arranged trades that wait, undisplayed, for the counterparty's matching side."""

from collections import deque
from typing import final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.enums import OrderLocation, TradeKind

# The kind, the sign, the member, its counterparty, the price and the quantity.
_MatchKey = tuple[TradeKind | None, int, int, int, int | None, int]


@final
class UnmatchedSides:
    def __init__(self) -> None:
        self._queues: dict[_MatchKey, deque[WorkingOrder]] = {}  # some orders no longer wait

    def add(self, working: WorkingOrder) -> None:
        key = _key(working, working.sign, working.order.member, working.instructions.counterparty)
        self._queues.setdefault(key, deque()).append(working)

    def opposite(self, working: WorkingOrder) -> WorkingOrder | None:
        """Returns the oldest waiting side that matches this one."""
        order = working.order
        key = _key(working, -working.sign, working.instructions.counterparty, order.member)
        queue = self._queues.get(key)
        while queue and queue[0].location is not OrderLocation.AWAITING_CONTRA:
            queue.popleft()
        return queue[0] if queue else None


def _key(working: WorkingOrder, sign: int, member: int, counterparty: int) -> _MatchKey:
    return (
        working.instructions.arranged_kind,
        sign,
        member,
        counterparty,
        working.limit,
        working.leaves_qty,
    )
