"""Fits outgoing fields to a dictionary: only the fields and values that it allows, in its order."""

from functools import lru_cache
from typing import Final, final

from exchange.fix import tag
from exchange.fix.dictionary import Dictionary, Field, Format, Layout, Slot
from exchange.fix.message import REJECT
from exchange.fix.parser import split
from exchange.fix.writer import Writer

_BUSINESS_REJECT: Final = b"j"
_WRITTEN_BY_THE_SESSION: Final = frozenset([8, 9, 10, 34, 35, 49, 52, 56])

# What to send when a dictionary lacks a value. For a reason, these are the codes for "other".
_INSTEAD: Final = {
    tag.CXL_REJ_REASON: [b"99", b"2"],
    tag.ORD_REJ_REASON: [b"99", b"0"],
    tag.BUSINESS_REJECT_REASON: [b"0"],
    tag.QUOTE_REJECT_REASON: [b"99"],
    tag.QUOTE_ENTRY_REJECT_REASON: [b"99"],
    tag.MASS_CANCEL_REJECT_REASON: [b"99"],
    tag.TRADE_REPORT_REJECT_REASON: [b"99"],
    tag.EXEC_RESTATEMENT_REASON: [b"99", b"4"],
}
# For these fields it depends on the value. For example, an expired order is reported as cancelled.
_NEAREST: Final = {
    tag.SIDE: {b"5": [b"2"], b"6": [b"5", b"2"], b"7": [b"1"]},
    tag.ORD_STATUS: {b"C": [b"4"], b"A": [b"0"], b"5": [b"0"]},
    tag.EXEC_TYPE: {b"C": [b"4"], b"A": [b"0"], b"5": [b"D"]},
    tag.QUOTE_STATUS: {b"6": [b"3", b"4"], b"1": [b"0"], b"3": [b"0"], b"4": [b"0"]},
    tag.SECURITY_TRADING_STATUS: {
        b"1": [b"2"],
        b"14": [b"18"],
        b"20": [b"18"],
        b"21": [b"18"],
        b"26": [b"18"],
    },
    tag.TRAD_SES_STATUS: {b"1": [b"3"], b"4": [b"3"], b"5": [b"2"]},
}
_CFI_CODES: Final = {b"0": b"OPXXXX", b"1": b"OCXXXX"}  # by PutOrCall
# Without one of these, the other fields of a group's entry would mislead.
_ESSENTIAL: Final = frozenset([tag.MD_ENTRY_TYPE, tag.PARTY_ID, tag.SIDE])
_PLACEHOLDERS: Final = {Format.TEXT: b"NONE", Format.FLAG: b"N", Format.CHAR: b"0"}


@final
class _Entry:
    """The fields of a message, or of one entry of a group. A later value replaces an earlier."""

    def __init__(self) -> None:
        self.values: dict[int, bytes] = {}
        self.groups: dict[int, list[_Entry]] = {}


@final
class Fitter:
    """Rewrites the messages of a session that has a dictionary of its own."""

    def __init__(self, venue: Dictionary, member: Dictionary, decimals: int) -> None:
        self._venue = venue
        self._member = member
        self._times = Writer(decimals)

    def fit(self, msg_type: bytes, body: bytes, now: int) -> tuple[bytes, bytes]:
        """Takes a message as the venue wrote it, and returns its type and body for the member."""
        ours = self._venue.messages[msg_type]
        if msg_type == _BUSINESS_REJECT and msg_type not in self._member.messages:
            msg_type = REJECT  # it has the same references and Text
        theirs = self._member.messages.get(msg_type)
        if theirs is None:  # the answer to a request from before the dictionary changed
            return msg_type, body
        self._times.time(tag.SENDING_TIME, now)
        stamp = self._times.take()[len(b"52=") : -1]
        pairs = split(body, self._member)
        known = [pair for pair in pairs if pair[0] in theirs.tags or pair[0] in ours.tags]
        message = _read(known, ours, theirs)
        _move_into_sides(message, theirs)
        return msg_type, _write(message, theirs, stamp)


@lru_cache(maxsize=4096)
def fitted(dictionary: Dictionary, layout: Layout, fields: bytes) -> bytes:
    """Fits a few fields, which a member sent in any FIX version, to a place in a message."""
    pairs = [pair for pair in split(fields, dictionary) if pair[0] in layout.tags]
    return _write(_read(pairs, layout, layout), layout, b"")


def with_suffix(symbol: bytes, suffix: bytes) -> bytes:
    """Joins Symbol and SymbolSfx into one name, such as ABC.PR.A."""
    ending = b"." + suffix.lstrip(b".")
    return symbol if not suffix or symbol.endswith(ending) else symbol + ending


def _read(pairs: list[tuple[int, bytes]], ours: Layout, theirs: Layout) -> _Entry:
    pairs.reverse()
    entry = _Entry()
    while pairs:
        _read_field(pairs, entry, ours, theirs)
    return entry


