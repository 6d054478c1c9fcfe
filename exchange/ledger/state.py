"""What a snapshot holds. See `Record` for how these may change."""

from exchange.market.commands import Order
from exchange.market.record import Record
from exchange.market.state import BookState
from exchange.market.terms import Status


class ClientIdsState(Record):
    multiplier: int
    count: int
    buckets: list[bytes]


class SentState(Record):
    next_out: int
    latest: int
    mark_seqs: list[int]
    mark_positions: list[int]


class SessionState(Record):
    comp_id: str
    identity: str
    reset_at: int
    next_in: int
    online: bool
    blocked: bool
    guest_member: int
    guest_version: str
    sent: SentState
    client_ids: ClientIdsState


class TicketState(Record):
    """An order with requests still unanswered. The rest are known from the books."""

    order: Order
    status: Status
    pending: int


class OutcomesState(Record):
    first_id: int
    outcomes: bytes  # little-endian 64-bit
    older: dict[int, int]


class Snapshot(Record):
    time: int
    day_began: int
    books: list[BookState]
    sessions: list[SessionState]
    tickets: list[TicketState]
    outcomes: OutcomesState
