"""Where dark orders and intents rest. They store no price, so a new quote moves none of them."""

from typing import final

from exchange.market.book.ladder import Ladder, Level, WorkingOrder
from exchange.market.enums import NEVER, Peg, SelfTrade
from exchange.market.orders import dark_instructions_of


@final
class PegGroup:
    """One side's orders with the same peg and offset. A better limit never means a worse price."""

    def __init__(self, sign: int, peg: Peg, offset: int) -> None:
        self.peg = peg
        self.offset = offset
        self.ladder = Ladder(sign)


@final
class LevelSummary:
    """Enough about a level's orders to rule out a trade without looking at each."""

    def __init__(self, level: Level) -> None:
        first = level.first_for(0)
        self.oldest = first.priority
        self.newest = level.queue.newest().priority
        self.min_contra_qty = NEVER
        self.max_leaves_qty = 0
        self.max_quantity = 0
        self.all_skip_own = True  # all are in self-trade mode XM
        self.member = first.order.member
        self.key = first.order.key  # empty unless all have the same key and member
        for working in level.queue.orders():
            order = working.order
            self.min_contra_qty = min(self.min_contra_qty, min_contra_qty_of(working))
            self.max_leaves_qty = max(self.max_leaves_qty, working.leaves_qty)
            self.max_quantity = max(self.max_quantity, order.quantity)
            self.all_skip_own = self.all_skip_own and order.self_trade is SelfTrade.XM
            if order.member != self.member or order.key != self.key:
                self.key = b""


def min_contra_qty_of(working: WorkingOrder) -> int:
    """Returns the smallest opposite quantity that this order will trade with."""
    dark = dark_instructions_of(working.instructions)
    return min(max(dark.minimum, dark.interaction), working.leaves_qty)


@final
class DarkBook:
    """One listing's dark orders, grouped by side, peg and offset."""

    def __init__(self) -> None:
        self.changes = 0
        self._bids: dict[tuple[Peg, int], PegGroup] = {}
        self._offers: dict[tuple[Peg, int], PegGroup] = {}
        self._summaries: dict[Level, LevelSummary] = {}  # worked out when first asked for

    def peg_groups(self, sign: int) -> list[PegGroup]:
        return list(self._side(sign).values())

    def is_two_sided(self) -> bool:
        return bool(self._bids) and bool(self._offers)

    def summary(self, level: Level) -> LevelSummary:
        found = self._summaries.get(level)
        if found is None:
            found = self._summaries[level] = LevelSummary(level)
        return found

    def add(self, working: WorkingOrder) -> None:
        side, key = self._side(working.sign), _group_of(working)
        if key not in side:
            side[key] = PegGroup(working.sign, key[0], key[1])
        side[key].ladder.add(working, working.limit)
        self._touch(working)

    def remove(self, working: WorkingOrder) -> None:
        self._touch(working)
        side, key = self._side(working.sign), _group_of(working)
        side[key].ladder.remove(working)
        if side[key].ladder.best() is None:
            del side[key]

    def shrink(self, working: WorkingOrder, by: int) -> None:
        self._touch(working).size -= by

    def invalidate(self) -> None:
        """Discards the summaries, because a resting order is about to change in place."""
        self.changes += 1
        self._summaries.clear()

    def _touch(self, working: WorkingOrder) -> Level:
        level = working.level
        assert level is not None
        self.changes += 1
        self._summaries.pop(level, None)
        return level

    def _side(self, sign: int) -> dict[tuple[Peg, int], PegGroup]:
        return self._bids if sign > 0 else self._offers


def _group_of(working: WorkingOrder) -> tuple[Peg, int]:
    dark = dark_instructions_of(working.instructions)
    return dark.peg, dark.offset
