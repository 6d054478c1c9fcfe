"""Damages a stream of FIX messages on request, as a bad network or a careless peer would."""

import re
from enum import Enum
from itertools import pairwise
from typing import Final, NamedTuple, final

from exchange.fix.framing import TRAILER_LENGTH, frame_of

_OPENING: Final = re.compile(rb"8=[^\x01]+\x019=(\d{1,9})\x01")
_TRAILER: Final = re.compile(rb"\x0110=\d{3}\x01")
_TYPE: Final = re.compile(rb"\x0135=([^\x01]*)")
_SENDING_TIME: Final = re.compile(rb"\x0152=([^\x01]*)")
_LONGEST: Final = 1 << 20  # so many bytes that form no message are passed on as they are


class Damage(Enum):
    LOSE = "lose"
    GARBLE = "garble"  # sent with a wrong checksum
    DUPLICATE = "duplicate"  # sent a second time, with PossDupFlag
    SPLIT = "split"  # sent in several packets
    REPEAT = "repeat"  # sent a second time, unchanged, so that its MsgSeqNum is too low


class _ArmedFault(NamedTuple):
    damage: Damage
    msg_type: bytes  # empty to match any type


@final
class LenientFramer:
    """Cuts a stream into messages. Unlike the gateway's framer it drops no byte, however wrong."""

    def __init__(self) -> None:
        self._data = b""

    def feed(self, data: bytes) -> list[bytes]:
        data = self._data + data
        frames = []
        at = 0
        while end := _end_of_frame(data, at):
            frames.append(data[at:end])
            at = end
        self._data = data[at:]
        if len(self._data) > _LONGEST:
            frames.append(self._data)
            self._data = b""
        return frames


@final
class FaultInjector:
    """Holds the faults that have been armed, and applies each to the next message that matches."""

    def __init__(self) -> None:
        self.armed: list[_ArmedFault] = []

    def arm(self, damage: Damage, msg_type: bytes, count: int) -> None:
        self.armed += [_ArmedFault(damage, msg_type)] * count

    def treat(self, frame: bytes) -> tuple[Damage | None, list[bytes]]:
        """Returns the damage done to a message, if any, and the packets to send for it.

        The caller must pause after each packet.
        """
        found = _TYPE.search(frame)
        for fault in self.armed:
            if found is not None and fault.msg_type in (b"", found[1]):
                self.armed.remove(fault)
                return fault.damage, _damaged(frame, fault.damage)
        return None, [frame]


def _end_of_frame(data: bytes, at: int) -> int:
    """Returns the end of the frame that starts at `at`, or 0 if it is not complete yet.

    A data field may look like a trailer, so BodyLength is tried first.
    """
    opening = _OPENING.match(data, at)
    if opening is not None:
        body_end = opening.end() + int(opening[1])
        if _TRAILER.match(data, body_end - 1):
            return body_end + TRAILER_LENGTH
    trailer = _TRAILER.search(data, at)
    return 0 if trailer is None else trailer.end()


def _damaged(frame: bytes, damage: Damage) -> list[bytes]:
    if damage is Damage.LOSE:
        return []
    if damage is Damage.GARBLE:
        right = sum(frame[:-TRAILER_LENGTH])
        return [b"%b10=%03d\x01" % (frame[:-TRAILER_LENGTH], (right + 1) % 256)]
    if damage is Damage.SPLIT:
        # The cuts fall within BeginString, BodyLength and CheckSum, where engines often go wrong.
        cuts = sorted({0, 3, 13, len(frame) // 2, len(frame) - 3, len(frame) - 1, len(frame)})
        return [frame[start:stop] for start, stop in pairwise(cuts)]
    return [frame, frame if damage is Damage.REPEAT else _possible_duplicate(frame)]


def _possible_duplicate(frame: bytes) -> bytes:
    opening, sent = _OPENING.match(frame), _SENDING_TIME.search(frame)
    if opening is None or sent is None or b"\x0143=Y\x01" in frame:
        return frame
    head, tail = frame[opening.end() : sent.end()], frame[sent.end() : -TRAILER_LENGTH]
    body = b"%b\x0143=Y\x01122=%b%b" % (head, sent[1], tail)
    begin_string = frame[len(b"8=") : frame.index(b"\x01")]
    return frame_of(begin_string, body.replace(b"\x0143=N\x01", b"\x01"))
