"""Keeps track of which of the venue's orders hold the shares of each of the file's orders."""

from exchange.sim.lobster.replay_orders import ReplayOrder


class Allocation:
    """Each order of the file begins with one order on the venue to itself.

    History may pass over an older order at a price, but the venue fills that one first. The two
    then swap shares, so the book loses only what the file executed, and nobody's place changes.
    """

    def __init__(self) -> None:
        self._parts: dict[int, dict[ReplayOrder, int]] = {}  # by the file's order id
        self._owners: dict[ReplayOrder, dict[int, int]] = {}

    def add(self, order_id: int, placed: ReplayOrder, size: int) -> None:
        parts, owners = self._parts.setdefault(order_id, {}), self._owners.setdefault(placed, {})
        parts[placed] = owners[order_id] = parts.get(placed, 0) + size
        if not parts[placed]:
            del parts[placed], owners[order_id]
        if not parts:
            del self._parts[order_id]
        if not owners:
            del self._owners[placed]

    def size_of(self, placed: ReplayOrder) -> int:
        """Returns the shares that the file's orders still have in this order of the venue."""
        return sum(self._owners.get(placed, {}).values())

    def fill(self, order_id: int, maker: ReplayOrder, size: int) -> None:
        """Follows an execution of `order_id` that took these shares from `maker`."""
        owners = self._owners.get(maker, {})
        for owner, held in sorted(owners.items(), key=lambda each: each[0] != order_id):
            taken = min(held, size)
            size -= taken
            self.add(owner, maker, -taken)
            if owner != order_id:
                for placed, part in self._release(order_id, taken).items():
                    self.add(owner, placed, part)

    def shrink_to(self, order_id: int, size: int) -> list[ReplayOrder]:
        """Returns the venue's orders in which it has given up shares."""
        return list(self._release(order_id, sum(self._parts.get(order_id, {}).values()) - size))

    def _release(self, order_id: int, size: int) -> dict[ReplayOrder, int]:
        released = {}
        for placed, held in list(self._parts.get(order_id, {}).items()):
            if size > 0:
                released[placed] = min(held, size)
                size -= released[placed]
                self.add(order_id, placed, -released[placed])
        return released
