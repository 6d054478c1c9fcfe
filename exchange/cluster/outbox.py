"""The commands that a cluster's gateway has taken on, and that no shard has answered yet."""

from typing import final

from exchange.market.commands import AwayQuote, Command, Listing, Suspend, book_and_symbol
from exchange.state.records import OutboxState


@final
class Lane:
    """Those for one shard. They are numbered from 0, by which the shard drops duplicates."""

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
    def __init__(self, state: OutboxState) -> None:
        self.lanes = [Lane(answered, waiting) for answered, waiting in state.lanes]
        self.limit = 0  # of one lane, for members' requests
        self._homes = state.homes  # the shard of each listing

    def note_home(self, rules: Listing, shard: int) -> None:
        self._homes[rules.listing] = shard
        if rules.contract is None:
            self._homes[_any_book(book_and_symbol(rules.listing)[1])] = shard

    def lane_of(self, listing: str) -> Lane:
        return self.lanes[self._homes[listing]]

    def add(self, command: Command) -> None:
        if type(command) is Suspend:
            for lane in self.lanes:
                lane.waiting.append(command)
        elif type(command) is AwayQuote:
            self.lane_of(_any_book(command.symbol)).waiting.append(command)
        else:
            self.lane_of(command.listing).waiting.append(command)

    def obstacle(self, listing: str) -> str:
        """Why no more is taken on for it; empty if it is."""
        lane = self.lane_of(listing)
        if lane.is_silent:
            return f"the shard for {listing} cannot be reached"
        if len(lane.waiting) >= self.limit:
            return f"the shard for {listing} has {len(lane.waiting)} requests yet to answer"
        return ""

    def replace_with(self, rebuilt: "Outbox") -> None:
        """The journal does not say how many commands have been answered."""
        self._homes = rebuilt._homes
        for lane, other in zip(self.lanes, rebuilt.lanes, strict=True):
            other.note_answered(lane.answered)
            lane.waiting = other.waiting

    def save(self) -> OutboxState:
        return OutboxState(self._homes, [(lane.answered, lane.waiting) for lane in self.lanes])


def _any_book(symbol: str) -> str:
    return f"/{symbol}"
