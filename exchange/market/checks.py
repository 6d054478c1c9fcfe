"""The rules that an order's terms must meet when it reaches the book."""

from typing import final

from exchange.market.commands import Listing, Order
from exchange.market.prices import band, format_price
from exchange.market.terms import Cause, Duration


@final
class Objection:
    def __init__(self, cause: Cause, text: str) -> None:
        self.cause = cause
        self.text = text


def object_to(order: Order, filled: int, rules: Listing) -> Objection | None:
    quantity = order.quantity
    price = order.price
    if quantity <= filled:
        text = f"OrderQty (38) is {quantity}; it must be more than the {filled} already filled"
        return Objection(Cause.QUANTITY, text)
    if quantity % rules.lot:
        text = f"OrderQty (38) is {quantity}; it must be a multiple of the board lot, {rules.lot}"
        return Objection(Cause.QUANTITY, text)
    if price is not None:
        tick = band(rules.ticks, price)
        if price <= 0 or price % tick:
            text = f"Price (44) is {format_price(price)}; it must be above zero "
            return Objection(
                Cause.PRICE, text + f"and a multiple of the tick, {format_price(tick)}"
            )
    return _object_to_post_only(order, quantity - filled, rules) if order.post_only else None


def _object_to_post_only(order: Order, displayed: int, rules: Listing) -> Objection | None:
    if order.price is None or order.duration is not Duration.DAY:
        text = "ExecInst (18) is 6; a post-only order cannot be market, IOC or FOK"
        return Objection(Cause.POST_ONLY, text)
    if displayed < rules.post_only_minimum:
        text = f"OrderQty (38) is {order.quantity}; a post-only order on this book "
        return Objection(Cause.POST_ONLY, text + f"must display at least {rules.post_only_minimum}")
    return None


def would_trade(price: int, opposite: int) -> Objection:
    text = f"Price (44) is {format_price(price)}; a post-only order must not "
    return Objection(Cause.POST_ONLY, text + f"reach the opposite price, {format_price(opposite)}")


def nothing_opposite() -> Objection:
    text = "OrdType (40) is 1; a market order needs orders on the opposite side, and there are none"
    return Objection(Cause.NO_LIQUIDITY, text)
