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
from exchange.cluster.leader.apply import hear
from exchange.cluster.leader.base import Surroundings, Term
from exchange.cluster.leader.relay import admit_relayed
from exchange.cluster.nats.api_requests import Answer, Call, refusal
from exchange.cluster.nats.connection import TAKEOVER_SECONDS
from exchange.cluster.nats.log import Follower
from exchange.cluster.nats.reader import Hole, Lull
from exchange.cluster.records import Batch, Cursor
from exchange.cluster.replica import Replica
from exchange.cluster.state import GatewayLedger
from exchange.cluster.wiring import RemoteFloor
from exchange.journal.entries import Entry
from exchange.server.message_log import MessageLog
from exchange.server.sockets import FixSocket
from exchange.server.tapped import TappedSocket
from exchange.venue import Takeover

log = structlog.get_logger()

_WAITING_BATCHES = 32
_EFFECT_SECONDS = 10


class GatewayTerm(Term):
    def __init__(self, around: Surroundings, replica: Replica, is_own: bool) -> None:
        super().__init__(around, replica, is_own)
        self._around = around
        assert isinstance(replica.ledger, GatewayLedger)
        config, outbox = replica.config, replica.ledger.outbox
        outbox.limit = config.cluster.max_unanswered
        self._lanes = outbox.lanes
        last = replica.last
        self._cursors = [Cursor() for _ in self._lanes] if last is None else list(last.cursors)
        self._sendable = [0] * len(self._lanes)  # how many of each lane's are replicated
        self._more_to_send = [asyncio.Event() for _ in self._lanes]
        self._inbox: asyncio.Queue[tuple[int, Cursor, Batch]] = asyncio.Queue(_WAITING_BATCHES)
        self._hole: Hole | None = None
        self._progress = asyncio.Event()
        self._sockets: set[FixSocket] = set()
        self._hashing = ThreadPoolExecutor(1)
        self._knows_the_market = False
        self._is_leaving = False
        logged = [each.comp_id for each in config.sessions if each.message_log]
        self._log = MessageLog(replica.disk.root / "messages", logged) if logged else None

    def is_open(self) -> bool:
        """Not before it has heard of every listing."""
        venue = self.venue
        if not self._knows_the_market:
            self._knows_the_market = venue.catalog.by_key.keys() <= venue.ledger.standings.keys()
        return self._knows_the_market and self.has_claimed and not self._is_leaving

    def new_socket(self) -> FixSocket:
        kind = TappedSocket if self.venue.config.gateway.faults else FixSocket
        return kind(self, self._hashing, self._sockets)

    def _wiring(self, usual: Takeover) -> Takeover:
        return replace(usual, floor=RemoteFloor)

    async def _begin(self, tasks: asyncio.TaskGroup, stack: AsyncExitStack) -> None:
        link = self._link
        stack.callback(self._cut_off)
        for shard in link.layout.shards:
            follower = Follower(link, link.journal_of(shard), self._cursors[shard.number])
            stack.push_async_callback(follower.close)
            tasks.create_task(self._read(shard, follower))
            tasks.create_task(self._send_on(shard))

        async def on_relay(message: Msg) -> None:
            tasks.create_task(self._take_relayed(message))

        await stack.enter_async_context(link.listening(link.name(self._node, "relay"), on_relay))
        if not self._is_own:
            wanted = link.name(self._node, "wanted")
            await stack.enter_async_context(link.listening(wanted, self._on_wanted))

    async def _take_relayed(self, message: Msg) -> None:
        self._around.relays_left -= 1
        try:
            has_room = self.is_open() and self._around.relays_left >= 0
            await admit_relayed(self._link, message, self.new_socket() if has_room else None)
        finally:
            self._around.relays_left += 1

    def _cut_off(self) -> None:
        self._is_leaving = True
        for each in list(self._sockets):
            each.abort()
        self._hashing.shutdown(wait=False, cancel_futures=True)

    # To and from the shards

    async def _send_on(self, shard: Node) -> None:
        """A new leader sends again all that is unanswered, and a retry may be stored twice."""
        link, lane, more = self._link, self._lanes[shard.number], self._more_to_send[shard.number]
        stream, sent = link.name(shard, "commands"), 0
        while await more.wait():
            more.clear()
            while (sent := max(sent, lane.answered)) < self._sendable[shard.number]:
                count = min(self._sendable[shard.number] - sent, command_batches.MOST_COMMANDS)
                commands = lane.waiting[sent - lane.answered : sent - lane.answered + count]
                message, count = command_batches.wrap(self._node.number, sent, commands)
                await link.patiently(
                    f"cannot write {stream}", partial(link.streams.publish, stream, message)
                )
                sent += count

    async def _read(self, shard: Node, follower: Follower) -> None:
        lane = self._lanes[shard.number]
        while True:
            heard = await follower.next()
            if isinstance(heard, Batch):
                lane.is_silent = False
                await self._inbox.put((shard.number, follower.cursor, heard))
                self.wake()
            elif heard is Lull.TRIMMED:  # which is no loss if a successor has read it
                problem = f"{self._node} has not read what is gone"
                self._hole = Hole(self._link.journal_of(shard), problem)
                self.wake()
                return
            elif follower.silence > self._link.lease + TAKEOVER_SECONDS:
                if not lane.is_silent:
                    log.error("a shard has no leader", node=str(self._node), shard=str(shard))
                lane.is_silent = True

    def _take_in(self) -> None:
        if self._hole is not None:
            raise self._hole
        while not self._inbox.empty():
            shard, self._cursors[shard], batch = self._inbox.get_nowait()
            self._lanes[shard].note_answered(batch.counts[self._node.number])
            if mail := batch.mail[self._node.number]:
                hear(self.venue, shard, mail)
        self._progress.set()

    def _standing(self) -> tuple[list[Cursor], list[int]]:
        self._issued = [lane.issued() for lane in self._lanes]
        return self._cursors.copy(), [lane.answered for lane in self._lanes]

    def _on_replicated(self, entries: list[Entry]) -> None:
        super()._on_replicated(entries)
        for before, now, more in zip(self._sendable, self._issued, self._more_to_send, strict=True):
            if now > before:
                more.set()
        self._sendable = self._issued
        if self._log is not None:
            self._log.write(entries)

    # Calls

    async def _answer(self, call: Call) -> Answer:
        """Besides HTTP's methods, it has two for the cluster's own use."""
        if call.method == "CURSORS":
            assert self._replicated is not None
            return Answer(200, json.encode([each.seq for each in self._replicated.cursors]))
        if call.method == "HEAR":
            shard, seq = json.decode(call.body)
            return await self._once(lambda: self._cursors[shard].seq >= seq, Answer(204))
        if not self.is_open():
            return refusal(503, f"{self._node} is starting or stopping, and did nothing")
        before = [lane.issued() for lane in self._lanes]
        answer = await super()._answer(call)
        if call.method == "GET" or call.path.startswith("/api/console/"):
            return answer
        lanes = zip(self._lanes, before, strict=True)
        awaited = [(lane, lane.issued()) for lane, count in lanes if lane.issued() > count]
        return await self._once(lambda: all(each.answered >= n for each, n in awaited), answer)

    async def _once(self, is_done: Callable[[], bool], answer: Answer) -> Answer:
        try:
            async with asyncio.timeout(_EFFECT_SECONDS):
                await self._until(is_done)
        except TimeoutError:
            return refusal(503, "it is journalled, and will take effect once every shard is back")
        await self._next_round()
        return answer

    async def _until(self, is_done: Callable[[], bool]) -> None:
        while not is_done():
            self._progress.clear()
            await self._progress.wait()

    # Leaving

    async def _on_wanted(self, _: Msg) -> None:
        """It goes back to its own process once that cuts nobody off."""
        if not self._sockets:
            self._is_leaving = True
            await super()._wind_down()

    async def _wind_down(self) -> None:
        self._is_leaving, switchboard = True, self.venue.switchboard
        switchboard.log_out_all("this gateway is stopping", self.venue.clock())
        while switchboard.connected or self._sockets:
            await self._next_round()
            await asyncio.sleep(0.02)
        await super()._wind_down()
