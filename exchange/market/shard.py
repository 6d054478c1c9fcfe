"""A shard owns whole symbols: their books, their delay lines, and the order of their timers."""

from heapq import heapify, heappop, heappush
from typing import Final, final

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
    Request,
    Suspend,
    book_and_symbol,
)
from exchange.market.events import Event
from exchange.market.orders import conditions_of
from exchange.market.state import BookState, MarketState
from exchange.market.suspensions import Suspensions
from exchange.market.terms import NEVER

_LINE: Final = 0  # in a timer, in place of the id of an order that expires
_FEW_TIMERS: Final = 1024


@final
class _Symbol:
    def __init__(self) -> None:
        self.quote = ProtectedQuote()
        self.books: list[Book] = []


@final
class Shard:
    def __init__(self) -> None:
        self.deadline = NEVER
        self._books: dict[str, Book] = {}
        self._symbols: dict[str, _Symbol] = {}
        self._suspensions = Suspensions()
        self._timers: list[tuple[int, str, int]] = []  # some no longer have anything to do
        self._tidy_at = _FEW_TIMERS
        self._events: list[Event] = []

    def apply(self, time: int, command: Command | None) -> list[Event]:
        """Does all that is due at `time`, then applies the command, if there is one."""
        while self.deadline <= time:
            self._ring()
        if command is not None:
            self._dispatch(time, command)
        return self._take_events()

    def is_ahead_of(self, other: "Shard") -> bool:
        if self.deadline != other.deadline or self is other or not self._timers:
            return self.deadline < other.deadline
        return self._timers[0] < other._timers[0]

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
            self._restore_book(book)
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
            self._submit(time, command)
        elif type(command) is Suspend:
            self._suspensions.apply(command)
        elif type(command) is AwayQuote:
            symbol = self._symbols[command.symbol]
            symbol.quote.away = command
            for book in symbol.books:
                book.serve_odd_lots(time)
        elif type(command) is Listing:
            self._book_for(command).control(time, command)
        else:
            self._books[command.listing].control(time, command)

    def _submit(self, time: int, request: Request) -> None:
        book = self._books[request.listing]
        delay = book.delay_for(request)
        if delay is None:
            self._execute(book, time, request)
        else:
            self._set_timer(book.line.hold(request, time + delay), request.listing, _LINE)

    def _execute(self, book: Book, time: int, request: Request) -> None:
        book.execute(time, request)
        if type(request) is Replace or (type(request) is Order and request.conditions is not None):
            if expires := book.expires_at(request.order_id):
                self._set_timer(expires, request.listing, request.order_id)
                self._tidy_timers()

    def _ring(self) -> None:
        due, listing, order_id = heappop(self._timers)
        self.deadline = self._timers[0][0] if self._timers else NEVER
        book = self._books[listing]
        if order_id == _LINE:
            if book.line.is_due(due):
                self._execute(book, due, book.line.release())
        elif book.expires_at(order_id) == due:
            book.expire(due, order_id)

    def _set_timer(self, due: int, listing: str, order_id: int) -> None:
        heappush(self._timers, (due, listing, order_id))
        self.deadline = min(self.deadline, due)

    def _tidy_timers(self) -> None:
        """Drops the expiries of orders that have gone, so that memory follows the open ones."""
        if len(self._timers) > self._tidy_at:
            expiries = {t for t in self._timers if self._books[t[1]].expires_at(t[2]) == t[0]}
            self._timers = [timer for timer in self._timers if timer[2] == _LINE] + list(expiries)
            heapify(self._timers)
            self._tidy_at = _FEW_TIMERS + 2 * len(self._timers)
            self.deadline = self._timers[0][0]

    def _book_for(self, rules: Listing) -> Book:
        book = self._books.get(rules.listing)
        if book is None:
            symbol = self._symbols.setdefault(book_and_symbol(rules.listing)[1], _Symbol())
            book = Book(rules, symbol.quote, self._suspensions, self._events)
            self._books[rules.listing] = book
            # By name, so that a restored shard serves them in the same order.
            symbol.books.append(book)
            symbol.books.sort(key=lambda each: each.listing)
            book.siblings = symbol.books
        return book

    def _restore_book(self, state: BookState) -> None:
        listing = state.rules.listing
        self._book_for(state.rules).restore(state)
        for waiting in state.waiting:
            self._set_timer(waiting.due, listing, _LINE)
        for saved in state.orders:
            if expires := conditions_of(saved.order).expires:
                self._set_timer(expires, listing, saved.order.order_id)
