"""The venue's counters. They are plain integers, since the order path pays for each."""

from typing import Final, final

from exchange.market.enums import Cause

# The histograms' bucket bounds, in nanoseconds, from 10 microseconds to a second.
BOUNDS: Final = [step * 10**power for power in range(3, 9) for step in (10, 25, 50)][:16]


@final
class Histogram:
    def __init__(self) -> None:
        self.counts = [0] * (len(BOUNDS) + 1)  # the last bucket has no upper bound
        self.total = 0

    def add(self, nanoseconds: int) -> None:
        index = 0
        while index < len(BOUNDS) and nanoseconds > BOUNDS[index]:
            index += 1
        self.counts[index] += 1
        self.total += nanoseconds


@final
class Metrics:
    def __init__(self) -> None:
        self.orders = 0
        self.cancels = 0
        self.replaces = 0
        self.quotes = 0
        self.executions = 0
        self.trades = 0
        self.shares = 0
        self.rejected_orders: dict[Cause, int] = {}
        self.rejected_changes: dict[Cause, int] = {}
        self.round = Histogram()
        self.commit = Histogram()
        self.lateness = Histogram()

    def count_reject(self, cause: Cause, of_order: bool) -> None:
        counts = self.rejected_orders if of_order else self.rejected_changes
        counts[cause] = counts.get(cause, 0) + 1
