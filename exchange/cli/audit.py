"""The subcommands that read journals: `export`, `replay` and `archive`."""

import gc
import io
import sys
import time
from collections.abc import Callable, Iterator
from enum import Enum
from heapq import merge
from pathlib import Path
from typing import Annotated

import typer

from exchange.audit.formats import write_csv, write_json_lines
from exchange.audit.replay import verify
from exchange.audit.rows import TABLES, Row, Table
from exchange.cli.common.options import Archive, Data
from exchange.cli.common.reading import open_journal, open_journals, progress
from exchange.cluster.state import state_for
from exchange.journal import archive as archiving
from exchange.journal.segments import Segments

_DAY = 86_400 * 1_000_000_000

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


def replay(data: Data, archive: Archive = None) -> None:
    """Run the journal again, and check it against what was recorded. Exits 0 only if it agrees."""
    gc.disable()  # a replay makes many objects and no garbage
    for name, segments in open_journals(data, archive).items():
        print(f"{name}: " * bool(name), end="")
        _replay(segments)


def _replay(segments: Segments) -> None:
    with progress("Replaying", segments) as reached:
        verified = verify(segments, reached, state_for(segments))
    if verified.begin:
        print(f"Began at the snapshot of position {verified.begin}; what is older is archived.")
    if segments.torn:
        print(f"Left out an unfinished last batch of {segments.torn} bytes.")
    if verified.followed:
        print(
            f"Did not run {verified.followed} steps again, since other trading rules wrote them. "
            "Their checksums are right, and their events add up to the books that were recorded."
        )
    print(f"Identical: {verified.steps} steps and {verified.snapshots} snapshots agree.")


def archive(
    data: Data,
    to: Annotated[Path, typer.Option(metavar="DIR", help="Where the segments go.")],
    keep_days: Annotated[
        int, typer.Option(min=0, help="Keep this many days, so that their messages can be resent.")
    ] = 7,
) -> None:
    """Move away old journal segments that a restart no longer needs. The venue may be running."""
    open_journal(data)
    moved = archiving.archive(data, to, time.time_ns() - keep_days * _DAY)
    if moved:
        print(f"Moved {len(moved)} segments to {to}, up to {moved[-1]}.")
    else:
        print(f"Nothing to move: every segment is needed, or younger than {keep_days} days.")
