import os
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec import msgpack
from msgspec.structs import replace

from exchange.market.commands import ListingRules, Subscribe
from exchange.market.enums import (
    UNSEEN_TRADES,
    Cause,
    ClosingStage,
    ExecType,
    HaltReason,
    OrderLocation,
    Phase,
    Side,
    TimeInForce,
    TradeKind,
)
from exchange.market.events import BookUpdate, Execution, QueuePosition, Trade, TradingStatus
from exchange.market.market import Market
from exchange.market.orders import instructions_of
from exchange.market.state import MarketState
from support.flow import CENT, RULES, TICKS, DarkFlow, Flow, TsxFlow
from support.naive import NaiveMarket, unexplained

FLOWS = pytest.mark.parametrize("flow", [Flow, DarkFlow])
SOAK = int(os.environ.get("SOAK", 0))


@pytest.mark.slow
@FLOWS
@settings(max_examples=SOAK * 4000 or 200)
@given(RULES, st.integers(), st.integers(1, 4))
def test_any_number_of_shards_agrees_with_the_naive_matcher(flow, rules, seed, shards):
    real, naive = Market(shards), NaiveMarket()
    for time, command in flow(rules, Random(seed)).commands(150):
        assert unexplained(real.apply(time, command)) == naive.apply(time, command), command


@settings(max_examples=SOAK * 2000 or 10)
@given(RULES, st.integers(), st.integers(1, 4))
def test_they_agree_on_todays_tsx(rules, seed, shards):
    real, naive = Market(shards), NaiveMarket()
    for time, command in TsxFlow(rules, Random(seed)).commands(150):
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


def is_execution(event, exec_type, book="MAIN"):
    return type(event) is Execution and event.exec_type is exec_type and book in event.listing


def says(event, exec_type, text, book="MAIN"):
    return is_execution(event, exec_type, book) and text in event.text


def fills(event, book="MAIN"):
    return is_execution(event, ExecType.FILL, book)


# How to tell that a rule has applied, from an event, the one before and each listing's status.
TSX_RULES = {
    "shared close": lambda e, now: (
        type(e) is TradingStatus and e.lot != 100 == now.get(e.listing, e).lot and "X/" in e.listing
    ),
    "a lot cancels": lambda e, _: says(e, ExecType.CANCELLED, "board lot is now", "DRK"),
    "a lot restates": lambda e, _: says(e, ExecType.RESTATED, "board lot is now"),
    "full halt": lambda e, _: any(halt.full for halt in getattr(e, "halts", ())),
    "deferred cancel": lambda e, _: says(e, ExecType.CANCELLED, "disconnect") and not e.request,
    "forced past a market order": lambda e, _: says(e, ExecType.CANCELLED, "no opening price"),
    "own orders at the opening": lambda e, _: (
        getattr(e, "kind", None) is TradeKind.OPENING and e.buyer == e.seller != 1
    ),
    "EM number": lambda e, _: type(e) is Trade and e.number > UNSEEN_TRADES,
    "protected cross": lambda e, _: says(e, ExecType.REJECTED, "order protection: a cross"),
    "protected market order": lambda e, now: (
        says(e, ExecType.RESTATED, "order protection")
        and is_execution(now["before"], ExecType.NEW)
        and now["before"].order.price is None
    ),
    "odd lots together": lambda e, _: (
        getattr(e, "kind", None) is TradeKind.ODD_LOT and 9 not in (e.buyer, e.seller)
    ),
    "dark post-only": lambda e, _: says(e, ExecType.REJECTED, "could trade", "DRK"),
    "halted ATX": lambda e, now: (
        is_execution(e, ExecType.ROUTED, "ATX")
        and now["ATX/ABC"].phase is not Phase.OPEN
        and e.order.time_in_force in (TimeInForce.IOC, TimeInForce.FOK)
    ),
    "short-sale replace": lambda e, _: (
        is_execution(e, ExecType.REPLACED) and e.request.side is Side.SELL_SHORT
    ),
    "whole reserve": lambda e, _: (
        fills(e) and e.passive and 0 < instructions_of(e.order).display < e.last_quantity
    ),
    "interference, one order": lambda e, _: says(e, ExecType.RESTATED, "cross interference"),
    "interference, two orders": lambda e, _: says(e, ExecType.CANCELLED, "cross interference"),
    "on-open fill": lambda e, _: fills(e) and e.order.time_in_force is TimeInForce.ON_OPEN,
    "on-open remainder": lambda e, _: says(e, ExecType.CANCELLED, "the opening is over"),
    "on-close remainder": lambda e, _: says(e, ExecType.EXPIRED, "the closing call is over"),
    "against the imbalance": lambda e, _: says(e, ExecType.REJECTED, "against its imbalance"),
    "fill after an extension": lambda e, now: fills(e) and now[e.listing].phase is Phase.PRE_CLOSE,
    "lit threshold": lambda e, _: says(e, ExecType.CANCELLED, "threshold"),
    "dark threshold": lambda e, _: says(e, ExecType.CANCELLED, "threshold", "DRK"),
    "cross beyond a threshold": lambda e, _: says(e, ExecType.REJECTED, "threshold"),
}


def test_the_tsx_flow_reaches_every_rule_and_they_agree_on_each():
    rules = ListingRules("", "x", 1000 * CENT, TICKS, ((0, 100),), True, dealer=9, protected=True)
    missing = {*TSX_RULES, *HaltReason, *ClosingStage, *Phase} - {Phase.FROZEN}
    missing |= {TradeKind.CLOSING, TradeKind.EXTENDED_SESSION, Cause.DEFERRED, "held stops"}
    for seed in range(100):
        real, naive, now = Market(1), NaiveMarket(), {}
        flow = DarkFlow if seed % 4 == 3 else TsxFlow
        for time, command in flow(rules, Random(seed)).commands(150):
            events = real.apply(time, command)
            assert unexplained(events) == naive.apply(time, command), (seed, command)
            for event in events:
                missing -= {
                    name for name in missing & TSX_RULES.keys() if TSX_RULES[name](event, now)
                }
                missing -= {getattr(event, name, None) for name in ("kind", "cause", "phase")}
                now["before"] = event
                if type(event) is TradingStatus:
                    now[event.listing] = event
                    missing -= {halt.reason for halt in event.halts}
                    missing -= {event.closing and event.closing.stage}
            if any(halt.until for e in events for halt in getattr(e, "halts", ())):
                places = {each.location for book in real.save().books for each in book.orders}
                missing -= {OrderLocation.TRIGGERED in places and "held stops"}
        if not missing:
            return
    pytest.fail(f"the flow never reaches {missing}")


@pytest.mark.parametrize(("flow", "length"), [(Flow, 150), (DarkFlow, 150), (TsxFlow, 70)])
@settings(max_examples=SOAK * 300 or 25)
@given(RULES, st.integers())
def test_a_market_restored_after_every_command_carries_on_the_same(flow, length, rules, seed):
    steady, restored = Market(1), Market(1)
    for time, command in flow(rules, Random(seed)).commands(length):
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
