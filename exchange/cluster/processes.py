"""The life of a shard's process, and of a gateway's."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import ExitStack, asynccontextmanager
from functools import partial
from pathlib import Path

from exchange.cluster.layout import Layout, Node
from exchange.cluster.leader.base import Surroundings
from exchange.cluster.leader.gateway import GatewayTerm
from exchange.cluster.nats.connection import Link
from exchange.cluster.node_runner import Post
from exchange.cluster.replica import claim, restored
from exchange.cluster.router.api import absent, create_front
from exchange.cluster.router.dispatch import Dispatcher
from exchange.cluster.router.logon import Lobby
from exchange.cluster.task_group import Crew
from exchange.config.schema import Config
from exchange.server.acceptor import Acceptor
from exchange.server.http import AdminServer
from exchange.server.listen import Doors, open_doors
from exchange.server.loop import run_to_end, told_to_stop

_STOP_SECONDS = 6  # for members to answer a Logout, and for NATS to take a resignation
_RELAY_SECONDS = 2.5


def run_shard(config: Config, number: int, data: Path, announce: Callable[[], None]) -> None:
    async def live(stop: asyncio.Event) -> None:
        async with _linked(config) as link, Crew() as tasks:
            post = Post(Surroundings(link, stop), link.layout.shards[number], data, is_own=True)
            tasks.create_task(post.hold())
            await post.is_following.wait()
            announce()

    run_to_end(_until_stopped(live))


def run_gateway(
    config: Config, numbers: list[int], data: Path, announce: Callable[[Doors], None]
) -> None:
    """It leads the first of `numbers` when it can, and stands by for the others."""

    async def live(doors: Doors, stop: asyncio.Event) -> None:
        async with _linked(config) as link, Crew() as tasks:
            around = Surroundings(link, stop, doors.fix.listener.getsockname()[1], doors.fix.most)
            nodes = [link.layout.gateways[number] for number in numbers]
            posts = {node: Post(around, node, data, node is nodes[0]) for node in nodes}
            for post in posts.values():
                tasks.create_task(post.hold())
            await _serve(link, config, doors, posts, stop, announce)

    with ExitStack() as stack:
        run_to_end(_until_stopped(partial(live, open_doors(config, stack, len(numbers)))))


def fetch(config: Config, data: Path) -> None:
    """Copies each node's journal, as it stands when its turn comes."""

    async def copy() -> None:
        async with _linked(config) as link:
            for node in link.layout.shards + link.layout.gateways:
                await _fetch(link, node, data)

    run_to_end(copy())


async def _fetch(link: Link, node: Node, data: Path) -> None:
    folder = claim(link, node, data)
    replica = await restored(link, node, folder, None)
    while not await replica.catch_up():
        await replica.close()
        replica = await restored(link, node, folder, replica)
    await replica.close()
    folder.close()


async def _serve(
    link: Link,
    config: Config,
    doors: Doors,
    posts: dict[Node, Post],
    stop: asyncio.Event,
    announce: Callable[[Doors], None],
) -> None:
    def led_here(node: Node) -> GatewayTerm | None:
        term = posts[node].term if node in posts else None
        return term if isinstance(term, GatewayTerm) else None

    lobby = Lobby(link, config.gateway, led_here)
    acceptor = Acceptor(doors.fix, lobby.new_usher)
    admin = AdminServer(create_front(link, doors.token))
    await admin.start(doors.admin)
    try:
        while not stop.is_set() and await absent(Dispatcher(link), link.layout):
            await asyncio.sleep(0.1)
        if not stop.is_set():
            announce(doors)
        await stop.wait()
    finally:
        await acceptor.close()
        await admin.stop()
    if lobby.tasks:  # if their gateway is stopping too, its Logouts are on their way through here
        await asyncio.wait(lobby.tasks, timeout=_RELAY_SECONDS)


@asynccontextmanager
async def _linked(config: Config) -> AsyncIterator[Link]:
    link = Link(config.cluster, Layout(config))
    await link.open()
    try:
        yield link
    finally:
        await link.close()


async def _until_stopped(live: Callable[[asyncio.Event], Coroutine[object, object, None]]) -> None:
    """Without NATS it cannot stop in good order, and then ends as a crash would."""
    stop = told_to_stop()
    life, stopping = asyncio.create_task(live(stop)), asyncio.create_task(stop.wait())
    await asyncio.wait([life, stopping], return_when=asyncio.FIRST_COMPLETED)
    await asyncio.wait([life], timeout=_STOP_SECONDS)
    stopping.cancel()
    if not life.cancel():
        error = life.exception()
        while isinstance(error, BaseExceptionGroup):
            error = error.exceptions[0]
        if error is not None:
            raise error
