"""A small FIX initiator on a thread of its own. It shares no session code with the venue."""

import queue
import select
import socket
import threading
import time
from datetime import UTC, datetime

from exchange.bundled import FIX_SPECS
from exchange.certify.brokers.identity import Fields, Identity
from exchange.certify.wire.address import Address, read
from exchange.client.replies import Reply
from exchange.fix import specs, tag
from exchange.fix.faults import LenientFramer
from exchange.fix.framing import TRAILER_LENGTH, frame_of
from exchange.fix.message import SESSION_TYPES
from exchange.fix.parser import split
from exchange.fix.version import Version

_RETRY_SECONDS = 0.1


def timestamp(ahead: float = 0) -> str:
    return f"{datetime.fromtimestamp(time.time() + ahead, UTC):%Y%m%d-%H:%M:%S.%f}"[:-3]


class Engine:
    """A FIX engine that reconnects by itself. Only its first Logon resets the sequence numbers."""

    interval = 30

    def __init__(self, address: Address, identity: Identity) -> None:
        self.inbox: queue.Queue[Reply] = queue.Queue()  # application messages, and Rejects
        self.logged_on = threading.Event()
        self.last_error = ""  # why it last failed to log on
        self.next_in = self.next_out = 1
        self._address = address
        self._identity = identity
        self._dictionary = specs.load(FIX_SPECS, identity.version)
        self._sent: dict[int, tuple[str, Fields, str]] = {}
        self._early: dict[int, Reply] = {}
        self._socket: socket.socket | None = None
        self._last_sent = 0.0
        self._resets = True
        self._leaving = False
        self._lock = threading.RLock()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    def send(self, msg_type: str, fields: Fields) -> None:
        with self._lock:
            now, seq = timestamp(), self.next_out
            self.next_out += 1
            self._leaving = self._leaving or msg_type == "5"
            if msg_type.encode() not in SESSION_TYPES:
                self._sent[seq] = (msg_type, fields, now)
            self.write(msg_type, seq, now, fields)

    def stop(self) -> None:
        if self.logged_on.is_set():
            self.send("5", [])
        self._stopping.set()
        self._thread.join()

    def write(self, msg_type: str, seq: int, now: str, fields: Fields) -> None:
        who = self._identity
        header = [(tag.MSG_TYPE, msg_type), (tag.MSG_SEQ_NUM, str(seq))]
        header += [(tag.SENDER_COMP_ID, who.comp_id), (tag.TARGET_COMP_ID, who.target)]
        pairs = [*header, (tag.SENDING_TIME, now), *fields]
        body = "".join(f"{number}={value}\x01" for number, value in pairs).encode()
        self._last_sent = time.monotonic()
        if self._socket is not None:
            try:
                self._socket.sendall(frame_of(self._dictionary.begin_string, body))
            except OSError as error:
                self.last_error = str(error)  # the engine's thread will see the disconnection

    # Receiving

    def on_frame(self, frame: bytes) -> None:
        if b"10=%03d\x01" % (sum(frame[:-TRAILER_LENGTH]) % 256) == frame[-TRAILER_LENGTH:]:
            self.on_message(Reply(split(frame, self._dictionary)))

    def on_message(self, message: Reply) -> None:
        seq = int(message[tag.MSG_SEQ_NUM])
        if message.type == "4" and message.get(tag.GAP_FILL_FLAG) != "Y":
            self.next_in = max(self.next_in, int(message[tag.NEW_SEQ_NO]))
        elif message.type == "5":
            self.on_logout(message)
        elif seq < self.next_in:
            self.on_duplicate(message)
        else:
            if message.type == "A":
                self._resets = False
                self.logged_on.set()
            elif message.type == "2":
                # Answer at once: if both ends have a gap, each would wait for the other for ever.
                self.resend(int(message[tag.BEGIN_SEQ_NO]))
            if seq > self.next_in and not self._early:
                self.on_gap(seq)
            self._early[seq] = message
        while (due := self._early.pop(self.next_in, None)) is not None:
            self.next_in = int(due[tag.NEW_SEQ_NO]) if due.type == "4" else self.next_in + 1
            self.deliver(due)
        self._early = {seq: each for seq, each in self._early.items() if seq > self.next_in}

    def on_gap(self, seq: int) -> None:
        self.send("2", [(tag.BEGIN_SEQ_NO, str(self.next_in)), (tag.END_SEQ_NO, "0")])

    def on_duplicate(self, message: Reply) -> None:
        """Ignores the message, because the engine has already acted on it."""

    def on_logout(self, message: Reply) -> None:
        self.last_error = message.get(tag.TEXT)
        self.next_in += self.logged_on.is_set() and int(message[tag.MSG_SEQ_NUM]) == self.next_in
        if self.logged_on.is_set() and not self._leaving:
            self.send("5", [])
        self.logged_on.clear()

    def deliver(self, message: Reply) -> None:
        """Acts on a message. The engine calls this once for each message, in sequence."""
        if message.type == "1":
            self.send("0", [(tag.TEST_REQ_ID, message[tag.TEST_REQ_ID])])
        elif message.type == "3" or message.type.encode() not in SESSION_TYPES:
            self.inbox.put(message)

    def resend(self, begin: int) -> None:
        now, gap_from = timestamp(), begin
        for seq in [*(each for each in self._sent if each >= begin), self.next_out]:
            if gap_from < seq:
                fill = [(tag.GAP_FILL_FLAG, "Y"), (tag.NEW_SEQ_NO, str(seq))]
                self.write("4", gap_from, now, self.as_duplicate(now) + fill)
            if seq in self._sent:
                msg_type, fields, first_sent = self._sent[seq]
                self.write(msg_type, seq, now, self.as_duplicate(first_sent) + fields)
            gap_from = seq + 1

    def as_duplicate(self, first_sent: str) -> Fields:
        return [(tag.POSS_DUP_FLAG, "Y"), (tag.ORIG_SENDING_TIME, first_sent)]

    # The connection

    def log_on(self) -> None:
        fields = [(tag.ENCRYPT_METHOD, "0"), (tag.HEART_BT_INT, str(self.interval))]
        if self._resets:
            self.next_in = self.next_out = 1
            fields.append((tag.RESET_SEQ_NUM_FLAG, "Y"))
        if self._identity.version is Version.FIX50SP2:
            fields.append((tag.DEFAULT_APPL_VER_ID, "9"))
        self.send("A", fields + self._identity.credentials())

    def on_idle(self) -> None:
        if time.monotonic() - self._last_sent >= self.interval and self.logged_on.is_set():
            self.send("0", [])

    def _run(self) -> None:
        while not self._stopping.is_set():
            try:
                connection = self._address.connect()
            except OSError as error:
                self.last_error = f"no venue takes FIX at {self._address}: {error}"
            else:
                with connection:
                    self._run_connection(connection)
            self._stopping.wait(_RETRY_SECONDS)

    def _run_connection(self, connection: socket.socket) -> None:
        framer = LenientFramer()
        with self._lock:
            self._socket, self._leaving, self._early = connection, False, {}
            self.log_on()
        while not self._stopping.is_set():
            is_ready = select.select([connection], [], [], _RETRY_SECONDS)[0]
            with self._lock:
                data = read(connection) if is_ready else b""
                if data is None:
                    break
                for frame in framer.feed(data):
                    self.on_frame(frame)
                self.on_idle()
        with self._lock:
            self._socket = None
            self.logged_on.clear()
