"""Reads a new connection's SenderCompID, and hands it to that session's gateway, here or not."""

import asyncio
import re
from collections.abc import Callable
from time import monotonic
from typing import cast

import structlog
from msgspec import msgpack

from exchange.cluster.layout import Node
from exchange.cluster.leader.gateway import GatewayTerm
from exchange.cluster.leader.relay import Introduction
from exchange.cluster.nats.connection import OUTAGE, REQUEST_SECONDS, Link
from exchange.cluster.nats.tunnel import Tunnel
from exchange.config.schema import GatewayTable
from exchange.server.acceptor import IN_USE, LastUse
from exchange.server.sockets import FixSocket, peer_of

log = structlog.get_logger()

_SENDER = re.compile(rb"\x0149=([^\x01]*)\x01|\x0110=\d{3}\x01")
_LONGEST_OPENING = 1 << 16
_RETRY_SECONDS = 0.05


class Lobby:
    def __init__(
        self, link: Link, limits: GatewayTable, led_here: Callable[[Node], GatewayTerm | None]
    ) -> None:
        self.tasks: set[asyncio.Task[None]] = set()
        self._link = link
        self._limits = limits
        self._led_here = led_here
        self._waiting: dict[Usher, None] = {}  # oldest first

    def new_usher(self) -> tuple["Usher", LastUse]:
        usher = Usher(self)
        return usher, usher.last_use

    def receive(self, usher: "Usher") -> None:
        if len(self._waiting) >= self._limits.max_pending_logons:
            oldest = next(iter(self._waiting))
            del self._waiting[oldest]
            oldest.transport.abort()
        self._waiting[usher] = None
        self.tasks.add(task := asyncio.create_task(self._show_in(usher)))
        task.add_done_callback(self.tasks.discard)

    async def _show_in(self, usher: "Usher") -> None:
        """A gateway may be between two leaders, so it is given as long as a Logon is."""
        deadline = monotonic() + self._limits.logon_timeout_seconds
        try:
            await asyncio.wait([usher.sender], timeout=deadline - monotonic())
            node = self._link.layout.gateway_of(
                usher.sender.result() if usher.sender.done() else ""
            )
            while usher.opening and not usher.transport.is_closing() and monotonic() < deadline:
                if (term := self._led_here(node)) is not None and term.is_open():
                    usher.give_way_to(term.new_socket())
                    return
                if await self._relay(usher, node):
                    return
                await asyncio.sleep(_RETRY_SECONDS)
            if usher.opening:
                why = f"{node} has no leader" if usher.sender.done() else "no Logon came"
                log.warning("logon refused", peer=peer_of(usher.transport)[0], reason=why)
            usher.transport.close()
        finally:
            self._waiting.pop(usher, None)

    async def _relay(self, usher: "Usher", node: Node) -> bool:
        """Returns once the connection has ended, or False if nobody took it."""
        link, tunnel = self._link, Tunnel(self._link)
        introduction = msgpack.encode(Introduction(tunnel.address, *peer_of(usher.transport)))
        try:
            reply = await link.core.request(link.name(node, "relay"), introduction, REQUEST_SECONDS)
            if reply.data:
                usher.give_way_to(tunnel)
                self._waiting.pop(usher, None)
                await tunnel.listen()
                await tunnel.run(reply.data.decode())
        except OUTAGE as error:
            link.complain(f"cannot reach {node}", error)
            return False
        return bool(reply.data)


class Usher(asyncio.Protocol):
    transport: asyncio.Transport

    def __init__(self, lobby: Lobby) -> None:
        self.opening = b""
        self.sender: asyncio.Future[str] = asyncio.get_running_loop().create_future()
        self._lobby = lobby
        self._successor: asyncio.Protocol | None = None

    def last_use(self) -> float:
        """A relayed connection is timed by the gateway at its other end."""
        if isinstance(self._successor, FixSocket):
            return self._successor.last_use()
        return 0 if self._successor is None else IN_USE

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        self._lobby.receive(self)

    def data_received(self, data: bytes) -> None:
        self.opening += data
        found = _SENDER.search(self.opening)
        if found or len(self.opening) > _LONGEST_OPENING:
            self.transport.pause_reading()
            self._name((found and found[1]) or b"")

    def connection_lost(self, exc: Exception | None) -> None:
        self._name(b"")

    def give_way_to(self, protocol: asyncio.Protocol) -> None:
        self._successor = protocol
        protocol.connection_made(self.transport)
        protocol.data_received(self.opening)
        if self.transport.is_closing():
            protocol.connection_lost(None)
        else:
            self.transport.set_protocol(protocol)
            self.transport.resume_reading()

    def _name(self, sender: bytes) -> None:
        if not self.sender.done():
            self.sender.set_result(sender.decode("latin-1"))
