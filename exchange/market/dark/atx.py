"""ATX: intents rest unseen in front of a host book, and meet orders on their way to it."""

from typing import final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import Working
from exchange.market.book.matcher import Host, Matcher
from exchange.market.book.order_book import Shelf
from exchange.market.book.phases import Day
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.validation import Objection
from exchange.market.commands import AtxRules, Order
from exchange.market.dark.match_plan import Plan, settle
from exchange.market.dark.pegs import Outlook
from exchange.market.enums import NEVER, Change, Intent, TradeKind
from exchange.market.orders import conditions_of, hidden_of
from exchange.market.prices import is_beyond


@final
class Atx(Matcher):
    def __init__(
        self, rules: AtxRules, shelf: Shelf, day: Day, quote: ProtectedQuote, host: Host
    ) -> None:
        self._rules = rules
        super().__init__(shelf)
        self._day = day
        self._quote = quote
        self._host = host

    def object_to(self, order: Order, filled: int) -> Objection | None:
        """What the host would reject for its terms should not trade here first."""
        objection = super().object_to(order, filled)
        if objection is not None or hidden_of(conditions_of(order)).intent is not Intent.NONE:
            return objection
        host = self._host.shelf
        return validation.object_to(order, filled, host.rules, host.lot, self.shelf.tape.time)

    def work(self, working: Working) -> None:
        intent = hidden_of(working.conditions).intent
        if intent is not Intent.PASSIVE:
            self._match(working)
        if intent is not Intent.NONE:
            settle(self.shelf, working)
        elif working.left:
            working.amend(replace(working.order, listing=self._rules.host))
            self.shelf.tape.report(working, Change.ROUTED)
            self._host.receive(working)

    def _match(self, taker: Working) -> None:
        host, sign = self._host.shelf, taker.sign
        bid, bid_size = self._quote.top(1, host.lot)
        offer, offer_size = self._quote.top(-1, host.lot)
        both_open = self._day.is_open() and self._host.is_open()
        if not both_open or not 0 < bid < offer:
            return
        outlook = Outlook(sign, bid, offer, host.rules.ticks, False)
        price = outlook.improved(self._rules.improvement) * sign
        own_size, other_size = (bid_size, offer_size) if sign > 0 else (offer_size, bid_size)
        beyond_limit = taker.limit is not None and is_beyond(price, taker.limit, sign)
        if (
            beyond_limit
            or self._is_outside_host(price)
            or not _is_met(taker, offer - bid, own_size)
        ):
            return
        intents = [
            intent
            for family in self.shelf.pool.families(-sign)
            for intent in family.ladder.orders_within(price)
            if _is_met(intent, offer - bid, other_size)
        ]
        intents.sort(key=lambda intent: self._turn(intent, taker.order.member))
        plan = Plan(taker, iter([(intent, price) for intent in intents]))
        plan.carry_out(self.shelf, host, TradeKind.ATX)

    def _is_outside_host(self, price: int) -> bool:
        board = self._host.shelf.board
        return not (board.bids.best() or price) <= price <= (board.offers.best() or price)

    def _turn(self, intent: Working, member: int) -> tuple[int, int, int]:
        """The member's own by their groups, then the large, then the rest; each by time."""
        if intent.order.member == member:
            return 0, hidden_of(intent.conditions).group or NEVER, intent.since
        return 1 if intent.left >= self._rules.threshold else 2, 0, intent.since


def _is_met(working: Working, spread: int, size: int) -> bool:
    hidden = hidden_of(working.conditions)
    return spread >= hidden.min_spread and size >= hidden.min_quote
