"""A taker on one book: IOC orders at random times, and a little interest in each call."""

from random import Random

from exchange.client.order_params import OrderParams
from exchange.market.enums import Phase
from exchange.market.prices import format_price, is_beyond
from exchange.sim.agenda import Agenda, random_wait
from exchange.sim.away import AwayMarket
from exchange.sim.book_view import BookView
from exchange.sim.trader import SIDE, LiveOrder, Trader

_CALLS = (Phase.PRE_OPEN, Phase.HALTED, Phase.PRE_CLOSE)
_MOST_IN_A_CALL = 8
_UNITS = (1, 1, 1, 2, 2, 3, 5, 5, 10, 20)


class Taker:
    def __init__(
        self,
        trader: Trader,
        view: BookView,
        away: AwayMarket,
        agenda: Agenda,
        rng: Random,
        per_minute: int,
    ) -> None:
        self._trader = trader
        self._view = view
        self._away = away
        self._agenda = agenda
        self._rng = rng
        self._rate = per_minute
        self._called: list[LiveOrder] = []
        self._wait()

    def _wait(self) -> None:
        if self._rate:
            self._agenda.after(random_wait(self._rng, self._rate), self._act)

    def _act(self) -> None:
        # Drawn whatever the phase, so that one seed always gives the same arrivals.
        sign, size = self._rng.choice((1, -1)), self._rng.choice(_UNITS) * self._view.unit()
        phase = self._view.phase() if self._trader.may_enter() else Phase.CLOSED
        self._called = [order for order in self._called if not order.ended]
        if phase is Phase.OPEN:
            for order in self._called:
                self._trader.cancel(order)
            self._take(self._bargain() or sign, size)
        elif phase in _CALLS and self._has_auction():
            self._join_call(size)
        elif phase is Phase.DELAYED:
            price, excess = self._view.imbalance()
            if excess and len(self._called) < 2 * _MOST_IN_A_CALL:
                sign = -1 if excess > 0 else 1
                self._called.append(self._enter(sign, abs(excess), format_price(price), "day"))
        self._wait()

    def _has_auction(self) -> bool:
        rules = self._view.rules
        return rules.opening_auction and rules.dark is None and rules.atx is None

    def _bargain(self) -> int:
        """The side on which this book is better than the away quote, or 0."""
        for sign in (1, -1):
            best = self._view.best(-sign)
            if best is not None and is_beyond(self._away.price(-sign), best, sign):
                return sign
        return 0

    def _take(self, sign: int, size: int) -> None:
        price = self._view.behind(self._away.price(-sign), -sign, 1)
        if price > 0:
            self._enter(sign, size, format_price(price), "ioc")

    def _join_call(self, size: int) -> None:
        """All at one price: a better-priced order that cannot fill would delay the opening."""
        if len(self._called) < _MOST_IN_A_CALL:
            first = self._called[0].params.price if self._called else None
            price = first or format_price(self._view.behind(self._away.price(1), 1, -1))
            self._called += [self._enter(sign, size, price, "day") for sign in (1, -1)]

    def _enter(self, sign: int, size: int, price: str, duration: str) -> LiveOrder:
        view = self._view
        return self._trader.enter(
            OrderParams(view.symbol, SIDE[sign], size, price, view.book, duration)
        )
