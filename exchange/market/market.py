"""All the shards behind one door. Their number changes no result."""

from typing import final
from zlib import crc32

from exchange.market.commands import Command, Refusal, book_and_symbol
from exchange.market.events import Declined, Event
from exchange.market.shard import Shard
from exchange.market.state import BookState
from exchange.market.terms import NEVER


@final
class Market:
    def __init__(self, shards: int) -> None:
        self.deadline = NEVER
        self._shards = [Shard() for _ in range(shards)]
        self._owners: dict[str, Shard] = {}

    def apply(self, time: int, command: Command | None) -> list[Event]:
        """Releases all that is due at `time`, then applies the command, if there is one."""
        events = self._release(time) if self.deadline <= time else []
        if type(command) is Refusal and not command.listing:
            events.append(Declined(time, "", command, command.cause, command.text))
        elif command is not None:
            shard = self._owner(command.listing)
            events += shard.apply(time, command)
            self.deadline = min(self.deadline, shard.deadline)
        return events

    def save(self) -> list[BookState]:
        books = [book for shard in self._shards for book in shard.save()]
        return sorted(books, key=lambda book: book.rules.listing)

    def restore(self, books: list[BookState]) -> None:
        for book in books:
            self._owner(book.rules.listing).restore(book)
        self.deadline = min(shard.deadline for shard in self._shards)

    def _release(self, time: int) -> list[Event]:
        due = [shard for shard in self._shards if shard.deadline <= time]
        events = [event for shard in due for event in shard.apply(time, None)]
        if len(due) > 1:
            # The order that a single shard would have chosen.
            events.sort(key=lambda event: (event.time, event.listing))
        self.deadline = min([shard.deadline for shard in self._shards])
        return events

    def _owner(self, listing: str) -> Shard:
        shard = self._owners.get(listing)
        if shard is None:
            _, symbol = book_and_symbol(listing)
            shard = self._owners[listing] = self._shards[crc32(symbol.encode()) % len(self._shards)]
        return shard
