"""What the operator may name. `exchange ctl` reads it too, so it imports no web framework."""

from typing import Literal

PhaseName = Literal["pre_open", "no_cancel", "open", "pre_close", "halted", "closed"]
GroundName = Literal["consent", "regulator", "venue_error"]
