"""`exchange certify`: runs the certification scenarios against a client or a venue."""

import re
import shutil
import signal
import ssl
import sys
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from tempfile import mkdtemp
from typing import Annotated

import typer
from typer import Argument, Option

from exchange.certify import of_client, of_venue
from exchange.certify.brokers import quickfix
from exchange.certify.brokers.identity import Identity
from exchange.certify.own_venue import OTHER_SIDE
from exchange.certify.reports import junit, page, terminal
from exchange.certify.results import Outcome
from exchange.certify.run import Run, unplayed
from exchange.certify.script import library
from exchange.certify.script.steps import Scenario
from exchange.certify.wire.address import Address
from exchange.cli.common.options import Token, api_at, password_option
from exchange.config.fields import COMP_ID
from exchange.config.files.text import ConfigError
from exchange.fix.version import Version
from exchange.server.listen import listen

certify = typer.Typer(no_args_is_help=True, help="Certify a broker's FIX client, or a venue.")

Engine = StrEnum("Engine", "built-in quickfix")

_A_DAY = 86_400
_LONGEST_COMP_ID = 59  # leaves room for the longer CompID of its drop copy

_Only = Annotated[
    list[str] | None,
    Option("--only", metavar="NAME", help="Only this suite or scenario; repeat it for more."),
]
_More = Annotated[
    list[Path] | None,
    Option("--scenarios", metavar="PATH", help="Add a file of scenarios, or a folder of them."),
]
_Set = Annotated[
    list[str] | None, Option("--set", metavar="NAME=VALUE", help="A variable, such as symbol=XYZ.")
]
_Junit = Annotated[Path | None, Option("--junit", metavar="FILE", help="Write JUnit XML.")]
_Html = Annotated[
    Path | None, Option("--html", metavar="FILE", help="Write a page with every message.")
]
_Resume = Annotated[
    Path | None, Option(metavar="DIR", help="Keep the run there, and skip what has passed in it.")
]
_Timeout = Annotated[float, Option(min=0.1, help="Seconds to wait for an expected message.")]
_CompId = Annotated[str, Option(help="The broker's SenderCompID.")]
_Target = Annotated[str, Option(help="The venue's CompID.")]


@certify.command()
def client(
    only: _Only = None,
    more: _More = None,
    comp_id: _CompId = "BROKER1",
    target_comp_id: _Target = "EXCHANGE",
    fix: Version = Version.FIX44,
    host: Annotated[
        str, Option(help="Listen there. Whoever can reach it may log on.")
    ] = "127.0.0.1",
    fix_port: Annotated[int, Option(min=0, max=65_535, help="0 picks a free port.")] = 9878,
    attended: Annotated[
        bool | None,
        Option("--attended/--unattended", help="[default: attended on a terminal, unless --run]"),
    ] = None,
    command: Annotated[
        str | None,
        Option("--run", metavar="COMMAND", help="Start the client with this; stop it at the end."),
    ] = None,
    timeout: _Timeout = 10,
    quiet: Annotated[
        float, Option(min=0, help="If unattended, seconds to wait for the client's next request.")
    ] = 5,
    logon_timeout: Annotated[
        float, Option(min=0, help="If unattended, seconds to wait for the client's Logon.")
    ] = 60,
    junit_file: _Junit = None,
    html_file: _Html = None,
    resume: _Resume = None,
) -> None:
    """Take your own FIX client through scenarios, on a private venue."""
    scenarios = library.select(library.load(more or []), "client", only or [])
    broker = _identity(comp_id, target_comp_id, fix, None)
    attended = sys.stdin.isatty() and command is None if attended is None else attended
    options = of_client.RunOptions(
        attended, command, timeout, quiet, _A_DAY if attended else logon_timeout
    )
    with listen(host, fix_port, "FIX", "--fix-port") as listener:
        subject = f"{comp_id} in FIX {fix.value}"
        _run_and_report(
            subject,
            scenarios,
            resume,
            junit_file,
            html_file,
            lambda run: of_client.certify(run, broker, listener, options),
        )


