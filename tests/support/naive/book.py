"""Requests, phases and the operator's commands on one book."""

from msgspec.structs import replace

from exchange.market import commands
from exchange.market.commands import (
    Cancel,
    DarkInstructions,
    GatewayReject,
    Instructions,
    Order,
    RoutedOrder,
)
from exchange.market.enums import (
    Cause,
    ExecType,
    OrderLocation,
    OrderProtection,
    Phase,
    Status,
    TimeInForce,
    TradeKind,
)
from exchange.market.events import RequestRejected, Trade, TradingStatus
from support.naive import auction
from support.naive.matching import Matching
from support.naive.orders import Live, Pile, back_to_tick, by_band, on_tick
from support.naive.signal import NaiveSignal

IMMEDIATE, LONG = (TimeInForce.IOC, TimeInForce.FOK), (TimeInForce.GTC, TimeInForce.GTD)
AVERAGED = (TradeKind.BASIS_CROSS, TradeKind.VWAP_CROSS)


class NaiveBook:
    def __init__(self, rules, protected, top, suspensions, find_anywhere):
        self.close = rules.previous_close
        self.pile = Pile(rules, by_band(rules.lots, self.close))
        self.matching = Matching(self.pile, protected, self.reference)
        self.phase = self.scheduled = Phase.OPEN
        self.suspensions, self.top, self.find_anywhere = suspensions, top, find_anywhere
        self.signal = NaiveSignal(self.pile) if rules.signal else None
        self.seen = 0  # the trades that its stops have been held against
        self.unseen = None  # a dark book's or ATX's own rules

    @property
    def in_call(self):
        return self.phase not in (Phase.OPEN, Phase.FROZEN)

    def reference(self):
        return self.pile.last() or self.close

    def find(self, order_id):
        return next((live for live in self.pile.orders if live.order.order_id == order_id), None)

    def react(self):
        if self.signal:
            self.signal.observe({sign: self.top(sign) for sign in (1, -1)})
        if self.unseen:
            self.unseen.react()
        elif self.phase is Phase.OPEN:
            for sign in (1, -1):
                for live in self.pile.displayed(sign) + self.pile.odd_lots(sign):
                    if self._step_aside(live):
                        self.pile.rest(live)
            self.matching.serve_odd_lots()

    def _step_aside(self, live):
        price = live.terms.smart and self.signal.on[live.sign] and self.signal.price(live.sign)
        if price and live.accepts(price):
            live.display_qty = live.odd_priority = 0
            behind = back_to_tick(self.pile.rules, price - live.sign, live.sign)
            self.pile.restate(live, Cause.SIGNAL, price=behind)
            return True
        return False

    def do(self, command):
        """A request, a control command, or an order that expires."""
        if isinstance(command, Live):
            self.pile.end(command, Cause.EXPIRY, ExecType.EXPIRED)
        elif isinstance(command, commands.Request):
            self.answer(command)
        elif isinstance(command, RoutedOrder):
            self._admit(self.find(command.order_id))
        elif not isinstance(command, commands.EndOperatorCancels):
            getattr(self, f"_{type(command).__name__.lower()}")(command)
        self.follow_up()

    def follow_up(self):
        seen = self.seen
        if self.phase is Phase.DELAYED:
            self._open(forced=False)
        if self.phase is Phase.FROZEN and not self.at(OrderLocation.FROZEN):
            self._become(Phase.OPEN)
        if self.phase is Phase.OPEN:
            self._run_stops(seen)
            if self.at(OrderLocation.FROZEN):
                self._become(Phase.FROZEN)
        self.seen = self.pile.trades

    def _admit(self, live):
        if live:
            live.location = OrderLocation.LIVE
            cause = self._barred(live) or self._fault(live)
            self.pile.end(live, cause) if cause else self._work(live, False)

    def at(self, location):
        return sorted(
            (e for e in self.pile.orders if e.location is location), key=lambda each: each.priority
        )

    def _run_stops(self, seen):
        pile = self.pile
        while not self.at(OrderLocation.FROZEN):
            prices = [price for number, price in pile.sales.items() if number > seen]
            prices = prices or ([pile.last()] if pile.last() else [])
            for stop in self.at(OrderLocation.UNTRIGGERED):
                if any(stop.sign * price >= stop.sign * stop.terms.stop for price in prices):
                    pile.park(stop, OrderLocation.TRIGGERED)
                    pile.report(stop, ExecType.TRIGGERED, cause=Cause.STOP)
            if not self.at(OrderLocation.TRIGGERED):
                return
            stop, seen = self.at(OrderLocation.TRIGGERED)[0], pile.trades
            stop.location = OrderLocation.LIVE
            self.matching.match(stop)

    # Requests

    def answer(self, request):
        if isinstance(request, Order):
            self._enter(Live(request))
        elif isinstance(request, GatewayReject):
            self._decline(request, request.cause, self.find(request.own_id))
        elif (live := self.find(request.order_id)) is None:
            self._decline(request, Cause.TOO_LATE, None)
        elif request.orig_cl_ord_id not in (b"", live.order.cl_ord_id):
            self._decline(request, Cause.UNKNOWN_ORDER, live)
        elif not isinstance(request, Cancel):
            self._replace(live, request)
        elif request.cause is not Cause.OPERATOR and self.phase in (
            Phase.CLOSED,
            Phase.NO_CANCEL,
            Phase.FROZEN,
        ):
            self._decline(request, Cause.PHASE, live)
        elif request.cause is Cause.DISCONNECT and live.order.time_in_force in LONG:
            self._decline(request, Cause.DISCONNECT, live)
        else:
            self.pile.end(live, request.cause, request=request)

    def _enter(self, live):
        pile = self.pile
        if live.terms.arranged_kind:
            self._cross(live)
        elif cause := self._barred(live) or self._fault(live) or self._would_take(live):
            pile.end(live, cause, ExecType.REJECTED)
        else:
            pile.orders.append(live)
            pile.report(live, ExecType.NEW)
            self._work(live, live.terms.stop is not None)

    def _work(self, live, dormant, before=None):
        pile = self.pile
        if dormant:
            pile.park(live, OrderLocation.UNTRIGGERED)
        elif self.unseen:
            self.unseen.work(live)
        elif self.in_call:
            before = before or auction.opening(pile, self.reference()) or [None]
            pile.rest(live)
            moved = before[0] != (auction.opening(pile, self.reference()) or [None])[0]
            non_client = live.order.attribution and live.order.attribution.account_type not in (
                b"",
                b"CL",
            )
            live.unproven_at = (
                pile.time if pile.rules.non_client_window and non_client and not moved else None
            )
        else:
            self._step_aside(live)
            if live.order.post_only:
                self.matching.settle(live, live.order.price, None)
            else:
                self.matching.match(live)

    def _replace(self, live, request):
        pile, old = self.pile, live.order
        trial = Live(_amended(old, request), live.filled)
        cause = Cause.PHASE if self.phase is Phase.NO_CANCEL else self._barred(trial)
        if not cause and trial.order.post_only and not old.post_only:
            cause = Cause.POST_ONLY
        if not cause and request.stop is not None and live.terms.stop is None:
            cause = Cause.STOP
        if cause := cause or self._fault(trial):
            self._decline(request, cause, live)
            return
        old_slice, new_slice = (
            min(pile.board(e), e.terms.display or e.leaves_qty) for e in (live, trial)
        )
        old_slice = old_slice if trial.terms.display else live.display_qty
        waiting = live.location is not OrderLocation.LIVE
        keeps = (
            trial.leaves_qty <= live.leaves_qty and request.stop is not None
            if waiting
            else new_slice <= old_slice
        )
        if live.location is OrderLocation.DARK:
            keeps = trial.leaves_qty <= live.leaves_qty and trial.terms.dark == live.terms.dark
        keeps, grew_odd = keeps and request.price == old.price, pile.odd(trial) > pile.odd(live)
        dormant = live.location is OrderLocation.UNTRIGGERED and request.stop is not None
        before = (self.in_call and auction.opening(pile, self.reference())) or [None]
        live.order, live.display_qty = trial.order, min(live.display_qty, new_slice)
        pile.tidy(live)
        pile.report(live, ExecType.REPLACED, request=request, orig_cl_ord_id=old.cl_ord_id)
        if not keeps:
            live.display_qty, live.odd_priority, live.location = 0, 0, OrderLocation.LIVE
            if self._would_take(live):
                pile.end(live, Cause.POST_ONLY)
            else:
                self._work(live, dormant, before)
        elif grew_odd and not waiting:
            live.odd_priority = 0
            if not self.in_call:
                self.matching.match_odd(live, self.matching.guard(live))
            pile.rest(live)

    def _barred(self, live):
        order = live.order
        takes_orders = (
            self.phase not in (Phase.CLOSED, Phase.FROZEN) and self.pile.rules.opening_auction
        )
        if self.phase is not Phase.OPEN and not takes_orders:
            return Cause.PHASE
        trader = order.attribution.trader if order.attribution else b""
        for member, session, who in self.suspensions:
            if member == order.member and session in ("", order.session) and who in (b"", trader):
                return Cause.SUSPENDED
        continuous_only = (
            order.post_only or order.time_in_force in IMMEDIATE or live.terms.arranged_kind
        )
        return Cause.PHASE if self.in_call and continuous_only else None

    def _fault(self, live):
        if self.unseen:
            return self.fault_in_terms(live) or self.unseen.fault(live)
        pile = self.pile
        alone = not self.in_call and pile.board(live) and not pile.displayed(-live.sign)
        stranded = Cause.NO_LIQUIDITY if live.order.price is None and alone else None
        return self.fault_in_terms(live) or stranded

    def fault_in_terms(self, live):
        pile, order, terms = self.pile, live.order, live.terms
        market, stop = order.price is None, terms.stop is not None
        faults = [
            (live.leaves_qty <= 0, Cause.QUANTITY),
            (not market and not on_tick(pile.rules, order.price), Cause.PRICE),
            (stop and terms.stop != order.price, Cause.STOP),
            (market and (terms.display or terms.bypass), Cause.UNSUPPORTED),
            (terms.bypass and stop, Cause.UNSUPPORTED),
            ((terms.bypass and pile.odd(live)) or terms.display % pile.lot, Cause.QUANTITY),
            (0 < terms.expires <= pile.time, Cause.EXPIRY),
            (
                order.post_only and (market or stop or order.time_in_force in IMMEDIATE),
                Cause.POST_ONLY,
            ),
            (order.post_only and pile.odd(live), Cause.QUANTITY),
            (
                order.post_only
                and min(live.leaves_qty, terms.display or live.leaves_qty)
                < pile.rules.post_only_minimum,
                Cause.POST_ONLY,
            ),
        ]
        return next((cause for broken, cause in faults if broken), None)

    def _would_take(self, live):
        best, guard = self.pile.best(-live.sign), self.matching.guard(live)
        if not live.order.post_only or best is None or not live.accepts(best):
            return None
        repriced = guard is not None and live.terms.protection is OrderProtection.REPRICE
        saved = repriced and live.sign * self.matching.inside(live) < live.sign * best
        return None if saved else Cause.POST_ONLY

    def _cross(self, live):
        pile, order, kind = self.pile, live.order, live.terms.arranged_kind
        sides = [live, Live(live.terms.contra)] if live.terms.contra else [live]
        outside = not (pile.best(1) or 0) <= order.price <= (pile.best(-1) or order.price)
        faults = [
            (kind is TradeKind.BYPASS_CROSS and pile.odd(live), Cause.QUANTITY),
            (
                order.price <= 0 or not (kind in AVERAGED or on_tick(pile.rules, order.price)),
                Cause.PRICE,
            ),
            (outside and kind not in (*AVERAGED, TradeKind.BYPASS_CROSS), Cause.CROSS),
        ]
        cause = self._barred(live) or next((cause for broken, cause in faults if broken), None)
        for side in sides:
            pile.end(side, cause, ExecType.REJECTED) if cause else pile.report(side, ExecType.NEW)
        if not cause:
            sets_last = kind in (TradeKind.CROSS, TradeKind.INTERNAL_CROSS) and pile.board(live)
            pile.trade(sides[0], sides[-1], order.price, order.quantity, kind, sets_last)

    def _decline(self, request, cause, live):
        pile, status = self.pile, live.status if live else None
        pile.events.append(
            RequestRejected(pile.time, pile.rules.listing, request, cause, "", status)
        )

    # The day, and the operator

    def _become(self, phase):
        pile, self.phase = self.pile, phase
        standing = (phase, self.scheduled, self.close, pile.lot)
        pile.events.append(TradingStatus(pile.time, pile.rules.listing, *standing))

    def _open(self, forced):
        pile, delayed = self.pile, self.phase is Phase.DELAYED
        if not auction.try_to_open(pile, self.reference(), delayed, forced):
            if not delayed:
                self._become(Phase.DELAYED)
            return
        self._become(Phase.OPEN)
        self.matching.serve_odd_lots()
        for live in pile.odd_lots(1) + pile.odd_lots(-1):
            if live.order.price is None:
                pile.end(live, Cause.ODD_LOT)
        while (
            (bids := pile.odd_lots(1))
            and (offers := pile.odd_lots(-1))
            and bids[0].accepts(offers[0].order.price)
        ):
            self.matching.trade_odd(
                *sorted([bids[0], offers[0]], key=lambda each: -each.odd_priority)
            )

    def _expire(self, is_over):
        for live in sorted(filter(is_over, self.pile.orders), key=lambda each: each.order.order_id):
            self.pile.end(live, Cause.EXPIRY, ExecType.EXPIRED)

    def _setphase(self, command):
        self.scheduled = command.phase if command.scheduled else self.scheduled
        stays_halted = (
            command.scheduled and self.phase is Phase.HALTED and command.phase is not Phase.CLOSED
        )
        if stays_halted or (command.phase is Phase.OPEN and not self.in_call):
            self._become(self.phase)
        elif command.phase is Phase.OPEN:
            self._open(forced=self.phase is Phase.DELAYED and not command.scheduled)
        else:
            for live in self.at(OrderLocation.FROZEN):
                self.pile.end(live, Cause.FREEZE)
            if command.phase is Phase.CLOSED:
                self._expire(
                    lambda e: (
                        e.order.time_in_force not in LONG or 0 < e.terms.last_day <= command.day
                    )
                )
            self._become(command.phase)

    def _resolvefreeze(self, command):
        for live in self.at(OrderLocation.FROZEN):
            live.location = OrderLocation.LIVE
            self.matching.match(live, False) if command.allow else self.pile.end(live, Cause.FREEZE)

    def _startofday(self, command):
        self._expire(lambda live: 0 < live.terms.last_day < command.day)
        self.close = self.reference()
        self.pile.sales.clear()
        self._become(self.phase)
        if self.signal:
            self.signal.begin_day()

    def _listingrules(self, rules):
        self.pile.rules = rules
        self._become(self.phase)

    def _correcttrade(self, command):
        pile, difference = self.pile, command.quantity - command.old_quantity
        parties = [
            (party.order.session and self.find_anywhere(party.order.order_id))
            or Live(party.order, party.filled, int(party.value), party.executions, over=True)
            for party in command.sides
        ]
        buyer, seller = parties[:: parties[0].sign][0], parties[:: parties[0].sign][-1]
        terms = (command.trade, command.price, command.quantity, buyer.broker, seller.broker)
        pile.events.append(
            Trade(pile.time, command.listing, *terms, None, command.kind, command.ground)
        )
        for party, live in zip(command.sides, parties, strict=True):
            live.filled += difference
            live.value += (
                command.price * command.quantity - command.old_price * command.old_quantity
            )
            quantity = (
                max(live.order.quantity, live.filled)
                if live.over
                else live.order.quantity + difference
            )
            live.order = replace(live.order, quantity=quantity)
            live.reports = live.reports if live.order.session else parties[0].reports - 1
            short = Status.CANCELLED if party.status is Status.FILLED else party.status
            status = None if not live.over else Status.FILLED if live.filled == quantity else short
            exec_type = ExecType.TRADE_CORRECTED if command.quantity else ExecType.TRADE_CANCELLED
            fill = {
                "last_quantity": command.quantity or command.old_quantity,
                "last_price": command.price,
            }
            pile.report(
                live,
                exec_type,
                status,
                trade=command.trade,
                cause=Cause.OPERATOR,
                corrects=party.fill,
                **fill,
            )
        if command.trade in pile.sales:
            pile.sales[command.trade] = command.price
            if not command.quantity:
                del pile.sales[command.trade]


def _amended(order, request):
    def given(*names):
        return {name: value for name in names if (value := getattr(request, name)) is not None}

    terms = replace(
        order.instructions or Instructions(), stop=request.stop, **given("display", "protection")
    )
    if request.dark is not None:
        terms = replace(terms, dark=None if request.dark == DarkInstructions() else request.dark)
    if (
        request.time_in_force
        and not request.time_in_force is order.time_in_force is TimeInForce.GTC
    ):
        terms = replace(terms, last_day=request.last_day, expires=request.expires)
    order = replace(
        order,
        **given(
            "cl_ord_id",
            "quantity",
            "post_only",
            "key",
            "self_trade",
            "attribution",
            "time_in_force",
        ),
    )
    return replace(
        order, price=request.price, instructions=None if terms == Instructions() else terms
    )
