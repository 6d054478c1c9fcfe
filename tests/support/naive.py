"""The rules once more, as plainly as they can be put: one list, sorted afresh for every step."""

from dataclasses import dataclass, field

from msgspec.structs import replace

from exchange.market.commands import Cancel, Delist, Listing, Order, Refusal, Replace
from exchange.market.delay import DelayLine
from exchange.market.events import Declined, Execution, Trade
from exchange.market.terms import Cause, Change, Duration, SelfTrade, Side, Status


def unexplained(events):
    """The naive matcher gives causes, but no sentences."""
    return [each if isinstance(each, Trade) else replace(each, text="") for each in events]


@dataclass(eq=False)
class Live:
    order: Order
    fills: list = field(default_factory=list)
    reports: int = 0

    @property
    def filled(self):
        return sum(quantity for _, quantity in self.fills)

    @property
    def left(self):
        return self.order.quantity - self.filled

    @property
    def buying(self):
        return self.order.side is Side.BUY

    @property
    def status(self):
        return (
            Status.NEW if not self.fills else Status.PARTLY_FILLED if self.left else Status.FILLED
        )


class NaiveMarket:
    def __init__(self):
        self.books = {}

    def apply(self, time, command):
        events = []
        while due := [(b.line[0][0], key) for key, b in self.books.items() if b.is_due(time)]:
            book = self.books[min(due)[1]]
            events += book.execute(*book.line.pop(0))
        if isinstance(command, Listing):
            self.books.setdefault(command.listing, NaiveBook()).rules = command
        elif isinstance(command, Refusal) and not command.listing:
            events.append(Declined(time, "", command, command.cause, ""))
        elif command is not None and not isinstance(command, Delist):
            events += self.books[command.listing].submit(time, command)
        return events


