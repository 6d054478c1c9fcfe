"""Logs and counts contained faults, and counts the writes that the machine made the venue lose."""

from collections import Counter
from typing import Final, Literal

import structlog

log = structlog.get_logger()

# What the venue was doing when it met a fault. docs/recovery.md says what each one costs.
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

# Both count from the start of the process.
COUNTS: Final = Counter[Scope]()
LOSSES: Final = Counter[Loss]()


def note_fault(scope: Scope, error: Exception, **context: object) -> None:
    COUNTS[scope] += 1
    log.error("fault contained", scope=scope, exc_info=error, **context)
