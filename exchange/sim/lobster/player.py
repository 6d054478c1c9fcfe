"""Turns each event of a LOBSTER file into requests, and counts the events that it cannot play."""

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from exchange.sim.lobster.allocation import Allocation
from exchange.sim.lobster.messages import Event, Kind
from exchange.sim.lobster.replay_orders import ReplayOrder, ReplayOrders

_PHASES = {-1: "halted", 0: "pre_open", 1: "open"}
_UNKNOWN = "the order is from before the file, or beyond its levels"
_ODD_LOT = "odd lot: it changes no whole board lot"
_GONE = "the order had already traded or ended on this venue"
_REJECTED = "the venue had rejected the order"
_UNTRADED = {Kind.HIDDEN_EXECUTION: "execution of a hidden order", Kind.CROSS: "auction trade"}
_ROUNDED = "rounding to board lots"
_IOC_REJECTED = "the venue rejected the IOC order"
_NOT_THERE = "the IOC order found too little: the order had traded or ended here, or was rejected"


@dataclass
class _HistoricalOrder:
    sign: int
    price: int
    size: int  # what is left according to the file


class Player:
    def __init__(
        self, venue_orders: ReplayOrders, set_phase: Callable[[str], object] | None
    ) -> None:
        self.events = 0
        self.stale = 0
        self.executed = 0  # shares, according to the file
        self._untraded: Counter[str] = Counter()  # shares, by reason
        self._skipped: Counter[str] = Counter()
        self._venue_orders = venue_orders
        self._set_phase = set_phase
        self._trading = True
        self._allocation = Allocation()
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

    def untraded(self) -> dict[str, int]:
        """Accounts, by reason, for each share of the file's executions that did not trade here.

        Rounding is negative if it made the replay trade more than the file.
        """
        offered = self.executed - self._untraded.total()
        shares = {**self._untraded, _NOT_THERE: offered - self._venue_orders.filled}
        return {reason: count for reason, count in shares.items() if count}

    def _play(self, event: Event) -> str:
        """Returns why the event was skipped, or "" if it was played."""
        if event.kind is Kind.EXECUTION or event.kind in _UNTRADED:
            self.executed += event.size
        if event.kind in _UNTRADED:
            self._untraded[_UNTRADED[event.kind]] += event.size
            return _UNTRADED[event.kind]
        if event.kind is Kind.HALT:
            return self._halt(event)
        if event.kind is Kind.SUBMISSION:
            return self._submit(event)
        order = self._orders.get(event.order_id)
        if event.kind is Kind.EXECUTION:
            self._untraded[_UNKNOWN] += max(0, event.size - (order.size if order else 0))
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
        self._orders[event.order_id] = _HistoricalOrder(event.sign, event.price, event.size)
        if size:
            placed = self._venue_orders.enter(event.sign, size, event.price)
            self._allocation.add(event.order_id, placed, size)
        insort(self._ranks[event.sign], (event.price * event.sign, event.order_id))
        return "" if size else _ODD_LOT

    def _shrink(self, order: _HistoricalOrder, event: Event) -> str:
        before, taken = self._board_lots(order.size), min(event.size, order.size)
        order.size = 0 if event.kind is Kind.DELETION else order.size - taken
        after = self._board_lots(order.size)
        if event.kind is Kind.EXECUTION:
            self._untraded[_ROUNDED] += taken - (before - after)
        if not order.size:
            self._forget(event.order_id)
        if after == before:
            return _ODD_LOT
        if event.kind is Kind.EXECUTION:
            self._execute(event.order_id, order, before - after)
        # After an execution, shares are left to remove only if another trader got the fill.
        shrunk = self._allocation.shrink_to(event.order_id, after)
        if self._trim(shrunk) or event.kind is Kind.EXECUTION:
            return ""
        return _REJECTED if any(each.rejected for each in shrunk) else _GONE

    def _execute(self, order_id: int, order: _HistoricalOrder, size: int) -> None:
        self._clear_through(order.sign, order.price * order.sign + 1)
        taker = self._venue_orders.take(-order.sign, size, order.price)
        if taker.rejected:
            self._untraded[_IOC_REJECTED] += size
        for maker, filled in self._venue_orders.makers_of(taker):
            self._allocation.fill(order_id, maker, filled)

    def _trim(self, orders: list[ReplayOrder]) -> bool:
        """Cuts each order to what the file has left in it. Returns whether any had more."""
        has_cut = False
        for placed in orders:
            if size := self._allocation.size_of(placed):
                self._venue_orders.wait_for_answers()
            if placed.leaves_qty() > size:
                has_cut = True
                if size:
                    self._venue_orders.reduce(placed, size)
                else:
                    self._venue_orders.cancel(placed)
        return has_cut

    def _clear_through(self, sign: int, rank: int) -> None:
        """Cancels the orders at this rank or better, which the next event shows to be gone.

        They must have left Nasdaq's book while they were beyond the levels that the file covers.
        """
        ranks = self._ranks[sign]
        while ranks and ranks[-1][0] >= rank:
            self._cancel_stale(ranks[-1][1])

    def _cancel_stale(self, order_id: int) -> None:
        self._forget(order_id)
        self.stale += 1
        self._venue_orders.wait_for_answers()
        self._trim(self._allocation.shrink_to(order_id, 0))

    def _forget(self, order_id: int) -> None:
        order = self._orders.pop(order_id)
        ranks = self._ranks[order.sign]
        del ranks[bisect_left(ranks, (order.price * order.sign, order_id))]

    def _board_lots(self, size: int) -> int:
        return size - size % self._venue_orders.lot
