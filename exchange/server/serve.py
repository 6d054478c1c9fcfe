"""Runs a single venue as a process: it starts, serves, and stops cleanly."""

import gc
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

import structlog

from exchange.admin.api import create_app
from exchange.config.schema import Config
from exchange.server.http import AdminServer
from exchange.server.listen import Listeners
from exchange.server.loop import run_to_end, stop_event
from exchange.server.service import Service

log = structlog.get_logger()


def serve(
    config: Config,
    data: Path,
    announce: Callable[[Listeners], None],
    is_temporary: bool = False,
    reread: Callable[[], Config] | None = None,
) -> None:
    """Returns after SIGTERM, SIGHUP or Ctrl-C. Raises whatever else stopped the venue."""
    with ExitStack() as stack:
        gc.freeze()
        gc.disable()  # recovery makes many objects and no garbage
        # Whoever used a temporary venue before still has its sequence numbers.
        service = Service(
            config, data, stack, is_temporary, takes_up_numbers=is_temporary, reread=reread
        )
        if not config.venue.resettable:  # what is frozen is never freed
            gc.freeze()
        gc.enable()
        run_to_end(_run(service, announce))


async def _run(service: Service, announce: Callable[[Listeners], None]) -> None:
    stop, admin = stop_event(), AdminServer(create_app())
    try:
        async with service.running(admin):
            announce(service.listeners)
            await service.until(stop)
            await service.log_out()
    finally:
        await admin.stop()
    service.close()
    log.info("stopped")
