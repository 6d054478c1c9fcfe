"""The subcommands for a single venue: `demo`, `init`, `check`, `serve` and `hash-password`."""

import sys
from getpass import getpass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from exchange.cli.common.loading import load_whole
from exchange.cli.common.notice import summary
from exchange.cli.common.options import AdminPort, ConfigFile, Data, FixPort, token_option
from exchange.cli.common.running import changed, run
from exchange.config import dictionaries, passwords
from exchange.config.checks.coherence import guest_problems, guest_report_problems
from exchange.config.files.text import ConfigError
from exchange.config.load import load
from exchange.config.quickfix import quickfix_settings
from exchange.config.schema import Config
from exchange.config.tls import tls_context
from exchange.fix.version import DICTIONARY_FILES
from exchange.resources import FIX_SPECS, VENUES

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


def init(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to write.")] = Path(),
) -> None:
    """Write a commented configuration, and a QuickFIX client's settings to match."""
    starter = VENUES / "starter.toml"
    config = load(starter)
    session = config.sessions[0]
    files = {
        folder / "exchange.toml": starter.read_text("utf-8"),
        folder / "client.cfg": quickfix_settings(config, session, folder.resolve()),
        **{folder / name: (FIX_SPECS / name).read_text() for name in DICTIONARY_FILES[session.fix]},
    }
    if taken := [str(path) for path in files if path.exists()]:
        raise ConfigError(f"{taken[0]} already exists; nothing was written")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for path, text in files.items():
            path.write_text(text, "utf-8")
    except OSError as error:
        raise ConfigError(f"cannot write {error.filename}: {error.strerror}") from error
    print(f"Wrote {', '.join(map(str, files))}. Start the venue with:")
    print(f"  exchange serve --config {folder / 'exchange.toml'} --data {folder / 'data'}")


def check(file: Annotated[Path, typer.Argument(help="The venue's TOML file.")]) -> None:
    """Validate a configuration, and show the venue that it describes."""
    config = load_whole(file)
    tls_context(config.gateway.tls)
    print("The configuration is valid.", summary(config, config.gateway.port), sep="\n")


def serve(
    config: ConfigFile,
    data: Data,
    fix_port: FixPort = None,
    admin_port: AdminPort = None,
) -> None:
    """Run a venue, carrying on from what its data folder holds."""
    run(load_whole(config), data, fix_port, admin_port, file=config)


def hash_password() -> None:
    """Read a password, and print the hash to put in the configuration."""
    password = getpass() if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
    if not password:
        raise ConfigError("the password is empty")
    print(passwords.hash_password(password))
