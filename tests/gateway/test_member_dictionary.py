"""A session with a dictionary of its own. An independent validator judges all that it is sent."""

import re
import urllib.request

import pytest

from exchange.bundled import FIX_SPECS
from exchange.config.quickfix import STOCK_REFUSALS
from support import montreal
from support.every_message import FILES, Member, every_message, validator_of
from support.process import ROOT, Server
from support.small_dictionary import LAYOUTS, xml
from support.validator import Validator
from support.wire import VERSIONS
from support.world import World, only

NOTES = "9010=2|9011=a|9012=first|9011=b"
MARKET_DATA = {
    "V": "262! 263! 264! 267!( 269! ) 146!( 55! )",
    "W": "262 55 268( 271 269 270 )",
    "Y": "262! 58",
}


@pytest.fixture
def venue(tmp_path):
    """Starts a venue on which A and the drop copy AD have the dictionary, and B has none."""
    heard, path = [], tmp_path / "own.xml"

    def start(layouts=None, fields="", version="4.4", **settings):
        path.write_text(xml(layouts, fields, version))
        own = {"dictionary": str(path), "fix": version}
        world = World(sessions={"A": own, "AD": own | {"role": "drop-copy"}}, **settings)
        a, copy = (Member(world, name, version, heard) for name in ("A", "AD"))
        a.logon(), copy.logon()
        return a, world.logon("B"), copy

    yield start
    validator = Validator(path)
    assert [(why, each) for each in heard if (why := validator.problem(each.raw, True))] == []


@pytest.mark.parametrize("version", VERSIONS)
def test_the_flow_has_every_type_that_the_venue_sends_and_all_are_valid(version):
    page = (ROOT / "docs/fix.md").read_text()
    rows = re.findall(r"^\| `(\w+)` \| \w+ \| (?:venue|either) \| (.*) \|$", page, re.M)
    rules = validator_of(FIX_SPECS, version)
    for dictionary in (None, FIX_SPECS / FILES[version][-1]):
        messages = every_message(version, dictionary)
        expected = {kind for kind, versions in rows if versions == "all" or version in versions}
        assert {each.type for each in messages} == expected
        assert {rules.problem(each.raw, bool(dictionary)) for each in messages} == {None}
    exec_types = set("01234568ACDE" if version == "4.2" else "034568ACDEFGHI")
    assert {each[150] for each in messages if each.type == "8"} == exec_types


def test_own_tags_and_groups_come_back_on_every_report_of_the_order(venue):
    a, b, copy = venue()
    a.order("a", "buy", 300, "10.00", f"9002=H|{NOTES}|9001=EQ1")
    b.order("b", "sell", 100, "10.00")
    a.replace("a2", "a", "buy", 400, "10.00", "9001=EQ2")
    a.send("H", "11=a2|55=ABC|54=1")
    a.send("F", "41=a2|11=c|55=ABC|54=1|60=<now>|9001=EQ3")
    copy.read()
    for name, expected in (("A", "0:1 F:1 5:2 I:2 4:3"), ("AD", "0:1 F:1 5:2 4:3")):
        reports = [each for each in a.heard if each.type == "8" and each[56] == name]
        assert [f"{each[150]}:{each[9001][-1]}" for each in reports] == expected.split()
        assert all(f"9002=H|{NOTES}" in each.without() for each in reports)


def test_rejects_return_the_requests_own_tags(venue):
    a, _, _ = venue()
    assert only(a.order("a", "buy", 100, "10.00", "9001=X", "NONE"), 150, 9001) == ["150=8|9001=X"]
    refused = a.send("F", "41=never|11=c|55=ABC|54=1|60=<now>|9001=Y")
    refused += a.replace("r", "never", "buy", 100, "10.00", "9001=Z|9002=H")
    assert only(refused, 35, 9001, 9002) == ["35=9|9001=Y", "35=9|9001=Z"]


@pytest.mark.parametrize("cleanly", [True, False])
def test_own_tags_survive_a_restart(venue, cleanly):
    a, b, _ = venue()
    a.order("a", "buy", 100, "10.00", f"9001=EQ1|{NOTES}")
    if cleanly:
        a.world.stop()
    a.world.start()
    a.read(), a.reconnect(), b.reconnect()
    b.order("b", "sell", 100, "10.00")
    (fill,) = a.read()
    assert f"9001=EQ1|{NOTES}" in fill.without()


