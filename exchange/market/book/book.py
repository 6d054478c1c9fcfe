"""Joins a book's parts, and decides which requests wait in its delay line."""

from typing import final

from exchange.market.book.amendments import amend
from exchange.market.book.checks import Objection
from exchange.market.book.continuous import Continuous
from exchange.market.book.day import Day
from exchange.market.book.delay import DelayLine
from exchange.market.book.desk import Desk
from exchange.market.book.picture import picture
from exchange.market.book.quote import ProtectedQuote
from exchange.market.book.shelf import Shelf
from exchange.market.book.tape import Tape
from exchange.market.commands import (
    Amend,
    Cancel,
    Control,
    Delist,
    Glance,
    Listing,
    Order,
    Refusal,
    Replace,
    Request,
    Roll,
    SetPhase,
    Thaw,
    Watch,
)
from exchange.market.events import Event
from exchange.market.state import BookState
from exchange.market.suspensions import Suspensions
from exchange.market.terms import Cause, Phase


@final
class Book:
    def __init__(
        self, rules: Listing, quote: ProtectedQuote, suspensions: Suspensions, events: list[Event]
    ) -> None:
        self.listing = rules.listing
        self.listed = True
        self.line = DelayLine()
        self.siblings: list[Book] = []  # all the books of its symbol
        self._quote = quote
        self._tape = Tape(rules.listing, events)
        self._shelf = Shelf(rules, self._tape)
        self._continuous = Continuous(self._shelf, quote)
        self._day = Day(self._shelf, self._continuous)
        self._desk = Desk(self._shelf, self._continuous, self._day, suspensions)
        quote.shelves.append(self._shelf)

    def delay_for(self, request: Request) -> int | None:
        """How long a request waits, at least; None if it skips the line."""
        rules = self._shelf.rules
        behind_its_own = self.line.holds(request.order_id)
        if type(request) is Refusal:
            return 0 if behind_its_own else None
        if not (behind_its_own or rules.max_delay):
            return None
        if type(request) is Cancel and request.cause is Cause.OPERATOR:
            return None
        return self.line.draw(rules) if behind_its_own or not self._is_post_only(request) else None

    def execute(self, time: int, request: Request) -> None:
        self._tape.time = time
        if type(request) is Order:
            self._desk.enter(request)
        elif type(request) is Cancel:
            self._desk.cancel(request)
            if request.cause is Cause.OPERATOR:
                return  # a FollowUp comes after the last of them
        elif type(request) is Replace:
            self._desk.replace(request)
        else:
            named = self._shelf.orders.get(request.own_id)
            self._tape.decline(request, Objection(request.cause, request.text), named)
        self._follow_up()

    def control(self, time: int, command: Control | Listing) -> None:
        self._tape.time = time
        if type(command) is Watch:
            self._watch()
            return
        if type(command) is Glance:
            self._tape.events.append(picture(self._shelf, command))
            return
        if type(command) is Listing:
            self._day.adopt(command, relisted=not self.listed)
            self.listed = True
        elif type(command) is SetPhase:
            self._day.change(command)
        elif type(command) is Roll:
            self._quote.away = None
            self._day.roll(command.day)
        elif type(command) is Thaw:
            self._day.thaw(command.allow)
        elif type(command) is Amend:
            amend(self._shelf, command)
        elif type(command) is Delist:
            self._delist()
        self._follow_up()

    def expires_at(self, order_id: int) -> int:
        working = self._shelf.orders.get(order_id)
        return 0 if working is None else working.conditions.expires

    def expire(self, time: int, order_id: int) -> None:
        self._tape.time = time
        self._day.expire(self._shelf.orders[order_id])
        self._follow_up()

    def serve_odd_lots(self, time: int) -> None:
        if self._shelf.odd_count and self._day.phase is Phase.OPEN:
            self._tape.time = time
            self._continuous.odd_lots.serve()

    def save(self) -> BookState:
        shelf = self._shelf
        return BookState(
            shelf.rules,
            self.listed,
            self._day.standing(0),
            self._tape.trading.save(),
            shelf.arrivals,
            shelf.save(),
            self.line.draws,
            list(self.line.waiting),
        )

    def restore(self, state: BookState) -> None:
        self.listed = state.listed
        self._day.restore(state.standing)
        self._tape.trading.restore(state.trading)
        self._shelf.arrivals = state.arrivals
        self._shelf.restore(state.orders)
        self.line.draws = state.draws
        for waiting in state.waiting:
            self.line.hold(waiting.request, waiting.due)

    def _follow_up(self) -> None:
        self._day.follow_up()
        for book in self.siblings:
            book.serve_odd_lots(self._tape.time)

    def _is_post_only(self, request: Request) -> bool:
        if type(request) is Order:
            return request.post_only
        working = self._shelf.orders.get(request.order_id)
        if working is None or not working.order.post_only:
            return False
        return request.post_only if type(request) is Replace else True

    def _watch(self) -> None:
        self._tape.watched = True
        for working in sorted(self._shelf.displayed(), key=lambda each: each.since):
            self._tape.show(working, working.shown)
        self._tape.show_statistics()
        self._day.announce()
        self._day.publish_indicative()

    def _delist(self) -> None:
        self.listed = False
        self._day.close_for_good()
        while self.line.waiting:
            self.execute(self._tape.time, self.line.release())
