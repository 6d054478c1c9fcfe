"""The market's own time. It follows the wall clock, but never goes back and never leaps unasked."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final, final

import structlog

from exchange.fix.values import SECOND
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

_LEAP: Final = 12 * 3600 * SECOND  # no correction is this large; following it would expire orders
_SLEW: Final = 10  # a lead shrinks by a tenth of the time that passes


@final
class TradingClock:
    """Converts wall-clock time to trading time, by adding `adjustment` and `lead`."""

    def __init__(self, state: VenueState, is_adjustable: bool, now: int) -> None:
        self.now = now  # the wall clock, as last seen
        ahead = max(0, state.time - now)
        # The operator's adjustment. If the clock is no longer adjustable, only as much of it
        # remains as the journal has used.
        self.adjustment = state.clock_ahead if is_adjustable else min(state.clock_ahead, ahead)
        # An offset that nobody asked for, which is negative after a leap of the wall clock.
        self.lead = max(0, ahead - self.adjustment)
        self._state = state
        if self.lead > SECOND:
            log.warning("the journal is ahead of the wall clock", lead_seconds=self.lead / SECOND)

    def read(self, now: int) -> int:
        if now < self.now:
            self.lead += self.now - now
        elif self.lead > 0 and not self._is_timer_near():
            self.lead = max(0, self.lead - (now - self.now) // _SLEW)
        self.now = now
        return now + self.adjustment + self.lead

    def on_wall(self, time: int) -> int:
        return time - self.adjustment - self.lead

    def on_step(self, step: int) -> None:
        """Absorbs a jump of the wall clock by `step`, which is negative if it was set back."""
        self.now += step
        self.lead -= step
        self.follow_small_step()
        seconds = {"step_seconds": step / SECOND, "lead_seconds": self.lead / SECOND}
        if self.lead < 0:
            advice = "if it is right, move the trading clock with POST /api/clock, or restart"
            log.error("the wall clock has leapt, and is not followed", **seconds, advice=advice)
        else:
            log.warning("the wall clock has stepped", **seconds)

    def follow_small_step(self) -> None:
        if -_LEAP < self.lead < 0:
            self.lead = 0

    def move_to(self, time: int, now: int) -> None:
        forward = time - self.read(now)
        made_up = min(forward, max(0, -self.lead))
        self.lead += made_up
        self.adjustment += forward - made_up

    @contextmanager
    def as_of(self, time: int, now: int) -> Iterator[None]:
        """Sets the clock back for a while, during a start, to a time when the venue was down."""
        lost = self.read(now) - time
        self.adjustment -= lost
        try:
            yield
        finally:
            self.adjustment += lost

    def _is_timer_near(self) -> bool:
        """Whether a timer is about to be due. Slowing down now would lengthen a speed bump."""
        return self.on_wall(self._state.next_timer_due()) - self.now < SECOND
