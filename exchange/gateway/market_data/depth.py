"""The public depth of one listing, built from its events, and its unpublished changes.

A rank is the price of a bid, or minus the price of an offer, so that higher is better. In a call
phase, the indicative price is the cap: every order that ranks at or above it is shown at that
price, and its limit stays secret.
"""

from bisect import bisect_left, insort
from typing import Final, final

from mypy_extensions import mypyc_attr

from exchange.gateway import codes
from exchange.gateway.market_data.statistics import DailyStatistics
from exchange.market.enums import NEVER, Side, TradeKind
from exchange.market.events import BookUpdate, Indicative, Statistics, Trade, TradingStatus

UNBOUNDED: Final = NEVER  # the rank of a market order, which has no price to be shown at


@final
@mypyc_attr(acyclic=True)
class Displayed:
    """One order as market data shows it."""

    def __init__(self, update: BookUpdate, rank: int, priority: int) -> None:
        self.order_id = update.order_id
        self.size = update.size
        self.broker = update.broker
        self.rank = rank
        self.priority = priority


@final
class _Level:
    def __init__(self, rank: int) -> None:
        self.rank = rank
        self.size = 0
        self.orders: dict[int, Displayed] = {}  # oldest first


@final
class DepthSide:
    """The bids or the offers of a listing, by price level and by order."""

    def __init__(self, side: Side) -> None:
        self.side = side
        self.by_order_subscribers = 0  # how many subscribers want this side order by order
        self.changed_ranks: dict[int, bool] = {}  # whether each was shown before
        self._is_bid = side is Side.BUY
        self._orders: dict[int, Displayed] = {}
        self._levels: dict[int, _Level] = {}
        self._ranks: list[int] = []  # rising
        self._cap = UNBOUNDED
        self._capped_size = 0
        self._capped_count = 0
        self._last_priority = 0
        # For each order that has changed: its rank and itself before, or None if it was not shown.
        self._was: dict[int, tuple[int, Displayed | None]] = {}
        self._requeued: set[int] = set()  # the orders that have lost their place

    # As the public sees it

    def price(self, rank: int) -> int:
        return rank if self._is_bid else -rank

    def level(self, rank: int) -> tuple[int, int]:
        """Returns the size and the number of orders that are shown at `rank`."""
        if rank >= self._cap:
            shown = rank == self._cap != UNBOUNDED
            return (self._capped_size, self._capped_count) if shown else (0, 0)
        level = self._levels.get(rank)
        return (0, 0) if level is None else (level.size, len(level.orders))

    def orders(self, rank: int) -> list[Displayed]:
        if rank < self._cap:
            return list(self._levels[rank].orders.values())
        return sorted(self._from(self._cap), key=lambda order: order.priority)

    def ranks(self, low: int = -UNBOUNDED, high: int = UNBOUNDED) -> list[int]:
        """Returns the ranks shown from `low` up to but not including `high`, best first."""
        ranks = self._between(low, min(high, self._cap))
        if self._capped_count and low <= self._cap < high:
            ranks.append(self._cap)
        return ranks[::-1]

    def lowest_rank(self, levels: int) -> int:
        """The lowest rank among the best `levels`; 0 levels means all."""
        below_cap: int = len(self._ranks)
        if self._capped_count:
            below_cap = bisect_left(self._ranks, self._cap)
        wanted = levels - (1 if self.level(self._cap)[1] else 0)
        if not levels or wanted > below_cap:
            return -UNBOUNDED
        return self._ranks[below_cap - wanted] if wanted else self._cap

    def changed_orders(self) -> list[tuple[bytes, int, Displayed]]:
        """Returns the net change to each order, with its rank. No state in between is revealed."""
        changes: list[tuple[bytes, int, Displayed]] = []
        new: list[Displayed] = []
        for order_id, (rank, before) in self._was.items():
            after = self._orders.get(order_id)
            if before is not None and after is before and order_id not in self._requeued:
                changes.append((codes.CHANGE, rank, before))
                continue
            if before is not None:
                changes.append((codes.DELETE, rank, before))
            if after is not None and min(after.rank, self._cap) != UNBOUNDED:
                new.append(after)
        new.sort(key=lambda order: order.priority)
        return changes + [(codes.NEW, min(order.rank, self._cap), order) for order in new]

    # Following the book

    def apply(self, update: BookUpdate) -> None:
        if self.by_order_subscribers:
            self._touch_order(update.order_id)
        order = self._orders.get(update.order_id)
        if order is None:
            self._last_priority += 1
            rank = UNBOUNDED if update.price is None else self.price(update.price)
            self._insert(Displayed(update, rank, self._last_priority))
        elif update.size:
            self._touch_rank(min(order.rank, self._cap))
            self._count(self._levels[order.rank], update.size - order.size, 0)
            order.size = update.size
        else:
            self._remove(order)

    def cap_at(self, price: int | None) -> None:
        cap = UNBOUNDED if price is None else self.price(price)
        if cap == self._cap:
            return
        low, high = min(cap, self._cap), max(cap, self._cap)
        passed = self._between(low, high)
        for rank in (low, high, *passed):
            self._touch_rank(rank)
        if self.by_order_subscribers:
            for order in self._from(low):
                self._touch_order(order.order_id)
                self._requeued.add(order.order_id)
        direction = 1 if cap < self._cap else -1
        for rank in passed:
            self._capped_size += self._levels[rank].size * direction
            self._capped_count += len(self._levels[rank].orders) * direction
        self._cap = cap

    def forget_changes(self) -> None:
        self.changed_ranks.clear()
        if self._was:
            self._was.clear()
            self._requeued.clear()

    def _insert(self, order: Displayed) -> None:
        self._touch_rank(min(order.rank, self._cap))
        level = self._levels.get(order.rank)
        if level is None:
            level = self._levels[order.rank] = _Level(order.rank)
            insort(self._ranks, order.rank)
        self._count(level, order.size, 1)
        self._orders[order.order_id] = level.orders[order.order_id] = order

    def _remove(self, order: Displayed) -> None:
        self._touch_rank(min(order.rank, self._cap))
        level = self._levels[order.rank]
        self._count(level, -order.size, -1)
        del self._orders[order.order_id], level.orders[order.order_id]
        if not level.orders:
            del self._levels[order.rank]
            del self._ranks[bisect_left(self._ranks, order.rank)]

    def _count(self, level: _Level, size: int, orders: int) -> None:
        level.size += size
        if level.rank >= self._cap:
            self._capped_size += size
            self._capped_count += orders

    def _touch_rank(self, rank: int) -> None:
        if rank not in self.changed_ranks:
            self.changed_ranks[rank] = self.level(rank)[1] > 0

    def _touch_order(self, order_id: int) -> None:
        if order_id not in self._was:
            order = self._orders.get(order_id)
            rank = UNBOUNDED if order is None else min(order.rank, self._cap)
            self._was[order_id] = (rank, None if rank == UNBOUNDED else order)

    def _between(self, low: int, high: int) -> list[int]:
        return self._ranks[bisect_left(self._ranks, low) : bisect_left(self._ranks, high)]

    def _from(self, low: int) -> list[Displayed]:
        ranks = self._between(low, UNBOUNDED + 1)
        return [order for rank in ranks for order in self._levels[rank].orders.values()]


@final
class Depth:
    """All the market data of one listing: both sides, the statistics and unpublished trades."""

    def __init__(self, listing: str) -> None:
        self.bids = DepthSide(Side.BUY)
        self.offers = DepthSide(Side.SELL)
        self.daily = DailyStatistics(listing)
        self.trades: list[Trade] = []
        self.volumes: list[int] = []  # for each trade, the day's volume up to and including it

    def apply(self, event: object) -> None:
        if type(event) is BookUpdate:
            (self.bids if event.side is Side.BUY else self.offers).apply(event)
        elif type(event) is Trade and event.kind is not TradeKind.UNSEEN:
            self.trades.append(event)
            self.volumes.append(self.daily.volume() + event.quantity)
        elif type(event) is Statistics:
            self.daily.on_statistics(event)
        elif type(event) is TradingStatus:
            self.daily.on_trading_status(event)
        elif type(event) is Indicative:
            self.daily.on_indicative(event)
            self.bids.cap_at(event.price)
            self.offers.cap_at(event.price)

    def forget_changes(self) -> None:
        self.bids.forget_changes()
        self.offers.forget_changes()
        self.daily.forget_changes()
        if self.trades:
            self.trades.clear()
            self.volumes.clear()
