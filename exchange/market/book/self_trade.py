"""Self-trade prevention, for two orders that have the same member and key."""

from typing import Final

from msgspec.structs import replace

from exchange.market.book.ladder import Working
from exchange.market.book.order_book import Shelf
from exchange.market.enums import Cause, SelfTrade

_SELF_TRADE: Final = {
    mode: f"self-trade prevention: SelfTradeMode (7713) is {mode.name}" for mode in SelfTrade
}


def prevent_self_trade(shelf: Shelf, taker: Working, maker: Working) -> None:
    mode = taker.order.self_trade
    text = _SELF_TRADE[mode]
    if mode is SelfTrade.DM:
        overlap = min(taker.leaves, maker.leaves)
        _decrement(shelf, maker, overlap, text)
        _decrement(shelf, taker, overlap, text)
    else:
        cancel_self_trade(shelf, taker if mode is SelfTrade.NM else maker, mode)


def cancel_self_trade(shelf: Shelf, working: Working, mode: SelfTrade) -> None:
    shelf.end(working, Cause.SELF_TRADE, _SELF_TRADE[mode])


def _decrement(shelf: Shelf, working: Working, quantity: int, text: str) -> None:
    if quantity == working.leaves:
        shelf.end(working, Cause.SELF_TRADE, text)
    else:
        shelf.shrink(working, quantity, working.shown)
        smaller = replace(working.order, quantity=working.order.quantity - quantity)
        shelf.restate(working, smaller, Cause.SELF_TRADE, text)


def share_key(taker: Working, maker: Working) -> bool:
    key = taker.order.key
    return len(key) > 0 and key == maker.order.key and taker.order.member == maker.order.member
