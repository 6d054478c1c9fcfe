"""Follows the whole market through recorded steps, and matches nothing itself.

Three things that no event records start afresh: the window of a quote decay signal, the trades
that count towards quote protection, and a non-client's lateness before an opening.
"""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.book.signal_monitor import scored
from exchange.market.book.statistics import Trading
from exchange.market.commands import (
    Amend,
    AwayQuote,
    BulkQuote,
    Cancel,
    Command,
    Delist,
    Handover,
    Listing,
    Order,
    QuoteLimits,
    Refusal,
    Replace,
    Roll,
    SetPhase,
    Suspend,
    book_and_symbol,
)
from exchange.market.derivatives.quote_protection import restated
from exchange.market.enums import Change, Phase, TradeKind
from exchange.market.events import (
    Declined,
    Execution,
    Fact,
    Queued,
    Score,
    Signalled,
    Standing,
    Trade,
    Tripped,
)
from exchange.market.orders import conditions_of, is_leg
from exchange.market.prices import band
from exchange.market.reconstruction.delay_lines import DelayLines, answers
from exchange.market.reconstruction.orders import Inconsistent, OpenOrders, Priorities
from exchange.market.state import BookState, GuardState, MarketState, SentinelState
from exchange.market.suspensions import Suspensions

_SETS_NO_LAST_SALE: Final = frozenset(
    [
        TradeKind.UNSEEN,
        TradeKind.ODD_LOT,
        TradeKind.CONTINGENT_CROSS,
        TradeKind.BASIS_CROSS,
        TradeKind.VWAP_CROSS,
        TradeKind.BYPASS_CROSS,
        TradeKind.LEG,
        TradeKind.BLOCK,
        TradeKind.RISKLESS_BASIS,
        TradeKind.INDEX_CLOSE,
    ]
)


@final
class _Book:
    def __init__(self, state: BookState, priorities: Priorities) -> None:
        self.is_listed = state.listed
        self.is_faulted = state.is_faulted
        self.standing = state.standing
        self.score = Score() if state.sentinel is None else state.sentinel.score
        self.trading = Trading()
        self.trading.restore(state.trading)
        self.orders = OpenOrders(state.rules, state.orders, priorities)
        self.orders.lot = state.standing.lot


