"""The statistics of one listing's public trading today."""

from collections import deque
from struct import Struct
from typing import Final, final

from librt.strings import BytesWriter, write_i64_le

from exchange.market.events import Statistics
from exchange.market.prices import average
from exchange.market.state import DayStatisticsState

_SALE: Final = Struct("<qq")
_SECOND: Final = 1_000_000_000
RECENT_SECONDS: Final = 20 * 60


@final
class DayStatistics:
    def __init__(self) -> None:
        self.trades = 0
        self.unseen_trades = 0
        self.last: int | None = None
        self._open = 0
        self._high = 0
        self._low = 0
        self._last_quantity = 0
        self._volume = 0
        self._turnover = 0
        # The price and size of each of today's trades, so that one can be taken back. The size
        # is 0 if it set no last sale.
        self._sales = BytesWriter()
        # For a closing or settlement price: each recent second with a trade,
        # and where in `_sales` it begins.
        self._seconds: deque[tuple[int, int]] = deque()

    def note_time(self, time: int) -> None:
        """Notes the time of the trade that is about to be counted, for `recent_sales`."""
        second, seconds = time // _SECOND, self._seconds
        if not seconds or seconds[-1][0] != second:
            seconds.append((second, len(self._sales)))
            while seconds[0][0] < second - RECENT_SECONDS:
                seconds.popleft()

    def recent_sales(self, time: int, seconds: int) -> tuple[int, int]:
        """Returns the value and the volume of the sales in the last `seconds`."""
        starts = [at for second, at in self._seconds if second >= time // _SECOND - seconds]
        sales = self._sales.getvalue()[starts[0] :] if starts else b""
        value = volume = 0
        for price, quantity in _SALE.iter_unpack(sales):
            value, volume = value + price * quantity, volume + quantity
        return value, volume

    def count(self, price: int, quantity: int, public: bool, sets_last: bool) -> None:
        self.trades += 1
        write_i64_le(self._sales, price)
        write_i64_le(self._sales, quantity if sets_last else 0)
        if public:
            self._volume += quantity
            self._turnover += price * quantity
        if sets_last:
            self._record_sale(price, quantity)

    def correct(self, trade: int, old: tuple[int, int], price: int, quantity: int) -> None:
        """Puts a new price and size in place of a public trade's `old` ones."""
        self._volume += quantity - old[1]
        self._turnover += price * quantity - old[0] * old[1]
        sales = bytearray(self._sales.getvalue())
        at = len(sales) - (self.trades - trade + 1) * _SALE.size
        if _SALE.unpack_from(sales, at)[1]:
            _SALE.pack_into(sales, at, price, quantity)
            self._recount(bytes(sales))

    def forget_sales(self) -> None:
        """Today's trades stand, but none is a last sale any more."""
        self._recount(bytes(len(self._sales)))

    def begin_day(self) -> None:
        self._volume = self._turnover = 0
        self._seconds.clear()
        self._recount(b"")

    def statistics(self, time: int, listing: str) -> Statistics:
        vwap = average(self._turnover, self._volume) if self._volume else None
        if self.last is None:
            return Statistics(time, listing, volume=self._volume, average_price=vwap)
        prices = (self._open, self._high, self._low, self.last)
        return Statistics(time, listing, *prices, self._last_quantity, self._volume, vwap)

    def save(self) -> DayStatisticsState:
        return DayStatisticsState(
            self.trades,
            self._volume,
            str(self._turnover),
            self._sales.getvalue(),
            tuple(self._seconds),
            self.unseen_trades,
        )

    def restore(self, state: DayStatisticsState) -> None:
        self.trades = state.trades
        self.unseen_trades = state.unseen_trades
        self._volume = state.volume
        self._turnover = int(state.turnover)
        self._seconds = deque(state.seconds)
        self._recount(state.sales)

    def _record_sale(self, price: int, quantity: int) -> None:
        if self.last is None:
            self._open = self._high = self._low = price
        self._high = max(self._high, price)
        self._low = min(self._low, price)
        self.last = price
        self._last_quantity = quantity

    def _recount(self, sales: bytes) -> None:
        self._sales.truncate(0)
        self._sales.write(sales)
        self.last = None
        for price, quantity in _SALE.iter_unpack(sales):
            if quantity:
                self._record_sale(price, quantity)
