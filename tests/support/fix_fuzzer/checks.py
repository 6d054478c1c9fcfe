"""What must hold whatever is sent: each request is answered, and each number fits its field."""

from contextlib import ExitStack, contextmanager
from unittest.mock import patch

from exchange.fix import writer

# For each request: the tag of its id, and the answers that repeat it.
_ANSWERS = {
    "D": (11, ["8"]),
    "s": (11, ["8"]),
    "F": (11, ["8", "9"]),
    "G": (11, ["8", "9"]),
    "H": (None, ["8"]),
    "q": (11, ["r"]),
    "AF": (584, ["8"]),
    "i": (117, ["b"]),
    "Z": (117, ["b"]),
    "AE": (571, ["AR", "AE"]),
    "V": (262, ["W", "Y"]),
    "c": (320, ["d"]),
    "x": (320, ["y"]),
    "e": (324, ["f"]),
    "g": (335, ["h"]),
}


def may_go_unanswered(kind, fields):
    """Returns whether the venue, by design, may send no answer to this request."""
    return (
        kind == "j"  # a reject is never rejected
        or kind in ("S", "W", "Q")  # these are answered only if they are refused
        or (kind in ("V", "e", "g") and fields.get(263) == "2")  # the end of a subscription
        or (kind in ("i", "Z") and int(fields.get(301, 2)) in (0, 1))  # asks for none
        or (kind in ("D", "s", "F", "G", "q", "AE") and fields.get(97) == "Y")  # may be a repeat
    )


class Unanswered:
    """Tracks the requests of one session that still await an answer."""

    def __init__(self):
        self.waiting = []

    def sent(self, seq, kind, fields, text):
        if not may_go_unanswered(kind, fields):
            number, answers = _ANSWERS[kind]
            for each in (kind == "s" and fields.get(552)) or [fields]:
                self.waiting.append((str(seq), number, each.get(number), answers, kind, text))

    def received(self, message):
        if message.type in ("3", "j"):
            self.waiting = [each for each in self.waiting if each[0] != message[45]]
            return
        for request in self.waiting:
            _, number, name, answers, kind, _ = request
            if message.type in answers and _answers(message, kind, number, name):
                self.waiting.remove(request)
                return


def _answers(message, kind, number, name):
    if message.type == "8" and message[17].startswith("I"):
        return False  # the answer comes after a pending report
    is_status = message.get(17) == "0"
    if is_status != (kind in ("H", "AF")):
        return False
    if kind in ("F", "G") and message.get(150) == "8":
        return False  # that rejects a new order, which may have the same ClOrdID
    if kind == "AE" and message.type == "AE":
        number = 572
    return message.get(number) == name


@contextmanager
def numbers_checked():
    """Makes the plain writer as strict as the compiled one.

    Compiled, it takes only 64 bits, and `write_digits` and `time` take no negative number.
    """
    with ExitStack() as stack:
        if writer.__file__.endswith(".py"):
            for owner, name, place, lowest in (
                (writer, "write_digits", 1, 0),
                (writer.Writer, "price", 2, 1 - 2**63),
                (writer.Writer, "time", 2, 0),
            ):
                checked = _checking(getattr(owner, name), place, lowest)
                stack.enter_context(patch.object(owner, name, checked))
        yield


def _checking(function, place, lowest):
    def checked(*arguments):
        assert lowest <= arguments[place] < 2**63, f"{function.__name__} got {arguments[1:]}"
        function(*arguments)

    return checked
