"""Writes one self-contained HTML page, with each scenario's expected and received messages."""

import re
from datetime import UTC, datetime
from html import escape
from pathlib import Path

from exchange import __version__
from exchange.audit.messages import RecordedMessage, decode
from exchange.audit.text import printable
from exchange.certify.reports.terminal import tally
from exchange.certify.results import Outcome, ReportRow, Result

_ARROWS = {"broker": "broker &rarr; venue", "venue": "broker &larr; venue", "": ""}


def report(subject: str, results: list[Result]) -> str:
    style = Path(__file__).with_name("page.css").read_text(encoding="utf-8")
    failures = [each for each in results if each.outcome is Outcome.FAILED]
    links = ", ".join(f'<a href="#{escape(e.name)}">{escape(e.name)}</a>' for e in failures)
    names = dict.fromkeys(each.suite for each in results)
    suites = printable("".join(_suite(name, results) for name in names), keep="\n")
    return f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Certification of {escape(subject)}</title>
<style>{style}</style>
<h1>Certification of {escape(subject)}</h1>
<p class="tally">{tally(results)}.{f" Failed: {links}." if links else ""}</p>
<p class="dim">fix-exchange {__version__}, {datetime.now(UTC):%Y-%m-%d %H:%M} UTC.
Only the wire and the answers given were judged: what is not verified has not passed.
This is no certification by TMX.</p>
{suites}
</html>
"""


def _suite(name: str, results: list[Result]) -> str:
    within = [each for each in results if each.suite == name]
    heading = f'<h2>{escape(name)} <span class="dim">{tally(within)}</span></h2>'
    return heading + "".join(map(_scenario, within))


def _scenario(result: Result) -> str:
    outcome, name = result.outcome.value, escape(result.name)
    reason = f'<p class="reason">{escape(result.reason)}</p>' if result.reason else ""
    heads = "".join(f"<th>{each}</th>" for each in ("Seconds", "", "Expected", "Received"))
    rows = "".join(map(_row, result.ladder))
    table = f'<table class="ladder"><tr>{heads}</tr>{rows}</table>' if rows else ""
    opened = " open" * (result.outcome is Outcome.FAILED)
    title = escape(result.title)
    if result.outcome is Outcome.NOT_VERIFIED:  # it stays folded, which would hide the cause
        title += f' <span class="why">{escape(result.reason)}</span>'
    return f"""
<details id="{name}" class="scenario {outcome.replace(" ", "-")}"{opened}>
<summary><span class="badge">{outcome}</span> <b>{name}</b> {title}</summary>
{reason}{table}</details>"""


def _row(row: ReportRow) -> str:
    kinds = [row.sender or "note", "wrong" * row.wrong, "aside" * (not row.expected)]
    received = escape(row.remark)
    if row.message:
        received = _message(row.message) + (f'<i class="fate">{received}</i>' if received else "")
    cells = (f"{row.time:.3f}", _ARROWS[row.sender], escape(row.expected), received)
    return f'<tr class="{" ".join(kinds).strip()}">{"".join(f"<td>{c}</td>" for c in cells)}</tr>'


def _message(text: str) -> str:
    frame = re.sub(r"\|(?=\d+=|$)", "\x01", text).encode()
    decoded = decode(RecordedMessage(0, "", "", frame))
    fields = "".join(
        "<tr>" + "".join(f"<td>{escape(str(c))}</td>" for c in (f.tag, f.name, f.value, f.meaning))
        for f in decoded.fields
    )
    again = " again" if b"\x0143=Y\x01" in frame else ""
    line = f"<b>{escape(decoded.type)}</b> #{escape(decoded.seq)}{again} {escape(decoded.summary)}"
    return f'<details><summary>{line}</summary><table class="fields">{fields}</table></details>'
