"""The closing call: its imbalance, its price, and who trades with whom."""

from collections import deque
from typing import final

from exchange.market.book.auction_curves import AuctionCurves
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.statistics import RECENT_SECONDS
from exchange.market.enums import OrderLocation, TradeKind
from exchange.market.events import Imbalance
from exchange.market.prices import UNIT, average, band, is_beyond, round_inward, tighter


def reference_price(order_book: OrderBook) -> int:
    """Returns the book's own midpoint, or else its last sale."""
    bid, offer = order_book.board.bids.best(), order_book.board.offers.best()
    if bid is None or offer is None or bid >= offer:  # it may be crossed in a halt
        return order_book.reference()
    return (bid + offer) // 2


def imbalance(order_book: OrderBook) -> Imbalance:
    reference, volumes = reference_price(order_book), {1: 0, -1: 0}
    for working in order_book.closing_orders.values():
        if working.limit is None or not is_beyond(reference, working.limit, working.sign):
            volumes[working.sign] += working.leaves_qty
    price, paired = best_price(order_book, None), min(volumes[1], volumes[-1])
    return Imbalance(order_book.sink.time, volumes[1] - volumes[-1], paired, reference, price)


def allowed_prices(order_book: OrderBook, millionths: int, ticks: int) -> tuple[int, int]:
    """Returns the lowest and highest price that is near both the last sale and the recent VWAP.

    If no price is near both, the last sale decides.
    """
    around_last = _around(order_book, order_book.reference(), millionths, ticks)
    value, volume = order_book.sink.statistics.recent_sales(order_book.sink.time, RECENT_SECONDS)
    if not volume:
        return around_last
    around_average = _around(order_book, average(value, volume), millionths, ticks)
    low, high = max(around_last[0], around_average[0]), min(around_last[1], around_average[1])
    return (low, high) if low <= high else around_last


def best_price(order_book: OrderBook, within: tuple[int, int] | None) -> int | None:
    """Returns the price at which the call would close, or None if nothing would trade."""
    if not order_book.closing_orders:
        return None
    reference = reference_price(order_book)
    sizes: dict[tuple[int, int], int] = {}  # by price, which is 0 at market, and by side
    for working in order_book.closing_orders.values():
        key = (_working_limit(order_book, working, reference) or 0, working.sign)
        sizes[key] = sizes.get(key, 0) + working.leaves_qty
    for ladder in (order_book.board.bids, order_book.board.offers):
        for level in ladder.levels_within(None):
            key = (0 if level.price == ladder.market else level.price, ladder.sign)
            sizes[key] = sizes.get(key, 0) + level.size
    curves = AuctionCurves()
    for price, sign in sorted(sizes):  # in this order, each price is only appended
        curves.add(sign, price or None, sizes[price, sign])
    found = curves.opening(order_book.reference(), order_book.rules.ticks, within)
    return None if found is None else found[0]


def uncross(order_book: OrderBook, price: int) -> None:
    """Trades market orders first, then limit orders, and then reserve."""
    reference = reference_price(order_book)
    buyers, sellers = (
        _Side(order_book, 1, price, reference),
        _Side(order_book, -1, price, reference),
    )
    for bids, offers in (
        (buyers.market, sellers.market),
        (buyers.market, sellers.limit),
        (buyers.limit, sellers.market),
        (buyers.limit, sellers.limit),
        (buyers.market, sellers.reserve),
        (buyers.limit, sellers.reserve),
        (buyers.reserve, sellers.market),
        (buyers.reserve, sellers.limit),
        (buyers.reserve, sellers.reserve),
    ):
        while bids and offers:
            _match(order_book, bids[0], offers[0], price)
            for tiers in (bids, offers):
                if tiers[0].first() is None:
                    tiers.popleft()
    for working in buyers.displayed + sellers.displayed:
        if working.leaves_qty:
            order_book.rest(working)  # an iceberg shows its next slice


@final
class _Interest:
    """The part of an order that takes part in one step of the allocation."""

    def __init__(self, working: WorkingOrder, size: int) -> None:
        self.working = working
        self.size = size


@final
class _Tier:
    """One side's interest at one price in one step, oldest first, and also by member."""

    def __init__(self, interests: list[_Interest]) -> None:
        self.by_member: dict[int, deque[_Interest]] = {}
        self._queue = deque(sorted(interests, key=lambda each: each.working.priority))
        for interest in self._queue:
            if member := interest.working.priority_member:
                self.by_member.setdefault(member, deque()).append(interest)

    def first(self) -> _Interest | None:
        return _first_of(self._queue)


@final
class _Side:
    """One side's interest at the closing price or better, with the best price first."""

    def __init__(self, order_book: OrderBook, sign: int, price: int, reference: int) -> None:
        self.displayed = order_book.board.of(sign).orders_within(price)
        market: dict[int, list[_Interest]] = {}
        limit: dict[int, list[_Interest]] = {}
        reserve: dict[int, list[_Interest]] = {}
        for working in order_book.closing_orders.values():
            if working.sign == sign:
                own = _working_limit(order_book, working, reference)
                if own is None:
                    _add(market, 0, working, working.leaves_qty)
                elif not is_beyond(price, own, sign):
                    _add(limit, own * sign, working, working.leaves_qty)
        for working in self.displayed:
            rank = (working.limit or 0) * sign
            _add(limit, rank, working, working.display_qty)
            _add(reserve, rank, working, working.leaves_board_lots - working.display_qty)
        self.market, self.limit, self.reserve = _tiers(market), _tiers(limit), _tiers(reserve)


def _add(by_rank: dict[int, list[_Interest]], rank: int, working: WorkingOrder, size: int) -> None:
    if size:
        by_rank.setdefault(rank, []).append(_Interest(working, size))


def _tiers(by_rank: dict[int, list[_Interest]]) -> deque[_Tier]:
    return deque([_Tier(by_rank[rank]) for rank in sorted(by_rank, reverse=True)])


def _first_of(queue: deque[_Interest]) -> _Interest | None:
    while queue and not queue[0].size:
        queue.popleft()
    return queue[0] if queue else None


def _match(order_book: OrderBook, bids: _Tier, offers: _Tier, price: int) -> None:
    """Trades until one tier is used up: each member with itself, by its number, then by time."""
    fewer, more = sorted((bids.by_member, offers.by_member), key=len)
    for member in sorted([each for each in fewer if each in more]):
        own_bids, own_offers = bids.by_member[member], offers.by_member[member]
        while (bid := _first_of(own_bids)) and (offer := _first_of(own_offers)):
            _trade(order_book, bid, offer, price)
    while (bid := bids.first()) and (offer := offers.first()):
        _trade(order_book, bid, offer, price)


def _trade(order_book: OrderBook, bid: _Interest, offer: _Interest, price: int) -> None:
    quantity = min(bid.size, offer.size)
    for interest in (bid, offer):
        interest.size -= quantity
        order_book.fill(interest.working, price, quantity)
    order_book.sink.trade(
        bid.working, offer.working, price, quantity, TradeKind.CLOSING, False, True
    )


def _working_limit(order_book: OrderBook, working: WorkingOrder, reference: int) -> int | None:
    if working.location is not OrderLocation.LATE_CLOSING:
        return working.limit
    on_tick = round_inward(order_book.rules.ticks, reference, working.sign)
    return tighter(working.limit, on_tick or None, working.sign)


def _around(order_book: OrderBook, price: int, millionths: int, ticks: int) -> tuple[int, int]:
    bands = order_book.rules.ticks
    width = max(price * millionths // UNIT, ticks * band(bands, price))
    return round_inward(bands, price - width, -1), round_inward(bands, price + width, 1)
