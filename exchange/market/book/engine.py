"""Joins a book's parts, and decides which requests wait in its delay line."""

from collections.abc import Callable
from typing import NamedTuple, final

from exchange.market.book.delay_line import DelayLine
from exchange.market.book.depth import picture
from exchange.market.book.ladder import Working
from exchange.market.book.matcher import Host, Matcher
from exchange.market.book.phases import Day
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.request_handler import Desk
from exchange.market.book.signal_monitor import Sentinel
from exchange.market.book.trade_corrections import amend
from exchange.market.book.validation import Objection
from exchange.market.commands import (
    Amend,
    Cancel,
    Command,
    Control,
    Delist,
    Glance,
    Handover,
    IndexClose,
    Listing,
    Order,
    Refusal,
    Replace,
    Request,
    Roll,
    SetLimits,
    SetPhase,
    Settle,
    Thaw,
    Watch,
)
from exchange.market.enums import Cause, Phase, Stage
from exchange.market.state import BookState
from exchange.market.suspensions import Suspensions
from exchange.market.timers import ALARM, LINE, Timers


class Parts(NamedTuple):
    """What a matcher is made from."""

    day: Day
    quote: ProtectedQuote
    timers: Timers
    sentinel: Sentinel | None
    host: Host | None


@final
class Book:
    def __init__(
        self,
        day: Day,
        quote: ProtectedQuote,
        suspensions: Suspensions,
        timers: Timers,
        choose_matcher: Callable[[Parts], Matcher],
    ) -> None:
        self.listing = day.shelf.rules.listing
        self.siblings: list[Book] = []  # all the books of its symbol
        self._listed = True
        self._is_faulted = False  # halted by a fault: only its delay line keeps time
        self._line = DelayLine()
        self._timers = timers
        self._quote = quote
        self._day = day
        self._shelf = day.shelf
        self._tape = day.shelf.tape
        self._desk = Desk(day, suspensions)
        self._matcher = day.matcher
        self._choose_matcher = choose_matcher
        self._sentinel: Sentinel | None = None
        self._host: Book | None = None  # of an ATX book
        self._feeders: list[Book] = []  # the ATX books whose host this is
        quote.shelves.append(self._shelf)

    def submit(self, time: int, request: Request) -> None:
        for feeder in self._feeders:
            if feeder._line.holds(request.order_id):
                feeder._queue(time, request)  # behind the order's earlier requests
                return
        self._queue(time, request)

    def control(self, time: int, command: Control | Listing) -> None:
        self._tape.time = time
        if type(command) is Watch:
            self._watch()
            return
        if type(command) is Glance:
            score = None if self._sentinel is None else self._sentinel.score
            implied = self._matcher.implied() if command.levels else []
            self._tape.events.append(picture(self._day, command, score, implied))
            return
        if type(command) is Listing:
            self._day.adopt(command, relisted=not self._listed)
            self._listed = True
            self._equip()
        elif type(command) is SetPhase:
            if self._is_faulted and (not command.scheduled or command.phase is Phase.CLOSED):
                self._catch_up()
            self._day.change(command)
        elif type(command) is Roll:
            self._quote.away = None
            self._day.roll(command.day)
            if self._sentinel is not None:
                self._sentinel.begin_day()
        elif type(command) is Thaw:
            self._day.thaw(command.allow)
        elif type(command) is Amend:
            amend(self._shelf, self._quote.shelves, command)
        elif type(command) is Delist:
            self._delist()
        elif isinstance(command, SetLimits | Settle | IndexClose):
            self._matcher.price(command)
        if type(command) is Roll or type(command) is Listing:
            self._matcher.take_stock()
        self._follow_up()

    def ring(self, due: int, kind: int) -> None:
        if kind == LINE:
            if self._line.is_due(due):
                self._execute(due, self._line.release())
        elif self._is_faulted:
            return
        elif kind == ALARM:
            if self._sentinel is not None and self._sentinel.is_due(due):
                self.react(due)
            self._tape.time = due
            if self._matcher.ring():
                self._follow_up()
        elif self.expires_at(kind) == due:
            self._tape.time = due
            self._day.expire(self._shelf.orders[kind])
            self._follow_up()

    def react(self, time: int) -> None:
        """To a change in any book of the symbol, or in the away quote."""
        if self._is_faulted:
            return
        self._tape.time = time
        if self._sentinel is not None:
            self._sentinel.observe()
        self._matcher.react()

    def expires_at(self, order_id: int) -> int:
        working = self._shelf.orders.get(order_id)
        return 0 if working is None else working.conditions.expires

    def save(self) -> BookState:
        shelf = self._shelf
        return BookState(
            shelf.rules,
            self._listed,
            self._day.standing(0),
            self._tape.trading.save(),
            shelf.arrivals.count,
            shelf.save(),
            self._line.draws,
            list(self._line.waiting),
            None if self._sentinel is None else self._sentinel.save(),
            self._is_faulted,
        )

    def restore(self, state: BookState) -> None:
        self._listed = state.listed
        self._is_faulted = state.is_faulted
        self._equip()
        self._day.restore(state.standing)
        self._tape.trading.restore(state.trading)
        self._shelf.arrivals.count = max(self._shelf.arrivals.count, state.arrivals)
        self._shelf.restore(state.orders)
        self._line.draws = state.draws
        if self._sentinel is not None and state.sentinel is not None:
            self._sentinel.restore(state.sentinel)
        for waiting in state.waiting:
            self._timers.set(self._line.hold(waiting.request, waiting.due), self.listing, LINE)
        for order_id in self._shelf.orders:
            self._time_expiry(order_id)
        self._matcher.recover(state.listed)

    # In place of what met a fault

    def fail_request(self, time: int, request: Request | Handover) -> None:
        self._tape.time = time
        self._desk.reject_failed(request)
        if type(request) is Cancel and not len(request.client_id):
            self.halt(time, None)  # the venue undertook that this order would trade no more

    def fail_timer(self, due: int, kind: int) -> None:
        if kind != LINE:
            self.halt(due, None)
        elif self._line.is_due(due):
            self.fail_request(due, self._line.release())

    def halt(self, time: int, instead_of: Command | None) -> None:
        if self._listed:
            self._tape.time = time
            if type(instead_of) is SetPhase and instead_of.scheduled:
                self._day.scheduled = instead_of.phase  # or each start would ask for it again
            self._day.change(SetPhase(self.listing, Phase.HALTED, 0))
            self._matcher.on_fault()
            self._is_faulted = True

    def _catch_up(self) -> None:
        """Does what its timers left undone, before it can trade again."""
        self._is_faulted = False
        for working in self._shelf.oldest_first():
            if 0 < working.conditions.expires <= self._tape.time:
                self._day.expire(working)
        self._matcher.ring()

    # The delay line

    def _queue(self, time: int, request: Request | Handover) -> None:
        delay = self._delay_for(request)
        if delay is None:
            self._execute(time, request)
        else:
            self._timers.set(self._line.hold(request, time + delay), self.listing, LINE)

    def _delay_for(self, request: Request | Handover) -> int | None:
        """How long a request waits, at least; None if it skips the line."""
        rules = self._shelf.rules
        behind_its_own = self._line.holds(request.order_id)
        if type(request) is Refusal:
            return 0 if behind_its_own else None
        if not (behind_its_own or rules.max_delay):
            return None
        if type(request) is Cancel and request.cause is Cause.OPERATOR:
            return None
        waits = behind_its_own or not self._is_post_only(request)
        return self._line.draw(rules) if waits else None

    def _is_post_only(self, request: Request | Handover) -> bool:
        if type(request) is Order:
            return request.post_only
        working = self._shelf.orders.get(request.order_id)
        if working is None or not working.order.post_only:
            return False
        return request.post_only if type(request) is Replace else True

    def _execute(self, time: int, request: Request | Handover) -> None:
        self._tape.time = time
        host = self._host
        if host is not None:
            host._tape.time = time
            if request.order_id in host._shelf.orders or host._line.holds(request.order_id):
                host._queue(time, request)  # the order went there while this was on its way
                return
        if type(request) is Order:
            self._desk.enter(request)
            if request.conditions is not None:
                self._time_expiry(request.order_id)
        elif type(request) is Cancel:
            self._desk.cancel(request)
            if request.cause is Cause.OPERATOR:
                return  # a FollowUp comes after the last of them
        elif type(request) is Replace:
            self._desk.replace(request)
            self._time_expiry(request.order_id)
        elif type(request) is Handover:
            self._desk.admit(request.order_id)
        else:
            named = self._shelf.orders.get(request.own_id)
            self._tape.decline(request, Objection(request.cause, request.text), named)
        if host is not None:
            host._day.follow_up()  # what printed on its tape may trigger its stops
        self._follow_up()

    def _receive(self, routed: Working) -> None:
        order = routed.order
        working = self._shelf.take_over(order, routed.executions, routed.filled, routed.value)
        self._shelf.park(working, Stage.ROUTED)
        self._time_expiry(order.order_id)
        self._queue(self._tape.time, Handover(self.listing, order.order_id))

    def _time_expiry(self, order_id: int) -> None:
        if expires := self.expires_at(order_id):
            self._timers.set(expires, self.listing, order_id)

    # The rest

    def _follow_up(self) -> None:
        self._day.follow_up()
        for book in self.siblings:
            book.react(self._tape.time)

    def _equip(self) -> None:
        """After a change of rules. An ATX book and its host may be listed in either order."""
        signal = self._shelf.rules.signal
        if signal is None:
            self._sentinel = None
        elif self._sentinel is None or self._sentinel.rules != signal:
            self._sentinel = Sentinel(signal, self._shelf, self._quote, self._timers)
        by_listing = {book.listing: book for book in self.siblings}
        for book in self.siblings:
            atx = book._shelf.rules.atx
            book._host = None if atx is None else by_listing.get(atx.host)
            book._take_matcher()
        for book in self.siblings:
            book._feeders = [each for each in self.siblings if each._host is book]

    def _take_matcher(self) -> None:
        behind = self._host
        host = None if behind is None else Host(behind._shelf, behind._day.is_open, behind._receive)
        self._matcher = self._choose_matcher(
            Parts(self._day, self._quote, self._timers, self._sentinel, host)
        )
        self._desk.matcher = self._day.matcher = self._matcher

    def _watch(self) -> None:
        self._tape.watched = True
        for working in sorted(self._shelf.displayed(), key=lambda each: each.since):
            self._tape.show(working, working.shown)
        self._matcher.show_implied()
        self._tape.show_statistics()
        self._day.announce()
        self._day.repeat_indicative()

    def _delist(self) -> None:
        self._listed = False
        self._day.close_for_good()
        while self._line.waiting:
            self._execute(self._tape.time, self._line.release())
