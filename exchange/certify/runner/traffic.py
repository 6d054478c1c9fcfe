"""One scenario's part of the wire: waits for messages, and decides which go on to the venue."""

import time
from collections.abc import Callable
from typing import TypeVar

from exchange.certify.prompter import SKIP
from exchange.certify.results import Outcome
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.script.steps import Scenario, Verb
from exchange.certify.wire.channel import LoggedMessage
from exchange.fix import tag

T = TypeVar("T")

_GLANCE_SECONDS = 0.02


class ScenarioEnded(Exception):
    """A scenario ends before its last step."""

    def __init__(self, outcome: Outcome, reason: str) -> None:
        super().__init__(reason)
        self.outcome = outcome
        self.reason = reason


class ScenarioTraffic:
    def __init__(self, fixtures: Fixtures, scenario: Scenario, start: int) -> None:
        self.channel = fixtures.channel_for(scenario)
        self.start = start
        self.answer: str | None = None  # the audience's latest, other than to skip
        self._fixtures = fixtures
        verbs = {step.verb for step in scenario.steps}
        # Requests that no step has asked for wait, since the next scenario may begin with one.
        self._holds = verbs <= {Verb.PROBE} or Verb.SENDS in verbs or scenario.looks_back()
        self._may_end = any(step.pattern.type == "5" for step in scenario.steps)

    def logged_messages(self) -> list[LoggedMessage]:
        return self.channel.log[self.start :]

    def own_messages(self) -> list[LoggedMessage]:
        """Less the requests that it leaves for the next scenario."""
        return [
            each
            for each in self.logged_messages()
            if each.expected or each not in self.channel.held
        ]

    def unclaimed(self, sender: str) -> list[LoggedMessage]:
        """Less the venue's answers to requests that were not the scenario's."""
        strays = {
            each.message.get(tag.CL_ORD_ID)
            for each in self.logged_messages()
            if each.message is not None and each.is_request() and not each.expected
        }
        strays -= {
            each.message.get(tag.CL_ORD_ID)
            for each in self.logged_messages()
            if each.message and each.expected
        }
        return [
            each
            for each in self.logged_messages()
            if each.sender == sender and each.message is not None and not each.expected
            if sender == "broker" or each.message.get(tag.CL_ORD_ID, "?") not in strays
        ]

    def wait(self, find: Callable[[], T | None], seconds: float) -> T | None:
        """What the broker has sent goes on only once `find` has passed it over."""
        deadline = time.monotonic() + seconds
        while (found := find()) is None:
            self.check_invariants()
            if time.monotonic() > deadline:
                return None
            self.forward()
            self._fixtures.tap.pump(_GLANCE_SECONDS, self.channel)
            self._listen()
        return found

    def forward(self, including: LoggedMessage | None = None) -> None:
        """A Heartbeat is judged at the tap, so it is no reason to let a request ahead of it go."""
        held = list(self.channel.held)
        due = [each for each in held if each.expected and each.message and each.message.type != "0"]
        wanted = [n for n, each in enumerate(held, 1) if each in due or each is including]
        count = max(wanted, default=0)
        while count < len(held) and not (self._holds and held[count].is_request()):
            count += 1
        self._fixtures.tap.release(self.channel, count)

    def check_invariants(self) -> None:
        """A venue is judged by what it sends and by what its client rejects."""
        is_client = self._fixtures.prompter is not None
        for each in self.own_messages():
            rejects = each.message is not None and each.message.type == "3"
            counts = is_client or each.sender == "venue" or rejects
            if each.complaint and counts and not (rejects and each.expected):
                each.wrong = True
                raise ScenarioEnded(Outcome.FAILED, each.complaint)
            if each.sender and not each.frame and not self._may_end:
                each.wrong = True
                raise ScenarioEnded(Outcome.FAILED, f"{each.remark}{self._last_words()}.")

    def _last_words(self) -> str:
        messages = [each.message for each in self.logged_messages() if each.message is not None]
        texts = [each[tag.TEXT] for each in messages if each.type == "5" and tag.TEXT in each]
        return f", after a Logout: {texts[0]}" if texts else ", for which there was no cause"

    def _listen(self) -> None:
        prompter = self._fixtures.prompter
        answer = None if prompter is None else prompter.answer()
        if answer in (SKIP, SKIP[0]):
            raise ScenarioEnded(Outcome.NOT_VERIFIED, "It was skipped.")
        self.answer = answer or self.answer
