"""A run holds its scenarios and their results, and saves them in a folder so that it can resume."""

from pathlib import Path

from exchange.certify.reports import terminal
from exchange.certify.results import Outcome, Result, read_progress, write_progress
from exchange.scenario.steps import Scenario


def unplayed(scenario: Scenario, reason: str) -> Result:
    return Result(scenario.name, scenario.title, scenario.suite, Outcome.NOT_VERIFIED, reason)


class Run:
    def __init__(self, subject: str, scenarios: list[Scenario], folder: Path) -> None:
        self.subject = subject
        self.scenarios = scenarios
        self.folder = folder
        self._file = folder / "progress.json"
        self._progress = read_progress(self._file, subject)
        self.results = self._progress.results

    def pending(self) -> list[Scenario]:
        return [each for each in self.scenarios if each.name not in self.results]

    def mark_unplayed(self, reasons: dict[str, str]) -> None:
        """Marks as not verified each pending scenario for which `reasons` has a reason."""
        results = [unplayed(e, reasons[e.name]) for e in self.pending() if reasons.get(e.name)]
        self.results.update((result.name, result) for result in results)
        terminal.print_unplayed(results)

    def record(self, result: Result) -> None:
        self.results[result.name] = result
        write_progress(self._file, self._progress)
        terminal.print_result(result)

    def in_order(self) -> list[Result]:
        """Returns the scenarios' results in the files' order, followed by any other failure."""
        own = [self.results[each.name] for each in self.scenarios if each.name in self.results]
        failures = [each for each in self.results.values() if each.outcome is Outcome.FAILED]
        return own + [each for each in failures if each not in own]
