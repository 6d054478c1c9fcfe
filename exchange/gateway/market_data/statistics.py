"""A book's figures of the day, each with what was last published of it."""

from typing import final

from exchange.gateway import codes
from exchange.market.events import Indicative, Standing, Statistics


@final
class Reading:
    def __init__(self, price: int | None, size: int | None, is_indicative: bool) -> None:
        self.price = price
        self.size = size
        self.is_indicative = is_indicative

    def equals(self, price: int | None, size: int | None, is_indicative: bool) -> bool:
        return self.price == price and self.size == size and self.is_indicative == is_indicative


@final
class Figure:
    """A reading is replaced only by a different one, so `is` says whether it has changed."""

    def __init__(self, kind: bytes) -> None:
        self.kind = kind
        self.current: Reading | None = None
        self.published: Reading | None = None

    def read(self, price: int | None, size: int | None = None, is_indicative: bool = False) -> None:
        published = self.published
        if price is None and size is None:
            self.current = None
        elif published is not None and published.equals(price, size, is_indicative):
            self.current = published
        else:
            self.current = Reading(price, size, is_indicative)


@final
class Figures:
    def __init__(self, listing: str) -> None:
        self.statistics = Statistics(0, listing)
        self.indicative = Indicative(0, listing)
        self.changed = False
        self._previous_close = Figure(codes.PREVIOUS_CLOSE)
        self._settlement = Figure(codes.SETTLEMENT)
        self._open = Figure(codes.OPEN)
        self._high = Figure(codes.HIGH)
        self._low = Figure(codes.LOW)
        self._vwap = Figure(codes.VWAP)
        self._volume = Figure(codes.VOLUME)
        self.all = [
            self._previous_close,
            self._settlement,
            self._open,
            self._high,
            self._low,
            self._vwap,
            self._volume,
        ]

    def on_standing(self, standing: Standing) -> None:
        self._previous_close.read(standing.previous_close)
        self._settlement.read(None if standing.daily is None else standing.daily.settlement)
        self.changed = True

    def on_statistics(self, statistics: Statistics) -> None:
        self.statistics = statistics
        self._high.read(statistics.high)
        self._low.read(statistics.low)
        self._vwap.read(statistics.average_price)
        self._volume.read(None, statistics.volume)
        self._read_open()

    def on_indicative(self, indicative: Indicative) -> None:
        self.indicative = indicative
        self._read_open()

    def forget_changes(self) -> None:
        if self.changed:
            self.changed = False
            for figure in self.all:
                figure.published = figure.current

    def _read_open(self) -> None:
        indicative = self.indicative
        if indicative.price is None:
            self._open.read(self.statistics.open)
        else:
            self._open.read(indicative.price, indicative.size, True)
        self.changed = True
