"""`make test-certify`: clients that the harness drives through an adapter."""

import re
import shlex
import subprocess
import sys

import pytest
import trustme

from exchange.bundled import FIX_SPECS, VENUES
from support.clients.faulty import FAULTS
from support.clients.unusual import HABITS
from support.process import ENVIRONMENT, ROOT, run

FIND_SUPPORT = f"import sys; sys.path.append({str(ROOT / 'tests')!r})"
SERVE = f"{FIND_SUPPORT}; import runpy; runpy.run_module('support.clients')"
BROKERS_OWN = """
[venue]
comp_id = "TSX"
instruments_file = "symbols.csv"

[gateway.tls]
certificate = "server.pem"
key = "server.pem"

[simulation]
symbols = ["RY"]

[[schedules]]
id = "NEVER"
days = ["Sun"]
pre_open = "00:00"
open = "00:00"
close = "00:00:01"

[[books]]
id = "TORONTO"
model = "tsxv"
aliases = ["XTSE"]
schedule = "NEVER"

[[members]]
id = 8

[[sessions]]
comp_id = "OMS"
member = 8
password = "secret"
dictionary = "own.xml"
"""
SYMBOLS = """symbol,books,previous_close,aliases,isin
PENNY,TORONTO,0.05,,
RY,TORONTO,135.20,RY.TO,CA7800871021
"""


def certify(folder, adapter, *arguments):
    command = shlex.join([sys.executable, "-c", SERVE, adapter]) if adapter.isalpha() else adapter
    arguments = ["--fix-port", 0, "--strict", "--adapter", command, *arguments]
    return run("certify", "client", *arguments, cwd=folder)


def assert_all_pass(outcome, at_least=1):
    status, said, error = outcome
    found = re.search(r": (\d+) passed, 0 failed, 0 not verified.$", said)
    assert status == 0 and int(found[1]) >= at_least, said + error


def own_dictionary(folder):
    text = (FIX_SPECS / "FIX44.xml").read_text()
    text = text.replace("<fields>", '<fields><field number="9001" name="House" type="STRING"/>')
    pattern = r"(<message name=.(?:NewOrderSingle|OrderCancelReplaceRequest)\b[^>]*>)"
    text, count = re.subn(pattern, r'\1<field name="House" required="N"/>', text)
    assert count == 2
    (folder / "own.xml").write_text(text)


def certificates(folder):
    authority = trustme.CA()
    authority.cert_pem.write_to_path(folder / "ca.pem")
    server = authority.issue_cert("127.0.0.1")
    server.private_key_and_cert_chain_pem.write_to_path(folder / "server.pem")


@pytest.mark.parametrize(
    ("kind", "scenario", "advice"), FAULTS, ids=[f"{k.__name__}-{s}" for k, s, _ in FAULTS]
)
def test_a_faulty_client_is_told_what_to_fix(tmp_path, kind, scenario, advice):
    status, said, _ = certify(tmp_path, kind.__name__, "--only", scenario, "--timeout", "2")
    assert status == 1, said
    assert advice in re.search(rf"^failed +{scenario}\b.*", said, re.MULTILINE)[0]


def test_the_same_client_without_its_faults_passes_everything(tmp_path):
    assert_all_pass(certify(tmp_path, "Brisk"), at_least=100)


@pytest.mark.parametrize("kind", HABITS, ids=lambda kind: kind.__name__)
def test_a_sound_client_with_an_unusual_habit_passes(tmp_path, kind):
    skipped = ["--skip", "slow"] if kind.interval > 1 else []
    assert_all_pass(certify(tmp_path, kind.__name__, *HABITS[kind], *skipped))


