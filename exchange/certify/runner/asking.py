"""Runs the steps that ask for the client's own record of an order, which no message shows."""

from functools import partial

from exchange.certify.results import Outcome
from exchange.certify.runner.context import Context
from exchange.certify.runner.driving import Driving
from exchange.certify.runner.expectations import Expectations
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.traffic import ScenarioEnded, ScenarioTraffic
from exchange.scenario.patterns import fill_in
from exchange.scenario.questions import QUESTIONS, agrees, form_of, understood
from exchange.scenario.steps import Scenario, Step


class Asking:
    def __init__(
        self,
        fixtures: Fixtures,
        scenario: Scenario,
        traffic: ScenarioTraffic,
        context: Context,
        expectations: Expectations,
        driving: Driving | None,
    ) -> None:
        self._prompter = fixtures.prompter
        self._scenario = scenario
        self._traffic = traffic
        self._context = context
        self._expectations = expectations
        self._driving = driving
        self._unanswered = ""

    def run_step(self, step: Step) -> None:
        prompter, about = self._prompter, step.words[0]
        if prompter is None:
            return
        self._expectations.catch_up()
        order, right = self._context.first_order, fill_in(step.words[1], self._context)
        question = QUESTIONS[about].format(order) + ", by the client's own records?"
        if self._driving is not None:
            answer = self._driving.answer(about, lambda answer: agrees(about, answer, right))
        else:
            self._traffic.answer = None
            prompter.tell(self._scenario, question, {"about": about, "cl_ord_id": order})
            answer = self._traffic.wait(partial(self._given, about), prompter.answer_timeout)
        note = self._traffic.channel.note(f"{question} {'No answer' if answer is None else answer}")
        note.expected = shown = right.replace(",", " or ")
        if answer is None:
            self._unanswered = self._unanswered or about
        elif not agrees(about, answer, right):
            note.wrong = True
            self._expectations.fail(step, f"The client has {answer} as {about}, but it is {shown}")

    def conclude(self) -> None:
        if (about := self._unanswered) and self._prompter is not None:
            is_quantity = about in ("filled", "open")
            what = f"how much of the order is {about}" if is_quantity else f"the order's {about}"
            limit = f"--answer-timeout is {self._prompter.answer_timeout:g} s"
            if self._driving is not None and self._driving.has_answered:
                limit = "the adapter's answer leaves it out"
            reason = f"The wire was in order, but nobody said {what} ({limit})."
            raise ScenarioEnded(Outcome.NOT_VERIFIED, reason)

    def _given(self, about: str) -> str | None:
        text, self._traffic.answer = self._traffic.answer, None
        if text is None:
            return None
        if (answer := understood(about, text)) is None:
            print(f"    {text!r} is not {form_of(about)}; type one, or skip.", flush=True)
        return answer
