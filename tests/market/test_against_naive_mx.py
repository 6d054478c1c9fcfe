"""The `mx` model gives the same events as its naive twin, on random flow."""

import os
from collections import Counter

import pytest
from msgspec import msgpack

from exchange.market.events import TradingStatus
from exchange.market.market import Market
from exchange.market.state import MarketState
from support.naive_mx import NaiveMarket, outline
from support.naive_mx.flow import Flow

BATCHES = range(100 if os.environ.get("SOAK") else 1)
KINDS = "CONTINUOUS IMPLIED LEG UNSEEN OPENING INTRADAY_AUCTION CLOSING CROSS PREARRANGED COMMITTED"
CAUSES = """PRICE PRICE_LIMIT PHASE POST_ONLY SELF_TRADE STOP IOC EXPIRY MARKET_REMAINDER OPENING
REQUOTE QUOTE_PROTECTION DEFERRED DEFERRED_PROTECTION DISCONNECT CLOSING_ONLY NO_LIQUIDITY"""
NOTES = """guarantee, second side, deferred expiry, trades, volume, value, net_volume, net_value,
EARLY, EXTENDED, settled by auction, settled by average, settled by resting order,
settled by last sale"""


def compare(seed):
    real, naive, statuses, seen = Market(1), NaiveMarket(), {}, Counter()
    for step, (time, command) in enumerate(Flow(seed).commands(400)):
        if step % 50 == 49:
            saved, real = msgpack.encode(real.save()), Market(1)
            real.restore(msgpack.decode(saved, type=MarketState))
        events = real.apply(time, command)
        assert outline(events) == naive.apply(time, command), (seed, step, command)
        for each in (each for each in events if isinstance(each, TradingStatus)):
            limits = None if each.daily.low is None else (each.daily.low, each.daily.high)
            statuses[each.listing] = (
                each.phase,
                each.previous_close,
                limits,
                each.daily.settlement,
            )
        assert statuses == naive.statuses(), (seed, step, command)
        seen.update(word for line in naive.lines for word in line if isinstance(word, str))
        seen.update(naive.notes)
    return seen


@pytest.mark.parametrize("batch", BATCHES)
def test_it_agrees_with_the_naive_matcher(batch):
    seen = sum((compare(seed) for seed in range(batch * 20, batch * 20 + 20)), Counter())
    rules = {*KINDS.split(), *CAUSES.split(), *map(str.strip, NOTES.split(","))}
    assert batch or not rules - set(seen), "the flow must reach them all"
