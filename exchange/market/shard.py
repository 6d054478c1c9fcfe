"""A shard owns whole symbols, or all the contracts of a book, and the order of their timers."""

from typing import final

from exchange.market.book.engine import Book
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.commands import (
    AwayQuote,
    BulkQuote,
    Cancel,
    Command,
    Glance,
    Listing,
    Order,
    Quote,
    Refusal,
    Replace,
    Suspend,
    Watch,
    book_and_symbol,
    is_strategy,
)
from exchange.market.derivatives.contract import Pit
from exchange.market.derivatives.mass_quote import Quoting
from exchange.market.enums import NOT_CARRIED_OUT, Cause
from exchange.market.events import Event, Quoted
from exchange.market.matchers import new_book
from exchange.market.state import MarketState
from exchange.market.suspensions import Suspensions
from exchange.market.timers import Timer, Timers


@final
class _Symbol:
    def __init__(self) -> None:
        self.quote = ProtectedQuote()
        self.books: list[Book] = []


@final
class Shard:
    def __init__(self) -> None:
        self.timers = Timers()
        self._books: dict[str, Book] = {}
        self._symbols: dict[str, _Symbol] = {}
        self._pits: dict[str, Pit] = {}
        self._suspensions = Suspensions()
        self._events: list[Event] = []

    def apply(self, time: int, command: Command) -> list[Event]:
        """All that is due at `time` must have been rung."""
        self._dispatch(time, command)
        if self.timers.is_crowded():
            self.timers.tidy(self._expires_at)
        return self._take_events()

    def ring(self) -> list[Event]:
        """Does just the next thing that is due."""
        due, listing, kind = self.timers.pop()
        self._books[listing].ring(due, kind)
        return self._take_events()

    def ring_alone(self, timer: Timer, failed: bool) -> list[Event]:
        due, listing, kind = timer
        if failed:
            self._books[listing].fail_timer(due, kind)
        else:
            self._books[listing].ring(due, kind)
        return self._take_events()

    def look(self, time: int, command: Watch | Glance) -> list[Event]:
        try:
            self._books[command.listing].control(time, command)
        finally:  # what a fault left behind would be journalled with the next command
            events = self._take_events()
        return events

    def fail(self, time: int, command: Command) -> list[Event]:
        """A member's request is rejected. After any other command for a book, that is halted."""
        if isinstance(command, Order | Cancel | Replace | Refusal):
            self._books[command.listing].fail_request(time, command)
        elif type(command) is BulkQuote:
            self._events.append(_rejection_of(command, time))
        elif not isinstance(command, AwayQuote | Suspend):
            self._books[command.listing].halt(time, command)
        return self._take_events()

    def save(self) -> MarketState:
        quotes = [each.quote.away for each in self._symbols.values()]
        return MarketState(
            [book.save() for book in self._books.values()],
            [quote for quote in quotes if quote is not None],
            self._suspensions.in_force,
            tuple(guard for pit in self._pits.values() for guard in pit.save()),
        )

    def restore(self, state: MarketState) -> None:
        for book in sorted(state.books, key=lambda book: is_strategy(book.rules)):
            self._book_for(book.rules).restore(book)
        for quote in state.quotes:
            self._symbols.setdefault(quote.symbol, _Symbol()).quote.away = quote
        for guard in state.guards:
            self._pit(guard.book).guard(guard.member, guard.product).restore(guard)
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
            or type(command) is Refusal
        ):
            self._books[command.listing].submit(time, command)
        elif type(command) is Suspend:
            self._suspensions.apply(command)
        elif type(command) is AwayQuote:
            symbol = self._symbols[command.symbol]
            symbol.quote.away = command
            for book in symbol.books:
                book.react(time)
        elif type(command) is BulkQuote:
            pit = self._pit(book_and_symbol(command.listing)[0])
            Quoting(pit, self._suspensions, time, command).run()
        elif type(command) is Listing:
            self._book_for(command).control(time, command)
        else:
            self._books[command.listing].control(time, command)

    def _expires_at(self, listing: str, order_id: int) -> int:
        return self._books[listing].expires_at(order_id)

    def _pit(self, book: str) -> Pit:
        pit = self._pits.get(book)
        if pit is None:
            pit = self._pits[book] = Pit(book)
        return pit

    def _book_for(self, rules: Listing) -> Book:
        book = self._books.get(rules.listing)
        if book is None:
            name, ticker = book_and_symbol(rules.listing)
            pit = None if rules.contract is None else self._pit(name)
            symbol = self._symbols.setdefault(ticker, _Symbol()) if pit is None else _Symbol()
            book = new_book(rules, symbol.quote, self._suspensions, self.timers, self._events, pit)
            self._books[rules.listing] = book
            # By name, so that a restored shard serves them in the same order.
            symbol.books.append(book)
            symbol.books.sort(key=lambda each: each.listing)
            book.siblings = symbol.books
        return book


def _rejection_of(bulk: BulkQuote, time: int) -> Quoted:
    route = b"" if bulk.marks is None else bulk.marks.route
    asked = (bulk.session, bulk.quote_id, route, bulk.cancel_type, bulk.response_level)
    refused = [Quote("", cause=Cause.INTERNAL_ERROR, text=NOT_CARRIED_OUT)]
    return Quoted(time, bulk.listing, *asked, 0, refused)
