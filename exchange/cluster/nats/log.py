"""Writes and follows a node's replicated log, which is a JetStream stream.

Batches are cut into pieces that fit a message, under one running checksum. Each piece names the
message that it must follow. So when two processes try to lead, JetStream lets only one write, and a
leader that has been replaced can write no more.
"""

import secrets
from struct import Struct
from time import monotonic
from typing import Final
from zlib import crc32

from msgspec import DecodeError, msgpack
from nats.js.api import Header
from nats.js.errors import APIError, NotFoundError

from exchange.cluster.nats.connection import MAX_MESSAGE_BYTES, OUTAGE, NatsConnection
from exchange.cluster.nats.reader import ReadStatus, StreamGap, StreamReader
from exchange.cluster.records import Cursor, ReplicatedBatch
from exchange.journal.errors import DataError

_CHECKSUMS: Final = Struct("<II")  # the running checksum before this message, and after it
_PIECE_HEADER: Final = Struct("<Q??")  # the writer's id; whether it starts its batch, and ends it
_WRONG_LAST_SEQUENCE: Final = (10071, 10164)
_BATCH: Final = msgpack.Decoder(ReplicatedBatch)
_TIMEOUT_SECONDS: Final = 30  # JetStream may take a third of this to choose a stream's leader


class Deposed(Exception):
    """This process no longer leads, or cannot tell that it does."""


class LogWriter:
    """Appends the leader's batches to the log, and raises `Deposed` if another process wrote."""

    def __init__(self, nats_connection: NatsConnection, stream: str, cursor: Cursor) -> None:
        self.cursor = cursor
        self.last_batch_seq = cursor.seq  # the first message of the last batch
        self._nats_connection = nats_connection
        self._stream = stream
        self._identity = secrets.randbits(64)

    async def append(self, batch: ReplicatedBatch) -> None:
        """Returns once the batch is replicated."""
        data, began = msgpack.encode(batch), self.cursor.seq + 1
        for at in range(0, len(data), MAX_MESSAGE_BYTES):
            is_last = at + MAX_MESSAGE_BYTES >= len(data)
            header = _PIECE_HEADER.pack(self._identity, at == 0, is_last)
            body = header + data[at : at + MAX_MESSAGE_BYTES]
            check = crc32(body, self.cursor.check)
            await self._publish(_CHECKSUMS.pack(self.cursor.check, check) + body)
            self.cursor = Cursor(self.cursor.seq + 1, check)
        self.last_batch_seq = began

    async def _publish(self, piece: bytes) -> None:
        deadline = monotonic() + _TIMEOUT_SECONDS
        while monotonic() < deadline:
            try:
                return await self._attempt(piece)
            except OUTAGE as error:
                await self._nats_connection.back_off(f"cannot write {self._stream}", error)
        raise Deposed(f"{self._stream} could not be written for {_TIMEOUT_SECONDS} s")

    async def _attempt(self, piece: bytes) -> None:
        """An earlier attempt may have been stored, although its acknowledgement never came."""
        streams, seq = self._nats_connection.streams, self.cursor.seq
        try:
            fence = {Header.EXPECTED_LAST_SEQUENCE.value: str(seq)}
            await streams.publish(self._stream, piece, headers=fence)
        except APIError as error:
            if error.err_code not in _WRONG_LAST_SEQUENCE:
                raise
            if await self._stored_after(seq, error) != piece:
                raise Deposed("another process has taken the lead") from error

    async def _stored_after(self, seq: int, conflict: APIError) -> bytes | None:
        streams = self._nats_connection.streams
        try:
            return (await streams.get_msg(self._stream, seq + 1)).data
        except NotFoundError:
            if (await streams.stream_info(self._stream)).state.last_seq == seq:
                raise conflict from None  # the conflicting message is not stored yet, so retry
            return None


class LogFollower:
    """Reads whole batches from the log, and measures how long its leader has been silent."""

    def __init__(self, nats_connection: NatsConnection, stream: str, cursor: Cursor) -> None:
        self.cursor = cursor  # after the last message, which may be part of a batch
        self.silence = 0.0  # seconds for which the stream has been reachable but idle
        self._reader = StreamReader(nats_connection, stream, cursor.seq)
        self._pieces: list[bytes] | None = None
        self._idle_at: float | None = None
        self._has_skipped = False

    async def next(self) -> ReplicatedBatch | ReadStatus:
        """Returns the next batch, or why there is none. It skips an unfinished batch."""
        while isinstance(piece := await self._reader.next(), bytes):
            self.silence, self._idle_at = 0, monotonic()
            if (batch := self._take(piece)) is not None:
                return batch
        self._has_skipped |= piece is ReadStatus.TRIMMED
        self._measure_silence(piece)
        return piece

    async def close(self) -> None:
        await self._reader.close()

    def _measure_silence(self, status: ReadStatus) -> None:
        """An outage of NATS is not the leader's fault, so it starts the lease afresh."""
        before, self._idle_at = self._idle_at, monotonic() if status is ReadStatus.IDLE else None
        if before is None or self._idle_at is None:
            self.silence = 0
        else:
            self.silence += min(self._idle_at - before, 1)  # this process may have been paused
        if status is ReadStatus.IDLE and self._reader.seq != self.cursor.seq:
            raise StreamGap(self._reader.stream, f"message {self._reader.seq} is missing")

    def _take(self, piece: bytes) -> ReplicatedBatch | None:
        stream, seq, body = self._reader.stream, self._reader.seq, piece[_CHECKSUMS.size :]
        if len(body) < _PIECE_HEADER.size:
            raise StreamGap(stream, f"message {seq} is cut short")
        previous, check = _CHECKSUMS.unpack_from(piece)
        _, is_first, is_last = _PIECE_HEADER.unpack_from(body)
        if crc32(body, previous) != check:
            raise StreamGap(stream, f"message {seq} fails its checksum")
        if self._has_skipped:
            self._has_skipped, self._pieces = False, None
        elif previous != self.cursor.check:
            raise StreamGap(stream, f"message {seq} does not follow message {self.cursor.seq}")
        self.cursor = Cursor(seq, check)
        self._pieces = [] if is_first else self._pieces
        if self._pieces is None:
            return None
        self._pieces.append(body[_PIECE_HEADER.size :])
        try:
            return _BATCH.decode(b"".join(self._pieces)) if is_last else None
        except DecodeError as error:
            raise DataError(f"{stream} needs a later release to be read: {error}") from error
