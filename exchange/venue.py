"""Wires the venue together and runs its rounds.

It is handed a clock, a disk and sockets, and does no I/O of its own.

socket -> FIX session -> order entry -> command -> [ delay line -> order book ] -> events
                                                                                     |
socket <- journal commit <- FIX session <- reports, drop copy, market data <---------+
"""

from collections.abc import Callable
from dataclasses import dataclass
from secrets import token_hex
from typing import Final, final

import structlog

from exchange import __version__, reconfigure
from exchange.config.schedule import needs_secret
from exchange.config.schema import Config
from exchange.containment import note_fault
from exchange.gateway.application import Application
from exchange.gateway.event_router import EventRouter
from exchange.gateway.orders.any_symbol import AnySymbol
from exchange.gateway.orders.entry import Scripts
from exchange.gateway.sessions.connection_manager import ConnectionManager
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.journal.disk import Disk
from exchange.journal.entries import Entry
from exchange.journal.errors import DataError
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.market.commands import Delist, is_strategy
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.lister import Lister
from exchange.sequencer.metrics import Metrics
from exchange.sequencer.sequencer import Sequencer
from exchange.sequencer.trading_clock import TradingClock
from exchange.state.recovery import rebuild, recover
from exchange.state.snapshotter import Snapshotter
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

_MOST_FAILED_ROUNDS: Final = 3  # in a row; after so many, starting over is clearly no use


def new_journal(config: Config, disk: Disk) -> Journal:
    return Journal(Segments(disk), config.journal.sync == "always", config.journal.segment_bytes)


def recover_state(config: Config, state: VenueState) -> Snapshotter:
    """Recovers an empty state from its journal, and writes nothing."""
    settings = config.journal
    return Snapshotter(state, recover(state), settings.snapshot_bytes, settings.keep_bytes)


@dataclass(frozen=True)
class Takeover:
    """What a standby brings when it starts to lead. Its journal is open already."""

    snapshotter: Snapshotter
    encodes_each_step: bool  # whether a whole round has failed, so that each step must be checked
    sequencer: type[Sequencer] = Sequencer
    router: type[EventRouter] = EventRouter


