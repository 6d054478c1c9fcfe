"""After each change, the cascade opens strategies, resolves implied crosses and runs stops."""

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
    best_levels = [int(contract.is_open()), contract.low, contract.high]
    for level in (contract.best(1), contract.best(-1)):
        if level is None:
            best_levels += [0, 0, 0]
        else:
            best_levels += [level.price, level.display_qty, level.first_for(0).priority]
    changed, contract.best_levels = best_levels != contract.best_levels, best_levels
    return changed


def _open_one(strategies: dict[Contract, None], time: int) -> bool:
    ready = [
        each
        for each in strategies
        if each.phases.phase is Phase.DELAYED and all(leg.is_open() for leg, _ in each.legs)
    ]
    if ready:
        first = min(ready, key=lambda each: each.listing)
        first.touch(time)
        first.phases.open(False)
    return bool(ready)


def _resolve_one(strategies: dict[Contract, None], time: int) -> bool:
    """Makes one implied trade, if any. The newest of the crossed regular orders is the taker."""
    taker: WorkingOrder | None = None
    taker_contract: Contract | None = None
    for strategy in strategies:
        for sign in (1, -1):
            for contract, working in _crossed(strategy, sign):
                if taker is None or working.priority > taker.priority:
                    taker, taker_contract = working, contract
    if taker is None or taker_contract is None:
        return False
    other = implied.best(taker_contract, -taker.sign, taker.limit)
    assert other is not None
    taker_contract.touch(time)
    implied.take(other, taker)
    prints.protect(taker_contract)
    return True


def _crossed(strategy: Contract, sign: int) -> list[tuple[Contract, WorkingOrder]]:
    """Returns the possible takers, if the strategy's best bid (1) or offer reaches its legs."""
    level = strategy.best(sign)
    opposite = None if level is None else implied.through(strategy, strategy.paths[0], -sign)
    if level is None or opposite is None or is_beyond(opposite.price, level.price, sign):
        return []
    legs = [(leg, at.first_for(0)) for leg, at, lots in opposite.sources() if lots == 1]
    return [(strategy, level.first_for(0)), *legs]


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
