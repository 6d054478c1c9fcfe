"""The child process in which a test's venue runs, and the spare ones that later tests can use."""

import json
import os
import socket
import subprocess
from pathlib import Path
from typing import Any, NamedTuple

from exchange.client.replies import VenueError
from exchange.subprocess_venue import COMMAND, child_environment

_END_SECONDS = 10  # after which a venue counts as stuck, and is killed
_MOST_SPARE = 3


class Addresses(NamedTuple):
    fix_port: int
    admin_port: int
    url: str
    token: str


class Child:
    """A process that runs one venue at a time. `server/for_tests.py` is the other end."""

    def __init__(self) -> None:
        self.inherited = _inherited()
        self.own_status: int | None = None  # its exit status, if it ended without being killed
        self._socket, theirs = socket.socketpair()
        self._answers = self._socket.makefile("rb")
        with theirs:
            self._process = subprocess.Popen(
                [*COMMAND, "serve-tests"],
                env=child_environment(),
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
            )

    def start_venue(self, config: Path, data: Path, ports: tuple[int, int]) -> Addresses | None:
        """Returns once the venue accepts logons. If it returns None, the process has ended."""
        files = {"config": str(config), "data": str(data)}
        answer = self._ask(files | {"fix_port": ports[0], "admin_port": ports[1]}, None)
        return None if answer is None else Addresses(**answer)

    def end_venue(self) -> bool:
        """Returns whether the process can run another venue. If not, it has ended."""
        return self._ask({}, _END_SECONDS) is not None

    def kill(self) -> None:
        if not self._answers.closed:
            self.own_status = self._process.poll()
            self._process.kill()
            self._process.wait()
            self._answers.close()
            self._socket.close()

    def _ask(self, request: dict[str, Any], seconds: float | None) -> Any:
        """Returns the answer. If none comes, it leaves the process ended, and returns None."""
        answer = b""
        try:
            answer = self._exchange_lines(json.dumps(request).encode() + b"\n", seconds)
            if not answer:
                self._process.wait(_END_SECONDS)  # it may still be writing why it stopped
        except (TimeoutError, subprocess.TimeoutExpired):
            return None
        finally:
            if not answer:
                self.kill()
        return json.loads(answer) if answer else None

    def _exchange_lines(self, line: bytes, seconds: float | None) -> bytes:
        if self._answers.closed:
            return b""
        self._socket.settimeout(seconds)
        try:
            self._socket.sendall(line)
            return self._answers.readline()
        except ConnectionError:  # the process has ended
            return b""


class Children:
    """Starts venues, in a spare process if there is one that is as good as a new one."""

    def __init__(self, most_spare: int = _MOST_SPARE) -> None:
        self._most_spare = most_spare
        self._spare: list[Child] = []  # the least recently used is first

    def start_venue(
        self, config: Path, data: Path, ports: tuple[int, int] = (0, 0)
    ) -> tuple[Child, Addresses]:
        inherited = _inherited()
        if child := next((each for each in self._spare if each.inherited == inherited), None):
            self._spare.remove(child)
            # If it has died meanwhile, that is no fault of this test's.
            if addresses := child.start_venue(config, data, ports):
                return child, addresses
        child = Child()
        if addresses := child.start_venue(config, data, ports):
            return child, addresses
        raise VenueError("the venue did not start; its standard error says why")

    def end_venue(self, child: Child) -> None:
        if not self._most_spare:
            child.kill()
        elif child.end_venue():
            self._spare.append(child)
            if len(self._spare) > self._most_spare:
                self._spare.pop(0).kill()

    def close(self) -> None:
        self._most_spare = 0
        while self._spare:
            self._spare.pop().kill()


def _inherited() -> object:
    """Returns what a child would take from this process, and could not be given later.

    Its log goes to the file behind standard error, which pytest's `capfd` changes. The process id
    keeps a forked copy of the tests from using the original's children.
    """
    environment = {k: v for k, v in os.environ.items() if k != "PYTEST_CURRENT_TEST"}
    try:
        log = os.fstat(2)
    except OSError:  # it is closed, which a script may have good reason for
        return environment, os.getpid()
    return environment, os.getpid(), log.st_dev, log.st_ino
