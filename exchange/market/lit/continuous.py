"""Continuous trading: how far an incoming order may go, and what becomes of the rest of it."""

from typing import final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.validation import Rejection
from exchange.market.enums import Cause, OrderLocation, OrderProtection, TimeInForce
from exchange.market.lit.odd_lots import NO_DEALER, OddLots
from exchange.market.lit.sweep import Forecast, sweep
from exchange.market.prices import (
    band,
    format_price,
    is_beyond,
    is_outside_band,
    round_inward,
    tighter,
)


@final
class ContinuousMatching:
    def __init__(self, order_book: OrderBook, quote: ProtectedQuote) -> None:
        self.odd_lots = OddLots(order_book, quote)
        self._order_book = order_book
        self._quote = quote

    def match(self, taker: WorkingOrder, may_freeze: bool = True) -> None:
        """Trades an order as far as it goes, then rests or cancels what is left."""
        order_book = self._order_book
        protected_price = self._protected_price(taker)
        bid_ask_limit = self._bid_ask_limit(taker)
        capped_limit = tighter(taker.limit, bid_ask_limit, taker.sign)
        limit = tighter(capped_limit, protected_price, taker.sign)
        time_in_force = taker.order.time_in_force
        unchecked_limit, allowed = limit, order_book.thresholds()
        if order_book.rules.thresholds:
            limit = self._within(allowed, taker, limit)
        if time_in_force is TimeInForce.FOK and not self._can_fill(taker, limit, protected_price):
            order_book.end(taker, Cause.FOK, validation.NOT_IN_FULL)
            return
        if may_freeze and order_book.rules.freeze_band and self._would_freeze(taker, limit):
            order_book.park(taker, OrderLocation.FROZEN)
            return
        had_board_lots = taker.leaves_board_lots > 0
        if taker.leaves_qty > taker.leaves_board_lots:
            self.odd_lots.match(taker, protected_price)
        last_price = sweep(order_book, taker, limit)
        if not taker.leaves_qty:
            return
        opposite = order_book.board.of(-taker.sign)
        level = opposite.best_within(unchecked_limit) if order_book.rules.thresholds else None
        if taker.leaves_board_lots and level and not allowed[0] <= level.price <= allowed[1]:
            order_book.end(
                taker, Cause.THRESHOLD, validation.beyond_threshold(level.price, allowed)
            )
        elif time_in_force is TimeInForce.IOC:
            field = "Bypass (6791) is Y" if taker.instructions.bypass else "TimeInForce (59) is 3"
            order_book.end(taker, Cause.IOC, f"{field}; {validation.NOT_AT_ONCE}")
        elif taker.limit is None:
            self._rest_market_order(
                taker, had_board_lots, last_price, bid_ask_limit, protected_price
            )
        else:
            price = capped_limit if taker.leaves_board_lots else taker.limit
            self._rest_remainder(taker, price, protected_price)

    def match_odd_lot(self, working: WorkingOrder) -> None:
        """Trades an odd lot that a replace has added, subject to order protection."""
        self.odd_lots.match(working, self._protected_price(working))

    def validate_post_only_price(self, working: WorkingOrder) -> Rejection | None:
        """Returns a rejection for a post-only order that could trade, even after repricing."""
        price = working.limit
        if not working.order.post_only or price is None:
            return None
        protected_price = self._protected_price(working)
        limit = price
        reprices = working.instructions.protection is OrderProtection.REPRICE
        if protected_price is not None and reprices:
            limit = tighter(price, self._inside(protected_price, working.sign), working.sign) or 0
        level = self._order_book.board.of(-working.sign).best_within(limit)
        return None if level is None else validation.would_trade(price, level.price)

    def post(self, working: WorkingOrder) -> None:
        """Rests a post-only order that has passed `validate_post_only_price`."""
        self._rest_remainder(working, working.limit, self._protected_price(working))

    def run_stops(self) -> None:
        """Trades triggered stops until none is left, or until one freezes or halts the listing."""
        order_book = self._order_book
        while order_book.frozen_order is None and not order_book.sink.symbol_sales.tripped_for:
            if (stop := order_book.next_stop()) is None:
                return
            order_book.unlink(stop)
            self.match(stop)

    def _within(
        self, allowed: tuple[int, int], taker: WorkingOrder, limit: int | None
    ) -> int | None:
        """Caps a limit at the thresholds. A best price too good to trade at blocks the others."""
        sign, best = taker.sign, self._order_book.board.of(-taker.sign).best()
        if best is not None and not allowed[0] <= best <= allowed[1]:
            return tighter(limit, best - sign, sign)
        return tighter(limit, allowed[1] if sign > 0 else allowed[0], sign)

    def _protected_price(self, taker: WorkingOrder) -> int | None:
        """Returns the opposite protected price, or None if the order has no order protection."""
        if taker.instructions.protection is OrderProtection.DIRECTED:
            return None
        return self._quote.opposite(taker.sign, self._order_book)

    def _bid_ask_limit(self, taker: WorkingOrder) -> int | None:
        """Returns the furthest price that the bid/ask limit allows, if the order can trade."""
        level = self._order_book.board.of(-taker.sign).best_within(taker.limit)
        if level is None:
            return None
        rules = self._order_book.rules
        if not rules.bid_ask_limits:
            return None
        width = band(rules.bid_ask_limits, level.price)
        return round_inward(rules.ticks, level.price + width * taker.sign, taker.sign)

    def _can_fill(
        self, taker: WorkingOrder, limit: int | None, protected_price: int | None
    ) -> bool:
        board_lots = Forecast(self._order_book, taker, limit).filled == taker.leaves_board_lots
        return board_lots and self.odd_lots.can_fill(taker, protected_price)

    def _would_freeze(self, taker: WorkingOrder, limit: int | None) -> bool:
        reference, width = self._order_book.reference(), self._order_book.rules.freeze_band
        prices = Forecast(self._order_book, taker, limit).prices
        return any(is_outside_band(price, reference, width) for price in prices)

    def _rest_market_order(
        self,
        taker: WorkingOrder,
        had_board_lots: bool,
        last_price: int | None,
        bid_ask_limit: int | None,
        protected_price: int | None,
    ) -> None:
        order_book = self._order_book
        best = order_book.board.of(-taker.sign).best()
        is_protected = (
            best is not None
            and protected_price is not None
            and is_beyond(best, protected_price, taker.sign)
        )
        if had_board_lots and last_price is None and not is_protected:
            text = "OrdType (40) is 1; there was nothing to trade"
            order_book.end(taker, Cause.NO_LIQUIDITY, text)
            return
        if not taker.leaves_board_lots:
            order_book.end(taker, Cause.ODD_LOT, NO_DEALER)
            return
        if odd := taker.leaves_qty - taker.leaves_board_lots:
            order_book.shrink_odd(taker, odd)
            smaller = replace(taker.order, quantity=taker.order.quantity - odd)
            order_book.restate(taker, smaller, Cause.ODD_LOT, NO_DEALER)
        if best is None:
            self._rest_remainder(taker, last_price, protected_price, Cause.MARKET_REMAINDER)
        else:
            price = tighter(bid_ask_limit, protected_price, taker.sign)
            self._rest_remainder(taker, price, protected_price)

    def _rest_remainder(
        self,
        taker: WorkingOrder,
        price: int | None,
        protected_price: int | None,
        cause: Cause = Cause.BID_ASK_LIMIT,
    ) -> None:
        """Rests what is left at `price`, unless that would lock or cross the protected quote."""
        assert price is not None
        order_book = self._order_book
        if protected_price is not None and not is_beyond(protected_price, price, taker.sign):
            price, cause = self._inside(protected_price, taker.sign), Cause.PROTECTION
            if taker.instructions.protection is OrderProtection.CANCEL or price <= 0:
                away = format_price(protected_price)
                text = f"order protection: the rest would reach {away} elsewhere"
                order_book.end(taker, cause, text)
                return
        limit = taker.limit
        if limit is None or price != limit:
            order_book.reprice(taker, price, cause, _repricing_text(cause))
        order_book.rest(taker)

    def _inside(self, protected_price: int, sign: int) -> int:
        return round_inward(self._order_book.rules.ticks, protected_price - sign, sign)


def _repricing_text(cause: Cause) -> str:
    if cause is Cause.PROTECTION:
        return "order protection: the rest is repriced one tick inside the protected quote"
    if cause is Cause.BID_ASK_LIMIT:
        return "bid/ask limit: the rest is repriced to the furthest that it may trade"
    return "OrdType (40) was 1; the rest is now a limit order at the last fill's price"
