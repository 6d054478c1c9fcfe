"""A bug costs one request, or one listing. Each test plants one that is met every time."""

import pytest

from exchange.audit.replay import verify
from exchange.config.schedule import Schedule
from exchange.gateway import codes
from exchange.journal.errors import DataError
from exchange.journal.segments import Segments
from exchange.market.book import event_sink
from exchange.market.enums import Cause, ExecType, Phase, Side
from exchange.operations.base import Failed, atomically
from exchange.operations.listings import delist_symbol
from exchange.operations.market import set_phase
from support import montreal, planting
from support.operator import operate
from support.wire import MS, SECOND, nanoseconds, stamp
from support.world import World, instrument, only

UNLUCKY = 13_130_000
SORRY = "58=internal error: the request was not carried out; see the venue's log"
SCHEDULED = {
    "now": nanoseconds("20260302-14:29:00"),
    "book": {"schedule": "DAY"},
    "more": '[[schedules]]\nid = "DAY"\n' + instrument("XYZ"),
}


@pytest.fixture
def plant(monkeypatch):
    return lambda name, condition: planting.plant(name, condition, monkeypatch.setattr)


@pytest.fixture
def no_trade_at_13(plant):
    plant("market.book.event_sink.Trade", lambda trade: trade.price == UNLUCKY)


def scopes(logs):
    return [each["scope"] for each in logs if each["event"] == "fault contained"]


def phases(world):
    return {key: each.phase for key, each in world.venue.state.trading_statuses.items()}


def check_restart(world, logs):
    """Restarts with the bug still there, from the journal and then from a snapshot."""
    met, before = scopes(logs), world.venue.state.market.save()
    verify(Segments(world.disk), lambda _: None)
    for _ in "js":
        world.start()
        assert world.venue.state.market.save() == before
        world.stop()
    verify(Segments(world.disk), lambda _: None)
    assert scopes(logs) == met


@pytest.mark.parametrize("delay", [0, 3])
def test_an_order_that_breaks_its_book_is_rejected_whole(no_trade_at_13, logs, delay):
    world = World(book={"delay_ms": delay}, sessions={"B": {"cancel_on_disconnect": True}})
    a, b = world.logon("A"), world.logon("B")
    b.order("cheap", "sell", 5, "13.12")
    b.order("dear", "sell", 5, "13.13")
    world.wait(5)
    b.read()
    # One round has all three, and the second has traded at 13.12 by the time that it fails.
    orders = [("before", 1, "13.12"), ("bad", 9, "13.13"), ("after", 4, "13.12")]
    fields = "11={}|21=1|55=ABC|54=1|60=<now>|38={}|40=2|44={}"
    reports = a.write(b"".join(a.compose("D", fields.format(*each)) for each in orders))
    world.wait(5)
    assert only(reports + a.read(), 11, 150, 32, 58) == [
        "11=before|150=0",
        "11=before|150=F|32=1",
        f"11=bad|150=8|{SORRY}",
        "11=after|150=0",
        "11=after|150=F|32=4",
    ]
    assert only(b.read(), 34, 11, 32) == ["34=4|11=cheap|32=1", "34=5|11=cheap|32=4"]
    assert only(b.cancel("c", "dear", "sell") or world.wait(5) or b.read(), 150) == ["150=4"]
    assert scopes(logs) == ["book" if delay else "request"]
    assert a.send("D", "97=Y|" + fields.format(*orders[1])) == []
    check_restart(world, logs)


@pytest.mark.parametrize("delay", [0, 3])
def test_a_replace_that_fails_leaves_its_order_as_it_was(no_trade_at_13, logs, delay):
    world = World(book={"delay_ms": delay})
    a, b = world.logon("A"), world.logon("B")
    b.order("dear", "sell", 5, "13.13")
    a.order("first", "buy", 5, "13.00")
    b.order("second", "buy", 5, "13.00")
    world.wait(5)
    a.read()
    answer = a.replace("r", "first", "buy", 5, "13.13")
    world.wait(5)
    assert only(answer + a.read(), 35, 11, 39, 434, 58) == [f"35=9|11=r|39=0|434=2|{SORRY}"]
    world.logon("C").order("s", "sell", 5, "13.00")
    world.wait(5)
    assert only(a.read(), 11, 39) == ["11=first|39=2"]
    check_restart(world, logs)


