"""Finds a session's sent messages in the journal.

Each batch of them points to the one before, so only one batch in every so many is indexed.
"""

from bisect import bisect_left
from typing import Final, final

from exchange.journal.entries import Reset, Sent
from exchange.journal.errors import Archived
from exchange.journal.journal import Journal
from exchange.state.records import SentState

_INDEX_EVERY: Final = 128  # messages


@final
class SentIndex:
    def __init__(self, saved: SentState | None = None) -> None:
        saved = saved or SentState(1, -1, [], [])
        self.next_out = saved.next_out
        self.latest = saved.latest
        self._indexed_seqs = saved.indexed_seqs  # the last sequence number in each indexed batch
        self._indexed_positions = saved.indexed_positions

    def note(self, sent: Sent, position: int) -> None:
        self.next_out = sent.first + sent.count
        self.latest = position
        if self.next_out > (self._indexed_seqs[-1] if self._indexed_seqs else 0) + _INDEX_EVERY:
            self._indexed_seqs.append(self.next_out - 1)
            self._indexed_positions.append(position)

    def read(self, journal: Journal, session: str, begin: int) -> list[Sent]:
        """Returns a few runs of messages from `begin` on, and skips any that are archived."""
        journal_start = journal.segments.first()
        index = max(
            bisect_left(self._indexed_seqs, begin),
            bisect_left(self._indexed_positions, journal_start),
        )
        is_indexed = index < len(self._indexed_seqs)
        position = self._indexed_positions[index] if is_indexed else self.latest
        runs: list[Sent] = []
        while position >= journal_start and not (runs and runs[0].first <= begin):
            try:
                found = _sent_in(journal, position, session)
            except Archived:
                return self.read(journal, session, begin)  # the journal's start has moved
            runs = found + runs
            position = found[0].previous
        runs = [run for run in runs if run.first + run.count > begin]
        return [run for run in runs if run.first < runs[0].first + _INDEX_EVERY]

    def save(self) -> SentState:
        return SentState(self.next_out, self.latest, self._indexed_seqs, self._indexed_positions)


def _sent_in(journal: Journal, position: int, session: str) -> list[Sent]:
    found: list[Sent] = []
    for entry in journal.read(position):
        if type(entry) is Sent and entry.session == session:
            found.append(entry)
        elif type(entry) is Reset and entry.session == session:
            found.clear()
    return found
