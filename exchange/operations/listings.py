"""Lists and delists symbols."""

from exchange.config.checks.coherence import instrument_problems
from exchange.config.checks.names import InstrumentNames
from exchange.config.checks.products import leg_problems
from exchange.config.schema import InstrumentTable
from exchange.journal.entries import ListingOverride
from exchange.market.commands import Delist
from exchange.operations.base import (
    Conflict,
    OperationRejected,
    advance_to_now,
    find_symbol,
    record_action,
)
from exchange.reconfigure import as_stored, kind_problem
from exchange.venue import Venue


def list_symbol(venue: Venue, table: InstrumentTable) -> None:
    now, symbol = advance_to_now(venue), table.symbol
    if symbol.encode() in venue.catalog.by_symbol:
        raise Conflict(f"{symbol} is already listed")
    if problem := InstrumentNames(venue.catalog.instruments.values()).add(table):
        raise Conflict(problem)
    for problem in instrument_problems(table, venue.config):
        raise OperationRejected(problem)
    for problem in leg_problems(table, venue.catalog.instruments):
        raise OperationRejected(problem)
    for instrument in venue.catalog.instruments_for(table):
        if problem := kind_problem(instrument.rules, venue.state):
            raise Conflict(problem)
    record_action(venue, f"list {as_stored(table)}", now)
    _override(venue, symbol, table)
    added = venue.catalog.add(table)
    for instrument in added:
        venue.sequencer.submit(instrument.rules, now)
    venue.sequencer.scheduler.align(added, venue.sequencer.time(now))


def delist_symbol(venue: Venue, symbol: str) -> None:
    now, name = advance_to_now(venue), find_symbol(venue, symbol)
    for other in venue.catalog.instruments.values():
        if any(leg.symbol == symbol for leg in other.legs):
            raise Conflict(f"{symbol} is a leg of {other.symbol}; delist that first")
    record_action(venue, f"delist {symbol}", now)
    _override(venue, symbol, None)
    for instrument in sorted(
        venue.catalog.by_symbol[name], key=lambda each: each.phase_change_order(False)
    ):
        venue.sequencer.submit(Delist(instrument.key), now)
    venue.catalog.remove(name)


def _override(venue: Venue, symbol: str, instrument: InstrumentTable | None) -> None:
    in_file = next((each for each in venue.config.instruments if each.symbol == symbol), None)
    venue.state.record(ListingOverride(symbol, as_stored(instrument), as_stored(in_file)))