def test_an_own_tag_with_no_place_on_a_report_is_accepted_and_not_returned(venue):
    a, b, _ = venue()
    assert only(a.order("a", "buy", 100, "10.00", "9003=x"), 150, 9003) == ["150=0"]
    assert only(b.order("b", "buy", 100, "10.00", "9003=x"), 35, 371) == ["35=3|371=9003"]


def test_a_tag_of_the_venues_comes_back_if_the_file_has_it_on_reports(venue):
    a, _, _ = venue({kind: LAYOUTS[kind] + " 6751" for kind in "D8"}, "6751 UserId")
    assert only(a.order("a", "buy", 100, "10.00", "6751=JO"), 6751) == ["6751=JO"]


def test_own_values_are_accepted_but_gain_no_meaning(venue):
    a, _, _ = venue(fields="452 PartyRole INT 1 4001, 40 OrdType CHAR 1 2 z")
    assert only(a.order("a", "buy", 100, "10.00", "453=1|452=4001|448=x"), 452) == ["452=4001"]
    assert only(a.order("b", "buy", 100, "10.00", "40=z"), 35, 150) == ["35=8|150=8"]
    assert only(a.order("c", "buy", 100, "10.00", "9002=?"), 35, 45) == ["35=3|45=4"]


def test_a_group_follows_each_sessions_own_order_and_delimiter(tmp_path):
    (tmp_path / "own.xml").write_text(xml())
    own = {"dictionary": str(tmp_path / "own.xml")}
    world = World(sessions={"A": own, "AD": {"role": "drop-copy"}})
    a, copy = Member(world, "A", "4.4"), world.logon("AD")
    a.logon()
    (new,) = a.order("a", "buy", 100, "10.00", "9001=X|453=2|452=1|447=D|448=F|452=11|448=T")
    assert "453=2|452=1|448=F|447=D|452=11|448=T" in new.without()
    (copied,) = copy.read()
    assert "453=2|448=F|447=D|452=1|448=T|452=11" in copied.without()
    assert 9001 not in copied


def test_fields_and_values_that_the_file_lacks_are_dropped_or_replaced(venue):
    a, _, _ = venue()
    (new,) = a.order("a", "short", 100, "10.00", "1=ACC|59=6|126=20260302-15:00:01")
    assert new.without(34, 37, 17) == (
        "35=8|55=ABC|54=2|11=a|150=0|39=0|38=100|40=2|44=10.00|151=100|14=0|6=0.00"
    )
    a.world.wait(1100)
    assert only(a.read(), 150, 39) == ["150=4|39=4"]
    assert only(a.order("b", "buy", 0, "10.00"), 103) == ["103=0"]


def test_a_message_type_that_the_file_lacks_is_rejected_without_35_j(venue):
    a, _, _ = venue()
    (reject,) = a.send("q", "11=all|530=7|60=<now>")
    assert reject.only(35, 45) == "35=3|45=2"
    assert "MsgType (35) is q" in reject[58]


def test_a_required_field_gets_the_orders_value_or_a_placeholder(venue):
    report = LAYOUTS["8"].replace("32 31", "32! 31!").replace("9001", "9001!").replace("59", "59!")
    a, _, _ = venue({"8": report, "D": LAYOUTS["D"].replace("9001", "9001!")})
    answers = a.order("a", "buy", 100, "10.00", "9001=X") + a.send("H", "11=no|55=ABC|54=1")
    assert only(answers, 9001, 32, 31) == ["9001=X|32=0|31=0", "9001=NONE|32=0|31=0"]
    assert only(a.order("b", "buy", 0, "10.00", "9001=X|59=3"), 150, 59) == ["150=8|59=3"]


def test_a_4_2_file_with_only_orders_and_few_values_works(venue):
    layouts = {"H": None, "8": LAYOUTS["8"] + " 20!"}
    a, b, _ = venue(layouts, "150 ExecType CHAR 0 1 2 4 5 8 D", "4.2")
    a.order("a", "buy", 100, "10.00", "453=1|452=1|448=F")
    assert only(a.replace("a2", "a", "buy", 200, "10.00"), 150, 39) == ["150=5|39=0"]
    b.order("b", "sell", 200, "10.00")
    assert only(a.read(), 150, 448) == ["150=2|448=F"]


