"""What a FIX client sees of the closing call, of halts and of the other rules of today's TSX."""

import pytest

from support.operator import operate
from support.wire import MS, VERSIONS, nanoseconds
from support.world import World, brief, only

DAY = '[[schedules]]\nid = "DAY"\n'
AFTER = DAY + 'after_close = { cancels = "16:10", open = "16:15", close = "17:00" }\n'
ENVELOPE = (35, 34, 262, 268, 55, 207, 278, 387, 779)

every_version = pytest.mark.parametrize("version", VERSIONS)


def venue(version="4.4", model="tsx", more=AFTER, book=None, sessions=None, **settings):
    world = World(
        book={"model": model, "schedule": "DAY", **(book or {})},
        more=more,
        every={"fix": version},
        sessions={"M": {"role": "market-data"}, **(sessions or {})},
        **settings,
    )
    return world, *(world.logon(name, heartbeat=0) for name in "MAB")


def move_to(world, time, day=2):
    """The time is Toronto's."""
    world.wait((nanoseconds(f"202603{day:02}-{time}") - world.now) / MS + 5 * 3_600_000 + 1)


def enter_the_close(a, b, price="10.05"):
    a.order("moc", "buy", 1000, None, "59=7")
    b.order("moc", "sell", 400, None, "59=7")
    b.order("offer", "sell", 600, price)


@pytest.mark.parametrize("version", ["4.4", "5.0SP2"])
def test_the_imbalance_is_published_every_ten_seconds_and_then_the_close(version):
    world, m, a, b = venue(version)
    m.subscribe(kinds="25A")
    enter_the_close(a, b)
    move_to(world, "15:50:25")
    first = "269=A|270=10.00|271=600|277=P|{}269=5|270=10.05|271=400|286=5"
    actions = ["279=0|", "279=1|", "279=1|"]
    assert brief(m.read(), *ENVELOPE) == [each + first.format(each) for each in actions]
    assert brief(m.subscribe("once", "A", mode=0), *ENVELOPE) == [first.format("")]
    b.order("more", "sell", 700, "10.00", "59=7")
    move_to(world, "15:59:55")
    assert brief(m.read(), *ENVELOPE) == 57 * [
        "279=1|269=A|270=10.00|271=100|277=Q|279=1|269=5|270=10.00|271=1000|286=5"
    ]
    move_to(world, "16:00:00")
    closing, after = ("277=AJ|", "277=AR|") if version == "5.0SP2" else ("", "")
    assert brief(m.read(), *ENVELOPE, 288, 289) == [
        f"279=0|269=2|270=10.00|271=400|{closing}58=closing|"
        f"279=0|269=2|270=10.00|271=600|{closing}58=closing|"
        f"279=1|269=5|270=10.00|{closing}286=0|"
        "279=2|269=A|270=10.00|271=100|277=Q|279=2|269=5|270=10.00|271=1000|286=5"
    ]
    move_to(world, "16:15:00")
    a.order("late", "buy", 100, "10.00")
    b.order("late", "sell", 100, "10.00")
    move_to(world, "09:00:00", day=3)
    assert brief(m.read(), *ENVELOPE, 288, 289) == [
        f"279=0|269=2|270=10.00|271=100|{after}58=extended session",
        "279=1|269=5|270=10.00",
    ]


@pytest.mark.parametrize(("model", "asking"), [("tsx", ""), ("tsxv", "|336=CLOSE")])
def test_4_2_has_the_imbalance_in_a_security_status(model, asking):
    world, m, a, b = venue("4.2", model, DAY)
    m.send("e", f"324=s|55=ABC|263=1{asking}")
    enter_the_close(a, b)
    move_to(world, "15:50:15")
    imbalance = "326=9|330=1000|331=400|31=10.00|332=10.05|333=10.05"
    tags = (326, 330, 331, 31, 332, 333)
    assert only(m.read(), *tags) == [imbalance] * 2
    assert only(m.send("e", f"324=once|55=ABC|263=0{asking}"), *tags) == ["326=17", imbalance]
    for size, status in ((600, "326=13"), (100, "326=10")):
        b.order(size, "sell", size, "10.00", "59=7")
        world.wait(10_000)
        assert only(m.read(), 326) == [status]


