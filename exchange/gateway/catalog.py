"""The symbols and books that members may name."""

from typing import final

from exchange.config.listings import listings_of, schedule_of
from exchange.config.schema import Config, InstrumentTable
from exchange.config.timetable import Timetable
from exchange.fix.values import shown
from exchange.market.commands import Listing, book_and_symbol


class NotListed(Exception):
    pass


@final
class Listed:
    def __init__(self, rules: Listing, timetable: Timetable | None) -> None:
        book, symbol = book_and_symbol(rules.listing)
        self.key = rules.listing
        self.book = book.encode()
        self.symbol = symbol.encode()
        self.rules = rules
        self.timetable = timetable
        self.is_lit = rules.dark is None and rules.atx is None

    def turn(self, opening: bool) -> int:
        """Among books that change together, a dark one opens last and closes first.

        Otherwise the protected quote would be wrong for an instant, and its orders trade on that.
        """
        return 0 if self.rules.dark is None else 1 if opening else -1


@final
class Catalog:
    def __init__(self, config: Config, instruments: list[InstrumentTable]) -> None:
        self.by_key: dict[str, Listed] = {}
        self.by_symbol: dict[bytes, list[Listed]] = {}  # the default book first
        zone = config.venue.time_zone
        self.timetables = {each.id: Timetable(each, zone) for each in config.schedules}
        self._config = config
        for instrument in instruments:
            self.add(instrument)

    def add(self, instrument: InstrumentTable) -> list[Listed]:
        schedules = [schedule_of(book, self._config) for book in instrument.books]
        rules = listings_of(instrument, self._config)
        timetables = [self.timetables.get(schedule or "") for schedule in schedules]
        added = [Listed(*pair) for pair in zip(rules, timetables, strict=True)]
        self.by_symbol[instrument.symbol.encode()] = added
        self.by_key.update({listed.key: listed for listed in added})
        return added

    def remove(self, symbol: bytes) -> None:
        for listed in self.by_symbol.pop(symbol):
            del self.by_key[listed.key]

    def find(self, symbol: bytes, book: bytes, book_field: str) -> Listed:
        choices = self.by_symbol.get(symbol)
        if choices is None:
            problem = f"is {shown(symbol)!r}, which is not listed" if symbol else "is missing"
            raise NotListed(f"Symbol (55) {problem}")
        if not len(book):
            return choices[0]
        for listed in choices:
            if listed.book == book:
                return listed
        books = shown(b", ".join([listed.book for listed in choices]))
        raise NotListed(f"{book_field} is {shown(book)!r}; {shown(symbol)} trades on {books}")

    def routes(self, book: bytes, host: Listed) -> bool:
        """Whether an order sent to `book` may have gone on to `host`."""
        rules = [each.rules.atx for each in self.by_symbol[host.symbol] if each.book == book]
        return any(atx is not None and atx.host == host.key for atx in rules)

    def names(self, key: str) -> tuple[bytes, bytes]:
        """The book and the symbol, also of a listing that is no more."""
        listed = self.by_key.get(key)
        if listed is not None:
            return listed.book, listed.symbol
        book, symbol = book_and_symbol(key)
        return book.encode(), symbol.encode()
