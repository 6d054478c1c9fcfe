"""Trades an incoming order's board lots against the opposite side, or forecasts the result."""

from typing import final

from exchange.market.book.ladder import Level, WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.self_trade import prevent_self_trade, share_key
from exchange.market.enums import SelfTrade, TradeKind


def sweep(
    order_book: OrderBook, taker: WorkingOrder, limit: int | None, closing_price: int = 0
) -> int | None:
    """Trades up to `limit`, and returns the price of the last fill.

    In the extended session, every trade is at the `closing_price` and none is a last sale.
    """
    opposite = order_book.board.of(-taker.sign)
    last_price: int | None = None
    spent: list[WorkingOrder] = []  # icebergs whose slice has gone
    refilled = 0  # the price at which only refilled slices are left
    while taker.leaves_board_lots and (level := opposite.best_within(limit)) is not None:
        maker = level.first_for(0 if level.price == refilled else taker.priority_member)
        if share_key(taker, maker) and taker.order.self_trade is not SelfTrade.EM:
            prevent_self_trade(order_book, taker, maker)
        else:
            last_price = closing_price or level.price
            _trade(order_book, taker, maker, maker.display_qty, last_price, closing_price > 0)
            if maker.leaves_board_lots and maker.level is None:
                spent.append(maker)
        if spent and not level.size and not taker.instructions.bypass:
            if order_book.rules.whole_reserve:
                _take_reserves(
                    order_book, taker, spent, closing_price or level.price, closing_price > 0
                )
            refilled = level.price
            _refill(order_book, spent)
    _refill(order_book, spent)
    return last_price


def _trade(
    order_book: OrderBook,
    taker: WorkingOrder,
    maker: WorkingOrder,
    available: int,
    price: int,
    is_after_close: bool,
) -> None:
    quantity = min(taker.leaves_board_lots, available)
    order_book.fill(taker, price, quantity)
    order_book.fill(maker, price, quantity)
    kind = TradeKind.EXTENDED_SESSION if is_after_close else TradeKind.CONTINUOUS
    kind = TradeKind.UNSEEN if share_key(taker, maker) else kind
    order_book.sink.trade(taker, maker, price, quantity, kind, True, kind is TradeKind.CONTINUOUS)


def _take_reserves(
    order_book: OrderBook,
    taker: WorkingOrder,
    spent: list[WorkingOrder],
    price: int,
    is_after_close: bool,
) -> None:
    """Trades each iceberg's reserve in one piece, oldest first."""
    for iceberg in sorted(spent, key=lambda each: each.priority):
        if taker.leaves_board_lots:
            _trade(order_book, taker, iceberg, iceberg.leaves_board_lots, price, is_after_close)


def _refill(order_book: OrderBook, spent: list[WorkingOrder]) -> None:
    for iceberg in spent:
        if iceberg.leaves_board_lots:
            order_book.rest(iceberg)
    spent.clear()


@final
class Forecast:
    """How much `sweep` would fill, and at which prices."""

    def __init__(self, order_book: OrderBook, taker: WorkingOrder, limit: int | None) -> None:
        self.filled = 0
        self.prices: list[int] = []
        self._taker = taker
        self._wanted = taker.leaves_board_lots
        self._prevents = len(taker.order.key) > 0 and taker.order.self_trade is not SelfTrade.EM
        for level in order_book.board.of(-taker.sign).levels_within(limit):
            if not self._wanted:
                break
            before = self.filled
            self._meet(level)
            if self.filled > before:
                self.prices.append(level.price)

    def _meet(self, level: Level) -> None:
        taker = self._taker
        if not self._prevents and not taker.instructions.bypass:
            self._take(level.size)
            return
        reserve = 0
        for maker in level.in_turn_for(taker.priority_member):
            if not (self._prevents and share_key(taker, maker)):
                self._take(maker.display_qty)
                reserve += maker.leaves_board_lots - maker.display_qty
            elif taker.order.self_trade is SelfTrade.NM:
                self._wanted = 0
            elif taker.order.self_trade is SelfTrade.DM:
                self._wanted -= min(self._wanted, maker.leaves_board_lots)
            if not self._wanted:
                return
        if not taker.instructions.bypass:
            self._take(reserve)

    def _take(self, size: int) -> None:
        size = min(size, self._wanted)
        self._wanted -= size
        self.filled += size
