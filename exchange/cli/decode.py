import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from exchange.audit.legible import messages_on, spell_out
from exchange.config.files.text import ConfigError, byte_lines


def decode(
    file: Annotated[Path | None, typer.Argument(help="A FIX log; else standard input.")] = None,
) -> None:
    """Print a FIX log with the names of its fields and values."""
    if file is None or str(file) == "-":
        found = _print_all(byte_lines(sys.stdin.buffer))
    else:
        try:
            log = file.open("rb")
        except OSError as error:
            raise ConfigError(f"{file}: {error.strerror}") from error
        with log:
            found = _print_all(byte_lines(log))
    if not found:
        where = file or "standard input"
        raise ConfigError(f"{where}: no FIX message found; fields must end in SOH, | or ^A")


def _print_all(lines: Iterable[bytes]) -> bool:
    found = False
    for line in lines:
        for message in messages_on(line):
            print(*spell_out(message), "", sep="\n", flush=True)
            found = True
    return found
