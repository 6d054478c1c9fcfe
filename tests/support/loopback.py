"""Runs a command in this process, with a World in place of its sockets and its clock."""

import re
from types import SimpleNamespace

from typer.testing import CliRunner

from exchange.cli.app import app
from support.fakes import FakeTransport
from support.wire import SECOND, take_messages

TIMED = ["client.blocking_session", "client.pace", "send.connection", "send.sender"]


class Loopback:
    def __init__(self, world, monkeypatch):
        self.world = world
        self.written = []  # all that the command has written, a frame at a time
        self.before_write = lambda frame: None
        self.is_down = False
        clock = SimpleNamespace(
            time_ns=lambda: world.now,
            monotonic=lambda: (world.now - self._began) / SECOND,
            sleep=lambda seconds: world.wait(seconds * 1000),
        )
        self._began = world.now
        for name in TIMED:
            monkeypatch.setattr(f"exchange.{name}.time", clock)
        sockets = SimpleNamespace(create_connection=self._connect, IPPROTO_TCP=0, TCP_NODELAY=0)
        monkeypatch.setattr("exchange.client.blocking_session.socket", sockets)
        polls = SimpleNamespace(poll=_Poll, POLLIN=0)
        monkeypatch.setattr("exchange.client.blocking_session.select", polls)

    def run(self, *arguments, stdin=b""):
        """Returns the exit status and the output. An error that `main` would print is returned."""
        result = CliRunner().invoke(app, list(arguments), input=stdin)
        is_exit = result.exception is None or isinstance(result.exception, SystemExit)
        return result.exit_code if is_exit else result.exception, result.stdout

    def requests(self):
        frames = [each for each in self.written if not re.search(rb"\x0135=[0-5A]\x01", each)]
        return take_messages(bytearray(b"".join(frames)))

    def _connect(self, address, timeout):
        if self.is_down:
            raise ConnectionRefusedError(111, "Connection refused")
        return _Socket(self)


class _Socket:
    def __init__(self, loopback):
        self.loopback = loopback
        self.transport = loopback.world.connect(FakeTransport())
        self._venue = loopback.world.venue

    def is_closed(self):
        return self.transport.closed or self.loopback.world.venue is not self._venue

    def setsockopt(self, *_):
        pass

    def sendall(self, data):
        for frame in re.findall(rb"(?s)8=FIX.*?\x0110=\d{3}\x01", bytes(data)):
            self.loopback.before_write(frame)
            if not self.is_closed():
                self.loopback.written.append(frame)
                self.transport.connection.on_data(frame)
                self.loopback.world.settle()

    def recv(self, size):
        """A venue that has crashed takes with it what the client had not read."""
        has_crashed = self.loopback.world.venue is not self._venue
        data = b"" if has_crashed else bytes(self.transport.written)
        self.transport.written.clear()
        return data

    def close(self):
        if not self.is_closed():
            self.transport.connection.on_hang_up()
            self.loopback.world.settle()
            self.transport.closed = True


class _Poll:
    def register(self, socket, events):
        self._socket = socket

    def poll(self, ms):
        socket, step = self._socket, 1
        while not (is_ready := socket.transport.written or socket.is_closed()) and ms > 0:
            socket.loopback.world.wait(min(step, ms))
            ms, step = ms - step, 2 * step
        return is_ready
