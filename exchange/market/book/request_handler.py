"""The request handler carries out members' new orders, cancels and replaces on one listing."""

from typing import Final, final

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.phases import DISCONNECTED, Phases
from exchange.market.book.validation import Rejection
from exchange.market.commands import Cancel, GatewayReject, Order, Replace, Request, RoutedOrder
from exchange.market.enums import (
    NO_LONGER_OPEN,
    NOT_CARRIED_OUT,
    Cause,
    ExecType,
    OrderLocation,
    RequestKind,
    is_off_book,
    waits_for_close,
)
from exchange.market.orders import instructions_of, outlives_the_day, replaced
from exchange.market.suspensions import Suspensions

_CANCEL_TEXTS: Final = {
    Cause.REQUESTED: "",
    Cause.MASS_CANCEL: "mass cancel",
    Cause.DISCONNECT: DISCONNECTED,
    Cause.OPERATOR: "cancelled by the operator",
    Cause.IOC: "",
    Cause.FOK: "",
    Cause.WITHDRAWN: "",
    Cause.DECLINED: "the counterparty declined it",
}


@final
class RequestHandler:
    def __init__(self, phases: Phases, suspensions: Suspensions) -> None:
        self.matcher = phases.matcher
        self._order_book = phases.order_book
        self._sink = phases.order_book.sink
        self._phases = phases
        self._suspensions = suspensions

    def enter(self, order: Order) -> None:
        working = self._order_book.take(order)
        rejection = self._validate_access(order, RequestKind.ORDER)
        kind = working.instructions.arranged_kind
        if kind is not None:
            self.matcher.arrange(order, kind, rejection)
            return
        rejection = (
            rejection
            or self.matcher.validate(order, 0)
            or self.matcher.validate_post_only_price(working)
        )
        if rejection is None:
            self._sink.report(working, ExecType.NEW)
            self._work(working, working.instructions.stop is not None)
        else:
            self._sink.report(working, ExecType.REJECTED, rejection.cause, rejection.text)

    def admit(self, order_id: int) -> None:
        """Enters an order routed from ATX. It has had its New, so a rejection cancels it."""
        working = self._order_book.orders.get(order_id)
        if working is not None:
            order = working.order
            self._order_book.unlink(working)
            rejection = self._validate_access(order, RequestKind.ORDER)
            rejection = rejection or self.matcher.validate(order, working.filled)
            if rejection is None:
                self.matcher.work(working)
            else:
                self._order_book.end(working, rejection.cause, rejection.text)

    def cancel(self, request: Cancel) -> None:
        working = self._find(request)
        if working is None:
            return
        cause = request.cause
        rejection = self._validate_cancel(working, cause)
        if rejection is None:
            self._order_book.end(working, cause, request.text or _CANCEL_TEXTS[cause], request)
            return
        if cause is Cause.DISCONNECT and rejection.cause is Cause.PHASE:
            self._order_book.deferred[working.order_id] = cause
            rejection = Rejection(Cause.DEFERRED, f"{rejection.text}; this one waits until it can")
        self._sink.reject(request, rejection, working)

    def replace(self, request: Replace) -> None:
        working = self._find(request)
        if working is None:
            return
        old = working.order
        new = replaced(old, request)
        rejection = (
            self._validate_access(new, RequestKind.REPLACE)
            or self._validate_suspension(old)  # the replace may name another trader
            or _validate_replace(old, new)
            or self._validate_on_close_change(working, new)
            or self.matcher.validate(new, working.filled)
        )
        if rejection is not None:
            self._sink.reject(request, rejection, working)
            return
        untriggered = working.location is OrderLocation.UNTRIGGERED and request.stop is not None
        order_book = self._order_book
        may_be_late = order_book.auction_book is not None and order_book.rules.non_client_window > 0
        before = self._phases.indicative() if may_be_late else None
        keeps_priority = self._apply_replace(working, new)
        self._sink.report(working, ExecType.REPLACED, request=request, orig_cl_ord_id=old.cl_ord_id)
        if not keeps_priority:
            self._enter_again(working, untriggered)
            if may_be_late and not untriggered:
                self.matcher.mark_if_late(working, before)
        elif (
            not untriggered
            and working.leaves_qty > working.leaves_board_lots
            and working.odd is None
        ):
            self._enter_odd_lot_again(working)

    def reject_failed(self, request: Request | RoutedOrder) -> None:
        """Rejects a request that raised an exception, and avoids the code that may have raised."""
        rejection = Rejection(Cause.INTERNAL_ERROR, NOT_CARRIED_OUT)
        working = self._order_book.orders.get(request.order_id)
        if type(request) is Order:
            for side in self._order_book.take_sides(request):
                self._sink.report(side, ExecType.REJECTED, rejection.cause, rejection.text)
        elif type(request) is GatewayReject:
            self._sink.reject(request, Rejection(request.cause, request.text), None)
        elif type(request) is Cancel or type(request) is Replace:
            self._sink.reject(request, rejection, working)
        elif working is not None:  # ATX has sent its New
            self._order_book.end(working, rejection.cause, rejection.text)

    def _work(self, working: WorkingOrder, untriggered: bool) -> None:
        if working.instructions.scripted:
            self._order_book.park(working, OrderLocation.SCRIPTED)
        elif untriggered:
            self._order_book.park(working, OrderLocation.UNTRIGGERED)
        else:
            self.matcher.work(working)

    def _apply_replace(self, working: WorkingOrder, new: Order) -> bool:
        """Applies a replace to a working order. Returns whether the order keeps its priority."""
        order_book = self._order_book
        leaves_qty = new.quantity - working.filled
        odd, old_odd = leaves_qty % order_book.lot, working.leaves_qty - working.leaves_board_lots
        display = instructions_of(new).display
        new_slice = min(display or leaves_qty, leaves_qty - odd)
        if working.location is OrderLocation.LIVE:
            keeps_priority = new_slice <= (working.full_slice() if display else working.display_qty)
        elif waits_for_close(working.location):
            keeps_priority = leaves_qty <= working.leaves_qty
        elif working.location is OrderLocation.DARK:
            keeps_priority = (
                leaves_qty <= working.leaves_qty
                and instructions_of(new).dark == working.instructions.dark
            )
        else:
            keeps_priority = (
                leaves_qty <= working.leaves_qty and instructions_of(new).stop is not None
            )
        keeps_priority = keeps_priority and new.price == working.limit
        keeps_priority = keeps_priority and self.matcher.may_keep_priority(working.order, new)
        if not keeps_priority:
            order_book.unlink(working)
        elif odd > old_odd:
            order_book.unlink_odd_lot(working)
        reduction = working.leaves_board_lots - (leaves_qty - odd)
        order_book.shrink(working, reduction, min(working.display_qty, new_slice))
        order_book.shrink_odd(working, old_odd - odd)
        working.replace_order(new)
        return keeps_priority

    def _enter_again(self, working: WorkingOrder, untriggered: bool) -> None:
        rejection = self.matcher.validate_post_only_price(working)
        if rejection is None:
            self._work(working, untriggered)
        else:
            self._order_book.end(working, rejection.cause, rejection.text)

    def _enter_odd_lot_again(self, working: WorkingOrder) -> None:
        if working.location is OrderLocation.LIVE:
            if self._order_book.auction_book is None:
                self.matcher.match_odd_lot(working)
            if working.leaves_qty:
                self._order_book.rest(working)

    def _find(self, request: Cancel | Replace) -> WorkingOrder | None:
        """Returns the order that a request names, or rejects the request if there is none."""
        working = self._order_book.orders.get(request.order_id)
        orig_cl_ord_id = request.orig_cl_ord_id
        if working is None:
            rejection = Rejection(Cause.TOO_LATE, NO_LONGER_OPEN)
        elif len(orig_cl_ord_id) and orig_cl_ord_id != working.order.cl_ord_id:
            current = working.order.cl_ord_id.decode("ascii", "backslashreplace")
            text = f"OrigClOrdID (41) must be the order's latest accepted ClOrdID, {current}"
            rejection = Rejection(Cause.UNKNOWN_ORDER, text)
        else:
            return working
        self._sink.reject(request, rejection, working)
        return None

    def _validate_cancel(self, working: WorkingOrder, cause: Cause) -> Rejection | None:
        if cause is Cause.OPERATOR:
            return None
        if working.location is OrderLocation.AGREED:
            return Rejection(Cause.TOO_LATE, "too late: both sides have confirmed this trade")
        if cause is Cause.DISCONNECT and outlives_the_day(working.order):
            return Rejection(cause, "GTC and GTD orders stay")
        if self._phases.allows(RequestKind.CANCEL):
            return self._validate_on_close_change(working, None)
        if is_off_book(working.instructions.arranged_kind):
            return None
        return validation.wrong_phase(self._phases.phase, "cancels")

    def _validate_on_close_change(
        self, working: WorkingOrder, new: Order | None
    ) -> Rejection | None:
        if not waits_for_close(working.location):
            return None
        return self.matcher.validate_on_close_change(working.order, new)

    def _validate_suspension(self, order: Order) -> Rejection | None:
        suspension = self._suspensions.barring(order)
        return None if suspension is None else validation.suspended(suspension)

    def _validate_access(self, order: Order, kind: RequestKind) -> Rejection | None:
        """Checks the phase and the suspensions, which apply whatever the price and quantity."""
        if not (self._phases.allows(kind) or self._phases.takes_after_close(order)):
            what = "orders" if kind is RequestKind.ORDER else "replaces"
            return validation.wrong_phase(self._phases.phase, what)
        if (rejection := self._validate_suspension(order)) is not None:
            return rejection
        in_call = self._order_book.auction_book is not None
        return self.matcher.validate_in_call(order, self._phases.phase) if in_call else None


def _validate_replace(old: Order, new: Order) -> Rejection | None:
    if new.post_only and not old.post_only:
        return Rejection(Cause.POST_ONLY, "ExecInst (18) is 6; a replace cannot add it")
    before = instructions_of(old)
    if instructions_of(new).stop is not None and before.stop is None:
        return Rejection(Cause.STOP, "OrdType (40) is 4; a replace cannot make an order a stop")
    if before.arranged_kind is not None or len(before.quote_id):
        what = "a quote" if len(before.quote_id) else "a side of an arranged trade"
        return Rejection(Cause.UNSUPPORTED, f"this is {what}, which cannot be replaced")
    return None
