"""Cancels the broker's orders between scenarios."""

from exchange.certify.brokers.counterparty import cancels_for
from exchange.certify.brokers.requests import completed, new_id
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.holding import idle
from exchange.certify.wire.channel import Channel
from exchange.client.api import path
from exchange.fix import tag

_ALL_QUOTES = [(tag.QUOTE_CANCEL_TYPE, "4"), (tag.NO_QUOTE_ENTRIES, "1"), (tag.SYMBOL, "[N/A]")]


def withdraw(fixtures: Fixtures, quoted: bool) -> None:
    """Cancels the broker's open orders. `quoted` says that it may have quotes too."""
    if fixtures.prompter is None:
        _cancel_each(fixtures, quoted)
        return
    assert fixtures.api is not None
    session = path("sessions", fixtures.broker.comp_id)
    fixtures.api.call("POST", f"{session}/suspend", cancel_orders=True)
    fixtures.api.call("POST", f"{session}/reopen")
    _catch_up(fixtures, fixtures.broker)
    fixtures.broker.move_held_to_end()


def _catch_up(fixtures: Fixtures, channel: Channel) -> None:
    """Waits until the tap has seen all that the venue sent, so no later scenario gets it."""
    assert fixtures.api is not None
    sessions = fixtures.api.call("GET", "/sessions")
    last = next(each["next_out"] for each in sessions if each["comp_id"] == channel.comp_id) - 1
    idle(fixtures, lambda: not channel.is_logged_on or channel.venue_seq >= last, fixtures.timeout)


def _cancel_each(fixtures: Fixtures, quoted: bool) -> None:
    """Has the scripted broker cancel its own orders, since there may be no operator to ask."""
    broker = fixtures.broker
    idle(fixtures, lambda: broker.is_logged_on, fixtures.timeout)
    replies = [each.message for each in broker.log if each.sender == "venue" and each.message]
    requests = [("F", fields) for fields in cancels_for(replies)]
    requests += [("Z", [(tag.QUOTE_ID, new_id()), *_ALL_QUOTES])] if quoted else []
    for msg_type, fields in requests if broker.is_logged_on else []:
        _ask(fixtures, msg_type, fields)


def _ask(fixtures: Fixtures, msg_type: str, fields: list[tuple[int, str]]) -> None:
    log, since = fixtures.broker.log, len(fixtures.broker.log)

    def is_answered() -> bool:
        replies = (each.message for each in log[since:] if each.sender == "venue")
        return any(fields[0] in reply.fields for reply in replies if reply is not None)

    scripted_client = fixtures.scripted_clients[fixtures.broker.comp_id]
    scripted_client.send(msg_type, completed(msg_type, fields, fixtures.version))
    idle(fixtures, is_answered, fixtures.timeout)
