"""A channel is one FIX session as the tap sees it, across all its connections."""

import time
from dataclasses import dataclass, field

from exchange.bundled import FIX_SPECS
from exchange.certify.wire.invariants import Invariants
from exchange.certify.wire.names import Names
from exchange.client.replies import Reply
from exchange.config.schema import SessionTable
from exchange.fix import specs, tag
from exchange.fix.faults import FaultInjector
from exchange.fix.parser import UNLIMITED, Parser, split
from exchange.fix.values import count
from exchange.scenario.patterns import is_request, values_of


@dataclass(eq=False)
class LoggedMessage:
    """An entry in a channel's log: a message, or a remark on something that happened."""

    sender: str  # "broker", "venue", or empty for the harness
    frame: bytes = b""
    as_sent: Reply | None = None
    message: Reply | None = None  # the same, with the names that scenarios use
    remark: str = ""
    violation: str = ""  # a breach of the protocol, whatever the scenario
    expected: str = ""  # set once a step has claimed it
    wrong: bool = False
    time: float = field(default_factory=time.monotonic)
    passed_at: float = 0  # when the tap forwarded it
    is_request: bool = False  # a request from the broker, which the tap has not seen before
    may_pass: bool = False  # the harness has let it through, though no step has claimed it
    is_set_aside: bool = False  # later messages have gone ahead of it

    @property
    def type(self) -> str:
        return "" if self.message is None else self.message.type

    @property
    def seq(self) -> int:
        return count(self.get(tag.MSG_SEQ_NUM).encode())

    def get(self, number: int) -> str:
        return "" if self.message is None else self.message.get(number)

    def is_status_report(self) -> bool:
        return self.message is not None and values_of(self.message, tag.EXEC_TYPE) == ["I"]


class Channel:
    def __init__(self, session: SessionTable, names: Names) -> None:
        own = session.dictionary
        self.dictionary = specs.load(FIX_SPECS, session.fix) if own is None else own.incoming
        self.comp_id = session.comp_id
        self.log: list[LoggedMessage] = []
        self.held: list[LoggedMessage] = []  # the broker's messages not yet forwarded
        self.injectors = {"broker": FaultInjector(), "venue": FaultInjector()}  # by sender
        self.is_logged_on = False
        self.is_settled = False  # whether it is known that no resend or answer is on its way
        self.is_silenced = False  # whether the venue's messages are kept from the broker
        self.logon: LoggedMessage | None = None  # the broker's latest
        self.venue_seq = 0  # the latest MsgSeqNum that the venue has used
        self.forwarded_seq = 0  # the broker's highest MsgSeqNum that the venue has been sent
        # The numbers of the broker's requests whose resends the venue must not act on.
        self.spent: set[int] = set()
        self._seen: set[int] = set()
        self._names = names
        self.always_resets = session.reset_on_logon
        parser = Parser(self.dictionary, UNLIMITED, session.ignore_unknown_tags)
        self._invariants = Invariants(parser)

    @property
    def interval(self) -> str:
        return (self.logon and self.logon.get(tag.HEART_BT_INT)) or "0"

    def waiting(self) -> list[LoggedMessage]:
        """Returns the held requests that no step has claimed."""
        return [e for e in self.held if e.is_request and not (e.expected or e.may_pass)]

    def note(self, remark: str, violation: str = "", sender: str = "") -> LoggedMessage:
        self.log.append(LoggedMessage(sender, remark=remark, violation=violation))
        return self.log[-1]

    def move_held_to_end(self) -> None:
        """Moves the held messages to the end of the log, as they belong to a later scenario."""
        self.log[:] = [each for each in self.log if each not in self.held] + self.held

    def record(self, sender: str, frame: bytes) -> LoggedMessage:
        pairs = split(frame, self.dictionary)
        logged = LoggedMessage(sender, frame)
        if tag.MSG_TYPE in dict(pairs):
            logged.as_sent, logged.message = Reply(pairs), Reply(self._names.translated(pairs))
        if logged.type == "A" and (self.always_resets or logged.get(tag.RESET_SEQ_NUM_FLAG) == "Y"):
            self._reset(sender)
        logged.violation = self._invariants.check(sender, frame, logged.as_sent)
        if logged.message is not None and sender == "broker":
            self._follow_broker(logged)
        elif logged.message is not None and not logged.violation:
            self._follow_venue(logged)
        self.log.append(logged)
        return logged

    def _reset(self, sender: str) -> None:
        self._invariants.reset(sender)
        if sender == "broker":
            self._seen.clear()
            self.spent.clear()
            self.forwarded_seq = 0

    def _follow_broker(self, logged: LoggedMessage) -> None:
        if logged.type == "A":
            self.logon = logged
        elif logged.type == "4":
            self._give_up(range(logged.seq, count(logged.get(tag.NEW_SEQ_NO).encode())))
        logged.is_request = is_request(logged.type) and logged.seq not in self._seen
        self._seen.add(logged.seq)

    def _give_up(self, skipped: range) -> None:
        """A venue never acts on a request that its sender has skipped with a SequenceReset."""
        for each in self.waiting():
            if each.is_set_aside and each.seq in skipped:
                self.held.remove(each)
                each.is_request, each.remark = (
                    False,
                    "held, until the client skipped it in a resend",
                )

    def _follow_venue(self, logged: LoggedMessage) -> None:
        if logged.type in ("A", "5"):
            self.is_logged_on = logged.type == "A"
            self.is_settled = False
        if logged.get(tag.POSS_DUP_FLAG) != "Y":
            following = int(logged.get(tag.NEW_SEQ_NO) or 0)
            self.venue_seq = following - 1 if following else logged.seq
