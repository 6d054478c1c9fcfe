"""QuickFIX trades the demo's scripted symbols, and the demo is killed in the middle of them."""

import csv
import io
from pathlib import Path

import pytest

from exchange.config.load import parse
from support.process import Server, run
from support.quickfix_client import Initiator
from support.wire import order_fields
from support.world import venue_toml

pytestmark = pytest.mark.slow

CONFIG = parse(venue_toml(), Path("venue.toml"))


def order(client, name, quantity=300):
    client.send("D", f"11={name}|{order_fields('buy', quantity, '9.00', f'TEST.{name}')}")


def kinds(reports):
    found = {}
    for each in reports:
        found.setdefault(each[11], []).append(each[150] if each.type == "8" else "refused")
    return found


def test_each_symbol_gives_its_answers_through_a_crash(tmp_path):
    demo = ("demo", "--data", "data")
    with Server(tmp_path, *demo) as venue, Initiator(tmp_path, CONFIG, "A", venue.port) as client:
        client.wait_for("logon")
        for name in ("LATE", "FILL", "PARTS", "BUST", "CORRECT", "CANCEL", "REJECT"):
            order(client, name)
        assert kinds(client.take(16)) == {
            "LATE": ["0"],
            "FILL": ["0", "F"],
            "PARTS": ["0", "F", "F", "F"],
            "BUST": ["0", "F", "H"],
            "CORRECT": ["0", "F", "G"],
            "CANCEL": ["0", "4"],
            "REJECT": ["8"],
        }
        order(client, "SLOW")
        order(client, "STORM", 3000)
        reports = client.take(100)
        venue.kill()
        client.wait_for("logout")
        with Server(tmp_path, *demo, fix_port=venue.port):
            client.wait_for("logon")
            reports += client.take(3002 - 100)
            assert kinds(reports) == {"STORM": ["0"] + ["F"] * 3000, "SLOW": ["0"]}
            late = client.ask("F", "11=C|41=LATE|55=TEST.LATE|54=1|60=<now>", answers=2)
            assert kinds(late) == {"LATE": ["F"], "C": ["refused"]}
        assert client.rejects == []
    trades = csv.DictReader(io.StringIO(run("export", "trades", "--data", "data", cwd=tmp_path)[1]))
    storm = [each["kind"] for each in trades if each["symbol"] == "TEST.STORM"]
    assert storm == ["scripted"] * 3000
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0
