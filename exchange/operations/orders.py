"""Finds and cancels open orders."""

from collections.abc import Iterator
from dataclasses import dataclass

from exchange.config.fields import nearest
from exchange.config.internal_sessions import CONSOLE, SIMULATED
from exchange.market.commands import Order, book_and_symbol
from exchange.market.enums import Side, Status
from exchange.operations import members
from exchange.operations.base import (
    Conflict,
    NotFound,
    advance_to_now,
    find_listing,
    find_symbol,
    record_action,
)
from exchange.state.session_ledger import GatewayOrder
from exchange.venue import Venue


@dataclass(frozen=True)
class Selection:
    """Which open orders are meant. None stands for any."""

    session: str | None = None
    member: int | None = None
    book: str | None = None
    symbol: str | None = None
    side: str | None = None  # "sell" includes short sales
    simulated: bool = False

    def has_session(self, comp_id: str) -> bool:
        if self.session is not None:
            return comp_id == self.session
        return self.simulated or comp_id not in SIMULATED

    def has(self, order: Order) -> bool:
        side = "buy" if order.side is Side.BUY else "sell"
        return self.member in (None, order.member) and self.side in (None, side)


def find_order(venue: Venue, order_id: int) -> GatewayOrder | None:
    """Returns None unless the order is open."""
    for ledger in venue.state.ledgers().values():
        gateway_order = ledger.gateway_orders.get(order_id)
        if gateway_order is not None and gateway_order.is_open():
            return gateway_order
    return None


def cancel(venue: Venue, order_id: int) -> None:
    now = advance_to_now(venue)
    gateway_order = _open_order(venue, order_id)
    if gateway_order.status is Status.PENDING:
        raise Conflict(
            f"order {order_id} is still in the delay line; suspend its session to stop it"
        )
    _cancel(venue, [gateway_order], now)


def cancel_all(venue: Venue, selection: Selection) -> tuple[int, int]:
    """Returns how many orders it cancelled, and how many it left in a delay line."""
    now = advance_to_now(venue)
    chosen = sorted(select(venue, selection), key=id_of)
    in_book = [each for each in chosen if each.status is not Status.PENDING]
    _cancel(venue, in_book, now)
    return len(in_book), len(chosen) - len(in_book)


def replaceable(venue: Venue, order_id: int) -> Order:
    """Returns the order, if the operator may replace it now."""
    advance_to_now(venue)
    gateway_order = _open_order(venue, order_id)
    if (session := gateway_order.order.session) != CONSOLE:
        raise Conflict(f"order {order_id} is {session}'s; only {CONSOLE}'s can be replaced")
    # A replace repeats the size or the price that it keeps, and would undo an earlier one's change.
    if gateway_order.status is Status.PENDING or gateway_order.pending:
        raise Conflict(f"order {order_id} has a request that is not answered yet; try again")
    return gateway_order.order


def select(venue: Venue, selection: Selection) -> Iterator[GatewayOrder]:
    """Yields the open orders that match, in no particular order."""
    listings = _listings(venue, selection.book, selection.symbol)
    if selection.session not in (None, CONSOLE):
        members.find_session(venue, selection.session or "")
    if selection.member is not None:
        members.member(venue, selection.member)
    for comp_id, ledger in venue.state.ledgers().items():
        if selection.has_session(comp_id):
            for each in ledger.gateway_orders.values():
                if each.is_open() and each.order.listing in listings and selection.has(each.order):
                    yield each


def id_of(gateway_order: GatewayOrder) -> int:
    return gateway_order.order.order_id


def _listings(venue: Venue, book: str | None, symbol: str | None) -> set[str]:
    if book is not None and symbol is not None:
        return {find_listing(venue, book, symbol)}
    if symbol is not None:
        return {each.key for each in venue.catalog.by_symbol[find_symbol(venue, symbol)]}
    books = [each.id for each in venue.config.books]
    if book is not None and book not in books:
        raise NotFound(f"there is no book {book}; {nearest(book, books)}")
    return {key for key in venue.catalog.by_key if book in (None, book_and_symbol(key)[0])}


def _open_order(venue: Venue, order_id: int) -> GatewayOrder:
    if not venue.state.blotter.may_know(order_id):
        raise NotFound(f"there is no order {order_id}")
    if (gateway_order := find_order(venue, order_id)) is None:
        raise Conflict(f"order {order_id} is no longer open")
    return gateway_order


def _cancel(venue: Venue, gateway_orders: list[GatewayOrder], now: int) -> None:
    for each in gateway_orders:
        record_action(venue, f"cancel order {id_of(each)} of {each.order.session}", now)
    venue.sequencer.cancel_for_operator(gateway_orders, now)
