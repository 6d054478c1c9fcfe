"""The requests that the benchmarks send, and a client light enough not to be what is measured."""

import random
import socket
import time
from collections import deque
from collections.abc import Sequence
from itertools import accumulate, count
from typing import NamedTuple

IN_FLIGHT = 256
LEVELS = 20
_REPORT = b"\x0135=8\x01"
_ACKNOWLEDGEMENT = b"\x0135=b\x01"
_TROUBLE = (b"\x0135=3\x01", b"\x0135=9\x01", b"\x0135=j\x01", b"\x0135=5\x01", b"\x01150=8\x01")


class Request(NamedTuple):
    frame: bytes
    reports: int


class Script:
    """Makes a session's messages ahead of time. Equal calls give every venue the same bytes."""

    def __init__(self, symbol: str = "ABC") -> None:
        self._symbol = symbol
        self._seqs = count(1)
        self._ids = count(1)
        self._bids: deque[int] = deque()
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

    def call(self, requests: int, prices: int) -> list[Request]:
        """Bids and offers at random among `prices` ticks, so that about half of them cross."""
        rng = random.Random(1)
        return [
            self._order(rng.randint(1, 2), 1000 + rng.randrange(prices), 1) for _ in range(requests)
        ]

    def subscribe(self, symbols: Sequence[str] = ("ABC",)) -> Request:
        """To ten levels and the opening price."""
        names = f"146={len(symbols)}|" + "".join(f"55={symbol}|" for symbol in symbols)
        return Request(
            self._frame("V", f"262=md|263=1|264=10|265=1|267=3|269=0|269=1|269=4|{names}"), 0
        )

    def mass_quote(self, quotes: dict[str, tuple[int, int]]) -> Request:
        """A bid and an offer, in cents, for each symbol."""
        entries = "".join(
            f"299={symbol}|55={symbol}|132={bid / 100}|133={offer / 100}|134=100|135=100|"
            for symbol, (bid, offer) in quotes.items()
        )
        counts = f"296=1|302=1|311=U|304={len(quotes)}|295={len(quotes)}"
        return Request(self._frame("i", f"117=Q{next(self._ids)}|{counts}|{entries}"), 1)

    def _bid(self) -> Request:
        self._placed += 1
        request = self._order(1, 4999 - self._placed % LEVELS, 1)
        self._bids.append(self._last_id)
        return request

    def _order(self, side: int, cents: int, reports: int) -> Request:
        self._last_id = next(self._ids)
        body = f"11=C{self._last_id}|21=1|55={self._symbol}|54={side}|60=<now>|38=100|40=2|"
        return Request(
            self._frame("D", f"{body}44={cents // 100}.{cents % 100:02d}|59=0|"), reports
        )

    def _cancel(self) -> Request:
        ids = f"41=C{self._bids.popleft()}|11=C{next(self._ids)}"
        return Request(self._frame("F", f"{ids}|55={self._symbol}|54=1|60=<now>|38=100|"), 1)

    def _frame(self, kind: str, body: str) -> bytes:
        fields = f"35={kind}|34={next(self._seqs)}|49=BENCH|52=<now>|56=EXCHANGE|{body}"
        fields = fields.replace("<now>", time.strftime("%Y%m%d-%H:%M:%S.000", time.gmtime()))
        message = f"8=FIX.4.2|9={len(fields)}|{fields}".replace("|", "\x01").encode()
        return message + b"10=%03d\x01" % (sum(message) % 256)


class Client:
    def __init__(self, port: int, logon: bytes) -> None:
        self._answer, self._trouble = _REPORT, _TROUBLE
        self._socket = socket.create_connection(("127.0.0.1", port))
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._socket.settimeout(60)
        self._tail = b""
        self._socket.sendall(logon)
        if b"\x0135=A\x01" not in self._socket.recv(4096):
            raise RuntimeError("the logon was refused")

    def close(self) -> None:
        self._socket.close()

    def pipeline(self, requests: list[Request], in_flight: int = IN_FLIGHT) -> float:
        """Keeps up to so many requests unanswered. Returns the seconds that all of them took."""
        frames = [request.frame for request in requests]
        needed = list(accumulate(request.reports for request in requests))
        sent = answered = reports = 0
        began = time.perf_counter()
        while answered < len(requests):
            room = min(answered + in_flight, len(requests))
            if room > sent:
                self._socket.sendall(b"".join(frames[sent:room]))
                sent = room
            reports += self._read()
            while answered < sent and needed[answered] <= reports:
                answered += 1
        return time.perf_counter() - began

    def one_by_one(self, requests: list[Request]) -> list[int]:
        """Each request's nanoseconds from just before it is sent until its last report."""
        times = []
        for frame, wanted in requests:
            began = time.perf_counter_ns()
            self._socket.sendall(frame)
            while wanted > 0:
                wanted -= self._read()
            times.append(time.perf_counter_ns() - began)
        return times

    def quote(self, requests: list[Request]) -> list[int]:
        """Like `one_by_one`, for MassQuotes."""
        self._answer, self._trouble = _ACKNOWLEDGEMENT, (*_TROUBLE, b"\x0158=")
        times = self.one_by_one(requests)
        self._answer, self._trouble = _REPORT, _TROUBLE
        return times

    def _read(self) -> int:
        received = self._socket.recv(1 << 18)
        data = self._tail + received
        if not received or any(trouble in data for trouble in self._trouble):
            raise RuntimeError(f"the venue refused a request, or hung up: {data[-600:]!r}")
        self._tail = data[1 - len(_REPORT) :]
        return data.count(self._answer)
