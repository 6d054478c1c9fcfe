"""Gets each request to the venue exactly once, in spite of a throttle or a lost connection."""

import re
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum

from exchange.client.blocking_session import TIMEOUT_SECONDS, BlockingSession
from exchange.client.initiator import Pairs
from exchange.client.replies import ConnectionLost, Reply, VenueError
from exchange.fix import tag
from exchange.fix.version import Version
from exchange.send.answers import Answers
from exchange.send.log import Request
from exchange.send.messages import (
    REJECTIONS,
    Answer,
    answer_in,
    is_always_answered,
    key_of,
    request_keys,
)
from exchange.send.rewrite import move_times

_LARGEST_BATCH = 128  # requests sent before the venue must show that it has read them
_FLUSH_EVERY = 16
_MOST_UNANSWERED = 10_000
_MOST_LOSSES = 5  # of the connection, with nothing read in between
_RETRY_SECONDS = 0.02
_RECONNECT_SECONDS = 0.1
_OTHER_TARGET = re.compile(r"TargetCompID \(56\) is .*; this venue is (['\"])(.+)\1$")
_ID_IS_USED = re.compile(r"ClOrdID \(11\) is .*, a duplicate;|like a ClOrdID, it must be new")


class Note(Enum):
    """Something that happened on the way. Each text follows a count in the summary."""

    RENAMED = "sent with a longer id, since the logged one had been used already"
    THROTTLED = "throttled, and sent again"
    NO_COUNTERPART = "sent with NONE for an OrderID or ExecID that has no counterpart here"
    RECONNECTED = "lost connection, after which the session was resumed"


@dataclass(frozen=True)
class Destination:
    address: tuple[str, int]
    target_comp_id: str | None  # None for the log's, or else the one that the venue asks for
    password: str | None
    reconnect_seconds: float


@dataclass
class Outgoing:
    request: Request
    msg_type: str
    fields: Pairs
    rename: Callable[[], Pairs] | None  # returns the fields with new ids of the request's own
    turn: int = 0  # its first MsgSeqNum, which keeps its place if it is sent again
    seq: int = 0
    throttles: int = 0

    def keys(self) -> list[str]:
        return [key_of(tag.MSG_SEQ_NUM, str(self.seq)), *request_keys(self.msg_type, self.fields)]


