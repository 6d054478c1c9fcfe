import pytest

from exchange.config.passwords import hash_password
from support.wire import SECOND, frame
from support.world import World, only

LOGON = "35=A|34=1|49=A|56=EXCHANGE|52=20260302-15:00:00|98=0|108=30|"


def refusals(logs):
    return [entry["reason"] for entry in logs if entry["event"] == "logon refused"]


@pytest.mark.parametrize(
    ("message", "logged", "told"),
    [
        (frame(LOGON.replace("49=A", "49=Z")), "'Z'; the configured CompIDs are A, B, C", True),
        (frame(LOGON.replace("56=EXCHANGE", "56=X")), "is 'X'; this venue is 'EXCHANGE'", True),
        (frame(LOGON.replace("15:00", "10:00")), "clock skew: SendingTime (52) is", True),
        (frame(LOGON.replace("108=30|", "")), "HeartBtInt (108) is required", True),
        (frame(LOGON.replace("108=30", "108=-1")), "HeartBtInt (108) must be from 0", True),
        (frame(LOGON.replace("98=0", "98=1")), "EncryptMethod (98) must be 0", True),
        (frame(LOGON, "FIX.4.2"), "A is set up for FIX 4.4, not 4.2", True),
        (frame(LOGON, "FIX.4.0"), "speaks FIX.4.2, FIX.4.4, FIXT.1.1", True),
        (frame(LOGON.replace("35=A", "35=0")), "must be a Logon, not 35=0", False),
        (b"GET / HTTP/1.1\r\n\r\n", "a message must start with 8=FIX", False),
        (b"8=FIX.4.4\x019=999999\x01", "the limit is 262144 bytes", False),
    ],
)
def test_a_refusal_is_explained_and_leaves_the_session_untouched(logs, message, logged, told):
    world = World()
    peer = world.peer("A")
    replies = peer.write(message)
    assert peer.transport.closed
    (reason,) = refusals(logs)
    assert logged in reason
    assert [reply.type for reply in replies] == ["5"] * told
    assert all("CompIDs" not in reply[58] for reply in replies)
    assert only(world.peer("A").logon(), 35, 34) == ["35=A|34=1"]


def test_a_sequence_number_too_low_says_how_to_start_again(logs):
    world = World()
    world.logon("A").send("5")
    (logout,) = world.peer("A").logon()
    assert "expecting 3 but received 1; to start again from 1, send ResetSeqNumFlag" in logout[58]
    assert refusals(logs) == [logout[58]]


def test_fixt_needs_its_application_version():
    peer = World(sessions={"A": {"fix": "5.0SP2"}}).peer("A")
    assert "DefaultApplVerID (1137) must be 9" in peer.send("A", "98=0|108=30|1137=6")[0][58]


def test_reset_on_logon():
    world = World(sessions={"A": {"reset_on_logon": True}})
    world.logon("A").send("5")
    assert only(world.peer("A").logon(), 35, 34, 141) == ["35=A|34=1"]


def attempt(world, extra, **transport):
    peer = world.peer("A", **transport)
    replies = peer.logon(extra + "|141=Y" if extra else "141=Y")
    for check in peer.transport.offloaded:
        check()
    world.settle()
    (reply,) = replies + peer.read()
    peer.drop()
    return reply.get(58, "in").removeprefix("Logon refused: ")


@pytest.mark.parametrize("setting", ["s3cret", "env:A_PASSWORD", hash_password("s3cret")])
@pytest.mark.parametrize("version", ["4.2", "4.4"])
def test_passwords_are_checked_and_never_recorded(monkeypatch, logs, setting, version):
    monkeypatch.setenv("A_PASSWORD", "s3cret")
    world = World(sessions={"A": {"password": setting, "fix": version}})
    assert attempt(world, "") == "wrong password: Password (554) is missing"
    assert attempt(world, "554=s3cret!") == "wrong password"
    assert attempt(world, "553=me|554=s3cret") == "in"
    assert attempt(world, "95=6|96=s3cret") == "in"
    peer = world.logon("B")
    peer.send("BE", "923=1|924=3|553=me|554=s3cret|925=s3cret")
    peer.send("0", "554=s3cret")
    world.stop()
    assert b"554=***" in b"".join(world.disk.files.values())
    assert b"s3cret" not in b"".join(world.disk.files.values())
    assert "s3cret" not in repr((logs, world.config))


def test_guessing_is_slowed_for_that_address_and_session_alone():
    world = World(every={"password": "right"}, gateway={"max_failed_logons": 3})
    assert [attempt(world, "554=right") for _ in range(5)] == ["in"] * 5
    assert [attempt(world, "554=guess") for _ in range(3)] == ["wrong password"] * 3
    assert "too many failed logons" in attempt(world, "554=right")
    assert attempt(world, "554=right", host="127.0.0.2") == "in"
    world.logon("B", "554=right")
    world.wait(1000)
    assert attempt(world, "554=right") == "in"


