"""The subcommands that run a single venue: `demo` and `serve`."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from exchange.bundled import VENUES
from exchange.cli.common.loading import DEFAULT_CONFIG, DEFAULT_DATA, default_config, load_whole
from exchange.cli.common.options import AdminPort, FixPort, token_option
from exchange.cli.common.running import changed, run
from exchange.config import dictionaries
from exchange.config.checks.coherence import guest_problems, guest_report_problems
from exchange.config.files.text import ConfigError
from exchange.config.load import load
from exchange.config.schema import Config

_TEMPORARY_BYTES = 64 << 20


def demo(
    fix_port: FixPort = None,
    admin_port: AdminPort = None,
    data: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep the data there; else it is temporary.")
    ] = None,
    host: Annotated[
        str | None,
        typer.Option(help="Listen there, as in a container. Whoever can reach it may trade."),
    ] = None,
    faults: Annotated[
        bool, typer.Option("--faults", help="Let the operator provoke a client's FIX engine.")
    ] = False,
    any_symbol: Annotated[
        bool,
        typer.Option(
            "--any-symbol", help="List an unknown symbol at its first order, and fill it."
        ),
    ] = False,
    pending_reports: Annotated[
        bool,
        typer.Option(
            "--pending-reports",
            help="Send Pending New, Pending Cancel or Pending Replace when a request must wait.",
        ),
    ] = False,
    done_for_day: Annotated[
        bool,
        typer.Option("--done-for-day", help="Send Done For Day for orders that outlive a close."),
    ] = False,
    dictionary: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE",
            help="Your engine's QuickFIX dictionary, for the sessions of its FIX version. "
            "Repeat it for other versions.",
        ),
    ] = None,
    # Not EXCHANGE_TOKEN, which may hold another venue's token for `exchange ctl`.
    token: Annotated[
        str | None,
        token_option("The admin token to use instead of a new one", "EXCHANGE_DEMO_TOKEN"),
    ] = None,
) -> None:
    """Run a demo venue with simulated traders. It admits any SenderCompID on loopback."""
    config = load(VENUES / "demo.toml")
    config = changed(config, "gateway", host=host, faults=faults, any_symbol=any_symbol)
    config = changed(config, "admin", host=host, token=token or None)
    config = changed(
        config, "gateway", guest_pending_reports=pending_reports, guest_done_for_day=done_for_day
    )
    config = _with_guest_dictionaries(config, dictionary or [])
    if data is None:
        config = changed(config, "journal", keep_bytes=_TEMPORARY_BYTES)
    with TemporaryDirectory(prefix="exchange-demo-") as temporary:
        run(config, data or Path(temporary), fix_port, admin_port, is_temporary=data is None)


def _with_guest_dictionaries(config: Config, files: list[Path]) -> Config:
    try:
        owns = [dictionaries.read(file) for file in files]
    except ValueError as error:
        raise ConfigError(f"--dictionary: {error}") from error
    config = changed(config, "gateway", guest_dictionaries=owns)
    for problem in guest_problems(config):
        raise ConfigError(f"--dictionary: {problem}")
    for key, why in guest_report_problems(config):
        raise ConfigError(f"--{key.replace('_', '-')}: {why}")
    return config


def serve(
    config: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help=f"The venue's TOML file. [default: {DEFAULT_CONFIG}]"),
    ] = None,
    data: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help=f"The venue's data folder. Required with --config. [default: {DEFAULT_DATA}]",
        ),
    ] = None,
    fix_port: FixPort = None,
    admin_port: AdminPort = None,
) -> None:
    """Run a venue, carrying on from what its data folder holds."""
    if config is not None and data is None:  # the default folder may be another venue's
        raise ConfigError("--config needs --data, the folder for that venue's data")
    file = config or default_config()
    run(load_whole(file), data or DEFAULT_DATA, fix_port, admin_port, file=file)
