import json
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from support.process import Server, run
from support.world import only

pytestmark = pytest.mark.slow

BOOK = "/api/books/MAIN/ABC"


def resume(server, client):
    """Logs on with the session's own numbers, and returns what it had missed."""
    again = server.client(client.comp_id)
    again.next_seq, again.last_seq = client.next_seq, client.last_seq
    again.send("A", again.logon_body(f"789={client.last_seq + 1}"))
    again.send("1", "112=caught up")
    return again, [each for each in iter_until_heartbeat(again) if each.type == "8"]


def iter_until_heartbeat(client):
    while (message := client.next()).type != "0":
        yield message


def test_a_whole_day_and_the_next_morning_with_a_crash_in_the_night(tmp_path):
    settings = {
        "venue": {"clock": "adjustable"},
        "book": {"model": "alpha", "schedule": "DAY"},
        "instrument": {"odd_lot_dealer": 13},
        "more": '[[schedules]]\nid = "DAY"\n',
    }

    def at(time):
        assert server.http("POST", "/api/clock", {"to": time})[0] == 200
        return server.http("GET", BOOK)[1]

    with Server.serve(tmp_path, **settings) as server:
        assert at("2091-03-09T06:00")["phase"] == "closed"  # a Friday
        a, b, dealer = (server.logon(name) for name in "ABC")
        a.order("early", "buy", 100, 10)
        assert a.next().only(150, 103) == "150=8|103=2"

        at("2091-03-09T07:00")
        a.order("open", "buy", 500, "10.02")
        a.order("day", "buy", 100, "9.90")
        a.order("gtc", "buy", 1000, "9.95", "59=1|111=200")
        b.order("b", "sell", 500, "10.01")
        a.take(3), b.next()
        assert at("2091-03-09T09:29")["indicative"] == {"price": "10.01", "size": 500}
        assert at("2091-03-09T14:30:00Z")["phase"] == "open"
        assert only([a.next(), b.next()], 32, 31) == ["32=500|31=10.01"] * 2

        server.http("PUT", "/api/quotes/ABC", {"bid": "9.97", "bid_size": 100, "ask": "10.03"})
        b.order("mixed", "sell", 350, "9.95")
        assert only(b.take(4)[1:], 32, 31) == ["32=50|31=9.97", "32=200|31=9.95", "32=100|31=9.95"]
        assert dealer.next().only(54, 32, 31) == "54=1|32=50|31=9.97"
        a.take(2)

        assert at("2091-03-09T16:00")["phase"] == "closed"
        assert a.next().only(11, 150, 151) == "11=day|150=C|151=0"

    with Server.serve(tmp_path, **settings) as server:
        assert server.http("GET", "/api/clock")[1]["time"].startswith("2091-03-09T16:00")
        (a, missed), (b, _) = resume(server, a), resume(server, b)
        assert missed == []
        monday = at("2091-03-12T09:00")  # daylight saving has begun
        assert (monday["phase"], monday["last"]) == ("pre_open", None)
        assert monday["bids"] == [{"price": "9.95", "size": 100}]
        assert server.http("GET", "/api/instruments")[1][0]["previous_close"] == "9.95"
        b.order("b", "sell", 700)
        b.next()
        assert at("2091-03-12T13:30:00Z")["last"] == "9.95"
        assert a.next().only(11, 32, 14, 39) == "11=gtc|32=700|14=1000|39=2"
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0


@pytest.fixture(scope="module")
def quiet(tmp_path_factory):
    with Server.serve(tmp_path_factory.mktemp("quiet"), admin={"token": "t"}) as server:
        server.token = "t"
        yield server


def test_every_route_under_api_needs_the_token(quiet):
    routes = quiet.http("GET", "/openapi.json")[1]["paths"]
    calls = [
        (method.upper(), path) for path in routes for method in routes[path] if "/api/" in path
    ]
    assert len(calls) > 20
    for method, path in calls:
        filled = path.replace("{", "").replace("}", "")
        assert quiet.http(method, filled, None if method == "GET" else {}, token="wrong")[0] == 401


def test_the_token_is_checked_before_the_body_is_read(quiet):
    with closing(HTTPConnection(urlsplit(quiet.url).netloc, timeout=30)) as connection:
        connection.request("POST", "/api/orders", headers={"Content-Length": "1000"})
        answer = connection.getresponse()
        assert (answer.status, answer.headers["WWW-Authenticate"]) == (401, "Bearer")
        assert "Bearer TOKEN" in json.load(answer)["detail"]


