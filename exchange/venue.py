"""The venue, wired together. It is handed a clock, a disk and links, and does no I/O of its own.

link -> FIX session -> order entry -> command -> [ delay line -> book ] -> events
                                                                              |
link <- journal commit <- FIX session <- reports, drop copy, market data <----+
"""

from collections.abc import Callable
from typing import final

import structlog

from exchange import __version__, reconfigure
from exchange.config.listings import listings
from exchange.config.recurrence import MIDNIGHT
from exchange.config.schema import Config
from exchange.gateway.application import Application
from exchange.gateway.catalog import Catalog
from exchange.gateway.sessions.roster import Roster
from exchange.gateway.sessions.switchboard import Switchboard
from exchange.journal.disk import Disk
from exchange.journal.entries import Entry, NewDay, Started
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.ledger.checkpoints import Checkpoints
from exchange.ledger.ledger import Ledger
from exchange.ledger.recovery import recover

log = structlog.get_logger()


@final
class Venue:
    def __init__(self, config: Config, disk: Disk, clock: Callable[[], int]) -> None:
        """Recovers whatever `disk` holds. If that or `config` is refused, nothing is written."""
        settings = config.journal
        self.clock = clock
        self._zone = config.venue.time_zone
        self._journal = Journal(Segments(disk), settings.sync == "always", settings.segment_bytes)
        self.ledger = Ledger(self._journal, config.venue.shards)
        self._checkpoints = Checkpoints(self.ledger, recover(self.ledger), settings.snapshot_bytes)
        reconfigure.check_nothing_stranded(config, self.ledger)
        self._open_journal()

        now = clock()
        self.ledger.record(Started(now, __version__))
        self.catalog = Catalog(listings(config))
        self.roster = Roster(config, self.ledger, now)
        self.application = Application(self.ledger, self.roster, self.catalog, now)
        self.switchboard = Switchboard(config, self.ledger, self.roster, self.application, clock)
        self._floor = self.application.floor
        self._next_day = MIDNIGHT.next_after(self.ledger.day_began, self._zone)

        for change in reconfigure.changes(config, self.ledger):
            self._floor.submit(change, now)
        self._part_with_the_lost(now)

    def run(self) -> list[Entry]:
        """One round: act on what has arrived and what is due, commit one batch, then write."""
        self._begin_day_if_due()
        self.switchboard.take_turns()
        now = self.clock()
        self._floor.advance(now)
        if now >= self.switchboard.deadline:
            self.switchboard.tick(now)
        self.application.publisher.refresh(now)
        self.switchboard.store_output()
        batch = self._journal.commit()
        self.switchboard.transmit()
        self._checkpoints.after_commit()
        return batch

    def deadline(self) -> int:
        """When to `run` again, unless something arrives first."""
        if self.switchboard.ready:
            return 0
        due = self._floor.wall(min(self.ledger.market.deadline, self._next_day))
        return min(due, self.switchboard.deadline)

    def close(self) -> None:
        """After the last round. The next start then has nothing to replay."""
        self._checkpoints.at_stop()

    def _open_journal(self) -> None:
        segments = self._journal.segments
        if segments.torn:
            where = segments.locate(segments.end)
            log.warning("torn tail trimmed from the journal", where=where, bytes=segments.torn)
        self._journal.open()

    def _part_with_the_lost(self, now: int) -> None:
        """Sessions that the journal still shows as logged on were cut off by a crash."""
        for client in self.roster.clients.values():
            if client.account.online:
                self.application.on_parting(client, False, now)

    def _begin_day_if_due(self) -> None:
        time = self._floor.time(self.clock())
        if time >= self._next_day:
            self.ledger.record(NewDay(time))
            self._next_day = MIDNIGHT.next_after(time, self._zone)
