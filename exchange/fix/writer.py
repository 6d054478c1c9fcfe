"""Writes FIX fields."""

from datetime import datetime, timedelta
from typing import Final, final

from librt.strings import BytesWriter, read_i16_le, read_i32_le, write_i16_le, write_i32_le
from mypy_extensions import i64, u8

from exchange.fix.values import MILLION, SECOND

_SOH: Final = 1
_MINUS: Final = 45
_POINT: Final = 46
_EQUALS: Final = 61
_CENT: Final = 10_000
_PAIRS: Final = b"".join([b"%02d" % number for number in range(100)])
_OPENINGS: Final = b"".join([b"%03d=" % tag for tag in range(1000)])
_EPOCH: Final = datetime(1970, 1, 1)


@final
class Writer:
    """Gathers fields until `take` hands them over. Times get `decimals` places."""

    def __init__(self, decimals: int = 3) -> None:
        self._out: Final = BytesWriter()
        self._decimals: i64 = decimals
        self._resolution: i64 = 10 ** (9 - decimals)
        self._second: i64 = -1
        self._second_text = b""

    def take(self) -> bytes:
        written = self._out.getvalue()
        self._out.truncate(0)
        return written

    def raw(self, fields: bytes) -> None:
        self._out.write(fields)

    def text(self, tag: i64, value: bytes) -> None:
        self._open(tag)
        self._out.write(value)
        self._out.append(_SOH)

    def optional(self, tag: i64, value: bytes) -> None:
        if len(value):
            self.text(tag, value)

    def number(self, tag: i64, value: i64) -> None:
        self._open(tag)
        write_digits(self._out, value)
        self._out.append(_SOH)

    def serial(self, tag: i64, letter: bytes, major: i64, minor: i64) -> None:
        """Writes an id such as E17-2."""
        self._open(tag)
        self._out.write(letter)
        write_digits(self._out, major)
        self._out.append(_MINUS)
        write_digits(self._out, minor)
        self._out.append(_SOH)

    def price(self, tag: i64, millionths: i64) -> None:
        """Writes a price exactly, with at least two decimals."""
        self._open(tag)
        if millionths < 0:
            self._out.append(_MINUS)
            millionths = -millionths
        write_digits(self._out, millionths // MILLION)
        fraction: i64 = millionths % MILLION
        places: i64 = 6
        if fraction % _CENT == 0:
            fraction, places = fraction // _CENT, 2
        while places > 2 and fraction % 10 == 0:
            fraction //= 10
            places -= 1
        self._out.append(_POINT)
        write_digits(self._out, fraction, places)
        self._out.append(_SOH)

    def time(self, tag: i64, nanoseconds: i64) -> None:
        second: i64 = nanoseconds // SECOND
        if second != self._second:
            self._second = second
            moment = _EPOCH + timedelta(seconds=int(second))
            self._second_text = f"{moment:%Y%m%d-%H:%M:%S}".encode()
        self._open(tag)
        self._out.write(self._second_text)
        if self._decimals:
            self._out.append(_POINT)
            write_digits(self._out, nanoseconds % SECOND // self._resolution, self._decimals)
        self._out.append(_SOH)

    def _open(self, tag: i64) -> None:
        """Writes the tag and its "=".

        So few bytes are faster to write as an integer than to copy.
        """
        if 100 <= tag < 1000:
            write_i32_le(self._out, read_i32_le(_OPENINGS, 4 * tag))
            return
        if 10 <= tag < 100:
            write_i16_le(self._out, read_i16_le(_PAIRS, 2 * tag))
        else:
            write_digits(self._out, tag)
        self._out.append(_EQUALS)


def write_digits(out: BytesWriter, number: i64, at_least: i64 = 1) -> None:
    """Writes a number two digits at a time, padded with zeros to `at_least` digits."""
    if number > 99 or at_least > 2:
        write_digits(out, number // 100, at_least - 2)
        number %= 100
    elif number <= 9 and at_least <= 1:
        digit: u8 = _PAIRS[2 * number + 1]  # typed, or mypyc would box it
        out.append(digit)
        return
    write_i16_le(out, read_i16_le(_PAIRS, 2 * number))
