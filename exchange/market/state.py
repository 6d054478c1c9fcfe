"""The market at rest, as snapshots store it."""

from exchange.market.commands import (
    AwayQuote,
    Handover,
    Listing,
    Order,
    QuoteLimits,
    Request,
    Suspend,
)
from exchange.market.enums import Stage
from exchange.market.events import Score, Standing
from exchange.market.record import Record


class OrderState(Record):
    order: Order
    executions: int
    filled: int
    value: str  # a sum of price times quantity can outgrow 64 bits
    stage: Stage
    shown: int
    since: int
    odd_since: int
    marked_at: int


class Waiting(Record):
    due: int
    request: Request | Handover


class TradingState(Record):
    trades: int  # ever
    volume: int  # this and the following are today's
    turnover: str
    sales: bytes


class LookoutState(Record):
    price: int
    size: int
    until: int
    memory: list[int]  # the signal's own


class SentinelState(Record):
    score: Score
    sides: list[LookoutState]


class BookState(Record):
    rules: Listing
    listed: bool  # a delisted book is kept so that its trade numbers never repeat
    standing: Standing
    trading: TradingState
    arrivals: int
    orders: list[OrderState]
    draws: int
    waiting: list[Waiting]
    sentinel: SentinelState | None = None
    is_faulted: bool = False


class Hit(Record):
    """A trade of a quote."""

    time: int
    quantity: int
    price: int
    multiplier: int
    delta: int  # how much longer each contract makes the member; negative for shorter


class GuardState(Record):
    book: str
    member: int
    product: str
    limits: QuoteLimits  # the member's own
    tripped: bool
    hits: list[Hit]


class MarketState(Record):
    books: list[BookState]
    quotes: list[AwayQuote]
    suspensions: list[Suspend]
    guards: tuple[GuardState, ...] = ()
