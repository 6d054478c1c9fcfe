"""Lets a FIX session keep its sent messages in the journal."""

from typing import final

from exchange.journal.entries import Reset, Sent
from exchange.ledger.ledger import Ledger
from exchange.ledger.sent import SentIndex


@final
class JournalStore:
    def __init__(self, ledger: Ledger, comp_id: str, identity: str) -> None:
        self._ledger = ledger
        self._comp_id = comp_id
        self._identity = identity

    def append(self, first: int, count: int, frames: bytes, now: int) -> None:
        self._ledger.record(Sent(self._comp_id, now, first, count, self._index().latest, frames))

    def read(self, begin: int) -> list[tuple[int, bytes]]:
        runs = self._index().read(self._ledger.journal, self._comp_id, begin)
        return [(run.first, run.frames) for run in runs]

    def reset(self, now: int) -> None:
        self._ledger.record(Reset(self._comp_id, now, self._identity))

    def _index(self) -> SentIndex:
        return self._ledger.account(self._comp_id).sent
