"""Hands each of the market's events to the part of the gateway that tells members of it."""

from exchange.containment import note_fault
from exchange.gateway.market_data.publisher import Publisher
from exchange.gateway.market_data.security_status import SecurityStatusFeed
from exchange.gateway.market_data.session_status import SessionStatusFeed
from exchange.gateway.orders.interim_reports import InterimReports
from exchange.gateway.orders.reports import Reports
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.market.events import (
    Event,
    Execution,
    MassQuoteAck,
    QueuePosition,
    QuoteProtectionTriggered,
    RequestDelayed,
    RequestRejected,
    SignalEvent,
    Trade,
    TradingStatus,
)
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.listener import Listener
from exchange.sequencer.metrics import Metrics
from exchange.state.venue_state import VenueState


class EventRouter(Listener):
    """The sequencer's listener, which routes events to reports, market data and security status."""

    def __init__(
        self, state: VenueState, catalog: Catalog, registry: SessionRegistry, metrics: Metrics
    ) -> None:
        self.publisher = Publisher(state)
        self.security_status = SecurityStatusFeed(state, catalog)
        self.session_status = SessionStatusFeed(state, catalog)
        self._reports = Reports(registry, catalog, state, metrics)
        self._interim = InterimReports(registry, catalog, state)
        self._state = state
        self._registry = registry
        self._metrics = metrics

    def announce(self, events: list[Event], now: int) -> None:
        for event in events:
            self._route(event, now)
        self.publisher.publish(now)

    def announce_final(self, events: list[Event], now: int) -> None:
        """Announces events that cannot be rolled back. A fault in one loses only its own report."""
        for event in events:
            try:
                self._route(event, now)
            except Exception as error:
                note_fault("report", error, listing=event.listing)
                self._registry.discard_unfinished()
                if not is_private(event):
                    self.publisher.forget()
                self._reports.report_failure(event, now)
        self.publisher.publish(now)

    def count_sent(self) -> int:
        return len(self._registry.sent)

    def withdraw_since(self, count: int) -> None:
        self._registry.withdraw_since(count)

    def on_rebuild(self) -> None:
        self._registry.follow_state()
        self._interim.forget()
        self.publisher.forget()

    def restart_feeds(self, now: int) -> None:
        self.publisher.resume(now)
        self.security_status.repeat_if_changed(now)
        self.session_status.repeat_if_changed(now)

    def _route(self, event: Event, now: int) -> None:
        if type(event) is Execution:
            self._reports.execution(event, now)
        elif type(event) is QueuePosition:
            return
        elif type(event) is RequestRejected:
            self._reports.rejected(event, now)
        elif type(event) is RequestDelayed:
            self._interim.delayed(event, now)
        elif type(event) is MassQuoteAck:
            self._reports.mass_quote_ack(event, now)
        elif type(event) is QuoteProtectionTriggered:
            self._reports.quote_protection_triggered(event, now)
        elif type(event) is not SignalEvent:
            self.publisher.observe(event)
            if type(event) is TradingStatus:
                self._interim.observe(event, now)
                self.security_status.observe(event, now)
                self.session_status.observe(event, now)
            elif type(event) is Trade and event.ground is None:
                if self._state.has_book(event.listing):  # so that a cluster counts each trade once
                    self._metrics.trades += 1
                    self._metrics.shares += event.quantity


def is_private(event: Event) -> bool:
    return isinstance(
        event,
        Execution | RequestRejected | RequestDelayed | MassQuoteAck | QuoteProtectionTriggered,
    )
