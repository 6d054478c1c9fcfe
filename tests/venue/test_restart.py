import pytest

from exchange.config.files.text import ConfigError
from exchange.operations import members
from support.operator import operate
from support.wire import SECOND
from support.world import World, instrument, only


@pytest.fixture(params=["crash", "clean stop"])
def restart(request):
    def again(world, **changes):
        if request.param == "clean stop":
            for peer in world.peers.values():
                peer.send("5")
            world.venue.close()
        world.start(**changes)

    return again


def test_members_keep_their_numbers_and_get_what_they_missed_with_the_same_ids(restart):
    world = World()
    a, b = world.logon("A"), world.logon("B")
    sent = a.order("a", "sell", 100, 10)
    b.order("b", "buy", 40, 10)
    sent += a.read()
    restart(world)
    assert [each.type for each in a.reconnect()] == ["A"]
    assert [each.body() for each in a.send("2", "7=2|16=3")] == [each.body() for each in sent]


def test_ids_carry_on_and_cl_ord_ids_stay_taken(restart):
    world = World()
    a = world.logon("A")
    a.order("a", "sell", 100, 10)
    a.order("b", "buy", 40, 10)
    restart(world)
    a.reconnect()
    assert only(a.order("b", "buy", 10, 10), 37, 17, 103) == ["37=2|17=E3-1|103=6"]
    assert only(a.order("c", "buy", 10, 10), 17, 527, 14) == [
        "17=E4-1|14=0",
        "17=E4-2|527=MAIN/ABC/2|14=10",
        "17=E1-3|527=MAIN/ABC/2|14=50",
    ]


def test_a_request_in_the_delay_line_takes_effect_once_though_it_is_sent_again(restart):
    world = World(book={"delay_ms": 3})
    a = world.logon("A")
    a.order("a", "buy", 100, 10)
    restart(world)
    a.reconnect()
    assert a.send("D", "43=Y|122=<now>|11=a|55=ABC|54=1|60=<now>|38=100|40=2|44=10", seq=2) == []
    world.wait(10)
    assert only(a.read(), 11, 150) == ["11=a|150=0"]


def test_a_new_symbol_member_delay_and_shard_count_just_work(restart):
    world = World()
    world.logon("A").order("a", "sell", 100, 10)
    changes = {"book": {"delay_ms": 2}, "venue": {"shards": 3}, "sessions": {"M": {}, "C": None}}
    restart(world, more=instrument("DEF"), **changes)
    newcomer = world.logon("M")
    assert (
        newcomer.order("m", "buy", 100, 10) + newcomer.order("n", "buy", 1, 10, symbol="DEF") == []
    )
    world.wait(2)
    assert only(newcomer.read(), 55, 150) == ["55=ABC|150=0", "55=ABC|150=F", "55=DEF|150=0"]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"instrument": {"symbol": "DEF"}}, "MAIN/ABC is no longer listed"),
        ({"instrument": {"tick": "0.05"}}, "MAIN/ABC gets a tick that their prices do not fit"),
        ({"instrument": {"lot": 100}}, "MAIN/ABC changes lot from 1 to 100"),
        ({"book": {"model": "alpha"}}, "MAIN/ABC changes model from price-time to alpha"),
        ({"sessions": {"A": None}}, "session A is gone"),
        ({"sessions": {"A": {"member": 12}}}, "session A moves from member 11 to 12"),
        ({"sessions": {"A": {"role": "drop-copy"}}}, "session A may no longer trade"),
    ],
)
@pytest.mark.parametrize("delay_ms", [0, 5])
def test_a_change_that_would_strand_orders_is_refused(changes, reason, delay_ms):
    world = World(book={"delay_ms": delay_ms})
    world.logon("A").order("a", "sell", 150, "10.01")
    before = world.disk.copy().files
    with pytest.raises(ConfigError, match=rf"would strand open orders: {reason} \(1 open\)"):
        World(world.disk, **changes)
    assert world.disk.files == before


