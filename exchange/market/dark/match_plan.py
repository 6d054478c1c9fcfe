"""An incoming order's way through unseen orders: worked out whole, as a minimum may undo it."""

from collections.abc import Iterator
from typing import final

from exchange.market.book import validation
from exchange.market.book.dark_book import demand
from exchange.market.book.ladder import Working
from exchange.market.book.order_book import Shelf
from exchange.market.book.self_trade import prevent_self_trade, share_key
from exchange.market.enums import Cause, Duration, SelfTrade, Stage, TradeKind
from exchange.market.orders import hidden_of


@final
class Plan:
    def __init__(self, taker: Working, makers: Iterator[tuple[Working, int]]) -> None:
        """`makers` come in their turn, each with the price at which it would trade."""
        self.meetings: list[tuple[Working, int]] = []
        self._taker = taker
        hidden, mode = hidden_of(taker.conditions), taker.order.self_trade
        left, filled = taker.left, 0
        for maker, price in makers:
            own = share_key(taker, maker)
            too_small = left < demand(maker) or maker.left < min(hidden.interaction, left)
            if too_small or (own and mode is SelfTrade.XM):
                continue
            self.meetings.append((maker, price))
            size = min(left, maker.left)
            if not own or mode is SelfTrade.EM:
                filled += size
            if not own or mode is not SelfTrade.OM:
                left -= left if own and mode is SelfTrade.NM else size
            if not left:
                break
        all_or_none = taker.order.duration is Duration.FOK
        if filled < (taker.left if all_or_none else min(hidden.minimum, taker.left)):
            self.meetings.clear()

    def carry_out(self, shelf: Shelf, printer: Shelf, kind: TradeKind) -> None:
        """The orders are on `shelf`, and the trades go on the `printer`'s tape."""
        taker = self._taker
        for maker, price in self.meetings:
            own = share_key(taker, maker)
            if own and taker.order.self_trade is not SelfTrade.EM:
                prevent_self_trade(shelf, taker, maker)
                continue
            quantity = min(taker.left, maker.left)
            shelf.fill(taker, price, quantity)
            shelf.fill(maker, price, quantity)
            sets_last = not own and quantity >= printer.lot
            printed = TradeKind.UNSEEN if own else kind
            printer.tape.trade(taker, maker, price, quantity, printed, True, sets_last)


def settle(shelf: Shelf, working: Working) -> None:
    """Rests whatever is left of an incoming order, unless it may not rest."""
    duration = working.order.duration
    if not working.left:
        return
    if duration is Duration.FOK:
        shelf.end(working, Cause.FOK, validation.NOT_IN_FULL)
    elif duration is Duration.IOC:
        shelf.end(working, Cause.IOC, f"TimeInForce (59) is 3; {validation.NOT_AT_ONCE}")
    else:
        shelf.park(working, Stage.HIDDEN)
