"""The commands of `exchange ctl` that are about derivatives."""

from typing import Annotated
from urllib.parse import urlencode

import typer
from typer import Argument, Context, Option

from exchange.cli.ctl.remote import NEGATIVE_PRICES
from exchange.client.api import path

commands = typer.Typer()


@commands.command()
def contracts(context: Context) -> None:
    """Show the derivatives, with their price limits and settlement prices."""
    context.obj.call("GET", "/contracts")


@commands.command(context_settings=NEGATIVE_PRICES)
def limits(context: Context, book: str, symbol: str, low: str, high: str) -> None:
    """Move a contract's trading limits for the rest of the day."""
    context.obj.call("PUT", path("books", book, symbol, "limits"), low=low, high=high)


@commands.command(context_settings=NEGATIVE_PRICES)
def settle(context: Context, book: str, symbol: str, price: str) -> None:
    """Set a contract's settlement price for today."""
    context.obj.call("PUT", path("books", book, symbol, "settlement"), price=price)


@commands.command()
def index_close(context: Context, product: str, price: str) -> None:
    """Enter the close of a product's index, which prices the blocks that wait for it."""
    context.obj.call("PUT", path("products", product, "index-close"), price=price)


@commands.command()
def closing_only(
    context: Context,
    names: Annotated[list[str], Argument(help="A product, or a book and a symbol.")],
    lift: Annotated[bool, Option("--lift", help="Allow opening buys again.")] = False,
) -> None:
    """Let a product's series, or one series, be bought only to close a position."""
    if len(names) > 2:
        raise typer.BadParameter("give a product, or a book and a symbol")
    where = path("products" if len(names) == 1 else "books", *names, "closing-only")
    context.obj.call("PUT", where, closing_only=not lift)


@commands.command()
def open_interest(context: Context, book: str, symbol: str, contracts: int) -> None:
    """Enter a series' open interest."""
    context.obj.call("PUT", path("books", book, symbol, "open-interest"), contracts=contracts)


@commands.command()
def reports(context: Context) -> None:
    """Show the reported trades that wait for validation."""
    context.obj.call("GET", "/reports")


@commands.command()
def validate(
    context: Context,
    order_id: int,
    refuse: Annotated[bool, Option("--refuse", help="Cancel the trade instead.")] = False,
) -> None:
    """Approve a reported trade, so that the venue publishes it."""
    context.obj.call("PUT", path("reports", order_id), approve=not refuse)


@commands.command()
def assignments(context: Context) -> None:
    """Show what each market maker has committed to, and which products are unstable."""
    context.obj.call("GET", "/assignments")


@commands.command()
def presence(
    context: Context,
    day: Annotated[str | None, Option(help="Such as 2031-03-17, if not today.")] = None,
) -> None:
    """Show for how much of a day each market maker has met its obligations."""
    context.obj.call("GET", "/presence" + ("" if day is None else f"?{urlencode({'day': day})}"))


@commands.command()
def unstable(context: Context, product: str) -> None:
    """Declare a product unstable, so that no time counts towards its market makers' presence."""
    context.obj.call("PUT", path("products", product, "conditions"), unstable=True)


@commands.command()
def stable(context: Context, product: str) -> None:
    """Declare a product stable again."""
    context.obj.call("PUT", path("products", product, "conditions"), unstable=False)


@commands.command()
def auctions(context: Context) -> None:
    """Show today's intraday auctions."""
    context.obj.call("GET", "/auctions")


@commands.command()
def move_auction(
    context: Context,
    schedule: str,
    number: int,
    to: Annotated[str, Argument(help="When it is to uncross, such as 11:30.")],
) -> None:
    """Move one of today's intraday auctions."""
    context.obj.call("PUT", path("schedules", schedule, "auctions", number), open=to)


@commands.command()
def cancel_auction(context: Context, schedule: str, number: int) -> None:
    """Cancel one of today's intraday auctions."""
    context.obj.call("DELETE", path("schedules", schedule, "auctions", number))
