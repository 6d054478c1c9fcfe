"""`make test-cluster`: a bug that every process has stops none of them."""

import shutil

from support.cluster import Cluster
from support.process import until
from support.world import only

NODES = ("shard-0a", "shard-0b", "gateway-0", "gateway-1")
PLANT = "from support.planting import plant\n"


def buggy(folder, **settings):
    return Cluster(folder, ("127.0.0.1",), venue={"shards": 1}, **settings)


def faults(cluster):
    events = [each for name in cluster.processes for each in cluster.events(name)]
    return sorted(each["scope"] for each in events if each["event"] == "fault contained")


def test_a_shard_rejects_the_order_and_its_standby_does_not_run_it(tmp_path):
    bug = 'plant("market.book.event_sink.Trade", lambda trade: trade.price == 13_130_000)'
    with buggy(tmp_path) as cluster:
        cluster.start(*NODES, prelude=PLANT + bug)
        a, b = cluster.gateways["gateway-0"].logon("A"), cluster.gateways["gateway-1"].logon("B")
        a.order("cheap", "sell", 1, "13.12")
        a.order("dear", "sell", 1, "13.13")
        assert only(a.take(2), 150) == ["150=0"] * 2
        b.subscribe()
        before = b.next()
        a.order("bad", "buy", 2, "13.13")
        assert a.next().only(11, 150) == "11=bad|150=8"
        assert b.next().without(34) == before.without(34)

        cluster.kill(cluster.leader("shard-0"))
        a.order("good", "buy", 1, "13.12")
        assert only(a.take(3), 150) == ["150=0", "150=F", "150=F"]
        assert b.next().type == "X"
        cluster.check_alive()
        assert faults(cluster) == []
        assert cluster.exchange("replay", "--data", "data").count("Identical") == 3


def test_a_gateway_rejects_what_it_cannot_read_or_report(tmp_path):
    bugs = """
plant("gateway.orders.entry.Order", lambda order: order.quantity == 666)
plant("gateway.orders.report_fields.date_of", bool)
"""
    with buggy(tmp_path) as cluster:
        cluster.start(*NODES, prelude=PLANT + bugs)
        a = cluster.gateways["gateway-0"].logon("A")
        a.order("unread", "buy", 666, 10)
        assert a.next().only(11, 150) == "11=unread|150=8"
        a.order("untold", "buy", 1, 10, "59=6|432=20990101")
        assert a.next()[58].endswith("could not be written; the order is new, with 0 filled")
        a.order("good", "buy", 1, 10)
        assert a.next().only(11, 150) == "11=good|150=0"
        cluster.check_alive()
        assert faults(cluster) == ["report", "request"]


def test_a_round_that_fails_whole_is_survived_by_leader_and_standby(tmp_path):
    bug = """
from exchange.market.book import event_sink
real = event_sink.QueuePosition
event_sink.QueuePosition = lambda *fields: real(*fields[:-1], fields[-1] << 64)
"""
    with buggy(tmp_path, cluster={"lease_ms": 1000}) as cluster:
        cluster.start(*NODES, prelude=bug)
        a = cluster.gateways["gateway-0"].logon("A")
        a.order("first", "buy", 1, 10)
        assert a.next()[150] == "0"
        a.order("second", "buy", 1, 10)
        assert a.next().only(11, 150) == "11=second|150=8"
        cluster.check_alive()
        assert set(faults(cluster)) == {"round", "book"}


def test_a_process_whose_folder_is_removed_stops_and_its_standby_leads(tmp_path):
    with buggy(tmp_path) as cluster:
        cluster.start(*NODES)
        a = cluster.gateways["gateway-0"].logon("A")
        leader = until(lambda: cluster.leader("shard-0"))
        shutil.rmtree(tmp_path / "data" / "processes" / leader)
        status, said = cluster.ending(leader)
        assert (status, leader in said) == (1, True)
        a.order("a", "buy", 1, 10)
        assert a.next()[150] == "0"
