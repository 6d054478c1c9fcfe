"""A shard owns whole symbols, or all the contracts of a book, and the order of their timers."""

from typing import final

from exchange.market.book.engine import MatchingEngine
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.symbol_sales import SymbolSales
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Command,
    DepthQuery,
    DontKnowTrade,
    GatewayReject,
    ListingRules,
    MassQuote,
    Order,
    QuoteEntry,
    Replace,
    Subscribe,
    Suspend,
    book_and_symbol,
    is_strategy,
)
from exchange.market.derivatives.contract import ContractGroup
from exchange.market.derivatives.mass_quote import MassQuoteHandler, acknowledgement
from exchange.market.enums import NOT_CARRIED_OUT, Cause
from exchange.market.events import Event, MassQuoteAck
from exchange.market.matchers import new_engine
from exchange.market.state import MarketState
from exchange.market.suspensions import Suspensions
from exchange.market.timers import Timer, Timers


@final
class _Symbol:
    """The protected quote, the latest sales and the matching engines of one symbol."""

    def __init__(self, name: str) -> None:
        self.quote = ProtectedQuote()
        self.sales = SymbolSales(name)
        self.engines: list[MatchingEngine] = []


@final
class Shard:
    def __init__(self) -> None:
        self.timers = Timers()
        self._engines: dict[str, MatchingEngine] = {}
        self._symbols: dict[str, _Symbol] = {}
        self._groups: dict[str, ContractGroup] = {}
        self._suspensions = Suspensions()
        self._events: list[Event] = []

    def apply(self, time: int, command: Command) -> list[Event]:
        """Applies a command. The caller must first run every timer that is due by `time`."""
        self._dispatch(time, command)
        if self.timers.needs_pruning():
            self.timers.prune(self._expires_at)
        return self._take_events()

    def on_timer(self) -> list[Event]:
        """Runs only the next timer."""
        due, listing, kind = self.timers.pop()
        self._engines[listing].on_timer(due, kind)
        return self._take_events()

    def run_timer(self, timer: Timer, failed: bool) -> list[Event]:
        due, listing, kind = timer
        if failed:
            self._engines[listing].fail_timer(due, kind)
        else:
            self._engines[listing].on_timer(due, kind)
        return self._take_events()

    def query(self, time: int, command: Subscribe | DepthQuery) -> list[Event]:
        try:
            self._engines[command.listing].control(time, command)
        finally:  # what a fault left behind would be journalled with the next command
            events = self._take_events()
        return events

    def fail(self, time: int, command: Command) -> list[Event]:
        """Rejects a member's request that raised an exception. Other commands halt the listing."""
        if isinstance(command, Order | Cancel | Replace | GatewayReject):
            self._engines[command.listing].fail_request(time, command)
        elif type(command) is MassQuote:
            self._events.append(_rejection_of(command, time))
        elif not isinstance(command, AwayQuote | Suspend):
            self._engines[command.listing].halt(time, command)
        return self._take_events()

    def save(self) -> MarketState:
        quotes = [each.quote.away for each in self._symbols.values()]
        sales = [each.sales.save() for each in self._symbols.values()]
        return MarketState(
            [engine.save() for engine in self._engines.values()],
            [quote for quote in quotes if quote is not None],
            self._suspensions.in_force,
            tuple(protection for group in self._groups.values() for protection in group.save()),
            tuple([each for each in sales if each is not None]),
        )

    def restore(self, state: MarketState) -> None:
        for saved in sorted(state.books, key=lambda each: is_strategy(each.rules)):
            self._engine_for(saved.rules).restore(saved)
        for quote in state.quotes:
            self._symbol(quote.symbol).quote.away = quote
        for sales in state.sales:
            self._symbol(sales.symbol).sales.restore(sales)
        for protection in state.protections:
            group = self._group(protection.book)
            group.protection(protection.member, protection.product).restore(protection)
        self._suspensions.in_force = list(state.suspensions)

    def _take_events(self) -> list[Event]:
        events = self._events.copy()
        self._events.clear()
        return events

    def _dispatch(self, time: int, command: Command) -> None:
        if (
            type(command) is Order
            or type(command) is Cancel
            or type(command) is Replace
            or type(command) is GatewayReject
        ):
            self._engines[command.listing].submit(time, command)
        elif type(command) is Suspend:
            self._suspensions.apply(command)
        elif type(command) is AwayQuote:
            symbol = self._symbols[command.symbol]
            symbol.quote.away = command
            symbol.engines[0].update_symbol(time)
        elif type(command) is MassQuote:
            group = self._group(book_and_symbol(command.listing)[0])
            MassQuoteHandler(group, self._suspensions, time, command).run()
        elif type(command) is ListingRules:
            self._engine_for(command).control(time, command)
        elif type(command) is not DontKnowTrade:
            self._engines[command.listing].control(time, command)

    def _expires_at(self, listing: str, order_id: int) -> int:
        return self._engines[listing].expires_at(order_id)

    def _symbol(self, name: str) -> _Symbol:
        return self._symbols.setdefault(name, _Symbol(name))

    def _group(self, book: str) -> ContractGroup:
        group = self._groups.get(book)
        if group is None:
            group = self._groups[book] = ContractGroup(book)
        return group

    def _engine_for(self, rules: ListingRules) -> MatchingEngine:
        engine = self._engines.get(rules.listing)
        if engine is None:
            book, ticker = book_and_symbol(rules.listing)
            group = None if rules.contract is None else self._group(book)
            symbol = self._symbol(ticker) if group is None else _Symbol(ticker)
            engine = new_engine(
                rules,
                symbol.quote,
                symbol.sales,
                self._suspensions,
                self.timers,
                self._events,
                group,
            )
            self._engines[rules.listing] = engine
            # They are sorted by name, so that a restored shard serves them in the same order.
            symbol.engines.append(engine)
            symbol.engines.sort(key=lambda each: each.listing)
            engine.siblings = symbol.engines
        return engine


def _rejection_of(mass_quote: MassQuote, time: int) -> MassQuoteAck:
    rejected = [QuoteEntry("", cause=Cause.INTERNAL_ERROR, text=NOT_CARRIED_OUT)]
    return acknowledgement(mass_quote, time, 0, rejected)
