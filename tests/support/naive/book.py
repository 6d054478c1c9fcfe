"""The naive matching engine: requests and the operator's commands on one listing."""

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
    ClosingStage,
    ExecType,
    OrderLocation,
    OrderProtection,
    Peg,
    Phase,
    Status,
    TimeInForce,
    TradeKind,
)
from exchange.market.events import RequestRejected, Trade
from support.naive import auction, closing, crosses
from support.naive.dark import dark_of
from support.naive.day import LONG, NaiveDay
from support.naive.matching import Matching
from support.naive.orders import NaiveOrder, NaiveOrderBook, back_to_tick, by_band, on_tick
from support.naive.signal import NaiveSignal

IMMEDIATE = (TimeInForce.IOC, TimeInForce.FOK)


class NaiveEngine:
    def __init__(self, rules, protected, top, suspensions, find_anywhere, tape):
        close = rules.previous_close
        self.order_book = NaiveOrderBook(rules, by_band(rules.lots, close), close, tape)
        self.matching = Matching(self.order_book, protected, top)
        self.day = NaiveDay(self.order_book, self.matching)
        self.at = self.order_book.at
        self.primary = None  # the order book whose previous close it takes
        self.suspensions, self.top, self.find_anywhere = suspensions, top, find_anywhere
        self.signal = NaiveSignal(self.order_book) if rules.signal else None
        self.seen = 0  # the number of trades that its stops have been checked against
        self.dark_matcher = None  # a dark book's or ATX's own rules

    @property
    def phase(self):
        return self.day.phase

    def find(self, order_id):
        return next((e for e in self.order_book.orders if e.order.order_id == order_id), None)

    def react(self):
        if self.signal:
            self.signal.observe({sign: self.top(sign) for sign in (1, -1)})
        if self.dark_matcher:
            self.dark_matcher.react()
        elif self.phase is Phase.OPEN:
            for sign in (1, -1):
                for working in self.order_book.displayed(sign) + self.order_book.odd_lots(sign):
                    if self._reprice_if_smart(working):
                        self.order_book.rest(working)
            self.matching.serve_odd_lots()

    def _reprice_if_smart(self, working):
        price = (
            working.instructions.smart
            and self.signal.on[working.sign]
            and self.signal.price(working.sign)
        )
        if price and working.accepts(price):
            working.display_qty = working.odd_priority = 0
            behind = back_to_tick(self.order_book.rules, price - working.sign, working.sign)
            self.order_book.restate(working, Cause.SIGNAL, price=behind)
            return True
        return False

    def do(self, command):
        """Carries out a request or a control command, or expires an order."""
        if isinstance(command, NaiveOrder):
            self.order_book.end(command, Cause.EXPIRY, ExecType.EXPIRED)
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
            self.day.open()
        if self.phase is Phase.FROZEN and not self.at(OrderLocation.FROZEN):
            self.day.become(Phase.OPEN)
        if self.phase is Phase.OPEN:
            self._run_stops(seen)
            if self.at(OrderLocation.FROZEN):
                self.day.become(Phase.FROZEN)
        self.seen = self.order_book.trades

    def _admit(self, working):
        if working:
            working.location = OrderLocation.LIVE
            cause = self._validate_access(working) or self._validate(working)
            self.order_book.end(working, cause) if cause else self._work(working, False)

    def _run_stops(self, seen):
        order_book = self.order_book
        while not self.at(OrderLocation.FROZEN) and not order_book.tape.tripped:
            prices = [price for number, price in order_book.sales.items() if number > seen]
            prices = prices or ([order_book.last()] if order_book.last() else [])
            for stop in self.at(OrderLocation.UNTRIGGERED):
                if any(stop.sign * price >= stop.sign * stop.instructions.stop for price in prices):
                    order_book.park(stop, OrderLocation.TRIGGERED)
                    order_book.report(stop, ExecType.TRIGGERED, cause=Cause.STOP)
            if not self.at(OrderLocation.TRIGGERED):
                return
            stop, seen = self.at(OrderLocation.TRIGGERED)[0], order_book.trades
            stop.location = OrderLocation.LIVE
            self.matching.match(stop)

    # Requests

    def answer(self, request):
        if isinstance(request, Order):
            self._enter(NaiveOrder(request))
        elif isinstance(request, GatewayReject):
            self._reject(request, request.cause, self.find(request.own_id))
        elif (working := self.find(request.order_id)) is None:
            self._reject(request, Cause.TOO_LATE, None)
        elif request.orig_cl_ord_id not in (b"", working.order.cl_ord_id):
            self._reject(request, Cause.UNKNOWN_ORDER, working)
        elif not isinstance(request, Cancel):
            self._replace(working, request)
        elif request.cause is Cause.DISCONNECT and working.order.time_in_force in LONG:
            self._reject(request, Cause.DISCONNECT, working)
        elif request.cause is Cause.DISCONNECT and not self.day.may_cancel(working):
            working.is_deferred = True
            self._reject(request, Cause.DEFERRED, working)
        elif request.cause is not Cause.OPERATOR and not self.day.may_cancel(working):
            self._reject(request, Cause.PHASE, working)
        else:
            self.order_book.end(working, request.cause, request=request)

    def _enter(self, working):
        order_book = self.order_book
        if working.instructions.arranged_kind:
            crosses.cross(self, working, self._validate_access(working))
        elif (
            cause := self._validate_access(working)
            or self._validate(working)
            or self._would_take(working)
        ):
            order_book.end(working, cause, ExecType.REJECTED)
        else:
            order_book.orders.append(working)
            order_book.report(working, ExecType.NEW)
            self._work(working, working.instructions.stop is not None)

    def _work(self, working, untriggered, before=None):
        order_book = self.order_book
        if untriggered:
            order_book.park(working, OrderLocation.UNTRIGGERED)
        elif self.dark_matcher:
            self.dark_matcher.work(working)
        elif self._is_for_the_call(working):
            is_late = self.day.stage is ClosingStage.LOC_ONLY
            order_book.park(working, closing.ON_CLOSE[is_late])
        elif self.phase is Phase.EXTENDED:
            self.matching.match_at_close(working, self._official_close())
        elif self.day.in_call:
            before = before or auction.opening(order_book) or [None]
            order_book.rest(working)
            moved = before[0] != (auction.opening(order_book) or [None])[0]
            attribution = working.order.attribution
            non_client = attribution and attribution.account_type not in (b"", b"CL")
            working.marked_at = (
                order_book.time
                if order_book.rules.non_client_window and non_client and not moved
                else None
            )
        else:
            self._reprice_if_smart(working)
            if working.order.post_only:
                self.matching.rest_remainder(working, working.order.price, None)
            else:
                self.matching.match(working)

    def _replace(self, working, request):
        order_book, old = self.order_book, working.order
        trial = NaiveOrder(_replaced(old, request), working.filled)
        is_barred = self.phase is Phase.NO_CANCEL or self.day.stage is ClosingStage.EXTENSION
        cause = Cause.PHASE if is_barred else self._validate_access(trial, old)
        if not cause and trial.order.post_only and not old.post_only:
            cause = Cause.POST_ONLY
        if not cause and request.stop is not None and working.instructions.stop is None:
            cause = Cause.STOP
        is_on_close = working.location in closing.ON_CLOSE
        if not cause and is_on_close and self.day.stage is not ClosingStage.ENTRY:
            is_keener = request.price and trial.rank > working.rank
            is_allowed = is_keener and request.quantity == old.quantity
            cause = None if is_allowed and self.day.stage is ClosingStage.IMBALANCE else Cause.PHASE
        if cause := cause or self._validate(trial):
            self._reject(request, cause, working)
            return
        old_slice, new_slice = (
            min(order_book.board(e), e.instructions.display or e.leaves_qty)
            for e in (working, trial)
        )
        old_slice = old_slice if trial.instructions.display else working.display_qty
        waiting = working.location is not OrderLocation.LIVE
        keeps = (
            trial.leaves_qty <= working.leaves_qty and (is_on_close or request.stop is not None)
            if waiting
            else new_slice <= old_slice
        )
        if working.location is OrderLocation.DARK:
            keeps = (
                trial.leaves_qty <= working.leaves_qty
                and trial.instructions.dark == working.instructions.dark
            )
        keeps = keeps and request.price == old.price
        grew_odd = order_book.odd(trial) > order_book.odd(working)
        untriggered = working.location is OrderLocation.UNTRIGGERED and request.stop is not None
        before = (self.day.in_call and auction.opening(order_book)) or [None]
        working.order, working.display_qty = trial.order, min(working.display_qty, new_slice)
        order_book.tidy(working)
        order_book.report(working, ExecType.REPLACED, request=request, orig_cl_ord_id=old.cl_ord_id)
        if not keeps:
            working.display_qty, working.odd_priority, working.location = 0, 0, OrderLocation.LIVE
            if self._would_take(working):
                order_book.end(working, Cause.POST_ONLY)
            else:
                self._work(working, untriggered, before)
        elif grew_odd and not waiting:
            working.odd_priority = 0
            if not self.day.in_call:
                self.matching.match_odd(working, self.matching.protected_price(working))
            order_book.rest(working)

    def _is_for_the_call(self, working):
        is_on_close = working.order.time_in_force is TimeInForce.ON_CLOSE
        return is_on_close or self.day.stage is ClosingStage.EXTENSION

    def _official_close(self):
        return self.day.closing.price or self.order_book.reference()

    def _validate_access(self, working, *before):
        order, rules, phase = working.order, self.order_book.rules, self.phase
        gathers = (
            phase not in (Phase.CLOSED, Phase.FROZEN, Phase.POST_CLOSE)
            and rules.opening_auction
            and not any(halt.full for halt in self.day.halts)
        )
        if phase not in (Phase.OPEN, Phase.PRE_CLOSE, Phase.EXTENDED) and not gathers:
            return Cause.PHASE
        traders = [e.attribution.trader for e in (order, *before) if e.attribution] + [b""]
        for member, session, who in self.suspensions:
            if member == order.member and session in ("", order.session) and who in traders:
                return Cause.SUSPENDED
        is_cross = working.instructions.arranged_kind
        if phase is Phase.EXTENDED and not order.post_only:
            return Cause.CLOSING if is_cross and order.price != self._official_close() else None
        if rules.atx and self.dark_matcher.passes_on(working):
            return None
        continuous_only = order.post_only or order.time_in_force in IMMEDIATE or is_cross
        return Cause.PHASE if self.day.in_call and continuous_only else None

    def _validate(self, working):
        if cause := self.validate_fields(working):
            return cause
        if self.dark_matcher:
            return self.dark_matcher.validate(working)
        order_book, order, stage = self.order_book, working.order, self.day.stage
        market, instructions = order.price is None, working.instructions
        if self._is_for_the_call(working):
            is_extended = stage is ClosingStage.EXTENSION
            is_plain = not (instructions.stop or instructions.display or instructions.smart)
            is_plain &= order.time_in_force in (TimeInForce.DAY, TimeInForce.ON_CLOSE)
            checks = [
                (stage is ClosingStage.OVER, Cause.CLOSING),
                (order.quantity % order_book.lot, Cause.QUANTITY),
                (market and (is_extended or stage is ClosingStage.LOC_ONLY), Cause.CLOSING),
                (is_extended and not is_plain, Cause.CLOSING),
                (is_extended and self.day.closing.imbalance.size * working.sign > 0, Cause.CLOSING),
            ]
        elif order.time_in_force is TimeInForce.ON_OPEN:
            checks = [(self.phase in (Phase.OPEN, Phase.EXTENDED), Cause.PHASE)]
        elif self.phase is Phase.EXTENDED:
            checks = [
                (instructions.stop, Cause.PHASE),
                (order_book.odd(working), Cause.QUANTITY),
                (not working.accepts(self._official_close()), Cause.CLOSING),
            ]
        else:
            alone = order_book.board(working) and not order_book.displayed(-working.sign)
            checks = [(market and alone and not self.day.in_call, Cause.NO_LIQUIDITY)]
        return next((cause for broken, cause in checks if broken), None)

    def validate_fields(self, working):
        order_book, order, instructions = self.order_book, working.order, working.instructions
        market, stop = order.price is None, instructions.stop is not None
        unpriced = market and dark_of(working).peg is Peg.NONE
        checks = [
            (working.leaves_qty <= 0, Cause.QUANTITY),
            (not market and not on_tick(order_book.rules, order.price), Cause.PRICE),
            (stop and instructions.stop != order.price, Cause.STOP),
            (market and (instructions.display or instructions.bypass), Cause.UNSUPPORTED),
            (instructions.bypass and stop, Cause.UNSUPPORTED),
            (
                (instructions.bypass and order_book.odd(working))
                or instructions.display % order_book.lot,
                Cause.QUANTITY,
            ),
            (0 < instructions.expires <= order_book.time, Cause.EXPIRY),
            (
                order.post_only and (unpriced or stop or order.time_in_force in IMMEDIATE),
                Cause.POST_ONLY,
            ),
            (order.post_only and order_book.odd(working), Cause.QUANTITY),
            (
                order.post_only
                and min(working.leaves_qty, instructions.display or working.leaves_qty)
                < order_book.rules.post_only_minimum,
                Cause.POST_ONLY,
            ),
        ]
        return next((cause for broken, cause in checks if broken), None)

    def _would_take(self, working):
        if self.order_book.rules.dark and working.order.post_only:
            return Cause.POST_ONLY if self.dark_matcher.would_take(working) else None
        best = self.order_book.best(-working.sign)
        protected_price = self.matching.protected_price(working)
        if not working.order.post_only or best is None or not working.accepts(best):
            return None
        repriced = (
            protected_price is not None
            and working.instructions.protection is OrderProtection.REPRICE
        )
        saved = repriced and working.sign * self.matching.inside(working) < working.sign * best
        return None if saved else Cause.POST_ONLY

    def _reject(self, request, cause, working):
        order_book, status = self.order_book, working.status if working else None
        is_misnamed = working and request.orig_cl_ord_id not in (b"", working.order.cl_ord_id)
        latest = working.order.cl_ord_id if is_misnamed else b""
        where = (order_book.time, order_book.rules.listing)
        order_book.events.append(RequestRejected(*where, request, cause, "", status, None, latest))

    # The day, and the operator

    def _setphase(self, command):
        self.day.set_phase(command)

    def _setregularhours(self, command):
        self.order_book.tape.opens, self.order_book.tape.closes = command.opens, command.closes

    def _resolvefreeze(self, command):
        for working in self.at(OrderLocation.FROZEN):
            working.location = OrderLocation.LIVE
            if command.allow:
                self.matching.match(working, False)
            else:
                self.order_book.end(working, Cause.FREEZE)

    def _startofday(self, command):
        self.day.start_day(command.day, self.primary and self.primary.close)
        if self.signal:
            self.signal.begin_day()
        self.day.enter_new_board_lots()

    def _listingrules(self, rules):
        self.order_book.rules = rules
        self.day.become(self.phase)

    def _correcttrade(self, command):
        order_book, difference = self.order_book, command.quantity - command.old_quantity
        traded = [
            (side.order.session and self.find_anywhere(side.order.order_id))
            or NaiveOrder(side.order, side.filled, int(side.value), side.executions, has_ended=True)
            for side in command.sides
        ]
        buyer, seller = traded[:: traded[0].sign][0], traded[:: traded[0].sign][-1]
        fields = (command.trade, command.price, command.quantity, buyer.broker, seller.broker)
        order_book.events.append(
            Trade(order_book.time, command.listing, *fields, None, command.kind, command.ground)
        )
        for side, working in zip(command.sides, traded, strict=True):
            working.filled += difference
            working.value += (
                command.price * command.quantity - command.old_price * command.old_quantity
            )
            quantity = (
                max(working.order.quantity, working.filled)
                if working.has_ended
                else working.order.quantity + difference
            )
            working.order = replace(working.order, quantity=quantity)
            if not working.order.session:
                working.executions = traded[0].executions - 1
            short = Status.CANCELLED if side.status is Status.FILLED else side.status
            status = None
            if working.has_ended:
                status = Status.FILLED if working.filled == quantity else short
            exec_type = ExecType.TRADE_CORRECTED if command.quantity else ExecType.TRADE_CANCELLED
            fill = {
                "last_quantity": command.quantity or command.old_quantity,
                "last_price": command.price,
            }
            order_book.report(
                working,
                exec_type,
                status,
                trade=command.trade,
                cause=Cause.OPERATOR,
                corrects=side.fill,
                **fill,
            )
        if command.trade in order_book.sales:
            order_book.sales[command.trade] = command.price
            if not command.quantity:
                del order_book.sales[command.trade]
            order_book.sizes[command.trade] = order_book.sizes[command.trade][0], command.quantity
        is_withdrawn = command.price != command.old_price or not command.quantity
        if is_withdrawn and command.kind is not TradeKind.UNSEEN:
            order_book.tape.correct(command.old_price, order_book.last())


def _replaced(order, request):
    def given(*names):
        return {name: value for name in names if (value := getattr(request, name)) is not None}

    instructions = replace(
        order.instructions or Instructions(), stop=request.stop, **given("display", "protection")
    )
    if request.dark is not None:
        instructions = replace(
            instructions, dark=None if request.dark == DarkInstructions() else request.dark
        )
    if request.time_in_force is order.time_in_force is TimeInForce.GTC:
        if 0 < request.last_day < (instructions.last_day or float("inf")):
            instructions = replace(instructions, last_day=request.last_day)
        instructions = replace(instructions, expires=request.expires or instructions.expires)
    elif request.time_in_force:
        instructions = replace(instructions, last_day=request.last_day, expires=request.expires)
    names = "cl_ord_id side quantity post_only key self_trade attribution time_in_force".split()
    order = replace(order, **given(*names))
    return replace(
        order,
        price=request.price,
        instructions=None if instructions == Instructions() else instructions,
    )
