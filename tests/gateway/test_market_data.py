import random
import re

import pytest

from support.broker import Broker, act_at_random
from support.operator import operate, operate_at_random
from support.wire import VERSIONS
from support.world import World, brief, instrument, only


def watching(version="4.4", **settings):
    world = World(sessions={"M": {"fix": version, "role": "market-data"}}, **settings)
    return world.logon("M"), world.logon("A"), world.logon("B")


def test_by_price_with_trades_and_statistics():
    m, a, b = watching()
    a.order("1", "buy", 100, "9.99")
    a.order("2", "buy", 200, "9.99")
    a.order("3", "sell", 300, "10.01")
    assert brief(m.subscribe(kinds="01245789B")) == [
        "35=W|34=2|262=md|55=ABC|207=MAIN|268=4|269=0|270=9.99|271=300|346=2|"
        "269=1|270=10.01|271=300|346=1|269=5|270=10.00|269=B|271=0"
    ]
    b.order("4", "sell", 150, "9.99", "6761=Y")
    (update,) = m.read()
    assert update.without(55, 207, 278) == (
        "35=X|34=3|262=md|268=8|279=0|269=2|270=9.99|271=100|288=011|289=001|"
        "279=0|269=2|270=9.99|271=50|288=011|289=001|279=1|269=0|270=9.99|271=150|346=1|"
        "279=0|269=4|270=9.99|279=0|269=7|270=9.99|279=0|269=8|270=9.99|279=0|269=9|270=9.99|"
        "279=1|269=B|271=150"
    )
    b.order("5", "buy", 300, "10.01")
    m.read()
    assert brief(m.subscribe("again", kinds="24789B", mode=0), 34, 55, 207) == [
        "35=W|262=again|268=6|269=2|270=10.01|271=300|269=4|270=9.99|269=7|270=10.01|"
        "269=8|270=9.99|269=9|270=10.003333|269=B|271=450"
    ]


def test_by_order_names_brokers_but_not_anonymous_ones():
    m, a, _ = watching()
    m.subscribe(kinds="01", extra="266=N|")
    a.order("1", "buy", 100, "9.99")
    a.order("2", "sell", 100, "10.01", "6761=Y")
    a.replace("3", "1", "buy", 200, "9.99")
    assert brief(m.read(), 35, 34, 262, 268, 55, 207, 270) == [
        "279=0|269=0|278=1|271=100|37=1|288=011",
        "279=0|269=1|278=2|271=100|37=2|289=001",
        "279=2|269=0|278=1|271=0|37=1|288=011|279=0|269=0|278=1|271=200|37=1|288=011",
    ]


def test_4_2_has_its_own_field_for_volume():
    m, a, b = watching("4.2")
    m.subscribe(kinds="2")
    a.order("1", "buy", 100, 10)
    b.order("2", "sell", 60, 10)
    assert only(m.read() + m.subscribe("again", mode=0), 35, 387) == ["35=X|387=60", "35=W|387=60"]


def test_in_4_2_each_trade_of_a_sweep_has_the_volume_up_to_itself():
    m, a, b = watching("4.2")
    m.subscribe(kinds="2")
    a.order("1", "buy", 100, 10)
    a.order("2", "buy", 100, 10)
    b.order("3", "sell", 160, 10)
    (update,) = m.read()
    assert re.findall(r"\|387=(\d+)", update.without()) == ["100", "160"]


def test_full_refreshes_come_only_when_the_view_changes():
    m, a, _ = watching()
    m.subscribe(kinds="0", depth=1, extra="265=0|")
    for number, price in enumerate(["9.98", "9.97", "9.99"]):
        a.order(number, "buy", 100, price)
    assert only(m.read(), 35, 268, 270) == ["35=W|268=1|270=9.98", "35=W|268=1|270=9.99"]


def test_several_symbols_and_the_end_of_a_subscription():
    m, a, b = watching(more=instrument("DEF"))
    assert only(m.subscribe(symbols=["ABC", "DEF"]), 55, 268) == ["55=ABC|268=0", "55=DEF|268=0"]
    b.subscribe("theirs", symbols=["DEF"])
    a.order("1", "buy", 1, 10, symbol="DEF")
    assert only(m.read() + b.read(), 262, 55) == ["262=md|55=DEF", "262=theirs|55=DEF"]
    assert m.subscribe(mode=2) == []
    b.drop()
    a.order("2", "buy", 1, 10, symbol="DEF")
    assert m.read() == []
    assert only(b.reconnect(), 34) == ["34=4"]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("asked", "reason"),
    [
        ({"symbols": ["ABC", "NO"]}, "281=0"),
        ({"extra": "100=NO|"}, "281=0"),
        ({"request_id": "held"}, "281=1"),
        ({"depth": -1}, "281=5"),
        ({"extra": "265=0|266=N|"}, "281=6"),
        ({"kinds": "03"}, "281=8"),
        ({"mode": 2}, ""),
    ],
)
def test_a_request_is_rejected_whole(version, asked, reason):
    m, a, _ = watching(version)
    m.subscribe("held", kinds="1")
    (reject,) = m.subscribe(**asked)
    assert (reject.type, reject.only(281), 58 in reject) == ("Y", reason, True)
    a.order("1", "buy", 1, 10)
    assert m.read() == []


