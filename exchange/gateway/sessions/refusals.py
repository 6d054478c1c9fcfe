"""Refused logons: logged, counted, and the latest of each CompID kept for the console."""

from typing import Final, NamedTuple, final

import structlog

log = structlog.get_logger()

_KEPT: Final = 100


class RefusedLogon(NamedTuple):
    time: int
    comp_id: str  # empty if it never said
    peer: str
    reason: str


@final
class Refusals:
    def __init__(self) -> None:
        self.count = 0
        self.latest: dict[str, RefusedLogon] = {}  # oldest first

    def add(self, now: int, comp_id: str, peer: str, reason: str) -> None:
        log.warning("logon refused", comp_id=comp_id, peer=peer, reason=reason)
        self.count += 1
        self.latest.pop(comp_id, None)
        self.latest[comp_id] = RefusedLogon(now, comp_id, peer, reason)
        if len(self.latest) > _KEPT:
            del self.latest[next(iter(self.latest))]
