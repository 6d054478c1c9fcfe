"""Runs the steps that wait for a message, and compares it with what was expected."""

from functools import partial
from typing import NoReturn

from exchange.certify.brokers.requests import new_id
from exchange.certify.results import Outcome
from exchange.certify.runner.context import Context
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.traffic import ScenarioEnded, ScenarioTraffic
from exchange.certify.wire.channel import LoggedMessage
from exchange.client.api import path
from exchange.client.replies import Reply, VenueError
from exchange.fix import tag
from exchange.scenario.patterns import Condition, Pattern, fill_in, is_number
from exchange.scenario.steps import Step, Verb

# A step that waits for one of these types never skips an answer of another type.
_ANSWERS = ("3", "8", "9", "b", "j", "r", "AE", "AR", "Y")
# These also come unasked, so a step skips them until one fits its pattern.
_SKIPPED_UNTIL_MATCH = ("0", "1", "X", "f")
# A client may cancel or query of its own accord, but it may not send these.
_ADDS_RISK = ("D", "G", "s")
_LONGEST_WAIT = 600
_PROBES = 3
_UNANSWERED_PROBE_ADVICE = (
    "Answer each TestRequest with a Heartbeat that repeats its TestReqID (112). If the client "
    "does, it is stuck at an earlier message."
)


