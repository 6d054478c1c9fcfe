"""Rebuilds the venue's state from a snapshot and the journal after it, checking every step."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Final, final

from msgspec import DecodeError
from msgspec.msgpack import Decoder
from msgspec.structs import replace

from exchange.journal import snapshots
from exchange.journal.entries import Entry, Started, Step
from exchange.journal.errors import Damaged, DataError
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments, segment_name
from exchange.market.events import (
    Execution,
    JournalledEvent,
    MassQuoteAck,
    QuoteProtectionTriggered,
    RequestRejected,
)
from exchange.market.market import RULES_VERSION
from exchange.market.reconstruction.orders import Inconsistent
from exchange.state.records import Snapshot
from exchange.state.venue_state import VenueState

_SNAPSHOT: Final = Decoder(Snapshot)


class Diverged(DataError):
    """Running a recorded command again gave another result."""


def read_snapshot(segments: Segments, position: int) -> Snapshot:
    try:
        return _SNAPSHOT.decode(snapshots.read(segments.disk, position))
    except DecodeError as error:
        file = segments.disk.path(snapshots.snapshot_name(position))
        raise DataError(f"{file} needs a later release to be read: {error}") from error


def oldest_snapshot(segments: Segments) -> tuple[int, Snapshot]:
    """Returns the first snapshot, with its position, from which an archived journal goes on."""
    begin = oldest_usable(segments, list(snapshots.positions(segments.disk)))
    return begin, read_snapshot(segments, begin)


def oldest_usable(segments: Segments, positions: list[int]) -> int:
    usable = [at for at in positions if at >= segments.first()]
    if not usable:
        raise DataError("the journal's start is missing, and no snapshot stands in for it")
    return min(usable)


def recover(state: VenueState) -> int:
    """Fills an empty state from the data folder, and changes nothing on disk.

    Returns the position of the snapshot that it used, or 0.
    """
    segments = state.journal.segments
    begin = max(snapshots.positions(segments.disk), default=0)
    if begin:
        _verify_before(segments, begin)
        snapshot = read_snapshot(segments, begin)
        state.restore(snapshot)
        state.has_failed = not snapshot.at_stop
    elif segments.first():
        raise DataError(f"{segments.disk.path('')} has neither a snapshot nor the journal's start")
    for _ in Replay(state).batches(begin):
        state.has_failed = True
    return begin


def rebuild(state: VenueState) -> None:
    """Sets a running venue's state to what its journal holds, the open batch included."""
    journal = state.journal
    segments = journal.segments
    segments.end = journal.position
    rebuilt = state.blank(Journal(segments))
    begin = max(snapshots.positions(segments.disk), default=0)
    if begin:
        rebuilt.restore(read_snapshot(segments, begin))
    replay = Replay(rebuilt)
    for _ in replay.batches(begin):
        pass
    if segments.end != journal.position:
        raise Damaged(segments.file_at(segments.end), 0, "it has changed since it was written")
    rebuilt.journal.position = journal.position
    replay.run(journal.batch)
    state.replace_with(rebuilt)


@final
class Replay:
    """Applies the journal's batches to a state, and checks that each step repeats its events."""

    def __init__(self, state: VenueState) -> None:
        self.steps = 0  # how many steps were run again
        self.followed = 0  # how many were of other trading rules, and so only followed
        self._state = state
        self._release = "an earlier release"

    def batches(self, begin: int) -> Iterator[int]:
        """Yields the position of each batch just before running it."""
        journal = self._state.journal
        for position, batch in journal.segments.batches(begin):
            yield position
            journal.position = position
            self.run(batch)

    def run(self, batch: list[Entry]) -> None:
        """Applies one batch, which must be the one at the journal's position."""
        state = self._state
        for entry in batch:
            if type(entry) is not Step:
                if type(entry) is Started:
                    self._release = f"release {entry.release}"
                state.note(entry)
            elif state.rules_version == RULES_VERSION:
                self._rerun(entry, state.journal.position)
            else:
                self._follow(entry, state.journal.position)

    def _follow(self, step: Step, position: int) -> None:
        self.followed += 1
        try:
            self._state.follow(step)
        except Inconsistent as error:
            where = self._state.journal.segments.locate(position)
            raise Diverged(f"the events in {where} contradict earlier ones: {error}") from error

    def _rerun(self, step: Step, position: int) -> None:
        self.steps += 1
        events: list[JournalledEvent] = []
        self._state.run(step.time, step.command, events, step.timer, step.failed)
        if events == step.events:
            return
        for recorded, replayed in zip_longest(without_texts(step.events), without_texts(events)):
            if recorded != replayed:
                raise Diverged(
                    f"replay disagrees with {self._state.journal.segments.locate(position)}, "
                    f"written by {self._release}: recorded {recorded}, but replayed {replayed}"
                )


def without_texts(events: list[JournalledEvent]) -> list[JournalledEvent]:
    """Strips the events' texts, which may be reworded from one release to the next."""
    return [_without_text(event) for event in events]


def _without_text(event: JournalledEvent) -> JournalledEvent:
    if isinstance(event, MassQuoteAck):
        return replace(event, rejected=[replace(quote, text="") for quote in event.rejected])
    if isinstance(event, Execution | RequestRejected | QuoteProtectionTriggered):
        return replace(event, text="")
    return event


def _verify_before(segments: Segments, position: int) -> None:
    """Checks the snapshot's segment, and any older one that was written to after the snapshot.

    Reading them all would make the start as slow as the history is long.
    """
    disk = segments.disk
    name = snapshots.snapshot_name(position)
    if not segments.starts or segments.first() > position:
        raise DataError(f"the journal segment that {disk.path(name)} continues from is missing")
    taken = disk.modified(name)
    own = segments.start_of(position - 1) if position > segments.first() else position
    for start in segments.starts:
        if start == own or (start < own and disk.modified(segment_name(start)) > taken):
            for _ in segments.scan(start, start):
                pass
    if segments.end < position:
        offset = segments.end - segments.starts[-1]
        problem = f"it is cut short of what {name} has seen"
        raise Damaged(segments.file_at(segments.end), offset, problem)
