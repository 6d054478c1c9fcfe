"""The FIX messages in a batch."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from exchange.fix.framing import frames_in
from exchange.journal.entries import Entry, Received, Resent, Sent


class Recorded(NamedTuple):
    time: int
    session: str
    direction: str
    frame: bytes


def messages_in(batch: list[Entry], sessions: Container[str] | None = None) -> Iterator[Recorded]:
    """What came in goes before what went out, which may answer it."""
    received = [entry for entry in batch if isinstance(entry, Received)]
    sent = [entry for entry in batch if isinstance(entry, Sent | Resent)]
    for entry in (*received, *sent):
        if sessions is None or entry.session in sessions:
            direction = "in" if isinstance(entry, Received) else "out"
            for frame in frames_in(entry.frames):
                yield Recorded(entry.time, entry.session, direction, frame)
