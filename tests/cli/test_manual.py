"""The manual's commands are run as they are written, but for ports and names in capitals."""

import re
import shlex

from exchange.bundled import VENUES
from support.process import ROOT, Server, run


def commands(page, heading):
    """Those of the first shell block after a heading, less the word `exchange`."""
    text = (ROOT / page).read_text().partition(heading)[2]
    lines = re.search(r"```sh\n(.*?)```", text, re.S)[1].splitlines()
    words = [shlex.split(line.partition(" > ")[0], comments=True) for line in lines]
    found = [each[1:] for each in words if each[0] == "exchange"]
    assert found
    return found


def succeed(folder, command, *more, **names):
    status, said, error = run(*(names.get(word, word) for word in command), *more, cwd=folder)
    assert status == 0, (command, error)
    return said


def test_a_venue_of_ones_own_and_its_record(tmp_path):
    init, serve = commands("README.md", "of your own")
    succeed(tmp_path, init)
    with Server(tmp_path, *serve) as venue:
        assert "TargetCompID  EXCHANGE" in venue.notice
        for heading in ("Reading the record", "Archiving"):
            for command in commands("docs/recovery.md", heading):
                (tmp_path / "old").mkdir(exist_ok=True)
                succeed(tmp_path, command, DIR="data", OLD="old")


def test_a_day_in_seconds(tmp_path):
    text = (VENUES / "alpha.toml").read_text().replace("[venue]", '[venue]\nclock = "adjustable"')
    (tmp_path / "day.toml").write_text(text)
    with Server(tmp_path, "serve", "--config", "day.toml", "--data", "data") as venue:
        phases = []
        for _, *command in commands("docs/operating.md", "Running a day in seconds"):
            succeed(tmp_path, ["ctl", "--url", venue.url, "--token", venue.token, *command])
            phases.append(venue.http("GET", "/api/books/ALPHA/ABC")[1]["phase"])
    assert phases == ["pre_open", "pre_open", "open", "closed", "open"]


def test_the_demo_takes_historical_flow_and_its_certification(tmp_path):
    (lobster,) = commands("docs/simulation.md", "Historical flow")
    _, certify = commands("docs/certification.md", "## A venue")
    with Server(tmp_path, "demo") as demo:
        names = {"127.0.0.1:9878": f"127.0.0.1:{demo.port}", "http://127.0.0.1:8080": demo.url}
        said = succeed(tmp_path, certify, "--only", "halt", TOKEN=demo.token, **names)
        assert "1 passed" in said
        where = ["--fix-port", demo.port, "--speed", "max"]
        succeed(ROOT, lobster, *where)
        assert demo.http("GET", "/api/books/ALPHA/ABC")[1]["bids"]
