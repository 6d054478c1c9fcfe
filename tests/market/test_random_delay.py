from exchange.market.commands import ListingRules, Order
from exchange.market.enums import Side
from exchange.market.events import Execution, QueuePosition
from exchange.market.market import Market

CENT = 10_000


def delays(seed, key="MAIN/ABC", gap=10_000):
    market = Market(1)
    market.apply(0, ListingRules(key, "x", CENT, ((0, CENT),), ((0, 1),), False, 1000, 3000, seed))
    events = []
    for number in range(1, 301):
        events += market.apply(number * gap, Order(key, number, "S", b"c", 2, Side.BUY, 1, CENT))
    events += market.apply(1 << 40, None)
    assert [type(event) for event in events] == [Execution, QueuePosition] * 300
    events = events[::2]
    assert [event.order.order_id for event in events] == list(range(1, 301))
    return [event.time - event.order.order_id * gap for event in events]


def test_a_random_delay_covers_its_range_and_follows_its_seed_and_its_book():
    drawn = delays(seed=1)
    assert 1000 <= min(drawn) < 1100
    assert 2900 < max(drawn) <= 3000
    assert drawn == delays(seed=1)
    assert drawn != delays(seed=2)
    assert drawn != delays(seed=1, key="MAIN/DEF")


def test_a_random_delay_never_reorders_a_crowded_line():
    alone, crowded = delays(seed=1), delays(seed=1, gap=10)
    release = 0
    for number, (draw, waited) in enumerate(zip(alone, crowded, strict=True), 1):
        release = max(release, number * 10 + draw)
        assert number * 10 + waited == release