def test_a_fault_in_reading_an_order_rebuilds_nothing(plant, logs):
    plant("gateway.orders.entry.Order", lambda order: order.quantity == 666)
    world = World()
    a, b, market = world.logon("A"), world.logon("B"), world.venue.state.market
    b.subscribe()
    assert only(a.order("a", "buy", 666, 10), 150, 58) == [f"150=8|{SORRY}"]
    assert (world.venue.state.market, b.read(), scopes(logs)) == (market, [], ["request"])


def test_a_request_whose_reject_fails_too_gets_a_business_reject(plant, logs):
    plant("gateway.orders.entry.Order", lambda order: order.quantity == 666)
    plant("gateway.orders.entry.GatewayReject", lambda refusal: True)
    a = World().logon("A")
    assert only(a.order("a", "buy", 666, 10), 35, 45, 379, 58) == [f"35=j|45=2|379=a|{SORRY}"]
    assert only(a.order("a", "buy", 1, 10), 37, 150) == ["37=1|150=0"]


def test_a_fault_in_parsing_gets_a_session_reject(monkeypatch, logs):
    class Tag:
        """Compiled code, too, compares this with the tag that it looks up."""

        def __hash__(self):
            return 7714

        def __eq__(self, other):
            raise planting.Planted

    a = World().logon("A")
    layout = a.world.venue.registry.sessions["A"].dictionary.messages[b"D"]
    monkeypatch.setattr(layout, "slots", {Tag(): None})
    answer = a.order("a", "buy", 1, 10, "7714=K")
    assert only(answer, 35, 45, 373, 58) == [f"35=3|45=2|373=99|{SORRY}"]
    assert only(a.order("a", "buy", 1, 10), 150) == ["150=0"]


def test_an_order_that_no_report_can_describe_never_rests(monkeypatch, logs):
    monkeypatch.delitem(codes.SIDE, Side.SELL_SHORT)
    world = World(book={"delay_ms": 1})
    a = world.logon("A")
    a.order("a", "short", 1, 10)
    a.order("b", "buy", 1, 10)
    world.wait(2)
    assert only(a.read(), 35, 379, 11, 150, 58) == [
        "35=j|379=a|58=internal error: a report could not be written; "
        "the order is rejected, with 0 filled",
        "35=8|11=b|150=0",
    ]
    assert scopes(logs) == ["book", "report"]
    logs.clear()


def test_subscribers_get_a_new_snapshot_and_carry_on(no_trade_at_13):
    world = World()
    a, b = world.logon("A"), world.logon("B")
    a.order("cheap", "sell", 5, "13.12")
    a.order("dear", "sell", 5, "13.13")
    (before,) = b.subscribe()
    a.order("bad", "buy", 9, "13.13")
    (after,) = b.read()
    assert after.without(34) == before.without(34)
    a.cancel("c", "cheap", "sell")
    assert only(b.read(), 35, 279, 270) == ["35=X|279=2|270=13.12"]


def test_a_market_data_request_that_fails_leaves_no_subscription(plant, logs):
    plant(
        "market.book.event_sink.BookUpdate",
        lambda shown: shown.price == UNLUCKY and shown.size == 7,
    )
    world = World()
    a, b = world.logon("A"), world.logon("B")
    a.order("a", "sell", 7, "13.13")
    assert only(b.subscribe(), 35, 379, 58) == [f"35=j|379=md|{SORRY}"]
    assert only(a.order("b", "buy", 1, "13.13"), 150) == ["150=0", "150=F", "150=F"]
    assert b.read() == []
    assert only(b.subscribe(), 35, 271) == ["35=W|271=6"]


def test_a_fault_in_the_feed_holds_up_no_order(monkeypatch, logs):
    real = event_sink.BookUpdate
    monkeypatch.setattr(
        event_sink, "BookUpdate", lambda *fields: real(*fields[:4], "no price", *fields[5:])
    )
    world = World()
    a, b = world.logon("A"), world.logon("B")
    b.subscribe()
    assert only(a.order("a", "sell", 7, 10), 150) == ["150=0"]
    assert only(b.read(), 35, 262, 58) == [
        "35=Y|262=md|58=internal error: this subscription has ended"
    ]
    assert scopes(logs) == ["market_data"] * 2
    logs.clear()


