"""Routes that enter, replace and cancel orders."""

import asyncio
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from exchange.admin.choices import DurationName
from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.admin.routes.history import read_order
from exchange.admin.routes.parameters import OrderIdParam
from exchange.audit.summary import OrderSummary
from exchange.audit.text import price_text
from exchange.client.order_params import OrderParams
from exchange.config.fields import BookId, Count, SignedPrice, Symbol
from exchange.config.schema import Table
from exchange.fix import tag
from exchange.operations import orders
from exchange.operations.base import Conflict, OperationRejected

router = new_router()

_WAIT_SECONDS = 5
_FIRST_CUSTOM_TAG = 5000
# `tags` may set only these standard tags. The others come from the body's own keys, or would
# disrupt the session.
_STANDARD_TAGS = (
    tag.ACCOUNT,
    tag.EXEC_INST,
    tag.HANDL_INST,
    tag.ORD_TYPE,
    tag.TIME_IN_FORCE,
    tag.STOP_PX,
    tag.MIN_QTY,
    tag.EXPIRE_TIME,
    tag.PEG_OFFSET_VALUE,
    tag.EXPIRE_DATE,
)


def _check_tags(tags: dict[int, str]) -> dict[int, str]:
    for number, value in tags.items():
        if number not in _STANDARD_TAGS and not _FIRST_CUSTOM_TAG <= number < 100_000:
            allowed = ", ".join(map(str, _STANDARD_TAGS))
            raise ValueError(f"{number} cannot be set; use the venue's own tags, or {allowed}")
        if not (0 < len(value) <= 200 and value.isprintable()):
            raise ValueError(f"the value of {number} must be 1 to 200 printable characters")
    return tags


class NewOrder(Table):
    """An order that the operator enters."""

    symbol: Symbol
    """The symbol to trade."""
    side: Literal["buy", "sell", "sell_short"]
    """Whether the order buys, sells or sells short."""
    size: Count
    """The number of shares or contracts."""
    price: SignedPrice | None = None
    """The limit price, as a decimal string. Without it, the order is a market order."""
    book: BookId | None = None
    """The id of the book. Without it, the order goes to the symbol's first book."""
    duration: DurationName = "day"
    """The time in force: day, good till cancelled, immediate or cancel, or fill or kill.

    An `on_open` or `on_close` order is only for the opening or the closing auction.
    """
    post_only: bool = False
    """If true, the order may only rest in the book, and never takes a resting order."""
    display: Count | None = None
    """If you give it, the order is an iceberg that displays this quantity."""
    tags: Annotated[dict[int, str], Field(max_length=30), AfterValidator(_check_tags)] = Field({})
    """Further FIX fields by tag number, such as `{"6761": "Y"}`. They override the other keys.

    You may set the venue's own tags, from 5000 up, and tags 1, 18, 21, 40, 59, 99, 110, 126, 211
    and 432.
    """


class OrderChange(Table):
    """What a replace changes. Give at least one key; the order keeps everything else."""

    size: Count | None = None
    """The new total quantity, including what has filled."""
    price: SignedPrice | None = None
    """The new limit price, as a decimal string. A stop price that equals the limit moves too."""


@router.post("/orders")
@sent_to(Nodes.GATEWAYS, Ask.NEW_ORDER)
async def enter_order(admin: Admin, body: NewOrder) -> OrderSummary:
    """Enters an order as the session `@console`, and returns it once the book has answered.

    The venue returns the order even if the book rejected it, so check its `status`. The status is
    `pending` if the order is still in the speed bump after 5 s.
    """
    return (await read_order(admin, await enter(admin, body))).order


@router.post("/console/orders", include_in_schema=False)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def enter(admin: Admin, body: NewOrder) -> int:
    """Enters an order and returns only its id.

    A cluster calls this on a gateway, and then asks the order's shard to describe the order.
    """
    price = price_text(body.price)
    options = (body.book, body.duration, body.post_only, body.display, body.tags)
    params = OrderParams(body.symbol, body.side, body.size, price, *options)
    with admin.transaction():
        cl_ord_id, answer = admin.session.enter(params)
    await asyncio.wait([answer], timeout=_WAIT_SECONDS)
    order_id = admin.session.order_id(cl_ord_id)
    if not answer.cancel() and order_id is None:
        raise OperationRejected(answer.result()[tag.TEXT])
    if order_id is None:
        raise Conflict("the console's session was logging out, and the order was not entered")
    return order_id


@router.put("/orders/{order_id}")
@sent_to(Nodes.GATEWAYS, Ask.CHANGED_ORDER)
async def replace_order(admin: Admin, order_id: OrderIdParam, body: OrderChange) -> OrderSummary:
    """Replaces an order of the session `@console`, and returns it once the book has answered.

    The replace meets the same rules and speed bump as a member's. The venue answers 422 if it
    rejects the replace. It answers 409 if the order has ended or is another session's, or if the
    book has not answered after 5 s, in which case the replace may still take effect.
    """
    return (await read_order(admin, await replace(admin, order_id, body))).order


@router.put("/console/orders/{order_id}", include_in_schema=False)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def replace(admin: Admin, order_id: OrderIdParam, body: OrderChange) -> int:
    """Replaces an order and returns only its id, for a cluster, as `enter` does."""
    if body.size is None and body.price is None:
        raise OperationRejected("give a size, a price or both")
    with admin.transaction() as venue:
        answer = admin.session.replace(orders.replaceable(venue, order_id), body.size, body.price)
    await asyncio.wait([answer], timeout=_WAIT_SECONDS)
    if answer.cancel():
        raise Conflict(f"the replace of order {order_id} is unanswered, and may still take effect")
    reply = answer.result()
    if reply.type != "8":
        is_too_late = reply.get(tag.CXL_REJ_REASON) == "0"
        raise (Conflict if is_too_late else OperationRejected)(reply[tag.TEXT])
    return order_id


@router.delete("/orders/{order_id}", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def cancel_order(admin: Admin, order_id: OrderIdParam) -> None:
    """Cancels an order of any session. The cancel skips the speed bump and works in every phase.

    The venue answers 409 if the order has ended, or is itself still in the speed bump.
    """
    with admin.transaction() as venue:
        orders.cancel(venue, order_id)
