"""A session's ClOrdIDs of the day, each with its order id: exact, and a few dozen bytes apiece.

A dict would take four times the memory and stall the venue when it grows. This is linear
hashing, which splits one bucket at a time, over buckets that are plain bytes.
"""

from collections.abc import Container
from secrets import randbelow
from typing import Final, final

from mypy_extensions import i64

from exchange.fix.framing import field_end
from exchange.fix.values import digits
from exchange.ledger.state import ClientIdsState

MAX_CLIENT_ID: Final = 128  # bytes

# An entry is _ENTRY, the ClOrdID, _VALUE and the order id. No ClOrdID holds SOH.
_ENTRY: Final = b"\x01\x01"
_VALUE: Final = b"\x01"
_BUCKET_ENTRIES: Final = 8
_PRIME: Final = (1 << 31) - 1


@final
class ClientIds:
    def __init__(self, state: ClientIdsState | None = None) -> None:
        # A secret multiplier keeps a client from aiming its ids at one bucket.
        state = state or ClientIdsState(randbelow(_PRIME // 2) + _PRIME // 4, 0, [b""])
        self._multiplier: i64 = state.multiplier
        self._count = state.count
        self._buckets = state.buckets
        self._mask: i64 = (1 << len(self._buckets).bit_length()) - 1

    def find(self, client_id: bytes) -> int | None:
        bucket = self._buckets[self._index(client_id)]
        opening = b"\x01\x01%b\x01" % client_id
        if opening not in bucket:
            return None
        start: i64 = bucket.find(opening) + len(opening)
        return digits(bucket, start, field_end(bucket, start, len(bucket)))

    def add(self, client_id: bytes, order_id: int) -> None:
        """`client_id` must be new."""
        index = self._index(client_id)
        self._buckets[index] = b"%b\x01\x01%b\x01%b" % (
            self._buckets[index],
            client_id,
            str(order_id).encode(),
        )
        self._count += 1
        if self._count > len(self._buckets) * _BUCKET_ENTRIES:
            self._split()

    def only(self, order_ids: Container[int]) -> "ClientIds":
        kept = ClientIds()
        for bucket in self._buckets:
            for entry in bucket.split(_ENTRY)[1:]:
                client_id, _, order_id = entry.partition(_VALUE)
                if int(order_id) in order_ids:
                    kept.add(client_id, int(order_id))
        return kept

    def save(self) -> ClientIdsState:
        return ClientIdsState(self._multiplier, self._count, self._buckets)

    def _index(self, key: bytes) -> i64:
        """The bucket of a ClOrdID, or of an entry that starts with one."""
        code: i64 = 0
        at: i64 = 0
        while at < len(key) and key[at] != 1:
            code = (code + key[at]) * self._multiplier % _PRIME
            at += 1
        index = code & self._mask
        return index if index < len(self._buckets) else index & self._mask >> 1

    def _split(self) -> None:
        new: i64 = len(self._buckets)
        old = new & self._mask >> 1
        self._buckets.append(b"")
        staying, moving = [b""], [b""]
        for entry in self._buckets[old].split(_ENTRY)[1:]:
            (moving if self._index(entry) == new else staying).append(entry)
        self._buckets[old] = _ENTRY.join(staying)
        self._buckets[new] = _ENTRY.join(moving)
        if new == self._mask:
            self._mask = self._mask * 2 + 1
