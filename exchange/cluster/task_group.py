"""A task group whose tasks end together, even if one of them misses its cancellation."""

import asyncio
from types import TracebackType
from typing import Any

_RECANCEL_SECONDS = 1


class StrictTaskGroup(asyncio.TaskGroup):
    """Keeps cancelling its tasks after a failure, until they have all ended.

    `asyncio.TaskGroup` cancels only once, and nats-py can lose that: its waits use `wait_for`,
    which on Python 3.11 drops a cancellation that comes together with the result.
    """

    def __init__(self) -> None:
        super().__init__()
        self._running_tasks: set[asyncio.Task[Any]] = set()
        self._cancel_timer: asyncio.TimerHandle | None = None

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
            self._schedule_cancel()
        try:
            await super().__aexit__(kind, error, traceback)
        finally:
            if self._cancel_timer is not None:
                self._cancel_timer.cancel()

    def create_task(self, coro: Any, **options: Any) -> asyncio.Task[Any]:
        self._running_tasks.add(task := super().create_task(coro, **options))
        task.add_done_callback(self._on_end)
        return task

    def _on_end(self, task: asyncio.Task[Any]) -> None:
        self._running_tasks.discard(task)
        if not task.cancelled() and task.exception() is not None:
            self._schedule_cancel()

    def _schedule_cancel(self) -> None:
        if self._cancel_timer is None:
            loop = asyncio.get_running_loop()
            self._cancel_timer = loop.call_later(_RECANCEL_SECONDS, self._cancel_again)

    def _cancel_again(self) -> None:
        for task in filter(None, [*self._running_tasks, self._body]):
            task.cancel()
        self._cancel_timer = None
        self._schedule_cancel()
