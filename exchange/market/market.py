"""All the shards behind one door. Their number changes no result."""

from typing import Final, final
from zlib import crc32

from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Command,
    DepthQuery,
    GatewayReject,
    ListingRules,
    Order,
    Subscribe,
    Suspend,
    book_and_symbol,
)
from exchange.market.enums import NEVER
from exchange.market.events import Event, RequestRejected
from exchange.market.shard import Shard
from exchange.market.state import MarketState
from exchange.market.timers import Timer

# Raise it in any release whose books could give other events for the same commands.
RULES_VERSION: Final = 1


@final
class Market:
    def __init__(self, shards: int) -> None:
        self.deadline = NEVER
        self._shards = [Shard() for _ in range(shards)]
        self._owners: dict[str, Shard] = {}

    def apply(self, time: int, command: Command | None) -> list[Event]:
        """Does all that is due at `time`, then applies the command, if there is one."""
        events = self._advance(time) if self.deadline <= time else []
        if command is None:
            return events
        if type(command) is Order or type(command) is Cancel:
            shard = self._owners[command.listing]
        elif type(command) is Suspend:
            for shard in self._shards:
                shard.apply(time, command)
            return events
        elif type(command) is GatewayReject and not command.listing:
            return [*events, RequestRejected(time, "", command, command.cause, command.text)]
        elif type(command) is AwayQuote:
            shard = self._home(command.symbol)
        else:
            if type(command) is ListingRules and command.listing not in self._owners:
                self._place(command)
            shard = self._owners[command.listing]
        own = shard.apply(time, command)
        self.deadline = min(self.deadline, shard.timers.deadline)
        return events + own if events else own

    def look(self, time: int, command: Subscribe | DepthQuery) -> list[Event]:
        """It changes no result, and so rings no timer."""
        return self._owners[command.listing].look(time, command)

    # To find what raised an exception, a step is taken again one timer at a time.

    def next_timer(self) -> Timer:
        return self._first().timers.first()

    def run_timer(self, timer: Timer, failed: bool) -> list[Event]:
        """If it `failed`, its request is rejected or its book halted instead."""
        for shard in self._shards:
            shard.timers.drop_up_to(timer)
        events = self._owners[timer[1]].run_timer(timer, failed)
        self.deadline = self._first().timers.deadline
        return events

    def fail(self, time: int, command: Command) -> list[Event]:
        """In place of a command that raised an exception."""
        if isinstance(command, AwayQuote | Suspend):
            return []
        if type(command) is GatewayReject and not command.listing:
            return [RequestRejected(time, "", command, command.cause, command.text)]
        return self._owners[command.listing].fail(time, command)

    def save(self) -> MarketState:
        states = [shard.save() for shard in self._shards]
        books = [book for state in states for book in state.books]
        quotes = [quote for state in states for quote in state.quotes]
        books.sort(key=lambda book: book.rules.listing)
        quotes.sort(key=lambda quote: quote.symbol)
        protections = [protection for state in states for protection in state.protections]
        protections.sort(
            key=lambda protection: (protection.book, protection.member, protection.product)
        )
        return MarketState(books, quotes, states[0].suspensions, tuple(protections))

    def restore(self, state: MarketState) -> None:
        for book in state.books:
            self._place(book.rules)
        for shard in self._shards:
            books = [book for book in state.books if self._owners[book.rules.listing] is shard]
            protections = tuple(
                protection
                for protection in state.protections
                if self._home(protection.book) is shard
            )
            quotes = [quote for quote in state.quotes if self._home(quote.symbol) is shard]
            shard.restore(MarketState(books, quotes, state.suspensions, protections))
        self.deadline = min(shard.timers.deadline for shard in self._shards)

    def _advance(self, time: int) -> list[Event]:
        """One timer at a time, across the shards, in the order that a single shard would choose."""
        events: list[Event] = []
        while True:
            first = self._first()
            self.deadline = first.timers.deadline
            if self.deadline > time:
                return events
            events += first.on_timer()

    def _first(self) -> Shard:
        first = self._shards[0]
        for shard in self._shards:
            if shard.timers.is_ahead_of(first.timers):
                first = shard
        return first

    def _place(self, rules: ListingRules) -> None:
        """Any contracts of a book may become legs of one strategy, so they all stay together."""
        book, symbol = book_and_symbol(rules.listing)
        self._owners[rules.listing] = self._home(symbol if rules.contract is None else book)

    def _home(self, name: str) -> Shard:
        return self._shards[crc32(name.encode()) % len(self._shards)]
