"""`make test-cluster`: what a member or an operator sees, case by case, on one NATS node."""

import random
import ssl
import time

import pytest
import trustme

from support import broker as flow
from support import montreal
from support.broker import Broker, act_at_random
from support.cluster import Cluster
from support.crowd import CONTRACTS
from support.process import Server, run, until
from support.world import instrument

ONE = ("127.0.0.1",)
XYZ = instrument("XYZ")  # on shard 1, and ABC on shard 0


def one_shard(folder, **settings):
    return Cluster(folder, ONE, venue={"shards": 1}, **settings)


def resume(old, gateway):
    """Logs on with the old client's sequence numbers, and asks for what it missed."""
    client = gateway.client(old.comp_id)
    client.next_seq = old.next_seq
    client.send("A", client.logon_body())
    assert client.next().type == "A"
    client.send("2", f"7={old.last_seq + 1}|16=0")
    return client


def test_a_member_whose_gateway_died_goes_on_at_another(tmp_path):
    with one_shard(tmp_path, sessions={"A": {"cancel_on_disconnect": True}}) as cluster:
        cluster.start_all(shards="a")
        survivor, victim = cluster.gateways.values()
        a, b = victim.logon("A"), survivor.logon("B")
        a.order("day", "buy", 100, "9.00")
        a.order("gtc", "buy", 100, "9.50", "59=1")
        assert [each[150] for each in a.take(2)] == ["0", "0"]
        second = survivor.client("A")
        second.send("A", second.logon_body())
        assert second.next() is None
        assert survivor.http("GET", "/api/refusals")[1][0]["reason"] == "A is already logged on"

        cluster.kill("gateway-1")
        b.order("s", "sell", 100, "9.50")
        assert [each[150] for each in b.take(2)] == ["0", "F"]
        until(lambda: survivor.http("GET", "/api/books/MAIN/ABC")[1]["bids"] == [])
        a = resume(a, survivor)
        missed = {}
        while len(missed) < 2:
            if (message := a.next()).type == "8":
                missed[message[11]] = message.only(150, 58)
        assert missed == {"gtc": "150=F", "day": "150=4|58=cancel-on-disconnect"}

        cluster.gateways.pop("gateway-1").__exit__()
        cluster.start("gateway-1")
        assert cluster.leader("gateway-1") == "gateway-0"  # it is not moved from under a member
        a.send("5")
        a.socket.close()
        until(lambda: cluster.leader("gateway-1") == "gateway-1")


def test_a_relayed_session_is_lost_with_the_process_that_relays_it(tmp_path):
    with one_shard(tmp_path, sessions={"B": {"cancel_on_disconnect": True}}) as cluster:
        cluster.start_all(shards="a")
        own, other = cluster.gateways.values()
        b = other.logon("B")
        b.order("day", "buy", 100, "9.00")
        assert b.next()[150] == "0"
        cluster.kill("gateway-1")
        until(lambda: own.http("GET", "/api/books/MAIN/ABC")[1]["bids"] == [])


def test_only_what_was_not_sent_on_is_rejected(tmp_path):
    with Cluster(tmp_path, ONE, more=XYZ, cluster={"max_unanswered": 3}) as cluster:
        cluster.start_all(shards="a")
        gateway = cluster.gateways["gateway-0"]
        a, b = gateway.logon("A"), gateway.logon("B")
        cluster.kill("shard-0a")
        for number in range(4):
            b.order(f"b{number}", "buy", 100, "9.00")
        assert b.next().only(11, 150, 58) == (
            "11=b3|150=8|58=the shard for MAIN/ABC has 3 requests yet to answer; "
            "this request was not sent on"
        )
        b.order("elsewhere", "buy", 100, "9.00", symbol="XYZ")
        assert b.next().only(11, 150) == "11=elsewhere|150=0"
        assert gateway.http("GET", "/api/books/MAIN/ABC") == (
            503,
            {"detail": "shard-0 has no leader, and did not get this request"},
        )
        assert gateway.http("GET", "/healthz")[0] == 503
        until(lambda: "shard has no leader" in cluster.log("gateway-1"))
        a.order("late", "buy", 100, "9.00")
        assert "MAIN/ABC cannot be reached; this request was not sent on" in a.next()[58]

        cluster.start("shard-0a")
        assert [each.only(11, 150) for each in b.take(3)] == [f"11=b{n}|150=0" for n in range(3)]
        assert gateway.http("GET", "/api/books/MAIN/ABC")[1]["bids"][0]["size"] == 300


