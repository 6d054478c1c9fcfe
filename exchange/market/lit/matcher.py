"""A displayed book: continuous trading when it is open, and otherwise a call."""

from typing import final

from exchange.market.book import validation
from exchange.market.book.ladder import Working
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import Shelf
from exchange.market.book.phases import Day
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.signal_monitor import Sentinel
from exchange.market.book.validation import Objection
from exchange.market.commands import Order
from exchange.market.enums import Cause, Phase
from exchange.market.lit import auction
from exchange.market.lit.continuous import Continuous
from exchange.market.orders import is_non_client, sign_of
from exchange.market.prices import format_price, is_beyond, ticks_from


@final
class Lit(Matcher):
    def __init__(self, day: Day, quote: ProtectedQuote, sentinel: Sentinel | None) -> None:
        super().__init__(day.shelf)
        self._continuous = Continuous(day.shelf, quote)
        self._day = day
        self._sentinel = sentinel

    def object_to(self, order: Order, filled: int) -> Objection | None:
        shelf = self.shelf
        objection = validation.object_to(order, filled, shelf.rules, shelf.lot, shelf.tape.time)
        if objection is None and order.price is None and shelf.call is None:
            has_board_lots = order.quantity - filled >= shelf.lot
            if has_board_lots and shelf.board.of(-sign_of(order)).best() is None:
                return validation.nothing_opposite()
        return objection

    def takes_liquidity(self, working: Working) -> Objection | None:
        return self._continuous.takes_liquidity(working)

    def work(self, working: Working) -> None:
        if self.shelf.call is not None:
            self._join_call(working)
            return
        if self._sentinel is not None:
            step_aside(self.shelf, working, self._sentinel.decaying(working.sign))
        if working.order.post_only:
            self._continuous.post(working)
        else:
            self._continuous.match(working)

    def react(self) -> None:
        if self._day.phase is Phase.OPEN:
            if self._sentinel is not None:
                clear_the_way(self.shelf, 1, self._sentinel.decaying(1))
                clear_the_way(self.shelf, -1, self._sentinel.decaying(-1))
            if self.shelf.odd_count:
                self._continuous.odd_lots.serve()

    def match_odd_lot(self, working: Working) -> None:
        self._continuous.match_odd_lot(working)

    def indicative(self) -> tuple[int, int] | None:
        return auction.indicative(self.shelf)

    def try_to_open(self, delayed: bool, forced: bool) -> bool:
        return auction.try_to_open(self.shelf, delayed, forced)

    def after_opening(self) -> None:
        self._continuous.odd_lots.after_opening()

    def run_stops(self) -> None:
        self._continuous.run_stops()

    def allow_frozen(self, working: Working) -> None:
        self._continuous.match(working, may_freeze=False)

    def judge_late(self, working: Working, before: tuple[int, int] | None) -> None:
        """A non-client's earns its guarantee by moving the price."""
        shelf = self.shelf
        working.marked_at = 0
        if shelf.rules.late_window and is_non_client(working.order):
            after = auction.indicative(shelf)
            if (0 if before is None else before[0]) == (0 if after is None else after[0]):
                working.marked_at = shelf.tape.time

    def _join_call(self, working: Working) -> None:
        on_trial = self.shelf.rules.late_window and is_non_client(working.order)
        before = auction.indicative(self.shelf) if on_trial else None
        self.shelf.rest(working)
        self.judge_late(working, before)


def clear_the_way(shelf: Shelf, sign: int, decaying: int) -> None:
    """Each goes to the back of its new queue, in the order in which they would have traded."""
    if decaying:
        odd_lots = shelf.odd_lots.of(sign).orders_within(decaying)
        exposed = shelf.board.of(sign).orders_within(decaying)
        for working in exposed + [shelf.orders[odd.order_id] for odd in odd_lots]:
            if step_aside(shelf, working, decaying):
                shelf.rest(working)


def step_aside(shelf: Shelf, working: Working, decaying: int) -> bool:
    """Whether it moved. If so, it is off the ladders."""
    limit, sign = working.limit, working.sign
    if not decaying or not working.conditions.smart or limit is None:
        return False
    behind = ticks_from(shelf.rules.ticks, decaying, -sign)
    if is_beyond(decaying, limit, sign) or behind <= 0:
        return False
    side = "bid" if sign > 0 else "offer"
    text = f"Smart Limit: the protected {side}, {format_price(decaying)}, is decaying"
    shelf.reprice(working, behind, Cause.SIGNAL, text)
    return True
