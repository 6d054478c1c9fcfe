"""Works out each listing's rules from its model, its book and its instrument."""

from typing import TypeVar

from exchange.config.schema import BookTable, Config, InstrumentTable
from exchange.market.commands import Listing, listing_key
from exchange.market.models import MODELS

T = TypeVar("T")

_MILLISECOND = 1_000_000
_SECOND = 1000 * _MILLISECOND
_POST_ONLY_MINIMUM = 500  # on a book with a delay


def listings(config: Config) -> list[Listing]:
    return [rules for each in config.instruments for rules in listings_of(each, config)]


def listings_of(instrument: InstrumentTable, config: Config) -> list[Listing]:
    """The default book comes first."""
    books = {book.id: book for book in config.books}
    return [_listing(books[book], instrument, config.venue.seed) for book in instrument.books]


def _listing(book: BookTable, instrument: InstrumentTable, seed: int) -> Listing:
    model = MODELS[book.model]
    shortest, longest = book.delay_ms or (model.delay_ms * _MILLISECOND,) * 2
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
    )


def _given(value: T | None, default: T) -> T:
    return default if value is None else value