def test_a_mass_quote_that_fails_changes_no_quote(plant):
    plant("market.book.event_sink.Trade", lambda trade: trade.listing == "MAIN/F2")
    world = World(**montreal.venue('market_makers = "all"'))
    a, b = world.logon("A"), world.logon("B")
    a.send("i", montreal.mass_quote("q1", ["F1 5 at 97.49 by 5 at 97.51"]))
    b.order("b", "buy", 1, "97.40", symbol="F2")
    before = world.venue.state.market.save()
    both = ["F1 5 at 97.48 by 5 at 97.52", "F2 none by 5 at 97.40"]
    assert only(a.send("i", montreal.mass_quote("q2", both)), 35, 379) == ["35=j|379=q2"]
    assert (world.venue.state.market.save(), b.read()) == (before, [])


def test_an_auction_that_fails_halts_only_its_listing(no_trade_at_13, logs):
    world = World(**SCHEDULED)
    a = world.logon("A", heartbeat=0)
    for symbol, price in (("ABC", "13.13"), ("XYZ", "10.00")):
        a.order(f"b{symbol}", "buy", 5, price, symbol=symbol)
        a.order(f"s{symbol}", "sell", 5, price, symbol=symbol)
    world.wait(61_000)
    assert only(a.read(), 55, 150) == ["55=XYZ|150=F"] * 2
    assert phases(world) == {"MAIN/ABC": Phase.HALTED, "MAIN/XYZ": Phase.OPEN}
    assert [e["listing"] for e in logs if "halted" in e["event"]] == ["MAIN/ABC"]
    check_restart(world, logs)

    world.start()
    a.reconnect("141=Y", heartbeat=0, seq=1)
    a.next_seq = 2
    with pytest.raises(Failed), atomically(world.venue):
        set_phase(world.venue, "MAIN", "ABC", Phase.OPEN)
    assert only(a.cancel("c", "bABC"), 150) == ["150=4"]
    assert operate(world, ["sets", "open"]) == []
    assert phases(world)["MAIN/ABC"] is Phase.OPEN


def test_an_expiry_that_fails_halts_its_listing_and_is_made_up_at_the_reopening(
    plant, monkeypatch, logs
):
    plant("market.book.event_sink.Execution", lambda event: event.exec_type is ExecType.EXPIRED)
    world = World(book={"delay_ms": 1}, more=instrument("XYZ"))
    a = world.logon("A", heartbeat=0)
    a.order("gtd", "buy", 5, 10, f"59=6|126={stamp(world.now + 10 * MS)}")
    world.wait(8.5)
    a.order("other", "buy", 5, 10, symbol="XYZ")
    world.now += 5 * MS  # so that one step has its release, and then the expiry
    world.settle()
    assert only(a.read(), 11, 150) == ["11=other|150=0"]
    assert phases(world) == {"MAIN/ABC": Phase.HALTED, "MAIN/XYZ": Phase.OPEN}
    check_restart(world, logs)

    monkeypatch.undo()  # a release mends it
    world.start()
    b = world.peer("B")
    b.logon()
    b.order("s", "sell", 5, 10)
    world.wait(2)
    operate(world, ["sets", "open"])
    assert only(b.read(), 150) == ["150=0"]
    assert world.venue.state.query_depth("MAIN/ABC", 1).bids == []


def test_a_failed_cancel_on_disconnect_halts_the_listing(plant, logs):
    plant("market.book.event_sink.Execution", lambda event: event.cause is Cause.DISCONNECT)
    world = World(sessions={"A": {"cancel_on_disconnect": True}})
    a = world.logon("A")
    a.order("a", "buy", 5, 10)
    a.drop()
    assert only(world.logon("B").order("s", "sell", 5, 10), 150) == ["150=0"]
    assert (phases(world), scopes(logs)) == ({"MAIN/ABC": Phase.HALTED}, ["book"])


def test_a_schedule_that_cannot_be_worked_out_halts_its_listings(monkeypatch, logs):
    def fail(*_):
        raise planting.Planted

    world = World(**SCHEDULED)
    monkeypatch.setattr(Schedule, "on", fail)
    world.now += 24 * 3600 * SECOND
    world.settle()
    assert (set(phases(world).values()), scopes(logs)) == ({Phase.HALTED}, ["schedule"])


