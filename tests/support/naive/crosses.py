"""Crosses, and the member's own orders that interfere with them."""

from msgspec.structs import replace

from exchange.market.enums import Cause, ExecType, OrderProtection, Side, TradeKind
from support.naive.orders import NaiveOrder, on_tick

AVERAGED = (TradeKind.BASIS_CROSS, TradeKind.VWAP_CROSS)


def cross(engine, working, cause):
    order_book, price, kind = (
        engine.order_book,
        working.order.price,
        working.instructions.arranged_kind,
    )
    contra = working.instructions.contra
    sides = [working, NaiveOrder(contra)] if contra else [working]

    def is_outside(best):
        return not (best(1) or 0) <= price <= (best(-1) or price)

    is_protected = working.instructions.protection is not OrderProtection.DIRECTED
    is_bypass, is_exempt = kind is TradeKind.BYPASS_CROSS, kind in AVERAGED
    checks = [
        (is_bypass and order_book.odd(working), Cause.QUANTITY),
        (price <= 0 or not (is_exempt or on_tick(order_book.rules, price)), Cause.PRICE),
        (is_outside(order_book.best) and not (is_exempt or is_bypass), Cause.CROSS),
        (not (is_exempt or order_book.allows(price)), Cause.THRESHOLD),
        (is_protected and is_outside(engine.matching.protected), Cause.PROTECTION),
    ]
    if cause := cause or next((cause for broken, cause in checks if broken), None):
        for side in sides:
            order_book.end(side, cause, ExecType.REJECTED)
        return
    for side in sides:
        order_book.report(side, ExecType.NEW)
    is_exposed = kind is TradeKind.CROSS and not any(side.order.anonymous for side in sides)
    if is_exposed and order_book.rules.cross_interference and not engine.day.in_call:
        for sign in (1, -1):
            _interfere(order_book, next((e for e in sides if e.sign == sign), working), sign)
    if quantity := min(side.leaves_qty for side in sides):
        is_regular = kind in (TradeKind.CROSS, TradeKind.INTERNAL_CROSS)
        sets_last = is_regular and quantity >= order_book.lot
        order_book.trade(sides[0], sides[-1], price, quantity, kind, sets_last)
    for side in sides:
        if side.leaves_qty:
            order_book.end(side, Cause.CROSS)


def _interfere(order_book, taker, sign):
    whole = taker.order
    makers = [
        each
        for each in order_book.displayed(-sign)
        if each.order.price == whole.price
        and each.broker == whole.member
        and not (whole.key and whole.key == each.order.key)
    ]
    if makers and order_book.board(taker) and whole.side is Side.CROSS:
        order_book.restate(taker, Cause.CROSS)
        taker.order = replace(whole, side=Side.BUY if sign > 0 else Side.SELL)
    for part in (lambda maker: maker.display_qty, order_book.board):
        for maker in makers:
            if size := min(order_book.board(taker), part(maker)):
                order_book.trade(taker, maker, whole.price, size, TradeKind.CONTINUOUS, True)
    for maker in makers:
        order_book.rest(maker)
    taker.order = whole
