"""Starts the venues that are measured, each on a free loopback port."""

import gzip
import os
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

from exchange.bundled import FIX_SPECS

DEBIAN_PEER = Path("/usr/share/doc/libquickfix-doc/examples/ordermatch/.libs/ordermatch.gz")
HOW_TO_GET_PEER = (
    "QuickFIX's ordermatch was not found, so the venue is measured alone. On Debian:\n"
    "  apt-get install libquickfix-doc libquickfix17\n"
    "Elsewhere, build QuickFIX's examples and set ORDERMATCH to the program's path."
)

_OURS = """
[admin]
token = "bench"
[[books]]
id = "MAIN"
model = "price-time"
[[books]]
id = "ALPHA"
model = "alpha"
[[instruments]]
symbol = "ABC"
books = ["MAIN"]
previous_close = "50.00"
[[instruments]]
symbol = "SLOW"
books = ["ALPHA"]
previous_close = "50.00"
[[members]]
id = 7
[[sessions]]
comp_id = "BENCH"
member = 7
fix = "4.2"
"""

_PEER = """
[DEFAULT]
ConnectionType=acceptor
SocketAcceptPort={port}
SocketNodelay=Y
StartTime=00:00:00
EndTime=00:00:00
FileStorePath={folder}/store
UseDataDictionary=Y
DataDictionary={dictionary}
ScreenLogShowIncoming=N
ScreenLogShowOutgoing=N
ScreenLogShowEvents=N
[SESSION]
BeginString=FIX.4.2
SenderCompID=EXCHANGE
TargetCompID=BENCH
"""


@dataclass
class Running:
    port: int
    process: subprocess.Popen[bytes]
    admin_port: int = 0
    notice: str = ""

    def ctl(self, *words: str) -> None:
        options = ["--url", f"http://127.0.0.1:{self.admin_port}", "--token", "bench"]
        command = [sys.executable, "-m", "exchange", "ctl", *options, *words]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    def memory(self) -> int:
        """Returns the process's resident bytes."""
        kilobytes = subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.process.pid)])
        return int(kilobytes) * 1024


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def sessions(count: int) -> str:
    """Returns the configuration of sessions S0, S1 and so on."""
    table = '[[sessions]]\ncomp_id = "S{}"\nmember = 7\nfix = "4.2"\n'
    return "".join(table.format(number) for number in range(count))


def find_peer(folder: Path) -> Path | None:
    if path := os.environ.get("ORDERMATCH"):
        return Path(path)
    if not DEBIAN_PEER.exists():
        return None
    program = folder / "ordermatch"
    program.write_bytes(gzip.decompress(DEBIAN_PEER.read_bytes()))
    program.chmod(0o755)
    # Without its library the loader exits with 127.
    return program if subprocess.run([program], capture_output=True).returncode != 127 else None


@contextmanager
def ours(folder: Path, extra: str = "", verb: str = "serve") -> Iterator[Running]:
    """Validation and the journal are on, as they always are. Returns once logons are taken."""
    (folder / "venue.toml").write_text(_OURS + extra)
    options = "--config venue.toml --data data --fix-port 0 --admin-port 0"
    command = [sys.executable, "-m", "exchange", *verb.split(), *options.split()]
    with (folder / "log").open("ab") as log, _process(command, folder, log) as process:
        lines = (line.decode() for line in process.stdout or ())
        notice = "".join(takewhile(lambda line: not line.startswith("Ready"), lines))
        ports = re.findall(r"(?:  FIX|HTTP) +\S+:(\d+)", notice)
        if not ports:
            raise RuntimeError(f"the venue did not start: {(folder / 'log').read_text()}")
        yield Running(int(ports[0]), process, int(ports[1]), notice)


@contextmanager
def peer(folder: Path, program: Path) -> Iterator[Running]:
    port = _free_port()
    settings = _PEER.format(port=port, folder=folder, dictionary=FIX_SPECS / "FIX42.xml")
    (folder / "peer.cfg").write_text(settings)
    with _process([str(program), "peer.cfg"], folder, subprocess.DEVNULL) as process:
        for _ in range(200):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.02)
        yield Running(port, process)


@contextmanager
def _process(command: list[str], folder: Path, log: object) -> Iterator[subprocess.Popen[bytes]]:
    # ordermatch spins if its standard input closes.
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=folder, stderr=log, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])
