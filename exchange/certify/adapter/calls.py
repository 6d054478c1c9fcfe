"""Makes the calls to an adapter on a thread of their own, so that the tap never waits for one."""

import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future
from itertools import count
from typing import Any

Json = dict[str, Any]


class AdapterCalls:
    def __init__(self, answer: Callable[[Json], Json]) -> None:
        """`answer` carries out one call and returns its reply. It gets the calls one at a time."""
        self._answer = answer
        self._ids = count(1)
        self._calls: queue.Queue[tuple[Json, Future[Json]] | None] = queue.Queue()
        # An executor's thread would keep the process alive if the adapter hung.
        threading.Thread(target=self._work, daemon=True).start()

    def call(self, name: str, **arguments: object) -> Future[Json]:
        reply: Future[Json] = Future()
        self._calls.put(({"id": next(self._ids), "call": name, **arguments}, reply))
        return reply

    def stop(self) -> None:
        self._calls.put(None)

    def _work(self) -> None:
        for call, reply in iter(self._calls.get, None):
            try:
                reply.set_result(self._answer(call))
            except BaseException as error:  # `result` raises it again, on the harness's thread
                reply.set_exception(error)
