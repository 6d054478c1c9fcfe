"""Orders entered, explained and searched for over HTTP."""

from datetime import timedelta

import pytest

from exchange.testing import Rejected, Venue, VenueError
from support.process import run
from support.world import venue_toml


def timeline_of(venue, order_id):
    answer = venue.api("GET", f"/orders/{order_id}")
    assert answer["complete"]
    return [f"{each['what']} [{each['why'] or ''}]" for each in answer["timeline"]]


WAITED = (
    "Waited 1.000 ms in the delay line "
    "[Speed bump: orders, replaces and cancels wait their turn before the book]"
)


def test_a_timeline_gives_the_delay_the_queue_and_each_rule(venue):
    a, b = venue.connect("A"), venue.connect("B")
    first = a.sell(1000, "ABC", "50.00", display=200)
    a.sell(300, "ABC", "50.00")
    own = b.sell(400, "ABC", "50.00", tags={11: "b1"})
    assert timeline_of(venue, own.id)[-1] == "Now behind 2 orders showing 500 []"
    first.cancel()
    assert timeline_of(venue, own.id)[-1] == "Now behind 1 order showing 300 []"
    b.buy(100, "ABC")
    taker = venue.api(
        "POST", "/orders", symbol="ABC", side="buy", size=750, price="50.00", duration="ioc"
    )
    b.send("F", {11: "b2", 41: "b1", 55: "ABC", 54: 2})
    b.wait_for({35: "9"})
    assert timeline_of(venue, own.id) == [
        "Sell 400 at 50.00, from B as b1 []",
        WAITED,
        "Accepted []",
        "Rests at 50.00, behind 2 orders showing 500 []",
        "Sold 100 at 50.00 to broker 101 in trade ALPHA/ABC/1; 300 left "
        "[Member priority: at the best price, a member's own orders trade first]",
        "Sold 300 at 50.00 to broker 080 in trade ALPHA/ABC/4; 0 left "
        "[Price, then time: it was next in the queue when an order came to take]",
        "Cancel from B as b2 []",
        "Refused; the order is as it was [Too late: the order is no longer open]",
    ]
    assert (taker["status"], taker["filled"], taker["session"]) == ("cancelled", 650, "@console")
    assert timeline_of(venue, taker["id"])[3::3] == [
        "Bought 50 at 50.00 from broker 009 in trade ALPHA/ABC/2; 700 left "
        "[Odd lot: the dealer fills it at the best quote]",
        "Cancelled the remaining 100 "
        "[Immediate or cancel: TimeInForce (59) is 3; the rest could not fill at once]",
    ]


@pytest.mark.slow
def test_a_timeline_reaches_back_over_a_crash_and_a_night(venue):
    venue.connect("A").buy(500, "ABC", "49", post_only=True, duration="gtc", tags={11: "a1"})
    venue.crash()
    venue.move_clock(timedelta(days=1))
    venue.api("DELETE", "/orders/1")
    venue.move_clock(timedelta(days=1))
    assert timeline_of(venue, 1) == [
        "Buy 500 at 49.00, GTC, post-only, from A as a1 []",
        "Reached the book at once [Post-only orders, and changes to them, skip the delay line]",
        "Accepted []",
        "Rests at 49.00, first in the queue []",
        "Cancel on behalf of the member []",
        "Reached the book at once [The operator's actions skip the delay line]",
        "Cancelled the remaining 500 [Operator: cancelled by the operator]",
    ]


def test_orders_and_messages_are_listed_and_searched(venue):
    a = venue.connect("A")
    a.buy(100, "ABC", "49", tags={11: "first"}).replace(size=200)
    with pytest.raises(Rejected):
        venue.connect("B", "4.2").sell(100, "<b>", "1")
    listed = venue.api("GET", "/orders")["orders"]
    assert [(each["id"], each["symbol"], each["size"], each["status"]) for each in listed] == [
        (2, "<b>", 100, "rejected"),
        (1, "ABC", 200, "new"),
    ]
    assert (
        timeline_of(venue, 2)[1]
        == "Rejected [Not listed: Symbol (55) is '<b>', which is not listed]"
    )

    def found(query):
        messages = venue.api("GET", f"/messages?{query}")["messages"]
        return [f"{each['session']} {each['direction']} {each['type']}" for each in messages]

    assert found("search=logon&session=B") == ["B out Logon", "B in Logon"]
    assert found("search=35%3D8+FIRST") == ["A out ExecutionReport"] * 2
    assert found("search=rejected") == ["B out ExecutionReport"]
    assert found("search=35%3DD&limit=1") == ["B in NewOrderSingle"]
    assert found("search=(.*") == []
    (report,) = venue.api("GET", "/messages?search=150%3D0")["messages"]
    assert report["summary"] == "new: buy 100 ABC at 49.00 (first)"
    assert {"tag": 54, "name": "Side", "value": "1", "meaning": "BUY"} in report["fields"]


