"""Follows one listing's open orders through their events: what is left, shown, and where."""

from typing import final

from msgspec.structs import replace

from exchange.market.commands import Listing, Order, Replace
from exchange.market.enums import Cause, Change, Intent, Phase, Stage, Status, TradeKind
from exchange.market.events import Execution
from exchange.market.orders import conditions_of, hidden_of
from exchange.market.state import OrderState


class Inconsistent(Exception):
    """The recorded events contradict one another."""


@final
class Priorities:
    """One count for all books: only the order of the numbers matters."""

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
        self.stage = state.stage
        self.shown = state.shown  # 0 while its board lots are in no queue
        self.since = state.since
        self.odd_since = state.odd_since  # 0 while its odd lot is in none
        self.marked_at = state.marked_at

    def left(self) -> int:
        return self.order.quantity - self.filled

    def board_lots(self, lot: int) -> int:
        return self.left() - self.left() % lot

    def full_slice(self, lot: int) -> int:
        return min(conditions_of(self.order).display or self.left(), self.board_lots(lot))

    def save(self) -> OrderState:
        places = (self.stage, self.shown, self.since, self.odd_since, self.marked_at)
        return OrderState(self.order, self.executions, self.filled, str(self.value), *places)


@final
class OpenOrders:
    """An event records each place in a displayed queue. Other places follow from their order."""

    def __init__(self, rules: Listing, states: list[OrderState], priorities: Priorities) -> None:
        self.rules = rules
        self.lot = 1
        self.by_id = {state.order.order_id: OpenOrder(state) for state in states}
        self._priorities = priorities
        self._admitted: OpenOrder | None = None  # from ATX, with no event to say just when
        triggered = [each for each in self.by_id.values() if each.stage is Stage.TRIGGERED]
        # Those on their way into the book, in their turn.
        self._incoming = dict.fromkeys(sorted(triggered, key=lambda each: each.since))

    def on_execution(self, event: Execution, is_odd_lot: bool) -> None:
        order_id, change = event.order.order_id, event.change
        if change is Change.NEW:
            state = OrderState(event.order, 0, 0, "0", Stage.LIVE, 0, 0, 0, 0)
            self.by_id[order_id] = OpenOrder(state)
        known = self.by_id.get(order_id)
        if known is None:
            if change is not Change.REJECTED and not event.amends:
                raise Inconsistent(f"order {order_id} changes, but is not open")
            return
        if change is Change.FILL and event.filled != known.filled + event.last_quantity:
            raise Inconsistent(f"the fills of order {order_id} do not add up")
        before = OpenOrder(known.save())
        self._admitted = None if known is self._admitted else self._admitted
        known.order, known.executions, known.filled = event.order, event.number, event.filled
        known.value = event.average_price * event.filled + event.residue
        if event.status is Status.NEW or event.status is Status.PARTLY_FILLED:
            self._move(known, before, event, is_odd_lot)
            known.shown = min(known.shown, known.board_lots(self.lot))
            known.odd_since = known.odd_since if known.left() % self.lot else 0
        else:
            self.remove(order_id)

    def on_queued(self, order_id: int) -> None:
        known = self.by_id.get(order_id)
        if known is None:
            raise Inconsistent(f"order {order_id} joins a queue, but is not open")
        known.stage, known.since = Stage.LIVE, self._priorities.next()
        known.shown = known.full_slice(self.lot)
        self._incoming[known] = None

    def on_phase(self, before: Phase, phase: Phase) -> None:
        if phase is Phase.OPEN:
            for known in self.by_id.values():
                if known.stage is Stage.HELD:
                    self._release(known)
        self._place(phase, runs_stops=phase is Phase.FROZEN or before is Phase.OPEN)

    def settle(self, phase: Phase) -> None:
        if self._incoming:
            self._place(phase, runs_stops=phase is Phase.OPEN)

    def remove(self, order_id: int) -> OpenOrder:
        known = self.by_id.pop(order_id)
        self._incoming.pop(known, None)
        return known

    def receive(self, routed: OpenOrder) -> None:
        """From ATX. It is yet to pass this book's speed bump."""
        self.by_id[routed.order.order_id] = routed
        routed.stage, routed.since = Stage.ROUTED, self._priorities.next()

    def admit(self, order_id: int) -> None:
        known = self.by_id.get(order_id)
        if known is not None and known.stage is Stage.ROUTED:
            self._enter(known, Stage.LIVE)
            self._admitted = known

    def _move(
        self, known: OpenOrder, before: OpenOrder, event: Execution, is_odd_lot: bool
    ) -> None:
        change = event.change
        if change is Change.NEW:
            self._on_new(known, event.time)
        elif change is Change.FILL:
            self._on_fill(known, 0 if is_odd_lot else event.last_quantity)
        elif change is Change.TRIGGERED:
            self._enter(known, Stage.TRIGGERED)
        elif type(event.request) is Replace:
            self._on_replace(known, before)
        elif change is Change.RESTATED and event.cause is Cause.INDEX_CLOSE:
            self._enter(known, Stage.AGREED)
        elif change is Change.RESTATED and known.order.price != before.order.price:
            if event.cause is Cause.OPENING:  # its board lots keep their time
                known.odd_since = 0
                self._incoming[known] = None
            else:
                self._enter(known, Stage.LIVE)

    def _on_new(self, known: OpenOrder, time: int) -> None:
        terms = conditions_of(known.order)
        if terms.cross is None or self.rules.contract is None:
            self._enter(known, self._home_of(known.order, terms.stop is not None))
            return
        self._enter(known, Stage.ASIDE)  # unless it joins a queue
        is_second_side = terms.cross is TradeKind.CROSS and terms.contra is None
        if is_second_side or terms.cross is TradeKind.PREARRANGED:
            known.marked_at = time

    def _on_fill(self, known: OpenOrder, board_lots: int) -> None:
        if known.stage is Stage.HELD or known.stage is Stage.TRIGGERED:
            self._release(known)
        elif 0 < known.shown <= board_lots:  # an iceberg's next slice goes to the back
            known.since = self._priorities.next()
            self._incoming[known] = None
        known.shown = max(0, known.shown - board_lots)

    def _on_replace(self, known: OpenOrder, before: OpenOrder) -> None:
        old, new, lot = conditions_of(before.order), conditions_of(known.order), self.lot
        if known.stage is Stage.LIVE:
            keeps_place = known.full_slice(lot) <= (
                before.full_slice(lot) if new.display else before.shown
            )
        elif known.stage is Stage.HIDDEN:
            keeps_place = known.left() <= before.left() and new.hidden == old.hidden
        else:
            keeps_place = known.left() <= before.left() and new.stop is not None
        if self.rules.contract is not None:
            keeps_place = keeps_place and _is_only_smaller(known.order, before.order)
        if not keeps_place or known.order.price != before.order.price:
            is_dormant = known.stage is Stage.DORMANT and new.stop is not None
            self._enter(known, self._home_of(known.order, is_dormant))
            known.marked_at = 0
        elif known.stage is Stage.LIVE:
            known.shown = min(known.shown, known.full_slice(lot))
            if known.left() % lot > before.left() % lot:
                known.odd_since = 0
                self._incoming[known] = None

    def _home_of(self, order: Order, is_dormant: bool) -> Stage:
        is_intent = hidden_of(conditions_of(order)).intent is not Intent.NONE
        if self.rules.dark is not None or is_intent:
            return Stage.HIDDEN
        return Stage.DORMANT if is_dormant else Stage.LIVE

    def _enter(self, known: OpenOrder, stage: Stage) -> None:
        """It loses whatever place it had."""
        known.stage, known.since = stage, self._priorities.next()
        known.shown = known.odd_since = 0
        was_on_its_way = known in self._incoming and stage is Stage.LIVE
        if not was_on_its_way:
            self._incoming.pop(known, None)
        if stage is Stage.LIVE or stage is Stage.TRIGGERED:
            self._incoming[known] = None

    def _release(self, known: OpenOrder) -> None:
        """One that had frozen the book goes before the stops that have waited behind it."""
        if known.stage is Stage.HELD:
            self._incoming = {known: None} | self._incoming
        known.stage = Stage.LIVE

    def _place(self, phase: Phase, runs_stops: bool) -> None:
        """Places what has come in and has no place yet. The oldest journals record no queues."""
        freezes = phase is Phase.FROZEN and runs_stops
        admitted, self._admitted = self._admitted, None
        if admitted is not None and admitted in self._incoming and not admitted.shown:
            self._incoming[admitted] = self._incoming.pop(admitted)  # it has yet to have its turn
        for known in list(self._incoming):
            if known.stage is Stage.TRIGGERED and not runs_stops:
                continue
            del self._incoming[known]
            is_unplaced = known.board_lots(self.lot) > 0 and not known.shown
            if freezes and is_unplaced:
                known.stage, freezes, runs_stops = Stage.HELD, False, False
                continue
            known.stage = Stage.LIVE
            if is_unplaced:
                known.shown = known.full_slice(self.lot)
            if known.left() % self.lot and not known.odd_since:
                known.odd_since = self._priorities.next()


def _is_only_smaller(new: Order, old: Order) -> bool:
    same = replace(new, client_id=old.client_id, quantity=old.quantity)
    return new.quantity <= old.quantity and same == old
