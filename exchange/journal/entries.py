"""The entries that a batch can hold. See `Record` for how these may change."""

from typing import final

from exchange.market.commands import Command
from exchange.market.enums import Cause, RequestKind
from exchange.market.events import JournalledEvent
from exchange.market.prices import Bands
from exchange.market.record import Record
from exchange.market.state import MarketState
from exchange.market.timers import Timer


@final
class Step(Record, tag=60):
    """A command, or just the passing of time, and the events that followed."""

    time: int
    command: Command | None
    events: list[JournalledEvent]
    # These two are set only after a fault.
    timer: Timer | None = None  # the step is this one timer, and no command
    failed: bool = False  # the timer or command raised an exception, and must never be run


@final
class Received(Record, tag=61):
    """The messages that a session sent in one turn, and the number expected after them."""

    session: str
    time: int
    next_in: int
    frames: bytes


@final
class Sent(Record, tag=62):
    """A run of messages sent to a session, which is kept so that they can be resent."""

    session: str
    time: int
    first: int
    count: int
    previous: int  # the position of the last batch with messages for this session, or -1
    frames: bytes


@final
class Resent(Record, tag=63):
    """Records a resend for the audit trail. Only a session with a message log keeps the frames."""

    session: str
    time: int
    first: int
    last: int
    frames: bytes


@final
class Reset(Record, tag=64):
    """A session starts, or starts again, from sequence number 1."""

    session: str
    time: int
    identity: str  # the FIX version and the venue's CompID


@final
class SessionStatus(Record, tag=65):
    """A session logs on or off, or the operator lifts its block."""

    session: str
    time: int
    online: bool
    blocked: bool  # by cancel-on-disconnect


@final
class Guest(Record, tag=66):
    """A CompID that the configuration does not name is given a member."""

    session: str
    member: int
    version: str


@final
class MassCancel(Record, tag=67):
    """An OrderMassCancelRequest uses up a ClOrdID and an order id."""

    session: str
    cl_ord_id: bytes
    order_id: int


@final
class NewDay(Record, tag=68):
    time: int
    day: int  # since 1970, in the venue's time zone


@final
class Started(Record, tag=69):
    time: int
    release: str
    rules: int = 0  # the version of the trading rules that wrote the steps that follow
    first_start: int = 0  # the time of the first start that recorded one; it identifies the data
    secret: str = ""  # from which the auctions' random moments are drawn


@final
class CancelsPending(Record, tag=70):
    """Orders that the venue has undertaken to cancel. The cancels are steps of their own."""

    session: str
    cause: Cause
    order_ids: list[int]


@final
class ClockSet(Record, tag=71):
    """The operator moves the trading clock."""

    ahead: int  # how far it now is ahead of the wall clock


@final
class SeqNumsSet(Record, tag=72):
    session: str
    next_in: int
    next_out: int


@final
class ListingOverride(Record, tag=73):
    """A symbol is listed or delisted. Both texts are JSON, or empty for no instrument."""

    symbol: str
    instrument: str
    in_file: str  # what the configuration said at the time
    by_order: bool = False  # its first order listed it, and not the operator


@final
class OperatorAction(Record, tag=74):
    """An operator's action in words, for the audit trail. Its effects are entries of their own."""

    time: int
    action: str


@final
class Rescheduled(Record, tag=75):
    """The operator moves one of today's intraday auctions, or with no times cancels it."""

    schedule: str
    number: int
    times: tuple[int, int, int, int] | None  # pre-open, no-cancel or 0, open, and the open's leeway


@final
class NodeAssignment(Record, tag=76):
    """Begins the journal of one shard or gateway of a cluster."""

    is_shard: bool
    number: int
    shards: int
    gateways: int


@final
class SentToShard(Record, tag=77):
    """A cluster's gateway accepts a command, which it must pass on to a shard."""

    time: int
    command: Command


@final
class ShardResult(Record, tag=78):
    """What a cluster's gateway must remember of one step that a shard took."""

    shard: int
    command: Command | None
    events: list[JournalledEvent]


@final
class GatewaySubscribed(Record, tag=79):
    """From now on, a cluster's shard tells this gateway of a book's public changes."""

    gateway: int
    listing: str


@final
class CarriedOver(Record, tag=80):
    """The books as a new version of the rules took them over, so later steps can be run again."""

    market: MarketState


@final
class ScriptProgress(Record, tag=85):
    """How far the script of one order has got, so that it carries on after a restart."""

    order_id: int
    session: str
    script: str  # its name and a checksum of its lines; empty once it has ended
    step: int = 0  # the next one
    due: int = 0
    variables: tuple[tuple[str, str], ...] = ()


@final
class InterimState(Record, tag=88):
    """What an open order's pending and Done For Day reports have told its member."""

    session: str
    order_id: int
    reports: int  # how many there have been; 0 once the order needs no more of this record
    pending: tuple[tuple[RequestKind, bytes], ...] = ()  # cancels and replaces, with their ClOrdIDs


@final
class DoneForDay(Record, tag=89):
    """These orders have been reported as done for the day. That holds until the listing reopens."""

    listing: str
    order_ids: list[int]


class Assignment(Record):
    """What a market maker has committed to in one product."""

    product: str
    member: int
    size: int
    spread: Bands  # by the bid
    presence: int  # in millionths of the counted time


@final
class Obligations(Record, tag=91):
    """The market makers' obligations from now on. While there are any, each start repeats this."""

    time: int = 0
    assignments: tuple[Assignment, ...] = ()
    unstable: tuple[str, ...] = ()  # the products in which no time counts


Entry = (
    Step
    | Received
    | Sent
    | Resent
    | Reset
    | SessionStatus
    | Guest
    | MassCancel
    | NewDay
    | Started
    | CancelsPending
    | ClockSet
    | SeqNumsSet
    | ListingOverride
    | OperatorAction
    | Rescheduled
    | NodeAssignment
    | SentToShard
    | ShardResult
    | GatewaySubscribed
    | CarriedOver
    | ScriptProgress
    | InterimState
    | DoneForDay
    | Obligations
)
