"""Spells out the FIX messages in a log, with their fields' and values' names."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from exchange.bundled import FIX_SPECS
from exchange.fix import specs, tag
from exchange.fix.dictionary import Dictionary, Field, Format
from exchange.fix.framing import Framer, Garbled, Oversized
from exchange.fix.parser import Parser, split
from exchange.fix.secrets import SECRET_TAGS
from exchange.fix.values import readable
from exchange.fix.version import BY_BEGIN_STRING, Version

_SEPARATORS = (b"\x01", b"^A", b"\\x01", b"\\001", "\u2401".encode(), b"|")
_START = re.compile(rb"8=FIX|(?<![\w=])\d+=[^\x01]*\x01\d+=")
_NEXT_MESSAGE = re.compile(rb"(?<=\x0110=\d{3}\x01)(?=[^\x01]*8=FIX)")
_UNLIMITED = 1 << 30


def messages_on(line: bytes) -> list[bytes]:
    """With SOH between the fields, and less whatever the log put in front of them."""
    line = line.rstrip(b"\r\n")
    separator = next((each for each in _SEPARATORS if each in line), b"\x01")
    found = []
    for piece in _NEXT_MESSAGE.split(line.replace(separator, b"\x01")):
        begin = piece.find(b"8=FIX")
        if begin < 0 and (match := _START.search(piece)):
            begin = match.start()
        if begin >= 0:
            found.append(re.sub(rb"(\x0110=\d{3})[^\x01=]*\x01?[^=]*$", rb"\1", piece[begin:]))
    return [message.rstrip(b"\x01") + b"\x01" for message in found]


@dataclass(frozen=True)
class NamedField:
    tag: int
    name: str
    value: str
    meaning: str


def named_fields(message: bytes) -> list[NamedField]:
    dictionary = _dictionary_for(message)
    named = []
    for number, value in split(message, dictionary):
        field = dictionary.fields.get(number)
        text = "***" if number in SECRET_TAGS else _printable(value)
        meaning = _meaning(field, value) if field else ""
        named.append(NamedField(number, field.name if field else "(unknown)", text, meaning))
    return named


def name_of(message: bytes, kind: bytes) -> str:
    dictionary = _dictionary_for(message)
    layout = dictionary.messages.get(kind)
    name = layout.name if layout else _meaning(dictionary.fields[tag.MSG_TYPE], kind)
    return name or "Unknown message"


def spell_out(message: bytes) -> Iterator[str]:
    dictionary = _dictionary_for(message)
    yield _heading(message, dict(reversed(split(message, dictionary))))
    for each in named_fields(message):
        meaning = f"  ({each.meaning})" if each.meaning else ""
        yield f"  {each.tag:>5}  {each.name:<26} {each.value}{meaning}"
    if message.startswith(b"8=") and (problem := problem_with(message, dictionary)):
        yield f"  ! {problem}"


def _dictionary_for(message: bytes) -> Dictionary:
    begin_string = message[len(b"8=") :].partition(b"\x01")[0]
    return specs.load(FIX_SPECS, BY_BEGIN_STRING.get(begin_string, Version.FIX44))


def _heading(message: bytes, fields: dict[int, bytes]) -> str:
    sender, target, seq = (
        _printable(fields.get(each, b"?"))
        for each in (tag.SENDER_COMP_ID, tag.TARGET_COMP_ID, tag.MSG_SEQ_NUM)
    )
    return f"{name_of(message, fields.get(tag.MSG_TYPE, b''))}  {sender} -> {target}  #{seq}"


def _meaning(field: Field, value: bytes) -> str:
    parts = value.split(b" ") if field.form is Format.LIST else [value]
    return ", ".join(field.choices[part] for part in parts if part in field.choices)


def problem_with(message: bytes, dictionary: Dictionary) -> str:
    framer = Framer(_UNLIMITED)
    framer.feed(message)
    try:
        frame = framer.next()
        if frame is None:
            return "the message is shorter than its BodyLength (9) says"
        fault = Parser(dictionary, _UNLIMITED).parse(frame).fault
    except (Garbled, Oversized) as error:
        return str(error)
    return "" if fault is None else fault.text


def _printable(value: bytes) -> str:
    text = readable(value)
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else f"\\x{ord(each):02x}" for each in text)
