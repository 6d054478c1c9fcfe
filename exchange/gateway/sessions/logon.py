"""Decides who gets a session. Each refusal is explained in the log."""

import re
from collections.abc import Callable
from typing import Final, final

from exchange.config.fields import COMP_ID
from exchange.config.internal_sessions import HOUSE, IN_PROCESS
from exchange.config.schema import Config
from exchange.fix import specs, tag
from exchange.fix.dictionary import Dictionary
from exchange.fix.framing import Garbled, Oversized
from exchange.fix.message import LOGON, Message
from exchange.fix.outbound import stray_logout
from exchange.fix.parser import Parser
from exchange.fix.session import NEVER, clock_problem, logon_problem, numbers_problem
from exchange.fix.values import SECOND, shown
from exchange.fix.version import BY_BEGIN_STRING, Version
from exchange.gateway.sessions.connection import Connection, Stage
from exchange.gateway.sessions.member_session import Client
from exchange.gateway.sessions.registry import MAX_GUESTS, Roster
from exchange.gateway.sessions.token_bucket import Allowance
from exchange.resources import FIX_SPECS

# A quick reconnect can overtake the news that the old connection has closed.
_HANDOVER: Final = SECOND // 4
_MOST_REMEMBERED: Final = 10_000


class Refused(Exception):
    def __init__(self, text: str, hint: str = "") -> None:
        super().__init__(text)
        self.text = text
        self.hint = hint  # for the operator alone


@final
class Applicant:
    """A connection on its way to a session."""

    def __init__(self, connection: Connection, deadline: int) -> None:
        self.connection = connection
        self.deadline = deadline
        self.logon: Message | None = None
        self.client: Client | None = None  # None for a guest until it is admitted
        self.guest = ""  # the CompID of one that has no session yet, in this version
        self.proven: bool | None = None  # whether its password is right, once known


