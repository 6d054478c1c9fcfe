"""Accepts a port's connections, up to a cap, and closes those that are idle.

`create_server` would hide failed TLS handshakes, and take every descriptor that there is.
"""

import asyncio
import socket
import ssl
from collections.abc import Callable
from dataclasses import dataclass, replace
from math import inf
from time import monotonic

import structlog

log = structlog.get_logger()

IN_USE = inf
# Returns when a connection was last in real use: IN_USE if it is now, a time, or 0 for never.
LastUse = Callable[[], float]

_RETRY_SECONDS = 0.1
_IDLE_CHECK_SECONDS = 1
_WARN_SECONDS = 10


@dataclass(frozen=True)
class Port:
    name: str
    listener: socket.socket
    max_connections: int
    idle_seconds: float
    tls: ssl.SSLContext | None = None
    handshake_seconds: float | None = None


class _Accepted:
    def __init__(self, peer: socket.socket, last_use: LastUse) -> None:
        self.peer = peer
        self.connecting: asyncio.Task[None] | None = None
        self.transport: asyncio.Transport | None = None
        self._last_use = last_use
        self._since = monotonic()

    def idle_since(self) -> float:
        return max(self._since, self._last_use())

    def is_open(self) -> bool:
        return (self.connecting or self.transport) is not None and self.peer.fileno() >= 0

    def abort(self) -> None:
        if self.transport is not None:
            self.transport.abort()
        elif self.connecting is not None:
            self.connecting.cancel()


class Acceptor:
    def __init__(self, port: Port, factory: Callable[[], tuple[asyncio.Protocol, LastUse]]) -> None:
        self._port = port
        self._factory = factory
        self._loop = asyncio.get_running_loop()
        self._accepted: list[_Accepted] = []
        self._next_warning_at = 0.0
        port.listener.setblocking(False)
        self._tasks = [asyncio.create_task(self._accept()), asyncio.create_task(self._close_idle())]

    async def close(self) -> None:
        """Stops accepting. Connections that are already established stay open."""
        tasks = [*self._tasks, *(each.connecting for each in self._accepted if each.connecting)]
        for task in tasks:
            task.cancel()
        await asyncio.wait(tasks)
        for each in self._accepted:
            if each.connecting is not None:  # it was cancelled before it could take the socket
                each.peer.close()
        self._port.listener.close()

    def use_tls(self, tls: ssl.SSLContext | None) -> None:
        """Connections that are already established keep the certificates that they began with."""
        self._port = replace(self._port, tls=tls)

    def abort_all(self) -> None:
        for each in self._still_open():
            each.abort()

    async def _accept(self) -> None:
        while True:
            try:
                peer, address = await self._loop.sock_accept(self._port.listener)
            except OSError as error:
                self._warn("cannot accept a connection", error.strerror)
                await asyncio.sleep(_RETRY_SECONDS)
                continue
            if await self._make_room():
                protocol, last_use = self._factory()
                self._accepted.append(accepted := _Accepted(peer, last_use))
                connect = self._connect(accepted, protocol, address[0])
                accepted.connecting = asyncio.create_task(connect)
            else:
                peer.close()
            await asyncio.sleep(0)  # a flood must not keep the rounds waiting

    async def _make_room(self) -> bool:
        """Closes the longest-idle connection, so that idle sockets keep nobody out.

        Returns False if the port is full and none is idle.
        """
        most = self._port.max_connections
        while len(self._accepted) >= most and len(self._still_open()) >= most:
            idlest = min(self._accepted, key=_Accepted.idle_since)
            if idlest.idle_since() == IN_USE:
                self._warn("connection refused", f"all {most} connections are in use")
                return False
            self._warn("idle connection closed", f"the limit is {most} connections")
            idlest.abort()
            await asyncio.sleep(0)  # until the loop has closed its descriptor
        return True

    async def _close_idle(self) -> None:
        while True:
            await asyncio.sleep(_IDLE_CHECK_SECONDS)
            for each in self._still_open():
                if each.idle_since() < monotonic() - self._port.idle_seconds:
                    each.abort()

    async def _connect(self, accepted: _Accepted, protocol: asyncio.Protocol, host: str) -> None:
        peer, tls = accepted.peer, self._port.tls
        try:
            peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            accepted.transport, _ = await self._loop.connect_accepted_socket(
                lambda: protocol,
                peer,
                ssl=tls,
                ssl_handshake_timeout=self._port.handshake_seconds if tls else None,
            )
        except OSError as error:
            peer.close()
            what = "TLS handshake failed" if tls else "connection lost on arrival"
            log.warning(what, peer=host, reason=str(error) or type(error).__name__)
        finally:
            accepted.connecting = None

    def _still_open(self) -> list[_Accepted]:
        self._accepted = [each for each in self._accepted if each.is_open()]
        return self._accepted

    def _warn(self, what: str, reason: str | None) -> None:
        if monotonic() >= self._next_warning_at:
            self._next_warning_at = monotonic() + _WARN_SECONDS
            log.warning(what, port=self._port.name, reason=reason)
