"""`make test-certify`: a sound client passes, and each fault fails its own scenario."""

import re
import shutil
import socket
import sys
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest

from support import faulty
from support.harness import harness, read_until, type_in
from support.manual import commands
from support.process import ROOT, run


def test_the_example_broker_passes_every_scenario_unattended(tmp_path):
    (command,) = commands("docs/certification.md", "## In CI")
    command = [word.replace("python ", f"{sys.executable} ") for word in command]
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    status, said, _ = run(*command, "--fix-port", 0, cwd=tmp_path)
    last = "BROKER1 in FIX 4.4: 88 passed, 0 failed, 0 not verified."
    assert (status, said.splitlines()[-1]) == (0, last), said
    assert "Incomplete" not in said
    assert ElementTree.parse(tmp_path / "report.xml").getroot().get("tests") == "88"


def test_the_manuals_first_run_prompts_and_leaves_its_page(tmp_path):
    ((_, _, *arguments),) = commands("docs/certification.md", "step by step")
    with harness(tmp_path, faulty.Mute, *arguments, "--attended") as (process, _):
        read_until(process, "^passed +logon")
        process.terminate()
        shutil.rmtree(read_until(process, r"To go on, add --resume (\S+)")[1])
    page = (tmp_path / "report.html").read_text()
    assert re.findall(r"<h2>(\S+)", page) == ["session", "trading"]
    assert '<details id="logon" class="scenario passed">' in page


FAULTS = [
    (faulty.IgnoresGaps, "gap-from-venue", "send one ResendRequest, from the first of them"),
    (faulty.ResendsWithoutPossDup, "lost-order", "PossDupFlag (43) is absent, but must be Y"),
    (faulty.SkipsOrdersInAResend, "lost-order", "Skipping it with a gap fill loses it"),
    (faulty.ReusesClOrdIDs, "unique-ids", "Give every order, cancel and replace a new one"),
    (faulty.IgnoresTestRequests, "test-request", "Answer each TestRequest with a Heartbeat"),
    (faulty.CountsDuplicates, "duplicate-fill", "has 200 as filled, but it is 100. Drop a report"),
    (faulty.CountsDuplicates, "flatten", "OrderQty (38) is 200, but must be 100. Drop a report"),
    (faulty.IgnoresChecksums, "garbled", "Check CheckSum (10)"),
    (faulty.ResetsOnEveryLogon, "dropped-connection", "A reset throws away the fills"),
    (faulty.IgnoresTradeCancels, "trade-cancel", "takes back the fill that ExecRefID (19) names"),
    (faulty.SendsNoHeartbeats, "heartbeat", "Send a Heartbeat whenever HeartBtInt"),
]


@pytest.mark.parametrize(
    ("kind", "scenario", "advice"), FAULTS, ids=[f"{k.__name__}-{s}" for k, s, _ in FAULTS]
)
def test_a_faulty_client_is_told_what_to_fix(tmp_path, kind, scenario, advice):
    arguments = ["--unattended", "--only", scenario, "--timeout", "1"]
    with harness(tmp_path, kind, *arguments) as (process, client):
        client.begin(scenario)
        assert advice in read_until(process, rf"^\S+( verified)? +{scenario}\b.*")[0]
        assert read_until(process, "^BROKER1 in FIX 4.4: (.*)")[1].startswith("0 passed, 1 failed")
        assert process.wait() == 1


def test_the_same_client_without_its_faults_passes_those(tmp_path):
    scenarios = list(dict.fromkeys(scenario for _, scenario, _ in FAULTS))
    only = [word for scenario in scenarios for word in ("--only", scenario)]
    with harness(tmp_path, faulty.Sound, "--unattended", *only) as (process, client):
        for scenario in ("lost-order", "unique-ids", "duplicate-fill", "flatten", "trade-cancel"):
            client.begin(scenario)
            assert read_until(process, rf"^(.*?) +{scenario}\b")[1] == "passed"
        tally = read_until(process, "^BROKER1 in FIX 4.4: (.*)")[1]
        assert (tally, process.wait()) == (f"{len(scenarios)} passed, 0 failed, 0 not verified.", 0)


