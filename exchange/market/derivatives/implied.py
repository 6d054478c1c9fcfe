"""Implied orders. None is stored: each is worked out from the best regular orders when needed."""

from typing import final

from exchange.market.book.ladder import Level, Working
from exchange.market.book.self_trade import cancel_self_trade, share_key
from exchange.market.derivatives import prints
from exchange.market.derivatives.contract import Contract, Route
from exchange.market.derivatives.prints import Fill
from exchange.market.enums import SelfTrade
from exchange.market.prices import is_beyond, round_signed


@final
class Implied:
    """A bid (`sign` 1) or an offer in `contract`."""

    def __init__(self, contract: Contract, route: Route, sign: int, price: int, since: int) -> None:
        self.contract = contract
        self.route = route
        self.sign = sign
        self.price = price
        self.since = since  # of the newest order that it is built from
        self.size = 0  # worked out only for display

    def sources(self) -> list[tuple[Contract, Level, int]]:
        """Each with the lots of it that go into one of this."""
        found = []
        for source, weight in self.route.sources:
            level = source.best(self.sign if weight > 0 else -self.sign)
            assert level is not None
            found.append((source, level, abs(weight)))
        return found


def through(contract: Contract, route: Route, sign: int) -> Implied | None:
    price = since = 0
    for source, weight in route.sources:
        level = source.best(sign if weight > 0 else -sign)
        if level is None or level.shown < abs(weight):
            return None
        amount = level.price * abs(weight)  # compiled, a product with a negative number is slow
        price += amount if weight > 0 else -amount
        since = max(since, level.first_for(0).since)
    # Against the taker: to the tick, and as far as the nearer price limit.
    price = min(price, contract.high) if sign > 0 else max(price, contract.low)
    price = round_signed(contract.shelf.rules.ticks, price, sign)
    in_range = contract.low <= price <= contract.high
    return Implied(contract, route, sign, price, since) if in_range else None


def best(contract: Contract, sign: int, limit: int | None) -> Implied | None:
    """The first that an opposite order with this limit would meet: by price, then time."""
    found: Implied | None = None
    for route in contract.routes:
        each = through(contract, route, sign)
        if each is None or (limit is not None and is_beyond(limit, each.price, sign)):
            continue
        if (
            found is None
            or is_beyond(each.price, found.price, sign)
            or (each.price == found.price and each.since < found.since)
        ):
            found = each
    return found


def take(implied: Implied, taker: Working) -> None:
    """One match, in all the legs at once: as much as the orders first in their queues can do."""
    contract, strategy, sources = implied.contract, implied.route.strategy, implied.sources()
    quantity = taker.leaves if taker.level is None else taker.shown
    for source, level, lots in sources:
        source.touch(contract.shelf.tape.time)
        quantity = min(quantity, level.first_for(0).shown if lots == 1 else level.shown // lots)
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
        if fill.working.leaves:
            fill.contract.shelf.rest(fill.working)  # refills a hidden quantity


def _from_the_front(source: Contract, level: Level, wanted: int) -> list[Fill]:
    fills = []
    for working in level.queue.orders():
        fills.append(Fill(source, working, level.price, min(wanted, working.shown)))
        wanted -= fills[-1].quantity
        if not wanted:
            break
    return fills


def _add_up(whole: Fill, legs: list[Fill], strategy_takes: bool) -> None:
    """What rounding took from the taker goes to the strategy order, or from it to its last leg."""
    ratios = dict(whole.contract.legs)
    prices = {fill.contract: fill.price for fill in legs}
    exact = sum([price * ratios[leg] for leg, price in prices.items()])
    strategy, gap = whole.contract, whole.price - exact
    # A wider gap is up to a price limit. On a leg, it would print through that leg's other orders.
    is_rounding = abs(gap) < strategy.shelf.tick(exact)
    if gap and strategy_takes and is_rounding:
        for fill in reversed(legs):
            leg, ratio = fill.contract, ratios[fill.contract]
            price = fill.price + gap * ratio
            if abs(ratio) == 1 and leg.low <= price <= leg.high:
                fill.price = price
                return
    whole.price = exact


def _prevent_self_trade(whole: Fill, legs: list[Fill], taker: Working) -> bool:
    """On each leg it is the strategy order that meets the leg's. The newer one's mode decides."""
    for fill in legs:
        if share_key(whole.working, fill.working):
            leg_is_newer = fill.working is taker or (
                whole.working is not taker and fill.working.since > whole.working.since
            )
            newer, older = (fill, whole) if leg_is_newer else (whole, fill)
            mode = newer.working.order.self_trade
            if mode is not SelfTrade.EM:
                loser = older if mode is SelfTrade.OM else newer
                cancel_self_trade(loser.contract.shelf, loser.working, mode)
                return True
    return False