@every_version
def test_a_tsxv_client_hears_nothing_of_the_close_unless_it_asks(version):
    world, m, a, b = venue(version, "tsxv", DAY)
    m.subscribe(kinds="5")
    m.subscribe("full", kinds="5", extra="265=0|")
    m.send("e", "324=s|55=ABC|263=1")
    m.send("g", "335=r|263=1")
    enter_the_close(a, b)
    move_to(world, "23:00:00")
    assert only(m.read(), 35, 326, 340) == ["35=f|326=18", "35=h|340=3"]
    if version != "4.2":
        assert only(m.subscribe("asks", "5A", mode=0), 270, 286) == ["270=10.05|286=0"]
    move_to(world, "00:00:00", day=3)
    assert only(m.read(), 35, 270, 286) == ["35=X|270=10.05", "35=W|270=10.05"]


@pytest.mark.parametrize(
    ("version", "expected"),
    [
        ("4.2", "326=14|336=PRE_CLOSE 326=18|336=POST_CLOSE 326=17|336=EXTENDED 326=18"),
        ("4.4", "326=21|58=pre_close 326=18|58=post_close 326=17|58=extended 326=18|58=closed"),
        ("5.0SP2", "326=21|58=pre_close 326=26|58=post_close 326=17|58=extended 326=18|58=closed"),
    ],
)
def test_each_stage_after_the_close_has_its_status(version, expected):
    world, m, a, b = venue(version)
    m.send("e", "324=s|55=ABC|263=1")
    enter_the_close(a, b, "10.80")
    a.send("g", "335=r|263=1")
    move_to(world, "18:00:00")
    assert only([each for each in m.read() if 330 not in each], 326, 336, 58) == expected.split()
    assert [each[340] for each in a.read() if each.type == "h"] == ["5", "3", "2", "3"]


@every_version
def test_a_halt_gives_its_reason_once(version):
    world, m, a, _ = venue(version, instrument={"circuit_breaker": True})
    m.send("e", "324=s|55=ABC|263=1")
    a.order("1", "cross", 100, "10.00")
    a.order("2", "cross", 100, "11.00")
    for words in ("halts ABC fully", "halts ABC fully", "resumes ABC"):
        operate(world, words.split())
    move_to(world, "16:05:00")
    operate(world, "halts the venue".split())  # it is closed already
    move_to(world, "16:20:00")
    heard = [each for each in m.read() if 330 not in each]
    reason = "326=2|327=1" if version == "5.0SP2" else "326=2|327=E"
    assert only(heard, 326, 327) == [reason] * (1 if version == "4.2" else 2) + [
        "326=17",
        "326=18",
        "326=2",
    ]
    if version != "4.2":
        assert [each[58] for each in heard if each[326] == "2"] == [
            "halted: circuit breaker",
            "halted: circuit breaker, symbol; cancels only",
            "halted: venue; cancels only",
        ]


@every_version
def test_a_hidden_indicative_size_shows_nowhere(version):
    world, m, a, b = venue(version, book={"indicative_size": False})
    operate(world, ["sets", "pre_open"])
    m.subscribe(kinds="4")
    m.subscribe("full", kinds="4", extra="265=0|")
    b.order("1", "sell", 5000, "10.00", "111=100")
    a.order("2", "buy", 300, "10.00")
    heard = m.read() + m.subscribe("once", "4", mode=0)
    a.order("3", "buy", 200, "10.00")
    a.cancel("4", "3")
    assert m.read() == []
    a.cancel("5", "2")
    heard += m.read()
    assert only(heard, 35, 270, 271) == [*(f"35={kind}|270=10.00" for kind in "XWWX"), "35=W"]


@every_version
def test_an_em_trade_and_its_correction_leave_no_trace(version):
    def feed(with_em):
        world, m, a, b = venue(version)
        kinds = "245789" + ("" if version == "4.2" else "B")
        m.subscribe(kinds=kinds)
        m.subscribe("full", kinds, extra="265=0|")
        if with_em:
            a.order("1", "buy", 200, "10.01", "7714=K|7713=EM")
            assert a.order("2", "sell", 200, "10.01", "7714=K|7713=EM")[-1][32] == "200"
            for words in ("corrects trade 9000000001 to 100 at 10.02", "cancels trade 9000000001"):
                assert operate(world, f"{words} by venue_error".split()) == []
        a.order("3", "buy", 100, "10.00")
        b.order("4", "sell", 100, "10.00")
        return brief(m.read() + m.subscribe("once", kinds, mode=0), 779)

    assert feed(with_em=True) == feed(with_em=False) != []


