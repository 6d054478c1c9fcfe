"""`make test-cluster`: races between processes, and between tasks."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from types import SimpleNamespace

import pytest

from exchange.cluster.layout import Layout
from exchange.cluster.nats.connection import NatsConnection
from exchange.cluster.nats.reader import StreamReader
from exchange.cluster.replica import Replica
from exchange.cluster.task_group import StrictTaskGroup
from exchange.config.load import parse
from support.cluster import Cluster
from support.process import until
from support.world import venue_toml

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


def test_a_request_that_a_resignation_overtakes_is_told_so(tmp_path):
    """With its shard gone, the cancel stays unanswered at the gateway."""
    with Cluster(tmp_path, ONE, venue={"shards": 1}) as cluster, ThreadPoolExecutor() as pool:
        cluster.start_all(shards="a")
        staying, leaving = cluster.gateways.values()
        a = leaving.logon("A")
        a.order("a", "buy", 100, "9.00")
        order_id = a.next()[37]
        a.send("5")
        assert (a.next().type, a.next()) == ("5", None)
        cluster.kill("shard-0a")
        before = cluster.stream("shard-0-commands").state.last_seq
        request = pool.submit(staying.http, "DELETE", f"/api/orders/{order_id}")
        until(lambda: cluster.stream("shard-0-commands").state.last_seq > before)
        leaving.process.terminate()
        detail = "gateway-1 lost its leader meanwhile; the request may still take effect"
        assert request.result() == (503, {"detail": detail})


@pytest.mark.asyncio
async def test_other_work_goes_on_while_a_replica_waits_for_its_snapshot(tmp_path):
    """The same process may lead another node, whose lease it must keep."""

    config = parse(venue_toml(), tmp_path / "venue.toml")
    connection = NatsConnection(config.cluster, Layout(config))
    replica = Replica(connection, connection.layout.shards[0], tmp_path)
    replica.disk.start_task(partial(until, (tmp_path / "go").exists, 20))
    asyncio.get_running_loop().call_soon((tmp_path / "go").touch)
    await replica.close()
    assert not replica.disk.task_running(False)


async def miss_one_cancellation():
    with suppress(asyncio.CancelledError):
        await asyncio.Event().wait()
    await asyncio.Event().wait()


async def failing():
    await asyncio.sleep(0)
    raise LookupError


@pytest.mark.parametrize(
    ("body", "beside"), [(failing, miss_one_cancellation), (miss_one_cancellation, failing)]
)
@pytest.mark.asyncio
async def test_a_failure_ends_a_task_that_missed_its_cancellation(body, beside):
    async def work():
        async with StrictTaskGroup() as tasks:
            tasks.create_task(beside())
            await body()

    ended, _ = await asyncio.wait([task := asyncio.create_task(work())], timeout=20)
    assert ended
    assert [type(each) for each in task.exception().exceptions] == [LookupError]


@pytest.mark.asyncio
async def test_a_reader_that_is_closed_while_it_subscribes_does_not_fail(tmp_path):
    async def read(client):
        streams = client.jetstream()
        await streams.add_stream(name="s", subjects=["s"])
        await streams.publish("s", b"first")
        add_consumer = streams.add_consumer

        async def overtaken(*arguments):
            streams.add_consumer = add_consumer
            await reader.close()
            return await add_consumer(*arguments)

        streams.add_consumer = overtaken
        reader = StreamReader(SimpleNamespace(core=client, streams=streams), "s", 0)
        return await reader.next()

    with Cluster(tmp_path, ONE) as cluster:
        assert await cluster.with_nats(read) == b"first"
