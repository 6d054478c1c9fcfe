"""Where a book's open orders are kept. Every move of one goes through here, and is published."""

from typing import final

from msgspec.structs import replace

from exchange.market.book.auction_curves import Call
from exchange.market.book.dark_book import Pool
from exchange.market.book.event_sink import Tape
from exchange.market.book.ladder import Ladder, Working
from exchange.market.book.stops import Stops
from exchange.market.commands import Cancel, Listing, Order
from exchange.market.enums import Cause, Change, Stage
from exchange.market.prices import band
from exchange.market.state import OrderState


@final
class Sides:
    def __init__(self) -> None:
        self.bids = Ladder(1)
        self.offers = Ladder(-1)

    def of(self, sign: int) -> Ladder:
        return self.bids if sign > 0 else self.offers


@final
class Arrivals:
    """Numbers orders as they take their places. Books that trade with each other share one."""

    def __init__(self) -> None:
        self.count = 0


@final
class Shelf:
    def __init__(self, rules: Listing, tape: Tape, arrivals: Arrivals) -> None:
        self.rules = rules
        self.tape = tape
        self.previous_close = rules.previous_close
        self.lot = band(rules.lots, rules.previous_close)
        self.protects = False  # whether its prices now count in the protected quote
        self.orders: dict[int, Working] = {}
        self.board = Sides()
        self.odd_lots = Sides()
        self.odd_count = 0
        self.stops = Stops()
        self.pool = Pool()
        self.held: Working | None = None
        self.call: Call | None = None
        self.arrivals = arrivals

    def reference(self) -> int:
        """Today's last sale, or else the previous close."""
        last = self.tape.trading.last
        return self.previous_close if last is None else last

    def tick(self, price: int) -> int:
        return band(self.rules.ticks, price)

    def take(self, order: Order) -> Working:
        preferred = self.rules.member_priority and not order.anonymous
        return Working(order, order.member if preferred else 0, self.lot)

    def take_over(self, order: Order, executions: int, filled: int, value: int) -> Working:
        """An open order with a past."""
        working = self.orders[order.order_id] = self.take(order)
        working.executions = executions
        working.filled = filled
        working.value = value
        working.left -= filled
        working.leaves = working.left - working.left % self.lot
        return working

    def oldest_first(self) -> list[Working]:
        return [self.orders[order_id] for order_id in sorted(self.orders)]

    # Putting orders away

    def rest(self, working: Working) -> None:
        """Whichever of its parts is not on a ladder goes to the back of its queue."""
        self.orders[working.order_id] = working
        if working.leaves and working.level is None:
            self.place(working, working.full_slice(), self._next_arrival())
            self.tape.queued(working)
        if working.left > working.leaves and working.odd is None:
            self._place_odd(working, self._next_arrival())

    def park(self, working: Working, stage: Stage) -> None:
        """Keeps an order off the ladders: in the place for its stage."""
        self.orders[working.order_id] = working
        self._park(working, stage, self._next_arrival())

    def place(self, working: Working, shown: int, since: int) -> None:
        price = working.limit
        working.shown = shown
        working.since = since
        self.board.of(working.sign).add(working, price)
        if self.call is not None:
            self.call.add(working.sign, price, working.leaves, shown)
        self.tape.show(working, shown)

    # Taking them out

    def lift(self, working: Working) -> None:
        """Takes all of an order from wherever it is. It stays open."""
        if working.stage is Stage.LIVE:
            self.lift_board(working)
            self.lift_odd(working)
            return
        if working.stage is Stage.HELD:
            self.held = None
        elif working.stage is Stage.HIDDEN:
            self.pool.remove(working)
        elif working.stage is Stage.DORMANT or working.stage is Stage.TRIGGERED:
            self.stops.remove(working)
        working.stage = Stage.LIVE

    def lift_board(self, working: Working) -> None:
        if working.level is not None:
            self.tape.show(working, 0)
            self.board.of(working.sign).remove(working)
            if self.call is not None:
                self.call.add(working.sign, working.limit, -working.leaves, -working.shown)
            working.shown = 0

    def lift_odd(self, working: Working) -> None:
        if working.odd is not None:
            self.odd_lots.of(working.sign).remove(working.odd)
            self.odd_count -= 1
            working.odd = None

    def end(
        self,
        working: Working,
        cause: Cause,
        text: str,
        request: Cancel | None = None,
        change: Change = Change.CANCELLED,
    ) -> None:
        self.lift(working)
        self.forget(working.order_id)
        working.left = working.leaves = 0
        self.tape.report(working, change, cause, text, request)

    # Changing them where they are

    def fill(self, working: Working, price: int, quantity: int) -> None:
        """An iceberg whose slice is used up leaves the ladder, to be rested again."""
        self.shrink(working, quantity, working.shown - quantity)
        self._credit(working, price, quantity)

    def fill_odd(self, working: Working, price: int, quantity: int) -> None:
        self.shrink_odd(working, quantity)
        self._credit(working, price, quantity)

    def shrink(self, working: Working, by: int, shown: int) -> None:
        """Takes `by` off an order's board lots, and shows at most `shown`. It keeps its place."""
        level = working.level
        shown = min(shown, working.leaves - by)
        if level is not None and working.stage is Stage.LIVE:
            if shown <= 0:
                self.lift_board(working)
            else:
                level.size -= by
                level.shown += shown - working.shown
                if self.call is not None:
                    self.call.add(working.sign, working.limit, -by, shown - working.shown)
                if shown != working.shown:
                    self.tape.show(working, shown)
                working.shown = shown
        elif working.stage is Stage.HIDDEN:
            if by == working.leaves:
                self.lift(working)
            else:
                self.pool.shrink(working, by)
        working.leaves -= by
        working.left -= by

    def shrink_odd(self, working: Working, by: int) -> None:
        working.left -= by
        if working.left == working.leaves:
            self.lift_odd(working)

    def restate(self, working: Working, order: Order, cause: Cause, text: str) -> None:
        working.amend(order)
        self.tape.report(working, Change.RESTATED, cause, text)

    def reprice(self, working: Working, price: int, cause: Cause, text: str) -> None:
        """The order is left off the ladders."""
        self.lift(working)
        self.restate(working, replace(working.order, price=price), cause, text)

    def next_stop(self) -> Working | None:
        """Triggers the stops that the latest sales have reached, and says whose turn it is."""
        sales, last = self.tape.sales, self.tape.trading.last
        if last is not None:
            for stop in self.stops.reached_by(sales or [last]):
                self.lift(stop)
                self.park(stop, Stage.TRIGGERED)
                self.tape.report(stop, Change.TRIGGERED, Cause.STOP)
        sales.clear()
        return self.stops.next_triggered()

    def requeue(self, orders: list[Working]) -> None:
        """Puts orders of one price back in the order of their times."""
        for working in sorted(orders, key=lambda each: each.since):
            shown = working.shown
            self.lift_board(working)
            self.place(working, shown, working.since)

    # Calls and snapshots

    def begin_call(self) -> None:
        self.call = Call()
        for working in self.displayed():
            self.call.add(working.sign, working.limit, working.leaves, working.shown)

    def displayed(self) -> list[Working]:
        return self.board.bids.orders_within(None) + self.board.offers.orders_within(None)

    def save(self) -> list[OrderState]:
        return [
            OrderState(
                each.order,
                each.executions,
                each.filled,
                str(each.value),
                each.stage,
                each.shown,
                each.since,
                0 if each.odd is None else each.odd.since,
                each.marked_at,
            )
            for each in self.oldest_first()
        ]

    def restore(self, states: list[OrderState]) -> None:
        for state in sorted(states, key=lambda state: state.since):
            working = self.take_over(state.order, state.executions, state.filled, int(state.value))
            working.since = state.since
            working.marked_at = state.marked_at
            if state.stage is not Stage.LIVE:
                self._park(working, state.stage, state.since)
            elif working.leaves:
                self.place(working, state.shown, state.since)
        odd_lots = [state for state in states if state.odd_since]
        for state in sorted(odd_lots, key=lambda state: state.odd_since):
            self._place_odd(self.orders[state.order.order_id], state.odd_since)

    def _park(self, working: Working, stage: Stage, since: int) -> None:
        working.stage = stage
        working.since = since
        if stage is Stage.HELD:
            self.held = working
        elif stage is Stage.HIDDEN:
            self.pool.add(working)
        elif stage is Stage.DORMANT or stage is Stage.TRIGGERED:
            self.stops.add(working)

    def _place_odd(self, working: Working, since: int) -> None:
        odd = working.odd = Working(working.order)
        odd.since = since
        self.odd_lots.of(working.sign).add(odd, working.limit)
        self.odd_count += 1

    def _credit(self, working: Working, price: int, quantity: int) -> None:
        working.filled += quantity
        working.value += price * quantity
        if not working.left:
            self.forget(working.order_id)

    def forget(self, order_id: int) -> None:
        if order_id in self.orders:  # one that ends on arrival was never kept
            del self.orders[order_id]

    def _next_arrival(self) -> int:
        arrivals = self.arrivals
        arrivals.count += 1
        return arrivals.count
