"""`make test-cluster`: `exchange cluster up`, and the tools that a single venue has."""

import json
import re
import urllib.request

import pytest
from websockets.sync.client import connect

from exchange.bundled import VENUES
from support.process import Server, run

UP = ["cluster", "up", "--config", "venue.toml", "--data", "data"]
MORE = """
[admin]
token = "secret"

[[instruments]]
symbol = "XYZ"
books = ["MAIN"]
previous_close = "20.00"
"""


@pytest.fixture
def folder(tmp_path):
    text = (VENUES / "certify.toml").read_text().replace("faults =", "admit_guests =")
    text = text.replace("[venue]", '[venue]\nresettable = true\nshards = 2\nclock = "adjustable"')
    (tmp_path / "venue.toml").write_text(text + MORE)
    return tmp_path


def up(folder):
    venue = Server(folder, *UP)
    venue.token = "secret"
    return venue


def test_it_certifies_and_carries_on_after_a_stop(folder):
    with up(folder) as venue:
        where = [f"127.0.0.1:{venue.port}", "--url", venue.url, "--token", "secret"]
        status, said, _ = run("certify", "venue", *where, "--engine", "quickfix", cwd=folder)
        assert (status, "90 passed, 0 failed" in said) == (0, True), said
        old = venue.logon("KEEPER")
        old.order("kept", "buy", 100, "19.00", "59=1", "XYZ")
        order_id, identity = old.next()[37], venue.http("GET", "/api/identity")
        venue.process.terminate()
        assert old.next().only(35, 58) == "35=5|58=this gateway is stopping"
        old.send("5")
        assert venue.process.wait() == 0
    with up(folder) as venue:
        assert venue.http("GET", f"/api/orders/{order_id}")[1]["order"]["status"] == "new"
        assert venue.http("GET", "/api/books/MX/FUT1")[1]["phase"] == "open"
        new = venue.client("KEEPER")
        new.next_seq = old.next_seq
        new.send("A", new.logon_body())
        assert new.next().seq == old.last_seq + 1
        check_the_api(venue, new, order_id)
        check_the_console(venue)
        assert venue.http("GET", "/api/identity") == identity
        status, problem = venue.http("POST", "/api/reset")
        assert (status, "a cluster cannot be reset" in problem["detail"]) == (409, True)
        status, problem = venue.http("POST", "/api/reload")
        assert (status, "a cluster cannot reload" in problem["detail"]) == (409, True)
        exported = run("export", "orders", "--data", "data", cwd=folder)[1].splitlines()[1:]
        assert [row.split(",")[8] for row in exported if ",kept," in row] == [
            "order_received",
            "new",
            "fill",
            "cancelled",
        ]
        times = [row.partition(",")[0] for row in exported]
        assert times == sorted(times)


def check_the_api(venue, client, order_id):
    def call(method, route, **body):
        return venue.http(method, f"/api{route}", body or None)

    assert venue.http("GET", "/api/clock", token="wrong")[0] == 401
    assert "/api/orders/{order_id}" in venue.http("GET", "/openapi.json")[1]["paths"]
    status, order = call("POST", "/orders", symbol="XYZ", side="sell", size=40, price="19.00")
    assert (status, order["status"], client.next()[32]) == (200, "filled", "40")
    assert call("POST", "/orders", symbol="NO", side="sell", size=40)[1]["status"] == "rejected"
    assert [each["symbol"] for each in call("GET", "/orders?limit=2")[1]["orders"]] == ["NO", "XYZ"]
    assert call("DELETE", f"/orders/{order_id}") == (204, None)
    assert call("GET", "/books/MAIN/XYZ")[1]["bids"] == []
    assert client.next()[150] == "4"
    assert call("DELETE", f"/orders/{order_id}")[0] == 409
    assert call("GET", "/books/MAIN/NO")[0] == call("POST", "/sessions/NO/logout")[0] == 404

    listing = {"symbol": "NEW", "books": ["MAIN"], "previous_close": "5.00"}
    assert call("POST", "/instruments", **listing)[0] == 204
    assert call("POST", "/instruments", **listing | {"books": ["MX"]})[0] == 409
    assert call("POST", "/instruments", symbol="X")[0] == 422
    client.order("new", "buy", 100, "5.00", symbol="NEW")
    assert client.next()[150] == "0"
    assert call("DELETE", "/instruments/NEW")[0] == 204
    assert client.next()[150] == "4"

    assert call("POST", "/sessions/KEEPER/suspend")[0] == 204
    assert [each["session"] for each in call("GET", "/suspensions")[1]] == ["KEEPER"]
    assert call("POST", "/sessions/KEEPER/reopen")[0] == 204
    assert call("POST", "/clock", to="2090-01-09T12:00")[0] == 200
    client.order("kept-2", "buy", 100, "19.00", symbol="XYZ")
    assert client.next()[60].startswith("20900109-17:00")
    found = call("GET", "/messages?session=KEEPER&search=kept-2")[1]["messages"]
    assert [each["direction"] for each in found] == ["out", "in"]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(f"{venue.url}/metrics") as metrics:
        assert re.search(
            r'^exchange_trades_total{node="shard-1"} 1.0$', metrics.read().decode(), re.M
        )


def check_the_console(venue):
    with connect(f"ws{venue.url[4:]}/live", proxy=None) as console:
        for listing in ("MAIN/XYZ", "ALPHA/ABC"):
            console.send(json.dumps({"token": "secret", "listing": listing}))
            frame = json.loads(console.recv())
            assert (frame["book"]["key"], len(frame["listings"])) == (listing, 10)


def test_mistakes_are_named(folder):
    def error_from(*arguments):
        status, _, error = run(*arguments, "--config", "venue.toml", "--data", "data", cwd=folder)
        assert status == 2
        return error

    assert "there is no number 2: venue.shards is 2" in error_from("shard", "--number", "2")
    with Server(folder, "demo") as demo:
        assert "already in use" in error_from(
            "cluster", "up", "--fix-port", demo.port, "--admin-port", 0
        )
