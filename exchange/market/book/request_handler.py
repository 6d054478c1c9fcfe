"""Carries out members' requests on one book: new orders, cancels and replaces."""

from typing import Final, final

from exchange.market.book import crosses, validation
from exchange.market.book.ladder import Working
from exchange.market.book.phases import Day
from exchange.market.book.validation import Objection
from exchange.market.commands import Cancel, Handover, Order, Refusal, Replace, Request
from exchange.market.enums import (
    NO_LONGER_OPEN,
    NOT_CARRIED_OUT,
    Cause,
    Change,
    RequestKind,
    Stage,
    is_off_book,
)
from exchange.market.orders import amended, conditions_of, outlives_the_day
from exchange.market.suspensions import Suspensions

_CANCEL_TEXTS: Final = {
    Cause.REQUESTED: "",
    Cause.MASS_CANCEL: "mass cancel",
    Cause.DISCONNECT: "cancel-on-disconnect",
    Cause.OPERATOR: "cancelled by the operator",
    Cause.WITHDRAWN: "",
    Cause.DECLINED: "the counterparty declined it",
}


@final
class Desk:
    def __init__(self, day: Day, suspensions: Suspensions) -> None:
        self.matcher = day.matcher
        self._shelf = day.shelf
        self._tape = day.shelf.tape
        self._day = day
        self._suspensions = suspensions

    def enter(self, order: Order) -> None:
        working = self._shelf.take(order)
        objection = self._bar(order, RequestKind.ORDER)
        kind = working.conditions.cross
        if kind is not None:
            self.matcher.arrange(order, kind, objection)
            return
        objection = (
            objection or self.matcher.object_to(order, 0) or self.matcher.takes_liquidity(working)
        )
        if objection is None:
            self._tape.report(working, Change.NEW)
            self._work(working, working.conditions.stop is not None)
        else:
            self._tape.report(working, Change.REJECTED, objection.cause, objection.text)

    def admit(self, order_id: int) -> None:
        """What ATX left of an order. It has had its New, so an objection cancels it."""
        working = self._shelf.orders.get(order_id)
        if working is not None:
            order = working.order
            self._shelf.lift(working)
            objection = self._bar(order, RequestKind.ORDER) or self.matcher.object_to(
                order, working.filled
            )
            if objection is None:
                self.matcher.work(working)
            else:
                self._shelf.end(working, objection.cause, objection.text)

    def cancel(self, request: Cancel) -> None:
        working = self._find(request)
        if working is None:
            return
        cause = request.cause
        if cause is not Cause.OPERATOR and working.stage is Stage.AGREED:
            text = "too late: both sides have confirmed this trade"
            self._tape.decline(request, Objection(Cause.TOO_LATE, text), working)
        elif not (self._day.allows(RequestKind.CANCEL) or _heeds_no_phase(working, cause)):
            self._tape.decline(request, validation.wrong_phase(self._day.phase, "cancels"), working)
        elif cause is Cause.DISCONNECT and outlives_the_day(working.order):
            self._tape.decline(request, Objection(cause, "GTC and GTD orders stay"), working)
        else:
            self._shelf.end(working, cause, _CANCEL_TEXTS[cause], request)

    def replace(self, request: Replace) -> None:
        working = self._find(request)
        if working is None:
            return
        old = working.order
        new = amended(old, request)
        objection = (
            self._bar(new, RequestKind.REPLACE)
            or _object_to_change(old, new)
            or self.matcher.object_to(new, working.filled)
        )
        if objection is not None:
            self._tape.decline(request, objection, working)
            return
        dormant = working.stage is Stage.DORMANT and request.stop is not None
        on_trial = self._shelf.call is not None and self._shelf.rules.late_window > 0
        before = self._day.indicative() if on_trial else None
        keeps_place = self._resize(working, new)
        self._tape.report(working, Change.REPLACED, request=request, previous_id=old.client_id)
        if not keeps_place:
            self._enter_again(working, dormant)
            if on_trial and not dormant:
                self.matcher.judge_late(working, before)
        elif not dormant and working.left > working.leaves and working.odd is None:
            self._enter_odd_lot_again(working)

    def reject_failed(self, request: Request | Handover) -> None:
        """One that met a fault. None of the code that could have raised it runs again."""
        objection = Objection(Cause.INTERNAL_ERROR, NOT_CARRIED_OUT)
        working = self._shelf.orders.get(request.order_id)
        if type(request) is Order:
            for side in crosses.sides_of(self._shelf, request):
                self._tape.report(side, Change.REJECTED, objection.cause, objection.text)
        elif type(request) is Refusal:
            self._tape.decline(request, Objection(request.cause, request.text), None)
        elif type(request) is Cancel or type(request) is Replace:
            self._tape.decline(request, objection, working)
        elif working is not None:  # ATX has sent its New
            self._shelf.end(working, objection.cause, objection.text)

    def _work(self, working: Working, dormant: bool) -> None:
        if dormant:
            self._shelf.park(working, Stage.DORMANT)
        else:
            self.matcher.work(working)

    def _resize(self, working: Working, new: Order) -> bool:
        """Gives an order its new terms. False if that takes it out of its queue."""
        shelf = self._shelf
        left = new.quantity - working.filled
        odd, old_odd = left % shelf.lot, working.left - working.leaves
        display = conditions_of(new).display
        new_slice = min(display or left, left - odd)
        if working.stage is Stage.LIVE:
            keeps_place = new_slice <= (working.full_slice() if display else working.shown)
        elif working.stage is Stage.HIDDEN:
            keeps_place = (
                left <= working.left and conditions_of(new).hidden == working.conditions.hidden
            )
        else:
            keeps_place = left <= working.left and conditions_of(new).stop is not None
        keeps_place = keeps_place and new.price == working.limit
        keeps_place = keeps_place and self.matcher.may_keep_place(working.order, new)
        if not keeps_place:
            shelf.lift(working)
        elif odd > old_odd:
            shelf.lift_odd(working)
        shelf.shrink(working, working.leaves - (left - odd), min(working.shown, new_slice))
        shelf.shrink_odd(working, old_odd - odd)
        working.amend(new)
        return keeps_place

    def _enter_again(self, working: Working, dormant: bool) -> None:
        objection = self.matcher.takes_liquidity(working)
        if objection is None:
            self._work(working, dormant)
        else:
            self._shelf.end(working, objection.cause, objection.text)

    def _enter_odd_lot_again(self, working: Working) -> None:
        if working.stage is Stage.LIVE:
            if self._shelf.call is None:
                self.matcher.match_odd_lot(working)
            if working.left:
                self._shelf.rest(working)

    def _find(self, request: Cancel | Replace) -> Working | None:
        """The order that a request names. Declines the request if there is none."""
        working = self._shelf.orders.get(request.order_id)
        previous_id = request.previous_id
        if working is None:
            objection = Objection(Cause.TOO_LATE, NO_LONGER_OPEN)
        elif len(previous_id) and previous_id != working.order.client_id:
            current = working.order.client_id.decode("ascii", "backslashreplace")
            text = f"OrigClOrdID (41) must be the order's latest accepted ClOrdID, {current}"
            objection = Objection(Cause.UNKNOWN_ORDER, text)
        else:
            return working
        self._tape.decline(request, objection, working)
        return None

    def _bar(self, order: Order, kind: RequestKind) -> Objection | None:
        """What keeps an order out whatever its price and size."""
        if not self._day.allows(kind):
            what = "orders" if kind is RequestKind.ORDER else "replaces"
            return validation.wrong_phase(self._day.phase, what)
        suspension = self._suspensions.barring(order)
        if suspension is not None:
            return validation.suspended(suspension)
        in_call = self._shelf.call is not None
        return self.matcher.object_in_call(order, self._day.phase) if in_call else None


def _heeds_no_phase(working: Working, cause: Cause) -> bool:
    return cause is Cause.OPERATOR or is_off_book(working.conditions.cross)


def _object_to_change(old: Order, new: Order) -> Objection | None:
    if new.post_only and not old.post_only:
        return Objection(Cause.POST_ONLY, "ExecInst (18) is 6; a replace cannot add it")
    before = conditions_of(old)
    if conditions_of(new).stop is not None and before.stop is None:
        return Objection(Cause.STOP, "OrdType (40) is 4; a replace cannot make an order a stop")
    if before.cross is not None or len(before.quote_id):
        what = "a quote" if len(before.quote_id) else "a side of an arranged trade"
        return Objection(Cause.UNSUPPORTED, f"this is {what}, which cannot be replaced")
    return None
