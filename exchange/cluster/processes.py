"""Starts, runs and stops a shard's or a gateway's process, and fetches a cluster's journals."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import ExitStack, asynccontextmanager
from functools import partial
from pathlib import Path

from exchange.cluster.layout import Layout, Node
from exchange.cluster.leader.base import NodeContext
from exchange.cluster.leader.gateway import GatewayLeader
from exchange.cluster.nats.connection import NatsConnection
from exchange.cluster.node_runner import NodeRunner
from exchange.cluster.replica import claim, restored
from exchange.cluster.router.api import create_router_app, unavailable_nodes
from exchange.cluster.router.dispatch import Dispatcher
from exchange.cluster.router.logon import PendingConnections
from exchange.cluster.task_group import StrictTaskGroup
from exchange.config.schema import Config
from exchange.server.acceptor import Acceptor
from exchange.server.http import AdminServer
from exchange.server.listen import Listeners, open_listeners
from exchange.server.loop import run_to_end, stop_event

_STOP_SECONDS = 6  # for members to answer a Logout, and for NATS to take a resignation
_RELAY_SECONDS = 2.5


def run_shard(config: Config, number: int, data: Path, announce: Callable[[], None]) -> None:
    async def main(stop: asyncio.Event) -> None:
        async with _connected(config) as nats_connection, StrictTaskGroup() as tasks:
            node = nats_connection.layout.shards[number]
            runner = NodeRunner(NodeContext(nats_connection, stop), node, data, is_own=True)
            tasks.create_task(runner.run())
            await runner.is_following.wait()
            announce()

    run_to_end(_until_stopped(main))


def run_gateway(
    config: Config, numbers: list[int], data: Path, announce: Callable[[Listeners], None]
) -> None:
    """The process leads the first of `numbers` when it can, and stands by for the others."""

    async def main(listeners: Listeners, stop: asyncio.Event) -> None:
        async with _connected(config) as nats_connection, StrictTaskGroup() as tasks:
            fix_port = listeners.fix.listener.getsockname()[1]
            context = NodeContext(nats_connection, stop, fix_port, listeners.fix.max_connections)
            nodes = [nats_connection.layout.gateways[number] for number in numbers]
            runners = {node: NodeRunner(context, node, data, node is nodes[0]) for node in nodes}
            for runner in runners.values():
                tasks.create_task(runner.run())
            await _serve(nats_connection, config, listeners, runners, stop, announce)

    with ExitStack() as stack:
        run_to_end(_until_stopped(partial(main, open_listeners(config, stack, len(numbers)))))


def fetch(config: Config, data: Path) -> None:
    """Copies the nodes' journals one after another, each as it stands at that moment."""

    async def copy() -> None:
        async with _connected(config) as nats_connection:
            for node in nats_connection.layout.shards + nats_connection.layout.gateways:
                await _fetch(nats_connection, node, data)

    run_to_end(copy())


async def _fetch(nats_connection: NatsConnection, node: Node, data: Path) -> None:
    folder = claim(nats_connection, node, data)
    replica = await restored(nats_connection, node, folder, None)
    while not await replica.catch_up():
        await replica.close()
        replica = await restored(nats_connection, node, folder, replica)
    await replica.close()
    folder.close()


async def _serve(
    nats_connection: NatsConnection,
    config: Config,
    listeners: Listeners,
    runners: dict[Node, NodeRunner],
    stop: asyncio.Event,
    announce: Callable[[Listeners], None],
) -> None:
    def led_here(node: Node) -> GatewayLeader | None:
        leader = runners[node].leader if node in runners else None
        return leader if isinstance(leader, GatewayLeader) else None

    pending = PendingConnections(nats_connection, config.gateway, led_here)
    acceptor = Acceptor(listeners.fix, pending.new_router)
    admin = AdminServer(create_router_app(nats_connection, listeners.token))
    await admin.start(listeners.admin)
    try:
        dispatcher = Dispatcher(nats_connection)
        while not stop.is_set() and await unavailable_nodes(dispatcher, nats_connection.layout):
            await asyncio.sleep(0.1)
        if not stop.is_set():
            announce(listeners)
        await stop.wait()
    finally:
        await acceptor.close()
        await admin.stop()
    # A relayed session's gateway may be stopping too, and its Logout must get through.
    if pending.tasks:
        await asyncio.wait(pending.tasks, timeout=_RELAY_SECONDS)


@asynccontextmanager
async def _connected(config: Config) -> AsyncIterator[NatsConnection]:
    nats_connection = NatsConnection(config.cluster, Layout(config))
    await nats_connection.open()
    try:
        yield nats_connection
    finally:
        await nats_connection.close()


async def _until_stopped(main: Callable[[asyncio.Event], Coroutine[object, object, None]]) -> None:
    """Without NATS a process cannot stop cleanly, so after a timeout it ends as a crash would."""
    stop = stop_event()
    running, stopping = asyncio.create_task(main(stop)), asyncio.create_task(stop.wait())
    await asyncio.wait([running, stopping], return_when=asyncio.FIRST_COMPLETED)
    await asyncio.wait([running], timeout=_STOP_SECONDS)
    stopping.cancel()
    if not running.cancel():
        error = running.exception()
        while isinstance(error, BaseExceptionGroup):
            error = error.exceptions[0]
        if error is not None:
            raise error
