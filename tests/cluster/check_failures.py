"""`make test-cluster`: failures under load. `make soak` has ten of each."""

import json
import os
import shutil
import subprocess
import sys
from itertools import pairwise

import pytest

from support.cluster import Cluster
from support.crowd import SETTINGS, Crowd
from support.process import until

ROUNDS = 10 if os.environ.get("SOAK") else 1

pytestmark = pytest.mark.timeout(400 * ROUNDS)


def kill_the_leading_shard(cluster, crowd, number):
    """The process comes back with no files, so it must take them from the object store."""
    node = f"shard-{number % 2}"
    crowd.trade_until(lambda: cluster.stream(f"{node}-events").state.first_seq > 1)
    assert cluster.stream(f"{node}-commands").state.first_seq > 1
    cluster.kill(victim := cluster.leader(node))
    crowd.trade_a_while()
    shutil.rmtree(cluster.folder / "data/processes" / victim)
    cluster.start(victim)


def pause_it_past_its_lease(cluster, crowd, number):
    node = f"shard-{number % 2}"
    cluster.pause(sleeper := cluster.leader(node))
    crowd.trade_until(lambda: cluster.leader(node) != sleeper)
    crowd.trade_a_while()
    before = len(cluster.events(sleeper))
    cluster.resume(sleeper)
    crowd.trade_until(
        lambda: "standing by" in [e["event"] for e in cluster.events(sleeper)[before:]]
    )
    said = [each.get("reason") for each in cluster.events(sleeper)[before:]]
    assert "another process has taken the lead" in said


def kill_a_gateway(cluster, crowd, number):
    cluster.kill(victim := cluster.leader(f"gateway-{number % 2}"))
    crowd.trade_a_while()
    cluster.gateways.pop(victim).__exit__()
    cluster.start(victim)


def pause_a_gateway(cluster, crowd, number):
    node = f"gateway-{(number + 1) % 2}"
    cluster.pause(sleeper := cluster.leader(node))
    crowd.trade_until(lambda: cluster.leader(node) != sleeper)
    cluster.resume(sleeper)


def kill_a_nats_node(cluster, crowd, number):
    cluster.kill(victim := cluster.stream(f"shard-{number % 2}-events").cluster.leader)
    crowd.trade_a_while()
    cluster.start_nats(int(victim[-1]))


def check_one_leader_at_a_time(cluster):
    """Each message names its writer, and none writes again once another has."""

    async def writers(client, name):
        streams = client.jetstream()
        state = (await streams.stream_info(name)).state
        numbers = range(state.first_seq, state.last_seq + 1)
        reading = await streams.subscribe(name, ordered_consumer=True)
        return [(await reading.next_msg(10)).data[8:16] for _ in numbers]

    for name in ("shard-0-events", "shard-1-events", "gateway-0-sessions", "gateway-1-sessions"):
        found = cluster.on_nats(lambda client, name=name: writers(client, f"exchange-{name}"))
        changes = sum(one != following for one, following in pairwise(found))
        assert changes == len(set(found)) - 1


def test_nothing_is_lost_or_repeated(tmp_path):
    failures = [kill_the_leading_shard, pause_it_past_its_lease, kill_a_gateway]
    failures += [pause_a_gateway, kill_a_nats_node]
    with Cluster(tmp_path, **SETTINGS) as cluster:
        cluster.start_all()
        crowd = Crowd(cluster)
        for number in range(ROUNDS):
            for failure in failures:
                failure(cluster, crowd, number)
                crowd.trade_a_while()
                check_one_leader_at_a_time(cluster)
        crowd.check_nothing_lost()


def test_a_machine_is_cut_off(tmp_path, request):
    """The machine has a leading shard, and the NATS node that leads that shard's stream."""
    if not os.environ.get("IN_OWN_NETWORK"):
        run_in_a_network_of_its_own(request)
        return
    with subprocess.Popen(["unshare", "--net", "cat"], stdin=subprocess.PIPE) as machine:
        until(
            lambda: os.readlink(f"/proc/{machine.pid}/ns/net") != os.readlink("/proc/self/ns/net")
        )
        there = ["nsenter", f"--net=/proc/{machine.pid}/ns/net"]
        ip(f"link add near type veth peer name far netns {machine.pid}")
        for prefix, device, host in (([], "near", "10.0.0.1"), (there, "far", "10.0.0.2")):
            for words in (
                "link set lo up",
                f"addr add {host}/24 dev {device}",
                f"link set {device} up",
            ):
                ip(words, prefix)
        hosts = ("10.0.0.1", "10.0.0.1", "10.0.0.2")
        with Cluster(tmp_path, hosts, {"10.0.0.2": there}, **SETTINGS) as cluster:
            cluster.start("shard-0far", prefix=there)
            until(lambda: cluster.leader("shard-0") == "shard-0far")
            cluster.start_all(shards="a")
            until(lambda: leads_the_stream(cluster, "nats-2", "shard-0-events"))
            (crowd := Crowd(cluster)).trade_a_while()
            ip("link set far down", there)
            crowd.trade_until(lambda: cluster.leader("shard-0") == "shard-0a")
            crowd.trade_a_while()
            ip("link set far up", there)
            crowd.trade_until(lambda: cluster.log("shard-0far").count("standing by") > 1)
            check_one_leader_at_a_time(cluster)
            crowd.check_nothing_lost()


def ip(words, prefix=()):
    subprocess.run([*prefix, "ip", *words.split()], check=True)


def leads_the_stream(cluster, server, name):
    leader = cluster.stream(name).cluster.leader
    if leader not in (server, None):
        placement = json.dumps({"placement": {"preferred": server}}).encode()
        subject = f"$JS.API.STREAM.LEADER.STEPDOWN.exchange-{name}"
        cluster.on_nats(lambda client: client.request(subject, placement, 10))
    return leader == server


def run_in_a_network_of_its_own(request):
    alone = ["unshare", "--net", "--map-root-user"]
    if not shutil.which("ip") or subprocess.run([*alone, "true"]).returncode:
        pytest.skip("it needs iproute2, and leave to make network namespaces")
    test = [sys.executable, "-m", "pytest", "-q", "--tb=short", f"{__file__}::{request.node.name}"]
    test.append(f"--basetemp={request.getfixturevalue('tmp_path') / 'inner'}")
    assert subprocess.run(alone + test, env=os.environ | {"IN_OWN_NETWORK": "1"}).returncode == 0
