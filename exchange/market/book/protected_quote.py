"""The protected quote of one symbol: other markets, and this venue's protected books."""

from typing import final

from exchange.market.book.order_book import OrderBook
from exchange.market.commands import AwayQuote
from exchange.market.prices import is_beyond, tighter


@final
class ProtectedQuote:
    def __init__(self) -> None:
        self.away: AwayQuote | None = None
        self.order_books: list[OrderBook] = []

    def opposite(self, sign: int, own: OrderBook) -> int | None:
        """Returns the best board-lot price for a buyer (`sign` 1) or a seller, outside `own`."""
        best: int | None = None
        away = self.away
        if away is not None:
            price, size = (away.offer, away.offer_size) if sign > 0 else (away.bid, away.bid_size)
            best = price if size is None or size >= own.lot else None
        for order_book in self.order_books:
            if order_book.protects and order_book is not own:
                best = tighter(best, order_book.board.of(-sign).best(), sign)
        return best

    def top(self, sign: int, lot: int) -> tuple[int, int]:
        """Returns the best bid (`sign` 1) or offer and its displayed size, or zeros for none."""
        best, size = 0, 0
        away = self.away
        if away is not None:
            price, given = (away.bid, away.bid_size) if sign > 0 else (away.offer, away.offer_size)
            if price is not None and (given is None or given >= lot):
                best, size = price, lot if given is None else given
        for order_book in self.order_books:
            level = order_book.board.of(sign).best_within(None) if order_book.protects else None
            if level is not None and level.price == best:
                size += level.display_qty
            elif level is not None and (not best or is_beyond(level.price, best, sign)):
                best, size = level.price, level.display_qty
        return best, size
