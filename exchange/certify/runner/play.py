"""Plays one scenario, step by step."""

import time
from decimal import Decimal

from exchange.audit.text import printable
from exchange.certify.results import Outcome, Result, rows_of
from exchange.certify.runner import holding
from exchange.certify.runner.asking import Asking
from exchange.certify.runner.context import Context
from exchange.certify.runner.driving import Driving
from exchange.certify.runner.expectations import Expectations
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.requests import Requests
from exchange.certify.runner.teardown import withdraw
from exchange.certify.runner.traffic import ScenarioEnded, ScenarioTraffic
from exchange.client.api import path
from exchange.client.replies import VenueError
from exchange.fix.faults import Damage
from exchange.scenario.patterns import fill_in, is_number
from exchange.scenario.steps import Scenario, Step, Verb

_WHOLE_KEYS = ("size", "lot", "next_in", "next_out", "count")


def play(fixtures: Fixtures, scenario: Scenario, start: int) -> Result:
    """Plays a scenario whose messages begin at index `start` of the channel's log."""
    return _ScenarioRunner(fixtures, scenario, start).run()


def wait_until_idle(fixtures: Fixtures) -> None:
    """After a Logon or a failure, probes so that no late message reaches the next scenario."""
    if not fixtures.broker.is_settled:
        probe = Scenario("", "", "", "", {"tick": "0"}, [Step(Verb.PROBE, "", [])], listings=[])
        play(fixtures, probe, start_of(fixtures, probe))
        fixtures.broker.is_settled = True


def start_of(fixtures: Fixtures, scenario: Scenario) -> int:
    """Returns where in the log a scenario begins.

    That is the first held message, or else the end. A scenario about the Logon begins at the Logon.
    """
    channel = fixtures.channel_for(scenario)
    if scenario.looks_back() and channel.logon is not None:
        return channel.log.index(channel.logon)
    channel.move_held_to_end()
    return len(channel.log) - len(channel.held)


def depths(fixtures: Fixtures, scenario: Scenario) -> dict[str, int | str]:
    """Returns, for each listing that it needs, how many sides have orders or why it is missing."""
    listings = [fill_in(each, Context(scenario, fixtures)) for each in scenario.listings]
    return {each: fixtures.counterparty.depth(*each.split("/", 1)) for each in listings}


