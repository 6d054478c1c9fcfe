"""The commands of `exchange ctl`, other than those for derivatives."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, get_args
from urllib.parse import urlencode

import typer
from typer import Argument, Context, Option

from exchange.admin.choices import DurationName, GroundName, PhaseName, StageName
from exchange.cli.common.options import Token, Url
from exchange.cli.ctl import derivatives
from exchange.cli.ctl.remote import NEGATIVE_PRICES, Remote
from exchange.client.api import path
from exchange.config.files.text import ConfigError
from exchange.operations.fault_names import FaultName

ctl = typer.Typer(no_args_is_help=True)
ctl.add_typer(derivatives.commands)

Phase = StrEnum("Phase", get_args(PhaseName))  # type: ignore[misc]
Stage = StrEnum("Stage", get_args(StageName))  # type: ignore[misc]
Ground = StrEnum("Ground", get_args(GroundName))  # type: ignore[misc]
Decision = StrEnum("Decision", "allow refuse")
Side = StrEnum("Side", "buy sell sell_short")
BookSide = StrEnum("BookSide", "buy sell")
Duration = StrEnum("Duration", get_args(DurationName))  # type: ignore[misc]
Right = StrEnum("Right", "call put")
Direction = StrEnum("Direction", "out in")
Whom = StrEnum("Whom", "member session bundle")

_Ground = Annotated[Ground, Option(help="Consent cannot give a new price or a larger size.")]
_Full = Annotated[bool, Option("--full", help="Take only cancels, and no orders for reopening.")]
_Trader = Annotated[str, Option(help="Only the member's trader with this TraderID (6751).")]
_Session = Annotated[str, Option(help="Only the session with this CompID.")]
_OnlySession = Annotated[str | None, Option(help="Only the session with this CompID.")]
_OnlyMember = Annotated[int | None, Option(help="Only the member with this id.")]
_OnlyBook = Annotated[str | None, Option(help="Only this book.")]
_OnlySymbol = Annotated[str | None, Option(help="Only this symbol.")]
_OnlySide = Annotated[BookSide | None, Option(help="Only this side; sell includes short sales.")]
_Simulated = Annotated[bool, Option("--simulated", help="Include the simulated participants.")]
_Trade = Annotated[str, Argument(help="The trade's id, such as ALPHA/ABC/7.")]


@ctl.callback()
def _connect(
    context: Context,
    url: Url = "",
    token: Token = "",
    config: Annotated[
        Path | None,
        Option(metavar="FILE", help="Take the URL and the token from the venue's TOML file."),
    ] = None,
    as_json: Annotated[bool, Option("--json", help="Print the answer as JSON.")] = False,
) -> None:
    """Operate a running venue through its HTTP API."""
    if config is not None:
        # Imported here, since the schema would double the start-up time of every other call.
        from exchange.config.load import load
        from exchange.config.quickfix import address

        admin = load(config).admin
        url = url or f"http://{address(admin.host, admin.port)}"
        token = token or admin.token or ""
    context.obj = Remote(url, token, as_json)


@ctl.command()
def instruments(context: Context) -> None:
    """Show every listing and its phase."""
    context.obj.call("GET", "/instruments")


@ctl.command()
def book(context: Context, book: str, symbol: str) -> None:
    """Show a listing's public order book."""
    context.obj.call("GET", path("books", book, symbol))


@ctl.command()
def phase(context: Context, book: str, symbol: str, phase: Phase) -> None:
    """Set a listing's phase. If its opening is delayed, `open` forces it."""
    context.obj.call("PUT", path("books", book, symbol, "phase"), phase=phase)


@ctl.command()
def closing_stage(context: Context, book: str, symbol: str, stage: Stage) -> None:
    """Begin a stage of a listing's closing call. The phase `closed` then runs the call."""
    context.obj.call("PUT", path("books", book, symbol, "closing-stage"), stage=stage)


@ctl.command()
def halt(context: Context, symbol: str, full: _Full = False) -> None:
    """Halt a symbol on all its books."""
    context.obj.call("POST", path("symbols", symbol, "halt"), full=full)


@ctl.command()
def resume(context: Context, symbol: str) -> None:
    """Lift a symbol's halt or its circuit breaker."""
    context.obj.call("POST", path("symbols", symbol, "resume"))


@ctl.command()
def halt_venue(context: Context, full: _Full = False) -> None:
    """Halt every symbol."""
    context.obj.call("POST", "/venue/halt", full=full)


@ctl.command()
def resume_venue(context: Context) -> None:
    """Lift the halt of the whole venue."""
    context.obj.call("POST", "/venue/resume")


@ctl.command()
def freeze(context: Context, book: str, symbol: str, decision: Decision) -> None:
    """Allow or refuse the order that froze a listing."""
    context.obj.call("POST", path("books", book, symbol, "freeze"), decision=decision)


@ctl.command()
def quote(
    context: Context,
    symbol: str,
    bid: str | None = None,
    bid_size: int | None = None,
    ask: str | None = None,
    ask_size: int | None = None,
) -> None:
    """Set the best protected quote on other markets."""
    sides = {"bid": bid, "bid_size": bid_size, "ask": ask, "ask_size": ask_size}
    context.obj.call("PUT", path("quotes", symbol), **sides)


