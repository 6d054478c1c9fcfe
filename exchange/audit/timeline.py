"""Builds the history of one order from the steps that touched it."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass

from pydantic import ConfigDict, with_config

from exchange.audit import reasons
from exchange.audit.text import iso_time
from exchange.fix.values import readable
from exchange.journal.entries import Step
from exchange.market.commands import (
    Cancel,
    CorrectTrade,
    DontKnowTrade,
    GatewayReject,
    ListingRules,
    Order,
    Replace,
    Request,
    book_and_symbol,
    has_closing_call,
)
from exchange.market.enums import (
    NEVER,
    Cause,
    ClosingStage,
    ExecType,
    Intent,
    OrderProtection,
    Peg,
    Phase,
    Side,
    Status,
    TimeInForce,
    TradeKind,
)
from exchange.market.events import (
    Execution,
    JournalledEvent,
    QueuePosition,
    RequestRejected,
    Trade,
    TradingStatus,
    executions_of,
    trade_id,
)
from exchange.market.orders import contra_of, dark_instructions_of, instructions_of, is_leg
from exchange.market.prices import format_price

_TIME_IN_FORCE_NAMES = {TimeInForce.ON_OPEN: "on open", TimeInForce.ON_CLOSE: "on close"}
_DK_REASONS = {
    b"A": "unknown symbol",
    b"B": "wrong side",
    b"C": "the quantity exceeds the order",
    b"D": "no matching order",
    b"E": "the price exceeds the limit",
    b"F": "a difference in calculation",
    b"G": "no matching report",
    b"Z": "another reason",
}


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class OrderEvent:
    """One thing that happened to an order."""

    time: str
    """When it happened, in ISO 8601 and UTC."""
    event: str
    """The kind of event, such as `received`, `delayed`, `queued`, `fill` or `cancelled`.

    A member's DontKnowTrade (35=Q) is `dont_know_trade`. What happens to the order's book is
    `halted`, `resumed`, `extension` or `lot_change`.
    The timeline of an open order ends with `now`, which says where the order stands.
    """
    what: str
    """What happened, in words for a person to read."""
    why: str | None = None
    """The rule that caused it. It is null if there is nothing to explain."""


def request_in(step: Step, order_id: int) -> Request | None:
    """Returns the step's command, if it is about this order."""
    command = step.command
    if isinstance(command, Order) and (contra := contra_of(command)) is not None:
        command = contra if contra.order_id == order_id else command
    if isinstance(command, Request) and _subject(command) == order_id:
        return command
    return None


def dispute_in(step: Step, order_id: int) -> DontKnowTrade | None:
    command = step.command
    return command if isinstance(command, DontKnowTrade) and command.order_id == order_id else None


def is_about(event: JournalledEvent, order_id: int) -> bool:
    if isinstance(event, Execution):
        return event.order.order_id == order_id and bool(event.order.session)
    if isinstance(event, RequestRejected):
        return _subject(event.request) == order_id
    return isinstance(event, QueuePosition) and event.order_id == order_id


def is_arrival(request: Request | None) -> bool:
    return isinstance(request, Order) or (isinstance(request, GatewayReject) and request.is_order())


def _is_new_quote(event: JournalledEvent) -> bool:
    """A quote has no request of its own, so its history begins when it is reported as new."""
    if not isinstance(event, Execution) or event.exec_type is not ExecType.NEW:
        return False
    return bool(instructions_of(event.order).quote_id)


def begins_in(step: Step, order_id: int) -> bool:
    quoted = any(is_about(event, order_id) and _is_new_quote(event) for event in step.events)
    return quoted or is_arrival(request_in(step, order_id))


def place_in_queue(orders_ahead: int, size_ahead: int) -> str:
    if not orders_ahead:
        return "first in the queue"
    plural = "s" if orders_ahead > 1 else ""
    return f"behind {orders_ahead:,} order{plural} showing {size_ahead:,}"


