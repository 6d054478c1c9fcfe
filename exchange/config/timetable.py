"""A schedule in use: which phases begin when, on a given day."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, tzinfo

from exchange.config.schema import ScheduleTable
from exchange.market.terms import Phase

_SECOND = 1_000_000_000
_EPOCH = date(1970, 1, 1)


def day_of(nanoseconds: int, zone: tzinfo) -> int:
    """The local date, in days since 1970."""
    return (datetime.fromtimestamp(nanoseconds // _SECOND, zone).date() - _EPOCH).days


def date_of(day: int) -> date:
    return _EPOCH + timedelta(days=day)


def moment(day: int, at: time, zone: tzinfo) -> int:
    return int(datetime.combine(date_of(day), at, zone).timestamp()) * _SECOND


@dataclass(frozen=True, eq=False)
class Timetable:
    schedule: ScheduleTable
    zone: tzinfo

    def on(self, day: int) -> list[tuple[int, Phase]]:
        schedule, today = self.schedule, date_of(day)
        if today.weekday() not in schedule.days or today in schedule.holidays:
            return []
        close = schedule.early_closes.get(today, schedule.close)
        phases = {Phase.PRE_OPEN: schedule.pre_open, Phase.OPEN: schedule.open, Phase.CLOSED: close}
        return [(moment(day, at, self.zone), phase) for phase, at in phases.items()]

    def phase_at(self, nanoseconds: int) -> Phase:
        begun = [
            phase for at, phase in self.on(day_of(nanoseconds, self.zone)) if at <= nanoseconds
        ]
        return begun[-1] if begun else Phase.CLOSED
