"""`make test-certify`: `exchange certify venue`, through the command."""

import json
import re
import socket
from xml.etree import ElementTree

import pytest

from exchange.bundled import VENUES
from support.manual import commands
from support.process import Server, run

SESSIONS = """
[[sessions]]
comp_id = "CERTIFY"
member = 7
password = "one"

[[sessions]]
comp_id = "CERTIFY-OTHER"
member = 8
password = "two"
"""
PASSWORDS = ["--password", "one", "--other-password", "two"]


def outcomes(file):
    cases = ElementTree.parse(file).iter("testcase")
    return {
        case.get("name"): (case[0].tag, case[0].get("message")) if len(case) else None
        for case in cases
    }


def failures(file):
    return {name: said[1] for name, said in outcomes(file).items() if said and said[0] == "failure"}


def deployment(folder, *changes):
    text = (VENUES / "certify.toml").read_text().replace("faults = true", "")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    (folder / "venue.toml").write_text(text + SESSIONS)
    return Server(folder, "serve", "--config", "venue.toml", "--data", "data")


def certify(folder, *arguments):
    return run("certify", "venue", "--junit", "junit.xml", *arguments, cwd=folder)


@pytest.mark.parametrize(("engine", "version"), [("built-in", "4.2"), ("quickfix", "5.0SP2")])
def test_its_own_venue_passes(tmp_path, engine, version):
    private, _ = commands("docs/certification.md", "## A venue")
    more = ["--engine", engine, "--fix", version, "--junit", "junit.xml", "--html", "page.html"]
    status, said, _ = run(*private, *more, cwd=tmp_path)
    found = outcomes(tmp_path / "junit.xml")
    unplayed = {"mass-cancel", "security-list", "block"} if version == "4.2" else set()
    assert {name for name, outcome in found.items() if outcome} == unplayed, said
    assert status == 0 and len(found) >= 100
    page = (tmp_path / "page.html").read_text()
    assert page.count('class="scenario passed"') == len(found) - len(unplayed)
    assert not re.search(r"<script|<link|src=|url\(", page)


def test_a_deployment_passes_twice_and_is_left_as_it_was(tmp_path):
    with deployment(tmp_path) as venue:
        where = [f"127.0.0.1:{venue.port}", *PASSWORDS, "--html", "page.html"]
        status, said, _ = certify(tmp_path, *where, "--url", venue.url, "--token", venue.token)
        assert (status, failures(tmp_path / "junit.xml")) == (0, {}), said
        assert outcomes(tmp_path / "junit.xml")["halt"] is None
        assert "554=one" not in (page := (tmp_path / "page.html").read_text())
        assert "<td>one" not in page and "<td>***" in page
        assert certify(tmp_path, *where, "--only", "halt", "--only", "fill")[0] == 0
        assert outcomes(tmp_path / "junit.xml") == {
            "fill": None,
            "halt": ("skipped", "Not verified. It needs the operator: give --url and --token."),
        }
        book = venue.http("GET", "/api/books/ALPHA/ABC")[1]
        assert (book["phase"], book["bids"], book["asks"]) == ("open", [], [])


@pytest.mark.parametrize(
    ("change", "broken"),
    [
        (
            ('model = "alpha"', 'model = "price-time"\ndelay_ms = 1'),
            {"member-priority", "board-lot", "bid-ask-limit"},
        ),
        (('symbol = "ABC"', 'symbol = "ABC"\ntick = "0.001"'), {"tick"}),
    ],
    ids=["model", "tick"],
)
def test_the_wrong_rules_fail(tmp_path, change, broken):
    with deployment(tmp_path, change) as venue:
        where = [f"127.0.0.1:{venue.port}", *PASSWORDS, "--timeout", "1"]
        status, said, _ = certify(tmp_path, *where, "--only", "rules")
    assert (status, set(failures(tmp_path / "junit.xml"))) == (1, broken), said


def test_a_delay_that_is_too_short_fails(tmp_path):
    (tmp_path / "slow.txt").write_text(
        "scenario slow: A long delay\nbroker sends NewOrderSingle\n"
        "venue sends ExecutionReport 150=0 after 60000 ms\n"
    )
    assert certify(tmp_path, "--scenarios", "slow.txt", "--only", "slow")[0] == 1
    assert "the delay must be 60000 ms" in failures(tmp_path / "junit.xml")["slow"]


