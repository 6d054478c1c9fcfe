"""`exchange export`: writes the audit trail, and the books over time."""

import io
import sys
from collections.abc import Callable, Iterator
from enum import Enum
from heapq import merge
from pathlib import Path
from typing import Annotated
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import typer
from typer import Option

from exchange.audit.formats import write_csv, write_json_lines
from exchange.audit.lobster_files import only_listing, write_pairs
from exchange.audit.presence import PRESENCE_COLUMNS, presence_rows
from exchange.audit.public_record import Moment, moments
from exchange.audit.quotes import BOOK_COLUMNS, level_rows
from exchange.audit.rows import TABLES, Row
from exchange.cli.common.options import Archive, Data
from exchange.cli.common.reading import open_journals, progress
from exchange.config.files.text import ConfigError
from exchange.journal.segments import Segments
from exchange.market.commands import book_and_symbol, listing_key

_COLUMNS = {name: table.columns for name, table in TABLES.items()} | BOOK_COLUMNS
_COLUMNS["presence"] = PRESENCE_COLUMNS
_LEVELS = 10
_ZONE = "America/Toronto"

Subject = Enum("Subject", {name: name for name in _COLUMNS})  # type: ignore[misc]
Reached = Callable[[int], None] | None


class Format(Enum):
    CSV = "csv"
    JSONL = "jsonl"
    LOBSTER = "lobster"


def export(
    subject: Annotated[Subject, typer.Argument(help="What to export.")],
    data: Data,
    form: Annotated[
        Format, Option("--format", help="CSV, JSON Lines, or LOBSTER's pair of files.")
    ] = Format.CSV,
    archive: Archive = None,
    symbol: Annotated[str | None, Option(help="Only this symbol.")] = None,
    book: Annotated[str | None, Option(help="Only this book.")] = None,
    levels: Annotated[
        int | None, Option(min=1, max=1000, help=f"For depth: how many, if not {_LEVELS}.")
    ] = None,
    to: Annotated[
        Path | None, Option(metavar="DIR", help="For LOBSTER: the folder, if not this one.")
    ] = None,
    time_zone: Annotated[
        str | None, Option(help=f"For LOBSTER: the zone of its times, if not {_ZONE}.")
    ] = None,
) -> None:
    """Write the audit trail, or the books over time. The venue may be running."""
    name, is_lobster = subject.value, form is Format.LOBSTER
    for option, value, applies, where in [
        ("--format lobster", is_lobster or None, name in BOOK_COLUMNS, "quotes and depth"),
        ("--symbol", symbol, "symbol" in _COLUMNS[name], "a table with that column"),
        ("--book", book, "book" in _COLUMNS[name], "a table with that column"),
        ("--levels", levels, name == "depth", "depth"),
        ("--to", to, is_lobster, "--format lobster"),
        ("--time-zone", time_zone, is_lobster, "--format lobster"),
    ]:
        if value is not None and not applies:
            raise ConfigError(f"{option} applies only to {where}")
    levels = levels or (_LEVELS if name == "depth" else 1)
    journals = list(open_journals(data, archive).values())
    if any(segments.first() for segments in journals):
        print("exchange: older segments are left out; name them with --archive", file=sys.stderr)
    choice = _Choice(book, symbol)
    if is_lobster:
        _export_lobster(journals, choice, levels, _zone(time_zone or _ZONE), to or Path())
        return
    write = write_csv if form is Format.CSV else write_json_lines
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    with progress("Exporting", journals[0], wanted=not sys.stdout.isatty()) as reached:
        rows = [
            _rows(name, each, choice, levels, reached if each is journals[0] else None)
            for each in journals
        ]
        write(_COLUMNS[name], merge(*rows, key=lambda row: str(row["time"])), sys.stdout)
    sys.stdout.flush()
    if (book, symbol) != (None, None) and not choice.has_matched:
        print("exchange: no row has that symbol and book", file=sys.stderr)


class _Choice:
    """The book and the symbol that the user asked for. None stands for any."""

    def __init__(self, book: str | None, symbol: str | None) -> None:
        self.book, self.symbol = book, symbol
        self.has_matched = False

    def has_listing(self, listing: str) -> bool:
        book, symbol = book_and_symbol(listing)
        return self.has_row({"book": book.encode(), "symbol": symbol.encode()})

    def has_row(self, row: Row) -> bool:
        matches = (self.book is None or row["book"] == self.book.encode()) and (
            self.symbol is None or row["symbol"] == self.symbol.encode()
        )
        self.has_matched |= matches
        return matches


def _rows(
    name: str, segments: Segments, choice: _Choice, levels: int, reached: Reached
) -> Iterator[Row]:
    if name in BOOK_COLUMNS:
        yield from level_rows(moments(segments, reached), levels, choice.has_listing)
        return
    if name == "presence":
        yield from filter(choice.has_row, presence_rows(segments, reached))
        return
    for position, batch in segments.batches(segments.first()):
        yield from filter(choice.has_row, TABLES[name].rows(batch))
        if reached is not None:
            reached(position)


def _export_lobster(
    journals: list[Segments], choice: _Choice, levels: int, zone: ZoneInfo, folder: Path
) -> None:
    def record(reached: Reached) -> Iterator[Moment]:
        for each in journals:  # a listing is in only one shard's journal, so nothing need be merged
            yield from moments(each, reached if each is journals[0] else None)

    if choice.book is not None and choice.symbol is not None:
        listing = listing_key(choice.book, choice.symbol)
    else:
        with progress("Finding the book", journals[0]) as reached:
            listing = only_listing(record(reached), choice.has_listing)
    try:
        with progress("Exporting", journals[0]) as reached:
            written = write_pairs(record(reached), listing, levels, zone, folder)
    except OSError as error:
        raise ConfigError(f"{folder}: cannot write there: {error.strerror}") from error
    print(*written.files, sep="\n")
    for note in written.notes:
        print(f"exchange: {note}", file=sys.stderr)


def _zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError) as error:
        raise ConfigError(f"--time-zone is {name!r}; it must be a name such as {_ZONE}") from error
