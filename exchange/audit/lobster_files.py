"""Writes a symbol's record as LOBSTER's pair of files, one pair for each day."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from datetime import date, datetime
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple
from urllib.parse import quote
from zoneinfo import ZoneInfo

from exchange.audit.lobster import LobsterBook
from exchange.audit.public_record import Moment, PublicEvent
from exchange.fix.values import SECOND
from exchange.journal.errors import Unusable
from exchange.market.commands import book_and_symbol
from exchange.market.events import BookUpdate, Trade

_KINDS = ("message", "orderbook")


class Written(NamedTuple):
    files: list[Path]
    notes: list[str]  # what the files leave out


class _Instant(NamedTuple):
    day: date
    time: int  # nanoseconds after midnight, by the local clock
    events: list[PublicEvent]


def only_listing(moments: Iterable[Moment], is_wanted: Callable[[str], bool]) -> str:
    """Returns the one wanted listing that has shown an order or a trade."""
    events = (event for moment in moments for event in moment.events)
    active = {event.listing for event in events if isinstance(event, BookUpdate | Trade)}
    found = sorted(filter(is_wanted, active))
    if not found:
        raise Unusable("the record has no displayed order and no trade for that symbol and book")
    if len(found) > 1:
        names = ", ".join(found)
        raise Unusable(f"LOBSTER's files hold one book; choose with --symbol and --book: {names}")
    return found[0]


def write_pairs(
    moments: Iterable[Moment], listing: str, levels: int, zone: ZoneInfo, folder: Path
) -> Written:
    """The files appear only once all are whole, and never replace others."""
    book, notes = LobsterBook(levels), []
    symbol = quote(book_and_symbol(listing)[1], safe="")
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=folder, prefix=".lobster-") as scratch:
        drafts: list[Path] = []
        for day, instants in groupby(_instants(moments, listing, zone), key=lambda each: each.day):
            names = (f"{symbol}_{day}_0_86400000_{kind}_{levels}.csv" for kind in _KINDS)
            pair = [Path(scratch, name) for name in names]
            if _write_day(book, instants, pair):
                drafts += pair
            if book.held:
                notes.append(
                    f"{day} ends before an auction, so its book leaves out {len(book.held):,} "
                    "orders that cross it or have no price"
                )
        if not drafts:
            raise Unusable(f"{listing} has no displayed order and no trade in the record")
        for draft in drafts:
            if (folder / draft.name).exists():
                raise Unusable(f"{folder / draft.name} exists; move it, or choose another --to")
        files = [draft.rename(folder / draft.name) for draft in drafts]
    notes += [f"the files leave out {count:,} {what}" for what, count in book.left_out.items()]
    return Written(files, notes)


def _write_day(book: LobsterBook, instants: Iterable[_Instant], pair: list[Path]) -> bool:
    """Returns whether the day had any row."""
    with ExitStack() as stack:
        messages, books = (stack.enter_context(path.open("w", newline="")) for path in pair)
        time = 0
        for number, instant in enumerate(instants):
            time = max(time, instant.time)  # the local clock goes back once a year
            for rows in (book.start_file() if number == 0 else (), book.follow(instant.events)):
                for message, levels in rows:
                    messages.write(f"{time // SECOND}.{time % SECOND:09d},{message}\n")
                    books.write(f"{levels}\n")
        return messages.tell() > 0


def _instants(moments: Iterable[Moment], listing: str, zone: ZoneInfo) -> Iterator[_Instant]:
    for moment in moments:
        if events := [event for event in moment.events if event.listing == listing]:
            local = datetime.fromtimestamp(moment.time // SECOND, zone)
            seconds = local.hour * 3600 + local.minute * 60 + local.second
            yield _Instant(local.date(), seconds * SECOND + moment.time % SECOND, events)
