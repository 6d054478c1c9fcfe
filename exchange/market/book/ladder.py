"""One side of an order book: its price levels, and the queue of orders at each."""

from bisect import bisect_left, insort
from collections.abc import Iterator
from typing import final

from mypy_extensions import mypyc_attr

from exchange.market.commands import Order
from exchange.market.enums import ANONYMOUS_BROKER, NEVER, OrderLocation, Status
from exchange.market.orders import instructions_of, sign_of


@final
@mypyc_attr(acyclic=True)  # leaving the book breaks every cycle, so the collector need not look
class WorkingOrder:
    """An order that the matching engine holds, with what is left of it and its place in a queue.

    Its board lots rest on a ladder as this object, and any odd lot rests separately as `odd`.
    """

    def __init__(self, order: Order, priority_member: int = 0, lot: int = 1) -> None:
        self.order = order
        self.order_id = order.order_id  # copies, since a record's fields are slower to read
        self.limit = order.price
        self.instructions = instructions_of(order)
        self.sign = sign_of(order)
        self.priority_member = priority_member  # the member whose orders it meets first, or 0
        self.leaves_qty = order.quantity  # board lots and odd lot together
        self.leaves_board_lots = self.leaves_qty - self.leaves_qty % lot
        self.display_qty = 0
        self.filled = 0
        self.value = 0
        self.executions = 0
        self.priority = 0  # lower is older
        # When a non-client joined a call phase without moving the price, or an exposure began.
        self.marked_at = 0
        self.queued_at = 0  # when it took its place; kept only where a settlement price needs it
        self.location = OrderLocation.LIVE
        self.level: Level | None = None
        self.node: QueueNode | None = None
        self.member_node: QueueNode | None = None
        self.odd: WorkingOrder | None = None  # stands for it on the odd-lot ladder

    def replace_order(self, order: Order) -> None:
        self.order = order
        self.limit = order.price
        self.instructions = instructions_of(order)

    def full_slice(self) -> int:
        display = self.instructions.display
        return display if 0 < display < self.leaves_board_lots else self.leaves_board_lots

    def broker(self) -> int:
        return ANONYMOUS_BROKER if self.order.anonymous else self.order.member

    def status(self) -> Status:
        if not self.filled:
            return Status.NEW
        return Status.PARTLY_FILLED if self.leaves_qty else Status.FILLED


@final
@mypyc_attr(acyclic=True)
class QueueNode:
    def __init__(self, working: WorkingOrder, ahead: "QueueNode | None") -> None:
        self.working = working
        self.ahead = ahead
        self.behind: QueueNode | None = None


@final
class Queue:
    """Orders in time priority. It is a linked list, so any order can leave in constant time."""

    def __init__(self) -> None:
        self.front: QueueNode | None = None
        self._back: QueueNode | None = None

    def join(self, working: WorkingOrder) -> QueueNode:
        node = QueueNode(working, self._back)
        if self._back is None:
            self.front = node
        else:
            self._back.behind = node
        self._back = node
        return node

    def leave(self, node: QueueNode) -> None:
        if node.ahead is None:
            self.front = node.behind
        else:
            node.ahead.behind = node.behind
        if node.behind is None:
            self._back = node.ahead
        else:
            node.behind.ahead = node.ahead

    def newest(self) -> WorkingOrder:
        assert self._back is not None
        return self._back.working

    def orders(self) -> Iterator[WorkingOrder]:
        node = self.front
        while node is not None:
            yield node.working
            node = node.behind


@final
class Level:
    """The orders at one price, in one queue, and also in a queue for each member with priority."""

    def __init__(self, price: int) -> None:
        self.price = price
        self.size = 0  # reserve included
        self.display_qty = 0
        self.count = 0
        self.queue = Queue()
        self._by_member: dict[int, Queue] = {}

    def add(self, working: WorkingOrder) -> None:
        self.size += working.leaves_board_lots
        self.display_qty += working.display_qty
        self.count += 1
        working.level = self
        working.node = self.queue.join(working)
        if working.priority_member:
            own = self._by_member.get(working.priority_member)
            if own is None:
                own = self._by_member[working.priority_member] = Queue()
            working.member_node = own.join(working)

    def remove(self, working: WorkingOrder) -> None:
        assert working.node is not None
        self.size -= working.leaves_board_lots
        self.display_qty -= working.display_qty
        self.count -= 1
        self.queue.leave(working.node)
        if working.member_node is not None:
            self._by_member[working.priority_member].leave(working.member_node)
        working.level = None
        working.node = working.member_node = None

    def first_for(self, priority_member: int) -> WorkingOrder:
        """Returns the order that a taker meets next: its member's oldest, or else the oldest."""
        own = self._by_member.get(priority_member) if priority_member else None
        node = own.front if own is not None and own.front is not None else self.queue.front
        assert node is not None
        return node.working

    def in_turn_for(self, priority_member: int, before: int = NEVER) -> Iterator[WorkingOrder]:
        """Yields the orders older than `before`, in the order that `first_for` would give them."""
        own = self._by_member.get(priority_member)
        if own is not None:
            for working in own.orders():
                if working.priority >= before:
                    break
                yield working
        for working in self.queue.orders():
            if working.priority >= before:
                break
            if own is None or working.priority_member != priority_member:
                yield working


@final
class Ladder:
    """One side's price levels. A level's rank is its price times `sign`, so higher is better."""

    def __init__(self, sign: int) -> None:
        self.sign = sign
        self.market = NEVER // 2 * sign  # the price at which market orders wait for an opening
        self._ranks: list[int] = []  # best last, where a list changes cheaply
        self._levels: dict[int, Level] = {}
        self._top: Level | None = None

    def __del__(self) -> None:
        """Unlinks the orders, because the garbage collector cannot free their cycles.

        A cluster's process drops its order books each time that it stops being the leader.
        """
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
        """Returns the priority of the last order at this price, or 0 if there is none."""
        level = self._levels.get(self._rank(price))
        return 0 if level is None else level.queue.newest().priority

    def orders_within(self, limit: int | None) -> list[WorkingOrder]:
        """Returns the orders at `limit` or better, by price and then by time."""
        return [each for level in self.levels_within(limit) for each in level.queue.orders()]

    def add(self, working: WorkingOrder, limit: int | None) -> None:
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

    def remove(self, working: WorkingOrder) -> None:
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
