"""Runs the event loop, which is uvloop's if installed, and watches for reasons to stop."""

import asyncio
import os
import signal
from collections.abc import Coroutine

from exchange.journal.disk import Folder

try:
    from uvloop import new_event_loop
except ImportError:
    from asyncio import new_event_loop  # type: ignore[assignment]

_WATCH_SECONDS = 0.5


def run_to_end(main: Coroutine[object, object, None]) -> None:
    with asyncio.Runner(loop_factory=new_event_loop) as runner:
        runner.run(main)


def stop_signals() -> list[signal.Signals]:
    """Returns SIGTERM, SIGINT and, unless `nohup` has said to ignore it, SIGHUP."""
    hang_up = [] if signal.getsignal(signal.SIGHUP) is signal.SIG_IGN else [signal.SIGHUP]
    return [signal.SIGTERM, signal.SIGINT, *hang_up]


def stop_event() -> asyncio.Event:
    stop = asyncio.Event()
    for number in stop_signals():
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    # Ctrl-C also reaches the child that writes a snapshot, which has closed the loop's descriptor.
    os.register_at_fork(after_in_child=lambda: signal.set_wakeup_fd(-1))
    return stop


async def until_any(*events: asyncio.Event) -> None:
    waits = [asyncio.create_task(each.wait()) for each in events]
    try:
        await asyncio.wait(waits, return_when=asyncio.FIRST_COMPLETED)
    finally:
        for each in waits:
            each.cancel()


async def watch_folders(*folders: Folder) -> None:
    """Raises DataError once a folder has gone, since writes to a deleted file still succeed."""
    while True:
        await asyncio.sleep(_WATCH_SECONDS)
        for folder in folders:
            folder.check_present()
