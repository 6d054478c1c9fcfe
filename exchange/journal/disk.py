"""The few things that the journal asks of a disk, and the real folder that does them."""

import ctypes
import fcntl
import os
import signal
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Protocol

from exchange.journal.errors import DataError, Unusable

MESSAGE_LOGS = "messages"  # the subfolder for the sessions' message logs

_LOCK = "lock"
_UNFINISHED = ".part"
_PR_SET_PDEATHSIG = 1
_MANY_FILES = 1 << 16


class Disk(Protocol):
    def path(self, name: str) -> str:
        """Returns the path by which to name a file to the user."""

    def names(self) -> list[str]: ...

    def size(self, name: str) -> int: ...

    def modified(self, name: str) -> int: ...

    def read(self, name: str, offset: int, size: int) -> bytes: ...

    def append(self, name: str, data: bytes) -> None: ...

    def sync(self, name: str) -> None:
        """Returns once the file and its name would survive a power loss."""

    def truncate(self, name: str, size: int) -> None: ...

    def publish(self, name: str, parts: list[bytes]) -> None:
        """Writes a file that appears whole or not at all, and durably."""

    def remove(self, name: str) -> None: ...

    def start_task(self, task: Callable[[], None]) -> None:
        """Runs `task` on a frozen copy of the program's memory, without holding it up."""

    def task_running(self, wait: bool) -> bool:
        """Whether the last task is still running. It raises an exception if the task failed."""


