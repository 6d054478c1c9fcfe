"""Works out each listing's rules from its model, its book and its instrument."""

from exchange.config.schema import BookTable, Config, InstrumentTable
from exchange.market.commands import Listing, listing_key
from exchange.market.models import MODELS
from exchange.market.prices import band

_MILLISECOND = 1_000_000
_POST_ONLY_MINIMUM = 500  # on a book with a delay


def listings(config: Config) -> list[Listing]:
    """A symbol's default book comes first."""
    books = {book.id: book for book in config.books}
    return [
        _listing(books[book], instrument, config.venue.seed)
        for instrument in config.instruments
        for book in instrument.books
    ]


def _listing(book: BookTable, instrument: InstrumentTable, seed: int) -> Listing:
    model = MODELS[book.model]
    shortest, longest = book.delay_ms or (model.delay_ms * _MILLISECOND,) * 2
    minimum = book.post_only_minimum
    return Listing(
        listing=listing_key(book.id, instrument.symbol),
        model=book.model,
        previous_close=instrument.previous_close,
        ticks=((0, instrument.tick),) if instrument.tick else model.ticks,
        lot=instrument.lot or band(model.lots, instrument.previous_close),
        member_priority=model.member_priority,
        min_delay=shortest,
        max_delay=longest,
        seed=seed,
        post_only_minimum=(_POST_ONLY_MINIMUM if longest else 0) if minimum is None else minimum,
    )
