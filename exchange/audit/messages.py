"""Lists the FIX messages in a batch of the journal, searches them, and decodes them for display."""

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from pydantic import ConfigDict, with_config

from exchange.audit.fix_decode import NamedField, name_of, named_fields
from exchange.audit.text import iso_time
from exchange.bundled import FIX_SPECS
from exchange.fix import specs, tag
from exchange.fix.framing import frames_in
from exchange.fix.version import Version
from exchange.journal.entries import Entry, Received, Resent, Sent

# A search can match the values of these fields by their names.
_NAMED = (tag.EXEC_TYPE, tag.ORD_STATUS, tag.SIDE, tag.ORD_TYPE, tag.TIME_IN_FORCE)
_SHORTEST_NAME = 3
_MOST_FIELDS = 300  # a deep snapshot would otherwise take long to decode
_MOST_BYTES = 8192


class RecordedMessage(NamedTuple):
    time: int
    session: str
    direction: str
    frame: bytes


def messages_in(
    batch: list[Entry], sessions: Container[str] | None = None
) -> Iterator[RecordedMessage]:
    """Yields the received messages before the sent ones, which may answer them."""
    received = [entry for entry in batch if isinstance(entry, Received)]
    sent = [entry for entry in batch if isinstance(entry, Sent | Resent)]
    for entry in (*received, *sent):
        if sessions is None or entry.session in sessions:
            direction = "in" if isinstance(entry, Received) else "out"
            for frame in frames_in(entry.frames):
                yield RecordedMessage(entry.time, entry.session, direction, frame)


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class DecodedMessage:
    """A FIX message that the venue received or sent, with its fields named."""

    time: str
    """When the venue received or sent the message, in ISO 8601 and UTC."""
    session: str
    """The CompID of the member's session."""
    direction: str
    """This is `in` if the venue received the message, and `out` if the venue sent it."""
    seq: str
    """The message's MsgSeqNum (34)."""
    type: str
    """The name of its MsgType (35), such as `NewOrderSingle`."""
    summary: str
    """Its main fields, in one line for a person to read."""
    fields: list[NamedField]
    """Its fields, in order. If the venue cuts a long message short, a last tag 0 says so."""


class Search:
    """A search in which every word must match.

    A word like 35=D must match a whole field. Any other word may match text, or the name of a
    message type or a value.
    """

    def __init__(self, words: str) -> None:
        self._patterns = [_pattern(word) for word in words.replace("|", " ").split()]

    def matches(self, data: bytes) -> bool:
        return all(pattern.search(data) for pattern in self._patterns)


def decode(message: RecordedMessage) -> DecodedMessage:
    fields = named_fields(message.frame[:_MOST_BYTES])[:_MOST_FIELDS]
    first = {field.tag: field for field in reversed(fields)}
    values = {number: field.value for number, field in first.items()}
    if tag.CHECK_SUM not in first:
        note = f"cut short here; it has {len(message.frame):,} bytes"
        fields.append(NamedField(0, "", note, ""))
    return DecodedMessage(
        iso_time(message.time),
        message.session,
        message.direction,
        values.get(tag.MSG_SEQ_NUM, ""),
        name_of(message.frame, values.get(tag.MSG_TYPE, "").encode()),
        _summary(first),
        fields,
    )


def _summary(fields: dict[int, NamedField]) -> str:
    def part(number: int, form: str = "{}") -> str:
        field = fields.get(number)
        if field is None:
            return ""
        return form.format(field.meaning.replace("_", " ").lower() or field.value)

    parts = [part(tag.EXEC_TYPE, "{}:"), part(tag.SIDE)]
    filled = tag.LAST_PX in fields and part(tag.LAST_QTY) != "0"
    parts += [part(tag.LAST_QTY if filled else tag.ORDER_QTY), part(tag.SYMBOL)]
    parts += [part(tag.LAST_PX if filled else tag.PRICE, "at {}")]
    parts += [part(tag.BID_PX, "bid {}"), part(tag.OFFER_PX, "offer {}")]
    parts += [part(tag.BEGIN_SEQ_NO, "from {}"), part(tag.NEW_SEQ_NO, "to {}")]
    parts += [part(tag.CL_ORD_ID, "({})"), part(tag.TEXT)]
    return " ".join(filter(None, parts))


def _pattern(word: str) -> re.Pattern[bytes]:
    if re.fullmatch(r"\d+=.+", word):
        return re.compile(re.escape(f"\x01{word}\x01".encode()))
    letters = word.lower().replace("_", "")
    named = {field for name, field in _names() if len(word) >= _SHORTEST_NAME and letters in name}
    choices = [b"(?i:%b)" % re.escape(word.encode()), *map(re.escape, sorted(named))]
    return re.compile(b"|".join(choices))


@cache
def _names() -> list[tuple[str, bytes]]:
    """Returns each searchable name in lower case, with the field that it stands for."""
    dictionary = specs.load(FIX_SPECS, Version.FIX44)
    named = [(layout.name, tag.MSG_TYPE, kind) for kind, layout in dictionary.messages.items()]
    for number in _NAMED:
        named += [(name, number, code) for code, name in dictionary.fields[number].choices.items()]
    return [
        (name.lower().replace("_", ""), b"\x01%d=%b\x01" % (number, code))
        for name, number, code in named
    ]