@final
class Doorkeeper:
    def __init__(self, config: Config, roster: Roster, close: Callable[[Connection], None]) -> None:
        self._limits = config.gateway
        self._comp_id = config.venue.comp_id.encode()
        self._roster = roster
        self._close = close
        self._applicants: dict[Connection, Applicant] = {}
        self._attempts: dict[tuple[str, str], Allowance] = {}
        self._refused_guests: dict[str, int] = {}  # the Logouts that each was sent; oldest first
        self._stopping = False

    def expect(self, connection: Connection, now: int) -> None:
        if self._stopping:
            self._close(connection)
            return
        limit = self._limits.max_pending_logons
        if len(self._applicants) >= limit:
            # The oldest goes, so that idle sockets cannot keep a member out.
            oldest = next(iter(self._applicants.values()))
            self._refuse(oldest, Refused(f"more than {limit} connections have not logged on"), now)
        timeout = self._limits.logon_timeout_seconds * SECOND
        self._applicants[connection] = Applicant(connection, now + timeout)

    def vet(self, connection: Connection, now: int) -> tuple[Client, Message] | None:
        """Takes a connection as far as it can go. Returns its session once it has earned it."""
        applicant = self._applicants[connection]
        try:
            if connection.stage is Stage.GREETING:
                self._read_logon(applicant, now)
            if applicant.proven is not None:
                return self._admit(applicant, now)
        except Refused as refusal:
            self._refuse(applicant, refusal, now)
            return None
        if connection.hung_up:
            del self._applicants[connection]
            self._close(connection)
        return None

    def deadline(self) -> int:
        return min([each.deadline for each in self._applicants.values()], default=NEVER)

    def tick(self, now: int) -> None:
        for applicant in list(self._applicants.values()):
            if now >= applicant.deadline:
                applicant.connection.wake()

    def shift_timers(self, step: int) -> None:
        for applicant in self._applicants.values():
            applicant.deadline += 0 if applicant.deadline == NEVER else step

    def forget(self, connection: Connection) -> None:
        self._applicants.pop(connection, None)

    def on_vacancy(self, client: Client) -> None:
        for applicant in self._applicants.values():
            if applicant.client is client:
                applicant.connection.wake()

    def dismiss_all(self) -> None:
        self._stopping = True
        for connection in self._applicants:
            self._close(connection)
        self._applicants.clear()

    def _read_logon(self, applicant: Applicant, now: int) -> None:
        connection = applicant.connection
        try:
            frame = connection.framer.next()
            if frame is None:
                if now >= applicant.deadline:
                    raise Refused(f"no Logon within {self._limits.logon_timeout_seconds} s")
                return
            # Unknown tags are judged once it is known whose session this is.
            logon = Parser(_dictionary_for(frame), self._limits.max_group_entries, True).parse(
                frame
            )
        except (Garbled, Oversized) as error:
            raise Refused(f"the first message is unreadable: {error}") from error
        if logon.type != LOGON:
            raise Refused(f"the first message must be a Logon, not 35={shown(logon.type)}")
        applicant.logon = logon
        version = _dictionary_for(frame).version
        client = applicant.client = self._identify(applicant, logon, version)
        parser = Parser(_dictionary_for(frame), self._limits.max_group_entries)
        logon = applicant.logon = (parser if client is None else client.parser).parse(frame)
        if logon.fault is not None:
            raise Refused(logon.fault.text)
        if problem := clock_problem(logon, now) or logon_problem(logon, version):
            raise Refused(problem)
        connection.stage = Stage.VETTING
        applicant.deadline = NEVER
        if client is None:
            client = applicant.client = self._seat(applicant.guest, logon, version, now)
        self._authenticate(applicant, client, logon, now)

    def _identify(self, applicant: Applicant, logon: Message, version: Version) -> Client | None:
        """None for a guest that has no session in this version yet."""
        target = logon.get(tag.TARGET_COMP_ID)
        if target != self._comp_id:
            ours = shown(self._comp_id)
            raise Refused(f"TargetCompID (56) is {shown(target)!r}; this venue is {ours!r}")
        comp_id = logon.get(tag.SENDER_COMP_ID).decode("latin-1")
        own = comp_id in HOUSE
        if own and applicant.connection.link.host != IN_PROCESS:
            raise Refused(f"{comp_id} is one of the venue's own sessions")
        client = self._roster.clients.get(comp_id)
        if own or (self._roster.is_guest(comp_id) and re.fullmatch(COMP_ID, comp_id)):
            if not self._roster.has_seat_for(comp_id):
                raise Refused(f"this venue has reached its limit of {MAX_GUESTS} guests")
            if client is None or (client.version is not version and not client.session.is_live()):
                applicant.guest = comp_id
                return None
        if client is None:
            known = [name for name in self._roster.clients if name not in HOUSE]
            configured = ", ".join(known[:50]) or "none"
            text = f"unknown SenderCompID (49) {shown(logon.get(tag.SENDER_COMP_ID))!r}"
            raise Refused(text, f"; the configured CompIDs are {configured}")
        if client.version is not version:
            raise Refused(
                f"{comp_id} is set up for FIX {client.version.value}, not {version.value}"
            )
        return client

    def _seat(self, comp_id: str, logon: Message, version: Version, now: int) -> Client:
        """Only for a Logon that nothing more can refuse, since a guest keeps its seat."""
        reserved = self._refused_guests.get(comp_id, 0)
        if problem := numbers_problem(logon, 1, 1, reserved if logon.seq > 1 else 0):
            raise Refused(problem)
        client = self._roster.admit_guest(comp_id, version, now)
        client.session.outbound.reserved = self._refused_guests.pop(comp_id, 0)
        return client

    def _authenticate(self, applicant: Applicant, client: Client, logon: Message, now: int) -> None:
        connection = applicant.connection
        name = client.settings.certificate_name
        if name and name not in connection.link.certificate_names:
            raise Refused("the client certificate is not this session's", f"; it must name {name}")
        password = client.settings.password
        if password is None:
            applicant.proven = True
            return
        attempts = self._attempts_by(connection.link.host, client.comp_id, now)
        if not attempts.take(now):
            raise Refused("too many failed logons from this address; try again in a second")
        offered = logon.get(tag.PASSWORD) or logon.get(tag.RAW_DATA)

        def conclude(right: bool) -> None:
            applicant.proven = right
            if right:
                attempts.refund()
            connection.wake()

        if password.is_slow():
            connection.link.offload(lambda: password.matches(offered), conclude)
        else:
            conclude(password.matches(offered))

    def _attempts_by(self, host: str, comp_id: str, now: int) -> Allowance:
        if len(self._attempts) > _MOST_REMEMBERED:
            self._attempts = {who: a for who, a in self._attempts.items() if not a.is_full(now)}
        return self._attempts.setdefault(
            (host, comp_id), Allowance(1, self._limits.max_failed_logons)
        )

    def _admit(self, applicant: Applicant, now: int) -> tuple[Client, Message] | None:
        client, logon = applicant.client, applicant.logon
        assert client is not None and logon is not None
        if not applicant.proven:
            missing = not (logon.get(tag.PASSWORD) or logon.get(tag.RAW_DATA))
            raise Refused("wrong password" + (": Password (554) is missing" if missing else ""))
        if client is not self._roster.clients[client.comp_id]:
            raise Refused(f"{client.comp_id} has just logged on in another FIX version")
        if not client.session.is_live():
            del self._applicants[applicant.connection]
            return client, logon
        if now >= applicant.deadline:
            raise Refused(f"{client.comp_id} is already logged on")
        applicant.deadline = min(applicant.deadline, now + _HANDOVER)
        return None

    def _refuse(self, applicant: Applicant, refusal: Refused, now: int) -> None:
        connection, client, logon = applicant.connection, applicant.client, applicant.logon
        sender = b"" if logon is None else logon.get(tag.SENDER_COMP_ID)
        reason = refusal.text + refusal.hint
        self._roster.refusals.add(now, shown(sender), connection.link.host, reason)
        if logon is not None and sender:
            # Without a session of that name and version, there are no numbers to disturb.
            resets = logon.flag(tag.RESET_SEQ_NUM_FLAG)
            if client is not None:
                seq = client.session.number_for_refusal(resets)
            else:
                seq = (
                    self._number_for_guest(applicant.guest) if applicant.guest and not resets else 1
                )
            if seq:
                text = f"Logon refused: {refusal.text}"
                connection.output.append(stray_logout(logon, self._comp_id, seq, text, now))
        del self._applicants[connection]
        self._close(connection)

    def _number_for_guest(self, comp_id: str) -> int:
        """As `Session.number_for_refusal` does for one that has a session."""
        refused = self._refused_guests
        refused[comp_id] = refused.pop(comp_id, 0) + 1
        if len(refused) > _MOST_REMEMBERED:
            del refused[next(iter(refused))]
        return refused[comp_id]


def _dictionary_for(frame: bytes) -> Dictionary:
    begin_string = frame[len(b"8=") : frame.index(b"\x01")]
    version = BY_BEGIN_STRING.get(begin_string)
    if version is None:
        spoken = shown(b", ".join(BY_BEGIN_STRING))
        raise Refused(f"BeginString (8) is {shown(begin_string)!r}; this venue speaks {spoken}")
    return specs.load(FIX_SPECS, version)
