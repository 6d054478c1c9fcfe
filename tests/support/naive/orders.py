"""An order, and the reports about it."""

from dataclasses import dataclass, field
from itertools import count
from math import gcd

from msgspec.structs import replace

from exchange.market.commands import Instructions, Order
from exchange.market.enums import ExecType, OrderLocation, Side, Status, TradeKind
from exchange.market.events import Execution, Trade


@dataclass(eq=False)
class Live:
    order: Order
    filled: int = 0
    value: int = 0
    reports: int = 0
    display_qty: int = 0  # 0 while its board lots are not on the book
    priority: int = 0
    odd_priority: int = 0  # likewise for its odd lot
    location: OrderLocation = OrderLocation.LIVE
    unproven_at: int | None = None
    over: bool = False

    @property
    def terms(self):
        return self.order.instructions or Instructions()

    @property
    def leaves_qty(self):
        return 0 if self.over else self.order.quantity - self.filled

    @property
    def sign(self):
        return 1 if self.order.side is Side.BUY else -1

    @property
    def rank(self):
        """Higher is more aggressive."""
        return float("inf") if self.order.price is None else self.sign * self.order.price

    @property
    def status(self):
        return (
            Status.NEW
            if not self.filled
            else Status.PARTLY_FILLED
            if self.leaves_qty
            else Status.FILLED
        )

    @property
    def broker(self):
        return 1 if self.order.anonymous else self.order.member

    def accepts(self, price):
        return self.rank >= self.sign * price


@dataclass
class Pile:
    """The open orders of one book, and the events so far."""

    rules: object = None
    lot: int = 1
    time: int = 0
    trades: int = 0
    sales: dict = field(default_factory=dict)  # today's, by trade number
    orders: list = field(default_factory=list)
    events: list = field(default_factory=list)
    clock: object = field(default_factory=lambda: count(1))

    def board(self, live):
        return live.leaves_qty // self.lot * self.lot

    def odd(self, live):
        return live.leaves_qty % self.lot

    def displayed(self, sign):
        """Best first, then oldest."""
        found = [each for each in self.orders if each.sign == sign and each.display_qty]
        return sorted(found, key=lambda each: (-each.rank, each.priority))

    def odd_lots(self, sign):
        found = [each for each in self.orders if each.sign == sign and each.odd_priority]
        return sorted(found, key=lambda each: (-each.rank, each.odd_priority))

    def best(self, sign):
        return next((each.order.price for each in self.displayed(sign)), None)

    def last(self):
        return self.sales[max(self.sales)] if self.sales else None

    def rest(self, live):
        if self.board(live) and not live.display_qty:
            live.display_qty = min(self.board(live), live.terms.display or live.leaves_qty)
            live.priority = next(self.clock)
        if self.odd(live) and not live.odd_priority:
            live.odd_priority = next(self.clock)

    def park(self, live, location):
        live.location, live.priority = location, next(self.clock)

    def tidy(self, live):
        live.display_qty = min(live.display_qty, self.board(live))
        live.odd_priority = live.odd_priority if self.odd(live) else 0
        if not live.leaves_qty and live in self.orders:
            self.orders.remove(live)

    def end(self, live, cause, exec_type=ExecType.CANCELLED, **more):
        live.over = True
        self.tidy(live)
        self.report(live, exec_type, Status[exec_type.name], cause=cause, **more)

    def restate(self, live, cause, **changes):
        live.order = replace(live.order, **changes)
        self.tidy(live)
        self.report(live, ExecType.RESTATED, cause=cause)

    def report(self, live, exec_type, status=None, **more):
        live.reports += exec_type not in (ExecType.TRIGGERED, ExecType.ROUTED)
        average = (2 * live.value + live.filled) // (2 * live.filled) if live.filled else 0
        totals = (live.filled, average, live.value - average * live.filled)
        state = (status or live.status, live.order, live.reports, *totals)
        self.events.append(Execution(self.time, self.rules.listing, exec_type, *state, **more))

    def trade(self, first, second, price, quantity, kind, sets_last):
        self.trades += 1
        taken = kind is not TradeKind.OPENING and "CROSS" not in kind.name
        buyer, seller = (first, second) if first.sign > 0 else (second, first)
        aggressor = (Side.BUY if first is buyer else Side.SELL) if taken else None
        printed = (self.trades, price, quantity, buyer.broker, seller.broker, aggressor, kind)
        self.events.append(Trade(self.time, self.rules.listing, *printed))
        for live in dict.fromkeys([first, second]):
            live.filled += quantity
            live.value += price * quantity
            if kind is not TradeKind.ODD_LOT:
                live.display_qty = max(0, live.display_qty - quantity)
            self.tidy(live)
            fill = {"last_quantity": quantity, "last_price": price, "trade": self.trades}
            self.report(live, ExecType.FILL, passive=live is second if taken else None, **fill)
        if sets_last:
            self.sales[self.trades] = price


def by_band(bands, price):
    return [value for floor, value in bands if floor <= max(price, 0)][-1]


def on_tick(rules, price):
    return price > 0 and price % by_band(rules.ticks, price) == 0


def gap(rules, price, direction):
    """From a quoted price to the next above (1) or below (-1)."""
    if not on_tick(rules, price):
        return by_band(rules.ticks, price if direction > 0 else price - 1)
    return abs(back_to_tick(rules, price + direction, -direction) - price)


def back_to_tick(rules, price, sign):
    """Steps down for a buyer, and up for a seller, until on a tick."""
    step = gcd(*(tick for _, tick in rules.ticks))
    price = price // step * step if sign > 0 else -(-price // step) * step
    while not on_tick(rules, price) and (price > 0 or sign < 0):
        price -= sign * step
    return price
