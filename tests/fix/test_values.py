from datetime import UTC, datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from exchange.fix import values
from exchange.fix.framing import checksum
from exchange.fix.writer import Writer
from support.wire import SECOND


@given(st.datetimes(datetime(1970, 1, 1), datetime(2100, 1, 1), timezones=st.just(UTC)))
def test_timestamps_agree_with_the_standard_library(moment):
    text = f"{moment:%Y%m%d-%H:%M:%S.%f}".encode()
    expected = int(moment.replace(microsecond=0).timestamp()) * SECOND + moment.microsecond * 1000
    assert values.is_timestamp(text)
    assert values.timestamp(text) == expected
    writer = Writer(6)
    writer.time(52, expected)
    assert writer.take() == b"52=%b\x01" % text


@pytest.mark.parametrize(
    "text",
    "20260230-10:00:00 21000229-10:00:00 20261301-10:00:00 20260101-24:00:00 20260101-10:00 "
    "20260101-10:00:61 20260101-10:00:00. 20260101T10:00:00 20260101-10:00:00.1234567890123 "
    "20260101-10:00:00Z 20260101".split(),
)
def test_what_is_not_a_timestamp(text):
    assert not values.is_timestamp(text.encode())


@given(st.integers(-(10**18) + 1, 10**18 - 1))
def test_prices_are_written_and_read_exactly(price):
    writer = Writer()
    writer.price(44, price)
    text = writer.take()[3:-1]
    assert Decimal(text.decode()).scaleb(6) == price
    assert values.millionths(text) == price


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("10.", 10_000_000),
        (".5", 500_000),
        ("1." + "0" * 40, 1_000_000),
        ("0.0000001", None),
        ("0" * 40 + "7", 7_000_000),
        ("9" * 13, None),
        ("9" * 400, None),
    ],
)
def test_millionths(text, expected):
    assert values.millionths(text.encode()) == expected


@given(st.binary(max_size=2000) | st.integers(0, 2000).map(lambda size: b"\xff" * size))
def test_checksum(data):
    assert checksum(b"x" + data + b"y", 1, len(data) + 1) == sum(data) % 256
