"""QuickFIX gets the reports that other venues send from the demo, which is killed among them."""

from contextlib import ExitStack
from pathlib import Path

import pytest

from exchange.config.load import parse
from support.process import Server
from support.quickfix_client import Initiator
from support.wire import order_fields
from support.world import only, venue_toml

pytestmark = pytest.mark.slow

SESSIONS = {"A": {"fix": "4.2"}, "B": {"fix": "4.4"}, "C": {"fix": "5.0SP2"}}
CONFIG = parse(venue_toml(sessions=SESSIONS), Path("venue.toml"))
DEMO = ("demo", "--data", "data", "--pending-reports", "--done-for-day")


def set_phase(venue, phase, listing="ALPHA/ABC"):
    assert venue.http("PUT", f"/api/books/{listing}/phase", {"phase": phase})[0] == 200


def dont_know(client, report):
    client.send("Q", f"{report.only(37, 17)}|127=D|55=ABC|54=1|38=100|58=not ours")


def before_the_crash(client):
    """Leaves a GTC order in the book, and returns its id."""
    client.wait_for("logon")
    answers = client.ask("D", f"11=a|{order_fields('buy', 100, '49.00')}|59=1", 2)
    answers += client.ask("G", f"11=b|41=a|{order_fields('buy', 200, '49.00')}", 2)
    assert [each[150] for each in answers] == ["A", "0", "E", "5"]
    dont_know(client, answers[1])
    unknown = client.ask("Q", "37=1|17=X|127=D|55=ABC|54=1|38=100")
    assert only(unknown, 35, 380) == ["35=j|380=1"]
    assert client.ask("g", "335=no|336=NONE|263=0")[0].get(340, "6") == "6"
    return answers[0][37]


def test_in_each_version_through_a_crash(tmp_path):
    with ExitStack() as stack:
        venue = stack.enter_context(Server(tmp_path, *DEMO))
        clients = [
            stack.enter_context(Initiator(tmp_path, CONFIG, n, venue.port)) for n in SESSIONS
        ]
        order_ids = [before_the_crash(client) for client in clients]
        set_phase(venue, "closed")
        for client in clients:
            assert only(client.take(), 11, 150, 39, 151) == ["11=b|150=3|39=3|151=200"]
            slow = client.ask("D", f"11=slow|{order_fields('buy', 100, '9.00', 'TEST.SLOW')}")
            slow += client.ask("F", "11=c|41=slow|55=TEST.SLOW|54=1|60=<now>")
            assert only(slow, 150) == ["150=A", "150=6"]
        venue.kill()
        venue = stack.enter_context(Server(tmp_path, *DEMO, fix_port=venue.port))
        for client, order_id in zip(clients, order_ids, strict=True):
            client.wait_for("logon")
            assert only(client.take(2), 150, 39) == ["150=0|39=6", "150=4|39=4"]
            assert only(client.ask("H", "11=b|55=ABC|54=1"), 39) == ["39=3"]
            timeline = venue.http("GET", f"/api/orders/{order_id}")[1]["timeline"]
            assert [each["event"] for each in timeline].count("dont_know_trade") == 1
            assert only(client.ask("g", "335=s|336=ALPHA-X|263=1"), 340) == ["340=2"]
        for listing in ("ALPHA-X/ABC", "ALPHA-X/XYZ"):
            set_phase(venue, "halted", listing)
        set_phase(venue, "open")
        for client in clients:
            assert only(client.take(), 335, 325, 340) == ["335=s|325=Y|340=1"]
            client.send("g", "335=s|263=2")
            assert only(client.ask("H", "11=b|55=ABC|54=1"), 39) == ["39=0"]
            assert client.rejects == []
