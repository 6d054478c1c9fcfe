"""The kinds of value that the configuration's keys take."""

import os
import re
from collections.abc import Callable, Collection
from datetime import date, datetime, time
from decimal import Decimal, InvalidOperation
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, TypeVar
from zoneinfo import ZoneInfo, available_timezones

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PlainSerializer,
    PlainValidator,
    ValidationInfo,
)

from exchange.config import dictionaries
from exchange.config.dictionaries import MemberDictionary
from exchange.config.passwords import Password, from_environment, read_token
from exchange.config.recurrence import Recurrence, time_of_day, weekday_named
from exchange.fix.values import MILLISECOND
from exchange.fix.version import Version
from exchange.market.models import MODELS
from exchange.market.prices import UNIT, Bands, format_price
from exchange.market.signals import SIGNALS

T = TypeVar("T")

_MAX_DELAY_MS = 3_600_000
_LONGEST_SHOWN = 80


def nearest(word: str, known: list[str]) -> str:
    """Returns a hint for an error about `word`: the likeliest known word, or else a list."""
    by_lower_case = {each.lower(): each for each in known}
    if close := get_close_matches(word.lower(), by_lower_case, n=1):
        return f"did you mean {by_lower_case[close[0]]!r}?"
    return f"choose from {', '.join(known[:20])}" if known else "there are none"


def shown(value: object) -> str:
    """Formats a value for an error message: short, and with escapes for what cannot be printed."""
    try:
        text = str(value) if isinstance(value, Decimal | date | time) else repr(value)
    except (ValueError, RecursionError):  # thousands of digits, or of brackets
        return "a value of that size"
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}..."


def _from_text(parse: Callable[[str], T]) -> Callable[[object], T]:
    def validate(value: object) -> T:
        if not isinstance(value, str | time):
            raise ValueError("it must be text, in quotes")
        return parse(str(value))

    return validate


def _name(pattern: str, rule: str) -> AfterValidator:
    def validate(value: str) -> str:
        if not re.fullmatch(pattern, value):
            raise ValueError(f"{shown(value)} must be {rule}")
        return value

    return AfterValidator(validate)


def _nats_url(url: str) -> str:
    if "@" in url:  # it is not shown, since it may hold a password
        raise ValueError("an address takes no login; set cluster.user and cluster.password")
    if not re.fullmatch(r"(nats|tls)://[^/\s]+", url):
        raise ValueError(f"{url!r} must be an address such as nats://10.0.0.1:4222")
    return url


def _decimal(value: object) -> Decimal:
    """The caller must check the range before any arithmetic, which overflows on a huge exponent."""
    if type(value) is int and value.bit_length() > 256:
        raise ValueError("the number is too large")
    try:
        number = Decimal(str(value) if isinstance(value, str | int | float | Decimal) else "NaN")
    except InvalidOperation:
        number = Decimal("NaN")
    if not number.is_finite():
        raise ValueError(f"{shown(value)} is not a number written with a decimal point, like 50.25")
    return number


def _shown_number(number: object) -> str:
    """Formats a number for an error message as the user wrote it, less any quotes."""
    return shown(number).strip("'")


def _price(value: object) -> int:
    number = _decimal(value)
    if not 0 < number < 10**12 or number != round(number, 6):
        rule = "above zero, below a trillion, with at most six decimals"
        raise ValueError(f"{_shown_number(value)} must be {rule}")
    return int(number * UNIT)


def _signed_price(value: object) -> int:
    number = _decimal(value)
    if not -(10**12) < number < 10**12 or number != round(number, 6):
        raise ValueError(
            f"{_shown_number(value)} must be below a trillion, with at most six decimals"
        )
    return int(number * UNIT)


def _date(value: object) -> date:
    if not (isinstance(value, str | date) and re.fullmatch(r"2\d{3}-\d\d-\d\d", str(value))):
        raise ValueError(f"{shown(value)} is not a date written like 2031-03-17")
    return date.fromisoformat(str(value))


def _moment(value: object) -> datetime | time:
    text = value if isinstance(value, str) else ""
    try:
        if re.match(r"\d\d?:", text):
            return time.fromisoformat(text if text[2:3] == ":" else f"0{text}")
        if re.match(r"2\d{3}-\d\d-\d\d[T ]", text):
            return datetime.fromisoformat(text)
    except ValueError as error:
        raise ValueError(f"{shown(value)} is not a time: {error}") from error
    raise ValueError(f"{shown(value)} is not a time written like 10:14 or 2031-03-17T10:14:00")


def _market_makers(value: object) -> tuple[int, ...] | None:
    if value == "all":
        return None
    if not isinstance(value, list) or any(type(n) is not int or n >> 60 for n in value):
        raise ValueError('it must be a list of member ids, or "all"')
    return tuple(value)


def _delay(value: object) -> tuple[int, int]:
    ends = [_decimal(end) for end in (value if isinstance(value, list) else [value, value])]
    if len(ends) != 2 or not 0 <= ends[0] <= ends[1] <= _MAX_DELAY_MS:
        raise ValueError(
            f"it must be milliseconds from 0 to {_MAX_DELAY_MS}, or [shortest, longest]"
        )
    return int(ends[0] * MILLISECOND), int(ends[1] * MILLISECOND)


def _share(value: object) -> int:
    percent = _decimal(value)
    if not 0 < percent <= 1000 or percent != round(percent, 4):
        rule = "a percentage above zero, with at most four decimals"
        raise ValueError(f"{_shown_number(value)} must be {rule}")
    return int(percent * 10_000)


