"""Works out each listing's rules from its model, its book and its instrument."""

from collections.abc import Mapping
from typing import TypeVar

from msgspec.structs import replace

from exchange.config.contracts import contract_rules, product_named, product_of
from exchange.config.schema import BookTable, Config, InstrumentTable
from exchange.fix.values import MILLISECOND, SECOND
from exchange.market.commands import (
    AtxRules,
    BreakerRules,
    ClosingRules,
    DarkRules,
    ListingRules,
    SignalRules,
    book_and_symbol,
    listing_key,
)
from exchange.market.models import MODELS
from exchange.market.prices import Bands

T = TypeVar("T")

_PERCENT = 10_000  # in millionths
_POST_ONLY_MINIMUM = 500  # on a book with a delay


def listings(config: Config) -> list[ListingRules]:
    found: list[ListingRules] = []
    listed: dict[str, ListingRules] = {}
    for instrument in legs_first(config.instruments):
        found += listings_of(instrument, config, listed)
        listed[instrument.symbol] = found[-1]
    return found


def legs_first(instruments: list[InstrumentTable]) -> list[InstrumentTable]:
    return sorted(instruments, key=lambda instrument: bool(instrument.legs))


def listings_of(
    instrument: InstrumentTable, config: Config, listed: Mapping[str, ListingRules]
) -> list[ListingRules]:
    """Returns the default book's listing first. `listed` must hold a strategy's legs, by symbol."""
    books = {book.id: book for book in config.books}
    if MODELS[books[instrument.books[0]].model].derivatives:
        return [_contract(books[instrument.books[0]], instrument, config, listed)]
    rules = {name: _listing(books[name], instrument, config) for name in instrument.books}
    for name in rules:
        if (host := books[name].routes_to) is not None:
            rules[name] = _in_front_of(rules[host], rules[name], books[name])
    return _as_one_symbol(rules, instrument, books)


def schedule_of(rules: ListingRules, config: Config) -> str | None:
    """A product group's schedule overrides its book's, and an ATX book's overrides its host's."""
    schedules = {book.id: book.schedule for book in config.books}
    choices = [rules.listing] + ([rules.atx.host] if rules.atx else [])
    named = [schedules[book_and_symbol(listing)[0]] for listing in choices]
    if rules.contract is not None:
        product = product_named(rules.contract.product, config)
        named[:0] = [product.strategy_schedule if rules.contract.legs else None, product.schedule]
    return next(filter(None, named), None)


def _contract(
    book: BookTable, instrument: InstrumentTable, config: Config, listed: Mapping[str, ListingRules]
) -> ListingRules:
    rules = _listing(book, instrument, config)
    product = product_of(instrument, config, listed)
    ticks = ((0, product.tick),) if product.tick and not instrument.tick else rules.ticks
    if instrument.legs:
        ticks = ticks[:1]  # bands mean nothing where prices may be negative
    return replace(rules, ticks=ticks, contract=contract_rules(instrument, product, ticks, listed))


def _as_one_symbol(
    rules: dict[str, ListingRules], instrument: InstrumentTable, books: dict[str, BookTable]
) -> list[ListingRules]:
    """Adds what a symbol's books share: a previous close, thresholds and a circuit breaker."""
    primary = primary_book(instrument, books)
    breaker = _breaker_of(primary) if instrument.circuit_breaker else None
    thresholds = {name: _thresholds_of(books[name], primary, breaker) for name in rules}
    return [
        replace(
            each,
            primary="" if name == primary.id else rules[primary.id].listing,
            thresholds=thresholds[name],
            breaker=breaker,
            watches_sales=breaker is not None or any(thresholds.values()),
        )
        for name, each in rules.items()
    ]


def primary_book(instrument: InstrumentTable, books: Mapping[str, BookTable]) -> BookTable:
    """Returns the symbol's first protected lit book, or else its first book or that one's host."""
    own = [books[name] for name in instrument.books]
    protected = (each for each in own if MODELS[each.model].is_lit_equity and _is_protected(each))
    return next(protected, books[own[0].routes_to or own[0].id])


