"""Reads a table from a CSV file, however a person or a spreadsheet saved it."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from exchange.config.fields import nearest
from exchange.config.files.text import ConfigError, read_text

_DELIMITERS = ",;\t|"
_PLAIN = re.compile(r"\d*([.,])\d*")
_GROUPED = re.compile(r"\d{1,3}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?")
_NEGATIVE = re.compile(r"\$? ?-(.+)|\((.+)\)")  # accountants use brackets
_COULD_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Row:
    line: int
    cells: dict[str, str]  # only the cells that are not empty


class Sheet:
    def __init__(self, path: Path, columns: list[str], key: str) -> None:
        """The header is the first row that names the `key` column."""
        self.path = path
        text = read_text(path)
        for self._delimiter in _DELIMITERS:
            records = list(self._records(text))
            headers = [n for n, (_, cells) in enumerate(records) if key in map(_name, cells)]
            if headers:
                break
        else:
            raise ConfigError(f"{path}: no header row names the columns {', '.join(columns)}")
        line, header = records[headers[0]]
        names = self._names(line, header, columns)
        body = [each for n, each in enumerate(records) if n > headers[0] and n not in headers]
        self.rows = [self._row(line, names, cells) for line, cells in body]

    def error(self, line: int, problem: str) -> ConfigError:
        return ConfigError(f"{self.path}: line {line}: {problem}")

    def read_numbers(self, whole: list[str], decimal: list[str]) -> None:
        """Rewrites these columns with a decimal point, and no currency sign or grouping."""
        cells = [(row, name) for row in self.rows for name in whole + decimal if name in row.cells]
        negatives = []
        for row, name in cells:
            text = row.cells[name].replace("\u2019", "'").replace("\u2212", "-")
            if negative := _NEGATIVE.fullmatch(text):
                negatives.append((row, name))
                text = negative[1] or negative[2]
            row.cells[name] = text.strip("$% ")
        marks = {_decimal_mark(row.cells[name]) for row, name in cells} - {None}
        if not marks and self._delimiter == ",":
            marks = {"."}
        for row, name in cells:
            text = row.cells[name]
            mark = _decimal_mark(text)
            if _COULD_BE_THOUSANDS.fullmatch(text) and name not in whole:
                if len(marks) != 1:
                    problem = f"{text} could have decimals or thousands; write {text}0 for decimals"
                    raise self.error(row.line, f"{name}: {problem}, or leave out the separator")
                (mark,) = marks
            if _PLAIN.fullmatch(text) or _GROUPED.fullmatch(text):
                integer, _, fraction = text.partition(mark) if mark else (text, "", "")
                fraction = fraction.rstrip("0")
                row.cells[name] = re.sub(r"\D", "", integer) + (f".{fraction}" if fraction else "")
        for row, name in negatives:
            row.cells[name] = "-" + row.cells[name]

    def _records(self, text: str) -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader(io.StringIO(text), delimiter=self._delimiter, skipinitialspace=True)
        try:
            for cells in reader:
                cleaned = [clean(cell) for cell in cells]
                if any(cleaned) and not cleaned[0].startswith("#"):
                    yield reader.line_num, cleaned
        except csv.Error as error:
            raise self.error(reader.line_num, str(error)) from error

    def _names(self, line: int, header: list[str], columns: list[str]) -> list[str]:
        by_letters = {_name(column): column for column in columns}
        names = [by_letters.get(_name(cell), cell) for cell in header]
        for name in filter(None, names):
            if name not in columns:
                raise self.error(line, f"unknown column {name!r}; {nearest(name, columns)}")
            if names.count(name) > 1:
                raise self.error(line, f"the column {name} appears twice")
        return names

    def _row(self, line: int, names: list[str], cells: list[str]) -> Row:
        for index, cell in enumerate(cells):
            if cell and (index >= len(names) or not names[index]):
                problem = f"{cell!r} is under no column; quote any value that holds a "
                raise self.error(line, problem + repr(self._delimiter))
        return Row(line, {name: cell for name, cell in zip(names, cells, strict=False) if cell})


def clean(cell: str) -> str:
    visible = "".join(each for each in cell if unicodedata.category(each) != "Cf")
    return unicodedata.normalize("NFKC", visible).strip()


def _name(cell: str) -> str:
    return re.sub(r"[\s_-]", "", cell).lower()


def _decimal_mark(number: str) -> str | None:
    """Returns None if the number has no decimal mark, or does not show which mark it is."""
    if grouped := _GROUPED.fullmatch(number):
        if grouped[2] or not number.startswith("0"):
            return grouped[2]
    plain = _PLAIN.fullmatch(number)
    return plain[1] if plain else None
