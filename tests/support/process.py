"""Runs the real command in a process of its own, with clients on real sockets."""

import json
import os
import re
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
from collections import deque
from pathlib import Path

import exchange
from support.planting import check_log
from support.wire import Speaker, take_messages
from support.world import venue_toml

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "exchange"]
FREE_PORTS = ["--fix-port", "0", "--admin-port", "0"]
# The child must run the build under test, compiled or not.
ENVIRONMENT = os.environ | {"PYTHONPATH": str(Path(exchange.__file__).parents[1])}


def run(*arguments, cwd, stdin=b""):
    command = [*COMMAND, *map(str, arguments)]
    done = subprocess.run(
        command, cwd=cwd, env=ENVIRONMENT, input=stdin, capture_output=True, timeout=120
    )
    check_log(done.stderr.decode())
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def until(condition, seconds=60):
    """Polls for something that no socket announces, such as a line in a log."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"{condition} never held"
        time.sleep(0.05)
    return found


def command_after(prelude):
    """Returns the command, preceded by Python that plants a bug or changes the machine."""
    path = f"import sys; sys.path.append({str(ROOT / 'tests')!r})"
    return [sys.executable, "-c", f"{path}\n{prelude}\nfrom exchange.cli.app import main\nmain()"]


class Server:
    def __init__(self, folder, *arguments, prelude=None, fix_port=0, admin_port=0, **popen):
        ports = ["--fix-port", str(fix_port), "--admin-port", str(admin_port)]
        self.folder = folder
        self._log = folder / "venue.log"
        self._clients = []
        with self._log.open("ab") as log:
            self.process = subprocess.Popen(
                [*(command_after(prelude) if prelude else COMMAND), *arguments, *ports],
                cwd=folder,
                env=ENVIRONMENT,
                stdout=subprocess.PIPE,
                text=True,
                **{"stderr": log} | popen,
            )
        self.read_notice()

    def read_notice(self):
        self.notice = ""
        while "Ready." not in self.notice:
            line = self.process.stdout.readline()
            assert line, f"the venue did not start: {self.log()}"
            self.notice += line
        self.port = int(re.search(r"FIX +\S+:(\d+)", self.notice)[1])
        self.url, self.token = re.search(r"(http://\S+)(?: +token (\S+))?", self.notice).groups()

    @classmethod
    def serve(cls, folder, popen=None, **settings):
        (folder / "venue.toml").write_text(venue_toml(**settings))
        return cls(folder, "serve", "--config", "venue.toml", "--data", "data", **popen or {})

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()
        self.process.stdout.close()
        for client in self._clients:
            client.socket.close()

    def kill(self):
        self.process.kill()
        self.process.wait()

    def log(self):
        return self._log.read_text()

    def client(self, comp_id, version="4.4", wrap=None):
        client = Client(comp_id, version, self.port, wrap)
        self._clients.append(client)
        return client

    def logon(self, comp_id, extra="", version="4.4", wrap=None):
        client = self.client(comp_id, version, wrap)
        client.send("A", client.logon_body(extra))
        assert client.next().type == "A"
        return client

    def metric(self, name):
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(f"{self.url}/metrics", timeout=30) as response:
            lines = response.read().decode().splitlines()
        return sum(float(line.rpartition(" ")[2]) for line in lines if line.startswith(name))

    def http(self, method, path, body=None, token=None):
        headers = {"Authorization": f"Bearer {token or self.token}"}
        headers["Content-Type"] = "application/json"
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self.url + path, data, headers, method=method)
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            with direct.open(request, timeout=30) as response:
                return response.status, json.loads(response.read() or "null")
        except urllib.error.HTTPError as error:
            with error:
                return error.code, json.load(error)


class Client(Speaker):
    now = staticmethod(time.time_ns)

    def __init__(self, comp_id, version, port, wrap=None):
        super().__init__(comp_id, version)
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=30)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if wrap:
            self.socket = wrap(self.socket)
        self._buffer = bytearray()
        self._messages = deque()
        self.last_seq = 0

    def write(self, data):
        self.socket.sendall(data)

    def next(self):
        """Returns the next message, or None once the venue has closed the connection."""
        while not self._messages:
            try:
                data = self.socket.recv(1 << 16)
            except ConnectionResetError:
                return None
            if not data:
                return None
            self._buffer += data
            self._messages += take_messages(self._buffer)
        self.last_seq = max(self.last_seq, self._messages[0].seq)
        return self._messages.popleft()

    def take(self, number):
        return [self.next() for _ in range(number)]
