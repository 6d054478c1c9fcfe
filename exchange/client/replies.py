"""A message from the venue."""

from exchange.fix import tag
from exchange.fix.values import readable


class Reply:
    """`reply[31]` is the text of the first LastPx, and `reply.type` the MsgType."""

    def __init__(self, pairs: list[tuple[int, bytes]]) -> None:
        self.fields = [(number, readable(value)) for number, value in pairs]
        self._first = dict(reversed(self.fields))
        self.type = self._first[tag.MSG_TYPE]

    def __getitem__(self, number: int) -> str:
        return self._first[number]

    def __contains__(self, number: int) -> bool:
        return number in self._first

    def __repr__(self) -> str:
        return "|".join(f"{number}={value}" for number, value in self.fields)

    def get(self, number: int, default: str = "") -> str:
        return self._first.get(number, default)


class VenueError(Exception):
    """The venue cannot be reached, or turned something down. One line names the cause."""
