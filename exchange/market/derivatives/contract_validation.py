"""The checks that an order for a contract must pass."""

from exchange.market.book import validation
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order
from exchange.market.derivatives import closing_only
from exchange.market.derivatives.contract import Contract
from exchange.market.enums import Auction, Cause, Phase, TimeInForce
from exchange.market.orders import instructions_of, is_for_auction
from exchange.market.prices import format_price


def validate(contract: Contract, order: Order, filled: int) -> Rejection | None:
    order_book = contract.order_book
    instructions = order.instructions
    leaves_qty = order.quantity - filled
    if leaves_qty <= 0:
        return validation.nothing_left(order, filled)
    price = order.price
    rejection = None if price is None else validate_price(contract, price, "Price (44)")
    if rejection is None and instructions is not None:
        rejection = _validate_stop(contract, order) or validation.validate_instructions(
            order, instructions, leaves_qty, order_book.lot, order_book.sink.time
        )
    if rejection is None and order.post_only:
        rejection = validation.validate_post_only(
            order, leaves_qty, 1, order_book.rules.post_only_minimum
        )
    if rejection is None and order_book.auction_book is None and is_for_auction(order):
        rejection = validation.wrong_phase(Phase.OPEN, "on-open or on-close orders")
    if rejection is None and contract.group.closing_only:
        rejection = closing_only.validate(contract, order)
    return rejection


def validate_price(contract: Contract, price: int, field: str) -> Rejection | None:
    rejection = validate_tick(contract, price, field)
    if rejection is None and not contract.low <= price <= contract.high:
        bound = "at least" if price < contract.low else "at most"
        limit = format_price(contract.low if price < contract.low else contract.high)
        text = f"{field} is {format_price(price)}; the price limits make it {bound} {limit}"
        return Rejection(Cause.PRICE_LIMIT, text)
    return rejection


def validate_tick(contract: Contract, price: int, field: str) -> Rejection | None:
    tick = contract.order_book.tick(price)
    if not price % tick:
        return None
    rule = f"it must be a multiple of the tick, {format_price(tick)}"
    return Rejection(Cause.PRICE, f"{field} is {format_price(price)}; {rule}")


def validate_in_call(order: Order, phase: Phase, auction: Auction) -> Rejection | None:
    if instructions_of(order).arranged_kind is not None:
        return validation.wrong_phase(phase, "crosses, committed or prearranged orders")
    if order.post_only:
        return validation.wrong_phase(phase, "post-only orders")
    if order.price is None and not is_for_auction(order):
        return validation.wrong_phase(phase, "market orders but on-open (59=2) or on-close (59=7)")
    if order.time_in_force is TimeInForce.ON_OPEN and auction is Auction.CLOSING:
        return validation.wrong_phase(phase, "on-open orders before its closing auction")
    is_opening = auction is Auction.OPENING or auction is Auction.REOPENING
    if order.time_in_force is TimeInForce.ON_CLOSE and is_opening:
        return validation.wrong_phase(phase, "on-close orders before its opening")
    return None


def _validate_stop(contract: Contract, order: Order) -> Rejection | None:
    stop = instructions_of(order).stop
    if stop is None:
        return None
    if order.time_in_force is not TimeInForce.DAY:
        return Rejection(Cause.STOP, "OrdType (40) is 4; a stop must be a day order, 59=0")
    if stop < contract.rules.lowest:
        return Rejection(Cause.STOP, f"StopPx (99) is {format_price(stop)}, below any price")
    return validate_tick(contract, stop, "StopPx (99)")
