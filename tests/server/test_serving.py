import asyncio
import json
import resource
import signal
import socket
import ssl
import subprocess
import sys
import time
from urllib.parse import urlsplit

import pytest
import trustme

from exchange.config.passwords import hash_password
from exchange.journal import snapshots
from exchange.journal.disk import Folder
from exchange.server.clock import Alarm, best_alarm
from support.process import ENVIRONMENT, Server, run
from support.wire import MS, order_fields
from support.world import only, venue_toml


def test_the_notice_health_and_the_public_book(tmp_path):
    with Server.serve(tmp_path, book={"model": "alpha", "delay_ms": [1, 3]}) as server:
        for event in (
            "TargetCompID  EXCHANGE",
            "A: FIX 4.4, member 11",
            "ABC on MAIN",
            "1 to 3 ms",
        ):
            assert event in server.notice
        assert server.http("GET", "/healthz", token="none") == (200, {"status": "ok"})
        a = server.logon("A")
        a.order("a", "sell", 300, "10.01")
        a.order("b", "buy", 100, "10.01")
        a.take(4)
        book = {"phase": "open", "last": "10.01", "bids": [], "indicative": None}
        book["asks"] = [{"price": "10.01", "size": 200}]
        assert server.http("GET", "/api/books/MAIN/ABC") == (200, book)
        assert server.http("GET", "/api/books/MAIN/ABC", token="wrong")[0] == 401
        assert server.http("GET", "/api/books/MAIN/NO")[0] == 404


def test_the_web_servers_complaints_are_json_like_the_rest_of_the_log(tmp_path):
    with Server.serve(tmp_path) as server:
        with socket.create_connection(("127.0.0.1", urlsplit(server.url).port), 30) as astray:
            astray.sendall(b"8=FIX.4.4\x01\r\n\r\n")
            assert astray.recv(100).startswith(b"HTTP/1.1 400")
        last = [json.loads(line) for line in server.log().splitlines()][-1]
    assert (last["level"], last["event"]) == ("warning", "Invalid HTTP request received.")


def test_no_order_is_answered_before_its_delay_is_up(tmp_path):
    with Server.serve(tmp_path, book={"delay_ms": 3}) as server:
        a = server.logon("A")
        for number in range(50):
            sent = time.monotonic_ns()
            a.order(number, "buy", 1, 10)
            assert a.next()[150] == "0"
            assert time.monotonic_ns() - sent >= 3 * MS


@pytest.mark.parametrize("make", [Alarm, best_alarm])
@pytest.mark.asyncio
async def test_an_alarm_rings_and_can_be_brought_forward(make):
    fired = asyncio.Event()
    alarm = make(asyncio.get_running_loop(), fired.set)
    alarm.set(time.monotonic_ns() + 9000 * MS)
    alarm.set(time.monotonic_ns() + MS)
    try:
        assert await asyncio.wait_for(fired.wait(), 8)
    finally:
        alarm.close()


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
@pytest.mark.slow
def test_a_signal_logs_members_out_keeps_their_orders_and_leaves_a_snapshot(tmp_path, number):
    settings = {"every": {"cancel_on_disconnect": True}}
    with Server.serve(tmp_path, **settings) as server:
        a = server.logon("A")
        a.order("a", "buy", 1, 10)
        a.next()
        server.process.send_signal(number)
        assert a.next().only(35, 58) == "35=5|58=the venue is stopping"
        a.send("5")
        assert server.process.wait(30) == 0
        assert "Traceback" not in server.log()
    assert len(snapshots.positions(Folder(tmp_path / "data"))) == 1
    with Server.serve(tmp_path, **settings) as server:
        again = server.client("A")
        again.next_seq = a.next_seq
        again.send("A", again.logon_body())
        again.cancel("c", "a")
        assert only(again.take(2), 35, 34, 150) == ["35=A|34=4", "35=8|34=5|150=4"]


INTERRUPTED_SNAPSHOT = """
import pathlib, signal
from exchange.journal.disk import Folder
from exchange.server.loop import run_to_end, stop_event

async def main():
    stop_event()
    folder = Folder(pathlib.Path())
    folder.start_task(lambda: signal.raise_signal(signal.SIGINT) or folder.publish("done", []))
    folder.task_running(True)

run_to_end(main())
"""


def test_ctrl_c_does_not_disturb_the_child_that_writes_a_snapshot(tmp_path):
    command = [sys.executable, "-c", INTERRUPTED_SNAPSHOT]
    done = subprocess.run(command, cwd=tmp_path, env=ENVIRONMENT, capture_output=True, timeout=120)
    assert (done.returncode, done.stderr, (tmp_path / "done").exists()) == (0, b"", True)


def test_the_operator_reopens_a_bundle(tmp_path):
    keys = {"cancel_on_disconnect": True, "bundle": "desk", "reopen": "operator"}
    with Server.serve(tmp_path, sessions={"A": keys, "A2": keys}) as server:
        lost, other = server.logon("A"), server.logon("A2")
        other.order("1", "buy", 1, 10)
        other.next()
        lost.socket.close()
        assert other.next().only(150, 58) == "150=4|58=cancel-on-disconnect"
        other.order("2", "buy", 1, 10)
        assert other.next()[150] == "8"
        assert server.http("POST", "/api/sessions/A/reopen") == (204, None)
        other.order("3", "buy", 1, 10)
        assert other.next()[150] == "0"


