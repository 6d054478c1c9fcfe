"""Runs one node in this process: it stands by until the lease runs out, leads, and repeats."""

import asyncio
import gc
from pathlib import Path
from time import monotonic

import structlog

from exchange.cluster.layout import Node
from exchange.cluster.leader.base import Leader, NodeContext
from exchange.cluster.leader.gateway import GatewayLeader
from exchange.cluster.leader.shard import ShardLeader
from exchange.cluster.nats.connection import OUTAGE, NatsConnection
from exchange.cluster.nats.log import Deposed
from exchange.cluster.nats.reader import ReadStatus
from exchange.cluster.replica import Replica, claim, restored
from exchange.cluster.task_group import StrictTaskGroup
from exchange.config.files.text import ConfigError
from exchange.containment import note_fault
from exchange.fix.values import SECOND
from exchange.journal.errors import DataError
from exchange.server.loop import watch_folders

log = structlog.get_logger()

_GRACE_SECONDS = 1  # how long a process leaves a vacant node for that node's own process


class NodeRunner:
    def __init__(self, context: NodeContext, node: Node, data: Path, is_own: bool) -> None:
        self.leader: Leader | None = None
        self.is_following = asyncio.Event()  # set once it has first caught up
        self._context = context
        self._nats_connection: NatsConnection = context.nats_connection
        self._node = node
        self._is_own = is_own
        self._folder = claim(self._nats_connection, node, data)

    async def run(self) -> None:
        """Stands by and leads in turn, until the process is told to stop."""
        behind: Replica | None = None
        while not self._context.stop.is_set():
            replica = await restored(self._nats_connection, self._node, self._folder, behind)
            try:
                async with StrictTaskGroup() as tasks:
                    watching = tasks.create_task(watch_folders(self._folder, replica.disk))
                    behind = None if await self._stand_by(replica) else replica
                    if behind is None and not self._context.stop.is_set():
                        await self._lead(replica)
                    watching.cancel()
            finally:
                await replica.close()

    async def _stand_by(self, replica: Replica) -> bool:
        """Follows the leader until it is time to take over or to stop.

        Returns False if the replica has fallen behind what the stream still holds.
        """
        if not await replica.catch_up():
            return False
        log.info("standing by", node=str(self._node))
        self.is_following.set()
        ask_at = 0.0
        while not self._context.stop.is_set():
            result = await replica.follow()
            if result is None:
                return False
            if result is ReadStatus.IDLE and replica.follower.silence >= self._timeout(replica):
                break
            if monotonic() > ask_at:
                ask_at = monotonic() + _GRACE_SECONDS
                await self._request_handback()
        await replica.follower.close()
        return True

    def _timeout(self, replica: Replica) -> float:
        """Returns how long the leader must be silent before this process takes over.

        It is at least the longest speed bump, so that no order leaves its delay line early, however
        far this machine's clock is ahead.
        """
        listings = replica.state.listings.values() if self._node.is_shard else []
        delay = max((rules.max_delay for rules in listings), default=0) / SECOND
        if replica.last is not None and not replica.last.resigns:
            return max(delay, self._nats_connection.lease)
        return max(delay, 0 if self._is_own else _GRACE_SECONDS)

    async def _request_handback(self) -> None:
        try:
            if self._is_own and not self._node.is_shard:
                wanted = self._nats_connection.name(self._node, "wanted")
                await self._nats_connection.core.publish(wanted)
        except OUTAGE as error:
            self._nats_connection.warn(f"cannot ask for {self._node}", error)

    async def _lead(self, replica: Replica) -> None:
        """A deposed leader's memory may be ahead of the stream, so it recovers from its files."""
        kind = ShardLeader if self._node.is_shard else GatewayLeader
        gc.freeze()
        try:
            self.leader = kind(self._context, replica, self._is_own)
            await self.leader.serve()
        except* Deposed as deposed:
            report = log.warning if self.leader and self.leader.has_claimed else log.info
            report("not leading", node=str(self._node), reason=str(deposed.exceptions[0]))
        except* (ConfigError, DataError):
            raise
        except* Exception as faults:  # no savepoint covered it, and a standby would meet it too
            note_fault("round", faults, node=str(self._node))
        finally:
            self.leader = None
            gc.unfreeze()
