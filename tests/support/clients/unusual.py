"""Sound clients with unusual habits. `HABITS` has the options that each needs."""

import queue
import threading
import time

from exchange.certify.brokers.engine import timestamp
from support.clients.sound import Brisk, Sound

HABITS = {}
BOOK = [(264, "0"), (267, "2"), (269, "0"), (269, "1"), (146, "1"), (55, "ABC")]


def passes(*options):
    def register(kind):
        HABITS[kind] = options
        return kind

    return register


@passes()
class QueriesAtLogon(Brisk):
    """It asks before it has even requested a resend."""

    def on_message(self, message):
        if message.type == "A":
            self.send("AF", [(584, self.new_id()), (585, "7")])
            self.send("x", [(320, self.new_id()), (559, "4")])
            self.send("BE", [(923, self.new_id()), (924, "4"), (553, "me")])
        super().on_message(message)


@passes()
class AsksForTheStatusAfterEachReport(Brisk):
    def on_report(self, order, report, kind):
        super().on_report(order, report, kind)
        self.send("H", [(11, order.cl_ord_id), (55, order.terms[55]), (54, order.terms[54])])


@passes()
class NeverFallsQuiet(Brisk):
    def on_idle(self):
        if self.logged_on.is_set() and time.monotonic() - self._last_sent > 0.3:
            self.send("AF", [(584, self.new_id()), (585, "7")])
        super().on_idle()


@passes()
class SubscribesToEverything(Sound):
    def deliver(self, message):
        super().deliver(message)
        if message.type == "A":
            for update_type in "01":
                self.send("V", [(262, self.new_id()), (263, "1"), (265, update_type), *BOOK])
            self.send("e", [(324, self.new_id()), (55, "ABC"), (263, "1")])


@passes()
class CancelsEverythingAtLogon(Sound):
    def deliver(self, message):
        super().deliver(message)
        if message.type == "A":
            self.send("q", [(11, self.new_id()), (530, "7"), (60, timestamp())])


@passes()
class UpdatesItsRecordsLater(Sound):
    """Its reports go through a queue, and an order is pending until they have been applied."""

    def __init__(self, *arguments):
        self._reports = queue.Queue()
        threading.Thread(target=self._apply, daemon=True).start()
        super().__init__(*arguments)

    def on_report(self, order, report, kind):
        self._reports.put((order, report, kind))

    def state(self, order):
        state = super().state(order)
        return type(state)(**vars(state) | {"status": "pending"}) if self._is_behind() else state

    def _is_behind(self):
        return self._reports.unfinished_tasks > 0

    def _apply(self):
        while True:
            report = self._reports.get()
            time.sleep(0.02)
            with self._lock:
                super().on_report(*report)
            self._reports.task_done()


@passes("--only", "session", "--only", "fill", "--answer-timeout", "30")
class AnswersSlowly(Sound):
    def deliver(self, message):
        time.sleep(0.1 * (message.type == "1"))
        super().deliver(message)

    def state(self, order):
        time.sleep(1)
        return super().state(order)


@passes()
class BatchesItsWrites(Sound):
    """Each request goes out in one packet with a query before it and a Heartbeat after it."""

    def request(self, msg_type, order, fields):
        assert self.logged_on.wait(30)
        with self._lock:
            connection, self._socket, batch = self._socket, self, []
            self.sendall = batch.append
            self.send("AF", [(584, self.new_id()), (585, "7")])
            super().request(msg_type, order, fields)
            self.send("0", [])
            self._socket = connection
            connection.sendall(b"".join(batch))


@passes("--only", "session")
class GapFillsStaleOrders(Sound):
    def resend(self, begin):
        for order in self.orders.values():
            if order.seq >= begin and order.status == "A":
                order.status, order.open = "8", 0
        self._sent.clear()
        super().resend(begin)


@passes("--only", "silent-venue")
class HangsUpWithNoTestRequest(Brisk):
    def send(self, msg_type, fields):
        if msg_type != "1":
            super().send(msg_type, fields)


@passes(*"--set symbol=RY --set book=XTSE --set price=135.20 --ignore-unknown-tags".split())
class HasItsOwnNamesAndTags(Sound):
    def enter(self, terms):
        assert terms[55] != "ABC"
        book = {100: "XTSE"} if terms[55] == "RY" else {}
        return super().enter({**book, 1: "ACCOUNT-1", 58: "desk 4", 9001: "HOUSE", **terms})


@passes("--fix", "4.2", *"--skip mass-cancel --skip security-list --skip block".split())
class SpeaksAnOldVersion(Sound):
    pass


@passes("--fix", "5.0SP2", "--comp-id", "OMS", "--target-comp-id", "TSX", "--password", "secret")
class SpeaksANewVersionWithAPassword(Sound):
    pass


class NeverBeats(Sound):
    interval = 0

    def on_idle(self):
        pass


class UsesAliases(Sound):
    """It names RY by its alias or by its ISIN in turn, and the book by its alias."""

    has_drop_copy = False

    def enter(self, terms):
        by_isin = {55: "[N/A]", 48: "CA7800871021", 22: "4"}
        names = by_isin if len(self.orders) % 2 else {55: "RY.TO"}
        own = names | {100: "XTSE"} if terms[55] == "RY" else {}
        return super().enter(terms | own | {9001: "HOUSE"})

    def cancel(self, order):
        order.terms[55] = "RY.TO"
        super().cancel(order)
