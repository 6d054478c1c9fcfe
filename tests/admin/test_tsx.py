"""What an operator sees of halts and of a `tsx` day: routes, ctl, timelines and exports."""

import json
from urllib.request import ProxyHandler, build_opener

import pytest

from exchange.testing import Venue, VenueError
from support.process import run, until
from support.world import instrument, venue_toml

MORE = """
[[books]]
id = "HAND"
model = "tsx"
indicative_size = false
[[schedules]]
id = "DAY"
after_close = { cancels = "16:10", open = "16:15", close = "17:00" }
"""
MORE += instrument("B/U", ["HAND"]) + instrument("CB") + "circuit_breaker = true\n"
MORE += instrument("PENNY").replace("10.00", "1.02")


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    file = tmp_path_factory.mktemp("tsx") / "venue.toml"
    settings = {"clock": "adjustable", "resettable": True}
    book, sessions = {"model": "tsx", "schedule": "DAY"}, {"C": {"cancel_on_disconnect": True}}
    file.write_text(venue_toml(book, sessions=sessions, more=MORE, venue=settings))
    with Venue(file) as venue:
        yield venue


@pytest.fixture
def tsx(running):
    running.reset()
    running.move_clock("2091-03-05T10:00")
    return running


def told(venue, order):
    """Returns the timeline's last words for each kind of event, in the order of their first."""
    answer = venue.api("GET", f"/orders/{order.id}")
    assert answer["complete"]
    return {each["event"]: f"{each['what']} [{each['why']}]" for each in answer["timeline"]}


def ctl(venue, *words):
    status, said, error = run("ctl", "--url", venue.url, "--token", venue.token, *words, cwd=".")
    assert status == 0, error
    return " ".join(said.split())


def test_halts_of_a_symbol_and_of_the_venue(tsx):
    order = tsx.connect("A").buy(300, "B/U", "10")
    tsx.api("POST", "/symbols/B/U/halt")
    tsx.connect("B").sell(100, "B/U", "10")
    assert tsx.book("B/U")["indicative"] == {"price": "10.00", "size": None}
    ctl(tsx, "halt-venue", "--full")
    shown = ctl(tsx, "book", "HAND", "B/U")
    assert "indicative 10.00 halts reason=symbol, reason=venue full closing_stage entry" in shown
    assert "whole venue; the book takes only cancels" in told(tsx, order)["now"]
    with pytest.raises(VenueError, match="the whole venue is halted"):
        tsx.api("POST", "/symbols/ABC/resume")
    tsx.api("POST", "/venue/resume", full=False)
    assert [tsx.book(each)["phase"] for each in ("ABC", "B/U")] == ["open", "halted"]
    tsx.api("POST", "/symbols/B/U/resume", full=False)
    assert list(told(tsx, order))[4:] == ["halted", "fill", "resumed", "now"]
    for route, body, cause in [
        ("/symbols/ABC/resume", {}, "ABC is not halted"),
        ("/symbols/ABD/halt", {}, "ABD is not listed"),
        ("/venue/halt", {"ful": True}, "ful: unknown key"),
    ]:
        with pytest.raises(VenueError, match=cause):
            tsx.api("POST", route, **body)


def test_a_closing_call_by_hand(tsx):
    def enter(side, size, **more):
        return tsx.api("POST", "/orders", symbol="B/U", side=side, size=size, **more)

    before = tsx.book("B/U")
    enter("buy", 500, duration="on_close")
    offer = enter("sell", 100, price="10.01", duration="on_close")
    tsx.api("PUT", f"/orders/{offer['id']}", size=200, price="10.00")
    assert tsx.book("B/U") == before
    assert "on-open orders" in enter("buy", 100, duration="on_open")["text"]
    with pytest.raises(VenueError, match="no closing call that is over"):
        tsx.set_phase("B/U", "extended")
    shown = ctl(tsx, "closing-stage", "HAND", "B/U", "imbalance")
    assert "side=buy size=300 paired=200 reference=10.00 price=10.00" in shown
    stage = "/books/HAND/B/U/closing-stage"
    assert tsx.api("PUT", stage, stage="loc_only")["closing_stage"] == "loc_only"
    with pytest.raises(VenueError, match="already at loc_only"):
        tsx.api("PUT", stage, stage="imbalance")
    for phase in ("closed", "post_close", "extended"):
        book = tsx.api("PUT", "/books/HAND/B/U/phase", phase=phase)
        assert (book["phase"], book["official_close"], "imbalance" in book) == (
            phase,
            "10.00",
            False,
        )
    enter("sell", 100, price="9.99")
    assert enter("buy", 100)["average_price"] == "10.00"


