"""Sums up the state of an order in one row."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from pydantic import ConfigDict, with_config

from exchange.audit.text import iso_time, price_text
from exchange.fix.values import readable
from exchange.journal.entries import Entry, Step
from exchange.market.commands import GatewayReject, Order, book_and_symbol
from exchange.market.enums import Side
from exchange.market.events import Execution, RequestRejected
from exchange.market.orders import is_leg
from exchange.market.prices import format_price

_SIDES = {b"%d" % side.value: side.name.lower() for side in Side}


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class OrderSummary:
    """An order as it stood after its latest change."""

    id: int
    """The OrderID (37) that the venue gave the order."""
    time: str
    """When the order last changed, in ISO 8601 and UTC."""
    session: str
    """The CompID of the session that entered the order."""
    cl_ord_id: str
    """The order's latest ClOrdID (11)."""
    book: str | None
    """The order's book. It is null if the gateway rejected the order before it reached one."""
    symbol: str
    """The symbol that the order names."""
    side: str | None
    """The side, such as `buy`, `sell` or `sell_short`. It is null if it could not be read."""
    size: int | None
    """The total quantity, including what has filled. It is null if it could not be read."""
    price: str | None
    """The limit price. It is null if the order has none, as for a market order."""
    status: str
    """One of `pending`, `new`, `partly_filled`, `filled`, `cancelled`, `rejected` or `expired`.

    An order is `pending` while it waits in the speed bump.
    """
    filled: int = 0
    """The quantity that has traded so far."""
    average_price: str | None = None
    """The average price of the fills. It is null if there are none."""
    text: str | None = None
    """The venue's explanation of the latest change, such as a reject, if it gave one."""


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
