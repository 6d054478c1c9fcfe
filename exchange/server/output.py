"""Standard output and error that never block and never raise, whatever their reader does."""

import atexit
import io
import os
import select
import stat
import sys
from collections import deque
from threading import Condition, Thread
from typing import TextIO, cast

from exchange.containment import LOSSES

_MOST_BYTES = 1 << 20  # the most that may wait for a slow reader
_EXIT_SECONDS = 1  # how long the process waits at exit for them to be written


def detach_output() -> None:
    for descriptor in range(3):
        try:
            os.fstat(descriptor)
        except OSError:  # it is closed, so a journal file could get this number and the log
            os.open(os.devnull, os.O_RDWR)
    sys.stdout, sys.stderr = _text(1, sys.stdout), _text(2, sys.stderr)


def _text(descriptor: int, old: TextIO | None) -> TextIO:
    if old is not None:
        old.flush()
    encoding = "utf-8" if old is None else old.encoding
    output = cast(io.BufferedWriter, _Output(descriptor))
    return io.TextIOWrapper(output, encoding, "backslashreplace", line_buffering=True)


class _Output(io.BufferedIOBase):
    """Writes to a pipe or a terminal from a thread.

    Making the descriptor non-blocking instead would affect the other processes that share it.
    """

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor
        self._waiting: deque[bytes] = deque()  # the first is being written
        self._bytes = 0
        self._change = Condition()
        self._has_thread = not stat.S_ISREG(os.fstat(descriptor).st_mode)
        if self._has_thread:
            Thread(target=self._write_waiting, daemon=True).start()
            atexit.register(self._await_written)
            os.register_at_fork(after_in_child=self._lose_thread)

    def fileno(self) -> int:
        return self._descriptor

    def isatty(self) -> bool:
        return os.isatty(self._descriptor)

    def writable(self) -> bool:
        return True

    def write(self, buffer: bytes, /) -> int:  # type: ignore[override]
        data = bytes(buffer)
        if not self._has_thread:
            self._write_now(data, timeout=0)
            return len(data)
        with self._change:
            if self._bytes < _MOST_BYTES:
                self._waiting.append(data)
                self._bytes += len(data)
                self._change.notify_all()
            else:
                LOSSES["log_lines"] += data.count(b"\n")
        return len(data)

    def _write_waiting(self) -> None:
        while True:
            with self._change:
                self._change.wait_for(lambda: self._waiting)
            self._write_now(self._waiting[0], timeout=None)
            with self._change:
                self._bytes -= len(self._waiting.popleft())
                self._change.notify_all()

    def _write_now(self, data: bytes, timeout: int | None) -> None:
        """Whoever shares the descriptor may have made it non-blocking."""
        try:
            while data and select.select([], [self._descriptor], [], timeout)[1]:
                data = data[os.write(self._descriptor, data[: select.PIPE_BUF]) :]
        except OSError:  # the reader has gone, or the disk is full: there is nowhere to say so
            LOSSES["log_lines"] += data.count(b"\n")

    def _await_written(self) -> None:
        with self._change:
            self._change.wait_for(lambda: not self._waiting, _EXIT_SECONDS)

    def _lose_thread(self) -> None:
        self._has_thread = False
