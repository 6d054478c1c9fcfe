"""Shows a simulated trader what any member can see of one listing."""

from exchange.market.commands import ListingRules, has_closing_call, listing_key
from exchange.market.enums import Phase
from exchange.market.events import ClosingDay
from exchange.market.prices import Bands, round_inward, ticks_from
from exchange.sim.agenda import Action
from exchange.venue import Venue


class BookView:
    def __init__(self, venue: Venue, book: str, symbol: str, steps: Bands = ()) -> None:
        """`steps` are for traders who quote on a coarser grid than the listing's ticks."""
        self.book = book
        self.symbol = symbol
        self.key = listing_key(book, symbol)
        self.rules: ListingRules = venue.catalog.by_key[self.key].rules
        self.on_relisting: list[Action] = []
        self._venue = venue
        self._steps = steps

    def is_listed(self) -> bool:
        """Also picks up new rules, in case the operator has listed the symbol again."""
        instrument = self._venue.catalog.by_key.get(self.key)
        if instrument is not None and instrument.rules != self.rules:
            self.rules = instrument.rules
            for listener in self.on_relisting:
                listener()
        return instrument is not None

    def phase(self) -> Phase:
        if not self.is_listed():
            return Phase.CLOSED
        return self._venue.state.trading_statuses[self.key].phase

    def closing(self) -> ClosingDay | None:
        """Returns where its closing call stands, or None if it has none."""
        if not self.is_listed() or not has_closing_call(self.rules):
            return None
        return self._venue.state.trading_statuses[self.key].closing

    def is_call_extended(self) -> bool:
        return self.phase() is Phase.PRE_CLOSE and self.rules.contract is None

    def is_fully_halted(self) -> bool:
        return any(halt.full for halt in self._venue.state.trading_statuses[self.key].halts)

    def lot(self) -> int:
        return self._venue.state.trading_statuses[self.key].lot

    def unit(self) -> int:
        """Returns the traders' unit: one contract, or whole board lots of at least 100 shares."""
        return 1 if self.rules.contract else -(-100 // self.lot()) * self.lot()

    def behind(self, price: int, sign: int, ticks: int) -> int:
        """Returns the price `ticks` lower for a buyer (`sign` 1), or higher for a seller."""
        bands = self._steps or self.rules.ticks
        return ticks_from(bands, round_inward(bands, price, sign), -sign * ticks)

    def reference(self) -> int:
        state = self._venue.state
        return (
            state.query_depth(self.key, 0).statistics.last
            or state.trading_statuses[self.key].previous_close
        )

    def best(self, sign: int) -> int | None:
        """Returns the best bid for a `sign` of 1, and the best offer for -1."""
        depth = self._venue.state.query_depth(self.key, 1)
        return next((price for price, _, _ in (depth.bids if sign > 0 else depth.offers)), None)

    def imbalance(self) -> tuple[int, int]:
        """Returns a call phase's indicative price, and how much more is bid than offered at it."""
        depth = self._venue.state.query_depth(self.key, 1)
        if depth.indicative is None:
            return 0, 0
        return depth.indicative[0], depth.bids[0][1] - depth.offers[0][1]
