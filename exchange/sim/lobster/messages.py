"""Reads a LOBSTER message file, either as LOBSTER wrote it or as a spreadsheet saved it again."""

import csv
import re
from collections.abc import Iterator
from decimal import Decimal
from enum import IntEnum
from pathlib import Path
from typing import NamedTuple

from exchange.config.files.sheet import clean
from exchange.config.files.text import ConfigError, text_lines

COLUMNS = ("time", "type", "order id", "size", "price", "direction")
_AS_WRITTEN = re.compile(r"(\d+\.?\d*),([1-7]),(-?\d+),(\d+),(-?\d+),(-?1)(?:,[^,]*)?", re.ASCII)
_GROUPED = re.compile(r"-?\d{1,3}([., '])\d{3}(\1\d{3})*")
_SCIENTIFIC = re.compile(r"-?\d(?:[.,](\d+))?[eE]([-+]?\d{1,2})")
_MOST_TITLE_ROWS = 10
_LONGEST_NUMBER = 100  # characters
_DAY_SECONDS = 86_400
_NOT_TEXT = {
    b"PK\x03\x04": "a workbook or a zip archive; save the sheet as CSV, or unpack it",
    b"\xd0\xcf\x11\xe0": "an Excel workbook; save the sheet as CSV",
    b"7z\xbc\xaf": "a 7z archive; unpack it",
    b"\x1f\x8b": "compressed with gzip; unpack it",
}


class Kind(IntEnum):
    SUBMISSION = 1
    REDUCTION = 2
    DELETION = 3
    EXECUTION = 4
    HIDDEN_EXECUTION = 5
    CROSS = 6
    HALT = 7


class Event(NamedTuple):
    """One row of a message file."""

    line: int
    time: float  # seconds after midnight
    kind: Kind
    order_id: int
    size: int
    price: int  # dollars times 10,000; in a halt, -1 to halt, 0 to quote and 1 to resume
    sign: int  # of the resting order: 1 buys


def read(path: Path) -> Iterator[Event]:
    _check_is_text(path)
    reader, latest = _Rows(), None
    for number, line in enumerate(text_lines(path), 1):
        try:
            event = reader.read(number, line)
            if event is not None:
                _check(event, latest)
        except (ValueError, csv.Error) as error:
            raise ConfigError(f"{path}: line {number}: {error}") from error
        if event is not None:
            latest = event
            yield event
    if latest is None:
        raise ConfigError(f"{path}: there is no row of {', '.join(COLUMNS)}")


def _check_is_text(path: Path) -> None:
    if path.exists() and not path.is_file():
        raise ConfigError(f"{path}: it must be a file, since it is checked before it is played")
    try:
        with path.open("rb") as file:
            opening = file.read(4)
    except OSError as error:
        raise ConfigError(f"{path}: {error.strerror}") from error
    for magic, what in _NOT_TEXT.items():
        if opening.startswith(magic):
            raise ConfigError(f"{path}: this is {what}")


def _check(event: Event, before: Event | None) -> None:
    if not 0 <= event.time <= _DAY_SECONDS:
        raise ValueError(
            f"time is {event.time:.0f}, but counts seconds after midnight; "
            "a spreadsheet may have taken its decimal point for a thousands separator"
        )
    if before is not None and event.time < before.time:
        raise ValueError(
            f"time goes back from {before.time} to {event.time}; were the rows sorted?"
        )
    if event.kind is Kind.HALT:
        if event.price not in (-1, 0, 1):
            raise ValueError(f"price is {event.price}; in a halt it must be -1, 0 or 1")
    elif event.kind is not Kind.CROSS and min(event.size, event.price) <= 0:
        raise ValueError(f"size is {event.size} and price {event.price}; both must be above zero")


