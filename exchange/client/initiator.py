"""The client's end of a FIX session, without any I/O.

It starts from sequence number 1 at each Logon, so it needs no message store.
"""

from collections.abc import Callable, Iterable

from exchange.client.replies import Reply
from exchange.fix import specs, tag
from exchange.fix.framing import Framer, frame_of
from exchange.fix.parser import split
from exchange.fix.version import Version
from exchange.fix.writer import Writer
from exchange.resources import FIX_SPECS

Fields = Iterable[tuple[int, object]]  # `send` leaves out a field whose value is None

_UNLIMITED = 1 << 30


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
        self._target = target
        self._clock = clock
        self._write = write
        self._dictionary = specs.load(FIX_SPECS, version)
        self._framer = Framer(_UNLIMITED)
        self._out = Writer()
        self._leaving = False

    def log_on(self, password: str | None = None) -> None:
        """Sends a Logon with heartbeats off, so that a long pause cannot end the session."""
        version = self._dictionary.version
        fields: list[tuple[int, object]] = [
            (tag.ENCRYPT_METHOD, 0),
            (tag.HEART_BT_INT, 0),
            (tag.RESET_SEQ_NUM_FLAG, "Y"),
            (tag.DEFAULT_APPL_VER_ID, 9 if version is Version.FIX50SP2 else None),
        ]
        if password and version is Version.FIX42:
            length = self._dictionary.fields[tag.RAW_DATA].length_tag
            fields += [(length, len(password.encode())), (tag.RAW_DATA, password)]
        elif password:
            fields.append((tag.PASSWORD, password))
        self.send("A", fields)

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
        out, now = self._out, self._clock()
        out.text(tag.MSG_TYPE, msg_type.encode())
        out.number(tag.MSG_SEQ_NUM, self.next_seq)
        out.text(tag.SENDER_COMP_ID, self.comp_id.encode())
        out.text(tag.TARGET_COMP_ID, self._target.encode())
        out.time(tag.SENDING_TIME, now)
        for number, value in given:
            out.text(number, value)
        if self._requires_time(msg_type) and all(n != tag.TRANSACT_TIME for n, _ in given):
            out.time(tag.TRANSACT_TIME, now)
        self.next_seq += 1
        self._write(frame_of(self._dictionary.begin_string, out.take()))
        return self.next_seq - 1

    def feed(self, data: bytes) -> list[Reply]:
        """Returns the messages that `data` completes, after answering any TestRequest or Logout."""
        self._framer.feed(data)
        replies = [Reply(split(each, self._dictionary)) for each in iter(self._framer.next, None)]
        for reply in replies:
            if reply.type == "1":
                self.send("0", [(tag.TEST_REQ_ID, reply[tag.TEST_REQ_ID])])
            elif reply.type == "5":
                self.log_out()
        return replies

    def _requires_time(self, msg_type: str) -> bool:
        layout = self._dictionary.messages.get(msg_type.encode())
        slot = None if layout is None else layout.slot(tag.TRANSACT_TIME)
        return slot is not None and slot.required
