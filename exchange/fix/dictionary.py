"""What a FIX version allows: fields, their values, and the layout of each message."""

import re
from enum import Enum
from typing import Final, final

from mypy_extensions import i64

from exchange.fix import values
from exchange.fix.message import ROUTING_TAGS
from exchange.fix.version import BEGIN_STRINGS, Version

_COMMON_TAGS: Final = 128  # tags below this are looked up in a list, which is faster


class Format(Enum):
    """The format of a field's value. Each member's text completes the sentence "it must be ..."."""

    TEXT = "text"
    DATA = "data"
    LIST = "values with a space between them"
    CHAR = "one character"
    FLAG = "Y or N"
    COUNT = "a whole number without a sign"
    INTEGER = "a whole number"
    DECIMAL = "digits with at most one decimal point"
    TIMESTAMP = "a UTC time as YYYYMMDD-HH:MM:SS, with or without decimals"
    DATE = "a date as YYYYMMDD"
    MONTH = "a month as YYYYMM, with or without a day or week"
    TIME = "a UTC time as HH:MM:SS, with or without decimals"


@final
class Field:
    """The definition of one field: its tag, name, format and enumerated values."""

    def __init__(self, tag: int, name: str, form: Format, choices: dict[bytes, str]) -> None:
        self.tag: Final[i64] = tag
        self.name = name
        self.form = form
        self.choices = choices
        self._enumerated = bool(choices)
        # Most choices are one character, which a table finds faster than the dict.
        self._letters: Final = bytes(
            [bytes([code]) in choices for code in range(256 if choices else 0)]
        )
        self.is_free = form is Format.TEXT and not choices  # whether any value is valid
        # The standard leaves some fields open to values that the two parties agree on.
        self.agreed: re.Pattern[bytes] | None = None
        self.length_tag: i64 = 0  # for a data field, the tag that gives its length

    def label(self) -> str:
        return f"{self.name} ({self.tag})"

    def fits(self, value: bytes) -> bool:
        """Whether `value`, which is not empty, has this field's format."""
        form = self.form
        if form is Format.TEXT or form is Format.DATA or form is Format.LIST:
            return True
        if form is Format.CHAR:
            return len(value) == 1 or value in self.choices
        if form is Format.DECIMAL:
            return values.is_decimal(value)
        if form is Format.TIMESTAMP:
            return values.is_timestamp(value)
        if form is Format.COUNT:
            return values.count(value) >= 0
        if form is Format.INTEGER:
            return values.is_integer(value)
        if form is Format.FLAG:
            return value == b"Y" or value == b"N"
        if form is Format.DATE:
            return values.is_date(value)
        return values.is_month(value) if form is Format.MONTH else values.is_time(value)

    def allows(self, value: bytes) -> bool:
        """Whether `value`, which has this field's format, is among its enumerated values."""
        if not self._enumerated or (len(value) == 1 and self._letters[value[0]]):
            return True
        if value in self.choices:
            return True
        if self.form is Format.LIST:
            return all(part in self.choices for part in value.split(b" "))
        return self.form is Format.INTEGER and b"%d" % values.count(value) in self.choices

    def is_agreed(self, value: bytes) -> bool:
        """Whether the venue accepts a value that is not enumerated. It never sends one."""
        return self.agreed is not None and self.agreed.fullmatch(value) is not None


@final
class Slot:
    """A field's place in a message or group. No field may follow one of a higher `rank`."""

    def __init__(self, field: Field, rank: int, required: bool, group: "Layout | None") -> None:
        self.field: Final = field
        self.routes = rank == 0 and field.tag in ROUTING_TAGS
        self.rank: i64 = rank
        self.required = required
        self.group = group


@final
class Layout:
    """The fields of a message, or of one entry of a repeating group."""

    def __init__(self, name: str, slots: list[Slot]) -> None:
        self.name = name
        self.slots = {slot.field.tag: slot for slot in slots}
        self._common: Final = [self.slots.get(number) for number in range(_COMMON_TAGS)]
        self.positions = {number: position for position, number in enumerate(self.slots)}
        self.tags: frozenset[int] = frozenset(self.slots).union(  # with those of its groups
            *[slot.group.tags for slot in slots if slot.group is not None]
        )
        self.first = slots[0].field
        self.is_ordered = True  # whether the fields of a group's entry must come in this order
        self.required = [slot.field for slot in self.slots.values() if slot.required]

    def slot(self, number: i64) -> Slot | None:
        return self._common[number] if 0 <= number < _COMMON_TAGS else self.slots.get(number)


@final
class Dictionary:
    def __init__(
        self,
        version: Version,
        fields: dict[int, Field],
        session_tags: set[int],
        messages: dict[bytes, Layout],
        envelope: Layout,
    ) -> None:
        self.version = version
        self.begin_string = BEGIN_STRINGS[version]
        self.fields = fields
        self.session_tags = session_tags  # FIXT knows fewer tags than the application does
        self.messages = messages
        self.envelope = envelope  # the layout of the header and trailer alone

    def label(self, tag: int) -> str:
        field = self.fields.get(tag)
        return f"tag {tag}" if field is None else field.label()
