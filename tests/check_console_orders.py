"""Orders are entered, found, replaced and cancelled in the console."""

import re

from playwright.sync_api import expect

from support.browser import answer, choose_market, enter, visit
from support.process import Server

pytest_plugins = ["support.browser"]


def send(page, kind, side, price="", **fields):
    """Enters an order of that kind, which the venue must accept."""
    page.get_by_label("Kind").select_option(kind)
    for label, value in fields.items():
        page.locator("#extras").get_by_label(label).fill(value)
    page.locator("#ticket input[name=price]").fill(price)
    with page.expect_response("**/api/orders") as response:
        page.get_by_role("button", name=side, exact=True).click()
    assert response.value.json().get("status") == "new", response.value.text()


def last_sent(venue):
    message = venue.api("GET", "/messages?search=35%3DD&limit=1")["messages"][0]
    return {field["tag"]: field["value"] for field in message["fields"]}.items()


def test_choosing_an_order_shows_its_book(page, venue):
    venue.connect("A").sell(300, "ABC", "50.07", book="MAIN")
    visit(page, venue)
    expect(page.locator("#ticket-for")).to_have_text("ABC on ALPHA")
    page.locator("#orders tbody tr").click()
    expect(page.locator("#ticket-for")).to_have_text("ABC on MAIN")
    expect(page.locator("#asks")).to_contain_text("50.07")
    choose_market(page, "VEN", "TSXV")
    venue.api("DELETE", "/instruments/ABC")
    page.locator("#orders tbody tr").click()
    expect(page.locator("#toast")).to_contain_text("ABC")
    expect(page.locator("#detail-actions")).to_have_text("cancelled")


def test_the_ticket_needs_no_raw_tags_on_an_equity_book(page, venue):
    venue.set_quote("ABC", "50.00", "50.10")
    visit(page, venue)
    send(page, "Stop limit", "Buy", Stop="51")
    assert last_sent(venue) >= {40: "4", 99: "51", 44: "51.00"}.items()
    send(page, "Plain", "Sell short", "52")
    assert last_sent(venue) >= {40: "2", 54: "5"}.items()
    assert 99 not in dict(last_sent(venue))
    for kind, value in (("Protect cancel", "5"), ("Protect reprice", "6")):
        send(page, kind, "Buy", "49")
        assert (21, value) in last_sent(venue)
    page.get_by_label("Duration").select_option("Until a date")
    venue.api("POST", "/clock", to="2090-01-09T10:00")
    send(page, "Plain", "Buy", "49", Expires="2090-01-12")
    assert last_sent(venue) >= {59: "6", 432: "20900112"}.items()
    page.get_by_label("Duration").select_option("Day")

    choose_market(page, "ABC", "ALPHA-DRK")
    send(page, "Primary peg", "Buy", Offset="0.02", quantity="100", interaction="100")
    assert last_sent(venue) >= {7723: "R", 211: "0.02", 110: "100", 6793: "100"}.items()
    choose_market(page, "ABC", "ATX")
    send(page, "Passive intent", "Buy", "50.05", spread="0.02", volume="200", Priority="3")
    assert last_sent(venue) >= {20110: "P", 20111: "0.02", 20112: "200", 20113: "3"}.items()


def test_the_ticket_needs_no_raw_tags_on_a_derivative(page, tmp_path):
    with Server(tmp_path, "demo") as demo:
        page.goto(re.search(r"Console +(\S+)", demo.notice)[1])
        page.locator("#listings").get_by_text("BOND").click()
        expect(page.locator("#ticket-for")).to_contain_text("BOND")
        expect(page.get_by_role("button", name="Sell short")).to_have_count(0)
        send(page, "Stop limit", "Buy", "121.50", Stop="121")
        expect(page.locator("#detail")).to_contain_text("121.50")
        page.get_by_label("Kind").select_option("On open")
        expect(page.locator("#ticket").get_by_label("Price")).to_be_disabled()
        page.get_by_label("Kind").select_option("Committed")
        expect(page.get_by_label("Other member")).to_be_visible()


def test_an_old_open_order_is_reached_by_page_or_filter_and_cancelled(page, venue):
    venue.connect("OLD").sell(100, "ABC", "51", book="MAIN")
    busy = venue.connect("BUSY")
    for _ in range(100):
        busy.buy(100, "ABC", "49", book="MAIN")
    visit(page, venue)
    panel, rows = page.locator("#orders"), page.locator("#orders tbody tr")
    expect(panel).to_contain_text('Choose "Open orders"')
    page.get_by_label("Which orders").select_option("Open orders")
    for label, number, first in (("Next", 2, 51), ("Previous", 1, 1), ("Next", 2, 51)):
        panel.get_by_role("button", name=label).click()
        expect(panel).to_contain_text(f"101 open · page {number}")
        expect(rows.locator("button").first).to_have_text(str(first))
    panel.get_by_role("button", name="Next").click()
    expect(rows).to_have_count(1)
    venue.api("DELETE", "/orders/101")
    expect(panel).to_contain_text("100 open · page 2")

    page.get_by_label("Only this member").fill("x")
    expect(panel).to_contain_text("member")
    expect(rows).to_have_count(0)
    page.get_by_label("Only this member").fill("")
    page.get_by_label("Only this side").select_option("Sells")
    expect(rows).to_contain_text(["OLD"])
    rows.click()
    expect(page.locator("#detail-actions")).to_contain_text("Cancel order")
    expect(page.get_by_role("button", name="Replace")).to_have_count(0)
    page.get_by_role("button", name="Cancel order").click()
    expect(panel).to_have_text("No open order matches.")


def test_cancel_all_asks_and_keeps_to_the_filters(page, venue):
    member = venue.connect("A")
    for book in ("MAIN", "MAIN", "ALPHA"):
        member.buy(100, "ABC", "49", book=book)
    visit(page, venue)
    page.get_by_label("Which orders").select_option("Open orders")
    number = venue.api("GET", "/open-orders")["orders"][0]["member"]
    page.get_by_label("Only this member").fill(str(number))
    page.get_by_label("Only this book").fill("MAIN")
    expect(page.locator("#orders")).to_contain_text("2 open")
    for reply in ("Go back", "Confirm"):
        page.get_by_role("button", name="Cancel all").click()
        answer(page, f"book MAIN, member {number}", reply)
    expect(page.locator("#toast")).to_have_text("Cancelled 2.")
    assert [each["book"] for each in venue.api("GET", "/open-orders")["orders"]] == ["ALPHA"]


def test_an_order_from_the_ticket_is_replaced(page, venue):
    visit(page, venue)
    enter(page, "Buy", "300", "49")
    replace = page.get_by_role("button", name="Replace")
    replace.click()
    expect(page.locator("#toast")).to_have_text("Give a new size, a new price or both.")
    page.get_by_label("New price").fill("49.001")
    replace.click()
    expect(page.locator("#toast")).to_contain_text("49.001")
    page.get_by_label("New price").fill("49.50")
    replace.click()
    expect(page.locator("#bids .rung span")).to_have_text(["1", "300", "49.50"])
    page.get_by_label("New size").fill("500")
    venue.connect("A").sell(100, "ABC")
    expect(page.locator("#detail")).to_contain_text("Bought 100")
    page.keyboard.press("Enter")  # the fill has not disturbed the form
    expect(page.locator("#bids .rung span")).to_have_text(["1", "400", "49.50"])