def test_an_engine_that_counted_the_refusals_is_not_left_ahead_of_the_venue():
    world = World(every={"password": "right"})
    assert [world.peer("A").logon("554=no", seq=seq)[0].seq for seq in (1, 2)] == [1, 2]
    assert only(world.peer("A").logon("554=right", seq=3), 35, 34) == ["35=A|34=3", "35=2|34=4"]


def test_once_there_is_history_a_refusal_is_silent_lest_the_engine_skip_a_report(logs):
    world = World(every={"password": "right"})
    world.logon("A", "554=right").send("5")
    peer = world.peer("A")
    assert (peer.logon("554=no", seq=3), peer.transport.closed) == ([], True)
    assert refusals(logs) == ["wrong password"]


def test_a_number_used_for_a_refusal_is_never_given_to_a_report():
    world = World(sessions={"ACOPY": {"role": "drop-copy", "password": "right"}})
    assert only(world.peer("ACOPY").logon("554=no"), 35, 34) == ["35=5|34=1"]
    world.logon("A").order("a", "buy", 1, 10)
    replies = world.peer("ACOPY").logon("554=right|789=2", seq=3)
    assert only(replies, 35, 34) == ["35=A|34=3", "35=8|34=2", "35=4|34=3"]


def test_a_refused_reset_resets_nothing():
    world = World()
    a = world.logon("A")
    a.order("a", "buy", 1, 10)
    a.send("5")
    assert only(world.peer("A").logon("141=Y|789=5"), 35) == ["35=5"]
    assert only(a.reconnect("789=2"), 35) == ["35=A", "35=8", "35=4"]


def test_a_second_connection_is_dropped_and_the_first_untouched(logs):
    world = World(every={"cancel_on_disconnect": True})
    first = world.logon("A")
    first.order("a", "buy", 100, 10)
    second = world.peer("A")
    second.logon("141=Y")
    world.wait(250)
    assert (second.transport.closed, second.read()) == (True, [])
    assert refusals(logs) == ["A is already logged on"]
    assert only(first.cancel("c", "a"), 34, 150, 58) == ["34=3|150=4"]


def test_a_reconnect_that_overtakes_the_close_of_the_old_connection():
    world = World()
    first, second = world.logon("A"), world.peer("A")
    assert second.logon(seq=2) == []
    first.drop()
    assert only(second.read(), 35, 34) == ["35=A|34=2"]


def test_a_logout_just_before_the_hang_up_still_counts_as_orderly():
    world = World(every={"cancel_on_disconnect": True})
    peer = world.logon("A")
    peer.order("a", "buy", 100, 10)
    peer.transport.connection.on_data(b"".join(peer.compose(kind) for kind in "0" * 500 + "5"))
    peer.drop()
    assert only(world.logon("B").order("b", "sell", 100, 10), 150) == ["150=0", "150=F"]


@pytest.mark.parametrize("loss", ["silence", "protocol error"])
def test_a_timeout_or_a_protocol_error_is_a_loss(loss):
    world = World(sessions={"A": {"cancel_on_disconnect": True}})
    peer = world.logon("A")
    peer.order("a", "buy", 100, 10)
    world.wait(72_000) if loss == "silence" else peer.send("0", seq=1)
    assert only(world.logon("B").order("b", "sell", 100, 10), 150) == ["150=0"]


def test_connections_that_never_log_on_time_out_and_cannot_keep_a_member_out(logs):
    world = World(gateway={"max_pending_logons": 3})
    idle = [world.peer("nobody") for _ in range(3)]
    world.logon("A")
    assert [peer.transport.closed for peer in idle] == [True, False, False]
    world.wait(10_000)
    assert all(peer.transport.closed for peer in idle)
    assert refusals(logs)[1:] == ["no Logon within 10 s"] * 2


def test_each_guest_is_a_member_of_its_own_and_is_remembered():
    world = World(gateway={"admit_guests": True})
    one, other = world.peer("one", "4.2"), world.peer("other", "5.0SP2")
    assert only(one.logon() + other.logon(), 8, 35) == ["8=FIX.4.2|35=A", "8=FIXT.1.1|35=A"]
    one.order("a", "buy", 100, 10)
    world.now += SECOND
    world.start()
    other.reconnect()
    other.subscribe(kinds="2")
    assert other.order("b", "sell", 100, 10)[-1].only(288, 289) == "288=100|289=101"
    assert only(world.peer("one", "4.4").logon(), 8, 35, 34) == ["8=FIX.4.4|35=A|34=1"]
