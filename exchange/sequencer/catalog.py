"""The symbols and books that members may name."""

from typing import final

from exchange.config.contracts import product_of
from exchange.config.listings import legs_first, listings_of, schedule_of
from exchange.config.schedule import Schedule
from exchange.config.schema import Config, InstrumentTable, ProductTable
from exchange.fix.values import shown
from exchange.market.commands import ListingRules, book_and_symbol, is_strategy
from exchange.market.enums import NEVER


class NotListed(Exception):
    """A request names a symbol or a book that is not in the catalog."""


@final
class Instrument:
    """One listing as the gateway and the scheduler see it: its rules, schedule and product."""

    def __init__(
        self, rules: ListingRules, schedule: Schedule | None, product: ProductTable
    ) -> None:
        book, symbol = book_and_symbol(rules.listing)
        self.key = rules.listing
        self.book = book.encode()
        self.symbol = symbol.encode()
        self.rules = rules
        self.schedule = schedule
        self.product = product
        self.contract = rules.contract
        self.is_lit = rules.dark is None and rules.atx is None
        self.is_plain = self.is_lit and rules.contract is None

    def expiry(self) -> int:
        """Returns its last trading day, or NEVER."""
        return (0 if self.contract is None else self.contract.expiry) or NEVER

    def phase_change_order(self, opening: bool) -> int:
        """Returns the sort key for listings that change phase at the same time.

        A dark book opens last and closes first. Otherwise the protected quote would be wrong for an
        instant, and its orders would trade on that. A strategy opens after its legs.
        """
        if is_strategy(self.rules):
            return 1
        return 0 if self.rules.dark is None else 1 if opening else -1


@final
class Catalog:
    """Holds every current listing, by key and by symbol."""

    def __init__(self, config: Config, instruments: list[InstrumentTable]) -> None:
        self.by_key: dict[str, Instrument] = {}
        self.by_symbol: dict[bytes, list[Instrument]] = {}  # the default book first
        zone = config.venue.time_zone
        seed = config.venue.seed
        self.schedules = {each.id: Schedule(each, zone, seed) for each in config.schedules}
        self.instruments: dict[str, InstrumentTable] = {}
        self.strategies: set[str] = set()  # the key of every strategy, even a delisted one
        self._config = config
        for instrument in legs_first(instruments):
            self.add(instrument)

    def add(self, table: InstrumentTable) -> list[Instrument]:
        added = self.instruments_for(table)
        self.instruments[table.symbol] = table
        self.strategies.update([each.key for each in added if is_strategy(each.rules)])
        self.by_symbol[table.symbol.encode()] = added
        self.by_key.update({instrument.key: instrument for instrument in added})
        return added

    def instruments_for(self, table: InstrumentTable) -> list[Instrument]:
        config = self._config
        legs = {leg.symbol: self.by_symbol[leg.symbol.encode()][0].rules for leg in table.legs}
        product = product_of(table, config, legs)
        return [
            Instrument(rules, self.schedules.get(schedule_of(rules, config) or ""), product)
            for rules in listings_of(table, config, legs)
        ]

    def remove(self, symbol: bytes) -> None:
        del self.instruments[symbol.decode()]
        for instrument in self.by_symbol.pop(symbol):
            del self.by_key[instrument.key]

    def sync_with(self, instruments: list[InstrumentTable]) -> None:
        """Adds and removes listings to match `instruments`, and keeps those that are unchanged."""
        wanted = {each.symbol: each for each in instruments}
        for symbol, instrument in list(self.instruments.items()):
            if wanted.get(symbol) != instrument:
                self.remove(symbol.encode())
        for instrument in legs_first(instruments):
            if instrument.symbol not in self.instruments:
                self.add(instrument)

    def find(self, symbol: bytes, book: bytes, book_field: str) -> Instrument:
        choices = self.by_symbol.get(symbol)
        if choices is None:
            problem = f"is {shown(symbol)!r}, which is not listed" if symbol else "is missing"
            raise NotListed(f"Symbol (55) {problem}")
        if not len(book):
            return choices[0]
        for instrument in choices:
            if instrument.book == book:
                return instrument
        books = shown(b", ".join([instrument.book for instrument in choices]))
        raise NotListed(f"{book_field} is {shown(book)!r}; {shown(symbol)} trades on {books}")

    def find_contract(self, symbol: bytes, book: bytes, wanted_for: str) -> Instrument:
        instrument = self.find(symbol, book, "SecurityExchange (207)")
        if instrument.contract is None:
            raise NotListed(f"Symbol (55) is {shown(symbol)!r}; only derivatives take {wanted_for}")
        return instrument

    def routes(self, book: bytes, host: Instrument) -> bool:
        """Whether an order sent to `book` may have gone on to `host`."""
        rules = [each.rules.atx for each in self.by_symbol[host.symbol] if each.book == book]
        return any(atx is not None and atx.host == host.key for atx in rules)

    def names(self, key: str) -> tuple[bytes, bytes]:
        """Returns the book and the symbol of a listing, even one that has been delisted."""
        instrument = self.by_key.get(key)
        if instrument is not None:
            return instrument.book, instrument.symbol
        book, symbol = book_and_symbol(key)
        return book.encode(), symbol.encode()