def test_the_demo_passes_on_its_quiet_symbol(tmp_path):
    with Server(tmp_path, "demo") as venue:
        where = [f"127.0.0.1:{venue.port}", "--url", venue.url, "--token", venue.token]
        status, said, _ = certify(tmp_path, *where)
    assert (status, failures(tmp_path / "junit.xml")) == (0, {}), said
    assert sum(outcome is None for outcome in outcomes(tmp_path / "junit.xml").values()) > 60


def test_a_scenario_whose_teardown_calls_the_operator_needs_one(tmp_path):
    teardown = "finally operator PUT /books/$book/$symbol/phase phase=open"
    (tmp_path / "own.txt").write_text(f"scenario mine: Mine\nprobe\n{teardown}\n")
    with deployment(tmp_path) as venue:
        where = [f"127.0.0.1:{venue.port}", *PASSWORDS]
        _, _, error = certify(tmp_path, *where, "--scenarios", "own.txt", "--only", "mine")
    needs = "Not verified. It needs the operator: give --url and --token."
    assert (error, outcomes(tmp_path / "junit.xml")) == ("", {"mine": ("skipped", needs)})


def test_a_refused_logon_is_explained(tmp_path):
    with deployment(tmp_path) as venue:
        status, _, error = certify(tmp_path, f"127.0.0.1:{venue.port}", "--timeout", "0.5")
    assert status == 1
    assert error.startswith("exchange: CERTIFY cannot log on: ")


def test_a_resumed_run_skips_what_has_passed(tmp_path):
    assert certify(tmp_path, "--only", "fill", "--resume", "run")[0] == 0
    status, said, _ = certify(tmp_path, "--only", "fill", "--only", "ioc", "--resume", "run")
    assert (status, said.splitlines()[:2]) == (
        0,
        ["Certifying a private venue: 1 of 2 scenarios to go.", "passed        ioc"],
    )
    assert outcomes(tmp_path / "junit.xml") == {"fill": None, "ioc": None}
    assert json.loads((tmp_path / "run/progress.json").read_text())["results"]["fill"]["ladder"]


def test_what_the_venue_must_not_send_fails_it(tmp_path):
    steps = "broker sends NewOrderSingle\nprobe\nother sends NewOrderSingle 54=2\nprobe\n"
    text = f"scenario mine: Mine\n{steps}venue never sends ExecutionReport 150=F\n"
    (tmp_path / "own.txt").write_text(text)
    certify(tmp_path, "--scenarios", "own.txt", "--only", "mine")
    assert failures(tmp_path / "junit.xml") == {"mine": "The venue sent ExecutionReport 150=F."}


def test_a_smoke_test_has_its_own_symbol_whatever_is_left_on_the_usual_one(tmp_path):
    (smoke,) = commands("docs/certification.md", "As a smoke test")
    with Server(tmp_path, "demo") as venue:
        order = {"symbol": "ABC", "side": "buy", "size": 100, "price": "49.00"}
        assert venue.http("POST", "/api/orders", order)[0] < 300
        listed = venue.http("GET", "/api/instruments")[1]
        names = {"127.0.0.1:9878": f"127.0.0.1:{venue.port}", "http://127.0.0.1:8080": venue.url}
        smoke = [(names | {"TOKEN": venue.token}).get(word, word) for word in smoke]
        status, said, _ = run(*smoke, cwd=tmp_path)
        assert (
            status == 0
            and int(re.search(r"(\d+) passed, 0 failed, 0 not verified.$", said)[1]) > 70
        )
        after = venue.http("GET", "/api/instruments")[1]
        assert [each["symbol"] for each in after] == [each["symbol"] for each in listed]
        wrong = [word.replace(venue.token, "wrong") for word in smoke]
        assert run(*wrong, cwd=tmp_path)[::2] == (1, "exchange: the token is wrong\n")
        smoke.remove("--own-symbol")
        assert run(*smoke, cwd=tmp_path)[0] == 1


def test_it_waits_for_a_venue_only_so_long(tmp_path):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        status, _, error = certify(tmp_path, f"127.0.0.1:{unused.getsockname()[1]}", "--wait", 0.5)
    assert status == 1 and error.startswith("exchange: after 0.5 s, no venue takes FIX at")
