"""Encodes and decodes the messages in a shard's command stream.

Each message has a checksum, and the commands are numbered so that the shard can detect a gap.
"""

from typing import Final
from zlib import crc32

from msgspec import DecodeError, msgpack

from exchange.cluster.nats.connection import MAX_MESSAGE_BYTES
from exchange.cluster.nats.reader import StreamGap, StreamReader
from exchange.cluster.records import CommandBatch
from exchange.journal.errors import DataError
from exchange.market.commands import Command

MAX_COMMANDS: Final = 1024

_COMMAND_BATCH: Final = msgpack.Decoder(CommandBatch)


def wrap(gateway: int, first: int, commands: list[Command]) -> tuple[bytes, int]:
    """Returns a message, and how many of the commands fitted into it."""
    body = msgpack.encode(CommandBatch(gateway, first, commands))
    if len(body) > MAX_MESSAGE_BYTES and len(commands) > 1:
        return wrap(gateway, first, commands[: len(commands) // 2])
    return _checksum(body) + body, len(commands)


def unwrap(message: bytes, source: StreamReader) -> CommandBatch:
    if message[:4] != _checksum(message[4:]):
        raise StreamGap(source.stream, f"message {source.seq} fails its checksum")
    try:
        return _COMMAND_BATCH.decode(message[4:])
    except DecodeError as error:
        raise DataError(f"{source.stream} needs a later release to be read: {error}") from error


def _checksum(body: bytes) -> bytes:
    return crc32(body).to_bytes(4, "little")
