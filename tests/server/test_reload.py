"""Reloads on a fake clock, and of real venues."""

import json
import ssl
from pathlib import Path
from typing import get_args

import pytest
import trustme

from exchange.bundled import VENUES
from exchange.config import listings
from exchange.config.changes import EFFECTS
from exchange.config.files.text import ConfigError
from exchange.config.load import parse
from exchange.config.schema import Config, InstrumentTable, TlsTable
from exchange.market.enums import Phase
from exchange.operations import members
from exchange.operations.base import Failed
from exchange.operations.listings import delist_symbol, list_symbol
from exchange.operations.reload import reload
from exchange.venue import Venue
from support.fakes import MemoryDisk
from support.manual import commands, succeed
from support.operator import operate
from support.planting import plant
from support.process import Server, run
from support.world import START, World, instrument, only, venue_toml

TLS = '[gateway.tls]\ncertificate = "venue.pem"\nkey = "venue.key"\n'


def reloaded(world, **changes):
    settings = world.settings | changes
    config = parse(venue_toml(**settings), Path("venue.toml"))
    done = reload(world.venue, config, [])
    world.settings, world.config = settings, config
    world.settle()
    return done


def test_every_key_is_classed_as_reloadable_or_not():
    """If this fails, add the new key to `EFFECTS`, and to the manual's section on reloading."""
    kinds = [field.annotation for field in Config.model_fields.values()]
    tables = [(get_args(kind) or [kind])[0] for kind in kinds] + [TlsTable]
    assert {table: set(keys) for table, keys in EFFECTS.items()} == {
        table: set(table.model_fields) for table in tables
    }


def test_on_open_orders_cannot_be_turned_off_under_one():
    world = World(book={"model": "tsx"})
    a = world.logon("A")
    operate(world, ["sets", "pre_open"])
    assert only(a.order("1", "buy", 100, 10, extra="59=2"), 150) == ["150=0"]
    with pytest.raises(ConfigError, match="MAIN/ABC no longer takes on-open orders"):
        reloaded(world, book={"model": "tsx", "on_open_orders": False})


def test_the_closing_call_cannot_be_turned_off_under_an_on_close_order():
    world = World(book={"model": "tsx"})
    world.logon("A").order("1", "buy", 100, 10, extra="59=7")
    with pytest.raises(ConfigError, match="MAIN/ABC no longer has a closing call"):
        world.start(book={"model": "tsx", "closing_call": False})


def test_a_book_that_a_reload_adds_has_every_stage_of_its_closing_call():
    day = '[[schedules]]\nid = "DAY"\nclose = "10:11"\n'
    world = World(more=day)
    book = '[[books]]\nid = "TSX"\nmodel = "tsx"\nschedule = "DAY"\n'
    reloaded(world, more=day + book, instrument={"books": ["TSX", "MAIN"]})
    a, b = world.logon("A", heartbeat=0), world.logon("B", heartbeat=0)
    a.order("1", "buy", 100, extra="59=7")
    b.order("2", "sell", 100, 10)
    world.wait(61_000)
    assert world.venue.state.trading_statuses["TSX/ABC"].closing.imbalance.size == 100
    world.wait(600_000)
    assert only(a.read(), 150, 32) == ["150=F|32=100"]


def test_a_folder_whose_books_had_closes_of_their_own_opens_with_one(monkeypatch):
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(listings, "_as_one_symbol", lambda rules, *_: [*rules.values()])
        world = World(
            book={"model": "tsxv"},
            instrument={"books": ["MAIN", "SIDE"], "previous_close": "1.02"},
            more='[[books]]\nid = "SIDE"\nmodel = "alpha"\n',
        )
        a = world.logon("A", heartbeat=0)
        a.order("1", "buy", 100, "0.90")
        world.logon("B", heartbeat=0).order("2", "sell", 100, "0.90")
        a.order("3", "buy", 700, "0.80", extra="59=1|100=SIDE")
        world.wait(24 * 3600_000)
        assert [each.lot for each in world.venue.state.trading_statuses.values()] == [500, 100]
    world.start()
    statuses = world.venue.state.trading_statuses.values()
    assert {(each.previous_close, each.lot) for each in statuses} == {(900_000, 500)}
    assert [each.order.quantity for each in world.venue.state.ledgers()["A"].open_orders()] == [700]


def test_an_unchanged_file_changes_nothing():
    world = World(every={"password": "secret", "reset_at": "17:00"})
    a = world.logon("A", "554=secret")
    position = world.venue.state.journal.position
    assert reloaded(world) == ([], [])
    assert (a.read(), world.venue.state.journal.position) == ([], position)


