"""Every secret may come from the environment, and is then printed nowhere."""

import pytest

from exchange.testing import Venue
from support.process import ENVIRONMENT, ROOT, Server, run
from support.world import venue_toml

SECRET = "s3cret-of-the-venue"
FROM_ENVIRONMENT = {"admin": {"token": "env:HELD"}, "every": {"password": "env:HELD"}}
LOBSTER = ["lobster", ROOT / "examples" / "lobster.csv", "--symbol", "ABC", "--speed", "max"]


@pytest.mark.slow
def test_the_venue_and_its_callers_take_secrets_from_the_environment(tmp_path, monkeypatch):
    monkeypatch.setitem(ENVIRONMENT, "HELD", SECRET)
    with Server.serve(tmp_path, **FROM_ENVIRONMENT) as server:
        assert server.http("GET", "/api/clock", token="env:HELD")[0] == 401
        assert server.http("GET", "/api/clock", token=SECRET)[0] == 200
        api, password = ["--url", server.url, "--token", "env:HELD"], ["--password", "env:HELD"]
        certify = ["certify", "venue", f"127.0.0.1:{server.port}", "--only", "logon"]
        certify += ["--comp-id", "B", "--other-comp-id", "C", "--other-password", "env:HELD"]
        certify += ["--set", "book=MAIN"]
        done = [
            run(*arguments, cwd=tmp_path)
            for arguments in (
                ["ctl", *api, "clock"],
                ["ctl", "--url", server.url, "--config", "venue.toml", "clock"],
                [*certify, *api, *password, "--html", "report.html"],
                [*LOBSTER, "--fix-port", server.port, "--comp-id", "A", *api, *password],
                ["export", "messages", "--data", "data"],
            )
        ]
    assert [(status, errors) for status, _, errors in done] == [(0, "")] * 5
    report = (tmp_path / "report.html").read_text()
    assert SECRET not in f"{done}{server.notice}{server.log()}{report}"


@pytest.mark.parametrize(
    ("variable", "options"), [("EXCHANGE_DEMO_TOKEN", []), ("HELD", ["--token", "env:HELD"])]
)
def test_the_demo_takes_a_token(tmp_path, monkeypatch, variable, options):
    monkeypatch.setitem(ENVIRONMENT, variable, SECRET)
    with Server(tmp_path, "demo", *options) as demo:
        assert demo.http("GET", "/api/clock", token=SECRET)[0] == 200
    assert SECRET not in demo.notice + demo.log()


def test_the_demo_does_not_take_the_token_meant_for_ctl(tmp_path, monkeypatch):
    monkeypatch.setitem(ENVIRONMENT, "EXCHANGE_TOKEN", SECRET)
    monkeypatch.setitem(ENVIRONMENT, "EXCHANGE_DEMO_TOKEN", "")  # as compose passes an unset one
    with Server(tmp_path, "demo") as demo:
        assert demo.http("GET", "/api/clock", token=SECRET)[0] == 401
        assert demo.http("GET", "/api/clock")[0] == 200
    assert f"/#token={demo.token}\n" in demo.notice


def test_the_fixture_takes_them_too(tmp_path, monkeypatch):
    monkeypatch.setenv("HELD", SECRET)
    (tmp_path / "venue.toml").write_text(venue_toml(**FROM_ENVIRONMENT))
    with Venue(tmp_path / "venue.toml") as venue:
        venue.connect("A", password="env:HELD").buy(100, "ABC", "10.00")
        assert (venue.token, venue.book("ABC")["bids"][0]["size"]) == (SECRET, 100)


@pytest.mark.parametrize(
    ("value", "problem"),
    [
        (None, "the environment variable HELD is not set"),
        ("", "the environment variable HELD is empty"),
        ("s3cret\udcff", "the environment variable HELD is not valid UTF-8"),
        ("s3cret\n", "the value of HELD must be printable ASCII characters, with no spaces"),
    ],
)
def test_a_bad_variable_is_named_and_not_shown(tmp_path, monkeypatch, value, problem):
    if value is not None:
        monkeypatch.setitem(ENVIRONMENT, "HELD", value)
    (tmp_path / "venue.toml").write_text(venue_toml(admin={"token": "env:HELD"}))
    served = run("serve", "--config", "venue.toml", "--data", "data", cwd=tmp_path)
    assert served == (2, "", f"exchange: venue.toml: admin.token: {problem}\n")
    called = run("ctl", "--url", "none", "--token", "env:HELD", "clock", cwd=tmp_path)
    assert called == (2, "", f"exchange: --token: {problem}\n")


def test_a_password_in_a_nats_address_is_not_shown(tmp_path):
    servers = [f"nats://me:{SECRET}@127.0.0.1:4222"]
    (tmp_path / "venue.toml").write_text(venue_toml(cluster={"servers": servers}))
    status, _, errors = run("check", "venue.toml", cwd=tmp_path)
    assert (status, "cluster.servers[1]" in errors, SECRET in errors) == (2, True, False)


def test_a_gateway_takes_its_token_from_the_environment(tmp_path):
    arguments = ["--config", "none", "--data", "data", "--token", "env:HELD"]
    problem = "exchange: --token: the environment variable HELD is not set\n"
    assert run("gateway", *arguments, cwd=tmp_path) == (2, "", problem)