@final
class Reconstruction:
    def __init__(self, state: MarketState) -> None:
        self._priorities = Priorities(max([book.arrivals for book in state.books], default=0))
        self._books = {book.rules.listing: _Book(book, self._priorities) for book in state.books}
        self._lines = DelayLines(self._admit)
        for book in state.books:
            self._lines.restore(book)
        self._quotes = {quote.symbol: quote for quote in state.quotes}
        self._suspensions = Suspensions()
        self._suspensions.in_force = list(state.suspensions)
        self._guards = {(g.book, g.member, g.product): replace(g, hits=[]) for g in state.guards}
        self._touched: dict[_Book, None] = {}  # in this step
        self._quotes_filled: list[Order] = []  # likewise
        self._time = 0  # of the last event
        self._is_odd_lot = False  # the last trade

    def follow(self, time: int, command: Command | None, facts: list[Fact], failed: bool) -> None:
        own = facts[_start_of_own(time, command, facts) :]
        for fact in facts[: len(facts) - len(own)]:
            self._on_fact(fact, failed)
        if command is not None and not failed:
            self._pass_time(time, inclusive=not own)
            self._on_command(command, time)
        for fact in own:
            self._on_fact(fact, failed)
        self._lines.pass_time(time, inclusive=True)
        if type(command) is Delist:
            self._lines.flush(command.listing)
        elif isinstance(command, Order | Cancel | Replace | Refusal):
            if not any(answers(fact, command) for fact in own):
                self._lines.on_unanswered(command, time)
        self._settle()
        self._quotes_filled.clear()

    def save(self) -> MarketState:
        guards = [self._guards[key] for key in sorted(self._guards)]
        return MarketState(
            [self._save_book(listing) for listing in sorted(self._books)],
            [self._quotes[symbol] for symbol in sorted(self._quotes)],
            list(self._suspensions.in_force),
            tuple(guard for guard in guards if guard.tripped or guard.limits != QuoteLimits()),
        )

    def _save_book(self, listing: str) -> BookState:
        book = self._books[listing]
        orders, (draws, waiting) = book.orders, self._lines.save(listing)
        return BookState(
            orders.rules,
            book.is_listed,
            replace(book.standing, time=0),
            book.trading.save(),
            self._priorities.last,
            [orders.by_id[order_id].save() for order_id in sorted(orders.by_id)],
            draws,
            waiting,
            None if orders.rules.signal is None else SentinelState(book.score, []),
            book.is_faulted,
        )

    def _book(self, listing: str) -> _Book:
        book = self._books[listing]
        self._touched[book] = None
        return book

    def _pass_time(self, time: int, inclusive: bool) -> None:
        if time != self._time:
            self._time = time
            self._settle()
        self._lines.pass_time(time, inclusive)

    def _settle(self) -> None:
        for book in self._touched:
            book.orders.settle(book.standing.phase)
        self._touched.clear()

    # Commands, for what their events leave out

    def _on_command(self, command: Command, time: int) -> None:
        if type(command) is Listing:
            self._on_listing(command, time)
        elif type(command) is Delist:
            self._books[command.listing].is_listed = False
        elif type(command) is Roll:
            self._quotes.pop(book_and_symbol(command.listing)[1], None)
            self._books[command.listing].trading.begin_day()
            self._books[command.listing].score = Score()
        elif type(command) is SetPhase:
            self._on_set_phase(command)
        elif type(command) is Amend and command.kind is not TradeKind.UNSEEN:
            old = (command.old_price, command.old_quantity)
            trading = self._books[command.listing].trading
            trading.amend(command.trade, old, command.price, command.quantity)
        elif type(command) is AwayQuote:
            self._quotes[command.symbol] = command
        elif type(command) is Suspend:
            self._suspensions.apply(command)
        elif type(command) is BulkQuote:
            self._on_bulk_quote(command)

    def _on_set_phase(self, command: SetPhase) -> None:
        book = self._books[command.listing]
        if command.scheduled:  # a book whose opening stays delayed announces nothing
            book.standing = replace(book.standing, scheduled=command.phase)
        if not command.scheduled or command.phase is Phase.CLOSED:
            book.is_faulted = False

    def _on_listing(self, rules: Listing, time: int) -> None:
        book, close = self._books.get(rules.listing), rules.previous_close
        if book is None:
            phases = (Phase.OPEN, Phase.OPEN)
            standing = Standing(time, rules.listing, *phases, close, band(rules.lots, close))
            state = BookState(rules, True, standing, Trading().save(), 0, [], 0, [])
            book = self._books[rules.listing] = _Book(state, self._priorities)
        old = book.orders.rules
        if rules.contract is not None and (not book.is_listed or close != old.previous_close):
            book.trading.forget_sales()
        if rules.signal != old.signal:
            book.score = Score()
        book.is_listed, book.orders.rules = True, rules
        self._lines.on_listing(rules)

    def _on_bulk_quote(self, bulk: BulkQuote) -> None:
        for quote in bulk.quotes:
            if quote.listing:
                key = self._guard_key(quote.listing, bulk.member)
                guard = self._guard(key)
                limits = (
                    guard.limits if bulk.limits is None else restated(guard.limits, bulk.limits)
                )
                tripped = guard.tripped and not bulk.rearm
                self._guards[key] = replace(guard, limits=limits, tripped=tripped)

    def _guard_key(self, listing: str, member: int) -> tuple[str, int, str]:
        contract = self._books[listing].orders.rules.contract
        return book_and_symbol(listing)[0], member, "" if contract is None else contract.product

    def _guard(self, key: tuple[str, int, str]) -> GuardState:
        return self._guards.get(key) or GuardState(*key, QuoteLimits(), False, [])

    # Events

    def _on_fact(self, fact: Fact, failed: bool) -> None:
        self._pass_time(fact.time, inclusive=False)
        if type(fact) is Execution:
            self._on_execution(fact)
        elif type(fact) is Queued:
            self._book(fact.listing).orders.on_queued(fact.order_id)
        elif type(fact) is Declined and fact.listing:
            self._lines.on_answer(fact)
        elif type(fact) is Trade and fact.ground is None:
            self._on_trade(fact)
        elif type(fact) is Standing:
            book = self._book(fact.listing)
            book.orders.on_phase(book.standing.phase, fact.phase)
            book.standing, book.orders.lot = fact, fact.lot
            book.is_faulted = book.is_faulted or failed
        elif type(fact) is Signalled:
            book = self._books[fact.listing]
            book.score = scored(book.score, fact.alert)
        elif type(fact) is Tripped:
            self._on_tripped(fact)

    def _on_execution(self, event: Execution) -> None:
        order = event.order
        if not order.session or is_leg(order):
            return  # the odd-lot dealer has no order, and a leg is none
        if event.request is not None or event.change in (Change.NEW, Change.REJECTED):
            self._lines.on_answer(event)
            book = self._books[event.listing]
            book.orders.settle(book.standing.phase)  # the request before has run its course
        if event.change is Change.ROUTED:
            routed = self._book(event.listing).orders.remove(order.order_id)
            routed.order = order
            self._book(order.listing).orders.receive(routed)
            self._lines.on_routed(order, event.time)
            return
        if event.change is Change.FILL and len(conditions_of(order).quote_id):
            self._quotes_filled.append(order)
        self._book(order.listing).orders.on_execution(event, self._is_odd_lot)

    def _on_trade(self, trade: Trade) -> None:
        book, kind = self._books[trade.listing], trade.kind
        if trade.number != book.trading.trades + 1:
            raise Inconsistent(f"{trade.listing} has no trade before number {trade.number}")
        sets_last = kind not in _SETS_NO_LAST_SALE and trade.quantity >= book.standing.lot
        book.trading.count(trade.price, trade.quantity, kind is not TradeKind.UNSEEN, sets_last)
        self._is_odd_lot = kind is TradeKind.ODD_LOT

    def _on_tripped(self, event: Tripped) -> None:
        """It names its sessions, and only in its text its product group."""
        filled = [each for each in self._quotes_filled if each.session in event.sessions]
        keys = [self._guard_key(each.listing, each.member) for each in filled]
        named = [key for key in keys if f" {key[2] or key[0]}:" in event.text] or keys
        if not named:
            raise Inconsistent("quote protection trips, but no quote has traded")
        self._guards[named[-1]] = replace(self._guard(named[-1]), tripped=True)

    def _admit(self, handover: Handover) -> None:
        self._book(handover.listing).orders.admit(handover.order_id)


def _start_of_own(time: int, command: Command | None, facts: list[Fact]) -> int:
    """Where the command's events begin. A timer's come first, and may have the very same time."""
    is_announced = isinstance(command, Roll | Listing)
    for index, fact in enumerate(facts):
        if fact.time >= time and (not is_announced or type(fact) is Standing):
            return index
    return len(facts)
