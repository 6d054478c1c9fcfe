"""A channel is one FIX session as the tap sees it, across all its connections."""

import time
from collections import deque
from dataclasses import dataclass, field

from exchange.certify.script.patterns import is_request
from exchange.certify.wire.invariants import Invariants
from exchange.client.replies import Reply
from exchange.fix import tag
from exchange.fix.dictionary import Dictionary
from exchange.fix.faults import FaultInjector
from exchange.fix.parser import split


@dataclass(eq=False)
class LoggedMessage:
    """An entry in a channel's log: a message, or a remark on something that happened."""

    sender: str  # "broker", "venue", or empty for the harness
    frame: bytes = b""
    message: Reply | None = None
    remark: str = ""
    violation: str = ""  # a breach of the protocol, whatever the scenario
    expected: str = ""  # set once a step has claimed it
    wrong: bool = False
    time: float = field(default_factory=time.monotonic)
    passed_at: float = 0  # when the tap forwarded it

    def is_request(self) -> bool:
        """Returns whether this is a request from the broker, and not a resend of one."""
        message = self.message
        if message is None or self.sender != "broker" or message.get(tag.POSS_DUP_FLAG) == "Y":
            return False
        return is_request(message.type)


class Channel:
    def __init__(self, comp_id: str, dictionary: Dictionary) -> None:
        self.comp_id = comp_id
        self.log: list[LoggedMessage] = []
        self.held: deque[LoggedMessage] = deque()  # the broker's messages not yet forwarded
        self.injectors = {"broker": FaultInjector(), "venue": FaultInjector()}  # by sender
        self.is_logged_on = False
        self.is_settled = False  # whether it is known that no resend or answer is on its way
        self.logon_at = 0  # where in the log the latest Logon from the broker is
        self.interval = "0"
        self.venue_seq = 0  # the latest MsgSeqNum that the venue has used
        self._dictionary = dictionary
        self._invariants = Invariants(dictionary)

    def note(self, remark: str, violation: str = "", sender: str = "") -> LoggedMessage:
        self.log.append(LoggedMessage(sender, remark=remark, violation=violation))
        return self.log[-1]

    def move_held_to_end(self) -> None:
        """Moves the held messages to the end of the log, as they belong to the next scenario."""
        self.log[:] = [each for each in self.log if each not in self.held] + [*self.held]

    def record(self, sender: str, frame: bytes) -> LoggedMessage:
        pairs = split(frame, self._dictionary)
        message = Reply(pairs) if tag.MSG_TYPE in dict(pairs) else None
        violation = self._invariants.check(sender, frame, message)
        logged = LoggedMessage(sender, frame, message, violation=violation)
        if message is not None and sender == "broker" and message.type == "A":
            self.logon_at, self.interval = len(self.log), message.get(tag.HEART_BT_INT, "0")
        if message is not None and sender == "venue" and not logged.violation:
            self._follow_venue(message)
        self.log.append(logged)
        return logged

    def _follow_venue(self, message: Reply) -> None:
        if message.type in ("A", "5"):
            self.is_logged_on = message.type == "A"
            self.is_settled = False
        if message.get(tag.POSS_DUP_FLAG) != "Y":
            following = int(message.get(tag.NEW_SEQ_NO) or 0)
            self.venue_seq = following - 1 if following else int(message[tag.MSG_SEQ_NUM])
