"""Sums up the state of an order in one row."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from exchange.audit.text import iso_time, price_text
from exchange.fix.values import readable
from exchange.journal.entries import Entry, Step
from exchange.market.commands import GatewayReject, Order, book_and_symbol
from exchange.market.enums import Side
from exchange.market.events import Execution, RequestRejected
from exchange.market.orders import is_leg
from exchange.market.prices import format_price

_SIDES = {b"%d" % side.value: side.name.lower() for side in Side}


@dataclass(frozen=True)
class OrderSummary:
    id: int
    time: str  # of its latest change
    session: str
    cl_ord_id: str
    book: str | None  # None if the gateway rejected the order before it reached a book
    symbol: str
    side: str | None
    size: int | None
    price: str | None
    status: str
    filled: int = 0
    average_price: str | None = None
    text: str | None = None


def summaries(batch: list[Entry]) -> Iterator[OrderSummary]:
    """Yields a summary for each change to an order, newest first."""
    for step in reversed(batch):
        if isinstance(step, Step):
            for event in reversed(step.events):
                if isinstance(event, Execution) and event.order.session and not is_leg(event.order):
                    yield _executed(event)
                elif isinstance(event, RequestRejected):
                    request = event.request
                    if isinstance(request, GatewayReject) and request.is_order():
                        yield _rejected(request, event.time)
            if isinstance(step.command, Order):
                yield _pending(step.command, step.time)


def _pending(order: Order, time: int) -> OrderSummary:
    return OrderSummary(
        order.order_id,
        iso_time(time),
        order.session,
        readable(order.cl_ord_id),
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


def _rejected(gateway_reject: GatewayReject, time: int) -> OrderSummary:
    quantity = gateway_reject.quantity
    return OrderSummary(
        gateway_reject.own_id,
        iso_time(time),
        gateway_reject.session,
        readable(gateway_reject.cl_ord_id),
        None,
        readable(gateway_reject.symbol),
        _SIDES.get(gateway_reject.side),
        int(quantity) if quantity.isdigit() and len(quantity) < 16 else None,
        readable(gateway_reject.price) or None,
        "rejected",
        text=gateway_reject.text,
    )
