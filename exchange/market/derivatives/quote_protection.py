"""Quote protection: how much one member's quotes in one product group have lately traded."""

from collections import deque
from itertools import takewhile
from typing import Final, final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.commands import QuoteLimits
from exchange.market.prices import format_price
from exchange.market.state import QuoteFill, QuoteProtectionState

_NO_LIMITS: Final = QuoteLimits()


@final
class QuoteProtection:
    def __init__(self, member: int, product: str) -> None:
        self.member = member
        self.product = product
        self.own = _NO_LIMITS
        self.triggered = False
        self.reason = ""
        # The member's quotes by listing, session and sign. Some may have ended.
        self.quotes: dict[tuple[str, str, int], WorkingOrder] = {}
        self._fills: deque[QuoteFill] = deque()
        self._sizes: dict[int, int] = {}  # the number of fills of each size
        self._volume = self._value = self._net_volume = self._net_value = 0

    def count(self, fill: QuoteFill, venue: QuoteLimits) -> bool:
        """Counts a quote's fill, and returns whether that triggers the protection."""
        limits = tightest(venue, self.own)
        if self.triggered or not limits.interval:
            return False
        self._fills.append(fill)
        self._add(fill, 1)
        while self._fills[0].time <= fill.time - limits.interval:
            self._add(self._fills.popleft(), -1)
        self._check_limits(self._reached(limits), limits.interval)
        # Over a member's longer interval, earlier trades the other way would hide a net limit.
        if not self.triggered and limits.interval > venue.interval:
            recent = self._since(fill.time - venue.interval)
            volume, value = sum(map(_net_volume, recent)), sum(map(_net_value, recent))
            self._check_limits(_net_reached(venue, volume, value), venue.interval)
        return self.triggered

    def rearm(self) -> None:
        self.triggered = False
        while self._fills:
            self._add(self._fills.pop(), -1)

    def set_limits(self, stated: QuoteLimits) -> None:
        self.own = restated(self.own, stated)

    def has_state(self) -> bool:
        return self.triggered or bool(self._fills) or self.own != _NO_LIMITS

    def save(self, book: str) -> QuoteProtectionState:
        return QuoteProtectionState(
            book, self.member, self.product, self.own, self.triggered, list(self._fills)
        )

    def restore(self, state: QuoteProtectionState) -> None:
        self.own, self.triggered = state.limits, state.triggered
        for fill in state.fills:
            self._fills.append(fill)
            self._add(fill, 1)

    def _check_limits(self, reached: str, interval: int) -> None:
        if reached:
            self.triggered = True
            self.reason = f"{reached} within {interval // 1_000_000} ms"

    def _since(self, time: int) -> list[QuoteFill]:
        return list(takewhile(lambda fill: fill.time > time, reversed(self._fills)))

    def _add(self, fill: QuoteFill, times: int) -> None:
        count = self._sizes.pop(fill.quantity, 0) + times
        if count:
            self._sizes[fill.quantity] = count
        self._volume += fill.quantity * times
        self._value += _value(fill) * times
        self._net_volume += _net_volume(fill) * times
        self._net_value += _net_value(fill) * times

    def _reached(self, limits: QuoteLimits) -> str:
        trades = sum([count for size, count in self._sizes.items() if size >= limits.trade_size])
        if 0 < limits.trades <= trades:
            return f"{trades} trades"
        if 0 < limits.volume <= self._volume:
            return f"a volume of {self._volume}"
        if 0 < limits.value <= self._value:
            return f"a value of {format_price(self._value)}"
        return _net_reached(limits, self._net_volume, self._net_value)


def _net_reached(limits: QuoteLimits, volume: int, value: int) -> str:
    if 0 < limits.net_volume <= abs(volume):
        return f"a net volume of {volume}"
    return f"a net value of {format_price(value)}" if 0 < limits.net_value <= abs(value) else ""


def _value(fill: QuoteFill) -> int:
    return fill.quantity * abs(fill.price) * fill.multiplier


def _net_volume(fill: QuoteFill) -> int:
    return fill.quantity * fill.delta


def _net_value(fill: QuoteFill) -> int:
    return _value(fill) * max(-1, min(fill.delta, 1))


def restated(own: QuoteLimits, stated: QuoteLimits) -> QuoteLimits:
    """Applies the limits that a member has stated. Those stated as 0 stay as they were."""
    names = [name for name in stated.__struct_fields__ if getattr(stated, name)]
    return replace(own, **{name: getattr(stated, name) for name in names})


def tightest(venue: QuoteLimits, own: QuoteLimits) -> QuoteLimits:
    if own == _NO_LIMITS:
        return venue
    return QuoteLimits(
        max(venue.interval, own.interval),
        _least(venue.trades, own.trades),
        _least(venue.trade_size, own.trade_size),
        _least(venue.volume, own.volume),
        _least(venue.value, own.value),
        _least(venue.net_volume, own.net_volume),
        _least(venue.net_value, own.net_value),
    )


def _least(one: int, other: int) -> int:
    return min(one, other) if one and other else one or other
