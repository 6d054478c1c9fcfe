"""Holds a data folder and two ports, and the venue that is running behind them just now."""

import asyncio
from collections.abc import AsyncIterator, Callable
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack, asynccontextmanager
from functools import partial
from pathlib import Path

import structlog

from exchange.admin.api import attach
from exchange.admin.context import AdminContext
from exchange.audit.text import identity_text
from exchange.config.changes import script_digests, tls_digests
from exchange.config.files.text import ConfigError
from exchange.config.schema import Config
from exchange.config.tls import tls_context
from exchange.journal import reset
from exchange.journal.disk import MESSAGE_LOGS, Folder
from exchange.journal.errors import DataError
from exchange.operations.base import Conflict, advance_to_now, record_action
from exchange.operations.reload import Reloaded, reload
from exchange.server.acceptor import Acceptor, LastUse
from exchange.server.clock import Clock
from exchange.server.driver import Driver
from exchange.server.http import AdminServer
from exchange.server.listen import open_listeners
from exchange.server.loop import until_any, watch_folders
from exchange.server.message_log import MessageLog
from exchange.server.sockets import FixSocket
from exchange.server.tapped import TappedSocket
from exchange.sim.scripts.loading import load_scripts
from exchange.sim.simulation import Simulation, is_simulated
from exchange.venue import Venue

log = structlog.get_logger()


