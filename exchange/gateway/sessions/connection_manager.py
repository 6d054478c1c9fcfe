"""Gives each connection its turn, runs the sessions' timers, and holds output for the commit."""

from collections.abc import Callable
from typing import Final, final

import structlog

from exchange.config.schema import Config
from exchange.containment import note_fault
from exchange.fix.framing import Garbled, Oversized
from exchange.fix.message import SESSION_TYPES, Message
from exchange.fix.parser import stand_in
from exchange.fix.secrets import masked
from exchange.fix.session import NEVER
from exchange.fix.states import State
from exchange.gateway.application import Application
from exchange.gateway.sessions.connection import Connection, Link, Stage
from exchange.gateway.sessions.logon import Doorkeeper
from exchange.gateway.sessions.member_session import Client
from exchange.gateway.sessions.registry import Roster
from exchange.journal.entries import Received, Resent
from exchange.journal.errors import DataError
from exchange.market.enums import NOT_CARRIED_OUT
from exchange.sequencer.rollback import Savepoint
from exchange.state.venue_state import Ledger

log = structlog.get_logger()

# A turn ends at whichever comes first, so that a flood cannot starve the others.
_TURN_STEPS: Final = 128
_TURN_NANOSECONDS: Final = 2_000_000
_LONG_TURN: Final = 25 * _TURN_NANOSECONDS  # after one, a connection sits out for as long
_GARBLED_LOGGED: Final = 10  # per connection