def test_trade_ids_do_not_repeat_when_a_symbol_comes_back(restart):
    world = World()
    a = world.logon("A")
    a.order("1", "sell", 1, 10)
    a.order("2", "buy", 1, 10)
    restart(world, instrument={"symbol": "DEF"})
    a.reconnect()
    assert only(a.send("H", "11=1|55=ABC|54=2"), 55, 39) == ["55=ABC|39=2"]
    restart(world, instrument={})
    a.reconnect()
    a.order("3", "sell", 1, 10)
    assert a.order("4", "buy", 1, 10)[-1][527] == "MAIN/ABC/2"


def test_another_fix_version_is_a_new_session_with_the_same_orders(restart):
    world = World()
    world.logon("A").order("a", "buy", 1, 10)
    restart(world, sessions={"A": {"fix": "4.2"}})
    assert only(world.logon("A").cancel("c", "a"), 8, 34, 150) == ["8=FIX.4.2|34=2|150=4"]


@pytest.mark.parametrize("while_down", [True, False])
def test_the_delay_line_keeps_time_when_the_wall_clock_is_set_back(while_down):
    world = World(book={"delay_ms": 3})
    a = world.logon("A")
    a.order("a", "buy", 1, 10)
    world.now -= 3600 * SECOND
    if while_down:
        world.start()
        a.reconnect()
    world.settle()
    world.wait(2.9)
    assert a.read() == []
    world.wait(0.1)
    assert only(a.read(), 150) == ["150=0"]


def test_the_operators_delisting_stands_until_the_file_changes_for_that_symbol(restart):
    world = World()
    operate(world, ["delists", "it"])
    restart(world)
    assert list(world.venue.catalog.by_key) == []
    restart(world, instrument={"previous_close": "11.00"})
    assert only(world.logon("A").order("a", "buy", 1, 10), 150) == ["150=0"]


def test_a_previous_close_in_the_file_wins_only_when_it_changes(restart):
    world = World()
    a = world.logon("A")
    a.order("x", "cross", 1, "10.50")
    world.now += 24 * 3600 * SECOND
    world.peers.clear()
    world.start()
    restart(world, book={"delay_ms": 1})
    assert world.venue.state.trading_statuses["MAIN/ABC"].previous_close == 10_500_000
    restart(world, instrument={"previous_close": "5.25"})
    assert world.venue.state.trading_statuses["MAIN/ABC"].previous_close == 5_250_000


def test_lowering_the_outgoing_number_starts_the_resend_store_afresh(restart):
    world = World()
    a = world.logon("A")
    a.order("a", "buy", 1, 10)
    a.send("5")
    world.peers.clear()
    members.renumber(world.venue, "A", None, 2)
    world.settle()
    restart(world)
    assert only(a.reconnect() + a.send("2", "7=1|16=0"), 35, 34, 36) == [
        "35=A|34=2",
        "35=4|34=1|36=3",
    ]


def test_an_atx_book_keeps_its_host_while_a_request_follows_an_order_there():
    def venue(host):
        books = '[[books]]\nid="OTHER"\nmodel="price-time"\n'
        atx = f'[[books]]\nid="ATX"\nmodel="atx"\nroutes_to="{host}"\ndelay_ms=2\n'
        return {"instrument": {"books": ["ATX", "MAIN", "OTHER"]}, "more": books + atx}

    world = World(**venue("MAIN"))
    a = world.logon("A")
    a.order("a", "buy", 100, 10)
    world.wait(1)
    a.cancel("c", "a", "buy")
    world.wait(1)
    with pytest.raises(ConfigError, match="ATX/ABC gets another host"):
        World(world.disk, **venue("OTHER"))


@pytest.mark.parametrize(
    ("hours_down", "dated"), [(1, "20260302-19:00:00.000"), (4, "20260302-20:59:59.999")]
)
def test_a_crashs_cancel_is_dated_at_the_restart_or_just_before_a_missed_phase(hours_down, dated):
    world = World(
        book={"schedule": "DAY"},
        sessions={"A": {"cancel_on_disconnect": True}},
        more='[[schedules]]\nid = "DAY"\n',
    )
    a = world.logon("A", heartbeat=0)
    a.order("a", "sell", 100, 10)
    world.now += (3 + hours_down) * 3600 * SECOND
    world.start()
    a.reconnect()
    assert only(a.send("2", "7=3|16=3"), 150, 60) == [f"150=4|60={dated}"]
