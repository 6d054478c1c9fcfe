"""Accepts FIX connections. `create_server` would hide failed TLS handshakes, and not limit them."""

import asyncio
import socket
import ssl
from collections.abc import Callable

import structlog

from exchange.config.schema import GatewayTable

log = structlog.get_logger()

_RETRY_SECONDS = 0.1


class Acceptor:
    def __init__(
        self,
        listener: socket.socket,
        tls: ssl.SSLContext | None,
        limits: GatewayTable,
        factory: Callable[[], asyncio.Protocol],
    ) -> None:
        self._listener = listener
        self._tls = tls
        self._limits = limits
        self._factory = factory
        self._loop = asyncio.get_running_loop()
        self._joining: dict[asyncio.Task[None], None] = {}  # oldest first
        listener.setblocking(False)
        self._task = asyncio.create_task(self._accept())

    async def close(self) -> None:
        tasks = [self._task, *self._joining]
        for task in tasks:
            task.cancel()
        await asyncio.wait(tasks)
        self._listener.close()

    async def _accept(self) -> None:
        while True:
            try:
                peer, address = await self._loop.sock_accept(self._listener)
            except OSError as error:
                log.warning("cannot accept a connection", reason=error.strerror)
                await asyncio.sleep(_RETRY_SECONDS)
                continue
            if len(self._joining) >= self._limits.max_pending_logons:
                oldest = next(iter(self._joining))
                del self._joining[oldest]
                oldest.cancel()
            task = asyncio.create_task(self._join(peer, address[0]))
            self._joining[task] = None
            task.add_done_callback(lambda done: self._joining.pop(done, None))

    async def _join(self, peer: socket.socket, host: str) -> None:
        timeout = self._limits.logon_timeout_seconds if self._tls else None
        try:
            peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            await self._loop.connect_accepted_socket(
                self._factory, peer, ssl=self._tls, ssl_handshake_timeout=timeout
            )
        except OSError as error:
            peer.close()
            what = "TLS handshake failed" if self._tls else "connection lost on arrival"
            log.warning(what, peer=host, reason=str(error) or type(error).__name__)