def test_a_client_passes_on_its_own_configuration(tmp_path):
    (folder := tmp_path / "elsewhere").mkdir()
    (folder / "venue.toml").write_text(BROKERS_OWN)
    (folder / "symbols.csv").write_text(SYMBOLS)
    own_dictionary(folder)
    certificates(folder)
    (folder / "ca.pem").rename(tmp_path / "ca.pem")
    arguments = ["--config", "elsewhere/venue.toml", "--only", "session", "--only", "trading"]
    outcome = certify(tmp_path, "UsesAliases", *arguments, "--skip", "slow", "--password", "secret")
    assert_all_pass(outcome, at_least=70)
    assert "OMS in FIX 4.4" in outcome[1] and "symbol=RY book=TORONTO" in outcome[1]
    _, said, _ = certify(tmp_path, "Sound", *arguments[:2], "--only", "logon", "--logon-timeout", 2)
    assert re.search("^not verified +logon +The venue refused a logon: .*[Pp]assword", said, re.M)


def test_a_configuration_with_only_derivatives_will_do(tmp_path):
    (tmp_path / "mx.toml").write_text(
        'books = [{ id = "XMOD", model = "mx" }]\n'
        'instruments = [{ symbol = "CGB", books = ["XMOD"], previous_close = "120.00" }]'
    )
    arguments = "--config mx.toml --only future --only on-open --only duplicate --only block"
    assert_all_pass(certify(tmp_path, "Sound", *arguments.split()), at_least=4)


@pytest.mark.parametrize(
    "arguments",
    [
        f"--config {VENUES}/montreal.toml --only derivatives",
        f"--config {VENUES}/montreal.toml --only future-market --set future=SXFH31",
        f"--config {VENUES}/alpha.toml --comp-id MINE --only dropped-connection --only drop-copy",
        "--set price=0.25 --only protect-reprice --only primary-peg --only market-peg",
        f"--config {VENUES}/tsx.toml --set closing=MOC --only closing",
    ],
    ids=["futures", "tick", "session", "price", "closing"],
)
def test_the_harness_fits_its_own_values_to_the_venue(tmp_path, arguments):
    assert_all_pass(certify(tmp_path, "Sound", *arguments.split()))


def test_what_cannot_be_played_is_not_the_clients_fault(tmp_path):
    text = (VENUES / "certify.toml").read_text()
    session = '[[sessions]]\ncomp_id = "OMS"\nmember = 7\nreset_on_logon = true'
    (tmp_path / "resets.toml").write_text(f"{text}\n{session}")
    arguments = "--config resets.toml --set qty=200 --only post-only --only venue-restart"
    _, said, _ = certify(tmp_path, "NeverBeats", *arguments.split(), "--only", "slow")
    assert said.endswith("0 passed, 0 failed, 4 not verified.\n")
    assert all(each in said for each in ("reset_on_logon", "must be >= 500", "HeartBtInt (108)"))


def test_a_dictionary_and_tls_are_options_too(tmp_path):
    own_dictionary(tmp_path)
    certificates(tmp_path)
    arguments = ["--only", "replace", "--only", "dropped-connection", "--dictionary", "own.xml"]
    arguments += ["--set", "symbol=RY", "--set", "book=XTSE", "--tls-certificate", "server.pem"]
    assert_all_pass(certify(tmp_path, "HasItsOwnNamesAndTags", *arguments), at_least=2)
    more = ["--tls-client-ca", "ca.pem", "--logon-timeout", 2]
    assert "TLS handshake failed" in certify(tmp_path, "Sound", *arguments, *more)[1]


def scripted(folder, body):
    """Returns the command of an adapter that speaks JSON lines, as another language would."""
    (folder / "lines.py").write_text(
        f"{FIND_SUPPORT}; import json\n"
        "from support.clients.sound import *\n"
        "for call in map(json.loads, sys.stdin):\n"
        "    reply = {'id': call['id']}\n"
        "    print('a line of its log', json.dumps({'level': 'info'}), sep='\\n')\n"
        "    if call['call'] == 'connect':\n"
        "        who = Identity(call['sender_comp_id'], call['target_comp_id'], Version.FIX44)\n"
        "        client = Sound(Address(call['host'], call['port']), who)\n"
        "    elif call['call'] == 'send_order':\n"
        "        client.enter(PLAIN | {int(tag): each for tag, each in call['tags'].items()})\n"
        f"    elif call['call'] != 'close':\n        {body}\n"
        "    print(json.dumps(reply), flush=True)\n"
    )
    return shlex.join([sys.executable, "lines.py"])


