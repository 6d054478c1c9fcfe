"""Alpha DRK: hidden and pegged orders, which trade only within the protected quote."""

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
from exchange.market.book.validation import Rejection
from exchange.market.commands import DarkRules, Order
from exchange.market.dark.match_plan import MatchPlan, rest_or_cancel
from exchange.market.dark.pegs import NOWHERE, PegReference
from exchange.market.enums import NEVER, Cause, Peg, Phase, TradeKind
from exchange.market.orders import dark_instructions_of, instructions_of, sign_of
from exchange.market.prices import format_price

# Lower goes first: the price, whether by discretion, whether another member's, and the time.
_Turn = tuple[int, bool, bool, int, WorkingOrder]

_NO_QUOTE: Final = (0, 0, False, False)


@final
class _PegLevel:
    """The orders of one family at one limit, and how aggressive they are just now."""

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
        self._seen = _NO_QUOTE
        self._peg_references: dict[int, PegReference] = {}  # by sign; empty while nothing may trade
        self._settled_at = -1  # the pool's count of changes when it was last known to be at rest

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

    def work(self, working: WorkingOrder) -> None:
        if self._may_trade():
            self._match(working, NEVER)
        rest_or_cancel(self.order_book, working)

    def react(self) -> None:
        """Resting orders that can now trade do so, oldest first, each against older ones."""
        dark_book = self.order_book.dark_book
        if dark_book.is_two_sided() and self._may_trade():
            while dark_book.changes != self._settled_at:
                self._settled_at = dark_book.changes
                for taker in self._crossed():
                    if taker.leaves_qty:
                        self._match(taker, taker.priority)

    def _may_trade(self) -> bool:
        """Also brings the outlooks up to date."""
        order_book, monitor = self.order_book, self._monitor
        bid, offer = self._quote.top(1, order_book.lot)[0], self._quote.top(-1, order_book.lot)[0]
        if self._phases.phase is not Phase.OPEN or not 0 < bid < offer:
            return False
        seen = (bid, offer, monitor.decaying(1) > 0, monitor.decaying(-1) > 0)
        if seen != self._seen:
            self._seen, self._settled_at = seen, -1
            self._peg_references[1] = PegReference(1, bid, offer, order_book.rules.ticks, seen[2])
            self._peg_references[-1] = PegReference(-1, bid, offer, order_book.rules.ticks, seen[3])
        return True

    def _match(self, taker: WorkingOrder, before: int) -> None:
        dark, sign = dark_instructions_of(taker.instructions), taker.sign
        limit = NEVER if taker.limit is None else taker.limit * sign
        reach = self._peg_references[sign].reach(dark.peg, dark.offset, limit)
        reach = self._as_taker(sign, reach, taker.order.quantity)
        queues = [
            _in_priority(peg_level, -reach, taker.priority_member, before)
            for peg_level in self._peg_levels(-sign, -reach)
        ]
        makers = ((turn[4], turn[0] * sign) for turn in merge(*queues))
        MatchPlan(taker, makers).carry_out(self.order_book, self.order_book, TradeKind.DARK)
        self.order_book.sink.sales.clear()  # there are no stops to hold them against

    def _as_taker(self, sign: int, reach: int, quantity: int) -> int:
        """A small order that takes must get a better price than the quote."""
        rules, value = self._rules, quantity * abs(reach)
        many = quantity > rules.large_lots * self.order_book.lot
        if value > rules.block_value or (many and value > rules.large_value):
            return reach
        return min(reach, self._peg_references[sign].improved(rules.improvement))

    def _peg_levels(self, sign: int, least: int) -> list[_PegLevel]:
        """Those of one side that reach this rank."""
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
            furthest = max(
                furthest, peg_reference.reach(peg_group.peg, peg_group.offset, limit * sign)
            )
        return furthest

    def _crossed(self) -> list[WorkingOrder]:
        """The orders whose prices cross, oldest first; or none, if surely none can trade."""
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
            own = dark_book.summaries(peg_level.level)
            reach, size = self._as_taker(sign, peg_level.reach, own.most_quantity), 0
            for other in makers:
                if reach + other.reach >= 0 and _might_meet(own, dark_book.summaries(other.level)):
                    size += other.level.size
            if size and size >= own.least_demand:
                return True
        return False


def _might_meet(takers: LevelSummary, makers: LevelSummary) -> bool:
    twins = len(takers.key) > 0 and takers.key == makers.key and takers.member == makers.member
    if twins and takers.passes_over:
        return False
    return takers.newest > makers.oldest and takers.most_leaves >= makers.least_demand


def _in_priority(
    peg_level: _PegLevel, least: int, priority_member: int, before: int
) -> Iterator[_Turn]:
    """A Smart Peg uses just the discretion that the trade needs, and then has no preference."""
    stretches = peg_level.booked < least
    favoured = 0 if stretches else priority_member
    for working in peg_level.level.in_turn_for(favoured, before):
        is_other = not favoured or working.priority_member != favoured
        yield -max(peg_level.booked, least), stretches, is_other, working.priority, working
