"""Turns what happens on one book into events."""

from typing import final

from exchange.market.book.ladder import Working
from exchange.market.book.statistics import Trading
from exchange.market.book.validation import Objection
from exchange.market.commands import Cancel, Refusal, Replace
from exchange.market.enums import Cause, Change, Side, Status, TradeKind, is_reported
from exchange.market.events import Declined, Event, Execution, Queued, Shown, Trade
from exchange.market.prices import average


@final
class Tape:
    def __init__(self, listing: str, events: list[Event]) -> None:
        self.listing = listing
        self.events = events
        self.time = 0
        self.watched = False
        self.trading = Trading()
        self.sales: list[int] = []  # the last-sale prices that stops have yet to be held against

    def report(
        self,
        working: Working,
        change: Change,
        cause: Cause = Cause.REQUESTED,
        text: str = "",
        request: Cancel | Replace | None = None,
        previous_id: bytes = b"",
    ) -> None:
        if is_reported(change):
            working.executions += 1
        price = average(working.value, working.filled)
        self.events.append(
            Execution(
                self.time,
                self.listing,
                change,
                _status_after(change, working),
                working.order,
                working.executions,
                working.filled,
                price,
                working.value - price * working.filled,
                0,  # by position, since names would double the cost: there is no trade
                0,
                0,
                None,
                cause,
                text,
                request,
                previous_id,
            )
        )

    def decline(
        self, request: Cancel | Replace | Refusal, objection: Objection, working: Working | None
    ) -> None:
        status = None if working is None else working.status()
        self.events.append(
            Declined(self.time, self.listing, request, objection.cause, objection.text, status)
        )

    def trade(
        self,
        first: Working,
        second: Working,
        price: int,
        quantity: int,
        kind: TradeKind,
        taken: bool,
        sets_last: bool,
        linked: tuple[str, ...] = (),
    ) -> None:
        """Prints a trade that both orders already include. If `taken`, the first took.

        One that stands for an implied order has the id 0, and gets no report.
        """
        public = kind is not TradeKind.UNSEEN
        self.trading.count(price, quantity, public, sets_last)
        buyer, seller = (first, second) if first.sign > 0 else (second, first)
        aggressor = (Side.BUY if first.sign > 0 else Side.SELL) if taken else None
        number = self.trading.trades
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
            self._fill(first, price, quantity, False if taken else None)
        if second is not first and second.order_id:
            self._fill(second, price, quantity, True if taken else None)
        if sets_last:
            self.sales.append(price)
        if public:
            self.show_statistics()

    def queued(self, working: Working) -> None:
        level = working.level
        assert level is not None
        orders, size = level.count - 1, level.shown - working.shown
        self.events.append(Queued(self.time, self.listing, working.order_id, orders, size))

    def show(self, working: Working, size: int) -> None:
        """Publishes the displayed size of an order that is on a board-lot ladder."""
        if self.watched:
            order = working.order
            side = Side.BUY if working.sign > 0 else Side.SELL
            self.events.append(
                Shown(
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
        if self.watched:
            self.events.append(self.trading.statistics(self.time, self.listing))

    def _fill(self, working: Working, price: int, quantity: int, passive: bool | None) -> None:
        working.executions += 1
        mean = average(working.value, working.filled)
        self.events.append(
            Execution(
                self.time,
                self.listing,
                Change.FILL,
                working.status(),
                working.order,
                working.executions,
                working.filled,
                mean,
                working.value - mean * working.filled,
                quantity,
                price,
                self.trading.trades,
                passive,
            )
        )


def _status_after(change: Change, working: Working) -> Status:
    if change is Change.CANCELLED:
        return Status.CANCELLED
    if change is Change.EXPIRED:
        return Status.EXPIRED
    return Status.REJECTED if change is Change.REJECTED else working.status()
