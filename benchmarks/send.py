"""Measures the rate and the memory of `exchange send`, on a venue's export of the workload."""

import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import venues
from clients import Client
from workload import Script

from exchange.cli.common.build import describe_build

COMMAND = [sys.executable, "-m", "exchange"]
FEW, MANY = 12_000, 120_000


def write_log(log: Path, requests: int) -> None:
    with TemporaryDirectory() as folder, venues.ours(Path(folder)) as venue:
        script = Script()
        with closing(Client(venue.port, script.logon())) as client:
            client.pipeline([*script.bids(100), *script.cycles(requests - 100)])
        with log.open("wb") as out:
            export = ["export", "messages", "--data", f"{folder}/data"]
            subprocess.run([*COMMAND, *export], stdout=out, check=True)


def send(log: Path) -> tuple[float, int]:
    """Returns the seconds that it takes, and its most resident bytes."""
    with TemporaryDirectory() as folder, venues.ours(Path(folder)) as venue:
        options = ["--fix-port", str(venue.port), "--speed", "max", "--strict"]
        began, most = time.monotonic(), 0
        sender = venues.Running(0, subprocess.Popen([*COMMAND, "send", str(log), *options]))
        while sender.process.poll() is None:
            most = max(most, sender.memory())
            time.sleep(0.5)
        assert sender.process.returncode == 0
        return time.monotonic() - began, most


def main() -> None:
    print(describe_build(), flush=True)
    for requests in (FEW, MANY):
        with TemporaryDirectory() as folder:
            log = Path(folder) / "messages.csv"
            write_log(log, requests)
            seconds, memory = send(log)
            print(
                f"{log.stat().st_size / 1e6:.0f} MB of log in {seconds:.0f} s: "
                f"{requests / seconds:,.0f} requests a second, {memory / 1e6:.0f} MB of memory",
                flush=True,
            )


if __name__ == "__main__":
    main()
