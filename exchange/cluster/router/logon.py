"""Reads a new connection's SenderCompID, and hands the connection to that session's gateway.

If another process leads that gateway, the connection is relayed there over NATS.
"""

import asyncio
import re
from collections.abc import Callable
from time import monotonic
from typing import cast

import structlog
from msgspec import msgpack

from exchange.cluster.layout import Node
from exchange.cluster.leader.gateway import GatewayLeader
from exchange.cluster.leader.relay import RelayRequest
from exchange.cluster.nats.connection import OUTAGE, REQUEST_SECONDS, NatsConnection
from exchange.cluster.nats.tunnel import Tunnel
from exchange.config.schema import GatewayTable
from exchange.server.acceptor import IN_USE, LastUse
from exchange.server.sockets import FixSocket, peer_of

log = structlog.get_logger()

_SENDER = re.compile(rb"\x0149=([^\x01]*)\x01|\x0110=\d{3}\x01")
_MAX_FIRST_BYTES = 1 << 16
_RETRY_SECONDS = 0.05


class PendingConnections:
    """The connections that have not yet been handed to a gateway."""

    def __init__(
        self,
        nats_connection: NatsConnection,
        limits: GatewayTable,
        led_here: Callable[[Node], GatewayLeader | None],
    ) -> None:
        self.tasks: set[asyncio.Task[None]] = set()
        self._nats_connection = nats_connection
        self._limits = limits
        self._led_here = led_here
        self._waiting: dict[LogonRouter, None] = {}  # oldest first

    def new_router(self) -> tuple["LogonRouter", LastUse]:
        router = LogonRouter(self)
        return router, router.last_use

    def receive(self, router: "LogonRouter") -> None:
        if len(self._waiting) >= self._limits.max_pending_logons:
            oldest = next(iter(self._waiting))
            del self._waiting[oldest]
            oldest.transport.abort()
        self._waiting[router] = None
        self.tasks.add(task := asyncio.create_task(self._hand_over(router)))
        task.add_done_callback(self.tasks.discard)

    async def _hand_over(self, router: "LogonRouter") -> None:
        """The gateway may be between two leaders, so this keeps trying until the logon timeout."""
        deadline = monotonic() + self._limits.logon_timeout_seconds
        try:
            await asyncio.wait([router.sender], timeout=deadline - monotonic())
            sender = router.sender.result() if router.sender.done() else ""
            node = self._nats_connection.layout.gateway_of(sender)
            while (
                router.first_bytes and not router.transport.is_closing() and monotonic() < deadline
            ):
                if (leader := self._led_here(node)) is not None and leader.is_open():
                    router.hand_over_to(leader.new_socket())
                    return
                if await self._relay(router, node):
                    return
                await asyncio.sleep(_RETRY_SECONDS)
            if router.first_bytes:
                why = f"{node} has no leader" if router.sender.done() else "no Logon came"
                log.warning("logon refused", peer=peer_of(router.transport)[0], reason=why)
            router.transport.close()
        finally:
            self._waiting.pop(router, None)

    async def _relay(self, router: "LogonRouter", node: Node) -> bool:
        """Returns True once the relayed connection has ended, or False if nobody took it."""
        nats_connection, tunnel = self._nats_connection, Tunnel(self._nats_connection)
        request = msgpack.encode(RelayRequest(tunnel.address, *peer_of(router.transport)))
        try:
            subject = nats_connection.name(node, "relay")
            reply = await nats_connection.core.request(subject, request, REQUEST_SECONDS)
            if reply.data:
                router.hand_over_to(tunnel)
                self._waiting.pop(router, None)
                await tunnel.listen()
                await tunnel.run(reply.data.decode())
        except OUTAGE as error:
            nats_connection.warn(f"cannot reach {node}", error)
            return False
        return bool(reply.data)


class LogonRouter(asyncio.Protocol):
    """Buffers one connection's first bytes, until a gateway's socket or a tunnel takes over."""

    transport: asyncio.Transport

    def __init__(self, pending: PendingConnections) -> None:
        self.first_bytes = b""
        self.sender: asyncio.Future[str] = asyncio.get_running_loop().create_future()
        self._pending = pending
        self._successor: asyncio.Protocol | None = None

    def last_use(self) -> float:
        """A relayed connection is timed by the gateway at its other end."""
        if isinstance(self._successor, FixSocket):
            return self._successor.last_use()
        return 0 if self._successor is None else IN_USE

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        self._pending.receive(self)

    def data_received(self, data: bytes) -> None:
        self.first_bytes += data
        found = _SENDER.search(self.first_bytes)
        if found or len(self.first_bytes) > _MAX_FIRST_BYTES:
            self.transport.pause_reading()
            self._set_sender((found and found[1]) or b"")

    def connection_lost(self, exc: Exception | None) -> None:
        self._set_sender(b"")

    def hand_over_to(self, protocol: asyncio.Protocol) -> None:
        self._successor = protocol
        protocol.connection_made(self.transport)
        protocol.data_received(self.first_bytes)
        if self.transport.is_closing():
            protocol.connection_lost(None)
        else:
            self.transport.set_protocol(protocol)
            self.transport.resume_reading()

    def _set_sender(self, sender: bytes) -> None:
        if not self.sender.done():
            self.sender.set_result(sender.decode("latin-1"))
