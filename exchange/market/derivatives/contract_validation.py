"""The rules that a derivatives order's terms must meet."""

from exchange.market.book import validation
from exchange.market.book.validation import Objection
from exchange.market.commands import Order
from exchange.market.derivatives.contract import Contract
from exchange.market.enums import Auction, Cause, Duration, Phase
from exchange.market.orders import conditions_of, is_for_auction
from exchange.market.prices import format_price


def object_to(contract: Contract, order: Order, filled: int) -> Objection | None:
    shelf, conditions, left = contract.shelf, order.conditions, order.quantity - filled
    if left <= 0:
        return validation.nothing_left(order, filled)
    price = order.price
    objection = None if price is None else object_to_price(contract, price, "Price (44)")
    if objection is None and conditions is not None:
        objection = _object_to_stop(contract, order) or validation.object_to_conditions(
            order, conditions, left, shelf.lot, shelf.tape.time
        )
    if objection is None and order.post_only:
        objection = validation.object_to_post_only(order, left, 1, shelf.rules.post_only_minimum)
    if objection is None and shelf.call is None and is_for_auction(order):
        objection = validation.wrong_phase(Phase.OPEN, "on-open or on-close orders")
    return objection


def object_to_price(contract: Contract, price: int, field: str) -> Objection | None:
    objection = object_to_tick(contract, price, field)
    if objection is None and not contract.low <= price <= contract.high:
        bound = "at least" if price < contract.low else "at most"
        limit = format_price(contract.low if price < contract.low else contract.high)
        text = f"{field} is {format_price(price)}; the price limits make it {bound} {limit}"
        return Objection(Cause.PRICE_LIMIT, text)
    return objection


def object_to_tick(contract: Contract, price: int, field: str) -> Objection | None:
    tick = contract.shelf.tick(price)
    if not price % tick:
        return None
    rule = f"it must be a multiple of the tick, {format_price(tick)}"
    return Objection(Cause.PRICE, f"{field} is {format_price(price)}; {rule}")


def object_in_call(order: Order, phase: Phase, auction: Auction) -> Objection | None:
    if conditions_of(order).cross is not None:
        return validation.wrong_phase(phase, "crosses, committed or prearranged orders")
    if order.post_only:
        return validation.wrong_phase(phase, "post-only orders")
    if order.price is None and not is_for_auction(order):
        return validation.wrong_phase(phase, "market orders but on-open (59=2) or on-close (59=7)")
    if order.duration is Duration.ON_OPEN and auction is Auction.CLOSING:
        return validation.wrong_phase(phase, "on-open orders before its closing auction")
    if order.duration is Duration.ON_CLOSE and auction in (Auction.OPENING, Auction.REOPENING):
        return validation.wrong_phase(phase, "on-close orders before its opening")
    return None


def _object_to_stop(contract: Contract, order: Order) -> Objection | None:
    stop = conditions_of(order).stop
    if stop is None:
        return None
    if order.duration is not Duration.DAY:
        return Objection(Cause.STOP, "OrdType (40) is 4; a stop must be a day order, 59=0")
    if stop < contract.terms.lowest:
        return Objection(Cause.STOP, f"StopPx (99) is {format_price(stop)}, below any price")
    return object_to_tick(contract, stop, "StopPx (99)")
