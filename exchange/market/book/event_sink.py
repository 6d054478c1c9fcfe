"""The event sink turns what happens on one listing into events."""

from typing import final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.statistics import DayStatistics
from exchange.market.book.symbol_sales import SymbolSales
from exchange.market.book.validation import Rejection
from exchange.market.commands import (
    Cancel,
    GatewayReject,
    ListingRules,
    Order,
    Replace,
    Request,
    RoutedOrder,
    needs_times,
)
from exchange.market.enums import (
    UNSEEN_TRADES,
    Cause,
    ExecType,
    Side,
    Status,
    TradeKind,
    is_auction,
    is_reported,
)
from exchange.market.events import (
    BookUpdate,
    Event,
    Execution,
    OrderProgress,
    QueuePosition,
    RequestDelayed,
    RequestRejected,
    Trade,
)
from exchange.market.prices import average


@final
class EventSink:
    def __init__(self, rules: ListingRules, events: list[Event], symbol_sales: SymbolSales) -> None:
        self.listing = rules.listing
        self.events = events
        self.symbol_sales = symbol_sales
        self.time = 0
        self.has_subscribers = False
        self._notes_times = False  # of its trades and orders, which few listings need
        self._watched_under: ListingRules | None = None  # its rules, if its sales are watched
        self.statistics = DayStatistics()
        self.sales: list[int] = []  # last-sale prices not yet checked against the stops

    def configure(self, rules: ListingRules) -> None:
        self._notes_times = needs_times(rules)
        self._watched_under = rules if rules.watches_sales else None

    def report(
        self,
        working: WorkingOrder,
        exec_type: ExecType,
        cause: Cause = Cause.REQUESTED,
        text: str = "",
        request: Cancel | Replace | None = None,
        orig_cl_ord_id: bytes = b"",
    ) -> None:
        if is_reported(exec_type):
            working.executions += 1
        price = average(working.value, working.filled)
        self.events.append(
            Execution(
                self.time,
                self.listing,
                exec_type,
                _status_after(exec_type, working),
                working.order,
                working.executions,
                working.filled,
                price,
                working.value - price * working.filled,
                0,  # there is no trade; passing the rest by name would double the cost
                0,
                0,
                None,
                cause,
                text,
                request,
                orig_cl_ord_id,
            )
        )

    def reject(
        self,
        request: Cancel | Replace | GatewayReject,
        rejection: Rejection,
        working: WorkingOrder | None,
    ) -> None:
        status = None if working is None else working.status()
        duplicated = None
        if working is not None and type(request) is GatewayReject and request.duplicate_of:
            mean = average(working.value, working.filled)
            duplicated = OrderProgress(working.order, working.filled, mean)
        latest = b""
        if working is not None and len(request.orig_cl_ord_id):
            if request.orig_cl_ord_id != working.order.cl_ord_id:
                latest = working.order.cl_ord_id
        cause, text = rejection.cause, rejection.text
        self.events.append(
            RequestRejected(
                self.time, self.listing, request, cause, text, status, duplicated, latest
            )
        )

    def trade(
        self,
        first: WorkingOrder,
        second: WorkingOrder,
        price: int,
        quantity: int,
        kind: TradeKind,
        has_taker: bool,
        sets_last: bool,
        linked: tuple[str, ...] = (),
        both_rested: bool = False,
    ) -> None:
        """Prints a trade whose fills both orders already include.

        If `has_taker`, the first order is the taker, unless `both_rested` and the taker is on
        another book. An order with the id 0 stands for an implied order, and gets no report.
        """
        public = kind is not TradeKind.UNSEEN
        statistics = self.statistics
        if public:
            if self._notes_times:
                statistics.note_time(self.time)
            statistics.count(price, quantity, True, sets_last)
            number = statistics.trades
        else:
            statistics.unseen_trades += 1
            number = UNSEEN_TRADES + statistics.unseen_trades
        buyer, seller = (first, second) if first.sign > 0 else (second, first)
        aggressor = (Side.BUY if first.sign > 0 else Side.SELL) if has_taker else None
        self.events.append(
            Trade(
                self.time,
                self.listing,
                number,
                price,
                quantity,
                buyer.broker(),
                seller.broker(),
                aggressor,
                kind,
                None,
                linked,
            )
        )
        if first.order_id:
            self._fill(first, price, quantity, number, both_rested if has_taker else None)
        if second is not first and second.order_id:
            self._fill(second, price, quantity, number, True if has_taker else None)
        if sets_last:
            self.sales.append(price)
            if self._watched_under is not None:
                self.symbol_sales.record(self.time, price, is_auction(kind), self._watched_under)
        if public:
            self.show_statistics()

    def delayed(self, time: int, request: Request | RoutedOrder) -> None:
        if type(request) is Order:
            if request.instructions is not None and request.instructions.pending_report:
                self.events.append(RequestDelayed(time, self.listing, request))
        elif (type(request) is Cancel or type(request) is Replace) and request.pending_report:
            self.events.append(RequestDelayed(time, self.listing, request))

    def queued(self, working: WorkingOrder) -> None:
        level = working.level
        assert level is not None
        if self._notes_times:
            working.queued_at = self.time
        orders, size = level.count - 1, level.display_qty - working.display_qty
        self.events.append(QueuePosition(self.time, self.listing, working.order_id, orders, size))

    def show(self, working: WorkingOrder, size: int) -> None:
        """Publishes the displayed size of an order that is on a board-lot ladder."""
        if self.has_subscribers:
            order = working.order
            side = Side.BUY if working.sign > 0 else Side.SELL
            self.events.append(
                BookUpdate(
                    self.time,
                    self.listing,
                    order.order_id,
                    side,
                    order.price,
                    size,
                    working.broker(),
                )
            )

    def show_statistics(self) -> None:
        if self.has_subscribers:
            self.events.append(self.statistics.statistics(self.time, self.listing))

    def _fill(
        self, working: WorkingOrder, price: int, quantity: int, trade: int, passive: bool | None
    ) -> None:
        working.executions += 1
        mean = average(working.value, working.filled)
        self.events.append(
            Execution(
                self.time,
                self.listing,
                ExecType.FILL,
                working.status(),
                working.order,
                working.executions,
                working.filled,
                mean,
                working.value - mean * working.filled,
                quantity,
                price,
                trade,
                passive,
            )
        )


def _status_after(exec_type: ExecType, working: WorkingOrder) -> Status:
    if exec_type is ExecType.CANCELLED:
        return Status.CANCELLED
    if exec_type is ExecType.EXPIRED:
        return Status.EXPIRED
    return Status.REJECTED if exec_type is ExecType.REJECTED else working.status()
