"""The public picture of one book, built from its events, with what changed since last published."""

from bisect import bisect_left, insort
from enum import Enum
from typing import final

from exchange.market.events import Shown, Statistics, Trade
from exchange.market.terms import Side


class Action(Enum):
    """MDUpdateAction (279)."""

    NEW = b"0"
    CHANGE = b"1"
    DELETE = b"2"


@final
class Rung:
    """What is displayed at one price, oldest first."""

    def __init__(self) -> None:
        self.size = 0
        self.orders: dict[int, Shown] = {}


@final
class HalfDepth:
    def __init__(self, side: Side) -> None:
        self.side = side
        self.rungs: dict[int, Rung] = {}
        self.changed_orders: list[tuple[Action, Shown]] = []
        self.changed_prices: dict[int, bool] = {}  # whether each was there before
        self._prices: list[int] = []  # rising

    def best(self, levels: int) -> list[int]:
        """The best prices, best first; all of them for 0."""
        levels = levels or len(self._prices)
        return self._prices[-levels:][::-1] if self.side is Side.BUY else self._prices[:levels]

    def apply(self, shown: Shown) -> None:
        price = shown.price
        rung = self.rungs.get(price)
        self.changed_prices.setdefault(price, rung is not None)
        if rung is None:
            rung = self.rungs[price] = Rung()
            insort(self._prices, price)
        before = rung.orders.get(shown.order_id)
        rung.size += shown.size - (0 if before is None else before.size)
        if shown.size:
            rung.orders[shown.order_id] = shown
            self.changed_orders.append((Action.NEW if before is None else Action.CHANGE, shown))
            return
        del rung.orders[shown.order_id]
        self.changed_orders.append((Action.DELETE, shown))
        if not rung.orders:
            del self.rungs[price]
            del self._prices[bisect_left(self._prices, price)]


@final
class Depth:
    def __init__(self, listing: str) -> None:
        self.bids = HalfDepth(Side.BUY)
        self.offers = HalfDepth(Side.SELL)
        self.statistics = Statistics(0, listing)
        self.published_statistics = self.statistics
        self.trades: list[Trade] = []

    def apply(self, event: object) -> None:
        if type(event) is Shown:
            (self.bids if event.side is Side.BUY else self.offers).apply(event)
        elif type(event) is Trade:
            if event.public:
                self.trades.append(event)
        elif type(event) is Statistics:
            self.statistics = event

    def forget_changes(self) -> None:
        for half in (self.bids, self.offers):
            half.changed_orders.clear()
            half.changed_prices.clear()
        self.trades.clear()
        self.published_statistics = self.statistics