def test_limits_apply_at_once_and_a_password_at_the_next_logon():
    world = World(sessions={"A": {"password": "old"}})
    a = world.logon("A", "554=old")
    done = reloaded(world, sessions={"A": {"password": "new", "max_order_quantity": 100}})
    assert done == (["sessions[A].password changed", "sessions[A].max_order_quantity changed"], [])
    assert only(a.order("big", "buy", 200, 10), 150) == ["150=8"]
    reloaded(world, sessions={"A": {"password": "new"}})
    assert only(a.order("again", "buy", 200, 10), 150) == ["150=0"]
    a.drop()
    world.peer("A").logon("554=old")
    assert world.venue.registry.rejected_logons.latest["A"].reason == "wrong password"
    assert a.reconnect("554=new")[0].type == "A"


def test_a_new_drop_copy_hears_of_an_old_order_until_it_is_removed():
    world = World()
    a, b = world.logon("A"), world.logon("B")
    a.order("a", "buy", 200, 10)
    reloaded(world, sessions={"A2": {"role": "drop-copy"}})
    copy = world.logon("A2")
    b.order("b", "sell", 100, 10)
    assert only(copy.read(), 150) == only(a.read(), 150) == ["150=F"]
    assert reloaded(world, sessions={}) == (["sessions[A2] removed"], ["A2"])
    b.order("c", "sell", 100, 10)
    assert (only(copy.read(), 35), copy.transport.closed) == (["35=5"], True)
    assert only(a.read(), 39) == ["39=2"]
    assert "unknown SenderCompID" in copy.reconnect()[0][58]


def test_a_session_that_must_log_on_again_keeps_its_orders_and_its_numbers():
    world = World(every={"cancel_on_disconnect": True})
    a, b = world.logon("A"), world.logon("B")
    a.order("a", "buy", 100, 10)
    assert reloaded(world, sessions={"A": {"timestamp_decimals": 6}}).logged_out == ["A"]
    assert (only(a.read(), 35, 34), b.read()) == (["35=5|34=3"], [])
    assert only(a.reconnect(), 35, 34) == ["35=A|34=4"]
    b.order("b", "sell", 100, 10)
    (fill,) = a.read()
    assert (fill[150], len(fill[52].partition(".")[2])) == ("F", 6)


def test_a_logon_under_way_is_not_admitted_to_a_removed_session():
    world = World()
    world.logon("A")
    waiting = world.peer("A")
    assert waiting.logon() == []
    reloaded(world, sessions={"A": None})
    assert (waiting.transport.closed, world.venue.connections.connected) == (True, {})


@pytest.mark.parametrize("apply", [reloaded, World.start])
def test_a_session_stays_suspended_when_it_moves_to_another_member(apply):
    world = World()
    members.suspend(world.venue, members.session(world.venue, "A"), False)
    world.settle()
    apply(world, sessions={"A": {"member": 12}})
    a = world.logon("A")
    assert only(a.order("barred", "buy", 100, 10), 150) == ["150=8"]
    members.reopen(world.venue, members.session(world.venue, "A"))
    assert only(a.order("free", "buy", 100, 10), 150) == ["150=0"]
    assert world.venue.state.suspensions.in_force == []


def test_a_new_bundle_is_cancelled_together():
    world = World(sessions={"A2": {}})
    a, other = world.logon("A"), world.logon("A2")
    other.order("a", "buy", 100, 10)
    bundled = {"bundle": "desk", "cancel_on_disconnect": True}
    reloaded(world, sessions={"A": bundled, "A2": bundled})
    a.drop()
    assert only(other.read(), 150) == ["150=4"]


def test_symbols_come_and_go_and_the_journal_survives_a_crash():
    world = World(more=instrument("OLD"))
    a = world.logon("A")
    a.order("kept", "buy", 100, 10)
    done = reloaded(world, more=instrument("NEW"), instrument={"aliases": ["ABC.TO"]})
    assert done.changes == [
        "instruments[ABC].aliases changed",
        "instruments[OLD] removed",
        "instruments[NEW] added",
    ]
    answers = [a.order(each, "buy", 100, 10, symbol=each) for each in ("OLD", "NEW", "ABC.TO")]
    assert [each[0][150] for each in answers] == ["8", "0", "0"]
    world.start()
    assert len(world.venue.state.ledger_of("A").open_orders()) == 3


