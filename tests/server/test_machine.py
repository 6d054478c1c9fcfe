"""What the machine, or a crowd of idle sockets, can do to the real process."""

import os
import pty
import resource
import shutil
import signal
import socket
import subprocess
import time
from contextlib import ExitStack
from datetime import datetime
from urllib.parse import urlsplit

import pytest
from websockets.sync.client import connect

from support.process import COMMAND, ENVIRONMENT, FREE_PORTS, Server, run, until
from support.wire import SECOND, nanoseconds
from support.world import only, venue_toml

pytestmark = pytest.mark.slow

HOUR = 3600
# The wall clock is wrong by as many seconds as the file says.
STEPPED = """
import time
from pathlib import Path
real = time.time_ns
time.time_ns = lambda: real() + int(Path("step").read_text()) * 10**9
"""
UNLIMITED = """
import os, resource
resource.getrlimit = lambda _: (resource.RLIM_INFINITY,) * 2
os.sysconf = lambda name, real=os.sysconf: {limit} if name == "SC_OPEN_MAX" else real(name)
"""
NO_TRADE_AT_13 = """
from support.planting import plant
plant("market.book.event_sink.Trade", lambda trade: trade.price == 13_130_000)
"""


def with_files(limit):
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (limit, limit))}


@pytest.fixture
def idle_sockets():
    """Opens connections that say little or nothing."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 4096), hard))
    with ExitStack() as stack:

        def open_some(port, count, said=b""):
            opened = [socket.create_connection(("127.0.0.1", port), 30) for _ in range(count)]
            for each in opened:
                stack.enter_context(each)
                each.sendall(said) if said else None
            return opened

        yield open_some


def is_closed(peer):
    """Waits for input, and returns whether the venue closed the connection instead."""
    try:
        return peer.recv(1 << 16) == b""
    except ConnectionResetError:
        return True


def trade(client, count, first=0):
    for number in range(first, first + count):
        client.order(number, "buy", 1, 10)
        assert client.next()[150] == "0"


def flood_the_log(server, lines):
    """Sends Rejects. The venue logs each one, with 64 bytes of its text."""
    a = server.logon("A")
    a.write(b"".join(a.compose("3", f"45=1|58={'ÿ' * 64}") for _ in range(lines)))
    return a


@pytest.mark.parametrize("port", ["HTTP", "FIX"])
def test_idle_sockets_take_no_descriptor_that_the_journal_needs(tmp_path, idle_sockets, port):
    small = {"segment_bytes": 2000, "snapshot_bytes": 4000}
    gateway = {"max_pending_logons": 5000}
    with Server.serve(tmp_path, with_files(1024), journal=small, gateway=gateway) as server:
        a = server.logon("A")
        idle = idle_sockets(urlsplit(server.url).port if port == "HTTP" else server.port, 1030)
        assert is_closed(idle[0])
        assert server.http("GET", "/healthz") == (200, {"status": "ok"})
        server.logon("B")
        trade(a, 100)
        assert server.metric("process_open_fds") < 1000
        assert server.metric("exchange_dropped_snapshots_total") == 0
        assert f'"port": "{port}"' in server.log()
    assert len(list((tmp_path / "data").glob("*.seg"))) > 10


def test_a_port_that_is_full_of_sessions_refuses_the_next(tmp_path):
    with Server.serve(tmp_path, with_files(64), gateway={"admit_guests": True}) as server:
        guests = [server.logon(f"G{number}") for number in range(12)]
        assert server.client("LATE").next() is None
        assert "all 12 connections are in use" in server.log()
        trade(guests[0], 1)


def test_too_low_a_limit_on_files_is_explained(tmp_path):
    (tmp_path / "venue.toml").write_text(venue_toml())
    command = [*COMMAND, "serve", "--config", "venue.toml", "--data", "data", *FREE_PORTS]
    done = subprocess.run(
        command, cwd=tmp_path, env=ENVIRONMENT, capture_output=True, text=True, **with_files(40)
    )
    said = "exchange: the limit on open files is 40; raise it with ulimit -n 64\n"
    assert (done.returncode, done.stderr) == (2, said)


def test_http_connections_that_do_nothing_are_closed_but_a_console_is_not(tmp_path, idle_sockets):
    hurry = "from exchange.server import listen; listen._HTTP_IDLE_SECONDS = 1"
    with Server.serve(tmp_path, {"prelude": hurry}) as server:
        port, token = urlsplit(server.url).port, f'{{"token": "{server.token}"}}'
        with connect(f"ws://127.0.0.1:{port}/live", proxy=None) as console:
            console.send(token)
            console.recv(30)
            idle = idle_sockets(port, 1) + idle_sockets(port, 1, b"GET /healthz HTTP/1.1\r\nHo")
            assert all(is_closed(each) for each in idle)
            console.send(token)
            assert "listings" in console.recv(30)


@pytest.mark.parametrize("reader", ["sleeps", "dies"])
def test_trading_goes_on_when_nobody_reads_the_log(tmp_path, reader):
    with Server.serve(tmp_path, {"stderr": subprocess.PIPE}) as server, server.process.stderr:
        if reader == "dies":
            server.process.stderr.close()
        trade(flood_the_log(server, 4000), 1)
        until(lambda: server.metric("exchange_dropped_log_lines_total") > 100)
        server.process.terminate()
        assert server.process.wait(30) == 0


def test_a_log_that_is_read_late_has_lost_nothing(tmp_path):
    with Server.serve(tmp_path, {"stderr": subprocess.PIPE}) as server:
        trade(flood_the_log(server, 1000), 1)
        server.process.terminate()
        assert server.process.communicate(timeout=30)[1].count("was rejected") == 1000


def test_a_venue_with_no_standard_streams_keeps_its_log_out_of_its_files(tmp_path):
    with Server.serve(tmp_path, {"preexec_fn": lambda: [os.close(0), os.close(2)]}) as server:
        trade(server.logon("A"), 1)
    assert (tmp_path / "data" / "lock").read_bytes() == b""
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0


def test_a_message_log_that_cannot_be_written_is_counted(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "messages").touch()
    with Server.serve(tmp_path, every={"message_log": True}) as server:
        trade(server.logon("A"), 2)
        assert server.metric("exchange_dropped_message_log_lines_total") == 6
        assert server.log().count("cannot write a message log") == 1


def test_closing_the_terminal_is_a_clean_stop(tmp_path):
    ours, theirs = pty.openpty()

    def take_terminal():
        os.close(os.open(os.ttyname(theirs), os.O_RDWR))

    terminal = {"stderr": theirs, "start_new_session": True, "preexec_fn": take_terminal}
    with Server.serve(tmp_path, terminal, sessions={"A": {"cancel_on_disconnect": True}}) as server:
        os.close(theirs)
        a = server.logon("A")
        trade(a, 1)
        os.close(ours)
        assert a.next().only(35, 58) == "35=5|58=the venue is stopping"
        a.send("5")
        assert server.process.wait(30) == 0
    assert list((tmp_path / "data").glob("*.snap"))
    with Server.serve(tmp_path) as server:
        assert server.http("GET", "/api/books/MAIN/ABC")[1]["bids"] != []


def test_under_nohup_a_hang_up_is_ignored(tmp_path):
    nohup = {"preexec_fn": lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)}
    with Server.serve(tmp_path, nohup) as server:
        a = server.logon("A")
        server.process.send_signal(signal.SIGHUP)
        trade(a, 3)


@pytest.mark.parametrize("how", ["removed", "renamed", "replaced", "emptied of its journal"])
def test_it_stops_when_its_data_folder_is_taken_away(tmp_path, how):
    data = tmp_path / "data"
    with Server.serve(tmp_path) as server:
        trade(server.logon("A"), 1)
        if how == "removed":
            shutil.rmtree(data)
        elif how == "emptied of its journal":
            next(data.glob("*.seg")).unlink()
        else:
            data.rename(tmp_path / "old")
        if how == "replaced":
            shutil.copytree(tmp_path / "old", data)
        assert server.process.wait(30) == 1
        assert "journal-0000000000000000.seg" in server.log().splitlines()[-1]


@pytest.mark.parametrize("limit", [-1, 2**63 - 1])
def test_snapshots_are_taken_with_no_limit_on_open_files(tmp_path, limit):
    unlimited = {"prelude": UNLIMITED.format(limit=limit)}
    with Server.serve(tmp_path, unlimited, journal={"snapshot_bytes": 2000}) as server:
        trade(server.logon("A"), 20)
        until(lambda: list((tmp_path / "data").glob("*.snap")))
        assert server.metric("exchange_dropped_snapshots_total") == 0


class SteppedClock:
    def __init__(self, folder):
        self._file = folder / "step"
        self.set(0)

    def set(self, seconds):
        self.seconds = seconds
        self._file.with_suffix(".new").write_text(str(seconds))
        self._file.with_suffix(".new").replace(self._file)

    def now(self):
        return time.time_ns() + self.seconds * SECOND


def lead_of(server):
    return server.metric("exchange_clock_lead_seconds")


def test_the_trading_clock_comes_back_when_the_wall_clock_is_put_right(tmp_path):
    clock = SteppedClock(tmp_path)
    with Server.serve(tmp_path, {"prelude": STEPPED}) as server:
        a = server.client("A")
        a.now = clock.now
        a.send("A", a.logon_body(heartbeat=1))
        assert a.next().type == "A"
        clock.set(-HOUR)
        assert a.next().type in "01", "its heartbeat does not wait an hour"
        a.socket.close()
        assert until(lambda: lead_of(server)) == pytest.approx(HOUR, abs=60)
        assert '"event": "the wall clock has stepped"' in server.log()
        clock.set(0)
        until(lambda: lead_of(server) == 0)
        b = server.logon("B")
        b.order("b", "buy", 1, 10)
        assert abs(nanoseconds(b.next()[60]) - clock.now()) < 60 * SECOND


@pytest.mark.parametrize("is_right", [False, True])
def test_a_leap_of_days_expires_no_order_until_the_operator_follows_it(tmp_path, is_right):
    clock = SteppedClock(tmp_path)
    with Server.serve(tmp_path, {"prelude": STEPPED}, venue={"gtc_days": 1}) as server:
        a = server.logon("A")
        a.order("a", "buy", 1, 10, "59=1")
        assert a.next()[150] == "0"
        clock.set(5 * 24 * HOUR)
        assert until(lambda: lead_of(server)) == pytest.approx(-clock.seconds, abs=60)
        assert "the wall clock has leapt" in server.log()
        assert server.http("GET", "/api/books/MAIN/ABC")[1]["bids"] != []
        if is_right:
            later = datetime.fromtimestamp(clock.now() / SECOND + HOUR).astimezone().isoformat()
            assert server.http("POST", "/api/clock", {"to": later})[0] == 200
            assert a.next()[150] == "C"
        else:
            clock.set(0)
        until(lambda: abs(lead_of(server)) < 1)
        assert bool(server.http("GET", "/api/books/MAIN/ABC")[1]["bids"]) != is_right


def test_only_a_successful_logon_counts_towards_the_guest_limit(tmp_path):
    with Server.serve(tmp_path, gateway={"admit_guests": True}) as server:
        faults = [("98=1|108=30", 1), ("98=0|108=30", 0), ("98=0|108=30|789=9", 1), ("98=0", 1)]
        for number in range(905):
            body, seq = faults[number % len(faults)]
            guest = server.client(f"BAD{number}")
            guest.send("A", body, seq=seq)
            assert guest.next().type == "5"
            guest.socket.close()
        for number in range(900):
            server.logon(f"GOOD{number}").socket.close()
        late = server.client("LATE")
        late.send("A", late.logon_body())
        assert late.next()[58] == "Logon refused: this venue has reached its limit of 900 guests"
        server.logon("GOOD0", "141=Y")
        assert len(server.http("GET", "/api/sessions")[1]) == 903


def test_a_fault_is_logged_counted_and_not_met_again(tmp_path):
    with Server.serve(tmp_path, {"prelude": NO_TRADE_AT_13}, book={"delay_ms": 1}) as server:
        a = server.logon("A")
        a.order("s", "sell", 1, "13.13")
        a.order("b", "buy", 1, "13.13")
        assert only(a.take(2), 11, 150) == ["11=s|150=0", "11=b|150=8"]
        assert server.metric('exchange_contained_faults_total{scope="book"}') == 1
        assert "Traceback" in server.log()

        server.http("PUT", "/api/books/MAIN/ABC/phase", {"phase": "pre_open"})
        a.order("b2", "buy", 1, "13.13")
        assert a.next()[150] == "0"
        status, answer = server.http("PUT", "/api/books/MAIN/ABC/phase", {"phase": "open"})
        assert (status, answer["detail"][:14]) == (500, "internal error")
        timeline = server.http("GET", "/api/orders/2")[1]["timeline"]
        assert "A fault in the venue" in timeline[-1]["why"]
    with Server.serve(tmp_path, {"prelude": NO_TRADE_AT_13}, book={"delay_ms": 1}) as server:
        assert server.http("GET", "/api/books/MAIN/ABC")[1]["phase"] == "pre_open"
        assert server.metric("exchange_contained_faults_total") == 0
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0
    assert "internal_error" in run("export", "orders", "--data", "data", cwd=tmp_path)[1]