@pytest.mark.parametrize("price", ["10.05", "10.80"])
@pytest.mark.parametrize("more", [DAY, AFTER])
def test_done_for_day_comes_once_after_the_last_stage(more, price):
    world, _, a, b = venue(more=more, sessions={"C": {"done_for_day": True}})
    c = world.logon("C", heartbeat=0)
    c.order("gtc", "buy", 100, "9.50", "59=1")
    enter_the_close(a, b, price)
    end = "17:00" if more is AFTER else "16:10" if price == "10.80" else "16:00"
    move_to(world, {"17:00": "16:59:59", "16:10": "16:09:59", "16:00": "15:59:59"}[end])
    assert c.read() == []
    move_to(world, f"{end}:00")
    assert only(c.read(), 150, 39) == ["150=3|39=3"]
    move_to(world, "10:00:00", day=3)
    assert c.read() == []


@every_version
def test_a_locked_on_close_order_outlasts_every_kind_of_cancel(version):
    keys = {"pending_reports": True, "cancel_on_disconnect": True}
    world, _, a, _ = venue(
        version, book={"delay_ms": 1}, sessions={"A": keys, "AD": {"role": "drop-copy"}}
    )
    copy = world.logon("AD", heartbeat=0)
    a.order("loc", "buy", 100, "9.90", "59=7")
    move_to(world, "15:51:00")
    a.read()
    a.drop()
    world.wait(5)
    a.reconnect(heartbeat=0)
    other = "102=2" if version == "4.2" else "102=99"
    heard = a.cancel("c", "loc")
    world.wait(5)
    assert only(heard + a.read(), 35, 39, 102) == ["35=8|39=6", f"35=9|39=0|{other}"]
    if version != "4.2":
        heard = a.send("q", "11=m|530=7|60=<now>")
        world.wait(5)
        assert only(heard + a.read(), 35, 39, 102) == ["35=r", "35=8|39=6", f"35=9|39=0|{other}"]
    a.replace("better", "loc", "buy", 100, "9.91")
    move_to(world, "15:57:00")
    assert only(a.read(), 150, 44) == ["150=5|44=9.91"]
    a.order("moc", "buy", 100, None, "59=7")
    move_to(world, "16:00:00")
    assert only(a.read(), 150, 103) == ["150=8|103=4", "150=C"]
    echo = "" if version == "4.2" else "|59=7"
    assert only(copy.read(), 150, 59) == [f"150={kind}{echo}" for kind in "05C"]


def test_a_deferred_cancel_on_disconnect_has_one_report_and_no_pending_one():
    keys = {"pending_reports": True, "cancel_on_disconnect": True}
    sessions = {"A": keys, "AD": {"role": "drop-copy", "pending_reports": True}}
    world, _, a, _ = venue(book={"delay_ms": 1}, sessions=sessions)
    copy = world.logon("AD", heartbeat=0)
    a.order("1", "buy", 100, "9.90")
    world.wait(5)
    operate(world, ["sets", "no_cancel"])
    a.drop()
    world.wait(5)
    world.start()
    copy.read()
    copy.reconnect(heartbeat=0)
    a.reconnect(heartbeat=0)
    assert only(a.send("H", "11=1|55=ABC|54=1"), 39) == ["39=0"]
    operate(world, ["sets", "open"])
    for peer in (a, copy):
        assert only(peer.read(), 150, 39, 58) == ["150=4|39=4|58=cancel-on-disconnect"]


@every_version
def test_a_sale_may_become_a_short_sale_and_be_named_by_either_side(version):
    world, _, a, _ = venue(version, sessions={"AD": {"role": "drop-copy"}})
    copy = world.logon("AD", heartbeat=0)
    a.order("2", "sell", 100, "10.10")
    for old, new in ("25", "56"):
        assert only(a.replace(new, old, new, 100, "10.10"), 150, 54) == [f"150=5|54={new}"]
    assert only(a.replace("1", "6", "buy", 100, "10.10"), 35) == ["35=9"]
    assert only(a.send("H", "11=2|55=ABC|54=2"), 11, 54) == ["11=6|54=6"]
    assert only(a.cancel("c", "6", "sell"), 150, 54) == ["150=4|54=6"]
    assert [each[54] for each in copy.read()] == list("2566")


