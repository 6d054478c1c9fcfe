"""Turns each event of a LOBSTER file into requests, and counts the events that it cannot play."""

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from exchange.sim.lobster.messages import Event, Kind
from exchange.sim.lobster.replay_orders import ReplayOrder, ReplayOrders

_PHASES = {-1: "halted", 0: "pre_open", 1: "open"}
_UNKNOWN = "the order is from before the file, or beyond its levels"
_ODD_LOT = "odd lot: it changes no whole board lot"
_GONE = "the order had already traded or ended on this venue"
_REJECTED = "the venue had rejected the order"


@dataclass
class _HistoricalOrder:
    sign: int
    price: int
    size: int  # what is left according to the file
    placed: ReplayOrder | None  # None if it never had a board lot


class Player:
    def __init__(
        self, venue_orders: ReplayOrders, set_phase: Callable[[str], object] | None
    ) -> None:
        self.events = 0
        self.stale = 0
        self._skipped: Counter[str] = Counter()
        self._venue_orders = venue_orders
        self._set_phase = set_phase
        self._trading = True
        self._orders: dict[int, _HistoricalOrder] = {}
        # Each side's orders as (price times sign, order id), with the best price last.
        self._ranks: dict[int, list[tuple[int, int]]] = {1: [], -1: []}

    def play(self, event: Event) -> None:
        self.events += 1
        if reason := self._play(event):
            self._skipped[reason] += 1

    def has_left_a_halt(self) -> bool:
        return self._set_phase is not None and not self._trading

    def skipped(self) -> Counter[str]:
        """Counts the skipped events by reason.

        A cancel of an order that had ended counts the same, whether or not the replay knew that
        yet.
        """
        late = Counter(
            _REJECTED if each.rejected else _GONE for each in self._venue_orders.too_late
        )
        rejects = Counter(
            {f"rejected, as in: {why}": n for why, n in self._venue_orders.rejects.items()}
        )
        return self._skipped + late + rejects

    def _play(self, event: Event) -> str:
        """Returns why the event was skipped, or "" if it was played."""
        if event.kind is Kind.HIDDEN_EXECUTION:
            return "execution of a hidden order"
        if event.kind is Kind.CROSS:
            return "auction trade"
        if event.kind is Kind.HALT:
            return self._halt(event)
        if event.kind is Kind.SUBMISSION:
            return self._submit(event)
        order = self._orders.get(event.order_id)
        return _UNKNOWN if order is None else self._shrink(order, event)

    def _halt(self, event: Event) -> str:
        self._trading = event.price == 1
        if self._set_phase is None:
            return "halt or resumption, which needs --token"
        self._venue_orders.wait_for_answers()
        self._set_phase(_PHASES[event.price])
        return ""

    def _submit(self, event: Event) -> str:
        if event.order_id in self._orders:
            self._cancel_stale(event.order_id)
        if self._trading:
            self._clear_through(-event.sign, event.price * -event.sign)
        size = self._board_lots(event.size)
        placed = self._venue_orders.enter(event.sign, size, event.price) if size else None
        self._orders[event.order_id] = _HistoricalOrder(event.sign, event.price, event.size, placed)
        insort(self._ranks[event.sign], (event.price * event.sign, event.order_id))
        return "" if size else _ODD_LOT

    def _shrink(self, order: _HistoricalOrder, event: Event) -> str:
        before = self._board_lots(order.size)
        order.size = 0 if event.kind is Kind.DELETION else max(0, order.size - event.size)
        after, placed = self._board_lots(order.size), order.placed
        if not order.size:
            self._forget(event.order_id)
        if placed is None or after == before:
            return _ODD_LOT
        if event.kind is Kind.EXECUTION:
            self._clear_through(order.sign, order.price * order.sign + 1)
            self._venue_orders.take(-order.sign, before - after, order.price)
        elif after:
            self._venue_orders.wait_for_answers()
        if placed.leaves_qty() <= after:
            return "" if event.kind is Kind.EXECUTION else _REJECTED if placed.rejected else _GONE
        # After an execution, this means that someone was ahead of it here and got the fill.
        if after:
            self._venue_orders.reduce(placed, after)
        else:
            self._venue_orders.cancel(placed)
        return ""

    def _clear_through(self, sign: int, rank: int) -> None:
        """Cancels the orders at this rank or better, which the next event shows to be gone.

        They must have left Nasdaq's book while they were beyond the levels that the file covers.
        """
        ranks = self._ranks[sign]
        while ranks and ranks[-1][0] >= rank:
            self._cancel_stale(ranks[-1][1])

    def _cancel_stale(self, order_id: int) -> None:
        placed = self._forget(order_id).placed
        self.stale += 1
        self._venue_orders.wait_for_answers()
        if placed is not None and placed.leaves_qty():
            self._venue_orders.cancel(placed)

    def _forget(self, order_id: int) -> _HistoricalOrder:
        order = self._orders.pop(order_id)
        ranks = self._ranks[order.sign]
        del ranks[bisect_left(ranks, (order.price * order.sign, order_id))]
        return order

    def _board_lots(self, size: int) -> int:
        return size - size % self._venue_orders.lot
