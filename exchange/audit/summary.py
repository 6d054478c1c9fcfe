"""Where an order stands, in one row."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from exchange.audit.text import iso_time, price_text
from exchange.fix.values import readable
from exchange.journal.entries import Entry, Step
from exchange.market.commands import Order, Refusal, book_and_symbol
from exchange.market.enums import Side
from exchange.market.events import Declined, Execution
from exchange.market.orders import is_leg
from exchange.market.prices import format_price

_SIDES = {b"%d" % side.value: side.name.lower() for side in Side}


@dataclass(frozen=True)
class OrderSummary:
    id: int
    time: str  # of its latest change
    session: str
    cl_ord_id: str
    book: str | None  # None if it was refused before it reached one
    symbol: str
    side: str | None
    size: int | None
    price: str | None
    status: str
    filled: int = 0
    average_price: str | None = None
    text: str | None = None


def summaries(batch: list[Entry]) -> Iterator[OrderSummary]:
    """One for each change to an order, newest first."""
    for step in reversed(batch):
        if isinstance(step, Step):
            for fact in reversed(step.facts):
                if isinstance(fact, Execution) and fact.order.session and not is_leg(fact.order):
                    yield _executed(fact)
                elif isinstance(fact, Declined) and isinstance(fact.request, Refusal):
                    if fact.request.is_order():
                        yield _refused(fact.request, fact.time)
            if isinstance(step.command, Order):
                yield _pending(step.command, step.time)


def _pending(order: Order, time: int) -> OrderSummary:
    return OrderSummary(
        order.order_id,
        iso_time(time),
        order.session,
        readable(order.client_id),
        *book_and_symbol(order.listing),
        order.side.name.lower(),
        order.quantity,
        price_text(order.price),
        "pending",
    )


def _executed(execution: Execution) -> OrderSummary:
    return replace(
        _pending(execution.order, execution.time),
        status=execution.status.name.lower(),
        filled=execution.filled,
        average_price=format_price(execution.average_price) if execution.filled else None,
        text=execution.text or None,
    )


def _refused(refusal: Refusal, time: int) -> OrderSummary:
    quantity = refusal.quantity
    return OrderSummary(
        refusal.own_id,
        iso_time(time),
        refusal.session,
        readable(refusal.client_id),
        None,
        readable(refusal.symbol),
        _SIDES.get(refusal.side),
        int(quantity) if quantity.isdigit() and len(quantity) < 16 else None,
        readable(refusal.price) or None,
        "rejected",
        text=refusal.text,
    )
