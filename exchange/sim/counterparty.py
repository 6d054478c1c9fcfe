"""A counterparty takes, in full, each member's order that rests at a fixed price or better."""

from functools import partial

from exchange.client.order_params import OrderParams
from exchange.config.internal_sessions import SIMULATED
from exchange.fix.values import MILLISECOND
from exchange.market.commands import Order
from exchange.market.enums import Phase, TimeInForce
from exchange.market.orders import sign_of
from exchange.market.prices import format_price, is_beyond
from exchange.sim.agenda import Agenda
from exchange.sim.book_view import BookView
from exchange.sim.trader import SIDE, Trader
from exchange.state.venue_state import VenueState

_PAUSE = 400 * MILLISECOND  # before each try
_MOST_TRIES = 4  # some orders cannot be taken, such as a stop that has not been triggered


class Counterparty:
    """Unlike a member, it is told of orders, so it finds dark ones and an iceberg's reserve."""

    def __init__(
        self, trader: Trader, state: VenueState, views: list[BookView], agenda: Agenda, price: int
    ) -> None:
        self._trader = trader
        self._state = state
        self._views = {view.key: view for view in views}
        self._agenda = agenda
        self._price = price
        self._awaited: set[int] = set()

    def note(self, order: Order) -> None:
        """Plans to take an order that is new or has changed, if its price is good enough."""
        is_new = order.session not in SIMULATED and order.order_id not in self._awaited
        if is_new and self._wants(order):
            self._awaited.add(order.order_id)
            self._agenda.after(_PAUSE, partial(self._take, order, _MOST_TRIES))

    def _wants(self, order: Order) -> bool:
        if order.time_in_force is TimeInForce.ON_CLOSE:  # only the call can fill it
            return False
        return order.price is not None and not is_beyond(self._price, order.price, sign_of(order))

    def _take(self, noted: Order, tries: int) -> None:
        ledger = self._state.ledgers().get(noted.session)
        found = None if ledger is None else ledger.gateway_orders.get(noted.order_id)
        if found is None or not (tries and found.is_open() and self._wants(found.order)):
            self._awaited.discard(noted.order_id)
            return
        order = found.order
        view = self._views[order.listing]
        if view.phase() is Phase.OPEN and self._trader.may_enter():
            assert order.price is not None
            side, price = SIDE[-sign_of(order)], format_price(order.price)
            leaves_qty = order.quantity - found.filled
            self._trader.enter(OrderParams(view.symbol, side, leaves_qty, price, view.book, "ioc"))
            tries -= 1
        self._agenda.after(_PAUSE, partial(self._take, noted, tries))
