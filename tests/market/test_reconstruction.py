"""Following the recorded events gives the same books as running the commands again."""

import os
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from exchange.market.commands import (
    BreakerRules,
    Instructions,
    ListingRules,
    Order,
    SetPhase,
    SetRegularHours,
)
from exchange.market.enums import Phase, Side
from exchange.market.events import Execution, JournalledEvent, QueuePosition, Trade
from exchange.market.market import Market
from exchange.market.reconstruction.market import Reconstruction
from exchange.market.reconstruction.orders import Inconsistent
from support import contract_flow
from support.books import check_same_books
from support.flow import RULES, DarkFlow, Flow, TsxFlow

SOAK = int(os.environ.get("SOAK", 0))
PLAIN = ListingRules("A/B", "x", 100, ((0, 1),), ((0, 10),), False)


def check(commands, snapshot_at):
    market, reconstruction = Market(1), None
    for step, (time, command) in enumerate(commands):
        if step in (0, snapshot_at):
            reconstruction = Reconstruction(market.save())
        events = [each for each in market.apply(time, command) if isinstance(each, JournalledEvent)]
        reconstruction.follow(time, command, events, False)
        if step % 5 == 0 or SOAK:
            check_same_books(reconstruction.save(), market.save())


@pytest.mark.parametrize("flow", [Flow, DarkFlow])
@settings(max_examples=SOAK * 1500 or 60)
@given(RULES, st.integers(), st.integers(0, 200))
def test_equities(flow, rules, seed, snapshot_at):
    check(flow(rules, Random(seed)).commands(150), snapshot_at)


@settings(max_examples=SOAK * 1500 or 30)
@given(RULES, st.integers(), st.integers(0, 400))
def test_todays_tsx(rules, seed, snapshot_at):
    check(TsxFlow(rules, Random(seed)).commands(150), snapshot_at)


def two_stops(first_size):
    """A sale at 100 triggers two stops, and leaves them an offer at 70."""
    stop = Instructions(stop=100)
    bids = [(Side.BUY, 10, 100, None), (Side.BUY, first_size, 100, stop), (Side.BUY, 10, 100, stop)]
    return [
        Order("A/B", number, "S", b"%d" % number, 2, *terms, instructions=more)
        for number, (*terms, more) in enumerate([*bids, (Side.SELL, 30, 70, None)], 1)
    ]


def test_a_status_sent_again_in_a_freeze_leaves_the_next_stop_waiting():
    rules = replace(PLAIN, freeze_band=50_000)
    check(enumerate([rules, *two_stops(10), SetPhase("A/B", Phase.OPEN, 1)], 1), 0)


@pytest.mark.parametrize("first_size", [10, 5])
def test_a_circuit_breaker_holds_back_only_the_stops_that_have_not_had_their_turn(first_size):
    rules = replace(PLAIN, breaker=BreakerRules(100_000, 1, 99, 99), watches_sales=True)
    check(enumerate([rules, SetRegularHours("A/B", 0, 10**13), *two_stops(first_size)], 1), 0)


@pytest.mark.parametrize("seed", range(SOAK * 60 or 4))
def test_derivatives(seed):
    check(contract_flow.Flow(seed).commands(700), 100 * (seed % 9))


@pytest.mark.parametrize(
    ("kind", "change", "problem"),
    [
        (Execution, {"filled": 4}, "the fills of order 1 do not add up"),
        (Trade, {"number": 2}, "has no trade before number 2"),
        (QueuePosition, {"order_id": 9}, "order 9 joins a queue, but is not open"),
    ],
)
def test_events_that_contradict_each_other_are_rejected(kind, change, problem):
    market = Market(1)
    reconstruction = Reconstruction(market.save())
    commands = [ListingRules("A/B", "x", 10, ((0, 1),), ((0, 1),), False)]
    commands += [Order("A/B", 1, "S", b"a", 2, Side.BUY, 5, 10)]
    commands += [Order("A/B", 2, "S", b"b", 2, Side.SELL, 3, 10)]
    with pytest.raises(Inconsistent, match=problem):
        for time, command in enumerate(commands, 1):
            events = market.apply(time, command)
            for index, event in enumerate(events):
                if type(event) is kind and (kind is not Execution or event.passive):
                    events[index] = replace(event, **change)
            reconstruction.follow(time, command, events, False)
