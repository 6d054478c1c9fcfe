"""Hands out order ids, and keeps eight bytes on how each of the day's orders ended, and where."""

import sys
from array import array
from typing import Final, final

from exchange.market.enums import Status
from exchange.state.records import OrderIdsState

_STATUS_BITS: Final = 4
_STATUSES: Final = {status.value: status for status in Status}
_CODES: Final = {status: status.value for status in Status}


@final
class OrderIds:
    def __init__(self, saved: OrderIdsState | None = None) -> None:
        saved = saved or OrderIdsState(1, b"", {})
        self._first_id = saved.first_id
        self._today = _swapped_if_big_endian(array("q", saved.outcomes))
        self._older = saved.older  # orders from earlier days that ended today
        self.next_id = self._first_id + len(self._today)

    def issue(self, order_id: int) -> None:
        assert order_id == self.next_id, "order ids are issued in sequence"
        self._today.append(0)
        self.next_id += 1

    def finish(self, order_id: int, status: Status, position: int) -> None:
        outcome = position << _STATUS_BITS | _CODES[status]
        if order_id >= self._first_id:
            self._today[order_id - self._first_id] = outcome
        else:
            self._older[order_id] = outcome

    def status(self, order_id: int) -> Status | None:
        outcome = self._outcome(order_id)
        return _STATUSES[outcome % (1 << _STATUS_BITS)] if outcome else None

    def position(self, order_id: int) -> int:
        """Returns the position of the batch that holds a finished order's last event."""
        return self._outcome(order_id) >> _STATUS_BITS

    def for_new_day(self) -> "OrderIds":
        return OrderIds(OrderIdsState(self.next_id, b"", {}))

    def save(self) -> OrderIdsState:
        packed = _swapped_if_big_endian(self._today[:]).tobytes()
        return OrderIdsState(self._first_id, packed, self._older)

    def _outcome(self, order_id: int) -> int:
        if self._first_id <= order_id < self.next_id:
            return self._today[order_id - self._first_id]
        return self._older.get(order_id, 0)


def _swapped_if_big_endian(numbers: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers
