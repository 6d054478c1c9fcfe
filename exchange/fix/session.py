"""The acceptor's side of a FIX session.

It does no I/O: it is given messages and the time, and it produces bytes to send and its next
deadline.
"""

import re
from typing import Final, final

from exchange.fix import tag, values
from exchange.fix.dictionary import Dictionary
from exchange.fix.gap import Gap
from exchange.fix.message import (
    HEARTBEAT,
    LOGON,
    LOGOUT,
    REJECT,
    RESEND_REQUEST,
    SEQUENCE_RESET,
    SESSION_TYPES,
    TEST_REQUEST,
    Malformed,
    Message,
    RejectReason,
)
from exchange.fix.outbound import Outbound, Store
from exchange.fix.states import TRANSITIONS, State, Trigger
from exchange.fix.values import MAX_ID, SECOND, shown
from exchange.fix.version import APPL_VERS_SERVED, Version
from exchange.fix.writer import Writer

NEVER: Final = (1 << 62) - 1
MAX_CLOCK_SKEW: Final = 120 * SECOND

_LOGOUT_WAIT: Final = 2 * SECOND
_GAP_WAIT: Final = 30 * SECOND
_MAX_RESENDS: Final = 1000
_MAX_HEARTBEAT: Final = 86_400
_EXPECTING: Final = re.compile(rb"too low, expecting (\d{1,12}) but")


def clock_problem(message: Message, now: int) -> str:
    """Why a valid message's SendingTime cannot be trusted; empty if it can."""
    sent = message.get(tag.SENDING_TIME)
    skew = values.timestamp(sent) - now
    if -MAX_CLOCK_SKEW <= skew <= MAX_CLOCK_SKEW:
        return ""
    return (
        f"clock skew: SendingTime (52) is {shown(sent)}, {abs(skew) // SECOND} s "
        f"{'ahead of' if skew > 0 else 'behind'} the venue's UTC clock; "
        f"the limit is {MAX_CLOCK_SKEW // SECOND} s"
    )


def logon_problem(logon: Message, version: Version) -> str:
    """Why the settings in a well-formed Logon are unacceptable; empty if they are acceptable."""
    if logon.seq < 0:
        return "MsgSeqNum (34) must not be negative"
    if not 0 <= logon.count(tag.HEART_BT_INT) <= _MAX_HEARTBEAT:
        return f"HeartBtInt (108) must be from 0 to {_MAX_HEARTBEAT} seconds"
    if logon.count(tag.ENCRYPT_METHOD) != 0:
        return "EncryptMethod (98) must be 0; use TLS for encryption"
    if version is Version.FIX50SP2 and logon.get(tag.DEFAULT_APPL_VER_ID) not in APPL_VERS_SERVED:
        return "DefaultApplVerID (1137) must be 9, for FIX 5.0 SP2; 7, 8 and 10 are served as 9"
    return ""


def numbers_problem(logon: Message, next_in: int, next_out: int, reserved: int) -> str:
    """Why a Logon does not fit a session's sequence numbers; empty if it does."""
    if logon.seq < next_in:
        return _too_low(logon, next_in) + "; to start again from 1, send ResetSeqNumFlag (141)=Y"
    if (expected := logon.count(tag.NEXT_EXPECTED_MSG_SEQ_NUM)) > next_out + reserved:
        return f"NextExpectedMsgSeqNum (789) is {expected}, beyond our {next_out}"
    return ""


def carries_on(logon: Message) -> bool:
    """Whether a Logon continues from earlier sequence numbers."""
    return logon.seq > 1 and not logon.flag(tag.RESET_SEQ_NUM_FLAG)


def _beyond_expected(seq: int) -> int:
    """Guesses a number above the one that a peer expects, from the number that it has sent.

    The guess grows with `seq`, so that it also passes an earlier guess and what was sent after it.
    It stays within the 31 bits that some engines have.
    """
    return min(seq * 100_000, 10**9) + min(seq * 10, 10**9)


def _too_low(message: Message, next_in: int) -> str:
    return f"MsgSeqNum too low, expecting {next_in} but received {message.seq}"


