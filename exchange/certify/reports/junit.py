"""Writes the results as JUnit XML. A scenario that was not verified counts as skipped."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from exchange.audit.text import printable
from exchange.certify.results import Outcome, Result, as_text


def report(subject: str, results: list[Result]) -> str:
    root = Element("testsuites", _counts(subject, results))
    for name in dict.fromkeys(result.suite for result in results):
        within = [result for result in results if result.suite == name]
        suite = SubElement(root, "testsuite", _counts(name, within))
        for result in within:
            _case(suite, result)
    indent(root)
    return printable(tostring(root, "unicode", xml_declaration=False), keep="\n")


def _counts(name: str, results: list[Result]) -> dict[str, str]:
    outcomes = [result.outcome for result in results]
    return {
        "name": name,
        "tests": str(len(results)),
        "failures": str(outcomes.count(Outcome.FAILED)),
        "errors": "0",
        "skipped": str(outcomes.count(Outcome.NOT_VERIFIED)),
        "time": f"{sum(result.seconds for result in results):.3f}",
    }


def _case(suite: Element, result: Result) -> None:
    names = {"classname": result.suite, "name": result.name, "time": f"{result.seconds:.3f}"}
    case = SubElement(suite, "testcase", names)
    if result.outcome is Outcome.NOT_VERIFIED:
        SubElement(case, "skipped", message=f"Not verified. {result.reason}")
    elif result.outcome is Outcome.FAILED:
        SubElement(case, "failure", message=result.reason).text = as_text(result.ladder)
    if held := [row for row in result.ladder if row.held and not row.expected]:
        SubElement(case, "system-out").text = as_text(held)
