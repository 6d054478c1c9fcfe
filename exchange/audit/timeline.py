"""Tells the story of one order from the steps that touched it."""

from dataclasses import dataclass

from exchange.audit import reasons
from exchange.audit.text import iso_time
from exchange.fix.values import readable
from exchange.journal.entries import Step
from exchange.market.commands import (
    Cancel,
    Listing,
    Order,
    Refusal,
    Replace,
    Request,
    book_and_symbol,
)
from exchange.market.enums import Cause, Change, Duration, Intent, Peg, Protection, Side, TradeKind
from exchange.market.events import Declined, Execution, Fact, Queued, Trade, executions_of, trade_id
from exchange.market.orders import conditions_of, contra_of, hidden_of, is_leg
from exchange.market.prices import format_price

_DURATIONS = {Duration.ON_OPEN: "on open", Duration.ON_CLOSE: "on close"}


@dataclass(frozen=True)
class Moment:
    time: str
    event: str
    what: str
    why: str | None = None


def request_in(step: Step, order_id: int) -> Request | None:
    """The step's command, if it is about this order."""
    command = step.command
    if isinstance(command, Order) and (contra := contra_of(command)) is not None:
        command = contra if contra.order_id == order_id else command
    if isinstance(command, Request) and _subject(command) == order_id:
        return command
    return None


def is_about(fact: Fact, order_id: int) -> bool:
    if isinstance(fact, Execution):
        return fact.order.order_id == order_id and bool(fact.order.session)
    if isinstance(fact, Declined):
        return _subject(fact.request) == order_id
    return isinstance(fact, Queued) and fact.order_id == order_id


def is_arrival(request: Request | None) -> bool:
    return isinstance(request, Order) or (isinstance(request, Refusal) and request.is_order())


def _is_new_quote(fact: Fact) -> bool:
    """A quote is no request of its own, so its story begins with its New."""
    if not isinstance(fact, Execution) or fact.change is not Change.NEW:
        return False
    return bool(conditions_of(fact.order).quote_id)


def begins_in(step: Step, order_id: int) -> bool:
    quoted = any(is_about(fact, order_id) and _is_new_quote(fact) for fact in step.facts)
    return quoted or is_arrival(request_in(step, order_id))


def place_in_queue(orders_ahead: int, size_ahead: int) -> str:
    if not orders_ahead:
        return "first in the queue"
    plural = "s" if orders_ahead > 1 else ""
    return f"behind {orders_ahead:,} order{plural} showing {size_ahead:,}"


class Timeline:
    def __init__(self, order_id: int, listings: dict[str, Listing]) -> None:
        self.moments: list[Moment] = []
        self._order_id = order_id
        self._listings = listings
        self._order: Order | None = None
        self._has_rested = False
        self._routed_at = 0
        self._waiting: list[tuple[Request, int]] = []  # with the times at which they came

    def follow(self, step: Step) -> None:
        """Oldest first. What fell due before the step's own command is told before it."""
        request = request_in(step, self._order_id)
        for index, fact in enumerate(step.facts):
            if request is not None and fact.time >= step.time:
                self._arrive(request, step.time)
                request = None
            if is_about(fact, self._order_id):
                self._tell(step.facts, index)
        if request is not None:
            self._arrive(request, step.time)

    def _note(self, time: int, event: str, what: str, why: str | None = None) -> None:
        self.moments.append(Moment(iso_time(time), event, what, why))

    def _arrive(self, request: Request, time: int) -> None:
        sender = f"from {request.session} as {readable(request.client_id)}"
        if isinstance(request, Order):
            self._order = request
            what = f"{_terms(request)}, {sender}"
        elif isinstance(request, Replace):
            what = f"Replace with {request.quantity:,} {_at(request.price)}, {sender}"
        elif isinstance(request, Cancel):
            what = f"Cancel {sender if request.client_id else 'on behalf of the member'}"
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
        self._note(time, "delayed", f"Waited {waited / 1e6:,.3f} ms in the delay line", why)

    def _tell(self, facts: list[Fact], index: int) -> None:
        fact = facts[index]
        if 0 < self._routed_at < fact.time:
            self._note_wait(fact.time, fact.time - self._routed_at)
        self._routed_at = 0
        if isinstance(fact, Queued):
            price = None if self._order is None else self._order.price
            place = place_in_queue(fact.orders_ahead, fact.size_ahead)
            why = "A new price, more displayed or a refilled slice takes a new time"
            self._note(
                fact.time,
                "queued",
                f"Rests {_at(price)}, {place}",
                why if self._has_rested else None,
            )
            self._has_rested = True
        elif isinstance(fact, Declined):
            self._release(fact.request, fact.time)
            event = "rejected" if is_arrival(fact.request) else "refused"
            what = "Rejected" if event == "rejected" else "Refused; the order is as it was"
            self._note(fact.time, event, what, reasons.for_change(fact.cause, fact.text))
        elif isinstance(fact, Execution):
            if fact.request or fact.change in (Change.NEW, Change.REJECTED):
                self._release(fact.request or fact.order, fact.time)
            if _is_new_quote(fact):
                bulk = readable(conditions_of(fact.order).quote_id)
                what = f"{_terms(fact.order)}, from {fact.order.session} in MassQuote {bulk}"
                self._note(fact.time, "received", what)
            self._order = self._order if is_leg(fact.order) else fact.order
            if fact.change is Change.FILL:
                self._fill(fact, facts, index)
            else:
                why = reasons.for_change(fact.cause, fact.text)
                event = fact.change.name.lower()
                self._note(
                    fact.time, event, _change(fact), None if event in ("new", "routed") else why
                )
                self._routed_at = fact.time if fact.change is Change.ROUTED else 0

    def _fill(self, own: Execution, facts: list[Fact], index: int) -> None:
        at = index - 1 if isinstance(facts[index - 1], Trade) else index - 2
        trade = facts[at]
        assert isinstance(trade, Trade), "a trade comes just before its fills"
        other = next((each for each in executions_of(facts, at) if each is not own), own)
        buying = own.order.side is Side.BUY
        verb, party = ("Bought", "from") if buying else ("Sold", "to")
        whom = f"broker {trade.seller if buying else trade.buyer:03d}"
        if other is own and trade.kind is TradeKind.IMPLIED:
            whom = "an implied order"
        what = (
            f"{'Crossed' if own.order.side is Side.CROSS else verb} {trade.quantity:,} "
            f"{_at(trade.price)} {party} {whom} in trade {trade_id(trade.listing, trade.number)}"
        )
        left = own.order.quantity - own.filled
        what = f"Leg: {what}" if is_leg(own.order) else f"{what}; {left:,} left"
        rules = self._listings.get(own.listing)
        self._note(own.time, "fill", what, reasons.for_fill(trade, own, other.order, rules))


