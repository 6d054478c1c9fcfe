"""A book's phases: what each allows, the opening and the close, and the roll to the next day."""

from typing import Final

from exchange.market.book.ladder import Working
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import Shelf
from exchange.market.commands import Listing, SetPhase
from exchange.market.enums import Cause, Change, Phase, RequestKind
from exchange.market.events import Indicative, Standing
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


class Day:
    """An equity book's. A contract's differs in the methods that it overrides."""

    def __init__(self, shelf: Shelf) -> None:
        self.phase = Phase.OPEN
        self.scheduled = Phase.OPEN
        self.shelf = shelf
        self.matcher = Matcher(shelf)  # until the engine has chosen one
        self._indicative: tuple[int, int] | None = None  # as last published

    def is_open(self) -> bool:
        return self.phase is Phase.OPEN

    def allows(self, kind: RequestKind) -> bool:
        if self.phase is Phase.OPEN:
            return True
        only_cancels = not self.shelf.rules.opening_auction
        return kind in _ALLOWED[self.phase] and (kind is RequestKind.CANCEL or not only_cancels)

    def follow_up(self) -> None:
        """After any change to the book."""
        shelf = self.shelf
        if self.phase is Phase.DELAYED:
            self.open(forced=False)
        if self.phase is Phase.OPEN:
            if shelf.stops.count:
                self.matcher.run_stops()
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
            self.scheduled = phase
        if command.scheduled and self.phase is Phase.HALTED and phase is not Phase.CLOSED:
            self.announce()  # only the operator or the close ends a halt
        elif phase is not Phase.OPEN:
            self._leave_trading(phase, command.day)
        elif self.shelf.call is None:
            self.announce()
        else:
            self.open(forced=self.phase is Phase.DELAYED and not command.scheduled)

    def thaw(self, allow: bool) -> None:
        held = self.shelf.held
        if held is None:
            return
        if allow:
            self.shelf.lift(held)
            self.matcher.allow_frozen(held)
        else:
            self.shelf.end(held, Cause.FREEZE, "the operator refused the order that froze the book")

    def roll(self, day: int) -> None:
        shelf = self.shelf
        for working in shelf.oldest_first():
            if 0 < working.conditions.last_day < day:
                self.expire(working)
        self._begin_day(shelf.reference())
        self._refit()
        self.announce()

    def adopt(self, rules: Listing, relisted: bool) -> None:
        shelf = self.shelf
        if relisted or rules.previous_close != shelf.rules.previous_close:
            shelf.previous_close = rules.previous_close
        shelf.rules = rules
        self._refit()
        self._become(self.phase)

    def close_for_good(self) -> None:
        for working in self.shelf.oldest_first():
            self.shelf.end(working, Cause.DELISTED, "the symbol is delisted")
        self.scheduled = Phase.CLOSED
        self._become(Phase.CLOSED)

    def expire(self, working: Working) -> None:
        self.shelf.end(working, Cause.EXPIRY, "", change=Change.EXPIRED)

    def announce(self) -> None:
        self.shelf.tape.events.append(self.standing(self.shelf.tape.time))

    def standing(self, time: int) -> Standing:
        shelf = self.shelf
        listing = shelf.rules.listing
        return Standing(time, listing, self.phase, self.scheduled, shelf.previous_close, shelf.lot)

    def restore(self, standing: Standing) -> None:
        self.scheduled = standing.scheduled
        self.shelf.previous_close = standing.previous_close
        self.shelf.lot = standing.lot
        self._enter(standing.phase)

    def _leave_trading(self, phase: Phase, day: int) -> None:
        shelf = self.shelf
        if shelf.held is not None:
            shelf.end(shelf.held, Cause.FREEZE, "trading stopped while this order froze the book")
        if phase is Phase.CLOSED:
            for working in shelf.oldest_first():
                if self._expires_at_close(working, day):
                    self.expire(working)
        self._become(phase)

    def _begin_day(self, closing_price: int) -> None:
        shelf = self.shelf
        shelf.previous_close = closing_price
        shelf.tape.trading.begin_day()
        shelf.tape.show_statistics()

    def _expires_at_close(self, working: Working, day: int) -> bool:
        return not outlives_the_day(working.order) or 0 < working.conditions.last_day <= day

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
        shelf = self.shelf
        self.phase = phase
        shelf.protects = shelf.rules.protected and phase is Phase.OPEN
        if shelf.call is None and phase is not Phase.OPEN and phase is not Phase.FROZEN:
            shelf.begin_call()

    def _refit(self) -> None:
        """To a new previous close, or new rules."""
        shelf = self.shelf
        old, new = shelf.lot, band(shelf.rules.lots, shelf.previous_close)
        if new != old:
            for working in shelf.oldest_first():
                sizes = (working.left, working.shown, working.conditions.display)
                if working.left % old or any(size % new for size in sizes):
                    shelf.end(working, Cause.LOT_CHANGE, f"the board lot is now {new}")
            shelf.lot = new

    def indicative(self) -> tuple[int, int] | None:
        return self.matcher.indicative()

    def repeat_indicative(self) -> None:
        """To a feed that starts from nothing."""
        self._indicative = None
        self.publish_indicative()

    def publish_indicative(self) -> None:
        opening = self.indicative()
        if opening != self._indicative:
            self._indicative = opening
            tape = self.shelf.tape
            price, size = (None, 0) if opening is None else opening
            tape.events.append(Indicative(tape.time, tape.listing, price, size))