class Service:
    """All that belongs to one `Venue` is made in `_recover` and `_start_rounds`.

    To exchange the venue, call `_stop_rounds` and then those two, without awaiting in between.
    """

    _driver: Driver
    _context: AdminContext
    _admin: AdminServer
    _acceptor: Acceptor

    def __init__(
        self,
        config: Config,
        data: Path,
        stack: ExitStack,
        is_temporary: bool,
        takes_up_numbers: bool,
        reread: Callable[[], Config] | None = None,
    ) -> None:
        """Claims the folder and the ports until `stack` closes, and recovers the venue.

        `reread` reads the configuration as this start did. Without it, a reload is refused.
        """
        self._config = config
        self._reread = reread
        self._message_log: MessageLog | None = None
        self._is_temporary = is_temporary
        self._takes_up_numbers = takes_up_numbers
        self._folder = Folder(data)
        self._folder.claim()
        stack.callback(self._folder.close)
        stack.callback(self._folder.abandon_task)
        self.listeners = open_listeners(config, stack)
        self._digests = tls_digests(config)  # of the files in use
        self._clock = Clock()
        self._sockets: set[FixSocket] = set()
        self._failed = asyncio.Event()
        self._is_stopping = False
        if record := reset.finish(self._folder, is_temporary):
            log.warning("an interrupted reset was finished", old_record=str(record))
        self._recover()

    @asynccontextmanager
    async def running(self, admin: AdminServer) -> AsyncIterator[None]:
        """Serves both ports. On the way out it cuts off whoever is still connected with FIX."""
        self._admin = admin
        self._start_rounds()
        self._raise_failure()
        hashing = ThreadPoolExecutor(1)
        watching = asyncio.create_task(self._watch_folder())
        self._acceptor = Acceptor(self.listeners.fix, partial(self._new_socket, hashing))
        try:
            await admin.start(self.listeners.admin)
            yield
        finally:
            watching.cancel()
            self._driver.stop()
            await self._acceptor.close()
            self._acceptor.abort_all()
            hashing.shutdown(cancel_futures=True)
        self._raise_failure()

    async def until(self, *events: asyncio.Event) -> None:
        """Waits until one of the events is set, or the venue has failed."""
        await until_any(*events, self._failed)

    async def log_out(self) -> None:
        """Logs every session out. Each ends when its member answers, or when its timer runs out."""
        self._is_stopping = True
        await self._acceptor.close()
        driver, connections = self._driver, self._venue.connections
        if driver.failure.done():
            return
        all_disconnected = asyncio.Event()
        driver.listeners.append(lambda _: None if connections.connected else all_disconnected.set())
        connections.log_out_all("the venue is stopping", self._clock.now())
        driver.run()
        await self.until(all_disconnected)

    def close(self) -> None:
        """Takes the last snapshot, after a clean stop."""
        self._venue.close()

    def _reload(self) -> Reloaded:
        if self._reread is None:
            raise Conflict("this venue has no file to read again; use `exchange serve --config`")
        if self._is_stopping:
            raise Conflict("the venue is stopping")
        try:
            config = self._reread()
            digests = tls_digests(config) | script_digests(config)
            tls = tls_context(config.gateway.tls)
            in_files = [each for each, new in digests.items() if self._digests.get(each) != new]
            done = reload(self._venue, config, in_files)
        except ConfigError as error:
            log.warning("reload refused", reason=str(error))
            raise Conflict(f"nothing was reloaded: {error}") from error
        except DataError as error:
            self._driver.fail(error)
            raise
        finally:
            self._driver.run()
        self._config, self._digests = config, digests
        self._acceptor.use_tls(tls)
        self._log_messages()
        log.info("reloaded", changes=len(done.changes), logged_out=done.logged_out)
        return done

    def _log_messages(self) -> None:
        listeners, log_before = self._driver.listeners, self._message_log
        if log_before is not None and log_before.write in listeners:
            listeners.remove(log_before.write)
        if logged := [each.comp_id for each in self._config.sessions if each.message_log]:
            self._message_log = MessageLog(self._folder.root / MESSAGE_LOGS, logged)
            listeners.append(self._message_log.write)

    # Exchanging the venue

    def _reset(self) -> tuple[Venue, Path | None]:
        """Returns the new venue, and the folder that has the old record unless it was temporary."""
        self._check_resettable()
        identity = identity_text(self._venue.state.first_start)
        try:
            record_action(self._venue, "reset the venue", advance_to_now(self._venue))
            self._stop_rounds("the venue is being reset")
            record = reset.set_aside(self._folder, identity, self._is_temporary)
            log.info("reset", old_record=record and str(record))
            self._recover()
            self._start_rounds()
            self._raise_failure()
        except Exception as error:  # the next start finds either venue whole
            self._driver.fail(error)
            raise
        return self._venue, record

    def _check_resettable(self) -> None:
        if not self._config.venue.resettable:
            raise Conflict("this venue cannot be reset; set resettable = true in [venue]")
        if self._is_stopping:
            raise Conflict("the venue is stopping")
        try:
            load_scripts(self._config)  # a first start reads their files, which may have changed
            reset.prepare(self._folder, self._is_temporary)
        except (ConfigError, DataError) as error:
            raise Conflict(f"the venue was not reset: {error}") from error

    def _recover(self) -> None:
        config, folder = self._config, self._folder
        was_reset = config.venue.resettable and reset.last_reset(folder) is not None
        takes_up_numbers = self._takes_up_numbers or was_reset
        self._venue = Venue(config, folder, self._clock.now, takes_up_numbers=takes_up_numbers)
        folder.sweep()

    def _start_rounds(self) -> None:
        driver = self._driver = Driver(self._venue, self._clock)
        driver.failure.add_done_callback(lambda _: self._failed.set())
        self._log_messages()
        note_viewer = _simulate(driver)
        self._digests |= script_digests(self._config)
        driver.run()
        # The simulated makers' first quotes must rest before anyone is told to connect.
        while self._venue.connections.ready and driver.is_running():
            driver.run()
        fix_port = self.listeners.fix.listener.getsockname()[1]
        self._context = AdminContext(driver, fix_port, note_viewer, self._reset, self._reload)
        attach(self._admin.app, self._context, self.listeners.token)

    def _stop_rounds(self, why: str) -> None:
        """Logs every session out in one last round, which waits for no answer."""
        self._venue.connections.end_all(why, self._clock.now())
        self._driver.run()
        self._raise_failure()
        self._driver.stop()
        self._context.retire(why)

    def _raise_failure(self) -> None:
        if self._driver.failure.done():
            raise self._driver.failure.result()

    def _new_socket(self, hashing: Executor) -> tuple[FixSocket, LastUse]:
        kind = TappedSocket if self._config.gateway.faults else FixSocket
        fix = kind(self._driver, hashing, self._sockets)
        return fix, fix.last_use

    async def _watch_folder(self) -> None:
        try:
            await watch_folders(self._folder)
        except DataError as error:
            self._driver.fail(error)


def _simulate(driver: Driver) -> Callable[[], None]:
    """Starts any simulation, and returns a function that tells it that someone is watching."""
    if not is_simulated(driver.venue):
        return lambda: None
    simulation = Simulation(driver.venue)
    driver.listeners.append(lambda batch: driver.wake_at(simulation.step(batch)))

    def note_viewer() -> None:
        simulation.note_viewer()
        driver.wake()

    return note_viewer
