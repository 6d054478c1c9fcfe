"""Holds the messages that arrive after a sequence gap, until the gap has been filled."""

from typing import Final, final

from exchange.fix.message import Message

_MAX_BYTES: Final = 1 << 20


@final
class Gap:
    """A bounded queue of early messages.

    One that does not fit is dropped, which is safe because our ResendRequest is open-ended.
    """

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
        """Returns the lowest number kept from `seq` on, or 0.

        It drops the messages before `seq`, which the peer has gap-filled.
        """
        for passed in [number for number in self._early if number < seq]:
            self.take(passed)
        return min(self._early, default=0)
