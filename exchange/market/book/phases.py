"""A listing's phases: what each allows, the opening, the close and the start of the next day."""

from typing import Final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.lot_change import change_lot
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import OrderBook
from exchange.market.commands import Halt, ListingRules, Order, SetPhase
from exchange.market.enums import Cause, ExecType, HaltReason, Phase, RequestKind, waits_for_close
from exchange.market.events import Indicative, TradingStatus
from exchange.market.orders import outlives_the_day
from exchange.market.prices import band

_ANY: Final = frozenset(RequestKind)
_NOTHING: Final = frozenset[RequestKind]()
_ALLOWED: Final = {
    Phase.CLOSED: _NOTHING,
    Phase.PRE_OPEN: _ANY,
    Phase.NO_CANCEL: frozenset([RequestKind.ORDER]),
    Phase.DELAYED: _ANY,
    Phase.OPEN: _ANY,
    Phase.HALTED: _ANY,
    Phase.FROZEN: _NOTHING,
    Phase.PRE_CLOSE: _ANY,
    Phase.POST_CLOSE: frozenset([RequestKind.CANCEL]),
    Phase.EXTENDED: _ANY,
}
_LIFTED_WITH_THE_SYMBOL: Final = (HaltReason.SYMBOL, HaltReason.CIRCUIT_BREAKER, HaltReason.BOOK)
_HALTED_AFTER_THE_CLOSE: Final = (Phase.POST_CLOSE, Phase.EXTENDED)  # the phase, and the scheduled
_HALTED_ALONE: Final = Halt(HaltReason.BOOK)

DISCONNECTED: Final = "cancel-on-disconnect"
_DEFERRED_TEXTS: Final = {
    Cause.DISCONNECT: DISCONNECTED,
    Cause.DEFERRED_PROTECTION: "quote protection, which waited for the end of the no-cancel stage",
}


