"""No HTTP request stops the venue or gets a 5xx. `tests/fuzz_http.py` looks for longer."""

import json
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from support import montreal
from support.http_fuzzer.campaign import campaign
from support.process import Server

NOTICE = '{"turn": %s, "port": %s, "text": "%s", "scenarios": []}'
ORDER = '{"symbol": "SPREAD", "side": "buy", "size": %s, "price": %s}'


@pytest.mark.slow
def test_senseless_requests_are_answered(tmp_path):
    statuses = campaign(tmp_path, seed=1, requests=600, drawn=3)
    changes = {route for method, route, status in statuses if method != "GET" and status < 300}
    assert len(changes) >= 12


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    settings = montreal.venue(gateway={"faults": True})
    with Server.serve(tmp_path_factory.mktemp("venue"), **settings) as server:
        yield server


@pytest.mark.parametrize(
    ("route", "body", "detail"),
    [
        ("POST /orders", ORDER % (1, '"1E+999999999"'), "price: 1E+999999999 must be below a"),
        ("POST /orders", ORDER % (1, '"1E-999999999"'), "price: 1E-999999999 must be below a"),
        ("POST /orders", ORDER % (1, '"\\ud800"'), "price: '\\ud800' is not a number"),
        ("POST /orders", ORDER % ("9" * 5000, 1), "size: it must be"),
        ("POST /orders", ORDER % (1, "[" * 100_000), "the body is nested too deeply"),
        ("POST /orders", ORDER % (1, '"\xff"'), "the body is not valid UTF-8"),
        ("PUT /certification", NOTICE % (1, 1, "\\ud800"), "text: it must be"),
        ("PUT /certification", NOTICE % ("9" * 5000, 1, ""), "turn: it must be"),
        ("PUT /certification", NOTICE % (1, "9" * 5000, ""), "port: it must be"),
    ],
    ids=lambda value: value[:30],
)
def test_an_error_is_short_and_names_the_field(server, route, body, detail):
    method, path = route.split()
    headers = {"Authorization": f"Bearer {server.token}", "Content-Type": "application/json"}
    request = Request(f"{server.url}/api{path}", body.encode("latin-1"), headers, method=method)
    with pytest.raises(HTTPError) as raised:
        build_opener(ProxyHandler({})).open(request, timeout=10)
    with raised.value as answer:
        said = json.load(answer)["detail"]
    assert (answer.code, said[: len(detail)], len(said) < 200) == (422, detail, True)
