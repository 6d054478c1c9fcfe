"""Runs the whole journal again, and compares each snapshot with the result."""

from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from exchange.journal import snapshots
from exchange.journal.errors import DataError
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.market.market import RULES_VERSION
from exchange.market.state import EngineState
from exchange.state.cl_ord_ids import size_of
from exchange.state.records import Snapshot
from exchange.state.recovery import Diverged, Replay, oldest_usable, read_snapshot
from exchange.state.venue_state import VenueState


class Verified(NamedTuple):
    begin: int  # not 0 if the journal's start has been archived
    steps: int
    snapshots: int
    followed: int  # steps that other trading rules wrote, which were not run again


def verify(
    segments: Segments, reached: Callable[[int], None], state: VenueState | None = None
) -> Verified:
    """For the journal of a cluster's node, pass an empty `state` of that node's kind."""
    state = state or VenueState(Journal(segments), shards=1)
    # Read the snapshots first, since a running venue may replace them.
    taken = {at: read_snapshot(segments, at) for at in snapshots.positions(segments.disk)}
    begin = 0
    if segments.first():
        begin = oldest_usable(segments, list(taken))
        state.restore(taken[begin])
    replay = Replay(state)
    checked = 0
    for position in replay.batches(begin):
        checked += _agrees(state, taken, position)
        reached(position)
    checked += _agrees(state, taken, segments.end)
    segments.relist()
    if max(taken, default=0) > segments.end:
        raise DataError(f"{segments.file_at(segments.end)} ends short of the newest snapshot")
    return Verified(begin, replay.steps, checked, replay.followed)


def _agrees(state: VenueState, taken: dict[int, Snapshot], position: int) -> bool:
    """Raises `Diverged` if the snapshot at `position` differs. Returns False if there is none."""
    if position not in taken:
        return False
    is_exact = state.rules_version == RULES_VERSION
    replayed = _counted_as_in(state.save(), taken[position])
    if _comparable(replayed, is_exact) != _comparable(taken[position], is_exact):
        file = state.journal.segments.disk.path(snapshots.snapshot_name(position))
        raise Diverged(f"replay disagrees with {file}")
    return True


def _counted_as_in(replayed: Snapshot, stored: Snapshot) -> Snapshot:
    """A gateway of release 0.1.0 did not count an order's executions, so a stored 0 may be any."""
    uncounted = {each.order.order_id for each in stored.gateway_orders if not each.executions}
    orders = [
        replace(each, executions=0) if each.order.order_id in uncounted else each
        for each in replayed.gateway_orders
    ]
    return replace(replayed, gateway_orders=orders)


def _comparable(snapshot: Snapshot, is_exact: bool) -> object:
    """The ClOrdID index is laid out at random, so only its size is compared."""
    sessions = [
        (each.comp_id, each.next_in, each.sent, each.blocked, size_of(each.cl_ord_ids))
        for each in snapshot.sessions
    ]
    return (
        snapshot.time,
        snapshot.market if is_exact else [_as_recorded(book) for book in snapshot.market.books],
        snapshot.trades,
        snapshot.gateway_orders,
        snapshot.order_ids,
        sessions,
    )


def _as_recorded(book: EngineState) -> object:
    """Returns the part of an engine's state that its events record explicitly."""
    orders = [(each.order, each.executions, each.filled, each.value) for each in book.orders]
    displayed = [each for each in book.orders if each.display_qty]
    displayed.sort(key=lambda each: each.priority)
    queues = [(each.order.order_id, each.display_qty) for each in displayed]
    waiting = [each.request for each in book.delayed]
    return book.rules, book.listed, book.trading_status, book.statistics, orders, queues, waiting
