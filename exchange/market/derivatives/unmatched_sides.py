"""Sides of arranged trades that wait, unseen, for an opposite one that names them back."""

from collections import deque
from typing import final

from exchange.market.book.ladder import Working
from exchange.market.enums import Stage, TradeKind

# The kind, the sign, the member, its counterparty, the price and the quantity.
_Terms = tuple[TradeKind | None, int, int, int, int | None, int]


@final
class Waiting:
    def __init__(self) -> None:
        self._queues: dict[_Terms, deque[Working]] = {}  # some in them no longer wait

    def add(self, working: Working) -> None:
        terms = _terms(working, working.sign, working.order.member, working.conditions.counterparty)
        self._queues.setdefault(terms, deque()).append(working)

    def opposite(self, working: Working) -> Working | None:
        """The oldest."""
        order = working.order
        terms = _terms(working, -working.sign, working.conditions.counterparty, order.member)
        queue = self._queues.get(terms)
        while queue and queue[0].stage is not Stage.ASIDE:
            queue.popleft()
        return queue[0] if queue else None


def _terms(working: Working, sign: int, member: int, counterparty: int) -> _Terms:
    return working.conditions.cross, sign, member, counterparty, working.limit, working.left
