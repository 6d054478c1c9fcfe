"""A maker keeps post-only orders on one listing, at the away quote and behind it."""

from random import Random

from exchange.client.order_params import OrderParams
from exchange.fix import tag
from exchange.fix.values import MILLISECOND, SECOND
from exchange.market.enums import Phase
from exchange.market.prices import format_price, is_beyond
from exchange.sim.agenda import Agenda
from exchange.sim.away import AwayMarket
from exchange.sim.book_view import BookView
from exchange.sim.trader import SIDE, LiveOrder, Trader

_REQUOTE_DELAY = 50 * MILLISECOND  # after a move or a fill
_NO_CANCELS = (Phase.CLOSED, Phase.NO_CANCEL, Phase.FROZEN)


class Maker:
    def __init__(
        self,
        trader: Trader,
        view: BookView,
        away: AwayMarket,
        agenda: Agenda,
        rng: Random,
        levels: int,
        smart: bool,
    ) -> None:
        self._trader = trader
        self._view = view
        self._away = away
        self._agenda = agenda
        self._rng = rng
        self._levels = levels
        self._smart = smart  # whether to use Smart Limit where the book has it
        self._quotes: dict[tuple[int, int], LiveOrder] = {}  # by side and price
        self._requoting = False
        away.on_move.append(self._on_move)
        agenda.after(0, self._quote_periodically)

    def _quote_periodically(self) -> None:
        """Quotes each second, to catch changes that no move or fill announces, like an opening."""
        self._quote()
        self._agenda.after(SECOND, self._quote_periodically)

    def _on_move(self) -> None:
        self._cancel_unwanted(self._wanted())
        self._requote_soon()

    def _requote_soon(self) -> None:
        if not self._requoting:
            self._requoting = True
            self._agenda.after(_REQUOTE_DELAY, self._quote)

    def _quote(self) -> None:
        self._requoting = False
        wanted = self._wanted()
        self._cancel_unwanted(wanted)
        for sign, price in wanted if self._trader.may_enter() else []:
            if (sign, price) not in self._quotes and self._would_rest(sign, price):
                order = self._trader.enter(self._params(sign, price), self._requote_soon)
                self._quotes[sign, price] = order

    def _wanted(self) -> list[tuple[int, int]]:
        if self._view.phase() is not Phase.OPEN:
            return []
        levels = range(self._levels)
        behind, away = self._view.behind, self._away.price
        quotes = [(sign, behind(away(sign), sign, level)) for level in levels for sign in (1, -1)]
        return [(sign, price) for sign, price in quotes if price > 0]

    def _cancel_unwanted(self, wanted: list[tuple[int, int]]) -> None:
        self._quotes = {key: order for key, order in self._quotes.items() if not order.ended}
        if self._view.phase() not in _NO_CANCELS and not self._view.is_call_extended():
            for key, order in self._quotes.items():
                if key not in wanted or order.repriced:
                    self._trader.cancel(order)

    def _would_rest(self, sign: int, price: int) -> bool:
        opposite = self._view.best(-sign)
        return opposite is None or is_beyond(opposite, price, sign)

    def _params(self, sign: int, price: int) -> OrderParams:
        view, unit = self._view, self._view.unit()
        least = max(1, -(-view.rules.post_only_minimum // unit))
        size = self._rng.randint(least, least + 10) * unit
        tags = {tag.SMART_LIMIT: "Y"} if self._smart and view.rules.signal else {}
        limit = format_price(price)
        return OrderParams(
            view.symbol, SIDE[sign], size, limit, view.book, post_only=True, tags=tags
        )
