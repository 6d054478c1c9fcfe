"""All that a shard can say."""

from typing import final

from exchange.market.commands import Cancel, Order, Refusal, Replace
from exchange.market.record import Record
from exchange.market.terms import Cause, Change, Side, Status


@final
class Execution(Record, tag=20):
    """A change to one order, with all that its report needs."""

    time: int
    listing: str
    change: Change
    status: Status
    order: Order
    number: int  # counts this order's executions, from 1
    filled: int = 0
    average_price: int = 0
    last_quantity: int = 0
    last_price: int = 0
    trade: int = 0
    passive: bool = False
    cause: Cause = Cause.REQUESTED
    text: str = ""
    request: Cancel | Replace | None = None  # the one that this answers
    previous_id: bytes = b""


@final
class Declined(Record, tag=21):
    """A request that changed nothing."""

    time: int
    listing: str
    request: Cancel | Replace | Refusal
    cause: Cause
    text: str
    status: Status | None = None  # of the order, if it is on the book


@final
class Trade(Record, tag=22):
    """Its two fills follow it."""

    time: int
    listing: str
    number: int  # counts this listing's trades, from 1
    price: int
    quantity: int
    buyer: int  # public broker numbers
    seller: int
    aggressor: Side
    public: bool = True


@final
class Shown(Record, tag=40):
    """What a watched book displays of an order. A size of 0 takes it out of its queue."""

    time: int
    listing: str
    order_id: int
    side: Side
    price: int
    size: int
    broker: int


@final
class Statistics(Record, tag=41):
    """A watched book's public trading so far. Prices are None before the first trade."""

    time: int
    listing: str
    open: int | None = None
    high: int | None = None
    low: int | None = None
    last: int | None = None
    last_quantity: int = 0
    volume: int = 0
    average_price: int | None = None


# What watching adds follows from the rest, so it is not journalled.
Fact = Execution | Declined | Trade
Event = Fact | Shown | Statistics


def exec_id(order_id: int, number: int) -> str:
    return f"E{order_id}-{number}"


def trade_id(listing: str, number: int) -> str:
    return f"{listing}/{number}"
