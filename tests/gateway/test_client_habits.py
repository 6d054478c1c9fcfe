"""What real FIX engines and order systems send, and what they must get back."""

import pytest

from support.wire import frame, order_fields, stamp
from support.world import World, only

STATE = (11, 37, 150, 39, 103, 38, 44, 14, 151, 6)


@pytest.mark.parametrize("version", ["4.2", "4.4", "5.0SP2"])
def test_a_repeated_cl_ord_id_gets_the_state_of_the_order_that_has_it(version):
    world = World(every={"fix": version})
    a, b = world.logon("A"), world.logon("B")
    (new,) = a.order("a", "buy", 300, 10)
    b.order("b", "sell", 100, 10)
    (fill,) = a.read()
    (reject,) = a.order("a", "sell", 5, 11)
    assert (
        reject.only(*STATE) == "11=a|37=1|150=8|39=1|103=6|38=300|44=10.00|14=100|151=200|6=10.00"
    )
    assert len({new[17], fill[17], reject[17]}) == 3
    b.order("c", "sell", 200, 10)
    assert only(a.read(), 39) == ["39=2"]
    assert only(a.order("a", "buy", 5, 11), 150, 39, 14, 151) == ["150=8|39=2|14=300|151=0"]


def test_the_cl_ord_id_of_a_rejected_order_is_simply_rejected():
    a = World().logon("A")
    a.order("a", "buy", 300, "10.001")
    assert only(a.order("a", "buy", 5, 11), 37, 39, 103, 38) == ["37=2|39=8|103=6|38=5"]


def test_a_repeat_behind_the_speed_bump_does_not_tell_of_later_fills():
    world = World(book={"delay_ms": 3})
    a, b = world.logon("A"), world.logon("B")
    a.order("a", "buy", 300, 10), a.order("a", "buy", 300, 10), b.order("b", "sell", 100, 10)
    world.now += 10_000_000  # so that one step releases all three
    world.settle()
    assert only(a.read(), 150, 39, 14) == [
        "150=0|39=0|14=0",
        "150=8|39=0|14=0",
        "150=F|39=1|14=100",
    ]


def test_in_42_a_report_that_is_no_fill_says_that_nothing_traded():
    a = World(every={"fix": "4.2"}).logon("A")
    reports = a.order("a", "buy", 300, 10) + a.order("a", "buy", 1, 10) + a.order("x", "buy", 0, 10)
    reports += a.order("y", "buy", 1, "10.001") + a.replace("r", "a", "buy", 200, 10)
    reports += a.send("H", "11=r|55=ABC|54=1") + a.send("H", "11=none|55=ABC|54=1")
    reports += a.cancel("c", "r")
    assert only(reports, 35, 32, 31) == ["35=8|32=0|31=0"] * 8


@pytest.mark.parametrize("is_logged_on", [False, True])
def test_a_reset_asks_for_nothing_from_before_it(is_logged_on):
    world = World()
    a = world.logon("A")
    a.order("a", "buy", 100, 10)
    if is_logged_on:
        answers = a.logon("141=Y", seq=4)
    else:
        a.drop()
        answers = a.reconnect("141=Y", seq=4)
    assert only(answers, 35, 34, 141) == ["35=A|34=1|141=Y"]
    answers = a.send("D", f"11=b|{order_fields('buy', 100, 10)}", seq=5)
    assert only(answers, 34, 150) == ["34=2|150=0"]
    world.start()
    assert only(a.reconnect(seq=6), 35) == ["35=A"]


@pytest.mark.parametrize(
    "begin", ["FIX.4.0", "FIX.4.1", "FIX.4.3", "FIX.5.0", "FIX.5.0SP2", "FIXT.1.2"]
)
def test_a_logon_in_another_version_is_told_the_versions(begin):
    world = World()
    peer = world.peer("A")
    fields = f"35=A|34=1|49=A|56=EXCHANGE|52={stamp(world.now)}|98=0|108=30|"
    (logout,) = peer.write(frame(fields, begin))
    assert logout.only(8, 35, 49, 56) == f"8={begin}|35=5|49=EXCHANGE|56=A"
    assert all(name in logout[58] for name in ("FIX.4.2", "FIX.4.4", "FIXT.1.1", "1137"))
    assert peer.transport.closed


@pytest.mark.parametrize(("code", "is_served"), [(6, False), (7, True), (8, True), (10, True)])
def test_the_later_application_versions_are_served_as_50sp2(code, is_served):
    a = World(every={"fix": "5.0SP2"}).peer("A")
    answers = a.send("A", f"98=0|108=30|1137={code}")
    assert only(answers, 35, 1137) == [f"35=A|1137={code}" if is_served else "35=5"]
    if is_served:
        answers = a.send("D", f"1128={code}|11=a|{order_fields('buy', 100, 10)}")
        assert only(answers, 150) == ["150=0"]


def test_session_messages_return_the_routing_tags_too():
    world = World(sessions={"B": {"password": "right"}})
    a, route = world.peer("A"), "50=DESK|57=VENUE|142=YYZ"
    answers = (
        a.send("A", f"{route}|98=0|108=30") + a.send("1", f"{route}|112=x") + a.send("5", route)
    )
    answers += world.peer("B").send("A", f"{route}|98=0|108=30|554=wrong")
    assert only(answers, 35, 57, 50, 143) == [f"35={k}|57=DESK|50=VENUE|143=YYZ" for k in "A055"]