class Folder:
    """A data folder. Files that have been moved to `archive` can still be read."""

    def __init__(self, root: Path, archive: Path | None = None) -> None:
        self.root = root
        self._archive = archive
        self._lock = -1
        self._appending = ("", -1)
        self._named: set[str] = set()
        self._child = 0

    def claim(self) -> None:
        """Creates the folder if need be, and keeps any other venue out of it."""
        with explained(f"cannot use the data folder {self.root}", Unusable):
            self.root.mkdir(parents=True, exist_ok=True)
            self._lock = os.open(self.root / _LOCK, os.O_RDWR | os.O_CREAT, 0o644)
            try:
                fcntl.flock(self._lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                self.close()
                raise Unusable(
                    f"the data folder {self.root} is locked: another venue is using it"
                ) from None
            if not os.access(self.root, os.W_OK):
                raise Unusable(f"the data folder {self.root} is not writable")

    def check_present(self) -> None:
        """Raises if a file that it holds open has been removed or replaced."""
        for name, descriptor in (self._appending, (_LOCK, self._lock)):
            if descriptor >= 0:
                with explained(f"the data folder {self.root} has lost {name}"):
                    if not os.path.samestat(os.stat(self.root / name), os.fstat(descriptor)):
                        raise DataError(f"{self.path(name)} has been replaced by another file")

    def sweep(self) -> None:
        """Removes what an interrupted `publish` left behind."""
        for name in self.names():
            if name.endswith(_UNFINISHED):
                self.remove(name)

    def close(self) -> None:
        self.stop_appending()
        if self._lock >= 0:
            os.close(self._lock)
        self._lock = -1

    def stop_appending(self) -> None:
        if self._appending[1] >= 0:
            os.close(self._appending[1])
        self._appending = ("", -1)

    def path(self, name: str) -> str:
        if self._archive and not (self.root / name).exists() and (self._archive / name).exists():
            return str(self._archive / name)
        return str(self.root / name)

    def names(self) -> list[str]:
        found: set[str] = set()
        for folder in filter(None, (self.root, self._archive)):
            with explained(f"cannot read the folder {folder}"):
                found.update(entry.name for entry in folder.iterdir())
        return sorted(found)

    def size(self, name: str) -> int:
        return self._stat(name).st_size

    def modified(self, name: str) -> int:
        return self._stat(name).st_mtime_ns

    def read(self, name: str, offset: int, size: int) -> bytes:
        path = self.path(name)
        with explained(f"cannot read {path}"), open(path, "rb") as file:
            file.seek(offset)
            return file.read(size)

    def append(self, name: str, data: bytes) -> None:
        try:
            if self._appending[0] != name:
                self._open_for_append(name)
            written = os.write(self._appending[1], data)
            while written < len(data):
                written += os.write(self._appending[1], data[written:])
        except OSError as error:
            raise DataError(f"cannot write {self.path(name)}: {error.strerror}") from error

    def sync(self, name: str) -> None:
        with explained(f"cannot flush {name} in {self.root}"):
            if self._appending[0] == name:
                _flush(self._appending[1])
            else:
                flush_path(self.root / name)
            if name not in self._named:
                flush_path(self.root)
                self._named.add(name)

    def truncate(self, name: str, size: int) -> None:
        with explained(f"cannot trim {self.path(name)}"):
            os.truncate(self.root / name, size)

    def publish(self, name: str, parts: list[bytes]) -> None:
        unfinished = self.root / f"{name}.{os.getpid()}{_UNFINISHED}"
        with explained(f"cannot write {self.path(name)}"):
            try:
                with unfinished.open("wb") as file:
                    file.writelines(parts)
                    file.flush()
                    _flush(file.fileno())
                unfinished.rename(self.root / name)
            finally:
                unfinished.unlink(missing_ok=True)
            flush_path(self.root)

    def remove(self, name: str) -> None:
        with explained(f"cannot remove {self.path(name)}"):
            (self.root / name).unlink(missing_ok=True)

    def start_task(self, task: Callable[[], None]) -> None:
        with explained("cannot start a process to write the snapshot"):
            self._child = os.fork()
        if self._child:
            return
        status = 1
        try:
            # If the venue dies, its port, its lock and its writing must not live on here.
            end_with_parent()
            os.closerange(3, _highest_descriptor() + 1)
            self._appending = ("", -1)
            os.nice(10)
            task()
            status = 0
        except DataError as error:
            print(error, file=sys.stderr, flush=True)
        except BaseException:
            traceback.print_exc()
            raise
        finally:
            os._exit(status)

    def task_running(self, wait: bool) -> bool:
        if self._child:
            finished, status = os.waitpid(self._child, 0 if wait else os.WNOHANG)
            if finished:
                self._child = 0
            if status:
                raise DataError(f"writing a snapshot to {self.root} failed")
        return bool(self._child)

    def abandon_task(self) -> None:
        """Kills the task, if one is running, as the end of this process would."""
        if self._child:
            os.kill(self._child, signal.SIGKILL)
            os.waitpid(self._child, 0)
            self._child = 0

    def forget_files(self) -> None:
        """Prepares for its files to be moved away, and for others to take their names."""
        self.abandon_task()  # or its snapshot could appear among the new files
        self.stop_appending()
        self._named.clear()

    def _open_for_append(self, name: str) -> None:
        descriptor = os.open(self.root / name, os.O_WRONLY | os.O_APPEND | os.O_CREAT, 0o644)
        self.stop_appending()
        self._appending = (name, descriptor)

    def _stat(self, name: str) -> os.stat_result:
        with explained(f"cannot read {self.path(name)}"):
            return Path(self.path(name)).stat()


def end_with_parent() -> None:
    """Has this child process killed when its parent ends. Only Linux offers this."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)


def _highest_descriptor() -> int:
    """Returns the highest open file descriptor.

    The process's limit is only a fallback: where there is none, it is -1 or too large for
    `closerange`.
    """
    try:
        return max(map(int, os.listdir("/dev/fd")))
    except OSError:  # as in a container without /proc
        limit = os.sysconf("SC_OPEN_MAX")
        return limit if 0 < limit < _MANY_FILES else _MANY_FILES


@contextmanager
def explained(attempt: str, kind: type[DataError] = DataError) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise kind(f"{attempt}: {error.strerror}") from error


def _flush(descriptor: int) -> None:
    if sys.platform == "darwin":
        fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)  # fsync stops at the drive's cache there
    else:
        os.fdatasync(descriptor)


def flush_path(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
