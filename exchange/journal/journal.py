"""Writes the journal: entries gather in a batch, and a commit appends it under one checksum."""

from typing import Final, final

from msgspec.msgpack import Encoder

from exchange.journal import blocks
from exchange.journal.entries import Entry
from exchange.journal.segments import Segments, segment_name

_ENCODE: Final = Encoder().encode


@final
class Journal:
    def __init__(
        self, segments: Segments, sync: bool = False, segment_bytes: int = 64 << 20
    ) -> None:
        self.segments = segments
        self.position = 0  # where the open batch will be written
        self.batch: list[Entry] = []
        self._sync = sync
        self._segment_bytes = segment_bytes
        self._name = ""
        self._start = 0
        self._cached_position = -1
        self._cached: list[Entry] = []

    def open(self) -> None:
        """Gets ready to append, once the last segment has been scanned. Trims a torn tail."""
        segments = self.segments
        self.position = segments.end
        if not segments.starts:
            segments.starts.append(0)
        self._start = segments.starts[-1]
        self._name = segment_name(self._start)
        if segments.torn:
            segments.disk.truncate(self._name, self.position - self._start)
            segments.disk.sync(self._name)

    def commit(self) -> list[Entry]:
        """Appends the open batch and returns it. After an error the journal must not be used."""
        batch = self.batch
        if batch:
            self.append(_ENCODE(batch))
            self.batch = []
        return batch

    def append(self, payload: bytes) -> None:
        """Appends a batch that is already encoded."""
        if self.position - self._start >= self._segment_bytes:
            self._start = self.position
            self._name = segment_name(self._start)
            self.segments.starts.append(self._start)
        disk = self.segments.disk
        disk.append(self._name, blocks.header_for(payload) + payload)
        if self._sync:
            disk.sync(self._name)
        self.position += blocks.HEADER + len(payload)

    def read(self, position: int) -> list[Entry]:
        """Returns the batch at `position`, which may be the open one."""
        if position == self.position:
            return self.batch
        if position != self._cached_position:
            self._cached = self.segments.read(position)
            self._cached_position = position
        return self._cached

    def sync_since(self, position: int) -> None:
        """Flushes the journal from `position` on, so that it survives a power loss."""
        segments = self.segments
        first = segments.start_of(max(position, segments.first()))
        for start in segments.starts:
            if start >= first:
                segments.disk.sync(segment_name(start))
