"""Decides which of a client's requests wait at the tap, and which go on to the venue."""

import time
from collections.abc import Callable, Container

from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.wire.channel import LoggedMessage
from exchange.fix import tag

POLL_SECONDS = 0.02

# These change the book or end the session, so one that nobody asked for would upset a scenario.
_UPSETTING = ("D", "F", "G", "s", "q", "i", "Z", "AE", "5")


def is_query(request: LoggedMessage) -> bool:
    return request.type not in _UPSETTING


def forward(
    fixtures: Fixtures, wanted_later: Container[str] = (), until: LoggedMessage | None = None
) -> None:
    """Forwards all that need not wait, or only what came before `until`.

    `wanted_later` has the MsgTypes that later steps ask for.
    """
    broker = fixtures.broker

    def must_wait(logged: LoggedMessage) -> bool:
        waiting = broker.waiting()
        if fixtures.prompter is None or logged not in waiting:
            return False
        if not is_query(logged) or logged.type in wanted_later:
            return True
        # The venue would say that it knows no such order.
        orders_ahead = {each.get(tag.CL_ORD_ID) for each in waiting[: waiting.index(logged)]}
        return logged.get(tag.CL_ORD_ID) in orders_ahead - {""} or fixtures.begins_scenario(logged)

    fixtures.tap.forward(broker, must_wait, until)
    fixtures.tap.forward(fixtures.drop_copy, lambda logged: False)


def let_through(fixtures: Fixtures, request: LoggedMessage) -> None:
    request.may_pass = True
    forward(fixtures)


def idle(fixtures: Fixtures, done: Callable[[], object], seconds: float) -> bool:
    """Keeps the sessions going until `done`. Returns False if the time ran out."""
    deadline = time.monotonic() + seconds
    while not done():
        if time.monotonic() > deadline:
            return False
        forward(fixtures)
        fixtures.tap.pump(POLL_SECONDS)
    return True