class NaiveBook:
    def __init__(self):
        self.rules = None
        self.resting = []  # oldest first
        self.line = []
        self.trades = 0
        self._dice = DelayLine()

    def is_due(self, time):
        return bool(self.line) and self.line[0][0] <= time

    def submit(self, time, request):
        behind_own = any(waiting.order_id == request.order_id for _, waiting in self.line)
        if isinstance(request, Refusal):
            waits = behind_own
        else:
            waits = behind_own or (self.rules.max_delay > 0 and not self._skips(request))
        if not waits:
            return self.execute(time, request)
        delay = 0 if isinstance(request, Refusal) else self._dice.draw(self.rules)
        self.line.append((max([time + delay, *(due for due, _ in self.line)]), request))
        return []

    def _skips(self, request):
        if isinstance(request, Order):
            return request.post_only
        live = self._find(request.order_id)
        return live and live.order.post_only and (isinstance(request, Cancel) or request.post_only)

    def execute(self, time, request):
        self.time, self.events = time, []
        if isinstance(request, Order):
            self._enter(Live(request))
        elif isinstance(request, Refusal):
            self._decline(request, request.cause, self._find(request.own_id))
        elif (live := self._find(request.order_id)) is None:
            self._decline(request, Cause.TOO_LATE, None)
        elif request.previous_id not in (b"", live.order.client_id):
            self._decline(request, Cause.UNKNOWN_ORDER, live)
        elif isinstance(request, Cancel):
            self._cancel(live, request.cause, request=request)
        elif isinstance(request, Replace):
            self._replace(live, request)
        return self.events

    def _enter(self, live):
        cause = self._fault(live)
        if cause is None and live.order.post_only and self._reachable(live):
            cause = Cause.POST_ONLY
        if cause is None:
            self._report(live, Change.NEW)
            self._match(live)
        else:
            self._report(live, Change.REJECTED, Status.REJECTED, cause=cause)

    def _replace(self, live, request):
        old = live.order
        asked = {name: getattr(request, name) for name in ("key", "self_trade", "marks")}
        new = replace(old, **{name: value for name, value in asked.items() if value is not None})
        new = replace(new, client_id=request.client_id, post_only=request.post_only)
        new = replace(new, quantity=request.quantity, price=request.price)
        adds_post_only = new.post_only and not old.post_only
        if cause := Cause.POST_ONLY if adds_post_only else self._fault(Live(new, live.fills)):
            self._decline(request, cause, live)
            return
        live.order = new
        self._report(live, Change.REPLACED, request=request, previous_id=old.client_id)
        if new.price != old.price or new.quantity > old.quantity:
            self.resting.remove(live)
            if new.post_only and self._reachable(live):
                self._cancel(live, Cause.POST_ONLY)
            else:
                self._match(live)

    def _fault(self, live):
        order = live.order
        if live.left <= 0 or order.quantity % self.rules.lot:
            return Cause.QUANTITY
        if order.price is not None:
            ticks = [tick for floor, tick in self.rules.ticks if floor <= order.price]
            if order.price <= 0 or order.price % ticks[-1]:
                return Cause.PRICE
        if order.post_only:
            rests = order.price is not None and order.duration is Duration.DAY
            if not rests or live.left < self.rules.post_only_minimum:
                return Cause.POST_ONLY
        return Cause.NO_LIQUIDITY if order.price is None and not self._reachable(live) else None

    def _reachable(self, taker):
        """The orders that `taker` could meet, in the order that it would meet them."""
        order, sign = taker.order, 1 if taker.buying else -1

        def is_preferred(maker):
            attributed = not order.anonymous and not maker.order.anonymous
            return self.rules.member_priority and attributed and maker.order.member == order.member

        makers = [
            maker
            for maker in self.resting
            if maker.buying != taker.buying
            and (order.price is None or sign * maker.order.price <= sign * order.price)
        ]
        return sorted(makers, key=lambda maker: (sign * maker.order.price, not is_preferred(maker)))

    def _match(self, taker):
        order = taker.order
        if order.duration is Duration.FOK and self._fillable(taker) < taker.left:
            self._cancel(taker, Cause.FOK)
            return
        fills_before = len(taker.fills)
        while taker.left and (makers := self._reachable(taker)):
            maker = makers[0]
            if not _twins(taker, maker) or order.self_trade is SelfTrade.EM:
                self._trade(taker, maker)
            elif order.self_trade is SelfTrade.OM:
                self._cancel(maker, Cause.SELF_TRADE)
            elif order.self_trade is SelfTrade.NM:
                self._cancel(taker, Cause.SELF_TRADE)
                return
            else:
                overlap = min(taker.left, maker.left)
                self._decrement(maker, overlap)
                if not self._decrement(taker, overlap):
                    return
        if taker.left:
            self._finish(taker, taker.fills[fills_before:])

    def _finish(self, taker, fills):
        if taker.order.duration is Duration.IOC:
            self._cancel(taker, Cause.IOC)
        elif taker.order.price is None and not fills:
            self._cancel(taker, Cause.NO_LIQUIDITY)
        else:
            if taker.order.price is None:
                taker.order = replace(taker.order, price=fills[-1][0])
                self._report(taker, Change.RESTATED, cause=Cause.MARKET_REMAINDER)
            self.resting.append(taker)

    def _fillable(self, taker):
        total = 0
        for maker in self._reachable(taker):
            if not _twins(taker, maker) or taker.order.self_trade is SelfTrade.EM:
                total += maker.left
            elif taker.order.self_trade is not SelfTrade.OM:
                break
        return total

    def _trade(self, taker, maker):
        price, quantity = maker.order.price, min(taker.left, maker.left)
        self.trades += 1
        brokers = {e.buying: 1 if e.order.anonymous else e.order.member for e in (taker, maker)}
        printed = (self.trades, price, quantity, brokers[True], brokers[False])
        aggressor, public = Side.BUY if taker.buying else Side.SELL, not _twins(taker, maker)
        self.events.append(Trade(self.time, self.rules.listing, *printed, aggressor, public))
        for live in (taker, maker):
            live.fills.append((price, quantity))
            fill = {"last_quantity": quantity, "last_price": price, "trade": self.trades}
            self._report(live, Change.FILL, passive=live is maker, **fill)
        if not maker.left:
            self.resting.remove(maker)

    def _decrement(self, live, quantity):
        """Whether the order lives on."""
        if quantity == live.left:
            self._cancel(live, Cause.SELF_TRADE)
            return False
        live.order = replace(live.order, quantity=live.order.quantity - quantity)
        self._report(live, Change.RESTATED, cause=Cause.SELF_TRADE)
        return True

    def _cancel(self, live, cause, **more):
        if live in self.resting:
            self.resting.remove(live)
        self._report(live, Change.CANCELLED, Status.CANCELLED, cause=cause, **more)

    def _report(self, live, change, status=None, **more):
        live.reports += 1
        value = sum(price * quantity for price, quantity in live.fills)
        average = (2 * value + live.filled) // (2 * live.filled) if live.fills else 0
        state = (status or live.status, live.order, live.reports, live.filled, average)
        self.events.append(Execution(self.time, self.rules.listing, change, *state, **more))

    def _decline(self, request, cause, live):
        status = live.status if live else None
        self.events.append(Declined(self.time, self.rules.listing, request, cause, "", status))

    def _find(self, order_id):
        return next((live for live in self.resting if live.order.order_id == order_id), None)


def _twins(taker, maker):
    one, other = taker.order, maker.order
    return bool(one.key) and (one.member, one.key) == (other.member, other.key)
