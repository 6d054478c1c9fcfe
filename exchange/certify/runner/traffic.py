"""Waits for one scenario's messages, and tells them from those that are not its concern."""

import time
from collections.abc import Callable
from typing import TypeVar

from exchange.certify.prompter import SKIP
from exchange.certify.results import Outcome
from exchange.certify.runner import holding
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.wire.channel import LoggedMessage
from exchange.fix import tag
from exchange.scenario.steps import Scenario, Step, Verb

T = TypeVar("T")

LOGGED_OUT = "The client logged out before it was over."

# The tags with which an answer names its query.
_QUERY_IDS = (
    tag.MD_REQ_ID,
    tag.SECURITY_REQ_ID,
    tag.SECURITY_STATUS_REQ_ID,
    tag.MASS_STATUS_REQ_ID,
)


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
        self.steps_ahead: list[Step] = []  # those after the one that is being played
        self.advice = ""  # that step's, in case the client ends the session in the middle of it
        self.answer: str | None = None  # the latest answer to a prompt, other than "skip"
        self._fixtures = fixtures
        self._may_end = any(step.pattern.type == "5" for step in scenario.steps)
        # Such a scenario only watches, so it cannot have caused a Logout.
        self._only_watches = scenario.waits_for_heartbeats() and not (
            scenario.faults() or scenario.requests()
        )

    def logged_messages(self) -> list[LoggedMessage]:
        return self.channel.log[self.start :]

    def unclaimed(self, sender: str) -> list[LoggedMessage]:
        """Returns the sender's messages that no step has claimed.

        It leaves out the venue's reports on orders that were not part of the scenario.
        """
        logged = self.logged_messages()
        strays = {each.get(tag.CL_ORD_ID) for each in logged if each.is_request}
        strays -= {"", *(each.get(tag.CL_ORD_ID) for each in logged if each.expected)}
        return [
            each
            for each in logged
            if each.sender == sender and each.message is not None and not each.expected
            if sender == "broker" or each.get(tag.CL_ORD_ID) not in strays
        ]

    def is_unasked(self, logged: LoggedMessage) -> bool:
        """Returns whether this is a request that no step has asked for, or a query's answer."""
        if logged.sender == "broker":
            return logged.is_request
        asked = [each for each in self.logged_messages() if each.is_request and each.expected]
        ids = {(number, each.get(number)) for each in asked for number in _QUERY_IDS}
        ids |= {(tag.REF_SEQ_NUM, each.get(tag.MSG_SEQ_NUM)) for each in asked}
        named = {(n, logged.get(n)) for n in (*_QUERY_IDS, tag.REF_SEQ_NUM) if logged.get(n)}
        if named:
            return not named & ids
        return logged.is_status_report() and all(each.type != "H" for each in asked)

    def wait(self, find: Callable[[], T | None], seconds: float) -> T | None:
        """Waits until `find` returns something. It sees each message before the venue does."""
        deadline = time.monotonic() + seconds
        while (found := find()) is None:
            self.check_invariants()
            if time.monotonic() > deadline:
                return None
            self.forward()
            self._fixtures.tap.pump(holding.POLL_SECONDS)
            self._listen()
        return found

    def forward(self) -> None:
        later = [step.pattern.type for step in self.steps_ahead if step.verb is Verb.SENDS]
        holding.forward(self._fixtures, later)

    def check_invariants(self) -> None:
        """Fails the scenario on a violation or on an unexpected disconnection.

        When a venue is certified, only its own messages and its client's Rejects count as
        violations.
        """
        is_client = self._fixtures.prompter is not None
        waiting = self.channel.waiting()
        if self._only_watches and any(each.type == "5" for each in waiting):
            raise ScenarioEnded(Outcome.NOT_VERIFIED, LOGGED_OUT)
        for each in self.logged_messages():
            counts = is_client or each.sender == "venue" or each.type == "3"
            is_excused = each in waiting or (each.type == "3" and each.expected)
            if each.violation and counts and not is_excused:
                each.wrong = True
                raise ScenarioEnded(Outcome.FAILED, each.violation)
            if each.sender and not each.frame and not self._may_end:
                each.wrong = True
                advice = self.advice if is_client else ""
                reason = f"{each.remark}{self._logout_reason()}. {advice}"
                raise ScenarioEnded(Outcome.FAILED, reason.strip())

    def _logout_reason(self) -> str:
        texts = (each.get(tag.TEXT) for each in self.logged_messages() if each.type == "5")
        text = next(filter(None, texts), "")
        return f", after a Logout: {text}" if text else ", for which there was no cause"

    def _listen(self) -> None:
        prompter = self._fixtures.prompter
        answer = None if prompter is None else prompter.answer()
        if answer in (SKIP, SKIP[0]):
            raise ScenarioEnded(Outcome.NOT_VERIFIED, "It was skipped.")
        self.answer = answer or self.answer
