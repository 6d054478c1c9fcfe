"""Loads and selects scenarios: those that come with the venue, and a user's own."""

from collections.abc import Callable
from pathlib import Path

from exchange.config.fields import nearest
from exchange.config.files.text import ConfigError
from exchange.scenario.patterns import Pattern, is_number
from exchange.scenario.reading import Defaults, read, read_defaults
from exchange.scenario.steps import DUTIES, Scenario, Verb

BUILT_IN = Path(__file__).parent / "scenarios"
_FILES = "session endings trading records rules market-data dark closing derivatives".split()
# These came after the first release, so a user's scenario may already have one of their names.
_REPLACEABLE = ("endings", "records", "closing")
_GROUPS: dict[str, Callable[[Scenario], bool]] = {
    "slow": Scenario.waits_for_heartbeats,
    "own-venue": Scenario.needs_own_venue,
    "other-messages": Scenario.needs_other_messages,
}
_NUMBERS = ("price", "qty", "tick", "settlement", "future_tick")


def load(more: list[Path]) -> list[Scenario]:
    """Loads the built-in scenarios, and those in the files or folders that `more` names."""
    defaults = _defaults()
    found: dict[str, Scenario] = {}
    replaceable: set[str] = set()
    for path in [*(BUILT_IN / f"{name}.txt" for name in _FILES), *_files(more)]:
        for scenario in read(path, defaults):
            _check(scenario)
            if (name := scenario.name) in found and name not in replaceable:
                raise ConfigError(f"{scenario.place}: {name} is taken, at {found[name].place}")
            found[name] = scenario
            replaceable.discard(name)
            if path.parent == BUILT_IN and path.stem in _REPLACEABLE:
                replaceable.add(name)
    return list(found.values())


def _check(scenario: Scenario) -> None:
    for step in scenario.steps:
        is_repeated = step.verb is Verb.OTHER_SENDS and step.milliseconds
        if is_repeated or step.verb in (Verb.DELAY, Verb.REJECT):
            word = "every" if is_repeated else step.verb.value
            raise ConfigError(f'{step.place}: "{word}" is only for a venue\'s scripts')
    if not any(step.can_fail() for step in scenario.steps):
        raise ConfigError(f"{scenario.place}: {scenario.name} has no step that could fail")
    scenario.check_endings(DUTIES, "broker must")


def usual_order() -> Pattern:
    return Pattern("D", "NewOrderSingle", (), _defaults().usual["D"])


def _defaults() -> Defaults:
    return read_defaults(BUILT_IN / "usual.txt")


def choose(
    more: list[Path], side: str, wanted: list[str], skipped: list[str], settings: list[str]
) -> tuple[list[Scenario], dict[str, str]]:
    """Loads and selects a run's scenarios, and reads the variables that the user has set."""
    scenarios = load(more)
    return _select(scenarios, side, wanted, skipped), _read_settings(scenarios, settings)


def _select(
    scenarios: list[Scenario], side: str, wanted: list[str], skipped: list[str]
) -> list[Scenario]:
    """Returns the scenarios for `side`, which is "client", "venue", or "" for both.

    If `wanted` names any suites, groups or scenarios, it returns only those. It leaves out the ones
    that `skipped` names.
    """
    offered = [each for each in scenarios if not side or each.only in ("", side)]
    chosen = _named(offered, wanted, f" for a {side}" * bool(side)) if wanted else offered
    left_out = _named(scenarios, skipped, "")
    if not (chosen := [each for each in chosen if each not in left_out]):
        raise ConfigError("every scenario that was chosen is also skipped")
    return chosen


def _named(scenarios: list[Scenario], names: list[str], whose: str) -> list[Scenario]:
    own = list(dict.fromkeys(name for each in scenarios for name in (each.suite, each.name)))
    for name in names:
        if name not in own and name not in _GROUPS:
            hint = nearest(name, [*own, *_GROUPS])
            raise ConfigError(f"there is no suite or scenario {name!r}{whose}; {hint}")
    groups = [_GROUPS[name] for name in names if name not in own]
    return [
        each
        for each in scenarios
        if {each.name, each.suite} & set(names) or any(has(each) for has in groups)
    ]


def _read_settings(scenarios: list[Scenario], settings: list[str]) -> dict[str, str]:
    """Reads the NAME=VALUE of each --set."""
    defaults = {name: value for each in scenarios for name, value in each.variables.items()}
    values = {}
    for setting in settings:
        name, _, value = setting.partition("=")
        if name not in defaults or not value:
            hint = nearest(name, sorted(defaults))
            raise ConfigError(f"--set is {setting!r}; write NAME=VALUE, and {hint}")
        if name in _NUMBERS and not is_number(value):
            raise ConfigError(f"--set is {setting!r}; write a number, such as {defaults[name]}")
        values[name] = value
    return values


def set_variables(scenarios: list[Scenario], values: dict[str, str]) -> None:
    for scenario in scenarios:
        scenario.variables.update(values)
        if "future" in scenario.variables and "future_tick" in values:
            scenario.variables["tick"] = values["future_tick"]


def _files(paths: list[Path]) -> list[Path]:
    files = []
    for path in paths:
        within = sorted(path.glob("*.txt")) if path.is_dir() else [path]
        if not within:
            raise ConfigError(f"{path}: there is no .txt file in it")
        files += within
    return files
