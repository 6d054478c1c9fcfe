from itertools import count

from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec import msgpack

from exchange.market.commands import Cancel, Listing, Order, Replace
from exchange.market.events import Execution
from exchange.market.market import Market
from exchange.market.state import BookState
from exchange.market.terms import Duration, SelfTrade, Side
from support.naive import NaiveMarket, unexplained

CENT = 10_000
KEYS = ["MAIN/ABC", "MAIN/DEF", "MAIN/GHI"]


def mostly(usual, *rare):
    return st.sampled_from([usual] * 2 * len(rare) + list(rare))


PRICES = st.sampled_from([*range(998 * CENT, 1003 * CENT, CENT)] * 4 + [None, None, 9_995_000])
QUANTITIES = st.sampled_from([100, 200, 300, 500] * 4 + [150])
ORDERS = st.fixed_dictionaries(
    {
        "listing": mostly(*KEYS),
        "member": st.integers(2, 3),
        "side": st.sampled_from([Side.BUY, Side.BUY, Side.SELL, Side.SELL_SHORT]),
        "quantity": QUANTITIES,
        "price": PRICES,
        "duration": mostly(Duration.DAY, Duration.IOC, Duration.FOK),
        "post_only": mostly(False, True),
        "anonymous": mostly(False, True),
        "key": st.sampled_from([b"", b"K", b"K", b"L"]),
        "self_trade": st.sampled_from(SelfTrade),
    }
)
REPLACES = st.tuples(st.integers(0, 9), QUANTITIES, st.just("same") | PRICES, st.booleans())
ACTIONS = st.lists(
    st.tuples(st.integers(0, 4), ORDERS | ORDERS.map(dict) | st.integers(0, 9) | REPLACES),
    min_size=30,
    max_size=70,
)
RULES = st.tuples(st.booleans(), st.sampled_from([(0, 0), (3, 3), (1, 9)]))


def commands(rules, actions):
    """Cancels and replaces name one of the latest orders, whatever has become of it."""
    member_priority, delay = rules
    for key in KEYS:
        yield 0, Listing(key, "x", 1000 * CENT, ((0, CENT),), 100, member_priority, *delay, 7, 200)
    time, orders, names = 0, [], (b"%d" % number for number in count())
    for pause, action in actions:
        time += pause
        if isinstance(action, dict):
            ids = {"order_id": len(orders) + 1, "session": "S", "client_id": next(names)}
            orders.append(Order(**ids, **action))
            yield time, orders[-1]
        elif orders:
            back = action if isinstance(action, int) else action[0]
            order = orders[-1 - back % len(orders)]
            named = (order.listing, order.order_id, "S", next(names))
            if isinstance(action, int):
                yield time, Cancel(*named, order.client_id if back % 2 else b"")
            else:
                _, quantity, price, post_only = action
                price = order.price if price == "same" else price
                yield time, Replace(*named, b"", quantity, price, post_only and back < 6)
    yield time + 100, None


@settings(max_examples=250)
@given(RULES, ACTIONS, st.integers(1, 4))
def test_any_number_of_shards_agrees_with_the_naive_matcher_event_for_event(rules, actions, shards):
    real, naive = Market(shards), NaiveMarket()
    for time, command in commands(rules, actions):
        assert unexplained(real.apply(time, command)) == naive.apply(time, command)


@settings(max_examples=40)
@given(RULES, ACTIONS)
def test_a_market_restored_after_every_command_carries_on_the_same(rules, actions):
    steady, restored = Market(1), Market(1)
    for time, command in commands(rules, actions):
        assert restored.apply(time, command) == steady.apply(time, command)
        books = msgpack.decode(msgpack.encode(restored.save()), type=list[BookState])
        restored = Market(1 + time % 3)
        restored.restore(books)


def delays(seed, key="MAIN/ABC", gap=10_000):
    market = Market(1)
    market.apply(0, Listing(key, "x", CENT, ((0, CENT),), 1, False, 1000, 3000, seed))
    events = []
    for number in range(1, 301):
        events += market.apply(number * gap, Order(key, number, "S", b"c", 2, Side.BUY, 1, CENT))
    events += market.apply(1 << 40, None)
    assert [type(event) for event in events] == [Execution] * 300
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
