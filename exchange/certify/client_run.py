"""Takes a client through a run's scenarios, and decides which comes next."""

import subprocess

from exchange.certify import selection
from exchange.certify.prompter import SKIP, Prompter
from exchange.certify.results import Outcome, Result, rows_of
from exchange.certify.run import Run
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.play import play, start_of, wait_until_idle
from exchange.certify.runner.teardown import idle, withdraw
from exchange.certify.script.steps import Scenario, Verb
from exchange.certify.wire.channel import Channel, LoggedMessage

_SETTLING_SECONDS = 0.2
_LAST_MESSAGES = 10


class ClientRun:
    def __init__(
        self,
        run: Run,
        fixtures: Fixtures,
        prompter: Prompter,
        logon_seconds: float,
        client: "subprocess.Popen[bytes] | None",
    ) -> None:
        self._run = run
        self._fixtures = fixtures
        self._prompter = prompter
        self._logon_seconds = logon_seconds
        self._client = client
        self._has_logged_on = False
        self._seen: list[object] = []  # the venue's refusals, which it still lists after a Logon
        self._refusals: list[str] = []  # the reasons shown since the client last logged on

    def play_scenarios(self) -> None:
        self._run.mark_unplayed(
            {each.name: self._fixtures.why_unplayable(each) for each in self._run.scenarios}
        )
        if self._prompter.attended:
            self._play_in_order()
        else:
            self._play_as_requested()
        why = "The client never began it."
        if self._run.pending() and not self._fixtures.broker.is_logged_on:
            why = self._why_absent()
            if self._has_logged_out():
                why = f"The client logged out with scenarios still to play. {why}"
            elif self._has_logged_on:
                self._fail_departure(why)
        self._run.mark_unplayed({each.name: why for each in self._run.scenarios})
        self._prompter.show(None, "The run is over.")

    def _why_absent(self) -> str:
        status = None if self._client is None else self._client.poll()
        if self._refusals:
            return self._refusals[-1]
        if status is not None:
            return f"The --run command ended, with status {status}."
        again = " again" if self._has_logged_on else ""
        comp_id = self._fixtures.broker.comp_id
        return f"{comp_id} did not log on{again} in {self._logon_seconds:g} s."

    def _has_logged_out(self) -> bool:
        log = self._fixtures.broker.log
        sent = [each.message.type for each in log if each.sender == "broker" and each.message]
        has_crashed = self._client is not None and self._client.poll()
        return self._has_logged_on and not has_crashed and sent[-1] == "5"

    def _fail_departure(self, why: str) -> None:
        """Records a failure. Otherwise a client could crash after one scenario and still pass."""
        about = ("presence", "The client stays until the end, or logs out", "session")
        reason = f"The client left with scenarios still to play. {why}"
        rows = rows_of(self._fixtures.broker.log[-_LAST_MESSAGES:])
        self._run.record(Result(*about, Outcome.FAILED, reason, 0, rows))

    def _play_in_order(self) -> None:
        for scenario in self._run.pending():
            if not self._ensure_logged_on():
                return
            number = self._run.scenarios.index(scenario) + 1
            total = len(self._run.scenarios)
            print(f"[{number}/{total}] {scenario.name}: {scenario.title}", flush=True)
            self._play(scenario)

    def _play_as_requested(self) -> None:
        """Plays the scenarios that the client's requests begin, and the rest once it is quiet."""
        if not self._ensure_logged_on():
            return
        self._play_all([each for each in self._run.pending() if each.looks_back()])
        while self._run.pending() and self._ensure_logged_on():
            awaited = [each for each in self._run.pending() if each.opening() is not None]
            others = [each for each in self._run.pending() if _needs_no_request(each)]
            if awaited:
                self._prompter.show(None, "Waiting for the client's next request.")
            request = self._next_request(self._prompter.timeout if awaited else 0)
            if request is not None:
                self._handle_request(request, awaited)
            elif self._fixtures.broker.is_logged_on and not self._play_all(others):
                return

    def _play_all(self, scenarios: list[Scenario]) -> bool:
        """Returns False if there were no scenarios, or if the client did not log on again."""
        for scenario in scenarios:
            if not self._ensure_logged_on():
                return False
            self._play(scenario)
        return bool(scenarios)

    def _next_request(self, seconds: float) -> LoggedMessage | None:
        broker = self._fixtures.broker

        def has_come() -> bool:
            return bool(broker.held) and broker.held[0].is_request()

        idle(self._fixtures, lambda: has_come() or not broker.is_logged_on, seconds)
        return broker.held[0] if has_come() else None

    def _handle_request(self, request: LoggedMessage, awaited: list[Scenario]) -> None:
        """Plays the scenario that the request begins, or else just forwards the request."""
        fixtures = self._fixtures
        start = fixtures.broker.log.index(request)
        scenario = selection.choose(fixtures, request, awaited)
        if scenario is not None:
            self._prompter.show(scenario, scenario.title)
            self._run.record(play(fixtures, scenario, start))
            return
        fixtures.tap.release(fixtures.broker, 0 if request.passed_at else 1)
        idle(fixtures, lambda: False, _SETTLING_SECONDS)
        withdraw(fixtures, False)
        if request.violation and "conduct" not in self._run.results:
            request.wrong = True
            about = ("conduct", "Requests outside any scenario keep the rules", "session")
            self._run.record(
                Result(*about, Outcome.FAILED, request.violation, 0, rows_of([request]))
            )

    def _play(self, scenario: Scenario) -> None:
        if scenario.drop_copy and not self._has_drop_copy(scenario):
            why = f"{self._fixtures.drop_copy.comp_id} was not logged on."
            self._run.mark_unplayed({scenario.name: why})
        else:
            self._prompter.show(scenario, scenario.title)
            self._run.record(play(self._fixtures, scenario, start_of(self._fixtures, scenario)))

    def _has_drop_copy(self, scenario: Scenario) -> bool:
        channel = self._fixtures.drop_copy
        if not channel.is_logged_on:
            self._prompter.tell(scenario, f"Log on as {channel.comp_id}, the drop-copy session.")
        return self._wait_for_logon(channel, self._prompter.timeout, may_skip=True)

    def _ensure_logged_on(self) -> bool:
        """Waits for the client to be logged on and idle. Returns False if it does not log on."""
        broker = self._fixtures.broker
        if not broker.is_logged_on:
            self._prompter.tell(None, f"Waiting for {broker.comp_id} to log on.")
        if is_logged_on := self._wait_for_logon(broker, self._logon_seconds, may_skip=False):
            self._has_logged_on = True
            self._refusals.clear()
            wait_until_idle(self._fixtures)
        return is_logged_on

    def _wait_for_logon(self, channel: Channel, seconds: float, may_skip: bool) -> bool:
        def can_stop_waiting() -> bool:
            if channel.is_logged_on:
                return True
            self._explain_refusals()
            has_ended = self._client is not None and self._client.poll() is not None
            return has_ended or (self._prompter.answer() in (SKIP, SKIP[0]) and may_skip)

        idle(self._fixtures, can_stop_waiting, seconds)
        return channel.is_logged_on

    def _explain_refusals(self) -> None:
        assert self._fixtures.api is not None
        refusals = self._fixtures.api.call("GET", "/refusals")
        fresh = [each for each in refusals if each not in self._seen]
        self._seen = refusals
        causes = [f"The venue refused a logon: {each['reason']}." for each in fresh]
        tap = self._fixtures.tap
        if non_fix_bytes := tap.non_fix_bytes:
            tap.non_fix_bytes = b""
            causes.append(
                f"A client sent {non_fix_bytes!r}, which is not FIX. Begin with BeginString (8), "
                "end each field with SOH (0x01), and use no TLS."
            )
        for cause in causes:
            if cause not in self._refusals:
                self._refusals.append(cause)
                self._prompter.tell(None, cause)


def _needs_no_request(scenario: Scenario) -> bool:
    return all(step.verb is not Verb.SENDS for step in scenario.steps)
