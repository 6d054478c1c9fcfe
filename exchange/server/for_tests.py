"""Runs one venue after another for `exchange.testing`, so that each test need not start Python.

Standard input is a socket, which carries one line of JSON for each request and each answer. A
request to start a venue is answered with its addresses. The next line ends that venue as a kill
would, and is answered once nothing of the venue is left.
"""

import asyncio
import gc
import json
import socket
from collections.abc import Callable
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path
from typing import Any

from exchange.admin.api import create_app
from exchange.config.quickfix import address
from exchange.config.schema import Config
from exchange.containment import COUNTS, LOSSES
from exchange.server.http import AdminServer
from exchange.server.listen import Listeners
from exchange.server.loop import run_to_end, stop_event, until_any
from exchange.server.service import Service

# Given a file, a FIX port and an HTTP port, it returns the configuration to run.
Configure = Callable[[Path, int, int], Config]


def serve_tests(configure: Configure) -> None:
    """Returns after a signal to stop, or once the process that started this one has gone."""
    run_to_end(_serve(configure))


async def _serve(configure: Configure) -> None:
    stop, admin = stop_event(), AdminServer(create_app())
    gc.freeze()  # before the first venue, because what is frozen is never freed
    try:
        with closing(_Parent(stop)) as parent:
            while await parent.has_asked():
                start = parent.take()
                read = partial(
                    configure, Path(start["config"]), start["fix_port"], start["admin_port"]
                )
                COUNTS.clear()
                LOSSES.clear()
                with ExitStack() as stack:
                    await _serve_one(read, Path(start["data"]), stack, admin, parent)
                if not stop.is_set():
                    parent.take()
                    parent.answer({})
    finally:
        await admin.stop()


async def _serve_one(
    read: Callable[[], Config], data: Path, stack: ExitStack, admin: AdminServer, parent: "_Parent"
) -> None:
    service = Service(read(), data, stack, is_temporary=True, takes_up_numbers=False, reread=read)
    async with service.running(admin):
        parent.answer(_addresses(service.listeners))
        await service.until(parent.asked, parent.stop)
        if parent.stop.is_set():
            await service.log_out()
    if not parent.stop.is_set():
        await admin.close_port()


def _addresses(listeners: Listeners) -> dict[str, object]:
    host, admin_port = listeners.admin.listener.getsockname()[:2]
    return {
        "fix_port": listeners.fix.listener.getsockname()[1],
        "admin_port": admin_port,
        "url": f"http://{address(host, admin_port)}",
        "token": listeners.token,
    }


class _Parent:
    """The process that runs the tests. It awaits the answer to one request before the next."""

    def __init__(self, stop: asyncio.Event) -> None:
        self.stop = stop
        self.asked = asyncio.Event()
        self._socket = socket.socket(fileno=0)
        self._received = b""
        asyncio.get_running_loop().add_reader(0, self._receive)

    async def has_asked(self) -> bool:
        """Waits for a request. Returns False if this process is to stop instead."""
        await until_any(self.asked, self.stop)
        return not self.stop.is_set()

    def take(self) -> Any:
        request, self._received = self._received, b""
        self.asked.clear()
        return json.loads(request)

    def answer(self, answer: dict[str, object]) -> None:
        self._socket.sendall(json.dumps(answer).encode() + b"\n")

    def close(self) -> None:
        asyncio.get_running_loop().remove_reader(0)
        self._socket.detach()

    def _receive(self) -> None:
        try:
            data = self._socket.recv(1 << 16)
        except ConnectionResetError:  # it went with an answer unread
            data = b""
        self._received += data
        if not data:
            asyncio.get_running_loop().remove_reader(0)
            self.stop.set()
        elif data.endswith(b"\n"):
            self.asked.set()
