"""Gives simulated traders to each symbol that an order has listed.

There may be many such symbols, so each has few traders, and its price stays where it began.
"""

from collections.abc import Sequence
from random import Random

from exchange.config.internal_sessions import AWAY, MAKERS, TAKER
from exchange.fix.values import SECOND
from exchange.journal.entries import Entry, ListingOverride, Step
from exchange.market.commands import Order, book_and_symbol
from exchange.market.events import Execution
from exchange.market.prices import UNIT, band
from exchange.sim.agenda import Agenda, Section
from exchange.sim.away import AwayMarket
from exchange.sim.away_feed import publish
from exchange.sim.book_view import BookView
from exchange.sim.counterparty import Counterparty
from exchange.sim.dark_maker import DarkMaker
from exchange.sim.maker import Maker
from exchange.sim.taker import Taker
from exchange.sim.trader import Trader
from exchange.venue import Venue

_LEVELS = 5
_MOST_TRADES_PER_MINUTE = 6
_CENT = UNIT // 100


class AnySymbolTraders:
    def __init__(self, venue: Venue, traders: dict[str, Trader], agenda: Agenda) -> None:
        self._venue = venue
        self._traders = traders
        self._agenda = agenda
        self._markets: dict[str, _Market] = {}
        for symbol in venue.lister.listed_by_orders():
            self._markets[symbol] = _Market(venue, traders, agenda, symbol)
        for ledger in venue.state.ledgers().values():
            for gateway_order in ledger.open_orders():
                self._note(gateway_order.order)

    def follow(self, batch: Sequence[Entry]) -> None:
        """Reads a committed batch, so it never acts on a listing that a rollback has undone."""
        for entry in batch:
            if type(entry) is ListingOverride:
                self._relist(entry.symbol)
            elif type(entry) is Step and self._markets:
                for event in entry.events:
                    if type(event) is Execution:
                        self._note(event.order)

    def _relist(self, symbol: str) -> None:
        if (old := self._markets.pop(symbol, None)) is not None:
            old.agenda.close()
        if self._venue.state.overrides[symbol].by_order:
            self._markets[symbol] = _Market(self._venue, self._traders, self._agenda, symbol)

    def _note(self, order: Order) -> None:
        if (market := self._markets.get(book_and_symbol(order.listing)[1])) is not None:
            market.counterparty.note(order)


class _Market:
    """The traders of one symbol."""

    def __init__(
        self, venue: Venue, traders: dict[str, Trader], whole: Agenda, symbol: str
    ) -> None:
        listings = venue.catalog.by_symbol[symbol.encode()]
        price = listings[0].rules.previous_close
        # The listing's tick is fine enough for any order, but a real market quotes in cents.
        steps = ((0, band(listings[0].rules.ticks, price)), (UNIT, _CENT))
        views = [BookView(venue, each.book.decode(), symbol, steps) for each in listings]
        rng = Random(f"{venue.config.venue.seed} {symbol}")
        agenda = self.agenda = Section(whole)
        away = AwayMarket(agenda, rng, steps, price, 0)
        away.on_quote.append(lambda: publish(traders[AWAY], away, views))

        def keep_quoted() -> None:
            if symbol not in venue.state.away_quotes:  # each new day clears it
                publish(traders[AWAY], away, views)
            agenda.after(SECOND, keep_quoted)

        agenda.after(SECOND, keep_quoted)
        for view, listing in zip(views, listings, strict=True):
            if listing.is_lit:
                Maker(traders[MAKERS[0]], view, away, agenda, rng, _LEVELS, False)
            else:
                DarkMaker(traders[MAKERS[0]], view, away, agenda, rng, False)
        rate = min(venue.config.simulation.trades_per_minute, _MOST_TRADES_PER_MINUTE)
        Taker(traders[TAKER], views[0], away, agenda, rng, rate)
        self.counterparty = Counterparty(traders[TAKER], venue.state, views, agenda, price)
