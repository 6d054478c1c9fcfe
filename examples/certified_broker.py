"""A QuickFIX broker with a blotter, which goes through its certification unattended:

    exchange certify client --run "python examples/certified_broker.py"

It sends one request at a time, and the harness finds the scenario that each begins. When the
harness asks what has filled or is open, it answers from its blotter, over HTTP.
"""

import json
import os
import queue
import tempfile
import threading
import time
import urllib.request
import uuid
from dataclasses import dataclass, field
from pathlib import Path

import quickfix as fix

from exchange.resources import FIX_SPECS

SETTINGS = """
[DEFAULT]
ConnectionType=initiator
BeginString=FIX.4.4
TargetCompID=EXCHANGE
SocketConnectHost={host}
SocketConnectPort={port}
SocketNodelay=Y
HeartBtInt=2
ReconnectInterval=1
NonStopSession=Y
DataDictionary={dictionary}
[SESSION]
SenderCompID=BROKER1
[SESSION]
SenderCompID=BROKER1-COPY
"""
DICTIONARY = str(FIX_SPECS / "FIX44.xml")

PLAIN = {55: "ABC", 54: "1", 38: "500", 40: "2", 44: "50.00"}
MARKET = {40: "1", 44: None}
DARK = {100: "ALPHA-DRK"}
FUTURE = {55: "FUT1", 38: "5", 44: "97.50"}

# Orders, as they differ from PLAIN. Each scenario takes one, so some come more than once.
ORDERS = [
    *[{}] * 15,
    *[MARKET, {18: "6"}] * 2,
    *({59: time_in_force} for time_in_force in "134"),
    {59: "6", 432: "20991231"},
    *({54: side} for side in "58"),
    *({21: protection} for protection in "56"),
    {111: "100"},
    {40: "4", 99: "50.00"},
    {6791: "Y"},
    {6761: "Y"},
    {38: "30"},
    {55: "NOSUCH"},
    DARK,
    DARK | {110: "200"},
    *(DARK | {40: "P", 44: None, 7723: peg} for peg in "MRPxS"),
    {100: "ALPHA-X", 20100: "Y"},
    {100: "ATX"},
    MARKET | {100: "ATX", 20110: "P"},
    FUTURE,
    FUTURE | MARKET,
    FUTURE | MARKET | {59: "2"},
    FUTURE | {20120: "8"},
    FUTURE | {55: "FUT1-2", 44: "-0.05"},
]
BOOK = "264=0|265=1|267=2|269=0|269=1|146=1"
QUOTE = "296=1|302=1|304=1|295=1|299=E|55=FUT1|132=97.50|134=100"


@dataclass
class Order:
    tags: dict[int, str]
    cl_ord_id: str  # the latest that the venue has accepted
    leaves_qty: int = 0
    fills: dict[str, int] = field(default_factory=dict)  # by ExecID
    answered: threading.Event = field(default_factory=threading.Event)


class Broker(fix.Application):
    def __init__(self) -> None:
        super().__init__()
        self.orders: dict[str, Order] = {}  # by each ClOrdID in its chain
        self.other_types: queue.Queue[str] = queue.Queue()  # the types of all other messages
        self.logged_on = threading.Event()
        self._session = fix.SessionID("FIX.4.4", "BROKER1", "EXCHANGE")
        self._dictionary = fix.DataDictionary(DICTIONARY)

    def send(self, kind: str, body: str) -> None:
        self.logged_on.wait()
        text = f"8=FIX.4.4|9=0|35={kind}|{body}|10=000|".replace("|", "\x01")
        message = fix.Message(text, self._dictionary, False)
        if kind in ("D", "F", "G", "q", "AE"):
            message.setField(fix.TransactTime())
        fix.Session.sendToTarget(message, self._session)

    def enter(self, tags: dict[int, str | None]) -> Order:
        order = Order({tag: value for tag, value in (PLAIN | tags).items() if value}, new_id())
        self.request("D", order, order.cl_ord_id, order.tags)
        return order

    def cancel(self, order: Order) -> None:
        self.request("F", order, new_id(), {41: order.cl_ord_id, **identity(order)})

    def replace(self, order: Order) -> None:
        self.request("G", order, new_id(), order.tags | {41: order.cl_ord_id, 38: "600"})

    def request(self, kind: str, order: Order, cl_ord_id: str, fields: dict[int, str]) -> None:
        self.orders[cl_ord_id] = order
        order.answered.clear()
        self.send(kind, text_of({11: cl_ord_id, **fields}))
        order.answered.wait()

    def ask(self, kind: str, body: str, answer: str) -> None:
        self.send(kind, body)
        while self.other_types.get() != answer:
            pass

    def fromApp(self, message: fix.Message, session: fix.SessionID) -> None:
        if session.getSenderCompID().getValue() != "BROKER1":
            return  # the drop copy
        fields = dict(each.split("=", 1) for each in message.toString().split("\x01")[:-1])
        order = self.orders.get(fields.get("11") or fields.get("379"))
        if order is None or fields["35"] == "r":
            self.other_types.put(fields["35"])
            return
        if fields["35"] == "8" and fields.get("442") != "2":  # a leg's fill is not the order's
            order.leaves_qty = int(fields["151"])
            order.cl_ord_id = fields["11"] if fields["150"] == "5" else order.cl_ord_id
            order.fills.pop(fields.get("19"), None)  # cancelled, or about to be corrected
            if fields["150"] in ("F", "G"):
                order.fills[fields["17"]] = int(fields["32"])
        order.answered.set()

    def onLogon(self, session: fix.SessionID) -> None:
        if session.getSenderCompID().getValue() == "BROKER1":
            self.logged_on.set()

    def onLogout(self, session: fix.SessionID) -> None:
        if session.getSenderCompID().getValue() == "BROKER1":
            self.logged_on.clear()

    def _ignore(self, *_: object) -> None:
        pass

    onCreate = toAdmin = fromAdmin = toApp = _ignore


