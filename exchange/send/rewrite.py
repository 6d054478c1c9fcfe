"""Fits a logged request's fields to a new session, another day, and the venue's names."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from functools import cache

from exchange.audit.fix_decode import dictionary_for
from exchange.bundled import FIX_SPECS
from exchange.client.initiator import Pairs, utc_timestamp
from exchange.config.schema import VenueTable
from exchange.fix import specs, tag, values
from exchange.fix.parser import split
from exchange.fix.secrets import SECRET_TAGS
from exchange.fix.version import APPL_VERS_SERVED, Version
from exchange.gateway import field_classes

ANY_NAME = b""  # in a mapping, it stands for every name that is not listed

# These belong to the logged session. The numbers are BodyLength, the signature with its length,
# the length of SecureData, LastMsgSeqNumProcessed and OnBehalfOfSendingTime.
_OF_THE_SESSION = frozenset(
    [
        *(tag.BEGIN_STRING, tag.MSG_TYPE, tag.MSG_SEQ_NUM, tag.SENDER_COMP_ID, tag.TARGET_COMP_ID),
        *(tag.SENDING_TIME, tag.POSS_DUP_FLAG, tag.ORIG_SENDING_TIME, tag.CHECK_SUM),
        *(tag.POSS_RESEND, 9, 89, 93, 90, 369, 370),
    ]
)
_SECRETS = frozenset([*SECRET_TAGS, 95, 1401, 1403])  # with their lengths
_CXL_TYPE = 125  # FIX 4.0 requires it, and later versions lack it
_SYMBOLS = (tag.SYMBOL, tag.UNDERLYING_SYMBOL, tag.LEG_SYMBOL)
_BOOKS = (tag.EX_DESTINATION, tag.SECURITY_EXCHANGE)
# The numbers are ValidUntilTime, EffectiveTime, QuoteSetValidUntilTime, TransBkdTime,
# OrigOrdModTime and TrdRegTimestamp. A contract's own dates, such as its maturity, never move.
_TIMES = frozenset([tag.EXPIRE_TIME, 62, 168, 367, 483, 586, 769])
_DATES = frozenset([tag.EXPIRE_DATE, tag.TRADE_DATE])
_SETTL_DATE = 64
_MOVED = _TIMES | _DATES | {_SETTL_DATE, tag.TRANSACT_TIME}
_NEVER = b"2100"  # a date from this year on means "no end"
_ZONE = VenueTable().time_zone


@dataclass
class Rewriter:
    symbols: dict[bytes, bytes] = field(default_factory=dict)
    books: dict[bytes, bytes] = field(default_factory=dict)
    drop_tags: frozenset[int] = frozenset()
    left_out: Counter[int] = field(default_factory=Counter)  # the tags that it dropped unasked

    def body(self, frame: bytes, version: Version) -> tuple[str, Pairs]:
        """Returns the MsgType and the fields to send, still with the logged ids and times."""
        source, target = dictionary_for(frame), specs.load(FIX_SPECS, version)
        logged = split(frame, source)
        msg_type = next(value for number, value in logged if number == tag.MSG_TYPE)
        is_translated = not frame.startswith(b"8=%b\x01" % target.begin_string)
        unasked = _SECRETS | _foreign_tags(version, msg_type) if is_translated else _SECRETS
        dropped = _OF_THE_SESSION | _with_entries(source.version, msg_type, self.drop_tags)
        fields = [each for each in logged if each[0] not in dropped]
        if found := {number for number, _ in fields} & unasked:
            self.left_out.update(found)
            dropped = _with_entries(source.version, msg_type, frozenset(found))
            fields = [each for each in fields if each[0] not in dropped]
        if version_name := dict(fields).get(tag.APPL_VER_ID):
            if is_translated or version_name not in APPL_VERS_SERVED:
                fields.remove((tag.APPL_VER_ID, version_name))
        if is_translated:
            # Any time will do for TransactTime, which `move_times` sets.
            for number, value in ((tag.HANDL_INST, b"1"), (tag.TRANSACT_TIME, utc_timestamp(0))):
                if is_required(version, values.readable(msg_type), number) and number not in dict(
                    fields
                ):
                    fields.append((number, value))
        return values.readable(msg_type), self._with_books(msg_type, self._with_symbols(fields))

    def _with_symbols(self, fields: Pairs) -> Pairs:
        if not self.symbols:
            return fields
        if sum(number in _SYMBOLS for number, _ in fields) == 1:
            given = dict(fields)
            whole = b".".join(given[n] for n in (tag.SYMBOL, tag.SYMBOL_SFX) if n in given)
            if tag.SYMBOL in given and (new := _mapped(self.symbols, whole)) != whole:
                # These would go on naming the old instrument.
                others = (tag.SYMBOL_SFX, tag.SECURITY_ID, tag.SECURITY_ID_SOURCE)
                return [(n, new if n == tag.SYMBOL else v) for n, v in fields if n not in others]
            if tag.SYMBOL_SFX in given and whole in self.symbols:
                return fields
        return [(n, _mapped(self.symbols, v) if n in _SYMBOLS else v) for n, v in fields]

    def _with_books(self, msg_type: bytes, fields: Pairs) -> Pairs:
        if not self.books:
            return fields
        fields = [(n, _mapped(self.books, v) if n in _BOOKS else v) for n, v in fields]
        names_none = msg_type in (b"D", b"s") and all(n not in _BOOKS for n, _ in fields)
        if names_none and ANY_NAME in self.books:
            fields.append((tag.EX_DESTINATION, self.books[ANY_NAME]))
        return fields


def is_required(version: Version, msg_type: str, number: int) -> bool:
    layout = specs.load(FIX_SPECS, version).messages.get(msg_type.encode())
    slot = layout and layout.slot(number)
    return bool(slot and slot.required)


def day_of(nanoseconds: int) -> date:
    return datetime.fromtimestamp(nanoseconds // values.SECOND, _ZONE).date()


def move_times(fields: Pairs, then: int, now: int) -> Pairs:
    """Makes TransactTime now. Other times stay as far from now as they were from `then`."""
    return [(n, _moved(n, v, then or now, now) if n in _MOVED else v) for n, v in fields]


def _moved(number: int, value: bytes, then: int, now: int) -> bytes:
    """A badly formed value stays as it is, so that it is rejected as it was in the log."""
    if number == tag.TRANSACT_TIME:
        return utc_timestamp(now) if values.is_timestamp(value) else value
    if not b"1971" <= value[:4] < _NEVER:
        return value
    if number in _TIMES:
        is_valid = values.is_timestamp(value)
        return utc_timestamp(values.timestamp(value) + now - then) if is_valid else value
    if not values.is_date(value):
        return value
    day, logged_day, today = date.fromisoformat(value.decode()), day_of(then), day_of(now)
    if number == _SETTL_DATE and logged_day < day:
        between = (logged_day + timedelta(n + 1) for n in range((day - logged_day).days))
        for _ in [each for each in between if each.weekday() < 5]:
            today += timedelta({4: 3, 5: 2}.get(today.weekday(), 1))
    else:
        today += day - logged_day
    return f"{today:%Y%m%d}".encode()


def _mapped(names: dict[bytes, bytes], name: bytes) -> bytes:
    return names.get(name) or names.get(ANY_NAME, name)


@cache
def _foreign_tags(version: Version, msg_type: bytes) -> frozenset[int]:
    """Returns the tags that this version lacks, and that the venue would ignore if it had them."""
    layout = specs.load(FIX_SPECS, version).messages.get(msg_type)
    if layout is None:
        return frozenset()
    entries = [e for e in field_classes.load() if values.readable(msg_type) in e.messages]
    harmless = {number for each in entries if each.kind == "harmless" for number in each.fields}
    others = {number for each in entries if each.kind != "harmless" for number in each.fields}
    return frozenset({_CXL_TYPE, *harmless} - others - layout.tags)


@cache
def _with_entries(version: Version, msg_type: bytes, numbers: frozenset[int]) -> frozenset[int]:
    """Adds the tags of each group that one of these tags counts."""
    layout = specs.load(FIX_SPECS, version).messages.get(msg_type)
    slots = [layout.slot(number) for number in numbers] if layout else []
    return numbers.union(*[slot.group.tags for slot in slots if slot and slot.group])
