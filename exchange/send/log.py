"""Reads a whole log, finds its clients, and keeps their requests and the answers on disk."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from exchange.audit.fix_decode import dictionary_for
from exchange.audit.logs import messages_in_log
from exchange.audit.restoring import is_intact
from exchange.client.initiator import Pairs
from exchange.client.replies import Reply
from exchange.fix import tag, values
from exchange.fix.message import SESSION_TYPES
from exchange.fix.parser import split
from exchange.fix.version import Version
from exchange.send.answers import Answers, Outcome, temporary_database
from exchange.send.messages import (
    CLIENT_TYPES,
    VENUE_TYPES,
    answer_in,
    key_of,
    request_keys,
    unique_tag,
)
from exchange.send.rewrite import day_of

_RESENT = "resent or logged twice, and sent only once"

_WRONG_CHECKSUM = "without a right BodyLength and CheckSum, which --ignore-checksums allows"
_SCHEMA = """
CREATE TABLE requests (number INTEGER PRIMARY KEY, place, seq, run, session, line, time, frame);
CREATE INDEX in_order ON requests (place, seq);
CREATE TABLE seen (session, seq, identity, sent, PRIMARY KEY (session, seq)) WITHOUT ROWID;
"""
_MOST_OVERTAKING = 10_000  # requests that may have been logged ahead of a resent one
_NOT_SENT = {
    "j": "BusinessMessageReject, which answers a message of the logged session",
    "BE": "UserRequest, which belongs to the logged session",
}
_PARTIAL_CANCEL = (125, b"P")  # CxlType, in FIX 4.0


class Request(NamedTuple):
    number: int
    session: "Direction"
    line: int
    time: int  # 0 if the log has shown no time yet
    frame: bytes
    logged: Outcome


class Skipped:
    """Counts the messages that are not sent, and notes the first line for each reason."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.lines: dict[str, int] = {}

    def add(self, reason: str, line: int, count: int = 1) -> None:
        self.counts[reason] += count
        self.lines[reason] = min(line, self.lines.get(reason, line))


@dataclass(eq=False)
class Direction:
    """The messages from one CompID to another."""

    number: int
    sender: str
    target: str
    version: Version = Version.FIX44  # the nearest to that of its first request
    requests: int = 0
    answers: int = 0  # to those requests
    skipped: Skipped = field(default_factory=Skipped)
    asks: bool = False  # it has a message that only a client sends
    reports: bool = False  # it has one that only a venue sends
    first_logon: int = 0  # counted in messages
    last_seq: int = 0
    run: int = 0  # how often its sequence numbers have started again


def version_of(frame: bytes) -> Version:
    """Returns the nearest version that the venue speaks."""
    if frame.startswith((b"8=FIXT", b"8=FIX.5")):
        return Version.FIX50SP2
    is_old = frame.startswith((b"8=FIX.4.0", b"8=FIX.4.1", b"8=FIX.4.2"))
    return Version.FIX42 if is_old else Version.FIX44


