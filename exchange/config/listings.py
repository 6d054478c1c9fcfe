"""Works out each listing's rules from its model, its book and its instrument."""

from typing import TypeVar

from msgspec.structs import replace

from exchange.config.schema import BookTable, Config, InstrumentTable
from exchange.market.commands import AtxRules, DarkRules, Listing, SignalRules, listing_key
from exchange.market.models import MODELS

T = TypeVar("T")

_MILLISECOND = 1_000_000
_SECOND = 1000 * _MILLISECOND
_PERCENT = 10_000  # in millionths
_POST_ONLY_MINIMUM = 500  # on a book with a delay


def listings(config: Config) -> list[Listing]:
    return [rules for each in config.instruments for rules in listings_of(each, config)]


def listings_of(instrument: InstrumentTable, config: Config) -> list[Listing]:
    """The default book comes first."""
    books = {book.id: book for book in config.books}
    rules = {
        name: _listing(books[name], instrument, config.venue.seed) for name in instrument.books
    }
    for name in rules:
        if (host := books[name].routes_to) is not None:
            rules[name] = _in_front_of(rules[host], rules[name], books[name])
    return list(rules.values())


def schedule_of(book: str, config: Config) -> str | None:
    """An ATX book keeps its host's hours, unless it has its own."""
    table = next(each for each in config.books if each.id == book)
    return table.schedule or (table.routes_to and schedule_of(table.routes_to, config))


def _in_front_of(host: Listing, rules: Listing, book: BookTable) -> Listing:
    atx = AtxRules(host.listing, book.intent_threshold, book.improvement_ticks)
    return replace(rules, ticks=host.ticks, lots=((0, 1),), opening_auction=True, atx=atx)


def _listing(book: BookTable, instrument: InstrumentTable, seed: int) -> Listing:
    model = MODELS[book.model]
    shortest, longest = book.delay_ms or (model.delay_ms * _MILLISECOND,) * 2
    window, hold = book.signal_window_ms * _MILLISECOND, book.signal_hold_ms * _MILLISECOND
    signal = SignalRules(book.signal, window, book.signal_percent * _PERCENT, hold)
    dark = DarkRules(book.large_lots, book.large_value, book.block_value, book.improvement_ticks)
    return Listing(
        listing=listing_key(book.id, instrument.symbol),
        model=book.model,
        previous_close=instrument.previous_close,
        ticks=((0, instrument.tick),) if instrument.tick else book.ticks or model.ticks,
        lots=((0, instrument.lot),) if instrument.lot else book.lots or model.lots,
        member_priority=model.member_priority,
        min_delay=shortest,
        max_delay=longest,
        seed=seed,
        post_only_minimum=_given(book.post_only_minimum, _POST_ONLY_MINIMUM if longest else 0),
        protected=_given(book.protected, model.protected),
        opening_auction=instrument.opening_auction,
        bid_ask_limits=_given(book.bid_ask_limits, model.bid_ask_limits),
        freeze_band=instrument.freeze_percent or book.freeze_percent or 0,
        opening_band=book.opening_band_percent or 0,
        late_window=_given(book.non_client_seconds, model.late_seconds) * _SECOND,
        dealer=instrument.odd_lot_dealer or 0,
        signal=signal if model.signal else None,
        dark=dark if model.dark else None,
    )


def _given(value: T | None, default: T) -> T:
    return default if value is None else value
