"""A whole day of a `tsx` book over real FIX, with two kills during the close."""

from contextlib import ExitStack

import pytest

from support.process import Client, Server, run
from support.world import brief, only

pytestmark = pytest.mark.slow

SETTINGS = {
    "venue": {"clock": "adjustable"},
    "book": {"model": "tsx", "schedule": "DAY"},
    "sessions": {
        "A": {"fix": "4.2"},
        "B": {"fix": "5.0SP2"},
        "C": {"done_for_day": True},
        "M": {"role": "market-data"},
    },
    "more": '[[schedules]]\nid = "DAY"\n'
    'after_close = { cancels = "16:10", open = "16:15", close = "17:00" }\n',
}
VERSIONS = {"A": "4.2", "B": "5.0SP2", "C": "4.4", "M": "4.4"}


class Member(Client):
    """Keeps its sequence numbers across restarts, and all that it has heard."""

    def __init__(self, comp_id, port, before):
        super().__init__(comp_id, VERSIONS[comp_id], port)
        self.heard = [] if before is None else before.heard
        self.next_seq = 1 if before is None else before.next_seq
        self.send("A", self.logon_body(heartbeat=0))
        assert [each.type for each in self.news()] == ["A"]

    def news(self):
        """Returns all that has come. The answer to a TestRequest marks its end."""
        self.send("1", "112=end")
        start = len(self.heard)
        while (message := self.next()).type != "0":
            self.heard.append(message)
        self.heard.append(message)
        return self.heard[start:-1]


class Day:
    def __init__(self, folder, stack):
        self.folder, self.stack, self.members = folder, stack, {}
        self.start()

    def start(self):
        self.server = self.stack.enter_context(Server.serve(self.folder, **SETTINGS))
        for name in VERSIONS:
            self.members[name] = Member(name, self.server.port, self.members.get(name))
            self.stack.callback(self.members[name].socket.close)

    def crash(self):
        self.server.kill()
        self.start()

    def move(self, time, day="2031-03-03"):
        assert self.server.http("POST", "/api/clock", {"to": f"{day}T{time}"})[0] == 200

    def order(self, name, *order):
        self.members[name].order(*order)
        return self.reports(name)

    def cancel(self, name, *cancel):
        self.members[name].cancel(*cancel)
        return only(self.members[name].news(), 35, 39)

    def reports(self, name):
        return [
            " ".join(
                [each[11], each[39], *([each[32], each[31]] if float(each.get(32, 0)) else [])]
            )
            for each in self.members[name].news()
        ]

    def subscribe(self):
        self.members["M"].subscribe(kinds="5A")
        self.members["M"].send("e", "324=s|55=ABC|263=1")
        return self.feed()

    def feed(self):
        return brief(self.members["M"].news(), 35, 34, 262, 268, 55, 207, 324, 325, 326)


def test_a_whole_day_with_a_kill_in_the_imbalance_period_and_in_the_extension(tmp_path):
    with ExitStack() as stack:
        day = Day(tmp_path, stack)
        day.move("07:00:01")
        assert day.subscribe() == ["269=5|270=10.00", "58=pre_open"]
        assert day.order("A", "moo", "buy", 300, None, "59=2") == ["moo 0"]
        assert day.order("B", "loo", "sell", 500, "10.00", "59=2") == ["loo 0"]
        assert day.order("A", "moc", "buy", 1000, None, "59=7") == ["moc 0"]

        day.move("09:30:01")
        assert day.reports("A") == ["moo 2 300 10.00"]
        assert day.reports("B") == ["loo 1 300 10.00", "loo 4"]
        assert day.order("C", "gtc", "buy", 200, "10.00", "59=1") == ["gtc 0"]
        assert day.order("B", "hit", "sell", 100, "10.00") == ["hit 0", "hit 2 100 10.00"]
        assert day.order("C", "far", "sell", 600, "10.80") == ["gtc 1 100 10.00", "far 0"]
        assert day.order("B", "moc", "sell", 300, None, "59=7") == ["moc 0"]

        day.move("15:50:01")
        imbalance = "269=A|270=10.40|271={}|277=P|{}269=5|270=10.80|271={}|286=5"
        assert day.feed() == ["58=open", "279=0|" + imbalance.format(700, "279=0|", 300)]
        assert day.order("B", "loc", "sell", 100, "10.10", "59=7") == ["loc 0"]
        day.move("15:51:01")
        repeated = "279=1|" + imbalance.format(600, "279=1|", 400)
        assert set(day.feed()) == {repeated}
        day.crash()
        snapshot = "269=5|270=10.00|" + imbalance.format(600, "", 400)
        assert day.subscribe() == [snapshot, "58=open"]
        assert day.cancel("A", "c1", "moc") == ["35=9|39=0"]
        day.move("15:56:01")
        assert day.order("B", "late", "sell", 100, None, "59=7") == ["late 8"]

        day.move("16:00:01")
        assert set(day.feed()) == {repeated, "58=pre_close"}
        assert day.order("A", "more", "buy", 100, "10.20", "59=7") == ["more 8"]
        assert day.order("B", "offset", "sell", 600, "10.20") == ["offset 0"]
        day.crash()
        assert day.subscribe() == [snapshot, "58=pre_close"]

        day.move("16:10:01")
        assert day.reports("A") == ["moc 1 300 10.20", "moc 1 100 10.20", "moc 2 600 10.20"]
        assert day.reports("B") == ["moc 2 300 10.20", "loc 2 100 10.20", "offset 2 600 10.20"]
        status, close = day.feed()
        assert status == "58=post_close"
        assert close.startswith("279=1|269=5|270=10.20|286=0|279=2|269=A|")
        assert day.order("A", "early", "buy", 100, "10.20") == ["early 8"]
        assert day.cancel("C", "c2", "far", "sell") == ["35=8|39=4"]

        day.move("16:15:01")
        assert day.order("A", "ext", "buy", 200, "10.20") == ["ext 0"]
        assert day.order("B", "ext", "sell", 100, "10.20") == ["ext 0", "ext 2 100 10.20"]
        day.move("17:00:01")
        assert day.reports("A") == ["ext 1 100 10.20", "ext C"]
        assert day.reports("C") == ["gtc 3"]
        day.move("07:00:01", "2031-03-04")
        assert day.feed() == ["58=extended", "58=closed", "279=1|269=5|270=10.20", "58=pre_open"]

        for name in "ABC":
            assert day.reports(name) == []
            heard = day.members[name].heard
            assert [each.seq for each in heard] == list(range(1, len(heard) + 1))
            exec_ids = [each[17] for each in heard if each.type == "8"]
            assert len(exec_ids) == len(set(exec_ids))
    status, said, _ = run("replay", "--data", "data", cwd=tmp_path)
    assert (status, said.startswith("Identical")) == (0, True)
