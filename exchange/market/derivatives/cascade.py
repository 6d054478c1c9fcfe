"""After each change, the cascade opens strategies, resolves implied crosses and runs stops."""

from typing import final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.derivatives import continuous, implied, implied_display, prints
from exchange.market.derivatives.contract import Contract, ContractGroup
from exchange.market.enums import Phase
from exchange.market.prices import is_beyond


def run_cascade(group: ContractGroup, time: int) -> None:
    """Runs until nothing more can happen.

    It looks only at strategies on a contract whose best prices moved, since no other can cross.
    """
    affected: dict[Contract, None] = {}
    while True:
        for contract in group.touched:
            if contract.strategies and record_best_levels(contract):
                affected.update(dict.fromkeys(contract.strategies))
        if affected and (_open_one(affected, time) or _resolve_one(affected, time)):
            continue
        if not _run_one_stop(group):
            break
    for contract in group.touched:
        contract.order_book.sink.sales.clear()
    _publish(group, affected, time)
    group.touched.clear()


def record_best_levels(contract: Contract) -> bool:
    """Records what implied orders depend on, and returns whether any of it has changed."""
    best_levels = [
        int(contract.is_open()),
        contract.low,
        contract.high,
        contract.daily_low,
        contract.daily_high,
    ]
    for level in (contract.best(1), contract.best(-1)):
        if level is None:
            best_levels += [0, 0, 0]
        else:
            best_levels += [level.price, level.display_qty, level.first_for(0).priority]
    changed, contract.best_levels = best_levels != contract.best_levels, best_levels
    return changed


def _open_one(strategies: dict[Contract, None], time: int) -> bool:
    ready = [
        each for each in strategies if each.phases.phase is Phase.DELAYED and each.has_open_legs()
    ]
    if ready:
        first = min(ready, key=lambda each: each.listing)
        first.touch(time)
        first.phases.open(False)
    return bool(ready)


def _resolve_one(strategies: dict[Contract, None], time: int) -> bool:
    """Makes one trade between resting orders that have come to cross, if there are any."""
    first: _Crossing | None = None
    for strategy in strategies:
        for sign in (1, -1):
            crossing = _crossing(strategy, sign)
            if crossing is not None and (first is None or crossing.rank > first.rank):
                first = crossing
    if first is None:
        return False
    strategy = first.opposite.contract
    strategy.touch(time)
    implied.resolve(first.opposite, first.order, first.taker)
    prints.protect(strategy)
    return True


@final
class _Crossing:
    """A strategy's first order, and the implied order of its legs that it reaches."""

    def __init__(self, order: WorkingOrder, opposite: implied.Implied) -> None:
        self.order = order
        self.opposite = opposite
        orders = sorted([order, *opposite.first_orders()], key=lambda each: -each.priority)
        self.taker = next((each for each in orders if not each.order.post_only), None)
        # The newest order goes first, where it crosses furthest, and then the older strategy order.
        crossed_by = ((order.limit or 0) - opposite.exact) * order.sign
        self.rank = (orders[0].priority, crossed_by, -order.priority)


def _crossing(strategy: Contract, sign: int) -> _Crossing | None:
    level = strategy.best(sign)
    opposite = None if level is None else implied.through(strategy, strategy.paths[0], -sign)
    if level is None or opposite is None or is_beyond(opposite.price, level.price, sign):
        return None
    return _Crossing(level.first_for(0), opposite)


def _run_one_stop(group: ContractGroup) -> bool:
    waiting = [each for each in group.touched if each.order_book.stops.count and each.is_open()]
    if not waiting:
        return False
    waiting.sort(key=lambda each: each.listing)
    due = [(stop, each) for each in waiting if (stop := each.order_book.next_stop()) is not None]
    if due:
        stop, contract = min(due, key=lambda pair: pair[0].priority)
        contract.order_book.unlink(stop)
        continuous.work(contract, stop)
    return bool(due)


def _publish(group: ContractGroup, changed: dict[Contract, None], time: int) -> None:
    affected = dict(group.touched)
    for strategy in changed:
        affected[strategy] = None
        for leg, _ in strategy.legs:
            affected[leg] = None
    for contract in affected:
        if contract.order_book.sink.has_subscribers:
            contract.order_book.sink.time = time
            contract.phases.publish_indicative()
            implied_display.publish(contract, time)
