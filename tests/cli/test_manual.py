"""The manual's commands are run as they are written, but for ports and names in capitals.

The slow ones are in tests/certify/check_*.py and tests/cluster/check_manual.py.
"""

import re

import pytest
from typer.main import get_command

from exchange.bundled import VENUES
from exchange.cli.app import app
from support.manual import BLOCK, block_after, commands, lines_of, succeed
from support.process import ROOT, Server

PAGES = ["README.md", *sorted(f"docs/{page.name}" for page in (ROOT / "docs").glob("*.md"))]

# Each is the first block after these words. TOML needs no entry: test_docs.py loads it all.
NOT_COMMANDS = {
    ("docs/architecture.md", "# Architecture"): "a diagram",
    ("docs/cluster.md", "## How it works"): "a diagram",
    ("docs/certification.md", "### In Python"): "test_docs.py finds it in examples/adapter.py",
    ("docs/certification.md", "### In another language"): "check_adapter.py speaks these lines",
    ("docs/certification.md", "## Writing a scenario"): "test_docs.py plays it",
    ("docs/send.md", "The command prints"): "the test of that page's command compares it",
    ("docs/testing.md", "# Testing against"): "test_docs.py finds it in examples/test_trading.py",
    ("docs/testing.md", "## An asyncio client"): "likewise, in examples/test_asyncio_client.py",
}
# test_tutorial.py runs each of the tutorial's blocks that begins in one of these ways.
TUTORIAL_BLOCKS = ("```text\n", "```sh\npython3 examples/")
NOT_RUN = {
    "make run": "it installs, and takes fixed ports; `exchange demo` is run below",
    "make example": "it installs, and needs a fixed port; check_install.py runs its script",
    "make test": "it is what runs this",
    "make up": "it needs Docker",
    'make up ARGS="--profile example"': "it needs Docker",
    'make up ARGS="--profile certify"': "it needs Docker",
    'EXCHANGE_TOKEN=my-secret make up ARGS="--file docker/own.yaml"': "it needs Docker",
    "make down": "it needs Docker",
    "docker/smoke.sh": "it needs Docker",
    "pip install .": "it compiles for minutes; check_install.py installs the same source",
    'pip install ".[cluster]"': "likewise; the Makefile installs that extra for the tests",
    "python3 -m venv .venv": "the tests already run in a virtual environment",
    ". .venv/bin/activate": "likewise",
    "FIX_EXCHANGE_PURE=1 pip install .": "it installs; check_install.py installs the same source",
    "export EXCHANGE_TOKEN=...": "the test passes the token with --token",
}


@pytest.mark.slow
def test_a_venue_of_ones_own_and_its_record(tmp_path):
    init, serve = commands("README.md", "of your own")
    succeed(tmp_path, init)
    with Server(tmp_path, *serve) as venue:
        assert "TargetCompID  EXCHANGE" in venue.notice
        (tmp_path / "old").mkdir()
        reading = commands("docs/recovery.md", "Reading the record")
        for command in reading + commands("docs/recovery.md", "Archiving"):
            succeed(tmp_path, command, DIR="data", OLD="old")


@pytest.mark.slow
def test_a_day_in_seconds(tmp_path):
    text = (VENUES / "alpha.toml").read_text().replace("[venue]", '[venue]\nclock = "adjustable"')
    (tmp_path / "day.toml").write_text(text)
    with Server(tmp_path, "serve", "--config", "day.toml", "--data", "data") as venue:
        phases = []
        for _, *command in commands("docs/operating.md", "Running a day in seconds"):
            succeed(tmp_path, ["ctl", "--url", venue.url, "--token", venue.token, *command])
            phases.append(venue.http("GET", "/api/books/ALPHA/ABC")[1]["phase"])
    assert phases == ["pre_open", "pre_open", "open", "closed", "open"]


@pytest.mark.slow
def test_the_demo_takes_historical_flow_and_its_certification(tmp_path):
    (lobster,) = commands("docs/simulation.md", "Historical flow")
    (send,) = commands("docs/send.md", "# Sending your own log")
    _, certify = commands("docs/certification.md", "## A venue")
    with Server(tmp_path, "demo") as demo:
        names = {"127.0.0.1:9878": f"127.0.0.1:{demo.port}", "http://127.0.0.1:8080": demo.url}
        said = succeed(tmp_path, certify, "--only", "halt", TOKEN=demo.token, **names)
        assert "1 passed" in said
        where = ["--fix-port", demo.port, "--speed", "max"]
        assert succeed(ROOT, send, *where) == block_after("docs/send.md", "The command prints")[2]
        succeed(ROOT, lobster, *where)
        assert demo.http("GET", "/api/books/ALPHA/ABC")[1]["bids"]


def test_every_block_is_run_or_has_a_reason():
    sources = "".join(file.read_text() for file in (ROOT / "tests").rglob("*.py"))
    asked_for = re.findall(r'\bcommands\("([^"]+\.md)", "([^"]+)"\)', sources)
    known = {(page, block_after(page, at).start()) for page, at in [*asked_for, *NOT_COMMANDS]}
    left_out = set()
    for page in PAGES:
        for block in BLOCK.finditer((ROOT / page).read_text()):
            if page == "docs/tutorial.md" and block[0].startswith(TUTORIAL_BLOCKS):
                continue
            is_known = (page, block.start()) in known
            if block[1] == "sh":
                lines = lines_of(block)
                left_out |= {e for e in lines if not (is_known and e.startswith("exchange "))}
            else:
                assert is_known or block[1] == "toml", f"no test runs this, in {page}:\n{block[0]}"
    assert left_out == NOT_RUN.keys()


def test_the_make_targets_in_the_manual_exist():
    rules = re.findall(r"^([a-z][a-z -]*):", (ROOT / "Makefile").read_text(), re.M)
    manual = "".join((ROOT / page).read_text() for page in PAGES)
    named = set(re.findall(r"(?:^|`)make ([a-z-]*[a-z])[ `\n]", manual, re.M))
    assert {"run", "test-cluster"} <= named <= set(" ".join(rules).split())


@pytest.mark.parametrize("page", PAGES)
def test_the_commands_and_flags_in_the_prose_exist(page):
    root = get_command(app)
    for quoted in re.findall(r"`exchange\s([^`]+)`", (ROOT / page).read_text()):
        command = root
        for word in quoted.split():
            if word.startswith("--"):
                assert any(word in each.opts for each in command.params), quoted
            elif word != "..." and hasattr(command, "commands"):
                assert word in command.commands, quoted
                command = command.commands[word]
