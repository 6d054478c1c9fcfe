"""The rows of the `quotes` and `depth` exports: each book as market data showed it over time."""

from collections.abc import Callable, Iterable, Iterator
from itertools import zip_longest

from exchange.audit.public_record import Moment
from exchange.audit.rows import Row, listing_columns
from exchange.audit.text import price_text
from exchange.gateway.market_data.depth import Depth, DepthSide
from exchange.market.commands import AwayQuote, StartOfDay, book_and_symbol
from exchange.market.events import PriceLevel, TradingStatus

_AWAY = "away_bid away_bid_size away_ask away_ask_size".split()
_LEVEL = "bid bid_size bid_orders ask ask_size ask_orders".split()
BOOK_COLUMNS = {
    "quotes": ["time", "book", "symbol", "phase", *_LEVEL, *_AWAY],
    "depth": ["time", "book", "symbol", "phase", "level", *_LEVEL, *_AWAY],
}


def best_levels(side: DepthSide, most: int) -> list[PriceLevel]:
    return [(side.price(rank), *side.level(rank)) for rank in side.ranks(side.lowest_rank(most))]


def level_rows(
    moments: Iterable[Moment], levels: int, is_wanted: Callable[[str], bool]
) -> Iterator[Row]:
    """Yields a listing's best levels whenever they, its phase or its away quote have changed."""
    books: dict[str, dict[str, _Book]] = {}  # by symbol and listing
    away: dict[str, AwayQuote] = {}
    for time, events, command in moments:
        touched: dict[_Book, None] = {}
        for event in events:
            if is_wanted(event.listing):
                of_symbol = books.setdefault(book_and_symbol(event.listing)[1], {})
                if event.listing not in of_symbol:
                    of_symbol[event.listing] = _Book(event.listing)
                book = of_symbol[event.listing]
                book.depth.apply(event)
                if isinstance(event, TradingStatus):
                    book.phase = event.phase.name.lower()
                touched[book] = None
        if isinstance(command, StartOfDay):
            command = AwayQuote(book_and_symbol(command.listing)[1])  # yesterday's has lapsed
        if isinstance(command, AwayQuote):
            away[command.symbol] = command
            touched |= dict.fromkeys(books.get(command.symbol, {}).values())
        for book in touched:
            yield from book.rows(time, levels, away.get(book.symbol) or AwayQuote(book.symbol))


class _Book:
    def __init__(self, listing: str) -> None:
        self.listing = listing
        self.symbol = book_and_symbol(listing)[1]
        self.depth = Depth(listing)
        self.phase = ""
        self._written: object = None

    def rows(self, time: int, levels: int, away: AwayQuote) -> Iterator[Row]:
        self.depth.forget_changes()
        bids, asks = best_levels(self.depth.bids, levels), best_levels(self.depth.offers, levels)
        if self._written == (self.phase, bids, asks, away):
            return
        self._written = (self.phase, bids, asks, away)
        quote = (price_text(away.bid), away.bid_size, price_text(away.offer), away.offer_size)
        shared = listing_columns(time, self.listing) | dict(zip(_AWAY, quote, strict=True))
        pairs = list(zip_longest(bids, asks)) or [(None, None)]
        for level, (bid, ask) in enumerate(pairs, 1):
            sides = _side_columns("bid", bid) | _side_columns("ask", ask)
            yield shared | sides | {"phase": self.phase, "level": level}


def _side_columns(side: str, level: PriceLevel | None) -> Row:
    if level is None:
        return {}
    return {side: price_text(level[0]), f"{side}_size": level[1], f"{side}_orders": level[2]}
