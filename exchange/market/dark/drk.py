"""Alpha DRK: hidden and pegged orders, which trade only within the protected quote."""

from collections.abc import Iterator
from heapq import merge
from typing import Final, final

from exchange.market.book import validation
from exchange.market.book.dark_book import Extremes
from exchange.market.book.ladder import Level, Working
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import Shelf
from exchange.market.book.phases import Day
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.signal_monitor import Sentinel
from exchange.market.book.validation import Objection
from exchange.market.commands import DarkRules, Order
from exchange.market.dark.match_plan import Plan, settle
from exchange.market.dark.pegs import NOWHERE, Outlook
from exchange.market.enums import NEVER, Cause, Peg, Phase, TradeKind
from exchange.market.orders import conditions_of, hidden_of, sign_of
from exchange.market.prices import format_price

# Lower goes first: the price, whether by discretion, whether another member's, and the time.
_Turn = tuple[int, bool, bool, int, Working]

_NO_QUOTE: Final = (0, 0, False, False)


@final
class _Stratum:
    """The orders of one family at one limit, and how aggressive they are just now."""

    def __init__(self, level: Level, booked: int, reach: int) -> None:
        self.level = level
        self.booked = booked
        self.reach = reach


@final
class Dark(Matcher):
    def __init__(
        self, rules: DarkRules, shelf: Shelf, day: Day, quote: ProtectedQuote, sentinel: Sentinel
    ) -> None:
        self._rules = rules
        super().__init__(shelf)
        self._day = day
        self._quote = quote
        self._sentinel = sentinel
        self._seen = _NO_QUOTE
        self._outlooks: dict[int, Outlook] = {}  # by sign; empty while nothing may trade
        self._settled_at = -1  # the pool's count of changes when it was last known to be at rest

    def object_to(self, order: Order, filled: int) -> Objection | None:
        if (objection := super().object_to(order, filled)) is not None:
            return objection
        shelf, hidden = self.shelf, hidden_of(conditions_of(order))
        if (order.quantity - filled) % shelf.lot:
            return validation.not_in_board_lots(order.quantity, shelf.lot, "a dark order")
        tick, offset = shelf.tick(shelf.previous_close), hidden.offset
        if offset % tick:
            rule = f"it must be a multiple of the tick, {format_price(tick)}"
        elif hidden.peg is Peg.MARKET and offset * sign_of(order) > 0:
            rule = "a market peg's must be passive: negative to buy, and positive to sell"
        else:
            return None
        return Objection(Cause.PRICE, f"PegOffsetValue (211) is {format_price(offset)}; {rule}")

    def work(self, working: Working) -> None:
        if self._may_trade():
            self._match(working, NEVER)
        settle(self.shelf, working)

    def react(self) -> None:
        """Resting orders that can now trade do so, oldest first, each against older ones."""
        pool = self.shelf.pool
        if pool.is_two_sided() and self._may_trade():
            while pool.changes != self._settled_at:
                self._settled_at = pool.changes
                for taker in self._crossed():
                    if taker.left:
                        self._match(taker, taker.since)

    def _may_trade(self) -> bool:
        """Also brings the outlooks up to date."""
        shelf, sentinel = self.shelf, self._sentinel
        bid, offer = self._quote.top(1, shelf.lot)[0], self._quote.top(-1, shelf.lot)[0]
        if self._day.phase is not Phase.OPEN or not 0 < bid < offer:
            return False
        seen = (bid, offer, sentinel.decaying(1) > 0, sentinel.decaying(-1) > 0)
        if seen != self._seen:
            self._seen, self._settled_at = seen, -1
            self._outlooks[1] = Outlook(1, bid, offer, shelf.rules.ticks, seen[2])
            self._outlooks[-1] = Outlook(-1, bid, offer, shelf.rules.ticks, seen[3])
        return True

    def _match(self, taker: Working, before: int) -> None:
        hidden, sign = hidden_of(taker.conditions), taker.sign
        limit = NEVER if taker.limit is None else taker.limit * sign
        reach = self._outlooks[sign].reach(hidden.peg, hidden.offset, limit)
        reach = self._as_taker(sign, reach, taker.order.quantity)
        queues = [
            _turns(stratum, -reach, taker.preference, before)
            for stratum in self._strata(-sign, -reach)
        ]
        makers = ((turn[4], turn[0] * sign) for turn in merge(*queues))
        Plan(taker, makers).carry_out(self.shelf, self.shelf, TradeKind.DARK)
        self.shelf.tape.sales.clear()  # there are no stops to hold them against

    def _as_taker(self, sign: int, reach: int, quantity: int) -> int:
        """A small order that takes must get a better price than the quote."""
        rules, value = self._rules, quantity * abs(reach)
        many = quantity > rules.large_lots * self.shelf.lot
        if value > rules.block_value or (many and value > rules.large_value):
            return reach
        return min(reach, self._outlooks[sign].improved(rules.improvement))

    def _strata(self, sign: int, least: int) -> list[_Stratum]:
        """Those of one side that reach this rank."""
        outlook, found = self._outlooks[sign], []
        for family in self.shelf.pool.families(sign):
            for level in family.ladder.levels_within(None):
                reach = outlook.reach(family.peg, family.offset, level.price * sign)
                if reach < least:
                    break
                booked = outlook.booked(family.peg, family.offset, level.price * sign)
                found.append(_Stratum(level, booked, reach))
        return found

    def _furthest(self, sign: int) -> int:
        outlook, furthest = self._outlooks[sign], NOWHERE
        for family in self.shelf.pool.families(sign):
            limit = family.ladder.best() or 0
            furthest = max(furthest, outlook.reach(family.peg, family.offset, limit * sign))
        return furthest

    def _crossed(self) -> list[Working]:
        """The orders whose prices cross, oldest first; or none, if surely none can trade."""
        bid, offer = self._furthest(1), self._furthest(-1)
        if bid + offer < 0:
            return []
        bids, offers = self._strata(1, -offer), self._strata(-1, -bid)
        if not (self._might_take(1, bids, offers) or self._might_take(-1, offers, bids)):
            return []
        crossed = [working for each in bids + offers for working in each.level.queue.orders()]
        return sorted(crossed, key=lambda working: working.since)

    def _might_take(self, sign: int, takers: list[_Stratum], makers: list[_Stratum]) -> bool:
        pool = self.shelf.pool
        for stratum in takers:
            own = pool.extremes(stratum.level)
            reach, size = self._as_taker(sign, stratum.reach, own.most_quantity), 0
            for other in makers:
                if reach + other.reach >= 0 and _might_meet(own, pool.extremes(other.level)):
                    size += other.level.size
            if size and size >= own.least_demand:
                return True
        return False


def _might_meet(takers: Extremes, makers: Extremes) -> bool:
    twins = len(takers.key) > 0 and takers.key == makers.key and takers.member == makers.member
    if twins and takers.passes_over:
        return False
    return takers.newest > makers.oldest and takers.most_left >= makers.least_demand


def _turns(stratum: _Stratum, least: int, preference: int, before: int) -> Iterator[_Turn]:
    """A Smart Peg uses just the discretion that the trade needs, and then has no preference."""
    stretches = stratum.booked < least
    favoured = 0 if stretches else preference
    for working in stratum.level.in_turn_for(favoured, before):
        is_other = not favoured or working.preference != favoured
        yield -max(stratum.booked, least), stretches, is_other, working.since, working
