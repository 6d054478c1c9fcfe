"""The records that pass between nodes. See `Record` for how they may change."""

from typing import final

from exchange.journal.entries import ClockSet, ListingOverride, NewDay
from exchange.market.commands import Command
from exchange.market.events import Event
from exchange.market.record import Record


class Cursor(Record):
    """How far a stream has been read: a message's number, and the checksum of all up to it."""

    seq: int = 0
    check: int = 0


class ReplicatedBatch(Record):
    """One round of a node, as its stream stores it. An empty `journal` only renews the lease.

    A shard has one cursor, in its commands, and counts those taken from each gateway.
    A gateway has a cursor in each shard's events, and counts the commands that each has answered.
    """

    position: int
    journal: bytes
    cursors: list[Cursor]
    counts: list[int]
    # A shard encodes each gateway's `ShardEvents` apart, so that a gateway decodes only its own.
    shard_events: list[bytes]
    resigns: bool = False


class CommandBatch(Record):
    """Commands from one gateway, in a shard's command stream."""

    gateway: int
    first: int  # the number of the first command
    commands: list[Command]


@final
class CommandResult(Record, tag=90):
    """The part of one step that one gateway must receive."""

    command: Command | None
    events: list[Event]


@final
class BookImage(Record, tag=91):
    """A listing's public state, for a gateway that subscribes. Its changes follow as events."""

    listing: str
    events: list[Event]


ShardEvents = CommandResult | BookImage | ListingOverride | NewDay | ClockSet
