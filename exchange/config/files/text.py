"""Reads a text file however an editor saved it."""

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from typing import BinaryIO

_GZIP = b"\x1f\x8b"
_LONGEST_LINE = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class ConfigError(Exception):
    """An error in the user's input. Its message is one line that names the file, key and cause."""


def read_text(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ConfigError(f"{path}: {error.strerror}") from error
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        problem = f"byte 0x{data[error.start]:02x} is not valid {encoding.upper()}"
        raise ConfigError(f"{path}: line {line}: {problem}; save the file as UTF-8") from error
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def text_lines(path: Path) -> Iterator[str]:
    """Reads a file that is too long to hold in memory. Undecodable bytes become U+FFFD."""
    try:
        with path.open("rb") as file:
            encoding = _encoding(file.read(4))
        with path.open(encoding=encoding, errors="replace") as text:
            yield from (line.rstrip("\n\x1a") for line in text)
    except OSError as error:
        raise ConfigError(f"{path}: {error.strerror}") from error


def byte_lines(stream: BinaryIO, name: str) -> Iterator[bytes]:
    """Yields lines as they come, undecoded. It unpacks gzip, and turns UTF-16 into UTF-8.

    A line that is too long to hold comes in pieces, as if it had been wrapped.
    """
    chunks: Iterator[bytes] = iter(partial(stream.readline, _LONGEST_LINE), b"")
    first = next(chunks, b"")
    if first.startswith(_GZIP):
        chunks = _unpacked(_Rewound(first, stream), name)
        first = next(chunks, b"")
    encoding = _encoding(first)
    chunks = chain([first.removeprefix(codecs.BOM_UTF8)], chunks)
    if not encoding.startswith("utf-8"):
        chunks = (text.encode() for text in codecs.iterdecode(chunks, encoding, "replace"))
    rest = b""
    for chunk in chunks:
        lines = (rest + chunk).splitlines(keepends=True)
        goes_on = lines and not lines[-1].endswith(b"\n") and len(lines[-1]) < _LONGEST_LINE
        rest = lines.pop() if goes_on else b""
        yield from (line.rstrip(b"\r\n") for line in lines)
    yield from rest.splitlines()


class _Rewound(io.RawIOBase):
    """A stream with its first bytes put back, since a pipe cannot seek."""

    def __init__(self, first: bytes, rest: BinaryIO) -> None:
        self._first = io.BytesIO(first)
        self._rest = rest

    def read(self, size: int = -1) -> bytes:
        return self._first.read(size) or self._rest.read(size)


def _unpacked(packed: _Rewound, name: str) -> Iterator[bytes]:
    try:
        yield from iter(partial(gzip.GzipFile(fileobj=packed).readline, _LONGEST_LINE), b"")
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise ConfigError(f"{name}: the gzip data is damaged or cut short ({error})") from error


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8"
