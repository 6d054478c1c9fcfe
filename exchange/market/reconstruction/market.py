"""Follows the whole market through recorded steps, and matches nothing itself.

Three things that no event records start afresh: the window of a quote decay signal, the trades
that count towards quote protection, and a non-client's lateness before an opening.
"""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.book.signal_monitor import scored
from exchange.market.book.statistics import DayStatistics
from exchange.market.book.symbol_sales import SymbolSales
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Command,
    CorrectTrade,
    Delist,
    GatewayReject,
    ListingRules,
    MassQuote,
    Order,
    QuoteLimits,
    Replace,
    RoutedOrder,
    SetPhase,
    SetRegularHours,
    StartOfDay,
    Suspend,
    book_and_symbol,
    needs_times,
)
from exchange.market.derivatives.quote_protection import restated
from exchange.market.enums import UNSEEN_TRADES, Cause, ExecType, Phase, TradeKind, is_auction
from exchange.market.events import (
    Execution,
    JournalledEvent,
    QueuePosition,
    QuoteProtectionTriggered,
    RequestRejected,
    SignalEvent,
    SignalScore,
    Trade,
    TradingStatus,
)
from exchange.market.orders import instructions_of, is_leg
from exchange.market.prices import band
from exchange.market.reconstruction.delay_lines import DelayLines, answers
from exchange.market.reconstruction.orders import Inconsistent, OpenOrders, Priorities
from exchange.market.state import EngineState, MarketState, QuoteProtectionState, SignalMonitorState
from exchange.market.suspensions import Suspensions

_SETS_NO_LAST_SALE: Final = frozenset(
    [
        TradeKind.UNSEEN,
        TradeKind.ODD_LOT,
        TradeKind.CONTINGENT_CROSS,
        TradeKind.BASIS_CROSS,
        TradeKind.VWAP_CROSS,
        TradeKind.BYPASS_CROSS,
        TradeKind.LEG,
        TradeKind.BLOCK,
        TradeKind.RISKLESS_BASIS,
        TradeKind.INDEX_CLOSE,
        TradeKind.SCRIPTED,
        TradeKind.EXTENDED_SESSION,
    ]
)


@final
class _Engine:
    def __init__(self, state: EngineState, priorities: Priorities) -> None:
        self.is_listed = state.listed
        self.is_faulted = state.is_faulted
        self.trading_status = state.trading_status
        self.score = SignalScore() if state.monitor is None else state.monitor.score
        self.statistics = DayStatistics()
        self.statistics.restore(state.statistics)
        self.orders = OpenOrders(state.rules, state.orders, priorities)
        self.orders.lot = state.trading_status.lot
        self.orders.on_status(state.trading_status)

    def finish_step(self) -> None:
        self.orders.finish_step(self.trading_status.phase)


