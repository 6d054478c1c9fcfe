"""A symbol's latest sales on all its books, for its thresholds and its circuit breaker."""

from collections import deque
from typing import Final, final

from exchange.market.commands import BreakerRules, ListingRules
from exchange.market.enums import NEVER
from exchange.market.prices import UNIT, Bands, band
from exchange.market.state import SymbolSalesState

ANY_PRICE: Final = (0, NEVER)

_MINUTE: Final = 60_000_000_000
# The breaker needs twice the move after the opening and after a halt, and is off near the close.
_AFTER_OPENING: Final = 20 * _MINUTE
_AFTER_HALT: Final = 30 * _MINUTE
_BEFORE_CLOSE: Final = 30 * _MINUTE


@final
class SymbolSales:
    def __init__(self, symbol: str) -> None:
        self.opens = 0  # today's regular hours
        self.closes = 0
        self.resumed_at = 0  # when its last halt ended
        # If the breaker has tripped, how long the symbol halts once the present order has traded.
        self.tripped_for = 0
        self._symbol = symbol
        self._last = 0  # this and `_at_minute` are 0 where there has been no sale
        self._minute = 0  # the one in which the last sale fell
        self._at_minute = 0  # the last sale as that minute began
        # The time and price of each recent sale that no later one has undercut, or topped.
        self._lows: deque[tuple[int, int]] = deque()
        self._highs: deque[tuple[int, int]] = deque()

    def record(self, time: int, price: int, is_auction: bool, rules: ListingRules) -> None:
        """An auction may move the price any distance, so later sales are measured from its own."""
        if is_auction:
            self._start_from(price)
        if time // _MINUTE != self._minute:
            self._minute, self._at_minute = time // _MINUTE, self._last
        self._last = price
        if rules.breaker is not None:
            _add(self._lows, time, price, 1, rules.breaker.window)
            _add(self._highs, time, price, -1, rules.breaker.window)
            if self._trips(time, rules.breaker, rules.ticks):
                self.tripped_for = rules.breaker.halt

    def correct(self, old: int, last: int | None) -> None:
        """Stops measuring from a price that was cancelled or corrected. `last` takes its place."""
        self._last = (last or 0) if self._last == old else self._last
        self._at_minute = (last or 0) if self._at_minute == old else self._at_minute
        self._lows = deque([sale for sale in self._lows if sale[1] != old])
        self._highs = deque([sale for sale in self._highs if sale[1] != old])

    def begin_day(self) -> None:
        self._start_from(0)

    def within(self, time: int, thresholds: Bands, last: int, close: int) -> tuple[int, int]:
        """Returns the lowest and the highest price that the thresholds allow.

        Until the symbol's first sale, a book's `last` price and the previous `close` stand in.
        """
        if not self.opens <= time < self.closes:
            return ANY_PRICE
        last = self._last or last
        at_minute = (self._at_minute or close) if time // _MINUTE == self._minute else last
        low, high = ANY_PRICE
        for reference in (last, at_minute):
            width = reference * band(thresholds, reference) // UNIT
            low, high = max(low, reference - width), min(high, reference + width)
        return low, high

    def save(self) -> SymbolSalesState | None:
        times = (self.opens, self.closes, self.resumed_at)
        prices = (self._last, self._minute, self._at_minute)
        if not (any(times) or any(prices)):
            return None
        return SymbolSalesState(
            self._symbol, *times, *prices, tuple(self._lows), tuple(self._highs)
        )

    def restore(self, state: SymbolSalesState) -> None:
        self.opens, self.closes, self.resumed_at = state.opens, state.closes, state.resumed_at
        self._last, self._minute, self._at_minute = state.last, state.minute, state.at_minute
        self._lows, self._highs = deque(state.lows), deque(state.highs)

    def _start_from(self, price: int) -> None:
        self._last = self._at_minute = price
        self._lows.clear()
        self._highs.clear()

    def _trips(self, time: int, breaker: BreakerRules, ticks: Bands) -> bool:
        if not self.opens <= time < self.closes - _BEFORE_CLOSE:
            return False
        is_wide = time < max(self.opens + _AFTER_OPENING, self.resumed_at + _AFTER_HALT)
        times = 2 if is_wide else 1
        for earlier in (self._lows[0][1], self._highs[0][1]):
            move = abs(self._last - earlier)
            is_enough = move * UNIT >= earlier * breaker.move * times
            if is_enough and move >= band(ticks, earlier) * breaker.ticks * times:
                return True
        return False


def _add(sales: deque[tuple[int, int]], time: int, price: int, sign: int, window: int) -> None:
    """Keeps the window's lowest sale at the front, or its highest if `sign` is -1."""
    while sales and sales[-1][1] * sign >= price * sign:
        sales.pop()
    sales.append((time, price))
    while sales[0][0] < time - window:
        sales.popleft()
