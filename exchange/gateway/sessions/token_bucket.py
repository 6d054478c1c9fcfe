"""A token bucket, which limits the rate of messages and of failed logons."""

from typing import final

from exchange.fix.values import SECOND


@final
class TokenBucket:
    """Allows `burst` at once, and earns them back at `per_second`."""

    def __init__(self, per_second: int, burst: int) -> None:
        self._cost = max(1, SECOND // per_second)
        self._credit = self._cost * burst
        self._full_at = 0

    def take(self, now: int) -> bool:
        self._full_at = min(self._full_at, now + self._credit)  # the clock may have been set back
        full_at = max(self._full_at, now) + self._cost
        if full_at - now > self._credit:
            return False
        self._full_at = full_at
        return True

    def refund(self) -> None:
        self._full_at -= self._cost

    def is_full(self, now: int) -> bool:
        return self._full_at <= now
