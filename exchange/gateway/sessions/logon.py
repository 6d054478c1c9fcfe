"""Checks each new connection's Logon and finds its session. Each reject is logged with why."""

import re
from collections.abc import Callable
from typing import Final, final

from exchange.bundled import FIX_SPECS
from exchange.config.fields import COMP_ID
from exchange.config.internal_sessions import IN_PROCESS, INTERNAL_SESSIONS
from exchange.config.schema import Config
from exchange.fix import specs, tag
from exchange.fix.framing import Garbled, Oversized
from exchange.fix.message import LOGON, Message
from exchange.fix.outbound import stray_logout
from exchange.fix.parser import Parser
from exchange.fix.session import NEVER, carries_on, clock_problem, logon_problem, numbers_problem
from exchange.fix.values import SECOND, shown
from exchange.fix.version import BY_BEGIN_STRING, Version
from exchange.gateway.sessions.connection import Connection, ConnectionState
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import MAX_GUESTS, SessionRegistry, guest_dictionary
from exchange.gateway.sessions.token_bucket import TokenBucket

# A quick reconnect can overtake the news that the old connection has closed.
_RECONNECT_WAIT: Final = SECOND // 4
_MOST_REMEMBERED: Final = 10_000


class LogonRejected(Exception):
    def __init__(self, text: str, hint: str = "") -> None:
        super().__init__(text)
        self.text = text
        self.hint = hint  # logged for the operator, and never sent to the peer


@final
class PendingLogon:
    """A connection that has not logged on yet, and what is known of its Logon so far."""

    def __init__(self, connection: Connection, deadline: int) -> None:
        self.connection = connection
        self.deadline = deadline
        self.logon: Message | None = None
        self.session: MemberSession | None = None  # None for a guest until it is admitted
        self.guest = ""  # the CompID of a guest that has no session in this FIX version yet
        self.password_ok: bool | None = None  # whether its password is right, once known


