"""Moves a symbol's simulated quote by the net flow that its makers have taken on, which decays."""

from collections.abc import Callable, Sequence
from math import trunc

from exchange.config.internal_sessions import MAKERS
from exchange.config.schema import SimulationTable
from exchange.fix.values import MILLISECOND, SECOND
from exchange.journal.entries import Entry, Step
from exchange.market.enums import ExecType
from exchange.market.events import Execution
from exchange.market.orders import sign_of
from exchange.sim.agenda import Agenda
from exchange.sim.away import AwayMarket
from exchange.sim.book_view import BookView

_MOST_TICKS = 1000
_DECAY_INTERVAL = 250 * MILLISECOND
# Trades between members do not count, or two of them could move the price at no cost.
_SUPPLIERS = frozenset([*MAKERS, ""])  # the odd-lot dealer has no session


class Impact:
    def __init__(
        self, away: AwayMarket, agenda: Agenda, clock: Callable[[], int], settings: SimulationTable
    ) -> None:
        assert settings.impact_lots is not None
        self._away = away
        self._agenda = agenda
        self._clock = clock
        self._lots_per_tick = settings.impact_lots
        self._half_life = settings.impact_half_life_seconds * SECOND
        self._flow = 0.0  # lots that takers bought, less those they sold, decayed to `_as_of`
        self._as_of = clock()
        self._is_decaying = False

    def add(self, lots: float) -> None:
        now = max(self._clock(), self._as_of)
        self._flow = self._flow * 0.5 ** ((now - self._as_of) / self._half_life) + lots
        self._as_of = now
        ticks = trunc(self._flow / self._lots_per_tick)
        self._away.shift_by(max(-_MOST_TICKS, min(ticks, _MOST_TICKS)))
        if ticks and not self._is_decaying:
            self._is_decaying = True
            self._agenda.after(_DECAY_INTERVAL, self._decay)

    def forget(self) -> None:
        self._flow = 0.0

    def _decay(self) -> None:
        self._is_decaying = False
        self.add(0)


class Impacts:
    """Gives each fill of a committed batch to its symbol's impact, whichever book it was on."""

    def __init__(self) -> None:
        self._by_listing: dict[str, tuple[Impact, BookView]] = {}

    def watch(self, impact: Impact, views: list[BookView]) -> None:
        self._by_listing |= {view.key: (impact, view) for view in views}

    def follow(self, batch: Sequence[Entry]) -> None:
        if not self._by_listing:
            return
        flows: dict[Impact, float] = {}  # summed, so that a sweep moves the quote once
        for entry in batch:
            for event in entry.events if type(entry) is Step else ():
                found = self._by_listing.get(event.listing)
                if found is not None and type(event) is Execution and _is_supplied(event):
                    impact, view = found
                    lots = -sign_of(event.order) * event.last_quantity / view.unit()
                    flows[impact] = flows.get(impact, 0) + lots
        for impact, lots in flows.items():
            impact.add(lots)


def _is_supplied(execution: Execution) -> bool:
    """Auctions, crosses and scripted fills have no taker, and so no `passive`."""
    return (
        execution.exec_type is ExecType.FILL
        and execution.passive is not None
        and execution.order.session in _SUPPLIERS
    )
