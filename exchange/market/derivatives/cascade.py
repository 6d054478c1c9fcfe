"""After each change: opens waiting strategies, resolves implied crosses, and runs stops."""

from exchange.market.book.ladder import WorkingOrder
from exchange.market.derivatives import continuous, implied, implied_display, prints
from exchange.market.derivatives.contract import Contract, ContractGroup
from exchange.market.enums import Phase
from exchange.market.prices import is_beyond


def run_cascade(group: ContractGroup, time: int) -> None:
    """Only strategies on a contract whose best prices moved are looked at: no other can cross."""
    affected: dict[Contract, None] = {}
    while True:
        for contract in group.touched:
            if contract.strategies and note_tops(contract):
                affected.update(dict.fromkeys(contract.strategies))
        if affected and (_open_one(affected, time) or _resolve_one(affected, time)):
            continue
        if not _run_one_stop(group):
            break
    for contract in group.touched:
        contract.order_book.sink.sales.clear()
    _publish(group, affected, time)
    group.touched.clear()


def note_tops(contract: Contract) -> bool:
    """Whether anything has changed that implied orders depend on."""
    tops = [int(contract.is_open()), contract.low, contract.high]
    for level in (contract.best(1), contract.best(-1)):
        tops += (
            [0, 0, 0]
            if level is None
            else [level.price, level.display_qty, level.first_for(0).priority]
        )
    changed, contract.tops = tops != contract.tops, tops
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
    """Of all the regular orders that an implied one reaches, the newest takes."""
    taker: WorkingOrder | None = None
    home: Contract | None = None
    for strategy in strategies:
        for sign in (1, -1):
            for contract, working in _crossed(strategy, sign):
                if taker is None or working.priority > taker.priority:
                    taker, home = working, contract
    if taker is None or home is None:
        return False
    other = implied.best(home, -taker.sign, taker.limit)
    assert other is not None
    home.touch(time)
    implied.take(other, taker)
    prints.protect(home)
    return True


def _crossed(strategy: Contract, sign: int) -> list[tuple[Contract, WorkingOrder]]:
    """The orders that could take, if the strategy's best bid (1) or offer reaches its legs."""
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
        if contract.order_book.sink.watched:
            contract.order_book.sink.time = time
            contract.phases.publish_indicative()
            implied_display.publish(contract, time)
