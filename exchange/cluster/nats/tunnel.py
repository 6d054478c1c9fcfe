"""Carries a TCP connection between two processes, as numbered requests, one at a time."""

import asyncio
from contextlib import suppress
from enum import Enum
from time import monotonic
from typing import cast

from msgspec import msgpack
from nats.aio.msg import Msg

from exchange.cluster.nats.connection import MAX_MESSAGE_BYTES, OUTAGE, NatsConnection
from exchange.market.record import Record

_KEEP_ALIVE_SECONDS = 0.5
_TAKEN, _FULL = b"taken", b"full"


class _State(Enum):
    OPEN = 0
    HALF_CLOSED = 1
    CLOSED = 2


class _Chunk(Record):
    number: int
    data: bytes
    state: _State  # the state of the sender's socket after this chunk


class Tunnel(asyncio.Protocol):
    """One end of a tunnel. It cuts the connection if the other end is silent for a lease."""

    _transport: asyncio.Transport

    def __init__(self, nats_connection: NatsConnection) -> None:
        self.address = nats_connection.core.new_inbox()
        self._nats_connection = nats_connection
        self._unsent = bytearray()
        self._state = _State.OPEN
        self._peer_state = _State.OPEN
        self._received = 0
        self._is_full = False
        self._changed = asyncio.Event()

    async def listen(self) -> None:
        self._subscription = await self._nats_connection.core.subscribe(
            self.address, cb=self._on_chunk
        )

    async def run(self, peer: str) -> None:
        try:
            number = 0
            while self._peer_state is not _State.CLOSED:
                number += 1
                chunk = await self._next_chunk(number)
                if not await self._deliver(peer, chunk):
                    self._transport.abort()
                    return
                if chunk.state is _State.CLOSED:
                    return
        finally:
            await self.close()

    async def close(self) -> None:
        self._transport.close()
        with suppress(*OUTAGE):  # the subscription has then gone with the connection
            await self._subscription.unsubscribe()

    # What asyncio calls

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)

    def data_received(self, data: bytes) -> None:
        self._unsent += data
        self._changed.set()
        if len(self._unsent) > MAX_MESSAGE_BYTES:
            self._transport.pause_reading()

    def eof_received(self) -> bool:
        self._state = _State.HALF_CLOSED
        self._changed.set()
        return self._peer_state is _State.OPEN and self._transport.can_write_eof()

    def connection_lost(self, exc: Exception | None) -> None:
        self._state = _State.CLOSED
        self._changed.set()

    def pause_writing(self) -> None:
        self._is_full = True

    def resume_writing(self) -> None:
        self._is_full = False

    async def _next_chunk(self, number: int) -> _Chunk:
        if not self._unsent:
            with suppress(TimeoutError):  # an empty chunk then shows that this end is alive
                async with asyncio.timeout(_KEEP_ALIVE_SECONDS):
                    await self._changed.wait()
        self._changed.clear()
        data = bytes(self._unsent[:MAX_MESSAGE_BYTES])
        del self._unsent[:MAX_MESSAGE_BYTES]
        if self._state is _State.OPEN and not self._transport.is_closing():
            if len(self._unsent) <= MAX_MESSAGE_BYTES:
                self._transport.resume_reading()
        return _Chunk(number, data, _State.OPEN if self._unsent else self._state)

    async def _deliver(self, peer: str, chunk: _Chunk) -> bool:
        nats_connection, data, heard_at = self._nats_connection, msgpack.encode(chunk), monotonic()
        while (
            monotonic() < heard_at + nats_connection.lease and self._peer_state is not _State.CLOSED
        ):
            try:
                reply = await nats_connection.core.request(peer, data, nats_connection.lease / 3)
                if reply.data == _TAKEN:
                    return True
            except OUTAGE as error:
                await nats_connection.back_off("cannot relay a session", error)
            else:
                if self._state is _State.CLOSED:
                    return False  # the peer reads nothing, and this end has already closed
                heard_at = monotonic()
                await asyncio.sleep(0.02)
        return self._peer_state is _State.CLOSED

    async def _on_chunk(self, message: Msg) -> None:
        chunk = msgpack.decode(message.data, type=_Chunk)
        is_new = chunk.number > self._received
        is_rejected = is_new and self._is_full and bool(chunk.data)
        if is_new and not is_rejected:
            self._received = chunk.number
            self._pass_on(chunk)
        await self._nats_connection.core.publish(message.reply, _FULL if is_rejected else _TAKEN)

    def _pass_on(self, chunk: _Chunk) -> None:
        transport, was, self._peer_state = self._transport, self._peer_state, chunk.state
        if transport.is_closing():
            return
        if chunk.data:
            transport.write(chunk.data)
        if chunk.state is not was:
            stays_open = chunk.state is _State.HALF_CLOSED and self._state is _State.OPEN
            (transport.write_eof if stays_open and transport.can_write_eof() else transport.close)()
