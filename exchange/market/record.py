"""The base of commands and events."""

from typing import dataclass_transform

from msgspec import Struct


@dataclass_transform(frozen_default=True)
class Record(Struct, array_like=True, frozen=True, gc=False):
    """Stored by position. To keep old data readable, add fields only at the end, with defaults."""
