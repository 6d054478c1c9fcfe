import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from exchange.audit.legible import spell_out
from exchange.audit.logs import messages_in_log
from exchange.config.files.text import ConfigError, byte_lines


def decode(
    file: Annotated[Path | None, typer.Argument(help="A FIX log; else standard input.")] = None,
) -> None:
    """Print a FIX log with the names of its fields and values."""
    if file is None or str(file) == "-":
        found = _print_all(byte_lines(sys.stdin.buffer, "standard input"))
    else:
        try:
            log = file.open("rb")
        except OSError as error:
            raise ConfigError(f"{file}: {error.strerror}") from error
        with log:
            found = _print_all(byte_lines(log, str(file)))
    if not found:
        where = file or "standard input"
        raise ConfigError(f"{where}: no FIX message found; each starts with 8=FIX")


def _print_all(lines: Iterable[bytes]) -> bool:
    found = False
    for message in messages_in_log(lines):
        print(*spell_out(message), "", sep="\n", flush=True)
        found = True
    return found
