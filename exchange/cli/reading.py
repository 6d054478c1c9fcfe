"""What the subcommands that read a data folder share."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from rich.console import Console
from rich.progress import Progress

from exchange.config.text import ConfigError
from exchange.journal.disk import Folder
from exchange.journal.segments import Segments

_LONG_WORK = 4 << 20  # bytes of journal


def open_journal(data: Path, archive: Path | None = None) -> Segments:
    """Takes no lock, so a venue may be running; the journal is read as it stood at this moment."""
    for folder in filter(None, (data, archive)):
        if not folder.is_dir():
            raise ConfigError(f"{folder}: there is no such folder")
    segments = Segments(Folder(data, archive))
    if not segments.starts:
        raise ConfigError(f"{data}: this folder holds no journal")
    return segments


@contextmanager
def progress(task: str, segments: Segments, wanted: bool = True) -> Iterator[Callable[[int], None]]:
    """Yields a function to call with each journal position reached."""
    first = segments.first()
    shown = wanted and sys.stderr.isatty() and segments.end - first > _LONG_WORK
    with Progress(console=Console(stderr=True), disable=not shown, redirect_stdout=False) as bar:
        handle = bar.add_task(task, total=segments.end - first)
        yield (lambda at: bar.update(handle, completed=at - first)) if shown else (lambda _: None)
        bar.update(handle, completed=segments.end - first)
