import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exchange.market.book.auction_curves import AuctionCurves
from exchange.market.commands import ListingRules
from exchange.market.prices import band
from support.naive.auction import best_price

CENT = 10_000
RULES = ListingRules("", "x", 0, ((0, CENT // 2), (50 * CENT, CENT)), (), False)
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
    curves, orders = AuctionCurves(), []
    for change in changes:
        if isinstance(change, tuple):
            orders.append(change)
            curves.add(*change)
        elif orders:
            sign, limit, size = orders.pop(change % len(orders))
            curves.add(sign, limit, -size)
        sides = ([(limit, size) for sign, limit, size in orders if sign == s] for s in (1, -1))
        assert curves.opening(reference, RULES.ticks) == best_price(*sides, reference, RULES)


def clearing_by_brute_force(orders, settlement, ticks, low, high):
    """Montréal's rule, word for word, over every tick."""
    limits = [price for _, price, _ in orders if price is not None]
    every = [p for p in range(-30, 61) if p % band(ticks, p) == 0 and low <= p <= high]
    rows, limits = [], limits if limits and min(limits) <= high and low <= max(limits) else []
    for price in [p for p in every if not limits or min(limits) <= p <= max(limits)]:
        demand, supply = (
            sum(n for s, p, n in orders if s == sign and (p is None or (p - price) * sign >= 0))
            for sign in (1, -1)
        )
        rows.append((price, min(demand, supply), demand - supply))
    volume = max((volume for _, volume, _ in rows), default=0)
    if not volume:
        return None
    rows = [row for row in rows if row[1] == volume]
    rows = [row for row in rows if abs(row[2]) == min(abs(each[2]) for each in rows)]
    if limits and all(surplus > 0 for *_, surplus in rows):
        return rows[-1][0], volume
    if limits and all(surplus < 0 for *_, surplus in rows):
        return rows[0][0], volume
    return max(rows, key=lambda row: (-abs(row[0] - settlement), row[0]))[0], volume


@pytest.mark.parametrize("seed", range(40))
def test_a_contracts_price_against_brute_force(seed):
    rng = random.Random(seed)
    for _ in range(20):
        ticks = rng.choice([((0, 1),), ((0, 2),), ((0, 1), (10, 5))])
        prices = [price for price in range(-20, 41) if price % band(ticks, price) == 0]
        low, high = rng.choice([(-30, 60), sorted(rng.choices(prices, k=2))])
        curves, orders, settlement = AuctionCurves(), [], rng.randint(-20, 40)
        prices = [None, *rng.sample(prices, rng.randint(0, 10))]
        for _ in range(15):
            if orders and rng.random() < 0.25:
                sign, price, size = orders.pop(rng.randrange(len(orders)))
                curves.add(sign, price, -size)
            else:
                orders.append((rng.choice([1, -1]), rng.choice(prices), rng.randint(1, 3)))
                curves.add(*orders[-1])
            expected = clearing_by_brute_force(orders, settlement, ticks, low, high)
            assert curves.clearing(settlement, ticks, low, high) == expected
