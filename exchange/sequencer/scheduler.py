"""Turns the schedules into commands: each listing's changes of phase, and each start of day."""

from bisect import bisect_right
from collections.abc import Callable
from datetime import time as clock_time
from typing import Final, final

from exchange.config.schedule import (
    CLOSED,
    AuctionTimes,
    MovedAuctions,
    PhaseChange,
    Schedule,
    day_of,
    moment,
)
from exchange.config.schema import VenueTable
from exchange.containment import note_fault
from exchange.fix.values import MILLISECOND, SECOND
from exchange.journal.entries import NewDay
from exchange.market.commands import (
    Command,
    SetHalt,
    SetPhase,
    SetRegularHours,
    StartOfDay,
    book_and_symbol,
    is_strategy,
)
from exchange.market.enums import NEVER, Auction, ClosingStage, HaltReason, Phase, TradingSession
from exchange.market.events import TradingStatus
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.state.venue_state import VenueState

_ALWAYS_OPEN: Final = PhaseChange(Phase.OPEN)


@final
class Scheduler:
    def __init__(
        self,
        settings: VenueTable,
        state: VenueState,
        catalog: Catalog,
        run: Callable[[int, Command], None],
    ) -> None:
        self.due = NEVER
        # Options that wait to open, by the underlying that has yet to trade.
        self.awaited: dict[str, set[Instrument]] = {}
        self._state = state
        self._catalog = catalog
        self._zone = settings.time_zone
        self._regular_hours = (settings.regular_open, settings.regular_close)
        self._reopening_lasts = settings.reopen_seconds * SECOND
        self._run = run
        self._changes: dict[Schedule, list[tuple[int, PhaseChange]]] = {}  # today's
        # The changes that are left of today, last first.
        self._planned: list[tuple[int, Schedule, PhaseChange]] = []
        # The contracts whose trading a failure cut short.
        self._interrupted: set[Instrument] = set()
        self._reopening: set[str] = set()  # the keys of those that take cancels until this time:
        self._reopening_ends = NEVER
        self._reopen_at = NEVER  # the same time, but NEVER once it has come

    def finish_auctions(self, time: int) -> None:
        """At a start, runs each auction whose no-cancel phase or extension has ended meanwhile.

        It runs at its scheduled time, since nobody could have withdrawn from it. After a failure,
        though, members must be able to cancel their orders in a contract first.
        """
        stopped, missed = self._state.time, []
        for instrument in self._previously_listed():
            status = self._state.trading_statuses[instrument.key]
            is_locked = status.phase is Phase.NO_CANCEL and status.scheduled is Phase.NO_CANCEL
            is_locked = is_locked or _stage_of(status) is ClosingStage.EXTENSION
            has_failed = self._state.has_failed and instrument.contract is not None
            if is_locked and instrument.schedule is not None and not has_failed:
                ends = [each for each in self._today(instrument) if stopped < each[0] <= time]
                missed += [(at, instrument, change) for at, change in ends[:1]]
        for at in sorted({each[0] for each in missed}):
            wanted = [(instrument, change) for when, instrument, change in missed if when == at]
            self._set_phases(wanted, at)

    def before_first_missed(self, time: int) -> int:
        """Returns the last time at which a request would have beaten the first missed phase change.

        That is the first change since the last step. If there has been none, it returns `time`.
        """
        stopped, schedules = self._state.time, {each.schedule for each in self._previously_listed()}
        changes = [
            at for each in schedules if each for at, _ in self._changes_of(each) if at > stopped
        ]
        statuses = self._state.trading_statuses.values()
        changes += [halt.until for each in statuses for halt in each.halts if halt.until > stopped]
        first = min(changes, default=self._midnight(self._state.day + 1))
        if first > time:
            return time
        delay = max([rules.max_delay for rules in self._state.listings.values()], default=0)
        return max(stopped, first - delay - MILLISECOND)

    def catch_up(self, time: int) -> None:
        """Ends the day that the venue last saw, if it is over. A missed auction is not run."""
        known = self._previously_listed()
        scheduled = [each for each in known if each.schedule is not None]
        if day_of(time, self._zone) > self._state.day:
            self._set_phases([(instrument, CLOSED) for instrument in scheduled], time)
            self._begin_day(day_of(time, self._zone), time)
        else:
            wanted = [(instrument, self._change_at(instrument, time)) for instrument in scheduled]
            self._set_phases([pair for pair in wanted if pair[1].phase is Phase.CLOSED], time)
        if self._state.has_failed and self._reopening_lasts:
            self._interrupted = {each for each in known if each.contract is not None}

    def start(self, time: int) -> None:
        self.prepare(self._listings(), time)
        self._reopening = {each.key for each in self._listings() if self._must_reopen(each)}
        self._reopening_ends = time + self._reopening_lasts if self._reopening else NEVER
        self._reopen_at = self._reopening_ends
        self.align(self._listings(), time)
        self._plan(after=time)

    def rewind(self, due: int) -> None:
        """Goes back, after a rollback, to when the next change was `due`.

        All else is worked out from the venue's state.
        """
        if due == NEVER:
            return  # it has never been started
        self._changes.clear()
        self.awaited.clear()
        for instrument in self._listings():
            trading_status = self._state.trading_statuses[instrument.key]
            is_waiting = trading_status.scheduled is Phase.PRE_OPEN
            if is_waiting and not self._is_held(instrument, due - 1):
                if self._change_at(instrument, due - 1).awaits_underlying:
                    underlying = instrument.product.underlying or ""
                    self.awaited.setdefault(underlying, set()).add(instrument)
        self._reopen_at = self._reopening_ends if self._reopening_ends >= due else NEVER
        self._plan(after=due - 1)

    def follow_catalog(self, changed: set[str], time: int) -> None:
        """After a reload, gives the listings with these keys their scheduled phases."""
        self.rewind(self.due)  # since the catalog has replaced some of its instruments
        self._plan(after=min(time, self.due - 1))  # a new book's stages may come before that
        listings = [each for each in self._listings() if each.key in changed]
        self.prepare(listings, time)
        self.align(listings, time)

    def prepare(self, listings: list[Instrument], time: int) -> None:
        """Gives listings that may be new their regular hours, and any halt that covers them."""
        self._set_regular_hours(listings, time)
        statuses = self._state.trading_statuses
        everywhere = {h for s in statuses.values() for h in s.halts if h.reason is HaltReason.VENUE}
        for instrument in listings:
            siblings = self._catalog.by_symbol[instrument.symbol]
            halts = everywhere.union(*[statuses[each.key].halts for each in siblings])
            for halt in sorted(halts, key=lambda each: each.reason.value):
                if (
                    halt.reason is not HaltReason.BOOK
                    and halt not in statuses[instrument.key].halts
                ):
                    self._run(time, SetHalt(instrument.key, halt))

    def align(self, listings: list[Instrument], time: int) -> None:
        self._set_phases([(each, self._change_at(each, time)) for each in listings], time)

    def phase_at(self, instrument: Instrument, time: int) -> Phase:
        """Returns the phase that the schedule gives a listing, even one that is not listed yet."""
        return self._change_at(instrument, time).phase

    def reschedule(self, schedule: Schedule, time: int) -> None:
        """Plans the day again, after the operator has changed one of today's auctions."""
        listings = [
            each
            for each in self._listings()
            if each.schedule and each.schedule.table is schedule.table
        ]
        before = {instrument: self._change_at(instrument, time) for instrument in listings}
        self._changes.clear()
        self.align([each for each in listings if self._change_at(each, time) != before[each]], time)
        self._plan(after=time)

    def moved_auctions(self, schedule: Schedule) -> MovedAuctions:
        return {
            each.number: None if each.times is None else AuctionTimes(*each.times)
            for each in self._state.rescheduled
            if each.schedule == schedule.table.id
        }

    def run_until(self, time: int) -> None:
        """Runs the commands that are due by `time`.

        Each is stamped with its own time, so that it keeps its place among orders.
        """
        while self.due <= time:
            at = self.due
            if at == self._reopen_at:
                self._reopen_at = NEVER
                self.align([each for each in self._listings() if each.key in self._reopening], at)
            elif self._planned:
                self._set_phases(self._take_next(at), at)
            else:
                # A clock set far ahead passes over whole days, on which nobody could have traded.
                day = day_of(time, self._zone)
                self._begin_day(day, self._midnight(day))
                expired = [each for each in self._listings() if each.expiry() < day]
                self.align(expired, self._midnight(day))
                self._plan(after=-1)
            self._set_due()

    def on_trade(self, listing: str, time: int) -> None:
        """Opens the options that waited for this trade. Call it only while any are `awaited`."""
        underlying = book_and_symbol(listing)[1]
        if underlying in self.awaited and self._has_traded(underlying):
            waiting = self.awaited.pop(underlying)
            self.align([each for each in self._listings() if each in waiting], time)

    def _take_next(self, at: int) -> list[tuple[Instrument, PhaseChange]]:
        """Takes the changes of phase that are due at this instant, one from each schedule."""
        changes: dict[Schedule | None, PhaseChange] = {}
        while self._planned and self._planned[-1][0] == at and self._planned[-1][1] not in changes:
            _, schedule, change = self._planned.pop()
            changes[schedule] = change
        return [
            (each, changes[each.schedule]) for each in self._listings() if each.schedule in changes
        ]

    def _must_reopen(self, instrument: Instrument) -> bool:
        """Whether the listing must open again through pre-open.

        Members can then withdraw the orders that they left before a failure.
        """
        trading_status = self._state.trading_statuses[instrument.key]
        if trading_status.scheduled is Phase.OPEN:  # any other phase is then the operator's wish
            was_live = trading_status.phase in (Phase.OPEN, Phase.DELAYED, Phase.NO_CANCEL)
            return instrument in self._interrupted and was_live
        if trading_status.phase is Phase.CLOSED and trading_status.scheduled is not Phase.CLOSED:
            return False
        return instrument in self._interrupted or _is_reopening(trading_status)

    def _is_held(self, instrument: Instrument, time: int) -> bool:
        return instrument.key in self._reopening and time < self._reopening_ends

    def _change_at(self, instrument: Instrument, time: int) -> PhaseChange:
        if instrument.schedule is None:
            return _ALWAYS_OPEN if self._state.day <= instrument.expiry() else CLOSED
        changes = self._today(instrument)
        begun = bisect_right(changes, time, key=_time_of)
        change = self._adapt(instrument, changes[begun - 1][1] if begun else CLOSED)
        # A closing auction runs only at its time.
        if change.phase is Phase.CLOSED or change.stage is ClosingStage.OVER:
            return PhaseChange(change.phase, change.trading_session, stage=change.stage)
        return change

    def _adapt(self, instrument: Instrument, change: PhaseChange) -> PhaseChange:
        """Closes a contract instead, in the extended session of its last day and on later days."""
        day, expiry = self._state.day, instrument.expiry()
        is_extended = change.trading_session is TradingSession.EXTENDED
        if day > expiry or (
            day == expiry and is_extended and not instrument.product.extended_on_last_day
        ):
            return PhaseChange(Phase.CLOSED, TradingSession.NONE, change.auction)
        return change

    def _set_phases(self, wanted: list[tuple[Instrument, PhaseChange]], time: int) -> None:
        for instrument, change in sorted(wanted, key=self._sort_key):
            change = self._adapt(instrument, change)
            is_held = self._is_held(instrument, time)
            self._set_phase(instrument, _taking_cancels(change) if is_held else change, time)

    def _sort_key(self, pair: tuple[Instrument, PhaseChange]) -> int:
        instrument, change = pair
        phase = self._state.trading_statuses[instrument.key].phase
        is_auction = change.phase is Phase.CLOSED and phase in (Phase.PRE_CLOSE, Phase.NO_CANCEL)
        return instrument.phase_change_order(is_auction or change.phase is Phase.OPEN)

    def _set_phase(self, instrument: Instrument, change: PhaseChange, time: int) -> None:
        underlying = instrument.product.underlying or ""
        if underlying in self.awaited:
            self.awaited[underlying].discard(instrument)
            if not self.awaited[underlying]:
                del self.awaited[underlying]
        if change.awaits_underlying and not self._has_traded(underlying):
            self.awaited.setdefault(underlying, set()).add(instrument)
            change = PhaseChange(Phase.PRE_OPEN, change.trading_session)
        trading_status = self._state.trading_statuses[instrument.key]
        daily = trading_status.daily
        same_session = daily is None or daily.trading_session is change.trading_session
        # The phase stays pre-open, but the auction that it leads to is now the schedule's.
        is_intraday_call = change.phase is Phase.PRE_OPEN and change.auction is Auction.INTRADAY
        overtakes = is_intraday_call and _is_reopening(trading_status)
        is_new = trading_status.scheduled is not change.phase or not same_session
        unlocks = trading_status.phase is Phase.NO_CANCEL and self._is_held(instrument, time)
        if is_new or overtakes or unlocks or _moves_the_close(trading_status, change):
            how = (change.trading_session, change.auction, change.stage)
            command = SetPhase(instrument.key, change.phase, self._state.day, True, *how)
            self._run(time, command)

    def _has_traded(self, symbol: str) -> bool:
        keys = [each.key for each in self._catalog.by_symbol.get(symbol.encode(), [])]
        depths = [self._state.query_depth(key, 0) for key in keys if key in self._state.listings]
        return any(depth.statistics.last is not None for depth in depths)

    def _begin_day(self, day: int, time: int) -> None:
        # Delisted listings start the day too, since they may be listed again. Those that take
        # their close from a primary listing or from legs go last.
        listings = self._state.listings
        followers = {key for key, rules in listings.items() if rules.primary or is_strategy(rules)}
        for key in sorted(self._state.trading_statuses, key=lambda key: (key in followers, key)):
            self._run(time, StartOfDay(key, day))
        self._state.record(NewDay(time, day))
        self._set_regular_hours(self._previously_listed(), time)
        self._changes.clear()
        self.awaited.clear()

    def _set_regular_hours(self, listings: list[Instrument], time: int) -> None:
        opens, closes = (moment(self._state.day, at, self._zone) for at in self._regular_hours)
        for instrument in listings:
            if instrument.rules.watches_sales:
                self._run(time, SetRegularHours(instrument.key, opens, closes))

    def _today(self, instrument: Instrument) -> list[tuple[int, PhaseChange]]:
        assert instrument.schedule is not None
        return self._changes_of(instrument.schedule)

    def _changes_of(self, schedule: Schedule) -> list[tuple[int, PhaseChange]]:
        if schedule not in self._changes:
            day = self._state.day
            try:
                self._changes[schedule] = schedule.on(day, self.moved_auctions(schedule))
            except Exception as error:
                note_fault("schedule", error, schedule=schedule.table.id)
                self._changes[schedule] = [(self._midnight(day), PhaseChange(Phase.HALTED))]
        return self._changes[schedule]

    def _plan(self, after: int) -> None:
        planned = [
            (at, schedule, change)
            for schedule in self._catalog.variants.values()
            for at, change in self._changes_of(schedule)
            if at > after
        ]
        self._planned = sorted(planned, key=lambda item: item[0])[::-1]
        self._set_due()

    def _set_due(self) -> None:
        planned = self._planned[-1][0] if self._planned else self._midnight(self._state.day + 1)
        self.due = min(planned, self._reopen_at)

    def _listings(self) -> list[Instrument]:
        return list(self._catalog.by_key.values())

    def _previously_listed(self) -> list[Instrument]:
        """At a start, returns the listings that were already listed in the previous run."""
        return [each for each in self._listings() if each.key in self._state.listings]

    def _midnight(self, day: int) -> int:
        return moment(day, clock_time(), self._zone)


