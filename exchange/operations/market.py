"""Phases, freezes, away quotes, the clock, and what is listed."""

from exchange.config.coherence import instrument_problems
from exchange.config.products import leg_problems
from exchange.config.schema import InstrumentTable
from exchange.config.timetable import date_of
from exchange.journal.entries import Override
from exchange.market.commands import AwayQuote, Delist, SetPhase, Thaw
from exchange.market.prices import format_price
from exchange.market.terms import Phase
from exchange.operations.base import (
    Conflict,
    Refused,
    find_listing,
    find_symbol,
    present,
    put_on_record,
)
from exchange.reconfigure import as_stored, kind_problem
from exchange.venue import Venue

_LATEST = 4_102_444_800 * 1_000_000_000  # the year 2100


def set_phase(venue: Venue, book: str, symbol: str, phase: Phase) -> None:
    """Opening a book whose opening is delayed forces it."""
    now, key = present(venue), find_listing(venue, book, symbol)
    if phase is Phase.OPEN and venue.ledger.standings[key].phase is Phase.FROZEN:
        raise Conflict(f"{key} is frozen; allow or refuse the order that froze it")
    listed = venue.catalog.by_key[key]
    if phase is Phase.PRE_CLOSE and listed.contract is None:
        raise Refused("only derivatives have a pre-close")
    if phase is not Phase.CLOSED and listed.expiry() < venue.ledger.day:
        raise Conflict(f"{key} expired on {date_of(listed.expiry())}")
    put_on_record(venue, f"set {key} to {phase.name.lower()}", now)
    venue.floor.submit(SetPhase(key, phase, venue.ledger.day), now)


def thaw(venue: Venue, book: str, symbol: str, allow: bool) -> None:
    now, key = present(venue), find_listing(venue, book, symbol)
    if venue.ledger.standings[key].phase is not Phase.FROZEN:
        raise Conflict(f"{key} is not frozen")
    put_on_record(venue, f"{'allow' if allow else 'refuse'} the order that froze {key}", now)
    venue.floor.submit(Thaw(key, allow), now)


def set_quote(venue: Venue, quote: AwayQuote) -> None:
    now = present(venue)
    if venue.catalog.by_symbol[find_symbol(venue, quote.symbol)][0].contract is not None:
        raise Refused(f"{quote.symbol} is a derivative, which trades on no other market")
    bid, offer = (format_price(price) if price else "none" for price in (quote.bid, quote.offer))
    put_on_record(venue, f"quote {quote.symbol} away at {bid} by {offer}", now)
    venue.floor.submit(quote, now)


def set_clock(venue: Venue, time: int) -> None:
    now = present(venue)
    if venue.config.venue.clock != "adjustable":
        raise Conflict('the clock can be set only with clock = "adjustable" in [venue]')
    ahead = time - venue.floor.time(now)
    if ahead < 0:
        raise Conflict(
            f"the clock only moves forward, and that time passed {-ahead / 1e9:.3f} s ago"
        )
    if time >= _LATEST:
        raise Refused("the clock stops at the year 2100")
    put_on_record(venue, f"move the clock {ahead / 1e9:.3f} s forward", now)
    venue.floor.set_time(time, now)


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
