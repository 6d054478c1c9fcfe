"""Plays a certification under pytest, with one case for each scenario."""

import os
import socket
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from exchange.certify import library
from exchange.certify.adapter.calls import Json
from exchange.certify.client_run import ClientRun, playing_order
from exchange.certify.of_client import RunOptions, client_run
from exchange.certify.results import Outcome, as_text
from exchange.certify.run import Run
from exchange.certify.venue_plan import BrokerSetup, plan_venue
from exchange.config.passwords import from_environment
from exchange.fix.version import Version
from exchange.scenario.steps import Scenario

_Path = str | os.PathLike[str]
_Answerer = Callable[[Json], Json]


def select(
    more: Sequence[_Path], only: Sequence[str], skip: Sequence[str], variables: Mapping[str, object]
) -> tuple[list[Scenario], dict[str, str]]:
    settings = [f"{name}={value}" for name, value in variables.items()]
    files = [Path(each) for each in _listed(more)]
    return library.choose(files, "client", _listed(only), _listed(skip), settings)


def broker_setup(
    comp_id: str | None,
    target: str | None,
    fix: str | None,
    password: str | None,
    config: _Path | None,
    dictionary: _Path | None,
    ignore_unknown_tags: bool,
    variables: dict[str, str],
) -> BrokerSetup:
    version = None if fix is None else Version(fix)
    who = (comp_id, target, version, password and from_environment(password))
    return BrokerSetup(*who, _path(config), _path(dictionary), ignore_unknown_tags, variables)


@dataclass(frozen=True)
class Harness:
    setup: BrokerSetup
    tls_files: tuple[_Path | None, _Path | None, _Path | None]
    fix_port: int
    timeout: float
    answer_seconds: float
    logon_seconds: float

    def start(self, stack: ExitStack, scenarios: list[Scenario], answer: _Answerer) -> ClientRun:
        plan = plan_venue(self.setup)
        library.set_variables(scenarios, plan.variables)
        options = RunOptions(
            adapter=answer,
            timeout=self.timeout,
            answer_seconds=self.answer_seconds,
            logon_seconds=self.logon_seconds,
            tls=plan.tls(*map(_path, self.tls_files)),
        )
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="exchange-certify-")))
        listener = stack.enter_context(socket.create_server(("127.0.0.1", self.fix_port)))
        run = Run(plan.broker.comp_id, scenarios, folder)
        return stack.enter_context(client_run(run, plan, listener, options))


def as_test(
    scenarios: list[Scenario], harness: Harness, new_adapter: Callable[[], _Answerer], strict: bool
) -> Callable[..., None]:
    running: list[ClientRun] = []

    @pytest.mark.parametrize("scenario", playing_order(scenarios), ids=lambda each: each.name)
    def test_scenario(scenario: Scenario, request: pytest.FixtureRequest) -> None:
        if not running:  # the cases share one venue and one client, as the command's scenarios do
            with ExitStack() as stack:
                running.append(harness.start(stack, scenarios, new_adapter()))
                stack.callback(running.clear)
                request.node.parent.addfinalizer(stack.pop_all().close)
        result = running[0].play_one(scenario)
        if result.outcome is Outcome.NOT_VERIFIED and not strict:
            pytest.skip(f"Not verified. {result.reason}")
        if result.outcome is not Outcome.PASSED:
            verdict = f"{result.outcome.value.capitalize()}. {result.reason}"
            pytest.fail(f"{verdict}\n\n{as_text(result.ladder)}".strip(), pytrace=False)

    return test_scenario


def _listed(names: Sequence[_Path]) -> list[str]:
    """One name alone would otherwise be taken letter by letter."""
    return [os.fspath(each) for each in ([names] if isinstance(names, str | Path) else names)]


def _path(name: _Path | None) -> Path | None:
    return None if name is None else Path(name)
