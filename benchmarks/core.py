"""Compares the matching core alone with liquibook's C++ book, both called from Python."""

import gc
import time
from collections import deque
from collections.abc import Iterator
from statistics import median

import liquibook
from speed import RESTING_BIDS
from workload import LEVELS

from exchange.cli.common.build import describe_build
from exchange.config.listings import listings
from exchange.config.schema import Config
from exchange.market.commands import Cancel, Order, SetPhase
from exchange.market.enums import Phase, Side
from exchange.market.events import Trade
from exchange.market.market import Market

ROUNDS, CYCLES = 5, 50_000
CONFIG = {
    "books": [{"id": "MAIN", "model": "price-time"}],
    "instruments": [{"symbol": "ABC", "books": ["MAIN"], "previous_close": "50"}],
}

Request = tuple[int, bool, int]  # an order's number, whether it buys, and its cents: 0 to cancel it


def workload() -> Iterator[Request]:
    """Yields the same requests that `make bench` sends."""
    bids = deque[int]()
    for turn in range(RESTING_BIDS + CYCLES):
        bids.append(number := 3 * turn + 1)
        yield number, True, 4999 - turn % LEVELS
        if turn >= RESTING_BIDS:
            yield from [
                (bids.popleft(), True, 0),
                (number + 1, False, 5001),
                (number + 2, True, 5001),
            ]


def ours(requests: list[Request]) -> float:
    market, (rules,) = Market(1), listings(Config.model_validate(CONFIG))
    market.apply(1, rules)
    market.apply(2, SetPhase(key := rules.listing, Phase.OPEN, 0))
    commands = [
        Order(key, number, "A", b"", 7, Side.BUY if buys else Side.SELL, 100, cents * 10_000)
        if cents
        else Cancel(key, number, "A")
        for number, buys, cents in requests
    ]
    began = time.perf_counter()
    for now, command in enumerate(commands, 3):
        events = market.apply(now, command)
    seconds = time.perf_counter() - began
    assert [each.number for each in events if isinstance(each, Trade)] == [CYCLES]
    return len(requests) / seconds


class Listener(liquibook.OrderListener):
    """Receives what our core returns: each acceptance, fill and cancel."""

    def on_accept(self, *_: object) -> None:
        pass

    on_fill = on_cancel = on_accept


def theirs(requests: list[Request], listens: bool) -> float:
    book, listener = liquibook.DepthOrderBook(), Listener()
    if listens:
        book.set_order_listener(listener)
    orders = {n: liquibook.SimpleOrder(buys, cents, 100) for n, buys, cents in requests if cents}
    calls = [(book.add if cents else book.cancel, orders[number]) for number, _, cents in requests]
    began = time.perf_counter()
    for call, order in calls:
        call(order)
    seconds = time.perf_counter() - began
    assert (len(book.bids()), book.market_price()) == (RESTING_BIDS, 5001)
    return len(requests) / seconds


if __name__ == "__main__":
    gc.disable()
    made = list(workload())
    rounds = [(ours(made), theirs(made, True), theirs(made, False)) for _ in range(ROUNDS)]
    print(f"{describe_build()}; medians of {ROUNDS} rounds, taken in turn")
    names = ("fix-exchange", "liquibook, with a listener in Python", "liquibook, with none")
    for name, rates in zip(names, zip(*rounds, strict=True), strict=True):
        print(f"{name:<40}{median(rates):>12,.0f} requests/s")
