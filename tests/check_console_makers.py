"""The console's Makers tab, in Chromium."""

from playwright.sync_api import expect

from exchange.bundled import VENUES
from exchange.testing import Venue
from support.browser import tab, violations, visit

pytest_plugins = ["support.browser"]


def test_the_operator_sees_presence_and_declares_a_class_unstable(page, tmp_path):
    file = tmp_path / "venue.toml"
    file.write_text((VENUES / "montreal.toml").read_text().replace("# clock =", "clock ="))
    with Venue(file) as venue:
        venue.move_clock("2031-03-03T10:00")
        visit(page, venue)
        panel = tab(page, "Makers")
        expect(panel).to_contain_text("missed")
        panel.get_by_role("button", name="Declare unstable").click()
        expect(panel.get_by_role("button", name="Declare stable")).to_be_visible()
        assert venue.api("GET", "/assignments")[0]["unstable"]
        assert violations(page, "#makers") == []
