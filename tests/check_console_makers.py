"""The console's Makers and Reports tabs, in Chromium."""

from playwright.sync_api import expect

from support.browser import tab, violations, visit
from support.montreal import adjustable_venue, report_a_basis_trade

pytest_plugins = ["support.browser"]


def test_the_operator_sees_presence_and_declares_a_class_unstable(page, tmp_path):
    with adjustable_venue(tmp_path) as venue:
        visit(page, venue)
        panel = tab(page, "Makers")
        expect(panel).to_contain_text("missed")
        panel.get_by_role("button", name="Declare unstable").click()
        expect(panel.get_by_role("button", name="Declare stable")).to_be_visible()
        assert venue.api("GET", "/assignments")[0]["unstable"]
        assert violations(page, "#makers") == []


def test_the_operator_approves_a_reported_trade(page, tmp_path):
    with adjustable_venue(tmp_path) as venue:
        report_a_basis_trade(venue)
        visit(page, venue)
        panel = tab(page, "Reports")
        expect(panel).to_contain_text("riskless basis")
        assert violations(page, "#reports") == []
        panel.get_by_role("button", name="Approve").click()
        expect(panel).to_contain_text("No reported trade waits")
        assert [each["size"] for each in venue.api("GET", "/books/MX/EMFH31/trades")] == [5]
