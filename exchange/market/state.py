"""A book at rest, as snapshots store it."""

from exchange.market.commands import Listing, Order, Request
from exchange.market.events import Statistics
from exchange.market.record import Record


class OrderState(Record):
    order: Order
    executions: int
    filled: int
    value: str  # a sum of price times quantity can outgrow 64 bits


class Waiting(Record):
    due: int
    request: Request


class BookState(Record):
    rules: Listing
    listed: bool  # a delisted book is kept so that its trade numbers never repeat
    trades: int
    statistics: Statistics
    turnover: str
    orders: list[OrderState]  # in time priority within each price
    draws: int
    waiting: list[Waiting]
