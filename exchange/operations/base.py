"""What every operation shares."""

from exchange.config.fields import nearest
from exchange.journal.entries import Operated
from exchange.market.commands import listing_key
from exchange.venue import Venue


class Refused(Exception):
    """Nothing was changed."""


class NotFound(Refused):
    pass


class Conflict(Refused):
    """The request makes sense, but not as things stand."""


def present(venue: Venue) -> int:
    """The wall clock, once all that is due has happened."""
    now = venue.clock()
    venue.floor.advance(now)
    return now


def put_on_record(venue: Venue, action: str, now: int) -> None:
    venue.ledger.record(Operated(venue.floor.time(now), action))


def find_listing(venue: Venue, book: str, symbol: str) -> str:
    books = [listed.book.decode() for listed in venue.catalog.by_symbol[find_symbol(venue, symbol)]]
    if book not in books:
        raise NotFound(f"{symbol} is not listed on {book}; {nearest(book, books)}")
    return listing_key(book, symbol)


def find_symbol(venue: Venue, symbol: str) -> bytes:
    if symbol.encode() not in venue.catalog.by_symbol:
        listed = [each.decode() for each in venue.catalog.by_symbol]
        raise NotFound(f"{symbol} is not listed; {nearest(symbol, listed)}")
    return symbol.encode()
