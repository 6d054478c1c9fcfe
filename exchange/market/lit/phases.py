"""An equity's close: the stages of the closing call, its extension, and the stages after it."""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.phases import Phases
from exchange.market.commands import ClosingRules, ListingRules, SetPhase, has_closing_call
from exchange.market.enums import (
    Auction,
    Cause,
    ClosingStage,
    ExecType,
    Phase,
    RequestKind,
    TradingSession,
)
from exchange.market.events import ClosingDay, TradingStatus
from exchange.market.lit import auction, closing_call
from exchange.market.timers import ALARM, Timers

_AFTER_THE_CLOSE: Final = (Phase.CLOSED, Phase.POST_CLOSE, Phase.EXTENDED)
_PUBLISHING: Final = (ClosingStage.IMBALANCE, ClosingStage.LOC_ONLY)
# Or a venue that was down at the close would publish for all the time that it was down.
_LONGEST_PUBLISHING: Final = 3600 * 1_000_000_000


@final
class EquityPhases(Phases):
    """It is the same as `Phases` for a listing whose rules have no `closing`."""

    def __init__(self, order_book: OrderBook, timers: Timers) -> None:
        super().__init__(order_book)
        self.closing = ClosingDay()
        self._timers = timers

    def allows(self, kind: RequestKind) -> bool:
        phase = self.phase
        if phase is Phase.OPEN or phase is Phase.EXTENDED:
            return True
        if phase is Phase.PRE_CLOSE:
            return kind is RequestKind.ORDER
        is_extended = self.closing.stage is ClosingStage.EXTENSION  # and halted
        return super().allows(kind) and not (is_extended and kind is RequestKind.REPLACE)

    def change(self, command: SetPhase) -> None:
        rules = self.order_book.rules.closing
        if rules is None:
            super().change(command)
        elif command.phase in _AFTER_THE_CLOSE:
            self._close(command, rules)
        else:
            self._trade_on(command)

    def on_alarm(self) -> None:
        """Publishes the imbalance again, if that is due."""
        due = self._next_publication()
        if due and due <= self.order_book.sink.time:
            self._publish_imbalance()
            self.announce()

    def start_day(self, day: int, primary_close: int | None) -> None:
        if self.closing.stage is ClosingStage.EXTENSION:  # the operator began it, and left it
            self.change(SetPhase(self.order_book.rules.listing, Phase.CLOSED, day - 1))
        self._expire_on_close_orders()
        super().start_day(day, primary_close)

    def adopt(self, rules: ListingRules, relisted: bool, primary_close: int | None) -> None:
        if relisted or rules.closing is None:
            self.closing = ClosingDay()
        if not has_closing_call(rules):
            self._expire_on_close_orders()
        super().adopt(rules, relisted, primary_close)
        self._set_alarm()

    def trading_status(self, time: int) -> TradingStatus:
        status = super().trading_status(time)
        is_plain = self.order_book.rules.closing is None
        return status if is_plain else replace(status, closing=self.closing)

    def restore(self, trading_status: TradingStatus) -> None:
        self.closing = trading_status.closing or ClosingDay()
        super().restore(trading_status)
        self._set_alarm()

    def _begin_day(self, closing_price: int) -> None:
        official, is_closed = self.closing.price, self.phase in _AFTER_THE_CLOSE
        self.closing = ClosingDay(ClosingStage.OVER if is_closed else ClosingStage.ENTRY)
        super()._begin_day(closing_price if official is None else official)

    def _resume(self) -> None:
        stage = self.closing.stage
        if self.phase is Phase.HALTED and stage is ClosingStage.EXTENSION:
            self._become(Phase.PRE_CLOSE)
            return
        reopens = self.phase is Phase.HALTED and self.scheduled in (Phase.OPEN, Phase.CLOSED)
        if reopens and stage is ClosingStage.OVER:
            self.closing = ClosingDay()
        super()._resume()

    def _become(self, phase: Phase) -> None:
        if phase is Phase.EXTENDED:
            auction.cancel_on_open_orders(self.order_book)
            if auction.is_needed(self.order_book):  # and none is held after the close
                phase = Phase.POST_CLOSE
        super()._become(phase)

    def _expires_at_close(self, working: WorkingOrder, day: int) -> bool:
        return not self.closing.is_on_a_break and super()._expires_at_close(working, day)

    # Before the close

    def _trade_on(self, command: SetPhase) -> None:
        stage = self.closing.stage
        is_as_scheduled = not command.scheduled or command.phase is self.scheduled
        if command.stage in _PUBLISHING and is_as_scheduled:
            if stage.value < command.stage.value:
                self._begin_stage(command.stage)
            self.announce()  # a halt, a delayed opening or the operator's early close stays
            return
        is_interrupted = (
            command.phase is Phase.HALTED and stage.value >= ClosingStage.EXTENSION.value
        )
        if stage is ClosingStage.OVER and not is_interrupted:
            self.closing = ClosingDay()
        elif stage is ClosingStage.EXTENSION and not is_interrupted:
            self._begin_stage(ClosingStage.LOC_ONLY)
        if command.stage in _PUBLISHING and self.closing.stage.value < command.stage.value:
            self._begin_stage(command.stage)
        super().change(command)

    def _begin_stage(self, stage: ClosingStage) -> None:
        is_first = self.closing.stage not in _PUBLISHING
        self.closing = replace(self.closing, stage=stage)
        if is_first:
            until = self.order_book.sink.time + _LONGEST_PUBLISHING
            self.closing = replace(self.closing, publishes_until=until)
            self._publish_imbalance()

    def _publish_imbalance(self) -> None:
        self.closing = replace(self.closing, imbalance=closing_call.imbalance(self.order_book))
        self._set_alarm()

    def _next_publication(self) -> int:
        closing, rules = self.closing, self.order_book.rules.closing
        if rules is None or closing.imbalance is None or closing.stage not in _PUBLISHING:
            return 0
        due = closing.imbalance.time + rules.imbalance_interval
        return due if due <= closing.publishes_until else 0

    def _set_alarm(self) -> None:
        if due := self._next_publication():
            self._timers.set(
                max(due, self.order_book.sink.time), self.order_book.rules.listing, ALARM
            )

    # The close

    def _close(self, command: SetPhase, rules: ClosingRules) -> None:
        has_more = command.scheduled and command.trading_session is TradingSession.EXTENDED
        self.closing = replace(self.closing, is_on_a_break=has_more)
        stage = self.closing.stage
        is_early_for_the_end = command.scheduled and command.stage is ClosingStage.EXTENSION
        if stage is ClosingStage.EXTENSION and is_early_for_the_end:  # as after a restart
            self.scheduled = command.phase
            self.announce()
            return
        if stage is ClosingStage.EXTENSION:
            if self.phase is Phase.PRE_CLOSE:
                self._final_call(rules)
        elif stage is not ClosingStage.OVER and not self._call(command, rules):
            self.scheduled = command.phase if command.scheduled else self.scheduled
            self.closing = replace(self.closing, stage=ClosingStage.EXTENSION)
            self._publish_imbalance()
            self._become(Phase.PRE_CLOSE)
            return
        if stage is not ClosingStage.OVER:
            self._expire_on_close_orders()
            price = self.order_book.reference()
            self.closing = ClosingDay(ClosingStage.OVER, None, 0, price, has_more)
        super().change(command)

    def _call(self, command: SetPhase, rules: ClosingRules) -> bool:
        """Runs the call, unless it must be extended. One that the venue was down for is not run."""
        order_book = self.order_book
        is_on_time = not command.scheduled or command.auction is Auction.CLOSING
        price = closing_call.best_price(order_book, None)
        if price is None or not is_on_time or self.phase is not Phase.OPEN:
            return True
        if command.scheduled and command.stage is not ClosingStage.EXTENSION:
            self._final_call(rules)  # the operator reopened it, and the time to extend has gone
            return True
        low, high = closing_call.allowed_prices(order_book, rules.band, rules.band_ticks)
        if low <= price <= high:
            closing_call.uncross(order_book, price)
        return low <= price <= high

    def _final_call(self, rules: ClosingRules) -> None:
        order_book = self.order_book
        allowed = closing_call.allowed_prices(order_book, rules.extension_band, rules.band_ticks)
        if (price := closing_call.best_price(order_book, allowed)) is not None:
            closing_call.uncross(order_book, price)

    def _expire_on_close_orders(self) -> None:
        order_book, text = self.order_book, "the closing call is over"
        for working in list(order_book.closing_orders.values()):
            if working.leaves_qty:
                order_book.end(working, Cause.CLOSING, text, exec_type=ExecType.EXPIRED)
        order_book.closing_orders.clear()
