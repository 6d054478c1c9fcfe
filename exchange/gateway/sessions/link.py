"""What the gateway needs of a socket."""

from collections.abc import Callable
from typing import Protocol


class Link(Protocol):
    host: str
    certificate_names: list[str]  # of a verified client certificate

    def write(self, data: bytes) -> None: ...

    def unsent(self) -> int: ...

    def close(self) -> None:
        """After what was written has gone out."""

    def abort(self) -> None: ...

    def set_reading(self, reading: bool) -> None: ...

    def offload(self, check: Callable[[], bool], done: Callable[[bool], None]) -> None:
        """Runs a slow check away from the order path, then calls `done` back on it."""
