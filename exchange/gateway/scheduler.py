"""Turns the calendar into commands: each book's phases, and the roll at midnight."""

from collections.abc import Callable
from datetime import time as clock_time
from datetime import tzinfo
from typing import final

from exchange.config.timetable import Timetable, day_of, moment
from exchange.gateway.catalog import Catalog, Listed
from exchange.journal.entries import NewDay
from exchange.ledger.ledger import Ledger
from exchange.market.commands import Command, Roll, SetPhase
from exchange.market.terms import NEVER, Phase


@final
class Scheduler:
    def __init__(
        self, ledger: Ledger, catalog: Catalog, zone: tzinfo, run: Callable[[int, Command], None]
    ) -> None:
        self.due = NEVER
        self._ledger = ledger
        self._catalog = catalog
        self._zone = zone
        self._run = run
        self._agenda: list[tuple[int, Timetable, Phase]] = []  # what is left of today, last first

    def catch_up(self, time: int) -> None:
        """Ends the day that the venue last saw, if it is over. A missed opening is not made up."""
        if day_of(time, self._zone) <= self._ledger.day:
            return
        for listed in self._catalog.by_key.values():
            if listed.timetable is not None and listed.key in self._ledger.listings:
                self._ask(listed, Phase.CLOSED, time)
        self._begin_day(day_of(time, self._zone), time)

    def start(self, time: int) -> None:
        for listed in self._catalog.by_key.values():
            self.align(listed, time)
        self._plan(after=time)

    def align(self, listed: Listed, time: int) -> None:
        timetable = listed.timetable
        self._ask(listed, Phase.OPEN if timetable is None else timetable.phase_at(time), time)

    def run_until(self, time: int) -> None:
        """Each command is stamped with its own time, so that it keeps its place among orders."""
        while self.due <= time:
            if self._agenda:
                at, timetable, phase = self._agenda.pop()
                for listed in self._catalog.by_key.values():
                    if listed.timetable is timetable:
                        self._ask(listed, phase, at)
                self._set_due()
            else:
                # A clock set far ahead passes over whole days, on which nobody could have traded.
                day = day_of(time, self._zone)
                self._begin_day(day, self._midnight(day))
                self._plan(after=-1)

    def _ask(self, listed: Listed, phase: Phase, time: int) -> None:
        if self._ledger.standings[listed.key].scheduled is not phase:
            self._run(time, SetPhase(listed.key, phase, self._ledger.day, True))

    def _begin_day(self, day: int, time: int) -> None:
        for key in sorted(self._ledger.standings):  # delisted books too, as they may come back
            self._run(time, Roll(key, day))
        self._ledger.record(NewDay(time, day))

    def _plan(self, after: int) -> None:
        agenda = [
            (at, timetable, phase)
            for timetable in self._catalog.timetables.values()
            for at, phase in timetable.on(self._ledger.day)
            if at > after
        ]
        self._agenda = sorted(agenda, key=lambda item: item[0])[::-1]
        self._set_due()

    def _set_due(self) -> None:
        self.due = self._agenda[-1][0] if self._agenda else self._midnight(self._ledger.day + 1)

    def _midnight(self, day: int) -> int:
        return moment(day, clock_time(), self._zone)
