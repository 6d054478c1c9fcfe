"""A node's own stream: batches in pieces that fit a message, under one running checksum.

Each piece names the message that it must follow. So of two who would lead, JetStream lets one
write, and a leader that has been replaced can write no more.
"""

import secrets
from struct import Struct
from time import monotonic
from typing import Final
from zlib import crc32

from msgspec import DecodeError, msgpack
from nats.js.api import Header
from nats.js.errors import APIError, NotFoundError

from exchange.cluster.nats.connection import LARGEST, OUTAGE, Link
from exchange.cluster.nats.reader import Hole, Lull, Reader
from exchange.cluster.records import Batch, Cursor
from exchange.journal.errors import DataError

_CHECKS: Final = Struct("<II")  # up to the message before, and up to this one
_MARKS: Final = Struct("<Q??")  # its writer; whether it is its batch's first, and its last
_WRONG_LAST_SEQUENCE: Final = (10071, 10164)
_BATCH: Final = msgpack.Decoder(Batch)
_PATIENCE_SECONDS: Final = 30  # JetStream may take a third of this to choose a stream's leader


class Deposed(Exception):
    """This process no longer leads, or cannot tell that it does."""


class Writer:
    def __init__(self, link: Link, stream: str, cursor: Cursor) -> None:
        self.cursor = cursor
        self.batch_began = cursor.seq  # the first message of the last batch
        self._link = link
        self._stream = stream
        self._identity = secrets.randbits(64)

    async def append(self, batch: Batch) -> None:
        """Returns once it is replicated."""
        data, began = msgpack.encode(batch), self.cursor.seq + 1
        for at in range(0, len(data), LARGEST):
            marks = _MARKS.pack(self._identity, at == 0, at + LARGEST >= len(data))
            body = marks + data[at : at + LARGEST]
            check = crc32(body, self.cursor.check)
            await self._publish(_CHECKS.pack(self.cursor.check, check) + body)
            self.cursor = Cursor(self.cursor.seq + 1, check)
        self.batch_began = began

    async def _publish(self, piece: bytes) -> None:
        deadline = monotonic() + _PATIENCE_SECONDS
        while monotonic() < deadline:
            try:
                return await self._attempt(piece)
            except OUTAGE as error:
                await self._link.rest(f"cannot write {self._stream}", error)
        raise Deposed(f"{self._stream} could not be written for {_PATIENCE_SECONDS} s")

    async def _attempt(self, piece: bytes) -> None:
        """An earlier attempt may have been stored, although its answer never came."""
        streams, seq = self._link.streams, self.cursor.seq
        try:
            fence = {Header.EXPECTED_LAST_SEQUENCE.value: str(seq)}
            await streams.publish(self._stream, piece, headers=fence)
        except APIError as error:
            if error.err_code not in _WRONG_LAST_SEQUENCE:
                raise
            if await self._stored_after(seq, error) != piece:
                raise Deposed("another process has taken the lead") from error

    async def _stored_after(self, seq: int, refusal: APIError) -> bytes | None:
        try:
            return (await self._link.streams.get_msg(self._stream, seq + 1)).data
        except NotFoundError:
            if (await self._link.streams.stream_info(self._stream)).state.last_seq == seq:
                raise refusal from None  # it met a message still on its way: try again
            return None


class Follower:
    def __init__(self, link: Link, stream: str, cursor: Cursor) -> None:
        self.cursor = cursor  # after the last message, which may be part of a batch
        self.silence = 0.0  # seconds for which the stream has been there, and has had no more
        self._reader = Reader(link, stream, cursor.seq)
        self._pieces: list[bytes] | None = None
        self._idle_at: float | None = None
        self._has_skipped = False

    async def next(self) -> Batch | Lull:
        """A batch that its writer never finished is passed over."""
        while isinstance(piece := await self._reader.next(), bytes):
            self.silence, self._idle_at = 0, monotonic()
            if (batch := self._take(piece)) is not None:
                return batch
        self._has_skipped |= piece is Lull.TRIMMED
        self._count(piece)
        return piece

    async def close(self) -> None:
        await self._reader.close()

    def _count(self, lull: Lull) -> None:
        """An outage of NATS is no fault of the leader's, so it starts the lease afresh."""
        before, self._idle_at = self._idle_at, monotonic() if lull is Lull.IDLE else None
        if before is None or self._idle_at is None:
            self.silence = 0
        else:
            self.silence += min(self._idle_at - before, 1)  # this process may have been paused
        if lull is Lull.IDLE and self._reader.seq != self.cursor.seq:
            raise Hole(self._reader.stream, f"message {self._reader.seq} is missing")

    def _take(self, piece: bytes) -> Batch | None:
        stream, seq, body = self._reader.stream, self._reader.seq, piece[_CHECKS.size :]
        if len(body) < _MARKS.size:
            raise Hole(stream, f"message {seq} is cut short")
        (previous, check), (_, is_first, is_last) = (
            _CHECKS.unpack_from(piece),
            _MARKS.unpack_from(body),
        )
        if crc32(body, previous) != check:
            raise Hole(stream, f"message {seq} fails its checksum")
        if self._has_skipped:
            self._has_skipped, self._pieces = False, None
        elif previous != self.cursor.check:
            raise Hole(stream, f"message {seq} does not follow message {self.cursor.seq}")
        self.cursor = Cursor(seq, check)
        self._pieces = [] if is_first else self._pieces
        if self._pieces is None:
            return None
        self._pieces.append(body[_MARKS.size :])
        try:
            return _BATCH.decode(b"".join(self._pieces)) if is_last else None
        except DecodeError as error:
            raise DataError(f"{stream} needs a later release to be read: {error}") from error