def new_id() -> str:
    return uuid.uuid4().hex[:16]


def text_of(fields: dict[int, str]) -> str:
    return "|".join(f"{tag}={value}" for tag, value in fields.items())


def identity(order: Order) -> dict[int, str]:
    return {tag: order.tags[tag] for tag in (55, 54)}


def send_requests(broker: Broker) -> None:
    for _ in range(2):
        broker.cancel(broker.enter({}))
        broker.replace(broker.enter({}))
    order = broker.enter({})
    broker.request("H", order, order.cl_ord_id, identity(order))
    broker.enter({})
    broker.ask("q", f"11={new_id()}|530=7", "r")
    broker.cancel(broker.enter(FUTURE))
    for tags in [*({7713: mode} for mode in ("NM", "OM", "DM", "EM")), DARK | {7713: "XM"}]:
        broker.enter(tags | {7714: "K"})
        broker.enter(tags | {7714: "K", 54: "2"})

    # These take several steps, so the first order names its scenario in Text.
    broker.replace(order := broker.enter({58: "cancel-after-replace"}))
    broker.cancel(order)
    broker.enter({58: "unique-ids"})
    broker.enter({})
    order = broker.enter({58: "reopening"})
    while order.leaves_qty:
        time.sleep(0.05)
    broker.enter({})
    order = broker.enter({58: "flatten"})
    while not order.fills:
        time.sleep(0.05)
    broker.enter({54: "2", 38: str(sum(order.fills.values()))})

    for tags in ORDERS:
        broker.enter(tags)
        wait_for_turn()
    broker.ask("V", f"262={new_id()}|263=0|{BOOK}|55=ABC", "W")
    broker.ask("V", f"262={new_id()}|263=0|{BOOK}|55=NOSUCH", "Y")
    broker.ask("V", f"262={new_id()}|263=1|{BOOK}|55=ABC", "W")
    broker.ask("x", f"320={new_id()}|559=4", "y")
    broker.ask("e", f"324={new_id()}|55=ABC|263=1", "f")
    broker.ask("i", f"117={new_id()}|{QUOTE}", "8")
    broker.ask("i", f"117={new_id()}|{QUOTE}", "8")
    broker.ask("i", f"117={new_id()}|{QUOTE}|20137=Y", "b")
    block = "570=N|55=FUT1|32=100|31=97.50|75=20310303|552=1|54=1|37=NONE|20120=8"
    broker.ask("AE", f"571={new_id()}|{block}", "AE")
    wait_for_turn()
    broker.send("5", "58=done")  # QuickFIX then logs on again by itself


def call(route: str, body: object = None) -> dict:
    headers = {"Authorization": f"Bearer {os.environ['EXCHANGE_TOKEN']}"}
    headers["Content-Type"] = "application/json"
    data = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(f"{os.environ['EXCHANGE_URL']}/api{route}", data, headers)
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(request) as response:
        return json.loads(response.read() or "{}")


def notice() -> dict:
    """Returns what the harness is doing. It retries while the harness restarts the venue."""
    while True:
        try:
            return call("/certification")
        except OSError:
            time.sleep(0.1)


def wait_for_turn() -> None:
    """Waits for the scenario to end. A request sent sooner is lost if the connection is cut."""
    while notice()["scenario"] is not None:
        time.sleep(0.02)


def answer_questions(broker: Broker) -> None:
    answered = 0
    while True:
        current = notice()
        if (question := current["question"]) and current["turn"] != answered:
            order, answered = broker.orders[question["cl_ord_id"]], current["turn"]
            number = order.leaves_qty if question["about"] == "open" else sum(order.fills.values())
            call("/certification/answer", {"turn": answered, "answer": str(number)})
        time.sleep(0.02)


def main() -> None:
    where = {"host": os.environ["FIX_HOST"], "port": os.environ["FIX_PORT"]}
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "client.cfg"
        file.write_text(SETTINGS.format(dictionary=DICTIONARY, **where))
        settings = fix.SessionSettings(str(file))
    broker, store = Broker(), fix.MemoryStoreFactory()
    # In QuickFIX 1.16, the plain SocketInitiator never connects again after a Logout.
    initiator = fix.ThreadedSocketInitiator(broker, store, settings)
    initiator.start()
    threading.Thread(target=send_requests, args=[broker], daemon=True).start()
    answer_questions(broker)


if __name__ == "__main__":
    main()
