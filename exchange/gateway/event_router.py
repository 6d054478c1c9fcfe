"""Hands each of the market's events to the part of the gateway that tells members of it."""

from exchange.containment import note_fault
from exchange.gateway.market_data.publisher import Publisher
from exchange.gateway.market_data.security_status import PhaseFeed
from exchange.gateway.orders.reports import Reports
from exchange.gateway.sessions.registry import Roster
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
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.listener import Listener
from exchange.sequencer.metrics import Meters
from exchange.state.venue_state import Ledger


class EventRouter(Listener):
    def __init__(self, ledger: Ledger, catalog: Catalog, roster: Roster, meters: Meters) -> None:
        self.publisher = Publisher(ledger)
        self.phases = PhaseFeed(ledger, catalog)
        self._reports = Reports(roster, catalog, ledger, meters)
        self._ledger = ledger
        self._roster = roster
        self._meters = meters

    def announce(self, events: list[Event], now: int) -> None:
        for event in events:
            self._route(event, now)
        self.publisher.publish(now)

    def announce_final(self, events: list[Event], now: int) -> None:
        """A fault in one costs only its own report."""
        for event in events:
            try:
                self._route(event, now)
            except Exception as error:
                note_fault("report", error, listing=event.listing)
                self._roster.discard_unfinished()
                if not is_private(event):
                    self.publisher.forget()
                self._reports.stand_in_for(event, now)
        self.publisher.publish(now)

    def count_sent(self) -> int:
        return len(self._roster.sent)

    def withdraw_since(self, count: int) -> None:
        self._roster.withdraw_since(count)

    def on_rebuild(self) -> None:
        self._roster.follow_ledger()
        self.publisher.forget()

    def restart_feeds(self, now: int) -> None:
        self.publisher.resume(now)
        self.phases.repeat_if_changed(now)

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
            elif type(event) is Trade and event.ground is None:
                if self._ledger.has_book(event.listing):  # so that each is counted in one place
                    self._meters.trades += 1
                    self._meters.shares += event.quantity


def is_private(event: Event) -> bool:
    return isinstance(event, Execution | Declined | Quoted | Tripped)
