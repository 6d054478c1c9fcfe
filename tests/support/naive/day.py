"""A listing's day: its phases, its halts, its close and its board lot."""

from msgspec.structs import replace

from exchange.market.commands import Halt, SetPhase
from exchange.market.enums import (
    Auction,
    Cause,
    ClosingStage,
    ExecType,
    HaltReason,
    OrderLocation,
    Phase,
    TimeInForce,
    TradingSession,
)
from exchange.market.events import ClosingDay, TradingStatus
from support.naive import auction, closing
from support.naive.orders import by_band
from support.naive.tape import MINUTE

LONG = (TimeInForce.GTC, TimeInForce.GTD)
LATE = (Phase.POST_CLOSE, Phase.EXTENDED)
NO_CANCELS = (Phase.CLOSED, Phase.NO_CANCEL, Phase.FROZEN, Phase.PRE_CLOSE)
PUBLISHING = (ClosingStage.IMBALANCE, ClosingStage.LOC_ONLY)
ALONE = Halt(HaltReason.BOOK)


class NaiveDay:
    def __init__(self, order_book, matching):
        self.order_book, self.matching = order_book, matching
        self.phase = self.scheduled = Phase.OPEN
        self.halts, self.closing = (), ClosingDay()

    @property
    def in_call(self):
        return self.phase not in (Phase.OPEN, Phase.FROZEN)

    @property
    def stage(self):
        return self.closing.stage

    def may_cancel(self, working):
        is_bound = working.location in closing.ON_CLOSE and self.stage is not ClosingStage.ENTRY
        return self.phase not in NO_CANCELS and not is_bound

    def announce(self):
        order_book = self.order_book
        fields = (self.phase, self.scheduled, order_book.close, order_book.lot, None)
        more = (order_book.rules.closing and self.closing, self.halts)
        order_book.events.append(
            TradingStatus(order_book.time, order_book.rules.listing, *fields, *more)
        )

    def become(self, phase):
        order_book = self.order_book
        if phase is Phase.EXTENDED:
            auction.cancel_on_open(order_book)
            if auction.opening(order_book) or auction.market_orders(order_book):
                phase = Phase.POST_CLOSE
        self.phase = phase
        self.announce()
        for working in order_book.by_id():
            if working.is_deferred and self.may_cancel(working):
                order_book.end(working, Cause.DISCONNECT)

    def open(self, forced=False):
        delayed = self.phase is Phase.DELAYED
        if auction.try_to_open(self.order_book, delayed, forced):
            self.become(Phase.OPEN)
            self.matching.serve_odd_lots(after_opening=True)
        elif not delayed:
            self.become(Phase.DELAYED)

    def set_phase(self, command):
        if not self.order_book.rules.closing:
            self._move(command)
        elif command.phase in (Phase.CLOSED, *LATE):
            self._close(command)
        else:
            is_new = command.scheduled and command.phase is not self.scheduled
            moves = is_new or command.stage not in PUBLISHING
            reopens = moves and command.phase is not Phase.HALTED
            if reopens and self.stage is ClosingStage.OVER:
                self.closing = ClosingDay()
            elif reopens and self.stage is ClosingStage.EXTENSION:
                self._begin(ClosingStage.LOC_ONLY)
            if command.stage in PUBLISHING and command.stage.value > self.stage.value:
                self._begin(command.stage)
            self._move(command) if moves else self.announce()

    def _move(self, command):
        phase = command.phase
        self.scheduled = phase if command.scheduled else self.scheduled
        if phase is Phase.CLOSED:
            self.halts = tuple(each for each in self.halts if each != ALONE)
            self._stop(phase, command.day)
        elif self.halts:
            self._stop(Phase.POST_CLOSE if phase in LATE else Phase.HALTED)
        elif command.scheduled and self.phase is Phase.HALTED:
            self.announce()
        elif phase is not Phase.OPEN:
            self._stop(phase)
        elif self.in_call:
            self.open(forced=self.phase is Phase.DELAYED and not command.scheduled)
        else:
            self.announce()

    def _stop(self, phase, day=0):
        for working in self.order_book.at(OrderLocation.FROZEN):
            self.order_book.end(working, Cause.FREEZE)
        if phase is Phase.CLOSED and not self.closing.is_on_a_break:
            self._expire(
                lambda e: e.order.time_in_force not in LONG or 0 < e.instructions.last_day <= day
            )
        self.become(phase)

    def _expire(self, is_over):
        for working in filter(is_over, self.order_book.by_id()):
            self.order_book.end(working, Cause.EXPIRY, ExecType.EXPIRED)

    # Halts of the symbol

    def halt(self, halt):
        if halt not in self.halts:
            kept = [each for each in self.halts if each.reason is not halt.reason]
            is_alone = self.phase is Phase.HALTED and not self.halts
            self.halts = (ALONE, halt) if is_alone else (*kept, halt)
            if self.phase is Phase.CLOSED:
                self.announce()
            else:
                self._stop(Phase.POST_CLOSE if self.phase in LATE else Phase.HALTED)

    def lift(self, reason):
        def is_lifted(halt):
            if reason is HaltReason.SYMBOL:
                return halt.reason is not HaltReason.VENUE
            return halt.reason is reason

        in_force = self.halts or ((ALONE,) if self.phase is Phase.HALTED else ())
        if not any(map(is_lifted, in_force)):
            return
        left = tuple(each for each in in_force if not is_lifted(each))
        if self.halts and left in ((), (ALONE,)):
            self.order_book.tape.resumed_at = self.order_book.time
        self.halts = () if left == (ALONE,) else left
        is_held_late = self.phase is Phase.POST_CLOSE and self.scheduled is Phase.EXTENDED
        if left or not (self.phase is Phase.HALTED or is_held_late):
            self.announce()
        elif self.stage is ClosingStage.EXTENSION:
            self.become(Phase.PRE_CLOSE)
        elif self.scheduled in (Phase.OPEN, Phase.CLOSED):
            self.closing = ClosingDay() if self.stage is ClosingStage.OVER else self.closing
            self.open()
        else:
            self.become(self.scheduled)

    # The close

    def next_imbalance(self):
        """Returns when the imbalance is next published, or 0."""
        if self.stage not in PUBLISHING:
            return 0
        due = self.closing.imbalance.time + self.order_book.rules.closing.imbalance_interval
        return due if due <= self.closing.publishes_until else 0

    def work_out_imbalance(self):
        self.closing = replace(self.closing, imbalance=closing.imbalance(self.order_book))

    def _begin(self, stage):
        if self.stage not in PUBLISHING:
            self.closing = replace(self.closing, publishes_until=self.order_book.time + 60 * MINUTE)
            self.work_out_imbalance()
        self.closing = replace(self.closing, stage=stage)

    def _close(self, command):
        order_book, rules = self.order_book, self.order_book.rules.closing
        has_more = command.scheduled and command.trading_session is TradingSession.EXTENDED
        self.closing = replace(self.closing, is_on_a_break=has_more)
        is_first = command.stage is ClosingStage.EXTENSION or not command.scheduled
        if self.stage is ClosingStage.EXTENSION and command.scheduled and is_first:
            self.scheduled = command.phase
            return self.announce()
        is_on_time = command.auction is Auction.CLOSING or not command.scheduled
        runs = self.phase is Phase.OPEN and is_on_time and self.stage is not ClosingStage.OVER
        price = None
        if runs and is_first:
            price, (low, high) = closing.price_of(order_book), closing.band(order_book, rules.band)
            if price and not low <= price <= high:
                self.scheduled = command.phase if command.scheduled else self.scheduled
                self.closing = replace(self.closing, stage=ClosingStage.EXTENSION)
                self.work_out_imbalance()
                return self.become(Phase.PRE_CLOSE)
        elif runs or self.phase is Phase.PRE_CLOSE:
            price = closing.price_of(order_book, closing.band(order_book, rules.extension_band))
        if price:
            closing.uncross(order_book, price)
        if self.stage is not ClosingStage.OVER:
            self._expire_on_close()
            self.closing = ClosingDay(ClosingStage.OVER, None, 0, order_book.reference(), has_more)
        return self._move(command)

    def _expire_on_close(self):
        for working in closing.on_close(self.order_book):
            self.order_book.end(working, Cause.CLOSING, ExecType.EXPIRED)

    # The next day

    def start_day(self, day, primary_close):
        order_book = self.order_book
        if self.stage is ClosingStage.EXTENSION:
            self._close(SetPhase(order_book.rules.listing, Phase.CLOSED, day - 1))
        self._expire_on_close()
        self._expire(lambda working: 0 < working.instructions.last_day < day)
        order_book.close = primary_close or self.closing.price or order_book.reference()
        order_book.sales.clear()
        order_book.tape.references = order_book.tape.sales = ()
        is_over = order_book.rules.closing and self.phase in (Phase.CLOSED, *LATE)
        self.closing = ClosingDay(ClosingStage.OVER if is_over else ClosingStage.ENTRY)
        if (lot := by_band(order_book.rules.lots, order_book.close)) != order_book.lot:
            self._change_lot(lot)
        self.announce()

    def enter_new_board_lots(self):
        for working in self.order_book.by_id():
            is_new = self.order_book.board(working) and not working.display_qty
            if is_new and working.location is OrderLocation.LIVE and self.in_call:
                self.order_book.rest(working)
            elif is_new and working.location is OrderLocation.LIVE:
                working.odd_priority = 0
                self.matching.match(working, may_freeze=False)

    def _change_lot(self, lot):
        order_book = self.order_book
        order_book.lot = lot
        for working in order_book.by_id():
            must_be_whole = working.order.post_only or working.location is OrderLocation.DARK
            if must_be_whole and order_book.odd(working):
                order_book.end(working, Cause.LOT_CHANGE)
                continue
            display = working.instructions.display
            if display % lot:
                larger = replace(working.instructions, display=-(-display // lot) * lot)
                order_book.restate(working, Cause.LOT_CHANGE, instructions=larger)
            if working.display_qty:
                shown = working.display_qty if display else working.leaves_qty
                working.display_qty = -(-shown // lot) * lot
            order_book.tidy(working)
            is_live = working.location is OrderLocation.LIVE
            if is_live and order_book.odd(working) and not working.odd_priority:
                working.odd_priority = next(order_book.clock)