def test_without_nats_nothing_is_answered_and_nothing_lost(tmp_path):
    with one_shard(tmp_path) as cluster:
        cluster.start_all(shards="a")
        b = cluster.gateways["gateway-0"].logon("B")
        cluster.kill("nats-0")
        b.order("meanwhile", "buy", 100, "9.00")
        until(lambda: "cannot write" in cluster.log("gateway-0"))
        b.socket.setblocking(False)
        with pytest.raises(BlockingIOError):
            b.socket.recv(1)
        b.socket.settimeout(60)
        cluster.start_nats(0)
        assert b.next().only(11, 150) == "11=meanwhile|150=0"


def test_no_clock_shortens_the_delay(tmp_path):
    """The gateways' clocks are behind, and the standby's clock is ahead."""
    with one_shard(tmp_path, book={"delay_ms": 1000}, cluster={"lease_ms": 1000}) as cluster:
        cluster.start("shard-0a")
        until(lambda: cluster.leader("shard-0"))
        cluster.start("shard-0b", skew=30)
        cluster.start("gateway-0", "gateway-1", skew=-30)
        b = cluster.gateways["gateway-0"].logon("B")
        for name in ("plain", "over a failure"):
            sent = time.monotonic()
            b.order(name, "buy", 100, "9.00")
            if name != "plain":
                cluster.kill("shard-0a")
            assert b.next().only(11, 150) == f"11={name}|150=0"
            assert time.monotonic() - sent >= 1


@pytest.mark.parametrize("stream", ["events", "commands"])
def test_a_gap_in_a_stream_stops_a_shard(tmp_path, stream):
    with one_shard(tmp_path) as cluster:
        cluster.start_all(shards="a")
        gateway, name = cluster.gateways["gateway-0"], f"shard-0-{stream}"
        b = gateway.logon("B")
        cluster.kill("shard-0a")
        for count in (1, 2):
            b.order(f"b{count}", "buy", 100, "9.00")
            until(lambda count=count: cluster.stream("shard-0-commands").state.last_seq == count)
        lost = 2 if stream == "events" else 1
        cluster.on_nats(lambda client: client.jetstream().delete_msg(f"exchange-{name}", lost))
        cluster.start("shard-0b", wait=False)
        status, last_line = cluster.ending("shard-0b")
        assert status == 1
        assert last_line.startswith(f"exchange: NATS has lost data in the stream exchange-{name}: ")


def test_lost_streams_and_a_new_layout_are_rejected(tmp_path):
    with one_shard(tmp_path) as cluster:
        cluster.start("shard-0a")
        until(lambda: cluster.leader("shard-0"))
        cluster.kill("shard-0a")
        cluster.configure(venue={"shards": 3})
        cluster.start("shard-0a", wait=False)
        assert cluster.ending("shard-0a")[0] == 2
        assert "made with venue.shards = 1, cluster.gateways = 2, which" in cluster.log("shard-0a")
        cluster.kill("shard-0a")
        cluster.configure()
        cluster.on_nats(lambda client: client.jetstream().delete_stream("exchange-shard-0-events"))
        cluster.start("shard-0a", wait=False)
        assert "NATS has lost this one's streams" in cluster.ending("shard-0a")[1]
    arguments = ["serve", "--config", "venue.toml", "--data", "data/processes/shard-0a/shard-0"]
    assert "is a cluster's" in run(*arguments, "--fix-port", 0, "--admin-port", 0, cwd=tmp_path)[2]