def _stage_of(trading_status: TradingStatus) -> ClosingStage | None:
    return None if trading_status.closing is None else trading_status.closing.stage


def _moves_the_close(trading_status: TradingStatus, change: PhaseChange) -> bool:
    """Whether the change brings a later stage of an equity's close, in the same phase."""
    closing = trading_status.closing
    if closing is None:
        return False
    is_last = change.phase is Phase.CLOSED and change.trading_session is TradingSession.NONE
    return closing.stage.value < change.stage.value or (is_last and closing.is_on_a_break)


def _is_reopening(trading_status: TradingStatus) -> bool:
    daily = trading_status.daily
    return daily is not None and daily.auction is Auction.REOPENING


def _time_of(item: tuple[int, PhaseChange]) -> int:
    return item[0]


def _taking_cancels(change: PhaseChange) -> PhaseChange:
    """Returns what a change becomes while members may still cancel after a failure."""
    session, is_closing = change.trading_session, change.auction is Auction.CLOSING
    if change.phase is Phase.OPEN:
        return PhaseChange(Phase.PRE_OPEN, session, Auction.REOPENING)
    if change.phase is Phase.NO_CANCEL:
        return PhaseChange(
            Phase.PRE_CLOSE if is_closing else Phase.PRE_OPEN, session, change.auction
        )
    return PhaseChange(Phase.CLOSED, session) if change.phase is Phase.CLOSED else change
