"""Reads a running venue's journal from the newest batch back, a page at a time."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from exchange.journal import blocks
from exchange.journal.entries import Entry
from exchange.journal.errors import Damaged, DataError
from exchange.journal.journal import Journal
from exchange.journal.segments import segment_name

_PAGE = 1 << 17  # bytes

# A filter looks at undecoded bytes. It may pass too much, but must pass all that is wanted.
Filter = Callable[[bytes], object]


class ReverseReader:
    """Batches can be told apart only from a segment's start, so this notes where some begin."""

    def __init__(self, journal: Journal) -> None:
        self._journal = journal
        self._segments = journal.segments
        self._page_starts: dict[int, list[int]] = {}

    def newest_first(self, since: int, until: int, row_filter: Filter) -> Iterator[list[Entry]]:
        """Yields the batches that begin in the range, and an empty one at each good pause."""
        starts, end = list(self._segments.starts), self._journal.position
        self._page_starts = {start: self._page_starts.get(start, [start]) for start in starts}
        for start, pages in reversed(self._page_starts.items()):
            if start < until and since < end:
                try:
                    yield from self._segment(pages, end, range(since, until), row_filter)
                except DataError:
                    self._segments.relist()
                    if start >= self._segments.first():
                        raise
                    return  # it has been archived, and so has all before it
            end = start

    def _segment(
        self, pages: list[int], end: int, span: range, row_filter: Filter
    ) -> Iterator[list[Entry]]:
        start = pages[0]
        while pages[-1] + _PAGE < end and pages[-1] < span.stop:
            offsets = self._offsets(pages[-1], self._read(start, pages[-1], _PAGE))
            pages.append(pages[-1] + offsets[-1])
            yield []
        stop = min([end, *(page for page in pages if page >= span.stop)])
        for begin in [page for page in reversed(pages) if page < stop]:
            if stop <= span.start:
                return
            yield from self._page(start, begin, stop, span, row_filter)
            yield []
            stop = begin

    def _page(
        self, start: int, begin: int, stop: int, span: range, row_filter: Filter
    ) -> Iterator[list[Entry]]:
        data = self._read(start, begin, stop - begin)
        if row_filter(data):
            for at, following in reversed(list(pairwise(self._offsets(begin, data)))):
                if begin + at in span and row_filter(data[at:following]):
                    yield self._segments.read(begin + at)

    def _read(self, start: int, position: int, size: int) -> bytes:
        return self._segments.disk.read(segment_name(start), position - start, size)

    def _offsets(self, position: int, data: bytes) -> list[int]:
        """Returns the offset of each batch whose header is in `data`, and of the one after them."""
        offsets = [0]
        while (at := offsets[-1]) + blocks.HEADER <= len(data) or not at:
            length = blocks.payload_length(data[at : at + blocks.HEADER], "the journal")
            if length is None:
                offset = position + at - self._segments.start_of(position)
                raise Damaged(self._segments.file_at(position), offset, "a batch header is bad")
            offsets.append(at + blocks.HEADER + length)
        return offsets
