"""Decodes what an order's reports must return: its account, parties, names and routing tags."""

from typing import Final

from msgspec.structs import replace

from exchange.fix import tag
from exchange.fix.dictionary import Slot
from exchange.fix.message import Fields, Message
from exchange.gateway import instruments
from exchange.gateway.orders.decode import MAX_ATTRIBUTION, OrderRejected
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import Attribution, OwnTags
from exchange.market.enums import Cause
from exchange.sequencer.catalog import Catalog, Instrument

_NO_ATTRIBUTION: Final = Attribution()


def read(
    session: MemberSession, message: Message, old: Attribution | None = None
) -> Attribution | None:
    """A field that the message omits keeps its value in `old`."""
    account = message.get(tag.ACCOUNT)
    routing = message.return_route()
    own = own_tags(session, message)
    if message.is_plain() and not (len(account) or len(routing) or len(own)):
        return old
    trader = message.get(tag.TRADER_ID)
    account_type = message.get(tag.TRADING_ACCOUNT_TYPE)
    insider = message.get(tag.INSIDER_MARK)
    exempt = message.has(tag.SHORT_MARKING_EXEMPT)
    exempt = exempt or message.flag(tag.SHORT_MARKING_EXEMPT_INDICATOR)
    parties = message.encode(tag.NO_PARTY_IDS) if message.entries(tag.NO_PARTY_IDS) else b""
    if session.client_ids and message.has(tag.CLIENT_ID):  # FIX 4.2 has no parties
        parties = b"453=1\x01448=%b\x01447=D\x01452=3\x01" % message.get(tag.CLIENT_ID)
    effect = message.get(tag.POSITION_EFFECT)
    closes = effect == b"C" if len(effect) else old is not None and old.closes_position
    length = len(account) + len(trader) + len(account_type) + len(insider) + len(parties)
    is_same_effect = closes == (old is not None and old.closes_position)
    if is_same_effect and not (length or len(routing) or len(own) or exempt):
        return old
    old = old or _NO_ATTRIBUTION
    return Attribution(
        account or old.account,
        trader or old.trader,
        account_type or old.account_type,
        insider or old.insider,
        exempt or old.short_marking_exempt,
        parties or old.parties,
        routing or old.routing,
        old.naming,
        old.book_alias,
        tuple((dict(old.own_tags) | dict(own)).items()) if len(own) else old.own_tags,
        closes,
    )


def of_order(
    session: MemberSession, message: Message, catalog: Catalog, instrument: Instrument
) -> Attribution | None:
    attribution = read(session, message)
    naming = instruments.naming(message, instrument)
    alias = b"" if message.is_plain() else message.get(instruments.book_tag(catalog, message))
    # An order may leave an ATX book, and its reports must then name the host.
    if len(alias) and (alias == instrument.book or instrument.rules.atx is not None):
        alias = b""
    if not (len(naming) or len(alias)):
        return attribution
    return replace(attribution or _NO_ATTRIBUTION, naming=naming, book_alias=alias)


def of_rejected(session: MemberSession, message: Message) -> Attribution | None:
    """The instrument may be unknown, so the reject repeats whatever the request called it."""
    attribution = read(session, message)
    naming = instruments.as_sent(message)
    if not message.is_plain() and naming != message.encode(tag.SYMBOL):
        attribution = replace(attribution or _NO_ATTRIBUTION, naming=naming)
    return None if _is_oversized(attribution) else attribution


def own_tags(session: MemberSession, message: Fields) -> OwnTags:
    slots = session.returned_slots
    if not slots:
        return ()
    return tuple(
        [(each.field.tag, _encode(message, each)) for each in slots if _has(message, each)]
    )


def check_size(attribution: Attribution | None) -> None:
    if _is_oversized(attribution):
        text = f"Account, trader, Parties and routing tags together exceed {MAX_ATTRIBUTION} bytes"
        raise OrderRejected(Cause.LIMIT, text + ", with the other fields that reports return")


def _is_oversized(attribution: Attribution | None) -> bool:
    if attribution is None:
        return False
    length = len(attribution.account) + len(attribution.trader) + len(attribution.parties)
    length += len(attribution.routing) + len(attribution.naming)
    for _, field in attribution.own_tags:
        length += len(field)
    return length > MAX_ATTRIBUTION


def _has(fields: Fields, slot: Slot) -> bool:
    return fields.has(slot.field.tag)


def _encode(fields: Fields, slot: Slot) -> bytes:
    """Writes a field, and the entries of its group in the order of the member's dictionary."""
    number = slot.field.tag
    entries = fields.entries(number) if slot.group is not None else []
    inner = [] if slot.group is None else list(slot.group.slots.values())
    nested = [_encode(entry, each) for entry in entries for each in inner if _has(entry, each)]
    return b"%d=%b\x01%b" % (number, fields.get(number), b"".join(nested))
