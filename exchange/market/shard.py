"""A shard owns whole symbols: their books, their delay lines, and the order of their timers."""

from heapq import heappop, heappush
from typing import final

from exchange.market.book import Book
from exchange.market.commands import Command, Delist, Listing, Request, Watch
from exchange.market.events import Event
from exchange.market.state import BookState
from exchange.market.terms import NEVER


@final
class Shard:
    def __init__(self) -> None:
        self.deadline = NEVER
        self._books: dict[str, Book] = {}
        self._due: list[tuple[int, str]] = []  # one entry for each waiting request
        self._events: list[Event] = []

    def apply(self, time: int, command: Command | None) -> list[Event]:
        """Releases all that is due at `time`, then applies the command, if there is one."""
        while self.deadline <= time:
            self._release()
        if type(command) is Listing:
            self._list(command)
        elif type(command) is Delist:
            book = self._books[command.listing]
            assert book.is_empty(), f"{command.listing} was delisted with orders open"
            book.listed = False
        elif type(command) is Watch:
            self._books[command.listing].watch(time)
        elif command is not None:
            self._submit(time, command)
        events = self._events.copy()
        self._events.clear()
        return events

    def save(self) -> list[BookState]:
        return [book.save() for book in self._books.values()]

    def restore(self, state: BookState) -> None:
        self._list(state.rules).restore(state)
        for waiting in state.waiting:
            self._schedule(waiting.due, state.rules.listing)

    def _list(self, rules: Listing) -> Book:
        book = self._books.get(rules.listing)
        if book is None:
            book = self._books[rules.listing] = Book(rules, self._events)
        book.rules = rules
        book.listed = True
        return book

    def _submit(self, time: int, request: Request) -> None:
        book = self._books[request.listing]
        delay = book.delay_for(request)
        if delay is None:
            book.execute(time, request)
        else:
            self._schedule(book.line.hold(request, time + delay), request.listing)

    def _schedule(self, due: int, listing: str) -> None:
        heappush(self._due, (due, listing))
        self.deadline = min(self.deadline, due)

    def _release(self) -> None:
        due, listing = heappop(self._due)
        self.deadline = self._due[0][0] if self._due else NEVER
        book = self._books[listing]
        book.execute(due, book.line.release())
