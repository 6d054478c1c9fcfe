"""Alpha DRK: dark limit orders and pegs, which trade only within the protected quote."""

from collections.abc import Iterator
from heapq import merge
from typing import Final, final

from exchange.market.book import validation
from exchange.market.book.dark_book import LevelSummary
from exchange.market.book.ladder import Level, WorkingOrder
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import OrderBook
from exchange.market.book.phases import Phases
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.signal_monitor import SignalMonitor
from exchange.market.book.symbol_sales import ANY_PRICE
from exchange.market.book.validation import Rejection
from exchange.market.commands import DarkRules, Order
from exchange.market.dark.match_plan import MatchPlan, rest_or_cancel
from exchange.market.dark.pegs import NOWHERE, PegReference
from exchange.market.enums import NEVER, Cause, Peg, Phase, TradeKind
from exchange.market.orders import dark_instructions_of, instructions_of, sign_of
from exchange.market.prices import format_price

# Lower goes first: the price, whether by discretion, whether another member's, and the time.
_RankedMaker = tuple[int, bool, bool, int, WorkingOrder]

_NO_QUOTE: Final = (0, 0, False, False)


@final
class _PegLevel:
    """The orders of one peg group at one limit, and how aggressive they are just now."""

    def __init__(self, level: Level, booked: int, reach: int) -> None:
        self.level = level
        self.booked = booked
        self.reach = reach


