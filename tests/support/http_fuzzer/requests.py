"""Draws requests from the venue's own description, and steers them."""

import copy
from dataclasses import dataclass
from urllib.parse import quote

import schemathesis
from hypothesis import HealthCheck, Phase, given, seed, settings

from support.http_fuzzer.values import edge, new_listing, to_json

_LINE = {"name": "n", "title": "t", "outcome": None, "reason": ""}
_NOTICE = {"turn": 1, "port": 1, "scenario": "s", "text": "t", "scenarios": [_LINE]}
_FRAME_REQUEST = {"listing": "", "filter": "", "tape": "MAIN/ABC", "told": {"1": 1}}
_ORDER = {"symbol": "", "book": "", "side": "buy", "size": 1, "price": "", "tags": {}}


@dataclass
class Request:
    method: str
    route: str
    parameters: dict
    query: dict
    body: object = None

    def target(self):
        path = self.route.format_map({k: _quoted(v) for k, v in self.parameters.items()})
        query = "&".join(f"{_quoted(k)}={_quoted(v)}" for k, v in self.query.items())
        return f"{path}?{query}" if query else path

    def content(self):
        if self.body is None or isinstance(self.body, bytes):
            return self.body
        return to_json(self.body).encode()


# The routes and parameters that the description leaves out, and orders that are likely to trade.
UNDESCRIBED = [
    Request("GET", "/", {}, {}),
    Request("GET", "/static/{file}", {"file": "main.js"}, {}),
    Request("GET", "/api/console/venue", {}, {}),
    Request("GET", "/api/console/client.cfg", {}, {"comp_id": "GUEST", "fix": "4.4"}),
    Request("GET", "/api/console/dictionaries/{file}", {"file": "FIXT11.xml"}, {}),
    Request("GET", "/api/orders", {}, {"since": 1, "until": 50_000}),
    Request("GET", "/api/messages", {}, {"since": 1, "until": 50_000, "search": ""}),
    Request("PUT", "/api/certification", {}, {}, _NOTICE),
    Request("POST", "/api/console/frame", {}, {}, _FRAME_REQUEST),
    *[
        Request("POST", route, {}, {}, _ORDER | {"side": side})
        for route in ("/api/orders", "/api/console/orders")
        for side in ("buy", "sell")
    ],
]


def described(description, number, each):
    """`each` requests of every operation that keep to the description, and some that do not."""
    drawn = []
    for found in schemathesis.openapi.from_dict(description).get_all_operations():
        operation = found.ok()
        drawn += _draw(operation.as_strategy(), number, each)
        if operation.body:
            wrong = operation.as_strategy(schemathesis.GenerationMode.NEGATIVE)
            drawn += _draw(wrong, number, each // 3)
    return drawn


def _draw(cases, number, each):
    drawn = []

    @seed(number)
    @settings(
        max_examples=each,
        phases=[Phase.generate],
        derandomize=False,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(cases)
    def keep(case):
        body = case.body if isinstance(case.body, dict | list | str | int | bytes) else None
        parts = dict(case.path_parameters or {}), dict(case.query or {}), body
        drawn.append(Request(case.method.upper(), case.path, *parts))

    keep()
    return drawn


def steered(rng, request, known):
    """Most values become sensible, and then one or two may go to an edge."""
    request = copy.deepcopy(request)
    if rng.random() < 0.05:
        return request
    parts = [request.parameters, request.query, request.body]
    for part in parts:
        if isinstance(part, dict):
            part |= {key: known[key] for key in part if key in known and rng.random() < 0.97}
    if (request.method, request.route) == ("POST", "/api/instruments") and rng.random() < 0.8:
        parts[-1] = request.body = new_listing(rng, known)
    if request.body and rng.random() < 0.7:
        parts = [request.body]  # a wrong path would keep its values from being used
    for _ in range(rng.choice([0, 0, 1, 1, 1, 2])):
        if places := [place for part in parts for place in _places(part)]:
            holder, key = rng.choice(places)
            holder[key] = copy.deepcopy(edge(rng, key))
    return request


def _places(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from _places(value[key])


def _quoted(value):
    return quote(str(value)[:6000], safe="", errors="surrogatepass")
