"""Runs the steps in which the broker sends a request: it has the request sent, and waits for it."""

from collections.abc import Callable
from dataclasses import replace

from exchange.certify.brokers.requests import completed
from exchange.certify.results import Outcome
from exchange.certify.runner import holding
from exchange.certify.runner.context import Context
from exchange.certify.runner.driving import Driving
from exchange.certify.runner.expectations import Expectations
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.traffic import ScenarioEnded, ScenarioTraffic
from exchange.certify.wire.channel import LoggedMessage
from exchange.fix import tag
from exchange.scenario.patterns import Pattern
from exchange.scenario.steps import Scenario, Step, Verb

_REPLACE_ADVICE = "A replace's OrderQty (38) is the new total, which includes what has filled."


class Requests:
    def __init__(
        self,
        fixtures: Fixtures,
        scenario: Scenario,
        traffic: ScenarioTraffic,
        context: Context,
        expectations: Expectations,
        driving: Driving | None,
    ) -> None:
        self._fixtures = fixtures
        self._scenario = scenario
        self._traffic = traffic
        self._context = context
        self._expectations = expectations
        self._driving = driving

    def run_step(self, step: Step) -> None:
        fixtures, prompter = self._fixtures, self._fixtures.prompter
        if prompter is None:
            request = self._from_scripted_client(step)
        elif self._driving is not None:
            request = self._from_adapter(step, self._driving)
        elif prompter.attended:
            request = self._wait(step, lambda: self._from_person(step), prompter.timeout)
        else:
            request = self._wait(step, lambda: self._fitting(step.pattern), prompter.timeout)
        # What came before it goes on now, or a fault that is meant for the request might hit that.
        held = self._traffic.channel.held
        if request in held[1:] and not request.is_set_aside:
            holding.forward(fixtures, until=request)
        self._expectations.take_request(request, step)

    def _from_scripted_client(self, step: Step) -> LoggedMessage:
        kind, version = step.pattern.type, self._fixtures.version
        scripted_client = self._fixtures.scripted_clients[self._traffic.channel.comp_id]
        scripted_client.send(kind, completed(kind, step.pattern.fields(self._context), version))
        return self._wait(
            step, lambda: next(iter(self._of_type(kind)), None), self._fixtures.timeout
        )

    def _from_adapter(self, step: Step, driving: Driving) -> LoggedMessage:
        driving.prepare(step.pattern)
        earlier, pattern = self._of_type(step.pattern.type), step.pattern.as_asked(self._context)
        call = driving.send(step.pattern)

        def find() -> LoggedMessage | None:
            driving.reply_to(call)  # it raises if the adapter has refused
            later = [each for each in self._of_type(pattern.type) if each not in earlier]
            for each in later:
                if not (differences := self._differences(pattern, each)):
                    return each
                if not holding.is_query(each):  # a client may make queries of its own
                    each.wrong, each.expected = True, step.pattern.describe(self._context)
                    advised = replace(step, advice=self._advice(pattern, differences))
                    self._expectations.fail(advised, f"In the client's request, {differences}")
            return None

        request = self._traffic.wait(find, self._fixtures.timeout)
        if request is None:
            self._expectations.note_missing("broker", step)
            why = "" if call.done() else ", and the adapter has not answered"
            wanted = step.pattern.describe(self._context)
            raise ScenarioEnded(Outcome.FAILED, f"The client sent no {wanted} when told to{why}.")
        driving.note_sent(request)
        return request

    def _advice(self, pattern: Pattern, differences: str) -> str:
        """A check of the request, if one follows, says best what the client got wrong."""
        checks = (each.advice for each in self._traffic.steps_ahead[:1] if each.verb is Verb.CHECK)
        is_about_total = pattern.type == "G" and "(38)" in differences
        return next(checks, _REPLACE_ADVICE * is_about_total)

    def _from_person(self, step: Step) -> LoggedMessage | None:
        """Tells the person what is wrong with each request that does not fit."""
        assert self._fixtures.prompter is not None
        if found := self._fitting(step.pattern):
            return found
        for each in self._traffic.channel.waiting():
            if each.type == step.pattern.type or not holding.is_query(each):
                why = self._differences(step.pattern, each)
                self._fixtures.prompter.tell(
                    self._scenario, f"That is not it, so try again: {why}."
                )
                holding.let_through(self._fixtures, each)
        return None

    def _wait(
        self, step: Step, find: Callable[[], LoggedMessage | None], seconds: float
    ) -> LoggedMessage:
        if (found := self._traffic.wait(find, seconds)) is not None:
            return found
        self._expectations.note_missing("broker", step)
        reason = f"The client sent no {step.pattern.describe(self._context)}."
        if others := self._of_type(step.pattern.type):
            reason += f" In the one that it sent, {self._differences(step.pattern, others[0])}."
        raise ScenarioEnded(Outcome.NOT_VERIFIED, reason)

    def _fitting(self, pattern: Pattern) -> LoggedMessage | None:
        fitting = (e for e in self._of_type(pattern.type) if not self._differences(pattern, e))
        return next(fitting, None)

    def _of_type(self, msg_type: str) -> list[LoggedMessage]:
        """Returns the unclaimed messages of this type, but for those that name another scenario."""
        others = {each.name for each in self._fixtures.awaited} - {self._scenario.name}
        unclaimed = self._traffic.unclaimed("broker")
        return [e for e in unclaimed if e.type == msg_type and e.get(tag.TEXT) not in others]

    def _differences(self, pattern: Pattern, request: LoggedMessage) -> str:
        if request.message is None or request.type != pattern.type:
            return "it is another kind of message"
        return "; ".join(pattern.differences(request.message, self._context))
