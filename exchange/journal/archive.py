"""Moves segments that recovery no longer needs out of the data folder."""

import os
import shutil
from itertools import pairwise
from pathlib import Path

from exchange.journal import snapshots
from exchange.journal.disk import Folder
from exchange.journal.errors import DataError
from exchange.journal.segments import Segments, segment_name


def archive(data: Path, target: Path, written_before: int) -> list[str]:
    """Moves the oldest segments first, so that what stays is always a journal without holes."""
    folder = Folder(data)
    needed_from = min(snapshots.positions(folder), default=0)
    moved = []
    for start, end in pairwise(Segments(folder).starts):
        name = segment_name(start)
        if end > needed_from or folder.modified(name) >= written_before:
            break
        _move(data / name, target / name)
        moved.append(name)
    return moved


def _move(source: Path, destination: Path) -> None:
    if destination.exists():
        raise DataError(f"{destination} already exists; nothing was overwritten")
    unfinished = destination.with_suffix(".part")
    try:
        destination.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(source, unfinished)
        with unfinished.open("rb") as copy:
            os.fsync(copy.fileno())
        unfinished.rename(destination)
        Folder(destination.parent).sync(destination.name)
        source.unlink()
    except OSError as error:
        raise DataError(f"cannot move {source} to {destination}: {error.strerror}") from error
