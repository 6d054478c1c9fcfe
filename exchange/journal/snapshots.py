"""Reads and writes snapshot files. Each is named for the journal position that it is at."""

import re
from typing import Final

from exchange.journal import blocks
from exchange.journal.disk import Disk
from exchange.journal.errors import Damaged

FILE_NAME: Final = re.compile(r"snapshot-(\d{16})\.snap")
_KEPT: Final = 2  # the older one is the fallback if the newest is damaged


def snapshot_name(position: int) -> str:
    return f"snapshot-{position:016d}.snap"


def positions(disk: Disk) -> list[int]:
    return [int(match[1]) for name in disk.names() if (match := FILE_NAME.fullmatch(name))]


def write(disk: Disk, position: int, payload: bytes) -> None:
    disk.publish(snapshot_name(position), [blocks.header_for(payload), payload])
    for old in positions(disk)[:-_KEPT]:
        disk.remove(snapshot_name(old))


def read(disk: Disk, position: int) -> bytes:
    name = snapshot_name(position)
    header = disk.read(name, 0, blocks.HEADER)
    payload = disk.read(name, blocks.HEADER, disk.size(name))
    length = blocks.payload_length(header, disk.path(name))
    if length is None or not blocks.matches(header, payload):
        problem = "it fails its checksum; remove it to recover from the journal instead"
        raise Damaged(disk.path(name), 0, problem)
    return payload
