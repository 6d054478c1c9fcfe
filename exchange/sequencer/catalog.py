"""The symbols and books that members may name."""

from typing import final

from exchange.config.contracts import product_of
from exchange.config.listings import closing_of, legs_first, listings_of, schedule_of
from exchange.config.schedule import Schedule, needs_secret
from exchange.config.schema import Config, InstrumentTable, ProductTable
from exchange.market.commands import ListingRules, book_and_symbol, is_strategy
from exchange.market.enums import NEVER


@final
class Instrument:
    """One listing as the gateway and the scheduler see it: its rules, schedule and product."""

    def __init__(
        self,
        rules: ListingRules,
        schedule: Schedule | None,
        product: ProductTable,
        table: InstrumentTable,
    ) -> None:
        book, symbol = book_and_symbol(rules.listing)
        self.key = rules.listing
        self.book = book.encode()
        self.symbol = symbol.encode()
        self.isin = (table.isin or "").encode()
        self.cusip = (table.cusip or "").encode()
        self.currency = (table.currency or "").encode()
        self.has_own_fields = bool(self.isin or self.cusip or self.currency)  # besides its symbol
        self.rules = rules
        self.schedule = schedule
        self.product = product
        self.contract = rules.contract
        self.withheld = frozenset[str](product.without)  # the kinds of order that it does not take
        self.is_lit = rules.dark is None and rules.atx is None
        self.is_plain = self.is_lit and rules.contract is None and not rules.requires_account_type

    def expiry(self) -> int:
        """Returns its last trading day, or NEVER."""
        return (0 if self.contract is None else self.contract.expiry) or NEVER

    def phase_change_order(self, trades: bool) -> int:
        """Returns the sort key for listings that change phase at the same time.

        A dark book and a strategy depend on other listings. Each goes last if the change lets it
        trade, and otherwise first.
        """
        if self.rules.dark is None and not is_strategy(self.rules):
            return 0
        return 1 if trades else -1


@final
class Catalog:
    """Holds every current listing, by key and by symbol."""

    def __init__(
        self, config: Config, instruments: list[InstrumentTable], secret: str = ""
    ) -> None:
        """`secret` stands in for the seed of the auctions' random moments, if none is set."""
        self.by_key: dict[str, Instrument] = {}
        self.by_symbol: dict[bytes, list[Instrument]] = {}  # the default book first
        self.by_name: dict[bytes, list[Instrument]] = {}  # by symbol, and by each alias
        self.books = {  # the id of each book, by that id and by each alias
            name.encode(): book.id.encode()
            for book in config.books
            for name in [book.id, *book.aliases]
        }
        self._by_security_id: dict[bytes, dict[bytes, None]] = {}  # the symbols with each
        self._contracts: dict[bytes, dict[bytes, None]] = {}  # by product, and by underlying
        self.zone = zone = config.venue.time_zone
        seed = secret if needs_secret(config) else str(config.venue.seed)
        self.schedules = {each.id: Schedule(each, zone, seed) for each in config.schedules}
        # Those schedules, and their variants for books with a closing call or later stages.
        self.variants = {(name, False, False): each for name, each in self.schedules.items()}
        self.instruments: dict[str, InstrumentTable] = {}
        self.strategies: set[str] = set()  # by key; a delisted one stays until that key is reused
        self._config = config
        self._add_variants()
        for instrument in legs_first(instruments):
            self.add(instrument)

    def add(self, table: InstrumentTable) -> list[Instrument]:
        added = self.instruments_for(table)
        self.instruments[table.symbol] = table
        self.strategies.difference_update([each.key for each in added])
        self.strategies.update([each.key for each in added if is_strategy(each.rules)])
        self.by_symbol[table.symbol.encode()] = added
        self.by_name.update({name.encode(): added for name in [table.symbol, *table.aliases]})
        self.by_key.update({instrument.key: instrument for instrument in added})
        for symbols in self._indexes_of(added[0]):
            symbols[added[0].symbol] = None
        return added

    def instruments_for(self, table: InstrumentTable) -> list[Instrument]:
        config = self._config
        legs = {leg.symbol: self.by_symbol[leg.symbol.encode()][0].rules for leg in table.legs}
        product = product_of(table, config, legs)
        return [
            Instrument(rules, self._schedule_for(rules), product, table)
            for rules in listings_of(table, config, legs)
        ]

    def remove(self, symbol: bytes) -> None:
        table = self.instruments.pop(symbol.decode())
        for name in {table.symbol, *table.aliases}:
            del self.by_name[name.encode()]
        for symbols in self._indexes_of(self.by_symbol[symbol][0]):
            symbols.pop(symbol, None)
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

    def reconfigure(self, config: Config, wanted: "Catalog") -> None:
        """Comes to match `wanted`, which was made from `config`, and keeps what is unchanged."""
        self._config, self.books = config, wanted.books
        self._add_variants()
        for symbol, listings in list(self.by_symbol.items()):
            after = [(each.rules, each.product) for each in wanted.by_symbol.get(symbol, [])]
            if after != [(each.rules, each.product) for each in listings]:
                self.remove(symbol)
        self.sync_with(list(wanted.instruments.values()))

    def by_security_id(self, security_id: bytes) -> list[list[Instrument]]:
        """Returns the listings of each symbol that has this ISIN or CUSIP."""
        return [self.by_symbol[symbol] for symbol in self._by_security_id.get(security_id, {})]

    def contracts_on(self, name: bytes) -> list[list[Instrument]]:
        """Returns the listings of each contract in this product group, or on this underlying."""
        return [self.by_symbol[symbol] for symbol in self._contracts.get(name, {})]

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

    def _add_variants(self) -> None:
        """The scheduler must know a book's variant before any symbol is listed on it."""
        config = self._config
        for book in config.books:
            if book.schedule is not None and (closing := closing_of(book, config)) is not None:
                plain = self.schedules[book.schedule]
                has_call, has_after = closing.has_call, plain.table.after_close is not None
                variant = Schedule(plain.table, plain.zone, plain.seed, has_call, has_after)
                self.variants.setdefault((book.schedule, has_call, has_after), variant)

    def _schedule_for(self, rules: ListingRules) -> Schedule | None:
        plain = self.schedules.get(schedule_of(rules, self._config) or "")
        if plain is None or rules.closing is None:
            return plain
        table = plain.table
        return self.variants[table.id, rules.closing.has_call, table.after_close is not None]

    def _indexes_of(self, instrument: Instrument) -> list[dict[bytes, None]]:
        ids = [each for each in (instrument.isin, instrument.cusip) if each]
        indexes = [self._by_security_id.setdefault(each, {}) for each in ids]
        if instrument.contract is not None:
            roots = [instrument.contract.product, instrument.product.underlying]
            indexes += [self._contracts.setdefault(each.encode(), {}) for each in roots if each]
        return indexes
