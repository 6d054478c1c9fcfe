"""An order, and the reports about it."""

from copy import copy
from dataclasses import dataclass, field
from itertools import count
from math import gcd

from msgspec.structs import replace

from exchange.market.commands import Instructions, Order
from exchange.market.enums import UNSEEN_TRADES, ExecType, OrderLocation, Side, Status, TradeKind
from exchange.market.events import Execution, Trade
from support.naive.tape import NaiveTape, by_band


@dataclass(eq=False)
class NaiveOrder:
    order: Order
    filled: int = 0
    value: int = 0
    executions: int = 0
    display_qty: int = 0  # 0 while its board lots are not on the book
    priority: int = 0
    odd_priority: int = 0  # 0 while its odd lot is not on the book
    location: OrderLocation = OrderLocation.LIVE
    marked_at: int | None = None
    has_ended: bool = False
    is_deferred: bool = False  # whether a cancel-on-disconnect waits for it

    @property
    def instructions(self):
        return self.order.instructions or Instructions()

    @property
    def leaves_qty(self):
        return 0 if self.has_ended else self.order.quantity - self.filled

    @property
    def sign(self):
        return 1 if self.order.side is Side.BUY else -1

    @property
    def rank(self):
        """Higher is more aggressive."""
        return float("inf") if self.order.price is None else self.sign * self.order.price

    @property
    def status(self):
        if not self.filled:
            return Status.NEW
        return Status.PARTLY_FILLED if self.leaves_qty else Status.FILLED

    @property
    def broker(self):
        return 1 if self.order.anonymous else self.order.member

    def accepts(self, price):
        return self.rank >= self.sign * price


@dataclass
class NaiveOrderBook:
    """The open orders of one listing, and the events so far."""

    rules: object = None
    lot: int = 1
    close: int = 0
    tape: NaiveTape = field(default_factory=NaiveTape)
    time: int = 0
    trades: int = 0
    unseen: int = UNSEEN_TRADES
    sizes: dict = field(default_factory=dict)  # the time and size of each of `sales`
    sales: dict = field(default_factory=dict)  # today's, by trade number
    orders: list = field(default_factory=list)
    events: list = field(default_factory=list)
    clock: object = field(default_factory=lambda: count(1))

    def board(self, working):
        return working.leaves_qty // self.lot * self.lot

    def odd(self, working):
        return working.leaves_qty % self.lot

    def displayed(self, sign):
        """Returns one side's displayed orders, by price and then by time."""
        found = [each for each in self.orders if each.sign == sign and each.display_qty]
        return sorted(found, key=lambda each: (-each.rank, each.priority))

    def odd_lots(self, sign):
        found = [each for each in self.orders if each.sign == sign and each.odd_priority]
        return sorted(found, key=lambda each: (-each.rank, each.odd_priority))

    def best(self, sign):
        return next((each.order.price for each in self.displayed(sign)), None)

    def last(self):
        return self.sales[max(self.sales)] if self.sales else None

    def reference(self):
        return self.last() or self.close

    def allows(self, price):
        return self.tape.allows(self, price)

    def by_id(self):
        return sorted(self.orders, key=lambda each: each.order.order_id)

    def at(self, location):
        found = [each for each in self.orders if each.location is location]
        return sorted(found, key=lambda each: each.priority)

    def trial(self):
        """Returns a copy whose trades leave no trace here. It shares the orders."""
        scratch = {"sales": dict(self.sales), "sizes": {}, "events": [], "tape": copy(self.tape)}
        return NaiveOrderBook(**vars(self) | scratch)

    def rest(self, working):
        if self.board(working) and not working.display_qty:
            working.display_qty = min(
                self.board(working), working.instructions.display or working.leaves_qty
            )
            working.priority = next(self.clock)
        if self.odd(working) and not working.odd_priority:
            working.odd_priority = next(self.clock)

    def park(self, working, location):
        working.location, working.priority = location, next(self.clock)

    def tidy(self, working):
        working.display_qty = min(working.display_qty, self.board(working))
        working.odd_priority = working.odd_priority if self.odd(working) else 0
        if not working.leaves_qty and working in self.orders:
            self.orders.remove(working)

    def end(self, working, cause, exec_type=ExecType.CANCELLED, **more):
        working.has_ended = True
        self.tidy(working)
        self.report(working, exec_type, Status[exec_type.name], cause=cause, **more)

    def restate(self, working, cause, **changes):
        working.order = replace(working.order, **changes)
        self.tidy(working)
        self.report(working, ExecType.RESTATED, cause=cause)

    def report(self, working, exec_type, status=None, **more):
        working.executions += exec_type not in (ExecType.TRIGGERED, ExecType.ROUTED)
        average = (
            (2 * working.value + working.filled) // (2 * working.filled) if working.filled else 0
        )
        totals = (working.filled, average, working.value - average * working.filled)
        state = (status or working.status, working.order, working.executions, *totals)
        self.events.append(Execution(self.time, self.rules.listing, exec_type, *state, **more))

    def trade(self, first, second, price, quantity, kind, sets_last):
        self.unseen += kind is TradeKind.UNSEEN
        self.trades += kind is not TradeKind.UNSEEN
        number = self.unseen if kind is TradeKind.UNSEEN else self.trades
        is_auction = kind in (TradeKind.OPENING, TradeKind.CLOSING)
        taken = not is_auction and "CROSS" not in kind.name
        buyer, seller = (first, second) if first.sign > 0 else (second, first)
        aggressor = (Side.BUY if first is buyer else Side.SELL) if taken else None
        printed = (number, price, quantity, buyer.broker, seller.broker, aggressor, kind)
        self.events.append(Trade(self.time, self.rules.listing, *printed))
        for working in dict.fromkeys([first, second]):
            working.filled += quantity
            working.value += price * quantity
            if kind is not TradeKind.ODD_LOT:
                working.display_qty = max(0, working.display_qty - quantity)
            self.tidy(working)
            fill = {"last_quantity": quantity, "last_price": price, "trade": number}
            self.report(
                working, ExecType.FILL, passive=working is second if taken else None, **fill
            )
        if sets_last:
            self.sales[number], self.sizes[number] = price, (self.time, quantity)
            if self.rules.watches_sales:
                self.tape.record(self.time, price, is_auction, self.rules)


def on_tick(rules, price):
    return price > 0 and price % by_band(rules.ticks, price) == 0


def gap(rules, price, direction):
    """Returns the distance from a quoted price to the next above (1) or below (-1)."""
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
