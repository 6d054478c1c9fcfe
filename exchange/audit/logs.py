"""Finds the FIX messages in a log, however it was pasted or shipped."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from exchange.audit.restoring import has_its_length, is_intact, likely_readings, readings
from exchange.audit.separators import after_begin_string, in_fragment, pattern_of

NO_MESSAGE = "no FIX message found; each starts with 8=FIX"

# Another tag that ends in 8 may have a value that begins with FIX, above all Text (58); but a log
# may also put a digit right before a message.
_START = re.compile(
    rb"(?<!\d)8=FIX(?![ a-zA-SU-Z])"
    rb"|(?<!5)8=FIX(?=T?\.\d|T?\.?$)"
    rb"|8=FIX(?=T?\.\d\.\d[^=]{1,24}9=\d)"
)
_START_CUT_SHORT = re.compile(rb"8(?:=(?:FI?)?)?$")
_FIRST_TAG = re.compile(rb"(?<![\w=])\d+=")
_FIELD = re.compile(rb"\d=")
_OPENING = 200  # the separator shows within this many bytes of a message's start
_MOST_TRAILERS = 3  # a value may hold what looks like one
_MOST_LINES = 20_000  # of one message


def messages_in_log(lines: Iterable[bytes]) -> Iterator[bytes]:
    """Yields each message with SOH between its fields, as soon as its last line has come."""
    begun: list[bytes] = []  # the lines of a message whose CheckSum has not come
    before = b""
    for line in lines:
        cut = _START_CUT_SHORT.search(before[-len(b"8=FI") :])
        if cut and not begun and (cut[0] + line).startswith(b"8=FIX"):
            line = cut[0] + line
        before, start = line, _START.search(line)
        if begun:
            begun.append(line[: start.start()] if start else line)
            if _has_ended(begun):
                yield _best(_unwrapped(begun))
            elif start or len(begun) > _MOST_LINES:
                yield _best(_unwrapped(_with_fields(begun[:-1] if start else begun)))
            else:
                continue
            begun = []
        elif start is None and (separator := in_fragment(line)):
            if first := _FIRST_TAG.search(line):
                yield _best([(line[first.start() :], separator)])
        while start:
            message, at = _on_line(line, start.start())
            if message is None:
                begun = [line[start.start() :]]
                break
            yield message
            start = _START.search(line, at)
    if begun:
        yield _best(_unwrapped(_with_fields(begun)))


def _on_line(line: bytes, start: int) -> tuple[bytes | None, int]:
    """Returns the message at `start`, or None if it may go on in the next line, and its end."""
    separator = after_begin_string(line[start : start + _OPENING])
    following = _START.search(line, start + 1)
    limit = following.start() if following else len(line)
    if not separator:
        return line[start:limit] + b"\x01", limit
    ends = [
        each.end() for each in islice(_trailer(separator).finditer(line, start), _MOST_TRAILERS)
    ]
    for end in ends:
        if intact := next(filter(is_intact, readings(line[start:end], separator)), None):
            return intact, end
    if following or ends:
        return _best([(line[start:limit], separator)]), limit
    return None, limit


def _trailer(separator: bytes) -> re.Pattern[bytes]:
    mark = pattern_of(separator)
    return re.compile(rb"%b10=(?:\d{3}|\d*(?=%b))(?:\d+(?=%b))?" % (mark, mark, mark))


def _has_ended(lines: list[bytes]) -> bool:
    """A line break within MinQty (110) also leaves a 10=, but more fields follow that."""
    opening_and_end = lines if len(lines) < 12 else lines[:8] + lines[-4:]
    return any(
        re.search(rb"%b(?!%b(?!8=)\d+=)" % (_trailer(mark).pattern, pattern_of(mark)), text)
        for text, mark in _unwrapped(opening_and_end)
    )


def _with_fields(lines: list[bytes]) -> list[bytes]:
    """Drops the log's other lines, which follow a message that was cut short."""
    last = max(n for n, line in enumerate(lines) if n == 0 or _FIELD.search(line))
    return lines[: last + 1]


def _unwrapped(lines: list[bytes]) -> list[tuple[bytes, bytes]]:
    """Returns each way to join these lines into one, with the separator that it then has."""
    trimmed = [line.strip() for line in lines]
    if len(lines) > 1 and re.fullmatch(rb"8=FIXT?\.\d\.\d", trimmed[0]):
        if lead := re.fullmatch(rb"(.*?)9=\d+", lines[1]):  # a field to a line, after any prefix
            fields = [line[len(lead[1]) :] if _FIELD.search(line) else line for line in lines[1:]]
            return [(b"\x01".join(filter(None, [trimmed[0], *fields])), b"\x01")]
    texts = [b"".join(lines), b"".join(trimmed), b" ".join(trimmed)]
    texts += [b"\n".join(lines), b"\r\n".join(lines)]  # a value may hold a line break
    ways = [(text, after_begin_string(text[:_OPENING])) for text in dict.fromkeys(texts)]
    return [way for way in ways if way[1]] or [(texts[0], b"\x01")]


def _best(ways: list[tuple[bytes, bytes]]) -> bytes:
    """Returns an intact reading, or else one of the right length, or else the likeliest."""
    cut = [(_up_to_trailer(text, separator), separator) for text, separator in ways]
    every = (message for way in cut for message in readings(*way))
    likely = (message for way in cut for message in likely_readings(*way))
    return next(filter(is_intact, every), None) or max(likely, key=has_its_length)


def _up_to_trailer(text: bytes, separator: bytes) -> bytes:
    ends = [each.end() for each in _trailer(separator).finditer(text)]
    return text[: ends[-1]] if ends else text.rstrip()