class Expectations:
    def __init__(self, fixtures: Fixtures, traffic: ScenarioTraffic, context: Context) -> None:
        self._fixtures = fixtures
        self._traffic = traffic
        self._channel = traffic.channel
        self._context = context
        self._scripted_client = fixtures.scripted_clients.get(traffic.channel.comp_id)
        self._last: LoggedMessage | None = None  # the latest message that a step claimed
        self._request: LoggedMessage | None = None  # the broker's latest request

    def run_step(self, step: Step) -> None:
        {
            Verb.MUST_SEND: self._expect,
            Verb.MUST_DISCONNECT: self._expect_disconnection,
            Verb.VENUE_SENDS: self._expect,
            Verb.NEVER_SENDS: self._forbid,
            Verb.VENUE_NEVER_SENDS: self._forbid,
            Verb.CHECK: self._check,
            Verb.PROBE: self._probe,
        }[step.verb](step)

    def choose_ending(self, endings: list[list[Step]]) -> list[Step]:
        """Returns the ending whose first step the broker fulfils."""

        def begun() -> list[Step] | None:
            return next((each for each in endings if self._is_fulfilled(each[0])), None)

        first = endings[0][0]
        if ending := self._traffic.wait(begun, max(self._seconds(each[0]) for each in endings)):
            return ending
        is_message = first.verb is Verb.MUST_SEND
        found = self._next_from("broker", first.pattern) if is_message else None
        self._accept_or_fail(found, "broker", first)
        return endings[0][1:]

    def take_request(self, request: LoggedMessage, step: Step) -> None:
        self._claim(request, step)
        self._context.follow(_message(request))
        self._request = request

    def catch_up(self) -> None:
        """Waits until the other end has read all that has been sent to it."""
        self._probe(Step(Verb.PROBE, "", []))

    def conclude(self) -> None:
        """Makes the checks that follow a scenario's last step."""
        if self._channel.is_logged_on:
            self.catch_up()
        self._traffic.check_invariants()
        for each in self._channel.waiting() if self._fixtures.adapter else []:
            if each.type in _ADDS_RISK:
                each.wrong, each.expected = True, "nothing more"
                what = f"35={each.type} with ClOrdID {each.get(tag.CL_ORD_ID)}"
                reason = (
                    f"The client sent {what}, which it was not told to. Send each request once."
                )
                raise ScenarioEnded(Outcome.FAILED, reason)
        for each in self._traffic.unclaimed("venue") if self._scripted_client is not None else []:
            message = _message(each)
            if message.type in _ANSWERS and message.get(tag.POSS_DUP_FLAG) != "Y":
                each.wrong, each.expected = True, "nothing more"
                raise ScenarioEnded(
                    Outcome.FAILED, f"The venue sent one message more{_text(message)}."
                )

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

    def _expect(self, step: Step) -> None:
        sender = "venue" if step.verb is Verb.VENUE_SENDS else "broker"
        find = partial(self._next_from, sender, step.pattern)
        found = self._traffic.wait(find, self._seconds(step))
        is_heartbeat = sender == "broker" and step.pattern.type == "0"
        if found is None and is_heartbeat and any(e.is_request for e in self._logged("broker")):
            # Each request puts off the next Heartbeat, and a busy client may never owe one.
            found = self._traffic.wait(find, self._seconds(step))
            if found is None and all(each.type != "1" for each in self._logged("venue")):
                self._channel.note("The broker was never quiet for long enough to owe a Heartbeat")
                return
        self._accept_or_fail(found, sender, step)

    def _logged(self, sender: str) -> list[LoggedMessage]:
        return [each for each in self._traffic.logged_messages() if each.sender == sender]

    def _expect_disconnection(self, step: Step) -> None:
        found = self._traffic.wait(self._disconnection, self._seconds(step))
        if found is None:
            self.note_missing("broker", step)
            self.fail(step, f"The broker was still connected after {self._seconds(step):g} s")
        found.expected = "Logout, or the end of the connection"
        self._traffic.forward()
        self._fixtures.tap.cut(self._channel)

    def _disconnection(self) -> LoggedMessage | None:
        return next((e for e in self._logged("broker") if e.type == "5" or not e.frame), None)

    def _is_fulfilled(self, step: Step) -> bool:
        if step.verb is Verb.MUST_DISCONNECT:
            return self._disconnection() is not None
        found = self._next_from("broker", step.pattern)
        return found is not None and step.pattern.fits(_message(found), self._context)

    def _accept_or_fail(self, found: LoggedMessage | None, sender: str, step: Step) -> None:
        if found is None:
            self.note_missing(sender, step)
            self.fail(
                step, f"The {sender} sent no {self._wanted(step)} in {self._seconds(step):g} s"
            )
        elif (message := _message(found)).type != step.pattern.type:
            found.wrong, found.expected = True, self._wanted(step)
            self.fail(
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
            if self._traffic.is_unasked(each):
                if pattern.fits(message, self._context):
                    return each
            elif message.type != pattern.type:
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
            self.fail(step, f"In the {logged.sender}'s message, {'; '.join(differences)}{said}")

    def _check_not_early(self, logged: LoggedMessage, step: Step) -> None:
        waited = logged.time - (0 if self._request is None else self._request.passed_at)
        if waited < step.not_before:
            logged.wrong = True
            took, least = f"{waited * 1000:.3f} ms", f"{step.not_before * 1000:g} ms"
            self.fail(step, f"The venue answered in {took}, and the delay must be {least}")

    def _check(self, step: Step) -> None:
        if self._last is not None:
            self._last.expected += self._wanted(step).removeprefix(step.pattern.name)
            self._compare(self._last, step)

    def _forbid(self, step: Step) -> None:
        sender = "venue" if step.verb is Verb.VENUE_NEVER_SENDS else "broker"
        for each in self._traffic.unclaimed(sender):
            if step.pattern.fits(_message(each), self._context):
                each.wrong, each.expected = True, f"no {self._wanted(step)}"
                self.fail(step, f"The {sender} sent {self._wanted(step)}")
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
            self._scripted_client.send("1", [(tag.TEST_REQ_ID, new_id())])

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

    # Helpers

    def _claim(self, logged: LoggedMessage, step: Step) -> None:
        logged.expected = self._wanted(step)
        step.pattern.capture(_message(logged), self._context)
        self._last = logged

    def note_missing(self, sender: str, step: Step) -> None:
        note = self._channel.note(f"Nothing from the {sender}")
        note.wrong, note.expected = True, self._wanted(step)

    def _wanted(self, step: Step) -> str:
        return step.pattern.describe(self._context)

    def _seconds(self, step: Step) -> float:
        stated = fill_in(step.within, self._context)
        if not is_number(stated):
            return self._fixtures.timeout
        if "$interval" in step.within and not self._channel.interval.strip("0"):
            raise ScenarioEnded(Outcome.NOT_VERIFIED, "It needs a HeartBtInt (108) above 0.")
        if step.verb is Verb.MUST_SEND and step.pattern.type == "A":
            stated = str(max(float(stated), min(self._fixtures.logon_seconds, _LONGEST_WAIT)))
        if not 0 < float(stated) <= _LONGEST_WAIT:
            raise ScenarioEnded(Outcome.NOT_VERIFIED, f"It would have to wait {stated} s.")
        return float(stated)

    def fail(self, step: Step, finding: str) -> NoReturn:
        advice = fill_in(step.advice, self._context) if self._scripted_client is None else ""
        raise ScenarioEnded(Outcome.FAILED, f"{finding}. {advice}".strip())


def _message(logged: LoggedMessage) -> Reply:
    assert logged.message is not None
    return logged.message


def _text(message: Reply) -> str:
    return f' (it says "{message[tag.TEXT]}")' if tag.TEXT in message else ""
