"""Takes a logged-on session's messages one at a time, and journals those that it has read."""

from typing import Final, final

import structlog

from exchange.containment import note_fault
from exchange.fix.framing import Garbled, Oversized
from exchange.fix.message import SESSION_TYPES, Message
from exchange.fix.parser import stand_in
from exchange.fix.secrets import masked
from exchange.gateway.application import Application
from exchange.gateway.sessions.connection import Connection
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.entries import Received, Resent
from exchange.journal.errors import DataError
from exchange.market.enums import NOT_CARRIED_OUT
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

_GARBLED_LOGGED: Final = 10  # per connection


@final
class SessionReader:
    def __init__(self, state: VenueState, application: Application) -> None:
        self.frames: list[bytes] = []  # read in the current turn, and not yet journalled
        self._state = state
        self._application = application

    def journal_turn(self, session: MemberSession, began: int) -> None:
        if self.frames or session.fix.next_in != session.ledger.next_in:
            frames = b"".join(self.frames)
            self._state.record(Received(session.comp_id, began, session.fix.next_in, frames))
            self.frames.clear()

    def step(self, connection: Connection, session: MemberSession, now: int) -> bool:
        """Resends, answers or reads a little. Returns False once there is nothing more to do."""
        fix = session.fix
        resent = False
        if fix.outbound.resends_waiting() and not (connection.congested or connection.hung_up):
            self._resend(session, now)
            resent = True
        if session.pending_reply is not None:
            if connection.congested and not connection.hung_up:
                return resent
            self._application.sequencer.advance(now)
            if connection.hung_up or not next(session.pending_reply, False):
                session.pending_reply = None
            return True
        message = fix.next_kept(now)
        if message is None:
            return self._read(connection, session, now) or resent
        if fix.process(message, now):
            self._application.handle(session, message, now)
        return True

    def _read(self, connection: Connection, session: MemberSession, now: int) -> bool:
        if not session.fix.is_live():
            return False
        try:
            frame = connection.framer.next()
            if frame is None:
                return False
            message = self._parse(session, frame)
        except Garbled as error:
            connection.garbled += 1
            if connection.garbled <= _GARBLED_LOGGED:
                log.warning("garbled message ignored", comp_id=session.comp_id, reason=str(error))
            return True
        except Oversized as excess:
            session.fix.fail(str(excess), now)
            return False
        if session.fix.receive(message, now):
            self._application.handle(session, message, now)
        return True

    def _parse(self, session: MemberSession, frame: bytes) -> Message:
        """Parses a frame. Parsing changes no state, so a fault here costs only a Reject."""
        try:
            message = session.parser.parse(frame)
            recorded = masked(message, session.dictionary)
        except Garbled:
            raise
        except Exception as error:
            message = stand_in(frame, NOT_CARRIED_OUT)
            if message.type in SESSION_TYPES:
                raise  # the session cannot go on without it
            note_fault("request", error, comp_id=session.comp_id)
            recorded = message.frame
        self.frames.append(recorded)
        return message

    def _resend(self, session: MemberSession, now: int) -> None:
        try:
            first, last, frames = session.fix.outbound.resend_some(now)
        except DataError as error:
            # A gap fill would hide the loss, and stopping would punish the other members.
            log.error("resend failed", comp_id=session.comp_id, reason=str(error))
            session.fix.fail("the messages to resend cannot be read; see the venue's log", now)
        else:
            kept = frames if session.settings.message_log else b""
            self._state.record(Resent(session.comp_id, now, first, last, kept))
