"""Checks and reads FIX's numbers, dates and times."""

from typing import Final

from mypy_extensions import i64

SECOND: Final = 1_000_000_000
MILLISECOND: Final = 1_000_000
MILLION: Final = 1_000_000
MAX_ID: Final = 128  # the most bytes in any id that a member chooses

_ZERO: Final = 48
_MINUS: Final = 45
_POINT: Final = 46
_COLON: Final = 58
_MAX_DIGITS: Final = 18  # what fits in 64 bits
_MOST_DAYS: Final = 100_000  # the most that fit in 64 bits as nanoseconds
_MONTH_DAYS: Final = bytes([0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])


def digits(text: bytes, start: i64, stop: i64) -> i64:
    """The unsigned number in `text[start:stop]`, or -1 if that is not one."""
    if start >= stop or stop > len(text):
        return -1
    while stop - start > _MAX_DIGITS:
        if text[start] != _ZERO:
            return -1
        start += 1
    number: i64 = 0
    while start < stop:
        digit: i64 = text[start] - _ZERO
        if digit < 0 or digit > 9:
            return -1
        number = number * 10 + digit
        start += 1
    return number


def count(text: bytes) -> int:
    """The unsigned number in `text`, or -1."""
    return digits(text, 0, len(text))


def is_integer(text: bytes) -> bool:
    return digits(text, 1 if text[0] == _MINUS else 0, len(text)) >= 0


def is_decimal(text: bytes) -> bool:
    at: i64 = 1 if text[0] == _MINUS else 0
    digit_count: i64 = 0
    points: i64 = 0
    while at < len(text):
        byte: i64 = text[at]
        if byte == _POINT:
            points += 1
        elif _ZERO <= byte <= _ZERO + 9:
            digit_count += 1
        else:
            return False
        at += 1
    return digit_count > 0 and points <= 1


def millionths(text: bytes) -> int | None:
    """Converts a valid decimal to millionths.

    Returns None if it has a finer fraction, or is a trillion or more.
    """
    negative = text[0] == _MINUS
    at: i64 = 1 if negative else 0
    whole: i64 = 0
    while at < len(text) and text[at] != _POINT:
        whole = whole * 10 + (text[at] - _ZERO)
        if whole >= MILLION * MILLION:
            return None
        at += 1
    total: i64 = whole * MILLION
    place: i64 = MILLION
    at += 1
    while at < len(text):
        digit: i64 = text[at] - _ZERO
        place //= 10
        if digit and not place:
            return None
        total += digit * place
        at += 1
    return -total if negative else total


def is_date(text: bytes) -> bool:
    return len(text) == 8 and _is_day(text)


def is_month(text: bytes) -> bool:
    """Whether `text` is YYYYMM, alone or followed by a day or a week (w1 to w5)."""
    if digits(text, 0, 4) < 0 or not 1 <= digits(text, 4, 6) <= 12:
        return False
    return len(text) == 6 or is_date(text) or text[6:] in (b"w1", b"w2", b"w3", b"w4", b"w5")


def is_time(text: bytes) -> bool:
    return _time_of_day(text, 0) >= 0


def is_timestamp(text: bytes) -> bool:
    return len(text) > 9 and text[8] == _MINUS and _is_day(text) and _time_of_day(text, 9) >= 0


def timestamp(text: bytes) -> int:
    """Converts a valid UTCTimestamp to nanoseconds since 1970, clamped to about 270 years."""
    day: i64 = max(-_MOST_DAYS, min(epoch_day(text), _MOST_DAYS))
    return day * 86_400 * SECOND + _time_of_day(text, 9)


def epoch_day(text: bytes) -> i64:
    """Converts a valid YYYYMMDD to days since 1970."""
    # Years are counted from March, so that the leap day is the last one.
    months: i64 = _year(text) * 12 + _pair(text, 4) - 3
    year: i64 = months // 12
    leap_days: i64 = year // 4 - year // 100 + year // 400
    return year * 365 + leap_days + (months % 12 * 153 + 2) // 5 + _pair(text, 6) - 719_469


def _is_day(text: bytes) -> bool:
    year = _year(text)
    month = _pair(text, 4)
    day = _pair(text, 6)
    if year < 0 or not 1 <= month <= 12 or not 1 <= day <= _MONTH_DAYS[month]:
        return False
    return month != 2 or day != 29 or (year % 4 == 0 and (year % 100 != 0 or year % 400 == 0))


def _time_of_day(text: bytes, at: i64) -> i64:
    """Converts HH:MM:SS, with up to twelve decimals, to nanoseconds since midnight, or -1."""
    decimals: i64 = len(text) - at - 9
    if decimals < -1 or text[at + 2] != _COLON or text[at + 5] != _COLON:
        return -1
    hour = _pair(text, at)
    minute = _pair(text, at + 3)
    second = _pair(text, at + 6)
    if not (0 <= hour < 24 and 0 <= minute < 60 and 0 <= second <= 60):
        return -1
    whole: i64 = (hour * 3600 + minute * 60 + second) * SECOND
    if decimals == -1:
        return whole
    fraction = digits(text, at + 9, len(text))
    if fraction < 0 or decimals > 12 or text[at + 8] != _POINT:
        return -1
    while decimals < 12:
        fraction *= 10
        decimals += 1
    return whole + fraction // 1000


def _year(text: bytes) -> i64:
    return _pair(text, 0) * 100 + _pair(text, 2)


def _pair(text: bytes, at: i64) -> i64:
    """Reads two digits.

    Anything else gives a number so far below 0 that no other pair can make up for it.
    """
    tens: i64 = text[at]
    ones: i64 = text[at + 1]
    if _ZERO <= tens <= _ZERO + 9 and _ZERO <= ones <= _ZERO + 9:
        return (tens - _ZERO) * 10 + ones - _ZERO
    return -10_000


def shown(value: bytes) -> str:
    """Makes a peer's bytes short and printable, for use in an explanation."""
    text = "".join(chr(byte) if 32 <= byte < 127 else f"\\x{byte:02x}" for byte in value[:64])
    return text + "..." if len(value) > 64 else text


def readable(value: bytes) -> str:
    """Decodes text as UTF-8, or else as Latin-1, since FIX does not say how it is encoded."""
    try:
        return value.decode()
    except UnicodeDecodeError:
        return value.decode("latin-1")
