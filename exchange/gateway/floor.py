"""Hands commands to the market on the trading clock, and its events to whoever must hear them."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import final

from exchange.config.schema import VenueTable
from exchange.gateway.catalog import Catalog
from exchange.gateway.feed.phases import PhaseFeed
from exchange.gateway.feed.publisher import Publisher
from exchange.gateway.orders.reports import Reports
from exchange.gateway.scheduler import Scheduler
from exchange.journal.entries import ClockSet
from exchange.ledger.account import Ticket
from exchange.ledger.ledger import Ledger
from exchange.market.commands import Cancel, Command, FollowUp
from exchange.market.events import (
    Declined,
    Event,
    Execution,
    Queued,
    Quoted,
    Signalled,
    Standing,
    Trade,
    Tripped,
)
from exchange.market.terms import Cause


@final
class Floor:
    def __init__(
        self, settings: VenueTable, ledger: Ledger, catalog: Catalog, reports: Reports, now: int
    ) -> None:
        self.now = now  # the wall clock, as last seen
        self.meters = reports.meters
        self.publisher = Publisher(ledger)
        self.phases = PhaseFeed(ledger, catalog)
        self.scheduler = Scheduler(settings, ledger, catalog, self._run)
        # A cluster's shard has no members. It keeps each step's events for the gateways.
        self.outgoing: list[list[Event]] | None = [] if ledger.is_shard() else None
        self._ledger = ledger
        self._reports = reports
        adjusted = ledger.clock_ahead if settings.clock == "adjustable" else 0
        self._ahead = max(adjusted, ledger.time - now)
        self._steady_since = self.time(now)  # no timer is late for what fell due before this

    def time(self, now: int) -> int:
        """The trading clock. When the wall clock is set back, it carries on regardless."""
        if now < self.now:
            self._ahead += self.now - now
        self.now = now
        return now + self._ahead

    def set_time(self, time: int, now: int) -> None:
        self._ahead += time - self.time(now)
        self._steady_since = time
        self._ledger.record(ClockSet(self._ahead))
        self.submit(None, now)

    @contextmanager
    def as_of(self, time: int, now: int) -> Iterator[None]:
        """At a start, sets the trading clock back to a moment when the venue was down."""
        lost = self.time(now) - time
        self._ahead -= lost
        yield
        self._ahead += lost

    def follow_clock(self, moved: ClockSet) -> None:
        """A cluster's gateway hears that a shard's clock was set."""
        self._ahead = moved.ahead
        self._ledger.record(moved)

    def deadline(self) -> int:
        """On the wall clock."""
        return min(self._ledger.market.deadline, self.scheduler.due) - self._ahead

    def advance(self, now: int) -> None:
        """Does what the schedule and the market's timers have due."""
        time = self.time(now)
        self.scheduler.run_until(time)
        if self._ledger.market.deadline <= time:
            self._run(time, None)

    def submit(self, command: Command | None, now: int) -> None:
        time = self.time(now)
        self.scheduler.run_until(time)
        self._run(time, command)

    def cancel_for_operator(self, tickets: list[Ticket], now: int) -> None:
        """At once, in any phase."""
        touched = set()
        for ticket in tickets:
            order = ticket.order
            if ticket.is_open():
                ids = (order.listing, order.order_id, order.session)
                self.submit(Cancel(*ids, cause=Cause.OPERATOR), now)
                touched.add(order.listing)
        for listing in sorted(touched):
            self.submit(FollowUp(listing), now)

    def _run(self, time: int, command: Command | None) -> None:
        due = self._ledger.market.deadline
        if self._steady_since < due <= time:
            self.meters.lateness.add(time - due)
        events = self._ledger.execute(time, command)
        if self.outgoing is not None:
            self.outgoing.append(events)
            events = [
                e for e in events if not isinstance(e, Execution | Declined | Quoted | Tripped)
            ]
        self.announce(events)
        if self.scheduler.awaited:
            for event in events:
                if type(event) is Trade:
                    self.scheduler.on_trade(event.listing, time)

    def announce(self, events: list[Event]) -> None:
        now = self.now
        for event in events:
            if type(event) is Execution:
                self._reports.execution(event, now)
            elif type(event) is Queued:
                continue
            elif type(event) is Declined:
                self._reports.declined(event, now)
            elif type(event) is Quoted:
                self._reports.quoted(event, now)
            elif type(event) is Tripped:
                self._reports.tripped(event, now)
            elif type(event) is not Signalled:
                self.publisher.observe(event)
                if type(event) is Standing:
                    self.phases.observe(event, now)
                elif type(event) is Trade and event.ground is None and self._ledger.outbox is None:
                    self.meters.trades += 1
                    self.meters.shares += event.quantity
        self.publisher.publish(now)
