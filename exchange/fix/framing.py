"""Cuts a byte stream into frames, and wraps fields in one."""

from typing import Final, final

from librt.strings import read_i64_le
from mypy_extensions import i64

from exchange.fix.values import digits, shown

SOH: Final = 1
TRAILER_LENGTH: Final = 7  # 10=nnn and its SOH

_START: Final = b"8=FIX"
_LONGEST_OPENING: Final = 48  # BeginString and BodyLength, with room for padding
_LOW_BYTES: Final = 0x00FF_00FF_00FF_00FF
_LENGTHS: Final = [b"%d" % length for length in range(1000)]
_TRAILERS: Final = [b"10=%03d\x01" % total for total in range(256)]


class Garbled(Exception):
    """The bytes are not a FIX message, so they use up no sequence number."""


class Oversized(Exception):
    """A frame's BodyLength is more than the reader is willing to hold."""


def checksum(data: bytes, at: i64, stop: i64) -> i64:
    """The sum of the bytes modulo 256, taken eight at a time in four lanes."""
    lanes: i64 = 0
    while at + 8 <= stop:
        word = read_i64_le(data, at)
        lanes = (lanes + (word & _LOW_BYTES) + (word >> 8 & _LOW_BYTES)) & _LOW_BYTES
        at += 8
    total = lanes + (lanes >> 16) + (lanes >> 32) + (lanes >> 48)
    while at < stop:
        total += data[at]
        at += 1
    return total & 0xFF


def frame_of(begin_string: bytes, fields: bytes) -> bytes:
    """Wraps `fields`, which start with MsgType, in BeginString, BodyLength and CheckSum."""
    length = _LENGTHS[len(fields)] if len(fields) < len(_LENGTHS) else b"%d" % len(fields)
    message = b"8=%b\x019=%b\x01%b" % (begin_string, length, fields)
    return message + _TRAILERS[checksum(message, 0, len(message))]


def field_end(data: bytes, at: i64, limit: i64) -> i64:
    """Where the next SOH is, or `limit` if none comes before it."""
    while at < limit and data[at] != SOH:
        at += 1
    return at


@final
class Framer:
    """Buffers the bytes read from one connection, and returns them one whole frame at a time."""

    def __init__(self, max_body: int) -> None:
        self._max_body: i64 = max_body
        self._data = b""
        self._at: i64 = 0
        # Reads are joined only once they complete something, or a trickle would cost n².
        self._reads: list[bytes] = []
        self._needed: i64 = 1
        self.buffered: i64 = 0

    def feed(self, data: bytes) -> None:
        self._reads.append(data)
        self.buffered += len(data)

    def next(self) -> bytes | None:
        """Returns the next whole frame, or None until more is fed.

        It raises Garbled for bytes that are not a frame, once it has skipped them.
        """
        if self.buffered < self._needed:
            return None
        if self._reads:
            self._data = self._data[self._at :] + b"".join(self._reads)
            self._at = 0
            self._reads.clear()
        if not _has(self._data, self._at, _START):
            self._skip_to_start()
            return None
        return self._cut()

    def _cut(self) -> bytes | None:
        data = self._data
        start = self._at
        limit: i64 = min(len(data), start + _LONGEST_OPENING)
        length_at = field_end(data, start, limit) + 1
        body = field_end(data, length_at, limit) + 1
        if body > limit and self.buffered < _LONGEST_OPENING:
            self._needed = self.buffered + 1
            return None
        length = digits(data, length_at + 2, body - 1)
        if body > limit or length < 0 or not _has(data, length_at, b"9="):
            self._move_to(start + 1)
            raise Garbled("BodyLength (9) must be the second field, and a number")
        if length > self._max_body:
            self._move_to(body)
            raise Oversized(f"BodyLength (9) is {length}; the limit is {self._max_body} bytes")
        end = body + length + TRAILER_LENGTH
        if end > len(data):
            self._needed = end - start
            return None
        self._check(start, body, body + length)
        self._move_to(end)
        return data[start:end]

    def _check(self, start: i64, body: i64, trailer: i64) -> None:
        data = self._data
        if not _has(data, trailer - 1, b"\x0110="):
            self._move_to(_after_wrong_length(data, body, trailer))
            raise Garbled(f"BodyLength (9) is {trailer - body}, but CheckSum (10) is not there")
        expected = _TRAILERS[checksum(data, start, trailer)]
        if not _has(data, trailer, expected):
            self._move_to(trailer)
            raise Garbled(f"CheckSum (10) should be {shown(expected[3:6])}")
        if not _has(data, body, b"35="):
            self._move_to(trailer + TRAILER_LENGTH)
            raise Garbled("MsgType (35) must be the third field")

    def _skip_to_start(self) -> None:
        found = self._data.find(_START, self._at)
        # The last few bytes may be the beginning of a frame.
        resume = found if found >= 0 else len(self._data) - len(_START) + 1
        if resume <= self._at:
            self._needed = len(_START)
            return
        self._move_to(resume)
        raise Garbled("a message must start with 8=FIX")

    def _move_to(self, at: i64) -> None:
        self.buffered -= at - self._at
        self._at = at
        self._needed = 1


def frames_in(data: bytes) -> list[bytes]:
    """Cuts up a run of frames that are known to be whole."""
    frames = []
    start: i64 = 0
    while start < len(data):
        length_at = field_end(data, start, len(data)) + 1
        body = field_end(data, length_at, len(data)) + 1
        end = body + digits(data, length_at + len(b"9="), body - 1) + TRAILER_LENGTH
        frames.append(data[start:end])
        start = end
    return frames


def _after_wrong_length(data: bytes, body: i64, claimed_end: i64) -> i64:
    """Returns where to resume reading after a wrong BodyLength.

    All the bytes that the frame claims are skipped, unless it was merely cut short.
    """
    following: i64 = data.find(_START, body, claimed_end + len(_START))
    if following >= 0 and data.find(b"\x0110=", body, following) < 0:
        return following
    return claimed_end


def _has(data: bytes, at: i64, expected: bytes) -> bool:
    if at + len(expected) > len(data):
        return False
    index: i64 = 0
    while index < len(expected):
        if data[at + index] != expected[index]:
            return False
        index += 1
    return True
