"""Alpha-X and Alpha DRK over real sockets."""

import csv
import io

import pytest

from exchange.testing import Venue
from support.process import run
from support.wire import VERSIONS
from support.world import venue_toml


@pytest.mark.parametrize(("tags", "fills"), [({20100: "Y"}, []), ({}, [(500, "10.00")])])
def test_the_signal_fires_while_a_taker_is_in_the_delay_line(tmp_path, tags, fills):
    """The delay and the window are long, and the clock is moved, so that nothing is a race."""
    book = {"model": "alpha-x", "delay_ms": 600_000, "signal_window_ms": 3_600_000}
    sessions = {"C": {"role": "quote-feed"}}
    text = venue_toml(book, sessions=sessions, venue={"clock": "adjustable"})
    (tmp_path / "venue.toml").write_text(text)
    with Venue(tmp_path / "venue.toml") as venue:
        venue.move_clock("2090-01-09T10:00")
        maker, taker, feed = (venue.connect(name) for name in "ABC")

        def quote(bid_size):
            feed.send(
                "S", {117: "q", 55: "ABC", 132: "10.00", 133: "10.02", 134: bid_size, 135: 900}
            )
            feed.messages()

        quote(1000)
        bid = maker.buy(500, "ABC", "10.00", post_only=True, tags=tags)
        taker.send("D", {11: "t", 55: "ABC", 54: 2, 38: 500, 40: 2, 44: "10.00", 59: 3})
        assert taker.messages() == []
        quote(200)
        venue.move_clock("2090-01-09T10:11")
        assert bid.fills == fills
        assert [report[150] for report in taker.messages()] == ["0", "F" if fills else "4"]
        assert bid.reports[-1][44] == ("10.00" if fills else "9.99")

        feed.send("S", {117: "q", 55: "ABC", 132: "9.98", 133: "10.02"})
        feed.messages()
        score = {"fired": 1, "foreseen": 0, "moves": 1, "accuracy": 0, "coverage": 0}
        assert venue.api("GET", "/signals") == [{"book": "MAIN", "symbol": "ABC"} | score]
        exported = run("export", "signals", "--data", venue.data, cwd=tmp_path)[1]
        rows = [(row["event"], row["moves"]) for row in csv.DictReader(io.StringIO(exported))]
        assert rows == [("fired", "0"), ("lapsed", "0"), ("missed", "1")]


@pytest.mark.parametrize("fix", VERSIONS)
def test_one_session_reaches_every_book_and_hears_only_standard_tags(venue, fix):
    venue.set_quote("ABC", "50.00", "50.10")
    a, b = venue.connect("A", fix), venue.connect("B", fix)
    peg = a.buy(500, "ABC", book="ALPHA-DRK", tags={40: "P", 18: "R", 211: "0.02", 110: 100})
    smart = a.buy(500, "ABC", "49", book="ALPHA-X", tags={20100: "Y"})
    intent = a.buy(50, "ABC", book="ATX", tags={20110: "P", 20111: "0.10"})
    assert [peg.reports[0][tag] for tag in (40, 18, 211, 110, 30)] == [
        "P",
        "R",
        "0.02",
        "100",
        "ALPHA-DRK",
    ]
    assert b.sell(100, "ABC", book="ALPHA-DRK").fills == [(100, "50.02")]
    assert b.sell(100, "ABC", book="ALPHA-X").fills == smart.fills == [(100, "49.00")]
    routed = b.sell(80, "ABC", "50.01", book="ATX")
    assert routed.fills == intent.fills == [(50, "50.01")]
    routed.replace(size=70)
    assert [report[30] for report in routed.reports] == ["ATX", "ATX", "MAIN"]
    assert max(tag for report in a.messages() for tag, _ in report.fields) < 5000