class Log:
    def __init__(self, ignore_checksums: bool) -> None:
        self.answers = Answers()
        self.damaged = Skipped()
        self.messages = 0
        self._ignore_checksums = ignore_checksums
        self._db = temporary_database(_SCHEMA)
        self._directions: dict[tuple[str, str], Direction] = {}
        self._line = 0
        self._time = 0

    def close(self) -> None:
        self.answers.close()
        self._db.close()

    def read(self, lines: Iterable[bytes]) -> None:
        for frame in messages_in_log(self._counted(lines)):
            fields = split(frame, dictionary_for(frame))
            msg_type = next((value for number, value in fields if number == tag.MSG_TYPE), b"")
            if not (msg_type or frame.startswith(b"8=")):
                continue  # some other text with an = in it
            self.messages += 1
            damage = self._damage(frame, fields) if msg_type else "cut short or garbled"
            # A masked password spoils a Logon's CheckSum, but no Logon is sent anyway.
            if damage and msg_type not in SESSION_TYPES:
                self.damaged.add(damage, self._line)
            elif not damage or msg_type == b"A":
                self._take(Reply(fields), fields, frame)

    def clients(self) -> list[Direction]:
        return [each for each in self._directions.values() if self._is_client(each)]

    def requests(self, sessions: list[Direction]) -> Iterator[Request]:
        """Yields the requests of these sessions, in the order in which their venue took them."""
        chosen = {each.number: each for each in sessions}
        query = "SELECT number, session, line, time, frame FROM requests ORDER BY place, seq"
        for number, session, line, time, frame in self._db.execute(query):
            if session in chosen:
                logged = self.answers.outcome(number)
                yield Request(number, chosen[session], line, time, frame, logged)

    def _counted(self, lines: Iterable[bytes]) -> Iterator[bytes]:
        for line in lines:
            self._line += 1
            yield line

    def _damage(self, frame: bytes, fields: Pairs) -> str:
        """Returns why the message cannot be trusted, or "" if it can."""
        is_cut = frame.startswith(b"8=") and fields[-1][0] != tag.CHECK_SUM
        if is_cut or b"".join([b"%d=%b\x01" % each for each in fields]) != frame:
            return "cut short or garbled"
        return "" if self._ignore_checksums or is_intact(frame) else _WRONG_CHECKSUM

    def _direction(self, sender: str, target: str) -> Direction:
        if (sender, target) not in self._directions:
            self._directions[sender, target] = Direction(len(self._directions), sender, target)
        return self._directions[sender, target]

    def _is_client(self, way: Direction) -> bool:
        """Goes by the types of message and, if they do not tell, by who logged on first."""
        back = self._directions.get((way.target, way.sender))
        if way.asks or way.reports or back is None:
            return way.requests > 0 and (way.asks or not way.reports)
        if back.asks or back.reports:
            return way.requests > 0 and not back.asks
        return way.requests > 0 and not 0 < back.first_logon < way.first_logon

    def _take(self, message: Reply, fields: Pairs, frame: bytes) -> None:
        way = self._direction(message.get(tag.SENDER_COMP_ID), message.get(tag.TARGET_COMP_ID))
        seq = values.count(message.get(tag.MSG_SEQ_NUM).encode())
        is_resend = message.get(tag.POSS_DUP_FLAG) == "Y"
        if message.type == "A":
            way.first_logon = way.first_logon or self.messages
        way.asks |= message.type in CLIENT_TYPES
        way.reports |= message.type in VENUE_TYPES
        is_session_message = message.type.encode() in SESSION_TYPES
        if (message.type == "3" or not is_session_message) and self._is_copy(way, seq, message):
            way.skipped.add(_RESENT, self._line)
            return
        if not is_resend:
            way.run += seq <= way.last_seq
            way.last_seq = seq
        sent = (message.get(tag.ORIG_SENDING_TIME) or message.get(tag.SENDING_TIME)).encode()
        if values.is_timestamp(sent):
            self._time = values.timestamp(sent)
        back = self._directions.get((way.target, way.sender))
        if back is not None and (answer := answer_in(message)):
            back.answers += bool(self.answers.add(back.number, answer, self._line, self._time))
        if is_session_message or message.type in VENUE_TYPES or (way.reports and not way.asks):
            return
        if message.type in _NOT_SENT:
            way.skipped.add(_NOT_SENT[message.type], self._line)
        elif message.type == "F" and _PARTIAL_CANCEL in fields:
            way.skipped.add("partial cancel, which FIX 4.2 would take for a full one", self._line)
        elif message.get(tag.POSS_RESEND) == "Y" and self._has_had_today(way, message, fields):
            way.skipped.add(_RESENT, self._line)
        else:
            self._add_request(way, seq, message, fields, frame)

    def _is_copy(self, way: Direction, seq: int, message: Reply) -> bool:
        """A resend is no copy if the log lacks the original."""
        if seq < 0:
            return False
        identity = f"{message.type} {message.get(tag.CL_ORD_ID)} {message.get(tag.EXEC_ID)}"
        sent = message.get(tag.SENDING_TIME)
        query = "SELECT sent FROM seen WHERE session = ? AND seq = ? AND identity = ?"
        row = self._db.execute(query, (way.number, seq, identity)).fetchone()
        if row and (message.get(tag.POSS_DUP_FLAG) == "Y" or row[0] == sent):
            return True
        self._db.execute("REPLACE INTO seen VALUES (?, ?, ?, ?)", (way.number, seq, identity, sent))
        return False

    def _has_had_today(self, way: Direction, message: Reply, fields: Pairs) -> bool:
        if not (own := unique_tag(message.type, fields)):
            return False
        for number in self.answers.requests_with(way.number, key_of(own, message.get(own)))[:1]:
            (time,) = self._db.execute(
                "SELECT time FROM requests WHERE number = ?", (number,)
            ).fetchone()
            return day_of(time) == day_of(self._time)
        return False

    def _add_request(
        self, way: Direction, seq: int, message: Reply, fields: Pairs, frame: bytes
    ) -> None:
        number = place = self.messages
        if message.get(tag.POSS_DUP_FLAG) == "Y":
            # A venue logs what comes after a gap at once, but acts on it after the resend.
            query = """SELECT min(place) FROM requests
                WHERE number > ? AND session = ? AND run = ? AND seq > ?"""
            since = number - _MOST_OVERTAKING
            if seq < way.last_seq:
                place = self._db.execute(query, (since, way.number, way.run, seq)).fetchone()[0]
        if not way.requests:
            way.version = version_of(frame)
        way.requests += 1
        row = (number, place or number, seq, way.run, way.number, self._line, self._time, frame)
        self._db.execute("INSERT INTO requests VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row)
        keys = [key_of(tag.MSG_SEQ_NUM, str(seq)), *request_keys(message.type, fields)]
        self.answers.expect(number, way.number, keys, way.run)
