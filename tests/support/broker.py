"""A broker's FIX engine with no I/O. It recovers gaps as the standard says, and forgets nothing."""

import re
from collections import Counter
from functools import reduce

from support import montreal
from support.wire import MS, Speaker, merged, order_fields, stamp, take_messages

_SESSION_TYPES = set("01245A")


class Broker(Speaker):
    def __init__(self, comp_id, version, clock):
        super().__init__(comp_id, version)
        self.now = clock
        self.outbox = bytearray()
        self.logged_on = False
        self.expects_faults = False
        self.requests = {}  # seq: (type, body, when)
        self.received = {}  # seq: application message, each taken once and in order
        self.answers = Counter()  # per ClOrdID
        self.orders = {}  # OrderID: latest report, while it is open
        self.next_in = 1
        self._seen = {}
        self._inbox = bytearray()
        self._early = {}

    def write(self, data):
        self.outbox += data

    def connect(self):
        self.disconnect()
        self.send("A", self.logon_body(heartbeat=0))

    def disconnect(self):
        self.logged_on = False
        for buffer in (self.outbox, self._inbox, self._early):
            buffer.clear()

    def request(self, kind, body):
        """Returns the ClOrdID, which is made from the sequence number."""
        cl_ord_id = f"{self.comp_id}-{self.next_seq}"
        body = body.replace("<id>", cl_ord_id) if "<id>" in body else f"11={cl_ord_id}|{body}"
        body = body.replace("<now>", stamp(self.now()))
        self.requests[self.next_seq] = (kind, body, self.now())
        self.send(kind, body)
        return cl_ord_id

    def unanswered(self):
        return len(self.requests) - len(self.answers)

    def feed(self, data):
        self._inbox += data
        for message in take_messages(self._inbox):
            self._on_message(message)

    def _on_message(self, message):
        is_excused = self.expects_faults and "internal error" in message.get(58, "")
        assert message.type not in "3j" or is_excused, f"{self.comp_id} was sent {message}"
        assert "too low" not in message.get(58, ""), f"the venue ran ahead of {self.comp_id}"
        if message.type != "4":
            first = self._seen.setdefault(message.seq, message)
            assert first is message or message.get(43) == "Y", f"{message} reuses a number"
            assert first.body() == message.body(), f"{first} was resent as {message}"
        self.logged_on = message.type == "A" or (self.logged_on and message.type != "5")
        if message.type == "2":
            self._resend(int(message[7]))
        if message.seq > self.next_in and not self._early:
            self.send("2", f"7={self.next_in}|16=0")
        if message.seq >= self.next_in:
            self._early[message.seq] = message
        while self.next_in in self._early:
            self._accept(self._early.pop(self.next_in))

    def _accept(self, message):
        self.next_in = int(message[36]) if message.type == "4" else message.seq + 1
        for skipped in range(message.seq, self.next_in) if message.type == "4" else ():
            self._early.pop(skipped, None)
            seen = self._seen.get(skipped)
            assert seen is None or seen.type in _SESSION_TYPES, f"{seen} was gap-filled"
        if message.type not in _SESSION_TYPES:
            self.received[message.seq] = message
            self._book_keep(message)

    def _book_keep(self, message):
        if message.type in "3j":
            if 379 in message or int(message.get(45, 0)) in self.requests:
                self.answers[message.get(379) or f"{self.comp_id}-{message[45]}"] += 1
            return
        if message.get(150) in ("A", "6", "E", "3"):  # these answer nothing, and change no order
            return
        if message.type == "9" and message[11] == message.get(41):
            is_excused = self.expects_faults and "internal error" in message[58]
            is_mass = (
                re.search("takes no cancels|no longer be cancelled", message[58]) or is_excused
            )
            assert is_mass, "only a mass cancel's refusal has no own id"
            return
        if (
            message.type in "9r"
            or message.get(150) in ("0", "8")
            or 41 in message
            or 117 in message
        ):
            self.answers[message.get(11) or message.get(117) or message[571]] += 1
        if message.get(442) == "2":
            return
        if message.type == "8" and message[151] != "0" and 11 in message:
            self.orders[message[37]] = message
        elif message.type == "8":
            self.orders.pop(message[37], None)

    def _resend(self, begin):
        for seq in range(begin, self.next_seq):
            if seq in self.requests:
                kind, body, when = self.requests[seq]
                self.send(kind, f"43=Y|122={stamp(min(when, self.now()))}|{body}", seq=seq)
            else:
                self.send("4", f"43=Y|122=<now>|123=Y|36={seq + 1}", seq=seq)

    def fills(self):
        """Returns each fill's quantity and price, by ExecID."""
        reports = [
            each for each in self.received.values() if each.get(32, "0") != "0" and 19 not in each
        ]
        reports = [each for each in reports if 17 in each and each.get(487, "0") == "0"]
        found = {each[17]: (int(each[32]), each[31]) for each in reports}
        assert len(found) == len(reports), f"{self.comp_id} got a fill twice"
        return found


def carry(connection, broker, readable):
    try:
        if readable:
            if not (data := connection.recv(1 << 20)):
                return False
            broker.feed(data)
        connection.sendall(broker.outbox)
    except ConnectionError:
        return False
    broker.outbox.clear()
    return True


def _self_trade(rng, price, now):
    return f"7714={rng.choice('KKL')}|7713={rng.choice(['NM', 'OM', 'DM', 'EM'])}"


