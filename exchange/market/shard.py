"""A shard owns whole symbols: their books, and the order of their timers."""

from typing import final

from exchange.market.book.book import Book
from exchange.market.book.quote import ProtectedQuote
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Command,
    Listing,
    Order,
    Refusal,
    Replace,
    Suspend,
    book_and_symbol,
)
from exchange.market.events import Event
from exchange.market.state import MarketState
from exchange.market.suspensions import Suspensions
from exchange.market.timers import Timers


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
        self._suspensions = Suspensions()
        self._events: list[Event] = []

    def apply(self, time: int, command: Command | None) -> list[Event]:
        """Does all that is due at `time`, then applies the command, if there is one."""
        while self.timers.deadline <= time:
            self._ring()
        if command is not None:
            self._dispatch(time, command)
        if self.timers.is_crowded():
            self.timers.tidy(self._expires_at)
        return self._take_events()

    def ring(self) -> list[Event]:
        """Does just the next thing that is due."""
        self._ring()
        return self._take_events()

    def save(self) -> MarketState:
        quotes = [each.quote.away for each in self._symbols.values()]
        return MarketState(
            [book.save() for book in self._books.values()],
            [quote for quote in quotes if quote is not None],
            self._suspensions.in_force,
        )

    def restore(self, state: MarketState) -> None:
        for book in state.books:
            self._book_for(book.rules).restore(book)
        for quote in state.quotes:
            self._symbols[quote.symbol].quote.away = quote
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
        elif type(command) is Listing:
            self._book_for(command).control(time, command)
        else:
            self._books[command.listing].control(time, command)

    def _ring(self) -> None:
        due, listing, kind = self.timers.pop()
        self._books[listing].ring(due, kind)

    def _expires_at(self, listing: str, order_id: int) -> int:
        return self._books[listing].expires_at(order_id)

    def _book_for(self, rules: Listing) -> Book:
        book = self._books.get(rules.listing)
        if book is None:
            symbol = self._symbols.setdefault(book_and_symbol(rules.listing)[1], _Symbol())
            book = Book(rules, symbol.quote, self._suspensions, self.timers, self._events)
            self._books[rules.listing] = book
            # By name, so that a restored shard serves them in the same order.
            symbol.books.append(book)
            symbol.books.sort(key=lambda each: each.listing)
            book.siblings = symbol.books
        return book
