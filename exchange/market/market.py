"""The market sends each command to its shard. The number of shards changes no result."""

from typing import Final, final
from zlib import crc32

from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Command,
    DepthQuery,
    DontKnowTrade,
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

# Raise it in any release whose matching engines could give other events for the same commands.
RULES_VERSION: Final = 2


@final
class Market:
    def __init__(self, shards: int) -> None:
        self.deadline = NEVER
        self._shards = [Shard() for _ in range(shards)]
        self._shard_of_listing: dict[str, Shard] = {}

    def apply(self, time: int, command: Command | None) -> list[Event]:
        """Does all that is due at `time`, then applies the command, if there is one."""
        events = self._advance(time) if self.deadline <= time else []
        if command is None:
            return events
        if type(command) is Order or type(command) is Cancel:
            shard = self._shard_of_listing[command.listing]
        elif type(command) is Suspend:
            for shard in self._shards:
                shard.apply(time, command)
            return events
        elif type(command) is GatewayReject and not command.listing:
            return [*events, RequestRejected(time, "", command, command.cause, command.text)]
        elif type(command) is DontKnowTrade:
            return events
        elif type(command) is AwayQuote:
            shard = self._shard_for(command.symbol)
        else:
            if type(command) is ListingRules and command.listing not in self._shard_of_listing:
                self._assign_shard(command)
            shard = self._shard_of_listing[command.listing]
        own = shard.apply(time, command)
        self.deadline = min(self.deadline, shard.timers.deadline)
        return events + own if events else own

    def query(self, time: int, command: Subscribe | DepthQuery) -> list[Event]:
        """Answers a request for market data. That changes no result, so it runs no timer."""
        return self._shard_of_listing[command.listing].query(time, command)

    # To find what raised an exception, a step is taken again one timer at a time.

    def next_timer(self) -> Timer:
        return self._next_due_shard().timers.first()

    def run_timer(self, timer: Timer, failed: bool) -> list[Event]:
        """Runs one timer. If it `failed` before, rejects its request or halts its listing."""
        for shard in self._shards:
            shard.timers.drop_up_to(timer)
        events = self._shard_of_listing[timer[1]].run_timer(timer, failed)
        self.deadline = self._next_due_shard().timers.deadline
        return events

    def fail(self, time: int, command: Command) -> list[Event]:
        """Rejects a command that raised an exception, or halts its listing."""
        if isinstance(command, AwayQuote | Suspend | DontKnowTrade):
            return []
        if type(command) is GatewayReject and not command.listing:
            return [RequestRejected(time, "", command, command.cause, command.text)]
        return self._shard_of_listing[command.listing].fail(time, command)

    def save(self) -> MarketState:
        states = [shard.save() for shard in self._shards]
        engines = [engine for state in states for engine in state.books]
        quotes = [quote for state in states for quote in state.quotes]
        engines.sort(key=lambda engine: engine.rules.listing)
        quotes.sort(key=lambda quote: quote.symbol)
        protections = [protection for state in states for protection in state.protections]
        protections.sort(key=lambda each: (each.book, each.member, each.product))
        sales = sorted([each for state in states for each in state.sales], key=lambda s: s.symbol)
        return MarketState(engines, quotes, states[0].suspensions, tuple(protections), tuple(sales))

    def restore(self, state: MarketState) -> None:
        for engine in state.books:
            self._assign_shard(engine.rules)
        for shard in self._shards:
            engines = [
                each for each in state.books if self._shard_of_listing[each.rules.listing] is shard
            ]
            protections = tuple(p for p in state.protections if self._shard_for(p.book) is shard)
            quotes = [quote for quote in state.quotes if self._shard_for(quote.symbol) is shard]
            sales = tuple(each for each in state.sales if self._shard_for(each.symbol) is shard)
            shard.restore(MarketState(engines, quotes, state.suspensions, protections, sales))
        self.deadline = min(shard.timers.deadline for shard in self._shards)

    def _advance(self, time: int) -> list[Event]:
        """Runs the due timers of all shards, in the order that a single shard would choose."""
        events: list[Event] = []
        while True:
            first = self._next_due_shard()
            self.deadline = first.timers.deadline
            if self.deadline > time:
                return events
            events += first.on_timer()

    def _next_due_shard(self) -> Shard:
        first = self._shards[0]
        for shard in self._shards:
            if shard.timers.is_ahead_of(first.timers):
                first = shard
        return first

    def _assign_shard(self, rules: ListingRules) -> None:
        """Gives a listing its shard.

        Any contracts of a book may become legs of one strategy, so they all share a shard.
        """
        book, symbol = book_and_symbol(rules.listing)
        self._shard_of_listing[rules.listing] = self._shard_for(
            symbol if rules.contract is None else book
        )

    def _shard_for(self, name: str) -> Shard:
        return self._shards[crc32(name.encode()) % len(self._shards)]
