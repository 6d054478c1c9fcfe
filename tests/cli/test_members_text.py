"""A member's text stays text wherever it is shown."""

import csv
import io
import json
import re

import pytest

from exchange.certify.reports import junit, page, terminal
from exchange.certify.results import Outcome, Result, Rung
from support.process import Server, run

TEXT = "[red]a\x1b[2J\x07\x7f\x9b\r\u202e\u2066z"
ESCAPED = r"[red]a\x1b[2J\x07\x7f\x9b\x0d\u202e\u2066z"
ON_THE_WIRE = TEXT.encode().decode("latin-1")
CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server.serve(tmp_path_factory.mktemp("venue")) as server:
        a, b = server.logon("A"), server.logon("B")
        a.order(ON_THE_WIRE, "buy", 100, 10, f"1={ON_THE_WIRE}|58={ON_THE_WIRE}")
        a.next()
        b.order("b", "sell", 100, 10)
        b.order("c", "sell", 100, 10, symbol=ON_THE_WIRE)
        b.take(3)
        stranger = server.client(ON_THE_WIRE)
        stranger.send("A", stranger.logon_body())
        stranger.next()
        server.http("POST", "/api/members/11/suspend?trader=%1B%5B2J")
        yield server


def output(server, *arguments, **how):
    status, said, errors = run(*arguments, cwd=server.folder, **how)
    assert (status, errors, CONTROL.findall(said.replace("\r\n", "\n"))) == (0, "", [])
    return said


@pytest.mark.parametrize("subject", ["trades", "orders", "messages", "actions"])
def test_exports(server, subject):
    for form in ("csv", "jsonl"):
        assert "[2J" in output(server, "export", subject, "--data", "data", "--format", form)


def test_json_lines_has_the_text_unchanged_and_csv_has_escapes(server):
    export = ["export", "trades", "--data", "data"]
    assert json.loads(output(server, *export, "--format", "jsonl"))["buy_account"] == TEXT
    (row,) = csv.DictReader(io.StringIO(output(server, *export)))
    assert row["buy_account"] == ESCAPED


@pytest.mark.parametrize("command", ["orders", "messages", "suspensions", "--json orders"])
def test_ctl(server, command):
    assert "[2J" in output(
        server, "ctl", "--url", server.url, "--token", server.token, *command.split()
    )


def test_decode(server):
    log = f"8=FIX.4.4|9=5|35=0|49={TEXT}|34={TEXT}|10=000|".replace("\r", "")
    assert "[2J" in output(server, "decode", stdin=log.encode())


def test_certification_reports(capsys):
    ladder = [Rung(0, "broker", f"35=D|11={TEXT}|", TEXT, TEXT, True)]
    results = [Result("name", "suite", "title", Outcome.FAILED, TEXT, ladder=ladder)]
    terminal.print_summary("A", results)
    for text in (capsys.readouterr().out, junit.report("A", results), page.report("A", results)):
        assert (CONTROL.findall(text), "[red]a\\x1b[2J" in text) == ([], True)