@final
class Session:
    """The state machine of one FIX session: logon, sequence numbers, gaps and heartbeats."""

    def __init__(
        self, dictionary: Dictionary, ours: bytes, theirs: bytes, decimals: int, store: Store
    ) -> None:
        self.state = State.OFFLINE
        self.next_in = 1
        self.outbound = Outbound(dictionary.begin_string, ours, theirs, decimals, store)
        self.ending = ""  # why the last connection ended
        self.rejects: dict[str, int] = {}  # how many it has sent, by reason
        self._dictionary = dictionary
        self._ours = ours
        self._theirs = theirs
        self._body = Writer()
        self._interval = 0
        self._last_heard = 0
        self._asked = 0  # when we sent the TestRequest or Logout that awaits an answer
        self._gap: Gap | None = None
        self._has_guessed = False  # at the number that the peer expects, on this connection

    def is_live(self) -> bool:
        state = self.state
        return state is State.ACTIVE or state is State.RECOVERING or state is State.LEAVING

    # Logging on and off

    def log_on(self, logon: Message, always_reset: bool, now: int) -> None:
        """Answers a Logon whose sender has been identified, and which passed `logon_problem`."""
        resets = always_reset or logon.flag(tag.RESET_SEQ_NUM_FLAG)
        next_in, next_out = (1, 1) if resets else (self.next_in, self.outbound.next_seq)
        if logon.seq <= next_in:
            self.outbound.reserved = 0
        if problem := numbers_problem(logon, next_in, next_out, self.outbound.reserved):
            self._body.raw(logon.return_route())
            self.fail(problem, now)
        else:
            if resets:
                self.reset(now)
            if logon.flag(tag.RESET_SEQ_NUM_FLAG):
                self.next_in = logon.seq  # what it numbered before its reset must not come again
            self._accept_logon(logon, logon.count(tag.NEXT_EXPECTED_MSG_SEQ_NUM), now)

    def take_up_numbers(self, logon: Message) -> None:
        """Prepares for a Logon whose numbers come from a record that the venue no longer has.

        Nothing before the Logon is asked for, so no old order comes again. A number that is too
        low would end the session, but one that is too high costs only a gap fill.
        """
        self.next_in = logon.seq
        expected = logon.count(tag.NEXT_EXPECTED_MSG_SEQ_NUM)
        self._has_guessed = expected <= 0
        self._skip_to(_beyond_expected(logon.seq) if self._has_guessed else expected)

    def _skip_to(self, seq: int) -> None:
        self.outbound.skip(max(0, seq - self.outbound.next_seq))

    def _accept_logon(self, logon: Message, expected: int, now: int) -> None:
        self._move(Trigger.LOGON)
        self._interval = logon.count(tag.HEART_BT_INT) * SECOND
        self._last_heard = now
        self._asked = 0
        self._gap = None
        in_sequence = logon.seq == self.next_in
        self.next_in += in_sequence
        body = self._body
        body.raw(logon.return_route())
        body.number(tag.ENCRYPT_METHOD, 0)
        body.number(tag.HEART_BT_INT, self._interval // SECOND)
        if logon.flag(tag.RESET_SEQ_NUM_FLAG):
            body.text(tag.RESET_SEQ_NUM_FLAG, b"Y")
        if expected > 0:
            body.number(tag.NEXT_EXPECTED_MSG_SEQ_NUM, self.next_in)
        body.optional(tag.DEFAULT_APPL_VER_ID, logon.get(tag.DEFAULT_APPL_VER_ID))
        self._send(LOGON, now)
        reply_seq = self.outbound.next_seq - 1
        if 0 < expected < reply_seq:
            self.outbound.start_resend(expected, reply_seq)
        if not in_sequence:
            # A peer that uses NextExpectedMsgSeqNum fills the gap unasked.
            self._keep_for_later(logon, now, ask=expected <= 0)

    def number_for_reject(self, resets: bool) -> int:
        """Returns the MsgSeqNum for the Logout that rejects a Logon, or 0 if none may be sent.

        QuickFIX counts such a Logout as the next message, whatever its number, and would
        never ask for the real one. That is harmless only before a reset, or while nothing
        has been sent; then the number is kept free, unless the next Logon is in sequence.
        """
        outbound = self.outbound
        if self.is_live() or not (resets or outbound.next_seq == 1):
            return 0
        if resets:
            return 1
        outbound.reserved += 1
        return outbound.reserved

    def note_heard(self, now: int) -> None:
        """Notes that the peer has sent something, though it may be a while before that is read."""
        self._last_heard = now
        if self.state is not State.LEAVING:
            self._asked = 0

    def log_out(self, text: str, now: int) -> None:
        """Asks the peer to end the session in good order."""
        if self.state is not State.LEAVING:
            self._send_logout(text, now)
            self._move(Trigger.LOGOUT_SENT)
            self._asked = now

    def probe(self, now: int) -> None:
        """Sends a TestRequest, whose TestReqID is its own sequence number."""
        self._body.number(tag.TEST_REQ_ID, self.outbound.next_seq)
        self._send(TEST_REQUEST, now)

    def skip_ahead(self, count: int, now: int) -> None:
        """Leaves numbers unused, and says so with a SequenceReset that is no gap fill."""
        self._body.number(tag.NEW_SEQ_NO, self.outbound.next_seq + 1 + count)
        self._send(SEQUENCE_RESET, now)
        self.outbound.skip(count)

    def fail(self, text: str, now: int) -> None:
        """Ends the session on an error, which a Logout explains."""
        if self.state is not State.LEAVING:
            self._send_logout(text, now)
        self._move(Trigger.FAULT)

    def disconnect(self) -> None:
        self._move(Trigger.DISCONNECT)
        self._gap = None
        self._has_guessed = False
        self.outbound.abandon_resends()

    def reset(self, now: int) -> None:
        self.outbound.reset(now)
        self.next_in = 1

    # Receiving

    def receive(self, message: Message, now: int) -> bool:
        """Takes a message off the wire. True if the application is to act on it now."""
        self.note_heard(now)
        if not self._has_valid_header(message, now):
            return False
        if message.type in SESSION_TYPES and self._handle_out_of_sequence(message, now):
            return False
        if message.seq == self.next_in:
            return self.process(message, now)
        if message.seq > self.next_in:
            self._keep_for_later(message, now, ask=True)
        elif not message.flag(tag.POSS_DUP_FLAG):
            self.fail(_too_low(message, self.next_in), now)
        elif message.fault is None:
            self._is_valid_duplicate(message, now)
        return False

    def next_kept(self, now: int) -> Message | None:
        """Returns the early message that is now next in sequence, if any, for `process`."""
        gap = self._gap
        if gap is None or self.state is not State.RECOVERING:
            return None
        message = gap.take(self.next_in)
        if message is None and self.next_in > gap.end:
            gap.end = gap.next_waiting(self.next_in)
            if gap.end:
                self._ask_for_resend(now)
            else:
                self._gap = None
                self._move(Trigger.GAP_FILLED)
        return message

    def process(self, message: Message, now: int) -> bool:
        """Takes the message that is next in sequence. True if the application is to act on it."""
        self.next_in += 1
        if self._gap is not None:
            self._gap.last_progress = now
        fault = message.fault or self._version_fault(message)
        if fault is not None:
            self._reject(message, fault, now)
        elif message.flag(tag.POSS_DUP_FLAG) and not self._is_valid_duplicate(message, now):
            return False
        elif message.type == TEST_REQUEST:
            self._on_test_request(message, now)
        elif message.type == SEQUENCE_RESET:
            self._on_sequence_reset(message, now)
        else:
            return message.type == REJECT or message.type not in SESSION_TYPES
        return False

    def _has_valid_header(self, message: Message, now: int) -> bool:
        """Makes the checks that precede the sequence check. A failure ends the session."""
        if message.get(tag.BEGIN_STRING) != self._dictionary.begin_string:
            self.fail(f"BeginString (8) must be {shown(self._dictionary.begin_string)}", now)
        elif message.seq < 0:
            self.fail("MsgSeqNum (34) is missing or not a number", now)
        elif (message.get(tag.SENDER_COMP_ID) or self._theirs) != self._theirs:
            text = f"SenderCompID (49) must be {shown(self._theirs)}"
            self._reject_and_fail(message, RejectReason.COMP_ID, tag.SENDER_COMP_ID, text, now)
        elif (message.get(tag.TARGET_COMP_ID) or self._ours) != self._ours:
            text = f"TargetCompID (56) must be {shown(self._ours)}"
            self._reject_and_fail(message, RejectReason.COMP_ID, tag.TARGET_COMP_ID, text, now)
        elif message.fault is None and (text := clock_problem(message, now)):
            self._reject_and_fail(message, RejectReason.SENDING_TIME, tag.SENDING_TIME, text, now)
        else:
            return True
        return False

    def _handle_out_of_sequence(self, message: Message, now: int) -> bool:
        """Handles the session messages that cannot wait for a gap to be filled.

        Returns True if nothing more is to be done with the message.
        """
        repeated = 0 < message.seq < self.next_in and message.flag(tag.POSS_DUP_FLAG)
        if message.fault is not None or (repeated and message.type != SEQUENCE_RESET):
            return False
        if message.type == LOGOUT:
            self._on_logout(message, now)
        elif message.type == LOGON:
            self._on_second_logon(message, now)
        elif message.type == SEQUENCE_RESET and not message.flag(tag.GAP_FILL_FLAG):
            self._on_sequence_reset(message, now)
        elif message.type == RESEND_REQUEST:
            # It is served at once, or two peers with a gap each would wait for one another.
            self._on_resend_request(message, now)
            return message.seq < self.next_in or not self.is_live()
        else:
            return False
        return True

    def _on_test_request(self, request: Message, now: int) -> None:
        if len(request.get(tag.TEST_REQ_ID)) > MAX_ID:
            text = f"TestReqID (112) is longer than {MAX_ID} bytes"
            self._reject(request, Malformed(RejectReason.WRONG_VALUE, tag.TEST_REQ_ID, text), now)
        else:
            self._body.raw(request.return_route())
            self._body.text(tag.TEST_REQ_ID, request.get(tag.TEST_REQ_ID))
            self._send(HEARTBEAT, now)

    def _on_logout(self, message: Message, now: int) -> None:
        # After a gap the number stays, so that the next Logon asks for what is missing.
        self.next_in += message.seq == self.next_in
        if self._has_guessed and (complaint := _EXPECTING.search(message.get(tag.TEXT))):
            self._skip_to(int(complaint[1]))  # so that its next Logon succeeds
        if self.state is not State.LEAVING:
            self._body.raw(message.return_route())
            self._send_logout("", now)
            self.ending = shown(message.get(tag.TEXT))
        self._move(Trigger.LOGOUT_DONE)

    def _on_second_logon(self, logon: Message, now: int) -> None:
        if not logon.flag(tag.RESET_SEQ_NUM_FLAG) or self.state is State.LEAVING:
            self.next_in += logon.seq == self.next_in
            self.fail("a second Logon needs ResetSeqNumFlag (141)=Y", now)
        elif text := logon_problem(logon, self._dictionary.version):
            self.fail(text, now)
        else:
            self.log_on(logon, True, now)

    def _on_resend_request(self, request: Message, now: int) -> None:
        begin = request.count(tag.BEGIN_SEQ_NO)
        end = request.count(tag.END_SEQ_NO)
        last = self.outbound.next_seq - 1
        if not 1 <= begin <= last:
            text = f"BeginSeqNo (7) must be from 1 to {last}, the last number sent"
            self._reject(request, Malformed(RejectReason.WRONG_VALUE, tag.BEGIN_SEQ_NO, text), now)
        elif end and end < begin:
            text = "EndSeqNo (16) must be 0, or at least BeginSeqNo (7)"
            self._reject(request, Malformed(RejectReason.WRONG_VALUE, tag.END_SEQ_NO, text), now)
        elif self.outbound.resends_waiting() >= _MAX_RESENDS:
            self.fail(f"more than {_MAX_RESENDS} ResendRequests are waiting", now)
        else:
            self.outbound.start_resend(begin, min(end or last, last))

    def _on_sequence_reset(self, message: Message, now: int) -> None:
        new = message.count(tag.NEW_SEQ_NO)
        if new >= self.next_in:
            self.next_in = new
        else:
            text = f"NewSeqNo (36) must not lower the next number, which is {self.next_in}"
            self._reject(message, Malformed(RejectReason.WRONG_VALUE, tag.NEW_SEQ_NO, text), now)

    def _keep_for_later(self, message: Message, now: int, ask: bool) -> None:
        if self.state is State.ACTIVE:
            self._move(Trigger.GAP_FOUND)
            self._gap = Gap(message.seq, now)
            if ask:
                self._ask_for_resend(now)
        if self._gap is not None:
            self._gap.keep(message)

    def _is_valid_duplicate(self, message: Message, now: int) -> bool:
        first_sent = message.get(tag.ORIG_SENDING_TIME)
        if message.type == SEQUENCE_RESET:
            return True  # a gap fill has no original
        if not first_sent:
            text = "OrigSendingTime (122) is required with PossDupFlag (43)=Y"
            fault = Malformed(RejectReason.REQUIRED_TAG_MISSING, tag.ORIG_SENDING_TIME, text)
            self._reject(message, fault, now)
            return False
        if values.timestamp(first_sent) > values.timestamp(message.get(tag.SENDING_TIME)):
            text = "OrigSendingTime (122) is later than SendingTime (52)"
            reason = RejectReason.SENDING_TIME
            self._reject_and_fail(message, reason, tag.ORIG_SENDING_TIME, text, now)
            return False
        return True

    def _version_fault(self, message: Message) -> Malformed | None:
        if self._dictionary.version is not Version.FIX50SP2:
            return None
        if not message.has(tag.APPL_VER_ID) or message.get(tag.APPL_VER_ID) in APPL_VERS_SERVED:
            return None
        text = "ApplVerID (1128) must be 9, for FIX 5.0 SP2; 7, 8 and 10 are served as 9"
        return Malformed(RejectReason.APPLICATION_VERSION, tag.APPL_VER_ID, text)

    # Timers

    def deadline(self) -> int:
        """When `tick` next has something to do."""
        if not self.is_live():
            return NEVER
        return min(self._give_up_at(), self._gap_ends_at(), self._probe_at(), self._heartbeat_at())

    def tick(self, now: int) -> None:
        if now >= self._give_up_at():
            self.fail("heartbeat timeout: no answer to a TestRequest", now)
        elif now >= self._gap_ends_at():
            self.fail(f"no answer to our ResendRequest for {self.next_in}", now)
        elif now >= self._probe_at():
            self._asked = now
            self.probe(now)
        elif now >= self._heartbeat_at():
            self._send(HEARTBEAT, now)

    def shift_timers(self, step: int) -> None:
        """Moves every timer by `step`, because the wall clock has jumped by that much."""
        self._last_heard += step
        self._asked += step if self._asked else 0
        self.outbound.shift_timers(step)
        if self._gap is not None:
            self._gap.last_progress += step

    def _timeout(self) -> int:
        return self._interval + self._interval // 5

    def _give_up_at(self) -> int:
        if not self._asked:
            return NEVER
        return self._asked + (_LOGOUT_WAIT if self.state is State.LEAVING else self._timeout())

    def _gap_ends_at(self) -> int:
        if self._gap is None:
            return NEVER
        # Our ResendRequest goes out only after any resend of our own.
        since = max(self._gap.last_progress, self.outbound.last_resent)
        return since + min(_GAP_WAIT, 5 * self._interval or _GAP_WAIT)

    def _probe_at(self) -> int:
        return NEVER if self._asked or not self._interval else self._last_heard + self._timeout()

    def _heartbeat_at(self) -> int:
        if self._asked or not self._interval:
            return NEVER
        return self.outbound.last_sent + self._interval

    # Sending

    def _ask_for_resend(self, now: int) -> None:
        self._body.number(tag.BEGIN_SEQ_NO, self.next_in)
        self._body.number(tag.END_SEQ_NO, 0)
        self._send(RESEND_REQUEST, now)

    def _reject(self, message: Message, fault: Malformed, now: int) -> None:
        self.rejects[fault.reason.name] = self.rejects.get(fault.reason.name, 0) + 1
        body = self._body
        body.raw(message.return_route())
        body.number(tag.REF_SEQ_NUM, message.seq)
        body.text(tag.REF_TAG_ID, b"%d" % fault.tag)
        body.optional(tag.REF_MSG_TYPE, message.type)
        reason = b"%d" % fault.reason.value
        if self._dictionary.fields[tag.SESSION_REJECT_REASON].allows(reason):
            body.text(tag.SESSION_REJECT_REASON, reason)
        body.text(tag.TEXT, fault.text.encode())
        self._send(REJECT, now)

    def _reject_and_fail(
        self, message: Message, reason: RejectReason, at_tag: int, text: str, now: int
    ) -> None:
        self.next_in += message.seq == self.next_in
        self._reject(message, Malformed(reason, at_tag, text), now)
        self.fail(text, now)

    def _send_logout(self, text: str, now: int) -> None:
        self.ending = text
        self._body.optional(tag.TEXT, text.encode())
        self._send(LOGOUT, now)

    def _send(self, msg_type: bytes, now: int) -> None:
        self.outbound.send(msg_type, self._body.take(), now)

    def _move(self, trigger: Trigger) -> None:
        self.state = TRANSITIONS[self.state][trigger]
