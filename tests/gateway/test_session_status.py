"""TradingSessionStatusRequest."""

import pytest

from exchange.bundled import FIX_SPECS
from exchange.gateway.market_data.session_status import MAX_SUBSCRIPTIONS
from support import montreal
from support.operator import operate
from support.wire import VERSIONS
from support.world import World, brief, instrument, only

DAY = '[[schedules]]\nid = "DAY"\n'
OTHER = '[[books]]\nid = "LIT"\nmodel = "alpha"\naliases = ["XLIT"]\n' + instrument("XYZ", ["LIT"])
HOUR = 3_600_000


def statuses(peer):
    return [each[340] for each in peer.read()]


@pytest.mark.parametrize("version", VERSIONS)
def test_each_book_is_a_trading_session(version):
    world = World(every={"fix": version}, more=OTHER, sessions={"A": {"role": "market-data"}})
    a, book = world.logon("A"), "1300={}|336=1" if version == "5.0SP2" else "336={}"
    operate(world, ["sets", "halted"])
    every = [
        f"35=h|57=DESK|335=r|{book.format(name)}|325=N|340={status}"
        for name, status in (("MAIN", 1), ("LIT", 2))
    ]
    assert brief(a.send("g", "50=DESK|335=r|263=0"), 34) == every
    assert brief(a.send("g", "50=DESK|335=r|336=1|263=0"), 34) == every
    for number in (336, 1300, 207) if version == "5.0SP2" else (336,):
        assert brief(a.send("g", f"50=DESK|335=r|{number}=XLIT|263=0"), 34) == every[1:]
    operate(world, ["sets", "open"])
    assert a.read() == []


@pytest.mark.parametrize(
    ("version", "answer"),
    [
        ("4.2", "35=j|379=r|380=1"),
        ("4.4", "35=h|335=r|336=NONE|340=6|567=1"),
        ("5.0SP2", "35=h|335=r|336=1|340=6|567=1"),
    ],
)
def test_an_unknown_trading_session_is_rejected(version, answer):
    a = World(every={"fix": version}, more=OTHER).logon("A")
    (reject,) = a.send("g", "335=r|336=NONE|263=1")
    assert reject.only(35, 379, 380, 335, 336, 340, 567) == answer
    assert reject[58] == "TradingSessionID (336) is 'NONE'; it must name the book MAIN or LIT"
    assert only(a.send("g", "335=r|263=2"), 35, 58) == [
        "35=j|58=TradSesReqID (335) is 'r', which names no subscription"
    ]


def test_a_subscriber_hears_of_each_change_to_the_book_and_not_to_one_symbol():
    world = World(book={"schedule": "DAY"}, more=DAY + instrument("XYZ"))
    a = world.logon("A", heartbeat=0)
    a.send("g", "335=r|263=1")
    a.send("g", "335=r|263=1")
    operate(world, "sets halted in XYZ".split())
    assert a.read() == []
    world.wait(24 * HOUR)
    assert only(a.read(), 325, 340) == ["325=Y|340=3", "325=Y|340=4", "325=Y|340=2"]
    operate(world, "sets halted in ABC XYZ".split())
    assert statuses(a) == ["1"]
    world.wait(7 * HOUR)
    operate(world, "delists it".split())
    operate(world, "lists it at 10.00".split())
    assert statuses(a) == ["3"]
    assert a.send("g", "335=r|263=2") == []
    world.wait(24 * HOUR)
    assert a.read() == []


def test_a_closing_call_is_pre_close_and_an_expired_contract_does_not_count():
    times = 'pre_close = "15:50"\nclosing_no_cancel = "15:59"\n'
    world = World(
        book={"model": "mx", "schedule": "DAY"},
        more=montreal.contracts(CALL=["expiry=2026-03-02"], BOTH=["expiry=2026-03-02"])
        + DAY
        + times,
    )
    a = world.logon("A", heartbeat=0)
    a.send("g", "335=r|263=1")
    world.wait(24 * HOUR)
    assert statuses(a) == ["5", "3", "4", "2"]
    trading = [each for each in montreal.SYMBOLS if each not in ("CALL", "BOTH")]
    operate(world, ["sets", "halted", "in", *trading])
    assert statuses(a) == ["1"]


def test_subscriptions_are_limited_and_end_with_the_connection():
    world = World()
    a = world.logon("A")
    kinds = [a.send("g", f"335={n}|263=1")[0].type for n in range(MAX_SUBSCRIPTIONS + 1)]
    assert kinds == ["h"] * MAX_SUBSCRIPTIONS + ["j"]
    assert only(a.send("g", f"335={'x' * 129}|263=0"), 58) == [
        "58=TradSesReqID (335) is longer than 128 bytes"
    ]
    a.drop()
    a.reconnect()
    operate(world, ["sets", "halted"])
    assert a.read() == []


def test_a_dictionary_with_the_request_but_not_its_answer_still_loads(tmp_path):
    text = (FIX_SPECS / "FIX44.xml").read_text()
    (tmp_path / "own.xml").write_text(text.replace('msgtype="h"', 'msgtype="U1"'))
    a = World(sessions={"A": {"dictionary": str(tmp_path / "own.xml")}}).logon("A")
    assert only(a.send("g", "335=r|263=0"), 35, 380) == ["35=j|380=3"]
