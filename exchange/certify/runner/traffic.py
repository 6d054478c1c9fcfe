"""Waits for one scenario's messages, and decides which of the broker's go on to the venue."""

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

_POLL_SECONDS = 0.02


class ScenarioEnded(Exception):
    """A step raises this to end the scenario as failed or not verified."""

    def __init__(self, outcome: Outcome, reason: str) -> None:
        super().__init__(reason)
        self.outcome = outcome
        self.reason = reason


class ScenarioTraffic:
    def __init__(self, fixtures: Fixtures, scenario: Scenario, start: int) -> None:
        self.channel = fixtures.channel_for(scenario)
        self.start = start
        self.answer: str | None = None  # the latest answer to a prompt, other than "skip"
        self._fixtures = fixtures
        verbs = {step.verb for step in scenario.steps}
        # Requests that no step has asked for wait, since the next scenario may begin with one.
        self._holds = verbs <= {Verb.PROBE} or Verb.SENDS in verbs or scenario.looks_back()
        self._may_end = any(step.pattern.type == "5" for step in scenario.steps)

    def logged_messages(self) -> list[LoggedMessage]:
        return self.channel.log[self.start :]

    def own_messages(self) -> list[LoggedMessage]:
        """Returns the scenario's log, without the held requests that it leaves for the next one."""
        return [
            each
            for each in self.logged_messages()
            if each.expected or each not in self.channel.held
        ]

    def unclaimed(self, sender: str) -> list[LoggedMessage]:
        """Returns the sender's messages that no step has claimed.

        It leaves out the venue's answers to requests that were not part of the scenario.
        """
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
        """Waits until `find` returns something. It sees each message before the venue does."""
        deadline = time.monotonic() + seconds
        while (found := find()) is None:
            self.check_invariants()
            if time.monotonic() > deadline:
                return None
            self.forward()
            self._fixtures.tap.pump(_POLL_SECONDS, self.channel)
            self._listen()
        return found

    def forward(self, including: LoggedMessage | None = None) -> None:
        """Forwards the held messages, up to the first request that must still wait.

        A Heartbeat is checked at the tap, so it is no reason to forward a request that is ahead of
        it.
        """
        held = list(self.channel.held)
        due = [each for each in held if each.expected and each.message and each.message.type != "0"]
        wanted = [n for n, each in enumerate(held, 1) if each in due or each is including]
        count = max(wanted, default=0)
        while count < len(held) and not (self._holds and held[count].is_request()):
            count += 1
        self._fixtures.tap.release(self.channel, count)

    def check_invariants(self) -> None:
        """Fails the scenario on a violation or on an unexpected disconnection.

        When a venue is certified, only its own messages and its client's Rejects count as
        violations.
        """
        is_client = self._fixtures.prompter is not None
        for each in self.own_messages():
            rejects = each.message is not None and each.message.type == "3"
            counts = is_client or each.sender == "venue" or rejects
            if each.violation and counts and not (rejects and each.expected):
                each.wrong = True
                raise ScenarioEnded(Outcome.FAILED, each.violation)
            if each.sender and not each.frame and not self._may_end:
                each.wrong = True
                raise ScenarioEnded(Outcome.FAILED, f"{each.remark}{self._logout_reason()}.")

    def _logout_reason(self) -> str:
        messages = [each.message for each in self.logged_messages() if each.message is not None]
        texts = [each[tag.TEXT] for each in messages if each.type == "5" and tag.TEXT in each]
        return f", after a Logout: {texts[0]}" if texts else ", for which there was no cause"

    def _listen(self) -> None:
        prompter = self._fixtures.prompter
        answer = None if prompter is None else prompter.answer()
        if answer in (SKIP, SKIP[0]):
            raise ScenarioEnded(Outcome.NOT_VERIFIED, "It was skipped.")
        self.answer = answer or self.answer