def test_openapi_describes_a_refusal_as_it_is_sent(quiet):
    described = quiet.http("GET", "/openapi.json")[1]
    status, sent = quiet.http("POST", "/api/clock", {})
    response = described["paths"]["/api/clock"]["post"]["responses"][str(status)]
    name = response["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]
    assert described["components"]["schemas"][name]["properties"]["detail"]["type"] == "string"
    assert sent == {"detail": "to: this key is required"}


@pytest.mark.parametrize(
    ("call", "body", "status", "detail"),
    [
        ("PUT /api/books/MAIN/ABD/phase", {"phase": "open"}, 404, "did you mean 'ABC'?"),
        (f"PUT {BOOK}/phase", {"phase": "frozen"}, 422, "phase: it must be 'pre_open'"),
        (f"PUT {BOOK}/phase", {"phase": "open", "x": 1}, 422, "x: unknown key"),
        (f"POST {BOOK}/freeze", {"decision": "allow"}, 409, "MAIN/ABC is not frozen"),
        (f"POST {BOOK}/trades/9/cancel", {}, 422, "ground: this key is required"),
        (f"POST {BOOK}/trades/{10**30}/cancel", {"ground": "consent"}, 404, "not one of today's"),
        ("PUT /api/quotes/ABC", {"bid": "1e-9999999"}, 422, "at most six decimals"),
        ("PUT /api/quotes/ABC", {"bid": "1." + "0" * 30 + "1"}, 422, "at most six decimals"),
        ("PUT /api/quotes/ABC", {"bid": "1e99"}, 422, "bid: 1e99 must be above zero"),
        ("POST /api/clock", {"to": "2091-01-01T00:00Z"}, 409, 'clock = "adjustable"'),
        (
            "POST /api/instruments",
            {"symbol": "N", "books": ["X"], "previous_close": "1"},
            422,
            "no book",
        ),
        (
            "POST /api/instruments",
            {"symbol": "ABC", "books": ["MAIN"], "previous_close": "1"},
            409,
            "already",
        ),
        ("POST /api/members/99/suspend", {}, 404, "there is no member 99"),
        ("POST /api/bundles/x/reopen", None, 404, "there is no bundle x"),
        ("POST /api/sessions/A/logout", None, 409, "A is not logged on"),
        ("PUT /api/sessions/A/sequence", {"next_in": 0}, 422, "next_in: it must be greater than 0"),
    ],
)
def test_a_bad_call_says_why_and_leaves_the_venue_running(quiet, call, body, status, detail):
    answer = quiet.http(*call.split(), body)
    assert (answer[0], detail in answer[1]["detail"]) == (status, True), answer
    assert quiet.http("GET", "/healthz")[0] == 200


def test_ctl_reaches_every_action_and_each_is_journalled(tmp_path):
    def ctl(words, status=0):
        done = run(
            "ctl", "--url", server.url, "--token", server.token, *words.split(), cwd=tmp_path
        )
        assert done[0] == status, done
        return done[2] if status else done[1]

    settings = {"venue": {"clock": "adjustable"}, "sessions": {"B": {"bundle": "desk"}}}
    with Server.serve(tmp_path, **settings) as server:
        ctl("clock 2091-03-09T10:00")
        ctl("list A/B --book MAIN --previous-close 5 --freeze-percent 1.5 --odd-lot-dealer 13")
        ctl("delist ABC")
        a = server.client("A")
        a.send("A", a.logon_body(heartbeat=0))  # on a slow machine the commands outlast one
        assert a.next().type == "A"
        a.order("1", "sell", 100, 6, symbol="A/B")
        a.order("2", "buy", 60, 6, symbol="A/B")
        a.take(2)
        assert "last        6.00\nbids        -\nasks        40 at 6.00" in ctl(
            "freeze MAIN A/B allow"
        )
        ctl("correct-trade MAIN/A/B/1 --ground consent --size 50")
        assert "MAIN/A/B/1  6.00   50" in ctl("trades MAIN A/B")
        ctl("cancel-trade MAIN/A/B/1 --ground regulator")
        ctl("quote A/B --bid 4.99 --ask 5.01")
        ctl("phase MAIN A/B halted")
        ctl("suspend member 11 --trader JO")
        ctl("suspend bundle desk --cancel-orders")
        ctl("reopen session B")
        assert "A is logged on; log it out first" in ctl("sequence A --next-in 50", status=1)
        ctl("logout A")
        assert a.take(7)[-1].only(35, 58) == "35=5|58=logged out by the operator"
        a.send("5")
        assert a.next() is None
        ctl("sequence A --next-in 50 --next-out 70")
        assert "the token is wrong" in ctl("--token no sessions", status=1)
    assert "no venue answers" in ctl("sessions", status=1)

    with Server.serve(tmp_path, **settings) as server:
        assert (
            ctl("instruments").splitlines()[1].split()
            == "A/B MAIN price-time halted 5.00 1".split()
        )
        assert json.loads(ctl("--json suspensions")) == [
            {"member": 11, "session": None, "trader": "JO"}
        ]
        a = server.client("A")
        a.send("A", a.logon_body(), seq=50)
        assert a.next().only(35, 34) == "35=A|34=70"
    exported = run("export", "actions", "--data", "data", "--format", "jsonl", cwd=tmp_path)[1]
    assert [json.loads(line)["action"].split()[0] for line in exported.splitlines()] == (
        "move list delist allow correct cancel quote set suspend suspend reopen log number".split()
    )
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0
