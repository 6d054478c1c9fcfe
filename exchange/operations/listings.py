"""Lists and delists symbols."""

from exchange.config.checks.coherence import instrument_problems
from exchange.config.checks.products import leg_problems
from exchange.config.schema import InstrumentTable
from exchange.operations.base import (
    Conflict,
    OperationRejected,
    advance_to_now,
    find_symbol,
    record_action,
)
from exchange.sequencer.lister import as_stored, interest_problem
from exchange.venue import Venue


def list_symbol(venue: Venue, table: InstrumentTable) -> None:
    now = advance_to_now(venue)
    if problem := venue.lister.name_problem(table):
        raise Conflict(problem)
    for problem in instrument_problems(table, venue.config):
        raise OperationRejected(problem)
    for problem in leg_problems(table, venue.catalog.instruments):
        raise OperationRejected(problem)
    if problem := venue.lister.past_problem(table):
        raise Conflict(problem)
    record_action(venue, f"list {as_stored(table)}", now)
    venue.lister.add(table, now)


def delist_symbol(venue: Venue, symbol: str, force: bool = False) -> None:
    now = advance_to_now(venue)
    key = venue.catalog.by_symbol[find_symbol(venue, symbol)][0].key
    if not force and (problem := interest_problem(key, venue.state)):
        raise Conflict(problem)
    for other in venue.catalog.instruments.values():
        if any(leg.symbol == symbol for leg in other.legs):
            raise Conflict(f"{symbol} is a leg of {other.symbol}; delist that first")
    record_action(venue, f"delist {symbol}{' with force' if force else ''}", now)
    venue.lister.remove(symbol, now)