# The order flow: each row's chance of being added to an order, and its fields. A new order type
# joins the simulation, the kill test and the market data test by adding a row here.
_FLAVOURS = [
    (0.12, lambda rng, price, now: "18=6"),
    (0.25, lambda rng, price, now: f"59={rng.choice('11334')}"),
    (0.05, lambda rng, price, now: f"59=6|126={stamp(now + rng.randint(1, 300) * MS)}"),
    (0.10, lambda rng, price, now: "6761=Y"),
    (0.30, _self_trade),
    (0.20, lambda rng, price, now: f"111={rng.choice([100, 200, 500])}"),
    (0.04, lambda rng, price, now: "6791=Y"),
    (0.10, lambda rng, price, now: f"40=4|99={price or 10}"),
    (0.20, lambda rng, price, now: f"21={rng.choice('56')}"),
    (0.20, lambda rng, price, now: "6750=NC"),
    (0.02, lambda rng, price, now: f"54=8|6773={rng.choice('BCIV')}"),
]


def _dark(rng):
    peg = rng.choice(["", "", *(f"40=P|7723={kind}" for kind in "MRPxSS"), "40=P|18=R|211=0.01"])
    more = rng.choice(["", "", "", "110=300", "6793=300", "7714=K|7713=XM", "7714=K|7713=DM"])
    return f"100=DRK|38={rng.choice([100, 300, 500, 6000])}|{peg}|{more}"


# The symbol UNSEEN trades on Alpha-X, a dark book and ATX too.
_DESTINATIONS = [
    lambda rng: "100=X|20100=Y",
    lambda rng: "100=X",
    _dark,
    _dark,
    lambda rng: "100=ATX",
    lambda rng: f"100=ATX|20110={rng.choice('PPA')}|20113={rng.randint(1, 2)}",
]


# What an order may be instead, on a book with the rules of today's TSX.
TSX_ORDERS = [*["59=7|38=600"] * 3, "59=7", "59=2", "59=1", "54=8", "54=5", *[""] * 8]


def act_at_random(broker, rng, symbols, instead=()):
    roll = rng.random()
    quantity = rng.choice([100, 200, 300, 500, 500, 600, 800, 150, 270, 40])
    price = None if rng.random() < 0.05 else f"{rng.randint(997, 1003) / 100:.2f}"
    if roll < 0.6 or not broker.orders:
        order = order_fields(
            rng.choice(["buy", "sell"]), quantity, price, rng.choice([*symbols * 9, "NO"])
        )
        flavours = [make for chance, make in _FLAVOURS if rng.random() < chance]
        extras = [make(rng, price, broker.now()) for make in flavours]
        if "55=UNSEEN" in order:
            extras = [*extras[: rng.choice([0, 0, 1, 9])], rng.choice(_DESTINATIONS)(rng)]
        if instead and (special := rng.choice(instead)):
            extras = [special]
        broker.request("D", re.sub(r"\|+", "|", reduce(merged, extras, order)).rstrip("|"))
        return
    _amend_at_random(broker, rng, roll, quantity, price)


def _amend_at_random(broker, rng, roll, quantity, price, symbol=None):
    report = rng.choice([each for each in broker.orders.values() if symbol in (None, each[55])])
    named = f"41={report[11]}"
    if roll < 0.8:
        broker.request("F", f"{named}|{report.only(55, 54)}|60=<now>")
    elif roll < 0.99 or broker.version == "4.2":
        price = rng.choice([price, report.get(44)])
        kept = [report.only(18), f"40=4|99={price}" if 99 in report and price else ""]
        kept += ["40=P"] if report[40] == "P" else []
        kept += [report.only(59)] if report.get(59) in ("2", "7") else []
        new = order_fields(report[54], quantity, price, report[55])
        broker.request(
            "G", reduce(merged, kept if rng.random() < 0.8 else ["111=100"], f"{named}|{new}")
        )
    else:
        broker.request("q", "530=7|60=<now>")


_CONTRACTS = ["F1", "F2", "F3", "SPREAD", "S23", "FLY"]
_CONTRACT_FLAVOURS = ["59=3", "59=1", "111=2", "20121=Y", "18=6", "7714=K", "40=4|99={}", *[""] * 9]
_CONTRACT_FLAVOURS += ["40=1", "40=1|59=2", "40=1|59=7"]


def trade_contracts_at_random(broker, rng):
    def near(symbol, ticks=0):
        return f"{float(montreal.SETTLEMENTS[symbol]) + (rng.randint(-2, 2) + ticks) / 100:.2f}"

    roll, symbol, size = rng.random(), rng.choice(_CONTRACTS), rng.randint(1, 9)
    side, other = ("buy", "B") if broker.comp_id[0] == "A" else ("sell", "A")
    agreed = montreal.SETTLEMENTS[deal := rng.choice(["F1", "SPREAD"])]
    if roll < 0.08:
        quotes = [f"{s} {size} at {near(s, -3)} by 3 at {near(s, 3)}" for s in _CONTRACTS[2:]]
        broker.request("i", montreal.mass_quote("<id>", quotes, rng.choice(["", "20137=Y"])))
    elif roll < 0.09:
        broker.request("Z", "117=<id>|298=4|295=1|55=F1")
    elif roll < 0.13 and broker.version != "4.2":
        broker.request("AE", montreal.trade_report("<id>", side, 50, agreed, other, deal))
    elif roll < 0.17:
        how = rng.choice([f"20120={12 if other == 'B' else 11}", "20122=X"])
        broker.request("D", f"{order_fields(side, 5, agreed, deal)}|{how}")
    elif roll < 0.65 or not broker.orders:
        order = order_fields(rng.choice(["buy", "sell"]), size, near(symbol), symbol)
        broker.request("D", merged(order, rng.choice(_CONTRACT_FLAVOURS).format(near(symbol))))
    else:
        symbol = rng.choice(list(broker.orders.values()))[55]
        _amend_at_random(broker, rng, roll, size, near(symbol), symbol)
