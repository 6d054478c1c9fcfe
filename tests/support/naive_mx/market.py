"""Carries out each command: members' requests, phases, limits and the change of day."""

from msgspec.structs import replace

from exchange.market import commands
from exchange.market.enums import Cause, Phase, Side, TimeInForce, TradeKind, TradingSession
from support.naive_mx.arranged import Arranged
from support.naive_mx.book import FOR_AUCTION, Book, Working

LOCKED = (Phase.CLOSED, Phase.NO_CANCEL)
LASTING = (TimeInForce.GTC, TimeInForce.GTD)


def _ends_with_session(working):
    is_waiting = working.waits_as in ("committed", "second side")
    return is_waiting or working.terms.session_only or working.order.time_in_force in FOR_AUCTION


class NaiveMarket(Arranged):
    def apply(self, time, command):
        self.lines, self.notes = [], []
        self._run_timers(time)
        self.time, book = time, self.books.get(command.listing)
        match command:
            case commands.ListingRules(contract=contract):
                legs = [(self.books[leg.listing], leg.ratio) for leg in contract.legs]
                self.books[command.listing] = Book(command, legs)
            case commands.Order():
                self._enter(self.sides_of(book, command))
            case commands.Cancel() | commands.Replace():
                self._change(book, command)
            case commands.MassQuote():
                self._quote(command)
            case commands.SetPhase(scheduled=True):
                self._follow_schedule(book, command)
            case commands.SetPhase():
                self._set_phase(book, command.phase, command.day)
            case commands.SetLimits():
                book.moved = (command.low, command.high)
                self._apply_limits(book)
            case commands.SetSettlement():
                book.settlement, book.is_settled_by_hand = command.price, True
                self._follow(book)
            case commands.SetSeries():
                self._restrict(book, command.closing_only)
            case commands.StartOfDay():
                self._start_day(book, command.day)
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

    def _run_timers(self, time):
        def deadline(each):
            is_second = each.waits_as == "second side"
            return each.entered + each.book.rules.exposure if is_second else each.terms.expires

        orders = [each for book in self.books.values() for each in book.orders]
        due = [each for each in orders if 0 < deadline(each) <= time]
        for each in sorted(due, key=lambda e: (deadline(e), e.book.name, e.order.order_id)):
            self.time = deadline(each)
            if each.left and each.waits_as == "second side":
                self.notes.append("second side")
                self._start(each, as_stop=False)
            elif each.left and each.book.phase is not Phase.NO_CANCEL:
                self.end(each, "EXPIRY", "EXPIRED")
            elif each.left:
                self.notes.append("deferred expiry")
            self._come_to_rest()

    # Requests

    def _enter(self, sides):
        first = sides[0]
        causes = ["PHASE" * (first.book.phase is Phase.CLOSED), *map(self._problem, sides)]
        cause = next(filter(None, [*causes, "QUANTITY" * self.is_too_small(first)]), "")
        if cause := cause or self._would_take(first) or self.arrangement_problem(first):
            for each in sides:
                self.report(each, "REJECTED", cause)
            return
        for each in sides:
            each.entered = self.time
            each.book.orders.append(each)
            self.report(each, "NEW")
        if first.terms.arranged_kind is TradeKind.CROSS:
            self.cross(*sides)
        elif first.terms.arranged_kind is TradeKind.COMMITTED:
            self.commit(first)
        else:
            self._start(first, first.terms.stop is not None)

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
        not_in_call = not_in_call or working.terms.arranged_kind is not None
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
        is_exempt = is_exempt or working.order.member in (book.rules.market_makers or ())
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
        if working.terms.arranged_kind:
            return "UNSUPPORTED" if working.book.is_open else "PHASE"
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
        protection = self.protection[message.member]
        protection.set_limits(message.limits or commands.QuoteLimits())
        if message.rearm and protection.has_fired:
            protection.has_fired, protection.fills = False, []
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
            if not protection.has_fired:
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
        if prices and self.protection[message.member].has_fired:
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

    def _follow_schedule(self, book, step):
        """The flow's schedule has the three sessions, and no auctions but their openings."""
        is_halted = book.phase is Phase.HALTED and step.trading_session is not TradingSession.NONE
        session, before = step.trading_session, book.session
        if step.phase is not Phase.OPEN:
            book.auction = "OPENING"
        if step.phase is Phase.CLOSED:
            self._close(book)
        if session is not before:
            self._expire(book, _ends_with_session)
            book.session = session
            self._apply_limits(book)
            self.notes.append(session.name)
        if session is TradingSession.NONE:
            self._end_day(book, step.day)
        if is_halted:
            self._follow(book)
        elif step.phase is Phase.OPEN:
            self._set_phase(book, step.phase, step.day)
        else:
            self._become(book, step.phase)

    def _set_phase(self, book, phase, day):
        if phase is Phase.OPEN:
            if not book.is_open:
                self._open(book)
            return
        if phase is Phase.CLOSED:
            self._close(book)
            self._end_day(book, day)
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
        if book.session is TradingSession.REGULAR and not book.is_settled_by_hand:
            book.settlement = None
        if book.legs:
            self._settle_at_legs(book)
        self._become(book, Phase.OPEN)

    def _close(self, book):
        price = None
        has_auction = book.phase in (Phase.PRE_CLOSE, Phase.NO_CANCEL) and book.auction == "CLOSING"
        if has_auction and all(self._is_trading(leg) for leg, _ in book.legs):
            price = self.uncross(book, "CLOSING")
        if has_auction or book.is_open:
            book.traded_until = self.time
        if book.phase is Phase.NO_CANCEL:
            self._end_overdue(book)
        is_settled = book.phase is Phase.CLOSED and book.settlement is not None
        is_settled = is_settled or book.session is not TradingSession.REGULAR
        if book.legs:
            self._settle_at_legs(book)
        elif not (book.is_settled_by_hand or is_settled):
            found = book.settlement_price(self.time) if price is None else (price, "auction")
            book.settlement = found[0]
            self.notes.append(f"settled by {found[1]}")
        self._expire(book, _ends_with_session)

    def _end_day(self, book, day):
        self._expire(
            book, lambda e: e.order.time_in_force not in LASTING or 0 < e.terms.last_day <= day
        )

    def _is_trading(self, leg):
        return leg.is_open or (leg.phase is Phase.CLOSED and self.time < leg.traded_until + 10**6)

    def _expire(self, book, applies):
        for each in list(book.orders):
            if applies(each):
                self.end(each, "EXPIRY", "EXPIRED")

    def _become(self, book, phase):
        before, book.phase = book.phase, phase
        if before in LOCKED and phase is not before:
            self._end_overdue(book)
        self._follow(book)

    def _end_overdue(self, book):
        for each in list(book.orders):
            if each.deferred:
                self.end(each, each.deferred)
        self._expire(book, lambda each: 0 < each.terms.expires <= self.time)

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

    def _start_day(self, book, day):
        self._expire(book, _ends_with_session)
        self._expire(book, lambda each: 0 < each.terms.last_day < day)
        if book.legs and not book.is_settled_by_hand:
            book.close = sum(leg.close * ratio for leg, ratio in book.legs)
        else:
            if book.settlement is None and book.phase is not Phase.CLOSED:
                book.settlement, _ = book.settlement_price(self.time)
            book.close = book.reference if book.settlement is None else book.settlement
        book.last = book.moved = book.settlement = None
        book.tape = []
        book.is_settled_by_hand, book.traded_until = False, -(10**15)
        self._apply_limits(book)
        self._follow(book)
