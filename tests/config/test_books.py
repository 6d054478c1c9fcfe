import re
from pathlib import Path

import pytest

from exchange.config.files.text import ConfigError
from exchange.config.load import parse
from support.world import venue_toml

ATX = '[[books]]\nid = "ATX"\nmodel = "atx"\n'


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        (
            {"more": ATX},
            "books[2].routes_to: it must name the lit book behind it; choose from MAIN",
        ),
        ({"more": ATX + 'routes_to = "ATX"'}, "it must name the lit book"),
        ({"more": ATX + 'routes_to = "MAIN"', "book": {"model": "alpha-drk"}}, "there are none"),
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
