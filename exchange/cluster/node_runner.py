"""A process's part in one node: it stands by until the lease runs out, leads, and so on."""

import asyncio
import gc
from pathlib import Path
from time import monotonic

import structlog

from exchange.cluster.layout import Node
from exchange.cluster.leader.base import Surroundings, Term
from exchange.cluster.leader.gateway import GatewayTerm
from exchange.cluster.leader.shard import ShardTerm
from exchange.cluster.nats.connection import OUTAGE, Link
from exchange.cluster.nats.log import Deposed
from exchange.cluster.nats.reader import Lull
from exchange.cluster.replica import Replica, claim, restored
from exchange.cluster.task_group import Crew
from exchange.config.files.text import ConfigError
from exchange.containment import note_fault
from exchange.fix.values import SECOND
from exchange.journal.errors import DataError
from exchange.server.loop import watch_folders

log = structlog.get_logger()

_COURTESY_SECONDS = 1  # for which a process leaves a vacant node to the one that is meant for it


class Post:
    def __init__(self, around: Surroundings, node: Node, data: Path, is_own: bool) -> None:
        self.term: Term | None = None
        self.is_following = asyncio.Event()  # set once it has first caught up
        self._around = around
        self._link: Link = around.link
        self._node = node
        self._is_own = is_own
        self._folder = claim(self._link, node, data)

    async def hold(self) -> None:
        """Until the process is told to stop."""
        behind: Replica | None = None
        while not self._around.stop.is_set():
            replica = await restored(self._link, self._node, self._folder, behind)
            try:
                async with Crew() as tasks:
                    watching = tasks.create_task(watch_folders(self._folder, replica.disk))
                    behind = None if await self._stand_by(replica) else replica
                    if behind is None and not self._around.stop.is_set():
                        await self._lead(replica)
                    watching.cancel()
            finally:
                await replica.close()

    async def _stand_by(self, replica: Replica) -> bool:
        """False if it has fallen behind what the stream still holds."""
        if not await replica.catch_up():
            return False
        log.info("standing by", node=str(self._node))
        self.is_following.set()
        ask_at = 0.0
        while not self._around.stop.is_set():
            heard = await replica.follow()
            if heard is None:
                return False
            if heard is Lull.IDLE and replica.follower.silence >= self._patience(replica):
                break
            if monotonic() > ask_at:
                ask_at = monotonic() + _COURTESY_SECONDS
                await self._ask_for_it_back()
        await replica.follower.close()
        return True

    def _patience(self, replica: Replica) -> float:
        """No order leaves its delay line early, however far this machine's clock is ahead."""
        listings = replica.ledger.listings.values() if self._node.is_shard else []
        delay = max((rules.max_delay for rules in listings), default=0) / SECOND
        if replica.last is not None and not replica.last.resigns:
            return max(delay, self._link.lease)
        return max(delay, 0 if self._is_own else _COURTESY_SECONDS)

    async def _ask_for_it_back(self) -> None:
        try:
            if self._is_own and not self._node.is_shard:
                await self._link.core.publish(self._link.name(self._node, "wanted"))
        except OUTAGE as error:
            self._link.complain(f"cannot ask for {self._node}", error)

    async def _lead(self, replica: Replica) -> None:
        """Once deposed, its memory may be ahead of the stream, so it recovers from its files."""
        kind = ShardTerm if self._node.is_shard else GatewayTerm
        gc.freeze()
        try:
            self.term = kind(self._around, replica, self._is_own)
            await self.term.serve()
        except* Deposed as deposed:
            report = log.warning if self.term and self.term.has_claimed else log.info
            report("not leading", node=str(self._node), reason=str(deposed.exceptions[0]))
        except* (ConfigError, DataError):
            raise
        except* Exception as faults:  # no savepoint covered it, and a standby would meet it too
            note_fault("round", faults, node=str(self._node))
        finally:
            self.term = None
            gc.unfreeze()
