"""Reads a frame's fields and validates them against a dictionary, in one pass."""

import re
from typing import Final, final

from mypy_extensions import i64

from exchange.fix import tag, values
from exchange.fix.dictionary import Dictionary, Field, Layout, Slot
from exchange.fix.framing import SOH, Framer, Garbled, Oversized, field_end, frame_of
from exchange.fix.message import (
    SESSION_TYPES,
    Fields,
    Malformed,
    Message,
    RejectReason,
)
from exchange.fix.values import shown

UNLIMITED: Final = 1 << 30  # for the size of a message, or of a group

_EQUALS: Final = 61
_MINUS: Final = 45
_ZERO: Final = 48
_END: Final = -(1 << 40)  # marks the end of the frame; no tag has this number
_LONGEST_TAG: Final = 9
_HEADER_VALUE: Final = {
    number: re.compile(rb"(?:^|\x01)%d=([^\x01]*)" % number)
    for number in (tag.BEGIN_STRING, tag.MSG_TYPE, tag.MSG_SEQ_NUM, tag.POSS_DUP_FLAG)
}


def split(frame: bytes, dictionary: Dictionary) -> list[tuple[int, bytes]]:
    """Returns every field that can be read from the frame, whether or not it is valid."""
    pairs: list[tuple[int, bytes]] = []
    at = 0
    while at < len(frame):
        stop: int = field_end(frame, at, len(frame))
        name, equals, value = frame[at:stop].partition(b"=")
        number = values.count(name)
        field = dictionary.fields.get(number)
        if field and field.length_tag and pairs and pairs[-1][0] == field.length_tag:
            start = at + len(name) + 1
            claimed = start + values.count(pairs[-1][1])
            if claimed > stop and frame[claimed : claimed + 1] == b"\x01":
                stop, value = claimed, frame[start:claimed]
        if equals and number >= 0:
            pairs.append((number, value))
        at = stop + 1
    return pairs


def problem_with(message: bytes, parser: "Parser") -> str:
    """Returns why these bytes are not a valid message, or "" if they are one."""
    framer = Framer(UNLIMITED)
    framer.feed(message)
    try:
        frame = framer.next()
        if frame is None:
            return "the message is shorter than its BodyLength (9) says"
        fault = parser.parse(frame).fault
    except (Garbled, Oversized) as error:
        return str(error)
    return "" if fault is None else fault.text


def stand_in(frame: bytes, text: str) -> Message:
    """Builds a message for a frame on which the parser raised an exception.

    It has only the fields that its session needs in order to reject it.
    """
    found = [(number, _HEADER_VALUE[number].search(frame)) for number in _HEADER_VALUE]
    pairs = [(number, match[1]) for number, match in found if match is not None]
    message = Message(frame_of(pairs[0][1], b"".join([b"%d=%b\x01" % pair for pair in pairs[1:]])))
    message.replace_all(pairs)
    message.type, message.seq = message.get(tag.MSG_TYPE), message.count(tag.MSG_SEQ_NUM)
    message.fault = Malformed(RejectReason.OTHER, tag.MSG_TYPE, text)
    return message


