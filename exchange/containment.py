"""Counts what the venue survives: its own bugs, and what the machine keeps it from writing."""

from collections import Counter
from typing import Final, Literal

import structlog

log = structlog.get_logger()

# What was being done, which says what the fault cost: see docs/recovery.md.
Scope = Literal[
    "request",
    "book",
    "schedule",
    "report",
    "market_data",
    "connection",
    "http",
    "simulation",
    "round",
]

Loss = Literal["log_lines", "message_log_lines", "snapshots"]

# Both since the process started.
COUNTS: Final = Counter[Scope]()
LOSSES: Final = Counter[Loss]()


def note_fault(scope: Scope, error: Exception, **context: object) -> None:
    COUNTS[scope] += 1
    log.error("fault contained", scope=scope, exc_info=error, **context)
