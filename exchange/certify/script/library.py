"""Loads and selects scenarios: those that come with the venue, and a user's own."""

from pathlib import Path

from exchange.certify.script.reading import Defaults, read
from exchange.certify.script.steps import Scenario
from exchange.config.fields import nearest
from exchange.config.files.text import ConfigError

BUILT_IN = Path(__file__).parents[1] / "scenarios"
_SUITES = ("session", "trading", "rules", "market-data", "dark", "derivatives")


def load(more: list[Path]) -> list[Scenario]:
    """Loads the built-in scenarios, and those in the files or folders that `more` names."""
    _, defaults = read(BUILT_IN / "usual.txt", Defaults())
    found: dict[str, Scenario] = {}
    for path in [*(BUILT_IN / f"{suite}.txt" for suite in _SUITES), *_files(more)]:
        scenarios = read(path, defaults)[0]
        if not scenarios:
            raise ConfigError(f'{path}: it has no scenario; begin one with "scenario NAME: TITLE"')
        for scenario in scenarios:
            if (earlier := found.setdefault(scenario.name, scenario)) is not scenario:
                raise ConfigError(f"{scenario.place}: {scenario.name} is taken, at {earlier.place}")
    return list(found.values())


def select(scenarios: list[Scenario], side: str, wanted: list[str]) -> list[Scenario]:
    """Returns the scenarios for `side`, which is "client", "venue", or "" for both.

    If `wanted` names any suites or scenarios, it returns only those.
    """
    offered = [each for each in scenarios if not side or each.only in ("", side)]
    known = list(dict.fromkeys(name for each in offered for name in (each.suite, each.name)))
    for name in wanted:
        if name not in known:
            what = f"{name!r} for a {side}" if side else repr(name)
            raise ConfigError(f"there is no suite or scenario {what}; {nearest(name, known)}")
    return [each for each in offered if not wanted or {each.name, each.suite} & set(wanted)]


def set_variables(scenarios: list[Scenario], settings: list[str]) -> None:
    known = sorted({name for each in scenarios for name in each.variables})
    for setting in settings:
        name, _, value = setting.partition("=")
        if name not in known or not value:
            raise ConfigError(f"--set is {setting!r}; write NAME=VALUE, and {nearest(name, known)}")
        for scenario in scenarios:
            scenario.variables[name] = value


def _files(paths: list[Path]) -> list[Path]:
    files = []
    for path in paths:
        within = sorted(path.glob("*.txt")) if path.is_dir() else [path]
        if not within:
            raise ConfigError(f"{path}: there is no .txt file in it")
        files += within
    return files
