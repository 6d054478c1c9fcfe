"""Where a book's open orders are kept. Every move of one goes through here, and is published."""

from typing import final

from msgspec.structs import replace

from exchange.market.book.auction_curves import AuctionBook
from exchange.market.book.dark_book import DarkBook
from exchange.market.book.event_sink import EventSink
from exchange.market.book.ladder import Ladder, WorkingOrder
from exchange.market.book.stops import Stops
from exchange.market.commands import Cancel, ListingRules, Order
from exchange.market.enums import Cause, ExecType, OrderLocation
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
class PriorityCounter:
    """Numbers orders as they take their places. Books that trade with each other share one."""

    def __init__(self) -> None:
        self.count = 0


@final
class OrderBook:
    def __init__(self, rules: ListingRules, sink: EventSink, priorities: PriorityCounter) -> None:
        self.rules = rules
        self.sink = sink
        self.previous_close = rules.previous_close
        self.lot = band(rules.lots, rules.previous_close)
        self.protects = False  # whether its prices now count in the protected quote
        self.orders: dict[int, WorkingOrder] = {}
        self.board = Sides()
        self.odd_lots = Sides()
        self.odd_count = 0
        self.stops = Stops()
        self.dark_book = DarkBook()
        self.frozen_order: WorkingOrder | None = None
        self.auction_book: AuctionBook | None = None
        self.priorities = priorities

    def reference(self) -> int:
        """Today's last sale, or else the previous close."""
        last = self.sink.statistics.last
        return self.previous_close if last is None else last

    def tick(self, price: int) -> int:
        return band(self.rules.ticks, price)

    def take(self, order: Order) -> WorkingOrder:
        preferred = self.rules.member_priority and not order.anonymous
        return WorkingOrder(order, order.member if preferred else 0, self.lot)

    def take_over(self, order: Order, executions: int, filled: int, value: int) -> WorkingOrder:
        """An open order with a past."""
        working = self.orders[order.order_id] = self.take(order)
        working.executions = executions
        working.filled = filled
        working.value = value
        working.leaves_qty -= filled
        working.leaves_board_lots = working.leaves_qty - working.leaves_qty % self.lot
        return working

    def oldest_first(self) -> list[WorkingOrder]:
        return [self.orders[order_id] for order_id in sorted(self.orders)]

    # Putting orders away

    def rest(self, working: WorkingOrder) -> None:
        """Whichever of its parts is not on a ladder goes to the back of its queue."""
        self.orders[working.order_id] = working
        if working.leaves_board_lots and working.level is None:
            self.place(working, working.full_slice(), self._next_priority())
            self.sink.queued(working)
        if working.leaves_qty > working.leaves_board_lots and working.odd is None:
            self._place_odd(working, self._next_priority())

    def park(self, working: WorkingOrder, location: OrderLocation) -> None:
        """Keeps an order off the ladders: in the place for its stage."""
        self.orders[working.order_id] = working
        self._park(working, location, self._next_priority())

    def place(self, working: WorkingOrder, shown: int, priority: int) -> None:
        price = working.limit
        working.display_qty = shown
        working.priority = priority
        self.board.of(working.sign).add(working, price)
        if self.auction_book is not None:
            self.auction_book.add(working.sign, price, working.leaves_board_lots, shown)
        self.sink.show(working, shown)

    # Taking them out

    def unlink(self, working: WorkingOrder) -> None:
        """Takes all of an order from wherever it is. It stays open."""
        if working.location is OrderLocation.LIVE:
            self.unlink_board_lots(working)
            self.unlink_odd_lot(working)
            return
        if working.location is OrderLocation.FROZEN:
            self.frozen_order = None
        elif working.location is OrderLocation.DARK:
            self.dark_book.remove(working)
        elif (
            working.location is OrderLocation.UNTRIGGERED
            or working.location is OrderLocation.TRIGGERED
        ):
            self.stops.remove(working)
        working.location = OrderLocation.LIVE

    def unlink_board_lots(self, working: WorkingOrder) -> None:
        if working.level is not None:
            self.sink.show(working, 0)
            self.board.of(working.sign).remove(working)
            if self.auction_book is not None:
                self.auction_book.add(
                    working.sign, working.limit, -working.leaves_board_lots, -working.display_qty
                )
            working.display_qty = 0

    def unlink_odd_lot(self, working: WorkingOrder) -> None:
        if working.odd is not None:
            self.odd_lots.of(working.sign).remove(working.odd)
            self.odd_count -= 1
            working.odd = None

    def end(
        self,
        working: WorkingOrder,
        cause: Cause,
        text: str,
        request: Cancel | None = None,
        exec_type: ExecType = ExecType.CANCELLED,
    ) -> None:
        self.unlink(working)
        self.forget(working.order_id)
        working.leaves_qty = working.leaves_board_lots = 0
        self.sink.report(working, exec_type, cause, text, request)

    # Changing them where they are

    def fill(self, working: WorkingOrder, price: int, quantity: int) -> None:
        """An iceberg whose slice is used up leaves the ladder, to be rested again."""
        self.shrink(working, quantity, working.display_qty - quantity)
        self._credit(working, price, quantity)

    def fill_odd(self, working: WorkingOrder, price: int, quantity: int) -> None:
        self.shrink_odd(working, quantity)
        self._credit(working, price, quantity)

    def shrink(self, working: WorkingOrder, by: int, shown: int) -> None:
        """Takes `by` off an order's board lots, and shows at most `shown`. It keeps its place."""
        level = working.level
        shown = min(shown, working.leaves_board_lots - by)
        if level is not None and working.location is OrderLocation.LIVE:
            if shown <= 0:
                self.unlink_board_lots(working)
            else:
                level.size -= by
                level.display_qty += shown - working.display_qty
                if self.auction_book is not None:
                    self.auction_book.add(
                        working.sign, working.limit, -by, shown - working.display_qty
                    )
                if shown != working.display_qty:
                    self.sink.show(working, shown)
                working.display_qty = shown
        elif working.location is OrderLocation.DARK:
            if by == working.leaves_board_lots:
                self.unlink(working)
            else:
                self.dark_book.shrink(working, by)
        working.leaves_board_lots -= by
        working.leaves_qty -= by

    def shrink_odd(self, working: WorkingOrder, by: int) -> None:
        working.leaves_qty -= by
        if working.leaves_qty == working.leaves_board_lots:
            self.unlink_odd_lot(working)

    def restate(self, working: WorkingOrder, order: Order, cause: Cause, text: str) -> None:
        working.replace_order(order)
        self.sink.report(working, ExecType.RESTATED, cause, text)

    def reprice(self, working: WorkingOrder, price: int, cause: Cause, text: str) -> None:
        """The order is left off the ladders."""
        self.unlink(working)
        self.restate(working, replace(working.order, price=price), cause, text)

    def next_stop(self) -> WorkingOrder | None:
        """Triggers the stops that the latest sales have reached, and says whose turn it is."""
        sales, last = self.sink.sales, self.sink.statistics.last
        if last is not None:
            for stop in self.stops.reached_by(sales or [last]):
                self.unlink(stop)
                self.park(stop, OrderLocation.TRIGGERED)
                self.sink.report(stop, ExecType.TRIGGERED, Cause.STOP)
        sales.clear()
        return self.stops.next_triggered()

    def requeue(self, orders: list[WorkingOrder]) -> None:
        """Puts orders of one price back in the order of their times."""
        for working in sorted(orders, key=lambda each: each.priority):
            shown = working.display_qty
            self.unlink_board_lots(working)
            self.place(working, shown, working.priority)

    # Calls and snapshots

    def begin_call(self) -> None:
        self.auction_book = AuctionBook()
        for working in self.displayed():
            self.auction_book.add(
                working.sign, working.limit, working.leaves_board_lots, working.display_qty
            )

    def displayed(self) -> list[WorkingOrder]:
        return self.board.bids.orders_within(None) + self.board.offers.orders_within(None)

    def save(self) -> list[OrderState]:
        return [
            OrderState(
                each.order,
                each.executions,
                each.filled,
                str(each.value),
                each.location,
                each.display_qty,
                each.priority,
                0 if each.odd is None else each.odd.priority,
                each.marked_at,
            )
            for each in self.oldest_first()
        ]

    def restore(self, states: list[OrderState]) -> None:
        for state in sorted(states, key=lambda state: state.priority):
            working = self.take_over(state.order, state.executions, state.filled, int(state.value))
            working.priority = state.priority
            working.marked_at = state.marked_at
            if state.location is not OrderLocation.LIVE:
                self._park(working, state.location, state.priority)
            elif working.leaves_board_lots:
                self.place(working, state.display_qty, state.priority)
        odd_lots = [state for state in states if state.odd_priority]
        for state in sorted(odd_lots, key=lambda state: state.odd_priority):
            self._place_odd(self.orders[state.order.order_id], state.odd_priority)

    def _park(self, working: WorkingOrder, location: OrderLocation, priority: int) -> None:
        working.location = location
        working.priority = priority
        if location is OrderLocation.FROZEN:
            self.frozen_order = working
        elif location is OrderLocation.DARK:
            self.dark_book.add(working)
        elif location is OrderLocation.UNTRIGGERED or location is OrderLocation.TRIGGERED:
            self.stops.add(working)

    def _place_odd(self, working: WorkingOrder, priority: int) -> None:
        odd = working.odd = WorkingOrder(working.order)
        odd.priority = priority
        self.odd_lots.of(working.sign).add(odd, working.limit)
        self.odd_count += 1

    def _credit(self, working: WorkingOrder, price: int, quantity: int) -> None:
        working.filled += quantity
        working.value += price * quantity
        if not working.leaves_qty:
            self.forget(working.order_id)

    def forget(self, order_id: int) -> None:
        if order_id in self.orders:  # one that ends on arrival was never kept
            del self.orders[order_id]

    def _next_priority(self) -> int:
        priorities = self.priorities
        priorities.count += 1
        return priorities.count
