"""A FIX session inside the venue's process. Its bytes take a member's path, but with no socket."""

from collections.abc import Callable
from itertools import count

from exchange.client.initiator import Fields, Initiator
from exchange.client.replies import Reply
from exchange.config.internal_sessions import IN_PROCESS
from exchange.containment import note_fault
from exchange.fix.version import Version
from exchange.market.commands import Suspend
from exchange.venue import Venue


class InProcessSession:
    def __init__(self, venue: Venue, comp_id: str, on_reply: Callable[[Reply], None]) -> None:
        self.comp_id = comp_id
        self._venue = venue
        self._on_reply = on_reply
        self._transport: InProcessTransport | None = None
        # No two runs begin at one journal position, so no id repeats one from an earlier run today.
        self._run = f"{venue.state.journal.position:x}"
        self._numbers = count(1)

    def is_connected(self) -> bool:
        return self._transport is not None and not self._transport.closed

    def is_suspended(self) -> bool:
        session = self._venue.registry.sessions.get(self.comp_id)
        suspensions = self._venue.state.suspensions.in_force
        return session is not None and (
            Suspend(session.member) in suspensions
            or Suspend(session.member, self.comp_id) in suspensions
        )

    def log_on(self) -> None:
        """Logs on. Requests may follow at once."""
        self._transport = InProcessTransport(self._venue, self.comp_id, self._on_reply)

    def new_id(self) -> str:
        return f"{self._run}-{next(self._numbers)}"

    def send(self, msg_type: str, fields: Fields) -> int:
        """Returns the message's MsgSeqNum. The venue reads the message in its next round."""
        assert self._transport is not None, "the session must log on first"
        return self._transport.initiator.send(msg_type, fields)


class InProcessTransport:
    """Takes the place of a socket, and joins the gateway directly to an initiator."""

    def __init__(
        self,
        venue: Venue,
        comp_id: str,
        on_reply: Callable[[Reply], None],
        version: Version = Version.FIX44,
        host: str = IN_PROCESS,
    ) -> None:
        self.host = host
        self.certificate_names: list[str] = []
        self.closed = False
        self._on_reply = on_reply
        connection = self._connection = venue.connections.connect(self)
        target = venue.config.venue.comp_id
        self.initiator = Initiator(comp_id, target, venue.clock, connection.on_data, version)
        self.initiator.log_on()

    def write(self, data: bytes) -> None:
        try:
            for reply in self.initiator.feed(data):
                self._on_reply(reply)
        except Exception as error:  # the initiator may have missed replies, so disconnect it
            note_fault("simulation", error)
            self.closed = True
            self._connection.on_hang_up()

    def unsent(self) -> int:
        return 0

    def close(self) -> None:
        self.closed = True

    def abort(self) -> None:
        self.closed = True

    def set_reading(self, reading: bool) -> None:
        """Does nothing, because the sender runs on the venue's thread and cannot get far ahead."""

    def offload(self, check: Callable[[], bool], done: Callable[[bool], None]) -> None:
        done(check())
