"""Simulates a symbol's away quote, as a random walk that is drawn back to where it began."""

from collections.abc import Callable
from functools import partial
from math import ceil, sqrt
from random import Random

from exchange.fix.values import MILLISECOND
from exchange.market.prices import UNIT, Bands, round_inward, ticks_from
from exchange.sim.agenda import Action, Agenda, random_wait

# At this fraction of the first price away from it, every move is back towards it.
_RANGE = 0.04
_FEWEST_TICKS = 8  # the range is at least this wide
_FEWEST_TICKS_BY_PRICE = 2  # with a volatility, since 8 ticks are much of a low price
_FEWEST_DEVIATIONS = 8  # and so many minutes' standard deviations
# A real quote often thins out for some milliseconds before it gives way, but not always.
_THINNING_CHANCE = 0.75
_FALSE_ALARM_CHANCE = 0.25
_MOVE_CHANCE = 1 - _THINNING_CHANCE * _FALSE_ALARM_CHANCE


class AwayMarket:
    def __init__(
        self,
        agenda: Agenda,
        rng: Random,
        ticks: Bands,
        reference: int,
        per_minute: int,
        spread: int = 2,
        volatility: int | None = None,
    ) -> None:
        """`volatility` is a minute's standard deviation, in millionths of the price."""
        self.on_quote: list[Action] = []  # called at every change
        self.on_move: list[Action] = []  # called after those, if the prices changed
        self.on_thinning: list[Callable[[int], None]] = []  # called with the side that is thinning
        self.lots = {1: 0, -1: 0}
        self._agenda = agenda
        self._rng = rng
        self._rate = per_minute
        self._spread = spread
        self._volatility = volatility
        self.anchor_at(ticks, reference)
        agenda.after(0, self._refill)

    def anchor_at(self, ticks: Bands, reference: int) -> None:
        self._ticks = ticks
        self._bid = max(ticks_from(ticks, reference, -1), ticks_from(ticks, 0, 1))
        self._anchor = self._bid
        tick = ticks_from(ticks, self._bid, 1) - self._bid
        least: float = tick * _FEWEST_TICKS
        if self._volatility is not None:
            deviation = self._bid * self._volatility / UNIT
            least = max(tick * _FEWEST_TICKS_BY_PRICE, deviation * _FEWEST_DEVIATIONS)
        self._range = max(self._bid * _RANGE, least)
        self.shift = 0  # the ticks by which impact holds the quote above the walk
        self._quoted_bid = self._bid

    def price(self, sign: int) -> int:
        """Returns the bid for a `sign` of 1, and the offer for -1."""
        bid = self._quoted_bid
        return bid if sign > 0 else ticks_from(self._ticks, bid, self._spread)

    def shift_by(self, ticks: int) -> None:
        """Holds the quote so many ticks above the walk, in place of any earlier shift."""
        if ticks != self.shift:
            self.shift = ticks
            self._place_quote()
            _notify(self.on_quote)
            _notify(self.on_move)

    def _place_quote(self) -> None:
        lowest = ticks_from(self._ticks, 0, 1)
        self._quoted_bid = max(ticks_from(self._ticks, self._bid, self.shift), lowest)

    def _draw_distance(self) -> int:
        """Returns how far the next move goes: 0 for no move, and 1 for the nearest tick."""
        if self._volatility is None:
            return 1
        deviation = self._bid * self._volatility / UNIT / sqrt(self._rate * _MOVE_CHANCE)
        tick = ticks_from(self._ticks, self._bid, 1) - self._bid
        ticks = ceil(deviation / tick)
        # Whole ticks go too far, so some moves are left out, which keeps the variance right.
        if self._rng.random() >= (deviation / (ticks * tick)) ** 2:
            return 0
        return 1 if ticks == 1 else ticks * tick

    def _begin_change(self) -> None:
        rng = self._rng
        if not (distance := self._draw_distance()):
            self._refill()
            return
        pull = (self._anchor - self._bid) / self._range
        at_the_bottom = ticks_from(self._ticks, self._bid, -1) <= 0
        direction = 1 if rng.uniform(-1, 1) < pull or at_the_bottom else -1
        if rng.random() >= _THINNING_CHANCE:
            self._move(direction, distance)
            return
        self._thin(-direction)
        for listener in self.on_thinning:
            listener(-direction)
        self._agenda.after(MILLISECOND, partial(self._thin, -direction))
        move = partial(self._move, direction, distance)
        outcome = self._refill if rng.random() < _FALSE_ALARM_CHANCE else move
        self._agenda.after(int(rng.uniform(3, 9) * MILLISECOND), outcome)

    def _thin(self, sign: int) -> None:
        self.lots[sign] = max(1, self.lots[sign] // 4)
        _notify(self.on_quote)

    def _move(self, direction: int, distance: int) -> None:
        bid = round_inward(self._ticks, self._bid + direction * distance, -direction)
        self._bid = max(bid, ticks_from(self._ticks, 0, 1))
        self._place_quote()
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
