"""`make soak` runs many more seeds. To repeat one: SOAK=1 pytest -k 'seed and 123'."""

import os

import pytest

from exchange.cli.common.build import COMPILED
from exchange.market.enums import Cause, HaltReason, Phase, TradeKind
from exchange.market.events import Trade, TradingStatus
from support.buggy import BuggyDerivativesSimulation, BuggySimulation, BuggyTsxSimulation
from support.simulation import DerivativesSimulation, Simulation, TsxSimulation


@pytest.mark.parametrize("seed", range(500 if os.environ.get("SOAK") else 8))
def test_seed(seed):
    simulation = Simulation(seed)
    simulation.run(steps=2500)
    assert simulation.crashes > 3
    assert sum(isinstance(event, Trade) for event in simulation.events) > 10


@pytest.mark.parametrize("seed", range(200 if os.environ.get("SOAK") else 4))
def test_derivatives_seed(seed):
    simulation = DerivativesSimulation(seed)
    simulation.run(steps=2500)
    assert simulation.crashes > 3
    kinds = {event.kind for event in simulation.events if isinstance(event, Trade)}
    assert {TradeKind.IMPLIED, TradeKind.INTRADAY_AUCTION, TradeKind.LEG} <= kinds


@pytest.mark.parametrize("first", range(0, 300 if os.environ.get("SOAK") else 1, 4))
def test_tsx_seeds(first):
    seen = set()
    for seed in range(first, first + 4):
        simulation = TsxSimulation(seed)
        simulation.run(steps=2500)
        assert simulation.crashes > 3
        for event in simulation.events:
            seen |= {getattr(event, name, None) for name in ("kind", "cause", "phase")}
            if isinstance(event, TradingStatus):
                seen |= {halt.reason for halt in event.halts}
    wanted = {TradeKind.OPENING, TradeKind.CLOSING, Phase.PRE_CLOSE, Phase.EXTENDED, *HaltReason}
    wanted |= {Cause.DEFERRED, Cause.THRESHOLD, Cause.LOT_CHANGE, TradeKind.EXTENDED_SESSION}
    assert wanted <= seen or first  # a soak's later seeds need not reach them all


def test_the_flow_reaches_smart_dark_and_atx_orders():
    simulation = Simulation(2)
    simulation.run(steps=4000)
    seen = {getattr(event, name, None) for event in simulation.events for name in ("kind", "cause")}
    assert {TradeKind.DARK, TradeKind.ATX, Cause.SIGNAL} <= seen


def test_a_run_can_be_repeated_exactly():
    def journal():
        simulation = Simulation(1)
        simulation.run(steps=600)
        return simulation.events

    assert journal() == journal() != []


@pytest.mark.skipif(COMPILED, reason="no tracer sees compiled code; `make test-pure` runs this")
@pytest.mark.parametrize("kind", [BuggySimulation, BuggyDerivativesSimulation, BuggyTsxSimulation])
@pytest.mark.parametrize("seed", range(100 if os.environ.get("SOAK") else 3))
def test_planted_faults(seed, kind, logs):
    simulation = kind(seed)
    simulation.run(steps=2000)
    scopes = {each["scope"] for each in logs if each["event"] == "fault contained"}
    assert len(simulation.bug.raised) > 20
    assert len(scopes) >= 4
