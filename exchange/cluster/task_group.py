"""A task group whose tasks end together, even if one of them misses its cancellation."""

import asyncio
from types import TracebackType
from typing import Any

_INSIST_SECONDS = 1


class StrictTaskGroup(asyncio.TaskGroup):
    """Keeps cancelling its tasks after a failure, until they have all ended.

    `asyncio.TaskGroup` cancels only once, and nats-py can lose that: its waits use `wait_for`,
    which on Python 3.11 drops a cancellation that comes together with the result.
    """

    def __init__(self) -> None:
        super().__init__()
        self._members: set[asyncio.Task[Any]] = set()
        self._reminder: asyncio.TimerHandle | None = None

    async def __aenter__(self) -> "StrictTaskGroup":
        self._body = asyncio.current_task()
        return await super().__aenter__()

    async def __aexit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self._body = None
        if error is not None:
            self._remind()
        try:
            await super().__aexit__(kind, error, traceback)
        finally:
            if self._reminder is not None:
                self._reminder.cancel()

    def create_task(self, coro: Any, **options: Any) -> asyncio.Task[Any]:
        self._members.add(task := super().create_task(coro, **options))
        task.add_done_callback(self._on_end)
        return task

    def _on_end(self, task: asyncio.Task[Any]) -> None:
        self._members.discard(task)
        if not task.cancelled() and task.exception() is not None:
            self._remind()

    def _remind(self) -> None:
        if self._reminder is None:
            self._reminder = asyncio.get_running_loop().call_later(_INSIST_SECONDS, self._insist)

    def _insist(self) -> None:
        for task in filter(None, [*self._members, self._body]):
            task.cancel()
        self._reminder = None
        self._remind()
