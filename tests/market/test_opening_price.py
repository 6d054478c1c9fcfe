from hypothesis import given, settings
from hypothesis import strategies as st

from exchange.market.book.curves import Curves
from exchange.market.commands import Listing
from support.naive.auction import best_price

CENT = 10_000
RULES = Listing("", "x", 0, ((0, CENT // 2), (50 * CENT, CENT)), (), False)
LIMITS = st.sampled_from(
    [None, *range(40 * CENT, 50 * CENT, CENT // 2), *range(50 * CENT, 62 * CENT, CENT)]
)
ORDERS = st.tuples(st.sampled_from([1, -1]), LIMITS, st.sampled_from([100, 100, 200, 700]))
REFERENCES = st.integers(35 * 4, 66 * 4).map(lambda quarters: quarters * CENT // 4)


@settings(max_examples=300)
@given(
    st.lists(ORDERS | ORDERS.map(tuple) | st.integers(0, 99), min_size=8, max_size=40), REFERENCES
)
def test_the_price_after_every_change_is_the_best_of_every_tick(changes, reference):
    curves, orders = Curves(), []
    for change in changes:
        if isinstance(change, tuple):
            orders.append(change)
            curves.add(*change)
        elif orders:
            sign, limit, size = orders.pop(change % len(orders))
            curves.add(sign, limit, -size)
        sides = ([(limit, size) for sign, limit, size in orders if sign == s] for s in (1, -1))
        assert curves.opening(reference, RULES.ticks) == best_price(*sides, reference, RULES)
