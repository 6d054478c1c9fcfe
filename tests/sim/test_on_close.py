"""The simulated traders on the demo's schedule of closing calls."""

import tomllib

import pytest
import tomli_w

from exchange.bundled import VENUES
from exchange.config.internal_sessions import SIMULATED
from exchange.journal.entries import Step
from exchange.journal.segments import Segments
from exchange.market.enums import ExecType, Phase, TimeInForce
from exchange.market.events import Execution
from support.operator import KEY, operate
from support.wire import nanoseconds
from support.world import START, World, only

CLOSES = tomli_w.dumps(
    {"schedules": tomllib.loads((VENUES / "demo.toml").read_text())["schedules"]}
)


def market(now=START, **book):
    simulation = {"symbols": ["ABC"], "moves_per_minute": 2}
    book = book or {"model": "tsx", "schedule": "CLOSES"}
    return World(now=now, simulation=simulation, book=book, more=CLOSES)


def executions(world):
    steps = [e for _, batch in Segments(world.disk).batches(0) for e in batch if type(e) is Step]
    found = [event for step in steps for event in step.events if type(event) is Execution]
    return [each for each in found if each.order.session in SIMULATED]


def rejects(world):
    return [each for each in executions(world) if each.exec_type is ExecType.REJECTED]


def is_quoted(world):
    depth = world.venue.state.query_depth(KEY, 1)
    return bool(depth.bids and depth.offers)


def test_a_moc_order_fills_in_each_call_on_a_saturday_night():
    world = market(nanoseconds("20260308-04:57:07"))  # just before midnight in Toronto
    a = world.logon("A", heartbeat=0)
    for name in "12":
        assert only(a.order(name, "buy", 500, extra="59=7"), 150) == ["150=0"]
        world.wait(180_000)
        assert only(a.read(), 150, 14)[-1] == "150=F|14=500"
        assert is_quoted(world)
    orders = [each.order for each in executions(world)]
    kinds = {each.price is None for each in orders if each.time_in_force is TimeInForce.ON_CLOSE}
    assert (kinds, rejects(world)) == ({True, False}, [])


def test_they_offset_a_large_imbalance():
    world = market()
    world.wait(10)
    world.logon("A", heartbeat=0).order("1", "buy", 100_000, extra="59=7")
    world.wait(175_000)
    assert 0 < world.venue.state.trading_statuses[KEY].closing.imbalance.size < 50_000


@pytest.mark.parametrize("how", [[], ["fully"]])
def test_they_wait_out_a_halt_of_the_symbol(how):
    world = market()
    world.wait(5000)
    operate(world, ["halts", "ABC", *how])
    world.wait(10_000)
    operate(world, ["resumes", "ABC"])
    world.wait(3000)
    assert world.venue.state.trading_statuses[KEY].phase is Phase.OPEN
    assert (is_quoted(world), rejects(world)) == (True, [])


def test_a_venture_book_gets_no_on_close_flow_unless_it_asks():
    world = market(model="tsxv", schedule="CLOSES")
    world.wait(15_000)
    durations = {each.order.time_in_force for each in executions(world)}
    assert durations == {TimeInForce.DAY, TimeInForce.IOC}