class _Rows:
    def __init__(self) -> None:
        self._begun = False
        self._titles = 0
        self._header: list[str] = []
        self._decimal_mark = "."

    def read(self, number: int, line: str) -> Event | None:
        """Returns None for a row that holds no event, such as a header."""
        if len(line) <= _LONGEST_NUMBER and (match := _AS_WRITTEN.fullmatch(line)):
            time, wholes = float(match[1]), [int(each) for each in match.groups()[1:]]
        else:
            cells = _cells(line)
            if not cells or self._is_heading(cells):
                return None
            time, wholes = self._numbers(cells)
        self._begun = True
        kind, order_id, size, price, sign = wholes
        if not Kind.SUBMISSION <= kind <= Kind.HALT:
            raise ValueError(f"type is {kind}, not 1 to 7; is this the orderbook file?")
        if sign not in (1, -1):
            raise ValueError(f"direction is {sign}; it must be 1 for a buy or -1 for a sell")
        return Event(number, time, Kind(kind), order_id, size, price, sign)

    def _is_heading(self, cells: list[str]) -> bool:
        if sum(bool(re.match(r"[-+]?\d", cell)) for cell in cells) > 2:
            return False
        if self._begun:
            return cells == self._header or cells[0].startswith("#")
        self._titles += 1
        if len(cells) >= len(COLUMNS):
            self._header = cells
            names = [cell.lower() for cell in cells]
            for at, word in enumerate(column.split()[-1] for column in COLUMNS):
                if word not in names[at] and any(word in name for name in names):
                    raise ValueError(f"the columns must come in the order {', '.join(COLUMNS)}")
        return self._titles <= _MOST_TITLE_ROWS

    def _numbers(self, cells: list[str]) -> tuple[float, list[int]]:
        # Later files have a seventh column, which names the market maker or says null.
        if not len(COLUMNS) <= len(cells) <= len(COLUMNS) + 1:
            hint = "; is this the orderbook file?" if len(cells) % 4 == 0 else ""
            raise ValueError(f"it has {len(cells)} columns, not {', '.join(COLUMNS)}{hint}")
        time = self._time(cells[0])
        return time, [self._whole(*each) for each in zip(COLUMNS[1:], cells[1:], strict=False)]

    def _time(self, cell: str) -> float:
        if _GROUPED.fullmatch(cell) and len(cell) <= len("86,400"):
            return float(re.sub(r"\D", "", cell))
        if _SCIENTIFIC.fullmatch(cell):
            return float(cell.replace(",", "."))
        match = re.fullmatch(r"(\d+|\d\d[., ']\d{3})(?:([.,])(\d*))?", cell)
        if match is None:
            raise ValueError(
                f"time is {cell!r}, but must be seconds after midnight, such as 34200.0042; "
                "if a spreadsheet changed it, use the original file"
            )
        self._decimal_mark = match[2] or self._decimal_mark
        return float(re.sub(r"\D", "", match[1]) + "." + (match[3] or ""))

    def _whole(self, column: str, cell: str) -> int:
        if len(cell) > _LONGEST_NUMBER:
            raise ValueError(f"{column} is {len(cell):,} characters long")
        if scientific := _SCIENTIFIC.fullmatch(cell):
            number = Decimal(cell.replace(",", "."))
            if len(scientific[1] or "") >= int(scientific[2]) and number == int(number):
                return int(number)  # every digit is there
            raise ValueError(
                f"{column} is {cell}: a spreadsheet has rounded it; use the original file, "
                "or format the column as a number with no decimals"
            )
        whole, _, fraction = cell.removeprefix("+").partition(self._decimal_mark)
        if fraction.strip("0") or not (re.fullmatch(r"-?\d+", whole) or _GROUPED.fullmatch(whole)):
            unit = " of dollars times 10,000" if column == "price" else ""
            raise ValueError(f"{column} is {cell!r}; it must be a whole number{unit}")
        return int(re.sub(r"[^-\d]", "", whole))


def _cells(line: str) -> list[str]:
    """Splits a line at the delimiter that gives a whole row. A comma may be a decimal mark."""
    rows = [next(csv.reader([line], delimiter=d, skipinitialspace=True), []) for d in ";\t|, "]
    row = next((each for each in rows if len(each) >= len(COLUMNS)), max(rows, key=len))
    cells = [clean(cell).replace("\u2212", "-").replace("\u2019", "'").lstrip("'") for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    while len(cells) > len(COLUMNS) and not cells[0]:
        cells.pop(0)
    return cells
