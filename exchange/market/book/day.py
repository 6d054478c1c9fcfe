"""A book's phases: what each allows, the opening and the close, and the roll to the next day."""

from typing import Final, final

from exchange.market.book import auction
from exchange.market.book.continuous import Continuous
from exchange.market.book.ladder import Working
from exchange.market.book.shelf import Shelf
from exchange.market.commands import Listing, SetPhase
from exchange.market.events import Indicative, Standing
from exchange.market.orders import outlives_the_day
from exchange.market.prices import band
from exchange.market.terms import Cause, Change, Phase, RequestKind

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
}


@final
class Day:
    def __init__(self, shelf: Shelf, continuous: Continuous) -> None:
        self.phase = Phase.OPEN
        self._scheduled = Phase.OPEN
        self._shelf = shelf
        self._continuous = continuous
        self._indicative: tuple[int, int] | None = None  # as last published

    def allows(self, kind: RequestKind) -> bool:
        if self.phase is Phase.OPEN:
            return True
        only_cancels = not self._shelf.rules.opening_auction
        return kind in _ALLOWED[self.phase] and (kind is RequestKind.CANCEL or not only_cancels)

    def follow_up(self) -> None:
        """After any change to the book."""
        shelf = self._shelf
        if self.phase is Phase.DELAYED:
            self._open(forced=False)
        if self.phase is Phase.OPEN:
            if shelf.stops.count:
                self._continuous.run_stops()
            if shelf.held is not None:
                self._become(Phase.FROZEN)
        elif self.phase is Phase.FROZEN and shelf.held is None:
            self._become(Phase.OPEN)
            self.follow_up()
        shelf.tape.sales.clear()
        if shelf.tape.watched:
            self.publish_indicative()

    def change(self, command: SetPhase) -> None:
        phase = command.phase
        if command.scheduled:
            self._scheduled = phase
        if command.scheduled and self.phase is Phase.HALTED and phase is not Phase.CLOSED:
            self.announce()  # only the operator or the close ends a halt
        elif phase is not Phase.OPEN:
            self._leave_trading(phase, command.day)
        elif self._shelf.call is None:
            self.announce()
        else:
            self._open(forced=self.phase is Phase.DELAYED and not command.scheduled)

    def thaw(self, allow: bool) -> None:
        held = self._shelf.held
        if held is None:
            return
        if allow:
            self._shelf.lift(held)
            self._continuous.match(held, may_freeze=False)
        else:
            self._shelf.end(
                held, Cause.FREEZE, "the operator refused the order that froze the book"
            )

    def roll(self, day: int) -> None:
        shelf = self._shelf
        for working in shelf.oldest_first():
            if 0 < working.conditions.last_day < day:
                self.expire(working)
        shelf.previous_close = shelf.reference()
        shelf.tape.trading.begin_day()
        shelf.tape.show_statistics()
        self._fit_lot()
        self.announce()

    def adopt(self, rules: Listing, relisted: bool) -> None:
        shelf = self._shelf
        if relisted or rules.previous_close != shelf.rules.previous_close:
            shelf.previous_close = rules.previous_close
        shelf.rules = rules
        self._fit_lot()
        self._become(self.phase)

    def close_for_good(self) -> None:
        for working in self._shelf.oldest_first():
            self._shelf.end(working, Cause.DELISTED, "the symbol is delisted")
        self._scheduled = Phase.CLOSED
        self._become(Phase.CLOSED)

    def expire(self, working: Working) -> None:
        self._shelf.end(working, Cause.EXPIRY, "", change=Change.EXPIRED)

    def announce(self) -> None:
        self._shelf.tape.events.append(self.standing(self._shelf.tape.time))

    def standing(self, time: int) -> Standing:
        shelf = self._shelf
        listing = shelf.rules.listing
        return Standing(time, listing, self.phase, self._scheduled, shelf.previous_close, shelf.lot)

    def restore(self, standing: Standing) -> None:
        self._scheduled = standing.scheduled
        self._shelf.previous_close = standing.previous_close
        self._shelf.lot = standing.lot
        self._enter(standing.phase)

    def _leave_trading(self, phase: Phase, day: int) -> None:
        shelf = self._shelf
        if shelf.held is not None:
            shelf.end(shelf.held, Cause.FREEZE, "trading stopped while this order froze the book")
        if phase is Phase.CLOSED:
            for working in shelf.oldest_first():
                if not outlives_the_day(working.order) or 0 < working.conditions.last_day <= day:
                    self.expire(working)
        self._become(phase)

    def _open(self, forced: bool) -> None:
        delayed = self.phase is Phase.DELAYED
        if auction.try_to_open(self._shelf, delayed, forced):
            self._become(Phase.OPEN)
            self._continuous.odd_lots.after_opening()
        elif not delayed:
            self._become(Phase.DELAYED)

    def _become(self, phase: Phase) -> None:
        self._enter(phase)
        self.announce()

    def _enter(self, phase: Phase) -> None:
        shelf = self._shelf
        self.phase = phase
        shelf.protects = shelf.rules.protected and phase is Phase.OPEN
        if shelf.call is None and phase is not Phase.OPEN and phase is not Phase.FROZEN:
            shelf.begin_call()

    def _fit_lot(self) -> None:
        shelf = self._shelf
        old, new = shelf.lot, band(shelf.rules.lots, shelf.previous_close)
        if new != old:
            for working in shelf.oldest_first():
                sizes = (working.left, working.shown, working.conditions.display)
                if working.left % old or any(size % new for size in sizes):
                    shelf.end(working, Cause.LOT_CHANGE, f"the board lot is now {new}")
            shelf.lot = new

    def publish_indicative(self) -> None:
        opening = auction.indicative(self._shelf)
        if opening != self._indicative:
            self._indicative = opening
            tape = self._shelf.tape
            price, size = (None, 0) if opening is None else opening
            tape.events.append(Indicative(tape.time, tape.listing, price, size))
