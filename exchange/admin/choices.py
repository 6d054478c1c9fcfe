"""The phases and the grounds that the operator may choose from.

`exchange ctl` imports this module too, so it must not import the web framework.
"""

from typing import Literal

PhaseName = Literal["pre_open", "no_cancel", "open", "pre_close", "halted", "closed"]
GroundName = Literal["consent", "regulator", "venue_error"]
