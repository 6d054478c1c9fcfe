"""What a caller gets back from the venue: a FIX message as a `Reply`, or else a `VenueError`."""

from exchange.fix import tag
from exchange.fix.values import readable

# The ExecTypes that answer no request: Pending New, Cancel and Replace, and Done For Day.
INTERIM = ("A", "6", "E", "3")


class Reply:
    """A FIX message that the venue sent. Every value is text.

    `reply[31]` is the value of tag 31, and `31 in reply` says whether the message has that tag. If
    a tag repeats, `reply[tag]` and `get` give its first value, and `fields` has them all.

    Attributes:
        type: The MsgType (35), such as "8" for an ExecutionReport.
        fields: All the (tag, value) pairs in order, including the header and the trailer.
    """

    def __init__(self, pairs: list[tuple[int, bytes]]) -> None:
        """Takes the message's (tag, value) pairs, in the order in which they arrived."""
        self.fields = [(number, readable(value)) for number, value in pairs]
        self._first = dict(reversed(self.fields))
        self.type = self._first[tag.MSG_TYPE]

    def __getitem__(self, number: int) -> str:
        """Returns the first value of this tag. It raises `KeyError` if the message has none."""
        return self._first[number]

    def __contains__(self, number: int) -> bool:
        """Says whether the message has this tag."""
        return number in self._first

    def __repr__(self) -> str:
        """Returns the whole message, with `|` between its fields."""
        return "|".join(f"{number}={value}" for number, value in self.fields)

    def get(self, number: int, default: str = "") -> str:
        """Returns the first value of this tag, or `default` if the message has none."""
        return self._first.get(number, default)


class VenueError(Exception):
    """The venue could not be reached, did not answer in time, or rejected a request.

    The message is one line that names the cause.
    """


class ConnectionLost(VenueError):
    """The connection could not be made, or it ended without a Logout."""
