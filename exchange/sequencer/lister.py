"""Lists and delists symbols while the venue runs, in a way that outlives the run."""

from typing import final

from exchange.config.checks.names import InstrumentNames
from exchange.config.schema import Config, InstrumentTable
from exchange.journal.entries import ListingOverride
from exchange.market.commands import Delist, ListingRules
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.sequencer import Sequencer
from exchange.state.venue_state import VenueState


def as_stored(instrument: InstrumentTable | None) -> str:
    """Encodes only the keys that were set, so that a release with more keys reads it the same."""
    return "" if instrument is None else instrument.model_dump_json(exclude_defaults=True)


def kind_problem(rules: ListingRules, state: VenueState) -> str:
    """Why the listing cannot change between equity and derivative; empty if it does not.

    Its trade numbers and its shard outlive a delisting.
    """
    trading_status = state.trading_statuses.get(rules.listing)
    if trading_status is None or (trading_status.daily is None) == (rules.contract is None):
        return ""
    past = "an equity" if trading_status.daily is None else "a derivative"
    return f"{rules.listing} has been {past} in this data folder; give the book another id"


def class_problem(rules: ListingRules, state: VenueState) -> str:
    """Why a new series cannot join its product; empty if it can, or is not new."""
    contract = rules.contract
    if contract is None or contract.legs or not contract.product or rules.listing in state.listings:
        return ""
    for key, other in state.listings.items():
        is_same_class = other.contract is not None and other.contract.product == contract.product
        if is_same_class and state.trading_statuses[key].closing_only:
            return f"{rules.listing} cannot be listed while {key}, of its product, is closing-only"
    return ""


def interest_problem(key: str, state: VenueState) -> str:
    """Why a listing needs force to be delisted; empty if it does not."""
    contract, held = state.listings[key].contract, state.trading_statuses[key].open_interest
    if contract is None or not held or 0 < contract.expiry < state.day:
        return ""
    return f"{key} has an open interest of {held}; enter it as 0, or delist it with force"


@final
class Lister:
    """Journals each change before the catalog has it, so that a rollback undoes both."""

    def __init__(
        self, config: Config, state: VenueState, catalog: Catalog, sequencer: Sequencer
    ) -> None:
        self._in_file: dict[str, InstrumentTable] = {}
        self._state = state
        self._catalog = catalog
        self._sequencer = sequencer
        self.reconfigure(config)

    def reconfigure(self, config: Config) -> None:
        self._in_file = {each.symbol: each for each in config.instruments}

    def end_outdated_overrides(self) -> None:
        """Gives each symbol whose entry has changed back to the file, even if it changes back."""
        for override in list(self._state.overrides.values()):
            table = self._in_file.get(override.symbol)
            if override.in_file not in (as_stored(table), override.instrument):
                self._override(override.symbol, table, False)

    def is_in_file(self, symbol: str) -> bool:
        return symbol in self._in_file

    def listed_by_orders(self) -> list[str]:
        """Returns the symbols that `any_symbol` listed, unless the file has since taken them."""
        overrides = self._state.overrides.values()
        return [e.symbol for e in overrides if e.by_order and not self.is_in_file(e.symbol)]

    def name_problem(self, table: InstrumentTable) -> str:
        if table.symbol.encode() in self._catalog.by_symbol:
            return f"{table.symbol} is already listed"
        return InstrumentNames(self._catalog.instruments.values()).add(table)

    def past_problem(self, table: InstrumentTable) -> str:
        """Why the data folder's past forbids the listing; empty if it does not."""
        for instrument in self._catalog.instruments_for(table):
            rules, state = instrument.rules, self._state
            if problem := kind_problem(rules, state) or class_problem(rules, state):
                return problem
        return ""

    def add(self, table: InstrumentTable, now: int, by_order: bool = False) -> None:
        self._override(table.symbol, table, by_order)
        added = self._catalog.add(table)
        for instrument in added:
            self._sequencer.submit(instrument.rules, now)
        scheduler, time = self._sequencer.scheduler, self._sequencer.time(now)
        scheduler.prepare(added, time)
        scheduler.align(added, time)

    def remove(self, symbol: str, now: int) -> None:
        self._override(symbol, None, False)
        listings = self._catalog.by_symbol[symbol.encode()]
        for instrument in sorted(listings, key=lambda each: each.phase_change_order(False)):
            self._sequencer.submit(Delist(instrument.key), now)
        self._catalog.remove(symbol.encode())

    def _override(self, symbol: str, table: InstrumentTable | None, by_order: bool) -> None:
        in_file = as_stored(self._in_file.get(symbol))
        self._state.record(ListingOverride(symbol, as_stored(table), in_file, by_order))