def _read_field(pairs: list[tuple[int, bytes]], into: _Entry, ours: Layout, theirs: Layout) -> None:
    """Moves the last of `pairs` into the entry, with the entries that it counts."""
    number, value = pairs.pop()
    into.values[number] = value
    our_group, their_group = _group(ours, number), _group(theirs, number)
    known = our_group or their_group
    if known is None:
        return
    entries: list[_Entry] = []
    into.groups[number] = entries
    first = pairs[-1][0] if pairs else 0
    while pairs and value != b"0":
        inner = pairs[-1][0]
        is_theirs = their_group is not None and inner in their_group.slots
        if inner not in known.slots and (not is_theirs or inner in ours.slots):
            break
        if inner == first:
            entries.append(_Entry())
        _read_field(pairs, entries[-1], known, their_group or known)


def _move_into_sides(message: _Entry, layout: Layout) -> None:
    """The venue writes a member's own tags first, but a trade report may have them in each side."""
    for side in message.groups.get(tag.NO_SIDES, []):
        for number, value in message.values.items():
            if number not in layout.slots and number not in side.values:
                side.values[number] = value
                side.groups[number] = message.groups.get(number, [])


def _group(layout: Layout, number: int) -> Layout | None:
    slot = layout.slots.get(number)
    return None if slot is None else slot.group


def _write(entry: _Entry, layout: Layout, stamp: bytes) -> bytes:
    """With a `stamp`, a required field that the entry lacks gets a placeholder."""
    _keep_names_true(entry.values, layout)
    numbers = {number for number in entry.values if number in layout.slots}
    if stamp:
        numbers |= {field.tag for field in layout.required} - _WRITTEN_BY_THE_SESSION
    written: list[bytes] = []
    for number in sorted(numbers, key=lambda each: layout.positions[each]):
        slot = layout.slots[number]
        if slot.group is not None:
            written.append(_write_group(entry.groups.get(number, []), slot, slot.group, stamp))
        elif value := _value(entry.values.get(number, b""), slot, stamp):
            written.append(b"%d=%b\x01" % (number, value))
    return b"".join(written)


def _keep_names_true(values: dict[int, bytes], layout: Layout) -> None:
    """Dropping just one of two fields that go together would name another security."""
    if _is_dropped(tag.SECURITY_ID_SOURCE, values, layout):
        values.pop(tag.SECURITY_ID, None)
    if _is_dropped(tag.SYMBOL_SFX, values, layout) and tag.SYMBOL in values:
        values[tag.SYMBOL] = with_suffix(values[tag.SYMBOL], values.pop(tag.SYMBOL_SFX))
    if _is_dropped(tag.PUT_OR_CALL, values, layout):
        values.setdefault(tag.CFI_CODE, _CFI_CODES.get(values[tag.PUT_OR_CALL], b""))


def _is_dropped(number: int, values: dict[int, bytes], layout: Layout) -> bool:
    slot = layout.slots.get(number)
    return number in values and (slot is None or not _allows(slot.field, values[number]))


def _write_group(entries: list[_Entry], slot: Slot, layout: Layout, stamp: bytes) -> bytes:
    opening = b"%d=" % layout.first.tag
    written = [_write(each, layout, stamp) for each in entries if _keeps_meaning(each, layout)]
    whole = [each for each in written if each.startswith(opening)]
    # A snapshot of an empty book says so, even where the count is optional.
    if not whole and not slot.required and slot.field.tag != tag.NO_MD_ENTRIES:
        return b""
    return b"%d=%d\x01%b" % (slot.field.tag, len(whole), b"".join(whole))


def _keeps_meaning(entry: _Entry, layout: Layout) -> bool:
    return all(
        number in layout.slots and _allowed(layout.slots[number].field, value)
        for number, value in entry.values.items()
        if number in _ESSENTIAL
    )


def _value(value: bytes, slot: Slot, stamp: bytes) -> bytes:
    allowed = _allowed(slot.field, value) if value else b""
    if allowed or not (slot.required and stamp):
        return allowed
    return value or _placeholder(slot.field, stamp)


def _allowed(field: Field, value: bytes) -> bytes:
    """Returns the value, or the nearest that the field allows. It is empty if there is none."""
    if _allows(field, value):
        return value
    if field.form is Format.LIST:
        return b" ".join([part for part in value.split(b" ") if part in field.choices])
    nearest = _NEAREST.get(field.tag)
    instead = _INSTEAD.get(field.tag, []) if nearest is None else nearest.get(value, [])
    return next((each for each in instead if _allows(field, each)), b"")


def _allows(field: Field, value: bytes) -> bool:
    return field.fits(value) and field.allows(value)


def _placeholder(field: Field, stamp: bytes) -> bytes:
    if field.choices:
        return next(iter(field.choices))
    if field.form is Format.TIMESTAMP:
        return stamp
    return stamp[:8] if field.form is Format.DATE else _PLACEHOLDERS.get(field.form, b"0")
