"""The subcommands that help to write a configuration: `init`, `check` and `hash-password`."""

import sys
from getpass import getpass
from pathlib import Path
from typing import Annotated

import typer

from exchange.bundled import FIX_SPECS, VENUES
from exchange.cli.common.loading import DEFAULT_CONFIG, DEFAULT_DATA, default_config, load_whole
from exchange.cli.common.notice import summary
from exchange.config import passwords
from exchange.config.checks.products import warnings
from exchange.config.files.text import ConfigError
from exchange.config.load import load
from exchange.config.quickfix import quickfix_settings
from exchange.config.tls import tls_context
from exchange.fix.version import DICTIONARY_FILES


def init(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to write.")] = Path(),
) -> None:
    """Write a commented configuration, and a QuickFIX client's settings to match."""
    starter = VENUES / "starter.toml"
    config = load(starter)
    session = config.sessions[0]
    files = {
        folder / DEFAULT_CONFIG: starter.read_text("utf-8"),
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
    print(f"  exchange serve --config {folder / DEFAULT_CONFIG} --data {folder / DEFAULT_DATA}")


def check(
    file: Annotated[
        Path | None, typer.Argument(help=f"The venue's TOML file. [default: {DEFAULT_CONFIG}]")
    ] = None,
) -> None:
    """Validate a configuration, and show the venue that it describes."""
    config = load_whole(file or default_config())
    tls_context(config.gateway.tls)
    print("The configuration is valid.", summary(config, config.gateway.port), sep="\n")
    for warning in warnings(config):
        print(f"Warning: {warning}.", file=sys.stderr)


def hash_password() -> None:
    """Read a password, and print the hash to put in the configuration."""
    password = getpass() if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
    if not password:
        raise ConfigError("the password is empty")
    print(passwords.hash_password(password))
