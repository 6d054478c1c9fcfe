"""Keeps a node's snapshots, and the journal trimmed from its stream, in the object store."""

import asyncio
import io
import re
from typing import NamedTuple

from nats.js.errors import NotFoundError
from nats.js.object_store import ObjectStore

from exchange.cluster.layout import Node
from exchange.cluster.nats.connection import NatsConnection
from exchange.journal import snapshots
from exchange.journal.disk import Folder
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments, segment_name

_LIST_SECONDS = 10
_DOWNLOAD_SECONDS = 300


class _Span(NamedTuple):
    """A range of journal positions. An empty range stands for a snapshot at that position."""

    start: int
    end: int


class Archive:
    def __init__(self, nats_connection: NatsConnection, node: Node, folder: Folder) -> None:
        self._nats_connection = nats_connection
        self._node = node
        self._folder = folder

    async def restore(self) -> None:
        """Downloads the part of the journal, and the snapshot, that the folder lacks."""
        store, runs, taken = await self._contents()
        folder, end = self._folder, _valid_end(self._folder)
        if runs and runs[0].start > end:  # what lay between is no longer kept
            for name in folder.names():
                if name.endswith((".seg", ".snap")):
                    folder.remove(name)
            end = runs[0].start
        for run in runs:
            if run.start <= end < run.end:
                folder.append(segment_name(end), (await self._get(store, run))[end - run.start :])
                end = run.end
        if taken and max(snapshots.positions(folder), default=0) < taken[-1].end <= end:
            data = await self._get(store, taken[-1])
            folder.publish(snapshots.snapshot_name(taken[-1].end), [data])

    async def extend(self, segments: Segments, end: int, keep_bytes: int | None) -> None:
        """Uploads the journal and newest snapshot up to `end`, which must be replicated already."""
        store, runs, taken = await self._contents()
        begin = max(runs[-1].end if runs else 0, segments.first())
        if begin < end:
            starts = [start for start in segments.starts if segments.start_of(begin) <= start < end]
            data = await asyncio.to_thread(self._read, starts, begin, end)
            await store.put(self._name(_Span(begin, end)), data)
        newest = max((at for at in snapshots.positions(self._folder) if at <= end), default=0)
        if newest > (taken[-1].end if taken else 0):
            name = snapshots.snapshot_name(newest)
            data = await asyncio.to_thread(self._folder.read, name, 0, self._folder.size(name))
            await store.put(self._name(_Span(newest, newest)), data)
            needed = 0 if keep_bytes is None else min(newest, end - keep_bytes)
            for span in [*taken, *(run for run in runs if run.end < needed)]:
                await store.delete(self._name(span))

    async def _contents(self) -> tuple[ObjectStore, list[_Span], list[_Span]]:
        """Returns the store, the last unbroken stretch of the journal, and the snapshots."""
        bucket = self._nats_connection.settings.name
        store = await self._nats_connection.streams.object_store(bucket)
        try:
            found = await asyncio.wait_for(store.list(ignore_deletes=True), _LIST_SECONDS)
        except NotFoundError:
            found = []
        names = (re.fullmatch(rf"{self._node}/\w+-(\d+)-(\d+)", each.name) for each in found)
        spans = sorted(_Span(int(name[1]), int(name[2])) for name in names if name)
        runs: list[_Span] = []
        for span in spans:
            if span.start < span.end and (not runs or span.end > runs[-1].end):
                runs = [*runs, span] if runs and span.start <= runs[-1].end else [span]
        return store, runs, [span for span in spans if span.start == span.end]

    async def _get(self, store: ObjectStore, span: _Span) -> bytes:
        data = io.BytesIO()
        await asyncio.wait_for(store.get(self._name(span), data), _DOWNLOAD_SECONDS)
        return data.getvalue()

    def _read(self, starts: list[int], begin: int, end: int) -> bytes:
        offsets = [(start, max(0, begin - start)) for start in starts]
        return b"".join(
            self._folder.read(segment_name(start), at, end - start - at) for start, at in offsets
        )

    def _name(self, span: _Span) -> str:
        kind = "journal" if span.start < span.end else "snapshot"
        return f"{self._node}/{kind}-{span.start:016d}-{span.end:016d}"


def _valid_end(folder: Folder) -> int:
    """Trims any torn tail from the journal, and returns the position of its end."""
    segments = Segments(folder)
    if segments.starts:
        for _ in segments.scan(segments.starts[-1], segments.starts[-1]):
            pass
        Journal(segments).open()
    return segments.end
