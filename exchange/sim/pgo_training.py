"""Runs the demo venue on a fake clock, so that the build can count which way each branch goes."""

import sys
from collections import Counter
from dataclasses import replace
from itertools import count
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from exchange.bundled import VENUES
from exchange.client.order_params import ENDED, OrderParams
from exchange.client.replies import Reply
from exchange.config.load import load
from exchange.containment import COUNTS
from exchange.fix import tag
from exchange.fix.values import MILLISECOND, SECOND
from exchange.fix.version import Version
from exchange.journal.disk import Folder
from exchange.sim.in_process import InProcessTransport
from exchange.sim.simulation import Simulation
from exchange.venue import Venue

_NOON = 1_772_470_800 * SECOND  # on a Monday in Toronto
# Each is a symbol, a book and a price in cents.
_LISTINGS = [("ABC", "MAIN", 5000)] * 3 + [("ABC", "ALPHA", 5000), ("RATE1", "MX", 9750)]
_MOST_OPEN = 100


class _Broker:
    """Sends what most members do: limit orders, their cancels and their replaces."""

    def __init__(self, venue: Venue, version: Version, reply_counts: Counter[str]) -> None:
        name = f"BROKER-{version.value}"
        transport = InProcessTransport(venue, name, self._on_reply, version, "127.0.0.1")
        self._initiator = transport.initiator
        self._reply_counts = reply_counts
        self._rng = Random(name)
        self._ids = (f"C{number}" for number in count(1))
        self._open: dict[str, OrderParams] = {}  # oldest first

    def subscribe(self, symbol: str, book: str) -> None:
        request = [(tag.MD_REQ_ID, book), (tag.SUBSCRIPTION_REQUEST_TYPE, 1)]
        request += [(tag.MARKET_DEPTH, 10), (tag.MD_UPDATE_TYPE, 1), (tag.NO_MD_ENTRY_TYPES, 3)]
        request += [(tag.MD_ENTRY_TYPE, kind) for kind in range(3)]
        request += [(tag.NO_RELATED_SYM, 1), (tag.SYMBOL, symbol), (tag.SECURITY_EXCHANGE, book)]
        self._initiator.send("V", request)

    def act(self) -> None:
        cl_ord_id, roll = next(self._ids), self._rng.random()
        if roll < 0.6 or len(self._open) < _MOST_OPEN:
            params = self._open[cl_ord_id] = self._new_params()
            self._initiator.send("D", params.as_order(cl_ord_id))
            return
        oldest = next(iter(self._open))
        params = self._open.pop(oldest)
        if roll < 0.9:
            self._initiator.send("F", params.as_cancel(cl_ord_id, oldest))
        else:
            params = self._open[cl_ord_id] = replace(params, quantity=params.quantity + 100)
            self._initiator.send("G", params.as_replace(cl_ord_id, oldest))

    def _new_params(self) -> OrderParams:
        rng = self._rng
        symbol, book, middle = rng.choice(_LISTINGS)
        side, sign = rng.choice([("buy", 1), ("sell", -1)])
        behind = rng.choice([0, rng.randint(1, 20)])
        price = f"{(middle - sign * behind) / 100:.2f}"
        post_only = book == "ALPHA" and behind > 0
        size = 500 if post_only else rng.choice([100, 100, 200])
        where = book if book == "MAIN" else None  # the others are their symbols' default books
        return OrderParams(symbol, side, size, price, where, post_only=post_only)

    def _on_reply(self, reply: Reply) -> None:
        self._reply_counts[reply.type + reply.get(tag.ORD_STATUS)] += 1
        if reply.get(tag.ORD_STATUS) in ENDED:
            self._open.pop(reply.get(tag.CL_ORD_ID), None)


def train(rounds: int) -> Counter[str]:
    """Returns how many replies the brokers received, by MsgType and OrdStatus."""
    now, reply_counts, rng = _NOON, Counter[str](), Random(0)
    with TemporaryDirectory() as root:
        folder = Folder(Path(root))
        venue = Venue(load(VENUES / "demo.toml"), folder, lambda: now)
        simulation = Simulation(venue)
        brokers = [_Broker(venue, version, reply_counts) for version in Version]
        brokers[0].subscribe("ABC", "ALPHA")
        brokers[1].subscribe("RATE1-2", "MX")
        for _ in range(rounds):
            broker = rng.choice(brokers)
            for _ in range(rng.randint(1, 20)):
                broker.act()
            now += 20 * MILLISECOND
            simulation.step()
            venue.run()
        folder.task_running(wait=True)
        folder.close()
    return reply_counts


if __name__ == "__main__":
    train(1500)
    sys.exit(COUNTS.total() > 0)
