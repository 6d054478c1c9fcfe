"""The opening auction: whether it can run, who gets what, and where the rest goes."""

from typing import final

from exchange.market.book.ladder import Working
from exchange.market.book.order_book import Shelf
from exchange.market.enums import Cause, TradeKind
from exchange.market.prices import is_beyond, strays


def indicative(shelf: Shelf) -> tuple[int, int] | None:
    """The price and volume at which a book in a call would open now."""
    call = shelf.call
    return None if call is None else call.whole.opening(shelf.reference(), shelf.rules.ticks)


def try_to_open(shelf: Shelf, delayed: bool, forced: bool) -> bool:
    """Ends the call, unless the opening must be delayed."""
    assert shelf.call is not None
    opening = indicative(shelf)
    if opening is None:
        shelf.call = None
        for ladder in (shelf.board.bids, shelf.board.offers):
            for working in ladder.orders_within(ladder.market):
                shelf.end(working, Cause.OPENING, "OrdType (40) is 1; there was no opening price")
        return True
    price, volume = opening
    width = shelf.rules.opening_band
    if not forced and width and strays(price, shelf.reference(), width):
        return False
    # A delayed book is tried after every order, so it gets an answer that takes no walk.
    if not forced and delayed and shelf.call.displayed.better_than(price) > volume:
        return False
    window = 0 if delayed else shelf.rules.late_window
    late = shelf.tape.time - window if window else shelf.tape.time + 1
    buyers, sellers = _Eligible(shelf, 1, price, late), _Eligible(shelf, -1, price, late)
    if not forced and max(buyers.guaranteed(), sellers.guaranteed()) > volume:
        return False
    shelf.call = None
    _uncross(shelf, buyers, sellers, price, volume)
    return True


@final
class _Eligible:
    """One side's orders that can trade at the opening price."""

    def __init__(self, shelf: Shelf, sign: int, price: int, late: int) -> None:
        self.sign = sign
        self.orders = shelf.board.of(sign).orders_within(price)
        self.size = sum(each.leaves for each in self.orders)
        self.better: list[Working] = []  # by price, then time
        self.level: list[Working] = []  # ranking as if at the opening price, by time
        for working in self.orders:
            unearned = working.marked_at >= late and working.marked_at > 0
            at_level = working.limit == price or unearned
            (self.level if at_level else self.better).append(working)
        self.level.sort(key=lambda working: working.since)

    def guaranteed(self) -> int:
        return sum(each.shown for each in self.better)


@final
class _Allotment:
    """Shares out the volume on the side that has more than enough."""

    def __init__(self, volume: int) -> None:
        self.shares: dict[Working, int] = {}
        self._left = volume
        self._taken: dict[Working, int] = {}

    def take(self, working: Working, most: int) -> int:
        taken = self._taken.get(working, 0)
        size = min(most, working.leaves - taken, self._left)
        self._taken[working] = taken + size
        self._left -= size
        return size

    def give(self, working: Working, most: int) -> None:
        if size := self.take(working, most):
            self.shares[working] = self.shares.get(working, 0) + size


def _uncross(shelf: Shelf, buyers: _Eligible, sellers: _Eligible, price: int, volume: int) -> None:
    heavy, light = (buyers, sellers) if buyers.size >= sellers.size else (sellers, buyers)
    for one, other, quantity in _pairs(heavy, light, volume):
        buyer, seller = (one, other) if heavy is buyers else (other, one)
        shelf.fill(buyer, price, quantity)
        shelf.fill(seller, price, quantity)
        shelf.tape.trade(buyer, seller, price, quantity, TradeKind.OPENING, False, True)
    _settle(shelf, heavy, price)


def _pairs(heavy: _Eligible, light: _Eligible, volume: int) -> list[tuple[Working, Working, int]]:
    """The light side fills in full, so the allocation is all on the heavy one."""
    allotment = _Allotment(volume)
    for working in heavy.better:
        allotment.give(working, working.shown)
    for working in heavy.better:
        allotment.give(working, working.leaves)
    unpaired = {working: working.leaves for working in light.better + light.level}
    pairs = _same_member_pairs(heavy.level, unpaired, allotment)
    for working in heavy.level:
        allotment.give(working, working.leaves)
    others = [working for working in unpaired if unpaired[working]][::-1]
    for working, share in allotment.shares.items():
        while share:
            quantity = min(share, unpaired[others[-1]])
            pairs.append((working, others[-1], quantity))
            share -= quantity
            _use(others, unpaired, quantity)
    return pairs


def _same_member_pairs(
    level: list[Working], unpaired: dict[Working, int], allotment: _Allotment
) -> list[tuple[Working, Working, int]]:
    by_member: dict[int, list[Working]] = {}
    for other in list(unpaired)[::-1]:
        if other.preference:
            by_member.setdefault(other.preference, []).append(other)
    pairs = []
    for working in level:
        own = by_member.get(working.preference, [])
        while own and (quantity := allotment.take(working, unpaired[own[-1]])):
            pairs.append((working, own[-1], quantity))
            _use(own, unpaired, quantity)
    return pairs


def _use(stack: list[Working], unpaired: dict[Working, int], quantity: int) -> None:
    unpaired[stack[-1]] -= quantity
    if not unpaired[stack[-1]]:
        stack.pop()


def _settle(shelf: Shelf, heavy: _Eligible, price: int) -> None:
    """What cannot stay at its limit moves to the opening price, and keeps its time."""
    opposite = shelf.board.of(-heavy.sign).best()
    ranked_at_price = set(heavy.level)
    moved = False
    for working in [each for each in heavy.orders if each.leaves]:
        limit = working.limit
        shown, since = working.shown, working.since
        crosses = limit is None or (
            opposite is not None and not is_beyond(opposite, limit, heavy.sign)
        )
        if limit != price and (crosses or working in ranked_at_price):
            shelf.reprice(
                working, price, Cause.OPENING, "the rest is repriced to the opening price"
            )
            moved = True
            if shown:
                shelf.place(working, shown, since)
        shelf.rest(working)
    if moved:
        shelf.requeue([each for each in heavy.orders if each.leaves and each.limit == price])
