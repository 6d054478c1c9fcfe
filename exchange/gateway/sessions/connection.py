"""One TCP connection, with its buffers and flow control, and what it needs of its socket."""

from collections.abc import Callable
from enum import Enum
from typing import Final, Protocol, final

from exchange.fix.framing import Framer
from exchange.fix.session import NEVER
from exchange.fix.values import SECOND
from exchange.gateway.sessions.member_session import MemberSession

_BACKLOG: Final = 1 << 18  # bytes held before TCP is left to slow the sender down
_STALL: Final = 2 * SECOND
# A peer that is still reading, say after a mass cancel, may lag by this many times the limit.
_BURST: Final = 8


class Transport(Protocol):
    """What the gateway needs of a socket."""

    host: str
    certificate_names: list[str]  # of a verified client certificate

    def write(self, data: bytes) -> None: ...

    def unsent(self) -> int: ...

    def close(self) -> None:
        """Closes the socket after what was written has gone out."""

    def abort(self) -> None: ...

    def set_reading(self, reading: bool) -> None: ...

    def offload(self, check: Callable[[], bool], done: Callable[[bool], None]) -> None:
        """Runs a slow check away from the order path, then calls `done` back on it."""


class ConnectionState(Enum):
    AWAITING_LOGON = "awaiting logon"
    AUTHENTICATING = "authenticating"  # its Logon is being checked
    LOGGED_ON = "logged on"
    CLOSED = "closed"


@final
class Connection:
    """The gateway's state for one TCP connection, which carries at most one session."""

    def __init__(self, transport: Transport, max_message: int, ready: list["Connection"]) -> None:
        self.transport = transport
        self.state = ConnectionState.AWAITING_LOGON
        self.session: MemberSession | None = None
        self.framer = Framer(max_message)
        self.output: list[bytes] = []
        self.hung_up = False
        self.congested = False
        self.queued = False
        self.garbled = 0
        self.stalls_at = NEVER
        self.heard = False  # whether data has arrived since its last turn
        self.paused_until = 0  # after a long turn, it gets no other before this time
        self._written = 0
        self._read_by_peer = 0
        self._ready = ready
        self._reading = True

    # The server calls these.

    def on_data(self, data: bytes) -> None:
        if self.state is not ConnectionState.CLOSED:
            self.framer.feed(data)
            self.heard = True
            self.wake()
            if self.framer.buffered >= 4 * _BACKLOG:  # its turn may be long in coming
                self.pace(starved=False)

    def on_hang_up(self) -> None:
        """Notes that the peer has closed. Its input is still read, as it may end with a Logout."""
        self.hung_up = True
        self.wake()

    def on_congestion(self, congested: bool) -> None:
        self.congested = congested
        self.wake()

    # The gateway calls these.

    def is_logging_on(self) -> bool:
        state = self.state
        return state is ConnectionState.AWAITING_LOGON or state is ConnectionState.AUTHENTICATING

    def wake(self) -> None:
        if not self.queued and self.state is not ConnectionState.CLOSED:
            self.queued = True
            self._ready.append(self)

    def pace(self, starved: bool) -> None:
        """Pauses reading when the backlog is large, unless the framer is `starved` of input."""
        reading = starved or self.framer.buffered < _BACKLOG
        if reading != self._reading:
            self._reading = reading
            self.transport.set_reading(reading)

    def check_backlog(self, limit: int, now: int) -> None:
        """Sets `stalls_at` while the peer leaves more than `limit` bytes unread."""
        unsent = self.transport.unsent() if self.congested else 0
        held = self.session.held_bytes() if unsent and self.session else 0
        if unsent + held <= limit:
            self.stalls_at = NEVER
        elif unsent + held > limit * _BURST:
            self.stalls_at = now
        elif self.stalls_at == NEVER or self._written - unsent > self._read_by_peer:
            self.stalls_at = now + _STALL
        self._read_by_peer = self._written - unsent

    def shift_timers(self, step: int) -> None:
        self.stalls_at += 0 if self.stalls_at == NEVER else step
        self.paused_until += step if self.paused_until else 0

    def transmit(self) -> None:
        if self.output:
            data = b"".join(self.output)
            self.output.clear()
            self._written += len(data)
            self.transport.write(data)
