"""The matcher of a lit book trades continuously when open, and otherwise gathers an auction."""

from typing import final

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import OrderBook
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.signal_monitor import SignalMonitor
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order
from exchange.market.enums import Cause, Phase, TimeInForce, TradeKind
from exchange.market.lit import auction, closing_orders, crosses
from exchange.market.lit.continuous import ContinuousMatching
from exchange.market.lit.phases import EquityPhases
from exchange.market.orders import instructions_of, is_non_client, sign_of
from exchange.market.prices import format_price, is_beyond, ticks_from


@final
class LitMatcher(Matcher):
    def __init__(
        self, phases: EquityPhases, quote: ProtectedQuote, monitor: SignalMonitor | None
    ) -> None:
        super().__init__(phases.order_book)
        self._continuous = ContinuousMatching(phases.order_book, quote)
        self._quote = quote
        self._phases = phases
        self._monitor = monitor
        rules = phases.order_book.rules
        self._is_plain = rules.closing is None and not rules.on_open_orders

    def validate(self, order: Order, filled: int) -> Rejection | None:
        order_book = self.order_book
        rejection = validation.validate(
            order, filled, order_book.rules, order_book.lot, order_book.sink.time
        )
        if rejection is None and not self._is_plain:
            phase, closing = self._phases.phase, self._phases.closing
            if closing_orders.joins_the_call(order, closing.stage):
                return closing_orders.validate_for_call(order, order_book.lot, closing)
            if order.time_in_force is TimeInForce.ON_OPEN:
                return closing_orders.validate_on_open(order, phase)
            if phase is Phase.EXTENDED:
                close = self._closing_price()
                return closing_orders.validate_in_extended(order, filled, order_book.lot, close)
        if rejection is None and order.price is None and order_book.auction_book is None:
            has_board_lots = order.quantity - filled >= order_book.lot
            if has_board_lots and order_book.board.of(-sign_of(order)).best() is None:
                return None if instructions_of(order).scripted else validation.nothing_opposite()
        return rejection

    def validate_in_call(self, order: Order, phase: Phase) -> Rejection | None:
        if phase is not Phase.EXTENDED or order.post_only:
            return super().validate_in_call(order, phase)
        is_cross, close = instructions_of(order).arranged_kind is not None, self._closing_price()
        if is_cross and order.price is not None and order.price != close:
            return closing_orders.not_at_the_close(order.price, close)
        return None

    def validate_on_close_change(self, old: Order, new: Order | None) -> Rejection | None:
        return closing_orders.validate_change(old, new, self._phases.closing.stage)

    def validate_post_only_price(self, working: WorkingOrder) -> Rejection | None:
        return self._continuous.validate_post_only_price(working)

    def work(self, working: WorkingOrder) -> None:
        if not self._is_plain and self._works_at_the_close(working):
            return
        if self.order_book.auction_book is not None:
            self._join_call(working)
            return
        if self._monitor is not None:
            _reprice_if_smart(self.order_book, working, self._monitor.decaying(working.sign))
        if working.order.post_only:
            self._continuous.post(working)
        else:
            self._continuous.match(working)

    def arrange(self, order: Order, kind: TradeKind, rejection: Rejection | None) -> None:
        crosses.cross(self.order_book, self._quote, order, kind, rejection)

    def react(self) -> None:
        if self._phases.phase is Phase.OPEN:
            if self._monitor is not None:
                _reprice_smart_orders(self.order_book, 1, self._monitor.decaying(1))
                _reprice_smart_orders(self.order_book, -1, self._monitor.decaying(-1))
            if self.order_book.odd_count:
                self._continuous.odd_lots.serve()

    def on_timer(self) -> bool:
        self._phases.on_alarm()
        return False

    def match_odd_lot(self, working: WorkingOrder) -> None:
        self._continuous.match_odd_lot(working)

    def indicative(self) -> tuple[int, int] | None:
        return auction.indicative(self.order_book)

    def try_to_open(self, delayed: bool, forced: bool) -> bool:
        return auction.try_to_open(self.order_book, delayed, forced)

    def after_opening(self) -> None:
        self._continuous.odd_lots.after_opening()

    def run_stops(self) -> None:
        self._continuous.run_stops()

    def work_without_freeze(self, working: WorkingOrder) -> None:
        self._continuous.match(working, may_freeze=False)

    def mark_if_late(self, working: WorkingOrder, before: tuple[int, int] | None) -> None:
        """Marks a non-client's order, unless it earned its guarantee by moving the price."""
        order_book = self.order_book
        working.marked_at = 0
        if order_book.rules.non_client_window and is_non_client(working.order):
            after = auction.indicative(order_book)
            if (0 if before is None else before[0]) == (0 if after is None else after[0]):
                working.marked_at = order_book.sink.time

    def _works_at_the_close(self, working: WorkingOrder) -> bool:
        """Takes an order for the closing call or the extended session. Returns whether it was."""
        phases = self._phases
        if closing_orders.joins_the_call(working.order, phases.closing.stage):
            self.order_book.park(working, closing_orders.location_in(phases.closing.stage))
        elif phases.phase is Phase.EXTENDED:
            closing_orders.match_at_close(self.order_book, working, self._closing_price())
        else:
            return False
        return True

    def _closing_price(self) -> int:
        return self._phases.closing.price or self.order_book.reference()

    def _join_call(self, working: WorkingOrder) -> None:
        may_be_late = self.order_book.rules.non_client_window and is_non_client(working.order)
        before = auction.indicative(self.order_book) if may_be_late else None
        self.order_book.rest(working)
        self.mark_if_late(working, before)


def _reprice_smart_orders(order_book: OrderBook, sign: int, decaying: int) -> None:
    """Reprices the resting Smart Limit orders at or beyond a decaying price.

    Each goes to the back of its new queue, in the order in which they would have traded.
    """
    if decaying:
        odd_lots = order_book.odd_lots.of(sign).orders_within(decaying)
        exposed = order_book.board.of(sign).orders_within(decaying)
        for working in exposed + [order_book.orders[odd.order_id] for odd in odd_lots]:
            if _reprice_if_smart(order_book, working, decaying):
                order_book.rest(working)


def _reprice_if_smart(order_book: OrderBook, working: WorkingOrder, decaying: int) -> bool:
    """Reprices a Smart Limit order to one tick behind a decaying price.

    Returns whether it moved. If so, it stays off the ladders until the caller rests it.
    """
    limit, sign = working.limit, working.sign
    if not decaying or not working.instructions.smart or limit is None:
        return False
    behind = ticks_from(order_book.rules.ticks, decaying, -sign)
    if is_beyond(decaying, limit, sign) or behind <= 0:
        return False
    side = "bid" if sign > 0 else "offer"
    text = f"Smart Limit: the protected {side}, {format_price(decaying)}, is decaying"
    order_book.reprice(working, behind, Cause.SIGNAL, text)
    return True