class Phases:
    """Moves a listing through its phases. `EquityPhases` and `ContractPhases` each add a close."""

    def __init__(self, order_book: OrderBook) -> None:
        self.phase = Phase.OPEN
        self.scheduled = Phase.OPEN
        self.halts: tuple[Halt, ...] = ()
        self.order_book = order_book
        self.matcher = Matcher(order_book)  # until the engine has chosen one
        self._indicative: tuple[int, int] | None = None  # as last published

    def is_open(self) -> bool:
        return self.phase is Phase.OPEN

    def allows(self, kind: RequestKind) -> bool:
        if self.phase is Phase.OPEN:
            return True
        only_cancels = not self.order_book.rules.opening_auction or any(h.full for h in self.halts)
        return kind in _ALLOWED[self.phase] and (kind is RequestKind.CANCEL or not only_cancels)

    def follow_up(self) -> None:
        """Retries a delayed opening, runs stops and updates a freeze, after any change."""
        order_book = self.order_book
        if self.phase is Phase.DELAYED:
            self.open(forced=False)
        if self.phase is Phase.OPEN:
            if order_book.stops.count:
                self.matcher.run_stops()
            if order_book.frozen_order is not None:
                self._become(Phase.FROZEN)
        elif self.phase is Phase.FROZEN and order_book.frozen_order is None:
            self._become(Phase.OPEN)
            self.follow_up()
        order_book.sink.sales.clear()
        if order_book.sink.has_subscribers:
            self.publish_indicative()

    def change(self, command: SetPhase) -> None:
        phase = command.phase
        if command.scheduled:
            self.scheduled = phase
        if phase is Phase.CLOSED:
            self.halts = tuple([each for each in self.halts if each != _HALTED_ALONE])
        if self.halts:
            self._leave_trading(_during_a_halt(phase), command.day)
        elif command.scheduled and self.phase is Phase.HALTED and phase is not Phase.CLOSED:
            self.announce()  # only the operator or the close ends a halt
        elif phase is not Phase.OPEN:
            self._leave_trading(phase, command.day)
        elif self.order_book.auction_book is None:
            self.announce()
        else:
            self.open(forced=self.phase is Phase.DELAYED and not command.scheduled)

    def halt(self, halt: Halt) -> None:
        """Adds a halt of the whole symbol. It replaces any with the same reason."""
        if halt in self.halts:
            return
        others = [each for each in self.halts if each.reason is not halt.reason]
        was_halted_alone = self.phase is Phase.HALTED and not self.halts
        self.halts = (*([_HALTED_ALONE] if was_halted_alone else others), halt)
        if self.phase is Phase.CLOSED:
            self.announce()
        else:
            self._leave_trading(_during_a_halt(self.phase), 0)

    def lift(self, reason: HaltReason, may_reopen: bool) -> None:
        """Lifts a halt. Resuming the symbol also ends a circuit breaker, or this listing's own."""
        reasons = _LIFTED_WITH_THE_SYMBOL if reason is HaltReason.SYMBOL else (reason,)
        before, left = self.halts, tuple([h for h in self.halts if h.reason not in reasons])
        is_halted_alone = self.phase is Phase.HALTED and not before
        if left == before and not (is_halted_alone and reason is HaltReason.SYMBOL):
            return
        self.halts = () if left == (_HALTED_ALONE,) else left
        if before and not self.halts:
            self.order_book.sink.symbol_sales.resumed_at = self.order_book.sink.time
        if may_reopen and not left:
            self._resume()
        else:
            self.announce()

    def breaker_ends(self) -> int:
        """Returns when its circuit breaker ends, or 0 if none has it halted."""
        return max([halt.until for halt in self.halts], default=0)

    def resolve_freeze(self, allow: bool) -> None:
        frozen_order = self.order_book.frozen_order
        if frozen_order is None:
            return
        if allow:
            self.order_book.unlink(frozen_order)
            self.matcher.work_without_freeze(frozen_order)
        else:
            text = "the operator refused the order that froze the book"
            self.order_book.end(frozen_order, Cause.FREEZE, text)

    def start_day(self, day: int, primary_close: int | None) -> None:
        order_book = self.order_book
        for working in order_book.oldest_first():
            if 0 < working.instructions.last_day < day:
                self.expire(working)
        self._begin_day(order_book.reference())
        order_book.previous_close = primary_close or order_book.previous_close
        self._apply_rules()
        self.announce()

    def adopt(self, rules: ListingRules, relisted: bool, primary_close: int | None) -> None:
        order_book = self.order_book
        if primary_close is not None:
            order_book.previous_close = primary_close
        elif relisted or rules.previous_close != order_book.rules.previous_close:
            order_book.previous_close = rules.previous_close
        order_book.rules = rules
        self._apply_rules()
        self._become(self.phase)

    def delist(self) -> None:
        for working in self.order_book.oldest_first():
            self.order_book.end(working, Cause.DELISTED, "the symbol is delisted")
        self.scheduled, self.halts = Phase.CLOSED, ()
        self._become(Phase.CLOSED)

    def expire(self, working: WorkingOrder) -> None:
        self.order_book.end(working, Cause.EXPIRY, "", exec_type=ExecType.EXPIRED)

    def takes_after_close(self, order: Order) -> bool:
        """Whether this is a trade report that may still come, although the listing has closed."""
        return False

    def defers_expiry(self) -> bool:
        """Whether an order whose ExpireTime comes now must wait for the end of the phase."""
        return False

    def follow_legs(self, time: int) -> None:
        """Brings a strategy up to date with a change in one of its legs."""

    def announce(self) -> None:
        self.order_book.sink.events.append(self.trading_status(self.order_book.sink.time))

    def trading_status(self, time: int) -> TradingStatus:
        order_book = self.order_book
        phases, prices = (self.phase, self.scheduled), (order_book.previous_close, order_book.lot)
        return TradingStatus(time, order_book.rules.listing, *phases, *prices, halts=self.halts)

    def restore(self, trading_status: TradingStatus) -> None:
        self.scheduled, self.halts = trading_status.scheduled, trading_status.halts
        self.order_book.previous_close = trading_status.previous_close
        self.order_book.lot = trading_status.lot
        self._enter(trading_status.phase)

    def _resume(self) -> None:
        """Goes on to the scheduled phase. A book that was opened out of hours opens again."""
        scheduled = self.scheduled
        if self.phase is Phase.HALTED and scheduled in (Phase.OPEN, Phase.CLOSED):
            self.open(forced=False)
        elif self.phase is Phase.HALTED or (self.phase, scheduled) == _HALTED_AFTER_THE_CLOSE:
            self._become(scheduled)
        else:
            self.announce()

    def _leave_trading(self, phase: Phase, day: int) -> None:
        order_book = self.order_book
        if order_book.frozen_order is not None:
            text = "trading stopped while this order froze the book"
            order_book.end(order_book.frozen_order, Cause.FREEZE, text)
        if phase is Phase.CLOSED:
            for working in order_book.oldest_first():
                if self._expires_at_close(working, day):
                    self.expire(working)
        self._become(phase)

    def _begin_day(self, closing_price: int) -> None:
        order_book = self.order_book
        order_book.previous_close = closing_price
        order_book.sink.statistics.begin_day()
        order_book.sink.show_statistics()

    def _expires_at_close(self, working: WorkingOrder, day: int) -> bool:
        return not outlives_the_day(working.order) or 0 < working.instructions.last_day <= day

    def open(self, forced: bool) -> None:
        delayed = self.phase is Phase.DELAYED
        if self.matcher.try_to_open(delayed, forced):
            self._become(Phase.OPEN)
            self.matcher.after_opening()
        elif not delayed:
            self._become(Phase.DELAYED)

    def _become(self, phase: Phase) -> None:
        self._enter(phase)
        self.announce()
        if self.order_book.deferred and self.allows(RequestKind.CANCEL):
            self._end_deferred()

    def _end_deferred(self) -> None:
        order_book = self.order_book
        for order_id in sorted(order_book.deferred):
            working = order_book.orders.get(order_id)
            if working is not None and waits_for_close(working.location):
                if self.matcher.validate_on_close_change(working.order, None) is not None:
                    continue
            cause = order_book.deferred.pop(order_id)
            if working is not None:
                order_book.end(working, cause, _DEFERRED_TEXTS[cause])

    def _enter(self, phase: Phase) -> None:
        order_book = self.order_book
        self.phase = phase
        order_book.protects = order_book.rules.protected and phase is Phase.OPEN
        is_call_phase = phase is not Phase.OPEN and phase is not Phase.FROZEN
        if is_call_phase and order_book.auction_book is None:
            order_book.begin_call()

    def _apply_rules(self) -> None:
        """Fits the board lot and the open orders to a new previous close, or to new rules."""
        order_book = self.order_book
        lot = band(order_book.rules.lots, order_book.previous_close)
        if lot != order_book.lot:
            change_lot(order_book, lot)

    def indicative(self) -> tuple[int, int] | None:
        return self.matcher.indicative()

    def public_indicative(self) -> tuple[int, int] | None:
        opening = self.indicative()
        if opening is None or self.order_book.rules.indicative_size:
            return opening
        return opening[0], 0

    def repeat_indicative(self) -> None:
        """Publishes the indicative price even if it is unchanged, for a new subscriber."""
        self._indicative = None
        self.publish_indicative()

    def publish_indicative(self) -> None:
        opening = self.public_indicative()
        if opening != self._indicative:
            self._indicative = opening
            sink = self.order_book.sink
            price, size = (None, 0) if opening is None else opening
            sink.events.append(Indicative(sink.time, sink.listing, price, size))


def _during_a_halt(wanted: Phase) -> Phase:
    if wanted is Phase.POST_CLOSE or wanted is Phase.EXTENDED:
        return Phase.POST_CLOSE
    return wanted if wanted is Phase.CLOSED else Phase.HALTED
