"""A sound order system. Each thing that it does is a method, which a subclass can get wrong."""

import socket
import ssl
import threading
import time
import uuid
from dataclasses import dataclass, field
from decimal import Decimal

from exchange.certify.brokers.engine import Engine, timestamp
from exchange.certify.brokers.identity import Identity
from exchange.certify.wire.address import Address
from exchange.client.api import Api
from exchange.client.replies import VenueError
from exchange.fix.version import Version
from exchange.testing import Adapter, OrderState

SIDES = {"buy": "1", "sell": "2", "sell_short": "5", "cross": "8"}
PLAIN = {55: "ABC", 54: "1", 38: "500", 40: "2", 44: "50.00"}


@dataclass(eq=False)
class Order:
    terms: dict
    cl_ord_id: str
    open: int
    status: str = "A"
    seq: int = 0
    fills: dict = field(default_factory=dict)


class Sound(Engine):
    interval = 30
    has_drop_copy = True

    def __init__(self, address, identity):
        self.orders = {}
        self._heard = self._asked = 0
        super().__init__(address, identity)

    # Requests

    def new_id(self):
        return uuid.uuid4().hex[:12]

    def enter(self, terms):
        terms = {tag: value for tag, value in terms.items() if value is not None}
        order = Order(terms, self.new_id(), int(terms[38]))
        self.request("D", order, {11: order.cl_ord_id, 21: "1", **terms})
        return order

    def cancel(self, order):
        identity = {55: order.terms[55], 54: order.terms[54], 38: order.terms[38]}
        self.request("F", order, {11: self.new_id(), 41: order.cl_ord_id, **identity})

    def replace(self, order, quantity, price):
        terms = {38: str(quantity or order.terms[38]), 44: price or order.terms[44]}
        ids = {11: self.new_id(), 41: order.cl_ord_id, 21: "1"}
        self.request("G", order, ids | order.terms | terms)

    def request(self, msg_type, order, fields):
        assert self.logged_on.wait(30)
        with self._lock:
            self.orders[fields[11]], order.seq = order, self.next_out
            self.send(msg_type, [*fields.items(), (60, timestamp())])

    # Reports

    def deliver(self, message):
        super().deliver(message)
        order = self.order_of(message)
        if order is None or message.get(442) == "2":
            self.on_other(message)
        elif message.type == "9":
            self.on_cancel_reject(order, message)
        elif message.type == "j":
            self.on_business_reject(order)
        elif message.type == "8" and kind_of(message) != "I":
            self.on_report(order, message, kind_of(message))

    def order_of(self, message):
        return self.orders.get(message.get(11) or message.get(379))

    def on_report(self, order, report, kind):
        order.status, order.open = report[39], int(report[151])
        order.terms.update({tag: report[tag] for tag in (38, 40, 44) if tag in report})
        if kind == "5":
            order.cl_ord_id = report[11]
        if kind in "GH":
            self.take_back(order, report)
        if kind in "FG":
            self.add_fill(order, report)

    def add_fill(self, order, report):
        order.fills[report[17]] = (int(report[32]), Decimal(report[31]))

    def take_back(self, order, report):
        del order.fills[report[19]]

    def on_cancel_reject(self, order, message):
        pass

    def on_business_reject(self, order):
        order.status, order.open = "8", 0

    def on_other(self, message):
        pass

    def state(self, order):
        with self._lock:
            return OrderState(filled(order), order.open, self.average(order), order.status)

    def average(self, order):
        return sum(size * price for size, price in order.fills.values()) / (filled(order) or 1)

    # The session

    def on_message(self, message):
        self._heard, self._asked = time.monotonic(), 0
        super().on_message(message)

    def on_duplicate(self, message):
        if message.get(43) != "Y":
            self.send("5", [(58, "MsgSeqNum too low")])

    def on_idle(self):
        super().on_idle()
        silence = time.monotonic() - self._heard
        if self.logged_on.is_set() and silence > 1.2 * self.interval and not self._asked:
            self._asked = True
            self.send("1", [(112, "there")])
        elif self.logged_on.is_set() and silence > 2.4 * self.interval:
            self.give_up()

    def give_up(self):
        self.logged_on.clear()
        self._socket.shutdown(socket.SHUT_RDWR)


class Brisk(Sound):
    """For the scenarios that wait for heartbeats."""

    interval = 1


def kind_of(report):
    if report.get(20, "0") != "0":
        return {"1": "H", "2": "G", "3": "I"}[report[20]]
    return "F" if report[150] in "12" else report[150]


def filled(order):
    return sum(size for size, _ in order.fills.values())


def adapter_for(kind):
    class Driven(Adapter):
        def connect(self, session):
            tls = ssl.create_default_context(cafile="ca.pem") if session.tls else None
            address = Address(session.host, session.port, tls)
            rest = (session.target_comp_id, Version(session.fix), session.password)
            self.client = kind(address, Identity(session.sender_comp_id, *rest))
            self.engines = [self.client]
            if kind.has_drop_copy:
                self.engines.append(Sound(address, Identity(session.drop_copy_comp_id, *rest)))

        def send_order(self, order):
            terms = {55: order.symbol, 54: SIDES[order.side], 38: str(order.quantity)}
            terms |= {40: "2" if order.price else "1", 44: order.price}
            return self.client.enter(terms | order.tags)

        def cancel(self, order):
            self.client.cancel(order)

        def replace(self, order, quantity, price):
            self.client.replace(order, quantity, price)

        def state(self, order):
            return self.client.state(order)

        def send_message(self, msg_type, fields):
            self.client.send(msg_type, fields)

        def log_out(self):
            self.client.send("5", [])

        def close(self):
            for engine in self.engines:
                engine.stop()

    return Driven


class Mute(Sound):
    """It drives itself, when a test tells it to, and it answers no questions."""

    def __init__(self, address, identity, url, token):
        self.api = Api(url, token)
        super().__init__(address, identity)

    def order(self, terms=None):
        return self.enter(PLAIN | (terms or {}))


class Polling(Mute):
    """It answers questions over HTTP."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        threading.Thread(target=self._poll, daemon=True).start()

    def answer(self, turn, question):
        state = self.state(self.orders[question["cl_ord_id"]])
        answer = str(getattr(state, question["about"]))
        self.api.call("POST", "/certification/answer", turn=turn, answer=answer)

    def _poll(self):
        answered = 0
        while not self._stopping.wait(0.02):
            try:
                notice = self.api.call("GET", "/certification")
                if notice["question"] and notice["turn"] != answered:
                    answered = notice["turn"]
                    self.answer(answered, notice["question"])
            except VenueError:
                continue  # the run has not begun, or is over
