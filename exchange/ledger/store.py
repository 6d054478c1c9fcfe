"""Lets a FIX session keep its sent messages in the journal."""

from typing import final

from exchange.journal.entries import Reset, Sent
from exchange.ledger.account import Account
from exchange.ledger.ledger import Ledger


@final
class JournalStore:
    def __init__(self, ledger: Ledger, account: Account, identity: str) -> None:
        self._ledger = ledger
        self._account = account
        self._identity = identity

    def append(self, first: int, count: int, frames: bytes, now: int) -> None:
        account = self._account
        self._ledger.record(Sent(account.comp_id, now, first, count, account.sent.latest, frames))

    def read(self, begin: int) -> list[tuple[int, bytes]]:
        runs = self._account.sent.read(self._ledger.journal, self._account.comp_id, begin)
        return [(run.first, run.frames) for run in runs]

    def reset(self, now: int) -> None:
        self._ledger.record(Reset(self._account.comp_id, now, self._identity))
