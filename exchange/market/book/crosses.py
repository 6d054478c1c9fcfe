"""Equity crosses: a member's own buyer and seller trade without meeting the order book."""

from typing import Final

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order
from exchange.market.enums import Cause, ExecType, TradeKind
from exchange.market.orders import contra_of
from exchange.market.prices import format_price, is_beyond

_SET_THE_LAST_SALE: Final = (TradeKind.CROSS, TradeKind.INTERNAL_CROSS)
_WITHIN_THE_BEST_PRICES: Final = (*_SET_THE_LAST_SALE, TradeKind.CONTINGENT_CROSS)
_AT_ANY_DECIMAL: Final = (TradeKind.BASIS_CROSS, TradeKind.VWAP_CROSS)  # they are averages


def cross(
    order_book: OrderBook, order: Order, kind: TradeKind, rejection: Rejection | None
) -> None:
    """Prints or rejects a cross. `rejection` is any that the caller has already found."""
    sides = sides_of(order_book, order)
    price, quantity = order.price, order.quantity
    assert price is not None
    rejection = rejection or _validate(order_book, kind, price, quantity)
    for side in sides:
        if rejection is None:
            order_book.sink.report(side, ExecType.NEW)
            side.leaves_qty, side.filled, side.value = 0, quantity, price * quantity
        else:
            order_book.sink.report(side, ExecType.REJECTED, rejection.cause, rejection.text)
    if rejection is None:
        sets_last = kind in _SET_THE_LAST_SALE and quantity >= order_book.lot
        order_book.sink.trade(sides[0], sides[-1], price, quantity, kind, False, sets_last)


def sides_of(order_book: OrderBook, order: Order) -> list[WorkingOrder]:
    contra = contra_of(order)
    return [order_book.take(each) for each in ([order] if contra is None else [order, contra])]


def _validate(
    order_book: OrderBook, kind: TradeKind, price: int, quantity: int
) -> Rejection | None:
    if kind is TradeKind.BYPASS_CROSS and quantity % order_book.lot:
        return validation.not_in_board_lots(quantity, order_book.lot, "a bypass cross")
    rejection = validation.validate_price(
        price, 1 if kind in _AT_ANY_DECIMAL else order_book.tick(price)
    )
    if rejection is None and kind in _WITHIN_THE_BEST_PRICES:
        for sign, name in ((1, "offer"), (-1, "bid")):
            best = order_book.board.of(-sign).best()
            if best is not None and is_beyond(price, best, sign):
                text = f"Price (44) is {format_price(price)}; this cross must be at or inside the "
                return Rejection(Cause.CROSS, text + f"best {name}, {format_price(best)}")
    return rejection
