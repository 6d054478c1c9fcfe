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
        is_over = day_of(time, self._zone) > self._ledger.day
        closing = [
            (listed, Phase.CLOSED)
            for listed in self._catalog.by_key.values()
            if listed.timetable is not None and listed.key in self._ledger.listings
            if is_over or listed.timetable.phase_at(time) is Phase.CLOSED
        ]
        self._ask_all(closing, time)
        if is_over:
            self._begin_day(day_of(time, self._zone), time)

    def start(self, time: int) -> None:
        self._ask_all([(each, _due(each, time)) for each in self._catalog.by_key.values()], time)
        self._plan(after=time)

    def align(self, listed: Listed, time: int) -> None:
        self._ask(listed, _due(listed, time), time)

    def run_until(self, time: int) -> None:
        """Each command is stamped with its own time, so that it keeps its place among orders."""
        while self.due <= time:
            if self._agenda:
                at, timetable, phase = self._agenda.pop()
                listings = self._catalog.by_key.values()
                self._ask_all([(e, phase) for e in listings if e.timetable is timetable], at)
                self._set_due()
            else:
                # A clock set far ahead passes over whole days, on which nobody could have traded.
                day = day_of(time, self._zone)
                self._begin_day(day, self._midnight(day))
                self._plan(after=-1)

    def _ask_all(self, asks: list[tuple[Listed, Phase]], time: int) -> None:
        for listed, phase in sorted(asks, key=lambda ask: ask[0].turn(ask[1] is Phase.OPEN)):
            self._ask(listed, phase, time)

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


def _due(listed: Listed, time: int) -> Phase:
    return Phase.OPEN if listed.timetable is None else listed.timetable.phase_at(time)
