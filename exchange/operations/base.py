"""What every operation shares."""

from collections.abc import Iterator
from contextlib import contextmanager

from exchange.config.fields import nearest
from exchange.containment import note_fault
from exchange.journal.entries import Operated
from exchange.journal.errors import DataError
from exchange.market.commands import listing_key
from exchange.market.enums import NOT_CARRIED_OUT
from exchange.venue import Venue


class Refused(Exception):
    """Nothing was changed."""


class NotFound(Refused):
    pass


class Conflict(Refused):
    """The request makes sense, but not as things stand."""


class Failed(Exception):
    """An operation met a fault, and has been undone."""


@contextmanager
def atomically(venue: Venue) -> Iterator[None]:
    """An operation takes effect whole, or not at all."""
    floor, clock = venue.floor, venue.floor.clock
    venue.switchboard.store_output()
    point, was = floor.rollback.savepoint(), (clock.adjustment, clock.lead)
    try:
        yield
    except (Refused, DataError):
        raise  # these come before any change
    except Exception as error:
        note_fault("http", error)
        clock.adjustment, clock.lead = was
        venue.publisher.forget()
        floor.rollback.undo(point, venue.clock())
        for client in venue.roster.clients.values():
            if not client.session.is_live():  # it may have been given other numbers
                client.renew_session()
        raise Failed(NOT_CARRIED_OUT) from error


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
