"""The commands that a cluster's gateway has accepted, and that no shard has answered yet."""

from typing import final

from exchange.market.commands import AwayQuote, Command, ListingRules, Suspend, book_and_symbol
from exchange.state.records import OutboxState


@final
class ShardQueue:
    """The commands for one shard. They are numbered from 0, so the shard can drop duplicates."""

    def __init__(self, answered: int, waiting: list[Command]) -> None:
        self.answered = answered
        self.waiting = waiting
        self.is_silent = False  # whether the shard has gone without a leader for too long

    def issued(self) -> int:
        return self.answered + len(self.waiting)

    def note_answered(self, count: int) -> None:
        assert count <= self.issued(), "a shard answers only what its gateway has journalled"
        if count > self.answered:
            del self.waiting[: count - self.answered]
            self.answered = count


@final
class Outbox:
    def __init__(self, saved: OutboxState) -> None:
        self.queues = [ShardQueue(answered, waiting) for answered, waiting in saved.queues]
        self.limit = 0  # a queue of this length takes no more requests from members
        self._shard_by_listing = saved.homes  # the shard of each listing

    def note_shard(self, rules: ListingRules, shard: int) -> None:
        self._shard_by_listing[rules.listing] = shard
        if rules.contract is None:
            self._shard_by_listing[_any_book(book_and_symbol(rules.listing)[1])] = shard

    def queue_of(self, listing: str) -> ShardQueue:
        return self.queues[self._shard_by_listing[listing]]

    def add(self, command: Command) -> None:
        if type(command) is Suspend:
            for queue in self.queues:
                queue.waiting.append(command)
        elif type(command) is AwayQuote:
            self.queue_of(_any_book(command.symbol)).waiting.append(command)
        else:
            self.queue_of(command.listing).waiting.append(command)

    def why_unreachable(self, listing: str) -> str:
        """Returns why the listing's shard can take no more requests, or "" if it can."""
        queue = self.queue_of(listing)
        if queue.is_silent:
            return f"the shard for {listing} cannot be reached"
        if len(queue.waiting) >= self.limit:
            return f"the shard for {listing} has {len(queue.waiting)} requests yet to answer"
        return ""

    def replace_with(self, rebuilt: "Outbox") -> None:
        """Keeps the counts of answered commands, because the journal does not record them."""
        self._shard_by_listing = rebuilt._shard_by_listing
        for queue, other in zip(self.queues, rebuilt.queues, strict=True):
            other.note_answered(queue.answered)
            queue.waiting = other.waiting

    def save(self) -> OutboxState:
        queues = [(queue.answered, queue.waiting) for queue in self.queues]
        return OutboxState(self._shard_by_listing, queues)


def _any_book(symbol: str) -> str:
    return f"/{symbol}"
