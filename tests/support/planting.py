"""Plants bugs in the venue, to see that it contains them."""

import importlib
import json
import sys
from contextlib import contextmanager
from pathlib import Path

import exchange


class Planted(Exception):
    pass


def is_planted(error):
    causes = getattr(error, "exceptions", None) or [error]
    return all(isinstance(each, Planted) or PLANTED_OVERFLOW in str(each) for each in causes)


PLANTED_OVERFLOW = "can't serialize ints"


def check_log(text):
    for line in text.splitlines():
        if "fault contained" in line:
            assert "Planted" in line or PLANTED_OVERFLOW in line, json.loads(line).get("exception")


def plant(name, condition, setattr=setattr):
    """Makes a record's class, as one module knows it, raise for what meets the condition.

    Compiled code finds these by name, so this works on either build.
    """
    module, _, attribute = f"exchange.{name}".rpartition(".")
    module = importlib.import_module(module)
    real = getattr(module, attribute)

    def faulty(*arguments, **keywords):
        made = real(*arguments, **keywords)
        if condition(made):
            raise Planted(name)
        return made

    setattr(module, attribute, faulty)


_PACKAGE = Path(exchange.__file__).parent
# Each is as likely to have the next bug, however few of a round's lines are its own.
_PARTS = ["gateway", "gateway/orders", "gateway/market_data", "gateway/sessions"]
_PARTS += ["market", "market/book", "market/timers", "market/lit", "market/derivatives"]
_PARTS += ["sequencer", "sequencer/scheduler", "state", "fix", "operations"]
# A bug in the first four would also keep the venue from starting. The last two do no work.
_SPARED = {"rebuild", "Venue._start_over", "Rollback.undo_step", "atomically"}
_SPARED |= {"Venue.deadline", "Ladder.__del__"}


class RandomBug:
    """Raises on a random line, and perhaps again each time that the line is reached.

    It sees only interpreted code, so it needs the plain source.
    """

    def __init__(self, rng):
        self.raised = []  # where
        self._rng = rng
        self._part = ""
        self._countdown = 0
        self._repeats = 0

    def arm(self):
        self._part = str(_PACKAGE / self._rng.choice(_PARTS))
        self._countdown = int(10 ** self._rng.uniform(0, 3))

    @contextmanager
    def active(self):
        self.resume()
        try:
            yield
        finally:
            sys.settrace(None)
            self._repeats = 0

    def resume(self):
        """Python removes a tracer that has raised."""
        if self._countdown or self._repeats:
            sys.settrace(self._on_call)

    def _on_call(self, frame, *_):
        return self._on_line if frame.f_code.co_filename.startswith(self._part) else None

    def _on_line(self, frame, event, _):
        if event == "line":
            where = (frame.f_code.co_filename, frame.f_lineno)
            if self._countdown > 1:
                self._countdown -= 1
            elif self._countdown and _may_raise(frame):
                self._countdown, self._repeats = 0, self._rng.choice([0, 1, 1, 2])
                self._raise(where)
            elif self._repeats and where == self.raised[-1] and _may_raise(frame):
                self._repeats -= 1
                self._raise(where)
        return self._on_line

    def _raise(self, where):
        self.raised.append(where)
        raise Planted(where)


def _may_raise(frame):
    while frame is not None:
        if frame.f_code.co_qualname in _SPARED:
            return False
        frame = frame.f_back
    return True
