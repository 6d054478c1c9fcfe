"""Sets phases, away quotes and the clock, and resolves freezes."""

from exchange.config.schedule import date_of
from exchange.gateway.market_data.away_quotes import away_problem
from exchange.market.commands import AwayQuote, ResolveFreeze, SetPhase
from exchange.market.enums import Phase
from exchange.market.prices import format_price
from exchange.operations.base import (
    Conflict,
    OperationRejected,
    advance_to_now,
    find_listing,
    find_symbol,
    record_action,
)
from exchange.venue import Venue

_LATEST = 4_102_444_800 * 1_000_000_000  # the year 2100


def set_phase(venue: Venue, book: str, symbol: str, phase: Phase) -> None:
    """If the listing's opening is delayed, setting it to open forces the opening."""
    now, key = advance_to_now(venue), find_listing(venue, book, symbol)
    if phase is Phase.OPEN and venue.state.trading_statuses[key].phase is Phase.FROZEN:
        raise Conflict(f"{key} is frozen; allow or refuse the order that froze it")
    instrument = venue.catalog.by_key[key]
    if phase is Phase.PRE_CLOSE and instrument.contract is None:
        raise OperationRejected("only derivatives have a pre-close")
    if phase is not Phase.CLOSED and instrument.expiry() < venue.state.day:
        raise Conflict(f"{key} expired on {date_of(instrument.expiry())}")
    record_action(venue, f"set {key} to {phase.name.lower()}", now)
    venue.sequencer.submit(SetPhase(key, phase, venue.state.day), now)


def resolve_freeze(venue: Venue, book: str, symbol: str, allow: bool) -> None:
    now, key = advance_to_now(venue), find_listing(venue, book, symbol)
    if venue.state.trading_statuses[key].phase is not Phase.FROZEN:
        raise Conflict(f"{key} is not frozen")
    record_action(venue, f"{'allow' if allow else 'refuse'} the order that froze {key}", now)
    venue.sequencer.submit(ResolveFreeze(key, allow), now)


def set_quote(venue: Venue, quote: AwayQuote) -> None:
    now = advance_to_now(venue)
    if problem := away_problem(venue.catalog.by_symbol[find_symbol(venue, quote.symbol)][0]):
        raise OperationRejected(problem)
    bid, offer = (format_price(price) if price else "none" for price in (quote.bid, quote.offer))
    record_action(venue, f"quote {quote.symbol} away at {bid} by {offer}", now)
    venue.sequencer.submit(quote, now)


def set_clock(venue: Venue, time: int) -> None:
    now = advance_to_now(venue)
    clock, is_adjustable = venue.sequencer.clock, venue.config.venue.clock == "adjustable"
    if not is_adjustable:
        if clock.lead >= 0:
            raise Conflict('the clock can be set only with clock = "adjustable" in [venue]')
        time = min(time, clock.read(now) - clock.lead)  # it may only catch up with the wall clock
    ahead = time - venue.sequencer.time(now)
    if ahead < 0:
        raise Conflict(
            f"the clock only moves forward, and that time passed {-ahead / 1e9:.3f} s ago"
        )
    if time >= _LATEST:
        raise OperationRejected("the clock stops at the year 2100")
    record_action(venue, f"move the clock {ahead / 1e9:.3f} s forward", now)
    venue.sequencer.set_time(time, now)
    if not is_adjustable:
        clock.follow_small_step()