@ctl.command()
def signals(context: Context) -> None:
    """Show how well the quote decay signal has done today."""
    context.obj.call("GET", "/signals")


@ctl.command()
def clock(
    context: Context, to: Annotated[str | None, Argument(help="Such as 2031-03-03T09:30.")] = None
) -> None:
    """Show the trading clock, or move it forward."""
    context.obj.call("POST" if to else "GET", "/clock", to=to)


@ctl.command(context_settings=NEGATIVE_PRICES)
def order(
    context: Context,
    side: Side,
    size: int,
    symbol: str,
    price: Annotated[str | None, Argument(help="Without one it is a market order.")] = None,
    book: str | None = None,
    duration: Duration = Duration["day"],
    post_only: bool = False,
    display: int | None = None,
    tags: Annotated[
        list[str] | None, Option("--tag", help="Another FIX field, such as 6761=Y.")
    ] = None,
) -> None:
    """Enter an order as the session @console."""
    params = {"side": side, "size": size, "symbol": symbol, "price": price, "book": book}
    how = {"duration": duration, "post_only": post_only, "display": display}
    fields = dict(each.partition("=")[::2] for each in tags or [])
    context.obj.call("POST", "/orders", **params, **how, tags=fields)


@ctl.command()
def cancel(context: Context, order_id: int) -> None:
    """Cancel any session's order."""
    context.obj.call("DELETE", path("orders", order_id))


@ctl.command()
def replace(
    context: Context,
    order_id: int,
    size: Annotated[int | None, Option(help="The new total, including what has filled.")] = None,
    price: Annotated[str | None, Option(help="The new limit price.")] = None,
) -> None:
    """Change the size or price of an order of the session @console."""
    context.obj.call("PUT", path("orders", order_id), size=size, price=price)


@ctl.command()
def cancel_all(
    context: Context,
    session: _OnlySession = None,
    member: _OnlyMember = None,
    book: _OnlyBook = None,
    symbol: _OnlySymbol = None,
    side: _OnlySide = None,
    simulated: _Simulated = False,
) -> None:
    """Cancel every open order that matches, of any session."""
    filters = {"session": session, "member": member, "book": book, "symbol": symbol, "side": side}
    context.obj.call("POST", "/open-orders/cancel", **filters, simulated=simulated)


@ctl.command()
def open_orders(
    context: Context,
    session: _OnlySession = None,
    member: _OnlyMember = None,
    book: _OnlyBook = None,
    symbol: _OnlySymbol = None,
    side: _OnlySide = None,
    simulated: _Simulated = False,
    after: Annotated[int, Option(help="Only the orders with a higher id.")] = 0,
    limit: int = 50,
) -> None:
    """Show the open orders, a page at a time."""
    filters = {"session": session, "member": member, "book": book, "symbol": symbol, "side": side}
    query = {key: value for key, value in filters.items() if value is not None}
    query |= {"simulated": simulated, "after": after, "limit": limit}
    context.obj.call("GET", f"/open-orders?{urlencode(query)}", "orders")


@ctl.command()
def orders(
    context: Context, session: _Session = "", simulated: _Simulated = False, limit: int = 50
) -> None:
    """Show the orders that changed last."""
    query = urlencode({"session": session, "simulated": simulated, "limit": limit})
    context.obj.call("GET", f"/orders?{query}", "orders")


@ctl.command()
def timeline(context: Context, order_id: int) -> None:
    """Show what happened to an order, and by which rule."""
    context.obj.call("GET", path("orders", order_id), "timeline")


@ctl.command()
def messages(
    context: Context,
    search: Annotated[str, Argument(help="Words that must all match, such as '35=8 XYZ'.")] = "",
    session: _Session = "",
    simulated: _Simulated = False,
    limit: int = 50,
) -> None:
    """Show the latest FIX messages."""
    query = {"search": search, "session": session, "simulated": simulated, "limit": limit}
    context.obj.call("GET", f"/messages?{urlencode(query)}", "messages")


@ctl.command()
def trades(context: Context, book: str, symbol: str, limit: int = 50) -> None:
    """Show a listing's latest trades of the day."""
    context.obj.call("GET", path("books", book, symbol, "trades") + f"?limit={limit}")


@ctl.command()
def cancel_trade(
    context: Context,
    trade: _Trade,
    ground: _Ground,
    reference: Annotated[
        str | None, Option(help="The price at which a derivative should have traded.")
    ] = None,
    requested_at: Annotated[
        str | None, Option(help="When a derivative's parties asked, such as 10:14, if not now.")
    ] = None,
) -> None:
    """Cancel one of today's trades."""
    body = {"ground": ground, "reference": reference, "requested_at": requested_at}
    context.obj.call("POST", _trade_path(trade) + "/cancel", **body)


@ctl.command()
def correct_trade(
    context: Context,
    trade: _Trade,
    ground: _Ground,
    price: str | None = None,
    size: int | None = None,
) -> None:
    """Give one of today's trades another price or size."""
    context.obj.call("POST", _trade_path(trade) + "/correct", ground=ground, price=price, size=size)


