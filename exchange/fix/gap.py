"""Messages that came ahead of their turn."""

from typing import Final, final

from exchange.fix.message import Message

_MAX_BYTES: Final = 1 << 20


@final
class Gap:
    """A bounded queue. What does not fit is dropped: the resend asked for has no end."""

    def __init__(self, end: int, now: int) -> None:
        self.end = end  # the number that revealed the gap
        self.last_progress = now
        self._early: dict[int, Message] = {}
        self._bytes = 0

    def keep(self, message: Message) -> None:
        if self._bytes < _MAX_BYTES and message.seq not in self._early:
            self._early[message.seq] = message
            self._bytes += len(message.frame)

    def take(self, seq: int) -> Message | None:
        message = self._early.pop(seq, None)
        if message is not None:
            self._bytes -= len(message.frame)
        return message

    def next_waiting(self, seq: int) -> int:
        """The lowest number kept beyond `seq`, or 0. Those before it were gap-filled."""
        for passed in [number for number in self._early if number < seq]:
            self.take(passed)
        return min(self._early, default=0)
