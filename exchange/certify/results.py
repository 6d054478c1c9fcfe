"""Records what came of each scenario.

A result holds the scenario's messages as report rows, which are made here from the tap's log. The
results are stored in a progress file, so that an interrupted run can be resumed.
"""

from enum import Enum
from pathlib import Path

from msgspec import DecodeError, Struct, field, json

from exchange.certify.wire.channel import LoggedMessage
from exchange.config.files.text import ConfigError
from exchange.fix.secrets import SECRET_TAGS
from exchange.fix.values import readable

_LONGEST_MESSAGE = 8192  # characters that a report row keeps
_NOTICEABLE_SECONDS = 0.002


class Outcome(Enum):
    PASSED = "passed"
    FAILED = "failed"
    NOT_VERIFIED = "not verified"


class ReportRow(Struct):
    """One row of a report: a message, an action of the harness, or a message that never came."""

    time: float  # seconds into the scenario
    sender: str  # "broker", "venue", or empty for the harness
    message: str = ""  # with | for SOH
    expected: str = ""
    remark: str = ""
    wrong: bool = False
    held: bool = False  # whether the harness kept it from the venue for a while


class Result(Struct):
    """The outcome of one scenario, with the report rows that show how it went."""

    name: str
    title: str
    suite: str
    outcome: Outcome
    reason: str = ""
    seconds: float = 0
    ladder: list[ReportRow] = field(default_factory=list)  # this name is in the progress file


class Progress(Struct):
    """The contents of the progress file."""

    subject: str  # who is certified
    results: dict[str, Result] = field(default_factory=dict)


def read_progress(file: Path, subject: str) -> Progress:
    """Reads an earlier run's results, and keeps only the passes so that the rest are retried."""
    try:
        earlier = json.decode(file.read_bytes(), type=Progress)
    except FileNotFoundError:
        return Progress(subject)
    except (OSError, DecodeError) as error:
        raise ConfigError(f"{file} is no record of a certification run: {error}") from error
    if earlier.subject != subject:
        raise ConfigError(f"{file} is of a run for {earlier.subject}, not for {subject}")
    passed = {n: each for n, each in earlier.results.items() if each.outcome is Outcome.PASSED}
    return Progress(subject, passed)


def write_progress(file: Path, progress: Progress) -> None:
    draft = file.with_suffix(".part")
    draft.write_bytes(json.encode(progress))
    draft.replace(file)


def rows_of(logged_messages: list[LoggedMessage]) -> list[ReportRow]:
    return [_row(each, logged_messages[0].time) for each in logged_messages]


def _row(logged: LoggedMessage, began: float) -> ReportRow:
    text = readable(logged.frame).replace("\x01", "|")
    if logged.as_sent is not None:
        fields = logged.as_sent.fields
        text = "".join(f"{n}={'***' if n in SECRET_TAGS else value}|" for n, value in fields)
    sender = logged.sender if logged.frame else ""
    at = round(logged.time - began, 6)
    text = text[:_LONGEST_MESSAGE]
    held = _how_held(logged)
    remark = "; ".join(filter(None, [held, logged.remark]))
    return ReportRow(at, sender, text, logged.expected, remark, logged.wrong, bool(held))


def _how_held(logged: LoggedMessage) -> str:
    if not logged.is_request:
        return ""
    if not logged.passed_at:
        return "held by the harness until its turn"
    seconds = logged.passed_at - logged.time
    return f"held by the harness for {seconds:.3f} s" if seconds > _NOTICEABLE_SECONDS else ""


def as_text(rows: list[ReportRow]) -> str:
    lines = (f"{e.sender:<7}{'  '.join(filter(None, [e.message, e.remark]))}" for e in rows)
    return "\n".join(lines)
