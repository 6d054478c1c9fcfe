"""Prices that follow the protected quote.

A rank is a price for a buyer and minus the price for a seller, so that higher is more aggressive.
Two opposite orders can meet if their ranks add up to zero or more.
"""

from typing import Final, final

from exchange.market.enums import NEVER, Peg
from exchange.market.prices import Bands, tick_beside

NOWHERE: Final = -NEVER // 2  # the rank of an order that cannot trade


@final
class PegReference:
    """A two-sided quote, neither locked nor crossed, as one side sees it."""

    def __init__(self, sign: int, bid: int, offer: int, ticks: Bands, decaying: bool) -> None:
        up, down = tick_beside(ticks, bid, 1), tick_beside(ticks, offer, -1)
        self.near = bid if sign > 0 else -offer
        self.far = offer if sign > 0 else -bid
        self.middle = (bid + offer) // 2 * sign
        self._sign = sign
        self._near_tick = up if sign > 0 else down
        self._far_tick = down if sign > 0 else up
        self._decaying = decaying

    def improved(self, ticks: int) -> int:
        """Returns the rank `ticks` inside the opposite price, or the midpoint if that won't fit."""
        inside = self.far - ticks * self._far_tick
        return inside if inside > self.near else self.middle

    def booked(self, peg: Peg, offset: int, limit: int) -> int:
        """Returns the rank at which an order rests, given its limit as a rank."""
        if peg is Peg.NONE:
            return min(self.far, limit)
        if peg is Peg.MIDPOINT:
            return self.middle if self.middle <= limit else NOWHERE
        if peg is Peg.SMART:
            # A tick behind the quote is outside it, where nothing trades.
            return NOWHERE if self._decaying else min(self.near, limit)
        if peg is Peg.IMPROVEMENT:
            return min(self.near + self._near_tick, self.middle, limit)
        inside = self.far - self._far_tick
        if peg is Peg.PRIMARY:
            return min(self.near + offset * self._sign, inside, limit)
        return min(inside + offset * self._sign if inside > self.near else self.middle, limit)

    def reach(self, peg: Peg, offset: int, limit: int) -> int:
        """Returns the furthest rank at which an order would trade, using any discretion."""
        if peg is Peg.SMART and not self._decaying:
            return min(self.middle, limit)
        return self.booked(peg, offset, limit)
