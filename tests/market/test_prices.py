from hypothesis import given, settings
from hypothesis import strategies as st

from exchange.market.commands import ListingRules
from exchange.market.prices import band, round_inward, round_signed, tick_beside
from support.naive.orders import back_to_tick, gap

TICK = st.integers(1, 12)
BANDS = st.builds(
    lambda first, rest: ((0, first), *sorted(rest.items())),
    TICK,
    st.dictionaries(st.integers(1, 40), TICK, max_size=4),
)


@settings(max_examples=300)
@given(BANDS)
def test_rounding_gives_the_nearest_valid_price_wherever_the_bands_begin(ticks):
    valid = [price for price in range(-40, 80) if price % band(ticks, price) == 0]
    for price in range(-20, 60):
        assert round_signed(ticks, price, 1) == max(each for each in valid if each <= price)
        assert round_signed(ticks, price, -1) == min(each for each in valid if each >= price)


@given(BANDS)
def test_the_naive_matcher_rounds_and_steps_alike(ticks):
    rules = ListingRules("", "x", 1, ticks, ((0, 1),), False)
    for price in range(1, 60):
        for sign in (1, -1):
            assert round_inward(ticks, price, sign) == back_to_tick(rules, price, sign)
            assert tick_beside(ticks, price, sign) == gap(rules, price, sign)


def test_the_step_between_two_bands_is_the_same_from_either_end():
    ticks = ((0, 1), (49, 5))
    assert (tick_beside(ticks, 48, 1), tick_beside(ticks, 50, -1)) == (2, 2)
