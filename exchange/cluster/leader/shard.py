"""A shard's leader takes commands in their stream's order, and stamps them by its own clock."""

import asyncio
from contextlib import AsyncExitStack
from dataclasses import replace

from exchange.cluster.leader import command_batches
from exchange.cluster.leader.base import Surroundings, Term
from exchange.cluster.leader.fanout import sort_mail
from exchange.cluster.nats.api_requests import Call, ask
from exchange.cluster.nats.reader import Hole, Reader
from exchange.cluster.records import Batch, Cursor, Parcel
from exchange.cluster.replica import Replica
from exchange.cluster.state import ShardLedger
from exchange.cluster.wiring import FanOutRouter
from exchange.containment import note_fault
from exchange.journal.entries import Entry
from exchange.market.commands import Command, Watch
from exchange.venue import Takeover

_WAITING_PARCELS = 32
_ROUND_COMMANDS = 2048


class ShardTerm(Term):
    def __init__(self, around: Surroundings, replica: Replica, is_own: bool) -> None:
        last, link = replica.last, around.link
        self._seq = 0 if last is None else last.cursors[0].seq
        self._taken = [0] * len(link.layout.gateways) if last is None else list(last.counts)
        self._commands = link.name(replica.node, "commands")
        self._inbox: asyncio.Queue[tuple[int, Parcel]] = asyncio.Queue(_WAITING_PARCELS)
        assert isinstance(replica.ledger, ShardLedger)
        self._ledger = replica.ledger
        for listing in replica.ledger.watchers:
            replica.ledger.watch(listing)  # the gateways have its state already
        super().__init__(around, replica, is_own)
        assert isinstance(self.venue.router, FanOutRouter)
        self._fan_out = self.venue.router

    def _wiring(self, usual: Takeover) -> Takeover:
        return replace(usual, router=FanOutRouter)

    async def _begin(self, tasks: asyncio.TaskGroup, stack: AsyncExitStack) -> None:
        reader = Reader(self._link, self._commands, self._seq)
        stack.push_async_callback(reader.close)
        tasks.create_task(self._read(reader))

    async def _read(self, reader: Reader) -> None:
        while True:
            if isinstance(message := await reader.next(), bytes):
                await self._inbox.put((reader.seq, command_batches.unwrap(message, reader)))
                self.wake()

    def _take_in(self) -> None:
        count = 0
        while not self._inbox.empty() and count < _ROUND_COMMANDS:
            self._seq, parcel = self._inbox.get_nowait()
            due = self._taken[parcel.gateway]
            if parcel.first > due:
                missing = f"commands {due} to {parcel.first - 1} of gateway {parcel.gateway}"
                raise Hole(self._commands, f"{missing} are missing")
            for command in parcel.commands[due - parcel.first :]:
                self._execute(command, parcel.gateway)
            self._taken[parcel.gateway] = max(due, parcel.first + len(parcel.commands))
            count += len(parcel.commands)
        if not self._inbox.empty():
            self.wake()

    def _execute(self, command: Command, gateway: int) -> None:
        venue = self.venue
        if type(command) is Watch:
            self._watch(command.listing, gateway)
        else:
            venue.floor.submit_contained(command, venue.clock())

    def _watch(self, listing: str, gateway: int) -> None:
        try:
            self._fan_out.send_image(listing, gateway)
        except Exception as error:  # the gateway then tells its member that no answer came
            note_fault("market_data", error, listing=listing)

    def _standing(self) -> tuple[list[Cursor], list[int]]:
        return [Cursor(self._seq)], self._taken.copy()

    def _mail(self, entries: list[Entry]) -> list[bytes]:
        outgoing = self._fan_out.take_outgoing()
        return sort_mail(entries, outgoing, self._ledger.watchers, self._link.layout)

    async def _trim(self, stream: str, below: int, batch: Batch) -> None:
        """Events stay until every gateway has journalled what it made of them."""
        await super()._trim(self._commands, batch.cursors[0].seq + 1, batch)
        for gateway in self._link.layout.gateways:
            answer = await ask(self._link, gateway, Call("CURSORS", ""), patience=0)
            if answer.status != 200:
                raise TimeoutError(answer.json()["detail"])
            below = min(below, answer.json()[self._node.number] + 1)
        await super()._trim(stream, below, batch)