def _bands(parse: Callable[[object], int]) -> Callable[[object], Bands]:
    def validate(rows: object) -> Bands:
        if not isinstance(rows, list) or not all(isinstance(r, list) and len(r) == 2 for r in rows):
            raise ValueError("it must be a list of [from this price, value] pairs")
        bands = tuple((_price(floor) if _decimal(floor) else 0, parse(v)) for floor, v in rows)
        floors = [floor for floor, _ in bands]
        if floors and (floors[0] or floors != sorted(set(floors))):
            raise ValueError("its prices must start at 0, and rise")
        return bands

    return validate


def _lot(value: object) -> int:
    if type(value) is not int or not 0 < value < 10**9:
        raise ValueError(f"{shown(value)} must be a whole number above zero")
    return value


def _weekday(name: str) -> int:
    if (day := weekday_named(name)) is None:
        raise ValueError(f"{name!r} is not a day of the week")
    return day


def _one_of(known: Collection[str], what: str) -> AfterValidator:
    def validate(name: str) -> str:
        if name not in known:
            raise ValueError(f"{name!r} is not {what}; choose from {', '.join(known)}")
        return name

    return AfterValidator(validate)


def _zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (LookupError, ValueError, OSError):
        hint = nearest(name, sorted(available_timezones()))
        raise ValueError(f"{name!r} is not a time zone; {hint}") from None


def _version(value: object) -> str:
    return str(value).upper().removeprefix("FIX.")


def _file(path: Path, info: ValidationInfo) -> Path:
    path = Path((info.context or {}).get("folder", ".")) / path
    if not os.path.isfile(path):  # `Path.is_file` raises if the name is too long
        raise ValueError(f"there is no file {path}")
    return path


def _dictionary(value: object, info: ValidationInfo) -> MemberDictionary:
    if isinstance(value, MemberDictionary):  # a guest's, which has been read already
        return value
    if not isinstance(value, str):
        raise ValueError("it must be the name of a file, in quotes")
    return dictionaries.read(_file(Path(value), info))


COMP_ID = r"[!-~]([ -~]{0,62}[!-~])?"

CompId = Annotated[str, _name(COMP_ID, "1 to 64 printable ASCII characters, with no outer spaces")]
Symbol = CompId
BookId = Annotated[str, _name(r"[A-Za-z0-9._-]{1,32}", "letters, digits, '.', '_' or '-'")]
Isin = Annotated[
    str, _name(r"[A-Z]{2}[A-Z0-9]{9}[0-9]", "two capitals, nine more or digits, and a digit")
]
Cusip = Annotated[str, _name(r"[A-Z0-9*@#]{9}", "nine capitals or digits, with any leading zeros")]
Currency = Annotated[str, _name(r"[A-Z]{3}", "three capitals, such as CAD")]
ClusterName = Annotated[str, _name(r"[A-Za-z0-9_-]{1,32}", "letters, digits, '_' or '-'")]
NatsUrl = Annotated[str, AfterValidator(_nats_url)]
Whole = Annotated[int, Field(strict=True)]
Count = Annotated[Whole, Field(gt=0, lt=1 << 60)]
Port = Annotated[Whole, Field(ge=0, le=65_535)]
# In millionths. The serializer is told its type: a compiled function has no annotations to read.
Price = Annotated[int, PlainValidator(_price, str), PlainSerializer(format_price, str)]
SignedPrice = Annotated[int, PlainValidator(_signed_price, str), PlainSerializer(format_price, str)]
Date = Annotated[date, PlainValidator(_date, str), PlainSerializer(str, str)]
Moment = Annotated[datetime | time, PlainValidator(_moment, str)]  # a time alone is today's
MarketMakers = Annotated[tuple[int, ...] | None, PlainValidator(_market_makers)]  # None for all
Share = Annotated[  # a percentage, as millionths
    int, PlainValidator(_share, str), PlainSerializer(lambda share: format_price(share * 100), str)
]
PriceBands = Annotated[Bands, PlainValidator(_bands(_price))]
LotBands = Annotated[Bands, PlainValidator(_bands(_lot))]
TimeOfDay = Annotated[time, PlainValidator(_from_text(time_of_day))]
Weekday = Annotated[int, PlainValidator(_from_text(_weekday))]
Delay = Annotated[tuple[int, int], PlainValidator(_delay)]  # shortest and longest, in nanoseconds
ModelName = Annotated[str, _one_of(MODELS, "a market model")]
SignalName = Annotated[str, _one_of(SIGNALS, "a signal")]
Zone = Annotated[ZoneInfo, PlainValidator(_from_text(_zone))]
FixVersion = Annotated[Version, BeforeValidator(_version)]
Secret = Annotated[Password, PlainValidator(_from_text(Password.parse))]
PlainSecret = Annotated[str, PlainValidator(_from_text(from_environment))]
Token = Annotated[str, PlainValidator(_from_text(read_token))]
Recurring = Annotated[Recurrence, PlainValidator(_from_text(Recurrence.parse))]
File = Annotated[Path, AfterValidator(_file)]
DictionaryFile = Annotated[MemberDictionary, PlainValidator(_dictionary)]
ShareBands = Annotated[Bands, PlainValidator(_bands(_share))]


def _in_order(hours: list[time]) -> list[time]:
    if len(hours) != 2 or hours[0] >= hours[1]:
        raise ValueError('it must be a start and a later end, such as ["06:00", "16:30"]')
    return hours


Hours = Annotated[list[TimeOfDay], AfterValidator(_in_order)]