@pytest.mark.slow
def test_a_day_in_timelines_and_exports(tsx, tmp_path):
    a, b, c = (tsx.connect(name) for name in "ABC")
    iceberg = a.sell(1000, "ABC", "10.00", display=100)
    taker = b.buy(1000, "ABC", "10.00")
    for order in (iceberg, taker):
        assert "900 at 10.00" in told(tsx, order)["fill"]
        assert "[Whole reserve" in told(tsx, order)["fill"]
    own = a.buy(300, "ABC", "10.00")
    a.buy(1000, "ABC", "10.00", tags={54: 8})
    assert "[Cross interference" in told(tsx, own)["fill"]
    far = a.sell(100, "ABC", "12.00")
    assert "[Marketplace threshold: 12.00" in told(tsx, b.buy(100, "ABC", "12"))["cancelled"]
    far.cancel()
    same = {7714: "K", 7713: "EM"}
    a.sell(100, "ABC", "10.00", tags=same)
    a.buy(100, "ABC", "10.00", tags=same)
    sale = a.sell(100, "ABC", "10.90", tags={11: "s"})
    a.send("G", {11: "s2", 41: "s", 55: "ABC", 54: 5, 38: 100, 40: 2, 44: "10.90"})
    a.wait_for({150: "5"})
    assert "now to sell short" in told(tsx, sale)["received"]

    bystander = a.buy(100, "CB", "9.00")
    for symbol, price in (("CB", "10.00"), ("CB", "11.00"), ("PENNY", "0.90")):
        a.sell(100, symbol, price)
        b.buy(100, symbol, price)
    assert tsx.book("CB")["halts"][0]["until"].startswith("2091-03-05T15:05")
    assert "circuit breaker" in told(tsx, bystander)["halted"]
    lasting = a.buy(700, "PENNY", "0.80", duration="gtc")

    moc = b.buy(1000, "ABC", duration="on_close")
    early = a.sell(500, "ABC", "10.80", duration="on_close")
    assert "can still be replaced or cancelled" in told(tsx, moc)["now"]
    tsx.move_clock("2091-03-05T15:57:05")
    late = a.sell(100, "ABC", "9.00", duration="on_close")
    tsx.move_clock("2091-03-05T16:01")
    assert tsx.book("ABC")["closing_stage"] == "extension"
    stays = c.sell(100, "ABC", "10.95")
    c.drop()
    until(lambda: "deferred" in told(tsx, stays))
    tsx.move_clock("2091-03-05T16:16")
    assert "works at the reference price" in told(tsx, late)["new"]
    assert "waits unseen" in told(tsx, early)["new"]
    assert list(told(tsx, moc))[3:] == ["extension", "fill", "expired"]
    assert "MOC orders go first" in told(tsx, moc)["fill"]
    assert "what it leaves of an on-close order expires" in told(tsx, moc)["expired"]
    a.sell(100, "ABC")
    assert "[Extended session" in told(tsx, b.buy(100, "ABC"))["fill"]

    trades = tsx.api("GET", "/books/MAIN/ABC/trades")
    frame = tsx.api("POST", "/console/frame", listing="MAIN/ABC")["book"]
    assert [each["number"] for each in trades] == frame["tape"]
    assert frame["tape"][-5:] == [9_000_000_001, 4, 3, 2, 1]
    with build_opener(ProxyHandler({})).open(f"{tsx.url}/metrics") as metrics:
        assert f"exchange_trades_total {len(trades) + 3}.0" in metrics.read().decode()
    ctl(tsx, "cancel-trade", "MAIN/ABC/9000000001", "--ground", "consent")
    tsx.move_clock("2091-03-06T08:00")
    assert "from 100 to 500" in told(tsx, lasting)["lot_change"]

    def export(*words):
        status, said, error = run("export", *words, "--data", str(tsx.data), cwd=tmp_path)
        assert status == 0, error
        return said

    def rows(table):
        said = export(table, "--symbol", "ABC", "--format", "jsonl")
        return [json.loads(line) for line in said.splitlines()]

    exported = rows("trades")
    assert all(each["buy_member"] and each["sell_member"] for each in exported)
    assert {each["trade_id"] for each in exported} == {each["id"] for each in trades}
    assert ("replace_received", "sell_short") in {(e["event"], e["side"]) for e in rows("orders")}
    phases = list(dict.fromkeys(each["phase"] for each in rows("depth")))
    assert phases[-3:] == ["pre_close", "post_close", "extended"]
    names = export("quotes", "--symbol", "ABC", "--format", "lobster").split()
    (messages,) = [name for name in names if "03-05" in name and "message" in name]
    lobster = [line.split(",") for line in (tmp_path / messages).read_text().splitlines()]
    volume = sum(int(row[3]) for row in lobster if row[1] in "456")
    assert volume == sum(each["size"] for each in trades if each["kind"] != "unseen")
    assert [row[4] for row in lobster if row[1] == "7"][-2:] == ["0", "1"]
    assert run("replay", "--data", str(tsx.data), cwd=tmp_path)[0] == 0


def test_a_timeline_shows_a_cancel_on_disconnect_that_waited(tsx):
    tsx.set_phase("B/U", "no_cancel")
    member = tsx.connect("C")
    order = member.buy(100, "B/U", "10")
    member.drop()
    until(lambda: "deferred" in told(tsx, order))
    tsx.set_phase("B/U", "open")
    assert "the waiting one is done" in told(tsx, order)["cancelled"]
