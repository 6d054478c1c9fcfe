"""Fills whose other side has no order in the book: the odd-lot dealer's, and a script's."""

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.commands import Order, ScriptedFill
from exchange.market.enums import ANONYMOUS_BROKER, Side, TradeKind
from exchange.market.prices import is_beyond


def other_side_of(working: WorkingOrder, member: int, price: int, quantity: int) -> WorkingOrder:
    """Returns the filled other side. It has no session, and borrows the order's id and numbers."""
    order, side = working.order, Side.SELL if working.sign > 0 else Side.BUY
    other = WorkingOrder(
        Order(order.listing, order.order_id, "", b"", member, side, quantity, price)
    )
    other.executions = working.executions
    other.leaves_qty, other.filled, other.value = 0, quantity, price * quantity
    return other


def fill_scripted(order_book: OrderBook, command: ScriptedFill) -> None:
    """It sets no last sale, so a test at any price triggers no other member's stop."""
    working = order_book.orders.get(command.order_id)
    if working is None:  # a cancel left the delay line just ahead of this command
        return
    price, quantity = command.price, min(command.quantity, working.leaves_qty)
    if working.limit is not None and is_beyond(price, working.limit, working.sign):
        price = working.limit
    other = other_side_of(working, ANONYMOUS_BROKER, price, quantity)
    order_book.fill_parked(working, price, quantity)
    order_book.sink.trade(working, other, price, quantity, TradeKind.SCRIPTED, False, False)
