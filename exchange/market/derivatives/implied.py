"""Implied orders. None is stored: each is worked out from the best regular orders when needed."""

from typing import final

from exchange.market.book.ladder import Level, WorkingOrder
from exchange.market.book.self_trade import cancel_self_trade, share_key
from exchange.market.derivatives import prints
from exchange.market.derivatives.contract import Contract, ImpliedPath
from exchange.market.derivatives.prints import Fill
from exchange.market.enums import SelfTrade
from exchange.market.prices import is_beyond, round_signed


@final
class Implied:
    """An implied bid (`sign` 1) or offer in `contract`."""

    def __init__(
        self, contract: Contract, path: ImpliedPath, sign: int, price: int, priority: int
    ) -> None:
        self.contract = contract
        self.path = path
        self.sign = sign
        self.price = price
        self.priority = priority  # of the newest order that it is built from
        self.size = 0  # worked out only for display

    def sources(self) -> list[tuple[Contract, Level, int]]:
        """Returns each source's contract and level, and how many of its lots make one of this."""
        found = []
        for source, weight in self.path.sources:
            level = source.best(self.sign if weight > 0 else -self.sign)
            assert level is not None
            found.append((source, level, abs(weight)))
        return found


def through(contract: Contract, path: ImpliedPath, sign: int) -> Implied | None:
    """Returns the implied order that one path gives, if it gives any."""
    price = priority = 0
    for source, weight in path.sources:
        level = source.best(sign if weight > 0 else -sign)
        if level is None or level.display_qty < abs(weight):
            return None
        amount = level.price * abs(weight)  # compiled, a product with a negative number is slow
        price += amount if weight > 0 else -amount
        priority = max(priority, level.first_for(0).priority)
    # The price moves against the taker, as far as the nearer price limit and then to a tick.
    price = min(price, contract.high) if sign > 0 else max(price, contract.low)
    price = round_signed(contract.order_book.rules.ticks, price, sign)
    in_range = contract.low <= price <= contract.high
    return Implied(contract, path, sign, price, priority) if in_range else None


def best(contract: Contract, sign: int, limit: int | None) -> Implied | None:
    """Returns the first implied order, by price and then time, that a taker's `limit` reaches."""
    found: Implied | None = None
    for path in contract.paths:
        each = through(contract, path, sign)
        if each is None or (limit is not None and is_beyond(limit, each.price, sign)):
            continue
        if (
            found is None
            or is_beyond(each.price, found.price, sign)
            or (each.price == found.price and each.priority < found.priority)
        ):
            found = each
    return found


def take(implied: Implied, taker: WorkingOrder) -> None:
    """Makes one trade in all the legs at once, for as much as the first orders in line allow."""
    contract, strategy, sources = implied.contract, implied.path.strategy, implied.sources()
    quantity = taker.leaves_board_lots if taker.level is None else taker.display_qty
    for source, level, lots in sources:
        source.touch(contract.order_book.sink.time)
        available = level.first_for(0).display_qty if lots == 1 else level.display_qty // lots
        quantity = min(quantity, available)
    fills = [Fill(contract, taker, implied.price, quantity)]
    for source, level, lots in sources:
        fills += _from_the_front(source, level, quantity * lots)
    (whole,) = [fill for fill in fills if fill.contract is strategy]
    legs = [fill for leg, _ in strategy.legs for fill in fills if fill.contract is leg]
    if _prevent_self_trade(whole, legs, taker):
        return
    _add_up(whole, legs, whole.working is taker)
    resting = [fill for fill in fills if fill.working.level is not None]
    prints.implied(whole, legs, taker)
    for fill in resting:
        if fill.working.leaves_board_lots:
            fill.contract.order_book.rest(fill.working)  # shows an iceberg's next slice


def _from_the_front(source: Contract, level: Level, wanted: int) -> list[Fill]:
    fills = []
    for working in level.queue.orders():
        fills.append(Fill(source, working, level.price, min(wanted, working.display_qty)))
        wanted -= fills[-1].quantity
        if not wanted:
            break
    return fills


def _add_up(whole: Fill, legs: list[Fill], strategy_takes: bool) -> None:
    """Makes the legs' prices add up to the strategy's.

    What rounding took from the taker goes to the strategy order, or from it to its last leg.
    """
    ratios = dict(whole.contract.legs)
    prices = {fill.contract: fill.price for fill in legs}
    exact = sum([price * ratios[leg] for leg, price in prices.items()])
    strategy, gap = whole.contract, whole.price - exact
    # A wider gap comes from a price limit. Put on a leg, it would trade through that leg's orders.
    is_rounding = abs(gap) < strategy.order_book.tick(exact)
    if gap and strategy_takes and is_rounding:
        for fill in reversed(legs):
            leg, ratio = fill.contract, ratios[fill.contract]
            price = fill.price + gap * ratio
            if abs(ratio) == 1 and leg.low <= price <= leg.high:
                fill.price = price
                return
    whole.price = exact


def _prevent_self_trade(whole: Fill, legs: list[Fill], taker: WorkingOrder) -> bool:
    """Cancels an order if the strategy order would meet its own on a leg, and says if it did.

    The newer order's mode decides which one.
    """
    for fill in legs:
        if share_key(whole.working, fill.working):
            leg_is_newer = fill.working is taker or (
                whole.working is not taker and fill.working.priority > whole.working.priority
            )
            newer, older = (fill, whole) if leg_is_newer else (whole, fill)
            mode = newer.working.order.self_trade
            if mode is not SelfTrade.EM:
                loser = older if mode is SelfTrade.OM else newer
                cancel_self_trade(loser.contract.order_book, loser.working, mode)
                return True
    return False
