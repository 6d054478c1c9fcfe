"""These FIX clients do so little that a benchmark measures the venue and not them."""

import selectors
import socket
import time
from itertools import accumulate
from typing import NamedTuple

from workload import Request

IN_FLIGHT = 256
_REPORT = b"\x0135=8\x01"
_ACKNOWLEDGEMENT = b"\x0135=b\x01"
_FAILURES = (b"\x0135=3\x01", b"\x0135=9\x01", b"\x0135=j\x01", b"\x0135=5\x01", b"\x01150=8\x01")


class Client:
    def __init__(self, port: int, logon: bytes) -> None:
        self._answer, self._failures = _REPORT, _FAILURES
        self.socket = socket.create_connection(("127.0.0.1", port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket.settimeout(60)
        self._tail = b""
        self.socket.sendall(logon)
        if b"\x0135=A\x01" not in self.socket.recv(4096):
            raise RuntimeError("the logon was refused")

    def close(self) -> None:
        self.socket.close()

    def pipeline(self, requests: list[Request], in_flight: int = IN_FLIGHT) -> float:
        """Keeps up to `in_flight` requests unanswered. Returns the seconds that all took."""
        stream, began = Stream(self, requests), time.perf_counter()
        while not stream.is_done():
            stream.send_up_to(stream.answered + in_flight)
            stream.take_answers()
        return time.perf_counter() - began

    def one_by_one(self, requests: list[Request]) -> list[int]:
        """Returns each request's nanoseconds from just before it is sent to its last report."""
        times = []
        for frame, wanted in requests:
            began = time.perf_counter_ns()
            self.socket.sendall(frame)
            while wanted > 0:
                wanted -= self.read()
            times.append(time.perf_counter_ns() - began)
        return times

    def quote(self, requests: list[Request]) -> list[int]:
        """Does what `one_by_one` does, for MassQuotes."""
        self._answer, self._failures = _ACKNOWLEDGEMENT, (*_FAILURES, b"\x0158=")
        times = self.one_by_one(requests)
        self._answer, self._failures = _REPORT, _FAILURES
        return times

    def read(self) -> int:
        """Waits for bytes, and counts the reports in them."""
        received = self.socket.recv(1 << 18)
        data = self._tail + received
        if not received or any(failure in data for failure in self._failures):
            raise RuntimeError(f"the venue refused a request, or hung up: {data[-600:]!r}")
        self._tail = data[1 - len(_REPORT) :]
        return data.count(self._answer)


class Stream:
    """Tracks how many of a client's requests have been sent and answered."""

    def __init__(self, client: Client, requests: list[Request]) -> None:
        self.client = client
        self.frames = [request.frame for request in requests]
        self.sent = self.answered = self._reports = 0
        self._needed = list(accumulate(request.reports for request in requests))

    def send_up_to(self, count: int) -> None:
        if (count := min(count, len(self.frames))) > self.sent:
            self.client.socket.sendall(b"".join(self.frames[self.sent : count]))
            self.sent = count

    def take_answers(self) -> None:
        self._reports += self.client.read()
        while self.answered < self.sent and self._needed[self.answered] <= self._reports:
            self.answered += 1

    def is_done(self) -> bool:
        return self.answered == len(self.frames)


def side_by_side(streams: list[Stream], in_flight: int) -> float:
    """Keeps `in_flight` requests unanswered on each stream. Returns the seconds that all took."""
    began = time.perf_counter()
    with selectors.DefaultSelector() as selector:
        for stream in streams:
            selector.register(stream.client.socket, selectors.EVENT_READ, stream)
            stream.send_up_to(in_flight)
        while selector.get_map():
            for key, _ in selector.select():
                key.data.take_answers()
                key.data.send_up_to(key.data.answered + in_flight)
                if key.data.is_done():
                    selector.unregister(key.fileobj)
    return time.perf_counter() - began


class Load(NamedTuple):
    stream: Stream
    per_second: float


def at_fixed_rates(*loads: Load) -> list[list[float]]:
    """Times each request in microseconds from when it was due, so that no stall is hidden."""
    times: list[list[float]] = [[] for _ in loads]
    with selectors.DefaultSelector() as selector:
        for load, taken in zip(loads, times, strict=True):
            selector.register(load.stream.client.socket, selectors.EVENT_READ, (*load, taken))
        began = time.perf_counter()
        while selector.get_map():
            for stream, rate in loads:
                stream.send_up_to(int((time.perf_counter() - began) * rate) + 1)
            for key, _ in selector.select(0):
                stream, rate, taken = key.data
                stream.take_answers()
                now = time.perf_counter() - began
                taken += [(now - n / rate) * 1e6 for n in range(len(taken), stream.answered)]
                if stream.is_done():
                    selector.unregister(key.fileobj)
    return times
