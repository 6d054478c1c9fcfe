"""The opening auction: whether it can run, who gets what, and where the rest goes."""

from typing import final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.enums import Cause, TimeInForce, TradeKind
from exchange.market.prices import is_beyond, is_outside_band


def indicative(order_book: OrderBook) -> tuple[int, int] | None:
    """Returns the price and volume at which a listing in a call phase would open now."""
    auction_book = order_book.auction_book
    if auction_book is None:
        return None
    return auction_book.whole.opening(order_book.reference(), order_book.rules.ticks)


def is_needed(order_book: OrderBook) -> bool:
    """Whether the book is locked or crossed, or holds a market order."""
    bids, offers = order_book.board.bids, order_book.board.offers
    bid, offer = bids.best(), offers.best()
    if bid is not None and offer is not None and bid >= offer:
        return True
    return bid == bids.market or offer == offers.market


def try_to_open(order_book: OrderBook, delayed: bool, forced: bool) -> bool:
    """Ends the call phase, unless the opening must be delayed. Returns whether it did."""
    assert order_book.auction_book is not None
    opening = indicative(order_book)
    if opening is None:
        ladders = (order_book.board.bids, order_book.board.offers)
        if not forced and is_needed(order_book):
            return False  # a market order is guaranteed, and cannot fill
        order_book.auction_book = None
        cancel_on_open_orders(order_book)
        for ladder in ladders:
            for working in ladder.orders_within(ladder.market):
                text = "OrdType (40) is 1; there was no opening price"
                order_book.end(working, Cause.OPENING, text)
        return True
    price, volume = opening
    width = order_book.rules.opening_band
    if not forced and width and is_outside_band(price, order_book.reference(), width):
        return False
    # A delayed opening is retried after every order, so first try a check that visits no orders.
    if not forced and delayed and order_book.auction_book.displayed.better_than(price) > volume:
        return False
    window = 0 if delayed else order_book.rules.non_client_window
    late = order_book.sink.time - window if window else order_book.sink.time + 1
    buyers, sellers = _Eligible(order_book, 1, price, late), _Eligible(order_book, -1, price, late)
    if not forced and max(buyers.guaranteed(), sellers.guaranteed()) > volume:
        return False
    order_book.auction_book = None
    _uncross(order_book, buyers, sellers, price, volume)
    return True


@final
class _Eligible:
    """One side's orders that can trade at the opening price."""

    def __init__(self, order_book: OrderBook, sign: int, price: int, late: int) -> None:
        self.sign = sign
        self.orders = order_book.board.of(sign).orders_within(price)
        self.size = sum(each.leaves_board_lots for each in self.orders)
        self.better: list[WorkingOrder] = []  # by price, then time
        self.level: list[WorkingOrder] = []  # ranking as if at the opening price, by time
        for working in self.orders:
            unearned = working.marked_at >= late and working.marked_at > 0
            at_level = working.limit == price or unearned
            (self.level if at_level else self.better).append(working)
        self.level.sort(key=lambda working: working.priority)

    def guaranteed(self) -> int:
        return sum(each.display_qty for each in self.better)


@final
class _Allotment:
    """Shares out the volume on the side that has more than enough."""

    def __init__(self, volume: int) -> None:
        self.shares: dict[WorkingOrder, int] = {}
        self._left = volume
        self._taken: dict[WorkingOrder, int] = {}

    def take(self, working: WorkingOrder, most: int) -> int:
        taken = self._taken.get(working, 0)
        size = min(most, working.leaves_board_lots - taken, self._left)
        self._taken[working] = taken + size
        self._left -= size
        return size

    def give(self, working: WorkingOrder, most: int) -> None:
        if size := self.take(working, most):
            self.shares[working] = self.shares.get(working, 0) + size


def _uncross(
    order_book: OrderBook, buyers: _Eligible, sellers: _Eligible, price: int, volume: int
) -> None:
    heavy, light = (buyers, sellers) if buyers.size >= sellers.size else (sellers, buyers)
    for one, other, quantity in _pairs(heavy, light, volume):
        buyer, seller = (one, other) if heavy is buyers else (other, one)
        order_book.fill(buyer, price, quantity)
        order_book.fill(seller, price, quantity)
        order_book.sink.trade(buyer, seller, price, quantity, TradeKind.OPENING, False, True)
    cancel_on_open_orders(order_book)
    _rest_remainders(order_book, heavy, price)


