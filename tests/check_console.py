"""Drives each of the console's panels in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from exchange.operations.faults import FaultName
from exchange.testing import Client, Rejected, VenueError
from support.browser import answer, enter, submit, tab
from support.clients.sound import Mute
from support.harness import harness, read_until
from support.process import Server

pytest_plugins = ["support.browser"]

MARKUP = "<img src=x onerror=alert(1)>"


def test_the_demos_link_opens_on_a_living_market(page, tmp_path):
    with Server(tmp_path, "demo") as demo:
        page.goto(re.search(r"Console +(\S+)", demo.notice)[1])
        expect(page.locator("#symbol")).to_have_text("XYZ")
        expect(page.locator("#bids .rung").nth(4)).to_be_visible()
        assert "token" not in page.url
        expect(page.locator("#more-listings")).to_be_empty()
        broker = Client(("127.0.0.1", demo.port), "BROKER1")
        assert broker.buy(100, "XYZ").status == "filled"
        broker.drop()
        tab(page, "Orders").get_by_text("BROKER1").click()
        expect(page.locator("#detail")).to_contain_text("Bought 100")
        expect(page.locator("#tape tr").nth(2)).to_be_visible()


def test_an_order_moves_the_ladder_and_the_tape_has_a_timeline_and_the_symbol_halts(page, venue):
    seller = venue.connect("SELLER")
    offer = seller.sell(500, "ABC", "50.02")
    page.goto(f"{venue.url}/#token={venue.token}")
    expect(page.locator("#asks .rung span")).to_have_text(["1", "500", "50.02"])

    page.locator("#asks .rung").click()
    page.locator("#ticket").get_by_label("Size").fill("800")
    page.get_by_role("button", name="Buy", exact=True).click()
    expect(page.locator("#bids .rung span")).to_have_text(["1", "300", "50.02"])
    expect(page.locator("#asks .rung")).to_have_count(0)
    expect(page.locator("#tape td").filter(has_not_text=":")).to_have_text(
        ["50.02", "500", "080/100"]
    )
    assert offer.fills == [(500, "50.02")]

    tab(page, "Orders").get_by_text("SELLER").click()
    expect(page.locator(".timeline li")).to_contain_text(
        ["Sell 500 at 50.02", "Waited 1.000 ms", "Accepted", "first in the queue", "Sold 500"]
    )

    page.get_by_role("button", name="Halt").click()
    answer(page, "Halt ABC on all its books?")
    expect(page.locator("#phase")).to_have_text("halted")
    assert venue.book("ABC")["phase"] == "halted"
    enter(page, "Sell", "300", "50.02")
    expect(page.locator("#figures")).to_contain_text("300 at 50.02")
    page.get_by_role("button", name="Cancel order").click()
    expect(page.locator("#detail")).to_contain_text("cancelled by the operator")
    enter(page, "Sell", "100", "abc")
    expect(page.locator("#outcome")).to_contain_text("'abc' is not a number")


def test_an_ended_orders_timeline_follows_what_becomes_of_its_trade(page, venue):
    venue.connect("SELLER").sell(300, "ABC", "50")
    venue.connect("BUYER").buy(300, "ABC")
    page.goto(f"{venue.url}/#token={venue.token}")
    tab(page, "Orders").get_by_text("SELLER").click()
    expect(page.locator("#detail-actions")).to_have_text("filled")
    venue.api("POST", "/books/ALPHA/ABC/trades/1/correct", ground="consent", size=200)
    expect(page.locator("#detail")).to_contain_text("Trade ALPHA/ABC/1 corrected to 200")
    venue.api("POST", "/books/ALPHA/ABC/trades/1/cancel", ground="consent")
    expect(page.locator("#detail")).to_contain_text("Trade ALPHA/ABC/1 cancelled")
    expect(page.locator("#detail-actions button")).to_have_count(0)


def test_members_text_is_shown_as_text_and_can_be_searched(page, venue):
    member = venue.connect(MARKUP)
    member.buy(100, "ABC", "49", tags={11: MARKUP, 1: MARKUP})
    with pytest.raises(Rejected):
        member.buy(100, MARKUP, "49")
    with pytest.raises(VenueError):
        Client((venue.host, venue.fix_port), MARKUP, MARKUP)
    page.goto(f"{venue.url}/#token={venue.token}")
    tab(page, "Orders").get_by_text("rejected").click()
    expect(page.locator("#detail")).to_contain_text(MARKUP)
    expect(tab(page, "Sessions")).to_contain_text(f"TargetCompID (56) is '{MARKUP}'")
    rows = tab(page, "Messages").locator("tbody tr")
    page.get_by_label("Search the messages").fill("NewOrderSingle 55=ABC")
    expect(rows).to_have_count(1)
    rows.click()
    expect(page.locator("#detail tr").filter(has_text="Account")).to_contain_text(MARKUP)
    assert page.locator("main img").count() == 0


def test_without_the_token_it_asks_and_it_finds_the_venue_again_after_a_crash(page, venue):
    def give(token):
        page.get_by_label("Token").fill(token)
        page.keyboard.press("Enter")

    page.goto(venue.url)
    give("wrong")
    expect(page.locator("#gate")).to_contain_text("That token is wrong")
    expect(page.locator("#listings tr")).to_have_count(0)
    give(venue.token)
    expect(page.locator("#link")).to_have_text("live")
    venue.crash()
    expect(page.locator("#gate")).to_be_visible()
    give(venue.token)
    expect(page.locator("#link")).to_have_text("live")


def test_a_reset_empties_every_view(page, venue):
    venue.connect("A").sell(300, "ABC", "50")
    page.goto(f"{venue.url}/#token={venue.token}")
    expect(page.locator("#symbol")).to_have_text("ABC")
    enter(page, "Buy", "100")
    expect(page.locator("#detail")).to_contain_text("Bought 100")
    expect(page.locator("#tape tr")).to_have_count(1)
    expect(page.locator("#orders tbody tr")).to_have_count(2)
    submit(page, "Reset the venue")
    answer(page, "Reset the venue?")
    expect(page.locator("#detail")).to_contain_text("Choose an order")
    expect(page.locator("#tape tr")).to_have_count(0)
    expect(page.locator("#outcome")).to_contain_text("Click a price")
    expect(tab(page, "Orders")).to_contain_text("No orders yet")
    enter(page, "Buy", "200", "49")
    expect(page.locator("#detail-title")).to_contain_text("order 1:")


def test_the_operators_forms_and_the_download(page, venue):
    def act(name, question=None, **fields):
        with page.expect_response(lambda r: r.request.method != "GET") as response:
            submit(page, name, **fields)
            if question:
                answer(page, question)
        assert response.value.ok, response.value.text()

    member = venue.connect("A")
    member.sell(300, "ABC", "50")
    member.buy(300, "ABC")
    member.log_out()
    page.goto(f"{venue.url}/#token={venue.token}")
    expect(page.locator("select[name=Phase] option")).to_have_count(8)  # before any click
    act("Correct a trade", Number="1", Size="200")
    act("Cancel a trade", Number="1")
    expect(page.locator("#tape .busted")).to_have_count(1)
    act("Set the away quote", Bid="49.98", Ask="50.02", Ask_size="500")
    expect(page.locator("#away")).to_contain_text("49.98")
    act("Suspend", "Suspend session A?", Name="A")
    expect(tab(page, "Sessions")).to_contain_text("suspended")
    act("Reopen", Name="A")
    act("Set sequence numbers", Session="A", Next_in="70")
    expect(tab(page, "Sessions")).to_contain_text("70")
    act("List a symbol", Symbol="A/B", Books="MAIN ALPHA", Previous_close="5")
    page.locator("#listings tr").filter(has_text="A/B MAIN").click()
    expect(page.locator("#symbol")).to_have_text("A/B")
    act("Set the phase")
    expect(page.locator("#phase")).to_have_text("pre-open")
    act("Delist a symbol", "Delist A/B", Symbol="A/B")
    page.locator("#operator .menu").get_by_role("button", name="Inject a fault").click()
    expect(page.locator("select[name=Fault] option")).to_have_text(list(FaultName))
    act("Move the clock", To="2090-01-09T10:00")
    expect(page.locator("#clock")).to_contain_text("2090")

    with page.expect_download() as download:
        tab(page, "Connect").get_by_role("button", name="client.cfg").click()
    assert f"SocketConnectPort={venue.fix_port}\n" in download.value.path().read_text()


def test_the_ticket_offers_each_books_own_orders_and_the_signal_has_a_score(page, venue):
    venue.set_quote("ABC", "50.00", "50.10")
    page.goto(f"{venue.url}/#token={venue.token}")
    page.locator("#listings tr").filter(has_text="ALPHA-DRK").click()
    expect(page.locator("#spread")).to_have_text("this book displays nothing")
    page.get_by_label("Kind").select_option("Smart Peg")
    enter(page, "Buy", "500")
    expect(page.locator("#detail")).to_contain_text("Dark book: it waits")
    assert venue.connect("B").sell(100, "ABC", "50.03", book="ALPHA-DRK").fills == [(100, "50.03")]
    expect(page.locator("#tape")).to_contain_text("50.03")
    venue.set_quote("ABC", "49.99", "50.10")
    expect(page.locator("#figures")).to_contain_text("right 0 of 0, in 1 moves")


def test_a_spread_shows_its_implied_orders_and_the_operator_settles_a_future(page, tmp_path):
    with Server(tmp_path, "demo") as demo:
        page.goto(re.search(r"Console +(\S+)", demo.notice)[1])
        page.locator("#listings").get_by_text("BOND").click()
        expect(page.locator("#figures")).to_contain_text("108.00 to 132.00")
        operator = tab(page, "Operator")
        operator.get_by_role("button", name="Set the settlement").click()
        operator.get_by_label("Price").fill("120.25")
        operator.locator("form").get_by_role("button").click()
        expect(page.locator("#figures")).to_contain_text("Settlement120.25")

        page.locator("#listings").get_by_text("RATE1-2").click()
        expect(page.locator("#asks .rung span").first).to_have_text("implied")
        enter(page, "Buy", "1")
        expect(page.locator("#detail")).to_contain_text("Leg: Sold 1")
        expect(page.locator("#tape")).to_contain_text("implied")


def test_a_certification_is_followed_and_answered_in_the_console(page, tmp_path):
    only = ["--only", "fill", "--only", "market", "--only", "ioc"]
    with harness(tmp_path, Mute, "--attended", *only) as (process, client):
        page.goto(f"{client.api.url}/#token={client.api.token}")
        panel = page.locator("#certify")
        expect(panel).to_contain_text("fill: Send a day limit order for ABC")
        client.order()
        panel.get_by_label("Answer").fill("400")
        panel.get_by_role("button", name="Answer").click()
        expect(panel).to_contain_text("The client has 400 as filled, but it is 500")
        expect(panel).to_contain_text("market: Send a market order")
        panel.get_by_role("button", name="Skip").click()
        read_until(process, "^not verified +market")
        expect(panel).to_contain_text("ioc: Send an IOC limit order")
