"""Follows one listing's open orders through their events: what is left, shown, and where."""

from typing import final

from msgspec.structs import replace

from exchange.market.commands import ListingRules, Order, Replace, needs_times
from exchange.market.enums import (
    Cause,
    ClosingStage,
    ExecType,
    Intent,
    OrderLocation,
    Phase,
    Status,
    TradeKind,
    waits_for_close,
)
from exchange.market.events import Execution, TradingStatus
from exchange.market.lit.closing_orders import joins_the_call, location_in
from exchange.market.orders import dark_instructions_of, instructions_of
from exchange.market.state import OrderState


class Inconsistent(Exception):
    """The recorded events contradict one another."""


@final
class Priorities:
    """One counter serves all listings, since only the order of the numbers matters."""

    def __init__(self, last: int) -> None:
        self.last = last

    def next(self) -> int:
        self.last += 1
        return self.last


@final
class OpenOrder:
    def __init__(self, state: OrderState) -> None:
        self.order = state.order
        self.executions = state.executions
        self.filled = state.filled
        self.value = int(state.value)
        self.location = state.location
        self.display_qty = state.display_qty  # 0 while its board lots are in no queue
        self.priority = state.priority
        self.odd_priority = state.odd_priority  # 0 while its odd lot is in none
        self.marked_at = state.marked_at
        self.deferred = state.deferred
        self.queued_at = state.queued_at

    def leaves_qty(self) -> int:
        return self.order.quantity - self.filled

    def board_lots(self, lot: int) -> int:
        return self.leaves_qty() - self.leaves_qty() % lot

    def full_slice(self, lot: int) -> int:
        return min(instructions_of(self.order).display or self.leaves_qty(), self.board_lots(lot))

    def save(self) -> OrderState:
        places = (self.location, self.display_qty, self.priority, self.odd_priority, self.marked_at)
        return OrderState(
            self.order,
            self.executions,
            self.filled,
            str(self.value),
            *places,
            self.deferred,
            self.queued_at,
        )


