"""Reads today's finished orders and trades back from the journal."""

from exchange.journal.entries import Step, Told
from exchange.market.commands import Refusal
from exchange.market.events import Declined, Execution, Fact, Trade, executions_of
from exchange.market.orders import is_leg
from exchange.state.venue_state import Ledger


def last_word(ledger: Ledger, order_id: int) -> Execution | Refusal | None:
    """How an order ended; None if it has not, or did on an earlier day."""
    outcomes = ledger.blotter.outcomes
    if outcomes.status(order_id) is None:
        return None
    for fact in reversed(_facts_at(ledger, outcomes.position(order_id))):
        if type(fact) is Execution and fact.order.order_id == order_id and fact.order.session:
            if not is_leg(fact.order):
                return fact
        if type(fact) is Declined and type(fact.request) is Refusal:
            if fact.request.is_order() and fact.request.own_id == order_id:
                return fact.request
    raise AssertionError(f"order {order_id} is not where the index says that it ended")


def find_trade(ledger: Ledger, listing: str, number: int) -> tuple[Trade, list[Execution]] | None:
    """A trade as it now stands, with the executions that last reported it; None once archived."""
    index = ledger.trades.get(listing)
    if index is None or number not in index.numbers():
        return None
    if index.position(number) < ledger.journal.segments.first():
        return None
    facts = _facts_at(ledger, index.position(number))
    for at in reversed(range(len(facts))):
        trade = facts[at]
        if type(trade) is Trade and trade.listing == listing and trade.number == number:
            return trade, executions_of(facts, at)
    raise AssertionError(f"trade {number} of {listing} is not where the index says")


def _facts_at(ledger: Ledger, position: int) -> list[Fact]:
    batch = ledger.journal.read(position)
    return [fact for entry in batch if isinstance(entry, Step | Told) for fact in entry.facts]
