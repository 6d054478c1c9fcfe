"""A dark maker keeps one peg or intent resting on each side of a dark book."""

from random import Random

from exchange.client.order_params import OrderParams
from exchange.fix import tag
from exchange.fix.values import SECOND
from exchange.market.enums import Phase
from exchange.sim.agenda import Agenda
from exchange.sim.away import AwayMarket
from exchange.sim.book_view import BookView
from exchange.sim.trader import SIDE, LiveOrder, Trader


class DarkMaker:
    def __init__(
        self,
        trader: Trader,
        view: BookView,
        away: AwayMarket,
        agenda: Agenda,
        rng: Random,
        smart: bool,
        most_units: int | None = None,
    ) -> None:
        self._trader = trader
        self._view = view
        self._away = away
        self._agenda = agenda
        self._rng = rng
        self._smart = smart
        self._most_units = most_units
        self._orders: dict[int, LiveOrder] = {}
        away.on_move.append(self._withdraw)
        agenda.after(0, self._top_up)

    def _is_wanted(self, sign: int) -> bool:
        """At the midpoint, it would give whoever moved the quote a way out at a profit."""
        return sign * self._away.shift <= 0

    def _withdraw(self) -> None:
        for sign, order in self._orders.items():
            if not self._is_wanted(sign):
                self._trader.cancel(order)

    def _top_up(self) -> None:
        if self._view.phase() is Phase.OPEN and self._trader.may_enter():
            self._withdraw()
            for sign in filter(self._is_wanted, (1, -1)):
                if sign not in self._orders or self._orders[sign].ended:
                    self._orders[sign] = self._trader.enter(self._params(sign))
        self._agenda.after(SECOND, self._top_up)

    def _params(self, sign: int) -> OrderParams:
        view = self._view
        tags: dict[int, object] = {tag.INTENT_TYPE: "P"}
        if view.rules.dark is not None:
            tags = {tag.ORD_TYPE: "P", tag.PEG_TYPE: "S" if self._smart else "R"}
            # Without a self-trade key, its two Smart Pegs would trade at the midpoint.
            tags |= {tag.SELF_TRADE_KEY: "own", tag.SELF_TRADE_MODE: "XM"}
        units = self._rng.randint(20, 80)
        size = min(units, self._most_units or units) * view.unit()
        return OrderParams(view.symbol, SIDE[sign], size, None, view.book, tags=tags)
