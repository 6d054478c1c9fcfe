"""The records in which a snapshot stores the market's state."""

from exchange.market.commands import (
    AwayQuote,
    ListingRules,
    Order,
    QuoteLimits,
    Request,
    RoutedOrder,
    Suspend,
)
from exchange.market.enums import Cause, OrderLocation
from exchange.market.events import SignalScore, TradingStatus
from exchange.market.record import Record


class OrderState(Record):
    order: Order
    executions: int
    filled: int
    value: str  # a sum of price times quantity can outgrow 64 bits
    location: OrderLocation
    display_qty: int
    priority: int
    odd_priority: int
    marked_at: int
    deferred: Cause | None = None  # why it is to end as soon as its phase allows cancels
    queued_at: int = 0


class DelayedRequest(Record):
    due: int
    request: Request | RoutedOrder


class DayStatisticsState(Record):
    trades: int  # since it was first listed
    volume: int  # this and the following are today's
    turnover: str
    sales: bytes
    seconds: tuple[tuple[int, int], ...] = ()
    unseen_trades: int = 0


class SignalSideState(Record):
    price: int
    size: int
    until: int
    memory: list[int]  # what the signal's `save` returned


class SignalMonitorState(Record):
    score: SignalScore
    sides: list[SignalSideState]


class EngineState(Record):
    rules: ListingRules
    listed: bool  # a delisted engine is kept so that its trade numbers never repeat
    trading_status: TradingStatus
    statistics: DayStatisticsState
    priorities: int
    orders: list[OrderState]
    draws: int
    delayed: list[DelayedRequest]
    monitor: SignalMonitorState | None = None
    is_faulted: bool = False


class QuoteFill(Record):
    """A trade of a quote."""

    time: int
    quantity: int
    price: int
    multiplier: int
    delta: int  # how much longer each contract makes the member; negative for shorter


class QuoteProtectionState(Record):
    book: str
    member: int
    product: str
    limits: QuoteLimits  # the limits that the member set for itself
    triggered: bool
    fills: list[QuoteFill]


class SymbolSalesState(Record):
    symbol: str
    opens: int = 0
    closes: int = 0
    resumed_at: int = 0
    last: int = 0
    minute: int = 0
    at_minute: int = 0
    lows: tuple[tuple[int, int], ...] = ()
    highs: tuple[tuple[int, int], ...] = ()


class MarketState(Record):
    books: list[EngineState]
    quotes: list[AwayQuote]
    suspensions: list[Suspend]
    protections: tuple[QuoteProtectionState, ...] = ()
    sales: tuple[SymbolSalesState, ...] = ()