def _is_protected(book: BookTable) -> bool:
    return _given(book.protected, MODELS[book.model].protected)


def _breaker_of(book: BookTable) -> BreakerRules:
    times = (book.breaker_window_seconds * SECOND, book.breaker_halt_seconds * SECOND)
    return BreakerRules(book.breaker_percent, book.breaker_ticks, *times)


def _thresholds_of(book: BookTable, primary: BookTable, breaker: BreakerRules | None) -> Bands:
    """A dark book has the thresholds of the symbol's primary book, unless it says otherwise."""
    if MODELS[book.model].dark and book.thresholds is None:
        book = primary
    if not has_thresholds(book):
        return ()
    return book.threshold_percents if breaker is None else ((0, breaker.move),)


def has_thresholds(book: BookTable) -> bool:
    return _given(book.thresholds, MODELS[book.model].thresholds)


def _in_front_of(host: ListingRules, rules: ListingRules, book: BookTable) -> ListingRules:
    atx = AtxRules(host.listing, book.intent_threshold, book.improvement_ticks)
    return replace(rules, ticks=host.ticks, lots=((0, 1),), opening_auction=True, atx=atx)


def _listing(book: BookTable, instrument: InstrumentTable, config: Config) -> ListingRules:
    model = MODELS[book.model]
    shortest, longest = book.delay_ms or (model.delay_ms * MILLISECOND,) * 2
    window, hold = book.signal_window_ms * MILLISECOND, book.signal_hold_ms * MILLISECOND
    signal = SignalRules(book.signal, window, book.signal_percent * _PERCENT, hold)
    dark = DarkRules(book.large_lots, book.large_value, book.block_value, book.improvement_ticks)
    return ListingRules(
        listing=listing_key(book.id, instrument.symbol),
        model=book.model,
        previous_close=instrument.previous_close,
        ticks=((0, instrument.tick),) if instrument.tick else book.ticks or model.ticks,
        lots=((0, instrument.lot),) if instrument.lot else book.lots or model.lots,
        member_priority=model.member_priority,
        min_delay=shortest,
        max_delay=longest,
        seed=config.venue.seed,
        post_only_minimum=_given(book.post_only_minimum, _POST_ONLY_MINIMUM if longest else 0),
        protected=_is_protected(book),
        opening_auction=instrument.opening_auction and book.opening_auction,
        bid_ask_limits=_given(book.bid_ask_limits, model.bid_ask_limits),
        freeze_band=instrument.freeze_percent or book.freeze_percent or 0,
        opening_band=book.opening_band_percent or 0,
        non_client_window=_given(book.non_client_seconds, model.late_seconds) * SECOND,
        dealer=instrument.odd_lot_dealer or 0,
        signal=signal if model.signal else None,
        dark=dark if model.dark else None,
        requires_account_type=book.require_account_type,
        indicative_size=book.indicative_size,
        whole_reserve=model.whole_reserve if book.reserve is None else book.reserve == "whole",
        cross_interference=_given(book.cross_interference, model.cross_interference),
        on_open_orders=_given(book.on_open_orders, model.on_open_orders),
        closing=closing_of(book, config),
    )


def has_closing_call(book: BookTable) -> bool:
    model = MODELS[book.model]
    if_scheduled = model.closing_call_if_scheduled and book.schedule is not None
    return _given(book.closing_call, model.closing_call or if_scheduled)


def closing_of(book: BookTable, config: Config) -> ClosingRules | None:
    has_stages = any(each.after_close for each in config.schedules if each.id == book.schedule)
    if not (MODELS[book.model].is_lit_equity and (has_stages or has_closing_call(book))):
        return None
    bands = (book.closing_band_percent, book.closing_band_ticks, book.extension_band_percent)
    return ClosingRules(has_closing_call(book), *bands, book.imbalance_interval_seconds * SECOND)


def _given(value: T | None, default: T) -> T:
    return default if value is None else value
