"""Sends senseless requests to one venue, from start to stop. A finding is an AssertionError."""

import json
import random
from collections import Counter
from contextlib import closing
from datetime import datetime, timedelta
from http.client import HTTPConnection, HTTPException

from websockets.exceptions import ConnectionClosedError
from websockets.sync.client import connect

from support.http_fuzzer.requests import UNDESCRIBED, Request, described, steered
from support.http_fuzzer.values import EDGES, sensible, to_json
from support.http_fuzzer.venue import LISTINGS, SETTINGS, Members
from support.process import Server, run

_LOOK_EVERY = 50  # requests, after which the listings and the clock are read again
_WATCHER_EVERY = 500


def campaign(folder, seed, requests, drawn):
    """Returns how often each route gave each status."""
    rng = random.Random(seed)
    with Server.serve(folder, **SETTINGS) as server:
        members, statuses = Members(server), Counter()
        pool = described(server.http("GET", "/openapi.json")[1], seed, drawn)
        routes = {}
        for request in pool:
            routes.setdefault((request.method, request.route), []).append(request)
        choices = [*routes.values(), *([each] for each in UNDESCRIBED)]
        choices += [each for each in choices if each[0].body or each[0].parameters] * 2
        for number in range(requests):
            if number % _LOOK_EVERY == 0:
                listings, now = _look(server)
                _trade(server, rng, listings)
            if number % _WATCHER_EVERY == 0:
                members.add_watcher(f"GUEST{number}", listings)
            request = steered(rng, rng.choice(rng.choice(choices)), sensible(rng, listings, now))
            statuses[request.method, request.route, send(server, request)] += 1
            members.listen()
        for _ in range(requests // 50):
            _watch(server, rng)
        if rng.random() < 0.5:
            server.process.terminate()
            assert server.process.wait(30) == 0, server.log()
    with Server.serve(folder, **SETTINGS) as server:
        assert server.http("GET", "/api/instruments")[0] == 200
    for sign in ("fault contained", "Traceback"):
        assert sign not in server.log(), server.log()
    for command in (["replay"], ["export", "actions"], ["export", "orders"]):
        status, _, errors = run(*command, "--data", "data", cwd=folder)
        assert status == 0, errors
    return statuses


def send(server, request):
    headers = {"Authorization": f"Bearer {server.token}", "Content-Type": "application/json"}
    target, content = request.target(), request.content()
    asked = f"{request.method} {target[:300]} {(content or b'')[:600]}"
    with closing(HTTPConnection(server.url.removeprefix("http://"), timeout=20)) as connection:
        try:
            connection.request(request.method, target, content, headers)
            response = connection.getresponse()
            answer = response.read()
        except (OSError, HTTPException) as error:
            raise AssertionError(f"no answer to {asked}\n{server.log()[-3000:]}") from error
    assert response.status < 500, f"{response.status} for {asked}\n{server.log()[-3000:]}"
    assert response.status != 400, f"{answer} does not say what is wrong with {asked}"
    return response.status


def _look(server):
    rows = server.http("GET", "/api/instruments")[1]
    listings = [(row["book"], row["symbol"], row["previous_close"]) for row in rows]
    time = datetime.fromisoformat(server.http("GET", "/api/clock")[1]["time"])
    time = time.replace(second=0, microsecond=0)  # so that a seed gives the same requests
    return listings or LISTINGS, lambda ahead: (time + timedelta(seconds=ahead)).isoformat()


def _trade(server, rng, listings):
    """Sends ordinary orders, and the largest and dearest that are taken, so that sums grow."""
    book, symbol, close = rng.choice(listings)
    price = rng.choice([close, close, close, "999999999", "999999999999"])
    order = {"book": book, "symbol": symbol, "price": price, "size": rng.choice([100, 999_999_900])}
    for side in ("buy", "sell"):
        send(server, Request("POST", "/api/orders", {}, {}, order | {"side": side}))


def _watch(server, rng):
    """The console's WebSocket answers with a frame, or closes and says why."""
    wish = {"token": server.token, "listing": "/".join(rng.choice(LISTINGS)[:2]), "filter": ""}
    wish[rng.choice([*wish, "other"])] = rng.choice(EDGES)
    text = to_json(wish if rng.random() < 0.9 else rng.choice(EDGES))[:4000]
    with connect(server.url.replace("http", "ws") + "/live", proxy=None, max_size=None) as socket:
        socket.send(text if rng.random() < 0.9 else text.encode())
        try:
            assert "listings" in json.loads(socket.recv(20))
        except ConnectionClosedError as closed:
            assert closed.rcvd and closed.rcvd.code == 1008, f"{closed} for {text[:300]}"
