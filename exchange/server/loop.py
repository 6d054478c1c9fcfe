"""The event loop: uvloop's, where there is one."""

import asyncio
import os
import signal
from collections.abc import Coroutine

try:
    from uvloop import new_event_loop
except ImportError:
    from asyncio import new_event_loop  # type: ignore[assignment]


def run_to_end(main: Coroutine[object, object, None]) -> None:
    with asyncio.Runner(loop_factory=new_event_loop) as runner:
        runner.run(main)


def told_to_stop() -> asyncio.Event:
    """By SIGTERM or Ctrl-C."""
    stop = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    # Ctrl-C also reaches the child that writes a snapshot, which has closed the loop's descriptor.
    os.register_at_fork(after_in_child=lambda: signal.set_wakeup_fd(-1))
    return stop
