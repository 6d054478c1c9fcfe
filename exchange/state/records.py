"""What a snapshot holds. See `Record` for how these may change."""

from msgspec import field

from exchange.journal.entries import Assigned, Override, Rescheduled
from exchange.market.commands import Command, Listing, Order
from exchange.market.enums import Cause, Status
from exchange.market.events import Standing
from exchange.market.record import Record
from exchange.market.state import MarketState


class ClientIdsState(Record):
    multiplier: int
    count: int  # in the buckets
    buckets: list[bytes]
    pages: list[bytes] = field(default_factory=list)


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
    """An order with requests unanswered or yet to be made. The books tell of the rest."""

    order: Order
    status: Status
    pending: int
    doomed: Cause | None
    filled: int = 0  # these two only where there are no books to tell
    average_price: int = 0


class OutcomesState(Record):
    first_id: int
    outcomes: bytes  # little-endian 64-bit
    older: dict[int, int]


class TradesState(Record):
    first: int
    positions: bytes  # little-endian 64-bit


class OutboxState(Record):
    homes: dict[str, int]
    lanes: list[tuple[int, list[Command]]]  # each shard's: how many it has answered, and the rest


class NodeState(Record):
    """What a cluster's shard or gateway keeps besides. All but two fields are a gateway's."""

    assigned: Assigned
    watchers: dict[str, list[int]]
    outbox: OutboxState | None = None
    listings: tuple[Listing, ...] = ()
    standings: tuple[Standing, ...] = ()
    alleged: tuple[Order, ...] = ()


class Snapshot(Record):
    time: int
    day: int
    clock_ahead: int
    market: MarketState
    trades: dict[str, TradesState]
    overrides: list[Override]
    sessions: list[SessionState]
    tickets: list[TicketState]
    outcomes: OutcomesState
    rescheduled: tuple[Rescheduled, ...] = ()
    at_stop: bool = False  # if the journal ends here too, the venue did not fail
    node: NodeState | None = None
    rules: int = 0  # as in Started