@final
class Venue:
    """One running exchange, with all its books and members."""

    def __init__(
        self,
        config: Config,
        disk: Disk,
        clock: Callable[[], int],
        takeover: Takeover | None = None,
        takes_up_numbers: bool = False,
    ) -> None:
        """Recovers whatever `disk` holds. If that or `config` is unusable, nothing is written.

        With `takes_up_numbers`, a session's first Logon may carry on from its client's numbers.
        """
        self._takes_up_numbers = takes_up_numbers
        self.clock = clock
        self.config = config
        self._parts = takeover or Takeover(
            recover_state(config, VenueState(new_journal(config, disk), config.venue.shards)), False
        )
        self._snapshotter = self._parts.snapshotter
        self.state = self._snapshotter.state
        self._journal = self.state.journal
        self._secret = self.state.secret or (token_hex(16) if needs_secret(config) else "")
        self.catalog = Catalog(config, reconfigure.instruments(config, self.state), self._secret)
        reconfigure.check_nothing_stranded(config, self.catalog, self.state)
        if takeover is None:
            self._open_journal()

        now = clock()
        self.state.start(now, __version__, self._secret)
        self._trading_clock = TradingClock(self.state, config.venue.clock == "adjustable", now)
        self.metrics = Metrics()
        self._scripts: Scripts | None = None
        self._failed_rounds = 0  # in a row
        self._assemble(self._parts.encodes_each_step, now)

    def run(self) -> list[Entry]:
        """Runs one round: acts on what has arrived and what is due, commits a batch, and writes."""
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
        """Runs the part of a round before its commit: input, timers and storing the output."""
        self.connections.take_turns()
        now = self.clock()
        self.sequencer.advance(now)
        if self.application.canceller.busy:
            self.application.canceller.work(now)
        if now >= self.connections.deadline:
            self.connections.tick(now)
        self.publisher.refresh(now)
        self.connections.store_output()

    def conclude(self, has_committed: bool, began: int, ready: int) -> None:
        """Runs the part of a round after its commit: the output, any snapshot and the metrics."""
        committed = self.clock()
        self.connections.transmit()
        self._snapshotter.after_commit()
        if has_committed:
            self.metrics.commit.add(committed - ready)
            self.metrics.round.add(self.clock() - began)

    def trading_time(self) -> int:
        return self.sequencer.time(self.clock())

    def deadline(self) -> int:
        """When to `run` again, unless something arrives first."""
        if self.connections.ready or self.application.canceller.busy:
            return 0
        return min(self.sequencer.deadline(), self.connections.deadline)

    def on_clock_step(self, step: int) -> None:
        """Adjusts to a jump of the wall clock by `step`, which is negative if it was set back."""
        self._trading_clock.on_step(step)
        self.connections.shift_timers(step)

    def use_scripts(self, scripts: Scripts | None) -> None:
        self._scripts = self.application.entry.scripts = scripts

    def reload(self, config: Config, catalog: Catalog, now: int) -> list[str] | None:
        """Applies a configuration that has been checked, and returns whom it logged out.

        `catalog` has the listings that it wants. After a fault the venue starts over with the
        configuration that it had, and this returns None.
        """
        previous = self.config
        try:
            self.config = config
            self._reload_listings(catalog, now)
            self._move_suspensions(now)
            reconfigure.record_obligations(config, self.state, self.sequencer.time(now))
            return self.connections.reconfigure(config, now)
        except DataError:
            raise
        except Exception as error:
            self.config, self.catalog = previous, Catalog(previous, [], self._secret)
            self._start_over(error)
            return None

    def close(self) -> None:
        """Takes a snapshot after the last round, so that the next start has nothing to replay."""
        self._snapshotter.at_stop()

    def _reload_listings(self, wanted: Catalog, now: int) -> None:
        sequencer, changes = self.sequencer, reconfigure.changes(wanted, self.state)
        changed = {change.listing for change in changes}
        simulated = reconfigure.simulated_orders(self.state)
        sequencer.cancel_for_operator([e for e in simulated if e.order.listing in changed], now)
        # Members are told of each change, so the catalog must have its listing at the time.
        for gone in [change for change in changes if isinstance(change, Delist)]:
            sequencer.submit(gone, now)
        self.catalog.reconfigure(self.config, wanted)
        for rules in reconfigure.changes(self.catalog, self.state):
            sequencer.submit(rules, now)
        sequencer.scheduler.follow_catalog(changed, sequencer.time(now))
        self.lister.reconfigure(self.config)
        self.lister.end_outdated_overrides()
        if self._any_symbol is not None:
            self._any_symbol.reconfigure(self.config)

    def _move_suspensions(self, now: int) -> None:
        for command in reconfigure.moved_suspensions(self.config, self.state):
            self.sequencer.submit(command, now)

    def _assemble(self, encodes_each_step: bool, now: int) -> None:
        config, state, catalog = self.config, self.state, self.catalog
        registry = self.registry = SessionRegistry(config, state, now, self._takes_up_numbers)
        router = self.router = self._parts.router(state, catalog, registry, self.metrics)
        self.publisher = router.publisher
        clock = self._trading_clock
        self.sequencer = self._parts.sequencer(
            config.venue, state, catalog, router, clock, self.metrics
        )
        self.sequencer.encodes_each_step = encodes_each_step
        self.sequencer.rollback.on_rebuild += [
            self._follow_listings,
            self._snapshotter.after_rebuild,
        ]
        self.lister = Lister(config, state, catalog, self.sequencer)
        any_symbol: AnySymbol | None = None
        if config.gateway.any_symbol:
            any_symbol = AnySymbol(config, state, catalog, registry, self.sequencer, self.lister)
        self._any_symbol = any_symbol
        self.application = Application(
            config.venue, state, registry, catalog, self.sequencer, router, any_symbol
        )
        self.use_scripts(self._scripts)
        self.connections = ConnectionManager(config, state, registry, self.application, self.clock)
        self._open_market(now)

    def _start_over(self, error: Exception) -> None:
        """Recovers as after a crash, but in the same process, from a fault no savepoint covers."""
        self._failed_rounds += 1
        if self._failed_rounds > _MOST_FAILED_ROUNDS:
            raise error
        note_fault("round", error)
        self.connections.cut_off_all()
        self._journal.batch = []
        rebuild(self.state)
        self.state.has_failed = True
        self._follow_listings()
        self.state.start(self.clock(), __version__, self._secret)
        self._assemble(True, self.clock())

    def _follow_listings(self) -> None:
        """Updates the catalog, as a rollback may have undone a listing or a delisting."""
        self.catalog.sync_with(reconfigure.instruments(self.config, self.state))

    def _open_market(self, now: int) -> None:
        sequencer, canceller = self.sequencer, self.application.canceller
        # Sessions that the journal still shows as logged on were cut off by a crash.
        lost = [session for session in self.registry.sessions.values() if session.ledger.online]

        def disconnect_lost() -> None:
            for session in lost:
                self.application.on_disconnect(session, False, now)
            while canceller.busy:
                canceller.work(now)

        def apply_configuration() -> None:
            simulated = reconfigure.simulated_orders(self.state)
            sequencer.cancel_for_operator(simulated, now, contain_faults=True)
            for change in reconfigure.changes(self.catalog, self.state):
                sequencer.submit(change, now)
            if self.state.is_carried_over:  # older rules let a strategy do what its legs could not
                for rules in [each for each in self.state.listings.values() if is_strategy(each)]:
                    sequencer.submit(rules, now)
            self.lister.end_outdated_overrides()
            self._move_suspensions(now)
            reconfigure.record_obligations(self.config, self.state, sequencer.time(now))

        sequencer.open(now, disconnect_lost, apply_configuration)

    def _open_journal(self) -> None:
        segments = self._journal.segments
        if segments.torn:
            where = segments.locate(segments.end)
            log.warning("torn tail trimmed from the journal", where=where, bytes=segments.torn)
        self._journal.open()
