"""Between scenarios: takes the broker's orders off the books, and waits for it to be logged on."""

import time
from collections.abc import Callable

from exchange.certify.brokers.counterparty import cancels_for
from exchange.certify.brokers.requests import completed, new_id
from exchange.certify.runner.fixtures import Stage
from exchange.certify.wire.channel import Channel
from exchange.client.api import path
from exchange.fix import tag

_ALL_QUOTES = [(tag.QUOTE_CANCEL_TYPE, "4"), (tag.NO_QUOTE_ENTRIES, "1"), (tag.SYMBOL, "[N/A]")]


def idle(stage: Stage, done: Callable[[], object], seconds: float) -> bool:
    """Keeps the sessions going, and holds back a client's requests. False if time ran out."""
    deadline, broker = time.monotonic() + seconds, stage.broker
    while not done():
        if time.monotonic() > deadline:
            return False
        while broker.held and not (stage.audience and broker.held[0].is_request()):
            stage.tap.release(broker, 1)
        stage.tap.pump(0.02, broker)
    return True


def withdraw(stage: Stage, quoted: bool) -> None:
    if stage.audience is None:
        _cancel_each(stage, quoted)
        return
    assert stage.api is not None
    session = path("sessions", stage.broker.comp_id)
    stage.api.call("POST", f"{session}/suspend", cancel_orders=True)
    stage.api.call("POST", f"{session}/reopen")
    _catch_up(stage, stage.broker)
    stage.broker.turn_page()


def _catch_up(stage: Stage, channel: Channel) -> None:
    """Until the tap has seen all that the venue has sent, so that no scenario inherits any."""
    assert stage.api is not None
    sessions = stage.api.call("GET", "/sessions")
    last = next(each["next_out"] for each in sessions if each["comp_id"] == channel.comp_id) - 1
    idle(stage, lambda: not channel.is_logged_on or channel.venue_seq >= last, stage.patience)


def _cancel_each(stage: Stage, quoted: bool) -> None:
    """A built-in broker does it itself, since a deployment may have no operator to ask."""
    broker = stage.broker
    idle(stage, lambda: broker.is_logged_on, stage.patience)
    replies = [each.message for each in broker.log if each.sender == "venue" and each.message]
    requests = [("F", fields) for fields in cancels_for(replies)]
    requests += [("Z", [(tag.QUOTE_ID, new_id()), *_ALL_QUOTES])] if quoted else []
    for msg_type, fields in requests if broker.is_logged_on else []:
        _ask(stage, msg_type, fields)


def _ask(stage: Stage, msg_type: str, fields: list[tuple[int, str]]) -> None:
    log, since = stage.broker.log, len(stage.broker.log)

    def is_answered() -> bool:
        replies = (each.message for each in log[since:] if each.sender == "venue")
        return any(fields[0] in reply.fields for reply in replies if reply is not None)

    stage.puppets[stage.broker.comp_id].send(msg_type, completed(msg_type, fields, stage.version))
    idle(stage, is_answered, stage.patience)