@final
class Switchboard:
    def __init__(
        self,
        config: Config,
        ledger: Ledger,
        roster: Roster,
        application: Application,
        clock: Callable[[], int],
    ) -> None:
        self.deadline = 0
        self.ready: list[Connection] = []
        self.connected: dict[str, Connection] = {}
        self._max_message = config.gateway.max_message_bytes
        self._max_unread = config.gateway.max_unread_bytes
        self._ledger = ledger
        self._roster = roster
        self._application = application
        self._rollback = application.floor.rollback
        self._clock = clock
        self._doorkeeper = Doorkeeper(config, roster, self._close)
        self._heard: list[bytes] = []  # in the current turn
        self._writing: list[Connection] = []
        self._closing: list[Connection] = []

    def connect(self, link: Link) -> Connection:
        connection = Connection(link, self._max_message, self.ready)
        self._doorkeeper.expect(connection, self._clock())
        connection.wake()
        return connection

    def take_turns(self) -> None:
        due = self.ready.copy()
        self.ready.clear()
        for connection in due:
            connection.queued = False
            point, written = self._savepoint(connection.client), len(connection.output)
            try:
                if connection.stage is Stage.GREETING or connection.stage is Stage.VETTING:
                    self._vet(connection)
                if connection.stage is Stage.TALKING and connection.client is not None:
                    self._converse(connection, connection.client)
            except Exception as error:
                self._undo_turn(connection, point, written, error)

    def tick(self, now: int) -> None:
        """Traffic only ever postpones a timer, so `deadline` may be early but never late."""
        self._doorkeeper.tick(now)
        self.deadline = self._doorkeeper.deadline()
        for client in list(self._roster.clients.values()):
            connection = self.connected.get(client.comp_id)
            if connection is not None:
                point, written = self._savepoint(client), len(connection.output)
                try:
                    self._tick(connection, client, now)
                except Exception as error:
                    self._undo_turn(connection, point, written, error)
            self._reset_if_due(client, now)

    def shift_timers(self, step: int) -> None:
        """The wall clock has jumped, though no time has passed."""
        self.deadline = 0
        self._doorkeeper.shift_timers(step)
        for comp_id, connection in self.connected.items():
            self._roster.clients[comp_id].session.shift_timers(step)
            connection.shift_timers(step)

    def cut_off_all(self) -> None:
        """As a crash would. Nothing more is sent."""
        self._doorkeeper.dismiss_all()
        for connection in [*self.connected.values(), *self._closing, *self._writing]:
            connection.stage = Stage.CLOSED
            connection.link.abort()
        self.connected.clear()

    def log_out_all(self, text: str, now: int) -> None:
        self._doorkeeper.dismiss_all()
        for connection in self.connected.values():
            assert connection.client is not None
            self.log_out(connection.client, text, now)

    def log_out(self, client: Client, text: str, now: int) -> None:
        client.session.log_out(text, now)
        client.touch()
        self.deadline = min(self.deadline, client.session.deadline())

    def store_output(self) -> None:
        """Adds what the sessions have sent to the open batch."""
        for client in self._roster.unflushed:
            client.touched = False
            self._collect(client)
        self._roster.unflushed.clear()
        self._roster.sent.clear()

    def transmit(self) -> None:
        """Only ever after the commit."""
        for connection in self._writing:
            connection.transmit()
            if connection.congested:
                connection.check_backlog(self._max_unread, self._clock())
                self.deadline = min(self.deadline, connection.stalls_at)
        self._writing.clear()
        for connection in self._closing:
            connection.transmit()
            if connection.stalls_at == NEVER:
                connection.link.close()
            else:
                connection.link.abort()
        self._closing.clear()

    def _savepoint(self, client: Client | None) -> Savepoint:
        """A turn may store its own session's output, so what others caused is stored first."""
        if client is None:  # a Logon could be any session's
            self.store_output()
        elif client.session.outbound.has_unstored():
            self._collect(client)
        return self._rollback.savepoint()

    def _undo_turn(
        self, connection: Connection, point: Savepoint, written: int, error: Exception
    ) -> None:
        """That one connection ends. When it is back, it is asked for the turn's messages again."""
        client, now = connection.client, self._clock()
        comp_id = "" if client is None else client.comp_id
        note_fault("connection", error, comp_id=comp_id, peer=connection.link.host)
        self._heard.clear()
        self._doorkeeper.forget(connection)
        self._closing = [each for each in self._closing if each is not connection]
        del connection.output[written:]
        if client is not None:
            self._application.before_undoing_turn(client)
        self._rollback.undo(point, now)
        if client is not None and self._roster.clients.get(comp_id) is client:
            client.renew_session()
            self.connected[comp_id] = connection
            client.session.fail("internal error; log on again", now)
            self._part(connection, client, client.session.ending, now)
        else:
            self.connected.pop(comp_id, None)
            self._close(connection)

    def _tick(self, connection: Connection, client: Client, now: int) -> None:
        if now >= client.reset_due():
            client.session.log_out("scheduled sequence reset", now)
        client.session.tick(now)
        client.touch()
        self._settle(connection, client, now)

    def _vet(self, connection: Connection) -> None:
        now = self._clock()
        admitted = self._doorkeeper.vet(connection, now)
        self.deadline = min(self.deadline, self._doorkeeper.deadline())
        if admitted is None:
            connection.pace(starved=connection.stage is not Stage.VETTING)
            return
        client, logon = admitted
        connection.client = client
        self._reset_if_due(client, now)
        connection.stage = Stage.TALKING
        self._collect(client)  # what was sent while it was away reaches it by resend
        self.connected[client.comp_id] = connection
        self._heard.append(masked(logon, client.dictionary))
        client.session.log_on(logon, client.settings.reset_on_logon, now)
        if client.session.is_live():
            log.info("logged on", comp_id=client.comp_id, peer=connection.link.host)
            self._application.on_logon(client, now)

    def _converse(self, connection: Connection, client: Client) -> None:
        now = began = self._clock()
        if connection.heard and (client.chore is not None or now < connection.rests_until):
            client.session.note_life(now)
        connection.heard = False
        if now < connection.rests_until:
            connection.pace(starved=False)
            return
        busy = True
        steps = 0
        while busy and steps < _TURN_STEPS and now - began < _TURN_NANOSECONDS:
            busy = client.session.is_live() and self._step(connection, client, now)
            steps += 1
            now = self._clock()
        if self._heard or client.session.next_in != client.account.next_in:
            frames = b"".join(self._heard)
            self._ledger.record(Received(client.comp_id, began, client.session.next_in, frames))
            self._heard.clear()
        client.touch()
        if now - began > _LONG_TURN:
            connection.rests_until = now + (now - began)
        if busy:
            connection.wake()
        elif connection.hung_up and client.session.is_live():
            self._part(connection, client, "the connection was closed without a Logout", now)
            return
        connection.pace(starved=not busy and client.chore is None)
        self._settle(connection, client, now)

    def _step(self, connection: Connection, client: Client, now: int) -> bool:
        """False once there is nothing more to do."""
        session = client.session
        resent = False
        if session.outbound.resends_waiting() and not (connection.congested or connection.hung_up):
            self._resend(client, now)
            resent = True
        if client.chore is not None:
            if connection.congested and not connection.hung_up:
                return resent
            self._application.floor.advance(now)
            if connection.hung_up or not next(client.chore, False):
                client.chore = None
            return True
        message = session.next_kept(now)
        if message is None:
            return self._read(connection, client, now) or resent
        if session.process(message, now):
            self._application.handle(client, message, now)
        return True

    def _read(self, connection: Connection, client: Client, now: int) -> bool:
        if not client.session.is_live():
            return False
        try:
            frame = connection.framer.next()
            if frame is None:
                return False
            message = self._parse(client, frame)
        except Garbled as error:
            connection.garbled += 1
            if connection.garbled <= _GARBLED_LOGGED:
                log.warning("garbled message ignored", comp_id=client.comp_id, reason=str(error))
            return True
        except Oversized as excess:
            client.session.fail(str(excess), now)
            return False
        if client.session.receive(message, now):
            self._application.handle(client, message, now)
        return True

    def _parse(self, client: Client, frame: bytes) -> Message:
        """It changes nothing, so a fault in a request costs only a Reject."""
        try:
            message = client.parser.parse(frame)
            recorded = masked(message, client.dictionary)
        except Garbled:
            raise
        except Exception as error:
            message = stand_in(frame, NOT_CARRIED_OUT)
            if message.type in SESSION_TYPES:
                raise  # the session cannot go on without it
            note_fault("request", error, comp_id=client.comp_id)
            recorded = message.frame
        self._heard.append(recorded)
        return message

    def _resend(self, client: Client, now: int) -> None:
        try:
            first, last, frames = client.session.outbound.resend_some(now)
        except DataError as error:
            # A gap fill would hide the loss, and stopping would punish the other members.
            log.error("resend failed", comp_id=client.comp_id, reason=str(error))
            client.session.fail("the messages to resend cannot be read; see the venue's log", now)
        else:
            kept = frames if client.settings.message_log else b""
            self._ledger.record(Resent(client.comp_id, now, first, last, kept))

    def _settle(self, connection: Connection, client: Client, now: int) -> None:
        """Parts with a session that is over, or notes when it next needs attention."""
        session = client.session
        connection.check_backlog(self._max_unread, now)
        if not session.is_live():
            self._part(connection, client, session.ending, now)
        elif now >= connection.stalls_at:
            reason = f"it left more than {self._max_unread} bytes unread"
            self._part(connection, client, reason, now)
        else:
            self.deadline = min(self.deadline, session.deadline(), connection.stalls_at)
            if connection.rests_until > now:
                self.deadline = min(self.deadline, connection.rests_until)
            elif connection.rests_until:
                connection.rests_until = 0
                connection.wake()

    def _part(self, connection: Connection, client: Client, reason: str, now: int) -> None:
        state = client.session.state
        orderly = state is State.LOGGED_OUT or state is State.LEAVING
        client.session.disconnect()
        client.chore = None
        self._collect(client)
        del self.connected[client.comp_id]
        self._close(connection)
        if not client.account.online:
            self._roster.refusals.add(now, client.comp_id, connection.link.host, reason)
        else:
            report = log.info if orderly else log.warning
            report(
                "logged out" if orderly else "session lost", comp_id=client.comp_id, reason=reason
            )
            self._application.on_parting(client, orderly, now)
        self._reset_if_due(client, now)
        self._doorkeeper.on_vacancy(client)

    def _reset_if_due(self, client: Client, now: int) -> None:
        due = client.reset_due()
        if now >= due and client.comp_id not in self.connected:
            client.session.reset(now)
            log.info("sequence numbers reset on schedule", comp_id=client.comp_id)
            due = client.reset_due()
        if due > now:
            self.deadline = min(self.deadline, due)

    def _collect(self, client: Client) -> None:
        data = client.session.outbound.drain()
        connection = self.connected.get(client.comp_id)
        if connection is not None:
            if len(data):
                connection.output.append(data)
            self._writing.append(connection)

    def _close(self, connection: Connection) -> None:
        connection.stage = Stage.CLOSED
        self._closing.append(connection)
