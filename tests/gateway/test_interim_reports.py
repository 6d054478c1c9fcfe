"""Pending reports and Done For Day. interim_matrices.txt has the cases of a single order."""

from pathlib import Path

import pytest

from exchange.audit.replay import verify
from exchange.bundled import FIX_SPECS
from exchange.config.files.text import ConfigError
from exchange.config.load import parse
from exchange.journal.segments import Segments
from support import montreal
from support.fakes import Crash
from support.operator import operate
from support.wire import MS, nanoseconds
from support.world import World, instrument, only, venue_toml

BOTH = {"pending_reports": True, "done_for_day": True}
DAY = '[[schedules]]\nid = "DAY"\n'
STATE = (11, 150, 39)


def bumped(**settings):
    return World(**{"book": {"delay_ms": 3}, "sessions": {"A": BOTH}} | settings)


def scheduled(**settings):
    usual = {"book": {"schedule": "DAY"}, "more": DAY, "sessions": {"A": BOTH}}
    return World(**usual | settings)


def after(peer, ms=10):
    peer.world.wait(ms)
    return peer.read()


def at(peer, time):
    return after(peer, (nanoseconds(time) - peer.world.now) // MS)


def restart(peer, is_clean=False, time=None, **changes):
    """Returns the application messages that the peer had not read, as a resend gives them."""
    world, first = peer.world, peer.world.venue.state.ledger_of(peer.comp_id).sent.next_out
    if is_clean:
        world.stop()
    world.now = nanoseconds(time) if time else world.now
    world.start(**changes)
    peer.reconnect(heartbeat=0)
    return [each for each in peer.send("2", f"7={first}|16=0") if each.type in "89"]


def status(peer, name, symbol="ABC"):
    return peer.send("H", f"11={name}|55={symbol}|54=1")[0][39]


# Pending reports


def test_a_pending_report_describes_the_order_and_takes_no_exec_id_from_it():
    a = bumped().logon("A")
    (pending,) = a.send("D", "50=DESK|11=a|1=ACC|55=ABC|54=1|60=<now>|38=100|40=2|44=10")
    assert pending.without(34) == (
        "35=8|57=DESK|37=1|17=I1-1|150=A|11=a|39=A|1=ACC|55=ABC|54=1|38=100|40=2|44=10.00|59=0"
        "|30=MAIN|151=100|14=0|6=0.00"
    )
    answers = after(a) + a.send("F", "50=OTHER|11=c|41=a|55=ABC|54=1|60=<now>") + after(a)
    assert only(answers, 57, 17) == ["57=DESK|17=E1-1", "57=OTHER|17=I1-2", "57=OTHER|17=E1-2"]


def test_only_a_request_that_waits_is_pending():
    world = bumped(book={"model": "alpha", "delay_ms": 3, "post_only_minimum": 0})
    a, b = world.logon("A"), world.logon("B")
    assert only(a.order("p", "buy", 100, 9, "18=6"), 150) == ["150=0"]
    assert only(a.replace("r", "p", "buy", 200, 9, "18=6"), 150) == ["150=5"]
    assert only(a.cancel("c", "r"), 150) == ["150=4"]
    assert only(a.order("x", "buy", 100, 9, symbol="NONE"), 150) == ["150=8"]
    assert b.order("b", "buy", 100, 9) == []
    assert only(World(every=BOTH).logon("A").order("a", "buy", 100, 9), 150) == ["150=0"]


def test_a_reject_by_the_gateway_waits_its_turn_with_no_pending_report():
    a = bumped().logon("A")
    a.order("a", "buy", 100, 9)
    assert a.order("a", "buy", 100, 9) + a.cancel("wrong", "a", "sell") == []
    assert only(a.cancel("c", "a") + after(a), 35, *STATE) == [
        "35=8|11=c|150=6|39=6",
        "35=8|11=a|150=0|39=6",
        "35=8|11=a|150=8|39=6",
        "35=9|11=wrong|39=6",
        "35=8|11=c|150=4|39=4",
    ]


@pytest.mark.parametrize(("extra", "end"), [("59=3", "4"), ("44=9.001", "8")])
def test_an_order_that_has_ended_is_never_pending_again(extra, end):
    a = bumped().logon("A")
    a.order("a", "buy", 100, 9, extra)
    after(a, 2)
    a.cancel("c", "a")
    assert after(a, 2)[-1].only(150, 39) == f"150={end}|39={end}"
    assert a.cancel("d", "a") == []
    assert only(after(a), 35, 11, 39) == [f"35=9|11=c|39={end}", f"35=9|11=d|39={end}"]
    assert a.world.venue.state.ledger_of("A").interim == {}


def test_each_side_of_a_cross_is_pending():
    a = bumped().logon("A")
    sides = "552=2|54=1|11=b|38=100|54=2|11=s|38=100"
    answers = a.send("s", f"548=x|549=1|550=0|{sides}|55=ABC|60=<now>|40=2|44=10")
    assert only(answers, 17, *STATE) == ["17=I1-1|11=b|150=A|39=A", "17=I2-1|11=s|150=A|39=A"]
    assert only(a.order("one", "cross", 100, 10), 150, 54) == ["150=A|54=8"]
    assert [each[39] for each in after(a)] == ["0", "0", "2", "2", "0", "2"]


def test_a_mass_cancel_is_pending_for_each_order_and_leaves_none_pending():
    world = bumped()
    a, b = world.logon("A"), world.logon("B")
    a.order("fills", "buy", 100, 10)
    a.order("stays", "buy", 100, 9)
    after(a)
    b.order("b", "sell", 100, 10)
    answers = a.send("q", "11=m|530=7|60=<now>") + after(a)
    assert only(answers[1:], 41, *STATE) == [
        "11=fills|150=6|39=6",
        "11=stays|150=6|39=6",
        "11=fills|150=F|39=2",  # no reject follows, so this must not say pending
        "11=stays|150=4|39=4",
    ]
    a.order("locked", "buy", 100, 9)
    after(a)
    operate(world, ["sets", "no_cancel"])
    answers = a.send("q", "11=n|530=7|60=<now>") + after(a)
    assert only(answers[1:], 35, 39) == ["35=8|39=6", "35=9|39=0"]


def test_cancel_on_disconnect_is_no_request_of_the_members():
    a = bumped(sessions={"A": BOTH | {"cancel_on_disconnect": True}}).logon("A")
    a.order("a", "buy", 100, 9)
    after(a)
    assert only(restart(a) + after(a), 150) == ["150=4"]


@pytest.mark.parametrize(("delay", "first"), [(0, ["0"]), (2, ["A", "0"])])
def test_a_request_that_waits_on_atx_and_on_its_host_is_pending_once(delay, first):
    atx = f'[[books]]\nid = "ATX"\nmodel = "atx"\nroutes_to = "MAIN"\ndelay_ms = {delay}\n'
    a = bumped(instrument={"books": ["MAIN", "ATX"]}, more=atx).logon("A")
    assert [each[150] for each in a.order("a", "buy", 100, 9, "100=ATX") + after(a)] == first
    a.order("b", "buy", 100, 9, "100=ATX")
    kinds = [each[150] for each in a.cancel("c", "b") + after(a)]
    assert kinds == ["6", *["0"] * bool(delay), "4"]


def test_a_scripts_delay_is_a_delay_line():
    script = "scenario slow: Slow\nbroker sends NewOrderSingle\ndelay 5000 ms\n"
    a = World(sessions={"A": BOTH}, simulation={"scripts": script}).logon("A", heartbeat=0)
    assert only(a.order("a", "buy", 100, 9) + after(a, 4999), 150) == ["150=A"]
    assert only(after(a, 1) + a.replace("r", "a", "buy", 200, 9), 150) == ["150=0", "150=E"]
    assert only(a.send("AF", "584=all|585=7"), 39) == ["39=E"]
    assert only(after(a, 5000), 150, 39) == ["150=5|39=0"]


@pytest.mark.parametrize("is_clean", [False, True])
def test_a_request_stays_pending_through_a_restart(is_clean):
    world = bumped(book={"delay_ms": 5000})
    a, b = world.logon("A", heartbeat=0), world.logon("B", heartbeat=0)
    a.order("a", "buy", 300, 10)
    after(a, 5000)
    b.order("b", "sell", 100, 10)
    assert only(a.replace("r", "a", "buy", 400, 10), 17) == ["17=I1-2"]
    assert restart(a, is_clean) == []
    assert status(a, "a") == "E"
    assert only(after(a, 5000) + a.cancel("c", "r"), 17, 150, 39) == [
        "17=E1-2|150=F|39=E",
        "17=E1-3|150=5|39=1",
        "17=I1-3|150=6|39=6",
    ]
    verify(Segments(world.disk), lambda _: None)


def test_the_key_may_change_while_an_order_is_open():
    a = bumped(sessions={}).logon("A")
    a.order("a", "buy", 100, 9)
    after(a)
    restart(a, sessions={"A": BOTH})
    assert only(a.cancel("c", "a"), 150) == ["150=6"]
    restart(a, sessions={})
    assert (status(a, "a"), only(after(a), 150)) == ("0", ["150=4"])
    assert a.world.venue.state.ledger_of("A").interim == {}


def test_each_drop_copy_follows_its_own_keys_and_hears_how_a_pending_request_ends():
    copies = {"AON": {"role": "drop-copy"} | BOTH, "AOFF": {"role": "drop-copy"}}
    world = bumped(sessions=copies)
    a, on, off, b = (world.logon(name) for name in ("A", "AON", "AOFF", "B"))
    a.order("tick", "buy", 100, "9.001")
    a.order("a", "buy", 100, 10)
    a.order("gtc", "buy", 100, 9, "59=1")
    after(a)
    b.order("b", "sell", 100, 10)
    assert only(a.cancel("c", "a") + after(a), 35, 39) == ["35=8|39=2", "35=9|39=2"]
    operate(world, ["sets", "closed"])
    assert a.read() == []
    assert only(off.read(), *STATE) == ["11=a|150=0|39=0", "11=gtc|150=0|39=0", "11=a|150=F|39=2"]
    copied = on.read()
    assert {each[115] for each in copied} == {"A"}
    assert [f"{each[11]} {each.get(150, 'refused')} {each[39]}" for each in copied] == [
        *("tick A A", "a A A", "gtc A A", "tick 8 8", "a 0 0", "gtc 0 0"),
        *("c 6 6", "a F 6", "c refused 2", "gtc 3 3"),
    ]


def test_the_copy_of_a_cancel_reject_has_what_the_copys_version_requires():
    world = bumped(sessions={"A": {"fix": "5.0SP2"}, "AON": {"role": "drop-copy"} | BOTH})
    a, copy = world.logon("A"), world.logon("AON")
    a.order("a", "buy", 100, 9, "59=3")
    a.send("F", "11=c|37=1|55=ABC|54=1|60=<now>")
    assert after(copy)[-1].only(35, 37, 11, 41) == "35=9|37=1|11=c|41=NONE"


def test_guests_get_the_reports_from_the_gateways_keys():
    keys = {"admit_guests": True, "guest_pending_reports": True, "guest_done_for_day": True}
    world = bumped(gateway=keys, sessions={})
    guest, a = world.logon("GUEST"), world.logon("A")
    answers = guest.order("g", "buy", 100, 9, "59=1") + a.order("a", "buy", 100, 9, "59=1")
    world.wait(10)
    operate(world, ["sets", "closed"])
    assert only(answers + guest.read() + a.read(), 11, 150) == [
        *("11=g|150=A", "11=g|150=0", "11=g|150=3", "11=a|150=0")
    ]


# Done For Day


def test_only_orders_that_outlive_the_close_are_done_for_day_and_once_each_day():
    world = scheduled(more=DAY + instrument("XYZ"))
    a, b = world.logon("A", heartbeat=0), world.logon("B", heartbeat=0)
    b.order("b", "buy", 100, 9, "59=1")
    a.order("day", "buy", 100, 9)
    a.order("today", "buy", 100, 9, "59=6|432=20260302")
    a.order("tomorrow", "buy", 100, 9, "59=6|432=20260303")
    a.order("stop", "buy", 100, 11, "59=1|40=4|99=11", "XYZ")
    assert only(at(a, "20260303-11:59:00"), 17, *STATE, 151) == [
        "17=E2-2|11=day|150=C|39=C|151=0",
        "17=E3-2|11=today|150=C|39=C|151=0",
        "17=I4-1|11=tomorrow|150=3|39=3|151=100",
        "17=I5-1|11=stop|150=3|39=3|151=100",
    ]
    assert (status(a, "tomorrow"), status(b, "b"), b.read()) == ("3", "0", [])
    assert (at(a, "20260303-12:00:01"), status(a, "tomorrow")) == ([], "0")  # pre-open
    assert only(at(a, "20260303-21:00:01"), 17, 150) == ["17=E4-2|150=C", "17=I5-2|150=3"]


def test_the_operators_close_counts_and_a_halt_does_not():
    world = scheduled()
    a = world.logon("A", heartbeat=0)
    a.order("a", "buy", 100, 9, "59=1")
    heard = []
    for phase in ("halted", "closed", "closed", "open", "closed"):
        operate(world, ["sets", phase])
        heard.append([each[150] for each in a.read()])
    assert heard == [[], ["3"], [], [], ["3"]]
    assert at(a, "20260302-22:00:00") == []


def test_an_order_still_in_the_delay_line_is_not_done_for_day():
    world = bumped()
    a = world.logon("A")
    a.order("a", "buy", 100, 9, "59=1")
    operate(world, ["sets", "closed"])
    assert only(after(a), 150) == ["150=8"]


def test_a_contract_is_done_for_day_only_after_its_last_session():
    times = 'pre_open = "06:00"\nopen = "06:30"\n[schedules.extended]\n'
    times += 'pre_open = "16:15"\nopen = "16:30"\nclose = "17:00"\n'
    settings = montreal.venue(more=f"{DAY}[schedules.early]\n{times}", sessions={"A": BOTH})
    world = World(**settings | {"book": {"model": "mx", "schedule": "DAY"}})
    a = world.logon("A", heartbeat=0)
    a.order("a", "buy", 1, "97.00", "59=1", "F1")
    a.order("s", "buy", 1, "0.05", "59=1", "SPREAD")
    assert (at(a, "20260302-21:10:00"), status(a, "a", "F1")) == ([], "0")
    assert only(at(a, "20260302-22:00:01"), 11, 150) == ["11=s|150=3", "11=a|150=3"]
    assert at(a, "20260303-21:45:00") == []
    operate(world, "sets closed in F1".split())
    assert only(a.read(), 11, 150) == ["11=a|150=3"]
    assert only(at(a, "20260303-22:00:01"), 11, 150) == ["11=s|150=3"]


@pytest.mark.parametrize("is_clean", [False, True])
@pytest.mark.parametrize(
    ("time", "then"), [("20260302-22:00:00", "3"), ("20260305-15:00:00", "0")], ids=["night", "day"]
)
def test_a_close_that_the_venue_missed_is_reported_once(time, then, is_clean):
    a = scheduled().logon("A", heartbeat=0)
    a.order("a", "buy", 100, 9, "59=1")
    assert only(restart(a, is_clean, time), 43, 17, 150) == ["43=Y|17=I1-1|150=3"]
    assert (restart(a, is_clean), status(a, "a")) == ([], then)


@pytest.mark.parametrize("is_written", [False, True])
def test_a_crash_at_the_close_neither_loses_nor_repeats_the_report(is_written):
    world = scheduled()
    a = world.logon("A", heartbeat=0)
    a.order("a", "buy", 100, 9, "59=1")

    def die(name, data):
        world.disk.append(name, data if is_written else data[:-1])
        raise Crash

    world.disk.fault = die
    with pytest.raises(Crash):
        at(a, "20260302-21:00:01")
    world.disk.fault = None
    world.start()
    a.reconnect(heartbeat=0)
    assert [each[150] for each in a.send("2", "7=1|16=0") if each.type == "8"] == ["0", "3"]


# The configuration


def test_a_key_that_cannot_work_is_explained(tmp_path):
    own = tmp_path / "own.xml"
    text = (FIX_SPECS / "FIX44.xml").read_text()
    own.write_text(text.replace('<value enum="E" description="PENDING_REPLACE"/>', ""))
    guests = {"admit_guests": True, "guest_dictionaries": [str(own)]}
    lacks = r"own.xml does not allow E in ExecType \(150\)"
    for settings, problem in [
        ({"sessions": {"A": BOTH | {"dictionary": str(own)}}}, f"pending_reports: .*{lacks}"),
        ({"gateway": guests | {"guest_pending_reports": True}}, f"pending_reports: .*{lacks}"),
        ({"gateway": {"guest_done_for_day": True}}, "done_for_day: it means nothing without admit"),
        ({"sessions": {"A": BOTH | {"role": "market-data"}}}, "session gets no ExecutionReports"),
    ]:
        with pytest.raises(ConfigError, match=problem):
            parse(venue_toml(**settings), Path("venue.toml"))
