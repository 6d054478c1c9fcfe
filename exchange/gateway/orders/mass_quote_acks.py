"""MassQuoteAcknowledgement (b): all that a session hears of its quotes, but for their fills."""

from itertools import groupby
from typing import Final

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.fix.version import Version
from exchange.gateway.orders.decode import Unacceptable
from exchange.gateway.sessions.member_session import Client
from exchange.market.commands import Quote, book_and_symbol
from exchange.market.enums import Cause
from exchange.market.events import Quoted, Tripped

_NEVER: Final = 0  # QuoteResponseLevel (301)
_ON_ERROR: Final = 1
_ALWAYS: Final = 2
_ACCEPTED: Final = 0  # QuoteStatus (297); a cancel's is its QuoteCancelType
_CANCELLED_FOR_UNDERLYING: Final = 3
_REJECTED: Final = 5
_REMOVED: Final = 6

# QuoteRejectReason (300) and QuoteEntryRejectReason (368)
_REASONS: Final = {
    Cause.UNKNOWN_SYMBOL: 1,
    Cause.PHASE: 2,
    Cause.LIMIT: 3,
    Cause.QUOTE_PROTECTION: 3,
    Cause.DUPLICATE: 6,
    Cause.CROSS: 7,
    Cause.PRICE: 8,
    Cause.PRICE_LIMIT: 8,
    Cause.BLOCKED: 9,
    Cause.SUSPENDED: 9,
}


def level_of(message: Message) -> int:
    """A session that does not say is always answered."""
    level = message.count(tag.QUOTE_RESPONSE_LEVEL)
    return _ALWAYS if level < 0 else level


def answer(client: Client, event: Quoted, now: int) -> None:
    level, refused = event.response_level, event.refused
    if level == _NEVER or (level == _ON_ERROR and not refused):
        return
    client.body.raw(event.route)
    client.body.optional(tag.QUOTE_ID, event.quote_id)
    rejected = refused and not event.accepted
    client.body.number(tag.QUOTE_STATUS, _REJECTED if rejected else event.cancel_type or _ACCEPTED)
    if rejected:
        _reason(client, tag.QUOTE_REJECT_REASON, refused[0].cause)
    if refused:
        client.body.text(tag.TEXT, _explain(refused))
    if refused and refused[0].entry_id:
        _entries(client, refused)
    client.send(b"b", now)


def refuse(
    client: Client, message: Message, error: Unacceptable | None, entries: list[Quote], now: int
) -> None:
    """A whole message: for an `error` of its own, or because none of its entries is any good."""
    refused = entries if error is None else [Quote("", cause=error.cause, text=error.text)]
    answer(client, _own_answer(client, message, 0, refused), now)


def nothing_to_cancel(client: Client, message: Message, now: int) -> None:
    answer(client, _own_answer(client, message, message.count(tag.QUOTE_CANCEL_TYPE), []), now)


def warn(client: Client, event: Tripped, now: int) -> None:
    old = client.version is Version.FIX42
    client.body.number(tag.QUOTE_STATUS, _CANCELLED_FOR_UNDERLYING if old else _REMOVED)
    client.body.text(tag.TEXT, event.text.encode())
    client.send(b"b", now)


def _own_answer(client: Client, message: Message, cancel_type: int, refused: list[Quote]) -> Quoted:
    ids = (client.comp_id, message.get(tag.QUOTE_ID), message.return_route())
    return Quoted(0, "", *ids, cancel_type, level_of(message), 0, refused)


def _explain(refused: list[Quote]) -> bytes:
    """An entry has no Text of its own."""
    first, more = refused[0], len(refused) - 1
    name = shown(first.entry_id) or book_and_symbol(first.listing)[1]
    text = f"{name}: {first.text}" if name else first.text
    return (f"{text}; and {more} more" if more else text).encode()


def _entries(client: Client, refused: list[Quote]) -> None:
    sets = [list(quotes) for _, quotes in groupby(refused, key=lambda quote: quote.set_id)]
    client.body.number(tag.NO_QUOTE_SETS, len(sets))
    for quotes in sets:
        client.body.text(tag.QUOTE_SET_ID, quotes[0].set_id)
        client.body.number(tag.NO_QUOTE_ENTRIES, len(quotes))
        for quote in quotes:
            client.body.text(tag.QUOTE_ENTRY_ID, quote.entry_id)
            _reason(client, tag.QUOTE_ENTRY_REJECT_REASON, quote.cause)


def _reason(client: Client, number: int, cause: Cause | None) -> None:
    if cause is not None and cause in _REASONS:
        client.body.number(number, _REASONS[cause])
    elif client.version is not Version.FIX42:  # which has no code for "other"
        client.body.number(number, 99)
