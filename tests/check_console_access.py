"""The console works by keyboard and on a phone, and meets WCAG 2.1 AA as axe-core checks it."""

import pytest
from playwright.sync_api import expect

from exchange.testing import Client, Rejected, VenueError
from support.browser import answer, choose_market, enter, submit, tab, violations, visit

pytest_plugins = ["support.browser"]

CUT_OFF = """nodes => nodes.filter((node) => {
    const box = node.getBoundingClientRect();
    const panel = node.closest(".panel").getBoundingClientRect();
    return node.scrollWidth > node.clientWidth + 1 || box.right > panel.right;
}).map((node) => node.textContent)"""


def test_the_focus_stays_put_as_prices_change_and_the_keyboard_reaches_the_ticket(page, venue):
    member = venue.connect("A")
    member.buy(100, "ABC", "40")
    visit(page, venue)
    page.get_by_role("button", name="Skip to the order ticket").press("Enter")
    expect(page.locator("#ticket").get_by_label("Size")).to_be_focused()
    market = page.locator("#listings button").first
    order = page.locator("#orders").get_by_role("button", name="1", exact=True)
    for control, price in ((order, "50.01"), (market, "50.02")):
        control.focus()
        member.sell(100, "ABC", price)
        member.buy(100, "ABC", price)
        expect(page.locator("#listings tr").first).to_contain_text(price)
        expect(page.locator("#orders")).to_contain_text(price)
        expect(control).to_be_focused()

    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(page.locator("#ticket-for")).to_have_text("ABC on MAIN")
    for _ in range(7):  # four more markets, Halt, and the tape
        page.keyboard.press("Tab")
    expect(page.locator("#ticket").get_by_label("Size")).to_be_focused()
    for key in ["3", "0", "0", "Tab", "4", "9", *["Tab"] * 5, "Enter"]:
        page.keyboard.press(key)
    expect(page.locator("#detail")).to_contain_text("Buy 300 at 49.00")

    page.get_by_role("tab", name="Orders").focus()
    for key, name in (("ArrowLeft", "Connect"), ("ArrowRight", "Orders"), ("End", "Connect")):
        page.keyboard.press(key)
        expect(page.get_by_role("tab", name=name, selected=True)).to_be_focused()


@pytest.mark.parametrize("width", [1366, 390])
def test_axe_finds_no_violation(page, venue, width):
    page.set_viewport_size({"width": width, "height": 768})
    member = venue.connect("A")
    member.sell(300, "ABC", "50.02")
    member.buy(100, "ABC")
    member.buy(100, "ABC", "49")
    with pytest.raises(Rejected):
        member.buy(100, "NONE", "49")
    with pytest.raises(VenueError):
        Client((venue.host, venue.fix_port), "B", "WRONG")
    page.goto(venue.url)
    expect(page.locator("#gate")).to_be_visible()
    found = violations(page)
    visit(page, venue)
    enter(page, "Sell", "100", "51")
    expect(page.get_by_role("button", name="Replace")).to_be_visible()
    expect(page.locator("#orders tbody tr")).to_have_count(5)
    found += violations(page)
    page.get_by_label("Which orders").select_option("Open orders")
    expect(page.get_by_role("button", name="Cancel all")).to_be_visible()
    found += violations(page, "#lower")
    for name in ("Sessions", "Connect"):
        expect(tab(page, name).locator("tbody tr").first).to_be_visible()
        found += violations(page, "#lower")
    page.locator("#phase-actions button").click()
    found += violations(page, "#confirm")
    answer(page, "Halt")
    submit(page, "Cancel the next auction")
    found += violations(page, "#lower, #toast")
    choose_market(page, "ABC", "ALPHA-DRK")
    page.get_by_label("Kind").select_option("Primary peg")
    tab(page, "Messages").get_by_text("Logon").first.click()
    assert found + violations(page) == []


@pytest.mark.parametrize("width", [320, 390, 1024])
def test_nothing_is_cut_off_on_a_narrow_screen(page, venue, width):
    page.set_viewport_size({"width": width, "height": 844})
    venue.connect("A").sell(100, "ABC", "50.02")
    visit(page, venue)
    enter(page, "Buy", "100")
    expect(page.locator("#tape tr")).to_have_count(1)
    expect(page.locator("#listings button").nth(4)).to_have_text("ABC ATX")
    parts = "#listings td, #listings button, [role=tab], #heading > *, #ticket button, #tape td"
    assert page.locator(parts).evaluate_all(CUT_OFF) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width
