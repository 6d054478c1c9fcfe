"""Odd lots trade with the dealer at the quote, or else with each other. They set no last sale."""

from typing import Final, final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.outside_fills import other_side_of
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.enums import Cause, TradeKind
from exchange.market.prices import is_beyond, tighter

NO_DEALER: Final = "OrdType (40) is 1; an odd lot at market needs a dealer and a usable quote"


@final
class OddLots:
    def __init__(self, order_book: OrderBook, quote: ProtectedQuote) -> None:
        self._order_book = order_book
        self._quote = quote

    def can_fill(self, taker: WorkingOrder, protected_price: int | None) -> bool:
        wanted = _odd_lot_qty(taker)
        if wanted and self._dealer_price_for(taker) is None:
            for maker in self._makers_for(taker, protected_price):
                wanted -= _odd_lot_qty(maker)
            return wanted <= 0
        return True

    def match(self, taker: WorkingOrder, protected_price: int | None) -> None:
        """Trades an order's odd lot. The dealer's price is never worse than `protected_price`."""
        price = self._dealer_price_for(taker)
        if price is not None:
            self._trade_with_dealer(taker, price)
            return
        for maker in self._makers_for(taker, protected_price):
            self._trade(taker, maker)

    def serve(self) -> None:
        """Fills the resting odd lots that the quote has reached."""
        for sign in (1, -1):
            price = self._dealer_price(sign)
            if price is not None:
                for odd in self._order_book.odd_lots.of(sign).orders_within(price):
                    self._trade_with_dealer(self._parent_of(odd), price)

    def after_opening(self) -> None:
        self.serve()
        sides = self._order_book.odd_lots
        for ladder in (sides.bids, sides.offers):
            for odd in ladder.orders_within(ladder.market):
                self._order_book.end(self._parent_of(odd), Cause.ODD_LOT, NO_DEALER)
        while (bids := sides.bids.best_within(None)) is not None:
            offers = sides.offers.best_within(bids.price)
            if offers is None:
                return
            bid, offer = bids.first_for(0), offers.first_for(0)
            newer, older = (bid, offer) if bid.priority > offer.priority else (offer, bid)
            self._trade(self._parent_of(newer), self._parent_of(older))

    def _makers_for(self, taker: WorkingOrder, protected_price: int | None) -> list[WorkingOrder]:
        """Returns just enough resting odd lots to fill a limit order's, or all that it reaches."""
        makers: list[WorkingOrder] = []
        wanted = _odd_lot_qty(taker)
        if taker.limit is not None:
            limit = tighter(taker.limit, protected_price, taker.sign)
            for level in self._order_book.odd_lots.of(-taker.sign).levels_within(limit):
                for odd in level.queue.orders():
                    if wanted <= 0:
                        return makers
                    makers.append(self._parent_of(odd))
                    wanted -= _odd_lot_qty(makers[-1])
        return makers

    def _dealer_price_for(self, taker: WorkingOrder) -> int | None:
        price, limit = self._dealer_price(taker.sign), taker.limit
        if price is None or (limit is not None and is_beyond(price, limit, taker.sign)):
            return None
        return price

    def _dealer_price(self, sign: int) -> int | None:
        if not self._order_book.rules.dealer:
            return None
        offer, bid = self._best_for(1), self._best_for(-1)
        if bid is not None and offer is not None and bid >= offer:
            return None
        return offer if sign > 0 else bid

    def _best_for(self, sign: int) -> int | None:
        own = self._order_book.board.of(-sign).best()
        return tighter(own, self._quote.opposite(sign, self._order_book), sign)

    def _trade_with_dealer(self, taker: WorkingOrder, price: int) -> None:
        order_book, quantity = self._order_book, _odd_lot_qty(taker)
        dealer = other_side_of(taker, order_book.rules.dealer, price, quantity)
        order_book.fill_odd(taker, price, quantity)
        order_book.sink.trade(taker, dealer, price, quantity, TradeKind.ODD_LOT, True, False)

    def _trade(self, taker: WorkingOrder, maker: WorkingOrder) -> None:
        price, quantity = maker.limit, min(_odd_lot_qty(taker), _odd_lot_qty(maker))
        assert price is not None
        self._order_book.fill_odd(taker, price, quantity)
        self._order_book.fill_odd(maker, price, quantity)
        self._order_book.sink.trade(taker, maker, price, quantity, TradeKind.ODD_LOT, True, False)

    def _parent_of(self, odd: WorkingOrder) -> WorkingOrder:
        return self._order_book.orders[odd.order_id]


def _odd_lot_qty(working: WorkingOrder) -> int:
    return working.leaves_qty - working.leaves_board_lots
