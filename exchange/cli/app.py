"""Assembles the command, and turns the errors that users can mend into one line each."""

import io
import os
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup
from typer.main import get_group

from exchange.cli.common.build import describe_build

# The module of `exchange.cli` that has each subcommand, as a function or a `Typer` of that name.
_MODULES = {
    "demo": "venue",
    "init": "configure",
    "check": "configure",
    "serve": "venue",
    "gateway": "cluster",
    "shard": "cluster",
    "lobster": "lobster",
    "send": "send",
    "study": "study",
    "decode": "decode",
    "export": "export",
    "replay": "audit",
    "archive": "audit",
    "hash-password": "configure",
    "serve-tests": "common.running",
    "ctl": "ctl.commands",
    "cluster": "cluster",
    "certify": "certify",
}
_HIDDEN = {"serve-tests"}


@cache
def _load(name: str) -> Any:
    found = getattr(import_module(f"exchange.cli.{_MODULES[name]}"), name.replace("-", "_"))
    parent = typer.Typer(rich_markup_mode=None)
    if isinstance(found, typer.Typer):
        parent.add_typer(found, name=name)
    else:
        parent.command(name, hidden=name in _HIDDEN)(found)
    return get_group(parent).commands[name]


class _Subcommands(Mapping[str, Any]):
    """Imports a subcommand when it is first looked up, so that none waits for another's imports."""

    def __getitem__(self, name: str) -> Any:
        return _load(name)

    def __iter__(self) -> Iterator[str]:
        return iter(_MODULES)

    def __len__(self) -> int:
        return len(_MODULES)


class _Root(TyperGroup):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings | {"commands": _Subcommands()})

    def list_commands(self, ctx: object) -> list[str]:
        return list(self.commands)


app = typer.Typer(
    cls=_Root,
    help="A FIX exchange with the trading rules of the TMX markets.",
    no_args_is_help=True,
    context_settings={"help_option_names": ["-h", "--help"]},
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(context: typer.Context, wanted: bool) -> None:
    if wanted and not context.resilient_parsing:  # which is set while a shell completes a word
        print(describe_build())
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            callback=_print_version,
            is_eager=True,
            help="Print the release, and whether it is compiled.",
        ),
    ] = False,
) -> None:
    pass


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # a terminal may lack a letter of a user's text
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="exchange")
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python must not flush to it again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        _exit_if_mendable(error)
        raise


def _exit_if_mendable(error: Exception) -> None:
    # Imported here, so that a command that succeeds does not wait for them.
    from exchange.audit.text import printable
    from exchange.client.replies import VenueError
    from exchange.config.files.text import ConfigError
    from exchange.journal.errors import DataError, Unusable

    if isinstance(error, ConfigError | DataError | VenueError):
        print(f"exchange: {printable(str(error))}", file=sys.stderr)
        sys.exit(2 if isinstance(error, ConfigError | Unusable) else 1)