def test_an_operation_that_fails_is_undone(plant, logs):
    plant(
        "market.book.event_sink.Execution",
        lambda e: e.cause is Cause.DELISTED and e.order.price > 9e6,
    )
    world = World()
    a = world.logon("A")
    a.order("low", "buy", 5, 9)
    a.order("high", "buy", 5, 10)
    with pytest.raises(Failed), atomically(world.venue):
        delist_symbol(world.venue, "ABC")
    assert only(a.cancel("c", "low"), 34, 150) == ["34=4|150=4"]
    assert (world.venue.state.overrides, scopes(logs)) == ({}, ["http"])
    check_restart(world, logs)


def test_a_fault_in_a_session_ends_only_its_connection(plant, logs):
    plant("gateway.sessions.reader.Received", lambda entry: b"112=bad" in entry.frames)
    world = World(every={"cancel_on_disconnect": True})
    a, b = world.logon("A"), world.logon("B")
    b.order("rests", "sell", 5, 10)
    buy = a.compose("D", "11=a|21=1|55=ABC|54=1|60=<now>|38=5|40=2|44=10")
    answer = a.write(buy + a.compose("1", "112=bad"))
    assert only(answer, 35, 34, 58) == ["35=5|34=2|58=internal error; log on again"]
    assert (a.transport.closed, b.transport.closed, b.read()) == (True, False, [])
    assert only(a.reconnect(), 35, 7) == ["35=A", "35=2|7=2"]
    assert only(a.write(buy), 150) == ["150=0", "150=F"]
    assert scopes(logs) == ["connection"]


def test_a_value_that_the_journal_cannot_hold_is_rejected_when_it_comes_again(monkeypatch, logs):
    real = event_sink.QueuePosition
    monkeypatch.setattr(
        event_sink, "QueuePosition", lambda *fields: real(*fields[:-1], fields[-1] << 64)
    )
    world = World()
    a = world.logon("A")
    a.order("first", "buy", 5, 10)
    second = a.compose("D", "11=second|21=1|55=ABC|54=1|60=<now>|38=5|40=2|44=10")
    assert (a.write(second), a.transport.closed) == ([], True)
    assert only(a.reconnect(), 35, 7) == ["35=A", "35=2|7=3"]
    assert only(a.write(second), 11, 150) == ["11=second|150=8"]
    assert scopes(logs) == ["round", "request"]
    assert world.venue.state.query_depth("MAIN/ABC", 1).bids == [(10_000_000, 5, 1)]


def test_a_snapshot_that_cannot_be_written_costs_no_trading(monkeypatch, logs):
    def fail(name, parts):
        raise DataError("the disk is nearly full")

    world = World(journal={"snapshot_bytes": 1000})
    a = world.logon("A")
    with monkeypatch.context() as patch:
        patch.setattr(world.disk, "publish", fail)
        assert all(a.order(number, "buy", 1, 10) for number in range(10))
    assert {each["reason"] for each in logs if "snapshot" in each["event"]} == {
        "the disk is nearly full"
    }
    assert all(a.order(number, "buy", 1, 10) for number in range(10, 20))
    assert verify(Segments(world.disk), lambda _: None).snapshots == 2


def test_a_rollback_keeps_what_members_have_been_told(no_trade_at_13):
    keys = {"pending_reports": True, "done_for_day": True}
    world = World(book={"delay_ms": 3}, more=instrument("XYZ"), sessions={"A": keys})
    a, b = world.logon("A"), world.logon("B")
    a.send("g", "335=s|263=1")
    a.order("done", "buy", 100, 9, "59=1", "XYZ")
    a.order("a", "buy", 100, "13.13")
    world.wait(5)
    operate(world, "sets closed in XYZ".split())
    b.order("b", "sell", 100, "13.13")
    a.replace("r", "a", "buy", 100, "13.125")
    a.cancel("c", "a")
    world.wait(5)
    assert only(a.read(), 11, 39) == ["11=r|39=6", "11=c|39=4"]
    assert only(a.send("H", "11=done|55=XYZ|54=1"), 39) == ["39=3"]
    operate(world, "sets closed in XYZ ABC".split())
    assert only(a.read(), 35, 340) == ["35=h|340=3"]
