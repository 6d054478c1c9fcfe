"""Restores a message as it was sent from the way that a log shows it.

A log's text can be read in several ways, and BodyLength and CheckSum tell which is right.
"""

import html
import re
from collections.abc import Iterator
from itertools import product

from exchange.audit.fix_decode import dictionary_for, holds_secret
from exchange.audit.separators import pattern_of
from exchange.fix import tag
from exchange.fix.framing import checksum

_FRAME = re.compile(rb"8=[^\x01]*\x019=(\d{1,9})\x01(.*\x01)10=(\d*)\x01", re.DOTALL)
_ESCAPE = re.compile(rb"\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|([nrt\"'/\\]))|#(0[0-3][0-7])")
_ENTITY = re.compile(rb"&#?\w{1,8};")
_LETTERS = {b"n": b"\n", b"r": b"\r", b"t": b"\t"}
_MOST_INSIDE = 3  # separators within one value that are followed by what looks like a tag
_MOST_VALUES = 3  # the most values in which such separators are tried


def likely_readings(text: bytes, separator: bytes) -> Iterator[bytes]:
    """Yields the likely readings, which take any doubtful field after a password as part of it."""
    if separator == b"\x01":
        return _unescaped(text.removesuffix(separator) + separator)
    fields, marks = _cut(text, separator)
    return _unescaped(_joined(fields, marks, _doubtful(fields)))


def readings(text: bytes, separator: bytes) -> Iterator[bytes]:
    """Yields the likely readings, and then those that only a right CheckSum can vouch for."""
    yield from likely_readings(text, separator)
    if separator == b"\x01":
        return
    # A data field may hold SOH.
    yield from likely_readings(re.sub(pattern_of(separator), b"\x01", text), b"\x01")
    fields, marks = _cut(text, separator)
    free = [n for n, each in enumerate(fields) if holds_secret(each)]
    free = (free + [n for n, each in enumerate(fields) if each.startswith(b"58=")])[:_MOST_VALUES]
    for counts in product(range(_MOST_INSIDE + 1), repeat=len(free)):
        spans = zip(free, reversed(counts), strict=True)
        inside = {start + n for start, count in spans for n in range(1, count + 1)}
        yield from _unescaped(_joined(fields, marks, inside))


def has_its_length(message: bytes) -> bool:
    frame = _FRAME.fullmatch(message)
    return frame is not None and int(frame[1]) == len(frame[2])


def is_intact(message: bytes) -> bool:
    trailer = len(message) - len(b"10=000|")
    if not has_its_length(message):
        return False
    return message.endswith(b"\x0110=%03d\x01" % checksum(message, 0, trailer))


def _cut(text: bytes, separator: bytes) -> tuple[list[bytes], list[bytes]]:
    """Returns the fields, and the separator that stood before each."""
    mark = pattern_of(separator)
    parts = re.split(rb"(%b)(?=\d+=)" % mark, re.sub(mark + rb"\Z", b"", text))
    return parts[::2], [b"", *parts[1::2]]


def _doubtful(fields: list[bytes]) -> set[int]:
    """Finds the fields after a password that are repeated, or foreign to this type of message."""
    tags = [each.partition(b"=")[0] for each in fields]
    kind = next((each[len(b"35=") :] for each in fields if each.startswith(b"35=")), b"A")
    dictionary = dictionary_for(fields[0])
    layout = dictionary.messages.get(kind)
    known = {b"%d" % n for n in (layout.slots if layout else dictionary.fields)}
    known.add(b"%d" % tag.CHECK_SUM)
    inside, is_secret = set(), False
    for number, field in enumerate(fields):
        if is_secret and (tags[number] not in known or tags.count(tags[number]) > 1):
            if not (number == len(fields) - 1 and field.startswith(b"10=")):
                inside.add(number)
        else:
            is_secret = holds_secret(field)
    return inside


def _joined(fields: list[bytes], marks: list[bytes], inside: set[int]) -> bytes:
    """Joins the fields with SOH. A field in `inside` keeps the log's separator instead."""
    rest = ((marks[n] if n in inside else b"\x01") + fields[n] for n in range(1, len(fields)))
    return fields[0] + b"".join(rest) + b"\x01"


def _unescaped(message: bytes) -> Iterator[bytes]:
    """Yields the message as it is, and with JSON, Python, syslog, CSV or XML escapes undone.

    Each form also comes converted between UTF-8 and Latin-1.
    """
    once = _ESCAPE.sub(_character, message)
    markup = _ENTITY.sub(lambda found: html.unescape(found[0].decode()).encode(), message)
    forms = [message, once, _ESCAPE.sub(_character, once), message.replace(b'""', b'"')]
    for form in dict.fromkeys([*forms, markup]):
        yield form
        if not form.isascii():
            yield form.decode(errors="replace").encode("latin-1", "replace")
            yield form.decode("latin-1").encode()


def _character(escape: re.Match[bytes]) -> bytes:
    byte, point, letter, octal = escape.groups()
    if point:
        return chr(int(point, 16)).encode(errors="replace")
    if letter:
        return _LETTERS.get(letter, letter)
    return bytes([int(byte, 16) if byte else int(octal, 8)])
