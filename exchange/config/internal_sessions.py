"""The sessions that the venue plays itself. They speak FIX like any other, but have no socket."""

from typing import Final

CONSOLE: Final = "@console"
MAKERS: Final = ("@maker1", "@maker2")
TAKER: Final = "@taker"
AWAY: Final = "@away"

SIMULATED: Final = frozenset([*MAKERS, TAKER, AWAY])
INTERNAL_SESSIONS: Final = (CONSOLE, *MAKERS, TAKER, AWAY)  # in the order of their broker numbers
IN_PROCESS: Final = "in-process"  # shown in place of their network address
