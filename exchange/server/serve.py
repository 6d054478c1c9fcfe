"""Runs a single venue as a process: it starts, serves, and stops cleanly."""

import asyncio
import gc
from collections.abc import Callable
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import structlog

from exchange.admin.api import create_app
from exchange.admin.context import AdminContext
from exchange.config.schema import Config
from exchange.journal.disk import Folder
from exchange.journal.errors import DataError
from exchange.server.acceptor import Acceptor, LastUse
from exchange.server.clock import Clock
from exchange.server.driver import Driver
from exchange.server.http import AdminServer
from exchange.server.listen import Listeners, open_listeners
from exchange.server.loop import run_to_end, stop_event, watch_folders
from exchange.server.message_log import MessageLog
from exchange.server.sockets import FixSocket
from exchange.server.tapped import TappedSocket
from exchange.sim.simulation import Simulation, is_simulated
from exchange.venue import Venue

log = structlog.get_logger()


def serve(config: Config, data: Path, announce: Callable[[Listeners], None]) -> None:
    """Returns after SIGTERM, SIGHUP or Ctrl-C. Raises whatever else stopped the venue."""
    with ExitStack() as stack:
        folder = Folder(data)
        folder.claim()
        stack.callback(folder.close)
        listeners = open_listeners(config, stack)
        clock = Clock()
        gc.disable()  # recovery makes many objects and no garbage
        venue = Venue(config, folder, clock.now)
        gc.freeze()
        gc.enable()
        folder.sweep()
        run_to_end(_Lifecycle(config, folder, venue, clock, listeners).run(announce))


class _Lifecycle:
    def __init__(
        self, config: Config, folder: Folder, venue: Venue, clock: Clock, listeners: Listeners
    ) -> None:
        self._config = config
        self._folder = folder
        self._venue = venue
        self._clock = clock
        self._listeners = listeners
        self._sockets: set[FixSocket] = set()

    async def run(self, announce: Callable[[Listeners], None]) -> None:
        driver = Driver(self._venue, self._clock)
        stop = stop_event()
        if logged := [each.comp_id for each in self._config.sessions if each.message_log]:
            driver.listeners.append(MessageLog(self._folder.root / "messages", logged).write)
        note_viewer = self._simulate(driver)
        driver.run()
        # The simulated makers' first quotes must rest before anyone is told to connect.
        while self._venue.connections.ready and driver.is_running():
            driver.run()
        hashing = ThreadPoolExecutor(1)
        context = AdminContext(driver, self._listeners.fix.listener.getsockname()[1], note_viewer)
        admin = AdminServer(create_app(context, self._listeners.token))
        watching = asyncio.create_task(self._watch_folder(driver))
        try:
            if not driver.failure.done():
                acceptor = Acceptor(self._listeners.fix, partial(self._new_socket, driver, hashing))
                await admin.start(self._listeners.admin)
                announce(self._listeners)
                await _until(stop, driver)
                await acceptor.close()
            await self._log_out(driver)
        finally:
            watching.cancel()
            driver.stop()
            for each in list(self._sockets):
                each.abort()
            hashing.shutdown(cancel_futures=True)
            await admin.stop()
        if driver.failure.done():
            raise driver.failure.result()
        self._venue.close()
        log.info("stopped")

    def _new_socket(self, driver: Driver, hashing: Executor) -> tuple[FixSocket, LastUse]:
        kind = TappedSocket if self._config.gateway.faults else FixSocket
        fix = kind(driver, hashing, self._sockets)
        return fix, fix.last_use

    async def _watch_folder(self, driver: Driver) -> None:
        try:
            await watch_folders(self._folder)
        except DataError as error:
            driver.fail(error)

    def _simulate(self, driver: Driver) -> Callable[[], None]:
        """Starts any simulation, and returns a function that tells it that someone is watching."""
        if not is_simulated(self._venue):
            return lambda: None
        simulation = Simulation(self._venue)
        driver.listeners.append(lambda batch: driver.wake_at(simulation.step(batch)))

        def note_viewer() -> None:
            simulation.note_viewer()
            driver.wake()

        return note_viewer

    async def _log_out(self, driver: Driver) -> None:
        """Logs every session out. Each ends when its member answers, or when its timer runs out."""
        if driver.failure.done():
            return
        connections = self._venue.connections
        all_disconnected = asyncio.Event()
        driver.listeners.append(lambda _: None if connections.connected else all_disconnected.set())
        connections.log_out_all("the venue is stopping", self._clock.now())
        driver.run()
        await _until(all_disconnected, driver)


async def _until(event: asyncio.Event, driver: Driver) -> None:
    waiting = asyncio.ensure_future(event.wait())
    either: list[asyncio.Future[object]] = [waiting, driver.failure]  # type: ignore[list-item]
    await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
    waiting.cancel()
