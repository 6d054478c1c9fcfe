"""Cancelling and correcting today's trades."""

from exchange.ledger.history import find_trade, last_word
from exchange.market.commands import Amend, Party
from exchange.market.events import Execution, Trade, trade_id
from exchange.market.prices import format_price
from exchange.market.terms import Ground
from exchange.operations.base import (
    Conflict,
    NotFound,
    Refused,
    find_listing,
    present,
    put_on_record,
)
from exchange.venue import Venue


def latest(venue: Venue, book: str, symbol: str, most: int) -> list[Trade]:
    """Today's, newest first, each as it now stands."""
    key = find_listing(venue, book, symbol)
    index = venue.ledger.trades.get(key)
    numbers = range(0) if index is None else index.numbers()[::-1][:most]
    found = [find_trade(venue.ledger, key, number) for number in numbers]
    return [each[0] for each in found if each is not None]


def cancel(venue: Venue, book: str, symbol: str, number: int, ground: Ground) -> None:
    _amend(venue, find_listing(venue, book, symbol), number, ground, None, 0)


def correct(
    venue: Venue,
    book: str,
    symbol: str,
    number: int,
    ground: Ground,
    price: int | None,
    size: int | None,
) -> None:
    _amend(venue, find_listing(venue, book, symbol), number, ground, price, size)


def _amend(
    venue: Venue, key: str, number: int, ground: Ground, price: int | None, size: int | None
) -> None:
    now = present(venue)
    trade, reports = _find(venue, key, number)
    name = trade_id(key, number)
    price, size = price or trade.price, trade.quantity if size is None else size
    if not trade.quantity:
        raise Conflict(f"{name} has been cancelled")
    if (price, size) == (trade.price, trade.quantity):
        raise Refused(f"{name} already has this price and size")
    if (price != trade.price or size > trade.quantity) and ground is not Ground.REGULATOR:
        raise Refused("a new price or a larger size needs the ground regulator")
    parties = tuple(_party(venue, report) for report in reports)
    what = f"correct {name} to {size} at {format_price(price)}" if size else f"cancel {name}"
    put_on_record(venue, f"{what}, on the ground {ground.name.lower()}", now)
    old = (trade.price, trade.quantity)
    venue.floor.submit(Amend(key, number, trade.kind, ground, *old, price, size, parties), now)


def _find(venue: Venue, key: str, number: int) -> tuple[Trade, list[Execution]]:
    found = find_trade(venue.ledger, key, number)
    if found is None:
        raise NotFound(f"{trade_id(key, number)} is not one of today's trades")
    return found


def _party(venue: Venue, report: Execution) -> Party:
    """The book knows an open order better; a finished one is known only from the journal."""
    ending = last_word(venue.ledger, report.order.order_id) if report.order.session else None
    last = ending if isinstance(ending, Execution) else report
    value = last.average_price * last.filled + last.residue
    return Party(last.order, last.status, last.number, last.filled, str(value), report.number)