def test_what_nobody_answers_is_not_verified(tmp_path):
    arguments = ["--unattended", "--only", "fill", "--quiet", "1"]
    with harness(tmp_path, faulty.Mute, *arguments) as (process, client):
        client.begin("fill")
        assert "nobody said how much" in read_until(process, "^not verified +fill.*")[0]
        assert process.wait() == 1  # since nothing passed


def test_a_command_that_does_not_exist_is_the_reason(tmp_path):
    arguments = ["--fix-port", 0, "--only", "logon", "--run", "./no-such-client"]
    status, said, _ = run("certify", "client", *arguments, cwd=tmp_path)
    assert (status, "The --run command ended, with status 127." in said) == (1, True), said


def test_a_client_that_vanishes_fails_although_all_so_far_passed(tmp_path):
    arguments = ["--unattended", "--only", "logon", "--only", "fill", "--logon-timeout", "3"]
    with harness(tmp_path, faulty.Mute, *arguments) as (process, client):
        read_until(process, "^passed +logon")
        client.logged_on.clear()  # so that it sends no Logout
        client.stop()
        assert "did not log on again in 3 s" in read_until(process, "^failed +presence.*")[0]
        assert process.wait() == 1


def test_a_client_that_logs_out_early_is_told_that_the_run_is_incomplete(tmp_path):
    class Leaves(faulty.Mute):
        def on_logout(self, message):
            super().on_logout(message)
            self._stopping.set()

    arguments = ["--unattended", "--only", "logon", "--only", "fill", "--logon-timeout", "3"]
    with harness(tmp_path, Leaves, *arguments) as (process, client):
        read_until(process, "^passed +logon")
        client.send("5", [])
        read_until(process, "^not verified +fill +The client logged out with scenarios still to")
        read_until(process, "^Incomplete: 1 of 2 not verified. That is no pass")
        read_until(process, "^BROKER1 in FIX 4.4: 1 passed, 0 failed, 1 not verified")
        assert process.wait() == 0


def test_what_is_not_fix_is_named(tmp_path):
    def babbler(address, *_):
        connection = socket.create_connection((address.host, address.port))
        connection.sendall(b"8=FIX.4.4|9=5|35=A|10=000|")
        return SimpleNamespace(stop=connection.close)

    with harness(tmp_path, babbler, "--unattended", "--only", "logon") as (process, _):
        assert "SOH" in read_until(process, r"sent b'8=FIX.4.4\|9=5.*not FIX.*")[0]


def test_an_order_off_the_tick_fails_with_the_venues_reason(tmp_path):
    with harness(tmp_path, faulty.Mute, "--unattended", "--only", "fill") as (process, client):
        client.order(price="50.005")
        assert "tick" in read_until(process, "^failed +fill +The venue rejected the order.*")[0]


def test_a_person_is_prompted_corrected_and_can_go_on_later(tmp_path):
    arguments = ["--attended", "--resume", "run"]
    arguments += ["--only", "limit", "--only", "fill", "--only", "market"]
    with harness(tmp_path, faulty.Mute, *arguments) as (process, client):
        read_until(process, "Send a day limit order for ABC")
        client.order(quantity=100)
        read_until(process, r"That is not it, so try again: OrderQty \(38\) is 100, but must be >=")
        client.order()
        read_until(process, r"How much of order \S+ is open")
        type_in(process, "lots")
        read_until(process, "'lots' is not a number")
        type_in(process, "500")
        read_until(process, "^passed +limit")
        read_until(process, "Send a day limit order for ABC")
        type_in(process, "skip")
        read_until(process, "^not verified +fill +It was skipped")
        read_until(process, "Send a market order")
        process.terminate()
        read_until(process, "To go on, add --resume run")
    with harness(tmp_path, faulty.Mute, *arguments) as (process, _):
        assert read_until(process, r"^\[\d/3\] \w+")[0] == "[2/3] fill"
