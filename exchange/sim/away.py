"""Simulates a symbol's away quote, as a random walk that is drawn back to where it began."""

from collections.abc import Callable
from functools import partial
from random import Random

from exchange.fix.values import MILLISECOND
from exchange.market.prices import Bands, ticks_from
from exchange.sim.agenda import Action, Agenda, random_wait

# At this fraction of the first price away from it, every move is back towards it.
_RANGE = 0.04
_FEWEST_TICKS = 8  # the range is at least this wide
# A real quote often thins out for some milliseconds before it gives way, but not always.
_THINNING_CHANCE = 0.75
_FALSE_ALARM_CHANCE = 0.25


class AwayMarket:
    def __init__(
        self,
        agenda: Agenda,
        rng: Random,
        ticks: Bands,
        reference: int,
        per_minute: int,
        spread: int = 2,
    ) -> None:
        self.on_quote: list[Action] = []  # called at every change
        self.on_move: list[Action] = []  # called after those, if the prices changed
        self.on_thinning: list[Callable[[int], None]] = []  # called with the side that is thinning
        self.lots = {1: 0, -1: 0}
        self._agenda = agenda
        self._rng = rng
        self._rate = per_minute
        self._spread = spread
        self.anchor_at(ticks, reference)
        agenda.after(0, self._refill)

    def anchor_at(self, ticks: Bands, reference: int) -> None:
        self._ticks = ticks
        self._bid = max(ticks_from(ticks, reference, -1), ticks_from(ticks, 0, 1))
        self._anchor = self._bid
        tick = ticks_from(ticks, self._bid, 1) - self._bid
        self._range = max(self._bid * _RANGE, tick * _FEWEST_TICKS)

    def price(self, sign: int) -> int:
        """Returns the bid for a `sign` of 1, and the offer for -1."""
        return self._bid if sign > 0 else ticks_from(self._ticks, self._bid, self._spread)

    def _begin_change(self) -> None:
        rng = self._rng
        pull = (self._anchor - self._bid) / self._range
        at_the_bottom = ticks_from(self._ticks, self._bid, -1) <= 0
        direction = 1 if rng.uniform(-1, 1) < pull or at_the_bottom else -1
        if rng.random() >= _THINNING_CHANCE:
            self._move(direction)
            return
        self._thin(-direction)
        for listener in self.on_thinning:
            listener(-direction)
        self._agenda.after(MILLISECOND, partial(self._thin, -direction))
        outcome = (
            self._refill if rng.random() < _FALSE_ALARM_CHANCE else partial(self._move, direction)
        )
        self._agenda.after(int(rng.uniform(3, 9) * MILLISECOND), outcome)

    def _thin(self, sign: int) -> None:
        self.lots[sign] = max(1, self.lots[sign] // 4)
        _notify(self.on_quote)

    def _move(self, direction: int) -> None:
        self._bid = ticks_from(self._ticks, self._bid, direction)
        self._refill()
        _notify(self.on_move)

    def _refill(self) -> None:
        self.lots = {sign: self._rng.randint(40, 90) for sign in (1, -1)}
        _notify(self.on_quote)
        if self._rate:
            self._agenda.after(random_wait(self._rng, self._rate), self._begin_change)


def _notify(listeners: list[Action]) -> None:
    for listener in listeners:
        listener()
