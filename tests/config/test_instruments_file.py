import pytest

from exchange.config.files.text import ConfigError
from exchange.config.listings import listings
from exchange.config.load import load
from support.world import venue_toml

HEADER = "symbol,books,previous_close,lot,opening_auction\n"
CLEAN = HEADER + "AA,MAIN,0.085,1000,true\nBB,MAIN SIDE,1234.5,,false\n"


def venue(folder, text, encoding="utf-8"):
    (folder / "i.csv").write_bytes(text.encode(encoding))
    more = '[[books]]\nid = "SIDE"\nmodel = "tsxv"\n'
    (folder / "v.toml").write_text(venue_toml(venue={"instruments_file": "i.csv"}, more=more))
    return listings(load(folder / "v.toml"))


def test_a_clean_file(tmp_path):
    rows = [
        (r.listing, r.previous_close, r.lots[-1][1], r.opening_auction)
        for r in venue(tmp_path, CLEAN)
    ]
    assert rows[1:] == [
        ("MAIN/AA", 85_000, 1000, True),
        ("MAIN/BB", 1_234_500_000, 1, False),
        ("SIDE/BB", 1_234_500_000, 100, False),
    ]


SAVED = {
    "byte-order mark": (CLEAN, "utf-8-sig"),
    "UTF-16 with tabs": (CLEAN.replace(",", "\t"), "utf-16"),
    "CRLF": (CLEAN.replace("\n", "\r\n"), "utf-8"),
    "French Excel": (
        "sep=;\n"
        + HEADER.replace(",", ";")
        + "AA;MAIN;0,085 $;1\u202f000;VRAI\nBB;MAIN,SIDE;1 234,50;;FAUX\n",
        "utf-8",
    ),
    "German grouping": (
        HEADER.replace(",", ";") + "AA;MAIN;0,085;1.000;1\nBB;MAIN|SIDE;1.234,5;;0\n",
        "utf-8",
    ),
    "formatted cells": (
        HEADER + 'AA,MAIN,$0.0850,"1,000",TRUE\nBB,"MAIN, SIDE","$1,234.50",,No\n',
        "utf-8",
    ),
    "header case": (
        CLEAN.replace(HEADER, " Symbol ,BOOKS,Previous Close,Lot,Opening-Auction\n"),
        "utf-8",
    ),
    "a title and empty rows": (
        "Our symbols,,,,\n\n" + CLEAN.replace("\n", ",,\n,,,,\n\n"),
        "utf-8",
    ),
    "a whole number with decimals": (CLEAN.replace("1000", "1000.0"), "utf-8"),
}


@pytest.mark.parametrize(("text", "encoding"), SAVED.values(), ids=SAVED)
def test_the_same_venue_however_it_was_saved(tmp_path, text, encoding):
    assert venue(tmp_path, text, encoding) == venue(tmp_path, CLEAN)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "symbol;books;previous_close\nAA;MAIN;1,234\n",
            "line 2: previous_close: 1,234 could have decimals or",
        ),
        (
            "symbol,books,previous_close\nAA,MAIN,10,50\n",
            "line 2: '50' is under no column; quote any",
        ),
        ("symbol,books,previous_clsoe\n", "line 1: unknown column 'previous_clsoe'; did you mean"),
        ("AA,MAIN,10\n", "no header row names the columns symbol, books"),
        (HEADER, "no instrument under it"),
        (HEADER + "AA,MAIN\n", "line 2: previous_close: this key is required"),
        (HEADER + "AA,MAIN,ten\n", "line 2: previous_close: 'ten' is not a number"),
        (HEADER + "AA,MAIN,1,1.5\n", "line 2: lot: it must be a valid integer"),
        (HEADER + "\nAA,MIAN,1\n", "line 3: books: there is no book 'MIAN'; did you mean 'MAIN'?"),
        (HEADER + "ABC,MAIN,1\n", "line 2: symbol: 'ABC' appears twice"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_named(tmp_path, text, message):
    with pytest.raises(ConfigError) as caught:
        venue(tmp_path, text)
    assert str(caught.value).startswith(f"{tmp_path / 'i.csv'}: ")
    assert message in str(caught.value)