def test_bad_calls_say_why(venue):
    order = {"symbol": "ABC", "side": "buy", "size": 100, "price": "49"}
    for call, body, cause in [
        ("GET /orders/1", {}, "there is no order 1"),
        ("DELETE /orders/1", {}, "there is no order 1"),
        (f"GET /orders/{10**30}", {}, "order_id: it must be less than"),
        ("POST /orders", order | {"tags": {34: "1"}}, "34 cannot be set"),
        ("POST /orders", order | {"tags": {1: "a\x01b"}}, "printable"),
        ("POST /orders", order | {"tags": {9999: "1"}}, "9999"),
        ("POST /orders", order | {"tags": {59: "Z"}}, "not one of its values"),
        ("GET /console/client.cfg?comp_id=@taker&fix=4.4", {}, "may not log on"),
        ("GET /console/dictionaries/README.md", {}, "there is no dictionary"),
    ]:
        with pytest.raises(VenueError, match=cause):
            venue.api(*call.split(), **body)
    assert venue.api("POST", "/orders", **order | {"price": "49.001"})["status"] == "rejected"
    with pytest.raises(VenueError, match="no longer open"):
        venue.api("DELETE", "/orders/1")
    venue.api("POST", "/sessions/@console/logout")
    assert venue.api("POST", "/orders", **order)["status"] == "new"


@pytest.mark.slow
def test_ctl_enters_explains_and_cancels(venue):
    def ctl(words):
        code, printed, said = run(
            "ctl", "--url", venue.url, "--token", venue.token, *words.split(), cwd=venue.data
        )
        assert code == 0, said
        return printed

    assert "status         new" in ctl("order sell 300 ABC 50.10 --book MAIN --tag 6761=Y")
    ctl("cancel 1")
    assert "Sell 300 at 50.10, anonymous" in ctl("timeline 1")
    assert "cancelled by the operator" in ctl("orders --session @console")
    assert len(ctl("messages 35=8").splitlines()) == 3
    with pytest.raises(VenueError):
        venue.connect("@console")
    assert "@console is one of the venue's own sessions" in ctl("refusals")


@pytest.mark.slow
def test_an_order_in_the_delay_line_says_so_and_cannot_be_cancelled_yet(tmp_path):
    (tmp_path / "venue.toml").write_text(venue_toml(book={"delay_ms": 600_000}))
    with Venue(tmp_path / "venue.toml") as venue:
        client = venue.connect("A")
        client.send("D", {11: "a", 55: "ABC", 54: 1, 38: 100, 40: 1})
        client.messages()
        assert timeline_of(venue, 1)[-1] == "Now in the delay line []"
        with pytest.raises(VenueError, match="still in the delay line"):
            venue.api("DELETE", "/orders/1")


def test_a_timeline_follows_an_order_through_atx_and_says_what_an_unseen_one_awaits(venue):
    venue.set_quote("ABC", "50.00", "50.05")
    a = venue.connect("A")
    intent = a.sell(150, "ABC", book="ATX", tags={20110: "P", 20111: "0.03"})
    assert timeline_of(venue, intent.id)[::3] == [
        "Sell 150 with no limit, passive intent, in a spread of 0.03 or more, "
        f"from A as {intent.reports[0][11]} []",
        "Now open, and not displayed "
        "[Intent: it waits for an order or an active intent, while its conditions are met]",
    ]
    order = venue.connect("B").buy(400, "ABC", "50.04", book="ATX")
    assert timeline_of(venue, order.id)[3:] == [
        "Bought 150 at 50.04 from broker 100 in trade MAIN/ABC/1; 250 left "
        "[ATX: an intent improves on the protected quote for the order that meets it]",
        "Sent the remaining 250 on to MAIN []",
        "Rests at 50.04, first in the queue []",
        "Now first in the queue []",
    ]
    order.cancel()
    assert timeline_of(venue, order.id)[0].startswith("Buy 400 at 50.04")
