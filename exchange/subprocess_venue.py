"""Starts a venue in a child process, for the use of one caller."""

import os
import re
import subprocess
import sys
from pathlib import Path
from typing import IO
from urllib.parse import unquote

import exchange
from exchange.client.api import Api
from exchange.client.replies import VenueError

COMMAND = (sys.executable, "-P", "-m", "exchange")

_STOP_SECONDS = 30


def child_environment() -> dict[str, str]:
    """Returns an environment in which `COMMAND` runs this very copy of the package."""
    paths = [str(Path(exchange.__file__).parents[1]), os.environ.get("PYTHONPATH")]
    return os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))}


class SubprocessVenue:
    """A venue in a child process. It takes free ports at its first start, and then keeps them."""

    def __init__(self, config: Path, data: Path, token: str | None, log: IO[bytes] | None) -> None:
        self.fix_port = 0
        self._admin_port = 0
        self._arguments = ["serve", "--config", str(config), "--data", str(data)]
        self._token = token
        self._log = log
        self.start()

    def start(self) -> None:
        command = [*COMMAND, *self._arguments]
        command += ["--fix-port", str(self.fix_port), "--admin-port", str(self._admin_port)]
        self._process = subprocess.Popen(
            command, env=child_environment(), stdout=subprocess.PIPE, stderr=self._log, text=True
        )
        try:
            self._read_notice()
        except BaseException:
            self.kill()
            raise

    def kill(self) -> int | None:
        """Kills the venue. Returns its exit status if it had already stopped by itself."""
        died = self._process.poll()
        self._process.kill()
        self._process.communicate(timeout=_STOP_SECONDS)
        return died

    def _read_notice(self) -> None:
        assert self._process.stdout is not None
        for line in self._process.stdout:
            if found := re.match(r" +FIX +\S+:(\d+)", line):
                self.fix_port = int(found[1])
            elif found := re.match(r" +Console +(\S+:(\d+))/(?:#token=(\S+))?", line):
                self._admin_port = int(found[2])
                self.api = Api(found[1], self._token or unquote(found[3]))
            elif line.startswith("Ready."):
                return
        where = "its standard error" if self._log is None else self._log.name
        raise VenueError(f"the venue did not start; {where} says why")
