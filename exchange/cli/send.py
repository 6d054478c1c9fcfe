"""`exchange send`: sends the requests in a FIX log to a running venue."""

import signal
import sqlite3
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import Annotated, BinaryIO

import typer
from typer import Option

from exchange.audit.logs import NO_MESSAGE
from exchange.audit.text import printable
from exchange.cli.common.options import (
    INTERRUPTED,
    LogFile,
    Speed,
    VenueHost,
    VenuePort,
    check_field,
    password_option,
    speed_factor,
)
from exchange.cli.common.reading import open_log, progress_bar
from exchange.client.replies import VenueError
from exchange.config.files.text import ConfigError, byte_lines
from exchange.config.internal_sessions import INTERNAL_SESSIONS
from exchange.fix.version import Version
from exchange.send.connection import Destination
from exchange.send.log import Direction, Log
from exchange.send.rewrite import ANY_NAME, Rewriter
from exchange.send.sender import Sender
from exchange.send.summary import Comparison, what_was_sent

_LONG_LOG = 1 << 20  # bytes
_MOST_NAMED = 10
_LOGON_HINTS = {
    "wrong password": "give --password, since a password in the log is never sent",
    "unknown SenderCompID": "--comp-id logs on as another session",
    "is set up for FIX": "--fix sends another version",
    "is already logged on": "log it out, or give --comp-id",
}


def _names(what: str) -> object:
    return Option(metavar="[OLD=]NEW", help=f"Send this {what} in place of OLD, or of every other.")


def send(
    file: LogFile = None,
    host: VenueHost = "127.0.0.1",
    fix_port: VenuePort = 9878,
    speed: Speed = "1",
    max_pause: Annotated[
        float, Option(min=0, metavar="SECONDS", help="Cut longer pauses to this.")
    ] = 10,
    session: Annotated[
        list[str] | None,
        Option(metavar="COMP_ID", help="Send only this client's requests. [default: all]"),
    ] = None,
    comp_id: Annotated[str | None, Option(help="Log on as this. [default: the log's]")] = None,
    target_comp_id: Annotated[
        str | None, Option(help="[default: the log's, or else the one that the venue asks for]")
    ] = None,
    fix: Annotated[Version | None, Option(help="[default: the nearest to the log's]")] = None,
    password: Annotated[str | None, password_option("EXCHANGE_PASSWORD")] = None,
    symbol: Annotated[list[str] | None, _names("symbol")] = None,
    book: Annotated[list[str] | None, _names("book")] = None,
    drop_tag: Annotated[
        list[int] | None, Option(min=1, metavar="TAG", help="Leave out this field or group.")
    ] = None,
    ignore_checksums: Annotated[
        bool, Option("--ignore-checksums", help="Trust a log that has been edited.")
    ] = False,
    reconnect: Annotated[
        float, Option(min=0, metavar="SECONDS", help="Wait this long for a lost venue.")
    ] = 10,
    examples: Annotated[int, Option(min=0, help="Show this many of each difference.")] = 5,
    strict: Annotated[
        bool, Option("--strict", help="Exit with 1 if an answer differs or a message is damaged.")
    ] = False,
) -> None:
    """Send a FIX log's requests to a running venue, and compare the answers with the log's."""
    factor = speed_factor(speed)
    for flag, value in (("--comp-id", comp_id), ("--target-comp-id", target_comp_id)):
        check_field(value, f"{flag} {value!r}")
    check_field(password, "the password")
    rewriter = Rewriter(
        _mapping("--symbol", symbol), _mapping("--book", book), frozenset(drop_tag or ())
    )
    to = Destination((host, fix_port), target_comp_id, password, reconnect)
    on_sigterm = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with (
            closing(Log(ignore_checksums)) as log,
            closing(Sender(log, to, rewriter, factor, max_pause)) as sender,
        ):
            name = _read(log, file)
            for each in _chosen(log, name, session or [], comp_id):
                _log_on(sender, each, comp_id, fix)
            comparison = _send_and_report(log, sender, name, examples)
    except KeyboardInterrupt:
        raise typer.Exit(INTERRUPTED) from None
    except sqlite3.OperationalError as error:
        raise VenueError(f"a temporary file failed: {error}; TMPDIR names its folder") from error
    finally:
        signal.signal(signal.SIGTERM, on_sigterm)
    if strict and (comparison.different or log.damaged.counts):
        raise typer.Exit(1)


