"""Defines a scenario and its steps. Their text may hold variables, which are filled in later."""

from dataclasses import dataclass, field
from enum import Enum

from exchange.config.files.text import ConfigError
from exchange.scenario.patterns import Pattern, is_request

_FAULTS_NEEDING_OWN_VENUE = ("restart", "test-request", "sequence-reset", "throttle")
_ORDER_REQUESTS = {"D", "F", "G"}


class Verb(Enum):
    SAY = "say"
    SENDS = "broker sends"  # because it is asked to
    MUST_SEND = "broker must send"  # of its own accord
    MUST_DISCONNECT = "broker must disconnect"
    NEVER_SENDS = "broker never sends"
    VENUE_SENDS = "venue sends"
    VENUE_NEVER_SENDS = "venue never sends"
    OTHER_SENDS = "other sends"
    CHECK = "check"
    OPERATOR = "operator"
    FAULT = "fault"
    PROBE = "probe"
    ASK = "ask"
    WAIT = "wait"
    DELAY = "delay"  # this and the next are only for scripts
    REJECT = "reject"
    EITHER = "either"  # it begins the first of the scenario's endings
    OR = "or"  # and this each further one


DUTIES = (Verb.MUST_SEND, Verb.MUST_DISCONNECT)


@dataclass
class Step:
    verb: Verb
    place: str  # its file and line
    words: list[str]
    pattern: Pattern = field(default_factory=Pattern)
    advice: str = ""  # what to fix, if it fails
    within: str = ""  # seconds
    not_before: float = 0  # seconds after the venue got the broker's last request
    milliseconds: str = ""  # of a wait or a delay, or between the repeats of the other side's order

    def can_fail(self) -> bool:
        checks = (Verb.NEVER_SENDS, Verb.VENUE_NEVER_SENDS, Verb.CHECK, Verb.PROBE, Verb.ASK)
        return self.verb in (*DUTIES, Verb.VENUE_SENDS, *checks)


@dataclass(eq=False)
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

    def requests(self) -> list[Step]:
        return [step for step in self.steps if step.verb is Verb.SENDS]

    def check_endings(self, verbs: tuple[Verb, ...], words: str) -> None:
        """Raises ConfigError unless each ending begins with one of `verbs`, which `words` name."""
        marks = [step for step in self.steps if step.verb in (Verb.EITHER, Verb.OR)]
        for number, (mark, ending) in enumerate(zip(marks, self.split()[1], strict=True)):
            if (mark.verb is Verb.EITHER) != (number == 0) or len(marks) == 1:
                raise ConfigError(f'{mark.place}: write one "either", and then at least one "or"')
            if not ending or ending[0].verb not in verbs:
                raise ConfigError(f'{mark.place}: the next line must begin with "{words}"')

    def faults(self) -> list[str]:
        return [step.words[0] for step in self.steps if step.verb is Verb.FAULT]

    def split(self) -> tuple[list[Step], list[list[Step]]]:
        """Returns the steps that are always played, and the endings of which one follows them."""
        parts: list[list[Step]] = [[]]
        for step in self.steps:
            if step.verb in (Verb.EITHER, Verb.OR):
                parts.append([])
            else:
                parts[-1].append(step)
        return parts[0], parts[1:]

    def needs_own_venue(self) -> bool:
        has_fault = any(fault in _FAULTS_NEEDING_OWN_VENUE for fault in self.faults())
        return bool(self.needs) or self.drop_copy or has_fault

    def ends_session(self) -> bool:
        return any(step.verb is Verb.MUST_DISCONNECT for step in self.steps)

    def waits_for_heartbeats(self) -> bool:
        return any("$interval" in step.within for step in self.steps)

    def needs_other_messages(self) -> bool:
        """Returns whether it needs more of a client than orders, cancels and replaces."""
        types = {step.pattern.type for step in self.requests()}
        return self.drop_copy or not types <= _ORDER_REQUESTS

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
