"""Runs the whole journal again, and holds each snapshot against the result."""

from collections.abc import Callable
from typing import NamedTuple

from exchange.journal import snapshots
from exchange.journal.errors import DataError
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.ledger.client_ids import size_of
from exchange.ledger.ledger import Ledger
from exchange.ledger.recovery import Diverged, Replay, read_snapshot
from exchange.ledger.state import Snapshot


class Verified(NamedTuple):
    begin: int  # not 0 if the journal's start has been archived
    steps: int
    snapshots: int


def verify(segments: Segments, reached: Callable[[int], None]) -> Verified:
    ledger = Ledger(Journal(segments), shards=1)
    # Read at once, since a running venue may replace them.
    taken = {at: read_snapshot(segments, at) for at in snapshots.positions(segments.disk)}
    begin = 0
    if segments.first():
        begin = min((at for at in taken if at >= segments.first()), default=0)
        if not begin:
            raise DataError("the journal's start is missing, and no snapshot stands in for it")
        ledger.restore(taken[begin])
    replay = Replay(ledger)
    checked = 0
    for position in replay.batches(begin):
        checked += _agrees(ledger, taken, position)
        reached(position)
    checked += _agrees(ledger, taken, segments.end)
    segments.relist()
    if max(taken, default=0) > segments.end:
        raise DataError(f"{segments.file_at(segments.end)} ends short of the newest snapshot")
    return Verified(begin, replay.steps, checked)


def _agrees(ledger: Ledger, taken: dict[int, Snapshot], position: int) -> bool:
    """False if there is no snapshot to compare with."""
    if position not in taken:
        return False
    if _essence(ledger.save()) != _essence(taken[position]):
        file = ledger.journal.segments.disk.path(snapshots.snapshot_name(position))
        raise Diverged(f"replay disagrees with {file}")
    return True


def _essence(snapshot: Snapshot) -> object:
    """The ClOrdID index is laid out at random, so only its size is compared."""
    sessions = [
        (each.comp_id, each.next_in, each.sent, each.blocked, size_of(each.client_ids))
        for each in snapshot.sessions
    ]
    return (
        snapshot.time,
        snapshot.market,
        snapshot.trades,
        snapshot.tickets,
        snapshot.outcomes,
        sessions,
    )
