"""A session's ClOrdIDs of the day, each with its order id: exact, and a few dozen bytes apiece.

A dict would take four times the memory and stall the venue when it grows. Here a few entries
share one bytes object. Most engines count their ids up, and those are simply appended; hashing
them would cost a trip to cold memory for each.
"""

from bisect import bisect_left
from collections.abc import Container
from secrets import randbelow
from typing import Final, final

from librt.strings import BytesWriter
from mypy_extensions import i64

from exchange.fix.framing import field_end
from exchange.fix.values import MAX_ID, digits
from exchange.fix.writer import write_digits
from exchange.state.records import ClOrdIdIndexState

# An entry is _ENTRY, the ClOrdID, _VALUE and the order id. No ClOrdID holds SOH.
_ENTRY: Final = b"\x01\x01"
_VALUE: Final = b"\x01"
_PAGE_BYTES: Final = 256
_LENGTHS: Final = [b"%03d" % length for length in range(MAX_ID + 1)]
_BUCKET_ENTRIES: Final = 8
_PRIME: Final = (1 << 31) - 1


@final
class ClOrdIdIndex:
    def __init__(self, saved: ClOrdIdIndexState | None = None) -> None:
        # A secret multiplier keeps a member from aiming its ids at one bucket.
        saved = saved or ClOrdIdIndexState(randbelow(_PRIME // 2) + _PRIME // 4, 0, [b""])
        self._sorted = _Sorted(saved.pages)
        self._hashed = _Hashed(saved)

    def find(self, cl_ord_id: bytes) -> int | None:
        found = self._sorted.find(cl_ord_id)
        return self._hashed.find(cl_ord_id) if found is None else found

    def add(self, cl_ord_id: bytes, order_id: int) -> None:
        """Adds a ClOrdID, which must be new and no longer than MAX_ID."""
        if self._sorted.is_beyond(cl_ord_id):
            self._sorted.add(cl_ord_id, order_id)
        else:
            self._hashed.add(cl_ord_id, order_id)

    def only(self, order_ids: Container[int]) -> "ClOrdIdIndex":
        kept = ClOrdIdIndex()
        for entries in self._sorted.save() + self._hashed.buckets:
            for entry in entries.split(_ENTRY)[1:]:
                cl_ord_id, _, order_id = entry.partition(_VALUE)
                if int(order_id) in order_ids:
                    kept.add(cl_ord_id, int(order_id))
        return kept

    def save(self) -> ClOrdIdIndexState:
        hashed = self._hashed
        pages = self._sorted.save()
        return ClOrdIdIndexState(hashed.multiplier, hashed.count, hashed.buckets, pages)


@final
class _Sorted:
    """Holds each id that came higher than all before it: longer, or else later in the alphabet."""

    def __init__(self, pages: list[bytes]) -> None:
        # Each page starts with the length of its first id, so the pages sort as bytes.
        self._pages = pages[:-1]
        self._last: Final = BytesWriter()
        self._last.write(pages[-1] if pages else b"")
        self._highest = pages[-1].split(_ENTRY)[-1].partition(_VALUE)[0] if pages else b""

    def is_beyond(self, cl_ord_id: bytes) -> bool:
        highest = self._highest
        if len(cl_ord_id) == len(highest):
            return cl_ord_id > highest
        return len(cl_ord_id) > len(highest)

    def find(self, cl_ord_id: bytes) -> int | None:
        if self.is_beyond(cl_ord_id):
            return None
        just_after = b"%b\x01\x01%b\x02" % (_LENGTHS[len(cl_ord_id)], cl_ord_id)
        last = self._last.getvalue()
        if last < just_after:
            return _find_in(last, cl_ord_id)
        index: int = bisect_left(self._pages, just_after)
        return _find_in(self._pages[index - 1], cl_ord_id) if index else None

    def add(self, cl_ord_id: bytes, order_id: int) -> None:
        if len(self._last) >= _PAGE_BYTES:
            self._pages.append(self._last.getvalue())
            self._last.truncate(0)
        if not len(self._last):
            self._last.write(_LENGTHS[len(cl_ord_id)])
        _write_entry(self._last, cl_ord_id, order_id)
        self._highest = cl_ord_id

    def save(self) -> list[bytes]:
        return [*self._pages, self._last.getvalue()] if len(self._last) else []


@final
class _Hashed:
    """Holds the ids that came out of order. It uses linear hashing: one bucket splits at a time."""

    def __init__(self, saved: ClOrdIdIndexState) -> None:
        self.multiplier: i64 = saved.multiplier
        self.count = saved.count
        self.buckets = saved.buckets
        self._mask: i64 = (1 << len(self.buckets).bit_length()) - 1

    def find(self, cl_ord_id: bytes) -> int | None:
        return _find_in(self.buckets[self._index(cl_ord_id)], cl_ord_id) if self.count else None

    def add(self, cl_ord_id: bytes, order_id: int) -> None:
        index, bucket = self._index(cl_ord_id), BytesWriter()
        bucket.write(self.buckets[index])
        _write_entry(bucket, cl_ord_id, order_id)
        self.buckets[index] = bucket.getvalue()
        self.count += 1
        if self.count > len(self.buckets) * _BUCKET_ENTRIES:
            self._split()

    def _index(self, key: bytes) -> i64:
        """Returns the bucket of a ClOrdID, or of an entry that starts with one."""
        code: i64 = 0
        at: i64 = 0
        while at < len(key) and key[at] != 1:
            code = (code + key[at]) * self.multiplier % _PRIME
            at += 1
        index = code & self._mask
        return index if index < len(self.buckets) else index & self._mask >> 1

    def _split(self) -> None:
        new: i64 = len(self.buckets)
        old = new & self._mask >> 1
        self.buckets.append(b"")
        staying, moving = [b""], [b""]
        for entry in self.buckets[old].split(_ENTRY)[1:]:
            (moving if self._index(entry) == new else staying).append(entry)
        self.buckets[old] = _ENTRY.join(staying)
        self.buckets[new] = _ENTRY.join(moving)
        if new == self._mask:
            self._mask = self._mask * 2 + 1


def size_of(saved: ClOrdIdIndexState) -> int:
    return saved.count + sum([page.count(_ENTRY) for page in saved.pages])


def _write_entry(out: BytesWriter, cl_ord_id: bytes, order_id: int) -> None:
    out.write(_ENTRY)
    out.write(cl_ord_id)
    out.write(_VALUE)
    write_digits(out, order_id)


def _find_in(entries: bytes, cl_ord_id: bytes) -> int | None:
    opening = b"\x01\x01%b\x01" % cl_ord_id
    at: i64 = entries.find(opening)  # `in` would first try it as a number, and raise inside
    if at < 0:
        return None
    at += len(opening)
    return digits(entries, at, field_end(entries, at, len(entries)))