@ctl.command("list")
def list_symbol(
    context: Context,
    symbol: str,
    books: Annotated[
        list[str], Option("--book", help="Repeat it for more; the first is the default.")
    ],
    previous_close: Annotated[str, Option()],
    tick: str | None = None,
    lot: int | None = None,
    opening_auction: bool = True,
    odd_lot_dealer: int | None = None,
    freeze_percent: str | None = None,
    product: str | None = None,
    expiry: str | None = None,
    multiplier: int | None = None,
    right: Right | None = None,
    strike: str | None = None,
    legs: Annotated[
        list[str] | None, Option("--leg", help="A strategy's leg and its ratio, such as F2:-1.")
    ] = None,
    aliases: Annotated[
        list[str] | None, Option("--alias", help="Another name for it. Repeat it for more.")
    ] = None,
    isin: str | None = None,
    cusip: str | None = None,
    currency: str | None = None,
) -> None:
    """List a symbol."""
    from exchange.config.instruments import read_leg  # it imports the schema, which is slow

    context.obj.call(
        "POST",
        "/instruments",
        symbol=symbol,
        books=books,
        previous_close=previous_close,
        tick=tick,
        lot=lot,
        opening_auction=opening_auction,
        odd_lot_dealer=odd_lot_dealer,
        freeze_percent=freeze_percent,
        product=product,
        expiry=expiry,
        multiplier=multiplier,
        right=right,
        strike=strike,
        legs=[read_leg(leg) for leg in legs or []],
        aliases=aliases,
        isin=isin,
        cusip=cusip,
        currency=currency,
    )


@ctl.command()
def delist(
    context: Context,
    symbol: str,
    force: Annotated[bool, Option("--force", help="Even if it has open interest.")] = False,
) -> None:
    """Delist a symbol, and cancel all its orders."""
    context.obj.call("DELETE", path("instruments", symbol) + ("?force=true" if force else ""))


@ctl.command()
def sessions(context: Context) -> None:
    """Show the sessions and their sequence numbers."""
    context.obj.call("GET", "/sessions")


@ctl.command()
def refusals(context: Context) -> None:
    """Show why logons were rejected."""
    context.obj.call("GET", "/refusals")


@ctl.command()
def sequence(
    context: Context, comp_id: str, next_in: int | None = None, next_out: int | None = None
) -> None:
    """Set the sequence numbers of a session that is not logged on."""
    context.obj.call(
        "PUT", path("sessions", comp_id, "sequence"), next_in=next_in, next_out=next_out
    )


@ctl.command()
def logout(context: Context, comp_id: str) -> None:
    """Log a session out."""
    context.obj.call("POST", path("sessions", comp_id, "logout"))


@ctl.command()
def fault(
    context: Context,
    comp_id: str,
    fault: FaultName,
    direction: Annotated[Direction, Option(help="Out of the venue, or into it.")] = Direction.out,
    msg_type: Annotated[str | None, Option("--type", help="Hit only this MsgType.")] = None,
    count: int = 1,
) -> None:
    """Inject a fault into a session to test its client. The venue must allow faults."""
    how = {"direction": direction, "type": msg_type, "count": count}
    context.obj.call("POST", path("sessions", comp_id, "faults"), fault=fault, **how)


@ctl.command()
def suspensions(context: Context) -> None:
    """Show who is suspended."""
    context.obj.call("GET", "/suspensions")


@ctl.command()
def suspend(
    context: Context, whom: Whom, name: str, trader: _Trader = "", cancel_orders: bool = False
) -> None:
    """Bar a member, trader, session or bundle from new orders and replaces."""
    context.obj.call("POST", _whom_path(whom, name, "suspend", trader), cancel_orders=cancel_orders)


@ctl.command()
def reopen(context: Context, whom: Whom, name: str, trader: _Trader = "") -> None:
    """Lift a suspension, or a block by cancel-on-disconnect."""
    context.obj.call("POST", _whom_path(whom, name, "reopen", trader))


@ctl.command()
def identity(context: Context) -> None:
    """Show the identity that the venue took at its first start."""
    context.obj.call("GET", "/identity")


@ctl.command()
def reload(context: Context) -> None:
    """Read the configuration file again, and apply what has changed."""
    context.obj.call("POST", "/reload")


@ctl.command()
def reset(context: Context) -> None:
    """Return a resettable venue to a first start, and set its old record aside."""
    context.obj.call("POST", "/reset")


def _trade_path(trade: str) -> str:
    book, _, rest = trade.partition("/")
    symbol, _, number = rest.rpartition("/")
    if not (book and symbol and number.isdecimal()):
        raise ConfigError(f"{trade!r} is not a trade's id, such as ALPHA/ABC/7")
    return path("books", book, symbol, "trades", number)


def _whom_path(whom: Whom, name: str, action: str, trader: str) -> str:
    if trader and whom is not Whom.member:
        raise ConfigError("--trader goes with a member")
    return path(f"{whom}s", name, action) + (f"?{urlencode({'trader': trader})}" if trader else "")
