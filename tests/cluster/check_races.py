"""`make test-cluster`: things that cross one another between processes."""

import asyncio
from contextlib import suppress

import pytest

from exchange.cluster.crew import Crew
from support.cluster import Cluster, until

ONE = ("127.0.0.1",)


def test_a_gateway_that_was_paused_in_a_write_stands_by_again(tmp_path):
    """The write succeeds, and the shard's events are by then answers to its successor."""
    with Cluster(tmp_path, ONE, venue={"shards": 1}, cluster={"lease_ms": 1000}) as cluster:
        cluster.start_all(shards="a")
        cluster.pause("nats-0")
        until(lambda: "cannot write" in cluster.log("gateway-1"))
        cluster.pause("gateway-1")
        cluster.resume("nats-0")
        until(lambda: cluster.leader("gateway-1") == "gateway-0")
        a = cluster.gateways["gateway-0"].logon("A")
        a.order("a", "buy", 100, "9.00")
        assert a.next()[150] == "0"
        cluster.resume("gateway-1")
        a.send("5")
        a.socket.close()
        until(lambda: cluster.check_alive() or cluster.leader("gateway-1") == "gateway-1", 30)


async def deaf_once():
    with suppress(asyncio.CancelledError):
        await asyncio.Event().wait()
    await asyncio.Event().wait()


async def failing():
    await asyncio.sleep(0)
    raise LookupError


@pytest.mark.parametrize(("body", "beside"), [(failing, deaf_once), (deaf_once, failing)])
def test_a_failure_ends_a_task_that_missed_its_cancellation(body, beside):
    async def work():
        async with Crew() as tasks:
            tasks.create_task(beside())
            await body()

    async def watch():
        ended, _ = await asyncio.wait([task := asyncio.create_task(work())], timeout=20)
        assert ended
        assert [type(each) for each in task.exception().exceptions] == [LookupError]

    asyncio.run(watch())
