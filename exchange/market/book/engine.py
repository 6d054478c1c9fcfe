"""The matching engine joins a listing's parts, and decides which requests wait out the delay."""

from collections.abc import Callable
from typing import Final, NamedTuple, final

from exchange.market.book.delay_line import DelayLine
from exchange.market.book.depth import depth_snapshot
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.lot_change import enter_new_board_lots
from exchange.market.book.matcher import Host, Matcher
from exchange.market.book.outside_fills import fill_scripted
from exchange.market.book.phases import Phases
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.request_handler import RequestHandler
from exchange.market.book.signal_monitor import SignalMonitor
from exchange.market.book.trade_corrections import correct_trade
from exchange.market.book.validation import Rejection
from exchange.market.commands import (
    Cancel,
    Command,
    Control,
    CorrectTrade,
    Delist,
    DepthQuery,
    GatewayReject,
    Halt,
    IndexClose,
    ListingRules,
    Order,
    Replace,
    Request,
    ResolveFreeze,
    ResolveReport,
    RoutedOrder,
    ScriptedFill,
    SetHalt,
    SetLimits,
    SetPhase,
    SetRegularHours,
    SetSeries,
    SetSettlement,
    StartOfDay,
    Subscribe,
)
from exchange.market.enums import Cause, HaltReason, OrderLocation, Phase
from exchange.market.state import EngineState
from exchange.market.suspensions import Suspensions
from exchange.market.timers import ALARM, DELAY_LINE, Timers


class MatcherParts(NamedTuple):
    """The parts of a matching engine from which its matcher is made."""

    phases: Phases
    quote: ProtectedQuote
    timers: Timers
    monitor: SignalMonitor | None
    host: Host | None


_NOT_SCRIPTED: Final = -1