def _subject(request: Request) -> int:
    return request.own_id if isinstance(request, Refusal) else request.order_id


def _at(price: int | None) -> str:
    return "at market" if price is None else f"at {format_price(price)}"


def _terms(order: Order) -> str:
    conditions, side = conditions_of(order), order.side.name.replace("_", " ").capitalize()
    hidden = hidden_of(conditions)
    offset = f" {'+' if hidden.offset > 0 else ''}{format_price(hidden.offset)}"
    limit = "with no limit" if conditions.hidden and order.price is None else _at(order.price)
    words = {
        f"{side} {order.quantity:,} {limit}": True,
        "Smart Limit": conditions.smart,
        f"{hidden.peg.name.lower()} peg{offset if hidden.offset else ''}": hidden.peg
        is not Peg.NONE,
        f"at least {hidden.minimum:,} at once": hidden.minimum,
        f"only with orders of {hidden.interaction:,} or more": hidden.interaction,
        f"{hidden.intent.name.lower()} intent": hidden.intent is not Intent.NONE,
        f"in a spread of {format_price(hidden.min_spread)} or more": hidden.min_spread,
        f"while {hidden.min_quote:,} or more are quoted": hidden.min_quote,
        f"group {hidden.group}": hidden.group,
        _DURATIONS.get(order.duration, order.duration.name): order.duration is not Duration.DAY,
        "for this session": conditions.session_only,
        f"arranged with broker {conditions.counterparty:03d}": conditions.counterparty,
        "post-only": order.post_only,
        f"showing {conditions.display:,}": conditions.display,
        "stop": conditions.stop is not None,
        "bypass": conditions.bypass,
        f"protect {conditions.protection.name.lower()}": (
            conditions.protection is not Protection.DIRECTED
        ),
        "anonymous": order.anonymous,
        f"self-trade mode {order.self_trade.name}": order.key,
    }
    return ", ".join(word for word, applies in words.items() if applies)


def _change(execution: Execution) -> str:
    order = execution.order
    left, terms = f"{order.quantity - execution.filled:,}", f"{order.quantity:,} {_at(order.price)}"
    trade = trade_id(execution.listing, execution.trade)
    return {
        Change.NEW: "Accepted",
        Change.CANCELLED: f"Cancelled the remaining {left}",
        Change.REPLACED: f"Replaced; now {terms}",
        Change.RESTATED: f"Changed by the venue; now {terms}",
        Change.REJECTED: "Rejected",
        Change.EXPIRED: f"Expired with {left} left",
        Change.TRIGGERED: "Triggered by the last sale",
        Change.ROUTED: f"Sent the remaining {left} on to {book_and_symbol(order.listing)[0]}",
        Change.TRADE_CANCELLED: f"Trade {trade} cancelled",
        Change.TRADE_CORRECTED: (
            f"Trade {trade} corrected to {execution.last_quantity:,} {_at(execution.last_price)}"
        ),
    }[execution.change]
