"""Finds the scenario that a client's own request begins."""

from exchange.certify.runner.context import Context
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.teardown import idle
from exchange.certify.script.steps import Scenario, Step
from exchange.certify.wire.channel import LoggedMessage
from exchange.fix import tag

_FOLLOW_UP_SECONDS = 0.5  # how long to wait for the client to cancel or replace its order


def choose(fixtures: Fixtures, request: LoggedMessage, awaited: list[Scenario]) -> Scenario | None:
    """Returns the scenario that the request names in Text (58).

    Failing that, it returns the first scenario that fits the request and what the client does next.
    """
    assert request.message is not None
    name = request.message.get(tag.TEXT)
    fitting = [each for each in awaited if _fits(fixtures, each, [request])]
    named = [each for each in fitting if each.name == name]
    unnamed = [each for each in fitting if not each.by_name]
    two_part = [each for each in unnamed if each.follow_up() and not each.intervenes()]
    plain = [each for each in unnamed if each not in two_part and not each.intervenes()]
    if named or not two_part or len(unnamed) == 1:
        return next(iter(named or plain or unnamed), None)
    if not plain and len(two_part) < len(unnamed):
        return next(each for each in unnamed if each.intervenes())
    held = fixtures.broker.held
    fixtures.tap.release(fixtures.broker, 1)
    if idle(fixtures, lambda: held and held[0].is_request(), _FOLLOW_UP_SECONDS):
        plain = [each for each in two_part if _fits(fixtures, each, [request, held[0]])] + plain
    return next(iter(plain), None)


def _fits(fixtures: Fixtures, scenario: Scenario, requests: list[LoggedMessage]) -> bool:
    context = Context(fixtures, scenario)
    steps: list[Step | None] = [scenario.opening(), scenario.follow_up()]
    for step, request in zip(steps, requests, strict=False):
        if (
            step is None
            or request.message is None
            or not step.pattern.fits(request.message, context)
        ):
            return False
        step.pattern.capture(request.message, context)
        context.follow(request.message)
    return True
