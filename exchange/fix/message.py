"""A received message, and what may be wrong with it."""

from enum import Enum
from typing import Final, final

from mypy_extensions import i64

from exchange.fix import tag, values

HEARTBEAT: Final = b"0"
TEST_REQUEST: Final = b"1"
RESEND_REQUEST: Final = b"2"
REJECT: Final = b"3"
SEQUENCE_RESET: Final = b"4"
LOGOUT: Final = b"5"
LOGON: Final = b"A"
SESSION_TYPES: Final = frozenset(
    [HEARTBEAT, TEST_REQUEST, RESEND_REQUEST, REJECT, SEQUENCE_RESET, LOGOUT, LOGON]
)

_LOW_TAGS: Final = 61
_BITS: Final = [1 << bit for bit in range(59)]  # compiled, `1 << n` would have only 32 bits
_ROUTING_PAIRS: Final = (
    (tag.ON_BEHALF_OF_COMP_ID, tag.DELIVER_TO_COMP_ID),
    (tag.ON_BEHALF_OF_SUB_ID, tag.DELIVER_TO_SUB_ID),
    (tag.ON_BEHALF_OF_LOCATION_ID, tag.DELIVER_TO_LOCATION_ID),
    (tag.SENDER_SUB_ID, tag.TARGET_SUB_ID),
    (tag.SENDER_LOCATION_ID, tag.TARGET_LOCATION_ID),
)
_OPPOSITE: Final = dict(_ROUTING_PAIRS) | {back: out for out, back in _ROUTING_PAIRS}
ROUTING_TAGS: Final = frozenset(_OPPOSITE)


class RejectReason(Enum):
    """SessionRejectReason (373)."""

    INVALID_TAG = 0
    REQUIRED_TAG_MISSING = 1
    TAG_NOT_IN_MESSAGE = 2
    NO_VALUE = 4
    WRONG_VALUE = 5
    WRONG_FORMAT = 6
    COMP_ID = 9
    SENDING_TIME = 10
    INVALID_MSG_TYPE = 11
    REPEATED_TAG = 13
    TAG_OUT_OF_ORDER = 14
    GROUP_OUT_OF_ORDER = 15
    WRONG_GROUP_COUNT = 16
    APPLICATION_VERSION = 18
    OTHER = 99


class Malformed(Exception):
    """The message is invalid in a way that the session answers with a Reject (3)."""

    def __init__(self, reason: RejectReason, at_tag: int, text: str) -> None:
        super().__init__(text)
        self.reason = reason
        self.tag = at_tag
        self.text = text


class Fields:
    """The fields of a message, or of one entry of a group."""

    def __init__(self) -> None:
        self.groups: dict[int, list[Fields]] | None = None
        self._low = [b""] * _LOW_TAGS  # indexed by tag; a plain order has no higher tags
        self._high: dict[int, bytes] = {}
        # Most high tags that are looked up are absent, and a bit says so faster than the dict can.
        self._bits: i64 = 0

    def add(self, number: i64, value: bytes) -> bool:
        """Adds a field. Returns False, and changes nothing, if the field is there already."""
        if number < _LOW_TAGS:
            if len(self._low[number]):
                return False
            self._low[number] = value
        elif self.has(number):
            return False
        else:
            self._bits |= _BITS[number % 59]
            self._high[number] = value
        return True

    def has(self, number: i64) -> bool:
        return len(self.get(number)) > 0

    def get(self, number: i64) -> bytes:
        """Returns the value, or b"" if the field is absent. A valid value is never empty."""
        if number < _LOW_TAGS:
            return self._low[number]
        if self._bits and self._bits >> number % 59 & 1:
            return self._high.get(number, b"")
        return b""

    def is_plain(self) -> bool:
        """Whether it has no tag above 60, and no ExecInst, Currency or SecurityID.

        Most orders are so, and can skip the checks of all other fields.
        """
        return not self._bits and not (
            self.has(tag.EXEC_INST) or self.has(tag.CURRENCY) or self.has(tag.SECURITY_ID)
        )

    def is_plain_but_for(self, numbers: frozenset[int]) -> bool:
        """Whether it would be plain without these high tags."""
        if self.has(tag.EXEC_INST) or self.has(tag.CURRENCY) or self.has(tag.SECURITY_ID):
            return False
        return numbers.issuperset(self._high)

    def unusual(self) -> list[tuple[int, bytes]]:
        """Returns ExecInst and the high tags, which are all that the venue may refuse."""
        instructions = self.get(tag.EXEC_INST)
        return [*([(tag.EXEC_INST, instructions)] if instructions else []), *self._high.items()]

    def pairs(self) -> list[tuple[int, bytes]]:
        """Returns the fields with low tags in order of tag, and then the rest as they came."""
        return [*((n, value) for n, value in enumerate(self._low) if value), *self._high.items()]

    def replace_all(self, pairs: list[tuple[int, bytes]]) -> None:
        """Replaces every field with `pairs`. If a tag is repeated, its first value is kept."""
        self._low, self._high = [b""] * _LOW_TAGS, {}
        for number, value in pairs:
            self.add(number, value)

    def flag(self, number: i64) -> bool:
        return self.get(number) == b"Y"

    def count(self, number: i64) -> int:
        """Returns the value as an unsigned number, or -1 if it is absent or is not one."""
        return values.count(self.get(number))

    def entries(self, number: int) -> list["Fields"]:
        return [] if self.groups is None else self.groups.get(number, [])

    def encode(self, number: int) -> bytes:
        """One field as it goes on the wire, with its entries if it counts a group."""
        nested = [each.encode(inner) for each in self.entries(number) for inner, _ in each.pairs()]
        return b"%d=%b\x01%b" % (number, self.get(number), b"".join(nested))


@final
class Message(Fields):
    """One parsed message, with the frame that it came in."""

    def __init__(self, frame: bytes) -> None:
        super().__init__()
        self.frame = frame
        self.type = b""
        self.seq = -1
        self.fault: Malformed | None = None
        self.routed = False  # whether its header may have routing tags
        self.may_hold_secret = False

    def merged_with(self, entry: Fields) -> "Message":
        """This message as if one entry of a group had been written at its top level."""
        merged = Message(self.frame)
        merged.type, merged.seq, merged.routed = self.type, self.seq, self.routed
        merged.replace_all(entry.pairs() + self.pairs())
        merged.groups = (self.groups or {}) | (entry.groups or {})
        return merged

    def return_route(self) -> bytes:
        """The header fields that send an answer back the way this message came."""
        if not self.routed:
            return b""
        return b"".join(
            b"%d=%b\x01" % (_OPPOSITE[number], value)
            for number, value in self.pairs()
            if value and number in _OPPOSITE
        )
