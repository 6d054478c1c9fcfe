"""A listing's phases: what each allows, the opening, the close and the start of the next day."""

from typing import Final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import OrderBook
from exchange.market.commands import ListingRules, SetPhase
from exchange.market.enums import Cause, ExecType, Phase, RequestKind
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
}


class Phases:
    """Moves an equity listing through its phases. `ContractPhases` adapts it for contracts."""

    def __init__(self, order_book: OrderBook) -> None:
        self.phase = Phase.OPEN
        self.scheduled = Phase.OPEN
        self.order_book = order_book
        self.matcher = Matcher(order_book)  # until the engine has chosen one
        self._indicative: tuple[int, int] | None = None  # as last published

    def is_open(self) -> bool:
        return self.phase is Phase.OPEN

    def allows(self, kind: RequestKind) -> bool:
        if self.phase is Phase.OPEN:
            return True
        only_cancels = not self.order_book.rules.opening_auction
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
        if command.scheduled and self.phase is Phase.HALTED and phase is not Phase.CLOSED:
            self.announce()  # only the operator or the close ends a halt
        elif phase is not Phase.OPEN:
            self._leave_trading(phase, command.day)
        elif self.order_book.auction_book is None:
            self.announce()
        else:
            self.open(forced=self.phase is Phase.DELAYED and not command.scheduled)

    def resolve_freeze(self, allow: bool) -> None:
        frozen_order = self.order_book.frozen_order
        if frozen_order is None:
            return
        if allow:
            self.order_book.unlink(frozen_order)
            self.matcher.allow_frozen(frozen_order)
        else:
            text = "the operator refused the order that froze the book"
            self.order_book.end(frozen_order, Cause.FREEZE, text)

    def start_day(self, day: int) -> None:
        order_book = self.order_book
        for working in order_book.oldest_first():
            if 0 < working.instructions.last_day < day:
                self.expire(working)
        self._begin_day(order_book.reference())
        self._apply_rules()
        self.announce()

    def adopt(self, rules: ListingRules, relisted: bool) -> None:
        order_book = self.order_book
        if relisted or rules.previous_close != order_book.rules.previous_close:
            order_book.previous_close = rules.previous_close
        order_book.rules = rules
        self._apply_rules()
        self._become(self.phase)

    def delist(self) -> None:
        for working in self.order_book.oldest_first():
            self.order_book.end(working, Cause.DELISTED, "the symbol is delisted")
        self.scheduled = Phase.CLOSED
        self._become(Phase.CLOSED)

    def expire(self, working: WorkingOrder) -> None:
        self.order_book.end(working, Cause.EXPIRY, "", exec_type=ExecType.EXPIRED)

    def announce(self) -> None:
        self.order_book.sink.events.append(self.trading_status(self.order_book.sink.time))

    def trading_status(self, time: int) -> TradingStatus:
        order_book = self.order_book
        listing = order_book.rules.listing
        return TradingStatus(
            time, listing, self.phase, self.scheduled, order_book.previous_close, order_book.lot
        )

    def restore(self, trading_status: TradingStatus) -> None:
        self.scheduled = trading_status.scheduled
        self.order_book.previous_close = trading_status.previous_close
        self.order_book.lot = trading_status.lot
        self._enter(trading_status.phase)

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
        old, new = order_book.lot, band(order_book.rules.lots, order_book.previous_close)
        if new != old:
            for working in order_book.oldest_first():
                sizes = (working.leaves_qty, working.display_qty, working.instructions.display)
                if working.leaves_qty % old or any(size % new for size in sizes):
                    order_book.end(working, Cause.LOT_CHANGE, f"the board lot is now {new}")
            order_book.lot = new

    def indicative(self) -> tuple[int, int] | None:
        return self.matcher.indicative()

    def repeat_indicative(self) -> None:
        """Publishes the indicative price even if it is unchanged, for a new subscriber."""
        self._indicative = None
        self.publish_indicative()

    def publish_indicative(self) -> None:
        opening = self.indicative()
        if opening != self._indicative:
            self._indicative = opening
            sink = self.order_book.sink
            price, size = (None, 0) if opening is None else opening
            sink.events.append(Indicative(sink.time, sink.listing, price, size))