def cancel_on_open_orders(order_book: OrderBook) -> None:
    for working in order_book.oldest_first() if order_book.rules.on_open_orders else []:
        if working.order.time_in_force is TimeInForce.ON_OPEN:
            order_book.end(working, Cause.OPENING, "TimeInForce (59) is 2; the opening is over")


def _pairs(
    heavy: _Eligible, light: _Eligible, volume: int
) -> list[tuple[WorkingOrder, WorkingOrder, int]]:
    """Pairs the two sides' orders. The light side fills in full, so only the heavy is rationed."""
    allotment = _Allotment(volume)
    for working in heavy.better:
        allotment.give(working, working.display_qty)
    guaranteed = dict(allotment.shares)
    for working in heavy.better:
        allotment.give(working, working.leaves_board_lots)
    unpaired = {working: working.leaves_board_lots for working in light.better + light.level}
    pairs = _guaranteed_pairs(guaranteed, light.better)
    for working, other, quantity in pairs:
        allotment.shares[working] -= quantity
        unpaired[other] -= quantity
    pairs += _same_member_pairs(heavy.level, unpaired, allotment)
    for working in heavy.level:
        allotment.give(working, working.leaves_board_lots)
    others = [working for working in unpaired if unpaired[working]][::-1]
    for working, share in allotment.shares.items():
        while share:
            quantity = min(share, unpaired[others[-1]])
            pairs.append((working, others[-1], quantity))
            share -= quantity
            _use(others, unpaired, quantity)
    return pairs


def _guaranteed_pairs(
    shares: dict[WorkingOrder, int], others: list[WorkingOrder]
) -> list[tuple[WorkingOrder, WorkingOrder, int]]:
    """Pairs each member's guaranteed volume with its own guaranteed volume on the other side."""
    unpaired = {other: other.display_qty for other in others}
    by_member, pairs = _by_member(unpaired), []
    for working, share in shares.items():
        own = by_member.get(working.priority_member, [])
        while own and share:
            quantity = min(share, unpaired[own[-1]])
            pairs.append((working, own[-1], quantity))
            share -= quantity
            _use(own, unpaired, quantity)
    return pairs


def _by_member(unpaired: dict[WorkingOrder, int]) -> dict[int, list[WorkingOrder]]:
    """Returns a stack of each member's attributed orders, with its first on top."""
    by_member: dict[int, list[WorkingOrder]] = {}
    for other in list(unpaired)[::-1]:
        if other.priority_member and unpaired[other]:
            by_member.setdefault(other.priority_member, []).append(other)
    return by_member


def _same_member_pairs(
    level: list[WorkingOrder], unpaired: dict[WorkingOrder, int], allotment: _Allotment
) -> list[tuple[WorkingOrder, WorkingOrder, int]]:
    by_member = _by_member(unpaired)
    pairs = []
    for working in level:
        own = by_member.get(working.priority_member, [])
        while own and (quantity := allotment.take(working, unpaired[own[-1]])):
            pairs.append((working, own[-1], quantity))
            _use(own, unpaired, quantity)
    return pairs


def _use(stack: list[WorkingOrder], unpaired: dict[WorkingOrder, int], quantity: int) -> None:
    unpaired[stack[-1]] -= quantity
    if not unpaired[stack[-1]]:
        stack.pop()


def _rest_remainders(order_book: OrderBook, heavy: _Eligible, price: int) -> None:
    """Rests what is left. An order that cannot keep its limit is repriced, and keeps its time."""
    opposite = order_book.board.of(-heavy.sign).best()
    ranked_at_price = set(heavy.level)
    moved = False
    for working in [each for each in heavy.orders if each.leaves_board_lots]:
        limit = working.limit
        shown, priority = working.display_qty, working.priority
        crosses = limit is None or (
            opposite is not None and not is_beyond(opposite, limit, heavy.sign)
        )
        if limit != price and (crosses or working in ranked_at_price):
            text = "the rest is repriced to the opening price"
            order_book.reprice(working, price, Cause.OPENING, text)
            moved = True
            if shown:
                order_book.place(working, shown, priority)
        order_book.rest(working)
    if moved:
        order_book.requeue(
            [each for each in heavy.orders if each.leaves_board_lots and each.limit == price]
        )
