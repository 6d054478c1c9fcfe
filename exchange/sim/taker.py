"""A taker sends IOC orders to one listing at random times, and a few orders in each call phase."""

from random import Random

from exchange.client.order_params import OrderParams
from exchange.market.enums import Phase
from exchange.market.prices import format_price, is_beyond
from exchange.sim.agenda import Agenda, random_wait
from exchange.sim.away import AwayMarket
from exchange.sim.book_view import BookView
from exchange.sim.trader import SIDE, LiveOrder, Trader

_CALL_PHASES = (Phase.PRE_OPEN, Phase.HALTED, Phase.PRE_CLOSE)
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
        self._auction_orders: list[LiveOrder] = []
        self._schedule_next()

    def _schedule_next(self) -> None:
        if self._rate:
            self._agenda.after(random_wait(self._rng, self._rate), self._act)

    def _act(self) -> None:
        # Drawn whatever the phase, so that one seed always gives the same arrivals.
        sign, size = self._rng.choice((1, -1)), self._rng.choice(_UNITS) * self._view.unit()
        phase = self._view.phase() if self._trader.may_enter() else Phase.CLOSED
        self._auction_orders = [order for order in self._auction_orders if not order.ended]
        if phase is Phase.OPEN:
            for order in self._auction_orders:
                self._trader.cancel(order)
            self._take(self._better_side() or sign, size)
        elif phase in _CALL_PHASES and self._may_join_call():
            self._join_call(size)
        elif phase is Phase.DELAYED:
            price, excess = self._view.imbalance()
            if excess and len(self._auction_orders) < 2 * _MOST_IN_A_CALL:
                sign = -1 if excess > 0 else 1
                self._auction_orders.append(
                    self._enter(sign, abs(excess), format_price(price), "day")
                )
        self._schedule_next()

    def _may_join_call(self) -> bool:
        rules = self._view.rules
        if self._view.is_fully_halted() or self._view.is_call_extended():
            return False
        return rules.opening_auction and rules.dark is None and rules.atx is None

    def _better_side(self) -> int:
        """Returns the side to take where this book beats the away quote, or 0 if there is none."""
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
        """Uses one price for all, since a better-priced order left unfilled delays the opening."""
        if len(self._auction_orders) < _MOST_IN_A_CALL:
            first = self._auction_orders[0].params.price if self._auction_orders else None
            price = first or format_price(self._view.behind(self._away.price(1), 1, -1))
            self._auction_orders += [self._enter(sign, size, price, "day") for sign in (1, -1)]

    def _enter(self, sign: int, size: int, price: str, time_in_force: str) -> LiveOrder:
        view = self._view
        return self._trader.enter(
            OrderParams(view.symbol, SIDE[sign], size, price, view.book, time_in_force)
        )
