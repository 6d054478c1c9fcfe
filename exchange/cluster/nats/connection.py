"""The connection to NATS, and the streams that a cluster needs there."""

import asyncio
import secrets
import ssl
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from time import monotonic
from typing import Any, TypeVar

import nats.errors
import structlog
from nats.aio.client import Client
from nats.aio.msg import Msg
from nats.js.api import ObjectStoreConfig, StorageType, StreamConfig
from nats.js.errors import NotFoundError

from exchange.cluster.layout import Layout, Node
from exchange.config.files.text import ConfigError
from exchange.config.schema import ClusterTable

log = structlog.get_logger()

T = TypeVar("T")

# A request raises these while a server is lost or a stream has no leader. The request may still
# have been carried out.
OUTAGE = (nats.errors.Error, TimeoutError, OSError)
MAX_MESSAGE_BYTES = 1 << 19  # NATS's default limit is twice this
REQUEST_SECONDS = 1.5
TAKEOVER_SECONDS = 2  # a node counts as unreachable this long after its lease ends

_RETRY_SECONDS = 0.1
_WARN_SECONDS = 10


class NatsConnection:
    def __init__(self, settings: ClusterTable, layout: Layout) -> None:
        self.settings = settings
        self.layout = layout
        self.lease = settings.lease_ms / 1000
        self.identity = ""  # tells this cluster from a later one with the same name
        self.core = Client()
        self.streams = self.core.jetstream(timeout=REQUEST_SECONDS)
        self._next_warning_at: dict[str, float] = {}

    def name(self, node: Node, purpose: str) -> str:
        """Returns the name of one of a node's streams or subjects."""
        return f"{self.settings.name}-{node}-{purpose}"

    def journal_of(self, node: Node) -> str:
        return self.name(node, "events" if node.is_shard else "sessions")

    async def open(self) -> None:
        """Waits until NATS is up, but fails at once if credentials or a certificate are wrong."""
        rejection = asyncio.get_running_loop().create_future()

        async def on_error(error: Exception) -> None:
            is_rejection = isinstance(error, ssl.SSLError) or "Violation" in str(error)
            if is_rejection and not rejection.done():
                rejection.set_result(error)
            self.warn("trouble with the connection to NATS", error)

        connecting = asyncio.create_task(self.core.connect(**self._options(), error_cb=on_error))
        try:
            await asyncio.wait([connecting, rejection], return_when=asyncio.FIRST_COMPLETED)
            if not connecting.done():
                servers = ", ".join(self.settings.servers)
                raise ConfigError(f"cluster: cannot use NATS at {servers}: {rejection.result()}")
        finally:
            connecting.cancel()
        connecting.result()
        if self.core.max_payload < 2 * MAX_MESSAGE_BYTES:
            needed = 2 * MAX_MESSAGE_BYTES
            raise ConfigError(f"cluster: the max_payload of NATS must be {needed} or more")
        await self.retry("waiting for JetStream", self._create_streams)

    async def close(self) -> None:
        try:
            await asyncio.wait_for(self.core.close(), REQUEST_SECONDS)
        except OUTAGE as error:
            self.warn("cannot take leave of NATS", error)

    @asynccontextmanager
    async def listening(
        self, subject: str, on_message: Callable[[Msg], Awaitable[None]]
    ) -> AsyncIterator[None]:
        subscription = await self.core.subscribe(subject, cb=on_message)
        try:
            yield
        finally:
            with suppress(*OUTAGE):  # the subscription has then gone with the connection
                await subscription.unsubscribe()

    async def retry(self, message: str, attempt: Callable[[], Awaitable[T]]) -> T:
        """Retries through an outage, so `attempt` must be safe to carry out twice."""
        while True:
            try:
                return await attempt()
            except OUTAGE as error:
                await self.back_off(message, error)

    async def back_off(self, message: str, error: BaseException) -> None:
        if self.core.is_closed:
            raise ConfigError(f"cluster: NATS closed the connection: {self.core.last_error}")
        self.warn(message, error)
        await asyncio.sleep(_RETRY_SECONDS)

    def warn(self, message: str, error: BaseException) -> None:
        """Logs a warning, unless the same one was logged recently."""
        if monotonic() > self._next_warning_at.get(message, 0):
            self._next_warning_at[message] = monotonic() + _WARN_SECONDS
            log.warning(message, reason=str(error) or type(error).__name__)

    def _options(self) -> dict[str, Any]:
        settings = self.settings
        return {
            "servers": list(settings.servers),
            "user": settings.user,
            "password": settings.password,
            "user_credentials": settings.credentials and str(settings.credentials),
            "tls": self._tls_context(),
            "max_reconnect_attempts": -1,
            "reconnect_time_wait": 0.2,
            "connect_timeout": 1,
            # A server that is cut off sends no reset, and by default the client would take four
            # minutes to notice.
            "ping_interval": 0.5,
            "max_outstanding_pings": 4,
        }

    def _tls_context(self) -> ssl.SSLContext | None:
        tls = self.settings.tls
        if tls is None:
            return None
        try:
            context = ssl.create_default_context(cafile=tls.ca)
            if tls.certificate:
                context.load_cert_chain(tls.certificate, tls.key, password="")
        except OSError as error:
            raise ConfigError(
                f"cluster.tls: a file is not the PEM that it should be: {error}"
            ) from error
        return context

    async def _create_streams(self) -> None:
        layout, settings = self.layout, self.settings
        names = [self.journal_of(node) for node in layout.shards + layout.gateways]
        names += [self.name(node, "commands") for node in layout.shards]
        first = await self._stream(names[0], f"{secrets.token_hex(8)} {layout.describe()}")
        self.identity, _, made_with = first.partition(" ")
        if made_with != layout.describe():
            raise ConfigError(
                f"the cluster {settings.name!r} was made with {made_with}, which cannot change; "
                f"this file has {layout.describe()}"
            )
        for name in names[1:]:
            await self._stream(name, "")
        bucket = ObjectStoreConfig(storage=StorageType.FILE, replicas=settings.replicas)
        await self.streams.create_object_store(settings.name, bucket)

    async def _stream(self, name: str, description: str) -> str:
        """Creates the stream if it is missing, and returns the description it was made with."""
        try:
            info = await self.streams.stream_info(name)
        except NotFoundError:
            replicas = self.settings.replicas
            info = await self.streams.add_stream(
                StreamConfig(
                    name, description, [name], storage=StorageType.FILE, num_replicas=replicas
                )
            )
        return info.config.description or ""
