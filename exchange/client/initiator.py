"""The client's end of a FIX session, without any I/O.

It starts from sequence number 1, and has no message store. If it resumes a session, it gap-fills
whatever the venue has missed, and leaves it to the caller to send that again.
"""

from collections.abc import Callable, Iterable

from exchange.bundled import FIX_SPECS
from exchange.client.replies import Reply, VenueError
from exchange.fix import specs, tag
from exchange.fix.framing import Framer, frame_of
from exchange.fix.parser import split
from exchange.fix.values import count
from exchange.fix.version import Version
from exchange.fix.writer import Writer

Fields = Iterable[tuple[int, object]]  # `send` leaves out a field whose value is None
Pairs = list[tuple[int, bytes]]

_UNLIMITED = 1 << 30


def utc_timestamp(nanoseconds: int) -> bytes:
    out = Writer()
    out.time(0, nanoseconds)
    return out.take()[len(b"0=") : -1]


class Initiator:
    def __init__(
        self,
        comp_id: str,
        target: str,
        clock: Callable[[], int],
        write: Callable[[bytes], None],
        version: Version = Version.FIX44,
    ) -> None:
        self.comp_id = comp_id
        self.next_seq = 1
        self.first_unread = 0  # the first MsgSeqNum that the venue has said it missed, if any
        self._target = target
        self._clock = clock
        self._write = write
        self._dictionary = specs.load(FIX_SPECS, version)
        self._framer = Framer(_UNLIMITED)
        self._out = Writer()
        self._leaving = False
        self._next_in = 1
        self._resumed_at = 0  # the MsgSeqNum of the Logon, while gaps are being filled

    def log_on(self, password: str | None = None, reset: bool = True) -> None:
        """Sends a Logon with heartbeats off, so that a long pause cannot end the session."""
        version = self._dictionary.version
        fields: list[tuple[int, object]] = [
            (tag.ENCRYPT_METHOD, 0),
            (tag.HEART_BT_INT, 0),
            (tag.RESET_SEQ_NUM_FLAG, "Y" if reset else None),
            (tag.DEFAULT_APPL_VER_ID, 9 if version is Version.FIX50SP2 else None),
        ]
        if password and version is Version.FIX42:
            length = self._dictionary.fields[tag.RAW_DATA].length_tag
            fields += [(length, len(password.encode())), (tag.RAW_DATA, password)]
        elif password:
            fields.append((tag.PASSWORD, password))
        self.send("A", fields)

    def resume(self, password: str | None = None) -> None:
        """Logs on again, on a new connection. The gaps are filled once a Heartbeat has come."""
        self._framer = Framer(_UNLIMITED)
        self._resumed_at = self.next_seq
        self.log_on(password, reset=False)

    def log_out(self) -> None:
        if not self._leaving:
            self._leaving = True
            self.send("5", [])

    def send(self, msg_type: str, fields: Fields) -> int:
        """Sends a message and returns its MsgSeqNum. It adds TransactTime if that is required."""
        given = [(number, str(value).encode()) for number, value in fields if value is not None]
        for number, value in given:
            if b"\x01" in value:
                raise ValueError(f"{self._dictionary.label(number)} holds SOH, the field separator")
        stamp = self._requires_time(msg_type) and all(n != tag.TRANSACT_TIME for n, _ in given)
        return self.send_as_is(msg_type, given, stamp)

    def send_as_is(self, msg_type: str, fields: Pairs, stamp: bool = False) -> int:
        """Sends fields that may hold any bytes, and then TransactTime if `stamp` is set."""
        self.next_seq += 1
        seq = self.next_seq - 1
        self._write(self._frame(msg_type, seq, fields, stamp))
        return seq

    def feed(self, data: bytes) -> list[Reply]:
        """Returns the messages that `data` completes, after answering any TestRequest or Logout."""
        self._framer.feed(data)
        read = [Reply(split(each, self._dictionary)) for each in iter(self._framer.next, None)]
        replies = [reply for reply in read if self._takes(reply)]
        for reply in replies:
            if reply.type == "1":
                self.send("0", [(tag.TEST_REQ_ID, reply[tag.TEST_REQ_ID])])
            elif reply.type == "5":
                self.log_out()
        return replies

    def _frame(self, msg_type: str, seq: int, fields: Pairs, stamp: bool = False) -> bytes:
        out, now = self._out, self._clock()
        out.text(tag.MSG_TYPE, msg_type.encode())
        out.number(tag.MSG_SEQ_NUM, seq)
        out.text(tag.SENDER_COMP_ID, self.comp_id.encode())
        out.text(tag.TARGET_COMP_ID, self._target.encode())
        out.time(tag.SENDING_TIME, now)
        for number, value in fields:
            out.text(number, value)
        if stamp:
            out.time(tag.TRANSACT_TIME, now)
        return frame_of(self._dictionary.begin_string, out.take())

    def _takes(self, reply: Reply) -> bool:
        """Follows the venue's numbers. After a gap it takes nothing until the resend comes."""
        seq = count(reply.get(tag.MSG_SEQ_NUM).encode())
        if not self._resumed_at:
            self._next_in = seq + 1
            return True
        if reply.type == "A" and seq < self._next_in:
            raise VenueError("the venue is back, but has not kept the session's messages")
        if reply.type == "A" and seq > self._next_in:
            self.send("2", [(tag.BEGIN_SEQ_NO, self._next_in), (tag.END_SEQ_NO, 0)])
        elif reply.type == "2":
            self._fill_gap(int(reply[tag.BEGIN_SEQ_NO]))
        if seq != self._next_in:
            return reply.type in ("A", "5")
        self._next_in = int(reply[tag.NEW_SEQ_NO]) if reply.type == "4" else seq + 1
        if reply.type == "0":
            self._resumed_at = 0
        return reply.type not in ("2", "4")

    def _fill_gap(self, begin: int) -> None:
        self.first_unread = self.first_unread or begin
        fields = [
            (tag.POSS_DUP_FLAG, b"Y"),
            (tag.ORIG_SENDING_TIME, utc_timestamp(self._clock())),
            (tag.GAP_FILL_FLAG, b"Y"),
            (tag.NEW_SEQ_NO, b"%d" % self._resumed_at),
        ]
        self._write(self._frame("4", begin, fields))

    def _requires_time(self, msg_type: str) -> bool:
        layout = self._dictionary.messages.get(msg_type.encode())
        slot = None if layout is None else layout.slot(tag.TRANSACT_TIME)
        return slot is not None and slot.required
