from collections import Counter

import pytest

from exchange.audit.replay import verify
from exchange.config.files.text import ConfigError
from exchange.config.internal_sessions import MAKERS, SIMULATED, TAKER
from exchange.journal.entries import Step
from exchange.journal.segments import Segments
from exchange.market.commands import AwayQuote, Order
from exchange.market.enums import ExecType, Phase
from exchange.market.events import Execution, Trade
from support.operator import KEY, operate
from support.wire import MS
from support.world import World, instrument, only


def lively(seed=0, idle=None, **settings):
    simulation = {"symbols": ["ABC"], "moves_per_minute": 120, "trades_per_minute": 120}
    simulation |= {"idle_seconds": idle} if idle else {}
    defaults = {"book": {"model": "alpha"}, "venue": {"seed": seed, "clock": "adjustable"}}
    return World(simulation=simulation, **(defaults | settings))


def steps(world):
    batches = Segments(world.disk).batches(0)
    return [entry for _, batch in batches for entry in batch if isinstance(entry, Step)]


def events(world, kind):
    return [event for step in steps(world) for event in step.events if isinstance(event, kind)]


def held(world):
    ledgers = world.venue.state.blotter.ledgers
    return {name: len(ledgers[name].gateway_orders) for name in MAKERS}


def phase(world):
    return world.venue.state.trading_statuses[KEY].phase


def test_a_market_order_fills_in_the_first_millisecond():
    world = lively()
    a = world.logon("A")
    a.order("1", "buy", 100)
    world.wait(1)
    assert only(a.read(), 150, 31) == ["150=0", "150=F|31=10.01"]


def test_one_seed_gives_one_market_and_another_gives_another():
    def tape(seed):
        world = lively(seed)
        world.wait(20_000)
        return events(world, Trade)

    assert len(tape(1)) > 20
    assert tape(1) == tape(1) != tape(2)


@pytest.mark.parametrize(
    ("book", "close"),
    [
        ("alpha", "10.00"),
        ("alpha", "0.50"),
        ("alpha", "0.005"),
        ("price-time", "0.013"),
        ("tsxv", "900"),
    ],
)
def test_they_keep_the_rules_at_any_price(book, close):
    world = lively(book={"model": book}, instrument={"previous_close": close})
    world.wait(30_000)
    changes = Counter(each.exec_type for each in events(world, Execution))
    assert changes[ExecType.FILL] > 20
    assert changes[ExecType.REJECTED] == 0
    assert len({s.command.bid for s in steps(world) if isinstance(s.command, AwayQuote)}) > 2
    assert verify(Segments(world.disk), lambda _: None).steps == len(steps(world))


def test_takers_wait_in_the_delay_line_and_makers_do_not():
    world = lively()
    world.wait(5000)
    arrivals = {s.command.order_id: s.time for s in steps(world) if isinstance(s.command, Order)}
    waits = {
        (each.order.session, each.time - arrivals[each.order.order_id])
        for each in events(world, Execution)
        if each.exec_type is ExecType.NEW
    }
    assert waits == {(TAKER, MS), *((maker, 0) for maker in MAKERS)}


def test_a_members_passive_order_is_filled_in_time_and_another_symbol_stays_quiet():
    world = lively(more=instrument("DEF"))
    a = world.logon("A", heartbeat=0)
    a.order("1", "buy", 100, "10.00")
    a.order("2", "buy", 100, "10.00", symbol="DEF")
    world.wait(30_000)
    assert only(a.read(), 11, 150) == ["11=1|150=0", "11=2|150=0", "11=1|150=F"]


def test_a_halt_gets_an_indicative_price_and_reopens_by_auction():
    world = lively()
    operate(world, ["sets", "halted"])
    world.wait(10_000)
    assert held(world) == dict.fromkeys(MAKERS, 0)
    assert world.venue.publisher.depth(KEY).daily.indicative.size > 0
    operate(world, ["sets", "open"])
    world.wait(1000)
    assert phase(world) is Phase.OPEN
    assert min(held(world).values()) > 4


@pytest.mark.parametrize(
    ("upset", "mend"),
    [
        ("suspends session @maker1 with its orders", "reopens session @maker1"),
        ("delists it", "lists it at 0.05"),
        ("sets closed", "sets open"),
        ("sets no_cancel", "sets open"),
    ],
)
def test_they_sit_out_an_upset_without_a_flood_and_come_back(upset, mend):
    world = lively()
    operate(world, upset.split())
    world.wait(10_000)
    operate(world, mend.split())
    world.wait(3000)
    assert min(held(world).values()) > 4
    assert Counter(each.exec_type for each in events(world, Execution))[ExecType.REJECTED] < 3


