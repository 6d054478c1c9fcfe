"""The events that the market emits."""

from typing import final

from exchange.market.commands import Cancel, GatewayReject, Halt, Order, QuoteEntry, Replace
from exchange.market.enums import (
    Auction,
    Cause,
    ClosingStage,
    CorrectionReason,
    ExecType,
    Phase,
    Side,
    SignalOutcome,
    Status,
    TradeKind,
    TradingSession,
)
from exchange.market.record import Record


@final
class Execution(Record, tag=20):
    """A change to one order, with all that its report needs.

    The odd-lot dealer's side of a trade has no session. It borrows the other side's order id and
    execution number.
    """

    time: int
    listing: str
    exec_type: ExecType
    status: Status
    order: Order
    number: int  # counts this order's executions, from 1
    filled: int = 0
    average_price: int = 0
    residue: int = 0  # the filled value that rounding the average leaves over
    last_quantity: int = 0
    last_price: int = 0
    trade: int = 0
    passive: bool | None = None  # None where neither side took the other
    cause: Cause = Cause.REQUESTED
    text: str = ""
    request: Cancel | Replace | None = None  # the request that this answers
    orig_cl_ord_id: bytes = b""
    corrects: int = 0  # the number of the execution that this cancels or corrects


class OrderProgress(Record):
    """An order, and how much of it has filled."""

    order: Order
    filled: int
    average_price: int


@final
class RequestRejected(Record, tag=21):
    """The market or the gateway rejected a request, which changed nothing."""

    time: int
    listing: str
    request: Cancel | Replace | GatewayReject
    cause: Cause
    text: str
    status: Status | None = None  # the order's status, if it is open
    duplicated: OrderProgress | None = None  # the open order whose ClOrdID a new order repeats
    latest_cl_ord_id: bytes = b""  # the open order's ClOrdID, if the request named it by another


@final
class Trade(Record, tag=22):
    """A trade, which its executions follow.

    If it has a `ground`, it cancels or corrects the earlier trade with the same number.
    """

    time: int
    listing: str
    number: int  # counts this listing's trades from 1, and its EM trades from `UNSEEN_TRADES`
    price: int
    quantity: int
    buyer: int  # public broker numbers
    seller: int
    aggressor: Side | None
    kind: TradeKind = TradeKind.CONTINUOUS
    ground: CorrectionReason | None = None
    linked: tuple[str, ...] = ()  # the ids of a strategy's trade and then of its legs', on each


class ContractDay(Record):
    """A contract's trading session, price limits and settlement price for today."""

    trading_session: TradingSession = TradingSession.REGULAR
    auction: Auction = Auction.OPENING  # the one that ends the current or latest call phase
    low: int | None = None  # the trading limits in force
    high: int | None = None
    moved: tuple[int, int] | None = None  # the operator's own limits
    settlement: int | None = None
    settled_by_operator: bool = False
    index_close: int | None = None
    traded_until: int = 0  # when it closed, if it traded up to then and closed on time


class Imbalance(Record):
    """What the on-close orders add up to, at the reference price."""

    time: int
    size: int  # buy volume less sell volume
    paired: int
    reference: int
    price: int | None  # at which the call would now close; None if nothing would trade


class ClosingDay(Record):
    """Where an equity's close stands today."""

    stage: ClosingStage = ClosingStage.ENTRY
    imbalance: Imbalance | None = None  # as last published; None before that, and after the call
    publishes_until: int = 0
    price: int | None = None  # the official close
    is_on_a_break: bool = False  # whether a later stage of the day keeps day orders alive


@final
class TradingStatus(Record, tag=23):
    """A listing's phase and its reference data for the day, sent whenever one of them changes."""

    time: int
    listing: str
    phase: Phase
    scheduled: Phase  # what the schedule last asked for
    previous_close: int
    lot: int
    daily: ContractDay | None = None
    closing: ClosingDay | None = None
    halts: tuple[Halt, ...] = ()  # of its whole symbol; they outlast the close
    closing_only: bool = False  # a contract has this and the next until the operator changes them
    open_interest: int = 0


