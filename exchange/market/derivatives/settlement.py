"""Works out an outright's daily settlement price, when no closing auction has given one."""

from typing import Final

from exchange.market.book.order_book import OrderBook
from exchange.market.commands import ContractRules
from exchange.market.prices import round_signed

_RESTED_FOR: Final = 20_000_000_000


def settlement_price(order_book: OrderBook, rules: ContractRules) -> int:
    price = order_book.reference()
    if not rules.settlement_seconds:
        return price
    sink, board = order_book.sink, order_book.board
    value, volume = sink.statistics.recent_sales(sink.time, rules.settlement_seconds)
    if volume:
        price = _nearest_tick(order_book, value, volume)
    bid, offer = board.bids.best(), board.offers.best()
    if bid is not None and offer is not None and bid >= offer:  # a halt may leave it crossed
        return price
    for ladder in (board.bids, board.offers):
        for working in ladder.orders_within(price):
            has_rested = working.queued_at <= sink.time - _RESTED_FOR
            if working.limit and has_rested and working.display_qty >= rules.settlement_size:
                if working.limit != price:
                    return working.limit
    return price


def _nearest_tick(order_book: OrderBook, value: int, volume: int) -> int:
    """Rounds an average price. A half goes towards the previous settlement."""
    ticks = order_book.rules.ticks
    below = round_signed(ticks, value // volume, 1)
    above = round_signed(ticks, -(-value // volume), -1)
    nearer_above = 2 * value - (below + above) * volume
    if not nearer_above:
        return above if 2 * order_book.previous_close > below + above else below
    return above if nearer_above > 0 else below
