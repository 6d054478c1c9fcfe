"""The checksummed block: a batch in a segment, or the body of a snapshot.

Its header has a checksum of its own. Otherwise a damaged length would look like a torn
tail, and everything after it would be trimmed.
"""

from struct import Struct
from typing import Final
from zlib import crc32

from exchange.journal.errors import Damaged, DataError

FORMAT: Final = 1
HEADER: Final = 20

_MAGIC: Final = b"FXJ"
_FIELDS: Final = Struct("<3sBQI")  # magic, format, payload length, payload checksum
_CRC: Final = Struct("<I")  # the checksum of those fields
_SECTOR: Final = 512


def header_for(payload: bytes) -> bytes:
    fields = _FIELDS.pack(_MAGIC, FORMAT, len(payload), crc32(payload))
    return fields + _CRC.pack(crc32(fields))


def payload_length(header: bytes, file: str) -> int | None:
    """Returns the payload's length, or None unless the header is whole and valid."""
    if len(header) < HEADER or header[_FIELDS.size :] != _CRC.pack(crc32(header[: _FIELDS.size])):
        return None
    magic, version, length, _ = _FIELDS.unpack_from(header)
    if magic == _MAGIC and version > FORMAT:
        raise DataError(f"{file} has data format {version}, and needs a later release")
    return int(length) if magic == _MAGIC else None


def matches(header: bytes, payload: bytes) -> bool:
    _, _, length, checksum = _FIELDS.unpack_from(header)
    return bool(len(payload) == length and crc32(payload) == checksum)


def check_torn(tail: bytes, file: str, offset: int) -> None:
    """Raises unless `tail`, which starts with a bad block, is what a crash could have left."""
    header, rest = tail[:HEADER], tail[HEADER:]
    if len(header) < HEADER:
        return
    length = payload_length(header, file)
    if length is None:
        _, _, claimed, checksum = _FIELDS.unpack_from(header)
        was_whole = bool(rest) and (claimed == len(rest) or checksum == crc32(rest))
        if was_whole or _holds_a_block(rest, file):
            raise Damaged(file, offset, "a batch header fails its checksum")
    elif length <= len(rest):
        # A power loss can leave the file long enough, with sectors that were never written.
        if _holds_a_block(rest[length:], file) or not _has_blank_sector(tail, offset):
            raise Damaged(file, offset, "a batch fails its checksum")


def _holds_a_block(data: bytes, file: str) -> bool:
    at = data.find(_MAGIC)
    while at >= 0:
        if payload_length(data[at : at + HEADER], file) is not None:
            return True
        at = data.find(_MAGIC, at + 1)
    return False


def _has_blank_sector(tail: bytes, offset: int) -> bool:
    sectors = [tail[at : at + _SECTOR] for at in range(-offset % _SECTOR, len(tail), _SECTOR)]
    return any(len(sector) >= 8 and not any(sector) for sector in sectors)
