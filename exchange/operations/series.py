"""Restricts series to closing trades, enters their open interest, and validates reported trades."""

from exchange.market.commands import Order, ResolveReport, SetSeries, is_strategy
from exchange.market.orders import instructions_of
from exchange.operations.base import (
    Conflict,
    NotFound,
    OperationRejected,
    advance_to_now,
    record_action,
)
from exchange.operations.derivatives import check_product, find_contract
from exchange.operations.orders import find_order
from exchange.venue import Venue


def restrict(venue: Venue, book: str, symbol: str, closing_only: bool) -> None:
    now, key = advance_to_now(venue), _find_outright(venue, book, symbol)
    record_action(venue, _restriction(key, closing_only), now)
    venue.sequencer.submit(SetSeries(key, closing_only), now)


def restrict_product(venue: Venue, product: str, closing_only: bool) -> None:
    now = advance_to_now(venue)
    check_product(venue, product)
    record_action(venue, _restriction(product, closing_only), now)
    for key, instrument in venue.catalog.by_key.items():
        if instrument.product.id == product and not is_strategy(instrument.rules):
            venue.sequencer.submit(SetSeries(key, closing_only), now)


def enter_open_interest(venue: Venue, book: str, symbol: str, contracts: int) -> None:
    now, key = advance_to_now(venue), _find_outright(venue, book, symbol)
    record_action(venue, f"enter the open interest of {key}, {contracts}", now)
    venue.sequencer.submit(SetSeries(key, open_interest=contracts), now)


def awaiting_validation(venue: Venue) -> list[Order]:
    """Returns one side of each confirmed trade that waits for the operator, oldest first."""
    advance_to_now(venue)
    sides = [each.order for each in venue.state.blotter.all_orders() if each.is_open()]
    waiting = sorted(filter(_awaits_validation, sides), key=lambda order: -order.order_id)
    by_pair = {instructions_of(order).cross_id: order for order in waiting}
    return sorted(by_pair.values(), key=lambda order: order.order_id)


def validate_report(venue: Venue, order_id: int, approve: bool) -> None:
    now, found = advance_to_now(venue), find_order(venue, order_id)
    if found is None:
        raise NotFound(f"there is no open report {order_id}")
    if not _awaits_validation(found.order):
        raise Conflict(f"order {order_id} is no confirmed trade that waits for validation")
    record_action(venue, f"{'approve' if approve else 'refuse'} the report {order_id}", now)
    venue.sequencer.submit(ResolveReport(found.order.listing, order_id, approve), now)


def _awaits_validation(order: Order) -> bool:
    instructions = instructions_of(order)
    return instructions.needs_approval and len(instructions.cross_id) > 0  # once it is confirmed


def _find_outright(venue: Venue, book: str, symbol: str) -> str:
    instrument, rules = find_contract(venue, book, symbol)
    if rules.legs:
        raise OperationRejected(f"{symbol} is a strategy; name one of its legs")
    return instrument.key


def _restriction(what: str, closing_only: bool) -> str:
    return f"make {what} closing-only" if closing_only else f"let {what} be bought to open again"
