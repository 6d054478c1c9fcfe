"""Takes a client through a run's scenarios, and decides which comes next."""

from functools import partial

from msgspec.structs import replace

from exchange.certify import selection
from exchange.certify.attendance import Attendance
from exchange.certify.prompter import Prompter
from exchange.certify.results import Outcome, Result, rows_of
from exchange.certify.run import Run, unplayed
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.holding import idle, is_query, let_through
from exchange.certify.runner.play import depths, play, start_of
from exchange.certify.runner.teardown import withdraw
from exchange.certify.runner.traffic import LOGGED_OUT
from exchange.certify.wire.channel import LoggedMessage
from exchange.fix import tag
from exchange.scenario.steps import Scenario

_SETTLING_SECONDS = 0.2
_LAST_MESSAGES = 10
_NEVER_BEGAN = "The client never began it."
_NAMING_ADVICE = " To use your own names, give --set symbol=..., --set book=... or --config."


def playing_order(scenarios: list[Scenario]) -> list[Scenario]:
    """Those that end the session come last, so the client need not return after the final one."""
    return sorted(scenarios, key=Scenario.ends_session)


class ClientRun:
    def __init__(
        self, run: Run, fixtures: Fixtures, prompter: Prompter, attendance: Attendance
    ) -> None:
        self._run = run
        self._fixtures = fixtures
        self._prompter = prompter
        self._attendance = attendance
        self._misfits: dict[str, str] = {}  # why a request did not begin a scenario, by scenario

    def play_scenarios(self) -> None:
        run, attendance = self._run, self._attendance
        run.mark_unplayed({each.name: self._why_unplayable(each) for each in run.pending()})
        if self._prompter.attended or self._fixtures.adapter:
            has_stayed = self._play_in_order()
        else:
            has_stayed = self._play_as_requested()
        self._check_conduct()
        why = _NEVER_BEGAN
        if run.pending() and not has_stayed:
            why = attendance.why_absent()
            if attendance.has_logged_out():
                why = f"The client logged out with scenarios still to play. {why}"
            elif attendance.has_logged_on:
                self._fail_departure(why)
        run.mark_unplayed({e.name: self._misfits.get(e.name, why) for e in run.scenarios})
        self._prompter.show(None, "The run is over.")

    def play_one(self, scenario: Scenario) -> Result:
        """Plays a scenario through the adapter, for a caller that chooses the order itself."""
        if why := self._why_unplayable(scenario):
            return unplayed(scenario, why)
        if not self._get_ready():
            return replace(
                unplayed(scenario, self._attendance.why_absent()), outcome=Outcome.FAILED
            )
        self._play(scenario)
        return self._check_conduct() or self._run.results[scenario.name]

    def _why_unplayable(self, scenario: Scenario) -> str:
        if why := self._fixtures.why_unplayable(scenario):
            return why
        missing = (
            each for each in depths(self._fixtures, scenario).items() if isinstance(each[1], str)
        )
        return next((f"It needs {listing}: {why}." for listing, why in missing), "")

    # When the harness chooses the order

    def _play_in_order(self) -> bool:
        """Returns False if the client did not log on."""
        order = playing_order(self._run.scenarios)
        for scenario in playing_order(self._run.pending()):
            if not self._get_ready():
                return False
            if self._prompter.attended:
                place = f"{order.index(scenario) + 1}/{len(order)}"
                print(f"[{place}] {scenario.name}: {scenario.title}", flush=True)
            self._play(scenario)
        return True

    def _get_ready(self) -> bool:
        while self._attendance.ensure_logged_on():
            # A person may be ahead of the prompts, but an adapter sends only when it is told to.
            if self._prompter.attended or not (waiting := self._fixtures.broker.waiting()):
                return True
            self._forward_outside_scenario(waiting[0])
        return False

    # When the client's requests choose the order

    def _play_as_requested(self) -> bool:
        """Plays the scenarios that the client's requests begin, and the rest once it is quiet.

        Returns False if the client did not log on.
        """
        fixtures, is_quiet, is_ending = self._fixtures, False, False
        fixtures.begins_scenario = partial(selection.begins_any, fixtures)
        while pending := playing_order(self._run.pending()):
            fixtures.awaited = [each for each in pending if each.opening() is not None]
            others = [each for each in pending if not each.requests()]
            if is_ending and not others and not fixtures.broker.waiting():
                break
            if not self._attendance.ensure_logged_on():
                return False
            if first := [each for each in others if each.looks_back()]:
                self._play(first[0])
            elif request := self._next_request(patiently=not is_quiet):
                is_quiet = is_ending = False
                self._handle_request(request)
            elif not fixtures.broker.is_logged_on:
                continue
            elif not others:
                break
            else:
                self._play(others[0])
                is_ending = others[0].ends_session()
                # The client gets one more chance to send before the session is put at risk.
                is_quiet = is_ending or not all(each.ends_session() for each in others[1:])
        return True

    def _next_request(self, patiently: bool) -> LoggedMessage | None:
        fixtures, broker = self._fixtures, self._fixtures.broker

        def first() -> LoggedMessage | None:
            waiting = broker.waiting()
            return next(
                (e for e in waiting if not is_query(e) or fixtures.begins_scenario(e)), None
            )

        if patiently and fixtures.awaited:
            self._prompter.show(None, "Waiting for the client's next request.")
            idle(fixtures, lambda: first() or not broker.is_logged_on, self._prompter.timeout)
        return first()

    def _handle_request(self, request: LoggedMessage) -> None:
        """Plays the scenario that the request begins, or else just forwards the request."""
        fixtures = self._fixtures
        fixtures.broker.move_held_to_end()
        start = fixtures.broker.log.index(request)
        if (scenario := selection.choose(fixtures, request)) is None:
            self._explain_misfit(request)
            self._forward_outside_scenario(request)
            return
        fixtures.awaited.remove(scenario)
        self._prompter.show(scenario, scenario.title)
        self._run.record(play(fixtures, scenario, start))

    def _explain_misfit(self, request: LoggedMessage) -> None:
        fixtures = self._fixtures
        which = f"request {request.get(tag.CL_ORD_ID) or request.seq}"
        if named := selection.named_by(fixtures, request):
            why = "; ".join(selection.misfit(fixtures, named, request))
            self._misfits[named.name] = f"The {which} named it, but does not fit it: {why}."
            self._prompter.tell(
                None, f"The {which} names {named.name}, but does not fit it: {why}."
            )
        elif selection.begins_any(fixtures, request):
            told = (
                f"The {which} fits only scenarios that need a second request, which did not come."
            )
            self._prompter.tell(None, f"{told} To have more time, name one in Text (58).")
        elif nearest := selection.nearest_misfit(fixtures, request):
            name, why = nearest[0].name, nearest[1]
            reason = f"{_NEVER_BEGAN} In the nearest request, {why}."
            if reason not in self._misfits.values():
                self._misfits.setdefault(name, reason)
                advice = _NAMING_ADVICE * any(each in why for each in ("(55)", "(100)"))
                told = f"The {which} begins no scenario. For {name}, {why}.{advice}"
                self._prompter.tell(None, told)

    # In either order

    def _play(self, scenario: Scenario) -> None:
        if scenario.drop_copy and not self._attendance.has_drop_copy(scenario):
            why = f"{self._fixtures.drop_copy.comp_id} was not logged on."
            self._run.mark_unplayed({scenario.name: why})
            return
        self._prompter.show(scenario, scenario.title)
        result = play(self._fixtures, scenario, start_of(self._fixtures, scenario))
        is_put_off = result.reason == LOGGED_OUT and not self._prompter.attended
        if self._fixtures.adapter or not is_put_off:
            self._run.record(result)

    def _forward_outside_scenario(self, request: LoggedMessage) -> None:
        let_through(self._fixtures, request)
        idle(self._fixtures, lambda: False, _SETTLING_SECONDS)
        withdraw(self._fixtures, False)

    def _check_conduct(self) -> Result | None:
        """Records a failure for the first breach that no scenario has reported."""
        reported = {each.reason for each in self._run.results.values()}
        for each in self._fixtures.broker.log:
            is_breach = each.violation and each.sender == "broker" and each.type != "A"
            if is_breach and each.violation not in reported and "conduct" not in self._run.results:
                each.wrong = True
                about = ("conduct", "Messages outside any scenario keep the rules", "session")
                self._run.record(Result(*about, Outcome.FAILED, each.violation, 0, rows_of([each])))
                return self._run.results["conduct"]
        return None

    def _fail_departure(self, why: str) -> None:
        """Records a failure. Otherwise a client could crash after one scenario and still pass."""
        about = ("presence", "The client stays until the end, or logs out", "session")
        reason = f"The client left with scenarios still to play. {why}"
        rows = rows_of(self._fixtures.broker.log[-_LAST_MESSAGES:])
        self._run.record(Result(*about, Outcome.FAILED, reason, 0, rows))
