"""Continuous trading: how far an incoming order may go, and what becomes of the rest of it."""

from typing import final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import Working
from exchange.market.book.order_book import Shelf
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.validation import Objection
from exchange.market.enums import Cause, Duration, Protection, Stage
from exchange.market.lit.odd_lots import NO_DEALER, OddLots
from exchange.market.lit.sweep import Forecast, sweep
from exchange.market.prices import band, format_price, is_beyond, round_inward, strays, tighter


@final
class Continuous:
    def __init__(self, shelf: Shelf, quote: ProtectedQuote) -> None:
        self.odd_lots = OddLots(shelf, quote)
        self._shelf = shelf
        self._quote = quote

    def match(self, taker: Working, may_freeze: bool = True) -> None:
        """Trades an order as far as it goes, then rests or cancels what is left."""
        shelf = self._shelf
        guard = self._guard(taker)
        fence = self._fence(taker)
        limit = tighter(tighter(taker.limit, fence, taker.sign), guard, taker.sign)
        duration = taker.order.duration
        if duration is Duration.FOK and not self._can_fill(taker, limit, guard):
            shelf.end(taker, Cause.FOK, validation.NOT_IN_FULL)
            return
        if may_freeze and shelf.rules.freeze_band and self._would_stray(taker, limit):
            shelf.park(taker, Stage.HELD)
            return
        had_board_lots = taker.leaves > 0
        if taker.left > taker.leaves:
            self.odd_lots.match(taker, guard)
        last_price = sweep(shelf, taker, limit)
        if not taker.left:
            return
        if duration is Duration.IOC:
            field = "Bypass (6791) is Y" if taker.conditions.bypass else "TimeInForce (59) is 3"
            shelf.end(taker, Cause.IOC, f"{field}; {validation.NOT_AT_ONCE}")
        elif taker.limit is None:
            self._settle_market_order(taker, had_board_lots, last_price, fence, guard)
        else:
            price = tighter(taker.limit, fence, taker.sign) if taker.leaves else taker.limit
            self._settle(taker, price, guard)

    def match_odd_lot(self, working: Working) -> None:
        """One that a replace has added to a resting order. It heeds order protection too."""
        self.odd_lots.match(working, self._guard(working))

    def takes_liquidity(self, working: Working) -> Objection | None:
        """Objects to a post-only order that could trade, even after any repricing."""
        price = working.limit
        if not working.order.post_only or price is None:
            return None
        guard = self._guard(working)
        limit = price
        if guard is not None and working.conditions.protection is Protection.REPRICE:
            limit = tighter(price, self._inside(guard, working.sign), working.sign) or 0
        level = self._shelf.board.of(-working.sign).best_within(limit)
        return None if level is None else validation.would_trade(price, level.price)

    def post(self, working: Working) -> None:
        """Rests a post-only order, to which `takes_liquidity` has no objection."""
        self._settle(working, working.limit, self._guard(working))

    def run_stops(self) -> None:
        """Until none is triggered, or one freezes the book."""
        shelf = self._shelf
        while shelf.held is None and (stop := shelf.next_stop()) is not None:
            shelf.lift(stop)
            self.match(stop)

    def _guard(self, taker: Working) -> int | None:
        """The opposite protected price, for an order that heeds it."""
        if taker.conditions.protection is Protection.DIRECTED:
            return None
        return self._quote.opposite(taker.sign, self._shelf)

    def _fence(self, taker: Working) -> int | None:
        """The bid/ask limit, for an order that can trade."""
        level = self._shelf.board.of(-taker.sign).best_within(taker.limit)
        if level is None:
            return None
        rules = self._shelf.rules
        if not rules.bid_ask_limits:
            return None
        width = band(rules.bid_ask_limits, level.price)
        return round_inward(rules.ticks, level.price + width * taker.sign, taker.sign)

    def _can_fill(self, taker: Working, limit: int | None, guard: int | None) -> bool:
        board_lots = Forecast(self._shelf, taker, limit).filled == taker.leaves
        return board_lots and self.odd_lots.can_fill(taker, guard)

    def _would_stray(self, taker: Working, limit: int | None) -> bool:
        reference, width = self._shelf.reference(), self._shelf.rules.freeze_band
        prices = Forecast(self._shelf, taker, limit).prices
        return any(strays(price, reference, width) for price in prices)

    def _settle_market_order(
        self,
        taker: Working,
        had_board_lots: bool,
        last_price: int | None,
        fence: int | None,
        guard: int | None,
    ) -> None:
        shelf = self._shelf
        if had_board_lots and last_price is None:
            shelf.end(taker, Cause.NO_LIQUIDITY, "OrdType (40) is 1; there was nothing to trade")
            return
        if not taker.leaves:
            shelf.end(taker, Cause.ODD_LOT, NO_DEALER)
            return
        if odd := taker.left - taker.leaves:
            shelf.shrink_odd(taker, odd)
            smaller = replace(taker.order, quantity=taker.order.quantity - odd)
            shelf.restate(taker, smaller, Cause.ODD_LOT, NO_DEALER)
        if shelf.board.of(-taker.sign).best() is None:
            self._settle(taker, last_price, guard, Cause.MARKET_REMAINDER)
        else:
            self._settle(taker, tighter(fence, guard, taker.sign), guard)

    def _settle(
        self, taker: Working, price: int | None, guard: int | None, why: Cause = Cause.BID_ASK_LIMIT
    ) -> None:
        """Rests what is left at `price`, unless that would lock or cross the protected quote."""
        assert price is not None
        shelf = self._shelf
        if guard is not None and not is_beyond(guard, price, taker.sign):
            price, why = self._inside(guard, taker.sign), Cause.PROTECTION
            if taker.conditions.protection is Protection.CANCEL or price <= 0:
                text = f"order protection: the rest would reach {format_price(guard)} elsewhere"
                shelf.end(taker, why, text)
                return
        limit = taker.limit
        if limit is None or price != limit:
            shelf.reprice(taker, price, why, _repricing(why))
        shelf.rest(taker)

    def _inside(self, guard: int, sign: int) -> int:
        return round_inward(self._shelf.rules.ticks, guard - sign, sign)


def _repricing(why: Cause) -> str:
    if why is Cause.PROTECTION:
        return "order protection: the rest is repriced one tick inside the protected quote"
    if why is Cause.BID_ASK_LIMIT:
        return "bid/ask limit: the rest is repriced to the furthest that it may trade"
    return "OrdType (40) was 1; the rest is now a limit order at the last fill's price"
