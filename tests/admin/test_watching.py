"""The metrics, and the console's WebSocket and files."""

import json
import re
import urllib.request

import pytest
from prometheus_client.parser import text_string_to_metric_families
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from exchange.admin.console import connecting
from exchange.client.api import Api
from exchange.testing import Rejected, VenueError
from support.process import Server


def fetch(url):
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url) as response:
        return response.read().decode()


def live(venue):
    return connect(venue.url.replace("http", "ws") + "/live", proxy=None)


def test_the_metrics_count_what_happened_and_name_nobody(venue):
    a = venue.connect("SECRET")
    offer = a.sell(300, "ABC", "50")
    offer.replace(size=200)
    a.buy(200, "ABC")
    for request in (offer.cancel, lambda: a.buy(1, "NO"), lambda: a.buy(1, "ABC", "x")):
        with pytest.raises(Rejected):
            request()
    a.send("S", {117: "q", 55: "ABC"})
    a.wait_for({35: "j"})
    with pytest.raises(VenueError):
        venue.connect("@taker")
    text = fetch(f"{venue.url}/metrics")
    samples = {
        " ".join([sample.name.removeprefix("exchange_"), *sample.labels.values()]): sample.value
        for family in text_string_to_metric_families(text)
        for sample in family.samples
    }
    expected = {
        "requests_total order": 3,
        "requests_total cancel": 1,
        "requests_total replace": 1,
        "executions_total": 6,
        "trades_total": 1,
        "traded_shares_total": 200,
        "rejects_total order unknown_symbol": 1,
        "rejects_total change too_late": 1,
        "rejects_total session wrong_format": 1,
        "rejects_total business not_authorized": 1,
        "sessions active": 1,
        "refused_logons_total": 1,
        "open_orders": 0,
        "delay_error_seconds_count": 3,
    }
    assert {name: samples[name] for name in expected} == expected
    assert samples["round_seconds_count"] == samples["commit_seconds_bucket +Inf"] > 8
    assert samples["round_seconds_sum"] > samples["commit_seconds_sum"] > 0
    assert "SECRET" not in text


@pytest.mark.parametrize(
    "first",
    [
        '{"token": "no"}',
        '{"token": "\\ud800"}',
        "{}",
        "[",
        b"\x00",
        pytest.param('{"other":' + "[" * 1500, id="nested"),
    ],
)
def test_the_websocket_tells_nothing_without_the_token(venue, first):
    with live(venue) as socket, pytest.raises(ConnectionClosed) as closed:
        socket.send(first)
        socket.recv()
    assert closed.value.rcvd.code == 1008


def test_the_consoles_own_routes_need_the_token_too(venue):
    assert len(connecting.router.routes) == 3
    for route in connecting.router.routes:
        with pytest.raises(VenueError, match="the token is wrong"):
            Api(venue.url, "no").call("GET", route.path.replace("{name}", "FIX44.xml"))


def test_a_page_that_reads_nothing_is_sent_nothing_and_then_catches_up(venue):
    def frame():
        socket.send(json.dumps({"token": venue.token, "listing": "MAIN/ABC"}))
        return json.loads(socket.recv())["book"]

    a = venue.connect("A")
    with live(venue) as socket:
        assert frame()["trades"] == []
        a.sell(100, "ABC", "50", book="MAIN")
        for _ in range(3):
            a.buy(10, "ABC", book="MAIN")
        with pytest.raises(TimeoutError):
            socket.recv(timeout=0)
        book = frame()
        assert (book["asks"], [t["number"] for t in book["trades"]]) == (
            [["50.00", 70, 1]],
            [3, 2, 1],
        )
        venue.api("POST", "/books/MAIN/ABC/trades/2/cancel", ground="consent")
        assert [(trade["number"], trade["size"]) for trade in frame()["trades"]] == [(2, 0)]


def test_every_file_that_the_page_names_is_the_venues_own(venue):
    waiting, seen = re.findall(r'(?:src|href)="([^"]+)"', fetch(venue.url)), set()
    while waiting:
        name = waiting.pop()
        assert name.startswith("static/")
        if name not in seen:
            seen.add(name)
            text = fetch(f"{venue.url}/{name}")
            assert not re.search(r"innerHTML|insertAdjacentHTML|url\(|@import", text), name
            waiting += [f"static/{each}" for each in re.findall(r'"\./(\w+\.js)"', text)]
    assert len(seen) > 12


def test_a_configured_token_stays_out_of_a_log(tmp_path):
    with Server.serve(tmp_path, admin={"token": "hush-hush"}) as server:
        assert f"Console       {server.url}/\n" in server.notice
        assert "hush-hush" not in server.notice + server.log()
