"""Runs the steps that wait for a message or an answer, and compares it with what was expected."""

from decimal import Decimal
from functools import partial

from exchange.certify.brokers.requests import completed, new_id
from exchange.certify.results import Outcome
from exchange.certify.runner.context import Context
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.traffic import ScenarioEnded, ScenarioTraffic
from exchange.certify.script.patterns import Condition, Pattern, fill_in, is_number
from exchange.certify.script.steps import Scenario, Step, Verb
from exchange.certify.wire.channel import LoggedMessage
from exchange.client.api import path
from exchange.client.replies import Reply, VenueError
from exchange.fix import tag

# A step that waits for one of these types never skips an answer of another type.
_ANSWERS = ("3", "8", "9", "b", "j", "r", "AE", "AR", "Y")
# These also come unasked, so a step skips them until one fits its pattern.
_SKIPPED_UNTIL_MATCH = ("0", "1", "X", "f")
_LONGEST_WAIT = 300
_PROBES = 3
_UNANSWERED_PROBE_ADVICE = (
    "Answer each TestRequest with a Heartbeat that repeats its TestReqID (112). If the client "
    "does, it is stuck at an earlier message."
)
_QUESTIONS = {"filled": "How much of order {} has filled", "open": "How much of order {} is open"}


class Expectations:
    def __init__(
        self, fixtures: Fixtures, scenario: Scenario, traffic: ScenarioTraffic, context: Context
    ) -> None:
        self._fixtures = fixtures
        self._scenario = scenario
        self._traffic = traffic
        self._channel = traffic.channel
        self._context = context
        self._scripted_client = fixtures.scripted_clients.get(traffic.channel.comp_id)
        self._last: LoggedMessage | None = None  # the latest message that a step claimed
        self._request: LoggedMessage | None = None  # the broker's latest request
        self._unanswered = ""

    def run_step(self, step: Step) -> None:
        {
            Verb.SENDS: self._await_request,
            Verb.MUST_SEND: self._expect,
            Verb.VENUE_SENDS: self._expect,
            Verb.NEVER_SENDS: self._forbid,
            Verb.VENUE_NEVER_SENDS: self._forbid,
            Verb.CHECK: self._check,
            Verb.PROBE: self._probe,
            Verb.ASK: self._ask,
        }[step.verb](step)

    def conclude(self) -> None:
        """Makes the checks that follow a scenario's last step."""
        if self._channel.is_logged_on:
            self._probe(Step(Verb.PROBE, "", []))
        self._traffic.check_invariants()
        for each in self._traffic.unclaimed("venue") if self._scripted_client is not None else []:
            message = _message(each)
            if message.type in _ANSWERS and message.get(tag.POSS_DUP_FLAG) != "Y":
                each.wrong, each.expected = True, "nothing more"
                raise ScenarioEnded(
                    Outcome.FAILED, f"The venue sent one message more{_text(message)}."
                )
        if self._unanswered:
            raise ScenarioEnded(Outcome.NOT_VERIFIED, self._unanswered)

    def inject_venue_fault(self, fault: str, count: int) -> None:
        """Asks the venue to inject a fault that the tap cannot."""
        assert self._fixtures.api is not None
        route = path("sessions", self._channel.comp_id, "faults")
        try:
            self._fixtures.api.call("POST", route, fault=fault, count=count)
        except VenueError as error:
            self._traffic.wait(lambda: None, 0.2)  # the wire may show why
            raise ScenarioEnded(Outcome.FAILED, f"The session was lost: {error}.") from error

    # Messages

    def _await_request(self, step: Step) -> None:
        prompter = self._fixtures.prompter
        if self._scripted_client is not None:
            self._send(step.pattern.type, step.pattern.fields(self._context))
        seconds = self._fixtures.timeout if prompter is None else prompter.timeout
        found = self._traffic.wait(lambda: self._find_request(step), seconds)
        if found is None:
            self._missing("broker", step)
            raise ScenarioEnded(Outcome.NOT_VERIFIED, f"The client sent no {self._wanted(step)}.")
        self._claim(found, step)
        self._context.follow(_message(found))
        self._request = found

    def _find_request(self, step: Step) -> LoggedMessage | None:
        prompter = self._fixtures.prompter
        for each in self._traffic.unclaimed("broker"):
            message = _message(each)
            if message.type == step.pattern.type and self._scripted_client is not None:
                return each
            if step.pattern.fits(message, self._context):
                return each
            if prompter is None or each.passed_at or not each.is_request():
                continue
            differences = ["it is another kind of message"]
            if message.type == step.pattern.type:
                differences = step.pattern.differences(message, self._context)
            if not prompter.attended:
                raise ScenarioEnded(
                    Outcome.NOT_VERIFIED, f"The client sent no {self._wanted(step)} next."
                )
            prompter.tell(
                self._scenario, f"That is not it, so try again: {'; '.join(differences)}."
            )
            self._traffic.forward(each)
        return None

    def _expect(self, step: Step) -> None:
        sender = "venue" if step.verb is Verb.VENUE_SENDS else "broker"
        found = self._traffic.wait(
            lambda: self._next_from(sender, step.pattern), self._seconds(step)
        )
        self._accept_or_fail(found, sender, step)

    def _accept_or_fail(self, found: LoggedMessage | None, sender: str, step: Step) -> None:
        if found is None:
            self._missing(sender, step)
            self._fail(
                step, f"The {sender} sent no {self._wanted(step)} in {self._seconds(step):g} s"
            )
        elif (message := _message(found)).type != step.pattern.type:
            found.wrong, found.expected = True, self._wanted(step)
            self._fail(
                step, f"The venue sent 35={message.type}, not {step.pattern.name}{_text(message)}"
            )
        else:
            self._compare(found, step)
            self._claim(found, step)
            self._check_not_early(found, step)

    def _next_from(self, sender: str, pattern: Pattern) -> LoggedMessage | None:
        """Returns the next message of the pattern's type, or an answer that came in its place."""
        wants_resend = Condition(tag.POSS_DUP_FLAG, "=", "Y") in pattern.own
        for each in self._traffic.unclaimed(sender):
            message = _message(each)
            is_resend = message.get(tag.POSS_DUP_FLAG) == "Y"
            if message.type != pattern.type:
                if sender == "venue" and message.type in _ANSWERS and pattern.type in _ANSWERS:
                    if not (is_resend or wants_resend):
                        return each
            elif pattern.type in _SKIPPED_UNTIL_MATCH or (
                sender == "venue" and is_resend != wants_resend
            ):
                if pattern.fits(message, self._context) and is_resend == wants_resend:
                    return each
            else:
                return each
        return None

    def _compare(self, logged: LoggedMessage, step: Step) -> None:
        message = _message(logged)
        if differences := step.pattern.differences(message, self._context):
            logged.wrong, logged.expected = True, logged.expected or self._wanted(step)
            is_rejection = message.type == "8" and message.get(tag.EXEC_TYPE) == "8"
            wants_one = Condition(tag.EXEC_TYPE, "=", "8") in step.pattern.own
            if is_rejection and not wants_one and self._scripted_client is None:
                # The reject explains every difference, and listing them would hide it.
                raise ScenarioEnded(
                    Outcome.FAILED, f"The venue rejected the order{_text(message)}."
                )
            said = _text(message) if logged.sender == "venue" else ""
            self._fail(step, f"In the {logged.sender}'s message, {'; '.join(differences)}{said}")

    def _check_not_early(self, logged: LoggedMessage, step: Step) -> None:
        waited = logged.time - (0 if self._request is None else self._request.passed_at)
        if waited < step.not_before:
            logged.wrong = True
            took, least = f"{waited * 1000:.3f} ms", f"{step.not_before * 1000:g} ms"
            self._fail(step, f"The venue answered in {took}, and the delay must be {least}")

    def _check(self, step: Step) -> None:
        if self._last is not None:
            self._last.expected += self._wanted(step).removeprefix(step.pattern.name)
            self._compare(self._last, step)

    def _forbid(self, step: Step) -> None:
        sender = "venue" if step.verb is Verb.VENUE_NEVER_SENDS else "broker"
        for each in self._traffic.unclaimed(sender):
            if step.pattern.fits(_message(each), self._context):
                each.wrong, each.expected = True, f"no {self._wanted(step)}"
                self._fail(step, f"The {sender} sent {self._wanted(step)}")
        self._channel.note(f"The {sender} has sent no {self._wanted(step)}")

    def _probe(self, step: Step) -> None:
        """Sends a TestRequest. Its answer shows that every earlier message has been processed."""
        asker = "venue" if self._scripted_client is None else "broker"
        answerer = "broker" if asker == "venue" else "venue"
        for _ in range(_PROBES):
            probe = self._send_probe(asker)
            same_id = Condition(tag.TEST_REQ_ID, "=", probe[tag.TEST_REQ_ID])
            echo = Pattern("0", "Heartbeat", (same_id,))
            heard = partial(self._answer_or_gap_fill, probe, echo, asker, answerer)
            found = self._traffic.wait(heard, self._fixtures.timeout)
            if found is None or found.sender == answerer:
                break
        awaited = Step(Verb.PROBE, step.place, [], echo, step.advice or _UNANSWERED_PROBE_ADVICE)
        self._accept_or_fail(
            found if found and found.sender == answerer else None, answerer, awaited
        )

    def _send_probe(self, asker: str) -> Reply:
        self._traffic.forward()
        since = len(self._channel.log)
        if self._scripted_client is None:
            self.inject_venue_fault("test-request", 1)
        else:
            self._send("1", [(tag.TEST_REQ_ID, new_id())])

        def sent() -> LoggedMessage | None:
            later = (each for each in self._channel.log[since:] if each.sender == asker)
            return next((each for each in later if each.message and each.message.type == "1"), None)

        probe = self._traffic.wait(sent, self._fixtures.timeout)
        if probe is None:
            raise ScenarioEnded(Outcome.FAILED, f"The {asker} sent no TestRequest.")
        probe.expected = "TestRequest"
        return _message(probe)

    def _answer_or_gap_fill(
        self, probe: Reply, echo: Pattern, asker: str, answerer: str
    ) -> LoggedMessage | None:
        """A TestRequest that a gap fill has skipped is owed no answer."""
        seq = int(probe[tag.MSG_SEQ_NUM])
        fills = (
            each
            for each in self._traffic.logged_messages()
            if each.sender == asker and (fill := each.message) is not None and fill.type == "4"
            if int(fill[tag.MSG_SEQ_NUM]) <= seq < int(fill[tag.NEW_SEQ_NO])
        )
        return self._next_from(answerer, echo) or next(fills, None)

    def _send(self, msg_type: str, fields: list[tuple[int, str]]) -> None:
        assert self._scripted_client is not None
        self._scripted_client.send(msg_type, completed(msg_type, fields, self._fixtures.version))

    # Questions

    def _ask(self, step: Step) -> None:
        """Asks for the client's own record of the order, which its messages do not show."""
        prompter, about = self._fixtures.prompter, step.words[0]
        if prompter is None:
            return
        self._probe(Step(Verb.PROBE, "", []))
        order, right = self._context.first_order, fill_in(step.words[1], self._context)
        question = _QUESTIONS[about].format(order) + ", by the client's own records?"
        answer, self._traffic.answer = None, None
        if prompter.answers_questions:
            prompter.tell(self._scenario, question, {"about": about, "cl_ord_id": order})
            answer = self._traffic.wait(self._number_given, prompter.timeout)
            prompter.answers_questions = prompter.attended or answer is not None
        note = self._channel.note(f"{question} {'No answer' if answer is None else answer}")
        note.expected = right
        if answer is None:
            self._unanswered = (
                f"The wire was in order, but nobody said how much of the order is {about}."
            )
        elif not is_number(right) or Decimal(answer) != Decimal(right):
            note.wrong = True
            self._fail(step, f"The client has {answer} as {about}, but it is {right}")

    def _number_given(self) -> str | None:
        answer, self._traffic.answer = self._traffic.answer, None
        if answer is None or is_number(answer):
            return answer
        print(f"    {answer!r} is not a number; type one, or skip.", flush=True)
        return None

    # Helpers

    def _claim(self, logged: LoggedMessage, step: Step) -> None:
        logged.expected = self._wanted(step)
        step.pattern.capture(_message(logged), self._context)
        self._last = logged

    def _missing(self, sender: str, step: Step) -> None:
        note = self._channel.note(f"Nothing from the {sender}")
        note.wrong, note.expected = True, self._wanted(step)

    def _wanted(self, step: Step) -> str:
        return step.pattern.describe(self._context)

    def _seconds(self, step: Step) -> float:
        stated = fill_in(step.within, self._context)
        if not is_number(stated):
            return self._fixtures.timeout
        if not 0 < float(stated) <= _LONGEST_WAIT:
            raise ScenarioEnded(Outcome.NOT_VERIFIED, f"It would have to wait {stated} s.")
        return float(stated)

    def _fail(self, step: Step, finding: str) -> None:
        advice = fill_in(step.advice, self._context) if self._scripted_client is None else ""
        raise ScenarioEnded(Outcome.FAILED, f"{finding}. {advice}".strip())


def _message(logged: LoggedMessage) -> Reply:
    assert logged.message is not None
    return logged.message


def _text(message: Reply) -> str:
    return f' (it says "{message[tag.TEXT]}")' if tag.TEXT in message else ""
