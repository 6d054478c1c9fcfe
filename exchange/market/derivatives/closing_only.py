"""A closing-only series may not be bought to open, whether on its own or through a strategy."""

from exchange.market.book.validation import Rejection
from exchange.market.commands import Order, book_and_symbol
from exchange.market.derivatives.contract import Contract
from exchange.market.enums import Cause, OrderLocation, Side
from exchange.market.orders import contra_of, instructions_of, sign_of


def validate(contract: Contract, order: Order) -> Rejection | None:
    """Checks an order, and its other side if it is a cross."""
    contra = contra_of(order)
    for side in [order] if contra is None else [order, contra]:
        if symbol := _bought_to_open(contract, side):
            text = f"{symbol} is closing-only; an order that buys it needs PositionEffect (77)=C"
            return Rejection(Cause.CLOSING_ONLY, text)
    return None


def cancel_opening_buys(series: Contract) -> None:
    """A trade that both sides have already confirmed stands."""
    for contract in [series, *series.strategies]:
        contract.touch(series.order_book.sink.time)
        for working in contract.order_book.oldest_first():
            symbol = _bought_to_open(contract, working.order)
            if symbol and working.location is not OrderLocation.AGREED:
                contract.order_book.end(
                    working, Cause.CLOSING_ONLY, f"{symbol} is now closing-only"
                )


def _bought_to_open(contract: Contract, order: Order) -> str:
    """Returns the closing-only symbol that this order would buy to open, if there is one."""
    closes = order.attribution is not None and order.attribution.closes_position
    if closes or len(instructions_of(order).quote_id):  # only a market maker can quote
        return ""
    for series, ratio in contract.legs or [(contract, 1)]:
        buys = order.side is Side.CROSS or sign_of(order) * ratio > 0
        is_exempt = order.member in (series.rules.market_makers or ())
        if buys and series in contract.group.closing_only and not is_exempt:
            return book_and_symbol(series.listing)[1]
    return ""
