"""Resets of real venues, and a QuickFIX initiator that keeps its file store through them."""

import json
import re
from pathlib import Path

import pytest
import quickfix as fix
from websockets.exceptions import ConnectionClosedOK
from websockets.sync.client import connect

from exchange.config.load import parse
from exchange.testing import VenueError
from support.manual import commands, succeed
from support.process import Server, run
from support.quickfix_client import Initiator
from support.wire import order_fields
from support.world import venue_toml

pytestmark = pytest.mark.slow

CONFIG = parse(venue_toml(), Path("venue.toml"))
RESETTABLE = {"venue": {"resettable": True}, "every": {"message_log": True}}
KILLED_AMONG_THE_FILES = """
import os, pathlib, signal
rename = pathlib.Path.rename
pathlib.Path.rename = lambda *both: rename(*both) and os.kill(os.getpid(), signal.SIGKILL)
"""


def quickfix(folder, port):
    """It has the settings that `exchange init` writes: a file store, and no ResetOnLogon."""
    return Initiator(folder, CONFIG, "A", port, threaded=True)


def bid(client, symbol="ABC", quantity=100):
    """Always the same ClOrdID, which only a venue that has forgotten it accepts."""
    (report,) = client.ask("D", f"11=same|{order_fields('buy', quantity, '9.00', symbol)}")
    assert report[150] == "0", report
    return report


def bids(venue):
    return venue.http("GET", "/api/books/ALPHA/ABC")[1]["bids"]


def identity(venue):
    return venue.http("GET", "/api/identity")[1]["identity"]


def test_quickfix_goes_on_after_a_reset_and_after_a_restart_of_the_temporary_demo(tmp_path):
    one_bid = [{"price": "9.00", "size": 100}]
    with Server(tmp_path, "demo") as demo, quickfix(tmp_path, demo.port) as client:
        client.wait_for("logon")
        bid(client)
        client.send("D", f"11=slow|{order_fields('buy', 100, '9.00', 'TEST.SLOW')}")
        client.ask("1", "112=the script is under way")
        assert demo.http("POST", "/api/reset")[1]["old_record"] is None
        assert demo.http("GET", "/api/books/ALPHA/XYZ")[1]["bids"]
        data = Path(re.search(r"Data +(\S+)", demo.notice)[1])
        assert len(list(data.rglob("*.seg"))) == 1
        client.wait_for("logon")
        bid(client)
        assert bids(demo) == one_bid
        assert [each["cl_ord_id"] for each in demo.http("GET", "/api/orders")[1]["orders"]] == [
            "same"
        ]
        demo.process.terminate()
        assert demo.process.wait(30) == 0
        with Server(tmp_path, "demo", fix_port=demo.port) as again:
            client.wait_for("logon")
            bid(client)
            assert bids(again) == one_bid
        assert (client.rejects, "2" in client.heard) == ([], False)
    assert "too low" not in demo.log()


def test_a_reset_keeps_the_old_record_and_is_finished_after_a_kill(tmp_path):
    def exported(folder):
        said = run("export", "orders", "--data", folder, "--format", "jsonl", cwd=tmp_path)[1]
        return [json.loads(line)["event"] for line in said.splitlines()]

    doomed = Server.serve(tmp_path, {"prelude": KILLED_AMONG_THE_FILES}, **RESETTABLE)
    with doomed, quickfix(tmp_path, doomed.port) as client:
        client.wait_for("logon")
        first_id, first = bid(client)[37], identity(doomed)
        with pytest.raises(ConnectionError):
            doomed.http("POST", "/api/reset")
        status, _, complaint = run("export", "orders", "--data", "data", cwd=tmp_path)
        assert (status, "in the middle of a reset" in complaint) == (1, True)

        with Server.serve(tmp_path, {"fix_port": doomed.port}, **RESETTABLE) as venue:
            client.wait_for("logon")
            assert bid(client)[37] == first_id
            second = identity(venue)
            ((_, *command),) = commands("docs/operating.md", "## Resetting a venue")
            where = ["ctl", "--url", venue.url, "--token", venue.token, "--json"]
            answer = json.loads(succeed(tmp_path, [*where, *command]))
            assert answer["old_record"] == f"data/earlier/{second}"
            client.wait_for("logon")
            assert bid(client, quantity=200)[37] == first_id

        with Server.serve(tmp_path, {"fix_port": doomed.port}, **RESETTABLE) as venue:
            assert first < second < identity(venue) == answer["identity"]
            client.wait_for("logon")
            assert client.ask("F", "11=c|41=same|55=ABC|54=1|60=<now>")[0][38] == "200"
        assert client.rejects == []
    assert exported(answer["old_record"]) == ["order_received", "new"]
    assert run("replay", "--data", f"data/earlier/{first}", cwd=tmp_path)[0] == 0
    for folder in (f"earlier/{first}", f"earlier/{second}"):
        log = (tmp_path / "data" / folder / "messages/A.log").read_text()
        assert (log.count("\x0135=D\x01"), "being reset" in log) == (1, True)


