"""Reads today's finished orders and trades back from the journal."""

from heapq import merge

from exchange.journal.entries import ShardResult, Step
from exchange.market.commands import GatewayReject
from exchange.market.enums import UNSEEN_TRADES
from exchange.market.events import Execution, JournalledEvent, RequestRejected, Trade, executions_of
from exchange.market.orders import is_leg
from exchange.state.trade_index import series_of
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


def latest_trades(state: VenueState, listing: str, most: int) -> dict[int, int]:
    """Returns the journal positions of today's latest trades by their numbers, newest first."""
    indexes = [state.trades.get(series_of(listing, first)) for first in (1, UNSEEN_TRADES + 1)]
    series = [
        [(number, index.position(number)) for number in index.numbers()[::-1][:most]]
        for index in indexes
        if index is not None
    ]
    return dict(list(merge(*series, key=lambda each: each[1], reverse=True))[:most])


def find_trade(
    state: VenueState, listing: str, number: int
) -> tuple[Trade, list[Execution]] | None:
    """Returns a trade as it now stands, with the executions that last reported it.

    It returns None if the trade is not today's, or has been archived.
    """
    index = state.trades.get(series_of(listing, number))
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
