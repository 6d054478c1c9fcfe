"""A listing's statistics of the day, each with the value that was last published."""

from enum import Enum
from typing import final

from exchange.gateway import codes
from exchange.market.events import Imbalance, Indicative, Statistics, TradingStatus


class Mark(Enum):
    """What an entry says beyond its type, price and size."""

    NONE = 0
    INDICATIVE = 1
    OFFICIAL_CLOSE = 2
    MORE_BUYERS = 3
    MORE_SELLERS = 4


@final
class StatisticValue:
    def __init__(self, price: int | None, size: int | None, mark: Mark) -> None:
        self.price = price
        self.size = size
        self.mark = mark

    def equals(self, price: int | None, size: int | None, mark: Mark) -> bool:
        return self.price == price and self.size == size and self.mark is mark


@final
class Statistic:
    """One statistic. Its value is replaced only by a different one, so `is` detects a change."""

    def __init__(self, kind: bytes) -> None:
        self.kind = kind
        self.current: StatisticValue | None = None
        self.published: StatisticValue | None = None

    def repeat(self, price: int, size: int, mark: Mark) -> None:
        """Gives it a value that is sent even if it is the same as the last."""
        self.current = StatisticValue(price, size, mark)

    def set(self, price: int | None, size: int | None = None, mark: Mark = Mark.NONE) -> None:
        published = self.published
        if price is None and size is None:
            self.current = None
        elif published is not None and published.equals(price, size, mark):
            self.current = published
        else:
            self.current = StatisticValue(price, size, mark)


@final
class DailyStatistics:
    def __init__(self, listing: str) -> None:
        self.statistics = Statistics(0, listing)
        self.indicative = Indicative(0, listing)
        self.changed = False
        self._previous_close = Statistic(codes.CLOSE)
        self._latest_close = Statistic(codes.CLOSE)  # today's, once it is official
        self._imbalance = Statistic(codes.IMBALANCE)
        self._indicative_close = Statistic(codes.CLOSE)
        self._settlement = Statistic(codes.SETTLEMENT)
        self._open = Statistic(codes.OPEN)
        self._high = Statistic(codes.HIGH)
        self._low = Statistic(codes.LOW)
        self._vwap = Statistic(codes.VWAP)
        self._volume = Statistic(codes.VOLUME)
        self._of_trading = [
            self._settlement,
            self._open,
            self._high,
            self._low,
            self._vwap,
            self._volume,
        ]
        self._of_the_call = [self._imbalance, self._indicative_close]
        self._of_status = [self._previous_close, self._latest_close, *self._of_the_call]
        self._has_new_status = False
        self._last_imbalance: Imbalance | None = None

    def chosen(self, kinds: frozenset[bytes], with_official_close: bool) -> list[Statistic]:
        """Returns the statistics of these entry types. The indicative close comes with type A."""
        close = self._latest_close if with_official_close else self._previous_close
        chosen = [each for each in [close, *self._of_trading] if each.kind in kinds]
        return chosen + self._of_the_call if codes.IMBALANCE in kinds else chosen

    def volume(self) -> int:
        return self.statistics.volume

    def on_trading_status(self, trading_status: TradingStatus) -> None:
        self._previous_close.set(trading_status.previous_close)
        closing = trading_status.closing
        if closing is None or closing.price is None:
            self._latest_close.set(trading_status.previous_close)
        else:
            self._latest_close.set(closing.price, None, Mark.OFFICIAL_CLOSE)
        self._set_imbalance(None if closing is None else closing.imbalance)
        daily = trading_status.daily
        self._settlement.set(None if daily is None else daily.settlement)
        self.changed = self._has_new_status = True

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
            for statistic in self._of_trading:
                statistic.published = statistic.current
            if self._has_new_status:  # so that a trade does not pay for these
                self._has_new_status = False
                for statistic in self._of_status:
                    statistic.published = statistic.current

    def _set_imbalance(self, imbalance: Imbalance | None) -> None:
        if imbalance == self._last_imbalance:  # each publication has its own time
            return
        self._last_imbalance = imbalance
        if imbalance is None:
            self._imbalance.set(None)
        else:
            size = imbalance.size
            mark = Mark.MORE_BUYERS if size > 0 else Mark.MORE_SELLERS if size else Mark.NONE
            self._imbalance.repeat(imbalance.reference, abs(size), mark)
        if imbalance is None or imbalance.price is None:
            self._indicative_close.set(None)
        else:
            self._indicative_close.repeat(imbalance.price, imbalance.paired, Mark.INDICATIVE)

    def _set_open(self) -> None:
        indicative = self.indicative
        if indicative.price is None:
            self._open.set(self.statistics.open)
        else:
            self._open.set(indicative.price, indicative.size or None, Mark.INDICATIVE)
        self.changed = True
