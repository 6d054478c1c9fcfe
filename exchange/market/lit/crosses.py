"""Equity crosses: a member's own buyer and seller trade with each other."""

from typing import Final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.self_trade import share_key
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order
from exchange.market.enums import Cause, ExecType, OrderProtection, Side, TradeKind
from exchange.market.orders import instructions_of
from exchange.market.prices import format_price, is_beyond

_SET_THE_LAST_SALE: Final = (TradeKind.CROSS, TradeKind.INTERNAL_CROSS)
_WITHIN_THE_BEST_PRICES: Final = (*_SET_THE_LAST_SALE, TradeKind.CONTINGENT_CROSS)
_AT_ANY_PRICE: Final = (TradeKind.BASIS_CROSS, TradeKind.VWAP_CROSS)  # they are averages
_OPPOSITE: Final = ((1, "offer"), (-1, "bid"))


def cross(
    order_book: OrderBook,
    quote: ProtectedQuote,
    order: Order,
    kind: TradeKind,
    rejection: Rejection | None,
) -> None:
    """Prints or rejects a cross. `rejection` is any that the caller has already found."""
    sides, price, sink = order_book.take_sides(order), order.price, order_book.sink
    assert price is not None
    rejection = rejection or _validate(order_book, kind, price, order.quantity)
    rejection = rejection or _validate_protection(order_book, quote, order, price)
    if rejection is not None:
        for side in sides:
            sink.report(side, ExecType.REJECTED, rejection.cause, rejection.text)
        return
    for side in sides:
        sink.report(side, ExecType.NEW)
    is_continuous = order_book.auction_book is None
    if kind is TradeKind.CROSS and order_book.rules.cross_interference and is_continuous:
        _interfere(order_book, sides, price)
    if quantity := min([side.leaves_qty for side in sides]):
        for side in sides:
            order_book.fill_parked(side, price, quantity)
        sets_last = kind in _SET_THE_LAST_SALE and quantity >= order_book.lot
        sink.trade(sides[0], sides[-1], price, quantity, kind, False, sets_last)
    for side in sides:
        if side.leaves_qty:
            order_book.end(side, Cause.CROSS, _left_short(-side.sign, side.leaves_qty))


def _interfere(order_book: OrderBook, sides: list[WorkingOrder], price: int) -> None:
    """Trades one side of the cross with its member's own orders that rest at its price."""
    if any(side.order.anonymous for side in sides):
        return
    for sign in (1, -1):
        taker = sides[0] if sides[0].sign == sign else sides[-1]
        makers = [
            each
            for each in order_book.board.of(-sign).orders_within(price)
            if each.order.member == taker.order.member
            and not (each.order.anonymous or share_key(taker, each))
        ]
        resting = sum([each.leaves_board_lots for each in makers])
        if quantity := min(resting, taker.leaves_board_lots):
            _take_own(order_book, taker, sign, makers, quantity)


def _take_own(
    order_book: OrderBook, taker: WorkingOrder, sign: int, makers: list[WorkingOrder], total: int
) -> None:
    """A cross in one order reports these fills as the buy or the sale that they are."""
    whole, whole_sign = taker.order, taker.sign
    price = whole.price or 0
    if whole.side is Side.CROSS:
        order_book.restate(taker, whole, Cause.CROSS, _left_short(sign, total))
        taker.replace_order(replace(whole, side=Side.BUY if sign > 0 else Side.SELL))
        taker.sign = sign
    for takes_reserve in (False, True):
        for maker in makers:
            available = maker.leaves_board_lots if takes_reserve else maker.display_qty
            if quantity := min(total, available):
                total -= quantity
                order_book.fill(taker, price, quantity)
                order_book.fill(maker, price, quantity)
                order_book.sink.trade(
                    taker, maker, price, quantity, TradeKind.CONTINUOUS, True, True
                )
    for maker in makers:
        if maker.leaves_board_lots:
            order_book.rest(maker)
    taker.replace_order(whole)
    taker.sign = whole_sign


def _left_short(taker_sign: int, quantity: int) -> str:
    took, other = ("buy", "sell") if taker_sign > 0 else ("sell", "buy")
    return (
        f"cross interference: the {took} side trades {quantity} with the member's resting orders, "
        f"so that much of the {other} side is cancelled"
    )


def _validate(
    order_book: OrderBook, kind: TradeKind, price: int, quantity: int
) -> Rejection | None:
    if kind in _AT_ANY_PRICE:
        return validation.validate_price(price, 1)
    if kind is TradeKind.BYPASS_CROSS and quantity % order_book.lot:
        return validation.not_in_board_lots(quantity, order_book.lot, "a bypass cross")
    if (rejection := validation.validate_price(price, order_book.tick(price))) is not None:
        return rejection
    for sign, name in _OPPOSITE if kind in _WITHIN_THE_BEST_PRICES else ():
        best = order_book.board.of(-sign).best()
        if best is not None and is_beyond(price, best, sign):
            text = f"Price (44) is {format_price(price)}; this cross must be at or inside the "
            return Rejection(Cause.CROSS, text + f"best {name}, {format_price(best)}")
    allowed = order_book.thresholds()
    if not allowed[0] <= price <= allowed[1]:
        return Rejection(Cause.THRESHOLD, validation.beyond_threshold(price, allowed))
    return None


def _validate_protection(
    order_book: OrderBook, quote: ProtectedQuote, order: Order, price: int
) -> Rejection | None:
    if instructions_of(order).protection is OrderProtection.DIRECTED:
        return None
    for sign, name in _OPPOSITE:
        best = quote.opposite(sign, order_book)
        if best is not None and is_beyond(price, best, sign):
            text = f"order protection: a cross at {format_price(price)} would trade through the "
            return Rejection(Cause.PROTECTION, text + f"protected {name}, {format_price(best)}")
    return None
