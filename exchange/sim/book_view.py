"""What any member can see of one book."""

from exchange.market.commands import Listing, listing_key
from exchange.market.enums import Phase
from exchange.market.prices import round_inward, ticks_from
from exchange.sim.agenda import Action
from exchange.venue import Venue


class Screen:
    def __init__(self, venue: Venue, book: str, symbol: str) -> None:
        self.book = book
        self.symbol = symbol
        self.key = listing_key(book, symbol)
        self.rules: Listing = venue.catalog.by_key[self.key].rules
        self.on_relisting: Action = lambda: None
        self._venue = venue

    def is_listed(self) -> bool:
        """Also takes note of new rules, in case the operator has listed it again."""
        listed = self._venue.catalog.by_key.get(self.key)
        if listed is not None and listed.rules != self.rules:
            self.rules = listed.rules
            self.on_relisting()
        return listed is not None

    def phase(self) -> Phase:
        return self._venue.ledger.standings[self.key].phase if self.is_listed() else Phase.CLOSED

    def lot(self) -> int:
        return self._venue.ledger.standings[self.key].lot

    def unit(self) -> int:
        """The size that traders count in: whole board lots, and at least a hundred shares."""
        return 1 if self.rules.contract else -(-100 // self.lot()) * self.lot()

    def behind(self, price: int, sign: int, ticks: int) -> int:
        """So many of this book's ticks lower for a buyer (`sign` 1), or higher for a seller."""
        bands = self.rules.ticks
        return ticks_from(bands, round_inward(bands, price, sign), -sign * ticks)

    def reference(self) -> int:
        ledger = self._venue.ledger
        return (
            ledger.glance(self.key, 0).statistics.last or ledger.standings[self.key].previous_close
        )

    def best(self, sign: int) -> int | None:
        """The best bid for 1, and the best offer for -1."""
        picture = self._venue.ledger.glance(self.key, 1)
        return next((price for price, _, _ in (picture.bids if sign > 0 else picture.offers)), None)

    def imbalance(self) -> tuple[int, int]:
        """In a call: the indicative price, and how much more is bid than offered at it."""
        picture = self._venue.ledger.glance(self.key, 1)
        if picture.indicative is None:
            return 0, 0
        return picture.indicative[0], picture.bids[0][1] - picture.offers[0][1]
