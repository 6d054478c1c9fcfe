import pytest

from exchange.journal.segments import Segments, segment_name
from support.wire import SECOND, VERSIONS
from support.world import START, World, brief, only

PARTIES = "453=2|448=P|447=D|452=1|802=1|523=S|803=1|448=Q|447=D|452=3"


def with_mixed_history(version="4.4"):
    """1 Logon, 2 and 3 Heartbeat, 4 and 5 reports, 6 Heartbeat, 7 report, 8 Heartbeat."""
    peer = World(sessions={"A": {"fix": version}}).logon("A")
    for step in "hhoohoh":
        peer.send("1", "112=x") if step == "h" else peer.order(peer.next_seq, "buy", 1, 10)
    return peer


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        ("7=2|16=6", ["35=4|34=2|36=4", "35=8|34=4", "35=8|34=5", "35=4|34=6|36=7"]),
        ("7=2|16=2", ["35=4|34=2|36=3"]),
        ("7=5|16=5", ["35=8|34=5"]),
        ("7=7|16=0", ["35=8|34=7", "35=4|34=8|36=9"]),
        ("7=7|16=999999", ["35=8|34=7", "35=4|34=8|36=9"]),
    ],
)
def test_a_range_of_mixed_messages(version, asked, expected):
    resent = with_mixed_history(version).send("2", asked)
    assert only(resent, 35, 34, 36) == expected
    assert all(message[43] == "Y" and 122 in message for message in resent)


@pytest.mark.parametrize(("asked", "tag"), [("7=0|16=0", 7), ("7=9|16=0", 7), ("7=5|16=4", 16)])
def test_a_range_that_makes_no_sense(asked, tag):
    assert only(with_mixed_history().send("2", asked), 35, 371) == [f"35=3|371={tag}"]


def test_only_the_logon_was_sent():
    assert brief(World().logon("A").send("2", "7=1|16=0")) == ["35=4|34=1|43=Y|123=Y|36=2"]


def test_a_request_that_is_itself_too_high_is_served_once_and_the_gap_asked_for_once():
    peer = with_mixed_history()
    assert only(peer.send("2", "7=7|16=7", seq=11), 35, 34, 7) == ["35=8|34=7", "35=2|34=9|7=9"]
    assert only(peer.send("2", "7=7|16=7", seq=12), 35, 34) == ["35=8|34=7"]
    assert peer.send("4", "43=Y|123=Y|36=11", seq=9) == []
    assert only(peer.send("1", "112=x", seq=13), 35) == ["35=0"]


def test_a_resent_body_is_unchanged_and_names_its_first_sending_time():
    peer = World().logon("A")
    sent = peer.order("a", "buy", 1, 10, PARTIES) + peer.subscribe() + peer.send("0", "55=x")
    peer.world.wait(5000)
    resent = peer.send("2", "7=2|16=0")
    assert [each.body() for each in resent] == [each.body() for each in sent]
    assert [each[122] for each in resent] == [each[52] for each in sent] != [e[52] for e in resent]


def test_a_request_in_the_same_read_as_the_order_that_it_covers():
    peer = World().logon("A")
    order = peer.compose("D", "11=a|55=ABC|54=1|60=<now>|38=1|40=2|44=10")
    replies = peer.write(order + peer.compose("2", "7=2|16=0") + peer.compose("1", "112=x"))
    assert only(replies, 35, 34, 43) == ["35=8|34=2", "35=8|34=2|43=Y", "35=0|34=3"]


def with_long_history(**settings):
    peer = World(**settings).logon("A")
    for _ in range(30):
        order = "55=ABC|54=1|60=<now>|38=1|40=2|44=10"
        peer.write(b"".join(peer.compose("D", f"11={peer.next_seq}|{order}") for _ in range(100)))
    return peer


def test_a_long_resend_goes_at_the_readers_pace_and_live_messages_follow_it():
    peer = with_long_history(journal={"segment_bytes": 50_000})
    other = peer.world.logon("B")
    peer.transport.stalled = True
    peer.transport.connection.on_congestion(True)
    peer.send("2", "7=2|16=0")
    assert only(other.order("b", "sell", 1, 10), 150) == ["150=0", "150=F"]
    assert peer.transport.written == b""
    replies = peer.resume_reading()
    assert [each.seq for each in replies] == list(range(2, 3003))
    assert [each.get(43) for each in replies] == ["Y"] * 3000 + [None]


def test_a_damaged_record_is_never_gap_filled_and_stops_only_that_session(logs):
    peer = with_long_history(journal={"segment_bytes": 50_000})
    other = peer.world.logon("B")
    peer.world.disk.flip(segment_name(Segments(peer.world.disk).starts[5]), 500)
    replies = peer.send("2", "7=2|16=0")
    assert {each.type for each in replies[:-1]} == {"8"}
    assert "cannot be read" in replies[-1][58]
    assert (
        "is damaged at offset 0" in next(e for e in logs if e["event"] == "resend failed")["reason"]
    )
    assert only(other.send("1", "112=x"), 35) == ["35=0"]


@pytest.mark.parametrize("version", ["4.4", "5.0SP2"])
def test_next_expected_makes_both_sides_resend_unasked(version):
    peer = with_mixed_history(version)
    peer.drop()
    replies = peer.reconnect("789=7", seq=11)
    assert only(replies, 35, 34, 789, 36) == ["35=A|34=9|789=9", "35=8|34=7", "35=4|34=8|36=10"]
    assert peer.send("4", "43=Y|123=Y|36=12", seq=9) == []
    assert only(peer.send("1", "112=x", seq=12), 35, 34) == ["35=0|34=10"]


def test_next_expected_in_step_or_too_high():
    assert only(World().peer("A").logon("789=1"), 35, 789) == ["35=A|789=2"]
    (logout,) = World().peer("A").logon("789=2")
    assert logout.only(35, 58) == "35=5|58=NextExpectedMsgSeqNum (789) is 2, beyond our 1"


def test_a_resend_adds_only_its_range_to_the_journal():
    peer = with_long_history()
    before = peer.world.venue.state.journal.position
    assert len(peer.send("2", "7=2|16=0")) == 3000
    assert peer.world.venue.state.journal.position - before < 3000


def test_a_gap_does_not_time_out_while_our_request_waits_behind_a_resend():
    peer = with_long_history()
    world, venue = peer.world, peer.world.venue
    peer.transport.connection.on_data(peer.compose("2", "7=2|16=0", seq=peer.next_seq + 1))
    world.tick = 3 * SECOND  # so that each turn manages one slice
    for _ in range(5):
        peer.transport.connection.on_data(peer.compose("0", seq=peer.next_seq + 2))
        venue.run()
    assert world.now - START > 30 * SECOND
    assert {each.type for each in peer.read()} == {"8"}
    assert not peer.transport.closed
