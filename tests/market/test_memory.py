import gc
import sys

from exchange.market.commands import Instructions, ListingRules, Order
from exchange.market.enums import Side
from exchange.market.market import Market


def test_a_market_that_is_dropped_frees_its_open_orders():
    """Compiled orders are invisible to the collector, though they point at each other."""
    kinds = [(100, None), (100, None), (150, None), (100, Instructions(stop=10))]
    orders = [
        Order("A/B", number, "S", b"c", 7, Side.BUY, size, 10, instructions=instructions)
        for number, (size, instructions) in enumerate(kinds, 1)
    ]

    def references():
        gc.collect()
        return [sys.getrefcount(order) for order in orders]

    before, market = references(), Market(1)
    market.apply(1, ListingRules("A/B", "x", 10, ((0, 1),), ((0, 100),), True))
    for time in range(len(orders)):
        market.apply(2 + time, orders[time])
    assert all(now > then for now, then in zip(references(), before, strict=True))
    del market
    assert references() == before
