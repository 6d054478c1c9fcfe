"""`make test-cluster`: docker/nats.conf, on real NATS servers."""

import asyncio
import json
import os
import re
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import nats
import pytest

from support.process import ROOT, until

START = [sys.executable, ROOT / "docker" / "start_nats.py"]
PATH = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
PASSWORDS = [
    "123456",
    "4e2",
    "10k",
    "true",
    "2026-01-01T00:00:00Z",
    " two  words ",
    'it\'s "quoted"',
    "$HOME",
    "a@b/c:d?e#f%41",
    "back\\slash\\n\\",
    "{[a,b];=}//",
    "pâté\t€\nline",
]


@contextmanager
def server(folder, password, peers):
    """Runs the file on free loopback ports. Yields the client address, route address and log."""
    folder.mkdir()
    text = (ROOT / "docker" / "nats.conf").read_text().replace("/data", f'"{folder}"')
    (folder / "nats.conf").write_text(re.sub(r"0\.0\.0\.0:\d+", '"127.0.0.1:-1"', text))
    log = folder / "log"
    variables = {"NAME": folder.name, "NATS_PASSWORD": password, "NATS_PEERS": peers, "PATH": PATH}
    command = [*START, "--config", folder / "nats.conf"]
    with log.open("w") as file, subprocess.Popen(command, env=variables, stderr=file) as process:
        try:
            until(lambda: process.poll() is not None or "route connections on" in log.read_text())
            assert process.poll() is None, log.read_text()
            until(lambda: "client connections on" in log.read_text())
            found = dict(re.findall(r"(client|route) connections on (\S+)", log.read_text()))
            yield found["client"], found["route"], log
        finally:
            process.kill()


@pytest.fixture
def absent():
    """An address that is ours, and where nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"


async def log_in(address, password):
    client = await nats.connect(address, user="exchange", password=password, allow_reconnect=False)
    await client.close()


@pytest.mark.parametrize("password", PASSWORDS)
def test_any_password_admits_clients_and_routes(tmp_path, absent, password):
    with (
        server(tmp_path / "a", password, absent) as (client, route, _),
        server(tmp_path / "b", password, route) as (_, _, log),
    ):
        asyncio.run(log_in(client, password))
        # A server opens its further routes only once the first was accepted.
        until(lambda: log.read_text().count("Route connection created") > 2)
        assert "Authorization Violation" not in log.read_text()


@pytest.mark.parametrize("login", [{}, {"user": "exchange", "pass": "wrong"}])
def test_both_ports_refuse_a_stranger(tmp_path, absent, login):
    with server(tmp_path / "a", "123456", absent) as (*addresses, _):
        for address in addresses:
            host, port = address.split(":")
            with socket.create_connection((host, int(port)), 30) as stranger:
                stranger.sendall(f"CONNECT {json.dumps(login)}\r\n".encode())
                assert "Authorization Violation" in stranger.makefile().read()


@pytest.mark.parametrize(
    ("password", "cause"), [("", "is empty"), ("$2a$11$abc", "bcrypt"), ("good", "NATS_PEERS")]
)
def test_what_cannot_work_is_refused_by_name(password, cause):
    done = subprocess.run(START, env={"NATS_PASSWORD": password}, capture_output=True, text=True)
    assert (done.returncode, cause in done.stderr) == (1, True)