@final
class DarkMatcher(Matcher):
    def __init__(
        self,
        rules: DarkRules,
        order_book: OrderBook,
        phases: Phases,
        quote: ProtectedQuote,
        monitor: SignalMonitor,
    ) -> None:
        self._rules = rules
        super().__init__(order_book)
        self._phases = phases
        self._quote = quote
        self._monitor = monitor
        self._last_quote = _NO_QUOTE
        self._peg_references: dict[int, PegReference] = {}  # by sign; empty while nothing may trade
        self._checked_at = -1  # the dark book's count of changes when nothing more could trade

    def validate(self, order: Order, filled: int) -> Rejection | None:
        if (rejection := super().validate(order, filled)) is not None:
            return rejection
        order_book, dark = self.order_book, dark_instructions_of(instructions_of(order))
        if (order.quantity - filled) % order_book.lot:
            return validation.not_in_board_lots(order.quantity, order_book.lot, "a dark order")
        tick, offset = order_book.tick(order_book.previous_close), dark.offset
        if offset % tick:
            rule = f"it must be a multiple of the tick, {format_price(tick)}"
        elif dark.peg is Peg.MARKET and offset * sign_of(order) > 0:
            rule = "a market peg's must be passive: negative to buy, and positive to sell"
        else:
            return None
        return Rejection(Cause.PRICE, f"PegOffsetValue (211) is {format_price(offset)}; {rule}")

    def validate_post_only_price(self, working: WorkingOrder) -> Rejection | None:
        if working.order.post_only and self._may_trade():
            if self._plan(working, NEVER, ANY_PRICE).matches:
                # Unlike a lit book, it gives no price, which would reveal a resting order.
                return Rejection(Cause.POST_ONLY, "ExecInst (18) is 6; this order could trade")
        return None

    def work(self, working: WorkingOrder) -> None:
        if not working.order.post_only and self._may_trade():
            self._match(working, NEVER)
        rest_or_cancel(self.order_book, working)

    def react(self) -> None:
        """Matches the resting orders that can now trade, oldest first, each against older ones."""
        dark_book, sales = self.order_book.dark_book, self.order_book.sink.symbol_sales
        if dark_book.is_two_sided() and self._may_trade():
            while dark_book.changes != self._checked_at and not sales.tripped_for:
                self._checked_at = dark_book.changes
                for taker in self._crossed():
                    if taker.leaves_qty and not (taker.order.post_only or sales.tripped_for):
                        self._match(taker, taker.priority)

    def _may_trade(self) -> bool:
        """Whether the phase and the quote allow trading. It also updates the peg references."""
        order_book, monitor = self.order_book, self._monitor
        bid, offer = self._quote.top(1, order_book.lot)[0], self._quote.top(-1, order_book.lot)[0]
        if self._phases.phase is not Phase.OPEN or not 0 < bid < offer:
            return False
        quote = (bid, offer, monitor.decaying(1) > 0, monitor.decaying(-1) > 0)
        if quote != self._last_quote:
            self._last_quote, self._checked_at = quote, -1
            ticks = order_book.rules.ticks
            self._peg_references[1] = PegReference(1, bid, offer, ticks, quote[2])
            self._peg_references[-1] = PegReference(-1, bid, offer, ticks, quote[3])
        return True

    def _match(self, taker: WorkingOrder, before: int) -> None:
        order_book = self.order_book
        plan = self._plan(taker, before, order_book.thresholds())
        plan.carry_out(order_book, order_book, TradeKind.DARK)
        order_book.sink.sales.clear()  # a dark book has no stops for them to trigger

    def _plan(self, taker: WorkingOrder, before: int, allowed: tuple[int, int]) -> MatchPlan:
        dark, sign = dark_instructions_of(taker.instructions), taker.sign
        limit = NEVER if taker.limit is None else taker.limit * sign
        reach = self._peg_references[sign].reach(dark.peg, dark.offset, limit)
        reach = self._taker_reach(sign, reach, taker.order.quantity)
        queues = [
            _in_priority(peg_level, -reach, taker.priority_member, before)
            for peg_level in self._peg_levels(-sign, -reach)
        ]
        makers = ((ranked[4], ranked[0] * sign) for ranked in merge(*queues))
        return MatchPlan(taker, makers, allowed)

    def _taker_reach(self, sign: int, reach: int, quantity: int) -> int:
        """Limits a taker's reach, since a small one must get a better price than the quote."""
        rules, value = self._rules, quantity * abs(reach)
        many = quantity > rules.large_lots * self.order_book.lot
        if value > rules.block_value or (many and value > rules.large_value):
            return reach
        return min(reach, self._peg_references[sign].improved(rules.improvement))

    def _peg_levels(self, sign: int, least: int) -> list[_PegLevel]:
        """Returns the levels of one side that reach the rank `least`."""
        peg_reference, found = self._peg_references[sign], []
        for peg_group in self.order_book.dark_book.peg_groups(sign):
            for level in peg_group.ladder.levels_within(None):
                reach = peg_reference.reach(peg_group.peg, peg_group.offset, level.price * sign)
                if reach < least:
                    break
                booked = peg_reference.booked(peg_group.peg, peg_group.offset, level.price * sign)
                found.append(_PegLevel(level, booked, reach))
        return found

    def _furthest(self, sign: int) -> int:
        peg_reference, furthest = self._peg_references[sign], NOWHERE
        for peg_group in self.order_book.dark_book.peg_groups(sign):
            limit = peg_group.ladder.best() or 0
            reach = peg_reference.reach(peg_group.peg, peg_group.offset, limit * sign)
            furthest = max(furthest, reach)
        return furthest

    def _crossed(self) -> list[WorkingOrder]:
        """Returns the orders whose prices cross, oldest first, or none if none could trade."""
        bid, offer = self._furthest(1), self._furthest(-1)
        if bid + offer < 0:
            return []
        bids, offers = self._peg_levels(1, -offer), self._peg_levels(-1, -bid)
        if not (self._might_take(1, bids, offers) or self._might_take(-1, offers, bids)):
            return []
        crossed = [working for each in bids + offers for working in each.level.queue.orders()]
        return sorted(crossed, key=lambda working: working.priority)

    def _might_take(self, sign: int, takers: list[_PegLevel], makers: list[_PegLevel]) -> bool:
        dark_book = self.order_book.dark_book
        for peg_level in takers:
            own = dark_book.summary(peg_level.level)
            reach, size = self._taker_reach(sign, peg_level.reach, own.max_quantity), 0
            for other in makers:
                if reach + other.reach >= 0 and _might_meet(own, dark_book.summary(other.level)):
                    size += other.level.size
            if size and size >= own.min_contra_qty:
                return True
        return False


def _might_meet(takers: LevelSummary, makers: LevelSummary) -> bool:
    same_key = len(takers.key) > 0 and takers.key == makers.key and takers.member == makers.member
    if same_key and takers.all_skip_own:
        return False
    return takers.newest > makers.oldest and takers.max_leaves_qty >= makers.min_contra_qty


def _in_priority(
    peg_level: _PegLevel, least: int, priority_member: int, before: int
) -> Iterator[_RankedMaker]:
    """Yields a level's orders in priority.

    A Smart Peg uses only the discretion that the trade needs, and then has no member priority.
    """
    uses_discretion = peg_level.booked < least
    favoured = 0 if uses_discretion else priority_member
    for working in peg_level.level.in_turn_for(favoured, before):
        is_other = not favoured or working.priority_member != favoured
        yield -max(peg_level.booked, least), uses_discretion, is_other, working.priority, working
