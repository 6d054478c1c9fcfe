"""The venue, wired together. It is handed a clock, a disk and links, and does no I/O of its own.

link -> FIX session -> order entry -> command -> [ delay line -> book ] -> events
                                                                              |
link <- journal commit <- FIX session <- reports, drop copy, market data <----+
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Final, final

import structlog

from exchange import __version__, reconfigure
from exchange.config.schema import Config
from exchange.containment import note_fault
from exchange.gateway.application import Application
from exchange.gateway.event_router import EventRouter
from exchange.gateway.sessions.connection_manager import Switchboard
from exchange.gateway.sessions.registry import Roster
from exchange.journal.disk import Disk
from exchange.journal.entries import Entry
from exchange.journal.errors import DataError
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.metrics import Meters
from exchange.sequencer.sequencer import Floor
from exchange.sequencer.trading_clock import TradingClock
from exchange.state.recovery import rebuild, recover
from exchange.state.snapshotter import Checkpoints
from exchange.state.venue_state import Ledger

log = structlog.get_logger()

_MOST_FAILED_ROUNDS: Final = 3  # in a row, after which starting over has shown itself useless


def new_journal(config: Config, disk: Disk) -> Journal:
    return Journal(Segments(disk), config.journal.sync == "always", config.journal.segment_bytes)


def recall(config: Config, ledger: Ledger) -> Checkpoints:
    """Recovers an empty ledger from its journal, and writes nothing."""
    settings = config.journal
    return Checkpoints(ledger, recover(ledger), settings.snapshot_bytes, settings.keep_bytes)


@dataclass(frozen=True)
class Takeover:
    """What a standby brings when it starts to lead. Its journal is open already."""

    checkpoints: Checkpoints
    is_wary: bool  # since a whole round has failed
    floor: type[Floor] = Floor
    router: type[EventRouter] = EventRouter


@final
class Venue:
    def __init__(
        self, config: Config, disk: Disk, clock: Callable[[], int], takeover: Takeover | None = None
    ) -> None:
        """Recovers whatever `disk` holds. If that or `config` is refused, nothing is written."""
        self.clock = clock
        self.config = config
        self._parts = takeover or Takeover(
            recall(config, Ledger(new_journal(config, disk), config.venue.shards)), False
        )
        self._checkpoints = self._parts.checkpoints
        self.ledger = self._checkpoints.ledger
        self._journal = self.ledger.journal
        self.catalog = Catalog(config, reconfigure.instruments(config, self.ledger))
        reconfigure.check_nothing_stranded(config, self.catalog, self.ledger)
        if takeover is None:
            self._open_journal()

        now = clock()
        self.ledger.start(now, __version__)
        self._trading_clock = TradingClock(self.ledger, config.venue.clock == "adjustable", now)
        self.meters = Meters()
        self._failed_rounds = 0  # in a row
        self._assemble(self._parts.is_wary, now)

    def run(self) -> list[Entry]:
        """One round: act on what has arrived and what is due, commit one batch, then write."""
        batch: list[Entry] = []
        try:
            began = self.clock()
            self.act()
            ready = self.clock()
            batch = self._journal.commit()
            self.conclude(bool(batch), began, ready)
        except DataError:
            raise
        except Exception as error:
            self._start_over(error)
        else:
            self._failed_rounds = 0
        return batch

    def act(self) -> None:
        """The part of a round before its commit."""
        self.switchboard.take_turns()
        now = self.clock()
        self.floor.advance(now)
        if self.application.sweeper.busy:
            self.application.sweeper.work(now)
        if now >= self.switchboard.deadline:
            self.switchboard.tick(now)
        self.publisher.refresh(now)
        self.switchboard.store_output()

    def conclude(self, has_committed: bool, began: int, ready: int) -> None:
        """The part after it."""
        committed = self.clock()
        self.switchboard.transmit()
        self._checkpoints.after_commit()
        if has_committed:
            self.meters.commit.add(committed - ready)
            self.meters.round.add(self.clock() - began)

    def trading_time(self) -> int:
        return self.floor.time(self.clock())

    def deadline(self) -> int:
        """When to `run` again, unless something arrives first."""
        if self.switchboard.ready or self.application.sweeper.busy:
            return 0
        return min(self.floor.deadline(), self.switchboard.deadline)

    def on_clock_step(self, step: int) -> None:
        """The wall clock has been set forward by so much, or back."""
        self._trading_clock.on_step(step)
        self.switchboard.shift_timers(step)

    def close(self) -> None:
        """After the last round. The next start then has nothing to replay."""
        self._checkpoints.at_stop()

    def _assemble(self, is_wary: bool, now: int) -> None:
        config, ledger, catalog = self.config, self.ledger, self.catalog
        roster = self.roster = Roster(config, ledger, now)
        router = self.router = self._parts.router(ledger, catalog, roster, self.meters)
        self.publisher = router.publisher
        clock = self._trading_clock
        self.floor = self._parts.floor(config.venue, ledger, catalog, router, clock, self.meters)
        self.floor.encodes_each_step = is_wary
        self.floor.rollback.on_rebuild += [self._follow_listings, self._checkpoints.after_rebuild]
        self.application = Application(config.venue, ledger, roster, catalog, self.floor, router)
        self.switchboard = Switchboard(config, ledger, roster, self.application, self.clock)
        self._open_market(now)

    def _start_over(self, error: Exception) -> None:
        """For a fault that no savepoint covers: as after a crash, but in the same process."""
        self._failed_rounds += 1
        if self._failed_rounds > _MOST_FAILED_ROUNDS:
            raise error
        note_fault("round", error)
        self.switchboard.cut_off_all()
        self._journal.batch = []
        rebuild(self.ledger)
        self.ledger.has_failed = True
        self._follow_listings()
        self.ledger.start(self.clock(), __version__)
        self._assemble(True, self.clock())

    def _follow_listings(self) -> None:
        """A rollback may have undone the operator's listing or delisting."""
        self.catalog.match(reconfigure.instruments(self.config, self.ledger))

    def _open_market(self, now: int) -> None:
        floor, sweeper = self.floor, self.application.sweeper
        # Sessions that the journal still shows as logged on were cut off by a crash.
        lost = [client for client in self.roster.clients.values() if client.account.online]

        def disconnect_lost() -> None:
            for client in lost:
                self.application.on_parting(client, False, now)
            while sweeper.busy:
                sweeper.work(now)

        def apply_configuration() -> None:
            floor.cancel_for_operator(reconfigure.simulated_orders(self.ledger), now, contains=True)
            for change in reconfigure.changes(self.catalog, self.ledger):
                floor.submit(change, now)

        if floor.open(now, disconnect_lost, apply_configuration):
            # The phase of that moment may have refused what the present one allows.
            for client in lost:
                if client.settings.cancel_on_disconnect:
                    self.application.disconnects.cancel_orders(client, now)

    def _open_journal(self) -> None:
        segments = self._journal.segments
        if segments.torn:
            where = segments.locate(segments.end)
            log.warning("torn tail trimmed from the journal", where=where, bytes=segments.torn)
        self._journal.open()
