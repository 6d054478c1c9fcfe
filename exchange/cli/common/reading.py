"""Opens logs and journals and shows progress, for the subcommands that read long files."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from rich.console import Console
from rich.markup import escape
from rich.progress import Progress

from exchange.config.files.text import ConfigError
from exchange.journal.disk import Folder
from exchange.journal.reset import UnlockedFolder
from exchange.journal.segments import Segments

_LONG_WORK = 4 << 20  # bytes of journal


@contextmanager
def open_log(file: Path | None) -> Iterator[tuple[BinaryIO, str]]:
    """Yields the file, or standard input for None or "-", with a name for it."""
    if file is None or str(file) == "-":
        yield sys.stdin.buffer, "standard input"
        return
    try:
        log = file.open("rb")
    except OSError as error:
        raise ConfigError(f"{file}: {error.strerror}") from error
    with log:
        yield log, str(file)


def open_journal(data: Path, archive: Path | None = None) -> Segments:
    """Opens the journal as it stands now. It takes no lock, so a venue may be running."""
    for folder in filter(None, (data, archive)):
        if not folder.is_dir():
            raise ConfigError(f"{folder}: there is no such folder")
    segments = Segments(UnlockedFolder(data, archive))
    if not segments.starts:
        raise ConfigError(f"{data}: this folder holds no journal")
    return segments


def open_journals(data: Path, archive: Path | None = None) -> dict[str, Segments]:
    """Opens a venue's journal, or the longest copy in `data` of each node's, by the node's name."""
    marks = [*data.glob("*/cluster"), *data.glob("processes/*/*/cluster")]
    if not marks:
        return {"": open_journal(data, archive)}
    nodes = [mark.parent for mark in marks]
    old = {
        node.name: archive / node.name
        for node in nodes
        if archive and (archive / node.name).is_dir()
    }
    if archive and not old:
        raise ConfigError(f"{archive}: a cluster's archive needs a folder such as {nodes[0].name}")
    copies = [(node.name, Segments(Folder(node, old.get(node.name)))) for node in nodes]
    found = dict(sorted((each for each in copies if each[1].starts), key=lambda each: each[1].end))
    _, shards, gateways = marks[0].read_text().split()
    if len(found) < int(shards) + int(gateways):
        raise ConfigError(f"{data} has only part of a cluster; `exchange cluster fetch` copies all")
    return dict(sorted(found.items()))


@contextmanager
def progress(task: str, segments: Segments, wanted: bool = True) -> Iterator[Callable[[int], None]]:
    """Yields a function to call with each journal position reached."""
    first = segments.first()
    total = segments.end - first
    with progress_bar(task, total, wanted and total > _LONG_WORK) as reached:
        yield lambda position: reached(position - first)


@contextmanager
def progress_bar(task: str, total: int, wanted: bool = True) -> Iterator[Callable[[int], None]]:
    """Shows a bar if standard error is a terminal. Yields a function to call with the work done."""
    shown = wanted and sys.stderr.isatty()
    with Progress(console=Console(stderr=True), disable=not shown, redirect_stdout=False) as bar:
        handle = bar.add_task(escape(task), total=total)
        yield (lambda done: bar.update(handle, completed=done)) if shown else (lambda _: None)
        bar.update(handle, completed=total)
