"""Turns NewOrderSingle, cancel and cancel/replace into commands.

The gateway judges what it alone knows: names, ClOrdIDs and a session's limits. The book
judges the rest, when the request reaches it.
"""

from typing import final

from exchange.fix import tag, values
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.gateway.catalog import Catalog, Listed, NotListed
from exchange.gateway.floor import Floor
from exchange.gateway.orders import reading
from exchange.gateway.orders.reading import Unacceptable
from exchange.gateway.sessions.client import Client
from exchange.ledger.blotter import Blotter
from exchange.ledger.client_ids import MAX_CLIENT_ID
from exchange.market.commands import Cancel, Order, Refusal, Replace, Request
from exchange.market.prices import format_price
from exchange.market.terms import Cause, Duration, RequestKind, SelfTrade, Side


@final
class OrderEntry:
    def __init__(self, blotter: Blotter, catalog: Catalog, floor: Floor) -> None:
        self._blotter = blotter
        self._catalog = catalog
        self._floor = floor

    def new_order(self, client: Client, message: Message, now: int) -> None:
        self._submit(RequestKind.ORDER, client, message, now)

    def cancel(self, client: Client, message: Message, now: int) -> None:
        self._submit(RequestKind.CANCEL, client, message, now)

    def replace(self, client: Client, message: Message, now: int) -> None:
        self._submit(RequestKind.REPLACE, client, message, now)

    def _submit(self, kind: RequestKind, client: Client, message: Message, now: int) -> None:
        client_id = message.get(tag.CL_ORD_ID)
        earlier = client.account.client_ids.find(client_id)
        if earlier is not None and message.flag(tag.POSS_RESEND):
            return
        request: Request
        try:
            check_client_id(client_id, earlier)
            if kind is RequestKind.ORDER:
                request = self._order(client, message, client_id)
            elif kind is RequestKind.CANCEL:
                request = self._cancel(client, message, client_id)
            else:
                request = self._replace(client, message, client_id)
        except Unacceptable as error:
            request = self._refusal(kind, client, message, earlier, error)
        self._floor.submit(request, now)

    def _order(self, client: Client, message: Message, client_id: bytes) -> Order:
        listed = self._listed(message)
        reading.check_supported(message)
        order = Order(
            listed.key,
            self._blotter.outcomes.next_id,
            client.comp_id,
            client_id,
            client.member,
            reading.side(message),
            reading.quantity(message),
            reading.price(message),
            reading.duration(message, Duration.DAY),
            reading.post_only(message),
            message.flag(tag.ANONYMOUS),
            reading.key(message),
            reading.self_trade(message) or SelfTrade.NM,
            reading.marks(message),
        )
        reading.check_size(order.marks)
        _check_may_enter(client)
        if client.max_quantity or client.max_value:
            _check_risk(client, listed, order.quantity, order.price)
        return order

    def _cancel(self, client: Client, message: Message, client_id: bytes) -> Cancel:
        order = self._target(client, message)
        if (reading.side(message) is Side.BUY) != (order.side is Side.BUY):
            raise _mismatch("Side (54)", message.get(tag.SIDE))
        return Cancel(
            order.listing,
            order.order_id,
            client.comp_id,
            client_id,
            message.get(tag.ORIG_CL_ORD_ID),
            Cause.REQUESTED,
            message.return_route(),
        )

    def _replace(self, client: Client, message: Message, client_id: bytes) -> Replace:
        order = self._target(client, message)
        reading.check_supported(message)
        if reading.side(message) is not order.side:
            raise _mismatch("Side (54)", message.get(tag.SIDE))
        if reading.duration(message, order.duration) is not order.duration:
            raise _mismatch("TimeInForce (59)", message.get(tag.TIME_IN_FORCE))
        if tag.ANONYMOUS in message.values and message.flag(tag.ANONYMOUS) != order.anonymous:
            raise _mismatch("Anonymous (6761)", message.get(tag.ANONYMOUS))
        request = Replace(
            order.listing,
            order.order_id,
            client.comp_id,
            client_id,
            message.get(tag.ORIG_CL_ORD_ID),
            reading.quantity(message),
            reading.price(message),
            reading.post_only(message),
            reading.key(message) or None,
            reading.self_trade(message),
            reading.marks(message, order.marks),
        )
        reading.check_size(request.marks)
        _check_risk(client, self._catalog.by_key[order.listing], request.quantity, request.price)
        return request

    def _listed(self, message: Message) -> Listed:
        try:
            book = message.get(tag.EX_DESTINATION)
            return self._catalog.find(message.get(tag.SYMBOL), book, "ExDestination (100)")
        except NotListed as error:
            raise Unacceptable(Cause.UNKNOWN_SYMBOL, str(error)) from error

    def _target(self, client: Client, message: Message) -> Order:
        """The order that a cancel or replace names, as far as the gateway knows it."""
        order_id = named_order(client, message, tag.ORIG_CL_ORD_ID)
        ticket = client.account.tickets.get(order_id)
        if ticket is None:
            if self._blotter.outcomes.status(order_id) is not None:
                raise Unacceptable(Cause.TOO_LATE, "too late: the order is no longer open")
            raise Unacceptable(
                Cause.UNKNOWN_ORDER, unknown_order(client, message, tag.ORIG_CL_ORD_ID)
            )
        listed = self._catalog.by_key[ticket.order.listing]
        if message.values.get(tag.SYMBOL, listed.symbol) != listed.symbol:
            raise _mismatch("Symbol (55)", message.get(tag.SYMBOL))
        if message.values.get(tag.EX_DESTINATION, listed.book) != listed.book:
            raise _mismatch("ExDestination (100)", message.get(tag.EX_DESTINATION))
        return ticket.order

    def _refusal(
        self,
        kind: RequestKind,
        client: Client,
        message: Message,
        earlier: int | None,
        error: Unacceptable,
    ) -> Refusal:
        is_order = kind is RequestKind.ORDER
        named = 0 if is_order else named_order(client, message, tag.ORIG_CL_ORD_ID)
        tickets = client.account.tickets
        ahead = tickets.get(earlier or 0)
        if ahead is None or not ahead.pending:
            ahead = tickets.get(named)
        return Refusal(
            listing="" if ahead is None else ahead.order.listing,
            order_id=0 if ahead is None else ahead.order.order_id,
            session=client.comp_id,
            client_id=message.get(tag.CL_ORD_ID),
            kind=kind,
            cause=error.cause,
            text=error.text,
            own_id=self._blotter.outcomes.next_id if is_order else named,
            previous_id=message.get(tag.ORIG_CL_ORD_ID),
            symbol=message.get(tag.SYMBOL),
            side=message.get(tag.SIDE),
            quantity=message.get(tag.ORDER_QTY),
            price=message.get(tag.PRICE),
            marks=reading.marks(message),
        )


