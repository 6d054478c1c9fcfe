"""Waits for the client to log on, and finds out why it has not."""

from concurrent.futures import Future

from exchange.certify.adapter.calls import Json
from exchange.certify.adapter.child import Child
from exchange.certify.prompter import SKIP, Prompter
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.holding import idle
from exchange.certify.runner.play import wait_until_idle
from exchange.certify.wire.channel import Channel
from exchange.scenario.steps import Scenario


class Attendance:
    def __init__(
        self,
        fixtures: Fixtures,
        prompter: Prompter,
        logon_seconds: float,
        child: Child | None,
        connecting: Future[Json] | None,  # the call that told an adapter to connect
    ) -> None:
        self.has_logged_on = False
        self._fixtures = fixtures
        self._prompter = prompter
        self._logon_seconds = logon_seconds
        self._child = child
        self._connecting = connecting
        self._has_given_up = False
        self._seen: list[object] = []  # the venue's refusals, which it still lists after a Logon
        self._refusals: list[str] = []  # the reasons shown since the client last logged on

    def ensure_logged_on(self) -> bool:
        """Waits for the client to be logged on and idle. Returns False if it does not log on."""
        broker = self._fixtures.broker
        if not broker.is_logged_on and not self._has_given_up:
            self._prompter.tell(None, f"Waiting for {broker.comp_id} to log on.")
            self._wait_for_logon(broker, self._logon_seconds, may_skip=False)
        self._has_given_up = not broker.is_logged_on
        if broker.is_logged_on:
            self.has_logged_on = True
            self._refusals.clear()
            wait_until_idle(self._fixtures)
        return not self._has_given_up

    def has_drop_copy(self, scenario: Scenario) -> bool:
        channel = self._fixtures.drop_copy
        if not channel.is_logged_on:
            self._prompter.tell(scenario, f"Log on as {channel.comp_id}, the drop-copy session.")
        return self._wait_for_logon(channel, self._prompter.timeout, may_skip=True)

    def why_absent(self) -> str:
        if self._refusals:
            return self._refusals[-1]
        again = " again" if self.has_logged_on else ""
        late = (
            f"{self._fixtures.broker.comp_id} did not log on{again} in {self._logon_seconds:g} s."
        )
        if self._connecting is not None and not self._connecting.done():
            late += " The adapter has not answered the call to connect."
        return self._why_ended() or late

    def has_logged_out(self) -> bool:
        log = self._fixtures.broker.log
        sent = [each.type for each in log if each.sender == "broker" and each.message]
        has_crashed = self._child is not None and self._child.status()
        return self.has_logged_on and not has_crashed and sent[-1] == "5"

    def _why_ended(self) -> str:
        if self._child is not None and (status := self._child.status()) is not None:
            return f"The {self._child.option} command ended, with status {status}."
        reply = self._connecting.result() if self._connecting and self._connecting.done() else {}
        problem = reply.get("error") or reply.get("unsupported")
        return f"The adapter could not connect: {problem}" if problem else ""

    def _wait_for_logon(self, channel: Channel, seconds: float, may_skip: bool) -> bool:
        def can_stop_waiting() -> bool:
            if channel.is_logged_on:
                return True
            self._explain_refusals()
            is_skipped = self._prompter.answer() in (SKIP, SKIP[0]) and may_skip
            return is_skipped or bool(self._why_ended())

        idle(self._fixtures, can_stop_waiting, seconds)
        return channel.is_logged_on

    def _explain_refusals(self) -> None:
        assert self._fixtures.api is not None
        refusals = self._fixtures.api.call("GET", "/refusals")
        fresh = [each for each in refusals if each not in self._seen]
        self._seen = refusals
        causes = [f"The venue refused a logon: {each['reason']}." for each in fresh]
        tap = self._fixtures.tap
        causes, tap.complaint = [*causes, tap.complaint], ""
        for cause in filter(None, causes):
            if cause not in self._refusals:
                self._refusals.append(cause)
                self._prompter.tell(None, cause)
