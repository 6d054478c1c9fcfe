"""Reads today's finished orders and trades back from the journal."""

from exchange.journal.entries import ShardResult, Step
from exchange.market.commands import GatewayReject
from exchange.market.events import Execution, JournalledEvent, RequestRejected, Trade, executions_of
from exchange.market.orders import is_leg
from exchange.state.venue_state import VenueState


def last_event(state: VenueState, order_id: int) -> Execution | GatewayReject | None:
    """Returns the event that ended an order; None if it is open, or ended on an earlier day."""
    order_ids = state.blotter.order_ids
    if order_ids.status(order_id) is None:
        return None
    for event in reversed(_events_at(state, order_ids.position(order_id))):
        if type(event) is Execution and event.order.order_id == order_id and event.order.session:
            if not is_leg(event.order):
                return event
        if type(event) is RequestRejected and type(event.request) is GatewayReject:
            if event.request.is_order() and event.request.own_id == order_id:
                return event.request
    raise AssertionError(f"order {order_id} is not where the index says that it ended")


def find_trade(
    state: VenueState, listing: str, number: int
) -> tuple[Trade, list[Execution]] | None:
    """Returns a trade as it now stands, with the executions that last reported it.

    It returns None if the trade is not today's, or has been archived.
    """
    index = state.trades.get(listing)
    if index is None or number not in index.numbers():
        return None
    if index.position(number) < state.journal.segments.first():
        return None
    events = _events_at(state, index.position(number))
    for at in reversed(range(len(events))):
        trade = events[at]
        if type(trade) is Trade and trade.listing == listing and trade.number == number:
            return trade, executions_of(events, at)
    raise AssertionError(f"trade {number} of {listing} is not where the index says")


def _events_at(state: VenueState, position: int) -> list[JournalledEvent]:
    batch = state.journal.read(position)
    return [
        event for entry in batch if isinstance(entry, Step | ShardResult) for event in entry.events
    ]
