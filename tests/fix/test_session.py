import pytest

from support.wire import SECOND, VERSIONS, frame, stamp
from support.world import World, brief, only

DUP = "43=Y|122=<now>|"


@pytest.fixture(params=VERSIONS)
def peer(request):
    return World(sessions={"A": {"fix": request.param}}).logon("A")


def test_logon_test_request_and_logout(peer):
    assert brief(peer.send("1", "112=hello")) == ["35=0|34=2|112=hello"]
    assert brief(peer.send("5")) == ["35=5|34=3"]
    assert peer.transport.closed
    assert only(peer.reconnect(), 35, 34, 108) == ["35=A|34=4|108=30"]


def test_silence_earns_a_heartbeat_then_a_test_request_then_a_logout(peer):
    heard = []
    for second in range(1, 80):
        peer.world.wait(1000)
        heard += [(second, message.type) for message in peer.read()]
    assert heard == [(30, "0"), (36, "1"), (72, "5")]
    assert peer.transport.closed


def test_an_answer_to_the_test_request_keeps_the_session(peer):
    peer.world.wait(71_000)
    peer.send("0", "112=3")
    peer.world.wait(35_000)
    assert not peer.transport.closed


def test_a_heartbeat_interval_of_zero_means_none():
    peer = World().logon("A", heartbeat=0)
    peer.world.wait(3_600_000)
    assert (peer.read(), peer.transport.closed) == ([], False)


def test_a_gap_is_asked_for_once_and_what_came_early_is_kept(peer):
    assert brief(peer.send("1", "112=four", seq=4)) == ["35=2|34=2|7=2|16=0"]
    assert peer.send("1", "112=five", seq=5) == []
    assert only(peer.send("1", DUP + "112=two", seq=2), 112) == ["112=two"]
    assert only(peer.send("4", DUP + "123=Y|36=4", seq=3), 112) == ["112=four", "112=five"]
    assert peer.send("1", DUP + "112=four", seq=4) == []
    assert only(peer.send("1", "112=six", seq=6), 112) == ["112=six"]


def test_a_second_gap_behind_the_first_is_asked_for_in_turn(peer):
    peer.send("0", seq=3)
    peer.send("0", seq=6)
    assert brief(peer.send("0", DUP, seq=2)) == ["35=2|34=3|7=4|16=0"]


def test_a_gap_fill_that_is_itself_too_high_causes_no_jump(peer):
    assert brief(peer.send("4", "123=Y|36=20", seq=10)) == ["35=2|34=2|7=2|16=0"]
    assert only(peer.send("1", "112=x", seq=2), 112) == ["112=x"]


def test_a_reset_ignores_its_own_number_but_may_not_go_back(peer):
    assert peer.send("4", "36=50", seq=0) == []
    assert only(peer.send("4", "36=49", seq=0), 35, 371, 373) == ["35=3|371=36|373=5"]
    assert only(peer.send("4", "123=Y|36=50", seq=50), 35, 371) == ["35=3|371=36"]
    assert only(peer.send("1", "112=x", seq=51), 112) == ["112=x"]


def test_a_number_too_low_ends_the_session(peer):
    text = "58=MsgSeqNum too low, expecting 2 but received 1"
    assert brief(peer.send("0", seq=1)) == [f"35=5|34=2|{text}"]
    assert peer.transport.closed


def test_a_possible_duplicate_must_say_when_it_was_first_sent(peer):
    assert only(peer.send("0", "43=Y", seq=1), 35, 371, 373) == ["35=3|371=122|373=1"]
    later = stamp(peer.now() + SECOND)
    assert only(peer.send("0", f"43=Y|122={later}", seq=1), 35, 373) == ["35=3|373=10", "35=5"]


def test_a_peer_that_ignores_the_resend_request_but_keeps_talking_is_cut_off(peer):
    peer.next_seq = 3
    said = peer.write(b"".join(peer.compose("1", "112=" + "x" * 10_000) for _ in range(300)))
    for _ in range(3):
        said += peer.send("0")
        peer.world.wait(10_000)
    assert only(said + peer.read(), 35, 58) == [
        "35=2",
        "35=5|58=no answer to our ResendRequest for 2",
    ]


def test_the_queue_behind_a_gap_is_bounded_and_the_resend_makes_up_for_it(peer):
    big = "112=" + "x" * 10_000
    peer.write(b"".join(peer.compose("1", big, seq=seq) for seq in range(3, 303)))
    kept = len(peer.send("0", DUP, seq=2))
    assert 50 < kept < 150
    resent = peer.write(b"".join(peer.compose("1", DUP + big, seq=seq) for seq in range(3, 303)))
    assert kept + len(resent) == 300


def test_a_logout_with_a_gap_does_not_skip_what_is_missing(peer):
    assert brief(peer.send("5", seq=5)) == ["35=5|34=2"]
    assert only(peer.reconnect(seq=6), 35, 7) == ["35=A", "35=2|7=2"]


