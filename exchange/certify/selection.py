"""Finds the scenario that a client's own request begins."""

from exchange.certify.runner.context import Context
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.holding import idle, is_query
from exchange.certify.wire.channel import LoggedMessage
from exchange.fix import tag
from exchange.scenario.steps import Scenario

_FOLLOW_UP_SECONDS = 0.5  # how long to wait for the client to cancel or replace its order


def named_by(fixtures: Fixtures, request: LoggedMessage) -> Scenario | None:
    """Returns the awaited scenario that the request names in Text (58)."""
    name = request.get(tag.TEXT).strip().lower().replace("_", "-")
    return next((each for each in fixtures.awaited if each.name == name), None)


def begins_any(fixtures: Fixtures, request: LoggedMessage) -> bool:
    return named_by(fixtures, request) is not None or bool(_unnamed(fixtures, request))


def choose(fixtures: Fixtures, request: LoggedMessage) -> Scenario | None:
    """Returns the scenario that the request names, if it fits that one.

    If it names none, this is the first scenario that fits it and what the client does next.
    """
    if named := named_by(fixtures, request):
        return None if misfit(fixtures, named, request) else named
    unnamed = _unnamed(fixtures, request)
    two_part = [each for each in unnamed if each.follow_up() and not each.intervenes()]
    plain = [each for each in unnamed if each not in two_part and not each.intervenes()]
    if not two_part or len(unnamed) == 1:
        return next(iter(plain or unnamed), None)
    if not plain and len(two_part) < len(unnamed):
        return next(each for each in unnamed if each.intervenes())

    def followed() -> list[Scenario]:
        later = fixtures.broker.waiting()
        return [e for second in later for e in two_part if _follows(fixtures, e, request, second)]

    def has_moved_on() -> bool:
        return any(not is_query(each) for each in fixtures.broker.waiting())

    request.may_pass = True
    idle(fixtures, lambda: followed() or (plain and has_moved_on()), _FOLLOW_UP_SECONDS)
    return next(iter(followed() + plain), None)


def misfit(fixtures: Fixtures, scenario: Scenario, request: LoggedMessage) -> list[str]:
    """Returns how the request differs from the one that begins the scenario."""
    opening = scenario.opening()
    assert opening is not None and request.message is not None
    if request.type != opening.pattern.type:
        return [f"MsgType (35) is {request.type}, but must be {opening.pattern.type}"]
    return opening.pattern.differences(request.message, Context(scenario, fixtures))


def nearest_misfit(fixtures: Fixtures, request: LoggedMessage) -> tuple[Scenario, str] | None:
    """Returns the awaited scenario that the request most nearly begins, and what is wrong."""
    found = [
        (each, differences)
        for each in fixtures.awaited
        if not each.by_name and each.requests()[0].pattern.type == request.type
        if (differences := misfit(fixtures, each, request))
    ]
    nearest = min(found, key=lambda each: len(each[1]), default=None)
    return nearest and (nearest[0], "; ".join(nearest[1]))


def _unnamed(fixtures: Fixtures, request: LoggedMessage) -> list[Scenario]:
    return [e for e in fixtures.awaited if not e.by_name and not misfit(fixtures, e, request)]


def _follows(
    fixtures: Fixtures, scenario: Scenario, first: LoggedMessage, second: LoggedMessage
) -> bool:
    opening, follow_up = scenario.opening(), scenario.follow_up()
    assert opening and follow_up and first.message and second.message
    context = Context(scenario, fixtures)
    opening.pattern.capture(first.message, context)
    context.follow(first.message)
    return named_by(fixtures, second) is None and follow_up.pattern.fits(second.message, context)