@final
class MatchingEngine:
    """Trades one listing, with its delay line, order book, phases and matcher."""

    def __init__(
        self,
        phases: Phases,
        quote: ProtectedQuote,
        suspensions: Suspensions,
        timers: Timers,
        choose_matcher: Callable[[MatcherParts], Matcher],
    ) -> None:
        self.listing = phases.order_book.rules.listing
        self.siblings: list[MatchingEngine] = []  # all the engines of its symbol, itself included
        self._listed = True
        self._is_faulted = False  # while a fault has it halted, only the delay line's timers run
        self._delay_line = DelayLine()
        self._timers = timers
        self._quote = quote
        self._phases = phases
        self._order_book = phases.order_book
        self._sink = phases.order_book.sink
        self._sales = self._sink.symbol_sales
        self._handler = RequestHandler(phases, suspensions)
        self._matcher = phases.matcher
        self._choose_matcher = choose_matcher
        self._monitor: SignalMonitor | None = None
        self._host: MatchingEngine | None = None  # on ATX, the engine that orders go on to
        self._feeders: list[MatchingEngine] = []  # the ATX engines whose host this is
        quote.order_books.append(self._order_book)

    def submit(self, time: int, request: Request) -> None:
        for feeder in self._feeders:
            if feeder._delay_line.holds(request.order_id):
                feeder._queue(time, request, False)  # behind the order's earlier requests
                return
        self._queue(time, request, False)

    def control(self, time: int, command: Control | ListingRules) -> None:
        self._sink.time = time
        if type(command) is Subscribe:
            self._subscribe()
            return
        if type(command) is DepthQuery:
            score = None if self._monitor is None else self._monitor.score
            implied = self._matcher.implied() if command.levels else []
            self._sink.events.append(depth_snapshot(self._phases, command, score, implied))
            return
        lot = self._order_book.lot
        if type(command) is ListingRules:
            self._phases.adopt(command, not self._listed, self._primary_close(command))
            self._listed = True
            self._configure()
        elif type(command) is SetPhase:
            if self._is_faulted and (not command.scheduled or command.phase is Phase.CLOSED):
                self._catch_up()
            self._phases.change(command)
        elif type(command) is SetHalt:
            self._set_halt(command.halt, command.lifted)
        elif type(command) is SetRegularHours:
            self._sales.opens, self._sales.closes = command.opens, command.closes
        elif type(command) is StartOfDay:
            self._quote.away = None
            self._phases.start_day(command.day, self._primary_close(self._order_book.rules))
            self._sales.begin_day()
            if self._monitor is not None:
                self._monitor.begin_day()
        elif type(command) is ResolveFreeze:
            self._phases.resolve_freeze(command.allow)
        elif type(command) is CorrectTrade:
            correct_trade(self._order_book, self._quote.order_books, command)
        elif type(command) is ScriptedFill:
            fill_scripted(self._order_book, command)
        elif type(command) is Delist:
            self._delist()
        elif isinstance(
            command, SetLimits | SetSettlement | IndexClose | SetSeries | ResolveReport
        ):
            self._matcher.control(command)
        if type(command) is StartOfDay or type(command) is ListingRules:
            self._matcher.reindex()
            if self._order_book.lot != lot:
                enter_new_board_lots(self._order_book, self._matcher)
        self._follow_up()

    def on_timer(self, due: int, kind: int) -> None:
        if kind == DELAY_LINE:
            if self._delay_line.is_due(due):
                self._execute(due, self._delay_line.release(), True)
        elif kind == ALARM and 0 < self._phases.breaker_ends() <= due:
            self._sink.time = due
            self._set_halt(Halt(HaltReason.CIRCUIT_BREAKER), lifted=True)
            self._follow_up()
            self.on_timer(due, kind)  # the alarm may have another cause too
        elif self._is_faulted:
            return
        elif kind == ALARM:
            if self._monitor is not None and self._monitor.is_due(due):
                self._react(due)
                self._halt_if_tripped(due)
            self._sink.time = due
            if self._matcher.on_timer():
                self._follow_up()
        elif self.expires_at(kind) == due and not self._phases.defers_expiry():
            self._sink.time = due
            self._phases.expire(self._order_book.orders[kind])
            self._follow_up()

    def update_symbol(self, time: int) -> None:
        """Lets all the symbol's listings react to a change in any of them, or in the away quote."""
        for engine in self.siblings:
            if not self._sales.tripped_for:
                engine._react(time)
        self._halt_if_tripped(time)

    def expires_at(self, order_id: int) -> int:
        working = self._order_book.orders.get(order_id)
        return 0 if working is None else working.instructions.expires

    def save(self) -> EngineState:
        order_book = self._order_book
        return EngineState(
            order_book.rules,
            self._listed,
            self._phases.trading_status(0),
            self._sink.statistics.save(),
            order_book.priorities.count,
            order_book.save(),
            self._delay_line.draws,
            list(self._delay_line.waiting),
            None if self._monitor is None else self._monitor.save(),
            self._is_faulted,
        )

    def restore(self, state: EngineState) -> None:
        self._listed = state.listed
        self._is_faulted = state.is_faulted
        self._configure()
        self._phases.restore(state.trading_status)
        self._sink.statistics.restore(state.statistics)
        self._order_book.priorities.count = max(self._order_book.priorities.count, state.priorities)
        self._order_book.restore(state.orders)
        self._delay_line.draws = state.draws
        if self._monitor is not None and state.monitor is not None:
            self._monitor.restore(state.monitor)
        for delayed in state.delayed:
            due = self._delay_line.hold(delayed.request, delayed.due)
            self._timers.set(due, self.listing, DELAY_LINE)
        for order_id in self._order_book.orders:
            self._set_expiry_timer(order_id)
        self._set_breaker_timer()
        self._matcher.recover(state.listed)

    # These run in place of a request, timer or command that raised an exception.

    def fail_request(self, time: int, request: Request | RoutedOrder) -> None:
        self._sink.time = time
        self._handler.reject_failed(request)
        if type(request) is Cancel and not len(request.cl_ord_id):
            self.halt(time, None)  # the venue undertook that this order would trade no more

    def fail_timer(self, due: int, kind: int) -> None:
        if kind != DELAY_LINE:
            self.halt(due, None)
        elif self._delay_line.is_due(due):
            self.fail_request(due, self._delay_line.release())

    def halt(self, time: int, instead_of: Command | None) -> None:
        if self._listed:
            self._sink.time = time
            if type(instead_of) is SetPhase and instead_of.scheduled:
                self._phases.scheduled = instead_of.phase  # or each start would ask for it again
            self._phases.change(SetPhase(self.listing, Phase.HALTED, 0))
            self._matcher.on_fault()
            self._is_faulted = True

    def _catch_up(self) -> None:
        """Does what its timers skipped during a fault's halt, before it trades again."""
        self._is_faulted = False
        for working in self._order_book.oldest_first():
            if 0 < working.instructions.expires <= self._sink.time:
                self._phases.expire(working)
        self._matcher.on_timer()

    # The delay line

    def _queue(self, time: int, request: Request | RoutedOrder, has_waited: bool) -> None:
        """A request may wait on ATX and then on its host, but is reported as pending only once."""
        delay = self._delay_for(request)
        if delay is None:
            self._execute(time, request, has_waited)
        else:
            self._timers.set(self._delay_line.hold(request, time + delay), self.listing, DELAY_LINE)
            if not has_waited:
                self._sink.delayed(time, request)

    def _delay_for(self, request: Request | RoutedOrder) -> int | None:
        """Returns the least time that a request must wait, or None if it skips the delay line."""
        rules = self._order_book.rules
        is_order_delayed = self._delay_line.holds(request.order_id)
        scripted = self._script_delay(request, is_order_delayed)
        if not (is_order_delayed or rules.max_delay or scripted > 0):
            return None
        if type(request) is Cancel and request.cause is Cause.OPERATOR:
            return None
        if scripted != _NOT_SCRIPTED:  # it meets no other order, so it needs no speed bump
            return scripted or None
        if type(request) is GatewayReject:
            return 0 if is_order_delayed else None
        waits = is_order_delayed or not self._is_post_only(request)
        return self._delay_line.draw(rules) if waits else None

    def _script_delay(self, request: Request | RoutedOrder, is_order_delayed: bool) -> int:
        working = None if type(request) is Order else self._order_book.orders.get(request.order_id)
        if type(request) is Order:
            instructions = request.instructions
        elif working is not None:
            instructions = working.instructions
        elif is_order_delayed:
            return self._delay_line.script_delays.get(request.order_id, _NOT_SCRIPTED)
        else:
            return _NOT_SCRIPTED
        if instructions is None or not instructions.scripted:
            return _NOT_SCRIPTED
        return instructions.delay

    def _is_post_only(self, request: Request | RoutedOrder) -> bool:
        if type(request) is Order:
            return request.post_only
        working = self._order_book.orders.get(request.order_id)
        if working is None or not working.order.post_only:
            return False
        return request.post_only if type(request) is Replace else True

    def _execute(self, time: int, request: Request | RoutedOrder, has_waited: bool) -> None:
        self._sink.time = time
        host = self._host
        if host is not None:
            host._sink.time = time
            if host._has_order(request.order_id):
                # The order went there while this request was on its way.
                host._queue(time, request, has_waited)
                return
        if type(request) is Order:
            self._handler.enter(request)
            if request.instructions is not None:
                self._set_expiry_timer(request.order_id)
        elif type(request) is Cancel:
            self._handler.cancel(request)
            if request.cause is Cause.OPERATOR:
                return  # an EndOperatorCancels comes after the last of them
        elif type(request) is Replace:
            self._handler.replace(request)
            self._set_expiry_timer(request.order_id)
        elif type(request) is RoutedOrder:
            self._handler.admit(request.order_id)
        else:
            named = self._order_book.orders.get(request.duplicate_of or request.own_id)
            self._sink.reject(request, Rejection(request.cause, request.text), named)
        if host is not None:
            host._phases.follow_up()  # ATX's trades print on the host, and may trigger its stops
        self._follow_up()

    def _has_order(self, order_id: int) -> bool:
        return order_id in self._order_book.orders or self._delay_line.holds(order_id)

    def _receive(self, routed: WorkingOrder) -> None:
        order = routed.order
        working = self._order_book.take_over(order, routed.executions, routed.filled, routed.value)
        self._order_book.park(working, OrderLocation.ROUTED)
        self._set_expiry_timer(order.order_id)
        self._queue(self._sink.time, RoutedOrder(self.listing, order.order_id), True)

    def _set_expiry_timer(self, order_id: int) -> None:
        if expires := self.expires_at(order_id):
            self._timers.set(expires, self.listing, order_id)

    # Halts of the whole symbol

    def _set_halt(self, halt: Halt, lifted: bool) -> None:
        """No listing reacts until all have changed. Those that make the quote reopen first."""
        time, engines = self._sink.time, [each for each in self.siblings if each._listed]
        engines.sort(key=lambda each: not each._order_book.rules.protected)
        for engine in engines:
            engine._sink.time = time
            if lifted:
                engine._phases.lift(halt.reason, not engine._is_faulted)
            else:
                engine._phases.halt(halt)
                engine._set_breaker_timer()
        for engine in engines:
            engine._phases.follow_up()

    def _halt_if_tripped(self, time: int) -> None:
        if self._sales.tripped_for:
            halt = Halt(HaltReason.CIRCUIT_BREAKER, False, time + self._sales.tripped_for)
            self._sales.tripped_for, self._sink.time = 0, time
            self._set_halt(halt, lifted=False)
            self.update_symbol(time)

    def _set_breaker_timer(self) -> None:
        if ends := self._phases.breaker_ends():
            self._timers.set(ends, self.listing, ALARM)

    # Follow-up, configuration and market data

    def _follow_up(self) -> None:
        self._phases.follow_up()
        self.update_symbol(self._sink.time)

    def _react(self, time: int) -> None:
        if self._is_faulted:
            return
        self._sink.time = time
        if self._monitor is not None:
            self._monitor.observe()
        self._matcher.react()

    def _primary_close(self, rules: ListingRules) -> int | None:
        """Returns the primary listing's previous close, unless that is about to be given anew."""
        for engine in self.siblings:
            if engine.listing == rules.primary and engine._listed:
                if engine._order_book.rules.previous_close == rules.previous_close:
                    return engine._order_book.previous_close
        return None

    def _configure(self) -> None:
        """Sets up the signal monitor, the host and the matcher after a change of rules.

        It relinks all the siblings, because ATX and its host may be listed in either order.
        """
        self._sink.configure(self._order_book.rules)
        signal = self._order_book.rules.signal
        if signal is None:
            self._monitor = None
        elif self._monitor is None or self._monitor.rules != signal:
            self._monitor = SignalMonitor(signal, self._order_book, self._quote, self._timers)
        by_listing = {engine.listing: engine for engine in self.siblings}
        for engine in self.siblings:
            atx = engine._order_book.rules.atx
            engine._host = None if atx is None else by_listing.get(atx.host)
            engine._install_matcher()
        for engine in self.siblings:
            engine._feeders = [each for each in self.siblings if each._host is engine]

    def _install_matcher(self) -> None:
        engine = self._host
        host: Host | None = None
        if engine is not None:
            host = Host(engine._order_book, engine._phases.is_open, engine._receive)
        self._matcher = self._choose_matcher(
            MatcherParts(self._phases, self._quote, self._timers, self._monitor, host)
        )
        self._handler.matcher = self._phases.matcher = self._matcher

    def _subscribe(self) -> None:
        self._sink.has_subscribers = True
        for working in sorted(self._order_book.displayed(), key=lambda each: each.priority):
            self._sink.show(working, working.display_qty)
        self._matcher.show_implied()
        self._sink.show_statistics()
        self._phases.announce()
        self._phases.repeat_indicative()

    def _delist(self) -> None:
        self._listed = False
        self._phases.delist()
        while self._delay_line.waiting:
            self._execute(self._sink.time, self._delay_line.release(), True)
