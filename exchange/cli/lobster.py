"""`exchange lobster`: plays a LOBSTER file of historical orders into a running venue."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from exchange.audit.text import printable
from exchange.cli.common.options import (
    INTERRUPTED,
    Speed,
    Token,
    Url,
    VenueHost,
    VenuePort,
    api_at,
    check_field,
    password_option,
    speed_factor,
)
from exchange.cli.common.reading import progress_bar
from exchange.client.api import Api, path
from exchange.client.blocking_session import BlockingSession
from exchange.client.pace import Pace
from exchange.sim.lobster import messages
from exchange.sim.lobster.player import Player
from exchange.sim.lobster.replay_orders import ReplayOrders

_SPREADSHEET_ROWS = 1_048_576


def lobster(
    file: Annotated[Path, typer.Argument(help="A LOBSTER message file.")],
    symbol: Annotated[str, Option(help="The listed symbol to play it into.")],
    book: Annotated[str | None, Option(help="Without it, the symbol's default book.")] = None,
    speed: Speed = "1",
    host: VenueHost = "127.0.0.1",
    fix_port: VenuePort = 9878,
    comp_id: Annotated[str, Option(help="A trading session in FIX 4.4.")] = "LOBSTER",
    target_comp_id: str = "EXCHANGE",
    password: Annotated[str | None, password_option("EXCHANGE_PASSWORD")] = None,
    url: Url = "",
    token: Token = "",
) -> None:
    """Play historical orders into a running venue, over FIX.

    Given the admin token, it also plays the file's halts.
    """
    factor = speed_factor(speed)
    for value in (symbol, book, comp_id, target_comp_id):
        check_field(value, repr(value))
    check_field(password, "the password")
    total = _check_file(file)
    api = api_at(url, token) if token else None
    if api is not None:
        api.call("GET", "/clock")  # a wrong token should not show only at the first halt
    orders = ReplayOrders(symbol)
    session = BlockingSession(
        (host, fix_port), comp_id, target_comp_id, orders.on_reply, password=password
    )
    player = Player(orders, None if api is None else partial(_set_phase, api, orders))
    try:
        orders.attach(session, book)
        with progress_bar(f"Playing {file.name}", total) as reached:
            _play(file, factor, session, player, reached)
        orders.wait_for_answers()
        session.log_out()
    except KeyboardInterrupt:
        raise typer.Exit(INTERRUPTED) from None
    finally:
        session.drop()
        if player.events:
            _report(player, orders, total)


def _check_file(file: Path) -> int:
    """Reads the whole file first, so that a bad row stops the replay before it begins.

    Returns the number of events.
    """
    total = 0
    for event in messages.read(file):
        total, last = total + 1, event.line
    if last == _SPREADSHEET_ROWS:
        note = f"it ends at row {last:,}, where a spreadsheet cuts a longer file off"
        print(f"exchange: {file}: {note}", file=sys.stderr)
    return total


def _set_phase(api: Api, orders: ReplayOrders, phase: str) -> None:
    api.call("PUT", path("books", orders.book, orders.symbol, "phase"), phase=phase)


def _play(
    file: Path,
    factor: float,
    session: BlockingSession,
    player: Player,
    reached: Callable[[int], None],
) -> None:
    pace = Pace(factor, session.poll)
    for event in messages.read(file):
        pace.wait_for(event.time)
        player.play(event)
        reached(player.events)


def _report(player: Player, orders: ReplayOrders, total: int) -> None:
    skipped = player.skipped()
    played = player.events - skipped.total()
    book = printable(orders.book)  # as the venue named it
    print(f"Played {played:,} of {total:,} events into {orders.symbol} on {book}.")
    print(f"Its executions took {orders.filled:,} shares in {orders.fills:,} fills.")
    if untraded := player.untraded():
        print(f"The file executed {player.executed:,} shares. The difference, in shares:")
        _print_counts(untraded)
    if orders.filled_otherwise:
        print(f"Its orders also traded {orders.filled_otherwise:,} on arrival or in an auction.")
    if player.stale:
        print(f"Withdrew {player.stale:,} orders that had left beyond the file's levels.")
    if player.has_left_a_halt():
        print(f"It ends halted; `exchange ctl phase {book} {orders.symbol} open` reopens.")
    if skipped:
        print(f"Skipped {skipped.total():,}:")
    _print_counts(skipped)


def _print_counts(counts: dict[str, int]) -> None:
    for reason, count in sorted(counts.items(), key=lambda each: (-each[1], each[0])):
        print(f"{count:>10,}  {printable(reason)}")
