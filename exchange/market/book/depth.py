"""Answers a DepthQuery with a listing's displayed price levels."""

from exchange.market.book.ladder import Ladder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.phases import Phases
from exchange.market.commands import DepthQuery
from exchange.market.enums import OrderLocation
from exchange.market.events import DepthSnapshot, PriceLevel, QueuePosition, SignalScore
from exchange.market.prices import is_beyond


def depth_snapshot(
    phases: Phases,
    query: DepthQuery,
    score: SignalScore | None,
    implied: list[tuple[int, int, int]],
) -> DepthSnapshot:
    order_book = phases.order_book
    sink = order_book.sink
    opening = phases.public_indicative()
    cap = None if opening is None else opening[0]
    bids = _levels(order_book.board.bids, cap, query.levels)
    offers = _levels(order_book.board.offers, cap, query.levels)
    return DepthSnapshot(
        sink.time,
        sink.listing,
        _with_implied(implied, 1, bids)[: query.levels],
        _with_implied(implied, -1, offers)[: query.levels],
        sink.statistics.statistics(sink.time, sink.listing),
        opening,
        _queue_position(order_book, query.order_id),
        score,
        implied,
    )


def _with_implied(
    implied: list[tuple[int, int, int]], sign: int, levels: list[PriceLevel]
) -> list[PriceLevel]:
    by_price = {level[0]: level for level in levels}
    for side, price, size in implied:
        if side == sign:
            _, regular, count = by_price.get(price, (price, 0, 0))
            by_price[price] = (price, regular + size, count + 1)
    return sorted(by_price.values(), reverse=sign > 0)


def _levels(ladder: Ladder, cap: int | None, most: int) -> list[PriceLevel]:
    """Returns the best levels. Orders beyond `cap`, the indicative price, are shown at it."""
    levels: list[PriceLevel] = []
    for level in ladder.levels_within(None):
        price = cap if cap is not None and is_beyond(level.price, cap, ladder.sign) else level.price
        if levels and levels[-1][0] == price:
            levels[-1] = (price, levels[-1][1] + level.display_qty, levels[-1][2] + level.count)
        elif len(levels) == most:
            break
        elif price != ladder.market:
            levels.append((price, level.display_qty, level.count))
    return levels


def _queue_position(order_book: OrderBook, order_id: int) -> QueuePosition | None:
    working = order_book.orders.get(order_id)
    if working is None or working.location is not OrderLocation.LIVE or working.node is None:
        return None
    orders, size, ahead = 0, 0, working.node.ahead
    while ahead is not None:
        orders, size, ahead = orders + 1, size + ahead.working.display_qty, ahead.ahead
    return QueuePosition(order_book.sink.time, order_book.sink.listing, order_id, orders, size)
