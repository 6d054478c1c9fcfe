"""A FIX session on a blocking socket. It logs on when it is created."""

import secrets
import select
import socket
import time
from collections.abc import Callable
from itertools import count

from exchange.client.initiator import Fields, Initiator, Pairs
from exchange.client.replies import ConnectionLost, Reply, VenueError
from exchange.fix import tag
from exchange.fix.framing import Garbled
from exchange.fix.version import Version

TIMEOUT_SECONDS = 30
_LONGEST_POLL_MS = 2**31 - 1


class BlockingSession:
    def __init__(
        self,
        address: tuple[str, int],
        comp_id: str,
        target: str,
        on_reply: Callable[[Reply], None],
        version: Version = Version.FIX44,
        password: str | None = None,
    ) -> None:
        self._host_and_port = address
        self._address = f"{address[0]}:{address[1]}"
        self._on_reply = on_reply
        self._password = password
        self._ids = (f"{run}-{number}" for run in [secrets.token_hex(4)] for number in count(1))
        self._unsent = bytearray()
        self._last_test_req_id = ""
        self._initiator = Initiator(comp_id, target, time.time_ns, self._unsent.extend, version)
        self._connect(self._initiator.log_on)

    def _connect(self, log_on: Callable[[str | None], None]) -> None:
        self._logged_on = False
        self._end_reason = ""  # empty until the session has ended
        self._is_lost = False  # whether it ended without a Logout
        try:
            self._socket = socket.create_connection(self._host_and_port, TIMEOUT_SECONDS)
        except OSError as error:
            cause = error.strerror or error
            self._end_reason = f"no venue takes FIX at {self._address}: {cause}"
            raise ConnectionLost(self._end_reason) from error
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._input = select.poll()  # `select.select` fails on a descriptor above 1,023
        self._input.register(self._socket, select.POLLIN)
        log_on(self._password)
        try:
            self.until(lambda: self._logged_on, "a Logon")
        except VenueError:
            self.drop()
            raise

    def resume(self) -> int:
        """Logs on again after `ConnectionLost`, and handles the messages that it has missed.

        Returns the MsgSeqNum from which on the venue has read no application message.
        """
        self._socket.close()
        self._unsent.clear()
        self._connect(self._initiator.resume)
        self.catch_up()
        first_unread, self._initiator.first_unread = self._initiator.first_unread, 0
        return first_unread or self._initiator.next_seq

    def check_open(self) -> None:
        if self._end_reason:
            raise (ConnectionLost if self._is_lost else VenueError)(self._end_reason)

    def new_id(self) -> str:
        """Returns a ClOrdID that no earlier run has used."""
        return next(self._ids)

    def send(self, msg_type: str, fields: Fields) -> int:
        """Queues a message for the next `poll` to send, and returns its MsgSeqNum."""
        self.check_open()
        return self._initiator.send(msg_type, fields)

    def send_as_is(self, msg_type: str, fields: Pairs) -> int:
        """Is like `send`, but adds no field to the body, and takes data that holds SOH."""
        self.check_open()
        return self._initiator.send_as_is(msg_type, fields)

    def poll(self, seconds: float) -> bool:
        """Sends the queued messages, then waits up to `seconds` for input and handles it.

        It returns False if nothing came.
        """
        self.check_open()
        try:
            self._flush()
            if not self._input.poll(min(max(0, seconds) * 1000, _LONGEST_POLL_MS)):
                return False
            data = self._socket.recv(1 << 18)
            replies = self._initiator.feed(data)
        except Garbled as error:
            raise VenueError(f"what answers at {self._address} does not speak FIX") from error
        except OSError as error:
            raise self._lost(error) from error
        if not data:
            self._is_lost = True
            self._end_reason = f"the venue at {self._address} closed the connection"
            self._end_reason += "" if self._logged_on else " without a Logon; its log says why"
        for reply in replies:
            self._handle(reply)
        try:
            self._flush()  # only now, so that a failure loses none of the replies
        except OSError as error:
            self.check_open()
            raise self._lost(error) from error
        return True

    def until(
        self, done: Callable[[], object], what: str, seconds: float = TIMEOUT_SECONDS
    ) -> None:
        """Polls until `done()` is true. After `seconds`, raises an error that names `what`."""
        deadline = time.monotonic() + seconds
        while not done():
            if time.monotonic() >= deadline:
                raise VenueError(f"waited {seconds:g} s for {what} from {self._address}")
            self.poll(deadline - time.monotonic())

    def catch_up(self) -> None:
        """Sends a TestRequest and awaits the answer, so that all earlier messages are handled."""
        token = self.new_id()
        self.send("1", [(tag.TEST_REQ_ID, token)])
        self.until(lambda: self._last_test_req_id == token, "a Heartbeat")

    def log_out(self, seconds: float = TIMEOUT_SECONDS) -> None:
        try:
            self._initiator.log_out()
            self.until(lambda: self._end_reason, "a Logout", seconds)
        finally:
            self.drop()

    def drop(self) -> None:
        if not self._end_reason:
            self._end_reason = "this session is closed, and hears nothing more of its orders"
        self._socket.close()

    def _lost(self, error: OSError) -> ConnectionLost:
        self._is_lost = True
        self._end_reason = f"the connection to {self._address} is lost: {error}"
        return ConnectionLost(self._end_reason)

    def _flush(self) -> None:
        if self._unsent:
            self._socket.sendall(self._unsent)
            self._unsent.clear()

    def _handle(self, reply: Reply) -> None:
        if reply.type == "A":
            self._logged_on = True
        elif reply.type == "0":
            self._last_test_req_id = reply.get(tag.TEST_REQ_ID)
        elif reply.type == "5":
            self._end_reason = (
                f"the venue ended the session: {reply.get(tag.TEXT, 'no reason given')}"
            )
        else:
            self._on_reply(reply)
