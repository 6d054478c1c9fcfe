"""Spells out the FIX messages in a log, with their fields' and values' names."""

import re
from collections.abc import Iterator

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


def spell_out(message: bytes) -> Iterator[str]:
    begin_string = message[len(b"8=") :].partition(b"\x01")[0]
    dictionary = specs.load(FIX_SPECS, BY_BEGIN_STRING.get(begin_string, Version.FIX44))
    pairs = split(message, dictionary)
    yield _heading(dict(reversed(pairs)), dictionary)
    for number, value in pairs:
        field = dictionary.fields.get(number)
        text = "***" if number in SECRET_TAGS else _printable(value)
        meaning = _meaning(field, value) if field else ""
        name = field.name if field else "(unknown)"
        yield f"  {number:>5}  {name:<26} {text}" + (f"  ({meaning})" if meaning else "")
    if message.startswith(b"8=") and (problem := _problem(message, dictionary)):
        yield f"  ! {problem}"


def _heading(fields: dict[int, bytes], dictionary: Dictionary) -> str:
    kind = fields.get(tag.MSG_TYPE, b"")
    layout = dictionary.messages.get(kind)
    name = layout.name if layout else _meaning(dictionary.fields[tag.MSG_TYPE], kind)
    sender, target, seq = (
        _printable(fields.get(each, b"?"))
        for each in (tag.SENDER_COMP_ID, tag.TARGET_COMP_ID, tag.MSG_SEQ_NUM)
    )
    return f"{name or 'Unknown message'}  {sender} -> {target}  #{seq}"


def _meaning(field: Field, value: bytes) -> str:
    parts = value.split(b" ") if field.form is Format.LIST else [value]
    return ", ".join(field.choices[part] for part in parts if part in field.choices)


def _problem(message: bytes, dictionary: Dictionary) -> str:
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
    return "".join(
        each if each.isprintable() else f"\\x{ord(each):02x}" for each in readable(value)
    )
