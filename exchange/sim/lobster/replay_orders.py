"""Sends the replay's requests to the venue, and tracks its orders from the answers."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from exchange.client.blocking_session import BlockingSession
from exchange.client.initiator import Fields
from exchange.client.order_params import ENDED, OrderParams, mass_cancel
from exchange.client.replies import INTERIM, Reply, VenueError
from exchange.fix import tag
from exchange.market.prices import format_price

_IN_FLIGHT = 200
_TIMEOUT_SECONDS = 4000  # longer than any delay line
_PRICE_UNIT = 100  # millionths in one of LOBSTER's ten-thousandths


@dataclass(eq=False)
class ReplayOrder:
    """An order on the venue that stands for one of the file's orders or executions."""

    params: OrderParams
    cl_ord_id: str
    filled: int = 0
    ended: bool = False
    rejected: bool = False

    def leaves_qty(self) -> int:
        return 0 if self.ended else self.params.quantity - self.filled


class ReplayOrders:
    def __init__(self, symbol: str) -> None:
        self.symbol = symbol
        self.book = ""
        self.lot = 0
        self.fills = 0  # this and the next are of the IOC orders
        self.filled = 0
        self.filled_otherwise = 0  # what new orders traded on arrival, or in an auction
        self._makers: list[tuple[ReplayOrder, int]] = []  # fills since the last IOC order arrived
        self.rejects: Counter[str] = Counter()
        self.too_late: list[ReplayOrder] = []  # orders whose cancel or replace was rejected
        self._examples: dict[str, str] = {}
        self._has_security_list = False
        self._orders: dict[str, ReplayOrder] = {}  # by each ClOrdID that may yet be answered
        self._in_flight = 0

    def attach(self, session: BlockingSession, book: str | None) -> None:
        """Learns the board lot, and clears what an earlier replay left."""
        self._session = session
        request = [(tag.SECURITY_REQ_ID, session.new_id()), (tag.SECURITY_LIST_REQUEST_TYPE, 0)]
        session.send("x", [*request, (tag.SYMBOL, self.symbol), (tag.SECURITY_EXCHANGE, book)])
        session.until(lambda: self._has_security_list, "the security list")
        if not self.lot:
            raise VenueError(f"{self.symbol} is not listed" + (f" on {book}" if book else ""))
        session.send("q", mass_cancel(session.new_id(), self.symbol, self.book))

    def enter(self, sign: int, size: int, price: int, time_in_force: str = "day") -> ReplayOrder:
        side, limit = "buy" if sign > 0 else "sell", format_price(price * _PRICE_UNIT)
        # The order is anonymous, or member priority would put the replay's ahead of all others.
        params = OrderParams(
            self.symbol, side, size, limit, self.book, time_in_force, tags={tag.ANONYMOUS: "Y"}
        )
        order = ReplayOrder(params, self._session.new_id())
        self._send(order, "D", order.cl_ord_id, params.as_order(order.cl_ord_id))
        return order

    def take(self, sign: int, size: int, price: int) -> ReplayOrder:
        """Sends an IOC order, and waits to learn what is left of the orders that it met."""
        order = self.enter(sign, size, price, "ioc")
        self._session.until(lambda: order.ended, "an IOC order's end", _TIMEOUT_SECONDS)
        self._session.catch_up()
        return order

    def makers_of(self, taker: ReplayOrder) -> Iterator[tuple[ReplayOrder, int]]:
        """Yields the replay's own orders that the latest IOC order met, and each fill."""
        left = taker.filled
        for maker, size in self._makers:
            if size <= left:
                left -= size
                yield maker, size

    def cancel(self, order: ReplayOrder) -> None:
        cl_ord_id = self._session.new_id()
        self._send(order, "F", cl_ord_id, order.params.as_cancel(cl_ord_id, order.cl_ord_id))

    def reduce(self, order: ReplayOrder, leaves_qty: int) -> None:
        """Replaces the order and waits, since the next request must name its current ClOrdID."""
        cl_ord_id = self._session.new_id()
        params = replace(order.params, quantity=order.filled + leaves_qty)
        self._send(order, "G", cl_ord_id, params.as_replace(cl_ord_id, order.cl_ord_id))
        self.wait_for_answers()

    def wait_for_answers(self) -> None:
        """Waits until every request has been answered."""
        self._session.until(lambda: not self._in_flight, "an answer", _TIMEOUT_SECONDS)

    def on_reply(self, reply: Reply) -> None:
        if reply.type in ("3", "j"):
            raise VenueError(f"the venue turned the replay away: {reply.get(tag.TEXT)}")
        if reply.type == "y":
            self._has_security_list = True
            self.book = reply.get(tag.SECURITY_EXCHANGE)
            self.lot = int(reply.get(tag.ROUND_LOT, "0"))
        order = self._orders.get(reply.get(tag.CL_ORD_ID))
        if order is not None and reply.get(tag.EXEC_TYPE) not in INTERIM:
            self._follow(order, reply)

    def _send(self, order: ReplayOrder, msg_type: str, cl_ord_id: str, fields: Fields) -> None:
        self._orders[cl_ord_id] = order
        self._in_flight += 1
        self._session.send(msg_type, fields)
        if self._in_flight >= _IN_FLIGHT:
            self._session.until(lambda: self._in_flight < _IN_FLIGHT // 2, "room", _TIMEOUT_SECONDS)

    def _follow(self, order: ReplayOrder, reply: Reply) -> None:
        kind, cl_ord_id = reply.get(tag.EXEC_TYPE), reply[tag.CL_ORD_ID]
        self._in_flight -= kind in ("0", "8") or tag.ORIG_CL_ORD_ID in reply
        if reply.type == "9":
            del self._orders[cl_ord_id]
            self.too_late.append(order)
            return
        order.filled = int(reply[tag.CUM_QTY])
        if kind == "F":
            self._on_fill(order, int(reply[tag.LAST_QTY]), reply.get(tag.LAST_LIQUIDITY_IND) == "1")
        elif kind == "0":
            self._makers.clear()
        elif kind == "5":
            del self._orders[order.cl_ord_id]
            order.cl_ord_id = cl_ord_id
            order.params = replace(order.params, quantity=int(reply[tag.ORDER_QTY]))
        elif kind == "8":
            order.rejected = True
            text = reply[tag.TEXT]
            self.rejects[self._examples.setdefault(re.sub(r"[\d.]+", "", text), text)] += 1
        if reply[tag.ORD_STATUS] in ENDED:
            order.ended = True
            del self._orders[order.cl_ord_id]
            self._orders.pop(cl_ord_id, None)

    def _on_fill(self, order: ReplayOrder, size: int, was_resting: bool) -> None:
        if order.params.duration == "ioc":
            self.fills += 1
            self.filled += size
        elif was_resting:
            self._makers.append((order, size))
        else:
            self.filled_otherwise += size
