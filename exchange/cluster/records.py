"""What passes between the nodes. See `Record` for how these may change."""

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
    """One round of a node's, in its own stream. With no `journal` it only renews the lease.

    A shard has one cursor, in its commands, and counts those taken from each gateway.
    A gateway has a cursor in each shard's events, and counts the commands that each has answered.
    """

    position: int
    journal: bytes
    cursors: list[Cursor]
    counts: list[int]
    shard_events: list[
        bytes
    ]  # from a shard: each gateway's `ShardEvents`, so that it need decode no other's
    resigns: bool = False


class CommandBatch(Record):
    """Commands from one gateway, in a shard's command stream."""

    gateway: int
    first: int  # the number of the first
    commands: list[Command]


@final
class CommandResult(Record, tag=90):
    """What one gateway must hear of a step."""

    command: Command | None
    events: list[Event]


@final
class BookImage(Record, tag=91):
    """A book's public state. Its changes follow."""

    listing: str
    events: list[Event]


ShardEvents = CommandResult | BookImage | ListingOverride | NewDay | ClockSet
