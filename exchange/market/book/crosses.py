"""A member's own buyer and seller, printed together without meeting the book."""

from typing import Final

from exchange.market.book import validation
from exchange.market.book.ladder import Working
from exchange.market.book.order_book import Shelf
from exchange.market.book.validation import Objection
from exchange.market.commands import Order
from exchange.market.enums import Cause, Change, TradeKind
from exchange.market.orders import contra_of
from exchange.market.prices import format_price, is_beyond

_SET_THE_LAST_SALE: Final = (TradeKind.CROSS, TradeKind.INTERNAL_CROSS)
_WITHIN_THE_BEST_PRICES: Final = (*_SET_THE_LAST_SALE, TradeKind.CONTINGENT_CROSS)
_AT_ANY_DECIMAL: Final = (TradeKind.BASIS_CROSS, TradeKind.VWAP_CROSS)  # they are averages


def cross(shelf: Shelf, order: Order, kind: TradeKind, objection: Objection | None) -> None:
    """`objection` is any that the book already has."""
    sides = sides_of(shelf, order)
    price, quantity = order.price, order.quantity
    assert price is not None
    objection = objection or _object_to(shelf, kind, price, quantity)
    for side in sides:
        if objection is None:
            shelf.tape.report(side, Change.NEW)
            side.left, side.filled, side.value = 0, quantity, price * quantity
        else:
            shelf.tape.report(side, Change.REJECTED, objection.cause, objection.text)
    if objection is None:
        sets_last = kind in _SET_THE_LAST_SALE and quantity >= shelf.lot
        shelf.tape.trade(sides[0], sides[-1], price, quantity, kind, False, sets_last)


def sides_of(shelf: Shelf, order: Order) -> list[Working]:
    contra = contra_of(order)
    return [shelf.take(each) for each in ([order] if contra is None else [order, contra])]


def _object_to(shelf: Shelf, kind: TradeKind, price: int, quantity: int) -> Objection | None:
    if kind is TradeKind.BYPASS_CROSS and quantity % shelf.lot:
        return validation.not_in_board_lots(quantity, shelf.lot, "a bypass cross")
    objection = validation.object_to_price(
        price, 1 if kind in _AT_ANY_DECIMAL else shelf.tick(price)
    )
    if objection is None and kind in _WITHIN_THE_BEST_PRICES:
        for sign, name in ((1, "offer"), (-1, "bid")):
            best = shelf.board.of(-sign).best()
            if best is not None and is_beyond(price, best, sign):
                text = f"Price (44) is {format_price(price)}; this cross must be at or inside the "
                return Objection(Cause.CROSS, text + f"best {name}, {format_price(best)}")
    return objection
