"""The books, their delay lines and the protected quote."""

from functools import partial

from msgspec.structs import replace

from exchange.market.book.delay_line import DelayLine
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    GatewayReject,
    ListingRules,
    Order,
    Request,
    RoutedOrder,
    StartOfDay,
    Suspend,
)
from exchange.market.enums import Cause, ExecType, OrderLocation, Phase
from exchange.market.events import Execution, QueuePosition, RequestRejected
from support.naive.book import NaiveBook
from support.naive.dark import NaiveAtx, NaiveDark


def unexplained(events):
    """The naive matcher gives causes, but no sentences, and counts no queues."""
    kept = [event for event in events if not isinstance(event, QueuePosition)]
    return [replace(e, text="") if isinstance(e, Execution | RequestRejected) else e for e in kept]


class NaiveMarket:
    def __init__(self):
        self.books, self.lines, self.dice = {}, {}, {}
        self.away, self.suspensions, self.events = {}, set(), []

    def apply(self, time, command):
        while (due := self._next_due()) and due[0] <= time:
            at, key, expiring = due
            if expiring < 0:
                self.books[key].pile.time = at
                self.books[key].react()
                continue
            self._do(at, key, self.books[key].find(expiring) or self.lines[key].pop(0)[1])
        if isinstance(command, Suspend):
            exec_type = self.suspensions.discard if command.lifted else self.suspensions.add
            exec_type((command.member, command.session, command.trader))
        elif isinstance(command, AwayQuote):
            self.away[command.symbol] = command
            self._react(time, command.symbol)
        elif isinstance(command, GatewayReject) and not command.listing:
            self.events.append(RequestRejected(time, "", command, command.cause, ""))
        elif isinstance(command, Request):
            waiting_at = [key for key in self.books if self._holds(key, command.order_id)]
            feeders = [key for key in waiting_at if self._host(key) == command.listing]
            self._submit(time, [*feeders, command.listing][0], command)
        elif command is not None:
            if isinstance(command, ListingRules) and command.listing not in self.books:
                self._list(command)
            if isinstance(command, StartOfDay):
                self.away.pop(_symbol(command.listing), None)
            self._do(time, command.listing, command)
        events, self.events[:] = list(self.events), []
        return events

    def _list(self, rules):
        key = rules.listing
        quotes = partial(self._protected, key), partial(self._top, key)
        book = self.books[key] = NaiveBook(rules, *quotes, self.suspensions, self._find)
        if rules.dark:
            book.unseen = NaiveDark(book)
        elif rules.atx:
            hand_over = partial(self._hand_over, book)
            book.unseen = NaiveAtx(book, lambda: self.books[rules.atx.host], hand_over)
        self.books[key].pile.events = self.events
        self.lines[key], self.dice[key] = [], DelayLine()

    def _next_due(self):
        releases = [(line[0][0], key, 0) for key, line in self.lines.items() if line]
        expiries = [
            (live.terms.expires, key, live.order.order_id)
            for key, book in self.books.items()
            for live in book.pile.orders
            if live.terms.expires
        ]
        signals = [(key, book.signal) for key, book in self.books.items() if book.signal]
        alarms = [(at, key, -1) for key, signal in signals for at in signal.on.values() if at]
        return min(releases + expiries + alarms, default=None)

    def _find(self, order_id):
        return next(filter(None, (book.find(order_id) for book in self.books.values())), None)

    def _host(self, key):
        atx = self.books[key].pile.rules.atx
        return atx and atx.host

    def _holds(self, key, order_id):
        return any(order_id in _order_ids(waiting) for _, waiting in self.lines[key])

    def _hand_over(self, book, live):
        key, pile = book.pile.rules.atx.host, book.pile
        live.order = replace(live.order, listing=key)
        pile.report(live, ExecType.ROUTED)
        pile.orders.remove(live)
        self.books[key].pile.orders.append(live)
        self.books[key].pile.park(live, OrderLocation.ROUTED)
        self._submit(pile.time, key, RoutedOrder(key, live.order.order_id))

    def _submit(self, time, key, request):
        line = self.lines[key]
        rules, live = self.books[key].pile.rules, self.books[key].find(request.order_id)
        behind_own = self._holds(key, request.order_id)
        if isinstance(request, GatewayReject):
            waits = behind_own
        elif isinstance(request, Cancel) and request.cause is Cause.OPERATOR:
            waits = False
        else:
            was_post_only = isinstance(request, Order) or (live and live.order.post_only)
            post_only = was_post_only and (isinstance(request, Cancel) or request.post_only)
            waits = behind_own or (rules.max_delay and not post_only)
        if waits:
            delay = 0 if isinstance(request, GatewayReject) else self.dice[key].draw(rules)
            line.append((max([time + delay, *(due for due, _ in line)]), request))
        else:
            self._do(time, key, request)

    def _do(self, time, key, command):
        self.books[key].pile.time = time
        host = isinstance(command, Request) and self.books.get(self._host(key))
        if host:
            host.pile.time = time
        if host and (host.find(command.order_id) or self._holds(self._host(key), command.order_id)):
            self._submit(time, self._host(key), command)
        elif isinstance(command, Cancel) and command.cause is Cause.OPERATOR:
            self.books[key].answer(command)
        else:
            self.books[key].do(command)
            if host:
                host.follow_up()
            self._react(time, _symbol(key))

    def _react(self, time, symbol):
        for key, book in sorted(self.books.items()):
            if _symbol(key) == symbol:
                book.pile.time = time
                book.react()

    def _top(self, own, sign):
        """The protected price on one side and the size displayed at it, or zeros."""
        away, lot = self.away.get(_symbol(own), AwayQuote("")), self.books[own].pile.lot
        price, size = (away.bid, away.bid_size) if sign > 0 else (away.offer, away.offer_size)
        display_qty = [(price, size or lot)] if price and (size is None or size >= lot) else []
        for key, book in self.books.items():
            counts = book.pile.rules.protected and book.phase is Phase.OPEN
            if counts and _symbol(key) == _symbol(own):
                display_qty += [
                    (each.order.price, each.display_qty) for each in book.pile.displayed(sign)
                ]
        best = max((price for price, _ in display_qty), key=lambda each: sign * each, default=0)
        return best, sum(size for price, size in display_qty if price == best)

    def _protected(self, own, sign):
        """The best bid (`sign` 1) or offer, leaving one book out."""
        away = self.away.get(_symbol(own), AwayQuote(""))
        price, size = (away.bid, away.bid_size) if sign > 0 else (away.offer, away.offer_size)
        prices = [price] if size is None or size >= self.books[own].pile.lot else []
        for key, book in self.books.items():
            counts = book.pile.rules.protected and book.phase is Phase.OPEN
            if key != own and _symbol(key) == _symbol(own) and counts:
                prices.append(book.pile.best(sign))
        return max(filter(None, prices), key=lambda each: sign * each, default=None)


def _symbol(key):
    return key.partition("/")[2]


def _order_ids(request):
    contra = isinstance(request, Order) and request.instructions and request.instructions.contra
    return [request.order_id, contra.order_id] if contra else [request.order_id]