@every_version
def test_a_post_only_peg_keeps_both_instructions(version):
    world, _, a, b = venue(version, "alpha-drk", DAY, {"delay_ms": 0})
    operate(world, "quotes 10.00 by 10.10".split())
    peg = "40=P|18=6 M"
    assert only(a.order("1", "buy", 100, "10.10", peg), 150, 18) == ["150=0|18=6 M"]
    assert only(b.order("2", "sell", 100, "10.00", "40=P|18=M 6"), 150, 18) == ["150=8|18=6 M"]
    for old, new, sent, echo in ((1, 3, "6 M", "6 M"), (3, 4, "6", "6 M"), (4, 5, "M", "M")):
        heard = a.replace(new, old, "buy", 200, "10.10", f"40=P|18={sent}")
        assert only(heard, 150, 18) == [f"150=5|18={echo}"]
    assert only(a.replace(6, 5, "buy", 200, "10.10", peg), 35) == ["35=9"]


@every_version
def test_cross_interference_on_a_cross_in_one_order(version):
    _, _, a, _ = venue(version)
    a.order("bid", "buy", 300, "10.00")
    assert only(a.order("x", "cross", 1000, "10.00"), 11, 54, 39, 14, 151, 378) == [
        "11=x|54=8|39=0|14=0|151=1000",
        "11=x|54=8|39=0|14=0|151=1000|378=5",
        "11=x|54=2|39=1|14=300|151=700",
        "11=bid|54=1|39=2|14=300|151=0",
        "11=x|54=8|39=2|14=1000|151=0",
    ]


def cross(peer, name, price, extra=""):
    sides = f"552=2|54=1|11={name}b|38=1000|54=2|11={name}s|38=1000"
    return peer.send("s", f"548={name}|549=1|550=0|{sides}|55=ABC|60=<now>|40=2|44={price}{extra}")


@pytest.mark.parametrize("version", ["4.4", "5.0SP2"])
def test_cross_interference_on_a_cross_in_two_orders(version):
    _, _, a, _ = venue(version)
    a.order("bid", "buy", 300, "10.00")
    assert only(cross(a, "x", "10.00")[2:], 11, 39, 14, 151) == [
        "11=xs|39=1|14=300|151=700",
        "11=bid|39=2|14=300|151=0",
        "11=xb|39=1|14=700|151=300",
        "11=xs|39=2|14=1000|151=0",
        "11=xb|39=4|14=700|151=0",
    ]


@every_version
def test_a_cross_is_rejected_for_its_protection_or_a_threshold(version):
    world, _, a, _ = venue(version)
    operate(world, "quotes 10.00 by 10.02".split())
    for handling in "56":
        heard = a.order(handling, "cross", 100, "9.90", f"21={handling}")
        if version != "4.2":
            heard += cross(a, f"x{handling}", "9.90", f"|21={handling}")
        assert {(each[150], each[58][:16]) for each in heard} == {("8", "order protection")}
    assert only(a.order("far", "cross", 100, "1.00"), 150, 103) == ["150=8|103=3"]


def test_a_halted_atx_passes_on_immediate_orders():
    atx = '[[books]]\nid = "ATX"\nmodel = "atx"\nroutes_to = "MAIN"\n'
    world, _, a, b = venue(more=DAY + atx, instrument={"books": ["MAIN", "ATX"]})
    b.order("1", "sell", 200, "10.00")
    operate(world, "sets halted on ATX".split())
    for duration in "34":
        heard = a.order(duration, "buy", 100, "10.00", f"100=ATX|59={duration}")
        assert only(heard, 150, 30) == ["150=0|30=ATX", "150=F|30=MAIN"]


def test_a_scripted_order_stays_out_of_the_closing_call():
    script = "scenario rests: It rests\nbroker sends NewOrderSingle 49=C\nwait 1 ms\n"
    world, m, _, b = venue(simulation={"scripts": script})
    c = world.logon("C", heartbeat=0)
    c.order("scripted", "buy", 500, None, "59=7")
    b.order("moc", "sell", 400, None, "59=7")
    move_to(world, "15:51:00")
    assert only(m.subscribe(kinds="A"), 271, 277) == ["271=400|277=Q"]
    move_to(world, "17:00:00")
    assert only(b.read() + c.read(), 150, 14) == ["150=C|14=0"] * 2
