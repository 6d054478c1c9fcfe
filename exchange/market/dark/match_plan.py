"""Plans all of a taker's dark trades before making any, since a minimum may rule them out."""

from collections.abc import Iterator
from typing import final

from exchange.market.book import validation
from exchange.market.book.dark_book import min_contra_qty_of
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.self_trade import prevent_self_trade, share_key
from exchange.market.enums import Cause, OrderLocation, SelfTrade, TimeInForce, TradeKind
from exchange.market.orders import dark_instructions_of


@final
class MatchPlan:
    def __init__(
        self,
        taker: WorkingOrder,
        makers: Iterator[tuple[WorkingOrder, int]],
        allowed: tuple[int, int],
    ) -> None:
        """`makers` come in priority, each with its price. The thresholds give `allowed`."""
        self.matches: list[tuple[WorkingOrder, int]] = []
        self._taker = taker
        self._stopped_by = ""  # why the rest of it is cancelled, if it meets a threshold
        dark, mode = dark_instructions_of(taker.instructions), taker.order.self_trade
        left, filled = taker.leaves_qty, 0
        beyond, filled_before = -1, 0  # the first match outside the thresholds
        for maker, price in makers:
            own = share_key(taker, maker)
            wanted = min(dark.interaction, left)
            too_small = left < min_contra_qty_of(maker) or maker.leaves_qty < wanted
            if too_small or (own and mode is SelfTrade.XM):
                continue
            if beyond < 0 and not allowed[0] <= price <= allowed[1]:
                beyond, filled_before = len(self.matches), filled
            self.matches.append((maker, price))
            size = min(left, maker.leaves_qty)
            if not own or mode is SelfTrade.EM:
                filled += size
            if not own or mode is not SelfTrade.OM:
                left -= left if own and mode is SelfTrade.NM else size
            if not left:
                break
        all_or_none = taker.order.time_in_force is TimeInForce.FOK
        least = taker.leaves_qty if all_or_none else min(dark.minimum, taker.leaves_qty)
        if filled < least:
            self.matches.clear()
        elif beyond >= 0:
            self._stopped_by = validation.beyond_threshold(self.matches[beyond][1], allowed)
            del self.matches[beyond if filled_before >= least else 0 :]

    def carry_out(self, order_book: OrderBook, printer: OrderBook, kind: TradeKind) -> None:
        """Makes the trades. The orders are in `order_book`, and the trades print on `printer`."""
        taker = self._taker
        for maker, price in self.matches:
            own = share_key(taker, maker)
            if own and taker.order.self_trade is not SelfTrade.EM:
                prevent_self_trade(order_book, taker, maker)
                continue
            quantity = min(taker.leaves_qty, maker.leaves_qty)
            order_book.fill(taker, price, quantity)
            order_book.fill(maker, price, quantity)
            sets_last = not own and quantity >= printer.lot
            printed = TradeKind.UNSEEN if own else kind
            printer.sink.trade(taker, maker, price, quantity, printed, True, sets_last)
        if self._stopped_by:
            order_book.end(taker, Cause.THRESHOLD, self._stopped_by)


def rest_or_cancel(order_book: OrderBook, working: WorkingOrder) -> None:
    """Rests whatever is left of an incoming order, unless it may not rest."""
    time_in_force = working.order.time_in_force
    if not working.leaves_qty:
        return
    if time_in_force is TimeInForce.FOK:
        order_book.end(working, Cause.FOK, validation.NOT_IN_FULL)
    elif time_in_force is TimeInForce.IOC:
        order_book.end(working, Cause.IOC, f"TimeInForce (59) is 3; {validation.NOT_AT_ONCE}")
    else:
        order_book.park(working, OrderLocation.DARK)
