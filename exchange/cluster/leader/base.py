"""What a process does from the moment it takes the lead of a node until it loses it.

A leader runs the same rounds as a single venue, but commits a batch by replicating it to NATS.
"""

import asyncio
from abc import ABC, abstractmethod
from contextlib import AsyncExitStack
from dataclasses import dataclass

import structlog

from exchange.admin.api import attach, create_app
from exchange.admin.context import AdminContext
from exchange.cluster.nats import api_requests
from exchange.cluster.nats.api_requests import ApiRequest, ApiResponse, call_app
from exchange.cluster.nats.archive import Archive
from exchange.cluster.nats.connection import OUTAGE, NatsConnection
from exchange.cluster.nats.log import LogWriter
from exchange.cluster.records import Cursor, ReplicatedBatch
from exchange.cluster.replica import Replica
from exchange.cluster.task_group import StrictTaskGroup
from exchange.containment import COUNTS
from exchange.journal import snapshots
from exchange.journal.disk import Folder
from exchange.journal.entries import Entry
from exchange.journal.errors import DataError
from exchange.server.clock import Clock, best_alarm
from exchange.venue import Takeover, Venue

log = structlog.get_logger()

_RENEWALS_PER_LEASE = 5
_LONGEST_STREAM = 50_000  # in messages, including those with which an idle node renews its lease
_TOKEN = "checked-by-the-router"  # a placeholder for the real admin token


@dataclass
class NodeContext:
    """What all the nodes in one process share."""

    nats_connection: NatsConnection
    stop: asyncio.Event
    fix_port: int = 0
    relays_left: int = 0  # how many more relayed sessions this process has file descriptors for


