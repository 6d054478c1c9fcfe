"""Reads a text file however an editor saved it."""

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO

_GZIP = b"\x1f\x8b"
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
    """Yields lines as they come, undecoded. It unpacks gzip, and turns UTF-16 into UTF-8."""
    chunks: Iterator[bytes] = iter(stream.readline, b"")
    first = next(chunks, b"")
    if first.startswith(_GZIP):
        chunks = _unpacked(first + stream.read(), name)
        first = next(chunks, b"")
    encoding = _encoding(first)
    if encoding.startswith("utf-8"):
        for line in chain([first.removeprefix(codecs.BOM_UTF8)], chunks):
            yield from line.splitlines()
    else:
        yield from (first + b"".join(chunks)).decode(encoding, "replace").encode().splitlines()


def _unpacked(packed: bytes, name: str) -> Iterator[bytes]:
    try:
        yield from gzip.GzipFile(fileobj=io.BytesIO(packed))
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise ConfigError(f"{name}: the gzip data is damaged or cut short ({error})") from error


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8"