def test_a_hashed_password_and_the_message_log(tmp_path):
    keys = {"password": hash_password("s3cret"), "message_log": True}
    with Server.serve(tmp_path, sessions={"A": keys}) as server:
        wrong = server.client("A")
        wrong.send("A", wrong.logon_body("554=guess"))
        assert only(wrong.take(1), 58) == ["58=Logon refused: wrong password"]
        assert wrong.next() is None
        a = server.logon("A", "554=s3cret")
        a.order("a", "buy", 1, 10, "58=two\nlines")
        a.next()
        server.logon("B")
        assert '"reason": "wrong password"' in server.log()
    (log,) = (tmp_path / "data" / "messages").iterdir()
    lines = log.read_text().splitlines()
    assert [line.split("\x01")[2] for line in lines] == ["35=A", "35=A", "35=D", "35=8"]
    assert "\x01554=***\x01" in lines[0]
    assert run("decode", log, cwd=tmp_path)[1].count("Logon  ") == 2


def test_a_peer_that_only_stops_writing_still_gets_its_answers(tmp_path):
    with Server.serve(tmp_path) as server:
        a = server.client("A")
        a.write(
            a.compose("A", a.logon_body()) + a.compose("D", f"11=a|{order_fields('buy', 1, 10)}")
        )
        a.socket.shutdown(socket.SHUT_WR)
        assert [each and each.type for each in a.take(3)] == ["A", "8", None]


@pytest.mark.slow
def test_a_stalled_reader_is_dropped_and_recovers_everything_by_resend(tmp_path):
    sessions = {"A": {"cancel_on_disconnect": True, "bundle": "x"}, "A2": {"bundle": "x"}}
    with Server.serve(
        tmp_path, sessions=sessions, gateway={"max_unread_bytes": 4_000_000}
    ) as server:
        witness, a = server.logon("A2"), server.logon("A")
        witness.order("w", "buy", 1, 9)
        witness.next()
        for number in range(3000):
            a.order(number, "sell", 1, 10, "1=" + "x" * 4000)
            a.next()
        # This is a single request, so that none is left unread at any speed.
        a.send("q", "11=all|530=7|60=<now>")
        assert witness.next()[58] == "cancel-on-disconnect"
        assert "bytes unread" in server.log()
        again = server.client("A")
        again.next_seq = a.next_seq
        again.send("A", again.logon_body("789=2"))
        assert [each.seq for each in again.take(6002)] == [6003, *range(2, 6003)]


@pytest.fixture
def authority(tmp_path):
    issuer = trustme.CA()
    issuer.cert_pem.write_to_path(tmp_path / "ca.pem")
    own = issuer.issue_cert("127.0.0.1")
    own.cert_chain_pems[0].write_to_path(tmp_path / "venue.pem")
    own.private_key_pem.write_to_path(tmp_path / "venue.key")
    return issuer


def secured(authority, name=None):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    authority.configure_trust(context)
    if name:
        authority.issue_cert(name).configure_cert(context)
    return lambda plain: context.wrap_socket(plain, server_hostname="127.0.0.1")


TLS = '[gateway.tls]\ncertificate = "venue.pem"\nkey = "venue.key"\n'


def test_tls(tmp_path, authority):
    with Server.serve(tmp_path, more=TLS) as server:
        plain = server.client("B")
        plain.send("A", plain.logon_body())
        assert plain.next() is None
        a = server.logon("A", wrap=secured(authority))
        a.order("a", "buy", 1, 10)
        a.send("5")
        assert [each and each.type for each in a.take(3)] == ["8", "5", None]
        assert "TLS handshake failed" in server.log()


def test_client_certificates(tmp_path, authority):
    sessions = {"A": {"certificate_name": "a.example"}}
    with Server.serve(tmp_path, more=TLS + 'client_ca = "ca.pem"', sessions=sessions) as server:
        with pytest.raises((ssl.SSLError, ConnectionError, AttributeError)):
            server.logon("B", wrap=secured(authority))
        impostor = server.client("A", wrap=secured(authority, "b.example"))
        impostor.send("A", impostor.logon_body())
        assert "the client certificate is not this session's" in impostor.next()[58]
        server.logon("A", wrap=secured(authority, "a.example"))
        server.logon("B", wrap=secured(authority, "b.example"))


def refusal(folder, *arguments):
    status, _, said = run("serve", "--config", "venue.toml", *arguments, cwd=folder)
    assert (status, said.count("\n")) == (2, 1)
    return said


@pytest.mark.slow
def test_a_port_in_use_or_a_locked_folder_gets_one_line(tmp_path):
    with Server.serve(tmp_path) as server:
        said = refusal(tmp_path, "--data", "other", "--fix-port", server.port)
        assert f"127.0.0.1:{server.port}: the port is already in use" in said
        said = refusal(tmp_path, "--data", "other", "--fix-port", 0, "--admin-port", server.port)
        assert "--admin-port" in said
        assert "data is locked: another venue" in refusal(tmp_path, "--data", "data")
        server.logon("A")


def test_a_data_folder_that_cannot_be_made_gets_one_line(tmp_path):
    (tmp_path / "venue.toml").write_text(venue_toml())
    said = refusal(tmp_path, "--data", "venue.toml/data")
    assert said == "exchange: cannot use the data folder venue.toml/data: Not a directory\n"


@pytest.mark.slow
def test_a_full_disk_stops_the_venue_before_it_acknowledges_more(tmp_path):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    acknowledged = 0
    with Server.serve(tmp_path, popen={"preexec_fn": small_disk}) as server:
        a = server.logon("A")
        while a.order(acknowledged, "buy", 1, 10) or a.next():
            acknowledged += 1
        assert server.process.wait(30) == 1
        assert server.log().endswith("journal-0000000000000000.seg: File too large\n")
    with Server.serve(tmp_path) as server:
        assert "torn tail trimmed" in server.log()
        bids = server.http("GET", "/api/books/MAIN/ABC")[1]["bids"]
    assert bids == [{"price": "10.00", "size": acknowledged}]