class Connection:
    def __init__(self, number: int, to: Destination, here: Answers, notes: Counter[Note]) -> None:
        self.unanswered: dict[int, Outgoing] = {}
        self.unread: dict[int, Outgoing] = {}  # as far as we know
        self.has_met_used_id = False
        self.last_report = 0.0
        self._number = number
        self._to = to
        self._here = here
        self._notes = notes
        self._again: dict[int, Outgoing] = {}
        self._batch = 1  # it starts small, so that a used id shows before others are sent
        self._is_throttled = False
        self._losses = 0

    def log_on(self, comp_id: str, logged_target: str, version: Version) -> None:
        def session_with(target: str) -> BlockingSession:
            self.target = target
            to = self._to
            return BlockingSession(
                to.address, comp_id, target, self._on_reply, version, to.password
            )

        self.comp_id, self.version = comp_id, version
        try:
            self.session = session_with(self._to.target_comp_id or logged_target)
        except VenueError as error:
            if self._to.target_comp_id or not (named := _OTHER_TARGET.search(str(error))):
                raise
            self.session = session_with(named[2])

    def send(self, outgoing: Outgoing) -> None:
        self._transmit(outgoing)
        if len(self.unread) >= self._batch:
            self.settle()
        elif not len(self.unread) % _FLUSH_EVERY:
            self.poll(0)
        if len(self.unanswered) >= _MOST_UNANSWERED:
            older = next(iter(self.unanswered))
            self.await_answers(lambda each: each.number == older)

    def unsettled(self) -> set[int]:
        """Returns the requests whose answer is still to come, if the sending stops now."""
        return {*self.unanswered, *self._again}

    def poll(self, seconds: float) -> None:
        self._listen(seconds)
        if self._again:
            self.settle()

    def settle(self) -> None:
        """Returns once the venue has read every request, and none has to be sent again."""
        self._confirm()
        while self._again:
            outgoing = min(self._again.values(), key=lambda each: each.turn)
            del self._again[outgoing.request.number]
            self._transmit(outgoing)
            self._confirm()
            if outgoing.request.number in self._again:
                self._listen(_RETRY_SECONDS)

    def await_answers(self, is_needed: Callable[[Request], bool]) -> None:
        """Gives up on the answers once none has come for a long time."""
        self.settle()
        waiting, deadline = 0, 0.0
        while needed := [n for n, each in self.unanswered.items() if is_needed(each.request)]:
            if len(needed) != waiting:
                waiting, deadline = len(needed), time.monotonic() + TIMEOUT_SECONDS
            if time.monotonic() < deadline:
                self.poll(1)
            else:
                self.unanswered = {n: e for n, e in self.unanswered.items() if n not in needed}

    def _transmit(self, outgoing: Outgoing) -> None:
        request = outgoing.request
        fields = move_times(outgoing.fields, request.time, time.time_ns())
        outgoing.seq = self.session.send_as_is(outgoing.msg_type, fields)
        outgoing.turn = outgoing.turn or outgoing.seq
        self._here.expect(request.number, self._number, outgoing.keys())
        self.unread[request.number] = outgoing
        if is_always_answered(outgoing.msg_type, fields):
            self.unanswered[request.number] = outgoing

    def _confirm(self) -> None:
        if not self.unread:
            return
        # An answer to the last request proves as much as a Heartbeat would.
        if not self._here.outcome(next(reversed(self.unread))).kinds:
            try:
                self.session.catch_up()
                self.session.check_open()
            except ConnectionLost as error:
                self._resume(error)
                return
        self.unread.clear()
        self._losses = 0
        self._batch = 1 if self._is_throttled else min(2 * self._batch, _LARGEST_BATCH)

    def _listen(self, seconds: float) -> None:
        try:
            self.session.poll(seconds)
            self.session.check_open()
        except ConnectionLost as error:
            self._resume(error)

    def _resume(self, loss: ConnectionLost) -> None:
        self._losses = self._losses + 1 if self.unread else 0
        seconds = self._to.reconnect_seconds
        if not seconds or self._losses > _MOST_LOSSES:
            raise loss
        deadline = time.monotonic() + seconds
        while True:
            try:
                first_unread = self.session.resume()
                break
            except ConnectionLost as error:
                if time.monotonic() >= deadline:
                    raise VenueError(f"{loss}, and it was not back in {seconds:g} s") from error
                time.sleep(_RECONNECT_SECONDS)
        self._notes[Note.RECONNECTED] += 1
        for outgoing in [each for each in self.unread.values() if each.seq >= first_unread]:
            self._take_back(outgoing)
        self.unread.clear()

    def _on_reply(self, reply: Reply) -> None:
        if reply.type == "2":
            raise VenueError(f"the venue could not read message {reply.get(tag.BEGIN_SEQ_NO)}")
        answer = answer_in(reply)
        if answer is None or (number := self._here.add(self._number, answer)) is None:
            return
        if reply.type == "8":
            self.last_report = time.monotonic()
        outgoing = self.unanswered.pop(number, None) or self.unread.get(number)
        if outgoing is not None and answer.kind in REJECTIONS:
            self._on_reject(outgoing, answer)

    def _on_reject(self, outgoing: Outgoing, answer: Answer) -> None:
        logged = outgoing.request.logged
        if answer.text.startswith("throttled") and logged.kinds[:1] != (answer.kind,):
            self._is_throttled = True
            outgoing.throttles += 1
            self._notes[Note.THROTTLED] += outgoing.throttles == 1
            if outgoing.throttles < TIMEOUT_SECONDS / _RETRY_SECONDS:
                self._take_back(outgoing)
        elif outgoing.rename is not None and _ID_IS_USED.search(answer.text):
            self.has_met_used_id = True
            self._take_back(outgoing)
            outgoing.fields, outgoing.rename = outgoing.rename(), None

    def _take_back(self, outgoing: Outgoing) -> None:
        number = outgoing.request.number
        self._here.forget(number, self._number, outgoing.keys())
        self.unread.pop(number, None)
        self.unanswered.pop(number, None)
        self._again[number] = outgoing
