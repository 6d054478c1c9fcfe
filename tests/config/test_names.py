"""Aliases, ISINs, CUSIPs and currencies, in the file, in a CSV file and from the operator."""

from pathlib import Path

import pytest

from exchange.config.files.text import ConfigError
from exchange.config.load import parse
from exchange.config.schema import InstrumentTable
from exchange.operations.base import Conflict
from exchange.operations.listings import delist_symbol, list_symbol
from support.world import World, instrument, only, venue_toml

ISIN = 'isin = "CA7800871021"\n'
TWO = '[[books]]\nid = "TWO"\nmodel = "alpha"\n'


@pytest.mark.parametrize(
    ("more", "problem"),
    [
        (instrument("RY") + 'aliases = ["ABC"]', "instruments[2].aliases: 'ABC' already names ABC"),
        (
            instrument("RY") + 'aliases = ["TD"]\n' + instrument("TD"),
            "instruments[3].symbol: 'TD' already names RY",
        ),
        (
            instrument("RY") + ISIN + instrument("TD") + ISIN,
            "instruments[3].isin: CA7800871021 is also that of RY, in the same currency",
        ),
        (instrument("RY") + 'isin = "780087102"', "instruments[2].isin: '780087102' must be"),
        (instrument("RY") + 'cusip = "37833100"', "with any leading zeros"),
        (instrument("RY") + 'currency = "$"', "must be three capitals, such as CAD"),
        (instrument("RY") + 'aliases = "RY.TO"', "instruments[2].aliases: it must be a"),
        (TWO + 'aliases = ["MAIN"]', "books[2].aliases: 'MAIN' already names the book MAIN"),
    ],
)
def test_a_name_that_is_taken_or_malformed(more, problem):
    with pytest.raises(ConfigError) as error:
        parse(venue_toml(more=more), Path("venue.toml"))
    assert problem in str(error.value)


def from_csv(tmp_path, rows):
    header = "symbol,books,previous_close,aliases,isin,cusip,currency\n"
    (tmp_path / "more.csv").write_text(header + rows)
    text = venue_toml(venue={"instruments_file": "more.csv"})
    return parse(text, tmp_path / "venue.toml").instruments[1:]


def test_a_csv_file_has_the_same_keys(tmp_path):
    rows = 'AAPL,MAIN,187.20,"AAPL.O| AAPL US, APC",us0378331005,037833100,usd\nTD,MAIN,80,,,,\n'
    found = [(e.aliases, e.isin, e.cusip, e.currency) for e in from_csv(tmp_path, rows)]
    assert found == [
        (["AAPL.O", "AAPL US", "APC"], "US0378331005", "037833100", "USD"),
        ([], None, None, None),
    ]
    with pytest.raises(ConfigError, match="line 2: aliases: 'ABC' already names ABC"):
        from_csv(tmp_path, "TD,MAIN,80,ABC,,,\n")


def test_the_operators_listing_keeps_its_names_until_it_is_delisted():
    world = World()
    keys = {"books": ["MAIN"], "previous_close": "10", "aliases": ["RY.TO"], "cusip": "780087102"}
    list_symbol(world.venue, InstrumentTable(symbol="RY", **keys))
    with pytest.raises(Conflict, match=r"aliases: 'RY\.TO' already names RY"):
        list_symbol(world.venue, InstrumentTable(symbol="TD", **keys))
    world.settle()
    with pytest.raises(ConfigError, match=r"after the operator's listings: aliases: 'RY\.TO'"):
        world.start(instrument={"aliases": ["RY.TO"]})
    world.start(instrument={})
    a = world.logon("A")
    assert only(a.order("a", "buy", 1, 10, symbol="RY.TO"), 150, 55) == ["150=0|55=RY.TO"]
    delist_symbol(world.venue, "RY")
    world.settle()
    assert only(a.read(), 150, 55) == ["150=4|55=RY.TO"]
    answers = a.order("b", "buy", 1, 10, "48=780087102|22=1", symbol="RY.TO")
    assert only(answers, 150, 103) == ["150=8|103=1"]
