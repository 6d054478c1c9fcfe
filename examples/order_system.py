"""A small order system on QuickFIX, in FIX 4.4. It knows nothing of certification.

`adapter.py` lets the harness drive it, and `certified_broker.py` has it drive itself.
"""

import queue
import tempfile
import threading
import uuid
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

import quickfix as fix

from exchange.bundled import FIX_SPECS

DICTIONARY = str(FIX_SPECS / "FIX44.xml")
SETTINGS = """
[DEFAULT]
ConnectionType=initiator
BeginString=FIX.4.4
TargetCompID={target}
SocketConnectHost={host}
SocketConnectPort={port}
SocketNodelay=Y
HeartBtInt=2
ReconnectInterval=1
NonStopSession=Y
DataDictionary={dictionary}
[SESSION]
SenderCompID={sender}
[SESSION]
SenderCompID={sender}-COPY
"""


@dataclass
class Order:
    tags: dict[int, str]  # its terms, as the venue has last confirmed them
    cl_ord_id: str  # the latest that the venue has accepted
    status: str = "A"  # an OrdStatus (39); A is Pending New
    leaves_qty: int = 0
    fills: dict[str, tuple[int, Decimal]] = field(default_factory=dict)  # by ExecID
    answered: threading.Event = field(default_factory=threading.Event)

    def filled(self) -> int:
        return sum(quantity for quantity, _ in self.fills.values())

    def average_price(self) -> Decimal:
        value = sum(quantity * price for quantity, price in self.fills.values())
        return round(Decimal(value) / (self.filled() or 1), 6)

    def apply(self, report: dict[int, str]) -> None:
        self.status, self.leaves_qty = report[39], int(report[151])
        self.tags.update({tag: report[tag] for tag in (38, 40, 44) if tag in report})
        if report[150] == "5":
            self.cl_ord_id = report[11]
        self.fills.pop(report.get(19), None)  # cancelled, or about to be corrected
        if report[150] in ("F", "G"):
            self.fills[report[17]] = (int(report[32]), Decimal(report[31]))


class OrderSystem(fix.Application):
    def __init__(self, host: str, port: int, sender: str = "BROKER1", target: str = "EXCHANGE"):
        super().__init__()
        self.orders: dict[str, Order] = {}  # by each ClOrdID in its chain
        self.other_types: queue.Queue[str] = queue.Queue()  # the types of all other messages
        self._logged_on = threading.Event()
        self._session = fix.SessionID("FIX.4.4", sender, target)
        self._dictionary = fix.DataDictionary(DICTIONARY)
        names = {"host": host, "port": port, "sender": sender, "target": target}
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder) / "client.cfg"
            file.write_text(SETTINGS.format(dictionary=DICTIONARY, **names))
            self._parts = (fix.MemoryStoreFactory(), fix.SessionSettings(str(file)))
        # In QuickFIX 1.16, the plain SocketInitiator never connects again after a Logout.
        self._initiator = fix.ThreadedSocketInitiator(self, *self._parts)
        self._initiator.start()

    def stop(self) -> None:
        self._initiator.stop(True)
        del self._initiator

    def enter(self, tags: dict[int, str | None]) -> Order:
        order = Order({tag: value for tag, value in tags.items() if value}, new_id())
        self._request("D", order, {11: order.cl_ord_id, **order.tags})
        return order

    def cancel(self, order: Order) -> None:
        identity = {55: order.tags[55], 54: order.tags[54]}
        self._request("F", order, {11: new_id(), 41: order.cl_ord_id, **identity})

    def replace(self, order: Order, quantity: int | None, price: str | None) -> None:
        terms = {38: str(quantity or order.tags[38]), 44: price or order.tags[44]}
        self._request("G", order, order.tags | terms | {11: new_id(), 41: order.cl_ord_id})

    def send(self, msg_type: str, fields: list[tuple[int, str]]) -> None:
        self._logged_on.wait()
        body = "".join(f"{tag}={value}\x01" for tag, value in [(35, msg_type), *fields])
        message = fix.Message(f"8=FIX.4.4\x019=0\x01{body}10=000\x01", self._dictionary, False)
        if msg_type in ("D", "F", "G", "q", "AE"):
            message.setField(fix.TransactTime())
        fix.Session.sendToTarget(message, self._session)

    def _request(self, msg_type: str, order: Order, fields: dict[int, str]) -> None:
        self.orders[fields[11]] = order
        order.answered.clear()
        self.send(msg_type, list(fields.items()))

    def fromApp(self, message: fix.Message, session: fix.SessionID) -> None:
        if not self._is_trading(session):
            return
        pairs = (each.split("=", 1) for each in message.toString().split("\x01")[:-1])
        fields = {int(tag): value for tag, value in pairs}
        order = self.orders.get(fields.get(11) or fields.get(379))
        if order is None or fields[35] == "r":
            self.other_types.put(fields[35])
            return
        if fields[35] == "8" and fields.get(442) != "2":  # a leg's fill is not the order's
            order.apply(fields)
        elif fields[35] == "j" and order.status == "A":
            order.status = "8"
        order.answered.set()

    def onLogon(self, session: fix.SessionID) -> None:
        if self._is_trading(session):
            self._logged_on.set()

    def onLogout(self, session: fix.SessionID) -> None:
        if self._is_trading(session):
            self._logged_on.clear()

    def _is_trading(self, session: fix.SessionID) -> bool:
        """The other session is the drop copy."""
        return session.toString() == self._session.toString()

    def _ignore(self, *_: object) -> None:
        pass

    onCreate = toAdmin = fromAdmin = toApp = _ignore


def new_id() -> str:
    return uuid.uuid4().hex[:16]
