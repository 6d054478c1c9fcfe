"""Turns what happens on one book into events, and keeps its trading statistics."""

from typing import final

from exchange.market.checks import Objection
from exchange.market.commands import Cancel, Refusal, Replace
from exchange.market.events import Declined, Event, Execution, Shown, Statistics, Trade
from exchange.market.ladder import Working
from exchange.market.prices import average
from exchange.market.terms import Cause, Change, Side, Status


@final
class Tape:
    def __init__(self, listing: str, events: list[Event]) -> None:
        self.time = 0
        self.trades = 0
        self.turnover = 0
        self.watched = False
        self._listing = listing
        self._events = events
        self._open = 0
        self._high = 0
        self._low = 0
        self._last = 0
        self._last_quantity = 0
        self._volume = 0

    def report(
        self,
        working: Working,
        change: Change,
        cause: Cause = Cause.REQUESTED,
        text: str = "",
        request: Cancel | Replace | None = None,
        previous_id: bytes = b"",
    ) -> None:
        working.executions += 1
        self._events.append(
            Execution(
                self.time,
                self._listing,
                change,
                _status_after(change, working),
                working.order,
                working.executions,
                working.filled,
                working.average_price(),
                cause=cause,
                text=text,
                request=request,
                previous_id=previous_id,
            )
        )

    def decline(
        self, request: Cancel | Replace | Refusal, objection: Objection, working: Working | None
    ) -> None:
        status = None if working is None else working.status()
        self._events.append(
            Declined(self.time, self._listing, request, objection.cause, objection.text, status)
        )

    def trade(
        self, taker: Working, maker: Working, price: int, quantity: int, public: bool
    ) -> None:
        """Prints a trade that both orders already include."""
        self.trades += 1
        buying = taker.order.side is Side.BUY
        buyer, seller = (taker, maker) if buying else (maker, taker)
        self._events.append(
            Trade(
                self.time,
                self._listing,
                self.trades,
                price,
                quantity,
                buyer.broker(),
                seller.broker(),
                Side.BUY if buying else Side.SELL,
                public,
            )
        )
        self._fill(taker, price, quantity, False)
        self._fill(maker, price, quantity, True)
        if public:
            self._count(price, quantity)

    def show(self, working: Working, size: int) -> None:
        """Publishes the displayed size of an order that is on the ladder."""
        if self.watched and working.level is not None:
            order = working.order
            side = Side.BUY if order.side is Side.BUY else Side.SELL
            price = working.level.price
            self._events.append(
                Shown(self.time, self._listing, order.order_id, side, price, size, working.broker())
            )

    def show_statistics(self) -> None:
        if self.watched:
            self._events.append(self.statistics())

    def statistics(self) -> Statistics:
        if not self._volume:
            return Statistics(self.time, self._listing)
        return Statistics(
            self.time,
            self._listing,
            self._open,
            self._high,
            self._low,
            self._last,
            self._last_quantity,
            self._volume,
            average(self.turnover, self._volume),
        )

    def restore(self, trades: int, statistics: Statistics, turnover: int) -> None:
        self.trades = trades
        self.turnover = turnover
        self._open = statistics.open or 0
        self._high = statistics.high or 0
        self._low = statistics.low or 0
        self._last = statistics.last or 0
        self._last_quantity = statistics.last_quantity
        self._volume = statistics.volume

    def _fill(self, working: Working, price: int, quantity: int, passive: bool) -> None:
        working.executions += 1
        self._events.append(
            Execution(
                self.time,
                self._listing,
                Change.FILL,
                working.status(),
                working.order,
                working.executions,
                working.filled,
                working.average_price(),
                quantity,
                price,
                self.trades,
                passive,
            )
        )

    def _count(self, price: int, quantity: int) -> None:
        if not self._volume:
            self._open = self._high = self._low = price
        self._high = max(self._high, price)
        self._low = min(self._low, price)
        self._last = price
        self._last_quantity = quantity
        self._volume += quantity
        self.turnover += price * quantity
        self.show_statistics()


def _status_after(change: Change, working: Working) -> Status:
    if change is Change.CANCELLED:
        return Status.CANCELLED
    return Status.REJECTED if change is Change.REJECTED else working.status()
