"""Moves a venue's record out of its data folder, so that a crash leaves all of it there or none.

The data folder itself stays, since it holds the lock and may be a mount point. Its files go one by
one into a folder `resetting-IDENTITY`. Making that folder decides the reset: a start that finds it
moves the rest before it reads anything.
"""

import os
import re
import shutil
from itertools import count
from pathlib import Path

from exchange.journal import segments, snapshots
from exchange.journal.disk import MESSAGE_LOGS, Folder, explained, flush_path
from exchange.journal.errors import DataError

_EARLIER = "earlier"
_MARK = "last-reset"
_UNDER_WAY = re.compile(r"resetting-(\d{8}T\d{6}\.\d{6}Z)")


def prepare(folder: Folder, is_temporary: bool) -> None:
    """Raises if the record could not be set aside. It leaves the record as it is."""
    folder.check_present()
    if is_temporary:
        return
    earlier = folder.root / _EARLIER
    with explained(f"cannot make the folder {earlier}"):
        earlier.mkdir(exist_ok=True)
    for each in (folder.root, earlier):
        if not os.access(each, os.W_OK):
            raise DataError(f"the folder {each} is not writable")


def set_aside(folder: Folder, identity: str, is_temporary: bool) -> Path | None:
    """Returns where the record now is, or None if it was temporary and has been deleted."""
    folder.forget_files()
    with explained(f"cannot reset the data folder {folder.root}"):
        (folder.root / f"resetting-{identity}").mkdir()
    return finish(folder, is_temporary)


def finish(folder: Folder, is_temporary: bool) -> Path | None:
    """Finishes the reset that is under way, if there is one. It can be repeated after a crash."""
    if (identity := _under_way(folder)) is None:
        return None
    root, gathering = folder.root, folder.root / f"resetting-{identity}"

    def flush(*paths: Path) -> None:
        """A power loss must not keep one step and lose the step before it."""
        for path in () if is_temporary else paths:
            flush_path(path)

    with explained(f"cannot reset the data folder {root}"):
        flush(root)
        for name in filter(_is_of_record, folder.names()):
            (root / name).rename(gathering / name)
        (root / _MARK).write_text(f"{identity}\n")
        flush(gathering, root)
        if is_temporary:
            shutil.rmtree(gathering)
            return None
        (root / _EARLIER).mkdir(exist_ok=True)
        record = gathering.rename(_free_name(root / _EARLIER, identity))
        flush(record.parent, root)
    return record


def last_reset(folder: Folder) -> str | None:
    """Returns the identity that the folder's last reset ended, or None if it has had none."""
    mark = folder.root / _MARK
    with explained(f"cannot read {mark}"):
        return mark.read_text(errors="replace").strip() if mark.is_file() else None


class UnlockedFolder(Folder):
    """A folder that is read without its lock. After a reset, its names mean other files."""

    def __init__(self, root: Path, archive: Path | None = None) -> None:
        super().__init__(root, archive)
        self._last_reset = last_reset(self)
        self._check_not_reset()

    def read(self, name: str, offset: int, size: int) -> bytes:
        try:
            return super().read(name, offset, size)
        finally:
            self._check_not_reset()

    def _check_not_reset(self) -> None:
        if _under_way(self) is not None:
            raise DataError(
                f"{self.root} is in the middle of a reset; "
                "if its venue has stopped, start it to finish the reset"
            )
        if last_reset(self) != self._last_reset:
            raise DataError(f"{self.root} was reset while it was being read")


def _under_way(folder: Folder) -> str | None:
    return next(
        (match[1] for name in folder.names() if (match := _UNDER_WAY.fullmatch(name))), None
    )


def _is_of_record(name: str) -> bool:
    patterns = (segments.FILE_NAME, snapshots.FILE_NAME)
    return name == MESSAGE_LOGS or any(each.fullmatch(name) for each in patterns)


def _free_name(earlier: Path, identity: str) -> Path:
    """The identity is taken if someone has copied an earlier record back, and reset it again."""
    names = (identity if number == 1 else f"{identity}-{number}" for number in count(1))
    return next(earlier / name for name in names if not (earlier / name).exists())
