"""Turns the calendar into commands: each book's phases, and the roll at midnight."""

from bisect import bisect_right
from collections.abc import Callable
from datetime import time as clock_time
from typing import Final, final

from exchange.config.schedule import CLOSED, Call, Changes, Cue, Timetable, day_of, moment
from exchange.config.schema import VenueTable
from exchange.containment import note_fault
from exchange.fix.values import MILLISECOND, SECOND
from exchange.journal.entries import NewDay
from exchange.market.commands import Command, Roll, SetPhase, book_and_symbol
from exchange.market.enums import NEVER, Auction, Phase, TradingSession
from exchange.sequencer.catalog import Catalog, Listed
from exchange.state.venue_state import Ledger

_ALWAYS_OPEN: Final = Cue(Phase.OPEN)


@final
class Scheduler:
    def __init__(
        self,
        settings: VenueTable,
        ledger: Ledger,
        catalog: Catalog,
        run: Callable[[int, Command], None],
    ) -> None:
        self.due = NEVER
        self.awaited: dict[str, set[Listed]] = {}  # by the underlying that is yet to trade
        self._ledger = ledger
        self._catalog = catalog
        self._zone = settings.time_zone
        self._reopening_lasts = settings.reopen_seconds * SECOND
        self._run = run
        self._cues: dict[Timetable, list[tuple[int, Cue]]] = {}  # today's
        self._agenda: list[tuple[int, Timetable, Cue]] = []  # what is left of today, last first
        self._interrupted: set[Listed] = set()  # by a failure
        self._reopening: set[Listed] = set()
        self._reopening_ends = NEVER
        self._reopen_at = NEVER  # the same, until it has come

    def finish_auctions(self, time: int) -> None:
        """Nobody can leave a no-cancel stage, so one that ended meanwhile is run, at its moment."""
        stopped, missed = self._ledger.time, []
        for listed in self._known():
            standing = self._ledger.standings[listed.key]
            is_locked = standing.phase is Phase.NO_CANCEL and standing.scheduled is Phase.NO_CANCEL
            if is_locked and listed.timetable is not None:
                ends = [each for each in self._today(listed) if stopped < each[0] <= time]
                missed += [(at, listed, cue) for at, cue in ends[:1]]
        for at in sorted({each[0] for each in missed}):
            self._ask_all([(listed, cue) for when, listed, cue in missed if when == at], at)

    def before_first_missed(self, time: int) -> int:
        """When a request would just have beaten the first change of phase since the last step.

        It is `time` if there has been none.
        """
        stopped, timetables = self._ledger.time, {each.timetable for each in self._known()}
        cues = [at for each in timetables if each for at, _ in self._cues_of(each) if at > stopped]
        first = min(cues, default=self._midnight(self._ledger.day + 1))
        if first > time:
            return time
        delay = max([rules.max_delay for rules in self._ledger.listings.values()], default=0)
        return max(stopped, first - delay - MILLISECOND)

    def catch_up(self, time: int) -> None:
        """Ends the day that the venue last saw, if it is over. A missed call is not made up."""
        known = self._known()
        scheduled = [each for each in known if each.timetable is not None]
        if day_of(time, self._zone) > self._ledger.day:
            self._ask_all([(listed, CLOSED) for listed in scheduled], time)
            self._begin_day(day_of(time, self._zone), time)
        else:
            asks = [(listed, self._cue_at(listed, time)) for listed in scheduled]
            self._ask_all([ask for ask in asks if ask[1].phase is Phase.CLOSED], time)
        if self._ledger.has_failed and self._reopening_lasts:
            self._interrupted = {each for each in known if each.contract is not None}

    def start(self, time: int) -> None:
        asks, reopening = [], []
        for listed in self._listings():
            cue = self._cue_at(listed, time)
            if cue.phase is Phase.OPEN and self._must_reopen(listed):
                cue = Cue(Phase.PRE_OPEN, cue.session, Auction.REOPENING)
                reopening.append(listed)
            elif cue.phase is Phase.NO_CANCEL and self._missed_its_chance(listed):
                call = Phase.PRE_CLOSE if cue.auction is Auction.CLOSING else Phase.PRE_OPEN
                cue = Cue(call, cue.session, cue.auction)
            asks.append((listed, cue))
        self._ask_all(asks, time)
        self._reopening = set(reopening)
        self._reopening_ends = time + self._reopening_lasts if reopening else NEVER
        self._reopen_at = self._reopening_ends
        self._plan(after=time)

    def rewind(self, due: int) -> None:
        """After a rollback, to when the next thing was `due`. The ledger tells the rest."""
        if due == NEVER:
            return  # it has never been started
        self._cues.clear()
        self.awaited.clear()
        self._reopening.clear()
        for listed in self._listings():
            standing = self._ledger.standings[listed.key]
            if standing.scheduled is Phase.PRE_OPEN:
                if standing.daily is not None and standing.daily.auction is Auction.REOPENING:
                    self._reopening.add(listed)
                elif self._cue_at(listed, due - 1).awaits_underlying:
                    self.awaited.setdefault(listed.product.underlying or "", set()).add(listed)
        self._reopen_at = self._reopening_ends if self._reopening_ends >= due else NEVER
        self._plan(after=due - 1)

    def align(self, listings: list[Listed], time: int) -> None:
        self._ask_all([(listed, self._cue_at(listed, time)) for listed in listings], time)

    def reschedule(self, timetable: Timetable, time: int) -> None:
        """After the operator has changed one of today's auctions."""
        listings = [each for each in self._listings() if each.timetable is timetable]
        before = {listed: self._cue_at(listed, time) for listed in listings}
        self._cues.clear()
        self.align([each for each in listings if self._cue_at(each, time) != before[each]], time)
        self._plan(after=time)

    def changes(self, timetable: Timetable) -> Changes:
        return {
            each.number: None if each.times is None else Call(*each.times)
            for each in self._ledger.rescheduled
            if each.schedule == timetable.schedule.id
        }

    def run_until(self, time: int) -> None:
        """Each command is stamped with its own time, so that it keeps its place among orders."""
        while self.due <= time:
            at = self.due
            if at == self._reopen_at:
                self._reopen_at = NEVER
                self.align([each for each in self._listings() if each in self._reopening], at)
            elif self._agenda:
                self._ask_all(self._take_next(at), at)
            else:
                # A clock set far ahead passes over whole days, on which nobody could have traded.
                day = day_of(time, self._zone)
                self._begin_day(day, self._midnight(day))
                expired = [each for each in self._listings() if each.expiry() < day]
                self.align(expired, self._midnight(day))
                self._plan(after=-1)
            self._set_due()

    def on_trade(self, listing: str, time: int) -> None:
        """Only while something is `awaited`."""
        underlying = book_and_symbol(listing)[1]
        if underlying in self.awaited and self._has_traded(underlying):
            waiting = self.awaited.pop(underlying)
            self.align([each for each in self._listings() if each in waiting], time)

    def _take_next(self, at: int) -> list[tuple[Listed, Cue]]:
        """What the timetables ask at this instant, one cue from each."""
        cues: dict[Timetable | None, Cue] = {}
        while self._agenda and self._agenda[-1][0] == at and self._agenda[-1][1] not in cues:
            _, timetable, cue = self._agenda.pop()
            cues[timetable] = cue
        return [(each, cues[each.timetable]) for each in self._listings() if each.timetable in cues]

    def _must_reopen(self, listed: Listed) -> bool:
        """Through pre-open, so that members can withdraw what they left before a failure."""
        standing = self._ledger.standings[listed.key]
        if standing.scheduled is Phase.OPEN:  # any other phase is then the operator's wish
            return listed in self._interrupted and standing.phase in (Phase.OPEN, Phase.DELAYED)
        cut_short = standing.daily is not None and standing.daily.auction is Auction.REOPENING
        return listed in self._interrupted or cut_short

    def _missed_its_chance(self, listed: Listed) -> bool:
        """To take cancels before this no-cancel stage, because of a failure."""
        standing = self._ledger.standings[listed.key]
        had_begun = Phase.NO_CANCEL in (standing.phase, standing.scheduled)
        return listed in self._interrupted and not had_begun

    def _cue_at(self, listed: Listed, time: int) -> Cue:
        if listed.timetable is None:
            return _ALWAYS_OPEN if self._ledger.day <= listed.expiry() else CLOSED
        cues = self._today(listed)
        begun = bisect_right(cues, time, key=_time_of)
        cue = self._adapt(listed, cues[begun - 1][1] if begun else CLOSED)
        # A closing auction runs only at its time.
        return Cue(Phase.CLOSED, cue.session) if cue.phase is Phase.CLOSED else cue

    def _adapt(self, listed: Listed, cue: Cue) -> Cue:
        """A contract has no extended session on its last day, and no day after it."""
        day, expiry = self._ledger.day, listed.expiry()
        if day > expiry or (day == expiry and cue.session is TradingSession.EXTENDED):
            return Cue(Phase.CLOSED, TradingSession.NONE, cue.auction)
        return cue

    def _ask_all(self, asks: list[tuple[Listed, Cue]], time: int) -> None:
        for listed, cue in sorted(asks, key=_turn):
            self._ask(listed, self._adapt(listed, cue), time)

    def _ask(self, listed: Listed, cue: Cue, time: int) -> None:
        self._reopening.discard(listed)
        underlying = listed.product.underlying or ""
        if underlying in self.awaited:
            self.awaited[underlying].discard(listed)
            if not self.awaited[underlying]:
                del self.awaited[underlying]
        if cue.awaits_underlying and not self._has_traded(underlying):
            self.awaited.setdefault(underlying, set()).add(listed)
            cue = Cue(Phase.PRE_OPEN, cue.session)
        standing = self._ledger.standings[listed.key]
        daily = standing.daily
        same_session = daily is None or daily.session is cue.session
        # The phase stays pre-open, but the auction that it leads to is now the schedule's.
        overtakes = daily is not None and daily.auction is Auction.REOPENING
        overtakes = overtakes and cue.phase is Phase.PRE_OPEN and cue.auction is Auction.INTRADAY
        if standing.scheduled is not cue.phase or not same_session or overtakes:
            day = self._ledger.day
            self._run(time, SetPhase(listed.key, cue.phase, day, True, cue.session, cue.auction))

    def _has_traded(self, symbol: str) -> bool:
        keys = [each.key for each in self._catalog.by_symbol.get(symbol.encode(), [])]
        pictures = [self._ledger.glance(key, 0) for key in keys if key in self._ledger.listings]
        return any(picture.statistics.last is not None for picture in pictures)

    def _begin_day(self, day: int, time: int) -> None:
        for key in sorted(self._ledger.standings):  # delisted books too, as they may come back
            self._run(time, Roll(key, day))
        self._ledger.record(NewDay(time, day))
        self._cues.clear()
        self.awaited.clear()

    def _today(self, listed: Listed) -> list[tuple[int, Cue]]:
        assert listed.timetable is not None
        return self._cues_of(listed.timetable)

    def _cues_of(self, timetable: Timetable) -> list[tuple[int, Cue]]:
        if timetable not in self._cues:
            day = self._ledger.day
            try:
                self._cues[timetable] = timetable.on(day, self.changes(timetable))
            except Exception as error:
                note_fault("schedule", error, schedule=timetable.schedule.id)
                self._cues[timetable] = [(self._midnight(day), Cue(Phase.HALTED))]
        return self._cues[timetable]

    def _plan(self, after: int) -> None:
        agenda = [
            (at, timetable, cue)
            for timetable in self._catalog.timetables.values()
            for at, cue in self._cues_of(timetable)
            if at > after
        ]
        self._agenda = sorted(agenda, key=lambda item: item[0])[::-1]
        self._set_due()

    def _set_due(self) -> None:
        planned = self._agenda[-1][0] if self._agenda else self._midnight(self._ledger.day + 1)
        self.due = min(planned, self._reopen_at)

    def _listings(self) -> list[Listed]:
        return list(self._catalog.by_key.values())

    def _known(self) -> list[Listed]:
        """At a start, those that were listed before it."""
        return [each for each in self._listings() if each.key in self._ledger.listings]

    def _midnight(self, day: int) -> int:
        return moment(day, clock_time(), self._zone)


def _time_of(item: tuple[int, Cue]) -> int:
    return item[0]


def _turn(ask: tuple[Listed, Cue]) -> int:
    return ask[0].turn(ask[1].phase is Phase.OPEN)
