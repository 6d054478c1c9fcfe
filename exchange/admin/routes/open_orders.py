"""Routes that list and cancel the open orders that match some filters."""

from heapq import nsmallest
from typing import Annotated, Literal

from fastapi import Query, Request
from pydantic import BaseModel, ConfigDict, Field

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.audit.text import price_text
from exchange.fix.values import readable
from exchange.market.commands import book_and_symbol
from exchange.operations import orders
from exchange.operations.base import OperationRejected
from exchange.state.session_ledger import GatewayOrder

router = new_router()

_Name = Annotated[str, Field(min_length=1, max_length=200)]


class OrderFilters(BaseModel):
    """An order must match every filter that you give."""

    # A misspelt filter must not widen a cancel.
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)

    session: _Name | None = None
    """Only the orders of the session with this CompID."""
    member: int | None = None
    """Only the orders of the member with this id."""
    book: _Name | None = None
    """Only the orders on the book with this id."""
    symbol: _Name | None = None
    """Only the orders for this symbol."""
    side: Literal["buy", "sell"] | None = None
    """Only the orders on this side. `sell` includes short sales."""
    simulated: bool = False
    """If true, the simulated participants' orders are included."""

    def selection(self) -> orders.Selection:
        return orders.Selection(**self.model_dump(include=set(OrderFilters.model_fields)))


class CancelFilters(OrderFilters):
    """Which open orders to cancel. An order must match every filter that you give."""

    model_config = ConfigDict(strict=True)


class _PageQuery(OrderFilters):
    after: int = Field(0, ge=0)
    """Only the orders with a higher id. Give the `next` of the previous page."""
    limit: int = Field(50, ge=1, le=500)
    """The venue returns at most this many orders."""


class OpenOrder(ResponseBody):
    """An order that can still trade."""

    id: int
    """The OrderID (37) that the venue gave the order."""
    session: str
    """The CompID of the session that entered the order."""
    member: int
    """The id of that session's member."""
    cl_ord_id: str
    """The order's latest ClOrdID (11)."""
    book: str
    """The order's book."""
    symbol: str
    """The order's symbol."""
    side: str
    """The side, such as `buy`, `sell` or `sell_short`."""
    size: int
    """The total quantity, including what has filled."""
    price: str | None
    """The limit price. It is null if the order has none."""
    status: str
    """One of `new`, `partly_filled`, or `pending` while the order waits in the speed bump."""
    filled: int
    """The quantity that has traded so far."""


class OpenOrders(ResponseBody):
    """One page of the open orders."""

    orders: list[OpenOrder]
    """The orders, with the lowest id first."""
    total: int
    """How many open orders match the filters, on all the pages together."""
    next: int | None
    """What to give as `after` for the next page. It is null on the last page."""


class CancelledOrders(ResponseBody):
    """What became of the orders that matched."""

    cancelled: int
    """How many the venue cancelled."""
    pending: int
    """How many it could not cancel, because they are still in the speed bump."""


@router.get("/open-orders")
@sent_to(Nodes.GATEWAYS, Ask.PAGED)
async def list_open_orders(admin: Admin, query: Annotated[_PageQuery, Query()]) -> OpenOrders:
    """Returns a page of the open orders, however old they are."""
    async with admin.throttle.turn():
        found = list(orders.select(admin.venue, query.selection()))
        later = [each for each in found if orders.id_of(each) > query.after]
        page = [_describe(each) for each in nsmallest(query.limit, later, key=orders.id_of)]
    last = page[-1].id if len(later) > len(page) else None
    return OpenOrders(orders=page, total=len(found), next=last)


@router.post("/open-orders/cancel")
@sent_to(Nodes.GATEWAYS, Ask.SUMMED)
async def cancel_open_orders(
    admin: Admin, body: CancelFilters, request: Request
) -> CancelledOrders:
    """Cancels every open order that matches. The body `{}` matches all but the simulated ones.

    The cancels skip the speed bump and work in every phase.
    """
    if request.query_params:  # to ignore them would cancel more than the caller meant
        raise OperationRejected("give the filters in the body, and not in the query")
    with admin.transaction() as venue:
        cancelled, pending = orders.cancel_all(venue, body.selection())
    return CancelledOrders(cancelled=cancelled, pending=pending)


def _describe(gateway_order: GatewayOrder) -> OpenOrder:
    order = gateway_order.order
    book, symbol = book_and_symbol(order.listing)
    return OpenOrder(
        id=order.order_id,
        session=order.session,
        member=order.member,
        cl_ord_id=readable(order.cl_ord_id),
        book=book,
        symbol=symbol,
        side=order.side.name.lower(),
        size=order.quantity,
        price=price_text(order.price),
        status=gateway_order.status.name.lower(),
        filled=gateway_order.filled,
    )
