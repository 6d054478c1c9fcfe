"""A symbol's quote on other markets: a random walk that is drawn back to where it began."""

from functools import partial
from random import Random

from exchange.fix import tag
from exchange.market.prices import format_price, round_inward, ticks_from
from exchange.sim.agenda import MS, Action, Agenda, random_wait
from exchange.sim.screen import Screen
from exchange.sim.seat import Seat

_SPREAD = 2  # ticks
_RANGE = 0.04  # of the first price; that far away, every move is back towards it
_FEWEST_TICKS = 8  # for that range
# A real quote often thins out for some milliseconds before it gives way, but not always.
_WARNED = 0.75
_FALSE_ALARMS = 0.25


class AwayMarket:
    def __init__(
        self, seat: Seat, screen: Screen, agenda: Agenda, rng: Random, moves_per_minute: int
    ) -> None:
        self.on_move: list[Action] = []
        self._seat = seat
        self._screen = screen
        self._agenda = agenda
        self._rng = rng
        self._rate = moves_per_minute
        ticks = screen.rules.ticks
        self._bid = max(ticks_from(ticks, screen.reference(), -1), ticks_from(ticks, 0, 1))
        self._anchor = self._bid
        tick = ticks_from(ticks, self._bid, 1) - self._bid
        self._range = max(self._bid * _RANGE, tick * _FEWEST_TICKS)
        self._units = {1: 0, -1: 0}
        agenda.after(0, self._settle)

    def price(self, sign: int, ticks_behind: int = 0) -> int:
        """The bid for 1, and the offer for -1."""
        ticks = self._screen.rules.ticks
        steps = -ticks_behind if sign > 0 else _SPREAD + ticks_behind
        return ticks_from(ticks, round_inward(ticks, self._bid, 1), steps)

    def _stir(self) -> None:
        rng = self._rng
        pull = (self._anchor - self._bid) / self._range
        direction = 1 if rng.uniform(-1, 1) < pull or self.price(1, 1) <= 0 else -1
        if rng.random() >= _WARNED:
            self._move(direction)
            return
        self._thin(-direction)
        self._agenda.after(MS, partial(self._thin, -direction))
        outcome = self._settle if rng.random() < _FALSE_ALARMS else partial(self._move, direction)
        self._agenda.after(int(rng.uniform(3, 9) * MS), outcome)

    def _thin(self, sign: int) -> None:
        self._units[sign] = max(1, self._units[sign] // 4)
        self._publish()

    def _move(self, direction: int) -> None:
        self._bid = ticks_from(self._screen.rules.ticks, self._bid, direction)
        self._settle()
        for listener in self.on_move:
            listener()

    def _settle(self) -> None:
        self._units = {sign: self._rng.randint(40, 90) for sign in (1, -1)}
        self._publish()
        self._agenda.after(random_wait(self._rng, self._rate), self._stir)

    def _publish(self) -> None:
        screen = self._screen
        if self._seat.is_taken() and screen.is_listed():
            fields = {
                tag.QUOTE_ID: self._seat.new_id(),
                tag.SYMBOL: screen.symbol,
                tag.BID_PX: format_price(self.price(1)),
                tag.OFFER_PX: format_price(self.price(-1)),
                tag.BID_SIZE: self._units[1] * screen.unit(),
                tag.OFFER_SIZE: self._units[-1] * screen.unit(),
            }
            self._seat.send("S", fields.items())