def named_order(client: Client, message: Message, id_tag: int) -> int:
    """The id of this session's order that a request names by ClOrdID, else by OrderID; or 0."""
    client_id = message.get(id_tag)
    if len(client_id):
        return client.account.client_ids.find(client_id) or 0
    order_id = values.count(message.get(tag.ORDER_ID))
    return order_id if order_id in client.account.tickets else 0


def unknown_order(client: Client, message: Message, id_tag: int) -> str:
    named_by = id_tag if id_tag in message.values else tag.ORDER_ID
    field = f"{client.dictionary.label(named_by)} is {shown(message.get(named_by))!r}"
    return f"{field}, which names no order of this session"


def check_client_id(client_id: bytes, earlier: int | None) -> None:
    if earlier is not None:
        text = f"ClOrdID (11) is {shown(client_id)!r}, a duplicate; each must be new for the day"
        raise Unacceptable(Cause.DUPLICATE, text)
    if len(client_id) > MAX_CLIENT_ID:
        raise Unacceptable(Cause.LIMIT, f"ClOrdID (11) is longer than {MAX_CLIENT_ID} bytes")


def _mismatch(field: str, value: bytes) -> Unacceptable:
    text = f"{field} is {shown(value)!r}; it must be the same as on the order"
    return Unacceptable(Cause.UNSUPPORTED, text)


def _check_may_enter(client: Client) -> None:
    blocker = client.blocker()
    if blocker is not None:
        until = "it logs on" if blocker.settings.reopen == "logon" else "the operator reopens it"
        text = f"blocked by cancel-on-disconnect: {blocker.comp_id} was lost; wait until {until}"
        raise Unacceptable(Cause.BLOCKED, text)
    if len(client.account.tickets) >= client.max_open_orders:
        text = f"this session is at its limit of {client.max_open_orders} open orders"
        raise Unacceptable(Cause.LIMIT, text)


def _check_risk(client: Client, listed: Listed, quantity: int, price: int | None) -> None:
    if client.max_quantity and quantity > client.max_quantity:
        text = f"OrderQty (38) is {quantity}; this session's limit is {client.max_quantity}"
        raise Unacceptable(Cause.LIMIT, text)
    if client.max_value:
        value = quantity * (listed.rules.previous_close if price is None else price)
        if value > client.max_value:
            text = f"the order's value is {format_price(value)}; this session's limit is "
            raise Unacceptable(Cause.LIMIT, text + format_price(client.max_value))