class Leader(ABC):
    """Runs a node's rounds, renews its lease, and answers the API requests sent to it."""

    def __init__(self, context: NodeContext, replica: Replica, is_own: bool) -> None:
        self.has_claimed = False
        self._nats_connection = context.nats_connection
        self._stop = context.stop
        self._is_own = is_own
        self._node = replica.node
        self._replica = replica
        state = replica.state
        self._writer = LogWriter(
            self._nats_connection,
            self._nats_connection.journal_of(self._node),
            replica.follower.cursor,
        )
        self._woken = asyncio.Event()
        self._failure: Exception | None = None
        self._is_running = True
        self._resigns = False
        self._replicated: ReplicatedBatch | None = None
        self._replicated_end = 0
        self._waiting: list[asyncio.Future[None]] = []
        self._clock = Clock()
        if not state.journal.position:
            state.record(state.assigned)
        state.has_failed = replica.last is not None and not replica.last.resigns
        usual = Takeover(replica.snapshotter, encodes_each_step=COUNTS["round"] > 0)
        takeover = self._customise_takeover(usual)
        self.venue = Venue(replica.config, replica.disk, self._clock.now, takeover)
        self._app = create_app()
        attach(self._app, AdminContext(self, context.fix_port, lambda: None), _TOKEN)

    # What a shard and a gateway do differently

    @abstractmethod
    def _customise_takeover(self, usual: Takeover) -> Takeover: ...

    @abstractmethod
    async def _begin(self, tasks: asyncio.TaskGroup, stack: AsyncExitStack) -> None:
        """Starts the node's own tasks, once this process has claimed the lead."""

    @abstractmethod
    def _apply_input(self) -> None:
        """Applies what other nodes have sent since the last round."""

    @abstractmethod
    def _read_positions(self) -> tuple[list[Cursor], list[int]]:
        """Returns the cursors and counts for the next `ReplicatedBatch`."""

    def _shard_events(self, entries: list[Entry]) -> list[bytes]:
        return []

    def _on_replicated(self, entries: list[Entry]) -> None:
        self._replicated_end = self.venue.state.journal.position

    async def _wind_down(self) -> None:
        self._resigns = True
        self.wake()

    async def _trim(self, stream: str, below: int, batch: ReplicatedBatch) -> None:
        await self._nats_connection.streams.purge_stream(stream, seq=below)

    # What the routes and the sockets call

    def wake(self) -> None:
        self._woken.set()

    def on_input(self) -> None:
        self.wake()

    def run(self) -> None:
        self.wake()

    def fail(self, error: Exception) -> None:
        self._failure, self._is_running = error, False
        self.wake()

    def is_running(self) -> bool:
        return self._is_running

    # Rounds

    async def serve(self) -> None:
        """Leads the node, and returns after resigning. Writing the first batch claims the lead."""
        await self._round(must_write=True)
        self.has_claimed = True
        log.info("leading", node=str(self._node))
        try:
            async with StrictTaskGroup() as tasks, AsyncExitStack() as stack:
                await stack.enter_async_context(
                    api_requests.serving(self._nats_connection, self._node, tasks, self._answer)
                )
                await self._begin(tasks, stack)
                tasks.create_task(self._archive())
                tasks.create_task(self._await_stop())
                await self._rounds()
                raise _Resigned
        except* _Resigned:
            log.info("resigned", node=str(self._node))
        finally:
            self._is_running = False

    async def _rounds(self) -> None:
        alarm = best_alarm(asyncio.get_running_loop(), self.wake)
        lease, renew_at = int(self._nats_connection.lease * 1e9), 0
        renewal_interval = lease // _RENEWALS_PER_LEASE
        try:
            while not (self._replicated and self._replicated.resigns):
                self._woken.clear()
                if step := self._clock.follow_wall():
                    self.venue.on_clock_step(step)
                steady = self._clock.now() - self._clock.offset
                if steady < renew_at - renewal_interval + lease:
                    self._apply_input()
                else:  # the lease may have run out, so write first: the input may be a successor's
                    self.wake()
                if await self._round(must_write=steady >= renew_at or self._resigns):
                    renew_at = steady + renewal_interval
                if deadline := self.venue.deadline():
                    alarm.set(min(deadline - self._clock.offset, renew_at))
                    await self._woken.wait()
                await asyncio.sleep(0)
        finally:
            alarm.close()

    async def _round(self, must_write: bool) -> bool:
        """Runs one round, and returns whether it wrote a batch.

        Nothing is sent until the batch is replicated, and no other round runs meanwhile.
        """
        if self._failure is not None:
            raise self._failure
        venue, disk, journal = self.venue, self._replica.disk, self.venue.state.journal
        waiting, self._waiting, began = self._waiting, [], venue.clock()
        venue.act()
        ready, position, entries = venue.clock(), journal.position, journal.commit()
        if is_written := bool(entries) or must_write:
            cursors, counts = self._read_positions()
            events, payload = self._shard_events(entries), disk.payload()
            batch = ReplicatedBatch(position, payload, cursors, counts, events, self._resigns)
            await self._writer.append(batch)
            disk.confirm()
            self._replicated = batch
            self._on_replicated(entries)
        venue.conclude(bool(entries), began, ready)
        for each in waiting:
            if not each.done():
                each.set_result(None)
        return is_written

    async def _next_round(self) -> None:
        """Returns once all that has been done so far is replicated."""
        self._waiting.append(future := asyncio.get_running_loop().create_future())
        self.wake()
        await future

    # Tasks that run beside the rounds

    async def _answer(self, request: ApiRequest) -> ApiResponse:
        status, content_type, body = await call_app(self._app, request, _TOKEN)
        await self._next_round()
        return ApiResponse(status, body, content_type, self._writer.cursor.seq)

    async def _archive(self) -> None:
        """Moves the journal so far from the stream to the object store after each snapshot."""
        nats_connection, settings = self._nats_connection, self._replica.config.journal
        disk = Folder(self._replica.disk.root)  # a thread reads it, so the rounds cannot share it
        archive = Archive(nats_connection, self._node, disk)
        stream = nats_connection.journal_of(self._node)
        archived, trimmed_to = 0, 0
        while True:
            await asyncio.sleep(1)
            batch, end, began = self._replicated, self._replicated_end, self._writer.last_batch_seq
            newest = max(snapshots.positions(disk), default=0)
            if batch is not None and (newest > archived or began > trimmed_to + _LONGEST_STREAM):
                try:
                    segments = self.venue.state.journal.segments
                    await archive.extend(segments, end, settings.keep_bytes)
                    await self._trim(stream, began, batch)
                    archived, trimmed_to = newest, began
                except (*OUTAGE, DataError) as error:  # a newer snapshot may have replaced a file
                    await nats_connection.back_off(f"cannot archive {self._node} yet", error)

    async def _await_stop(self) -> None:
        await self._stop.wait()
        await self._wind_down()


class _Resigned(Exception):
    """Ends the tasks that run beside the rounds."""
