"""The naive market: its matching engines, their delay lines and the protected quote."""

from collections import defaultdict
from functools import partial

from msgspec.structs import replace

from exchange.market.book.delay_line import DelayLine
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    GatewayReject,
    Halt,
    ListingRules,
    Order,
    Request,
    RoutedOrder,
    SetHalt,
    StartOfDay,
    Suspend,
)
from exchange.market.enums import Cause, ExecType, HaltReason, OrderLocation, Phase
from exchange.market.events import Execution, QueuePosition, RequestRejected
from support.naive.book import NaiveEngine
from support.naive.dark import NaiveAtx, NaiveDark
from support.naive.tape import NaiveTape


def unexplained(events):
    """The naive matcher gives causes, but no sentences, and counts no queues."""
    kept = [event for event in events if not isinstance(event, QueuePosition)]
    return [replace(e, text="") if isinstance(e, Execution | RequestRejected) else e for e in kept]


class NaiveMarket:
    def __init__(self):
        self.engines, self.lines, self.delays = {}, {}, {}
        self.away, self.suspensions, self.events = {}, set(), []
        self.tapes = defaultdict(NaiveTape)

    def apply(self, time, command):
        while (due := self._next_due()) and due[0] <= time:
            at, key, expiring = due
            if expiring < 0:
                self._alarm(at, self.engines[key])
                continue
            self._do(at, key, self.engines[key].find(expiring) or self.lines[key].pop(0)[1])
        if isinstance(command, Suspend):
            update = self.suspensions.discard if command.lifted else self.suspensions.add
            update((command.member, command.session, command.trader))
        elif isinstance(command, AwayQuote):
            self.away[command.symbol] = command
            self._react(time, command.symbol)
        elif isinstance(command, SetHalt):
            self._halt(time, command.listing, command.halt, command.lifted)
        elif isinstance(command, GatewayReject) and not command.listing:
            self.events.append(RequestRejected(time, "", command, command.cause, ""))
        elif isinstance(command, Request):
            waiting_at = [key for key in self.engines if self._holds(key, command.order_id)]
            feeders = [key for key in waiting_at if self._host(key) == command.listing]
            self._submit(time, [*feeders, command.listing][0], command)
        elif command is not None:
            if isinstance(command, ListingRules) and command.listing not in self.engines:
                self._list(command)
            if isinstance(command, StartOfDay):
                engine = self.engines[command.listing]
                primary = self.engines.get(engine.order_book.rules.primary)
                engine.primary = primary and primary.order_book
                self.away.pop(_symbol(command.listing), None)
            self._do(time, command.listing, command)
        events, self.events[:] = list(self.events), []
        return events

    def _list(self, rules):
        key = rules.listing
        quotes = partial(self._protected, key), partial(self._top, key)
        shared = self.suspensions, self._find, self.tapes[_symbol(key)]
        engine = self.engines[key] = NaiveEngine(rules, *quotes, *shared)
        if rules.dark:
            engine.dark_matcher = NaiveDark(engine)
        elif rules.atx:
            route = partial(self._route, engine)
            engine.dark_matcher = NaiveAtx(engine, lambda: self.engines[rules.atx.host], route)
        self.engines[key].order_book.events = self.events
        self.lines[key], self.delays[key] = [], DelayLine()

    def _next_due(self):
        releases = [(line[0][0], key, 0) for key, line in self.lines.items() if line]
        expiries = [
            (working.instructions.expires, key, working.order.order_id)
            for key, engine in self.engines.items()
            for working in engine.order_book.orders
            if working.instructions.expires
        ]
        signals = [(key, engine.signal) for key, engine in self.engines.items() if engine.signal]
        alarms = [(at, key, -1) for key, signal in signals for at in signal.on.values() if at]
        for key, engine in self.engines.items():
            times = [engine.day.next_imbalance(), *(halt.until for halt in engine.day.halts)]
            alarms += [(at, key, -1) for at in times if at]
        return min(releases + expiries + alarms, default=None)

    def _alarm(self, time, engine):
        key, engine.order_book.time = engine.order_book.rules.listing, time
        if any(halt.until == time for halt in engine.day.halts):
            self._halt(time, key, Halt(HaltReason.CIRCUIT_BREAKER), lifted=True)
        if engine.signal and time in engine.signal.on.values():
            engine.react()
            self._halt_if_tripped(time, key)
        if engine.day.next_imbalance() == time:
            engine.day.work_out_imbalance()
            engine.day.announce()

    def _halt(self, time, key, halt, lifted=False):
        engines = [e for name, e in sorted(self.engines.items()) if _symbol(name) == _symbol(key)]
        engines.sort(key=lambda each: not each.order_book.rules.protected)
        for engine in engines:
            engine.order_book.time = time
            engine.day.lift(halt.reason) if lifted else engine.day.halt(halt)
        for engine in engines:
            engine.follow_up()
        self._react(time, _symbol(key))

    def _halt_if_tripped(self, time, key):
        order_book = self.engines[key].order_book
        if order_book.tape.tripped:
            order_book.tape.tripped, until = False, time + order_book.rules.breaker.halt
            self._halt(time, key, Halt(HaltReason.CIRCUIT_BREAKER, False, until))

    def _find(self, order_id):
        return next(filter(None, (engine.find(order_id) for engine in self.engines.values())), None)

    def _host(self, key):
        atx = self.engines[key].order_book.rules.atx
        return atx and atx.host

    def _holds(self, key, order_id):
        return any(order_id in _order_ids(waiting) for _, waiting in self.lines[key])

    def _route(self, engine, working):
        key, order_book = engine.order_book.rules.atx.host, engine.order_book
        working.order = replace(working.order, listing=key)
        order_book.report(working, ExecType.ROUTED)
        order_book.orders.remove(working)
        self.engines[key].order_book.orders.append(working)
        self.engines[key].order_book.park(working, OrderLocation.ROUTED)
        self._submit(order_book.time, key, RoutedOrder(key, working.order.order_id))

    def _submit(self, time, key, request):
        line = self.lines[key]
        rules = self.engines[key].order_book.rules
        working = self.engines[key].find(request.order_id)
        behind_own = self._holds(key, request.order_id)
        if isinstance(request, GatewayReject):
            waits = behind_own
        elif isinstance(request, Cancel) and request.cause is Cause.OPERATOR:
            waits = False
        else:
            was_post_only = isinstance(request, Order) or (working and working.order.post_only)
            post_only = was_post_only and (isinstance(request, Cancel) or request.post_only)
            waits = behind_own or (rules.max_delay and not post_only)
        if waits:
            delay = 0 if isinstance(request, GatewayReject) else self.delays[key].draw(rules)
            line.append((max([time + delay, *(due for due, _ in line)]), request))
        else:
            self._do(time, key, request)

    def _do(self, time, key, command):
        self.engines[key].order_book.time = time
        host = isinstance(command, Request) and self.engines.get(self._host(key))
        if host:
            host.order_book.time = time
        if host and (host.find(command.order_id) or self._holds(self._host(key), command.order_id)):
            self._submit(time, self._host(key), command)
        elif isinstance(command, Cancel) and command.cause is Cause.OPERATOR:
            self.engines[key].answer(command)
        else:
            self.engines[key].do(command)
            if host:
                host.follow_up()
            self._react(time, _symbol(key))

    def _react(self, time, symbol):
        keys = [key for key in sorted(self.engines) if _symbol(key) == symbol]
        for key in keys:
            self.engines[key].order_book.time = time
            if not self.tapes[symbol].tripped:
                self.engines[key].react()
        self._halt_if_tripped(time, keys[0])

    def _top(self, own, sign):
        """The protected price on one side and the size displayed at it, or zeros."""
        away, lot = self.away.get(_symbol(own), AwayQuote("")), self.engines[own].order_book.lot
        price, size = (away.bid, away.bid_size) if sign > 0 else (away.offer, away.offer_size)
        levels = [(price, size or lot)] if price and (size is None or size >= lot) else []
        for key, engine in self.engines.items():
            counts = engine.order_book.rules.protected and engine.phase is Phase.OPEN
            if counts and _symbol(key) == _symbol(own):
                levels += [
                    (each.order.price, each.display_qty)
                    for each in engine.order_book.displayed(sign)
                ]
        best = max((price for price, _ in levels), key=lambda each: sign * each, default=0)
        return best, sum(size for price, size in levels if price == best)

    def _protected(self, own, sign):
        """The best bid (`sign` 1) or offer, leaving one listing out."""
        away = self.away.get(_symbol(own), AwayQuote(""))
        price, size = (away.bid, away.bid_size) if sign > 0 else (away.offer, away.offer_size)
        prices = [price] if size is None or size >= self.engines[own].order_book.lot else []
        for key, engine in self.engines.items():
            counts = engine.order_book.rules.protected and engine.phase is Phase.OPEN
            if key != own and _symbol(key) == _symbol(own) and counts:
                prices.append(engine.order_book.best(sign))
        return max(filter(None, prices), key=lambda each: sign * each, default=None)


def _symbol(key):
    return key.partition("/")[2]


def _order_ids(request):
    contra = isinstance(request, Order) and request.instructions and request.instructions.contra
    return [request.order_id, contra.order_id] if contra else [request.order_id]
