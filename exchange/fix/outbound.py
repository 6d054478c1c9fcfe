"""The sending half of a session: numbering, storing and resending."""

from typing import Final, Protocol, final

from exchange.fix import tag
from exchange.fix.fitting import Fitter
from exchange.fix.framing import TRAILER_LENGTH, frame_of, frames_in
from exchange.fix.message import LOGOUT, REJECT, SEQUENCE_RESET, SESSION_TYPES, Message
from exchange.fix.writer import Writer

_NEVER_RESENT: Final = SESSION_TYPES - {REJECT}
_LONGEST_RUN: Final = 256  # messages stored together, so that a resend can go in small slices


class Store(Protocol):
    """The store keeps the messages that a session has sent, so that they can be resent."""

    def append(self, first: int, count: int, frames: bytes, now: int) -> None: ...

    def read(self, begin: int) -> list[tuple[int, bytes]]:
        """Returns a few runs of frames, each with its first number.

        They start at `begin`, or at the next message that is still kept.
        """

    def reset(self, now: int) -> None: ...


@final
class _Resend:
    def __init__(self, begin: int, end: int) -> None:
        self.next = begin
        self.end = end
        self.unanswered = begin  # the first number neither resent nor gap-filled


@final
class Outbound:
    """Numbers and stores a session's outgoing messages, and serves its ResendRequests."""

    def __init__(
        self, begin_string: bytes, sender: bytes, target: bytes, decimals: int, store: Store
    ) -> None:
        self.next_seq = 1
        self.last_sent = 0
        self.held_bytes = 0
        self.last_resent = 0
        self.reserved = 0  # numbers that the peer may believe to be used
        self.fitter: Fitter | None = None  # if the peer has a dictionary of its own
        self._begin_string = begin_string
        self._comp_ids = b"49=%b\x0156=%b\x01" % (sender, target)
        self._store = store
        self._writer = Writer(decimals)
        self._fresh: list[bytes] = []  # numbered, not yet stored
        self._wire: list[bytes] = []
        self._held: list[bytes] = []  # new messages wait for a resend to end
        self._resends: list[_Resend] = []

    def send(self, msg_type: bytes, body: bytes, now: int) -> None:
        """Numbers and queues a message, even if the peer is offline.

        `body` may start with more header fields.
        """
        if self.reserved:
            self.skip(self.reserved)
        if self.fitter is not None:
            msg_type, body = self.fitter.fit(msg_type, body, now)
        self._header(msg_type, self.next_seq, now)
        self._writer.raw(body)
        self._fresh.append(frame_of(self._begin_string, self._writer.take()))
        self.next_seq += 1
        self.last_sent = now

    def has_unstored(self) -> bool:
        return len(self._fresh) > 0

    def withdraw(self, seq: int) -> None:
        """Takes back the messages from `seq` on, which must not have been stored yet."""
        self._writer.take()
        while self._fresh and int(_header_field(self._fresh[-1], b"34")) >= seq:
            self._fresh.pop()
        self.next_seq = seq

    def shift_timers(self, step: int) -> None:
        self.last_sent += step
        self.last_resent += step

    def drain(self) -> bytes:
        """Stores what is new, and hands over all that may go on the wire."""
        self._store_fresh()
        data = b"".join(self._wire)
        self._wire.clear()
        return data

    def skip(self, count: int) -> None:
        """Leaves numbers unused; a resend gap-fills them."""
        self._store_fresh()
        self.next_seq += count
        self.reserved = 0

    def reset(self, now: int) -> None:
        self.abandon_resends()
        self._store.reset(now)
        self.next_seq = 1
        self.reserved = 0

    def resends_waiting(self) -> int:
        return len(self._resends)

    def start_resend(self, begin: int, end: int) -> None:
        self._store_fresh()
        self._resends.append(_Resend(begin, end))

    def abandon_resends(self) -> None:
        self._store_fresh()
        self._resends.clear()
        self._release_held()

    def resend_some(self, now: int) -> tuple[int, int, bytes]:
        """Puts the next slice of a resend on the wire. Returns its range, and its frames."""
        self._store_fresh()
        resend = self._resends[0]
        begin = resend.unanswered
        runs = self._store.read(resend.next)
        again: list[bytes] = []
        for first, frames in runs:
            self._resend_run(resend, first, frames, again, now)
        finished = not runs or resend.next > resend.end
        if finished:
            self._fill_gap(resend, resend.end + 1, again, now)
            self._resends.pop(0)
        data = b"".join(again)
        self._wire.append(data)
        self.last_sent = self.last_resent = now
        if not self._resends:
            self._release_held()
        return begin, resend.end if finished else resend.unanswered - 1, data

    def _resend_run(
        self, resend: _Resend, seq: int, frames: bytes, again: list[bytes], now: int
    ) -> None:
        for frame in frames_in(frames)[: max(0, resend.end - seq + 1)]:
            if seq >= resend.next and _msg_type(frame) not in _NEVER_RESENT:
                self._fill_gap(resend, seq, again, now)
                again.append(self._duplicate(frame, seq, now))
                resend.unanswered = seq + 1
            seq += 1
        resend.next = max(resend.next, seq)

    def _fill_gap(self, resend: _Resend, up_to: int, again: list[bytes], now: int) -> None:
        if resend.unanswered < up_to:
            writer = self._writer
            writer.text(tag.POSS_DUP_FLAG, b"Y")
            writer.time(tag.ORIG_SENDING_TIME, now)
            writer.text(tag.GAP_FILL_FLAG, b"Y")
            writer.number(tag.NEW_SEQ_NO, up_to)
            body = writer.take()
            if self.fitter is not None:
                body = self.fitter.fit(SEQUENCE_RESET, body, now)[1]
            self._header(SEQUENCE_RESET, resend.unanswered, now)
            writer.raw(body)
            again.append(frame_of(self._begin_string, writer.take()))

    def _duplicate(self, frame: bytes, seq: int, now: int) -> bytes:
        # SendingTime ends the fixed header, so all that follows its tag is reused as it is.
        original = frame[frame.index(b"\x0152=") + len(b"\x0152=") : -TRAILER_LENGTH]
        self._header(_msg_type(frame), seq, now)
        self._writer.text(tag.POSS_DUP_FLAG, b"Y")
        return frame_of(self._begin_string, b"%b122=%b" % (self._writer.take(), original))

    def _header(self, msg_type: bytes, seq: int, now: int) -> None:
        writer = self._writer
        writer.text(tag.MSG_TYPE, msg_type)
        writer.number(tag.MSG_SEQ_NUM, seq)
        writer.raw(self._comp_ids)
        writer.time(tag.SENDING_TIME, now)

    def _store_fresh(self) -> None:
        fresh = self._fresh
        if len(fresh) > _LONGEST_RUN:
            for at in range(0, len(fresh), _LONGEST_RUN):
                self._store_run(self.next_seq - len(fresh) + at, fresh[at : at + _LONGEST_RUN])
        elif fresh:
            self._store_run(self.next_seq - len(fresh), fresh)
        fresh.clear()

    def _store_run(self, first: int, run: list[bytes]) -> None:
        frames = b"".join(run)
        self._store.append(first, len(run), frames, self.last_sent)
        if self._resends:
            self._held.append(frames)
            self.held_bytes += len(frames)
        else:
            self._wire.append(frames)

    def _release_held(self) -> None:
        self._wire += self._held
        self._held.clear()
        self.held_bytes = 0


def stray_logout(logon: Message, sender: bytes, seq: int, text: str, now: int) -> bytes:
    """Builds a Logout that tells a peer why its Logon was rejected.

    The message belongs to no session, and is not stored.
    """
    writer = Writer()
    writer.text(tag.MSG_TYPE, LOGOUT)
    writer.number(tag.MSG_SEQ_NUM, seq)
    writer.text(tag.SENDER_COMP_ID, logon.get(tag.TARGET_COMP_ID) or sender)
    writer.text(tag.TARGET_COMP_ID, logon.get(tag.SENDER_COMP_ID))
    writer.time(tag.SENDING_TIME, now)
    writer.raw(logon.return_route())
    writer.text(tag.TEXT, text.encode())
    return frame_of(logon.get(tag.BEGIN_STRING), writer.take())


def _msg_type(frame: bytes) -> bytes:
    return _header_field(frame, b"35")


def _header_field(frame: bytes, number: bytes) -> bytes:
    opening = b"\x01%b=" % number
    start = frame.index(opening) + len(opening)
    return frame[start : frame.index(b"\x01", start)]
