"""Defines a scenario and its steps. Their text may hold variables, which are filled in later."""

from dataclasses import dataclass, field
from enum import Enum

from exchange.certify.script.patterns import Pattern, is_request


class Verb(Enum):
    SAY = "say"
    SENDS = "broker sends"  # because it is asked to
    MUST_SEND = "broker must send"  # of its own accord
    NEVER_SENDS = "broker never sends"
    VENUE_SENDS = "venue sends"
    VENUE_NEVER_SENDS = "venue never sends"
    OTHER_SENDS = "other sends"
    CHECK = "check"
    OPERATOR = "operator"
    FAULT = "fault"
    PROBE = "probe"
    ASK = "ask"


@dataclass
class Step:
    verb: Verb
    place: str  # its file and line
    words: list[str]
    pattern: Pattern = field(default_factory=Pattern)
    advice: str = ""  # what to fix, if it fails
    within: str = ""  # seconds
    not_before: float = 0  # seconds after the venue got the broker's last request


@dataclass
class Scenario:
    name: str
    title: str
    suite: str
    place: str
    variables: dict[str, str]
    steps: list[Step] = field(default_factory=list)
    teardown: list[Step] = field(default_factory=list)  # run whatever the outcome
    only: str = ""  # "client" or "venue"
    needs: set[str] = field(default_factory=set)
    versions: list[str] = field(default_factory=list)  # empty if it suits every FIX version
    listings: list[str] = field(default_factory=lambda: ["$book/$symbol"])
    drop_copy: bool = False  # whether "broker" is its drop-copy session
    by_name: bool = False  # unattended, only an order that names it in Text begins it

    def actions(self) -> list[Step]:
        return [step for step in self.steps if step.verb is not Verb.SAY]

    def opening(self) -> Step | None:
        """Returns the broker's request that begins the scenario, if a request begins it."""
        first = self.actions()[0]
        return first if first.verb is Verb.SENDS and is_request(first.pattern.type) else None

    def looks_back(self) -> bool:
        """Returns whether the scenario begins with the Logon that the broker has already sent."""
        first = self.actions()[0]
        return first.verb is Verb.MUST_SEND and first.pattern.type == "A"

    def intervenes(self) -> bool:
        """Returns whether the scenario acts before the venue gets the opening request."""
        return any(step.verb is not Verb.VENUE_SENDS for step in self.actions()[1:2])

    def follow_up(self) -> Step | None:
        """Returns the request, if any, that the broker sends as soon as the first is answered."""
        later = [step for step in self.actions()[1:] if step.verb is not Verb.VENUE_SENDS]
        return later[0] if later and later[0].verb is Verb.SENDS else None