@final
class Parser:
    def __init__(
        self, dictionary: Dictionary, max_entries: int, ignore_unknown: bool = False
    ) -> None:
        self._dictionary = dictionary
        self._max_entries = max_entries
        self._ignore_unknown = ignore_unknown
        self._message = Message(b"")
        self._layout = dictionary.envelope
        self._frame = b""
        self._tag: i64 = _END  # the tag of the field under the cursor
        self._at: i64 = 0  # where that field's value starts
        self._last_tag: i64 = 0
        self._last_value = b""

    def parse(self, frame: bytes) -> Message:
        """Parses a whole frame. An invalid message is returned too, with its `fault` set."""
        message = self._message = Message(frame)
        self._frame = frame
        try:
            self._read_message(message)
        except Malformed as fault:
            # The session still needs the sequence number and the return route.
            message.fault = fault
            message.routed = message.may_hold_secret = True
            message.replace_all(split(frame, self._dictionary))
        message.seq = message.count(tag.MSG_SEQ_NUM)
        return message

    def _read_message(self, message: Message) -> None:
        layout = self._layout = self._choose_layout(message)
        # A message that the venue does not support is judged by its header alone.
        lenient = self._ignore_unknown or layout is self._dictionary.envelope
        self._advance(0)
        rank: i64 = 0
        required: i64 = 0
        while self._tag != _END:
            slot = layout.slot(self._tag)
            if slot is None:
                self._skip_unknown(lenient)
                continue
            if slot.rank < rank:
                raise _out_of_order(slot.field)
            rank = slot.rank
            required += 1 if slot.required else 0
            if slot.routes:
                message.routed = True
            self._read_field(slot, message)
        if required < len(layout.required):
            raise _missing(layout, message)

    def _choose_layout(self, message: Message) -> Layout:
        frame = self._frame
        start = field_end(frame, field_end(frame, 0, len(frame)) + 1, len(frame)) + len(b"|35=")
        message.type = frame[start : field_end(frame, start, len(frame))]
        layout = self._dictionary.messages.get(message.type)
        if layout is not None:
            return layout
        known = self._dictionary.fields[tag.MSG_TYPE].choices
        if message.type in known or message.type.startswith(b"U"):
            return self._dictionary.envelope
        text = f"MsgType (35) is {shown(message.type)!r}, which is no message of this FIX version"
        raise Malformed(RejectReason.INVALID_MSG_TYPE, tag.MSG_TYPE, text)

    def _read_field(self, slot: Slot, into: Fields) -> None:
        field = slot.field
        value = self._take(field)
        if not into.add(field.tag, value):
            text = f"{field.label()} appears more than once"
            raise Malformed(RejectReason.REPEATED_TAG, field.tag, text)
        if not len(value):
            raise Malformed(RejectReason.NO_VALUE, field.tag, f"{field.label()} has no value")
        if field.is_free:
            return
        if not field.fits(value):
            text = f"{field.label()} is {shown(value)!r}; it must be {field.form.value}"
            raise Malformed(RejectReason.WRONG_FORMAT, field.tag, text)
        if not field.allows(value) and field.tag != tag.MSG_TYPE and not field.is_agreed(value):
            raise _not_a_choice(field, value)
        if slot.group is not None:
            if into.groups is None:
                into.groups = {}
            into.groups[field.tag] = self._read_group(field, slot.group, values.count(value))

    def _read_group(self, counter: Field, layout: Layout, announced: int) -> list[Fields]:
        if announced > self._max_entries:
            text = f"{counter.label()} is {announced}; the limit is {self._max_entries} entries"
            raise Malformed(RejectReason.WRONG_VALUE, counter.tag, text)
        entries: list[Fields] = []
        while self._tag == layout.first.tag and len(entries) <= self._max_entries:
            entries.append(self._read_entry(layout))
        if announced and not entries and self._tag in layout.slots:
            text = f"each entry of {counter.label()} must start with {layout.first.label()}"
            raise Malformed(RejectReason.GROUP_OUT_OF_ORDER, self._tag, text)
        if len(entries) != announced:
            text = f"{counter.label()} does not match the {len(entries)} entries that follow"
            raise Malformed(RejectReason.WRONG_GROUP_COUNT, counter.tag, text)
        return entries

    def _read_entry(self, layout: Layout) -> Fields:
        entry = Fields()
        rank = -1
        while self._tag != _END and not (rank >= 0 and self._tag == layout.first.tag):
            slot = layout.slot(self._tag)
            if slot is None:
                if not self._ignore_unknown or self._tag in self._dictionary.fields:
                    break
                self._skip_unknown(True)
            elif slot.rank > rank if layout.is_ordered else not entry.has(self._tag):
                rank = slot.rank
                self._read_field(slot, entry)
            elif self._tag in self._layout.slots:
                break  # the message has a field of its own with this tag
            else:
                text = f"{slot.field.label()} is out of order within {layout.name}"
                raise Malformed(RejectReason.GROUP_OUT_OF_ORDER, slot.field.tag, text)
        for field in layout.required:
            if not entry.has(field.tag):
                raise _missing(layout, entry)
        return entry

    def _skip_unknown(self, lenient: bool) -> None:
        number: int = self._tag
        field = self._dictionary.fields.get(number)
        if lenient and number > 0:
            self._message.may_hold_secret = True
            self._take(field)
            return
        is_session_message = self._message.type in SESSION_TYPES
        foreign = is_session_message and number not in self._dictionary.session_tags
        if field is None or foreign:
            text = f"tag {number} is not defined in this FIX version"
            raise Malformed(RejectReason.INVALID_TAG, number, text)
        text = f"{field.label()} has no place here in {self._layout.name}"
        raise Malformed(RejectReason.TAG_NOT_IN_MESSAGE, number, text)

    def _take(self, field: Field | None) -> bytes:
        """Returns the value under the cursor, and moves the cursor to the next field."""
        if field is not None and field.length_tag:
            stop = self._data_end(field)
            self._message.may_hold_secret = True
        else:
            stop = field_end(self._frame, self._at, len(self._frame))
        self._last_tag = self._tag
        self._last_value = self._frame[self._at : stop]
        self._advance(stop + 1)
        return self._last_value

    def _data_end(self, field: Field) -> i64:
        length = self._dictionary.label(field.length_tag)
        if self._last_tag != field.length_tag:
            text = f"{length} must come right before {field.label()}"
            raise Malformed(RejectReason.REQUIRED_TAG_MISSING, field.length_tag, text)
        stop: i64 = self._at + values.count(self._last_value)
        if not self._at <= stop < len(self._frame) - 1 or self._frame[stop] != SOH:
            text = f"{length} is {shown(self._last_value)}, which is not the length of the data"
            raise Malformed(RejectReason.WRONG_VALUE, field.length_tag, text)
        return stop

    def _advance(self, start: i64) -> None:
        frame = self._frame
        if start == len(frame):
            self._tag = _END
            return
        first = at = start + 1 if frame[start] == _MINUS else start
        number: i64 = 0
        byte: i64 = frame[at]
        while _ZERO <= byte <= _ZERO + 9 and at - start < _LONGEST_TAG:
            number = number * 10 + byte - _ZERO
            at += 1
            byte = frame[at]
        if byte != _EQUALS or at == first:
            raise Garbled(f"the field after tag {self._last_tag} does not start with a tag and =")
        self._tag = number if first == start else -number
        self._at = at + 1


def _missing(layout: Layout, fields: Fields) -> Malformed:
    field = next(field for field in layout.required if not fields.has(field.tag))
    text = f"{field.label()} is required in {layout.name or 'every message'}"
    return Malformed(RejectReason.REQUIRED_TAG_MISSING, field.tag, text)


def _out_of_order(field: Field) -> Malformed:
    text = f"{field.label()} is out of order: the header comes first, then the body"
    return Malformed(RejectReason.TAG_OUT_OF_ORDER, field.tag, text)


def _not_a_choice(field: Field, value: bytes) -> Malformed:
    text = f"{field.label()} is {shown(value)!r}, which is not one of its values"
    if len(field.choices) <= 20:
        text += f" ({shown(b', '.join(field.choices))})"
    return Malformed(RejectReason.WRONG_VALUE, field.tag, text)
