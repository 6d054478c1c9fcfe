from random import Random

import pytest

from exchange.audit.reverse_reader import ReverseReader
from exchange.journal.entries import OperatorAction
from exchange.journal.errors import Damaged
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from support.fakes import MemoryDisk


@pytest.mark.parametrize("seed", range(5))
def test_any_range_of_a_growing_journal_comes_back_newest_first(seed):
    rng, written = Random(seed), []
    journal = Journal(Segments(MemoryDisk()), segment_bytes=600_000)
    journal.open()
    pages = ReverseReader(journal)
    for number in range(400):
        size = rng.choice([10] * 10 + [9000] * 10 + [131_040, 300_000])
        entry = OperatorAction(number, rng.choice(["needle", "hay"]) + "." * size)
        written.append((journal.position, entry))
        journal.batch.append(entry)
        journal.commit()
        if number % 10 == 0:
            journal.segments.drop_before(journal.position - 3_000_000)
            edges = [rng.choice(written)[0] + rng.randint(0, 1), rng.choice([0, 1 << 60])]
            since, until = sorted([edges[0], rng.choice([edges[1], rng.choice(written)[0]])])
            batches = pages.newest_first(since, until, lambda data: b"needle" in data)
            assert [entry.time for batch in batches for entry in batch] == [
                entry.time
                for at, entry in reversed(written)
                if max(since, journal.segments.first()) <= at < until and "needle" in entry.action
            ]


def test_damage_is_reported_but_an_archived_segment_is_just_the_end():
    disk = MemoryDisk()
    journal = Journal(Segments(disk), segment_bytes=1)
    journal.open()
    for number in range(3):
        journal.batch.append(OperatorAction(number, ""))
        journal.commit()
    oldest, middle, _ = disk.names()
    read = disk.read

    def read_or_fail(name, *span):
        if name not in disk.files:
            raise Damaged(name, 0, "gone")
        return read(name, *span)

    disk.read = read_or_fail
    disk.remove(oldest)
    assert [
        e.time for batch in ReverseReader(journal).newest_first(0, 999, bool) for e in batch
    ] == [2, 1]
    disk.flip(middle, 5)
    with pytest.raises(Damaged, match=middle):
        list(ReverseReader(journal).newest_first(0, 999, bool))
