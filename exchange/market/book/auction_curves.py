"""Supply and demand in a call phase, kept so that the auction price is cheap to find again."""

from bisect import bisect_left, bisect_right, insort
from typing import Final, final

from exchange.market.prices import Bands, round_inward, round_signed

_NEIGHBOURS: Final = 2  # equal volume and imbalance cannot span more limit prices than this


@final
class AuctionCurves:
    """Cumulative supply and demand by price.

    `demand` and `supply` are the sizes that can trade at a cursor, which moves only as needed.
    """

    def __init__(self) -> None:
        self.demand = 0
        self.supply = 0
        self._cursor = 0
        self._prices: list[int] = []
        self._bids: dict[int, int] = {}
        self._offers: dict[int, int] = {}

    def add(self, sign: int, price: int | None, size: int) -> None:
        """Adds size at a limit price, or at market if it is None. A negative size takes away."""
        if sign > 0 and (price is None or price >= self._cursor):
            self.demand += size
        elif sign < 0 and (price is None or price <= self._cursor):
            self.supply += size
        if price is None or not size:
            return
        if price not in self._bids:
            self._bids[price] = self._offers[price] = 0
            insort(self._prices, price)
        (self._bids if sign > 0 else self._offers)[price] += size
        if not self._bids[price] and not self._offers[price]:
            del self._bids[price], self._offers[price]
            del self._prices[bisect_left(self._prices, price)]

    def better_than(self, price: int) -> int:
        """Returns the size at market or at better prices, on the side that has more of it."""
        self._seek(price)
        return max(self.demand - self._bids.get(price, 0), self.supply - self._offers.get(price, 0))

    def opening(
        self, reference: int, ticks: Bands, within: tuple[int, int] | None = None
    ) -> tuple[int, int] | None:
        """Returns an equity's auction price and volume, `within` two prices if they are given.

        It prefers the most volume, the least imbalance, the price nearest `reference`, and then the
        higher price.
        """
        best, prices = (0, 0, 0, 0), self._prices
        low = min(prices[0], reference) if prices else 1
        high = max(prices[-1], reference) if prices else round_inward(ticks, reference, -1)
        if within is not None:
            low, high = min(max(low, within[0]), within[1]), max(min(high, within[1]), within[0])
        for price in self._candidates(reference, ticks, low, high):
            self._seek(price)
            volume, imbalance = min(self.demand, self.supply), abs(self.demand - self.supply)
            merit = (volume, -imbalance, -abs(price - reference), price)
            if volume and merit > best:
                best = merit
        return (best[3], best[0]) if best[0] else None

    def clearing(
        self, settlement: int, ticks: Bands, low: int, high: int
    ) -> tuple[int, int] | None:
        """Returns a contract's auction price and volume, by Montréal's rule.

        It prefers the most volume, the least surplus, the highest price if buyers are left over or
        the lowest if sellers are, and then the price nearest `settlement`.
        """
        prices = self._prices
        has_limits = len(prices) > 0 and prices[0] <= high and low <= prices[-1]
        if has_limits:
            low, high = max(low, prices[0]), min(high, prices[-1])
        best = (0, 0)
        tied: list[tuple[int, int]] = []
        for price in self._candidates(settlement, ticks, low, high):
            self._seek(price)
            surplus = self.demand - self.supply
            merit = (min(self.demand, self.supply), -abs(surplus))
            if merit > best:
                best, tied = merit, []
            if merit == best and merit[0]:
                tied.append((price, surplus))
        if not tied:
            return None
        if has_limits and tied[-1][1] > 0:  # the surplus falls as the price rises
            return tied[-1][0], best[0]
        if has_limits and tied[0][1] < 0:
            return tied[0][0], best[0]
        return max([(-abs(price - settlement), price) for price, _ in tied])[1], best[0]

    def _candidates(self, reference: int, ticks: Bands, low: int, high: int) -> list[int]:
        """Returns the few prices that could win.

        Volume peaks where the curves cross, and is flat between two limit prices.
        """
        prices = self._prices
        within = min(max(reference, low), high)
        nearest = [round_signed(ticks, within, 1), round_signed(ticks, within, -1)]
        if prices:
            lowest, beyond = bisect_left(prices, low), bisect_right(prices, high)
            crossing = min(max(self._crossing(), lowest), beyond)
            first, stop = max(0, crossing - _NEIGHBOURS), min(len(prices), crossing + _NEIGHBOURS)
            low = max(low, prices[first - 1]) if first else low
            high = min(high, prices[stop]) if stop < len(prices) else high
            nearest += [round_signed(ticks, low, -1), round_signed(ticks, high, 1)]
            for price in prices[first:stop]:
                nearest += [
                    round_signed(ticks, price - 1, 1),
                    price,
                    round_signed(ticks, price + 1, -1),
                ]
        return sorted([price for price in nearest if low <= price <= high])

    def _crossing(self) -> int:
        """The index of the lowest limit price at which supply exceeds demand."""
        prices = self._prices
        index: int = bisect_left(prices, self._cursor)
        while index < len(prices) and not self._is_oversupplied(prices[index]):
            index += 1
        while index > 0 and self._is_oversupplied(prices[index - 1]):
            index -= 1
        return index

    def _is_oversupplied(self, price: int) -> bool:
        self._seek(price)
        return self.supply > self.demand

    def _seek(self, price: int) -> None:
        prices = self._prices
        low, high = min(price, self._cursor), max(price, self._cursor)
        direction = 1 if price > self._cursor else -1
        for passed in prices[bisect_left(prices, low) : bisect_right(prices, high)]:
            if passed < high:
                self.demand -= self._bids[passed] * direction
            if passed > low:
                self.supply += self._offers[passed] * direction
        self._cursor = price


@final
class AuctionBook:
    """The curves of one call phase: for whole orders, and for their displayed parts alone."""

    def __init__(self) -> None:
        self.whole = AuctionCurves()
        self.displayed = AuctionCurves()

    def add(self, sign: int, price: int | None, leaves_board_lots: int, display_qty: int) -> None:
        self.whole.add(sign, price, leaves_board_lots)
        self.displayed.add(sign, price, display_qty)
