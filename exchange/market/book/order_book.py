"""The order book keeps a listing's open orders. It makes and publishes every move of one."""

from typing import final

from msgspec.structs import replace

from exchange.market.book.auction_curves import AuctionBook
from exchange.market.book.dark_book import DarkBook
from exchange.market.book.event_sink import EventSink
from exchange.market.book.ladder import Ladder, WorkingOrder
from exchange.market.book.stops import Stops
from exchange.market.book.symbol_sales import ANY_PRICE
from exchange.market.commands import Cancel, ListingRules, Order
from exchange.market.enums import Cause, ExecType, OrderLocation, waits_for_close
from exchange.market.orders import contra_of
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
    """Gives orders their time priority. Listings that trade with each other share one counter."""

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
        self.closing_orders: dict[int, WorkingOrder] = {}  # oldest first
        # Why each of these orders is to end, as soon as its phase allows cancels.
        self.deferred: dict[int, Cause] = {}
        self.frozen_order: WorkingOrder | None = None
        self.auction_book: AuctionBook | None = None
        self.priorities = priorities

    def reference(self) -> int:
        """Returns today's last sale, or else the previous close."""
        last = self.sink.statistics.last
        return self.previous_close if last is None else last

    def tick(self, price: int) -> int:
        return band(self.rules.ticks, price)

    def thresholds(self) -> tuple[int, int]:
        """Returns the lowest and the highest price at which it may trade just now."""
        if not self.rules.thresholds:
            return ANY_PRICE
        return self.sink.symbol_sales.within(
            self.sink.time, self.rules.thresholds, self.reference(), self.previous_close
        )

    def take(self, order: Order) -> WorkingOrder:
        preferred = self.rules.member_priority and not order.anonymous
        return WorkingOrder(order, order.member if preferred else 0, self.lot)

    def take_sides(self, order: Order) -> list[WorkingOrder]:
        """Takes an order together with its other side, if it is a cross sent as two orders."""
        contra = contra_of(order)
        return [self.take(each) for each in ([order] if contra is None else [order, contra])]

    def take_over(self, order: Order, executions: int, filled: int, value: int) -> WorkingOrder:
        """Adds an order that already has executions, because it was routed here or restored."""
        working = self.orders[order.order_id] = self.take(order)
        working.executions = executions
        working.filled = filled
        working.value = value
        working.leaves_qty -= filled
        working.leaves_board_lots = working.leaves_qty - working.leaves_qty % self.lot
        return working

    def oldest_first(self) -> list[WorkingOrder]:
        return [self.orders[order_id] for order_id in sorted(self.orders)]

    # Adding orders

    def rest(self, working: WorkingOrder) -> None:
        """Queues the order's board lots and its odd lot, unless they are in a queue already."""
        self.orders[working.order_id] = working
        if working.leaves_board_lots and working.level is None:
            self.place(working, working.full_slice(), self._next_priority())
            self.sink.queued(working)
        if working.leaves_qty > working.leaves_board_lots and working.odd is None:
            self._place_odd(working, self._next_priority())

    def park(self, working: WorkingOrder, location: OrderLocation) -> None:
        """Keeps an open order off the displayed ladders, in the given location."""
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

    # Removing orders

    def unlink(self, working: WorkingOrder) -> None:
        """Removes an order from every queue that it is in. It stays open."""
        location = working.location
        if location is OrderLocation.LIVE:
            self.unlink_board_lots(working)
            self.unlink_odd_lot(working)
            return
        if location is OrderLocation.FROZEN:
            self.frozen_order = None
        elif location is OrderLocation.DARK:
            self.dark_book.remove(working)
        elif location is OrderLocation.UNTRIGGERED or location is OrderLocation.TRIGGERED:
            self.stops.remove(working)
        elif waits_for_close(location):
            del self.closing_orders[working.order_id]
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

    # Changing orders in place

    def fill(self, working: WorkingOrder, price: int, quantity: int) -> None:
        """Fills board lots. An iceberg whose slice is used up leaves the ladder until rested."""
        self.shrink(working, quantity, working.display_qty - quantity)
        self._credit(working, price, quantity)

    def fill_odd(self, working: WorkingOrder, price: int, quantity: int) -> None:
        self.shrink_odd(working, quantity)
        self._credit(working, price, quantity)

    def fill_parked(self, working: WorkingOrder, price: int, quantity: int) -> None:
        """Fills any quantity of an order that is in no queue."""
        working.leaves_qty -= quantity
        working.leaves_board_lots = working.leaves_qty - working.leaves_qty % self.lot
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
        """Restates an order at a new price. It stays off the ladders until the caller rests it."""
        self.unlink(working)
        self.restate(working, replace(working.order, price=price), cause, text)

    def split_again(self, working: WorkingOrder) -> None:
        """Divides an order between board lots and an odd lot, after the lot has changed.

        Each part that it already had keeps its place. New board lots are left off the ladder.
        """
        board_lots = working.leaves_qty - working.leaves_qty % self.lot
        if working.location is not OrderLocation.LIVE:
            working.leaves_board_lots = board_lots
            return
        level, shown = working.level, working.display_qty
        if level is not None and board_lots:
            is_iceberg = working.instructions.display > 0
            shown = min(shown + -shown % self.lot, board_lots) if is_iceberg else board_lots
            moved = working.leaves_board_lots - board_lots
            self.shrink(working, moved, shown)
            working.leaves_qty += moved
        else:
            self.unlink_board_lots(working)
            working.leaves_board_lots = board_lots
        if board_lots == working.leaves_qty:
            self.unlink_odd_lot(working)
        elif working.odd is None:
            self._place_odd(working, self._next_priority())

    def next_stop(self) -> WorkingOrder | None:
        """Triggers the stops that the latest sales have reached, and returns the next to trade."""
        sales, last = self.sink.sales, self.sink.statistics.last
        if last is not None:
            for stop in self.stops.reached_by(sales or [last]):
                self.unlink(stop)
                self.park(stop, OrderLocation.TRIGGERED)
                self.sink.report(stop, ExecType.TRIGGERED, Cause.STOP)
        sales.clear()
        return self.stops.next_triggered()

    def requeue(self, orders: list[WorkingOrder]) -> None:
        """Sorts orders of one price back into time priority."""
        for working in sorted(orders, key=lambda each: each.priority):
            shown = working.display_qty
            self.unlink_board_lots(working)
            self.place(working, shown, working.priority)

    # Call phases and snapshots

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
                self.deferred.get(each.order_id),
                each.queued_at,
            )
            for each in self.oldest_first()
        ]

    def restore(self, states: list[OrderState]) -> None:
        for state in sorted(states, key=lambda state: state.priority):
            working = self.take_over(state.order, state.executions, state.filled, int(state.value))
            working.priority = state.priority
            working.marked_at, working.queued_at = state.marked_at, state.queued_at
            if state.deferred is not None:
                self.deferred[working.order_id] = state.deferred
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
        elif waits_for_close(location):
            self.closing_orders[working.order_id] = working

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
        if order_id in self.orders:  # an order that ends on arrival was never kept
            del self.orders[order_id]

    def _next_priority(self) -> int:
        priorities = self.priorities
        priorities.count += 1
        return priorities.count
