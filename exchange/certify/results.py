"""What came of each scenario, kept so that an interrupted run can go on."""

from enum import Enum
from pathlib import Path

from msgspec import DecodeError, Struct, field, json

from exchange.certify.wire.channel import Passage
from exchange.config.files.text import ConfigError
from exchange.fix.secrets import SECRET_TAGS
from exchange.fix.values import readable


class Outcome(Enum):
    PASSED = "passed"
    FAILED = "failed"
    NOT_VERIFIED = "not verified"


class Rung(Struct):
    """One row of a ladder: a message, something that the harness did, or one that never came."""

    time: float  # seconds into the scenario
    sender: str  # "broker", "venue", or empty for the harness
    message: str = ""  # with | for SOH
    expected: str = ""
    remark: str = ""
    wrong: bool = False


class Result(Struct):
    name: str
    title: str
    suite: str
    outcome: Outcome
    reason: str = ""
    seconds: float = 0
    ladder: list[Rung] = field(default_factory=list)


class Progress(Struct):
    subject: str  # who is certified
    results: dict[str, Result] = field(default_factory=dict)


def read_progress(file: Path, subject: str) -> Progress:
    """Only what passed is kept: the rest gets another try."""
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


_LONGEST = 8192


def ladder_of(passages: list[Passage]) -> list[Rung]:
    return [_rung(each, passages[0].time) for each in passages]


def _rung(passage: Passage, began: float) -> Rung:
    text = readable(passage.frame).replace("\x01", "|")
    if passage.message is not None:
        fields = passage.message.fields
        text = "".join(f"{n}={'***' if n in SECRET_TAGS else value}|" for n, value in fields)
    sender = passage.sender if passage.frame else ""
    at = round(passage.time - began, 6)
    return Rung(at, sender, text[:_LONGEST], passage.expected, passage.remark, passage.wrong)
