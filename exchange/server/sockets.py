"""Joins a TCP or TLS transport to a gateway connection."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Executor
from time import monotonic
from typing import Protocol, cast

from exchange.gateway.sessions.connection import Connection, ConnectionState
from exchange.server.acceptor import IN_USE
from exchange.venue import Venue

_HIGH_WATER = 1 << 18
_LINGER_SECONDS = 2


class Driver(Protocol):
    venue: Venue

    def wake(self) -> None: ...

    def on_input(self) -> None: ...

    def is_running(self) -> bool: ...


def peer_of(transport: asyncio.BaseTransport) -> tuple[str, list[str]]:
    """Returns the peer's address, and the names in its verified certificate."""
    certificate = transport.get_extra_info("peercert") or {}
    subject = [pair for part in certificate.get("subject", ()) for pair in part]
    names = [value for key, value in subject if key == "commonName"]
    names += [value for _, value in certificate.get("subjectAltName", ())]
    return (transport.get_extra_info("peername") or ("",))[0], names


class FixSocket(asyncio.Protocol):
    _transport: asyncio.Transport
    _connection: Connection

    def __init__(self, driver: Driver, executor: Executor, open_sockets: set["FixSocket"]) -> None:
        self.host = ""
        self.certificate_names: list[str] = []
        self._driver = driver
        self._executor = executor
        self._open_sockets = open_sockets
        self._ended = False  # the peer has sent its last byte
        self._linger: asyncio.TimerHandle | None = None
        self._closed_at = 0.0

    def last_use(self) -> float:
        """Tells the acceptor whether this is idle. Only a session that is logged on is in use."""
        if self not in self._open_sockets:
            return 0
        if self._linger is not None:
            return self._closed_at
        return IN_USE if self._connection.state is ConnectionState.LOGGED_ON else 0

    # What asyncio calls

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._transport.set_write_buffer_limits(_HIGH_WATER)
        self.host, self.certificate_names = peer_of(transport)
        self._open_sockets.add(self)
        self._connection = self._driver.venue.connections.connect(self)
        self._driver.wake()
        if not self._driver.is_running():  # the venue that accepted it has gone meanwhile
            self.abort()

    def data_received(self, data: bytes) -> None:
        self._connection.on_data(data)
        self._driver.on_input()

    def eof_received(self) -> bool:
        self._hang_up()
        # A peer that only stopped writing still gets its answers.
        return self._linger is None and self._transport.can_write_eof()

    def connection_lost(self, exc: Exception | None) -> None:
        self._open_sockets.discard(self)
        if self._linger is not None:
            self._linger.cancel()
        self._hang_up()

    def pause_writing(self) -> None:
        self._connection.on_congestion(True)
        self._driver.wake()

    def resume_writing(self) -> None:
        self._connection.on_congestion(False)
        self._driver.wake()

    # What the gateway calls

    def write(self, data: bytes) -> None:
        if not self._transport.is_closing():
            self._transport.write(data)

    def unsent(self) -> int:
        return 0 if self._transport.is_closing() else self._transport.get_write_buffer_size()

    def close(self) -> None:
        if self not in self._open_sockets:
            return
        self._closed_at = monotonic()
        self._linger = asyncio.get_running_loop().call_later(_LINGER_SECONDS, self.abort)
        if self._ended or self._transport.is_closing() or not self._transport.can_write_eof():
            self._transport.close()
        else:
            # Closing with input unread would reset the connection, and lose our Logout.
            self._transport.resume_reading()
            self._transport.write_eof()

    def abort(self) -> None:
        self._transport.abort()

    def set_reading(self, reading: bool) -> None:
        if not self._ended and not self._transport.is_closing():
            (self._transport.resume_reading if reading else self._transport.pause_reading)()

    def offload(self, check: Callable[[], bool], done: Callable[[bool], None]) -> None:
        def conclude(result: asyncio.Future[bool]) -> None:
            if not result.cancelled():
                done(result.result())
                self._driver.wake()

        loop = asyncio.get_running_loop()
        loop.run_in_executor(self._executor, check).add_done_callback(conclude)

    def _hang_up(self) -> None:
        self._ended = True
        self._connection.on_hang_up()
        self._driver.wake()
