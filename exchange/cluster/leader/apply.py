"""Applies a shard's events to a gateway, as a single venue applies its own events."""

from typing import Final

from msgspec import DecodeError, json, msgpack

from exchange.cluster.records import BookImage, CommandResult, ShardEvents
from exchange.config.schema import InstrumentTable
from exchange.containment import note_fault
from exchange.journal.entries import ClockSet, ListingOverride, NewDay, ShardResult
from exchange.journal.errors import DataError
from exchange.market.events import Execution, JournalledEvent, RequestRejected, TradingStatus
from exchange.venue import Venue

_SHARD_EVENTS: Final = msgpack.Decoder(list[ShardEvents])
_RECORDED: Final = (Execution, RequestRejected, TradingStatus)


def apply_shard_events(venue: Venue, shard: int, shard_events: bytes) -> None:
    state, sequencer = venue.state, venue.sequencer
    try:
        items = _SHARD_EVENTS.decode(shard_events)
    except DecodeError as error:
        raise DataError(f"shard {shard} is of a later release: {error}") from error
    sequencer.time(venue.clock())
    for item in items:
        if type(item) is CommandResult:
            events: list[JournalledEvent] = [
                each for each in item.events if isinstance(each, _RECORDED)
            ]
            if events or item.command is not None:
                _record(venue, ShardResult(shard, item.command, events))
            venue.router.announce_final(item.events, sequencer.now)
        elif type(item) is BookImage:
            venue.publisher.adopt(item.listing, item.events)
        elif type(item) is NewDay and item.day > state.day:  # every shard announces the new day
            state.record(item)
        elif type(item) is ClockSet:
            sequencer.clock.adjustment = item.ahead
            state.record(item)
        elif type(item) is ListingOverride:
            state.record(item)
            _relist(venue, item)


def _record(venue: Venue, result: ShardResult) -> None:
    """The shard has already acted, so members get their reports even if recording this fails."""
    point = venue.sequencer.rollback.savepoint()
    try:
        venue.state.record(result)
    except Exception as error:
        note_fault("report", error, shard=result.shard)
        venue.sequencer.rollback.undo(point, venue.sequencer.now)


def _relist(venue: Venue, override: ListingOverride) -> None:
    if override.symbol in venue.catalog.instruments:
        venue.catalog.remove(override.symbol.encode())
    if override.instrument:
        venue.catalog.add(InstrumentTable.model_validate(json.decode(override.instrument)))