@pytest.mark.parametrize(
    ("field", "wrong", "answers"),
    [
        ("49=A", "49=B", ["35=3|371=49|373=9", "35=5"]),
        ("56=EXCHANGE", "56=X", ["35=3|371=56|373=9", "35=5"]),
        ("15:00:00", "15:02:01", ["35=3|371=52|373=10", "35=5"]),
        ("15:00:00", "14:57:59", ["35=3|371=52|373=10", "35=5"]),
        ("34=2|", "", ["35=5"]),
    ],
)
def test_a_header_that_ends_the_session(field, wrong, answers):
    peer = World().logon("A")
    header = "35=0|34=2|49=A|56=EXCHANGE|52=20260302-15:00:00|".replace(field, wrong)
    assert only(peer.write(frame(header)), 35, 371, 373) == answers
    assert peer.transport.closed


def test_another_begin_string_ends_the_session():
    peer = World().logon("A")
    peer.version = "4.2"
    assert only(peer.send("0"), 35, 58) == ["35=5|58=BeginString (8) must be FIX.4.4"]


def test_rapid_reconnects_with_a_reset_always_start_at_one(peer):
    for number in range(5):
        peer.order(f"o{number}", "buy", 100, "10.00")
        peer.transport.connection.on_hang_up()
        peer.next_seq = 1
        assert only(peer.reconnect("141=Y"), 35, 34, 141) == ["35=A|34=1|141=Y"]


def test_a_reset_in_the_middle_of_a_session(peer):
    peer.order("a", "buy", 100, "10.00")
    peer.next_seq = 1
    assert only(peer.logon("141=Y"), 35, 34, 141) == ["35=A|34=1|141=Y"]
    assert only(peer.send("2", "7=1|16=0"), 35, 34, 36) == ["35=4|34=1|36=2"]
    assert only(peer.logon(), 35) == ["35=5"]


def test_answers_go_back_the_way_the_request_came(peer):
    route = "115=FIRM|116=DESK|144=CITY|50=TRADER|57=GATE|"
    back = "128=FIRM|129=DESK|145=CITY|57=TRADER|50=GATE"
    order = "11=a|21=1|55=ABC|54=1|60=<now>|38=100|40=2|44=10"
    answers = peer.send("D", route + order) + peer.send("D", route + "11=b")
    answers += peer.send("E", route) + peer.send("D", route + order)
    peer.world.logon("B").order("b", "sell", 100, "10")
    answers += peer.read()
    assert [each.type for each in answers] == ["8", "3", "j", "8", "8"]
    assert only(answers, 128, 129, 145, 57, 50) == [back] * 5


def test_a_reject_from_the_peer_is_logged_and_not_answered(peer, logs):
    assert peer.send("3", "45=1|58=why") + peer.send("j", "45=1|372=8|380=0|58=why") == []
    assert [entry["reason"] for entry in logs[-2:]] == ["why", "why"]


@pytest.mark.parametrize("decimals", [0, 3, 6, 9])
def test_timestamp_precision(decimals):
    (report,) = World(every={"timestamp_decimals": decimals}).logon("A").order("a", "buy", 1, 10)
    assert [len(report[tag].partition(".")[2]) for tag in (52, 60)] == [decimals] * 2


@pytest.mark.parametrize(("setting", "hours"), [("17:00", 7), ("Tuesday 09:00", 23)])
def test_a_scheduled_reset_logs_the_session_out_and_leaves_its_orders(setting, hours):
    world = World(sessions={"A": {"reset_at": setting, "cancel_on_disconnect": True}})
    peer = world.logon("A", heartbeat=0)
    peer.order("a", "buy", 100, "10.00")
    world.wait(hours * 3_600_000 - 1000)
    assert peer.read() == []
    world.wait(1000)
    assert brief(peer.read()) == ["35=5|34=3|58=scheduled sequence reset"]
    peer.send("5")
    peer.next_seq = 1
    assert only(peer.reconnect(), 35, 34) == ["35=A|34=1"]
    assert only(peer.cancel("c", "a"), 150) == ["150=4"]


def test_a_scheduled_reset_that_fell_while_the_venue_was_down():
    world = World(sessions={"A": {"reset_at": "17:00"}})
    world.logon("A")
    world.now += 30 * 3600 * SECOND
    world.start()
    assert only(world.peer("A").logon(), 35, 34) == ["35=A|34=1"]


def test_a_logout_or_logon_that_was_already_received_is_ignored(peer):
    assert peer.send("5", DUP, seq=1) + peer.send("A", DUP + peer.logon_body(), seq=1) == []
    assert not peer.transport.closed


def test_a_wrong_comp_id_outranks_another_fault():
    peer = World().logon("A")
    assert only(peer.send("0", "5000=x", target="X"), 35, 373) == ["35=3|373=9", "35=5"]
