"""Listing and delisting a symbol."""

from exchange.config.checks.coherence import instrument_problems
from exchange.config.checks.products import leg_problems
from exchange.config.schema import InstrumentTable
from exchange.journal.entries import Override
from exchange.market.commands import Delist
from exchange.operations.base import (
    Conflict,
    Refused,
    find_symbol,
    present,
    put_on_record,
)
from exchange.reconfigure import as_stored, kind_problem
from exchange.venue import Venue


def list_symbol(venue: Venue, instrument: InstrumentTable) -> None:
    now, symbol = present(venue), instrument.symbol
    if symbol.encode() in venue.catalog.by_symbol:
        raise Conflict(f"{symbol} is already listed")
    for problem in instrument_problems(instrument, venue.config):
        raise Refused(problem)
    for problem in leg_problems(instrument, venue.catalog.instruments):
        raise Refused(problem)
    for listed in venue.catalog.work_out(instrument):
        if problem := kind_problem(listed.rules, venue.ledger):
            raise Conflict(problem)
    put_on_record(venue, f"list {as_stored(instrument)}", now)
    _override(venue, symbol, instrument)
    added = venue.catalog.add(instrument)
    for listed in added:
        venue.floor.submit(listed.rules, now)
    venue.floor.scheduler.align(added, venue.floor.time(now))


def delist_symbol(venue: Venue, symbol: str) -> None:
    now, name = present(venue), find_symbol(venue, symbol)
    for other in venue.catalog.instruments.values():
        if any(leg.symbol == symbol for leg in other.legs):
            raise Conflict(f"{symbol} is a leg of {other.symbol}; delist that first")
    put_on_record(venue, f"delist {symbol}", now)
    _override(venue, symbol, None)
    for listed in sorted(venue.catalog.by_symbol[name], key=lambda each: each.turn(False)):
        venue.floor.submit(Delist(listed.key), now)
    venue.catalog.remove(name)


def _override(venue: Venue, symbol: str, instrument: InstrumentTable | None) -> None:
    in_file = next((each for each in venue.config.instruments if each.symbol == symbol), None)
    venue.ledger.record(Override(symbol, as_stored(instrument), as_stored(in_file)))
