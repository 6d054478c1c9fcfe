"""Reads a text file however an editor saved it."""

import codecs
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class ConfigError(Exception):
    """One line that names the file, the key and the cause."""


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
    """For a file too long to hold. What cannot be decoded comes as U+FFFD."""
    try:
        with path.open("rb") as file:
            encoding = _encoding(file.read(4))
        with path.open(encoding=encoding, errors="replace") as text:
            yield from (line.rstrip("\n\x1a") for line in text)
    except OSError as error:
        raise ConfigError(f"{path}: {error.strerror}") from error


def byte_lines(stream: BinaryIO) -> Iterator[bytes]:
    """Lines as they come, in their own bytes; only UTF-16 and UTF-32 are turned into UTF-8."""
    first = stream.readline()
    encoding = _encoding(first)
    if encoding.startswith("utf-8"):
        for line in chain([first], stream):
            yield from line.splitlines()
    else:
        yield from (first + stream.read()).decode(encoding, "replace").encode().splitlines()


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8"
