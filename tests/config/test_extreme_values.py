"""Any key refuses an extreme value by name, or takes it and can then be journalled."""

import re
from pathlib import Path

import pytest
from msgspec import msgpack

from exchange.bundled import VENUES
from exchange.config.files.text import ConfigError
from exchange.config.listings import listings
from exchange.config.load import parse
from exchange.config.schema import Config, InstrumentTable
from exchange.sim.lobster import messages
from support import montreal
from support.process import run
from support.world import World, venue_toml

NUMBERS = ["1E+999999999", "-1E+999999999", "1E-999999999", "1E+" + "9" * 30, "nan", "-inf"]
NUMBERS += [
    "9" * 4000,
    "9" * 5000,
    "0x" + "f" * 5000,
    str(2**60 - 1),
    str(2**64),
    "1." + "1" * 5000,
]
OTHERS = ["0001-01-01", "9999-12-31", "9999-12-31T23:59:59Z", "23:59:59.999999", '"\\u0000"']
OTHERS += ['"\\u001b[2J"', "[" * 200 + "]" * 200, "[" * 5000 + "]" * 5000, f'"{"A" * 5000}"']
VALUES = [*NUMBERS, *(f'"{each}"' for each in NUMBERS[:6]), *OTHERS]
TABLES = {
    "venue": {},
    "gateway": {},
    "admin": {},
    "journal": {},
    "cluster": {},
    "simulation": {},
    "schedules": {"id": '"S"'},
    "books": {"id": '"B"', "model": '"alpha-drk"', "schedule": '"S"'},
    "products": {"id": '"P"'},
    "instruments": {"symbol": '"I"', "books": '["B"]', "previous_close": "1"},
    "members": {"id": "7"},
    "sessions": {"comp_id": '"A"', "member": "7"},
}
FUTURE = '[[books]]\nid="MX"\nmodel="mx"\n[[instruments]]\nsymbol="F"\nbooks=["MX"]\n'
FUTURE += 'previous_close=1\nproduct="P"\n'


def keys_of(name):
    kind = Config.model_fields[name].annotation
    return getattr(kind, "__args__", [kind])[0].model_fields


def toml(name, key, value):
    text = ""
    for table, keys in (TABLES | {name: TABLES[name] | {key: value}}).items():
        text += f"[[{table}]]\n" if keys and TABLES[table] else f"[{table}]\n"
        text += "".join(f"{each} = {setting}\n" for each, setting in keys.items())
    return text + FUTURE


def complaint(text, path):
    try:
        msgpack.encode(listings(parse(text, path)))
    except ConfigError as error:
        return str(error)
    return None


@pytest.mark.parametrize("name", TABLES)
def test_in_toml(name):
    for key in keys_of(name):
        for value in [*VALUES, f"[{NUMBERS[0]}, {NUMBERS[8]}]", f"[[0, {NUMBERS[8]}]]"]:
            problem = complaint(toml(name, key, value), Path("venue.toml"))
            is_reference = key in ("id", "symbol")  # what refers to it is then at fault
            assert problem is None or key in problem or is_reference, (key, value[:40])


@pytest.mark.parametrize("column", list(InstrumentTable.model_fields)[2:])
def test_in_csv(tmp_path, column):
    text = venue_toml(venue={"instruments_file": "more.csv"})
    for value in [*NUMBERS, "0001-01-01", "\0", "\x1b[2J", "9" * 100_000 + "x", "F:" + "9" * 5000]:
        cells = {"symbol": "NEW", "books": "MAIN", "previous_close": "1", column: value}
        (tmp_path / "more.csv").write_text(f"{','.join(cells)}\n{','.join(cells.values())}\n")
        problem = complaint(text, tmp_path / "venue.toml")
        assert problem is None or re.search(f"line 2: {column}", problem), value[:40]


def test_the_command_names_the_key(tmp_path):
    text = (VENUES / "testing.toml").read_text().replace('"50.00"', "-1E+999999999")
    (tmp_path / "venue.toml").write_text(text)
    problem = "-1E+999999999 must be below a trillion, with at most six decimals"
    assert run("check", "venue.toml", cwd=tmp_path) == (
        2,
        "",
        f"exchange: venue.toml: instruments[1].previous_close: {problem}\n",
    )


def test_in_a_lobster_file(tmp_path):
    (tmp_path / "day.csv").write_text(f"34200.1,1,7,{'9' * 5000},100000,1\n")
    with pytest.raises(ConfigError, match="line 1: size is 5,000 characters long"):
        list(messages.read(tmp_path / "day.csv"))


def test_a_strategy_on_legs_with_the_largest_tick_can_be_listed():
    legs = 'legs=[{symbol="F1", ratio=1}, {symbol="F2", ratio=99}]'
    more = montreal.contracts(product=['tick="999999999999.999999"'], SPREAD=[legs])
    a = World(**montreal.venue() | {"more": more}).logon("A")
    (reject,) = a.order("a", "buy", 1, 10, symbol="SPREAD")
    assert (reject[150], "tick" in reject[58]) == ("8", True)
