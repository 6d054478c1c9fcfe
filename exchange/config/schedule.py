"""A schedule in use: which phases begin when, on a given day."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, tzinfo
from hashlib import blake2b
from typing import NamedTuple

from exchange.config.schema import CallTable, ScheduleTable
from exchange.fix.values import MILLISECOND, SECOND
from exchange.market.enums import Auction, Phase, TradingSession

_EPOCH = date(1970, 1, 1)


def day_of(nanoseconds: int, zone: tzinfo) -> int:
    """The local date, in days since 1970."""
    return day_number(datetime.fromtimestamp(nanoseconds // SECOND, zone).date())


def day_number(day: date) -> int:
    return (day - _EPOCH).days


def date_of(day: int) -> date:
    return _EPOCH + timedelta(days=day)


def moment(day: int, at: time, zone: tzinfo) -> int:
    return int(datetime.combine(date_of(day), at, zone).timestamp()) * SECOND


class Cue(NamedTuple):
    """What a schedule asks of its books."""

    phase: Phase
    session: TradingSession = TradingSession.REGULAR
    auction: Auction = Auction.OPENING
    awaits_underlying: bool = False  # until that trades, the book stays in pre-open


CLOSED = Cue(Phase.CLOSED, TradingSession.NONE)


class Call(NamedTuple):
    """The times of an auction. It uncrosses up to `leeway` before or after `open`."""

    pre_open: int
    no_cancel: int  # 0 for no such stage
    open: int
    leeway: int

    def later(self, by: int) -> "Call":
        return Call(
            self.pre_open + by, self.no_cancel and self.no_cancel + by, self.open + by, self.leeway
        )


Changes = Mapping[int, Call | None]  # the operator's, by an auction's number; None cancels it


@dataclass(frozen=True, eq=False)
class Timetable:
    schedule: ScheduleTable
    zone: tzinfo
    seed: int = 0

    def on(self, day: int, changes: Changes) -> list[tuple[int, Cue]]:
        if not self._trades_on(day):
            return []
        cues = [*self._early(day), *self._opening(day)]
        for number, call in enumerate(self.auctions(day), 1):
            if (moved := changes.get(number, call)) is not None:
                cues += self._cues(moved, TradingSession.REGULAR, Auction.INTRADAY)
        return sorted([*cues, *self._closing(day)], key=lambda cue: cue[0])

    def auctions(self, day: int) -> list[Call]:
        """The intraday ones, as published. An early close drops those that no longer fit."""
        calls, end = [], self.continuous(day)[1]
        for table in self.schedule.auctions if self._trades_on(day) else []:
            call = self._call(table, day)
            while call.open + call.leeway < end:
                calls.append(call)
                call = call.later((table.every_minutes or 24 * 60) * 60 * SECOND)
        return sorted(calls)

    def continuous(self, day: int) -> tuple[int, int]:
        """From when the regular session is certain to have opened, until its pre-close or close."""
        schedule, opening = self.schedule, self._call(self.schedule, day)
        latest = self._at(day, schedule.latest_open) or opening.open + opening.leeway
        return latest, self._at(day, schedule.pre_close or schedule.close) - self._cut(day)

    def uncrossing(self, call: Call) -> int:
        """The random moment. A hash needs no stored generator, so no restart can change it."""
        noise = blake2b(f"{self.seed}:{self.schedule.id}:{call.open}".encode(), digest_size=8)
        draw = int.from_bytes(noise.digest(), "big") % (2 * call.leeway // MILLISECOND + 1)
        return call.open - call.leeway + draw * MILLISECOND

    def _trades_on(self, day: int) -> bool:
        today = date_of(day)
        return today.weekday() in self.schedule.days and today not in self.schedule.holidays

    def _early(self, day: int) -> Iterator[tuple[int, Cue]]:
        if self.schedule.early is not None:
            call = self._call(self.schedule.early, day)
            yield from self._cues(call, TradingSession.EARLY, Auction.OPENING)

    def _opening(self, day: int) -> list[tuple[int, Cue]]:
        cues = self._cues(self._call(self.schedule, day), TradingSession.REGULAR, Auction.OPENING)
        if latest := self._at(day, self.schedule.latest_open):
            at, cue = cues.pop()
            cues += [(at, cue._replace(awaits_underlying=True)), (latest, cue)]
        return cues

    def _closing(self, day: int) -> Iterator[tuple[int, Cue]]:
        schedule, cut = self.schedule, self._cut(day)
        extended = None if date_of(day) in schedule.early_closes else schedule.extended
        after = TradingSession.NONE if extended is None else TradingSession.EXTENDED
        for at, phase, session in (
            (schedule.pre_close, Phase.PRE_CLOSE, TradingSession.REGULAR),
            (schedule.closing_no_cancel, Phase.NO_CANCEL, TradingSession.REGULAR),
            (schedule.close, Phase.CLOSED, after),
        ):
            if at is not None:
                yield self._at(day, at) - cut, Cue(phase, session, Auction.CLOSING)
        if extended is not None:
            yield from self._cues(self._call(extended, day), after, Auction.OPENING)
            yield self._at(day, extended.close), CLOSED

    def _cues(self, call: Call, session: TradingSession, kind: Auction) -> list[tuple[int, Cue]]:
        times = {
            Phase.PRE_OPEN: call.pre_open,
            Phase.NO_CANCEL: call.no_cancel,
            Phase.OPEN: self.uncrossing(call),
        }
        return [(at, Cue(phase, session, kind)) for phase, at in times.items() if at]

    def _call(self, table: CallTable, day: int) -> Call:
        times = [self._at(day, at) for at in (table.pre_open, table.no_cancel, table.open)]
        return Call(times[0], times[1], times[2], table.random_seconds * SECOND)

    def _cut(self, day: int) -> int:
        """How much earlier than usual it closes."""
        close = self.schedule.early_closes.get(date_of(day), self.schedule.close)
        return self._at(day, self.schedule.close) - self._at(day, close)

    def _at(self, day: int, at: time | None) -> int:
        return 0 if at is None else moment(day, at, self.zone)
