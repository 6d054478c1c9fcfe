"""Closing-only series and validated reports, through `exchange ctl`, on the Montréal venue."""

import json

import pytest
from typer.testing import CliRunner

from exchange.bundled import VENUES
from exchange.cli.app import app
from exchange.testing import Rejected
from support.montreal import adjustable_venue, report_a_basis_trade


@pytest.fixture(scope="module")
def montreal(tmp_path_factory):
    with adjustable_venue(tmp_path_factory.mktemp("montreal")) as venue:
        yield venue


def ctl(venue, words):
    where = ["--url", venue.url, "--token", venue.token, "--json"]
    return CliRunner().invoke(app, ["ctl", *where, *words.split()])


def test_a_series_is_restricted_and_then_delisted_with_force(montreal):
    broker = montreal.connect("BROKER1")
    with pytest.raises(Rejected, match="price limits"):
        broker.buy(1, "ABCH31C50", "210.00")
    ctl(montreal, "closing-only ABC-OPTIONS")
    ctl(montreal, "closing-only MX ABCH31P50 --lift")
    ctl(montreal, "open-interest MX ABCH31P55 40")
    with pytest.raises(Rejected, match="closing-only"):
        broker.buy(1, "ABCH31P55", "5.40")
    contracts = {each["symbol"]: each for each in montreal.api("GET", "/contracts")}
    assert "closing_only" not in contracts["ABCH31P50"]
    assert contracts["ABCH31P55"].items() >= {"closing_only": True, "open_interest": 40}.items()
    assert "open interest of 40" in str(ctl(montreal, "delist ABCH31P55").exception)
    assert ctl(montreal, "delist ABCH31P55 --force").exit_code == 0


def test_the_operator_validates_a_basis_trade(montreal):
    report_a_basis_trade(montreal)
    (waiting,) = json.loads(ctl(montreal, "reports").stdout)
    assert (waiting["symbol"], waiting["kind"], waiting["size"]) == ("EMFH31", "riskless_basis", 5)
    assert ctl(montreal, f"validate {waiting['id']}").exit_code == 0
    assert montreal.api("GET", "/reports") == []
    assert [each["size"] for each in montreal.api("GET", "/books/MX/EMFH31/trades")] == [5]


@pytest.mark.parametrize(("kept", "warns"), [("committed_minimum", False), ("# gone", True)])
def test_check_warns_of_committed_orders_that_get_round_a_delay(tmp_path, kept, warns):
    file = tmp_path / "venue.toml"
    file.write_text((VENUES / "montreal.toml").read_text().replace("committed_minimum", kept))
    result = CliRunner().invoke(app, ["check", str(file)])
    assert (result.exit_code, "product BAX has cross_seconds" in result.output) == (0, warns)
