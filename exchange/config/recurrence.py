"""A local time that comes round every day or every week."""

import re
from dataclasses import dataclass
from datetime import datetime, time, timedelta, tzinfo

from exchange.fix.values import SECOND

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_FORM = re.compile(r"(?:([a-z]{3,}) +)?(\d{1,2}):(\d\d)(?::(\d\d))?")


@dataclass(frozen=True)
class Recurrence:
    at: time
    weekday: int | None = None

    @classmethod
    def parse(cls, setting: str) -> "Recurrence":
        match = _FORM.fullmatch(setting.strip().lower())
        weekday = weekday_named(match[1]) if match and match[1] else None
        if not match or (match[1] and weekday is None):
            raise ValueError(f'{setting!r} is not a time such as "17:00" or "Sunday 17:00"')
        at = time(int(match[2]), int(match[3]), int(match[4] or 0))
        return cls(at, weekday)

    def next_after(self, nanoseconds: int, zone: tzinfo) -> int:
        day = datetime.fromtimestamp(nanoseconds // SECOND, zone).date()
        while True:
            moment = int(datetime.combine(day, self.at, zone).timestamp()) * SECOND
            if moment > nanoseconds and self.weekday in (None, day.weekday()):
                return moment
            day += timedelta(days=1)


def weekday_named(name: str) -> int | None:
    """Accepts a day's first three letters or more. Monday is 0."""
    days = (n for n, day in enumerate(_WEEKDAYS) if len(name) > 2 and day.startswith(name.lower()))
    return next(days, None)


def time_of_day(setting: str) -> time:
    match = _FORM.fullmatch(setting.strip())
    if not match or match[1]:
        raise ValueError(f'{setting!r} is not a time such as "09:30"')
    return Recurrence.parse(setting).at
