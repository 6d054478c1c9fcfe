"""Hands commands to the market on the trading clock, and contains a fault in any one step."""

from collections.abc import Callable

import structlog
from msgspec.msgpack import encode

from exchange.config.schema import VenueTable
from exchange.containment import note_fault
from exchange.journal.entries import ClockSet
from exchange.market.commands import Cancel, Command, EndOperatorCancels
from exchange.market.enums import Cause, Phase
from exchange.market.events import Event, Trade, TradingStatus
from exchange.market.timers import Timer
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.listener import Listener
from exchange.sequencer.metrics import Metrics
from exchange.sequencer.rollback import Rollback
from exchange.sequencer.scheduler import Scheduler
from exchange.sequencer.trading_clock import TradingClock
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState

log = structlog.get_logger()


class Sequencer:
    """Gives each command its time, runs it as a step, and tells the listener of its events."""

    def __init__(
        self,
        settings: VenueTable,
        state: VenueState,
        catalog: Catalog,
        listener: Listener,
        clock: TradingClock,
        metrics: Metrics,
    ) -> None:
        self.clock = clock
        self.metrics = metrics
        self.scheduler = Scheduler(settings, state, catalog, self._run_scheduled)
        self.rollback = Rollback(state, listener, self.scheduler)
        # This is set once a whole round has failed, so that a value too large to store is traced to
        # its step.
        self.encodes_each_step = False
        self._state = state
        self._listener = listener
        self._steady_since = clock.read(clock.now)  # no timer is late for what fell due before this

    @property
    def now(self) -> int:
        """The wall clock, as last seen."""
        return self.clock.now

    def time(self, now: int) -> int:
        return self.clock.read(now)

    def set_time(self, time: int, now: int) -> None:
        self.clock.move_to(time, now)
        self._steady_since = time
        self._state.record(ClockSet(self.clock.adjustment))
        self.submit(None, now)

    def open(
        self, now: int, while_down: Callable[[], None], before_trading: Callable[[], None]
    ) -> None:
        """Brings the books up to date at a start.

        `while_down` runs as of a time when the venue was down, so that what it does comes before
        any auction that the venue comes back to.
        """
        scheduler, time = self.scheduler, self.clock.read(now)
        with self.clock.as_of(scheduler.before_first_missed(time), now):
            while_down()
        scheduler.finish_auctions(time)
        scheduler.catch_up(time)
        before_trading()
        scheduler.start(time)

    def deadline(self) -> int:
        """Returns the wall-clock time at which the next timer or change of phase is due."""
        return self.clock.on_wall(min(self._state.next_timer_due(), self.scheduler.due))

    def advance(self, now: int) -> None:
        """Runs the changes of phase and the market's timers that are due."""
        time = self.clock.read(now)
        self.scheduler.run_until(time)
        if self._state.next_timer_due() <= time:
            self._run(time, None, True)

    def submit(self, command: Command | None, now: int) -> None:
        """Runs a command. If it raises an exception, the caller must roll back and answer it."""
        time = self.clock.read(now)
        self.scheduler.run_until(time)
        self._run(time, command, False)

    def submit_contained(self, command: Command, now: int) -> None:
        """Runs a command. If it raises an exception, it is rejected or its listing is halted."""
        time = self.clock.read(now)
        self.scheduler.run_until(time)
        self._run(time, command, True)

    def cancel_for_operator(
        self, gateway_orders: list[GatewayOrder], now: int, contain_faults: bool = False
    ) -> None:
        """Cancels the orders at once, whatever the phase."""
        time = self.clock.read(now)
        touched = set()
        self.scheduler.run_until(time)
        for named in [gateway_order.order for gateway_order in gateway_orders]:
            gateway_order = self._state.ledger_of(named.session).gateway_orders.get(named.order_id)
            if gateway_order is not None and gateway_order.is_open():
                listing = gateway_order.order.listing
                cancel = Cancel(listing, named.order_id, named.session, cause=Cause.OPERATOR)
                self._run(time, cancel, contain_faults)
                touched.add(listing)
        for listing in sorted(touched):
            self._run(time, EndOperatorCancels(listing), contain_faults)

    def _run_scheduled(self, time: int, command: Command) -> None:
        self._run(time, command, True)

    def _run(self, time: int, command: Command | None, contain_faults: bool) -> None:
        due, point = self._state.next_timer_due(), self.rollback.savepoint()
        if self._steady_since < due <= time:
            self.metrics.lateness.add(time - due)
        try:
            events = self._step(time, command, None)
        except Exception as error:
            had_timers = due <= max(time, point[2] + 1)
            if not (had_timers or contain_faults):
                raise
            note_fault("book", error)
            self.rollback.undo_step(point)
            if had_timers:
                self._retry_timer_by_timer(time, command, contain_faults)
            else:
                self._journal_as_failed(time, command, None)
            self.rollback.restart_feeds(self.now)
        else:
            if self.scheduler.awaited:
                self._note_trades(events, time)

    def _step(self, time: int, command: Command | None, timer: Timer | None) -> list[Event]:
        events = self._state.execute(time, command, timer, False)
        if self.encodes_each_step:
            encode(self._state.journal.batch[-1])
        self._listener.announce(events, self.clock.now)
        return events

    def _note_trades(self, events: list[Event], time: int) -> None:
        for event in events:
            if type(event) is Trade:
                self.scheduler.on_trade(event.listing, time)

    # After a fault

    def _retry_timer_by_timer(
        self, time: int, command: Command | None, contain_faults: bool
    ) -> None:
        """Takes a step again one timer at a time, so that only the one at fault is lost."""
        state, failures = self._state, 0
        while state.next_timer_due() <= state.next_time(time):
            timer, point = state.market.next_timer(), self.rollback.savepoint()
            try:
                self.rollback.restart_feeds(self.now)
                events = self._step(time, None, timer)
            except Exception as error:
                if failures:  # the first has been noted
                    note_fault("book", error)
                failures += 1
                self.rollback.undo_step(point)
                self._journal_as_failed(time, None, timer)
            else:
                self._note_trades(events, time)
        if command is not None:
            self.rollback.restart_feeds(self.now)
            self._run(time, command, contain_faults)

    def _journal_as_failed(self, time: int, command: Command | None, timer: Timer | None) -> None:
        """Journals the command or timer as failed, so neither a restart nor a standby runs it."""
        events = self._state.execute(time, command, timer, True)
        self._listener.announce_final(events, self.now)
        for event in events:
            if type(event) is TradingStatus and event.phase is Phase.HALTED:
                log.error("listing halted after a fault", listing=event.listing)
