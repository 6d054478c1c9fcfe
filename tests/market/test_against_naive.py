import os
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec import msgpack
from msgspec.structs import replace

from exchange.market.commands import ListingRules, Subscribe
from exchange.market.enums import Cause, TradeKind
from exchange.market.events import BookUpdate, QueuePosition, Trade
from exchange.market.market import Market
from exchange.market.state import MarketState
from support.flow import CENT, RULES, TICKS, DarkFlow, Flow
from support.naive import NaiveMarket, unexplained

FLOWS = pytest.mark.parametrize("flow", [Flow, DarkFlow])


@pytest.mark.parametrize("flow", [Flow, pytest.param(DarkFlow, marks=pytest.mark.slow)])
@settings(max_examples=int(os.environ.get("SOAK", 0)) * 4000 or 200)
@given(RULES, st.integers(), st.integers(1, 4))
def test_any_number_of_shards_agrees_with_the_naive_matcher(flow, rules, seed, shards):
    real, naive = Market(shards), NaiveMarket()
    for time, command in flow(rules, Random(seed)).commands(150):
        assert unexplained(real.apply(time, command)) == naive.apply(time, command), command


@FLOWS
@settings(max_examples=30)
@given(RULES, st.integers(), st.sampled_from([9_997_000, 10_003_000, 10_011_000]))
def test_they_agree_where_a_band_begins_between_two_ticks(flow, rules, seed, floor):
    real, naive = Market(1), NaiveMarket()
    rules = replace(rules, ticks=((0, CENT // 2), (floor, 2 * CENT)))
    for time, command in flow(rules, Random(seed)).commands(150):
        assert unexplained(real.apply(time, command)) == naive.apply(time, command), command


def test_the_flow_reaches_every_rule():
    policies = {"bid_ask_limits": ((0, CENT),), "freeze_band": 2500, "dealer": 9}
    rules = ListingRules("", "x", 1000 * CENT, TICKS, ((0, 100),), True, **policies)
    seen = set()
    for seed in range(180):
        market = Market(1)
        for time, command in (DarkFlow if seed % 3 else Flow)(rules, Random(seed)).commands(150):
            for event in market.apply(time, command):
                seen.add(event.kind if isinstance(event, Trade) else getattr(event, "cause", None))
    elsewhere = "MASS_CANCEL UNKNOWN_SYMBOL DUPLICATE LIMIT BLOCKED DELISTED LOT_CHANGE".split()
    of_equities = [each for each in Cause if each.value <= Cause.SIGNAL.value]
    of_equities += [each for each in TradeKind if each.value < TradeKind.INTRADAY_AUCTION.value]
    assert {each.name for each in set(of_equities) - seen} == set(elsewhere)


@FLOWS
@settings(max_examples=25)
@given(RULES, st.integers())
def test_a_market_restored_after_every_command_carries_on_the_same(flow, rules, seed):
    steady, restored = Market(1), Market(1)
    for time, command in flow(rules, Random(seed)).commands(150):
        assert restored.apply(time, command) == steady.apply(time, command)
        state = msgpack.decode(msgpack.encode(restored.save()), type=MarketState)
        restored = Market(1 + time % 3)
        restored.restore(state)


@settings(max_examples=60)
@given(RULES, st.integers())
def test_the_place_in_the_queue_is_what_the_public_book_shows(rules, seed):
    market, queues, counted = Market(1), {}, 0
    for time, command in Flow(rules, Random(seed)).commands(150):
        events = market.apply(time, command)
        if isinstance(command, ListingRules):
            market.apply(time, Subscribe(command.listing))
        for event in events:
            if isinstance(event, BookUpdate):
                queue = queues.setdefault((event.listing, event.side, event.price), {})
                queue[event.order_id] = event.size
                if not event.size:
                    del queue[event.order_id]
            elif isinstance(event, QueuePosition):
                *ahead, own = queue.items()
                assert own[0] == event.order_id
                assert (len(ahead), sum(dict(ahead).values())) == (
                    event.orders_ahead,
                    event.size_ahead,
                )
                counted += 1
    assert counted or not queues
