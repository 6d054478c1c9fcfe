"""One symbol on one book: decides which requests wait, and carries each out."""

from typing import Final, final

from msgspec.structs import replace

from exchange.market import checks
from exchange.market.checks import Objection
from exchange.market.commands import Cancel, Listing, Order, Refusal, Replace, Request
from exchange.market.delay import DelayLine
from exchange.market.events import Event
from exchange.market.ladder import Working
from exchange.market.matcher import Matcher
from exchange.market.state import BookState, OrderState
from exchange.market.tape import Tape
from exchange.market.terms import Cause, Change

_CANCEL_TEXTS: Final = {
    Cause.REQUESTED: "",
    Cause.MASS_CANCEL: "mass cancel",
    Cause.DISCONNECT: "cancel-on-disconnect",
}


@final
class Book:
    def __init__(self, rules: Listing, events: list[Event]) -> None:
        self.rules = rules
        self.listed = True
        self.line = DelayLine()
        self._tape = Tape(rules.listing, events)
        self._matcher = Matcher(self._tape)

    def delay_for(self, request: Request) -> int | None:
        """How long a request waits, at least; None if it skips the line."""
        behind_its_own = self.line.holds(request.order_id)
        if type(request) is Refusal:
            return 0 if behind_its_own else None
        if behind_its_own or (self.rules.max_delay and not self._stays_post_only(request)):
            return self.line.draw(self.rules)
        return None

    def execute(self, time: int, request: Request) -> None:
        self._tape.time = time
        if type(request) is Order:
            self._enter(request)
        elif type(request) is Cancel:
            self._cancel(request)
        elif type(request) is Replace:
            self._replace(request)
        elif type(request) is Refusal:
            named = self._matcher.resting.get(request.own_id)
            self._tape.decline(request, Objection(request.cause, request.text), named)

    def watch(self, time: int) -> None:
        self._tape.time = time
        self._tape.watched = True
        for working in self._in_priority():
            self._tape.show(working, working.leaves)
        self._tape.show_statistics()

    def is_empty(self) -> bool:
        return not self._matcher.resting and not self.line.waiting

    def _stays_post_only(self, request: Request) -> bool:
        if type(request) is Order:
            return request.post_only
        working = self._matcher.resting.get(request.order_id)
        if working is None or not working.order.post_only:
            return False
        return request.post_only if type(request) is Replace else True

    def _enter(self, order: Order) -> None:
        working = self._working(order)
        objection = self._object_to(order, 0) or self._takes_liquidity(order)
        if objection is not None:
            self._tape.report(working, Change.REJECTED, objection.cause, objection.text)
        else:
            self._tape.report(working, Change.NEW)
            self._matcher.match(working)

    def _cancel(self, request: Cancel) -> None:
        working = self._find(request)
        if working is not None:
            self._matcher.cancel(working, request.cause, _CANCEL_TEXTS[request.cause], request)

    def _replace(self, request: Replace) -> None:
        working = self._find(request)
        if working is None:
            return
        old = working.order
        new = _amended(old, request)
        objection = self._object_to(new, working.filled)
        if new.post_only and not old.post_only:
            objection = Objection(Cause.POST_ONLY, "ExecInst (18) is 6; a replace cannot add it")
        if objection is not None:
            self._tape.decline(request, objection, working)
            return
        keeps_priority = new.price == old.price and new.quantity <= old.quantity
        if not keeps_priority:
            self._matcher.lift(working)
        self._matcher.reduce(working, old.quantity - new.quantity)
        working.order = new
        self._tape.report(working, Change.REPLACED, request=request, previous_id=old.client_id)
        if not keeps_priority:
            self._enter_again(working)

    def _enter_again(self, working: Working) -> None:
        objection = self._takes_liquidity(working.order)
        if objection is None:
            self._matcher.match(working)
        else:
            self._matcher.cancel(working, objection.cause, objection.text)

    def _find(self, request: Cancel | Replace) -> Working | None:
        """The order that a request names. Declines the request if there is none."""
        working = self._matcher.resting.get(request.order_id)
        previous_id = request.previous_id
        if working is None:
            objection = Objection(Cause.TOO_LATE, "too late: the order is no longer open")
        elif len(previous_id) and previous_id != working.order.client_id:
            current = working.order.client_id.decode("ascii", "backslashreplace")
            text = f"OrigClOrdID (41) must be the order's latest accepted ClOrdID, {current}"
            objection = Objection(Cause.UNKNOWN_ORDER, text)
        else:
            return working
        self._tape.decline(request, objection, working)
        return None

    def _object_to(self, order: Order, filled: int) -> Objection | None:
        objection = checks.object_to(order, filled, self.rules)
        if objection is None and order.price is None:
            if self._matcher.opposite(order).best_within(None) is None:
                return checks.nothing_opposite()
        return objection

    def _takes_liquidity(self, order: Order) -> Objection | None:
        """Objects to a post-only order that could trade."""
        if not order.post_only or order.price is None:
            return None
        level = self._matcher.opposite(order).best_within(order.price)
        return None if level is None else checks.would_trade(order.price, level.price)

    def _working(self, order: Order) -> Working:
        preferred = self.rules.member_priority and not order.anonymous
        return Working(order, order.member if preferred else 0)

    def _in_priority(self) -> list[Working]:
        return [*self._matcher.bids.orders(), *self._matcher.offers.orders()]

    # Snapshots

    def save(self) -> BookState:
        tape = self._tape
        orders = [
            OrderState(each.order, each.executions, each.filled, str(each.value))
            for each in self._in_priority()
        ]
        return BookState(
            self.rules,
            self.listed,
            tape.trades,
            replace(tape.statistics(), time=0),
            str(tape.turnover),
            orders,
            self.line.draws,
            list(self.line.waiting),
        )

    def restore(self, state: BookState) -> None:
        self.listed = state.listed
        self._tape.restore(state.trades, state.statistics, int(state.turnover))
        for saved in state.orders:
            working = self._working(saved.order)
            working.executions = saved.executions
            working.filled = saved.filled
            working.leaves -= saved.filled
            working.value = int(saved.value)
            self._matcher.rest(working)
        self.line.draws = state.draws
        for waiting in state.waiting:
            self.line.hold(waiting.request, waiting.due)


def _amended(order: Order, request: Replace) -> Order:
    return replace(
        order,
        client_id=request.client_id,
        quantity=request.quantity,
        price=request.price,
        post_only=request.post_only,
        key=order.key if request.key is None else request.key,
        self_trade=order.self_trade if request.self_trade is None else request.self_trade,
        marks=order.marks if request.marks is None else request.marks,
    )
