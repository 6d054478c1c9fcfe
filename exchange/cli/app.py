"""Assembles the command, and turns the errors that users can mend into one line each."""

import io
import os
import sys
from typing import Annotated

import typer

from exchange.audit.text import printable
from exchange.cli import audit, certify, cluster, lobster, send, study, venue
from exchange.cli.common.notice import describe_build
from exchange.cli.common.running import serve_tests
from exchange.cli.ctl import commands as ctl
from exchange.client.replies import VenueError
from exchange.config.files.text import ConfigError
from exchange.journal.errors import DataError, Unusable

app = typer.Typer(
    help="A FIX exchange with the trading rules of the TMX markets.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    venue.demo,
    venue.init,
    venue.check,
    venue.serve,
    cluster.gateway,
    cluster.shard,
    lobster.lobster,
    send.send,
    study.study,
    audit.decode,
    audit.export,
    audit.replay,
    audit.archive,
    venue.hash_password,
):
    app.command()(command)
app.command(hidden=True)(serve_tests)
app.add_typer(ctl.ctl, name="ctl")
app.add_typer(cluster.cluster, name="cluster")
app.add_typer(certify.certify, name="certify")


def _print_version(wanted: bool) -> None:
    if wanted:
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
    except (ConfigError, DataError, VenueError) as error:
        print(f"exchange: {printable(str(error))}", file=sys.stderr)
        sys.exit(2 if isinstance(error, ConfigError | Unusable) else 1)
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python must not flush to it again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
