"""Ways to foresee that a protected price is about to give way. Add your own to `SIGNALS`."""

from collections import deque
from collections.abc import Callable
from typing import Final, Protocol, final

from exchange.market.commands import SignalRules
from exchange.market.prices import UNIT


class Signal(Protocol):
    """Follows one side of the quote. It must depend only on its calls, or a replay would differ."""

    def fires(self, time: int, price: int, size: int, opposite_size: int) -> bool:
        """Called with each change to the protected quote, which is all public. 0 is no price."""

    def save(self) -> list[int]: ...

    def restore(self, memory: list[int]) -> None: ...


@final
class SizeDecay:
    """Fires when the size at a price is well below its recent peak, and below the other side's."""

    def __init__(self, rules: SignalRules) -> None:
        self._rules = rules
        self._price = 0
        self._size = 0
        self._peaks: deque[tuple[int, int]] = deque()  # earlier sizes, falling, and when each ended

    def fires(self, time: int, price: int, size: int, opposite_size: int) -> bool:
        peaks = self._peaks
        if price != self._price:
            peaks.clear()
        elif size != self._size:
            while peaks and peaks[-1][0] <= self._size:
                peaks.pop()
            peaks.append((self._size, time))
        self._price, self._size = price, size
        while peaks and peaks[0][1] <= time - self._rules.window:
            peaks.popleft()
        decayed = bool(peaks) and size * UNIT <= peaks[0][0] * self._rules.share
        return decayed and size < opposite_size

    def save(self) -> list[int]:
        return [self._price, self._size, *(number for peak in self._peaks for number in peak)]

    def restore(self, memory: list[int]) -> None:
        self._price, self._size = memory[0], memory[1]
        self._peaks = deque(zip(memory[2::2], memory[3::2], strict=True))


@final
class Silent:
    """Never fires, so that the others have something to be compared with."""

    def __init__(self, rules: SignalRules) -> None:
        pass

    def fires(self, time: int, price: int, size: int, opposite_size: int) -> bool:
        return False

    def save(self) -> list[int]:
        return []

    def restore(self, memory: list[int]) -> None:
        pass


SIGNALS: Final[dict[str, Callable[[SignalRules], Signal]]] = {
    "size-decay": SizeDecay,
    "none": Silent,
}
