"""Sets phases, halts, away quotes and the clock, and resolves freezes."""

from exchange.config.schedule import date_of
from exchange.gateway.market_data.away_quotes import away_problem
from exchange.market.commands import (
    AwayQuote,
    Halt,
    ResolveFreeze,
    SetHalt,
    SetPhase,
    book_and_symbol,
    has_closing_call,
    is_strategy,
)
from exchange.market.enums import ClosingStage, HaltReason, Phase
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
    if venue.state.trading_statuses[key].halts and phase not in (Phase.CLOSED, Phase.HALTED):
        raise Conflict(_why_halted(venue, key))
    instrument = venue.catalog.by_key[key]
    if phase is Phase.PRE_CLOSE and instrument.contract is None:
        raise OperationRejected("only derivatives have a pre-close")
    if phase in (Phase.POST_CLOSE, Phase.EXTENDED):
        closing = venue.state.trading_statuses[key].closing
        if closing is None or closing.stage is not ClosingStage.OVER:
            raise Conflict(f"{key} has no closing call that is over, so it cannot go on to that")
    if phase is not Phase.CLOSED and instrument.expiry() < venue.state.day:
        raise Conflict(f"{key} expired on {date_of(instrument.expiry())}")
    record_action(venue, f"set {key} to {phase.name.lower()}", now)
    venue.sequencer.submit(SetPhase(key, phase, venue.state.day), now)


def set_closing_stage(venue: Venue, book: str, symbol: str, stage: ClosingStage) -> None:
    """Begins a stage of the closing call ahead of its time. Closing the book then runs the call."""
    now, key = advance_to_now(venue), find_listing(venue, book, symbol)
    closing = venue.state.trading_statuses[key].closing
    if not has_closing_call(venue.state.listings[key]) or closing is None:
        raise OperationRejected(f"{key} has no closing call")
    if closing.stage.value >= stage.value:
        raise Conflict(f"the closing call of {key} is already at {closing.stage.name.lower()}")
    record_action(venue, f"take the closing call of {key} to {stage.name.lower()}", now)
    venue.sequencer.submit(SetPhase(key, Phase.OPEN, venue.state.day, stage=stage), now)


def halt_symbol(venue: Venue, symbol: str, full: bool) -> None:
    now, key = advance_to_now(venue), venue.catalog.by_symbol[find_symbol(venue, symbol)][0].key
    record_action(venue, f"halt {symbol}{' fully' if full else ''}", now)
    venue.sequencer.submit(SetHalt(key, Halt(HaltReason.SYMBOL, full)), now)


def resume_symbol(venue: Venue, symbol: str) -> None:
    """It also ends a circuit breaker, and a halt of one of the symbol's books alone."""
    now, listings = advance_to_now(venue), venue.catalog.by_symbol[find_symbol(venue, symbol)]
    statuses = [venue.state.trading_statuses[each.key] for each in listings]
    reasons = {halt.reason for each in statuses for halt in each.halts}
    if reasons == {HaltReason.VENUE}:
        raise Conflict(_why_halted(venue, listings[0].key))
    if not reasons and all(each.phase is not Phase.HALTED for each in statuses):
        raise Conflict(f"{symbol} is not halted")
    record_action(venue, f"resume {symbol}", now)
    venue.sequencer.submit(SetHalt(listings[0].key, Halt(HaltReason.SYMBOL), lifted=True), now)


def halt_venue(venue: Venue, full: bool) -> None:
    now = advance_to_now(venue)
    if not venue.catalog.by_symbol:
        raise Conflict("no symbol is listed, so there is nothing to halt")
    record_action(venue, f"halt the venue{' fully' if full else ''}", now)
    _set_venue_halt(venue, Halt(HaltReason.VENUE, full), False, now)


def resume_venue(venue: Venue) -> None:
    """A symbol or a book that is also halted for a reason of its own stays halted."""
    now = advance_to_now(venue)
    record_action(venue, "resume the venue", now)
    _set_venue_halt(venue, Halt(HaltReason.VENUE), True, now)


def _set_venue_halt(venue: Venue, halt: Halt, lifted: bool, now: int) -> None:
    firsts = [listings[0] for listings in venue.catalog.by_symbol.values()]
    for instrument in sorted(firsts, key=lambda each: is_strategy(each.rules) == lifted):
        if venue.state.has_book(instrument.key):
            venue.sequencer.submit(SetHalt(instrument.key, halt, lifted), now)


def _why_halted(venue: Venue, key: str) -> str:
    if any(halt.reason is HaltReason.VENUE for halt in venue.state.trading_statuses[key].halts):
        return "the whole venue is halted; resume it first"
    return f"{book_and_symbol(key)[1]} is halted on all its books; resume the symbol first"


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