class Timeline:
    def __init__(
        self,
        order_id: int,
        listings: dict[str, ListingRules],
        statuses: Iterable[TradingStatus] = (),
    ) -> None:
        """`statuses` are those of the order's listing, oldest first."""
        self.events: list[OrderEvent] = []
        self._order_id = order_id
        self._listings = listings
        self._order: Order | None = None
        self._has_rested = False
        self._routed_at = 0
        self._is_open = False
        self._has_deferred_cancel = False
        self._statuses = deque(statuses)
        self._status: TradingStatus | None = None
        self._waiting: list[tuple[Request, int]] = []  # with the times at which they came

    def follow(self, step: Step) -> None:
        """Takes the steps oldest first. Events that fell due before a step's command come first."""
        request = request_in(step, self._order_id)
        for index, event in enumerate(step.events):
            if request is not None and event.time >= step.time:
                self._arrive(request, step.time)
                request = None
            if is_about(event, self._order_id):
                self._note_event(step.events, index)
        if request is not None:
            self._arrive(request, step.time)
        if isinstance(command := step.command, CorrectTrade) and command.requested_at:
            if any(side.order.order_id == self._order_id for side in command.sides):
                trade = trade_id(command.listing, command.trade)
                what = f"The parties to {trade} had asked at {iso_time(command.requested_at)}"
                why = "Consent: the request and the decision each have a time limit"
                self._note(step.time, "consent", what, why)
        if (dispute := dispute_in(step, self._order_id)) is not None:
            why = "DontKnowTrade changes nothing; only the operator can cancel or correct a trade"
            self._note(step.time, "dont_know_trade", _disputed(dispute), why)

    def finish(self) -> list[OrderEvent]:
        self._follow_statuses(NEVER)
        return self.events

    def _note(self, time: int, event: str, what: str, why: str | None = None) -> None:
        self._follow_statuses(time)
        self.events.append(OrderEvent(iso_time(time), event, what, why))

    def _follow_statuses(self, before: int) -> None:
        while self._statuses and self._statuses[0].time < before:
            old, self._status = self._status, self._statuses.popleft()
            if self._is_open:
                self.events += _book_events(old, self._status)

    def _arrive(self, request: Request, time: int) -> None:
        sender = f"from {request.session} as {readable(request.cl_ord_id)}"
        if isinstance(request, Order):
            self._order = request
            what = f"{_description(request)}, {sender}"
        elif isinstance(request, Replace):
            side = _new_side(self._order, request.side)
            what = f"Replace with {request.quantity:,} {_at(request.price)}{side}, {sender}"
        elif isinstance(request, Cancel):
            what = f"Cancel {sender if request.cl_ord_id else 'on behalf of the member'}"
        else:
            self._note(time, "received", f"{request.kind.name.capitalize()} {sender}")
            return
        self._waiting.append((request, time))
        self._note(time, "received", what)

    def _release(self, answered: Request, time: int) -> None:
        found = next((each for each in self._waiting if each[0] == answered), None)
        if found is None:
            return
        self._waiting.remove(found)
        if waited := time - found[1]:
            self._note_wait(time, waited)
        else:
            by_operator = isinstance(answered, Cancel) and answered.cause is Cause.OPERATOR
            rules = self._listings.get(answered.listing)
            why = reasons.for_no_wait(self._order, by_operator, rules)
            self._note(time, "not_delayed", "Reached the book at once", why)

    def _note_wait(self, time: int, waited: int) -> None:
        why = "Speed bump: orders, replaces and cancels wait their turn before the book"
        if self._order is not None and instructions_of(self._order).delay:
            why = "Script: it delays each request about this order"
        self._note(time, "delayed", f"Waited {waited / 1e6:,.3f} ms in the delay line", why)

    def _note_event(self, events: list[JournalledEvent], index: int) -> None:
        event = events[index]
        if 0 < self._routed_at < event.time:
            self._note_wait(event.time, event.time - self._routed_at)
        self._routed_at = 0
        if isinstance(event, QueuePosition):
            price = None if self._order is None else self._order.price
            place = place_in_queue(event.orders_ahead, event.size_ahead)
            why = "A new price, more displayed or a refilled slice takes a new time"
            self._note(
                event.time,
                "queued",
                f"Rests {_at(price)}, {place}",
                why if self._has_rested else None,
            )
            self._has_rested = True
        elif isinstance(event, RequestRejected):
            self._release(event.request, event.time)
            name = "rejected" if is_arrival(event.request) else "refused"
            what = "Rejected" if name == "rejected" else "Refused; the order is as it was"
            if event.cause is Cause.DEFERRED:
                name, what = "deferred", "The cancel waits, and the order can still trade"
                self._has_deferred_cancel = True
            self._note(event.time, name, what, reasons.for_change(event.cause, event.text))
        elif isinstance(event, Execution):
            if event.request or event.exec_type in (ExecType.NEW, ExecType.REJECTED):
                self._release(event.request or event.order, event.time)
            if _is_new_quote(event):
                mass_quote = readable(instructions_of(event.order).quote_id)
                source = f"from {event.order.session} in MassQuote {mass_quote}"
                what = f"{_description(event.order)}, {source}"
                self._note(event.time, "received", what)
            self._order = self._order if is_leg(event.order) else event.order
            if event.exec_type is ExecType.FILL:
                self._fill(event, events, index)
            else:
                name = event.exec_type.name.lower()
                self._note(event.time, name, _what_happened(event), self._rule_for(event))
                self._routed_at = event.time if event.exec_type is ExecType.ROUTED else 0
            self._is_open = event.status in (Status.NEW, Status.PARTLY_FILLED)

    def _rule_for(self, execution: Execution) -> str | None:
        exec_type, cause = execution.exec_type, execution.cause
        if exec_type is ExecType.NEW:
            return self._rule_for_entry(execution)
        if exec_type is ExecType.EXPIRED and cause is Cause.CLOSING:
            return "Closing call: what it leaves of an on-close order expires"
        if cause is Cause.DISCONNECT and self._has_deferred_cancel:
            return "Cancel-on-disconnect: the book takes cancels again, so the waiting one is done"
        return None if exec_type is ExecType.ROUTED else reasons.for_change(cause, execution.text)

    def _rule_for_entry(self, execution: Execution) -> str | None:
        order, rules = execution.order, self._listings.get(execution.listing)
        if order.time_in_force is not TimeInForce.ON_CLOSE or not has_closing_call(rules):
            return None
        self._follow_statuses(execution.time)
        closing = self._status and self._status.closing
        if closing is not None and closing.stage is ClosingStage.LOC_ONLY:
            return reasons.LATE_LOC
        return "Closing call: it waits unseen for the close, while continuous trading goes on"

    def _fill(self, own: Execution, events: list[JournalledEvent], index: int) -> None:
        at = index - 1 if isinstance(events[index - 1], Trade) else index - 2
        trade = events[at]
        assert isinstance(trade, Trade), "a trade comes just before its fills"
        other = next((each for each in executions_of(events, at) if each is not own), own)
        buying = own.order.side is Side.BUY
        verb, preposition = ("Bought", "from") if buying else ("Sold", "to")
        whom = f"broker {trade.seller if buying else trade.buyer:03d}"
        if other is own and trade.kind is TradeKind.IMPLIED:
            whom = "an implied order"
        what = (
            f"{'Crossed' if own.order.side is Side.CROSS else verb} {trade.quantity:,} "
            f"{_at(trade.price)} {preposition} {whom} "
            f"in trade {trade_id(trade.listing, trade.number)}"
        )
        left = own.order.quantity - own.filled
        what = f"Leg: {what}" if is_leg(own.order) else f"{what}; {left:,} left"
        rules = self._listings.get(own.listing)
        is_reserve = rules is not None and rules.whole_reserve and _meet_again(events, at)
        why = reasons.for_fill(trade, own, other.order, rules, is_reserve)
        self._note(own.time, "fill", what, why)


