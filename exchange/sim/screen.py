"""What any member can see of one book."""

from exchange.market.commands import Listing, listing_key
from exchange.market.terms import Phase
from exchange.venue import Venue


class Screen:
    def __init__(self, venue: Venue, book: str, symbol: str) -> None:
        self.book = book
        self.symbol = symbol
        self.key = listing_key(book, symbol)
        self.rules: Listing = venue.catalog.by_key[self.key].rules
        self._venue = venue

    def is_listed(self) -> bool:
        """Also takes note of new rules, in case the operator has listed it again."""
        listed = self._venue.catalog.by_key.get(self.key)
        if listed is not None:
            self.rules = listed.rules
        return listed is not None

    def phase(self) -> Phase:
        return self._venue.ledger.standings[self.key].phase if self.is_listed() else Phase.CLOSED

    def lot(self) -> int:
        return self._venue.ledger.standings[self.key].lot

    def unit(self) -> int:
        """The size that traders count in: whole board lots, and at least a hundred."""
        return -(-100 // self.lot()) * self.lot()

    def reference(self) -> int:
        ledger = self._venue.ledger
        return (
            ledger.glance(self.key, 0).statistics.last or ledger.standings[self.key].previous_close
        )

    def best(self, sign: int) -> int | None:
        """The best bid for 1, and the best offer for -1."""
        picture = self._venue.ledger.glance(self.key, 1)
        return next((price for price, _, _ in (picture.bids if sign > 0 else picture.offers)), None)
