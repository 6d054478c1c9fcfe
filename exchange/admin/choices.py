"""The phases, stages, durations and grounds that the operator may choose from.

`exchange ctl` imports this module too, so it must not import the web framework.
"""

from typing import Literal

PhaseName = Literal[
    "pre_open", "no_cancel", "open", "pre_close", "halted", "closed", "post_close", "extended"
]
StageName = Literal["imbalance", "loc_only"]
DurationName = Literal["day", "gtc", "ioc", "fok", "on_open", "on_close"]
GroundName = Literal["consent", "regulator", "venue_error"]