def _meet_again(events: list[JournalledEvent], at: int) -> bool:
    """Whether a trade's maker is an iceberg whose slice its taker has already had."""

    def parties(index: int) -> list[int]:
        return [each.order.order_id for each in executions_of(events, index)]

    if not instructions_of(executions_of(events, at)[-1].order).display:
        return False
    earlier = (index for index in reversed(range(at)) if isinstance(events[index], Trade))
    return any(parties(index) == parties(at) for index in earlier)


def _book_events(old: TradingStatus | None, new: TradingStatus) -> list[OrderEvent]:
    """Returns what a change in the book's status means for an open order."""
    time, events = iso_time(new.time), []
    halts, old_halts = reasons.halts_of(new), () if old is None else reasons.halts_of(old)
    if halts and halts != old_halts:
        events.append(OrderEvent(time, "halted", "Trading halted", reasons.for_halts(halts)))
    elif old_halts and not halts and new.phase is not Phase.CLOSED:
        events.append(OrderEvent(time, "resumed", "The halt ended"))
    if _is_extended(new) and not _is_extended(old):
        what = "The closing call was extended"
        events.append(OrderEvent(time, "extension", what, reasons.EXTENSION))
    if old is not None and old.lot != new.lot:
        what = f"The board lot changed from {old.lot:,} to {new.lot:,}"
        events.append(OrderEvent(time, "lot_change", what, reasons.NEW_LOT))
    return events


