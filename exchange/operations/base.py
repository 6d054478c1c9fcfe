"""What every operation shares."""

from collections.abc import Iterator
from contextlib import contextmanager

from exchange.config.fields import nearest
from exchange.containment import note_fault
from exchange.journal.entries import OperatorAction
from exchange.journal.errors import DataError
from exchange.market.commands import listing_key
from exchange.market.enums import NOT_CARRIED_OUT
from exchange.venue import Venue


class OperationRejected(Exception):
    """The venue rejected an operation, and changed nothing."""


class NotFound(OperationRejected):
    pass


class Conflict(OperationRejected):
    """The request is valid, but the venue's present state does not allow it."""


class Failed(Exception):
    """An operation met a fault, and has been undone."""


@contextmanager
def atomically(venue: Venue) -> Iterator[None]:
    """Undoes an operation that meets a fault, so that it takes effect whole or not at all."""
    sequencer, clock = venue.sequencer, venue.sequencer.clock
    venue.connections.store_output()
    point, was = sequencer.rollback.savepoint(), (clock.adjustment, clock.lead)
    try:
        yield
    except (OperationRejected, DataError):
        raise  # these come before any change
    except Exception as error:
        note_fault("http", error)
        clock.adjustment, clock.lead = was
        venue.publisher.forget()
        sequencer.rollback.undo(point, venue.clock())
        for session in venue.registry.sessions.values():
            if not session.fix.is_live():  # it may have been given other numbers
                session.renew_fix_session()
        raise Failed(NOT_CARRIED_OUT) from error


def advance_to_now(venue: Venue) -> int:
    """Runs everything that is due, and returns the time on the wall clock."""
    now = venue.clock()
    venue.sequencer.advance(now)
    return now


def record_action(venue: Venue, action: str, now: int) -> None:
    venue.state.record(OperatorAction(venue.sequencer.time(now), action))


def find_listing(venue: Venue, book: str, symbol: str) -> str:
    instruments = venue.catalog.by_symbol[find_symbol(venue, symbol)]
    books = [instrument.book.decode() for instrument in instruments]
    if book not in books:
        raise NotFound(f"{symbol} is not listed on {book}; {nearest(book, books)}")
    return listing_key(book, symbol)


def find_symbol(venue: Venue, symbol: str) -> bytes:
    if symbol.encode() not in venue.catalog.by_symbol:
        known = [each.decode() for each in venue.catalog.by_symbol]
        raise NotFound(f"{symbol} is not listed; {nearest(symbol, known)}")
    return symbol.encode()