@certify.command()
def venue(
    address: Annotated[
        str | None, Argument(metavar="[HOST:PORT]", help="Without it, a private venue is started.")
    ] = None,
    only: _Only = None,
    more: _More = None,
    settings: _Set = None,
    comp_id: _CompId = "CERTIFY",
    other_comp_id: Annotated[str, Option(help="A session of another member.")] = OTHER_SIDE,
    target_comp_id: _Target = "EXCHANGE",
    fix: Version = Version.FIX44,
    password: Annotated[str | None, password_option("CERTIFY_PASSWORD")] = None,
    other_password: Annotated[str | None, password_option("CERTIFY_OTHER_PASSWORD")] = None,
    tls: Annotated[bool, Option("--tls", help="The FIX port speaks TLS.")] = False,
    ca: Annotated[
        Path | None, Option(metavar="FILE", help="Trust this PEM; implies --tls.")
    ] = None,
    url: Annotated[str, Option(help="The venue's HTTP API, for scenarios that halt or bust.")] = "",
    token: Token = "",
    engine: Engine = Engine["built-in"],
    timeout: _Timeout = 10,
    junit_file: _Junit = None,
    html_file: _Html = None,
    resume: _Resume = None,
) -> None:
    """Play the scenarios against a venue, as a broker. They make trades and reset both sessions."""
    scenarios = library.select(library.load(more or []), "venue", only or [])
    library.set_variables(scenarios, settings or [])
    broker = _identity(comp_id, target_comp_id, fix, password)
    deployment = None
    if address is not None:
        other = _identity(other_comp_id, target_comp_id, fix, other_password)
        api = api_at(url, token) if url else None
        deployment = of_venue.Deployment(_address(address, tls, ca), other, api)
    uses_quickfix = engine == "quickfix" and bool(quickfix.module())
    subject = f"the venue at {address}" if address else "a private venue"
    _run_and_report(
        subject,
        scenarios,
        resume,
        junit_file,
        html_file,
        lambda run: of_venue.certify(run, broker, deployment, uses_quickfix, timeout),
    )


@certify.command("list")
def list_scenarios(only: _Only = None, more: _More = None) -> None:
    """Show the scenarios, after checking any of your own."""
    wanted = library.select(library.load(more or []), "", only or [])
    for each in wanted:
        print(f"{each.suite:<13}{each.name:<27}{each.only or 'both':<8}{each.title}")
    print(f"{len(wanted)} scenarios. The built-in files are in {library.BUILT_IN}")


def _run_and_report(
    subject: str,
    scenarios: list[Scenario],
    resume: Path | None,
    junit_file: Path | None,
    html_file: Path | None,
    certify_it: Callable[[Run], None],
) -> None:
    """Runs the scenarios, and writes the reports however the run ends."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    reports = {file: kind for file, kind in ((junit_file, junit), (html_file, page)) if file}
    for file in reports:
        _write(file, "")  # so that a wrong path fails before the run, not after it
    run = Run(subject, scenarios, _folder(resume))
    print(
        f"Certifying {subject}: {len(run.pending())} of {len(scenarios)} scenarios to go.",
        flush=True,
    )
    try:
        certify_it(run)
    finally:
        results = run.in_order()
        results += [unplayed(each, "The run ended before it.") for each in run.pending()]
        for file, kind in reports.items():
            _write(file, kind.report(subject, results))
        if run.results:
            terminal.print_summary(subject, results)
        if run.pending() and run.results:
            print(f"To go on, add --resume {run.folder}", flush=True)
        elif resume is None:
            shutil.rmtree(run.folder)
    outcomes = {result.outcome for result in results}
    if Outcome.FAILED in outcomes or Outcome.PASSED not in outcomes:
        raise typer.Exit(1)


def _folder(resume: Path | None) -> Path:
    if resume is None:
        return Path(mkdtemp(prefix="exchange-certify-"))
    try:
        resume.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ConfigError(f"--resume {resume}: {error.strerror}") from error
    return resume


def _write(file: Path, text: str) -> None:
    try:
        file.write_text(text, encoding="utf-8", errors="replace")
    except OSError as error:
        raise ConfigError(f"{file}: {error.strerror}") from error


def _identity(comp_id: str, target: str, version: Version, password: str | None) -> Identity:
    for name in (comp_id, target):
        if not re.fullmatch(COMP_ID, name) or len(name) > _LONGEST_COMP_ID:
            needs = f"1 to {_LONGEST_COMP_ID} printable characters"
            raise ConfigError(f"{name!r} cannot be a CompID: it needs {needs}")
    return Identity(comp_id, target, version, password)


def _address(text: str, tls: bool, ca: Path | None) -> Address:
    found = re.fullmatch(r"\[?([^/\]]+)\]?:([0-9]{1,5})", text)
    if found is None or int(found[2]) > 65_535:
        raise ConfigError(f"{text!r} is not an address, such as 127.0.0.1:9878")
    try:
        context = ssl.create_default_context(cafile=ca) if tls or ca else None
    except OSError as error:
        raise ConfigError(f"--ca {ca} holds no PEM certificate ({error})") from error
    return Address(found[1], int(found[2]), context)