def test_tls_and_credentials(tmp_path):
    authority, stranger = trustme.CA(), trustme.CA()
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    stranger.cert_pem.write_to_path(tmp_path / "other.pem")
    authority.issue_cert("127.0.0.1", "b.test").private_key_and_cert_chain_pem.write_to_path(
        tmp_path / "own.pem"
    )
    tls = {"cert_file": "own.pem", "key_file": "own.pem", "ca_file": "ca.pem", "verify": True}
    files = 'certificate = "own.pem"\nkey = "own.pem"\n'
    more = f'[gateway.tls]\n{files}client_ca = "ca.pem"\n[cluster.tls]\n{files}ca = "ca.pem"\n'
    sessions = {"B": {"certificate_name": "b.test"}}
    with one_shard(tmp_path, nats_more={"tls": tls}, more=more, sessions=sessions) as cluster:
        cluster.start_all(shards="a")
        context = ssl.create_default_context(cafile=tmp_path / "ca.pem")
        context.load_cert_chain(tmp_path / "own.pem")
        relay = cluster.gateways["gateway-1"]
        b = relay.logon(
            "B", wrap=lambda each: context.wrap_socket(each, server_hostname="127.0.0.1")
        )
        b.order("b", "buy", 100, "9.00")
        assert b.next()[150] == "0"
        wrong = {
            "Authorization Violation": {
                "cluster": cluster.settings["cluster"] | {"password": "no"}
            },
            "certificate verify failed": {"more": more.replace('\nca = "ca', '\nca = "other')},
        }
        for cause, change in wrong.items():
            cluster.configure(**change)
            status, _, error = run("shard", "--config", "venue.toml", "--data", "x", cwd=tmp_path)
            assert (status, cause in error.splitlines()[-1]) == (2, True), error


def test_blocks_and_quotes_across_gateways(tmp_path):
    with Cluster(tmp_path, ONE, more=CONTRACTS) as cluster:
        cluster.start_all(shards="a")
        gateway = cluster.gateways["gateway-0"]
        a, b = gateway.logon("A"), gateway.logon("B")
        a.send("AE", montreal.trade_report("mine", "buy", 50, "97.50", "B", "F1"))
        assert a.next().only(35, 939) == "35=AR|939=0"
        answer = f"856=3|572={b.next()[571]}"
        b.send("AE", montreal.trade_report("no", "sell", 50, "97.50", "A", "F1", answer))
        assert a.next().only(35, 571, 150) == "35=AR|571=mine|150=4"
        assert [each.type for each in b.take(2)] == ["AR", "AE"]

        quote = montreal.mass_quote("q", ["F1 5 at 97.49 by 5 at 97.51"])
        a.write(a.compose("i", quote) + a.compose("Z", "117=z|298=4|295=1|55=F1"))
        assert [each.only(117, 297) for each in a.take(2)] == ["117=q|297=0", "117=z|297=4"]
        assert gateway.http("GET", "/api/books/MX/F1")[1]["bids"] == []
        sessions = gateway.http("GET", "/api/sessions")[1]
        assert [each["open_orders"] for each in sessions] == [0, 0, 0]


def test_a_batch_may_be_larger_than_a_message(tmp_path):
    with one_shard(tmp_path) as cluster:
        cluster.start_all()
        gateway = cluster.gateways["gateway-0"]
        a = gateway.logon("A")
        for number in range(3000):
            a.order(f"{number:0>120}", "buy", 100, "9.00", f"1={'x' * 250}")
        assert {each[150] for each in a.take(3000)} == {"0"}
        assert gateway.http("PUT", "/api/books/MAIN/ABC/phase", {"phase": "closed"})[0] == 200
        assert {each[150] for each in a.take(3000)} == {"C"}
        cluster.check_alive()


