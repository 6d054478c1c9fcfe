import re
from pathlib import Path

import pytest

from exchange.bundled import VENUES
from exchange.config.files.text import ConfigError
from exchange.config.listings import listings
from exchange.config.load import load, parse
from support.world import venue_toml

ATX = '[[books]]\nid = "ATX"\nmodel = "atx"\n'
SIDE = '[[books]]\nid = "SIDE"\nmodel = "alpha"\n'
DAY = '[[schedules]]\nid = "DAY"\n'


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        (
            {"more": ATX},
            "books[2].routes_to: it must name the lit book behind it; choose from MAIN",
        ),
        ({"more": ATX + 'routes_to = "ATX"'}, "it must name the lit book"),
        ({"more": ATX + 'routes_to = "MAIN"', "book": {"model": "alpha-drk"}}, "there are none"),
        ({"venue": {"regular_open": "16:00"}}, "regular_open must come before regular_close"),
        ({"book": {"model": "tsx", "threshold_percents": []}}, "threshold_percents: it is empty"),
        ({"book": {"model": "mx", "opening_auction": False}}, "opening_auction: it means nothing"),
        ({"book": {"on_open_orders": True, "opening_auction": False}}, "they need an opening"),
        (
            {"book": {"model": "mx"}, "instrument": {"circuit_breaker": True}},
            "circuit_breaker: it means nothing on a derivative",
        ),
        (
            {"more": SIDE + "breaker_ticks = 5", "instrument": {"books": ["SIDE", "MAIN"]}},
            "primary listing, and SIDE has none; set the key on MAIN",
        ),
        (
            {"more": DAY + "closing_call = { every_minutes = 30 }", "book": {"schedule": "DAY"}},
            "schedules[1].closing_call: no book on DAY has the call",
        ),
        (
            {
                "more": DAY + 'after_close = { open = "16:15", close = "17:00" }',
                "book": {"model": "alpha-drk", "schedule": "DAY"},
            },
            "schedules[1].after_close: no book on DAY is lit",
        ),
        (
            {"more": DAY + 'closing_call = {}\n[[products]]\nid = "P"\nschedule = "DAY"'},
            "products[1].schedule: DAY has the key closing_call, which is for equities",
        ),
        (
            {"more": ATX + 'routes_to = "MAIN"', "instrument": {"books": ["ATX"]}},
            "instruments[1].books: ATX routes to MAIN, so that must be among them",
        ),
        ({"book": {"routes_to": "MAIN"}}, "routes_to: it means nothing on a book whose model is"),
        ({"book": {"model": "alpha-x", "large_lots": 5}}, "large_lots: it means nothing"),
        ({"book": {"model": "alpha-x", "protected": True}}, "follows the quote, and cannot set it"),
        ({"book": {"model": "alpha-x", "signal": "ai"}}, "choose from size-decay, none"),
    ],
)
def test_books_that_do_not_fit_together(settings, cause):
    with pytest.raises(ConfigError, match=re.escape(cause)):
        parse(venue_toml(**settings), Path("venue.toml"))


def test_a_symbol_opens_by_auction_on_tsx_and_without_one_on_alpha():
    auctions = {e.listing: e.opening_auction for e in listings(load(VENUES / "tsx.toml"))}
    assert (auctions["TSX/ABC"], auctions["ALPHA/ABC"]) == (True, False)


def test_a_csv_file_marks_symbols_for_a_circuit_breaker(tmp_path):
    rows = [f"S{n},MAIN,10,{flag}" for n, flag in enumerate(["TRUE", "VRAI", "oui", "FAUX", ""])]
    (tmp_path / "s.csv").write_text(
        "\n".join(["symbol,books,previous_close,circuit_breaker", *rows])
    )
    config = parse(venue_toml(venue={"instruments_file": "s.csv"}), tmp_path / "venue.toml")
    assert [each.circuit_breaker for each in config.instruments[1:]] == [True] * 3 + [False] * 2