@pytest.mark.parametrize(
    ("body", "verdict"),
    [
        ("reply.update(filled=400.0, average_price=49.980000001)", "passed +average-price"),
        ("reply.update(filled=400)", "not verified .*the order's average_price .*leaves it out"),
        ("reply.update(average_price='dear')", "failed .*gave 'dear' as average_price"),
        ("reply.update(unsupported=True)", "not verified .*does not support it"),
        ("reply.update(error='no database')", "failed .*The adapter failed: no database"),
        ("sys.exit(3)", "failed .*(its standard output was|broker) closed"),
        ("continue", "not verified .*--answer-timeout is 1 s"),
    ],
)
def test_each_kind_of_reply_in_json_lines(tmp_path, body, verdict):
    arguments = ["--only", "average-price", "--answer-timeout", 1]
    status, said, error = certify(tmp_path, scripted(tmp_path, body), *arguments)
    assert re.search(f"^{verdict}", said, re.MULTILINE), said
    assert status == (0 if verdict.startswith("passed") else 1)
    assert 'adapter: a line of its log\nadapter: {"level": "info"}' in error


def test_an_adapter_that_does_not_start_is_the_reason(tmp_path):
    status, said, _ = certify(tmp_path, "./no-such-adapter", "--only", "logon")
    assert status == 1 and re.search("--adapter command ended|could not connect", said), said


def in_pytest(folder, text, *arguments):
    (folder / "test_mine.py").write_text(text)
    command = [sys.executable, "-m", "pytest", "-v", "-p", "no:cacheprovider", *arguments]
    done = subprocess.run(command, cwd=folder, env=ENVIRONMENT, capture_output=True, text=True)
    return dict(re.findall(r"test_certification\[(\S+)\] ([A-Z]+)", done.stdout)), done.stdout


def test_the_example_adapter_is_short_and_gives_pytest_a_case_for_each_scenario(tmp_path):
    text = (ROOT / "examples/adapter.py").read_text()
    assert len(text.splitlines()) < 60
    (tmp_path / "order_system.py").symlink_to(ROOT / "examples/order_system.py")
    outcomes, said = in_pytest(tmp_path, text, "-k", "rejected or too-low")
    assert set(outcomes.values()) == {"PASSED"} and len(outcomes) == 6, said
    assert len(re.findall(r"test_certification\[", in_pytest(tmp_path, text, "--co")[1])) > 100


@pytest.mark.parametrize(("strict", "unverified"), [(True, "FAILED"), (False, "SKIPPED")])
def test_pytest_shows_the_advice_and_the_messages(tmp_path, strict, unverified):
    text = f"""
{FIND_SUPPORT}
from exchange.testing import Adapter
from support.clients.faulty import IgnoresExpiry
from support.clients.sound import adapter_for

class Mine(adapter_for(IgnoresExpiry)):
    log_out = Adapter.log_out

    def cancel(self, order):
        raise KeyError("no such order")

only = ["logout", "fill", "cancel", "expiry"]
test_certification = Mine.pytest_cases(only=only, strict={strict}, variables={{"symbol": "RY"}})
"""
    outcomes, said = in_pytest(tmp_path, text)
    expected = {"logout": unverified, "fill": "PASSED", "cancel": "FAILED", "expiry": "FAILED"}
    assert outcomes == expected, said
    assert "Expired (150=C) ends an order" in said and "|55=RY|" in said
    assert "cancel raised KeyError('no such order')" in said
