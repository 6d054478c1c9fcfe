"""ATX: dark intents rest in front of a host book, and meet orders on their way to it."""

from typing import final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.matcher import Host, Matcher
from exchange.market.book.order_book import OrderBook
from exchange.market.book.phases import Phases
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.validation import Rejection
from exchange.market.commands import AtxRules, Order
from exchange.market.dark.match_plan import MatchPlan, rest_or_cancel
from exchange.market.dark.pegs import PegReference
from exchange.market.enums import NEVER, ExecType, Intent, Phase, TradeKind
from exchange.market.orders import dark_instructions_of, instructions_of
from exchange.market.prices import is_beyond


@final
class AtxMatcher(Matcher):
    def __init__(
        self,
        rules: AtxRules,
        order_book: OrderBook,
        phases: Phases,
        quote: ProtectedQuote,
        host: Host,
    ) -> None:
        self._rules = rules
        super().__init__(order_book)
        self._phases = phases
        self._quote = quote
        self._host = host

    def validate(self, order: Order, filled: int) -> Rejection | None:
        """Applies the host's checks too, so that an order it would reject cannot trade here."""
        rejection = super().validate(order, filled)
        if rejection is not None:
            return rejection
        if dark_instructions_of(instructions_of(order)).intent is not Intent.NONE:
            return None
        host = self._host.order_book
        return validation.validate(order, filled, host.rules, host.lot, self.order_book.sink.time)

    def validate_in_call(self, order: Order, phase: Phase) -> Rejection | None:
        """While only ATX has stopped, an order passes straight through to its host."""
        is_intent = dark_instructions_of(instructions_of(order)).intent is not Intent.NONE
        if is_intent or not self._host.is_open():
            return super().validate_in_call(order, phase)
        return None

    def work(self, working: WorkingOrder) -> None:
        intent = dark_instructions_of(working.instructions).intent
        if intent is not Intent.PASSIVE:
            self._match(working)
        if intent is not Intent.NONE:
            rest_or_cancel(self.order_book, working)
        elif working.leaves_qty:
            working.replace_order(replace(working.order, listing=self._rules.host))
            self.order_book.sink.report(working, ExecType.ROUTED)
            self._host.receive(working)

    def _match(self, taker: WorkingOrder) -> None:
        host, sign = self._host.order_book, taker.sign
        bid, bid_size = self._quote.top(1, host.lot)
        offer, offer_size = self._quote.top(-1, host.lot)
        both_open = self._phases.is_open() and self._host.is_open()
        if not both_open or not 0 < bid < offer:
            return
        peg_reference = PegReference(sign, bid, offer, host.rules.ticks, False)
        price = peg_reference.improved(self._rules.improvement) * sign
        own_size, other_size = (bid_size, offer_size) if sign > 0 else (offer_size, bid_size)
        beyond_limit = taker.limit is not None and is_beyond(price, taker.limit, sign)
        low, high = host.thresholds()
        if (
            beyond_limit
            or not low <= price <= high
            or self._is_outside_host(price)
            or not _accepts_quote(taker, offer - bid, own_size)
        ):
            return
        intents = [
            intent
            for peg_group in self.order_book.dark_book.peg_groups(-sign)
            for intent in peg_group.ladder.orders_within(price)
            if _accepts_quote(intent, offer - bid, other_size)
        ]
        intents.sort(key=lambda intent: self._sort_key(intent, taker.order.member))
        plan = MatchPlan(taker, iter([(intent, price) for intent in intents]), (low, high))
        plan.carry_out(self.order_book, host, TradeKind.ATX)

    def _is_outside_host(self, price: int) -> bool:
        board = self._host.order_book.board
        return not (board.bids.best() or price) <= price <= (board.offers.best() or price)

    def _sort_key(self, intent: WorkingOrder, member: int) -> tuple[int, int, int]:
        """Ranks an intent: the member's own by group, then large ones, then the rest, by time."""
        if intent.order.member == member:
            return 0, dark_instructions_of(intent.instructions).group or NEVER, intent.priority
        return 1 if intent.leaves_qty >= self._rules.threshold else 2, 0, intent.priority


def _accepts_quote(working: WorkingOrder, spread: int, size: int) -> bool:
    dark = dark_instructions_of(working.instructions)
    return spread >= dark.min_spread and size >= dark.min_quote
