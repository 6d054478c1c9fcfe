import pytest

from support.wire import MS
from support.world import World, instrument, only


def test_an_oversized_message_ends_the_session_at_once():
    peer = World(gateway={"max_message_bytes": 2000}).logon("A")
    (logout,) = peer.write(b"8=FIX.4.4\x019=2001\x0135=D")
    assert logout.only(35, 58) == "35=5|58=BodyLength (9) is 2001; the limit is 2000 bytes"
    assert peer.transport.closed


def test_open_orders():
    peer = World(every={"max_open_orders": 2}).logon("A")
    reports = [peer.order(name, "buy", 1, 10)[0] for name in "abc"]
    assert only(reports, 150, 103) == ["150=0", "150=0", "150=8|103=3"]
    assert "limit of 2 open orders" in reports[2][58]
    peer.cancel("x", "a")
    assert only(peer.order("d", "buy", 1, 10), 150) == ["150=0"]


def test_order_size_and_value_also_on_a_replace_and_for_a_market_order():
    peer = World(every={"max_order_quantity": 500, "max_order_value": "1000"}).logon("A")
    assert only(peer.order("a", "buy", 500, 2), 150) == ["150=0"]
    assert (
        peer.order("b", "buy", 501, 1)[0][58] == "OrderQty (38) is 501; this session's limit is 500"
    )
    too_much = "the order's value is {}; this session's limit is 1000.00"
    assert peer.replace("c", "a", "buy", 500, "2.01")[0][58] == too_much.format("1005.00")
    assert peer.order("d", "sell", 101)[0][58] == too_much.format("1010.00")


@pytest.mark.parametrize(("name", "extra"), [("x" * 129, ""), ("a", "1=" + "x" * 5000)])
def test_what_an_order_may_make_the_venue_keep(name, extra):
    assert only(World().logon("A").order(name, "buy", 1, 10, extra), 150, 103, 1) == ["150=8|103=3"]


def test_the_throttle_refuses_the_excess_and_leaves_its_cl_ord_id_free():
    peer = World(every={"max_messages_per_second": 2}).logon("A")
    replies = [peer.order(name, "buy", 1, 10)[0] for name in "abc"]
    assert only(replies, 35, 379) == ["35=8", "35=8", "35=j|379=c"]
    assert only(peer.send("1", "112=x"), 35) == ["35=0"]
    peer.world.wait(500)
    assert only(peer.order("c", "buy", 1, 10), 150) == ["150=0"]


def test_subscriptions_in_all_and_to_one_book():
    peer = World(every={"max_subscriptions": 21}, more=instrument("DEF")).logon("A")
    assert only([peer.subscribe(n)[0] for n in range(21)], 35, 281) == ["35=W"] * 20 + [
        "35=Y|281=2"
    ]
    replies = [peer.subscribe(name, symbols=["DEF"])[0] for name in "ab"]
    assert only(replies, 35, 58) == ["35=W", "35=Y|58=this session's limit is 21 subscriptions"]


def orders(peer, number):
    order = "55=ABC|54=1|60=<now>|38=1|40=2|44=10"
    return b"".join(peer.compose("D", f"11={peer.next_seq}|{order}") for _ in range(number))


def test_a_reader_that_stalls_is_dropped_and_recovers_by_resend(logs):
    world = World(gateway={"max_unread_bytes": 20_000})
    peer = world.logon("A")
    peer.transport.stalled = True
    peer.write(orders(peer, 200))
    world.wait(1999)
    assert not peer.transport.closed
    world.wait(1)
    assert peer.transport.closed
    assert logs[-1]["reason"] == "it left more than 20000 bytes unread"
    assert [each.seq for each in peer.reconnect("789=2") if each.type == "8"] == list(range(2, 202))


def test_a_burst_that_is_read_in_time_is_no_stall():
    world = World(gateway={"max_unread_bytes": 20_000})
    peer = world.logon("A")
    peer.transport.stalled = True
    peer.write(orders(peer, 200))
    world.wait(1000)
    assert len(peer.resume_reading()) == 200
    world.wait(5000)
    assert not peer.transport.closed


@pytest.mark.parametrize("flood", ["orders", "garbage", "mass status", "resends"])
def test_a_flood_gets_one_turn_a_round_like_everyone_else(flood):
    world = World()
    flooder, other = world.logon("A"), world.logon("B")
    flooder.write(orders(flooder, 1000))
    flooder.transport.connection.on_data(
        {
            "orders": lambda: orders(flooder, 3000),
            "garbage": lambda: b"8=FIX.4.4\x019=x\x01" * 20_000,
            "mass status": lambda: flooder.compose("AF", "584=m|585=7"),
            "resends": lambda: b"".join(flooder.compose("2", "7=2|16=3") for _ in range(500)),
        }[flood]()
    )
    other.transport.connection.on_data(other.compose("1", "112=x"))
    world.venue.run()
    assert only(other.read(), 35) == ["35=0"]
    assert len(flooder.read()) <= 256
    assert flooder.transport.reading == (flood in ("mass status", "resends"))
    world.settle()
    assert flooder.transport.reading


def test_a_reader_that_is_slow_but_reading_is_kept_up_to_eight_times_the_limit():
    world = World(gateway={"max_unread_bytes": 10_000})
    peer = world.logon("A")
    peer.transport.stalled = True
    peer.write(orders(peer, 200))
    for _ in range(5):
        del peer.transport.written[:100]
        world.wait(1900)
    assert not peer.transport.closed
    peer.write(orders(peer, 400))
    assert peer.transport.closed


def test_a_peer_that_keeps_talking_does_not_time_out_during_a_long_answer():
    world = World()
    peer = world.logon("A", heartbeat=1)
    peer.write(orders(peer, 500))
    peer.transport.stalled = True
    peer.send("AF", "584=m|585=7")
    for _ in range(10):
        world.wait(500)
        peer.send("0")
    assert sum(each.type == "8" for each in peer.resume_reading()) == 500


def test_a_connection_sits_out_after_a_turn_that_took_long():
    world = World()
    peer = world.logon("A")
    world.tick = 100 * MS
    peer.transport.connection.on_data(peer.compose("1", "112=slow") + peer.compose("1", "112=next"))
    world.venue.connections.take_turns()
    world.tick = 0
    world.wait(99)
    assert only(peer.read(), 112) == ["112=slow"]
    world.wait(1)
    assert only(peer.read(), 112) == ["112=next"]


@pytest.mark.parametrize("interruption", [None, "crash", "snapshot"])
def test_a_large_mass_cancel_goes_in_slices_and_is_finished_whatever_happens(interruption):
    world = World()
    peer = world.logon("A")
    peer.write(orders(peer, 1500))
    peer.transport.connection.on_data(
        peer.compose("q", "11=q|530=7|60=<now>") + peer.compose("1", "112=x")
    )
    world.venue.run()
    replies = peer.read()
    assert 1 < len(replies) < 600
    if interruption == "snapshot":
        world.venue.close()
    if interruption:
        world.start()
        replies += peer.reconnect(f"789={replies[-1].seq + 1}", seq=peer.next_seq - 1)[1:-1]
    else:
        world.settle()
        *replies, heartbeat = replies + peer.read()
        assert heartbeat[112] == "x"
    assert only(replies, 35, 150) == ["35=r"] + ["35=8|150=4"] * 1500
