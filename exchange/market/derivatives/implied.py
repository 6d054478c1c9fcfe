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
        self,
        contract: Contract,
        path: ImpliedPath,
        sign: int,
        price: int,
        exact: int,
        priority: int,
    ) -> None:
        self.contract = contract
        self.path = path
        self.sign = sign
        self.price = price
        self.exact = exact  # before any rounding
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

    def first_orders(self) -> list[WorkingOrder]:
        """Returns the regular orders that its first lot is built from."""
        fills = [_from_the_front(source, level, lots) for source, level, lots in self.sources()]
        return [fill.working for each in fills for fill in each]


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
    exact = price
    price = min(price, contract.high) if sign > 0 else max(price, contract.low)
    price = round_signed(contract.order_book.rules.ticks, price, sign)
    if not contract.low <= price <= contract.high:
        return None
    if price != exact and not _keeps_daily_limits(contract, path, sign, exact, price):
        return None
    return Implied(contract, path, sign, price, exact, priority)


def _keeps_daily_limits(
    contract: Contract, path: ImpliedPath, sign: int, exact: int, price: int
) -> bool:
    """The strategy order gets what rounding leaves over, but may not go past a daily limit."""
    strategy, traded_at = path.strategy, exact
    if contract is not strategy:
        ratio = path.sources[0][1]
        level = strategy.best(sign * ratio)
        assert level is not None
        traded_at = level.price + (price - exact) * ratio
    return strategy.daily_low <= traded_at <= strategy.daily_high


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
    """Trades an incoming order with an implied one."""
    _trade(implied, taker, taker)


def resolve(implied: Implied, strategy_order: WorkingOrder, taker: WorkingOrder | None) -> None:
    """Trades a resting strategy order with its legs' orders, of which `taker` may be any."""
    _trade(implied, strategy_order, taker)


def _trade(implied: Implied, order: WorkingOrder, taker: WorkingOrder | None) -> None:
    """Makes one trade in all the legs at once, for as much as the first orders in line allow.

    Each resting leg order trades at its own price, and the strategy at the sum of the legs.
    """
    contract, strategy, sources = implied.contract, implied.path.strategy, implied.sources()
    is_incoming = order.level is None
    quantity = order.leaves_board_lots if is_incoming else order.display_qty
    for source, level, lots in sources:
        source.touch(contract.order_book.sink.time)
        available = level.first_for(0).display_qty if lots == 1 else level.display_qty // lots
        quantity = min(quantity, available)
    fills = [Fill(contract, order, implied.price, quantity)]
    for source, level, lots in sources:
        fills += _from_the_front(source, level, quantity * lots)
    (whole,) = [fill for fill in fills if fill.contract is strategy]
    legs = [fill for leg, _ in strategy.legs for fill in fills if fill.contract is leg]
    if _prevent_self_trade(whole, legs, order if is_incoming else None):
        return
    prices = {fill.contract: fill.price for fill in legs}
    whole.price = sum([prices[leg] * ratio for leg, ratio in strategy.legs])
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


def _prevent_self_trade(whole: Fill, legs: list[Fill], incoming: WorkingOrder | None) -> bool:
    """Cancels an order if the strategy order would meet its own on a leg, and says if it did.

    The newer order's mode decides which one.
    """
    for fill in legs:
        if share_key(whole.working, fill.working):
            leg_is_newer = fill.working is incoming or (
                whole.working is not incoming and fill.working.priority > whole.working.priority
            )
            newer, older = (fill, whole) if leg_is_newer else (whole, fill)
            mode = newer.working.order.self_trade
            if mode is not SelfTrade.EM:
                loser = older if mode is SelfTrade.OM else newer
                cancel_self_trade(loser.contract.order_book, loser.working, mode)
                return True
    return False
