"""Gives each connection its turn, runs the sessions' timers, and holds output for the commit."""

from collections.abc import Callable
from typing import Final, final

import structlog

from exchange.config.schema import Config
from exchange.containment import note_fault
from exchange.fix.secrets import masked
from exchange.fix.session import NEVER, carries_on
from exchange.fix.states import State
from exchange.gateway.application import Application
from exchange.gateway.sessions.connection import Connection, ConnectionState, Transport
from exchange.gateway.sessions.logon import LogonHandler
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.reader import SessionReader
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.sequencer.rollback import Savepoint
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

# A turn ends at whichever comes first, so that a flood cannot starve the others.
_TURN_STEPS: Final = 128
_TURN_NANOSECONDS: Final = 2_000_000
# After a turn longer than this, a connection waits for as long as the turn took.
_LONG_TURN: Final = 25 * _TURN_NANOSECONDS


@final
class ConnectionManager:
    def __init__(
        self,
        config: Config,
        state: VenueState,
        registry: SessionRegistry,
        application: Application,
        clock: Callable[[], int],
    ) -> None:
        self.deadline = 0
        self.ready: list[Connection] = []
        self.connected: dict[str, Connection] = {}
        self._max_message = config.gateway.max_message_bytes
        self._max_unread = config.gateway.max_unread_bytes
        self._registry = registry
        self._application = application
        self._rollback = application.sequencer.rollback
        self._clock = clock
        self._logon_handler = LogonHandler(config, registry, self._close)
        self._reader = SessionReader(state, application)
        self._writing: list[Connection] = []
        self._closing: list[Connection] = []

    def connect(self, transport: Transport) -> Connection:
        connection = Connection(transport, self._max_message, self.ready)
        self._logon_handler.expect(connection, self._clock())
        connection.wake()
        return connection

    def take_turns(self) -> None:
        due = self.ready.copy()
        self.ready.clear()
        for connection in due:
            connection.queued = False
            point, written = self._savepoint(connection.session), len(connection.output)
            try:
                if connection.is_logging_on():
                    self._authenticate(connection)
                if connection.state is ConnectionState.LOGGED_ON and connection.session is not None:
                    self._service(connection, connection.session)
            except Exception as error:
                self._undo_turn(connection, point, written, error)

    def tick(self, now: int) -> None:
        """Runs the timers that are due, and works out the next `deadline`.

        Traffic only ever postpones a timer, so `deadline` may be early but never late.
        """
        self._logon_handler.tick(now)
        self.deadline = self._logon_handler.deadline()
        for session in list(self._registry.sessions.values()):
            connection = self.connected.get(session.comp_id)
            if connection is not None:
                point, written = self._savepoint(session), len(connection.output)
                try:
                    self._tick(connection, session, now)
                except Exception as error:
                    self._undo_turn(connection, point, written, error)
            self._reset_if_due(session, now)

    def shift_timers(self, step: int) -> None:
        """Moves every timer by `step`, because the wall clock has jumped by that much."""
        self.deadline = 0
        self._logon_handler.shift_timers(step)
        for comp_id, connection in self.connected.items():
            self._registry.sessions[comp_id].fix.shift_timers(step)
            connection.shift_timers(step)

    def cut_off_all(self) -> None:
        """Aborts every connection, as a crash would. Nothing more is sent."""
        self._logon_handler.close_all()
        for connection in [*self.connected.values(), *self._closing, *self._writing]:
            connection.state = ConnectionState.CLOSED
            connection.transport.abort()
        self.connected.clear()

    def log_out_all(self, text: str, now: int) -> None:
        self._logon_handler.close_all()
        for connection in self.connected.values():
            assert connection.session is not None
            self.log_out(connection.session, text, now)

    def end_all(self, text: str, now: int) -> None:
        """Logs every session out and closes its connection, without waiting for an answer."""
        self.log_out_all(text, now)
        for comp_id, connection in list(self.connected.items()):
            self._disconnect(connection, self._registry.sessions[comp_id], text, now)

    def reconfigure(self, config: Config, now: int) -> list[str]:
        """Applies a reload to the sessions. Returns the CompIDs of those that it logged out."""
        self._logon_handler.reconfigure(config, now)
        text = "the operator has changed or removed this session"
        ended = [e for e in self._registry.outdated_by(config) if e.comp_id in self.connected]
        for session in ended:
            self.log_out(session, text, now)
            self._disconnect(self.connected[session.comp_id], session, text, now)
        self.store_output()
        self._registry.reconfigure(config, now)
        self._max_unread = config.gateway.max_unread_bytes
        self.deadline = 0  # a session may have a new time to reset at
        return [session.comp_id for session in ended]

    def log_out(self, session: MemberSession, text: str, now: int) -> None:
        session.fix.log_out(text, now)
        session.touch()
        self.deadline = min(self.deadline, session.fix.deadline())

    def store_output(self) -> None:
        """Adds what the sessions have sent to the open batch."""
        for session in self._registry.unflushed:
            session.touched = False
            self._collect(session)
        self._registry.unflushed.clear()
        self._registry.sent.clear()

    def transmit(self) -> None:
        """Writes the held output to the sockets. Call it only after the journal has committed."""
        for connection in self._writing:
            connection.transmit()
            if connection.congested:
                connection.check_backlog(self._max_unread, self._clock())
                self.deadline = min(self.deadline, connection.stalls_at)
        self._writing.clear()
        for connection in self._closing:
            connection.transmit()
            if connection.stalls_at == NEVER:
                connection.transport.close()
            else:
                connection.transport.abort()
        self._closing.clear()

    def _savepoint(self, session: MemberSession | None) -> Savepoint:
        """Takes a savepoint for a turn.

        The turn may store its own session's output, so the output that earlier turns caused is
        stored first.
        """
        if session is None:  # a Logon could be any session's
            self.store_output()
        elif session.fix.outbound.has_unstored():
            self._collect(session)
        return self._rollback.savepoint()

    def _undo_turn(
        self, connection: Connection, point: Savepoint, written: int, error: Exception
    ) -> None:
        """Rolls back a turn that met a fault, and ends only that connection.

        When the session logs on again, it is asked to resend the turn's messages.
        """
        session, now = connection.session, self._clock()
        comp_id = "" if session is None else session.comp_id
        note_fault("connection", error, comp_id=comp_id, peer=connection.transport.host)
        self._reader.frames.clear()
        self._logon_handler.forget(connection)
        self._closing = [each for each in self._closing if each is not connection]
        del connection.output[written:]
        if session is not None:
            self._application.before_undoing_turn(session)
        self._rollback.undo(point, now)
        if session is not None and self._registry.sessions.get(comp_id) is session:
            session.renew_fix_session()
            self.connected[comp_id] = connection
            session.fix.fail("internal error; log on again", now)
            self._disconnect(connection, session, session.fix.ending, now)
        else:
            self.connected.pop(comp_id, None)
            self._close(connection)

    def _tick(self, connection: Connection, session: MemberSession, now: int) -> None:
        if now >= session.reset_due():
            session.fix.log_out("scheduled sequence reset", now)
        session.fix.tick(now)
        session.touch()
        self._end_turn(connection, session, now)

    def _authenticate(self, connection: Connection) -> None:
        now = self._clock()
        admitted = self._logon_handler.authenticate(connection, now)
        self.deadline = min(self.deadline, self._logon_handler.deadline())
        if admitted is None:
            connection.pace(starved=connection.state is not ConnectionState.AUTHENTICATING)
            return
        session, logon = admitted
        connection.session = session
        self._reset_if_due(session, now)
        connection.state = ConnectionState.LOGGED_ON
        self._collect(session)  # what was sent while it was away reaches it by resend
        self.connected[session.comp_id] = connection
        self._reader.frames.append(masked(logon, session.dictionary))
        always_resets = session.settings.reset_on_logon
        is_first = not (session.has_logged_on or always_resets)
        if self._registry.takes_up_numbers and is_first and carries_on(logon):
            session.fix.take_up_numbers(logon)
            log.info("sequence numbers taken up", comp_id=session.comp_id, next_in=logon.seq)
        session.fix.log_on(logon, always_resets, now)
        if session.fix.is_live():
            session.has_logged_on = True
            log.info("logged on", comp_id=session.comp_id, peer=connection.transport.host)
            self._application.on_logon(session, now)

    def _service(self, connection: Connection, session: MemberSession) -> None:
        now = began = self._clock()
        is_paused = now < connection.paused_until
        if connection.heard and (is_paused or session.pending_reply is not None):
            session.fix.note_heard(now)
        connection.heard = False
        if is_paused:
            connection.pace(starved=False)
            return
        busy = True
        steps = 0
        while busy and steps < _TURN_STEPS and now - began < _TURN_NANOSECONDS:
            busy = session.fix.is_live() and self._reader.step(connection, session, now)
            steps += 1
            now = self._clock()
        self._reader.journal_turn(session, began)
        session.touch()
        if now - began > _LONG_TURN:
            connection.paused_until = now + (now - began)
        if busy:
            connection.wake()
        elif connection.hung_up and session.fix.is_live():
            self._disconnect(connection, session, "the connection was closed without a Logout", now)
            return
        connection.pace(starved=not busy and session.pending_reply is None)
        self._end_turn(connection, session, now)

    def _end_turn(self, connection: Connection, session: MemberSession, now: int) -> None:
        """Disconnects a session that is over, or notes when it next needs attention."""
        fix = session.fix
        connection.check_backlog(self._max_unread, now)
        if not fix.is_live():
            self._disconnect(connection, session, fix.ending, now)
        elif now >= connection.stalls_at:
            reason = f"it left more than {self._max_unread} bytes unread"
            self._disconnect(connection, session, reason, now)
        else:
            self.deadline = min(self.deadline, fix.deadline(), connection.stalls_at)
            if connection.paused_until > now:
                self.deadline = min(self.deadline, connection.paused_until)
            elif connection.paused_until:
                connection.paused_until = 0
                connection.wake()

    def _disconnect(
        self, connection: Connection, session: MemberSession, reason: str, now: int
    ) -> None:
        state = session.fix.state
        orderly = state is State.LOGGED_OUT or state is State.LEAVING
        session.fix.disconnect()
        session.pending_reply = None
        self._collect(session)
        del self.connected[session.comp_id]
        self._close(connection)
        if not session.ledger.online:
            peer = connection.transport.host
            self._registry.rejected_logons.add(now, session.comp_id, peer, reason)
        else:
            report = log.info if orderly else log.warning
            outcome = "logged out" if orderly else "session lost"
            report(outcome, comp_id=session.comp_id, reason=reason)
            self._application.on_disconnect(session, orderly, now)
        self._reset_if_due(session, now)
        self._logon_handler.on_session_offline(session)

    def _reset_if_due(self, session: MemberSession, now: int) -> None:
        due = session.reset_due()
        if now >= due and session.comp_id not in self.connected:
            session.fix.reset(now)
            log.info("sequence numbers reset on schedule", comp_id=session.comp_id)
            due = session.reset_due()
        if due > now:
            self.deadline = min(self.deadline, due)

    def _collect(self, session: MemberSession) -> None:
        data = session.fix.outbound.drain()
        connection = self.connected.get(session.comp_id)
        if connection is not None:
            if len(data):
                connection.output.append(data)
            self._writing.append(connection)

    def _close(self, connection: Connection) -> None:
        connection.state = ConnectionState.CLOSED
        self._closing.append(connection)
