"""Hands each of the market's events to the part of the gateway that tells members of it."""

from typing import final

from exchange.containment import note_fault
from exchange.gateway.catalog import Catalog
from exchange.gateway.feed.phases import PhaseFeed
from exchange.gateway.feed.publisher import Publisher
from exchange.gateway.meters import Meters
from exchange.gateway.orders.reports import Reports
from exchange.gateway.sessions.roster import Roster
from exchange.ledger.ledger import Ledger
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


@final
class EventRouter:
    def __init__(self, ledger: Ledger, catalog: Catalog, roster: Roster, meters: Meters) -> None:
        self.publisher = Publisher(ledger)
        self.phases = PhaseFeed(ledger, catalog)
        # A cluster's shard has no members. It keeps each step's events for the gateways.
        self.outgoing: list[list[Event]] | None = [] if ledger.is_shard() else None
        self._reports = Reports(roster, catalog, ledger, meters)
        self._ledger = ledger
        self._roster = roster
        self._meters = meters

    def announce(self, events: list[Event], now: int) -> None:
        """After an exception, the step that made them is to be rolled back."""
        for event in events if self.outgoing is None else self._pass_on(events):
            self._route(event, now)
        self.publisher.publish(now)

    def announce_final(self, events: list[Event], now: int) -> None:
        """These cannot be taken back, so a fault in one costs only its own report."""
        for event in events if self.outgoing is None else self._pass_on(events):
            try:
                self._route(event, now)
            except Exception as error:
                note_fault("report", error, listing=event.listing)
                self._roster.discard_unfinished()
                if not _is_private(event):
                    self.publisher.forget()
                self._reports.stand_in_for(event, now)
        self.publisher.publish(now)

    def restart_feeds(self, now: int) -> None:
        """After a rollback, subscribers are sent what stands now."""
        self.publisher.resume(now)
        self.phases.repeat_if_changed(now)
        if self.outgoing is not None:
            self.outgoing += self._ledger.watch_again()

    def _pass_on(self, events: list[Event]) -> list[Event]:
        assert self.outgoing is not None
        self.outgoing.append(events)
        return [event for event in events if not _is_private(event)]

    def _route(self, event: Event, now: int) -> None:
        if type(event) is Execution:
            self._reports.execution(event, now)
        elif type(event) is Queued:
            return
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
                self._meters.trades += 1
                self._meters.shares += event.quantity


def _is_private(event: Event) -> bool:
    return isinstance(event, Execution | Declined | Quoted | Tripped)
