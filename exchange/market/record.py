"""The base classes of commands, events and the enums in them."""

from enum import Enum
from typing import dataclass_transform

from msgspec import Struct, field


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Record(Struct, array_like=True, frozen=True, gc=False):
    """A struct that is stored by position.

    To keep old data readable, add fields only at the end, with defaults.
    """


class StoredEnum(Enum):
    """An enum whose members are stored by their numbers."""

    __slots__ = ("_value_",)  # this halves the cost of encoding one
    __hash__ = object.__hash__  # Enum's own runs in Python, at every lookup in a table