def test_the_taker_supplies_what_a_delayed_opening_lacks():
    world = lively()
    operate(world, ["sets", "halted"])
    world.wait(3000)
    world.logon("A").order("1", "buy", 50_000, "10.20")
    world.wait(1)
    operate(world, ["sets", "open"])
    assert phase(world) is Phase.DELAYED
    world.wait(5000)
    assert phase(world) is Phase.OPEN


def test_a_suspended_away_market_leaves_the_quote_to_the_operator():
    world = lively()
    operate(world, "suspends session @away".split())
    operate(world, "quotes 9.00 by 9.50".split())
    world.wait(5000)
    assert world.venue.state.away_quotes["ABC"].bid == 9_000_000


@pytest.mark.parametrize("close", ["200.00", "999999999999.99"])
def test_they_follow_a_symbol_that_is_listed_again_at_any_price(close):
    world = lively()
    operate(world, ["delists", "it"])
    operate(world, ["lists", "it", "at", close])
    world.wait(10_000)
    world.start()
    assert events(world, Trade)[-1].price == pytest.approx(float(close) * 1e6, rel=0.01)


def test_one_gives_up_its_broker_number_to_a_new_member():
    world = lively()
    world.start(more="[[members]]\nid = 81\n")
    assert world.venue.registry.sessions["@maker1"].member == 85


def test_every_kind_of_book_gets_flow_and_the_signal_fires():
    models = {"X": "alpha-x", "DRK": "alpha-drk", "FINE": "alpha"}
    books = "".join(f'[[books]]\nid = "{name}"\nmodel = "{m}"\n' for name, m in models.items())
    books += '[[books]]\nid = "ATX"\nmodel = "atx"\nroutes_to = "MAIN"\n'
    listing = {"books": ["FINE", "MAIN", "X", "DRK", "ATX"], "previous_close": "0.40"}
    world = lively(book={}, instrument=listing, more=books)
    world.wait(20_000)
    assert {(each.listing[:-4], each.kind.name) for each in events(world, Trade)} == {
        *((book, "CONTINUOUS") for book in ("FINE", "MAIN", "X")),
        ("DRK", "DARK"),
        ("MAIN", "ATX"),
    }
    changes = Counter(each.exec_type for each in events(world, Execution))
    assert changes[ExecType.RESTATED] > 5 > changes[ExecType.REJECTED]


def test_one_that_is_logged_out_comes_back_with_no_order_forgotten():
    world = lively()
    venue = world.venue
    venue.connections.log_out(venue.registry.sessions["@maker1"], "go", world.now)
    world.wait(20_000)
    assert 12 <= held(world)["@maker1"] <= 16


def test_a_jump_of_the_clock_is_not_made_up():
    world = lively()
    before = len(steps(world))
    operate(world, ["moves", "to", "2026-06-01", "10:00"])
    assert len(steps(world)) - before < 50


def test_with_nobody_there_nothing_is_written_and_the_quotes_stay():
    world = lively(idle=5)
    world.wait(6000)
    position = world.venue.state.journal.position
    world.wait(3_600_000)
    assert world.venue.state.journal.position == position
    a = world.logon("A", heartbeat=0)
    a.order("1", "sell", 100)
    world.wait(10_000)
    assert only(a.read(), 150) == ["150=0", "150=F"]
    assert events(world, Trade)[-1].time > world.now - 5000 * MS


def test_their_orders_neither_outlive_a_run_nor_hold_up_a_new_configuration():
    world = lively()
    world.wait(2000)
    world.start()
    world.wait(2000)
    assert 12 <= held(world)["@maker1"] <= 16
    world.start(simulation={"symbols": []}, book={"model": "price-time"})
    assert held(world) == dict.fromkeys(MAKERS, 0)


def test_the_journal_stays_within_keep_bytes_and_still_recovers():
    sizes = {"segment_bytes": 10_000, "snapshot_bytes": 20_000, "keep_bytes": 50_000}
    world = lively(journal=sizes)
    world.wait(60_000)
    assert world.venue.state.journal.position > 500_000
    assert (
        50_000
        < sum(len(data) for name, data in world.disk.files.items() if ".seg" in name)
        < 120_000
    )
    assert verify(Segments(world.disk), lambda _: None).begin > 0
    world.start()
    assert held(world)["@maker2"] == 8


@pytest.mark.parametrize("name", sorted(SIMULATED))
def test_nobody_can_log_on_as_one_of_them(name):
    world = World(gateway={"admit_guests": True})
    assert only(world.peer(name).logon(), 58) == [
        f"58=Logon refused: {name} is one of the venue's own sessions"
    ]


def test_the_first_guest_is_still_member_100():
    world = lively(gateway={"admit_guests": True})
    world.logon("NEW")
    assert world.venue.registry.sessions["NEW"].member == 100


def test_a_symbol_that_is_not_listed_is_named():
    with pytest.raises(ConfigError, match=r"no instrument 'ABD'; did you mean 'ABC'"):
        World(simulation={"symbols": ["ABD"]})