class _ScenarioRunner:
    def __init__(self, fixtures: Fixtures, scenario: Scenario, start: int) -> None:
        self._fixtures = fixtures
        self._scenario = scenario
        self._traffic = ScenarioTraffic(fixtures, scenario, start)
        self._channel = self._traffic.channel
        self._context = Context(scenario, fixtures)
        self._expectations = Expectations(fixtures, self._traffic, self._context)
        parts = (self._traffic, self._context, self._expectations)
        driving = Driving(fixtures, fixtures.adapter, *parts) if fixtures.adapter else None
        self._requests = Requests(fixtures, scenario, *parts, driving)
        self._asking = Asking(fixtures, scenario, *parts, driving)

    def run(self) -> Result:
        scenario, began = self._scenario, time.monotonic()
        outcome, reason = Outcome.PASSED, ""
        try:
            self._check_books()
            beginning, endings = scenario.split()
            self._do_all(beginning)
            if endings:
                self._do_all(self._expectations.choose_ending(endings))
            self._expectations.conclude()
            self._asking.conclude()
        except ScenarioEnded as ended:
            outcome, reason = ended.outcome, ended.reason
        rows = rows_of(self._traffic.logged_messages())
        seconds = time.monotonic() - began
        self._channel.is_settled = outcome is Outcome.PASSED and self._channel.is_logged_on
        self._tear_down()
        return Result(scenario.name, scenario.title, scenario.suite, outcome, reason, seconds, rows)

    def _check_books(self) -> None:
        usual = fill_in("$book/$symbol", self._context)
        for listing, depth in depths(self._fixtures, self._scenario).items():
            if isinstance(depth, str):
                outcome = Outcome.FAILED if listing == usual else Outcome.NOT_VERIFIED
                raise ScenarioEnded(outcome, f"It needs {listing}: {depth}.")
            # A client's opening order may be there already; nothing else is, on a private venue.
            if depth and self._fixtures.prompter is None:
                raise ScenarioEnded(
                    Outcome.NOT_VERIFIED, f"It needs a quiet book, and {listing} has orders."
                )

    def _do_all(self, steps: list[Step]) -> None:
        for number, step in enumerate(steps, 1):
            self._traffic.steps_ahead = steps[number:]
            self._traffic.advice = fill_in(step.advice, self._context) * (step.verb is not Verb.ASK)
            self._do(step)
        self._traffic.advice = ""

    def _do(self, step: Step) -> None:
        if step.verb is Verb.SAY:
            if self._fixtures.prompter is not None:
                self._fixtures.prompter.tell(self._scenario, fill_in(step.words[0], self._context))
        elif step.verb is Verb.SENDS:
            self._requests.run_step(step)
        elif step.verb is Verb.ASK:
            self._asking.run_step(step)
        elif step.verb is Verb.WAIT:
            pause = fill_in(step.milliseconds, self._context)
            self._traffic.wait(lambda: None, float(pause) / 1000 if is_number(pause) else 0)
        elif step.verb is Verb.OTHER_SENDS:
            self._send_as_counterparty(step)
        elif step.verb is Verb.OPERATOR:
            self._operate(step)
        elif step.verb is Verb.FAULT:
            self._inject(step)
        else:
            self._expectations.run_step(step)

    def _send_as_counterparty(self, step: Step) -> None:
        fields = step.pattern.fields(self._context)
        shown = " ".join(f"{number}={value}" for number, value in fields)
        note = self._channel.note(f"The other side sends {step.pattern.name} {shown}")
        if refusal := self._fixtures.counterparty.request(step.pattern.type, fields):
            note.wrong = True
            raise ScenarioEnded(
                self._setup_failure_outcome(),
                f"The other side's {step.pattern.name} was refused: {refusal}.",
            )

    def _operate(self, step: Step) -> None:
        assert self._fixtures.api is not None
        method, route, *pairs = (self._filled(word) for word in step.words)
        note = self._channel.note(" ".join(["The operator calls", method, route, *pairs]))
        body = {key: _json(key, value) for key, _, value in (p.partition("=") for p in pairs)}
        try:
            self._fixtures.api.call(method, path(*route.split("/")[1:]), **body)
        except VenueError as error:
            note.wrong = True
            raise ScenarioEnded(
                self._setup_failure_outcome(), f"The operator's call was refused: {error}."
            ) from error

    def _inject(self, step: Step) -> None:
        fixtures, channel, (name, *rest) = self._fixtures, self._channel, step.words
        if len(rest) == 2:
            sender = "broker" if rest[0] == "in" else "venue"
            channel.injectors[sender].arm(Damage(name), rest[1].encode(), 1)
        elif name == "disconnect":
            fixtures.tap.cut(channel)
        elif name == "restart":
            assert fixtures.restart is not None
            channel.note("The venue is killed, and started again")
            fixtures.restart()
            # The broker finds out only now, so a slow start cannot outlast its wait for a Logon.
            fixtures.tap.cut()
        elif name == "silence":
            channel.note("Nothing more from the venue gets through")
            channel.is_silenced = True
        else:
            self._expectations.inject_venue_fault(name, int(rest[0]) if rest else 1)

    def _setup_failure_outcome(self) -> Outcome:
        """If the harness's own step is rejected, a venue under test fails but a client does not."""
        return Outcome.FAILED if self._fixtures.prompter is None else Outcome.NOT_VERIFIED

    def _filled(self, word: str) -> str:
        key, equals, value = word.rpartition("=")
        return key + equals + fill_in(value, self._context)

    def _tear_down(self) -> None:
        """Leaves the books open and empty, with no injected fault still armed."""
        fixtures = self._fixtures
        for injector in self._channel.injectors.values():
            injector.armed.clear()
        self._channel.is_silenced = False
        holding.forward(fixtures)
        for step in self._scenario.teardown:
            try:
                self._operate(step)
            except ScenarioEnded as ended:
                print(f"{step.place}: {printable(ended.reason)}", flush=True)
        fixtures.counterparty.withdraw()
        withdraw(fixtures, any(step.pattern.type == "i" for step in self._scenario.steps))


def _json(key: str, value: str) -> object:
    """Converts a value for the HTTP API, which takes prices as text and sizes as numbers."""
    if key.endswith(_WHOLE_KEYS) and is_number(value):
        return int(Decimal(value))
    return {"true": True, "false": False}.get(value, value)