@final
class LogonHandler:
    def __init__(
        self, config: Config, registry: SessionRegistry, close: Callable[[Connection], None]
    ) -> None:
        self._config = config
        self._limits = config.gateway
        self._comp_id = config.venue.comp_id.encode()
        self._registry = registry
        self._close = close
        self._pending_logons: dict[Connection, PendingLogon] = {}
        self._attempts: dict[tuple[str, str], TokenBucket] = {}
        # How many Logouts each guest has been sent, oldest guest first.
        self._rejected_guests: dict[str, int] = {}
        self._stopping = False

    def reconfigure(self, config: Config, now: int) -> None:
        """Rejects each Logon that is being checked against settings that `config` changes."""
        wanted = {each.comp_id: each for each in config.sessions}
        before = {each.comp_id: each for each in self._config.sessions}
        for pending in list(self._pending_logons.values()):
            name = "" if pending.session is None else pending.session.comp_id
            if wanted.get(name) != before.get(name):
                self._reject(pending, LogonRejected("its settings have just changed"), now)
        if config.gateway.max_failed_logons != self._limits.max_failed_logons:
            self._attempts.clear()
        self._config, self._limits = config, config.gateway

    def expect(self, connection: Connection, now: int) -> None:
        if self._stopping:
            self._close(connection)
            return
        limit = self._limits.max_pending_logons
        if len(self._pending_logons) >= limit:
            # The oldest goes, so that idle sockets cannot keep a member out.
            oldest = next(iter(self._pending_logons.values()))
            text = f"more than {limit} connections have not logged on"
            self._reject(oldest, LogonRejected(text), now)
        timeout = self._limits.logon_timeout_seconds * SECOND
        self._pending_logons[connection] = PendingLogon(connection, now + timeout)

    def authenticate(
        self, connection: Connection, now: int
    ) -> tuple[MemberSession, Message] | None:
        """Takes a connection's logon as far as it can go for now.

        Returns the session and the Logon once the connection has been admitted.
        """
        pending = self._pending_logons[connection]
        try:
            if connection.state is ConnectionState.AWAITING_LOGON:
                self._read_logon(pending, now)
            if pending.password_ok is not None:
                return self._admit(pending, now)
        except LogonRejected as rejection:
            self._reject(pending, rejection, now)
            return None
        if connection.hung_up:
            del self._pending_logons[connection]
            self._close(connection)
        return None

    def deadline(self) -> int:
        return min([each.deadline for each in self._pending_logons.values()], default=NEVER)

    def tick(self, now: int) -> None:
        for pending in list(self._pending_logons.values()):
            if now >= pending.deadline:
                pending.connection.wake()

    def shift_timers(self, step: int) -> None:
        for pending in self._pending_logons.values():
            pending.deadline += 0 if pending.deadline == NEVER else step

    def forget(self, connection: Connection) -> None:
        self._pending_logons.pop(connection, None)

    def on_session_offline(self, session: MemberSession) -> None:
        for pending in self._pending_logons.values():
            if pending.session is session:
                pending.connection.wake()

    def close_all(self) -> None:
        self._stopping = True
        for connection in self._pending_logons:
            self._close(connection)
        self._pending_logons.clear()

    def _read_logon(self, pending: PendingLogon, now: int) -> None:
        connection = pending.connection
        try:
            frame = connection.framer.next()
            if frame is None:
                if now >= pending.deadline:
                    raise LogonRejected(f"no Logon within {self._limits.logon_timeout_seconds} s")
                return
            version = BY_BEGIN_STRING.get(frame[len(b"8=") : frame.index(b"\x01")])
            # Any version's dictionary can read enough of a Logon to answer it.
            dictionary = specs.load(FIX_SPECS, version or Version.FIX44)
            # Unknown tags are judged once it is known whose session this is.
            logon = Parser(dictionary, self._limits.max_group_entries, True).parse(frame)
        except (Garbled, Oversized) as error:
            raise LogonRejected(f"the first message is unreadable: {error}") from error
        if logon.type != LOGON:
            raise LogonRejected(f"the first message must be a Logon, not 35={shown(logon.type)}")
        pending.logon = logon
        if version is None:
            raise LogonRejected(_unspoken(logon.get(tag.BEGIN_STRING)))
        session = pending.session = self._identify(pending, logon, version)
        if (own := guest_dictionary(self._config, version)) is not None:
            dictionary = own.incoming
        parser = Parser(dictionary, self._limits.max_group_entries)
        logon = pending.logon = (parser if session is None else session.parser).parse(frame)
        if logon.fault is not None:
            raise LogonRejected(logon.fault.text)
        if problem := clock_problem(logon, now) or logon_problem(logon, version):
            raise LogonRejected(problem)
        connection.state = ConnectionState.AUTHENTICATING
        pending.deadline = NEVER
        if session is None:
            session = pending.session = self._admit_guest(pending.guest, logon, version, now)
        self._check_password(pending, session, logon, now)

    def _identify(
        self, pending: PendingLogon, logon: Message, version: Version
    ) -> MemberSession | None:
        """Returns the sender's session, or None for a guest that has none in this version yet."""
        target = logon.get(tag.TARGET_COMP_ID)
        if target != self._comp_id:
            ours = shown(self._comp_id)
            raise LogonRejected(f"TargetCompID (56) is {shown(target)!r}; this venue is {ours!r}")
        comp_id = logon.get(tag.SENDER_COMP_ID).decode("latin-1")
        own = comp_id in INTERNAL_SESSIONS
        if own and pending.connection.transport.host != IN_PROCESS:
            raise LogonRejected(f"{comp_id} is one of the venue's own sessions")
        session = self._registry.sessions.get(comp_id)
        if own or (self._registry.is_guest(comp_id) and re.fullmatch(COMP_ID, comp_id)):
            if not self._registry.has_room_for(comp_id):
                raise LogonRejected(f"this venue has reached its limit of {MAX_GUESTS} guests")
            if session is None or (session.version is not version and not session.fix.is_live()):
                pending.guest = comp_id
                return None
        if session is None:
            known = [name for name in self._registry.sessions if name not in INTERNAL_SESSIONS]
            configured = ", ".join(known[:50]) or "none"
            text = f"unknown SenderCompID (49) {shown(logon.get(tag.SENDER_COMP_ID))!r}"
            raise LogonRejected(text, f"; the configured CompIDs are {configured}")
        if session.version is not version:
            text = f"{comp_id} is set up for FIX {session.version.value}, not {version.value}"
            raise LogonRejected(text)
        return session

    def _admit_guest(
        self, comp_id: str, logon: Message, version: Version, now: int
    ) -> MemberSession:
        """Creates a guest's session.

        A guest keeps its place for good, so this is called only once nothing else can reject the
        Logon.
        """
        reserved = self._rejected_guests.get(comp_id, 0)
        problem = numbers_problem(logon, 1, 1, reserved if logon.seq > 1 else 0)
        if problem and not (self._registry.takes_up_numbers and carries_on(logon)):
            raise LogonRejected(problem)
        session = self._registry.admit_guest(comp_id, version, now)
        session.fix.outbound.reserved = self._rejected_guests.pop(comp_id, 0)
        return session

    def _check_password(
        self, pending: PendingLogon, session: MemberSession, logon: Message, now: int
    ) -> None:
        connection = pending.connection
        name = session.settings.certificate_name
        if name and name not in connection.transport.certificate_names:
            hint = f"; it must name {name}"
            raise LogonRejected("the client certificate is not this session's", hint)
        password = session.settings.password
        if password is None:
            pending.password_ok = True
            return
        attempts = self._attempts_by(connection.transport.host, session.comp_id, now)
        if not attempts.take(now):
            raise LogonRejected("too many failed logons from this address; try again in a second")
        offered = logon.get(tag.PASSWORD) or logon.get(tag.RAW_DATA)

        def conclude(right: bool) -> None:
            pending.password_ok = right
            if right:
                attempts.refund()
            connection.wake()

        if password.is_slow():
            connection.transport.offload(lambda: password.matches(offered), conclude)
        else:
            conclude(password.matches(offered))

    def _attempts_by(self, host: str, comp_id: str, now: int) -> TokenBucket:
        if len(self._attempts) > _MOST_REMEMBERED:
            self._attempts = {who: a for who, a in self._attempts.items() if not a.is_full(now)}
        fresh = TokenBucket(1, self._limits.max_failed_logons)
        return self._attempts.setdefault((host, comp_id), fresh)

    def _admit(self, pending: PendingLogon, now: int) -> tuple[MemberSession, Message] | None:
        session, logon = pending.session, pending.logon
        assert session is not None and logon is not None
        if not pending.password_ok:
            missing = not (logon.get(tag.PASSWORD) or logon.get(tag.RAW_DATA))
            detail = ": Password (554) is missing" if missing else ""
            raise LogonRejected("wrong password" + detail)
        if session is not self._registry.sessions[session.comp_id]:
            raise LogonRejected(f"{session.comp_id} has just logged on in another FIX version")
        if not session.fix.is_live():
            del self._pending_logons[pending.connection]
            return session, logon
        if now >= pending.deadline:
            raise LogonRejected(f"{session.comp_id} is already logged on")
        pending.deadline = min(pending.deadline, now + _RECONNECT_WAIT)
        return None

    def _reject(self, pending: PendingLogon, rejection: LogonRejected, now: int) -> None:
        connection, session, logon = pending.connection, pending.session, pending.logon
        sender = b"" if logon is None else logon.get(tag.SENDER_COMP_ID)
        reason = rejection.text + rejection.hint
        self._registry.rejected_logons.add(now, shown(sender), connection.transport.host, reason)
        if logon is not None and sender:
            # Without a session of that name and version, there are no numbers to disturb.
            resets = logon.flag(tag.RESET_SEQ_NUM_FLAG)
            if session is not None:
                seq = session.fix.number_for_reject(resets)
            else:
                seq = self._number_for_guest(pending.guest) if pending.guest and not resets else 1
            if seq:
                text = f"Logon refused: {rejection.text}"
                connection.output.append(stray_logout(logon, self._comp_id, seq, text, now))
        del self._pending_logons[connection]
        self._close(connection)

    def _number_for_guest(self, comp_id: str) -> int:
        """Numbers a rejected guest's Logout, as `Session.number_for_reject` does for a session."""
        rejected = self._rejected_guests
        rejected[comp_id] = rejected.pop(comp_id, 0) + 1
        if len(rejected) > _MOST_REMEMBERED:
            del rejected[next(iter(rejected))]
        return rejected[comp_id]


def _unspoken(begin_string: bytes) -> str:
    spoken = "FIX.4.2, FIX.4.4, FIXT.1.1 (FIX 5.0 SP2, with DefaultApplVerID (1137)=9)"
    return f"BeginString (8) is {shown(begin_string)!r}; this venue speaks {spoken}"
