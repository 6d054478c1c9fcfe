"""The symbols and books that members may name."""

from typing import final

from exchange.config.contracts import product_of
from exchange.config.listings import legs_first, listings_of, schedule_of
from exchange.config.schedule import Timetable
from exchange.config.schema import Config, InstrumentTable, ProductTable
from exchange.fix.values import shown
from exchange.market.commands import Listing, book_and_symbol, is_strategy
from exchange.market.enums import NEVER


class NotListed(Exception):
    pass


@final
class Listed:
    def __init__(self, rules: Listing, timetable: Timetable | None, product: ProductTable) -> None:
        book, symbol = book_and_symbol(rules.listing)
        self.key = rules.listing
        self.book = book.encode()
        self.symbol = symbol.encode()
        self.rules = rules
        self.timetable = timetable
        self.product = product
        self.contract = rules.contract
        self.is_lit = rules.dark is None and rules.atx is None
        self.is_plain = self.is_lit and rules.contract is None

    def expiry(self) -> int:
        """Its last trading day."""
        return (0 if self.contract is None else self.contract.expiry) or NEVER

    def turn(self, opening: bool) -> int:
        """Among books that change together, a dark one opens last and closes first.

        Otherwise the protected quote would be wrong for an instant, and its orders trade on that.
        A strategy opens after its legs.
        """
        if is_strategy(self.rules):
            return 1
        return 0 if self.rules.dark is None else 1 if opening else -1


@final
class Catalog:
    def __init__(self, config: Config, instruments: list[InstrumentTable]) -> None:
        self.by_key: dict[str, Listed] = {}
        self.by_symbol: dict[bytes, list[Listed]] = {}  # the default book first
        zone = config.venue.time_zone
        seed = config.venue.seed
        self.timetables = {each.id: Timetable(each, zone, seed) for each in config.schedules}
        self.instruments: dict[str, InstrumentTable] = {}
        self.strategies: set[str] = set()  # their listings; also those that have been delisted
        self._config = config
        for instrument in legs_first(instruments):
            self.add(instrument)

    def add(self, instrument: InstrumentTable) -> list[Listed]:
        added = self.work_out(instrument)
        self.instruments[instrument.symbol] = instrument
        self.strategies.update([listed.key for listed in added if is_strategy(listed.rules)])
        self.by_symbol[instrument.symbol.encode()] = added
        self.by_key.update({listed.key: listed for listed in added})
        return added

    def work_out(self, instrument: InstrumentTable) -> list[Listed]:
        config = self._config
        legs = {leg.symbol: self.by_symbol[leg.symbol.encode()][0].rules for leg in instrument.legs}
        product = product_of(instrument, config, legs)
        return [
            Listed(rules, self.timetables.get(schedule_of(rules, config) or ""), product)
            for rules in listings_of(instrument, config, legs)
        ]

    def remove(self, symbol: bytes) -> None:
        del self.instruments[symbol.decode()]
        for listed in self.by_symbol.pop(symbol):
            del self.by_key[listed.key]

    def match(self, instruments: list[InstrumentTable]) -> None:
        """Those that it has already stay as they are."""
        wanted = {each.symbol: each for each in instruments}
        for symbol, instrument in list(self.instruments.items()):
            if wanted.get(symbol) != instrument:
                self.remove(symbol.encode())
        for instrument in legs_first(instruments):
            if instrument.symbol not in self.instruments:
                self.add(instrument)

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

    def find_contract(self, symbol: bytes, book: bytes, wanted_for: str) -> Listed:
        listed = self.find(symbol, book, "SecurityExchange (207)")
        if listed.contract is None:
            raise NotListed(f"Symbol (55) is {shown(symbol)!r}; only derivatives take {wanted_for}")
        return listed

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
