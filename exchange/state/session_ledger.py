"""All that the venue remembers of one session."""

from typing import final

from mypy_extensions import mypyc_attr

from exchange.market.commands import Order
from exchange.market.enums import Cause, Status
from exchange.market.events import Execution
from exchange.state.cl_ord_ids import ClientIds
from exchange.state.records import SessionState
from exchange.state.sent_index import SentIndex


@final
@mypyc_attr(acyclic=True)
class Ticket:
    """The gateway's copy of an order, kept until it has ended and all requests are answered."""

    def __init__(self, order: Order) -> None:
        self.order = order
        self.status = Status.PENDING
        self.filled = 0
        self.average_price = 0
        self.pending = 0
        self.doomed: Cause | None = None  # why the venue is about to cancel it

    def follow(self, execution: Execution) -> None:
        self.order = execution.order
        self.status = execution.status
        self.filled = execution.filled
        self.average_price = execution.average_price

    def is_open(self) -> bool:
        status = self.status
        return status is Status.NEW or status is Status.PARTLY_FILLED or status is Status.PENDING


@final
class Account:
    def __init__(self, comp_id: str) -> None:
        self.comp_id = comp_id
        self.identity = ""
        self.reset_at = 0
        self.next_in = 1
        self.online = False
        self.blocked = False
        self.guest_member = 0
        self.guest_version = ""
        self.sent = SentIndex()
        self.client_ids = ClientIds()
        self.tickets: dict[int, Ticket] = {}

    def oldest_first(self) -> list[Ticket]:
        return [self.tickets[order_id] for order_id in sorted(self.tickets)]

    def open_tickets(self) -> list[Ticket]:
        return [ticket for ticket in self.oldest_first() if ticket.is_open()]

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
            self.client_ids.save(),
        )

    def restore(self, state: SessionState) -> None:
        self.identity = state.identity
        self.reset_at = state.reset_at
        self.next_in = state.next_in
        self.online = state.online
        self.blocked = state.blocked
        self.guest_member = state.guest_member
        self.guest_version = state.guest_version
        self.sent = SentIndex(state.sent)
        self.client_ids = ClientIds(state.client_ids)
