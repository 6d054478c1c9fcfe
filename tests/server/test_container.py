"""The container's health check and its sample configuration, without a container."""

import subprocess
import sys

from support.process import ENVIRONMENT, ROOT, Server, run


def health():
    command = [sys.executable, ROOT / "docker" / "health.py"]
    return subprocess.run(command, env=ENVIRONMENT, capture_output=True).returncode


def test_the_health_check_follows_the_port(tmp_path, monkeypatch):
    monkeypatch.setitem(ENVIRONMENT, "EXCHANGE_URL_FILE", str(tmp_path / "url"))
    with Server.serve(tmp_path) as server:
        assert (tmp_path / "url").read_text() == f"{server.url}\n"
        assert health() == 0
    assert health() == 1


def test_a_venue_that_cannot_write_its_url_says_so_and_serves(tmp_path, monkeypatch):
    monkeypatch.setitem(ENVIRONMENT, "EXCHANGE_URL_FILE", str(tmp_path / "missing" / "url"))
    with Server.serve(tmp_path) as server:
        assert server.http("GET", "/healthz")[0] == 200
    assert "cannot write EXCHANGE_URL_FILE" in server.log()


def test_the_sample_file_is_valid(tmp_path, monkeypatch):
    monkeypatch.setitem(ENVIRONMENT, "EXCHANGE_TOKEN", "secret")
    status, said, _ = run("check", ROOT / "docker" / "own.toml", cwd=tmp_path)
    assert (status, "BROKER1" in said) == (0, True)
