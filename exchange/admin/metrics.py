"""Gives the venue's metrics to Prometheus. Anyone may read them, so none names a member."""

from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from typing import get_args

from prometheus_client import CollectorRegistry, Metric, ProcessCollector
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily
from prometheus_client.registry import Collector

from exchange.containment import COUNTS, LOSSES, Loss, Scope
from exchange.sequencer.metrics import BOUNDS, Histogram
from exchange.venue import Venue

_STATES = ("offline", "active", "recovering", "leaving")


def registry_for(venue: Venue) -> CollectorRegistry:
    registry = CollectorRegistry()
    registry.register(_Collector(venue))
    ProcessCollector(registry=registry)
    return registry


class _Collector(Collector):
    def __init__(self, venue: Venue) -> None:
        self._venue = venue

    def collect(self) -> Iterator[Metric]:
        venue, metrics = self._venue, self._venue.metrics
        requests = CounterMetricFamily("exchange_requests", "Requests taken", labels=["kind"])
        requests.add_metric(["order"], metrics.orders)
        requests.add_metric(["cancel"], metrics.cancels)
        requests.add_metric(["replace"], metrics.replaces)
        requests.add_metric(["quote"], metrics.quotes)
        yield requests
        yield CounterMetricFamily("exchange_executions", "Changes to orders", metrics.executions)
        yield CounterMetricFamily("exchange_trades", "Trades", metrics.trades)
        yield CounterMetricFamily("exchange_traded_shares", "Their size", metrics.shares)
        yield self._rejects()
        yield _histogram("round", "From reading requests to writing the answers", metrics.round)
        yield _histogram("delay_error", "How late a timer of the market rang", metrics.lateness)
        yield _histogram("commit", "Writing one batch to the journal", metrics.commit)
        position = venue.state.journal.position
        yield CounterMetricFamily("exchange_journal_bytes", "Journal ever written", position)
        yield from self._sessions()
        lead = venue.sequencer.clock.lead / 1e9
        meaning = "How far the trading clock is ahead of the wall clock, unasked"
        yield GaugeMetricFamily("exchange_clock_lead_seconds", meaning, lead)
        yield from _faults_and_losses()

    def _rejects(self) -> Metric:
        metrics, counts = self._venue.metrics, Counter[tuple[str, str]]()
        counts.update({("order", why.name): n for why, n in metrics.rejected_orders.items()})
        counts.update({("change", why.name): n for why, n in metrics.rejected_changes.items()})
        for session in self._venue.registry.sessions.values():
            counts.update({("business", why): n for why, n in session.business_rejects.items()})
            counts.update({("session", why): n for why, n in session.fix.rejects.items()})
        rejects = CounterMetricFamily("exchange_rejects", "Rejects sent", labels=["kind", "reason"])
        for (kind, reason), count in sorted(counts.items()):
            rejects.add_metric([kind, reason.lower()], count)
        return rejects

    def _sessions(self) -> Iterator[Metric]:
        registry = self._venue.registry
        states = Counter(session.fix.state.value for session in registry.sessions.values())
        sessions = GaugeMetricFamily("exchange_sessions", "Sessions", labels=["state"])
        for state in _STATES:
            sessions.add_metric([state], states[state])
        yield sessions
        rejected = registry.rejected_logons.count
        yield CounterMetricFamily("exchange_refused_logons", "Logons refused", rejected)
        open_orders = sum(
            len(session.ledger.gateway_orders) for session in registry.sessions.values()
        )
        yield GaugeMetricFamily("exchange_open_orders", "Open orders", open_orders)


def _faults_and_losses() -> Iterator[Metric]:
    faults = CounterMetricFamily("exchange_contained_faults", "Bugs survived", labels=["scope"])
    for scope in get_args(Scope):
        faults.add_metric([scope], COUNTS[scope])
    yield faults
    for loss in get_args(Loss):
        meaning = f"The {loss.replace('_', ' ')} that could not be written"
        yield CounterMetricFamily(f"exchange_dropped_{loss}", meaning, LOSSES[loss])


def _histogram(name: str, meaning: str, histogram: Histogram) -> Metric:
    bounds = [f"{bound / 1e9:g}" for bound in BOUNDS] + ["+Inf"]
    buckets = list(zip(bounds, accumulate(histogram.counts), strict=True))
    total_seconds = histogram.total / 1e9
    return HistogramMetricFamily(f"exchange_{name}_seconds", meaning, buckets, total_seconds)