def test_quickfix_that_expects_more_than_the_guess_logs_on_at_its_second_try(tmp_path, venue):
    venue.reset()
    client = quickfix(tmp_path, venue.fix_port)
    fix.Session.lookupSession(client.session).setNextSenderMsgSeqNum(2)
    fix.Session.lookupSession(client.session).setNextTargetMsgSeqNum(5_000_000)
    with client:
        client.wait_for("logon")
        assert bid(client).seq > 5_000_000


def test_a_reset_undoes_all_that_a_test_can_do(venue):
    def looks():
        routes = ("instruments", "sessions", "suspensions", "refusals", "orders", "messages")
        return [venue.api("GET", f"/{route}") for route in routes], venue.book("ABC")

    fresh, addresses = looks(), (venue.fix_port, venue.url, venue.token)
    client = venue.connect("A")
    first = client.sell(300, "ABC", "50.00", tags={11: "same"})
    venue.api("POST", "/orders", symbol="ABC", side="buy", size=100)
    venue.api("POST", "/sessions/A/faults", fault="throttle", count=5)
    venue.api("POST", "/members/100/suspend")
    venue.api("POST", "/instruments", symbol="NEW", books=["MAIN"], previous_close="1.00")
    venue.api("DELETE", "/instruments/VEN")
    venue.move_clock("2090-01-09T08:00")
    venue.set_phase("ABC", "halted")
    with pytest.raises(VenueError, match="own sessions"):
        venue.connect("@console")
    with pytest.raises(VenueError, match="keep"):
        venue.api("POST", "/reset", keep="orders")
    with connect(venue.url.replace("http", "ws") + "/live", proxy=None) as console:
        console.send(json.dumps({"token": venue.token}))
        console.recv(20)
        venue.reset()
        console.send(json.dumps({"token": venue.token}))
        with pytest.raises(ConnectionClosedOK, match="being reset"):
            console.recv(20)
    # VEN follows the real clock, and may just have opened or closed.
    for each in (fresh, after := looks()):
        each[0][0] = [(row["symbol"], row["book"]) for row in each[0][0]]
    assert (after, (venue.fix_port, venue.url, venue.token)) == (fresh, addresses)
    assert venue.api("GET", "/clock")["time"] < "2090"
    with pytest.raises(VenueError, match="this session is closed"):
        client.messages()
    assert venue.connect("A").sell(300, "ABC", "50.00", tags={11: "same"}).id == first.id


def test_a_silent_client_is_not_waited_for_and_a_refusal_changes_nothing(tmp_path):
    (script := tmp_path / "mine.txt").write_text("scenario s: S\nbroker sends NewOrderSingle 38=7")
    every = {"cancel_on_disconnect": True}
    settings = RESETTABLE | {"every": every, "simulation": {"script_files": ["mine.txt"]}}
    with Server.serve(tmp_path, **settings) as venue:
        silent, before = venue.logon("A"), identity(venue)
        script.rename(tmp_path / "gone")
        status, problem = venue.http("POST", "/api/reset")
        assert (status, "mine.txt" in problem["detail"]) == (409, True)
        (tmp_path / "gone").rename(script)
        (tmp_path / "data/earlier").touch()
        status, problem = venue.http("POST", "/api/reset")
        assert (status, "cannot make the folder data/earlier" in problem["detail"]) == (409, True)
        (tmp_path / "data/earlier").unlink()
        silent.order("a", "buy", 100, 10)
        assert (silent.next()[150], identity(venue)) == ("0", before)
        assert venue.metric("exchange_requests_total") == 1

        assert venue.http("POST", "/api/reset")[0] == 200
        assert (silent.next().only(35, 58), silent.next()) == (
            "35=5|58=the venue is being reset",
            None,
        )
        assert venue.metric("exchange_requests_total") == 0
        assert venue.logon("A").last_seq == 1
        (tmp_path / "data/lock").unlink()
        assert (venue.process.wait(30), "has lost lock" in venue.log()) == (1, True)
    assert "session lost" not in venue.log()


def test_a_venue_that_is_not_resettable_says_so(tmp_path):
    with Server.serve(tmp_path) as venue:
        detail = "this venue cannot be reset; set resettable = true in [venue]"
        assert venue.http("POST", "/api/reset") == (409, {"detail": detail})
