"""The console shows and drives halts and the closing call."""

import pytest
from playwright.sync_api import expect

from exchange.testing import Venue
from support.browser import answer, choose_market, enter, submit, violations, visit
from support.world import venue_toml

pytest_plugins = ["support.browser"]


@pytest.fixture
def tsx(tmp_path):
    listing = {"books": ["MAIN", "DRK"], "circuit_breaker": True}
    dark = '[[books]]\nid = "DRK"\nmodel = "alpha-drk"\n'
    text = venue_toml({"model": "tsx"}, listing, more=dark, venue={"clock": "adjustable"})
    (tmp_path / "venue.toml").write_text(text)
    with Venue(tmp_path / "venue.toml") as venue:
        venue.move_clock("2091-03-05T10:00")
        yield venue


def test_halts_say_why_and_can_be_lifted(page, tsx):
    visit(page, tsx)
    actions, why = page.locator("#phase-actions"), page.locator("#halts")
    actions.get_by_role("button", name="Halt").click()
    page.get_by_label("Full halt").check()
    found = violations(page, "#confirm")
    answer(page, "Halt ABC on all its books?")
    expect(why).to_contain_text("on all its books; only cancels are taken.")
    assert tsx.book("ABC", "DRK")["halts"] == [{"reason": "symbol", "full": True, "until": None}]
    submit(page, "Halt the venue")
    expect(page.get_by_label("Full halt")).to_be_hidden()
    answer(page, "Halt every symbol")
    expect(why).to_contain_text("the whole venue")
    assert found + violations(page) == []
    for label, question in (("Resume", "Resume ABC"), ("Resume the venue", "the whole venue?")):
        actions.get_by_role("button", name=label, exact=True).click()
        answer(page, question)
    expect(page.locator("#phase")).to_have_text("open")
    expect(why).to_be_empty()

    tsx.move_clock("2091-03-05T11:00")
    member = tsx.connect("A")
    for price, tags in (("10", {}), ("10", {7714: "K", 7713: "EM"}), ("11", {})):
        member.sell(100, "ABC", price, tags=tags)
        member.buy(100, "ABC", price, tags=tags)
    expect(why).to_contain_text("The circuit breaker halted the symbol until 11:05")
    expect(page.locator("#tape tr")).to_contain_text(["11.00", "self", "10.00"])


def test_the_closing_call(page, tsx):
    visit(page, tsx)
    kind, figures = page.get_by_label("Kind"), page.locator("#figures")
    expect(kind).to_contain_text("On open")
    kind.select_option("Limit on close (LOC)")
    enter(page, "Sell", "200", "10.00")
    expect(page.locator("#detail")).to_contain_text("waits unseen for the close")
    kind.select_option("Market on close (MOC)")
    page.locator("#ticket").get_by_label("Size").fill("500")
    page.get_by_role("button", name="Buy", exact=True).click()
    expect(page.locator("#detail")).to_contain_text("Buy 500 at market, on close")
    submit(page, "Begin a closing stage")
    answer(page, "Begin that stage for ABC?")
    expect(figures).to_contain_text("Closing callno cancelsImbalance300 to buyPaired200 at 10.00")
    assert violations(page) == []
    tsx.set_phase("ABC", "closed")
    expect(figures).to_contain_text("Official close10.00")

    choose_market(page, "ABC", "DRK")
    expect(kind).not_to_contain_text("MOC")
    kind.select_option("Post-only")
    enter(page, "Buy", "1000", "9.99")
    expect(page.locator("#outcome")).to_contain_text("accepted")
    expect(page.locator("#detail")).to_contain_text("post-only")
