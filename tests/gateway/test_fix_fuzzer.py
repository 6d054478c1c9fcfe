"""A few seeds of what `tests/fuzz_gateway.py` runs for as long as it is asked to."""

from collections import Counter

import pytest
import structlog

from exchange.bundled import FIX_SPECS
from exchange.fix import specs, writer
from exchange.fix.version import Version
from exchange.gateway.orders.entry import OrderEntry
from exchange.market.models import MODELS
from support.fix_fuzzer.checks import numbers_checked
from support.fix_fuzzer.run import TURNS, Run
from support.wire import VERSIONS

REQUESTS = "D s F G H Q q AF i Z AE S W V c x e g j".split()
ANSWERS = "8 9 r b AE AR W X Y d y f h j".split()

source_only = pytest.mark.skipif(
    not writer.__file__.endswith(".py"), reason="compiled code cannot be patched"
)


def in_each_version(kinds):
    known = {version: specs.load(FIX_SPECS, Version(version)).messages for version in VERSIONS}
    return {(v, kind) for v in VERSIONS for kind in kinds if kind.encode() in known[v]}


@pytest.mark.slow
def test_every_request_is_answered_and_the_flow_reaches_every_message_and_model():
    sent, received, fills = Counter(), Counter(), Counter()
    for seed in range(12 * len(TURNS)):
        # A dark book seldom has a usable quote, so a model's turns go on until it has traded.
        if seed >= 2 * len(TURNS) and fills[TURNS[seed % len(TURNS)]] >= 10:
            continue
        print(f"seed {seed}")
        run = Run(seed)
        run.play()
        sent, received, fills = sent + run.sent, received + run.received, fills + run.fills
    assert in_each_version(REQUESTS) == set(sent)
    assert in_each_version(ANSWERS) <= set(received)
    assert {model for model in MODELS if fills[model] >= 10} == set(MODELS)
    assert not any(received[version, "3"] for version in VERSIONS), "a request was malformed"


@source_only
def test_a_request_with_no_answer_fails_the_run(monkeypatch):
    monkeypatch.setattr(OrderEntry, "cancel", lambda *_: None)
    with pytest.raises(AssertionError, match="has no answer"):
        Run(0).play(200)


@source_only
def test_a_contained_fault_fails_the_run(monkeypatch):
    cancel = OrderEntry.cancel

    def faulty(*arguments):
        structlog.get_logger().error("fault contained")
        cancel(*arguments)

    monkeypatch.setattr(OrderEntry, "cancel", faulty)
    with pytest.raises(AssertionError, match="fault contained"):
        Run(0).play(200)


@source_only
@pytest.mark.parametrize(("method", "value"), [("number", -1), ("number", 2**63), ("price", 2**63)])
def test_a_number_that_the_compiled_writer_cannot_take_is_noticed(method, value):
    with numbers_checked(), pytest.raises(AssertionError, match=str(value)):
        getattr(writer.Writer(), method)(38, value)
