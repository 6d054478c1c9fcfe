"""A gateway's leader serves its sessions, sends their commands on, and reads the shards' events."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import AsyncExitStack
from dataclasses import replace
from functools import partial

import structlog
from msgspec import json
from nats.aio.msg import Msg

from exchange.cluster.layout import Node
from exchange.cluster.leader import command_batches
from exchange.cluster.leader.apply import apply_shard_events
from exchange.cluster.leader.base import Leader, NodeContext
from exchange.cluster.leader.relay import admit_relayed
from exchange.cluster.nats.api_requests import ApiRequest, ApiResponse, error_response
from exchange.cluster.nats.connection import TAKEOVER_SECONDS
from exchange.cluster.nats.log import LogFollower
from exchange.cluster.nats.reader import ReadStatus, StreamGap
from exchange.cluster.records import Cursor, ReplicatedBatch
from exchange.cluster.replica import Replica
from exchange.cluster.state import GatewayState
from exchange.cluster.wiring import RemoteSequencer
from exchange.journal.disk import MESSAGE_LOGS
from exchange.journal.entries import Entry
from exchange.server.message_log import MessageLog
from exchange.server.sockets import FixSocket
from exchange.server.tapped import TappedSocket
from exchange.venue import Takeover

log = structlog.get_logger()

_WAITING_BATCHES = 32
_EFFECT_SECONDS = 10


class GatewayLeader(Leader):
    def __init__(self, context: NodeContext, replica: Replica, is_own: bool) -> None:
        super().__init__(context, replica, is_own)
        self._context = context
        assert isinstance(replica.state, GatewayState)
        config, outbox = replica.config, replica.state.outbox
        outbox.limit = config.cluster.max_unanswered
        self._queues = outbox.queues
        last = replica.last
        self._cursors = [Cursor() for _ in self._queues] if last is None else list(last.cursors)
        self._sendable = [0] * len(self._queues)  # how many of each queue's commands are replicated
        self._more_to_send = [asyncio.Event() for _ in self._queues]
        self._inbox: asyncio.Queue[tuple[int, Cursor, ReplicatedBatch]] = asyncio.Queue(
            _WAITING_BATCHES
        )
        self._gap: StreamGap | None = None
        self._progress = asyncio.Event()
        self._sockets: set[FixSocket] = set()
        self._hashing = ThreadPoolExecutor(1)
        self._has_all_statuses = False
        self._is_leaving = False
        logged = [each.comp_id for each in config.sessions if each.message_log]
        self._log = MessageLog(replica.disk.root / MESSAGE_LOGS, logged) if logged else None

    def is_open(self) -> bool:
        """A gateway takes no connections or requests until it knows every listing's status."""
        venue = self.venue
        if not self._has_all_statuses:
            statuses = venue.state.trading_statuses
            self._has_all_statuses = venue.catalog.by_key.keys() <= statuses.keys()
        return self._has_all_statuses and self.has_claimed and not self._is_leaving

    def new_socket(self) -> FixSocket:
        kind = TappedSocket if self.venue.config.gateway.faults else FixSocket
        return kind(self, self._hashing, self._sockets)

    def _customise_takeover(self, usual: Takeover) -> Takeover:
        return replace(usual, sequencer=RemoteSequencer)

    async def _begin(self, tasks: asyncio.TaskGroup, stack: AsyncExitStack) -> None:
        nats_connection = self._nats_connection
        stack.callback(self._disconnect_all)
        for shard in nats_connection.layout.shards:
            stream = nats_connection.journal_of(shard)
            follower = LogFollower(nats_connection, stream, self._cursors[shard.number])
            stack.push_async_callback(follower.close)
            tasks.create_task(self._read(shard, follower))
            tasks.create_task(self._send_commands(shard))

        async def on_relay(message: Msg) -> None:
            tasks.create_task(self._take_relayed(message))

        relay = nats_connection.name(self._node, "relay")
        await stack.enter_async_context(nats_connection.listening(relay, on_relay))
        if not self._is_own:
            wanted = nats_connection.name(self._node, "wanted")
            await stack.enter_async_context(nats_connection.listening(wanted, self._on_wanted))

    async def _take_relayed(self, message: Msg) -> None:
        self._context.relays_left -= 1
        try:
            has_room = self.is_open() and self._context.relays_left >= 0
            fix = self.new_socket() if has_room else None
            await admit_relayed(self._nats_connection, message, fix)
        finally:
            self._context.relays_left += 1

    def _disconnect_all(self) -> None:
        self._is_leaving = True
        for each in list(self._sockets):
            each.abort()
        self._hashing.shutdown(wait=False, cancel_futures=True)

    # To and from the shards

    async def _send_commands(self, shard: Node) -> None:
        """Publishes replicated commands to a shard's command stream.

        The stream may hold duplicates, because a new leader resends every unanswered command and a
        retry may be stored twice.
        """
        nats_connection = self._nats_connection
        queue = self._queues[shard.number]
        more = self._more_to_send[shard.number]
        stream, sent = nats_connection.name(shard, "commands"), 0
        while await more.wait():
            more.clear()
            while (sent := max(sent, queue.answered)) < self._sendable[shard.number]:
                count = min(self._sendable[shard.number] - sent, command_batches.MAX_COMMANDS)
                commands = queue.waiting[sent - queue.answered : sent - queue.answered + count]
                message, count = command_batches.wrap(self._node.number, sent, commands)
                await nats_connection.retry(
                    f"cannot write {stream}",
                    partial(nats_connection.streams.publish, stream, message),
                )
                sent += count

    async def _read(self, shard: Node, follower: LogFollower) -> None:
        queue = self._queues[shard.number]
        while True:
            result = await follower.next()
            if isinstance(result, ReplicatedBatch):
                queue.is_silent = False
                await self._inbox.put((shard.number, follower.cursor, result))
                self.wake()
            elif result is ReadStatus.TRIMMED:  # nothing is lost if a successor has read it
                problem = f"{self._node} has not read what is gone"
                self._gap = StreamGap(self._nats_connection.journal_of(shard), problem)
                self.wake()
                return
            elif follower.silence > self._nats_connection.lease + TAKEOVER_SECONDS:
                if not queue.is_silent:
                    log.error("a shard has no leader", node=str(self._node), shard=str(shard))
                queue.is_silent = True

    def _apply_input(self) -> None:
        if self._gap is not None:
            raise self._gap
        while not self._inbox.empty():
            shard, self._cursors[shard], batch = self._inbox.get_nowait()
            self._queues[shard].note_answered(batch.counts[self._node.number])
            if shard_events := batch.shard_events[self._node.number]:
                apply_shard_events(self.venue, shard, shard_events)
        self._progress.set()

    def _read_positions(self) -> tuple[list[Cursor], list[int]]:
        self._issued = [queue.issued() for queue in self._queues]
        return self._cursors.copy(), [queue.answered for queue in self._queues]

    def _on_replicated(self, entries: list[Entry]) -> None:
        super()._on_replicated(entries)
        for before, now, more in zip(self._sendable, self._issued, self._more_to_send, strict=True):
            if now > before:
                more.set()
        self._sendable = self._issued
        if self._log is not None:
            self._log.write(entries)

    # API requests

    async def _answer(self, request: ApiRequest) -> ApiResponse:
        """Besides the HTTP methods, it answers CURSORS and HEAR, which only the cluster sends."""
        if request.method == "CURSORS":
            assert self._replicated is not None
            return ApiResponse(200, json.encode([each.seq for each in self._replicated.cursors]))
        if request.method == "HEAR":
            shard, seq = json.decode(request.body)
            return await self._answer_when(
                lambda: self._cursors[shard].seq >= seq, ApiResponse(204)
            )
        if not self.is_open():
            return error_response(503, f"{self._node} is starting or stopping, and did nothing")
        before = [queue.issued() for queue in self._queues]
        answer = await super()._answer(request)
        if request.method == "GET" or request.path.startswith("/api/console/"):
            return answer
        queues = zip(self._queues, before, strict=True)
        awaited = [(queue, queue.issued()) for queue, count in queues if queue.issued() > count]
        return await self._answer_when(
            lambda: all(each.answered >= n for each, n in awaited), answer
        )

    async def _answer_when(self, is_done: Callable[[], bool], answer: ApiResponse) -> ApiResponse:
        try:
            async with asyncio.timeout(_EFFECT_SECONDS):
                await self._until(is_done)
        except TimeoutError:
            detail = "it is journalled, and will take effect once every shard is back"
            return error_response(503, detail)
        await self._next_round()
        return answer

    async def _until(self, is_done: Callable[[], bool]) -> None:
        while not is_done():
            self._progress.clear()
            await self._progress.wait()

    # Leaving

    async def _on_wanted(self, _: Msg) -> None:
        """Gives the node back to its own process, but only when no member is connected."""
        if not self._sockets:
            self._is_leaving = True
            await super()._wind_down()

    async def _wind_down(self) -> None:
        self._is_leaving, connections = True, self.venue.connections
        connections.log_out_all("this gateway is stopping", self.venue.clock())
        while connections.connected or self._sockets:
            await self._next_round()
            await asyncio.sleep(0.02)
        await super()._wind_down()
