"""Makes the venue send every type of message that it has, in each of its shapes."""

from functools import cache

from exchange.bundled import FIX_SPECS
from support import montreal
from support.operator import operate
from support.validator import Validator, rearranged
from support.wire import MS, nanoseconds, take_messages
from support.world import Peer, World

FILES = {"4.2": ["FIX42.xml"], "4.4": ["FIX44.xml"], "5.0SP2": ["FIXT11.xml", "FIX50SP2.xml"]}

_FUTURES = ['market_makers="all"', "block_minimum=10", 'trading_limit_percent="20"']
_MORE = """
[[products]]
id = "O"
underlying = "XYZ"
multiplier = 100
market_makers = "all"
quote_volume = 5
[[books]]
id = "LIT"
model = "alpha"
delay_ms = 1
aliases = ["XLIT"]
[[books]]
id = "DARK"
model = "alpha-drk"
delay_ms = 0
[[books]]
id = "TSX"
model = "tsx"
schedule = "TSX"
[[schedules]]
id = "TSX"
after_close = { cancels = "16:10", open = "16:15", close = "17:00" }
[[instruments]]
symbol = "TD"
books = ["TSX"]
previous_close = "10.00"
circuit_breaker = true
[[instruments]]
symbol = "RY"
books = ["LIT", "DARK"]
previous_close = "10.00"
aliases = ["RY.TO"]
isin = "CA7800871021"
currency = "CAD"
odd_lot_dealer = 13
[[instruments]]
symbol = "RY.PR.A"
books = ["LIT"]
previous_close = "10.00"
"""
_PARTIES = "453=2|448=T1|447=D|452=11|802=1|523=desk|803=9|448=F1|447=D|452=4"


@cache
def validator_of(folder, version):
    return Validator(*[folder / name for name in FILES[version]])


class Member(Peer):
    """A client that leaves the judging of what it hears to the test."""

    def __init__(self, world, comp_id, version, heard=None, rules=None):
        super().__init__(world, comp_id, version)
        self.heard, self._rules = [] if heard is None else heard, rules
        world.peers[comp_id] = self

    def compose(self, kind, body="", **options):
        ours = validator_of(FIX_SPECS, self.version).body(kind)
        if self._rules is not None and ours and self._rules.body(kind):
            routing, _, body = body.rpartition("||")
            body = (routing and f"{routing}|") + rearranged(body, ours, self._rules.body(kind))
        return super().compose(kind, body.replace("||", "|"), **options)

    def read(self):
        messages = take_messages(self.transport.written)
        self.heard += messages
        return messages


def every_message(version, dictionary=None, rules=None):
    """Returns all that the venue sent. Requests are in the order of the validator `rules`."""
    every = {"fix": version} | ({"dictionary": str(dictionary)} if dictionary else {})
    interim = {"pending_reports": True, "done_for_day": True}
    sessions = {
        "A": {"max_order_quantity": 50_000} | interim,
        "AD": {"role": "drop-copy"} | interim,
    }
    sessions["M"] = {"role": "market-data"}
    settings = montreal.venue(every=every, sessions=sessions)
    options = {name: ['product="O"', "expiry=2031-03-21"] for name in ("CALL", "PUT")}
    settings["more"] = montreal.contracts(product=_FUTURES, BOTH=['product="O"'], **options) + _MORE
    flow = _Flow(World(**settings), version, rules or validator_of(FIX_SPECS, version))
    flow.play()
    return [message for peer in flow.peers for message in peer.heard]


