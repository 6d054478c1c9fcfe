"""Prints each result as it comes, and the summary at the end."""

from collections import Counter

from rich.console import Console
from rich.text import Text

from exchange.audit.text import printable
from exchange.certify.results import Outcome, Result

_STYLES = {Outcome.PASSED: "green", Outcome.FAILED: "bold red", Outcome.NOT_VERIFIED: "yellow"}
_IF_STRICT = ". Leave out with --skip what does not apply."
_UNLESS_STRICT = ", whatever the exit status. With --strict, such a run exits with 1."


def print_result(result: Result) -> None:
    verdict = (f"{result.outcome.value:<14}", _STYLES[result.outcome])
    reason = printable(result.reason)  # it may quote the client
    line = Text.assemble(verdict, result.name, (f"  {reason}" if reason else "", "dim"))
    Console(soft_wrap=True).print(line)


def print_unplayed(results: list[Result]) -> None:
    """Prints the scenarios that were not played, with one line for each reason."""
    for reason in dict.fromkeys(result.reason for result in results):
        names = ", ".join(result.name for result in results if result.reason == reason)
        print_result(Result(names, "", "", Outcome.NOT_VERIFIED, reason))


def tally(results: list[Result]) -> str:
    counts = Counter(result.outcome for result in results)
    return ", ".join(f"{counts[outcome]} {outcome.value}" for outcome in Outcome)


def print_summary(subject: str, results: list[Result], strict: bool) -> None:
    print()
    for suite in dict.fromkeys(result.suite for result in results):
        print(f"  {suite:<14}{tally([each for each in results if each.suite == suite])}")
    print()
    if unverified := sum(result.outcome is Outcome.NOT_VERIFIED for result in results):
        share = f"{unverified} of {len(results)}"
        warning = f"Incomplete: {share} not verified. That is no pass"
        warning += _IF_STRICT if strict else _UNLESS_STRICT
        Console(soft_wrap=True).print(Text(warning, _STYLES[Outcome.NOT_VERIFIED]))
    print(f"{subject}: {tally(results)}.", flush=True)
    for result in results:
        if result.outcome is Outcome.FAILED:
            print_result(result)
