"""The books, their delay lines and the protected quote."""

from functools import partial

from msgspec.structs import replace

from exchange.market.book.delay import DelayLine
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Listing,
    Order,
    Refusal,
    Request,
    Roll,
    Suspend,
)
from exchange.market.events import Declined, Execution, Queued
from exchange.market.terms import Cause, Phase
from support.naive.book import NaiveBook


def unexplained(events):
    """The naive matcher gives causes, but no sentences, and counts no queues."""
    kept = [event for event in events if not isinstance(event, Queued)]
    return [replace(e, text="") if isinstance(e, Execution | Declined) else e for e in kept]


class NaiveMarket:
    def __init__(self):
        self.books, self.lines, self.dice = {}, {}, {}
        self.away, self.suspensions, self.events = {}, set(), []

    def apply(self, time, command):
        while (due := self._next_due()) and due[0] <= time:
            at, key, expiring = due
            self._do(at, key, self.books[key].find(expiring) or self.lines[key].pop(0)[1])
        if isinstance(command, Suspend):
            change = self.suspensions.discard if command.lifted else self.suspensions.add
            change((command.member, command.session, command.trader))
        elif isinstance(command, AwayQuote):
            self.away[command.symbol] = command
            self._serve_odd_lots(time, command.symbol)
        elif isinstance(command, Refusal) and not command.listing:
            self.events.append(Declined(time, "", command, command.cause, ""))
        elif isinstance(command, Request):
            self._submit(time, command)
        elif command is not None:
            if isinstance(command, Listing) and command.listing not in self.books:
                self._list(command)
            if isinstance(command, Roll):
                self.away.pop(_symbol(command.listing), None)
            self._do(time, command.listing, command)
        events, self.events[:] = list(self.events), []
        return events

    def _list(self, rules):
        key = rules.listing
        self.books[key] = NaiveBook(rules, partial(self._protected, key), self.suspensions)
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
        return min(releases + expiries, default=None)

    def _submit(self, time, request):
        key, line = request.listing, self.lines[request.listing]
        rules, live = self.books[key].pile.rules, self.books[key].find(request.order_id)
        behind_own = any(request.order_id in _order_ids(waiting) for _, waiting in line)
        if isinstance(request, Refusal):
            waits = behind_own
        elif isinstance(request, Cancel) and request.cause is Cause.OPERATOR:
            waits = False
        else:
            was_post_only = isinstance(request, Order) or (live and live.order.post_only)
            post_only = was_post_only and (isinstance(request, Cancel) or request.post_only)
            waits = behind_own or (rules.max_delay and not post_only)
        if waits:
            delay = 0 if isinstance(request, Refusal) else self.dice[key].draw(rules)
            line.append((max([time + delay, *(due for due, _ in line)]), request))
        else:
            self._do(time, key, request)

    def _do(self, time, key, command):
        self.books[key].pile.time = time
        if isinstance(command, Cancel) and command.cause is Cause.OPERATOR:
            self.books[key].answer(command)
        else:
            self.books[key].do(command)
            self._serve_odd_lots(time, _symbol(key))

    def _serve_odd_lots(self, time, symbol):
        for key, book in sorted(self.books.items()):
            if _symbol(key) == symbol and book.phase is Phase.OPEN:
                book.pile.time = time
                book.matching.serve_odd_lots()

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
    contra = isinstance(request, Order) and request.conditions and request.conditions.contra
    return [request.order_id, contra.order_id] if contra else [request.order_id]
