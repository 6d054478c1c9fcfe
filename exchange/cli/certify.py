"""`exchange certify`: runs the certification scenarios against a client or a venue."""

import re
import shutil
import signal
import ssl
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from enum import StrEnum
from pathlib import Path
from tempfile import mkdtemp
from typing import Annotated, Any

import typer
from typer import Argument, Option

from exchange.certify import library, of_client, of_venue
from exchange.certify.brokers import quickfix
from exchange.certify.brokers.identity import Identity
from exchange.certify.deployment import Deployment, own_symbol
from exchange.certify.reports import junit, page, terminal
from exchange.certify.reports.needs import needs_of, usual_order
from exchange.certify.results import Outcome
from exchange.certify.run import Run, unplayed
from exchange.certify.venue_plan import OTHER_SIDE, BrokerSetup, VenuePlan, plan_venue
from exchange.certify.wire.address import Address
from exchange.cli.common.options import Token, api_at, password_option
from exchange.config.fields import COMP_ID
from exchange.config.files.text import ConfigError
from exchange.fix.version import Version
from exchange.scenario.steps import Scenario
from exchange.server.listen import listen

certify = typer.Typer(no_args_is_help=True, help="Certify a broker's FIX client, or a venue.")

Engine = StrEnum("Engine", "built-in quickfix")

_A_DAY = 86_400
_LONGEST_COMP_ID = 59  # leaves room for the longer CompID of its drop copy