def test_market_data_that_the_file_cannot_carry_is_refused(venue):
    a, b, _ = venue(MARKET_DATA)
    assert only(a.subscribe(mode=0), 35, 268) == ["35=W|268=0"]
    b.order("b", "buy", 100, "10.00")
    assert a.subscribe(mode=0)[0].without().endswith("268=1|271=100|269=0|270=10.00")
    assert "has no message X" in a.subscribe()[0][58]
    assert "has no id for an entry" in a.subscribe(extra="266=N|", mode=0)[0][58]


def test_a_trade_report_returns_own_tags_in_its_side(venue):
    layouts = {"AE": "571! 55 32! 31! 552!( 54! 37 9001 )", "AR": "571! 150 9001 58"}
    settings = montreal.venue("block_minimum=10")
    a, b, _ = venue(layouts, **settings)
    (ack,) = a.send("AE", "571=t|55=F1|32=20|31=97.50|552=1|54=1|37=-|9001=X|20120=12")
    b.send("AE", montreal.trade_report("t", "sell", 20, "97.50", "A", "F1"))
    assert only([ack, *a.read()], 35, 9001) == ["35=AR|9001=X", "35=AE|9001=X"]


def test_an_own_kind_of_trade_report_is_not_taken_for_a_submission(venue):
    layouts = {"AE": "571! 856 55 32! 31! 552!( 54! 37 )", "AR": "571! 150 58"}
    a, _, _ = venue(layouts, "856 TradeReportType CHAR 0 9 z", **montreal.venue("block_minimum=10"))
    body = "571=t|55=F1|32=20|31=97.50|552=1|54=1|37=-|20120=12|856="
    assert only(a.send("AE", body + "z") + a.send("AE", body + "9"), 35, 150) == [
        "35=3",
        "35=AR|150=8",
    ]


def test_a_resend_and_its_gap_fill_are_in_the_files_order(venue):
    a, _, _ = venue({"4": "36! 123"})
    (new,) = a.order("a", "buy", 100, "10.00", "9001=X")
    gap_fill, again = a.send("2", "7=1|16=0")
    assert gap_fill.without() == "35=4|34=1|43=Y|36=2|123=Y"
    assert again.body() == new.body()


def test_an_option_keeps_its_right_where_the_file_has_no_put_or_call(venue):
    layouts = {"x": "320! 559! 55", "y": "320! 146( 55 461 )"}
    fields = "320 SecurityReqID, 559 SecurityListRequestType INT, 461 CFICode"
    a, _, _ = venue(layouts, fields, **montreal.venue())
    assert only(a.send("x", "320=r|559=0|55=PUT"), 55, 461) == ["55=PUT|461=OPXXXX"]


@pytest.mark.slow
def test_the_demo_gives_its_guests_a_dictionary_and_the_console_says_so(tmp_path):
    (tmp_path / "own.xml").write_text(xml())
    with Server(tmp_path, "demo", "--dictionary", "own.xml") as server:
        guest = server.logon("GUEST")
        guest.order("a", "buy", 100, "0.01", "9001=EQ1", "NONE")
        report = guest.next()
        assert report[9001] == "EQ1"
        assert Validator(tmp_path / "own.xml").problem(report.raw, True) is None
        _, described = server.http("GET", "/api/console/venue")
        assert described["guest_dictionaries"] == {"4.4": "own.xml"}
        assert described["stock_refusals"]["5.0SP2"]["QuickFIX/J"] == "every snapshot (779)"
        url = f"{server.url}/api/console/client.cfg?comp_id=GUEST&fix=4.4"
        request = urllib.request.Request(url, headers={"Authorization": f"Bearer {server.token}"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
            assert b"\nDataDictionary=own.xml\n" in answer.read()


def test_the_manual_gives_the_consoles_advice():
    page = (ROOT / "docs/fix.md").read_text()
    rows = re.findall(r"^\| (QuickFIX\S*).*? \| (.*) \| (.*) \| (.*) \|$", page, re.M)
    said = {
        (version, engine): text
        for engine, *cells in rows
        for version, text in zip(VERSIONS, cells, strict=True)
        if text != "Works."
    }
    assert said == {(v.value, name): f"Refuses {why}." for (v, name), why in STOCK_REFUSALS.items()}
