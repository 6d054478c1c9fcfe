"""One side of a book: price levels, and the queue at each."""

from bisect import bisect_left, insort
from collections.abc import Iterator
from typing import final

from mypy_extensions import mypyc_attr

from exchange.market.commands import Order
from exchange.market.enums import ANONYMOUS_BROKER, NEVER, Stage, Status
from exchange.market.orders import conditions_of, sign_of


@final
@mypyc_attr(acyclic=True)  # leaving the book breaks every cycle, so the collector need not look
class Working:
    """An order in the book's hands. Sizes here are of its board lots; `odd` is for the rest."""

    def __init__(self, order: Order, preference: int = 0, lot: int = 1) -> None:
        self.order = order
        self.order_id = order.order_id  # copies, since a record's fields are slower to read
        self.limit = order.price
        self.conditions = conditions_of(order)
        self.sign = sign_of(order)
        self.preference = preference  # the member whose orders it meets first, or 0
        self.left = order.quantity  # board lots and odd lot together
        self.leaves = self.left - self.left % lot
        self.shown = 0
        self.filled = 0
        self.value = 0
        self.executions = 0
        self.since = 0  # lower is older
        # When a non-client joined a call without moving its price, or a cross's exposure began.
        self.marked_at = 0
        self.stage = Stage.LIVE
        self.level: Level | None = None
        self.place: Place | None = None
        self.member_place: Place | None = None
        self.odd: Working | None = None  # stands for it on the odd-lot ladder

    def amend(self, order: Order) -> None:
        self.order = order
        self.limit = order.price
        self.conditions = conditions_of(order)

    def full_slice(self) -> int:
        display = self.conditions.display
        return display if 0 < display < self.leaves else self.leaves

    def broker(self) -> int:
        return ANONYMOUS_BROKER if self.order.anonymous else self.order.member

    def status(self) -> Status:
        if not self.filled:
            return Status.NEW
        return Status.PARTLY_FILLED if self.left else Status.FILLED


@final
@mypyc_attr(acyclic=True)
class Place:
    def __init__(self, working: Working, ahead: "Place | None") -> None:
        self.working = working
        self.ahead = ahead
        self.behind: Place | None = None


@final
class Queue:
    """First come, first served, and any order can leave in constant time."""

    def __init__(self) -> None:
        self.front: Place | None = None
        self._back: Place | None = None

    def join(self, working: Working) -> Place:
        place = Place(working, self._back)
        if self._back is None:
            self.front = place
        else:
            self._back.behind = place
        self._back = place
        return place

    def leave(self, place: Place) -> None:
        if place.ahead is None:
            self.front = place.behind
        else:
            place.ahead.behind = place.behind
        if place.behind is None:
            self._back = place.ahead
        else:
            place.behind.ahead = place.ahead

    def newest(self) -> Working:
        assert self._back is not None
        return self._back.working

    def orders(self) -> Iterator[Working]:
        place = self.front
        while place is not None:
            yield place.working
            place = place.behind


@final
class Level:
    def __init__(self, price: int) -> None:
        self.price = price
        self.size = 0  # reserve included
        self.shown = 0
        self.count = 0
        self.queue = Queue()
        self._by_member: dict[int, Queue] = {}

    def add(self, working: Working) -> None:
        self.size += working.leaves
        self.shown += working.shown
        self.count += 1
        working.level = self
        working.place = self.queue.join(working)
        if working.preference:
            own = self._by_member.get(working.preference)
            if own is None:
                own = self._by_member[working.preference] = Queue()
            working.member_place = own.join(working)

    def remove(self, working: Working) -> None:
        assert working.place is not None
        self.size -= working.leaves
        self.shown -= working.shown
        self.count -= 1
        self.queue.leave(working.place)
        if working.member_place is not None:
            self._by_member[working.preference].leave(working.member_place)
        working.level = None
        working.place = working.member_place = None

    def first_for(self, preference: int) -> Working:
        """The order that an incoming one meets next: its member's oldest, else the oldest."""
        own = self._by_member.get(preference) if preference else None
        place = own.front if own is not None and own.front is not None else self.queue.front
        assert place is not None
        return place.working

    def in_turn_for(self, preference: int, before: int = NEVER) -> Iterator[Working]:
        """All that `first_for` would come to, one after another, of those older than `before`."""
        own = self._by_member.get(preference)
        if own is not None:
            for working in own.orders():
                if working.since >= before:
                    break
                yield working
        for working in self.queue.orders():
            if working.since >= before:
                break
            if own is None or working.preference != preference:
                yield working


@final
class Ladder:
    """A level's rank is its price times `sign`, so that higher is better on either side."""

    def __init__(self, sign: int) -> None:
        self.sign = sign
        self.market = NEVER // 2 * sign  # the price at which market orders wait for an opening
        self._ranks: list[int] = []  # best last, where a list changes cheaply
        self._levels: dict[int, Level] = {}
        self._top: Level | None = None

    def __del__(self) -> None:
        """A cluster's process drops its books with each term, and no collector frees these."""
        for level in self._levels.values():
            while level.queue.front is not None:
                level.remove(level.queue.front.working)

    def best(self) -> int | None:
        return None if self._top is None else self._top.price

    def best_within(self, limit: int | None) -> Level | None:
        """The best level, if an opposite order with this limit can trade at it."""
        top = self._top
        if top is None or limit is None:
            return top
        return top if self._rank(top.price) >= self._rank(limit) else None

    def levels_within(self, limit: int | None) -> Iterator[Level]:
        for rank in reversed(self._ranks):
            if limit is not None and rank < self._rank(limit):
                return
            yield self._levels[rank]

    def newest_at(self, price: int) -> int:
        """The arrival number of the last order in that queue, or 0."""
        level = self._levels.get(self._rank(price))
        return 0 if level is None else level.queue.newest().since

    def orders_within(self, limit: int | None) -> list[Working]:
        """By price, then time."""
        return [each for level in self.levels_within(limit) for each in level.queue.orders()]

    def add(self, working: Working, limit: int | None) -> None:
        price = self.market if limit is None else limit
        rank = self._rank(price)
        level = self._levels.get(rank)
        if level is None:
            level = self._levels[rank] = Level(price)
            if self._top is None or rank > self._rank(self._top.price):
                self._top = level
                self._ranks.append(rank)
            else:
                insort(self._ranks, rank)
        level.add(working)

    def remove(self, working: Working) -> None:
        level = working.level
        assert level is not None
        level.remove(working)
        if level.queue.front is None:
            rank = self._rank(level.price)
            del self._levels[rank]
            if level is self._top:
                self._ranks.pop()
                self._top = self._levels[self._ranks[-1]] if self._ranks else None
            else:
                del self._ranks[bisect_left(self._ranks, rank)]

    def _rank(self, price: int) -> int:
        return price if self.sign > 0 else -price
