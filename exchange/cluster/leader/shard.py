"""A shard's leader takes commands in their stream's order, and stamps them by its own clock."""

import asyncio
from contextlib import AsyncExitStack
from dataclasses import replace

from exchange.cluster.leader import command_batches
from exchange.cluster.leader.base import Leader, NodeContext
from exchange.cluster.leader.fanout import fan_out
from exchange.cluster.nats.api_requests import ApiRequest, ask
from exchange.cluster.nats.reader import StreamGap, StreamReader
from exchange.cluster.records import CommandBatch, Cursor, ReplicatedBatch
from exchange.cluster.replica import Replica
from exchange.cluster.state import ShardState
from exchange.cluster.wiring import FanOutRouter
from exchange.containment import note_fault
from exchange.journal.entries import Entry
from exchange.market.commands import Command, Subscribe
from exchange.venue import Takeover

_WAITING_BATCHES = 32
_ROUND_COMMANDS = 2048


class ShardLeader(Leader):
    def __init__(self, context: NodeContext, replica: Replica, is_own: bool) -> None:
        last, nats_connection = replica.last, context.nats_connection
        self._seq = 0 if last is None else last.cursors[0].seq
        gateways = len(nats_connection.layout.gateways)
        self._taken = [0] * gateways if last is None else list(last.counts)
        self._commands = nats_connection.name(replica.node, "commands")
        self._inbox: asyncio.Queue[tuple[int, CommandBatch]] = asyncio.Queue(_WAITING_BATCHES)
        assert isinstance(replica.state, ShardState)
        self._state = replica.state
        for listing in replica.state.subscribers:
            replica.state.book_image(listing)  # the gateways already have its book image
        super().__init__(context, replica, is_own)
        assert isinstance(self.venue.router, FanOutRouter)
        self._fan_out = self.venue.router

    def _customise_takeover(self, usual: Takeover) -> Takeover:
        return replace(usual, router=FanOutRouter)

    async def _begin(self, tasks: asyncio.TaskGroup, stack: AsyncExitStack) -> None:
        reader = StreamReader(self._nats_connection, self._commands, self._seq)
        stack.push_async_callback(reader.close)
        tasks.create_task(self._read(reader))

    async def _read(self, reader: StreamReader) -> None:
        while True:
            if isinstance(message := await reader.next(), bytes):
                await self._inbox.put((reader.seq, command_batches.unwrap(message, reader)))
                self.wake()

    def _apply_input(self) -> None:
        count = 0
        while not self._inbox.empty() and count < _ROUND_COMMANDS:
            self._seq, batch = self._inbox.get_nowait()
            due = self._taken[batch.gateway]
            if batch.first > due:
                missing = f"commands {due} to {batch.first - 1} of gateway {batch.gateway}"
                raise StreamGap(self._commands, f"{missing} are missing")
            for command in batch.commands[due - batch.first :]:
                self._execute(command, batch.gateway)
            self._taken[batch.gateway] = max(due, batch.first + len(batch.commands))
            count += len(batch.commands)
        if not self._inbox.empty():
            self.wake()

    def _execute(self, command: Command, gateway: int) -> None:
        venue = self.venue
        if type(command) is Subscribe:
            self._watch(command.listing, gateway)
        else:
            venue.sequencer.submit_contained(command, venue.clock())

    def _watch(self, listing: str, gateway: int) -> None:
        try:
            self._fan_out.send_image(listing, gateway)
        except Exception as error:  # the gateway then tells its member that no answer came
            note_fault("market_data", error, listing=listing)

    def _read_positions(self) -> tuple[list[Cursor], list[int]]:
        return [Cursor(self._seq)], self._taken.copy()

    def _shard_events(self, entries: list[Entry]) -> list[bytes]:
        outgoing = self._fan_out.take_outgoing()
        return fan_out(entries, outgoing, self._state.subscribers, self._nats_connection.layout)

    async def _trim(self, stream: str, below: int, batch: ReplicatedBatch) -> None:
        """Keeps the shard's events in the stream until every gateway has journalled them."""
        await super()._trim(self._commands, batch.cursors[0].seq + 1, batch)
        for gateway in self._nats_connection.layout.gateways:
            answer = await ask(self._nats_connection, gateway, ApiRequest("CURSORS", ""), timeout=0)
            if answer.status != 200:
                raise TimeoutError(answer.json()["detail"])
            below = min(below, answer.json()[self._node.number] + 1)
        await super()._trim(stream, below, batch)
