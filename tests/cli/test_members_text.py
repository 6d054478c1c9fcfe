"""A member's text stays text wherever it is shown."""

import csv
import io
import json
import os
import re
import subprocess

import pytest

from exchange.certify.reports import junit, page, terminal
from exchange.certify.results import Outcome, ReportRow, Result
from support.process import COMMAND, ENVIRONMENT, FREE_PORTS, Client, Server, run

TEXT = "[red]a\x1b[2J\x07\x7f\x9b\r\u202e\u2066z"
ESCAPED = r"[red]a\x1b[2J\x07\x7f\x9b\x0d\u202e\u2066z"
ON_THE_WIRE = TEXT.encode().decode("latin-1")
CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server.serve(tmp_path_factory.mktemp("venue"), every={"message_log": True}) as server:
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
    rows = [ReportRow(0, "broker", f"35=D|11={TEXT}|", TEXT, TEXT, True)]
    results = [Result("name", "suite", "title", Outcome.FAILED, TEXT, ladder=rows)]
    terminal.print_summary("A", results, strict=False)
    for text in (capsys.readouterr().out, junit.report("A", results), page.report("A", results)):
        assert (CONTROL.findall(text), "[red]a\\x1b[2J" in text) == ([], True)


def test_the_message_log(server):
    log = (server.folder / "data" / "messages" / "A.log").read_bytes()
    assert set(CONTROL.findall(log.decode())) == {"\x01"}
    said = output(server, "decode", stdin=log)
    assert (ESCAPED in said, "  !" in said) == (True, False)


def test_an_error_message(server):
    api = ["--url", server.url, "--token", server.token]
    status, _, errors = run("ctl", *api, "logout", TEXT, cwd=server.folder)
    assert (status, ESCAPED in errors) == (1, True)


def test_the_log_on_a_terminal(server, tmp_path):
    reading_end, terminal_end = os.openpty()
    command = [*COMMAND, "serve", "--config", server.folder / "venue.toml", "--data", tmp_path]
    how = {"env": ENVIRONMENT, "stdout": subprocess.PIPE, "stderr": terminal_end, "text": True}
    with (
        subprocess.Popen([*command, *FREE_PORTS], **how) as venue,
        open(reading_end, "rb") as shown,
    ):
        os.close(terminal_end)
        try:
            port = next(line for line in venue.stdout if line.startswith("  FIX")).split(":")[1]
            stranger = Client("a\x1b[2J", "4.4", int(port))
            with stranger.socket:
                stranger.send("A", stranger.logon_body())
                refusal = next(line for line in shown if b"logon refused" in line)
        finally:
            venue.kill()
    assert (b"\x1b[2J" in refusal, b"x1b[2J" in refusal) == (False, True)
