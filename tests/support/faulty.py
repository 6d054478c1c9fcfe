"""A sound client with a blotter, and others that each have one fault."""

import threading
import uuid
from collections import Counter

from exchange.certify.brokers.engine import Engine, timestamp
from exchange.client.api import Api
from exchange.client.replies import Reply, VenueError
from exchange.fix.parser import split


class Mute(Engine):
    """A sound client, except that it answers no questions."""

    def __init__(self, address, identity, url, token):
        self.api = Api(url, token)
        self.filled = Counter()
        self.scenario = ""
        self._has_followed_up = False
        super().__init__(address, identity)

    def begin(self, scenario):
        """Sends the order with which a scenario opens, if it has one."""
        self.scenario, self._has_followed_up = scenario, False
        if scenario in ("lost-order", "unique-ids", "duplicate-fill", "flatten", "trade-cancel"):
            self.order(text=scenario)
        elif scenario == "fill":
            self.order()

    def new_id(self):
        return uuid.uuid4().hex[:12]

    def order(self, side=1, quantity=500, text="none", price="50.00"):
        assert self.logged_on.wait(30)
        fields = {11: self.new_id(), 55: "ABC", 54: side, 38: quantity, 40: 2, 44: price}
        self.send("D", [*fields.items(), (58, text), (60, timestamp())])

    def deliver(self, message):
        super().deliver(message)
        kind = message.get(150)
        if kind in ("F", "H"):
            self.on_fill(message, 1 if kind == "F" else -1)
        if self._has_followed_up:
            return
        if self.scenario == "unique-ids" and kind == "0":
            self._has_followed_up = True
            self.order()
        elif self.scenario == "flatten" and kind == "F":
            self._has_followed_up = True
            self.send("1", [(112, message[11])])  # its answer comes behind any duplicate

    def on_message(self, message):
        super().on_message(message)
        if self.scenario == "flatten" and message.type == "0" and message.get(112) in self.filled:
            self.order(side=2, quantity=self.filled[message[112]])

    def on_fill(self, report, sign):
        self.filled[report.get(11)] += sign * int(report[32])


class Sound(Mute):
    interval = 2

    def __init__(self, *arguments):
        super().__init__(*arguments)
        threading.Thread(target=self._answer_questions, daemon=True).start()

    def _answer_questions(self):
        answered = 0
        while not self._stopping.wait(0.02):
            try:
                notice = self.api.call("GET", "/certification")
                if (question := notice["question"]) and notice["turn"] != answered:
                    answered, number = notice["turn"], self.filled[question["cl_ord_id"]]
                    self.api.call(
                        "POST", "/certification/answer", turn=answered, answer=str(number)
                    )
            except VenueError:
                continue  # the run has not begun, or is over


class IgnoresGaps(Sound):
    def on_gap(self, seq):
        self.next_in = seq


class ResendsWithoutPossDup(Sound):
    def as_duplicate(self, first_sent):
        return []


class SkipsOrdersInAResend(Sound):
    def resend(self, begin):
        self._sent.clear()
        super().resend(begin)


class ReusesClOrdIDs(Sound):
    def new_id(self):
        return "1"


class IgnoresTestRequests(Sound):
    def deliver(self, message):
        if message.type != "1":
            super().deliver(message)


class CountsDuplicates(Sound):
    def on_duplicate(self, message):
        self.deliver(message)


class IgnoresChecksums(Sound):
    def on_frame(self, frame):
        self.on_message(Reply(split(frame, self._dictionary)))


class ResetsOnEveryLogon(Sound):
    def log_on(self):
        self._resets = True
        super().log_on()


class IgnoresTradeCancels(Sound):
    def on_fill(self, report, sign):
        super().on_fill(report, max(sign, 0))


class SendsNoHeartbeats(Sound):
    interval = 1

    def on_idle(self):
        pass
