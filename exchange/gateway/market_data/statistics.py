"""A listing's statistics of the day, each with the value that was last published."""

from typing import final

from exchange.gateway import codes
from exchange.market.events import Indicative, Statistics, TradingStatus


@final
class StatisticValue:
    def __init__(self, price: int | None, size: int | None, is_indicative: bool) -> None:
        self.price = price
        self.size = size
        self.is_indicative = is_indicative

    def equals(self, price: int | None, size: int | None, is_indicative: bool) -> bool:
        return self.price == price and self.size == size and self.is_indicative == is_indicative


@final
class Statistic:
    """One statistic. Its value is replaced only by a different one, so `is` detects a change."""

    def __init__(self, kind: bytes) -> None:
        self.kind = kind
        self.current: StatisticValue | None = None
        self.published: StatisticValue | None = None

    def set(self, price: int | None, size: int | None = None, is_indicative: bool = False) -> None:
        published = self.published
        if price is None and size is None:
            self.current = None
        elif published is not None and published.equals(price, size, is_indicative):
            self.current = published
        else:
            self.current = StatisticValue(price, size, is_indicative)


@final
class DailyStatistics:
    def __init__(self, listing: str) -> None:
        self.statistics = Statistics(0, listing)
        self.indicative = Indicative(0, listing)
        self.changed = False
        self._previous_close = Statistic(codes.PREVIOUS_CLOSE)
        self._settlement = Statistic(codes.SETTLEMENT)
        self._open = Statistic(codes.OPEN)
        self._high = Statistic(codes.HIGH)
        self._low = Statistic(codes.LOW)
        self._vwap = Statistic(codes.VWAP)
        self._volume = Statistic(codes.VOLUME)
        self.all = [
            self._previous_close,
            self._settlement,
            self._open,
            self._high,
            self._low,
            self._vwap,
            self._volume,
        ]

    def volume(self) -> int:
        return self.statistics.volume

    def on_trading_status(self, trading_status: TradingStatus) -> None:
        self._previous_close.set(trading_status.previous_close)
        daily = trading_status.daily
        self._settlement.set(None if daily is None else daily.settlement)
        self.changed = True

    def on_statistics(self, statistics: Statistics) -> None:
        self.statistics = statistics
        self._high.set(statistics.high)
        self._low.set(statistics.low)
        self._vwap.set(statistics.average_price)
        self._volume.set(None, statistics.volume)
        self._set_open()

    def on_indicative(self, indicative: Indicative) -> None:
        self.indicative = indicative
        self._set_open()

    def forget_changes(self) -> None:
        if self.changed:
            self.changed = False
            for statistic in self.all:
                statistic.published = statistic.current

    def _set_open(self) -> None:
        indicative = self.indicative
        if indicative.price is None:
            self._open.set(self.statistics.open)
        else:
            self._open.set(indicative.price, indicative.size, True)
        self.changed = True
