"""One contract's orders and prices. Everything is worked out afresh each time it is wanted."""

from dataclasses import dataclass
from fractions import Fraction

from exchange.market.commands import PLAIN, Order
from exchange.market.enums import Phase, Side, TimeInForce, TradingSession

GRID = 5000  # every tick of the flow is a multiple of this
HUGE = 10**15
SECOND = 10**9
FOR_AUCTION = (TimeInForce.ON_OPEN, TimeInForce.ON_CLOSE)


@dataclass(eq=False)
class Working:
    book: "Book"
    order: Order
    left: int
    filled: int = 0
    shown: int = 0  # 0 unless it is on the book
    stamp: int = 0
    entered: int = 0
    queued: int = 0  # when it took its place in the queue
    waits_as: str = ""  # "stop", "triggered", "committed" or "second side"
    deferred: str = ""  # the cause of a cancel that waits

    @property
    def sign(self):
        return 1 if self.order.side is Side.BUY else -1

    @property
    def terms(self):
        return self.order.instructions or PLAIN

    def accepts(self, price):
        return self.order.price is None or (self.order.price - price) * self.sign >= 0


class Book:
    def __init__(self, rules, legs):
        self.name, self.ticks, self.rules = rules.listing, rules.ticks, rules.contract
        self.legs = legs
        self.orders = []  # by id
        self.phase, self.auction = Phase.OPEN, "OPENING"
        self.close, self.last, self.sales = rules.previous_close, None, []
        self.moved = self.settlement = None
        self.is_settled_by_hand = self.is_closing_only = False
        self.traded_until = -HUGE
        self.session, self.tape = TradingSession.REGULAR, []  # today's sales: time, size, price

    @property
    def is_open(self):
        return self.phase is Phase.OPEN

    @property
    def reference(self):
        return self.close if self.last is None else self.last

    def is_maker(self, member):
        return self.rules.market_makers is None or member in self.rules.market_makers

    def is_on_tick(self, price):
        ticks = [tick for floor, tick in self.ticks if price >= floor] or [self.ticks[0][1]]
        return price % ticks[-1] == 0

    def to_tick(self, price, direction):
        price = price // GRID * GRID if direction < 0 else -(-price // GRID) * GRID
        while not self.is_on_tick(price):
            price += GRID * direction
        return price

    def _around(self, limit, amount):
        if not (limit or amount):
            return None
        width = limit if self.legs else max(self.close * limit // 10**6, amount)
        low = self.close - width if self.legs else max(self.close - width, 1)
        low = self.to_tick(low, 1)
        return low, max(low, self.to_tick(self.close + width, -1))

    def published_limits(self):
        daily = self._around(self.rules.daily_limit, self.rules.daily_amount)
        inner = self.moved or self._around(self.rules.trading_limit, self.rules.trading_amount)
        bands = {
            TradingSession.EARLY: self.rules.early_limit,
            TradingSession.EXTENDED: self.rules.extended_limit,
        }
        if bands.get(self.session):  # a strategy's band is its usual trading limit
            inner = self._around(bands[self.session], 0)
        if daily and inner:
            return tuple(min(max(each, daily[0]), daily[1]) for each in inner)
        return inner or daily

    def daily_limits(self):
        low, high = self._around(self.rules.daily_limit, self.rules.daily_amount) or (-HUGE, HUGE)
        low = max(low, self.rules.lowest)
        if self.legs:
            parts = [
                sorted(each * ratio for each in leg.daily_limits()) for leg, ratio in self.legs
            ]
            low, high = max(low, sum(p[0] for p in parts)), min(high, sum(p[1] for p in parts))
        return low, high

    def limits(self):
        (low, high), (inner_low, inner_high) = (
            self.daily_limits(),
            self.published_limits() or (-HUGE, HUGE),
        )
        return max(self.to_tick(low, 1), inner_low), min(self.to_tick(high, -1), inner_high)

    def queue(self, sign):
        def rank(each):
            return -2 * HUGE if each.order.price is None else -each.order.price * sign, each.stamp

        return sorted((each for each in self.orders if each.shown and each.sign == sign), key=rank)

    def best_level(self, sign):
        """The orders at the best price, if they can trade now."""
        queue = self.queue(sign) if self.is_open else []
        level = [each for each in queue if each.order.price == queue[0].order.price]
        if level and not self.limits()[0] <= level[0].order.price <= self.limits()[1]:
            return []
        return level

    def auction_price(self):
        (low, high), shown = self.limits(), self.queue(1) + self.queue(-1)
        prices = [each.order.price for each in shown if each.order.price is not None]
        span = range(max(low, min(prices)), min(high, max(prices)) + 1, GRID) if prices else []
        candidates = [price for price in span if self.is_on_tick(price)]
        near = min(max(self.close, low), high)
        rows = []
        for price in candidates or {self.to_tick(near, -1), self.to_tick(near, 1)}:
            bid, offered = (
                sum(each.left for each in shown if each.sign == sign and each.accepts(price))
                for sign in (1, -1)
            )
            if min(bid, offered) and low <= price <= high:
                rows.append(((min(bid, offered), -abs(bid - offered)), price, bid - offered))
        tied = [(price, surplus) for merit, price, surplus in rows if merit == max(rows)[0]]
        if not tied:
            return None
        if candidates and all(surplus > 0 for _, surplus in tied):
            return max(tied)[0]
        if candidates and all(surplus < 0 for _, surplus in tied):
            return min(tied)[0]
        return max((-abs(price - self.close), price) for price, _ in tied)[1]

    def settlement_price(self, time):
        """Returns the price for a close with no auction, and the step that gave it."""
        window = self.rules.settlement_seconds * SECOND
        price, step = self.reference, "last sale"
        if not window:
            return price, step
        since = time // SECOND * SECOND - window
        if sales := [(size, at) for when, size, at in self.tape if when >= since]:
            mean = Fraction(sum(size * at for size, at in sales), sum(size for size, _ in sales))
            ticks = self.to_tick(mean, -1), self.to_tick(mean, 1)
            price, step = min(ticks, key=lambda t: (abs(t - mean), abs(t - self.close))), "average"
        bids, offers = self.queue(1), self.queue(-1)
        if any(e.order.price is None or bid.accepts(e.order.price) for bid in bids for e in offers):
            return price, step
        for sign, queue in ((1, bids), (-1, offers)):
            better = [
                each.order.price
                for each in queue
                if each.order.price is not None
                and (each.order.price - price) * sign > 0
                and each.shown >= self.rules.settlement_size
                and each.queued <= time - 20 * SECOND
            ]
            if better:
                return better[0], "resting order"
        return price, step

    def leg_prices(self, price):
        """Each leg's price and lots, for one strategy that trades with another."""
        totals = {}
        for leg, ratio in self.legs:
            low, high = leg.daily_limits()
            totals[leg] = min(max(leg.reference, low), high) * ratio
        for leg, ratio in reversed(self.legs):
            low, high = sorted(each * ratio for each in leg.daily_limits())
            totals[leg] = min(max(totals[leg] + price - sum(totals.values()), low), high)
        parts = []
        for leg, ratio in self.legs:
            each, dearer = divmod(abs(totals[leg]), abs(ratio))
            parts += [(leg, ratio, each, abs(ratio) - dearer), (leg, ratio, each + 1, dearer)]
        return [part for part in parts if part[3]]