@final
class Reconstruction:
    """Keeps a market's state up to date from recorded commands and events."""

    def __init__(self, state: MarketState) -> None:
        self._priorities = Priorities(max([each.priorities for each in state.books], default=0))
        self._engines = {
            each.rules.listing: _Engine(each, self._priorities) for each in state.books
        }
        self._lines = DelayLines(self._admit)
        for engine in state.books:
            self._lines.restore(engine)
        self._quotes = {quote.symbol: quote for quote in state.quotes}
        self._suspensions = Suspensions()
        self._suspensions.in_force = list(state.suspensions)
        self._protections = {
            (p.book, p.member, p.product): replace(p, fills=[]) for p in state.protections
        }
        self._sales: dict[str, SymbolSales] = {}
        for saved in state.sales:
            self._sales.setdefault(saved.symbol, SymbolSales(saved.symbol)).restore(saved)
        self._touched: dict[_Engine, None] = {}  # those changed in this step
        self._quotes_filled: list[Order] = []  # in this step
        self._time = 0  # of the last event
        self._is_odd_lot = False  # whether the last trade was of an odd lot

    def follow(
        self, time: int, command: Command | None, events: list[JournalledEvent], failed: bool
    ) -> None:
        own = events[_start_of_own(time, command, events) :]
        for event in events[: len(events) - len(own)]:
            self._on_event(event, failed)
        if command is not None and not failed:
            self._pass_time(time, inclusive=not own)
            self._on_command(command, time)
        for event in own:
            self._on_event(event, failed)
        self._lines.pass_time(time, inclusive=True)
        if type(command) is Delist:
            self._lines.flush(command.listing)
        elif isinstance(command, Order | Cancel | Replace | GatewayReject):
            if not any(answers(event, command) for event in own):
                known = self._engines[command.listing].orders.by_id.get(command.order_id)
                self._lines.on_unanswered(command, time, None if known is None else known.order)
        self._finish_step()
        self._quotes_filled.clear()

    def save(self) -> MarketState:
        protections = [self._protections[key] for key in sorted(self._protections)]
        sales = [self._sales[symbol].save() for symbol in sorted(self._sales)]
        return MarketState(
            [self._save_engine(listing) for listing in sorted(self._engines)],
            [self._quotes[symbol] for symbol in sorted(self._quotes)],
            list(self._suspensions.in_force),
            tuple(
                protection
                for protection in protections
                if protection.triggered or protection.limits != QuoteLimits()
            ),
            tuple([each for each in sales if each is not None]),
        )

    def _save_engine(self, listing: str) -> EngineState:
        engine = self._engines[listing]
        orders = engine.orders
        draws, waiting = self._lines.save(listing)
        return EngineState(
            orders.rules,
            engine.is_listed,
            replace(engine.trading_status, time=0),
            engine.statistics.save(),
            self._priorities.last,
            [orders.by_id[order_id].save() for order_id in sorted(orders.by_id)],
            draws,
            waiting,
            None if orders.rules.signal is None else SignalMonitorState(engine.score, []),
            engine.is_faulted,
        )

    def _touch(self, listing: str) -> _Engine:
        engine = self._engines[listing]
        self._touched[engine] = None
        return engine

    def _sales_of(self, listing: str) -> SymbolSales:
        symbol = book_and_symbol(listing)[1]
        if self._engines[listing].orders.rules.contract is not None:
            return SymbolSales(symbol)  # a contract has no thresholds, so nothing is kept
        return self._sales.setdefault(symbol, SymbolSales(symbol))

    def _pass_time(self, time: int, inclusive: bool) -> None:
        if time != self._time:
            self._time = time
            self._finish_step()
        self._lines.pass_time(time, inclusive)

    def _finish_step(self) -> None:
        for engine in self._touched:
            engine.finish_step()
        self._touched.clear()

    # Commands are followed only for what their events leave out.

    def _on_command(self, command: Command, time: int) -> None:
        if type(command) is ListingRules:
            self._on_listing(command, time)
        elif type(command) is Delist:
            self._engines[command.listing].is_listed = False
        elif type(command) is StartOfDay:
            self._quotes.pop(book_and_symbol(command.listing)[1], None)
            self._engines[command.listing].statistics.begin_day()
            self._engines[command.listing].score = SignalScore()
            self._sales_of(command.listing).begin_day()
        elif type(command) is SetRegularHours:
            sales = self._sales_of(command.listing)
            sales.opens, sales.closes = command.opens, command.closes
        elif type(command) is SetPhase:
            self._on_set_phase(command)
        elif type(command) is CorrectTrade and command.kind is not TradeKind.UNSEEN:
            old = (command.old_price, command.old_quantity)
            statistics = self._engines[command.listing].statistics
            statistics.correct(command.trade, old, command.price, command.quantity)
            if command.price != command.old_price or not command.quantity:
                self._sales_of(command.listing).correct(command.old_price, statistics.last)
        elif type(command) is AwayQuote:
            self._quotes[command.symbol] = command
        elif type(command) is Suspend:
            self._suspensions.apply(command)
        elif type(command) is MassQuote:
            self._on_mass_quote(command)

    def _on_set_phase(self, command: SetPhase) -> None:
        engine = self._engines[command.listing]
        if command.scheduled:  # a listing whose opening stays delayed announces nothing
            engine.trading_status = replace(engine.trading_status, scheduled=command.phase)
        if not command.scheduled or command.phase is Phase.CLOSED:
            engine.is_faulted = False

    def _on_listing(self, rules: ListingRules, time: int) -> None:
        engine, close = self._engines.get(rules.listing), rules.previous_close
        if engine is None:
            lot = band(rules.lots, close)
            trading_status = TradingStatus(time, rules.listing, Phase.OPEN, Phase.OPEN, close, lot)
            state = EngineState(rules, True, trading_status, DayStatistics().save(), 0, [], 0, [])
            engine = self._engines[rules.listing] = _Engine(state, self._priorities)
        old = engine.orders.rules
        if rules.contract is not None and (not engine.is_listed or close != old.previous_close):
            engine.statistics.forget_sales()
        if rules.signal != old.signal:
            engine.score = SignalScore()
        engine.is_listed, engine.orders.rules = True, rules
        self._lines.on_listing(rules)

    def _on_mass_quote(self, mass_quote: MassQuote) -> None:
        for quote in mass_quote.entries:
            if quote.listing:
                key = self._protection_key(quote.listing, mass_quote.member)
                protection = self._protection(key)
                limits = protection.limits
                if mass_quote.limits is not None:
                    limits = restated(limits, mass_quote.limits)
                triggered = protection.triggered and not mass_quote.rearm
                self._protections[key] = replace(protection, limits=limits, triggered=triggered)

    def _protection_key(self, listing: str, member: int) -> tuple[str, int, str]:
        contract = self._engines[listing].orders.rules.contract
        return book_and_symbol(listing)[0], member, "" if contract is None else contract.product

    def _protection(self, key: tuple[str, int, str]) -> QuoteProtectionState:
        return self._protections.get(key) or QuoteProtectionState(*key, QuoteLimits(), False, [])

    # Events

    def _on_event(self, event: JournalledEvent, failed: bool) -> None:
        self._pass_time(event.time, inclusive=False)
        if type(event) is Execution:
            self._on_execution(event)
        elif type(event) is QueuePosition:
            self._touch(event.listing).orders.on_queued(event.order_id, event.time)
        elif type(event) is RequestRejected and event.listing:
            self._lines.on_answer(event)
            if event.cause is Cause.DEFERRED and type(event.request) is Cancel:
                known = self._engines[event.listing].orders.by_id[event.request.order_id]
                known.deferred = event.request.cause
        elif type(event) is Trade and event.ground is None:
            self._on_trade(event)
        elif type(event) is TradingStatus:
            engine = self._touch(event.listing)
            if engine.trading_status.halts and not event.halts and engine.is_listed:
                self._sales_of(event.listing).resumed_at = event.time
            engine.orders.on_phase(engine.trading_status.phase, event)
            engine.trading_status = event
            engine.orders.on_status(event)
            engine.is_faulted = engine.is_faulted or (failed and event.phase is Phase.HALTED)
        elif type(event) is SignalEvent:
            engine = self._engines[event.listing]
            engine.score = scored(engine.score, event.outcome)
        elif type(event) is QuoteProtectionTriggered:
            self._on_protection_triggered(event)

    def _on_execution(self, event: Execution) -> None:
        order = event.order
        if not order.session or is_leg(order):
            return  # the odd-lot dealer has no order, and a leg is not an order
        if event.request is not None or event.exec_type in (ExecType.NEW, ExecType.REJECTED):
            self._lines.on_answer(event)
            self._engines[event.listing].finish_step()  # the request before has run its course
        if event.exec_type is ExecType.ROUTED:
            routed = self._touch(event.listing).orders.remove(order.order_id)
            routed.order = order
            self._touch(order.listing).orders.receive(routed)
            self._lines.on_routed(order, event.time)
            return
        if event.exec_type is ExecType.FILL and len(instructions_of(order).quote_id):
            self._quotes_filled.append(order)
        self._touch(order.listing).orders.on_execution(event, self._is_odd_lot)

    def _on_trade(self, trade: Trade) -> None:
        engine, kind = self._engines[trade.listing], trade.kind
        self._is_odd_lot = kind is TradeKind.ODD_LOT
        if kind is TradeKind.DARK:  # the lit books have finished, even if this trips a breaker
            for other in self._touched:
                if other.trading_status.phase is Phase.OPEN:
                    other.orders.release_stops(up_to=None)
        if trade.number > UNSEEN_TRADES:
            engine.statistics.unseen_trades = trade.number - UNSEEN_TRADES
            return
        if trade.number != engine.statistics.trades + 1:
            raise Inconsistent(f"{trade.listing} has no trade before number {trade.number}")
        sets_last = kind not in _SETS_NO_LAST_SALE and trade.quantity >= engine.trading_status.lot
        if needs_times(engine.orders.rules):
            engine.statistics.note_time(trade.time)
        engine.statistics.count(
            trade.price, trade.quantity, kind is not TradeKind.UNSEEN, sets_last
        )
        if sets_last and (rules := engine.orders.rules).watches_sales:
            self._sales_of(trade.listing).record(trade.time, trade.price, is_auction(kind), rules)

    def _on_protection_triggered(self, event: QuoteProtectionTriggered) -> None:
        """Finds the protection that triggered. Only the event's text names its product group."""
        filled = [each for each in self._quotes_filled if each.session in event.sessions]
        keys = [self._protection_key(each.listing, each.member) for each in filled]
        named = [key for key in keys if f" {key[2] or key[0]}:" in event.text] or keys
        if not named:
            raise Inconsistent("quote protection trips, but no quote has traded")
        self._protections[named[-1]] = replace(self._protection(named[-1]), triggered=True)
        for listing, engine in self._engines.items():
            if engine.trading_status.phase is Phase.NO_CANCEL:
                for known in engine.orders.by_id.values():
                    key = self._protection_key(listing, known.order.member)
                    if key == named[-1] and len(instructions_of(known.order).quote_id):
                        known.deferred = Cause.DEFERRED_PROTECTION

    def _admit(self, routed: RoutedOrder) -> None:
        self._touch(routed.listing).orders.admit(routed.order_id)


def _start_of_own(time: int, command: Command | None, events: list[JournalledEvent]) -> int:
    """Returns where the command's events begin. A timer's come first, perhaps at the same time."""
    is_announced = isinstance(command, StartOfDay | ListingRules)
    for index, event in enumerate(events):
        if event.time >= time and (not is_announced or type(event) is TradingStatus):
            return index
    return len(events)
