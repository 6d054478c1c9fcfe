"""DontKnowTrade, as FIX answers it and as an order's timeline shows it."""

import pytest

from exchange.admin.routes import history
from exchange.audit.replay import verify
from exchange.journal.segments import Segments
from exchange.testing import Venue
from support import montreal
from support.operator import operate
from support.wire import VERSIONS
from support.world import World, only, venue_toml


def dont_know(peer, order_id, exec_id):
    return peer.send("Q", f"37={order_id}|17={exec_id}|127=D|55=ABC|54=1|38=100")


def disputes(peer, reports):
    return [answer for each in reports for answer in dont_know(peer, each[37], each[17])]


@pytest.mark.parametrize("is_clean", [False, True])
@pytest.mark.parametrize("version", VERSIONS)
def test_any_execution_that_the_session_was_sent_is_taken_even_after_a_restart(version, is_clean):
    world = World(
        book={"delay_ms": 1},
        instrument={"odd_lot_dealer": 11, "lot": 100},
        every={"fix": version, "pending_reports": True},
    )
    a, b = world.logon("A", heartbeat=0), world.logon("B", heartbeat=0)
    reports = a.order("open", "buy", 300, 10) + a.order("ended", "buy", 100, 9, "59=3")
    reports += a.order("x", "buy", 100, 9, symbol="NONE") + a.order("open", "buy", 100, 9)
    b.order("b", "sell", 100, 10)
    b.order("odd", "sell", 50, 10)
    world.wait(5)
    operate(world, "cancels trade 1 by consent".split())
    reports += a.read()
    assert {each[17][0] for each in reports} == {"E", "I", "D"}
    if is_clean:
        world.stop()
    world.start()
    a.next_seq = 1
    a.reconnect("141=Y")
    assert disputes(a, reports) == []
    assert sum(map(len, world.venue.state.disputes.values())) == len(reports)
    b.next_seq = 1
    b.reconnect("141=Y")
    assert only(disputes(b, reports), 35, 380) == ["35=j|380=1"] * len(reports)
    verify(Segments(world.disk), lambda _: None)


def test_the_fill_of_a_strategys_leg_may_be_disputed():
    world = World(**montreal.venue())
    a, b = world.logon("A"), world.logon("B")
    b.order("b", "sell", 1, "0.10", symbol="SPREAD")
    reports = a.order("a", "buy", 1, "0.10", symbol="SPREAD")
    assert [each.get(442) for each in reports] == [None, "3", "2", "2"]
    assert disputes(a, reports) == []


@pytest.mark.parametrize(
    "exec_id",
    [
        "E1-2",
        "E2-3",
        "E1-0",
        "E01-1",
        "E1-1.1.1",
        "I1-1",
        "I2-1",
        "D1-1",
        "E9-1",
        "0",
        "E" + "9" * 99,
    ],
)
def test_an_execution_that_never_was_is_rejected(exec_id):
    a = World().logon("A")
    a.order("open", "buy", 100, 9)
    a.order("ended", "buy", 100, 9, "59=3")
    (reject,) = dont_know(a, "NONE", exec_id)
    assert reject.only(35, 372, 379, 380) == f"35=j|372=Q|379={exec_id}|380=1"
    assert reject[58].startswith(f"ExecID (17) is '{exec_id[:20]}")
    assert "which names no execution of this session" in reject[58]
    assert a.world.venue.state.disputes == {}


def test_the_order_must_be_the_executions_and_be_open_or_todays():
    world = World()
    a = world.logon("A", heartbeat=0)
    reports = a.order("gtc", "buy", 100, 9, "59=1") + a.order("ioc", "buy", 100, 9, "59=3")
    assert only(dont_know(a, 2, "E1-1"), 58) == [
        "58=OrderID (37) is '2'; that execution belongs to order 1"
    ]
    world.wait(24 * 3_600_000)
    assert only(disputes(a, reports[:2]), 58) == [
        "58=ExecID (17) is 'E2-1', which names no execution of this session; "
        "the venue knows only open orders and today's"
    ]


def test_the_timeline_shows_it_however_late_and_however_many_come(tmp_path):
    sessions = {"A": {"pending_reports": True}}
    (tmp_path / "venue.toml").write_text(venue_toml(book={"delay_ms": 1}, sessions=sessions))
    with Venue(tmp_path / "venue.toml") as venue:
        a = venue.connect("A")
        order = a.buy(100, "ABC", "9.00")
        order.cancel()
        assert (order.status, [each[150] for each in order.reports]) == ("cancelled", [*"A064"])
        dispute = {37: order.id, 17: "E1-2", 127: "Z", 55: "ABC", 54: 1, 38: 100}
        for _ in range(history._MOST_STEPS):
            a.send("Q", dispute)
        for _ in range(history._LATE_CANCEL_BYTES // 200_000 + 1):
            a.send("H", {11: "none", 55: "ABC", 54: 1, 1: "x" * 200_000})
        a.messages()
        a.send("Q", dispute | {127: "B", 58: "we sold"})
        a.messages()
        answer = venue.api("GET", "/orders/1")
    assert (answer["complete"], answer["order"]["status"]) == (True, "cancelled")
    last = answer["timeline"][-1]
    assert (last["event"], last["what"]) == (
        "dont_know_trade",
        'A does not know execution E1-2: wrong side, "we sold"',
    )
