"""Who trades with whom: regular orders, implied orders and auctions."""

from collections import defaultdict
from itertools import count
from typing import NamedTuple

from msgspec.structs import replace

from exchange.market.enums import Phase, SelfTrade, TimeInForce, TradeKind
from support.naive_mx.book import Book
from support.naive_mx.protection import Protection


class Implied(NamedTuple):
    price: int
    stamp: int
    exact: int
    strategy: Book
    sources: list  # each source's best level, and the lots that one trade takes from it


def share_key(one, other):
    return one.order.key and (one.order.key, one.order.member) == (
        other.order.key,
        other.order.member,
    )


def arranged_together(one, other):
    """Returns the kind of trade, if they are the two sides of one arrangement."""
    kind = one.terms.arranged_kind
    is_same = (kind, one.terms.cross_id) == (other.terms.arranged_kind, other.terms.cross_id)
    if kind is TradeKind.CROSS:
        is_same = is_same and one.order.member == other.order.member
    return kind.name if kind and is_same else None


class Matching:
    def __init__(self):
        self.books, self.lines, self.time = {}, [], 0
        self.protection, self._breached = defaultdict(Protection), []
        self.notes = []  # the rules that applied, where no event names them
        self._stamps = count(1)

    def strategies_on(self, leg):
        return [
            self.books[name] for name in sorted(self.books) if leg in dict(self.books[name].legs)
        ]

    # Single orders

    def report(self, working, kind, cause="REQUESTED"):
        order = working.order
        self.lines.append(
            (kind, order.order_id, cause, order.quantity, order.price, working.filled)
        )

    def end(self, working, cause, kind="CANCELLED"):
        working.left = working.shown = 0
        working.book.orders.remove(working)
        self.report(working, kind, cause)

    def stamp(self, working):
        working.stamp, working.queued = next(self._stamps), self.time

    def rest(self, working):
        if working.left and not working.shown:
            working.shown = min(working.terms.display or working.left, working.left)
            self.stamp(working)

    def _fill(self, working, quantity, price):
        working.left -= quantity
        working.filled += quantity
        working.shown = max(0, working.shown - quantity)
        if not working.left:
            working.book.orders.remove(working)
        protection = self.protection[working.order.member]
        if working.terms.quote_id and not protection.has_fired:
            if reached := protection.count(self.time, working, quantity, price):
                protection.has_fired = True
                self._breached.append(working.order.member)
                self.notes += reached

    def _print(self, book, quantity, price, kind, sides):
        self.lines.append(("trade", book.name, quantity, price, kind))
        for working, sign, passive in sides:
            self.lines.append(
                ("fill", book.name, working.order.order_id, sign, quantity, price, passive)
            )
        if kind not in ("LEG", "UNSEEN"):
            book.last = price
            book.sales.append(price)
            book.tape.append((self.time, quantity, price))

    def _protect(self, uncrossing=None):
        for member in self._breached:
            self.lines.append(("protection",))
            orders = [each for book in self.books.values() for each in book.orders]
            quotes = [
                each for each in orders if each.terms.quote_id and each.order.member == member
            ]
            for quote in sorted(quotes, key=lambda q: (q.book.name, q.order.session, q.sign)):
                if quote.book.phase is Phase.NO_CANCEL and quote.book is not uncrossing:
                    quote.deferred = "DEFERRED_PROTECTION"
                else:
                    self.end(quote, "QUOTE_PROTECTION")
        self._breached.clear()

    # Regular orders

    def work(self, taker):
        book, sign = taker.book, taker.sign
        if not book.is_open:
            self.rest(taker)
            return
        limit = self.best_price(book, -sign) if taker.order.price is None else taker.order.price
        while taker.left:
            makers = [each for each in book.queue(-sign) if each.accepts(limit)]
            implied = self._best_implied(book, -sign)
            implied = implied if implied and (limit - implied.price) * sign >= 0 else None
            if makers and not (implied and (makers[0].order.price - implied.price) * sign > 0):
                self._meet(taker, makers[0])
            elif implied:
                self._trade_implied(taker, implied, taker, taker)
            else:
                break
            self._protect()
        if taker.left and taker.order.time_in_force is TimeInForce.IOC:
            self.end(taker, "IOC")
        elif taker.left and taker.order.price is None:
            taker.order = replace(taker.order, price=limit)
            self.report(taker, "RESTATED", "MARKET_REMAINDER")
        self.rest(taker)

    def best_price(self, book, sign):
        prices = [each.order.price for each in book.best_level(sign)]
        prices += [each.price for each in self._all_implied(book, sign)]
        return max(prices, key=lambda price: price * sign, default=None)

    def _meet(self, taker, maker):
        mode = taker.order.self_trade if share_key(taker, maker) else None
        if mode in (SelfTrade.NM, SelfTrade.OM):
            self.end(taker if mode is SelfTrade.NM else maker, "SELF_TRADE")
        elif mode is SelfTrade.DM:
            overlap = min(taker.left, maker.left)
            for each in (maker, taker):
                if each.left == overlap:
                    self.end(each, "SELF_TRADE")
                else:
                    each.left -= overlap
                    each.shown = min(each.shown, each.left)
                    each.order = replace(each.order, quantity=each.order.quantity - overlap)
                    self.report(each, "RESTATED", "SELF_TRADE")
        else:
            kind, quantity = (
                (arranged_together(taker, maker) or "CONTINUOUS") if mode is None else "UNSEEN",
                min(taker.left, maker.shown),
            )
            self.trade([(taker, False), (maker, True)], quantity, maker.order.price, kind)
            self.rest(maker)

    def trade(self, sides, quantity, price, kind):
        book = sides[0][0].book
        for working, _ in sides:
            self._fill(working, quantity, price)
        self._print(book, quantity, price, kind, [(w, w.sign, passive) for w, passive in sides])
        for leg, ratio, leg_price, lots in book.leg_prices(price):
            on_leg = [(w, w.sign * ratio // abs(ratio), passive) for w, passive in sides]
            self._print(
                leg, quantity * lots, leg_price, kind if kind == "UNSEEN" else "LEG", on_leg
            )

    # Implied orders

    def _all_implied(self, book, sign):
        strategies = [book] if book.legs else self.strategies_on(book)
        return [found for each in strategies if (found := self._implied(book, each, sign))]

    def _best_implied(self, book, sign):
        found = self._all_implied(book, sign)
        return min(found, key=lambda each: (-each.price * sign, each.stamp), default=None)

    def _implied(self, book, strategy, sign):
        """Solves strategy - sum(ratio * leg) = 0 for this book's price."""
        weights = {strategy: 1} | {leg: -ratio for leg, ratio in strategy.legs}
        own = weights.pop(book)
        if abs(own) != 1 or not book.is_open:
            return None
        exact, sources = 0, []
        for source, weight in weights.items():
            level = source.best_level(sign if weight * own < 0 else -sign)
            if sum(each.shown for each in level) < abs(weight):
                return None
            exact -= level[0].order.price * weight * own
            sources.append((level, abs(weight)))
        low, high = book.limits()
        price = book.to_tick(min(exact, high) if sign > 0 else max(exact, low), -sign)
        whole = exact if book is strategy else sources[0][0][0].order.price - own * (price - exact)
        lowest, highest = strategy.daily_limits()
        if not (low <= price <= high and lowest <= whole <= highest):
            return None
        return Implied(price, max(level[0].stamp for level, _ in sources), exact, strategy, sources)

    def _trade_implied(self, order, implied, incoming, taker):
        quantity = order.left if incoming else order.shown
        for level, lots in implied.sources:
            quantity = min(
                quantity, level[0].shown if lots == 1 else sum(e.shown for e in level) // lots
            )
        fills = [(order, quantity, implied.price)]
        for level, lots in implied.sources:
            fills += [
                (each, size, each.order.price) for each, size in _front(level, quantity * lots)
            ]
        ratios = dict(implied.strategy.legs)
        (whole,) = (each for each, _, _ in fills if each.book is implied.strategy)
        legs = [fill for leg in ratios for fill in fills if fill[0].book is leg]
        for other, _, _ in legs:
            older, newer = sorted([whole, other], key=lambda each: (each is incoming, each.stamp))
            if share_key(whole, other) and newer.order.self_trade is not SelfTrade.EM:
                self.end(older if newer.order.self_trade is SelfTrade.OM else newer, "SELF_TRADE")
                return
        prices = {each.book: price for each, _, price in legs}
        total = sum(prices[leg] * ratio for leg, ratio in ratios.items())
        for fill in [(whole, quantity, total), *legs]:
            self._fill(*fill)
        kind = "UNSEEN" if all(share_key(whole, each) for each, _, _ in legs) else "IMPLIED"
        self._print(whole.book, quantity, total, kind, [(whole, whole.sign, whole is not taker)])
        for each, size, price in legs:
            sides = [(whole, -each.sign, whole is not taker), (each, each.sign, each is not taker)]
            kind = "UNSEEN" if share_key(whole, each) else "IMPLIED"
            self._print(each.book, size, price, kind, sides[::-1] if each is taker else sides)
        for each, _, _ in fills:
            if each is not incoming:
                self.rest(each)

    def resolve_a_cross(self):
        crossings = []
        for strategy in [each for each in self.books.values() if each.legs]:
            for sign in (1, -1):
                level, implied = strategy.best_level(sign), self._implied(strategy, strategy, -sign)
                if level and implied and level[0].accepts(implied.price):
                    orders = [
                        e for source, lots in implied.sources for e, _ in _front(source, lots)
                    ]
                    orders = sorted([level[0], *orders], key=lambda each: -each.stamp)
                    gap = (level[0].order.price - implied.exact) * sign
                    takers = [each for each in orders if not each.order.post_only]
                    crossings.append(
                        ((orders[0].stamp, gap, -level[0].stamp), level[0], implied, takers)
                    )
        if crossings:
            _, order, implied, takers = max(crossings, key=lambda each: each[0])
            self._trade_implied(order, implied, None, takers[0] if takers else None)
            self._protect()
        return bool(crossings)

    # Auctions

    def uncross(self, book, kind):
        price = book.auction_price()
        if price is not None:
            bids, offers = ([e for e in book.queue(sign) if e.accepts(price)] for sign in (1, -1))
            while bids and offers:
                quantity = min(bids[0].left, offers[0].left)
                self.trade([(bids[0], None), (offers[0], None)], quantity, price, kind)
                bids, offers = ([each for each in side if each.left] for side in (bids, offers))
            for each in bids[:1] + offers[:1]:
                self.rest(each)
            self._protect(uncrossing=book)
        for each in book.queue(1) + book.queue(-1):
            if each.order.time_in_force is TimeInForce.IOC:
                self.end(each, "IOC")
        for each in book.queue(1) + book.queue(-1):
            if each.order.price is None and price is None:
                self.end(each, "OPENING")
            elif each.order.price is None:
                each.order = replace(each.order, price=price, time_in_force=TimeInForce.DAY)
                self.report(each, "RESTATED", "OPENING")
        return price


def _front(level, wanted):
    for each in level:
        if wanted > 0:
            yield each, min(wanted, each.shown)
        wanted -= each.shown
