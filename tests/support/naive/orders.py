"""An order, and the reports about it."""

from dataclasses import dataclass, field
from itertools import count
from math import gcd

from msgspec.structs import replace

from exchange.market.commands import Conditions, Order
from exchange.market.enums import Change, Side, Stage, Status, TradeKind
from exchange.market.events import Execution, Trade


@dataclass(eq=False)
class Live:
    order: Order
    filled: int = 0
    value: int = 0
    reports: int = 0
    shown: int = 0  # 0 while its board lots are not on the book
    since: int = 0
    odd_since: int = 0  # likewise for its odd lot
    stage: Stage = Stage.LIVE
    unproven_at: int | None = None
    over: bool = False

    @property
    def terms(self):
        return self.order.conditions or Conditions()

    @property
    def left(self):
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
            Status.NEW if not self.filled else Status.PARTLY_FILLED if self.left else Status.FILLED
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
        return live.left // self.lot * self.lot

    def odd(self, live):
        return live.left % self.lot

    def displayed(self, sign):
        """Best first, then oldest."""
        found = [each for each in self.orders if each.sign == sign and each.shown]
        return sorted(found, key=lambda each: (-each.rank, each.since))

    def odd_lots(self, sign):
        found = [each for each in self.orders if each.sign == sign and each.odd_since]
        return sorted(found, key=lambda each: (-each.rank, each.odd_since))

    def best(self, sign):
        return next((each.order.price for each in self.displayed(sign)), None)

    def last(self):
        return self.sales[max(self.sales)] if self.sales else None

    def rest(self, live):
        if self.board(live) and not live.shown:
            live.shown = min(self.board(live), live.terms.display or live.left)
            live.since = next(self.clock)
        if self.odd(live) and not live.odd_since:
            live.odd_since = next(self.clock)

    def park(self, live, stage):
        live.stage, live.since = stage, next(self.clock)

    def tidy(self, live):
        live.shown = min(live.shown, self.board(live))
        live.odd_since = live.odd_since if self.odd(live) else 0
        if not live.left and live in self.orders:
            self.orders.remove(live)

    def end(self, live, cause, change=Change.CANCELLED, **more):
        live.over = True
        self.tidy(live)
        self.report(live, change, Status[change.name], cause=cause, **more)

    def restate(self, live, cause, **changes):
        live.order = replace(live.order, **changes)
        self.tidy(live)
        self.report(live, Change.RESTATED, cause=cause)

    def report(self, live, change, status=None, **more):
        live.reports += change not in (Change.TRIGGERED, Change.ROUTED)
        average = (2 * live.value + live.filled) // (2 * live.filled) if live.filled else 0
        totals = (live.filled, average, live.value - average * live.filled)
        state = (status or live.status, live.order, live.reports, *totals)
        self.events.append(Execution(self.time, self.rules.listing, change, *state, **more))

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
                live.shown = max(0, live.shown - quantity)
            self.tidy(live)
            fill = {"last_quantity": quantity, "last_price": price, "trade": self.trades}
            self.report(live, Change.FILL, passive=live is second if taken else None, **fill)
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