def test_the_same_commands_give_the_same_trades(tmp_path, monkeypatch):
    """It leaves out expiries by the clock and mass cancels, whose effects outlast their answers."""
    monkeypatch.setattr(flow, "_FLAVOURS", flow._FLAVOURS[:2] + flow._FLAVOURS[3:])
    settings = {"book": {"model": "alpha"}, "more": XYZ}
    with Server.serve(tmp_path, **settings) as venue:
        clients, script = {name: venue.logon(name) for name in "ABC"}, []
        brokers, rng = [Broker(name, "4.4", time.time_ns) for name in clients], random.Random(3)
        while len(script) < 400:
            act_at_random(broker := rng.choice(brokers), rng, ["ABC", "XYZ"])
            kind, body, _ = broker.requests[broker.next_seq - 1]
            if kind != "q":
                script.append((broker.comp_id, kind, body))
                for report in answered(clients[broker.comp_id], kind, body):
                    broker._book_keep(report)
    (folder := tmp_path / "cluster").mkdir()
    with Cluster(folder, ONE, **settings) as cluster:
        cluster.start_all(shards="a")
        clients = {name: cluster.gateways["gateway-0"].logon(name) for name in "ABC"}
        for name, kind, body in script:
            answered(clients[name], kind, body)
        embedded, clustered = cluster.trades("../data"), cluster.trades()
    assert len(embedded) > 50
    assert list(map(essence, clustered)) == list(map(essence, embedded))


def answered(client, kind, body):
    client.send(kind, body)
    heard = [client.next()]
    while not body.startswith(f"11={heard[-1].get(11)}|"):
        heard.append(client.next())
    return heard


def essence(trade):
    """Each gateway has its own range of order ids."""
    return {key: v for key, v in trade.items() if not key.endswith(("time", "order_id", "exec_id"))}


def test_pending_reports_done_for_day_and_disputes_through_a_failover(tmp_path):
    sessions = {"A": {"pending_reports": True, "done_for_day": True}}
    journal = {"snapshot_bytes": 1000}
    with one_shard(tmp_path, book={"delay_ms": 1}, sessions=sessions, journal=journal) as cluster:
        cluster.start_all(shards="a")
        survivor, victim = cluster.gateways.values()
        a = victim.logon("A")
        a.send("g", "335=s|263=1")
        a.order("a", "buy", 100, "9.00", "59=1")
        heard = a.take(3)
        a.replace("b", "a", "buy", 200, "9.00")
        heard += a.take(2)
        a.order("x", "buy", 100, "9.00", symbol="NONE")
        heard += a.take(1)
        survivor.http("PUT", "/api/books/MAIN/ABC/phase", {"phase": "closed"})
        heard += a.take(2)
        assert [each.only(150, 340) for each in heard] == [
            *("340=2", "150=A", "150=0", "150=E", "150=5", "150=8", "150=3", "340=3")
        ]

        cluster.kill("gateway-1")
        until(lambda: cluster.leader("gateway-1") == "gateway-0")
        a = resume(a, survivor)
        for report in heard[4:6]:
            a.send("Q", f"{report.only(37, 17)}|127=D|55=ABC|54=1|38=100")
        a.send("Q", f"37={heard[4][37]}|17=E{heard[4][37]}-3|127=D|55=ABC|54=1|38=100")
        a.cancel("c", "b")
        answers = []
        while len(answers) < 3:
            answers += [each for each in [a.next()] if each.type != "4"]
        assert [each.only(35, 39) for each in answers] == ["35=j", "35=8|39=6", "35=9|39=3"]
        for report in heard[4:6]:
            timeline = survivor.http("GET", f"/api/orders/{report[37]}")[1]["timeline"]
            assert [each["event"] for each in timeline].count("dont_know_trade") == 1
