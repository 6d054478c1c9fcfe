"""The subcommands that read journals: `replay` and `archive`."""

import gc
import time
from pathlib import Path
from typing import Annotated

import typer

from exchange.audit.replay import verify
from exchange.cli.common.options import Archive, Data
from exchange.cli.common.reading import open_journal, open_journals, progress
from exchange.cluster.state import state_for
from exchange.journal import archive as archiving
from exchange.journal.segments import Segments

_DAY = 86_400 * 1_000_000_000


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
