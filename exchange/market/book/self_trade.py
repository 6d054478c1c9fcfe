"""Self-trade prevention, for two orders that have the same member and key."""

from typing import Final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.enums import Cause, SelfTrade

_SELF_TRADE: Final = {
    mode: f"self-trade prevention: SelfTradeMode (7713) is {mode.name}" for mode in SelfTrade
}


def prevent_self_trade(order_book: OrderBook, taker: WorkingOrder, maker: WorkingOrder) -> None:
    mode = taker.order.self_trade
    text = _SELF_TRADE[mode]
    if mode is SelfTrade.DM:
        overlap = min(taker.leaves_board_lots, maker.leaves_board_lots)
        _decrement(order_book, maker, overlap, text)
        _decrement(order_book, taker, overlap, text)
    else:
        cancel_self_trade(order_book, taker if mode is SelfTrade.NM else maker, mode)


def cancel_self_trade(order_book: OrderBook, working: WorkingOrder, mode: SelfTrade) -> None:
    order_book.end(working, Cause.SELF_TRADE, _SELF_TRADE[mode])


def _decrement(order_book: OrderBook, working: WorkingOrder, quantity: int, text: str) -> None:
    if quantity == working.leaves_board_lots:
        order_book.end(working, Cause.SELF_TRADE, text)
    else:
        order_book.shrink(working, quantity, working.display_qty)
        smaller = replace(working.order, quantity=working.order.quantity - quantity)
        order_book.restate(working, smaller, Cause.SELF_TRADE, text)


def share_key(taker: WorkingOrder, maker: WorkingOrder) -> bool:
    key = taker.order.key
    return len(key) > 0 and key == maker.order.key and taker.order.member == maker.order.member
