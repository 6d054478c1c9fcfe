"""Carries out each command: members' requests, phases, limits and the change of day."""

from msgspec.structs import replace

from exchange.market import commands
from exchange.market.enums import Cause, Phase, Side, TimeInForce
from support.naive_mx.book import FOR_AUCTION, Book, Working
from support.naive_mx.matching import Matching

LOCKED = (Phase.CLOSED, Phase.NO_CANCEL)
LASTING = (TimeInForce.GTC, TimeInForce.GTD)


class NaiveMarket(Matching):
    def apply(self, time, command):
        self.lines = []
        self._expire_until(time)
        self.time, book = time, self.books.get(command.listing)
        match command:
            case commands.ListingRules(contract=contract):
                legs = [(self.books[leg.listing], leg.ratio) for leg in contract.legs]
                self.books[command.listing] = Book(command, legs)
            case commands.Order():
                self._enter(Working(book, command, command.quantity))
            case commands.Cancel() | commands.Replace():
                self._change(book, command)
            case commands.MassQuote():
                self._quote(command)
            case commands.SetPhase():
                self._set_phase(book, command.phase)
            case commands.SetLimits():
                book.moved = (command.low, command.high)
                self._apply_limits(book)
            case commands.SetSettlement():
                book.settlement, book.is_settled_by_hand = command.price, True
                self._follow(book)
            case commands.SetSeries():
                self._restrict(book, command.closing_only)
            case commands.StartOfDay():
                self._start_day(book)
        self._come_to_rest()
        return self.lines

    def statuses(self):
        return {
            name: (book.phase, book.close, book.published_limits(), book.settlement)
            for name, book in self.books.items()
        }

    def _come_to_rest(self):
        while self._open_a_strategy() or self.resolve_a_cross() or self._run_a_stop():
            pass
        for book in self.books.values():
            book.sales.clear()

    def _open_a_strategy(self):
        for _, book in sorted(self.books.items()):
            if book.phase is Phase.DELAYED and all(leg.is_open for leg, _ in book.legs):
                self._open(book)
                return True
        return False

    def _run_a_stop(self):
        books = [book for _, book in sorted(self.books.items()) if book.is_open]
        for book in books:
            sales, book.sales = book.sales or [book.last], []
            for each in sorted(book.orders, key=lambda each: each.stamp):
                if each.waits_as == "stop" and book.last is not None:
                    if any((sale - each.terms.stop) * each.sign >= 0 for sale in sales):
                        each.waits_as = "triggered"
                        self.stamp(each)
                        self.report(each, "TRIGGERED", "STOP")
        due = [each for book in books for each in book.orders if each.waits_as == "triggered"]
        if due:
            first = min(due, key=lambda each: each.stamp)
            first.waits_as = ""
            self.work(first)
        return bool(due)

    def _expire_until(self, time):
        orders = [each for book in self.books.values() for each in book.orders]
        due = [each for each in orders if 0 < each.terms.expires <= time]
        for each in sorted(due, key=lambda e: (e.terms.expires, e.book.name, e.order.order_id)):
            if each.left and each.book.phase is not Phase.NO_CANCEL:
                self.time = each.terms.expires
                self.end(each, "EXPIRY", "EXPIRED")
                self._come_to_rest()

    # Requests

    def _enter(self, working):
        cause = "PHASE" if working.book.phase is Phase.CLOSED else self._problem(working)
        if cause := cause or self._would_take(working):
            self.report(working, "REJECTED", cause)
            return
        working.book.orders.append(working)
        self.report(working, "NEW")
        self._start(working, working.terms.stop is not None)

    def _start(self, working, as_stop):
        working.waits_as = "stop" if as_stop else ""
        if as_stop:
            self.stamp(working)
        else:
            self.work(working)

    def _problem(self, working):
        book, order = working.book, working.order
        duration, is_market = order.time_in_force, order.price is None
        wrong_auction = {TimeInForce.ON_OPEN: "CLOSING", TimeInForce.ON_CLOSE: "OPENING"}
        not_in_call = order.post_only or (is_market and duration not in FOR_AUCTION)
        for cause, applies in (
            (
                "PHASE",
                not book.is_open and (not_in_call or wrong_auction.get(duration) == book.auction),
            ),
            ("QUANTITY", working.left <= 0),
            (self._price_problem(book, order.price), True),
            ("PHASE", book.is_open and duration in FOR_AUCTION),
            ("CLOSING_ONLY", self._buys_to_open(working)),
            (
                "NO_LIQUIDITY",
                is_market and book.is_open and self.best_price(book, -working.sign) is None,
            ),
        ):
            if cause and applies:
                return cause
        return ""

    def _price_problem(self, book, price):
        if price is None:
            return ""
        low, high = book.limits()
        return (
            "PRICE" if not book.is_on_tick(price) else "" if low <= price <= high else "PRICE_LIMIT"
        )

    def _would_take(self, working):
        best = self.best_price(working.book, -working.sign) if working.order.post_only else None
        return "POST_ONLY" if best is not None and working.accepts(best) else ""

    def _buys_to_open(self, working):
        marks, book = working.order.attribution, working.book
        is_exempt = working.terms.quote_id or (marks and marks.closes_position)
        bought = [leg for leg, ratio in book.legs or [(book, 1)] if ratio * working.sign > 0]
        return not is_exempt and any(leg.is_closing_only for leg in bought)

    def _change(self, book, request):
        found = [each for each in book.orders if each.order.order_id == request.order_id]
        if not found:
            cause = "TOO_LATE"
        elif isinstance(request, commands.Cancel):
            cause = self._cancel(found[0], request.cause)
        else:
            cause = "PHASE" if book.phase in LOCKED else self._replace(found[0], request)
        if cause:
            self.lines.append(("refused", request.order_id, cause))

    def _cancel(self, working, cause):
        if cause is Cause.DISCONNECT and working.order.time_in_force in LASTING:
            return "DISCONNECT"
        if working.book.phase not in LOCKED:
            return self.end(working, cause.name)
        if cause is Cause.DISCONNECT:
            working.deferred = "DISCONNECT"
            return "DEFERRED"
        return "PHASE"

    def _replace(self, working, request):
        old, left = working.order, request.quantity - working.filled
        new = replace(old, quantity=request.quantity, price=request.price)
        if cause := self._problem(Working(working.book, new, left)):
            return cause
        working.order, working.left = new, left
        self.report(working, "REPLACED")
        if new.price == old.price and new.quantity <= old.quantity:
            working.shown = min(working.shown, left)
            return ""
        working.shown = 0
        if self._would_take(working):
            return self.end(working, "POST_ONLY")
        return self._start(working, working.waits_as == "stop")

    def _quote(self, message):
        if message.rearm and message.member in self.protected:
            self.protected.remove(message.member)
            self.quote_fills[message.member] = []
        causes = [self._quote_problem(message, entry) for entry in message.entries]
        self.lines.append(("ack", causes.count(""), [each for each in causes if each]))
        entering, terms = [], commands.Instructions(quote_id=message.quote_id)
        for index, entry in enumerate(message.entries):
            sides = (
                (Side.BUY, entry.bid_size, entry.bid),
                (Side.SELL, entry.offer_size, entry.offer),
            )
            for number, (side, size, price) in enumerate([] if causes[index] else sides):
                who = (message.first_id + 2 * index + number, message.session, b"", message.member)
                order = commands.Order(entry.listing, *who, side, size, price, instructions=terms)
                new = Working(self.books[entry.listing], order, size)
                if not self._requote(new) and size:
                    entering.append(new)
        for new in entering:
            if message.member not in self.protected:
                new.book.orders.append(new)
                self.report(new, "NEW")
                self.work(new)

    def _quotes_of(self, book, session):
        return [
            each for each in book.orders if each.terms.quote_id and each.order.session == session
        ]

    def _quote_problem(self, message, entry):
        book = self.books[entry.listing]
        prices = [
            p for p, size in ((entry.bid, entry.bid_size), (entry.offer, entry.offer_size)) if size
        ]
        is_locked = book.phase in LOCKED and self._quotes_of(book, message.session)
        if is_locked or (prices and book.phase is Phase.CLOSED):
            return "PHASE"
        if prices and message.member in self.protected:
            return "QUOTE_PROTECTION"
        return next(filter(None, (self._price_problem(book, price) for price in prices)), "")

    def _requote(self, new):
        """Returns whether the old quote stays, in its place."""
        for old in self._quotes_of(new.book, new.order.session):
            if old.sign == new.sign:
                if old.order.price == new.order.price and 0 < new.left <= old.left:
                    old.left = old.shown = new.left
                    old.order = replace(old.order, quantity=old.filled + new.left)
                    self.report(old, "REPLACED", "REQUOTE")
                    return True
                self.end(old, "REQUOTE")
        return False

    # The operator and the day

    def _set_phase(self, book, phase):
        if phase is Phase.OPEN:
            if not book.is_open:
                self._open(book)
            return
        if phase is Phase.CLOSED:
            self._close(book)
            book.auction = "OPENING"
        elif phase is Phase.PRE_CLOSE:
            book.auction = "CLOSING"
        elif book.is_open or (book.auction == "CLOSING" and phase is not Phase.NO_CANCEL):
            book.auction = "INTRADAY_AUCTION"
        self._become(book, phase)

    def _open(self, book):
        if not all(leg.is_open for leg, _ in book.legs):
            self._become(book, Phase.DELAYED)
            return
        self.uncross(book, book.auction)
        book.settlement = book.settlement if book.is_settled_by_hand else None
        if book.legs:
            self._settle_at_legs(book)
        self._become(book, Phase.OPEN)

    def _close(self, book):
        has_auction = book.phase in (Phase.PRE_CLOSE, Phase.NO_CANCEL) and book.auction == "CLOSING"
        if has_auction and all(self._is_trading(leg) for leg, _ in book.legs):
            self.uncross(book, "CLOSING")
        if has_auction or book.is_open:
            book.traded_until = self.time
        if book.phase is Phase.NO_CANCEL:
            self._end_overdue(book)
        is_settled = book.phase is Phase.CLOSED and book.settlement is not None
        if book.legs:
            self._settle_at_legs(book)
        elif not (book.is_settled_by_hand or is_settled):
            book.settlement = book.reference
        self._expire(book, lambda order: order.time_in_force in FOR_AUCTION)
        self._expire(book, lambda order: order.time_in_force not in LASTING)

    def _is_trading(self, leg):
        return leg.is_open or (leg.phase is Phase.CLOSED and self.time < leg.traded_until + 10**6)

    def _expire(self, book, applies):
        for each in list(book.orders):
            if applies(each.order):
                self.end(each, "EXPIRY", "EXPIRED")

    def _become(self, book, phase):
        before, book.phase = book.phase, phase
        if before is Phase.NO_CANCEL and phase is not Phase.NO_CANCEL:
            self._end_overdue(book)
        self._follow(book)

    def _end_overdue(self, book):
        for each in list(book.orders):
            if each.deferred:
                self.end(each, each.deferred)
        self._expire(book, lambda o: o.instructions and 0 < o.instructions.expires <= self.time)

    def _follow(self, leg):
        for strategy in self.strategies_on(leg):
            self._apply_limits(strategy)
            self._settle_at_legs(strategy)
            if strategy.is_open and not leg.is_open:
                strategy.phase, strategy.auction = Phase.DELAYED, "INTRADAY_AUCTION"

    def _settle_at_legs(self, book):
        if not book.is_settled_by_hand and all(leg.settlement is not None for leg, _ in book.legs):
            book.settlement = sum(leg.settlement * ratio for leg, ratio in book.legs)

    def _apply_limits(self, book):
        low, high = book.limits()
        for each in list(book.orders):
            price = each.order.price
            if price is not None and (price > high if each.sign > 0 else price < low):
                self.end(each, "PRICE_LIMIT")

    def _restrict(self, book, closing_only):
        book.is_closing_only = closing_only
        for affected in [book, *self.strategies_on(book)]:
            for each in list(affected.orders):
                if self._buys_to_open(each):
                    self.end(each, "CLOSING_ONLY")

    def _start_day(self, book):
        self._expire(book, lambda order: order.time_in_force in FOR_AUCTION)
        if book.legs and not book.is_settled_by_hand:
            book.close = sum(leg.close * ratio for leg, ratio in book.legs)
        else:
            book.close = book.reference if book.settlement is None else book.settlement
        book.last = book.moved = book.settlement = None
        book.is_settled_by_hand, book.traded_until = False, -(10**15)
        self._apply_limits(book)
        self._follow(book)
