"""The records that a snapshot holds. See `Record` for how these may change."""

from msgspec import field

from exchange.journal.entries import (
    DoneForDay,
    InterimState,
    ListingOverride,
    NodeAssignment,
    Obligations,
    Rescheduled,
    ScriptProgress,
)
from exchange.market.commands import Command, ListingRules, Order
from exchange.market.enums import Cause, Status
from exchange.market.events import TradingStatus
from exchange.market.record import Record
from exchange.market.state import MarketState


class ClOrdIdIndexState(Record):
    multiplier: int
    count: int  # in the buckets
    buckets: list[bytes]
    pages: list[bytes] = field(default_factory=list)


class SentState(Record):
    next_out: int
    latest: int
    indexed_seqs: list[int]
    indexed_positions: list[int]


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
    cl_ord_ids: ClOrdIdIndexState
    interim: tuple[InterimState, ...] = ()


class GatewayOrderState(Record):
    """An order with a request unanswered or a cancel pending. Other orders come from the books."""

    order: Order
    status: Status
    pending: int
    cancel_cause: Cause | None
    filled: int = 0  # this and the following are set only on a node that has no books
    average_price: int = 0
    executions: int = 0


class OrderIdsState(Record):
    first_id: int
    outcomes: bytes  # little-endian 64-bit
    older: dict[int, int]


class TradesState(Record):
    first: int
    positions: bytes  # little-endian 64-bit


class OutboxState(Record):
    homes: dict[str, int]
    # For each shard: how many commands it has answered, and the unanswered ones.
    queues: list[tuple[int, list[Command]]]


class NodeState(Record):
    """What only a node of a cluster keeps. A shard uses only the first two fields."""

    assigned: NodeAssignment
    subscribers: dict[str, list[int]]
    outbox: OutboxState | None = None
    listings: tuple[ListingRules, ...] = ()
    trading_statuses: tuple[TradingStatus, ...] = ()
    alleged: tuple[Order, ...] = ()


class Snapshot(Record):
    time: int
    day: int
    clock_ahead: int
    market: MarketState
    trades: dict[str, TradesState]
    overrides: list[ListingOverride]
    sessions: list[SessionState]
    gateway_orders: list[GatewayOrderState]
    order_ids: OrderIdsState
    rescheduled: tuple[Rescheduled, ...] = ()
    at_stop: bool = False  # if the journal ends here too, the venue did not fail
    node: NodeState | None = None
    rules: int = 0  # as in Started
    scripts: tuple[ScriptProgress, ...] = ()
    done_for_day: tuple[DoneForDay, ...] = ()
    disputes: dict[int, list[int]] = field(default_factory=dict)
    first_start: int = 0  # as in Started
    obligations: Obligations = Obligations()
    secret: str = ""  # as in Started