def _mapping(flag: str, settings: list[str] | None) -> dict[bytes, bytes]:
    names: dict[bytes, bytes] = {}
    for setting in settings or []:
        old, equals, new = setting.rpartition("=")  # such as ES=F=ABC
        if not (new and setting.isprintable()) or (equals and not old):
            raise ConfigError(f"{flag} is {setting!r}; it must be OLD=NEW, or just NEW")
        if names.setdefault(old.encode() or ANY_NAME, new.encode()) != new.encode():
            raise ConfigError(f"{flag} gives {old or 'every name'} two new names")
    return names


def _read(log: Log, file: Path | None) -> str:
    """Reads the whole log first, since its last line may name a client. Returns the log's name."""
    with open_log(file) as (stream, name):
        size = file.stat().st_size if file and file.is_file() else 0
        with progress_bar(f"Reading {printable(name)}", size, size > _LONG_LOG) as reached:
            lines = byte_lines(stream, name)
            log.read(_followed(lines, stream, reached) if size else lines)
    if not log.messages:
        raise ConfigError(f"{name}: {NO_MESSAGE}")
    return name


def _followed(
    lines: Iterable[bytes], stream: BinaryIO, reached: Callable[[int], None]
) -> Iterator[bytes]:
    for line in lines:
        yield line
        reached(stream.tell())


def _chosen(log: Log, name: str, wanted: list[str], comp_id: str | None) -> list[Direction]:
    clients = log.clients()
    known = list(dict.fromkeys(each.sender for each in clients))
    listed = ", ".join(known[:_MOST_NAMED]) + ", ..." * (len(known) > _MOST_NAMED)
    # The venue plays its own sessions itself, and lets nobody else log on to them.
    members = [each for each in known if each not in INTERNAL_SESSIONS]
    senders = set(wanted or members)
    if not known or not senders:
        damage = "".join(f"; {n:,} are {why}" for why, n in log.damaged.counts.items())
        raise ConfigError(
            f"{name}: no member's request is among its {log.messages:,} messages{damage}"
        )
    if unknown := sorted(senders.difference(known)):
        raise ConfigError(f"--session is {unknown[0]!r}, but the clients in {name} are {listed}")
    if comp_id and len(senders) > 1:
        raise ConfigError(f"--comp-id is for one client; choose from {listed} with --session")
    if not comp_id:
        for sender in senders:
            if not (sender and sender.isprintable()):
                raise ConfigError(f"{name}: SenderCompID (49) is {sender!r}; give --comp-id")
    return [each for each in clients if each.sender in senders]


def _log_on(sender: Sender, session: Direction, comp_id: str | None, fix: Version | None) -> None:
    try:
        sender.log_on(session, comp_id, fix)
    except VenueError as error:
        hint = "".join(f"; {hint}" for cause, hint in _LOGON_HINTS.items() if cause in str(error))
        raise VenueError(f"{comp_id or session.sender} could not log on: {error}{hint}") from error


def _send_and_report(log: Log, sender: Sender, name: str, examples: int) -> Comparison:
    """Prints the summary, however the sending ends."""
    total = sum(each.requests for each in sender.sessions)
    try:
        with progress_bar(f"Sending {printable(name)}", total) as reached:
            sender.run(reached)
    except (KeyboardInterrupt, VenueError):
        _report(log, sender, examples)
        raise
    return _report(log, sender, examples)


def _report(log: Log, sender: Sender, examples: int) -> Comparison:
    for problem in sender.log_out():
        print(f"exchange: {printable(problem)}", file=sys.stderr)
    print(*what_was_sent(log, sender), sep="\n", flush=True)
    comparison = Comparison(log, sender, examples)
    for line in comparison.lines():
        print(line)
    sys.stdout.flush()
    return comparison
