import time
from pathlib import Path
from typing import Annotated

import typer

from exchange.cli.common.options import Data
from exchange.cli.common.reading import open_journal
from exchange.journal import archive as archiving

_DAY = 86_400 * 1_000_000_000


def archive(
    data: Data,
    to: Annotated[Path, typer.Option(metavar="DIR", help="Where the segments go.")],
    keep_days: Annotated[
        int, typer.Option(min=0, help="Keep what is younger, so that it can still be resent.")
    ] = 7,
) -> None:
    """Move away old journal segments that a restart no longer needs. The venue may be running."""
    open_journal(data)
    moved = archiving.archive(data, to, time.time_ns() - keep_days * _DAY)
    if moved:
        print(f"Moved {len(moved)} segments to {to}, up to {moved[-1]}.")
    else:
        print(f"Nothing to move: every segment is needed, or younger than {keep_days} days.")