@final
class OpenOrders:
    """One listing's open orders.

    An event records each place in a displayed queue. Other places follow from the order of events.
    """

    def __init__(
        self, rules: ListingRules, states: list[OrderState], priorities: Priorities
    ) -> None:
        self.rules = rules
        self.lot = 1
        self._closing_stage: ClosingStage | None = None  # None on a book with no closing rules
        self.by_id = {state.order.order_id: OpenOrder(state) for state in states}
        self._priorities = priorities
        self._admitted: OpenOrder | None = None  # from ATX, with no event to say just when
        triggered = [
            each for each in self.by_id.values() if each.location is OrderLocation.TRIGGERED
        ]
        # These orders are on their way into the order book, and will be placed in this order.
        self._incoming = dict.fromkeys(sorted(triggered, key=lambda each: each.priority))

    def on_status(self, status: TradingStatus) -> None:
        if status.lot != self.lot:
            self._change_lot(status.lot, status.phase in (Phase.OPEN, Phase.FROZEN))
        self._closing_stage = None if status.closing is None else status.closing.stage

    def on_execution(self, event: Execution, is_odd_lot: bool) -> None:
        order_id, exec_type = event.order.order_id, event.exec_type
        if exec_type is ExecType.NEW:
            state = OrderState(event.order, 0, 0, "0", OrderLocation.LIVE, 0, 0, 0, 0)
            self.by_id[order_id] = OpenOrder(state)
        known = self.by_id.get(order_id)
        if known is None:
            if exec_type is not ExecType.REJECTED and not event.corrects:
                raise Inconsistent(f"order {order_id} changes, but is not open")
            return
        if exec_type is ExecType.FILL and event.filled != known.filled + event.last_quantity:
            raise Inconsistent(f"the fills of order {order_id} do not add up")
        if exec_type is ExecType.FILL and known.location is OrderLocation.TRIGGERED:
            self.release_stops(up_to=known)
        before = OpenOrder(known.save())
        self._admitted = None if known is self._admitted else self._admitted
        known.order, known.executions, known.filled = event.order, event.number, event.filled
        known.value = event.average_price * event.filled + event.residue
        if event.status is Status.NEW or event.status is Status.PARTLY_FILLED:
            self._move(known, before, event, is_odd_lot)
            known.display_qty = min(known.display_qty, known.board_lots(self.lot))
            known.odd_priority = known.odd_priority if known.leaves_qty() % self.lot else 0
        else:
            self.remove(order_id)

    def on_queued(self, order_id: int, time: int) -> None:
        known = self.by_id.get(order_id)
        if known is None:
            raise Inconsistent(f"order {order_id} joins a queue, but is not open")
        known.location, known.priority = OrderLocation.LIVE, self._priorities.next()
        known.display_qty = known.full_slice(self.lot)
        known.queued_at = time if needs_times(self.rules) else known.queued_at
        self._incoming[known] = None

    def on_phase(self, before: Phase, status: TradingStatus) -> None:
        phase = status.phase
        if phase is Phase.OPEN:
            for known in self.by_id.values():
                if known.location is OrderLocation.FROZEN:
                    self._release(known)
        has_frozen = phase is Phase.FROZEN and before is not Phase.FROZEN
        # A circuit breaker holds stops back.
        was_trading = before is Phase.OPEN and not status.halts
        self._place(phase, runs_stops=has_frozen or was_trading)

    def finish_step(self, phase: Phase) -> None:
        if self._incoming:
            self._place(phase, runs_stops=phase is Phase.OPEN)

    def release_stops(self, up_to: OpenOrder | None) -> None:
        """Notes that triggered stops have had their turn. An odd lot rests without any event."""
        for known in self._incoming:
            if known is up_to:
                return
            if known.location is OrderLocation.TRIGGERED:
                known.location = OrderLocation.LIVE

    def remove(self, order_id: int) -> OpenOrder:
        known = self.by_id.pop(order_id)
        self._incoming.pop(known, None)
        return known

    def receive(self, routed: OpenOrder) -> None:
        """Takes an order routed from ATX, which has yet to pass this listing's speed bump."""
        self.by_id[routed.order.order_id] = routed
        routed.location, routed.priority = OrderLocation.ROUTED, self._priorities.next()

    def admit(self, order_id: int) -> None:
        known = self.by_id.get(order_id)
        if known is not None and known.location is OrderLocation.ROUTED:
            self._enter(known, self._location_for(known.order, False))
            self._admitted = known

    def _change_lot(self, lot: int, is_trading: bool) -> None:
        self.lot = lot
        for order_id in sorted(self.by_id):
            known = self.by_id[order_id]
            if known.location is not OrderLocation.LIVE:
                continue
            if shown := known.display_qty:
                is_iceberg = instructions_of(known.order).display > 0
                rounded = shown + -shown % lot if is_iceberg else known.leaves_qty()
                known.display_qty = min(rounded, known.board_lots(lot))
            if is_trading and known.board_lots(lot) and not shown:
                self._enter(known, OrderLocation.LIVE)
            elif not known.leaves_qty() % lot:
                known.odd_priority = 0
            elif not known.odd_priority:
                known.odd_priority = self._priorities.next()

    def _move(
        self, known: OpenOrder, before: OpenOrder, event: Execution, is_odd_lot: bool
    ) -> None:
        exec_type = event.exec_type
        if exec_type is ExecType.NEW:
            self._on_new(known, event.time)
        elif exec_type is ExecType.FILL:
            self._on_fill(known, 0 if is_odd_lot else event.last_quantity)
        elif exec_type is ExecType.TRIGGERED:
            self._enter(known, OrderLocation.TRIGGERED)
        elif type(event.request) is Replace:
            self._on_replace(known, before)
        elif exec_type is ExecType.RESTATED and event.cause in (
            Cause.INDEX_CLOSE,
            Cause.VALIDATION,
        ):
            self._enter(known, OrderLocation.AGREED)
        elif exec_type is ExecType.RESTATED and known.order.price != before.order.price:
            if event.cause is Cause.OPENING:  # its board lots keep their time
                known.odd_priority = 0
                self._incoming[known] = None
            else:
                self._enter(known, OrderLocation.LIVE)

    def _on_new(self, known: OpenOrder, time: int) -> None:
        instructions = instructions_of(known.order)
        if instructions.arranged_kind is None or self.rules.contract is None:
            self._enter(known, self._location_for(known.order, instructions.stop is not None))
            return
        self._enter(known, OrderLocation.AWAITING_CONTRA)  # unless it joins a queue
        kind = instructions.arranged_kind
        is_second_side = kind is TradeKind.CROSS and instructions.contra is None
        if is_second_side or kind is TradeKind.PREARRANGED:
            known.marked_at = time

    def _on_fill(self, known: OpenOrder, board_lots: int) -> None:
        if known.location is OrderLocation.FROZEN or known.location is OrderLocation.TRIGGERED:
            self._release(known)
        elif 0 < known.display_qty <= board_lots:  # an iceberg's next slice goes to the back
            known.priority = self._priorities.next()
            self._incoming[known] = None
        known.display_qty = max(0, known.display_qty - board_lots)

    def _on_replace(self, known: OpenOrder, before: OpenOrder) -> None:
        old, new, lot = instructions_of(before.order), instructions_of(known.order), self.lot
        if known.location is OrderLocation.LIVE:
            old_slice = before.full_slice(lot) if new.display else before.display_qty
            keeps_priority = known.full_slice(lot) <= old_slice
        elif waits_for_close(known.location):
            keeps_priority = known.leaves_qty() <= before.leaves_qty()
        elif known.location is OrderLocation.DARK:
            keeps_priority = known.leaves_qty() <= before.leaves_qty() and new.dark == old.dark
        else:
            keeps_priority = known.leaves_qty() <= before.leaves_qty() and new.stop is not None
        if self.rules.contract is not None:
            keeps_priority = keeps_priority and _is_only_smaller(known.order, before.order)
        if not keeps_priority or known.order.price != before.order.price:
            is_untriggered = known.location is OrderLocation.UNTRIGGERED and new.stop is not None
            self._enter(known, self._location_for(known.order, is_untriggered))
            known.marked_at = 0
        elif known.location is OrderLocation.LIVE:
            known.display_qty = min(known.display_qty, known.full_slice(lot))
            if known.leaves_qty() % lot > before.leaves_qty() % lot:
                known.odd_priority = 0
                self._incoming[known] = None

    def _location_for(self, order: Order, is_untriggered: bool) -> OrderLocation:
        if instructions_of(order).scripted:
            return OrderLocation.SCRIPTED
        if self._closing_stage is not None and joins_the_call(order, self._closing_stage):
            return location_in(self._closing_stage)
        is_intent = dark_instructions_of(instructions_of(order)).intent is not Intent.NONE
        if self.rules.dark is not None or is_intent:
            return OrderLocation.DARK
        return OrderLocation.UNTRIGGERED if is_untriggered else OrderLocation.LIVE

    def _enter(self, known: OpenOrder, location: OrderLocation) -> None:
        """Moves an order to a location, with a new priority and nothing displayed."""
        known.location, known.priority = location, self._priorities.next()
        known.display_qty = known.odd_priority = 0
        was_on_its_way = known in self._incoming and location is OrderLocation.LIVE
        if not was_on_its_way:
            self._incoming.pop(known, None)
        if location is OrderLocation.LIVE or location is OrderLocation.TRIGGERED:
            self._incoming[known] = None

    def _release(self, known: OpenOrder) -> None:
        """Makes an order live. One that froze the listing goes before the stops behind it."""
        if known.location is OrderLocation.FROZEN:
            self._incoming = {known: None} | self._incoming
        known.location = OrderLocation.LIVE

    def _place(self, phase: Phase, runs_stops: bool) -> None:
        """Places what has come in and has no place yet. The oldest journals record no queues."""
        freezes = phase is Phase.FROZEN and runs_stops
        admitted, self._admitted = self._admitted, None
        if admitted is not None and admitted in self._incoming and not admitted.display_qty:
            self._incoming[admitted] = self._incoming.pop(admitted)  # it has yet to have its turn
        for known in list(self._incoming):
            if known.location is OrderLocation.TRIGGERED and not runs_stops:
                continue
            del self._incoming[known]
            is_unplaced = known.board_lots(self.lot) > 0 and not known.display_qty
            if freezes and is_unplaced:
                known.location, freezes, runs_stops = OrderLocation.FROZEN, False, False
                continue
            known.location = OrderLocation.LIVE
            if is_unplaced:
                known.display_qty = known.full_slice(self.lot)
            if known.leaves_qty() % self.lot and not known.odd_priority:
                known.odd_priority = self._priorities.next()


def _is_only_smaller(new: Order, old: Order) -> bool:
    same = replace(new, cl_ord_id=old.cl_ord_id, quantity=old.quantity)
    return new.quantity <= old.quantity and same == old