def _is_extended(status: TradingStatus | None) -> bool:
    closing = None if status is None else status.closing
    return closing is not None and closing.stage is ClosingStage.EXTENSION


def _new_side(order: Order | None, side: Side | None) -> str:
    if order is None or side is None or side is order.side:
        return ""
    return f", now to {side.name.lower().replace('_', ' ')}"


def _subject(request: Request) -> int:
    return request.own_id if isinstance(request, GatewayReject) else request.order_id


def _disputed(dispute: DontKnowTrade) -> str:
    reason = _DK_REASONS.get(dispute.reason, f"reason {readable(dispute.reason)}")
    what = f"{dispute.session} does not know execution {readable(dispute.exec_id)}: {reason}"
    return f'{what}, "{readable(dispute.text)}"' if dispute.text else what


def _at(price: int | None) -> str:
    return "at market" if price is None else f"at {format_price(price)}"


def _description(order: Order) -> str:
    instructions, side = instructions_of(order), order.side.name.replace("_", " ").capitalize()
    dark = dark_instructions_of(instructions)
    has_time_in_force = order.time_in_force is not TimeInForce.DAY
    offset = f" {'+' if dark.offset > 0 else ''}{format_price(dark.offset)}"
    limit = "with no limit" if instructions.dark and order.price is None else _at(order.price)
    words = {
        f"{side} {order.quantity:,} {limit}": True,
        "Smart Limit": instructions.smart,
        f"{dark.peg.name.lower()} peg{offset if dark.offset else ''}": dark.peg is not Peg.NONE,
        f"at least {dark.minimum:,} at once": dark.minimum,
        f"only with orders of {dark.interaction:,} or more": dark.interaction,
        f"{dark.intent.name.lower()} intent": dark.intent is not Intent.NONE,
        f"in a spread of {format_price(dark.min_spread)} or more": dark.min_spread,
        f"while {dark.min_quote:,} or more are quoted": dark.min_quote,
        f"group {dark.group}": dark.group,
        _TIME_IN_FORCE_NAMES.get(order.time_in_force, order.time_in_force.name): has_time_in_force,
        "for this session": instructions.session_only,
        f"arranged with broker {instructions.counterparty:03d}": instructions.counterparty,
        "post-only": order.post_only,
        f"showing {instructions.display:,}": instructions.display,
        "stop": instructions.stop is not None,
        "bypass": instructions.bypass,
        f"protect {instructions.protection.name.lower()}": (
            instructions.protection is not OrderProtection.DIRECTED
        ),
        "scripted": instructions.scripted,
        "anonymous": order.anonymous,
        f"self-trade mode {order.self_trade.name}": order.key,
    }
    return ", ".join(word for word, applies in words.items() if applies)


def _what_happened(execution: Execution) -> str:
    order = execution.order
    left = f"{order.quantity - execution.filled:,}"
    size_and_price = f"{order.quantity:,} {_at(order.price)}"
    trade = trade_id(execution.listing, execution.trade)
    return {
        ExecType.NEW: "Accepted",
        ExecType.CANCELLED: f"Cancelled the remaining {left}",
        ExecType.REPLACED: f"Replaced; now {size_and_price}",
        ExecType.RESTATED: f"Changed by the venue; now {size_and_price}",
        ExecType.REJECTED: "Rejected",
        ExecType.EXPIRED: f"Expired with {left} left",
        ExecType.TRIGGERED: "Triggered by the last sale",
        ExecType.ROUTED: f"Sent the remaining {left} on to {book_and_symbol(order.listing)[0]}",
        ExecType.TRADE_CANCELLED: f"Trade {trade} cancelled",
        ExecType.TRADE_CORRECTED: (
            f"Trade {trade} corrected to {execution.last_quantity:,} {_at(execution.last_price)}"
        ),
    }[execution.exec_type]