def test_the_operators_delisting_stands_until_the_file_changes_for_that_symbol():
    world = World()
    reloaded(world, more=instrument("NEW"))
    delist_symbol(world.venue, "NEW")
    reloaded(world)
    assert "MAIN/NEW" not in world.venue.state.listings
    reloaded(world, more=instrument("NEW") + "lot = 1\n")
    assert world.venue.state.trading_statuses["MAIN/NEW"].phase is Phase.OPEN


@pytest.mark.parametrize("apply", [reloaded, World.start])
def test_the_operators_listings_do_not_return_when_the_file_changes_back(apply):
    world = World(more=instrument("OLD"))
    delist_symbol(world.venue, "OLD")
    list_symbol(world.venue, InstrumentTable(symbol="NEW", books=["MAIN"], previous_close="3.00"))
    world.settle()
    apply(world, more=instrument("NEW"))
    apply(world, more=instrument("OLD"))
    assert set(world.venue.state.listings) == {"MAIN/ABC", "MAIN/OLD"}
    world.start()
    assert set(world.venue.state.listings) == {"MAIN/ABC", "MAIN/OLD"}


def test_a_books_rules_reach_its_listings_and_a_new_symbol_follows_the_schedule():
    schedule = '[[schedules]]\nid = "DAY"\nopen = "10:01"\n'
    world = World(book={"schedule": "DAY"}, more=schedule)
    a = world.logon("A")
    reloaded(world, book={"schedule": "DAY", "delay_ms": 5}, more=schedule + instrument("NEW"))
    statuses = world.venue.state.trading_statuses
    assert {each.phase for each in statuses.values()} == {Phase.PRE_OPEN}
    a.drop()
    world.wait(61_000)
    assert {each.phase for each in statuses.values()} == {Phase.OPEN}
    a.reconnect()
    assert a.order("a", "buy", 100, 10) == []
    world.wait(5)
    assert only(a.read(), 150) == ["150=0"]


def test_a_book_can_be_added_but_not_removed():
    world = World()
    a = world.logon("A")
    book = '[[books]]\nid = "NEXT"\nmodel = "price-time"\n'
    reloaded(world, more=book, instrument={"books": ["MAIN", "NEXT"]})
    assert only(a.order("a", "buy", 100, 10, "100=NEXT"), 150, 30) == ["150=0|30=NEXT"]
    with pytest.raises(ConfigError, match=r"restart can apply this: books\[NEXT\] removed"):
        reloaded(world, more="", instrument={})


def test_a_subscription_outlives_a_change_of_its_listing():
    world = World()
    a, b = world.logon("A"), world.logon("B")
    a.order("a", "buy", 100, 10)
    b.subscribe()
    reloaded(world, instrument={"tick": "0.05"})
    b.read()
    assert only(a.order("off", "buy", 100, "9.99"), 150) == ["150=8"]
    a.order("on", "buy", 100, "9.95")
    assert only(b.read(), 35, 270) == ["35=X|270=9.95"]


def test_contracts_and_strategies_get_the_rules_that_a_start_would_give_them():
    file = VENUES / "montreal.toml"  # a seed gives both venues the same moment for an auction
    config = parse(file.read_text().replace("[venue]\n", "[venue]\nseed = 0\n", 1), file)
    products = [each.model_copy(update={"cross_minimum": 77}) for each in config.products]
    changed = config.model_copy(update={"products": products})
    running, started = (Venue(each, MemoryDisk(), lambda: START) for each in (config, changed))
    assert running.state.listings != started.state.listings
    reload(running, changed, [])
    assert running.state.listings == started.state.listings
    assert running.state.trading_statuses.keys() == running.catalog.by_key.keys()
    for key, status in started.state.trading_statuses.items():
        assert running.state.trading_statuses[key].phase is status.phase


def test_simulated_traders_quote_again_on_a_changed_listing():
    world = World(simulation={"symbols": ["ABC"]})
    world.wait(2000)
    with pytest.raises(ConfigError, match=r"restart can add members\[81\], since @maker1"):
        reloaded(world, more="[[members]]\nid = 81\n")
    assert reloaded(world, instrument={"tick": "0.05"}).logged_out == []
    assert world.venue.state.query_depth("MAIN/ABC", 1).bids == []
    world.wait(20_000)
    assert world.venue.state.query_depth("MAIN/ABC", 1).bids


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"venue": {"shards": 2}, "admin": {"port": 1}}, "venue.shards changed, admin.port"),
        ({"book": {"model": "alpha"}}, r"restart can apply this: books\[MAIN\].model changed"),
        ({"sessions": {"A": None}}, r"session A is gone \(1 open\); cancel them first"),
        ({"sessions": {"A": {"member": 12}}}, "session A moves from member 11 to 12"),
        ({"instrument": {"symbol": "XYZ"}}, "MAIN/ABC is no longer listed"),
        ({"instrument": {"lot": 7}}, "MAIN/ABC changes lot"),
    ],
)
def test_a_refusal_names_its_cause_and_applies_nothing(changes, why):
    world = World()
    a = world.logon("A")
    a.order("a", "buy", 100, 10)
    with pytest.raises(ConfigError, match=why):
        reloaded(world, every={"max_order_quantity": 1}, **changes)
    assert only(a.order("b", "buy", 100, 10), 150) == ["150=0"]


