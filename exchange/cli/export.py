import io
import sys
from collections.abc import Callable, Iterator
from enum import Enum
from heapq import merge
from typing import Annotated

import typer

from exchange.audit.formats import write_csv, write_json_lines
from exchange.audit.rows import TABLES, Row, Table
from exchange.cli.common.options import Archive, Data
from exchange.cli.common.reading import open_journals, progress
from exchange.journal.segments import Segments

Subject = Enum("Subject", {name: name for name in TABLES})  # type: ignore[misc]


class Format(Enum):
    CSV = "csv"
    JSONL = "jsonl"


def export(
    subject: Annotated[Subject, typer.Argument(help="What to export.")],
    data: Data,
    form: Annotated[Format, typer.Option("--format", help="CSV, or JSON Lines.")] = Format.CSV,
    archive: Archive = None,
) -> None:
    """Write the recorded audit trail to standard output. The venue may be running."""
    journals = list(open_journals(data, archive).values())
    if any(segments.first() for segments in journals):
        print("exchange: older segments are left out; name them with --archive", file=sys.stderr)
    table = TABLES[subject.value]
    write = write_csv if form is Format.CSV else write_json_lines
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    with progress("Exporting", journals[0], wanted=not sys.stdout.isatty()) as reached:
        rows = [_rows(table, each, reached if each is journals[0] else None) for each in journals]
        write(table.columns, merge(*rows, key=lambda row: str(row["time"])), sys.stdout)
    sys.stdout.flush()


def _rows(table: Table, segments: Segments, reached: Callable[[int], None] | None) -> Iterator[Row]:
    for position, batch in segments.batches(segments.first()):
        yield from table.rows(batch)
        if reached is not None:
            reached(position)
