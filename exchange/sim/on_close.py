"""Sends on-close orders to one listing: at random at first, and then against the imbalance."""

from random import Random

from exchange.client.order_params import OrderParams
from exchange.fix import tag
from exchange.market.enums import ClosingStage, Phase, TimeInForce
from exchange.market.events import Imbalance
from exchange.market.prices import format_price
from exchange.sim.agenda import Agenda, random_wait
from exchange.sim.away import AwayMarket
from exchange.sim.book_view import BookView
from exchange.sim.trader import SIDE, LiveOrder, Trader

_MOST_AT_RANDOM = 10  # in one call
_UNITS = (2, 5, 5, 10, 10, 20, 30)
_LEAST_ANSWERED = 10  # units of imbalance, so that some is left for members to trade against
_ON_CLOSE = {tag.TIME_IN_FORCE: TimeInForce.ON_CLOSE.value}


class OnCloseTrader:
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
        self._orders: list[LiveOrder] = []  # those sent at random
        self._answered: Imbalance | None = None
        agenda.after(random_wait(rng, per_minute), self._act)

    def _act(self) -> None:
        closing = self._view.closing()
        takes_orders = self._view.phase() in (Phase.OPEN, Phase.PRE_CLOSE)
        if closing is not None and takes_orders and self._trader.may_enter():
            if closing.stage is ClosingStage.ENTRY:
                self._enter_at_random()
            elif closing.imbalance is not None and closing.imbalance != self._answered:
                self._answer(closing.imbalance, closing.stage)
        self._agenda.after(random_wait(self._rng, self._rate), self._act)

    def _enter_at_random(self) -> None:
        self._orders = [order for order in self._orders if not order.ended]
        if len(self._orders) < _MOST_AT_RANDOM:
            rng, sign = self._rng, self._rng.choice((1, -1))
            limit = self._view.behind(self._away.price(sign), sign, rng.randint(-4, 4))
            price = limit if limit > 0 and rng.random() < 0.4 else None
            self._orders.append(self._enter(sign, rng.choice(_UNITS), price))

    def _answer(self, imbalance: Imbalance, stage: ClosingStage) -> None:
        """Offsets a quarter of the imbalance, or all of it in the extension."""
        self._answered = imbalance
        sign, units = -1 if imbalance.size > 0 else 1, abs(imbalance.size) // self._view.unit()
        if stage is not ClosingStage.EXTENSION:
            units = units // 4 if units >= _LEAST_ANSWERED else 0
        # Through the reference price, so that it still counts after a small move.
        price = self._view.behind(imbalance.reference, sign, -2)
        if units and price > 0:
            self._enter(sign, units, price)

    def _enter(self, sign: int, units: int, price: int | None) -> LiveOrder:
        view, limit = self._view, None if price is None else format_price(price)
        size = units * view.unit()
        return self._trader.enter(
            OrderParams(view.symbol, SIDE[sign], size, limit, view.book, tags=_ON_CLOSE)
        )
