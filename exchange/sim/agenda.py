"""The agenda runs the simulated traders' planned actions in order of time."""

from collections.abc import Callable
from heapq import heappop, heappush
from itertools import count
from random import Random

from exchange.fix.values import SECOND
from exchange.market.enums import NEVER

Action = Callable[[], None]


def random_wait(rng: Random, per_minute: int) -> int:
    return 1 + int(rng.expovariate(per_minute / 60) * SECOND)


class Agenda:
    def __init__(self, clock: Callable[[], int]) -> None:
        self._clock = clock
        self._actions: list[tuple[int, int, Action]] = []
        self._numbers = count()
        self._acting_at = 0

    def after(self, delay: int, action: Action) -> None:
        """Plans an action for `delay` nanoseconds from now.

        Within an action, "now" is when that action was due, so a late timer cannot reorder them.
        """
        self.at((self._acting_at or self._clock()) + delay, action)

    def at(self, due: int, action: Action) -> None:
        heappush(self._actions, (due, next(self._numbers), action))

    def run(self) -> int:
        """Runs the actions that are due, and returns how long it is until the next one."""
        time = self._clock()
        while self._actions and self._actions[0][0] <= time:
            due, _, action = heappop(self._actions)
            # What was missed in a pause, or a jump of the clock, is not made up.
            self._acting_at = due if time - due < SECOND else time
            action()
        self._acting_at = 0
        return self._actions[0][0] - time if self._actions else NEVER


class Section(Agenda):
    """A part of an agenda, whose actions can all be dropped at once. The whole one runs them."""

    def __init__(self, whole: Agenda) -> None:
        self._whole = whole
        self._is_closed = False

    def after(self, delay: int, action: Action) -> None:
        self._whole.after(delay, lambda: None if self._is_closed else action())

    def close(self) -> None:
        self._is_closed = True
