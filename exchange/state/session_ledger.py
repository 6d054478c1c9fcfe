"""What the venue remembers of one session: its sequence numbers, ClOrdIDs and orders."""

from typing import final

from mypy_extensions import mypyc_attr

from exchange.journal.entries import InterimState
from exchange.market.commands import Order
from exchange.market.enums import Cause, Status
from exchange.market.events import Execution
from exchange.state.cl_ord_ids import ClOrdIdIndex
from exchange.state.records import SessionState
from exchange.state.sent_index import SentIndex


@final
@mypyc_attr(acyclic=True)
class GatewayOrder:
    """The gateway's copy of an order, kept until it has ended and all requests are answered."""

    def __init__(self, order: Order) -> None:
        self.order = order
        self.status = Status.PENDING
        self.filled = 0
        self.average_price = 0
        self.executions = 0
        self.pending = 0  # how many of its requests await an answer
        self.cancel_cause: Cause | None = None  # why the venue is about to cancel it

    def follow(self, execution: Execution) -> None:
        self.order = execution.order
        self.status = execution.status
        self.filled = execution.filled
        self.average_price = execution.average_price
        self.executions = execution.number

    def is_open(self) -> bool:
        status = self.status
        return status is Status.NEW or status is Status.PARTLY_FILLED or status is Status.PENDING


@final
class SessionLedger:
    """The part of one session's state that survives a restart."""

    def __init__(self, comp_id: str) -> None:
        self.comp_id = comp_id
        self.identity = ""  # the FIX version and the venue's CompID, as of the last reset
        self.reset_at = 0
        self.next_in = 1
        self.online = False
        self.blocked = False
        self.guest_member = 0
        self.guest_version = ""
        self.sent = SentIndex()
        self.cl_ord_ids = ClOrdIdIndex()
        self.gateway_orders: dict[int, GatewayOrder] = {}
        self.interim: dict[int, InterimState] = {}  # by order id

    def oldest_first(self) -> list[GatewayOrder]:
        return [self.gateway_orders[order_id] for order_id in sorted(self.gateway_orders)]

    def open_orders(self) -> list[GatewayOrder]:
        return [gateway_order for gateway_order in self.oldest_first() if gateway_order.is_open()]

    def save(self) -> SessionState:
        return SessionState(
            self.comp_id,
            self.identity,
            self.reset_at,
            self.next_in,
            self.online,
            self.blocked,
            self.guest_member,
            self.guest_version,
            self.sent.save(),
            self.cl_ord_ids.save(),
            tuple(self.interim.values()),
        )

    def restore(self, saved: SessionState) -> None:
        self.identity = saved.identity
        self.reset_at = saved.reset_at
        self.next_in = saved.next_in
        self.online = saved.online
        self.blocked = saved.blocked
        self.guest_member = saved.guest_member
        self.guest_version = saved.guest_version
        self.sent = SentIndex(saved.sent)
        self.cl_ord_ids = ClOrdIdIndex(saved.cl_ord_ids)
        self.interim = {each.order_id: each for each in saved.interim}
