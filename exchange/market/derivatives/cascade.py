"""After each change: opens waiting strategies, resolves implied crosses, and runs stops."""

from exchange.market.book.ladder import Working
from exchange.market.derivatives import continuous, implied, implied_display, prints
from exchange.market.derivatives.contract import Contract, Pit
from exchange.market.enums import Phase
from exchange.market.prices import is_beyond


def come_to_rest(pit: Pit, time: int) -> None:
    """Only strategies on a contract whose best prices moved are looked at: no other can cross."""
    stirred: dict[Contract, None] = {}
    while True:
        for contract in pit.touched:
            if contract.strategies and note_tops(contract):
                stirred.update(dict.fromkeys(contract.strategies))
        if stirred and (_open_one(stirred, time) or _resolve_one(stirred, time)):
            continue
        if not _run_one_stop(pit):
            break
    for contract in pit.touched:
        contract.shelf.tape.sales.clear()
    _publish(pit, stirred, time)
    pit.touched.clear()


def note_tops(contract: Contract) -> bool:
    """Whether anything has changed that implied orders depend on."""
    tops = [int(contract.is_open()), contract.low, contract.high]
    for level in (contract.best(1), contract.best(-1)):
        tops += [0, 0, 0] if level is None else [level.price, level.shown, level.first_for(0).since]
    changed, contract.tops = tops != contract.tops, tops
    return changed


def _open_one(strategies: dict[Contract, None], time: int) -> bool:
    ready = [
        each
        for each in strategies
        if each.day.phase is Phase.DELAYED and all(leg.is_open() for leg, _ in each.legs)
    ]
    if ready:
        first = min(ready, key=lambda each: each.listing)
        first.touch(time)
        first.day.open(False)
    return bool(ready)


def _resolve_one(strategies: dict[Contract, None], time: int) -> bool:
    """Of all the regular orders that an implied one reaches, the newest takes."""
    taker: Working | None = None
    home: Contract | None = None
    for strategy in strategies:
        for sign in (1, -1):
            for contract, working in _crossed(strategy, sign):
                if taker is None or working.since > taker.since:
                    taker, home = working, contract
    if taker is None or home is None:
        return False
    other = implied.best(home, -taker.sign, taker.limit)
    assert other is not None
    home.touch(time)
    implied.take(other, taker)
    prints.protect(home)
    return True


def _crossed(strategy: Contract, sign: int) -> list[tuple[Contract, Working]]:
    """The orders that could take, if the strategy's best bid (1) or offer reaches its legs."""
    level = strategy.best(sign)
    opposite = None if level is None else implied.through(strategy, strategy.routes[0], -sign)
    if level is None or opposite is None or is_beyond(opposite.price, level.price, sign):
        return []
    legs = [(leg, at.first_for(0)) for leg, at, lots in opposite.sources() if lots == 1]
    return [(strategy, level.first_for(0)), *legs]


def _run_one_stop(pit: Pit) -> bool:
    waiting = [each for each in pit.touched if each.shelf.stops.count and each.is_open()]
    if not waiting:
        return False
    waiting.sort(key=lambda each: each.listing)
    due = [(stop, each) for each in waiting if (stop := each.shelf.next_stop()) is not None]
    if due:
        stop, contract = min(due, key=lambda pair: pair[0].since)
        contract.shelf.lift(stop)
        continuous.work(contract, stop)
    return bool(due)


def _publish(pit: Pit, stirred: dict[Contract, None], time: int) -> None:
    affected = dict(pit.touched)
    for strategy in stirred:
        affected[strategy] = None
        for leg, _ in strategy.legs:
            affected[leg] = None
    for contract in affected:
        if contract.shelf.tape.watched:
            contract.shelf.tape.time = time
            contract.day.publish_indicative()
            implied_display.publish(contract, time)
