"""Where dark orders and intents rest. None has a stored price, so a new quote touches none."""

from typing import final

from exchange.market.book.ladder import Ladder, Level, Working
from exchange.market.enums import NEVER, Peg, SelfTrade
from exchange.market.orders import hidden_of


@final
class Family:
    """One side's orders with the same peg and offset. A better limit never means a worse price."""

    def __init__(self, sign: int, peg: Peg, offset: int) -> None:
        self.peg = peg
        self.offset = offset
        self.ladder = Ladder(sign)


@final
class Extremes:
    """Enough about a level's orders to rule out a trade without looking at each."""

    def __init__(self, level: Level) -> None:
        first = level.first_for(0)
        self.oldest = first.since
        self.newest = level.queue.newest().since
        self.least_demand = NEVER
        self.most_left = 0
        self.most_quantity = 0
        self.passes_over = True  # all are in self-trade mode XM
        self.member = first.order.member
        self.key = first.order.key  # empty unless all have it, and that member
        for working in level.queue.orders():
            order = working.order
            self.least_demand = min(self.least_demand, demand(working))
            self.most_left = max(self.most_left, working.left)
            self.most_quantity = max(self.most_quantity, order.quantity)
            self.passes_over = self.passes_over and order.self_trade is SelfTrade.XM
            if order.member != self.member or order.key != self.key:
                self.key = b""


def demand(working: Working) -> int:
    """The least size that must be opposite for it to trade."""
    hidden = hidden_of(working.conditions)
    return min(max(hidden.minimum, hidden.interaction), working.left)


@final
class Pool:
    def __init__(self) -> None:
        self.changes = 0
        self._bids: dict[tuple[Peg, int], Family] = {}
        self._offers: dict[tuple[Peg, int], Family] = {}
        self._extremes: dict[Level, Extremes] = {}  # worked out when first asked for

    def families(self, sign: int) -> list[Family]:
        return list(self._side(sign).values())

    def is_two_sided(self) -> bool:
        return bool(self._bids) and bool(self._offers)

    def extremes(self, level: Level) -> Extremes:
        found = self._extremes.get(level)
        if found is None:
            found = self._extremes[level] = Extremes(level)
        return found

    def add(self, working: Working) -> None:
        side, key = self._side(working.sign), _family_of(working)
        if key not in side:
            side[key] = Family(working.sign, key[0], key[1])
        side[key].ladder.add(working, working.limit)
        self._touch(working)

    def remove(self, working: Working) -> None:
        self._touch(working)
        side, key = self._side(working.sign), _family_of(working)
        side[key].ladder.remove(working)
        if side[key].ladder.best() is None:
            del side[key]

    def shrink(self, working: Working, by: int) -> None:
        self._touch(working).size -= by

    def disturb(self) -> None:
        """Some order's terms are changing where it rests."""
        self.changes += 1
        self._extremes.clear()

    def _touch(self, working: Working) -> Level:
        level = working.level
        assert level is not None
        self.changes += 1
        self._extremes.pop(level, None)
        return level

    def _side(self, sign: int) -> dict[tuple[Peg, int], Family]:
        return self._bids if sign > 0 else self._offers


def _family_of(working: Working) -> tuple[Peg, int]:
    hidden = hidden_of(working.conditions)
    return hidden.peg, hidden.offset