def test_a_fault_half_way_leaves_the_configuration_that_was_running(monkeypatch):
    world = World()
    a = world.logon("A")
    plant("gateway.sessions.member_session.Reset", lambda _: True, monkeypatch.setattr)
    with pytest.raises(Failed):
        reloaded(world, more=instrument("NEW"), sessions={"M": {}})
    world.settle()
    assert list(world.venue.state.listings) == list(world.venue.catalog.by_key) == ["MAIN/ABC"]
    assert a.reconnect()[0].type == "A"


def certify(folder):
    """Writes a certificate from a new authority, and returns how to connect trusting only that."""
    issuer, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    own = issuer.issue_cert("127.0.0.1")
    own.cert_chain_pems[0].write_to_path(folder / "venue.pem")
    own.private_key_pem.write_to_path(folder / "venue.key")
    issuer.configure_trust(context)
    return lambda plain: context.wrap_socket(plain, server_hostname="127.0.0.1")


@pytest.mark.slow
def test_a_real_venue_reloads_and_keeps_it_through_a_kill_a_replay_and_a_reset(tmp_path):
    (sheet := tmp_path / "more.csv").write_text("symbol,books,previous_close\nOLD,MAIN,10.00\n")
    before = {"more": TLS, "venue": {"resettable": True, "instruments_file": "more.csv"}}
    (script := tmp_path / "mine.txt").write_text("scenario s: S\nbroker sends NewOrderSingle 38=7")
    before["simulation"] = {"script_files": ["mine.txt"]}
    after = before | {"sessions": {"M": {"message_log": True}}}
    old = certify(tmp_path)
    with Server.serve(tmp_path, **before) as venue:
        a = venue.logon("A", wrap=old)
        assert venue.http("POST", "/api/reload") == (200, {"changes": [], "logged_out": []})
        (tmp_path / "venue.toml").write_text("[venue")
        status, problem = venue.http("POST", "/api/reload")
        assert (status, "venue.toml: not valid TOML" in problem["detail"]) == (409, True)
        (tmp_path / "venue.toml").write_text(venue_toml(**after))
        (tmp_path / "venue.key").write_text("half written")
        status, problem = venue.http("POST", "/api/reload")
        assert (status, "gateway.tls" in problem["detail"]) == (409, True)

        new = certify(tmp_path)
        sheet.write_text(sheet.read_text() + "NEW,MAIN,10.00\n")
        ((_, *command),) = commands("docs/operating.md", "## Reloading the configuration")
        where = ["ctl", "--url", venue.url, "--token", venue.token, "--json"]
        assert json.loads(succeed(tmp_path, [*where, *command]))["changes"] == [
            "instruments[NEW] added",
            "sessions[M] added",
            "gateway.tls.certificate changed",
            "gateway.tls.key changed",
        ]
        venue.logon("M", wrap=new)
        a.order("a", "buy", 100, 10, symbol="NEW")
        assert a.next()[150] == "0"
        assert "35=A" in next(tmp_path.glob("data/*/M.log")).read_text()
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0
    with Server.serve(tmp_path, **after) as venue:
        assert venue.http("GET", "/api/books/MAIN/NEW")[1]["bids"][0]["size"] == 100
        sheet.write_text(sheet.read_text() + "LAST,MAIN,10.00\n")
        assert venue.http("POST", "/api/reload")[0] == 200
        script.write_text(script.read_text() + "0")
        assert "mine.txt] changed" in venue.http("POST", "/api/reload")[1]["detail"]
        assert venue.http("POST", "/api/reset")[0] == 200
        assert venue.http("GET", "/api/books/MAIN/LAST")[1]["phase"] == "open"
        assert venue.http("POST", "/api/reload")[1]["changes"] == []


def test_the_demo_has_no_file_to_reload(tmp_path):
    with Server(tmp_path, "demo") as demo:
        status, problem = demo.http("POST", "/api/reload")
        assert (status, "no file to read again" in problem["detail"]) == (409, True)
