"""kill -9 at random moments under load. `make soak` does it a hundred times."""

import json
import os
import random
import selectors
import socket
import threading
import time
from collections import Counter
from functools import partial

import pytest

from support.broker import Broker, act_at_random, carry
from support.process import Server, run
from support.simulation import DARK_BOOKS, SESSIONS, check_fills_agree
from support.wire import order_fields

KILLS = 100 if os.environ.get("SOAK") else 4


def exchange_bytes(server, brokers, act):
    """Moves bytes until `act` says to stop, or the venue has closed every connection."""
    with selectors.DefaultSelector() as selector:
        for broker in brokers:
            connection = socket.create_connection(("127.0.0.1", server.port))
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            selector.register(connection, selectors.EVENT_READ, broker)
            broker.connect()
        give_up = time.monotonic() + 60
        while selector.get_map() and act():
            assert time.monotonic() < give_up
            ready = {key for key, _ in selector.select(0.002)}
            for key in list(selector.get_map().values()):
                if not carry(key.fileobj, key.data, key in ready):
                    selector.unregister(key.fileobj).fileobj.close()
        for key in list(selector.get_map().values()):
            key.fileobj.close()


def wind_down(brokers, traders):
    """Yields until everything has left the delay line, and every report has arrived."""
    while not all(broker.logged_on for broker in brokers):
        yield True
    for broker in traders:
        for symbol, book in [("ABC", "MAIN"), *(("UNSEEN", b) for b in ("MAIN", "X", "DRK"))]:
            broker.request("D", f"{order_fields('buy', 100, '9.001', symbol)}|100={book}")
    while any(broker.unanswered() for broker in traders):
        yield True
    for broker in brokers:
        broker.send("e", "324=last|55=ABC|263=0")
    while not all(any(e.type == "f" for e in each.received.values()) for each in brokers):
        yield True


@pytest.mark.slow
def test_clients_drop_copy_and_export_agree_after_every_kill(tmp_path):
    rng = random.Random(9)
    brokers = [
        Broker(name, keys.get("fix", "4.4"), time.time_ns) for name, keys in SESSIONS.items()
    ]
    traders = [broker for broker in brokers if "COPY" not in broker.comp_id]
    settings = {"book": {"model": "alpha"}, "sessions": SESSIONS, "more": DARK_BOOKS}

    def trade_until_killed(server):
        killer = threading.Timer(rng.uniform(0, 0.4), server.kill)

        def trade():
            if killer.ident is None and all(broker.logged_on for broker in brokers):
                killer.start()
            for broker in traders:
                while broker.logged_on and broker.unanswered() < 40:
                    act_at_random(broker, rng, ["ABC", "UNSEEN"])
            return True

        exchange_bytes(server, brokers, trade)
        killer.join()

    for kill in range(KILLS):
        journal = {"sync": rng.choice(["os", "always"]), "snapshot_bytes": 400_000}
        journal["segment_bytes"] = 300_000
        with Server.serve(
            tmp_path, journal=journal, venue={"shards": 1 + kill % 3}, **settings
        ) as s:
            assert s.http("PUT", "/api/quotes/UNSEEN", {"bid": "9.98", "ask": "10.02"})[0] == 200
            trade_until_killed(s)

    with Server.serve(tmp_path, **settings) as server:
        exchange_bytes(server, brokers, partial(next, wind_down(brokers, traders), False))
        status, exported, _ = run(
            "export", "trades", "--data", "data", "--format", "jsonl", cwd=tmp_path
        )
    trades = [json.loads(line) for line in exported.splitlines()]
    requests = sum(len(each.requests) for each in brokers)
    print(f"{KILLS} kills, {requests} requests, {len(trades)} trades")
    assert (status, bool(trades)) == (0, True)
    check_fills_agree(brokers, trades)
    for broker in traders:
        assert broker.answers == Counter(f"{broker.comp_id}-{seq}" for seq in broker.requests)
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0
