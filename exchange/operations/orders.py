"""Cancelling one order."""

from exchange.market.enums import Status
from exchange.operations.base import Conflict, NotFound, present, put_on_record
from exchange.state.session_ledger import Ticket
from exchange.venue import Venue


def find_ticket(venue: Venue, order_id: int) -> Ticket | None:
    """None unless the order is open."""
    for account in venue.ledger.accounts().values():
        ticket = account.tickets.get(order_id)
        if ticket is not None and ticket.is_open():
            return ticket
    return None


def cancel(venue: Venue, order_id: int) -> None:
    now, ticket = present(venue), find_ticket(venue, order_id)
    if not venue.ledger.blotter.may_know(order_id):
        raise NotFound(f"there is no order {order_id}")
    if ticket is None:
        raise Conflict(f"order {order_id} is no longer open")
    if ticket.status is Status.PENDING:
        raise Conflict(
            f"order {order_id} is still in the delay line; suspend its session to stop it"
        )
    put_on_record(venue, f"cancel order {order_id} of {ticket.order.session}", now)
    venue.floor.cancel_for_operator([ticket], now)
