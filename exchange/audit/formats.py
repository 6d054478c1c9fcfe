"""Writes rows as CSV for spreadsheets, or as JSON Lines for programs."""

import csv
import re
from collections.abc import Iterable
from typing import TextIO

from exchange.audit.rows import Row, Value
from exchange.audit.text import printable, printable_json
from exchange.fix.values import readable

_FORMULA = re.compile(r"\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|[\t\r\n']")
_NUMBER_OR_DATE = re.compile(r"(?![1-9]\d{0,10}$|0$)[\d.][\d.,:/%eE+\- ]*$")
# A spreadsheet set to split at semicolons or tabs would start a new cell there.
_FORMULA_AFTER_SEPARATOR = re.compile(r"([;\t\r\n][\s\"]*)(?=[=+\-@])")
# A cell may hold tabs and lines, and the spaces and joiners of any script.
_HARMLESS = "\t\n\xa0\u2009\u200c\u200d\u202f\u3000"


def write_csv(columns: list[str], rows: Iterable[Row], out: TextIO) -> None:
    out.write("\ufeff")  # without it, Excel takes UTF-8 for its local code page
    writer = csv.writer(out)
    writer.writerow(columns)
    writer.writerows([_cell(row.get(column)) for column in columns] for row in rows)


def write_json_lines(columns: list[str], rows: Iterable[Row], out: TextIO) -> None:
    for row in rows:
        record = {column: _plain(row.get(column)) for column in columns}
        out.write(printable_json(record) + "\n")


def _plain(value: Value) -> Value:
    return (readable(value) or None) if isinstance(value, bytes) else value


def _cell(value: Value) -> Value:
    """An apostrophe keeps a member's text from being run as a formula, or rounded as a number."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if not isinstance(value, bytes):
        return printable(value, _HARMLESS) if isinstance(value, str) else value
    text = _FORMULA_AFTER_SEPARATOR.sub(r"\1'", readable(value).replace("\0", "\\0"))
    text = f"'{text}" if _FORMULA.match(text) or _NUMBER_OR_DATE.match(text) else text
    return printable(text, _HARMLESS)
