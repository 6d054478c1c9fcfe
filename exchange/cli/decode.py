"""The subcommand `decode`."""

from exchange.audit.fix_decode import format_message
from exchange.audit.logs import NO_MESSAGE, messages_in_log
from exchange.cli.common.options import LogFile
from exchange.cli.common.reading import open_log
from exchange.config.files.text import ConfigError, byte_lines


def decode(file: LogFile = None) -> None:
    """Print a FIX log with the names of its fields and values."""
    found = False
    with open_log(file) as (log, name):
        for message in messages_in_log(byte_lines(log, name)):
            print(*format_message(message), "", sep="\n", flush=True)
            found = True
    if not found:
        raise ConfigError(f"{name}: {NO_MESSAGE}")
