"""Odd lots trade with the dealer at the quote, or else with each other. They set no last sale."""

from typing import Final, final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.outside_fills import other_side_of
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.enums import NEVER, Cause, TradeKind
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
        """Fills the resting odd lots that the quote has reached, or now lets trade together."""
        self._serve_dealer()
        self._match_crossed()

    def after_opening(self) -> None:
        self._serve_dealer()
        sides = self._order_book.odd_lots
        for ladder in (sides.bids, sides.offers):
            for odd in ladder.orders_within(ladder.market):
                self._order_book.end(self._parent_of(odd), Cause.ODD_LOT, NO_DEALER)
        self._match_crossed()

    def _serve_dealer(self) -> None:
        for sign in (1, -1):
            price = self._dealer_price(sign)
            if price is not None:
                for odd in self._order_book.odd_lots.of(sign).orders_within(price):
                    self._trade_with_dealer(self._parent_of(odd), price)

    def _match_crossed(self) -> None:
        sides = self._order_book.odd_lots
        bid, offer = sides.bids.best(), sides.offers.best()
        if bid is not None and offer is not None and bid >= offer:
            low, high = self._allowed()
            while (pair := self._crossed_pair(low, high)) is not None:
                self._trade(self._parent_of(pair[0]), self._parent_of(pair[1]))

    def _crossed_pair(self, low: int, high: int) -> tuple[WorkingOrder, WorkingOrder] | None:
        """Returns the best bid and offer that can trade at the older one's limit, newer first."""
        sides = self._order_book.odd_lots
        for bids in sides.bids.levels_within(max(low, sides.offers.best() or NEVER)):
            for bid in bids.queue.orders():
                for offers in sides.offers.levels_within(min(bids.price, high)):
                    for offer in offers.queue.orders():
                        if offer.priority < bid.priority and offers.price >= low:
                            return bid, offer
                        if bids.price > high:
                            break  # it is no use to any newer offer either
                        if bid.priority < offer.priority:
                            return offer, bid
        return None

    def _allowed(self) -> tuple[int, int]:
        """Returns the prices at which odd lots may trade together: none on a locked quote."""
        order_book = self._order_book
        bid, offer = self._quote.top(1, order_book.lot)[0], self._quote.top(-1, order_book.lot)[0]
        if 0 < offer <= bid:
            return NEVER, 0
        low, high = order_book.thresholds()
        return max(low, bid), min(high, offer or NEVER)

    def _makers_for(self, taker: WorkingOrder, protected_price: int | None) -> list[WorkingOrder]:
        """Returns just enough resting odd lots to fill a limit order's, or all that it reaches."""
        makers: list[WorkingOrder] = []
        wanted = _odd_lot_qty(taker)
        if taker.limit is not None:
            limit = tighter(taker.limit, protected_price, taker.sign)
            low, high = self._allowed()
            for level in self._order_book.odd_lots.of(-taker.sign).levels_within(limit):
                if not low <= level.price <= high:
                    continue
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
        price, (low, high) = offer if sign > 0 else bid, self._order_book.thresholds()
        return price if price is not None and low <= price <= high else None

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
