"""Decides when to take a snapshot, and takes it."""

from typing import Final, final

import structlog
from msgspec.msgpack import encode

from exchange.containment import LOSSES
from exchange.journal import snapshots
from exchange.journal.errors import DataError
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

_LONG_REBUILD: Final = 1 << 20  # bytes of journal


@final
class Snapshotter:
    def __init__(
        self, state: VenueState, last: int, every_bytes: int, keep_bytes: int | None
    ) -> None:
        self.state = state
        self._disk = state.journal.segments.disk
        self._last = last
        self._every_bytes = every_bytes
        self._keep_bytes = keep_bytes
        self._due = last + every_bytes
        self._writing = False

    def after_commit(self) -> None:
        if self._writing or self.state.journal.position >= self._due:
            try:
                self._start_or_poll()
            except DataError as error:
                self._note_failure(error)

    def after_rebuild(self) -> None:
        """Brings the next snapshot forward, so that the rebuild is short if the fault recurs."""
        self._due = min(self._due, self._last + _LONG_REBUILD)

    def at_stop(self) -> None:
        self.await_written()
        self._write(at_stop=True)

    def await_written(self) -> None:
        try:
            self._disk.task_running(True)
        except DataError as error:
            self._note_failure(error)

    def _start_or_poll(self) -> None:
        if self._writing:
            self._writing = self._disk.task_running(False)
            if not self._writing:
                # A large snapshot is taken less often, so that it never outweighs the journal.
                size = self._disk.size(snapshots.snapshot_name(self._last))
                self._due = self._last + max(self._every_bytes, size)
                self._drop_old_segments()
        elif not self.state.journal.batch:
            self._disk.start_task(self._write)
            self._last = self.state.journal.position
            self._writing = True

    def _note_failure(self, error: DataError) -> None:
        """Logs a failed snapshot. The journal has everything, so it costs only a slower start."""
        LOSSES["snapshots"] += 1
        log.error("no snapshot was taken", reason=str(error))
        self._last = max(snapshots.positions(self._disk), default=0)
        self._due = self.state.journal.position + self._every_bytes
        self._writing = False

    def _drop_old_segments(self) -> None:
        if self._keep_bytes is not None:
            journal = self.state.journal
            needed = min(snapshots.positions(self._disk), default=0)
            journal.segments.drop_before(min(needed, journal.position - self._keep_bytes))

    def _write(self, at_stop: bool = False) -> None:
        journal = self.state.journal
        assert not journal.batch, "a snapshot stands between two batches"
        # A snapshot that outlived the journal before it would have lost the messages to resend.
        journal.sync_since(self._last)
        snapshots.write(self._disk, journal.position, encode(self.state.save(at_stop)))
