"""The operator cancels or corrects a trade. That never changes what an order has left."""

from typing import Final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.commands import CorrectTrade, TradeSide
from exchange.market.enums import (
    ANONYMOUS_BROKER,
    Cause,
    CorrectionReason,
    ExecType,
    Status,
    TradeKind,
)
from exchange.market.events import Execution, Trade
from exchange.market.orders import is_leg
from exchange.market.prices import average

_GROUNDS: Final = {
    CorrectionReason.CONSENT: "with both parties' consent",
    CorrectionReason.REGULATOR: "at the regulator's direction",
    CorrectionReason.VENUE_ERROR: "for an error of the venue",
}


def correct_trade(
    order_book: OrderBook, order_books: list[OrderBook], command: CorrectTrade
) -> None:
    """Emits the corrected trade and an execution for each side.

    The odd-lot dealer, if it is a side, comes last. An intent rests in another of the symbol's
    `order_books` than the one that printed its trade.
    """
    sink = order_book.sink
    executions: list[Execution] = []
    brokers: dict[int, int] = {}
    for side in command.sides:
        if is_leg(side.order):
            on_leg = _rebuild(side)  # it has its strategy order's corrected totals
            on_leg.executions += 1
            executions.append(_execution(on_leg, side.status, side, command, sink.time))
            brokers[on_leg.sign] = on_leg.broker()
            continue
        working = _find(order_books, side.order.order_id) if side.order.session else None
        is_open = working is not None
        working = working or _rebuild(side)
        if executions and not side.order.session:
            working.executions = executions[0].number - 1
        status = _adjust(working, is_open, side.status, command)
        executions.append(_execution(working, status, side, command, sink.time))
        brokers[working.sign] = working.broker()
    absent = ANONYMOUS_BROKER if command.kind is TradeKind.IMPLIED else max(brokers.values())
    buyer, seller = brokers.get(1, absent), brokers.get(-1, absent)
    values = (command.trade, command.price, command.quantity, buyer, seller)
    sink.events.append(
        Trade(sink.time, sink.listing, *values, None, command.kind, command.ground, command.linked)
    )
    sink.events.extend(executions)
    if command.kind is not TradeKind.UNSEEN:
        old = (command.old_price, command.old_quantity)
        sink.statistics.correct(command.trade, old, command.price, command.quantity)
        if command.price != command.old_price or not command.quantity:
            sink.symbol_sales.correct(command.old_price, sink.statistics.last)
        sink.show_statistics()


def _find(order_books: list[OrderBook], order_id: int) -> WorkingOrder | None:
    for order_book in order_books:
        if order_id in order_book.orders:
            # Its quantity, by which it may count as large, is about to change.
            order_book.dark_book.invalidate()
            return order_book.orders[order_id]
    return None


def _rebuild(side: TradeSide) -> WorkingOrder:
    working = WorkingOrder(side.order)
    working.executions, working.filled = side.executions, side.filled
    working.value = int(side.value)
    return working


def _adjust(working: WorkingOrder, is_open: bool, ended: Status, command: CorrectTrade) -> Status:
    difference = command.quantity - command.old_quantity
    working.filled += difference
    working.value += command.price * command.quantity - command.old_price * command.old_quantity
    working.executions += 1
    quantity = working.order.quantity
    quantity = quantity + difference if is_open else max(quantity, working.filled)
    working.replace_order(replace(working.order, quantity=quantity))
    if is_open:
        return working.status()
    if working.filled == quantity:
        return Status.FILLED
    return Status.CANCELLED if ended is Status.FILLED else ended


def _execution(
    working: WorkingOrder, status: Status, side: TradeSide, command: CorrectTrade, time: int
) -> Execution:
    cancelled = not command.quantity
    mean = average(working.value, working.filled)
    return Execution(
        time,
        command.listing,
        ExecType.TRADE_CANCELLED if cancelled else ExecType.TRADE_CORRECTED,
        status,
        working.order,
        working.executions,
        working.filled,
        mean,
        working.value - mean * working.filled,
        last_quantity=command.old_quantity if cancelled else command.quantity,
        last_price=command.price,
        trade=command.trade,
        cause=Cause.OPERATOR,
        text=f"trade {'cancelled' if cancelled else 'corrected'} {_GROUNDS[command.ground]}",
        corrects=side.fill,
    )
