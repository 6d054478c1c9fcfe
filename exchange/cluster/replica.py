"""A process's own copy of a node's journal, kept up with the node's stream."""

import asyncio
from functools import partial
from pathlib import Path

from exchange.cluster.layout import Node
from exchange.cluster.nats.archive import Archive
from exchange.cluster.nats.connection import Link
from exchange.cluster.nats.log import Follower
from exchange.cluster.nats.reader import Hole, Lull
from exchange.cluster.records import Batch, Cursor
from exchange.cluster.state import GatewayLedger, new_ledger
from exchange.journal import blocks
from exchange.journal.disk import Folder
from exchange.journal.errors import Unusable
from exchange.state.recovery import Replay
from exchange.venue import new_journal, recall

_MARK = "cluster"


class Withholding(Folder):
    """Keeps a batch in memory until it is replicated, so that the files hold nothing else."""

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
    def __init__(self, link: Link, node: Node, root: Path) -> None:
        """What the object store holds must have been restored to `root`."""
        self.node = node
        self.config = link.layout.config_for(node)
        self.disk = Withholding(root)
        self.ledger = new_ledger(new_journal(self.config, self.disk), link.layout.assignment(node))
        self.checkpoints = recall(self.config, self.ledger)
        self.ledger.journal.open()
        self.last: Batch | None = None
        self.follower = Follower(link, link.journal_of(node), Cursor())
        self._link = link
        self._stream = link.journal_of(node)
        self._replay = Replay(self.ledger)

    async def catch_up(self) -> bool:
        """With the stream as it is now. False if it has fallen behind."""
        link, stream = self._link, self._stream
        info = await link.patiently(
            f"cannot read {stream}", partial(link.streams.stream_info, stream)
        )
        while self.follower.cursor.seq < info.state.last_seq:
            if await self.follow() is None:
                return False
        return True

    async def follow(self) -> Batch | Lull | None:
        """Runs the next batch, and checks it as recovery would. None if it has fallen behind."""
        batch, journal = await self.follower.next(), self.ledger.journal
        if isinstance(batch, Batch):
            if batch.position > journal.position:
                return None
            self._apply(batch)
        elif batch is Lull.IDLE and _end_of(self.last) < journal.position:
            ends = f"it ends at journal position {_end_of(self.last)}"
            raise Hole(self._stream, f"{ends}, but {self.disk.root} has {journal.position}")
        return batch

    async def close(self) -> None:
        await self.follower.close()
        # A snapshot can take longer than the lease of another node that this process leads.
        await asyncio.to_thread(self.checkpoints.await_written)
        self.disk.close()

    def _apply(self, batch: Batch) -> None:
        journal, self.last = self.ledger.journal, batch
        if batch.journal and batch.position == journal.position:
            journal.batch = journal.segments.decode(batch.position, batch.journal)
            self._replay.run(journal.batch)
            journal.batch = []
            journal.append(batch.journal)
            self.disk.confirm()
        if isinstance(self.ledger, GatewayLedger) and _end_of(batch) == journal.position:
            for lane, answered in zip(self.ledger.outbox.lanes, batch.counts, strict=True):
                lane.note_answered(answered)
        self.checkpoints.after_commit()


def claim(link: Link, node: Node, data: Path) -> Folder:
    """The node's own folder within `data`, which is marked as this cluster's."""
    folder, layout = Folder(data / str(node)), link.layout
    folder.claim()
    mark = f"{link.identity} {len(layout.shards)} {len(layout.gateways)}\n".encode()
    if _MARK not in folder.names():
        folder.publish(_MARK, [mark])
    if folder.read(_MARK, 0, 2 * len(mark)) != mark:
        raise Unusable(
            f"{folder.root} is of another cluster, or NATS has lost this one's streams; "
            "to start afresh, move it away"
        )
    folder.sweep()
    return folder


async def restored(link: Link, node: Node, folder: Folder, before: Replica | None) -> Replica:
    """`before` is one that has fallen behind the stream."""
    await link.patiently(f"cannot restore {node}", Archive(link, node, folder).restore)
    folder.stop_appending()  # the replica takes that over
    # On a thread, since this process may lead another node, whose lease must be kept meanwhile.
    replica = await asyncio.to_thread(Replica, link, node, folder.root)
    position = replica.ledger.journal.position
    if before is not None and position == before.ledger.journal.position:
        problem = f"neither it nor the object store has journal position {position}"
        raise Hole(link.journal_of(node), problem)
    return replica


def _end_of(batch: Batch | None) -> int:
    if batch is None:
        return 0
    return batch.position + (blocks.HEADER + len(batch.journal) if batch.journal else 0)
