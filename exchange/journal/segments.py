"""Reads the journal's segment files.

A position counts bytes from the start of the journal, and each segment is named for its first
position.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import Final

from msgspec import DecodeError
from msgspec.msgpack import Decoder

from exchange.journal import blocks
from exchange.journal.disk import Disk
from exchange.journal.entries import Entry
from exchange.journal.errors import Archived, Damaged, DataError

FILE_NAME: Final = re.compile(r"journal-(\d{16})\.seg")
_CHUNK: Final = 1 << 20
_BATCH: Final = Decoder(list[Entry])


def segment_name(start: int) -> str:
    return f"journal-{start:016d}.seg"


class Segments:
    def __init__(self, disk: Disk) -> None:
        self.disk = disk
        self.starts: list[int] = []
        self.end = 0  # where the listed files end; a scan lowers it to leave out a torn tail
        self.torn = 0  # the bytes in that torn tail
        self.relist()

    def relist(self) -> None:
        self.starts = [int(m[1]) for name in self.disk.names() if (m := FILE_NAME.fullmatch(name))]
        self.end = self.starts[0] if self.starts else 0
        for index, start in enumerate(self.starts):
            if start != self.end:
                before = self.starts[index - 1]
                problem = f"the next segment starts at {start}, so data is cut off or missing"
                raise Damaged(self.file_at(before), self.end - before, problem)
            self.end = start + self.disk.size(segment_name(start))

    def first(self) -> int:
        return self.starts[0] if self.starts else 0

    def drop_before(self, position: int) -> None:
        """Removes the segments that end by `position`, oldest first, so as to leave no hole."""
        while len(self.starts) > 1 and self.starts[1] <= position:
            self.disk.remove(segment_name(self.starts.pop(0)))

    def start_of(self, position: int) -> int:
        index = bisect_right(self.starts, position) - 1
        if index < 0:
            raise Archived(f"{self.disk.path('')} no longer holds journal position {position}")
        return self.starts[index]

    def file_at(self, position: int) -> str:
        return self.disk.path(segment_name(self.start_of(position)))

    def locate(self, position: int) -> str:
        return f"{self.file_at(position)} at offset {position - self.start_of(position)}"

    def read(self, position: int) -> list[Entry]:
        """Returns the batch at `position`."""
        start = self.start_of(position)
        name, offset = segment_name(start), position - start
        try:
            header = self.disk.read(name, offset, blocks.HEADER)
        except DataError:
            self.relist()
            self.start_of(position)  # raises Archived if the file has been archived meanwhile
            raise
        length = blocks.payload_length(header, name)
        payload = self.disk.read(name, offset + blocks.HEADER, length or 0)
        if length is None or not blocks.matches(header, payload):
            raise Damaged(self.disk.path(name), offset, "a batch fails its checksum")
        return self.decode(position, payload)

    def decode(self, position: int, payload: bytes) -> list[Entry]:
        try:
            return _BATCH.decode(payload)
        except DecodeError as error:
            where = self.locate(position)
            raise DataError(f"{where} needs a later release to be read: {error}") from error

    def batches(self, begin: int) -> Iterator[tuple[int, list[Entry]]]:
        """Yields each batch from `begin` on, with its position."""
        for start in self.starts:
            if start >= self.start_of(begin):
                for position, payload in self.scan(start, max(begin, start)):
                    yield position, self.decode(position, payload)

    def scan(self, start: int, begin: int) -> Iterator[tuple[int, bytes]]:
        """Yields the verified payloads of one segment. Only the last may end in a torn batch."""
        name = segment_name(start)
        file = self.disk.path(name)
        is_last = start == self.starts[-1]
        size = self.end - start if is_last else self.disk.size(name)
        window = _Window(self.disk, name, size)
        offset = begin - start
        while offset < size:
            header = window.read(offset, blocks.HEADER)
            length = blocks.payload_length(header, file)
            payload = window.read(offset + blocks.HEADER, length or 0)
            if length is None or not blocks.matches(header, payload):
                if not is_last:
                    raise Damaged(file, offset, "a batch fails its checksum")
                blocks.check_torn(window.read(offset, size), file, offset)
                self.torn, self.end = size - offset, start + offset
                return
            yield start + offset, payload
            offset += blocks.HEADER + length


class _Window:
    """Reads ahead, and never past `size`: a running venue may be writing there."""

    def __init__(self, disk: Disk, name: str, size: int) -> None:
        self._disk = disk
        self._name = name
        self._size = size
        self._offset = 0
        self._data = b""

    def read(self, offset: int, length: int) -> bytes:
        length = max(0, min(length, self._size - offset))
        if offset < self._offset or offset + length > self._offset + len(self._data):
            self._offset = offset
            self._data = self._disk.read(self._name, offset, max(length, _CHUNK))
        at = offset - self._offset
        return self._data[at : at + length]