class _Flow:
    def __init__(self, world, version, rules):
        self.world, self.version, self.is_42 = world, version, version == "4.2"
        self.peers = [Member(world, name, version, None, rules) for name in "A B C M AD".split()]
        self.a, self.b, self.dealer, self.m, _ = self.peers
        self.parties = "1=ACC" if self.is_42 else f"1=ACC|{_PARTIES}"

    def play(self):
        for peer in self.peers:
            peer.logon(heartbeat=0)
        self.subscriptions()
        self.orders()
        self.rejects()
        self.derivatives()
        self.quotes()
        if not self.is_42:
            self.crosses_and_mass_requests()
            self.trade_reports()
        self.phases()
        self.equity_close()
        self.reference_data()
        self.session()
        for peer in self.peers:
            peer.read()

    def order(self, peer, name, side, quantity, price, extra="", symbol="RY"):
        peer.order(name, side, quantity, price, extra, symbol)
        self.world.wait(5)

    def operator(self, words):
        refusals = operate(self.world, words.split())
        assert not refusals, refusals

    def subscriptions(self):
        m, kinds = self.m, "012456789" + ("" if self.is_42 else "B")
        symbols = ("RY", "ABC", "F1", "F2", "SPREAD")
        m.subscribe("levels", kinds, 0, "265=1|", symbols)
        m.subscribe("orders", "012", 0, "265=1|266=N|", symbols)
        m.subscribe("full", kinds, 1, "265=0|", ("RY", "ABC"))
        m.subscribe("isin", "012", 0, "265=1|", ["RY.TO|48=CA7800871021|22=4|207=XLIT"])
        m.subscribe("suffix", "01", 0, "265=1|", ["RY|65=PR.A"])
        m.subscribe("terms", "01", 0, "265=1|", ["XYZ|167=OPT|200=203103|201=0|202=50"])
        m.subscribe("levels")
        m.subscribe("unknown", symbols=["NONE"])
        m.subscribe("kind", "3")
        m.subscribe("never", mode=2)
        for symbol in ("ABC", "RY.TO", "RY|65=PR.A", "NONE"):
            m.send("e", f"324=s-{symbol[-2:]}|55={symbol}|263=1")
        for name, more in (("all", "263=1"), ("none", "336=NONE|263=0"), ("never", "263=2")):
            m.send("g", f"335={name}|{more}")

    def orders(self):
        a, b, order = self.a, self.b, self.order
        order(a, "rest", "buy", 500, "9.99", self.parties)
        order(a, "iceberg", "sell", 1000, "10.02", "111=200|59=6|432=20260310")
        order(a, "timed", "short", 500, "10.05", "59=6|126=20260302-15:00:01|18=6")
        order(a, "stop", "buy", 100, "10.50", "40=4|99=10.50")
        order(a, "alias", "buy", 100, "9.90", "100=XLIT|15=CAD", "RY.TO")
        order(a, "isin", "buy", 100, "9.90", "48=CA7800871021|22=4", "[N/A]")
        order(a, "suffix", "buy", 100, "9.90", "65=PR.A")
        order(a, "peg", "buy", 1000, "10.01", "40=P|18=R|211=-0.01|100=DARK|110=200")
        order(a, "mid", "buy", 1000, "10.01", "40=P|18=M|100=DARK")
        order(b, "dark", "sell", 100, "9.99", "100=DARK|59=3")
        order(b, "hit", "sell", 200, None)
        order(b, "ioc", "buy", 1100, "10.02", "59=3")
        order(b, "odd", "sell", 50, "9.90")
        order(b, "cross", "cross", 100, "10.00")
        order(a, "own1", "sell", 300, "10.01", "7714=K|7713=DM")
        order(a, "own2", "buy", 100, "10.01", "7714=K|7713=DM")
        a.order("slow", "buy", 100, "10.01", "59=4", "RY")
        a.send("H", "11=slow|55=RY|54=1")
        a.replace("rest2", "rest", "buy", 600, "9.98", symbol="RY")
        a.replace("alias2", "alias", "buy", 200, "9.91", symbol="RY.TO")
        self.world.wait(1100)
        a.send("H", "50=DESK||11=rest2|55=RY|54=1")
        a.cancel("gone", "stop", symbol="RY")
        self.world.wait(5)

    def rejects(self):
        a, order = self.a, self.order
        order(a, "symbol", "buy", 100, "10.00", "65=WI|48=X|22=8", "NONE")
        order(a, "limit", "buy", 60_000, "9.00")
        order(a, "expiry", "buy", 100, "9.00", "59=6")
        order(a, "rest2", "buy", 100, "9.00")
        order(a, "unsupported", "buy", 100, "9.00", "18=G")
        order(a, "quantity", "buy", 0, "9.00", self.parties)
        order(a, "tick", "buy", 100, "9.0001")
        a.send("H", "11=never|55=RY|54=1")
        a.send("H", "11=tick|55=RY|54=1")
        for name, original in (("c1", "never"), ("c2", "stop"), ("gone", "rest2")):
            a.cancel(name, original, symbol="RY")
        a.replace("r1", "rest2", "buy", 600, "9.0001", symbol="RY")
        self.world.wait(5)
        self.m.order("role", "buy", 100, "9.00")
        a.send("B", "148=news")
        for exec_id in ("E1-1", "never"):
            a.send("Q", f"37=1|17={exec_id}|127=D|55=RY|54=1|38=500")
        a.send("H", f"11={'x' * 200}|55=RY|54=1")
        for body in ("11=x", "11=x|55=RY|54=?", "11=x|55=RY|54=1|4999=1", "11=x|55=|54=1"):
            a.send("H", body)
        a.send("H", "11=x|55=RY|54=1|202=x")
        a.send("H", "11=x|55=RY|54=1|112=x")
        a.send("??")
        a.write(Peer.compose(a, "H", "11=x|11=y|55=RY|54=1"))
        a.write(Peer.compose(a, "V", "262=x|263=0|264=0|267=2|269=0|146=1|55=RY"))

    def derivatives(self):
        a, b, order = self.a, self.b, self.order
        order(a, "f1", "buy", 5, "97.50", "", "F1")
        order(a, "f2", "sell", 5, "97.40", "", "F2")
        self.m.subscribe("implied", "01", 0, "266=N|", ["SPREAD"], mode=0)
        order(b, "spread", "sell", 2, "0.10", self.parties, "SPREAD")
        order(a, "put", "buy", 1, "0.50", "167=OPT|200=203103|201=0|202=50", "XYZ")
        order(a, "abc", "buy", 9, "10.00", "", "ABC")
        order(b, "abc", "sell", 5, "10.00", "", "ABC")
        self.operator("corrects trade 1 to 4 at 9.99 by venue_error")
        self.operator("cancels trade 1 by venue_error")
        self.operator("limits ABC from 9.00 to 11.00")

    def quotes(self):
        a, good = self.a, "CALL 5 at 0.99 by 5 at 1.01"
        bad = ["NONE 1 at 1 by none", "BOTH 1 at 1.501 by none", "PUT 1 at 0.60 by 1 at 0.55"]
        a.send("i", montreal.mass_quote("q1", [good, *bad]))
        a.send("i", montreal.mass_quote("q2", bad[:1]))
        a.send("i", montreal.mass_quote("q3", ["F3 1.5 at 97.30 by none"]))
        a.send("Z", "117=z1|298=1|295=1|55=CALL")
        a.send("Z", "117=z2|298=4|295=1|55=CALL")
        a.send("i", montreal.mass_quote("q4", [good]))
        self.order(self.b, "lift", "buy", 5, "1.01", "", "CALL")
        a.send("i", montreal.mass_quote("q5", [good]))

    def crosses_and_mass_requests(self):
        a = self.a
        sides = f"552=2|54=1|11=x1|{_PARTIES}|1=ACC|38=100|54=2|11=x2|38=100"
        for _ in range(2):
            a.send("s", f"548=X|549=1|550=0|{sides}|55=RY|60=<now>|40=2|44=10.00")
            self.world.wait(5)
        a.send("AF", "584=all|585=7")
        a.send("AF", "584=none|585=1|55=FLY")
        for name, scope in (("m1", "1|55=RY|54=2"), ("m2", "1|55=NONE"), ("m3", "3")):
            a.send("q", f"11={name}|530={scope}|60=<now>")
        self.b.send("q", "11=m4|530=7|60=<now>")
        self.world.wait(5)

    def trade_reports(self):
        a, b = self.a, self.b

        def report(peer, name, side, other, symbol="F3", price="97.30", extra="", size=20):
            body = montreal.trade_report(name, side, size, price, other, symbol, extra)
            if peer is a:
                body = body.replace("|37=-", f"|37=-|{_PARTIES}|1=ACC", 1)
            peer.send("AE", body if self.version == "4.4" else body.replace("|37=-", ""))

        for symbol, price in (("F3", "97.30"), ("S13", "0.20")):
            report(a, f"t{symbol}", "buy", "B", symbol, price)
            report(b, f"t{symbol}", "sell", "A", symbol, price)
        self.operator("corrects trade F3/1 to 15 at 97.31 by venue_error")
        self.operator("cancels trade F3/1 by venue_error")
        report(a, "both", "cross", "A")
        report(a, "t2", "buy", "B")
        report(a, "t3", "buy", "B", extra="487=1|572=t2")
        report(a, "t4", "buy", "B", extra="487=1|572=never")
        report(a, "t5", "buy", "B", "NONE")
        report(a, "t6", "buy", "B", size=1)
        report(a, "t7", "buy", "99")

    def phases(self):
        self.order(self.a, "gtc", "buy", 1, "9.50", "59=1", "ABC")
        self.operator("sets halted")
        self.operator("sets pre_open")
        self.order(self.b, "call", "sell", 2, "10.00", "", "ABC")
        self.order(self.b, "on-open", "sell", 1, None, "59=2", "ABC")
        self.m.subscribe("indicative", "4", mode=0)
        self.operator("sets open")
        self.operator("sets pre_close")
        self.order(self.b, "on-close", "sell", 1, None, "59=7", "ABC")
        self.operator("sets closed")
        self.operator("settles ABC at 10.01")
        self.order(self.a, "closed", "buy", 1, "10.00", "", "ABC")
        self.m.subscribe("last", "012456789", 0, "266=N|", ("RY", "ABC"), mode=0)

    def equity_close(self):
        def order(peer, name, side, quantity, price, extra=""):
            self.order(peer, name, side, quantity, price, extra, "TD")

        def move_to(time):
            self.world.wait((nanoseconds(f"20260302-{time}:01") - self.world.now) / MS)

        kinds = "0125" + ("" if self.is_42 else "A")
        self.m.subscribe("close", kinds, 0, "265=1|", ["TD"])
        self.m.subscribe("close-full", kinds, 0, "265=0|", ["TD"])
        self.m.send("e", "324=close|55=TD|263=1")
        for price in ("10.00", "11.00"):  # trips the circuit breaker
            order(self.a, f"own{price}", "buy", 100, price)
            order(self.a, f"interfered{price}", "cross", 300, price)
        move_to("20:40")
        order(self.a, "moc", "buy", 500, None, "59=7")
        order(self.b, "loc", "sell", 300, "11.00", "59=7")
        move_to("21:15")
        order(self.a, "after", "buy", 100, "11.00")
        order(self.b, "after", "sell", 100, "11.00")

    def reference_data(self):
        kind, asks = ("c", "321") if self.is_42 else ("x", "559")
        for what in ("3" if self.is_42 else "4", "0|55=PUT", "0|55=NONE", "1"):
            self.m.send(kind, f"320=list|{asks}={what}")

    def session(self):
        a, b = self.a, self.b
        a.send("1", "112=ping")
        a.send("2", "7=1|16=0")
        a.send("0", seq=a.next_seq + 1)
        a.send("4", f"43=Y|122=<now>||123=Y|36={a.next_seq + 2}")
        a.next_seq += 1
        a.send("5")
        a.reconnect(heartbeat=0, seq=1)
        b.send("5")
        b.next_seq = 1
        b.reconnect("141=Y", heartbeat=1)
        self.world.wait(4000)