@final
class MassQuoteAck(Record, tag=26):
    """The answer to a MassQuote. The executions of its quotes follow it."""

    time: int
    listing: str
    session: str
    quote_id: bytes
    routing: bytes
    cancel_type: int
    response_level: int
    accepted: int
    rejected: list[QuoteEntry]


@final
class QuoteProtectionTriggered(Record, tag=27):
    """Quote protection cancels a member's quotes in a product group. The cancels follow."""

    time: int
    listing: str
    sessions: list[str]  # those that had quotes there
    text: str


@final
class QueuePosition(Record, tag=24):
    """An order joins the back of the queue at its price. Its member is not told of this."""

    time: int
    listing: str
    order_id: int
    orders_ahead: int
    size_ahead: int  # displayed


@final
class RequestDelayed(Record, tag=28):
    """A request that asked for a pending report has entered a delay line. It ends its step."""

    time: int
    listing: str
    request: Order | Cancel | Replace


class SignalScore(Record):
    """How a listing's quote decay signal has done today, on both sides together."""

    fired: int = 0
    foreseen: int = 0  # times that the price then gave way while it was on
    moves: int = 0  # times that the price gave way at all


@final
class SignalEvent(Record, tag=25):
    time: int
    listing: str
    side: Side
    price: int  # the protected price that is, or was, decaying
    outcome: SignalOutcome
    score: SignalScore


@final
class BookUpdate(Record, tag=40):
    """The displayed size of an order, for subscribers. A size of 0 takes it out of its queue.

    All the implied orders at one price are shown as one, with a negative id.
    """

    time: int
    listing: str
    order_id: int
    side: Side
    price: int | None  # its limit; market data must cap it at any indicative price
    size: int
    broker: int


@final
class Indicative(Record, tag=42):
    """The price and size at which a listing would open now, for subscribers.

    The size is 0 on a book that does not publish it.
    """

    time: int
    listing: str
    price: int | None = None
    size: int = 0


@final
class Statistics(Record, tag=41):
    """A listing's public trading so far today. Prices are None before the first trade."""

    time: int
    listing: str
    open: int | None = None
    high: int | None = None
    low: int | None = None
    last: int | None = None
    last_quantity: int = 0
    volume: int = 0
    average_price: int | None = None


PriceLevel = tuple[int, int, int]  # a price, its displayed size and its number of orders


@final
class DepthSnapshot(Record, tag=43):
    """The answer to a DepthQuery. It reveals no dark order and no reserve."""

    time: int
    listing: str
    bids: list[PriceLevel]
    offers: list[PriceLevel]
    statistics: Statistics
    indicative: tuple[int, int] | None
    queue_position: QueuePosition | None
    score: SignalScore | None
    implied: list[tuple[int, int, int]]  # the sign, price and size of the implied orders included


# The other events follow from these and from the commands, so they are not journalled.
JournalledEvent = (
    Execution
    | RequestRejected
    | Trade
    | TradingStatus
    | QueuePosition
    | SignalEvent
    | MassQuoteAck
    | QuoteProtectionTriggered
)
Event = JournalledEvent | BookUpdate | Statistics | Indicative | DepthSnapshot | RequestDelayed


def exec_id(order: Order, number: int) -> str:
    leg = "" if order.instructions is None else order.instructions.leg
    return f"{'E' if order.session else 'D'}{order.order_id}-{leg}{'.' if leg else ''}{number}"


def executions_of(events: list[JournalledEvent], at: int) -> list[Execution]:
    """Returns the executions of the trade at index `at`.

    There are two, or only one for a single-order cross or a trade against an implied order.
    """
    trade = events[at]
    is_interference = type(trade) is Trade and trade.kind is TradeKind.CONTINUOUS
    following = [event for event in events[at + 1 : at + 3] if type(event) is Execution]
    is_single = following[0].order.side is Side.CROSS and not is_interference
    return following[:1] if is_single else following


def trade_id(listing: str, number: int) -> str:
    return f"{listing}/{number}"
