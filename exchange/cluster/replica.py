"""A process's own copy of a node's journal, kept up with the node's stream."""

import asyncio
from functools import partial
from pathlib import Path

from exchange.cluster.layout import Node
from exchange.cluster.nats.archive import Archive
from exchange.cluster.nats.connection import NatsConnection
from exchange.cluster.nats.log import LogFollower
from exchange.cluster.nats.reader import ReadStatus, StreamGap
from exchange.cluster.records import Cursor, ReplicatedBatch
from exchange.cluster.state import GatewayState, new_state
from exchange.journal import blocks
from exchange.journal.disk import Folder
from exchange.journal.errors import Unusable
from exchange.state.recovery import Replay
from exchange.venue import new_journal, recover_state

_MARK = "cluster"


class UnreplicatedBuffer(Folder):
    """Keeps a batch in memory until it is replicated, so the files hold only replicated ones."""

    def __init__(self, root: Path) -> None:
        super().__init__(root)
        self._name, self._offset, self._block = "", 0, b""

    def append(self, name: str, data: bytes) -> None:
        assert not self._block, "one batch is replicated at a time"
        exists = name == self._name or (self.root / name).exists()
        self._name, self._block = name, data
        self._offset = super().size(name) if exists else 0

    def payload(self) -> bytes:
        return self._block[blocks.HEADER :]

    def confirm(self) -> None:
        if self._block:
            super().append(self._name, self._block)
            self._block = b""

    def read(self, name: str, offset: int, size: int) -> bytes:
        if not self._block or name != self._name:
            return super().read(name, offset, size)
        written = super().read(name, offset, size) if offset < self._offset else b""
        return written + self._block[max(0, offset - self._offset) :][: size - len(written)]


class Replica:
    def __init__(self, nats_connection: NatsConnection, node: Node, root: Path) -> None:
        """The caller must first restore to `root` what the object store holds."""
        self.node = node
        self.config = nats_connection.layout.config_for(node)
        self.disk = UnreplicatedBuffer(root)
        assignment = nats_connection.layout.assignment(node)
        self.state = new_state(new_journal(self.config, self.disk), assignment)
        self.snapshotter = recover_state(self.config, self.state)
        self.state.journal.open()
        self.last: ReplicatedBatch | None = None
        self.follower = LogFollower(nats_connection, nats_connection.journal_of(node), Cursor())
        self._nats_connection = nats_connection
        self._stream = nats_connection.journal_of(node)
        self._replay = Replay(self.state)

    async def catch_up(self) -> bool:
        """Reads to the stream's present end. Returns False if batches that it needs are gone."""
        nats_connection, stream = self._nats_connection, self._stream
        info = await nats_connection.retry(
            f"cannot read {stream}", partial(nats_connection.streams.stream_info, stream)
        )
        while self.follower.cursor.seq < info.state.last_seq:
            if await self.follow() is None:
                return False
        return True

    async def follow(self) -> ReplicatedBatch | ReadStatus | None:
        """Runs the next batch, and checks it as recovery would.

        Returns None if the replica has fallen behind what the stream still holds.
        """
        batch, journal = await self.follower.next(), self.state.journal
        if isinstance(batch, ReplicatedBatch):
            if batch.position > journal.position:
                return None
            self._apply(batch)
        elif batch is ReadStatus.IDLE and _end_of(self.last) < journal.position:
            ends = f"it ends at journal position {_end_of(self.last)}"
            raise StreamGap(self._stream, f"{ends}, but {self.disk.root} has {journal.position}")
        return batch

    async def close(self) -> None:
        await self.follower.close()
        # A snapshot can take longer than the lease of another node that this process leads.
        await asyncio.to_thread(self.snapshotter.await_written)
        self.disk.close()

    def _apply(self, batch: ReplicatedBatch) -> None:
        journal, self.last = self.state.journal, batch
        if batch.journal and batch.position == journal.position:
            journal.batch = journal.segments.decode(batch.position, batch.journal)
            self._replay.run(journal.batch)
            journal.batch = []
            journal.append(batch.journal)
            self.disk.confirm()
        if isinstance(self.state, GatewayState) and _end_of(batch) == journal.position:
            for queue, answered in zip(self.state.outbox.queues, batch.counts, strict=True):
                queue.note_answered(answered)
        self.snapshotter.after_commit()


def claim(nats_connection: NatsConnection, node: Node, data: Path) -> Folder:
    """Locks the node's own folder within `data`, and checks that it belongs to this cluster."""
    folder, layout = Folder(data / str(node)), nats_connection.layout
    folder.claim()
    mark = f"{nats_connection.identity} {len(layout.shards)} {len(layout.gateways)}\n".encode()
    if _MARK not in folder.names():
        folder.publish(_MARK, [mark])
    if folder.read(_MARK, 0, 2 * len(mark)) != mark:
        raise Unusable(
            f"{folder.root} is of another cluster, or NATS has lost this one's streams; "
            "to start afresh, move it away"
        )
    folder.sweep()
    return folder


async def restored(
    nats_connection: NatsConnection, node: Node, folder: Folder, before: Replica | None
) -> Replica:
    """Builds a replica from the folder and the object store.

    `before` is the previous replica, if that one fell behind the stream.
    """
    archive = Archive(nats_connection, node, folder)
    await nats_connection.retry(f"cannot restore {node}", archive.restore)
    folder.stop_appending()  # the replica takes that over
    # This runs on a thread, since the process may lead another node and must keep that lease.
    replica = await asyncio.to_thread(Replica, nats_connection, node, folder.root)
    position = replica.state.journal.position
    if before is not None and position == before.state.journal.position:
        problem = f"neither it nor the object store has journal position {position}"
        raise StreamGap(nats_connection.journal_of(node), problem)
    return replica


def _end_of(batch: ReplicatedBatch | None) -> int:
    if batch is None:
        return 0
    return batch.position + (blocks.HEADER + len(batch.journal) if batch.journal else 0)
