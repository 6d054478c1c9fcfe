"""Continuous matching: the resting orders of one book, and what an incoming order does to them."""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.commands import Cancel, Order
from exchange.market.ladder import Ladder, Working
from exchange.market.tape import Tape
from exchange.market.terms import Cause, Change, Duration, SelfTrade, Side

_SELF_TRADE: Final = {
    mode: f"self-trade prevention: SelfTradeMode (7713) is {mode.name}" for mode in SelfTrade
}


@final
class Matcher:
    def __init__(self, tape: Tape) -> None:
        self.bids = Ladder(1)
        self.offers = Ladder(-1)
        self.resting: dict[int, Working] = {}
        self._tape = tape

    def opposite(self, order: Order) -> Ladder:
        return self.offers if order.side is Side.BUY else self.bids

    def match(self, taker: Working) -> None:
        """Trades an order as far as it goes, then rests or cancels what is left."""
        order = taker.order
        opposite = self.opposite(order)
        duration = order.duration
        if duration is Duration.FOK and not _can_fill(taker, opposite):
            self.cancel(taker, Cause.FOK, "TimeInForce (59) is 4; the order could not fill in full")
            return
        last_price = self._sweep(taker, opposite)
        if not taker.leaves:
            return
        if duration is Duration.IOC:
            self.cancel(taker, Cause.IOC, "TimeInForce (59) is 3; the rest could not fill at once")
        elif order.price is not None:
            self.rest(taker)
        elif last_price is None:
            self.cancel(taker, Cause.NO_LIQUIDITY, "OrdType (40) is 1; there was nothing to trade")
        else:
            taker.order = replace(taker.order, price=last_price)
            text = "OrdType (40) was 1; the rest is now a limit order at the last fill's price"
            self._tape.report(taker, Change.RESTATED, Cause.MARKET_REMAINDER, text)
            self.rest(taker)

    def rest(self, working: Working) -> None:
        order = working.order
        price = order.price
        assert price is not None
        self._own_side(order).add(working, price)
        self.resting[order.order_id] = working
        self._tape.show(working, working.leaves)

    def lift(self, working: Working) -> None:
        """Takes an order off the ladder, if it is on it."""
        if working.level is not None:
            self._tape.show(working, 0)
            self._own_side(working.order).remove(working)
            del self.resting[working.order.order_id]

    def reduce(self, working: Working, quantity: int) -> None:
        """Takes `quantity` off what an order has left. It keeps its place."""
        if quantity == working.leaves:
            self.lift(working)
        elif working.level is not None:
            working.level.size -= quantity
            self._tape.show(working, working.leaves - quantity)
        working.leaves -= quantity

    def cancel(
        self, working: Working, cause: Cause, text: str, request: Cancel | None = None
    ) -> None:
        self.reduce(working, working.leaves)
        self._tape.report(working, Change.CANCELLED, cause, text, request)

    def _own_side(self, order: Order) -> Ladder:
        return self.bids if order.side is Side.BUY else self.offers

    def _sweep(self, taker: Working, opposite: Ladder) -> int | None:
        """Returns the price of the last fill."""
        order = taker.order
        limit = order.price
        last_price: int | None = None
        while taker.leaves and (level := opposite.best_within(limit)) is not None:
            maker = level.first_for(taker.preference)
            own = _share_key(order, maker.order)
            if own and order.self_trade is not SelfTrade.EM:
                self._prevent_self_trade(taker, maker)
                continue
            quantity = min(taker.leaves, maker.leaves)
            self._fill(taker, level.price, quantity)
            self._fill(maker, level.price, quantity)
            self._tape.trade(taker, maker, level.price, quantity, not own)
            last_price = level.price
        return last_price

    def _fill(self, working: Working, price: int, quantity: int) -> None:
        self.reduce(working, quantity)
        working.filled += quantity
        working.value += price * quantity

    def _prevent_self_trade(self, taker: Working, maker: Working) -> None:
        mode = taker.order.self_trade
        text = _SELF_TRADE[mode]
        if mode is SelfTrade.DM:
            overlap = min(taker.leaves, maker.leaves)
            self._decrement(maker, overlap, text)
            self._decrement(taker, overlap, text)
        else:
            self.cancel(taker if mode is SelfTrade.NM else maker, Cause.SELF_TRADE, text)

    def _decrement(self, working: Working, quantity: int, text: str) -> None:
        if quantity == working.leaves:
            self.cancel(working, Cause.SELF_TRADE, text)
        else:
            self.reduce(working, quantity)
            working.order = replace(working.order, quantity=working.order.quantity - quantity)
            self._tape.report(working, Change.RESTATED, Cause.SELF_TRADE, text)


def _share_key(incoming: Order, resting: Order) -> bool:
    key = incoming.key
    return len(key) > 0 and key == resting.key and incoming.member == resting.member


def _can_fill(taker: Working, opposite: Ladder) -> bool:
    order = taker.order
    wanted = taker.leaves
    prevents = len(order.key) > 0 and order.self_trade is not SelfTrade.EM
    for level in opposite.levels_within(order.price):
        if not prevents:
            wanted -= level.size
        else:
            for maker in level.in_turn_for(taker.preference):
                if not _share_key(order, maker.order):
                    wanted -= maker.leaves
                elif order.self_trade is not SelfTrade.OM:
                    return False  # NM would end the order here, and DM shrink it
                if wanted <= 0:
                    break
        if wanted <= 0:
            return True
    return False
