"""Writes MassQuoteAcknowledgement (b), which tells of all that befalls quotes, except fills."""

from itertools import groupby
from typing import Final

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.fix.version import Version
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import QuoteEntry, book_and_symbol
from exchange.market.enums import Cause
from exchange.market.events import MassQuoteAck, QuoteProtectionTriggered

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
    """Reads QuoteResponseLevel (301). A message that omits it is always answered."""
    level = message.count(tag.QUOTE_RESPONSE_LEVEL)
    return _ALWAYS if level < 0 else level


def answer(session: MemberSession, event: MassQuoteAck, now: int) -> None:
    level, rejected = event.response_level, event.rejected
    if level == _NEVER or (level == _ON_ERROR and not rejected):
        return
    session.body.raw(event.routing)
    session.body.optional(tag.QUOTE_ID, event.quote_id)
    is_all_rejected = rejected and not event.accepted
    status = _REJECTED if is_all_rejected else event.cancel_type or _ACCEPTED
    session.body.number(tag.QUOTE_STATUS, status)
    if is_all_rejected:
        _reason(session, tag.QUOTE_REJECT_REASON, rejected[0].cause)
    if rejected:
        session.body.text(tag.TEXT, _explain(rejected))
    if rejected and rejected[0].entry_id:
        _entries(session, rejected)
    session.send(b"b", now)


def reject_mass_quote(
    session: MemberSession,
    message: Message,
    error: OrderRejected | None,
    entries: list[QuoteEntry],
    now: int,
) -> None:
    """Rejects a whole message, either for `error` or because all its `entries` were rejected."""
    rejected = entries if error is None else [QuoteEntry("", cause=error.cause, text=error.text)]
    answer(session, _own_answer(session, message, 0, rejected), now)


def nothing_to_cancel(session: MemberSession, message: Message, now: int) -> None:
    answer(session, _own_answer(session, message, message.count(tag.QUOTE_CANCEL_TYPE), []), now)


def warn(session: MemberSession, event: QuoteProtectionTriggered, now: int) -> None:
    is_fix42 = session.version is Version.FIX42
    session.body.number(tag.QUOTE_STATUS, _CANCELLED_FOR_UNDERLYING if is_fix42 else _REMOVED)
    session.body.text(tag.TEXT, event.text.encode())
    session.send(b"b", now)


def _own_answer(
    session: MemberSession, message: Message, cancel_type: int, rejected: list[QuoteEntry]
) -> MassQuoteAck:
    ids = (session.comp_id, message.get(tag.QUOTE_ID), message.return_route())
    return MassQuoteAck(0, "", *ids, cancel_type, level_of(message), 0, rejected)


def _explain(rejected: list[QuoteEntry]) -> bytes:
    """Explains the first rejected entry in the message's Text, since an entry has no Text."""
    first, more = rejected[0], len(rejected) - 1
    name = shown(first.entry_id) or book_and_symbol(first.listing)[1]
    text = f"{name}: {first.text}" if name else first.text
    return (f"{text}; and {more} more" if more else text).encode()


def _entries(session: MemberSession, rejected: list[QuoteEntry]) -> None:
    sets = [list(quotes) for _, quotes in groupby(rejected, key=lambda quote: quote.set_id)]
    session.body.number(tag.NO_QUOTE_SETS, len(sets))
    for quotes in sets:
        session.body.text(tag.QUOTE_SET_ID, quotes[0].set_id)
        session.body.number(tag.NO_QUOTE_ENTRIES, len(quotes))
        for quote in quotes:
            session.body.text(tag.QUOTE_ENTRY_ID, quote.entry_id)
            _reason(session, tag.QUOTE_ENTRY_REJECT_REASON, quote.cause)


def _reason(session: MemberSession, number: int, cause: Cause | None) -> None:
    if cause is not None and cause in _REASONS:
        session.body.number(number, _REASONS[cause])
    elif session.version is not Version.FIX42:  # which has no code for "other"
        session.body.number(number, 99)
