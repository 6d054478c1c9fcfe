"""A FIX socket whose traffic the operator can damage. Only a venue that allows faults has them."""

import asyncio
from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor

from exchange.fix.faults import FaultInjector, LenientFramer
from exchange.server.sockets import Driver, FixSocket

_PAUSE_SECONDS = 0.005


class TappedSocket(FixSocket):
    def __init__(self, driver: Driver, executor: Executor, open_sockets: set[FixSocket]) -> None:
        super().__init__(driver, executor, open_sockets)
        self._in, self._out = _Stream(super().data_received), _Stream(super().write)
        self.inbound, self.outbound = self._in.injector, self._out.injector

    def data_received(self, data: bytes) -> None:
        self._in.feed(data)

    def write(self, data: bytes) -> None:
        self._out.feed(data)

    def eof_received(self) -> bool:
        self._in.flush()
        return super().eof_received()

    def close(self) -> None:
        self._out.flush()
        super().close()


class _Stream:
    """One direction of a connection's traffic, which passes through a fault injector."""

    def __init__(self, deliver: Callable[[bytes], None]) -> None:
        self.injector = FaultInjector()
        self._framer = LenientFramer()
        self._deliver = deliver
        # The first has been delivered, and each of the rest waits for a pause.
        self._packets: deque[bytes] = deque()

    def feed(self, data: bytes) -> None:
        for frame in self._framer.feed(data):
            packets = self.injector.treat(frame)[1]
            if len(self._packets) > 1 and packets:
                self._packets[-1] += packets.pop(0)  # so that a backlog never grows longer
            if self._packets or len(packets) > 1:
                self._queue(packets)
            elif packets:
                self._deliver(packets[0])

    def flush(self) -> None:
        while len(self._packets) > 1:
            self._deliver(self._packets[1])
            del self._packets[1]

    def _queue(self, packets: list[bytes]) -> None:
        is_idle = not self._packets
        self._packets += [b""] * is_idle + packets
        if is_idle:
            self._next()

    def _next(self) -> None:
        self._packets.popleft()
        if self._packets:
            self._deliver(self._packets[0])
            asyncio.get_running_loop().call_later(_PAUSE_SECONDS, self._next)
