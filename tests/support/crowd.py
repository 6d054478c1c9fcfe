"""Brokers who trade at random on a cluster, and log on to the next gateway when they lose one."""

import random
import selectors
import socket
import time
from collections import Counter
from itertools import count

from support import montreal
from support.broker import Broker, act_at_random, carry, trade_contracts_at_random
from support.simulation import DARK_BOOKS, SESSIONS, check_fills_agree
from support.wire import order_fields

# ABC is on shard 0, and the rest on shard 1. Members A and C are gateway 1's, and B is gateway 0's.
CONTRACTS = '[[books]]\nid = "MX"\nmodel = "mx"\n' + montreal.contracts(
    "MX", ['market_makers = "all"', "block_minimum = 50"]
)
SETTINGS = {
    "book": {"model": "alpha"},
    "sessions": SESSIONS,
    "more": DARK_BOOKS + CONTRACTS,
    "venue": {"shards": 2, "reopen_seconds": 0},
    "journal": {"snapshot_bytes": 60_000, "segment_bytes": 50_000},
}


class Crowd:
    def __init__(self, cluster):
        self.brokers = [
            Broker(n, keys.get("fix", "4.4"), time.time_ns) for n, keys in SESSIONS.items()
        ]
        self.traders = [broker for broker in self.brokers if "COPY" not in broker.comp_id]
        self._cluster = cluster
        self._rng = random.Random(10)
        self._turns = count()
        self._selector = selectors.DefaultSelector()

    def trade_until(self, condition, in_flight=10):
        deadline, look_at = time.monotonic() + 60, 0
        while True:
            if time.monotonic() > look_at:
                self._cluster.check_alive()
                assert time.monotonic() < deadline, f"{condition} never held"
                if condition():
                    return
                look_at = time.monotonic() + 0.1
            for broker in self.traders:
                while broker.logged_on and broker.unanswered() < in_flight:
                    if broker.comp_id in ("A2", "B2"):
                        trade_contracts_at_random(broker, self._rng)
                    else:
                        act_at_random(broker, self._rng, ["ABC", "UNSEEN"])
            self._carry()

    def trade_a_while(self):
        """Trades until each broker has had some more of its requests answered."""
        targets = {broker: len(broker.answers) + 25 for broker in self.traders}
        self.trade_until(lambda: all(len(broker.answers) > n for broker, n in targets.items()))

    def check_nothing_lost(self):
        """Each request has had one answer, and the fills are those that the shards recorded."""
        self._wind_down()
        self._cluster.exchange("cluster", "fetch", "--config", "venue.toml", "--data", "copy")
        trades = self._cluster.trades("copy")
        assert {trade["symbol"] for trade in trades} >= {"ABC", "UNSEEN"}
        assert trades == self._cluster.trades()
        check_fills_agree(self.brokers, trades)
        for broker in self.traders:
            assert broker.answers == Counter(f"{broker.comp_id}-{seq}" for seq in broker.requests)
        assert self._cluster.exchange("replay", "--data", "copy").count("Identical") == 4
        print(f"{sum(len(each.requests) for each in self.traders)} requests, {len(trades)} trades")
        for key in list(self._selector.get_map().values()):
            key.fileobj.close()

    def _wind_down(self):
        """Closes the books to end trading, and waits for a last answer from each shard."""
        gateway = self._cluster.gateways["gateway-0"]
        self.trade_until(lambda: all(broker.logged_on for broker in self.brokers), 0)
        self.trade_until(lambda: not any(broker.unanswered() for broker in self.traders), 0)
        for each in gateway.http("GET", "/api/instruments")[1]:
            route = f"/api/books/{each['book']}/{each['symbol']}/phase"
            assert gateway.http("PUT", route, {"phase": "closed"})[0] == 200
        for broker in self.traders:
            broker.request("D", order_fields("buy", 100, "9", "ABC"))
        for broker in self.brokers:
            broker.send("e", "324=last|55=ABC|263=0")

        def has_heard_all(broker):
            return broker.unanswered() <= 0 and any(e.type == "f" for e in broker.received.values())

        self.trade_until(lambda: all(map(has_heard_all, self.brokers)), 0)

    def _carry(self):
        connected = {key.data for key in self._selector.get_map().values()}
        for broker in self.brokers:
            if broker not in connected:
                self._connect(broker)
        ready = {key for key, _ in self._selector.select(0.005)}
        for key in list(self._selector.get_map().values()):
            if not carry(key.fileobj, key.data, key in ready):
                self._selector.unregister(key.fileobj).fileobj.close()
                key.data.disconnect()

    def _connect(self, broker):
        gateways = self._cluster.gateways
        ports = [each.port for name, each in gateways.items() if name in self._cluster.processes]
        connection = socket.create_connection(("127.0.0.1", ports[next(self._turns) % len(ports)]))
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._selector.register(connection, selectors.EVENT_READ, broker)
        broker.connect()
