"""Finds and cancels an open order."""

from exchange.market.enums import Status
from exchange.operations.base import Conflict, NotFound, advance_to_now, record_action
from exchange.state.session_ledger import GatewayOrder
from exchange.venue import Venue


def find_order(venue: Venue, order_id: int) -> GatewayOrder | None:
    """Returns None unless the order is open."""
    for ledger in venue.state.ledgers().values():
        gateway_order = ledger.gateway_orders.get(order_id)
        if gateway_order is not None and gateway_order.is_open():
            return gateway_order
    return None


def cancel(venue: Venue, order_id: int) -> None:
    now, gateway_order = advance_to_now(venue), find_order(venue, order_id)
    if not venue.state.blotter.may_know(order_id):
        raise NotFound(f"there is no order {order_id}")
    if gateway_order is None:
        raise Conflict(f"order {order_id} is no longer open")
    if gateway_order.status is Status.PENDING:
        raise Conflict(
            f"order {order_id} is still in the delay line; suspend its session to stop it"
        )
    record_action(venue, f"cancel order {order_id} of {gateway_order.order.session}", now)
    venue.sequencer.cancel_for_operator([gateway_order], now)
