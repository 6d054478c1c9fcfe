"""The requests that the benchmarks send."""

import random
import time
from collections import deque
from collections.abc import Sequence
from itertools import count, cycle
from typing import NamedTuple

LEVELS = 20


class Request(NamedTuple):
    frame: bytes
    reports: int


class Script:
    """Makes a session's messages ahead of time. Equal calls give every venue the same bytes."""

    def __init__(self, *symbols: str, comp_id: str = "BENCH") -> None:
        self._comp_id = comp_id
        self._symbols = cycle(symbols or ["ABC"])
        self._symbol = next(self._symbols)
        self._seqs = count(1)
        self._ids = count(1)
        self._bids: deque[tuple[int, str]] = deque()
        self._placed = 0

    def logon(self) -> bytes:
        return self._frame("A", "98=0|108=300|")

    def bids(self, number: int) -> list[Request]:
        return [self._bid() for _ in range(number)]

    def cycles(self, requests: int) -> list[Request]:
        """A passive bid, the cancel of the oldest bid, an offer, and a bid that lifts it."""
        made = []
        for _ in range(requests // 4):
            made += [self._bid(), self._cancel(), self._order(2, 5001, 1), self._order(1, 5001, 3)]
        return made

    def quoting(self, requests: int) -> list[Request]:
        """A maker's day: post-only orders, their replaces and cancels, and one IOC order in ten."""
        rng, quotes = random.Random(1), deque[tuple[int, int]]()

        def send(kind: str, side: int, fields: str, reports: int = 1) -> Request:
            self._last_id = next(self._ids)
            common = f"11=C{self._last_id}|1=DESK|55={self._symbol}|54={side}|60=<now>"
            return Request(self._frame(kind, f"{common}|{fields}"), reports)

        def quote(kind: str, side: int, more: str = "") -> Request:
            price = (5000 + (2 * side - 3) * rng.randint(2, LEVELS)) / 100
            fields = f"21=1|18=6|38={rng.randint(5, 20) * 100}|40=2|44={price:.2f}|"
            request = send(kind, side, more + fields)
            quotes.append((self._last_id, side))
            return request

        # The takers meet these two, so that each request's number of reports is known.
        inside = {1: "49.99", 2: "50.01"}
        made = [send("D", s, f"21=1|18=6|38=900000000|40=2|44={p}|") for s, p in inside.items()]
        made += [quote("D", rng.randint(1, 2)) for _ in range(100)]
        while len(made) < requests:
            roll, side = rng.random(), rng.randint(1, 2)
            if roll < 0.1:
                made.append(send("D", side, f"21=1|38=100|40=2|44={inside[3 - side]}|59=3|", 3))
                continue
            oldest, own_side = quotes.popleft()
            if roll < 0.35:
                made += [send("F", own_side, f"41=C{oldest}|38=500|"), quote("D", side)]
            else:
                made.append(quote("G", own_side, f"41=C{oldest}|"))
        return made

    def call(self, requests: int, prices: int) -> list[Request]:
        """Bids and offers at random among `prices` ticks, so that about half of them cross."""
        rng = random.Random(1)
        return [
            self._order(rng.randint(1, 2), 1000 + rng.randrange(prices), 1) for _ in range(requests)
        ]

    def on_close(self, requests: int, prices: int) -> list[Request]:
        """One MOC order in five, and LOC orders among `prices` prices from 49.50 to 50.50."""
        rng, made = random.Random(1), []
        for _ in range(requests):
            limit = f"40=2|44={49.5 + rng.randrange(prices) / prices:.5f}"
            terms = f"38={rng.randint(1, 9)}00|{'40=1' if rng.random() < 0.2 else limit}|59=7|"
            order = f"11=C{next(self._ids)}|21=1|55={self._symbol}|54={rng.randint(1, 2)}|60=<now>"
            made.append(Request(self._frame("D", f"{order}|{terms}"), 1))
        return made

    def subscribe(self, symbols: Sequence[str] = ("ABC",)) -> Request:
        """Subscribes to ten levels and the opening price."""
        names = f"146={len(symbols)}|" + "".join(f"55={symbol}|" for symbol in symbols)
        return Request(
            self._frame("V", f"262=md|263=1|264=10|265=1|267=3|269=0|269=1|269=4|{names}"), 0
        )

    def mass_quote(self, quotes: dict[str, tuple[int, int]]) -> Request:
        """`quotes` has a bid and an offer, in cents, for each symbol."""
        entries = "".join(
            f"299={symbol}|55={symbol}|132={bid / 100}|133={offer / 100}|134=100|135=100|"
            for symbol, (bid, offer) in quotes.items()
        )
        counts = f"296=1|302=1|311=U|304={len(quotes)}|295={len(quotes)}"
        return Request(self._frame("i", f"117=Q{next(self._ids)}|{counts}|{entries}"), 1)

    def _bid(self) -> Request:
        self._placed += 1
        self._symbol = next(self._symbols)
        request = self._order(1, 4999 - self._placed % LEVELS, 1)
        self._bids.append((self._last_id, self._symbol))
        return request

    def _order(self, side: int, cents: int, reports: int) -> Request:
        self._last_id = next(self._ids)
        body = f"11=C{self._last_id}|21=1|55={self._symbol}|54={side}|60=<now>|38=100|40=2|"
        return Request(
            self._frame("D", f"{body}44={cents // 100}.{cents % 100:02d}|59=0|"), reports
        )

    def _cancel(self) -> Request:
        oldest, symbol = self._bids.popleft()
        ids = f"41=C{oldest}|11=C{next(self._ids)}"
        return Request(self._frame("F", f"{ids}|55={symbol}|54=1|60=<now>|38=100|"), 1)

    def _frame(self, kind: str, body: str) -> bytes:
        fields = f"35={kind}|34={next(self._seqs)}|49={self._comp_id}|52=<now>|56=EXCHANGE|{body}"
        fields = fields.replace("<now>", time.strftime("%Y%m%d-%H:%M:%S.000", time.gmtime()))
        message = f"8=FIX.4.2|9={len(fields)}|{fields}".replace("|", "\x01").encode()
        return message + b"10=%03d\x01" % (sum(message) % 256)