_Only = Annotated[
    list[str] | None,
    Option(
        "--only", metavar="NAME", help="Only this suite, group or scenario; repeat it for more."
    ),
]
_Skip = Annotated[
    list[str] | None,
    Option("--skip", metavar="NAME", help="Not this suite, group or scenario; repeat it for more."),
]
_Strict = Annotated[
    bool, Option("--strict", help="Exit with 1 unless every selected scenario passed.")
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


def _file(name: str, meaning: str) -> Any:
    return Option(name, metavar="FILE", help=meaning)


@certify.command()
def client(
    only: _Only = None,
    skip: _Skip = None,
    more: _More = None,
    strict: _Strict = False,
    settings: _Set = None,
    config: Annotated[
        Path | None, _file("--config", "A venue's TOML file, with your symbols, books and session.")
    ] = None,
    dictionary: Annotated[
        Path | None, _file("--dictionary", "Your engine's QuickFIX dictionary.")
    ] = None,
    ignore_unknown_tags: Annotated[
        bool, Option("--ignore-unknown-tags", help="Accept tags that no dictionary defines.")
    ] = False,
    comp_id: Annotated[
        str | None, Option(help="The broker's SenderCompID.  [default: BROKER1]")
    ] = None,
    target_comp_id: Annotated[
        str | None, Option(help="The venue's CompID.  [default: EXCHANGE]")
    ] = None,
    fix: Annotated[Version | None, Option(help="[default: 4.4]")] = None,
    password: Annotated[str | None, password_option("CERTIFY_CLIENT_PASSWORD")] = None,
    tls_certificate: Annotated[
        Path | None, _file("--tls-certificate", "Speak TLS, with this PEM certificate.")
    ] = None,
    tls_key: Annotated[Path | None, _file("--tls-key", "The certificate's key.")] = None,
    tls_client_ca: Annotated[
        Path | None, _file("--tls-client-ca", "Require a client certificate from this authority.")
    ] = None,
    host: Annotated[
        str, Option(help="Listen there. Whoever can reach it may log on.")
    ] = "127.0.0.1",
    fix_port: Annotated[int, Option(min=0, max=65_535, help="0 picks a free port.")] = 9878,
    attended: Annotated[
        bool | None,
        Option(
            "--attended/--unattended",
            help="[default: attended on a terminal, unless --adapter or --run]",
        ),
    ] = None,
    adapter: Annotated[
        str | None,
        Option(metavar="COMMAND", help="Start this adapter, and drive the client through it."),
    ] = None,
    command: Annotated[
        str | None,
        Option("--run", metavar="COMMAND", help="Start a client that drives itself with this."),
    ] = None,
    timeout: _Timeout = 10,
    quiet: Annotated[
        float, Option(min=0, help="If unattended, seconds to wait for the client's next request.")
    ] = 5,
    answer_timeout: Annotated[
        float | None,
        Option(min=0, help="Seconds to wait for the answer to a question.  [default: as --quiet]"),
    ] = None,
    logon_timeout: Annotated[
        float, Option(min=0, help="If unattended, seconds to wait for the client's Logon.")
    ] = 60,
    junit_file: _Junit = None,
    html_file: _Html = None,
    resume: _Resume = None,
) -> None:
    """Take your own FIX client through scenarios, on a private venue."""
    if adapter is not None and (command is not None or attended):
        raise ConfigError(
            "--adapter drives the client, so it goes with neither --run nor --attended"
        )
    scenarios, variables = library.choose(
        more or [], "client", only or [], skip or [], settings or []
    )
    _check_comp_ids(comp_id, target_comp_id)
    own = (config, dictionary, ignore_unknown_tags, variables)
    plan = plan_venue(BrokerSetup(comp_id, target_comp_id, fix, password or None, *own))
    library.set_variables(scenarios, plan.variables)
    if attended is None:
        attended = sys.stdin.isatty() and command is None and adapter is None
    waits = (timeout, quiet, answer_timeout, _A_DAY if attended else logon_timeout)
    tls = plan.tls(tls_certificate, tls_key, tls_client_ca)
    options = of_client.RunOptions(attended, command, adapter, *waits, tls)
    subject = f"{plan.broker.comp_id} in FIX {plan.broker.version.value}"
    with (
        listen(host, fix_port, "FIX", "--fix-port") as listener,
        _reported(subject, scenarios, resume, junit_file, html_file, strict) as run,
        of_client.client_run(run, plan, listener, options) as client_run,
    ):
        client_run.play_scenarios()


@certify.command()
def venue(
    address: Annotated[
        str | None, Argument(metavar="[HOST:PORT]", help="Without it, a private venue is started.")
    ] = None,
    only: _Only = None,
    skip: _Skip = None,
    more: _More = None,
    strict: _Strict = False,
    settings: _Set = None,
    comp_id: _CompId = "CERTIFY",
    other_comp_id: Annotated[str, Option(help="A session of another member.")] = OTHER_SIDE,
    target_comp_id: _Target = "EXCHANGE",
    fix: Version = Version.FIX44,
    password: Annotated[str | None, password_option("CERTIFY_PASSWORD")] = None,
    other_password: Annotated[str | None, password_option("CERTIFY_OTHER_PASSWORD")] = None,
    tls: Annotated[bool, Option("--tls", help="The FIX port speaks TLS.")] = False,
    ca: Annotated[Path | None, _file("--ca", "Trust this PEM; implies --tls.")] = None,
    url: Annotated[str, Option(help="The venue's HTTP API, for scenarios that halt or bust.")] = "",
    token: Token = "",
    lists_symbol: Annotated[
        bool,
        Option("--own-symbol", help="List a new symbol for the run, and delist it afterwards."),
    ] = False,
    wait: Annotated[float, Option(min=0, help="Seconds to wait for the venue to start.")] = 0,
    engine: Engine = Engine["built-in"],
    timeout: _Timeout = 10,
    junit_file: _Junit = None,
    html_file: _Html = None,
    resume: _Resume = None,
) -> None:
    """Play the scenarios against a venue, as a broker. They make trades and reset both sessions."""
    scenarios, variables = library.choose(
        more or [], "venue", only or [], skip or [], settings or []
    )
    library.set_variables(scenarios, variables)
    _check_comp_ids(comp_id, target_comp_id, other_comp_id)
    if lists_symbol and (not (address and url) or "symbol" in variables):
        raise ConfigError("--own-symbol needs HOST:PORT and --url, and chooses the symbol itself")
    uses_quickfix = engine == "quickfix" and bool(quickfix.module())
    subject = f"the venue at {address}" if address else "a private venue"
    target: Deployment | VenuePlan
    if address is None:
        target = plan_venue(
            BrokerSetup(comp_id, target_comp_id, fix, password, variables=variables)
        )
    else:
        broker = Identity(comp_id, target_comp_id, fix, password)
        other = Identity(other_comp_id, target_comp_id, fix, other_password)
        target = Deployment(
            _address(address, tls, ca), broker, other, api_at(url, token) if url else None
        )
    with ExitStack() as stack:
        run = stack.enter_context(
            _reported(subject, scenarios, resume, junit_file, html_file, strict)
        )
        if isinstance(target, Deployment):
            if wait:
                target.wait_until_up(wait)
            if lists_symbol and target.api is not None:
                stack.enter_context(own_symbol(target.api, scenarios))
        of_venue.certify(run, target, uses_quickfix, timeout)


@certify.command("list")
def list_scenarios(
    only: _Only = None, skip: _Skip = None, more: _More = None, settings: _Set = None
) -> None:
    """Show the scenarios and the requests that each needs, after checking any of your own."""
    wanted, variables = library.choose(more or [], "", only or [], skip or [], settings or [])
    library.set_variables(wanted, variables)
    usual = library.usual_order()
    for each in wanted:
        needs = "" if each.only == "venue" else f"  [{needs_of(each, usual)}]"
        print(f"{each.suite:<13}{each.name:<26} {each.only or 'both':<8}{each.title}{needs}")
    print(
        f"{len(wanted)} scenarios. An order is {usual_order(wanted[0], usual)}, but for the fields "
        "shown; - means absent. To begin a scenario by name, put its name in Text (58). "
        f"The built-in files are in {library.BUILT_IN}"
    )


@contextmanager
def _reported(
    subject: str,
    scenarios: list[Scenario],
    resume: Path | None,
    junit_file: Path | None,
    html_file: Path | None,
    strict: bool,
) -> Iterator[Run]:
    """Yields a run, and writes its reports however it ends."""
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
        yield run
    finally:
        results = run.in_order()
        results += [unplayed(each, "The run ended before it.") for each in run.pending()]
        for file, kind in reports.items():
            _write(file, kind.report(subject, results))
        if run.results:
            terminal.print_summary(subject, results, strict)
        if run.pending() and run.results:
            print(f"To go on, add --resume {run.folder}", flush=True)
        elif resume is None:
            shutil.rmtree(run.folder)
    outcomes = {result.outcome for result in results}
    is_incomplete = strict and Outcome.NOT_VERIFIED in outcomes
    if Outcome.FAILED in outcomes or Outcome.PASSED not in outcomes or is_incomplete:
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


def _check_comp_ids(*names: str | None) -> None:
    for name in names:
        if name is not None and (not re.fullmatch(COMP_ID, name) or len(name) > _LONGEST_COMP_ID):
            needs = f"1 to {_LONGEST_COMP_ID} printable characters"
            raise ConfigError(f"{name!r} cannot be a CompID: it needs {needs}")


def _address(text: str, tls: bool, ca: Path | None) -> Address:
    found = re.fullmatch(r"\[?([^/\]]+)\]?:([0-9]{1,5})", text)
    if found is None or int(found[2]) > 65_535:
        raise ConfigError(f"{text!r} is not an address, such as 127.0.0.1:9878")
    try:
        context = ssl.create_default_context(cafile=ca) if tls or ca else None
    except OSError as error:
        raise ConfigError(f"--ca {ca} holds no PEM certificate ({error})") from error
    return Address(found[1], int(found[2]), context)
