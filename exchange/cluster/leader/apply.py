"""A gateway acts on a shard's mail as a single venue does on its own events."""

from typing import Final

from msgspec import DecodeError, json, msgpack

from exchange.cluster.records import Mail, Opening, Tidings
from exchange.config.schema import InstrumentTable
from exchange.containment import note_fault
from exchange.journal.entries import ClockSet, NewDay, Override, Told
from exchange.journal.errors import DataError
from exchange.market.events import Declined, Execution, Fact, Standing
from exchange.venue import Venue

_MAIL: Final = msgpack.Decoder(list[Mail])
_REMEMBERED: Final = (Execution, Declined, Standing)


def hear(venue: Venue, shard: int, mail: bytes) -> None:
    ledger, floor = venue.ledger, venue.floor
    try:
        items = _MAIL.decode(mail)
    except DecodeError as error:
        raise DataError(f"shard {shard} is of a later release: {error}") from error
    floor.time(venue.clock())
    for item in items:
        if type(item) is Tidings:
            facts: list[Fact] = [each for each in item.events if isinstance(each, _REMEMBERED)]
            if facts or item.command is not None:
                _remember(venue, Told(shard, item.command, facts))
            venue.router.announce_final(item.events, floor.now)
        elif type(item) is Opening:
            venue.publisher.adopt(item.listing, item.events)
        elif type(item) is NewDay and item.day > ledger.day:  # each shard says so
            ledger.record(item)
        elif type(item) is ClockSet:
            floor.clock.adjustment = item.ahead
            ledger.record(item)
        elif type(item) is Override:
            ledger.record(item)
            _relist(venue, item)


def _remember(venue: Venue, told: Told) -> None:
    """The shard has acted already, so members are told even if this copy of it is lost."""
    point = venue.floor.rollback.savepoint()
    try:
        venue.ledger.record(told)
    except Exception as error:
        note_fault("report", error, shard=told.shard)
        venue.floor.rollback.undo(point, venue.floor.now)


def _relist(venue: Venue, override: Override) -> None:
    if override.symbol in venue.catalog.instruments:
        venue.catalog.remove(override.symbol.encode())
    if override.instrument:
        venue.catalog.add(InstrumentTable.model_validate(json.decode(override.instrument)))