@pytest.mark.parametrize("by_order", ["266=N|", "266=Y|"])
def test_a_call_publishes_its_price_and_never_a_limit_beyond_it(by_order):
    m, a, b = watching()
    operate(m.world, ["sets", "pre_open"])
    m.subscribe(kinds="014", extra=by_order)
    b.order("1", "sell", 300, "10.00")
    a.order("2", "buy", 100, "10.07")
    a.order("3", "buy", 500, "10.09", "111=100")
    a.cancel("4", "3")
    a.cancel("5", "2")
    updates = [update.entries(279) for update in m.read()]
    entries = [entry for update in updates for entry in update]
    assert {entry[270] for entry in updates[1]} == {"10.00"}
    assert {entry[270] for entry in entries} == {"10.00", "10.07", "10.08"}
    openings = [(e[279], e[270], e[271], e[286]) for e in entries if e[269] == "4"]
    assert openings == [
        ("0", "10.00", "100", "5"),
        ("1", "10.08", "300", "5"),
        ("1", "10.00", "100", "5"),
        ("2", "10.00", "100", "5"),
    ]


@pytest.mark.parametrize("version", VERSIONS)
def test_subscribers_to_a_securitys_status_hear_of_each_phase(version):
    m, a, _ = watching(version)
    assert only(m.send("e", "324=s|55=ABC|263=1"), 325, 326) == ["325=N|326=17"]
    a.send("e", "324=once|55=ABC|263=0")
    for phase in ("halted", "open", "closed", "pre_open"):
        operate(m.world, ["sets", phase])
    codes = [2, 17, 18, 14 if version == "4.2" else 21]
    assert only(m.read(), 324, 325, 326) == [f"324=s|325=Y|326={code}" for code in codes]
    m.send("e", "324=s|55=ABC|263=2")
    operate(m.world, ["sets", "open"])
    assert m.read() == a.read() == []


class Replica:
    """A subscriber's own book, which trusts every action to be the right one."""

    def __init__(self, snapshot):
        self.entries = {self._key(entry): self._values(entry) for entry in snapshot.entries(269)}

    def apply(self, update):
        for entry in update.entries(279):
            key = self._key(entry)
            assert (key in self.entries) == (entry[279] != "0"), entry
            self.entries[key] = self._values(entry)
            if entry[279] == "2":
                del self.entries[key]

    def book(self):
        """Sorted by side and price only, so that the order within a price is compared too."""
        return sorted(self.entries.items(), key=lambda item: item[0][:2])

    def _key(self, entry):
        return (entry[269], entry[270], entry.get(37)) if entry[269] in "01" else (entry[269], "")

    def _values(self, entry):
        return [entry.get(tag) for tag in (270, 271, 346, 288, 289)]


@pytest.mark.parametrize("version", VERSIONS)
def test_a_book_rebuilt_from_increments_always_equals_a_fresh_snapshot(version):
    rng = random.Random(version)
    m, *peers = watching(version, book={"model": "alpha", "delay_ms": [0.1, 0.3]})
    brokers = [Broker(peer.comp_id, "4.4", peer.now) for peer in peers]
    for broker in brokers:
        broker.next_seq = broker.next_in = 2
    subscriptions = {
        f"{depth}{aggregated}": {"depth": depth, "extra": f"266={aggregated}|", "kinds": "0145789"}
        for depth in (0, 1, 2)
        for aggregated in "YN"
    }
    replicas, updates = {}, 0
    for step in range(400):
        for broker, peer in zip(brokers, peers, strict=True):
            act_at_random(broker, rng, ["ABC"])
            broker.feed(b"".join(each.raw for each in peer.write(bytes(broker.outbox))))
            broker.outbox.clear()
        if rng.random() < 0.15:
            operate_at_random(m.world.venue, rng)
        m.world.now += rng.choice([0, 200_000, 400_000])
        m.world.settle()
        for update in m.read():
            replicas[update[262]].apply(update)
            updates += 1
        for name, options in list(subscriptions.items())[: 1 + step // 10]:
            fresh = Replica(*m.subscribe("fresh", mode=0, **options))
            if name not in replicas:
                replicas[name] = Replica(*m.subscribe(name, **options))
            assert replicas[name].book() == fresh.book()
    assert updates > 500


def test_a_trade_published_with_the_new_day_has_its_own_days_volume():
    world = World(book={"delay_ms": 3}, sessions={"M": {"role": "market-data", "fix": "4.2"}})
    a, watcher = world.logon("A", heartbeat=0), world.logon("M", heartbeat=0)
    watcher.subscribe(kinds="2")
    a.order("a1", "buy", 300, 10)
    a.order("a2", "sell", 100, 10)
    a.order("a3", "sell", 200, 10)
    world.now += 24 * 3600 * 10**9  # no round runs until after midnight
    world.settle()
    trades = [entry for update in watcher.read() for entry in update.entries(279)]
    assert [(each[271], each[387]) for each in trades] == [("100", "100"), ("200", "300")]
