"""A contract's auction: one price, and allocation by price, then time."""

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.derivatives import prints
from exchange.market.derivatives.contract import Contract
from exchange.market.enums import Cause, TimeInForce, TradeKind


def indicative(contract: Contract) -> tuple[int, int] | None:
    order_book = contract.order_book
    if order_book.auction_book is None:
        return None
    curves = order_book.auction_book.whole
    return curves.clearing(
        order_book.previous_close, order_book.rules.ticks, contract.low, contract.high
    )


def uncross(contract: Contract, kind: TradeKind) -> int | None:
    """Ends the call phase, and trades all that can trade. Returns the price, if anything did."""
    order_book, clearing = contract.order_book, indicative(contract)
    order_book.auction_book = None
    if clearing is not None:
        _allocate(contract, clearing[0], kind)
        prints.protect(contract)
    for working in order_book.displayed():
        if working.order.time_in_force is TimeInForce.IOC:
            text = "TimeInForce (59) is 3; the auction left this unfilled"
            order_book.end(working, Cause.IOC, text)
    for ladder in (order_book.board.bids, order_book.board.offers):
        unpriced = ladder.orders_within(ladder.market)
        if clearing is None:
            for working in unpriced:
                text = "OrdType (40) is 1; there was no auction price"
                order_book.end(working, Cause.OPENING, text)
        elif unpriced:
            _convert_to_limit(order_book, unpriced, clearing[0])
    return None if clearing is None else clearing[0]


def _allocate(contract: Contract, price: int, kind: TradeKind) -> None:
    """Trades by price and then by time. An iceberg's reserve has the priority of its order."""
    order_book = contract.order_book
    buyers, sellers = (order_book.board.of(sign).orders_within(price)[::-1] for sign in (1, -1))
    while buyers and sellers:
        quantity = min(buyers[-1].leaves_board_lots, sellers[-1].leaves_board_lots)
        prints.direct(contract, buyers[-1], sellers[-1], price, quantity, kind, False)
        for queue in (buyers, sellers):
            if not queue[-1].leaves_board_lots:
                queue.pop()
    for working in buyers[-1:] + sellers[-1:]:
        order_book.rest(working)


def _convert_to_limit(order_book: OrderBook, orders: list[WorkingOrder], price: int) -> None:
    """Turns what is left of on-open and on-close orders into limit orders that keep their time."""
    for working in orders:
        order_book.unlink(working)
        order = replace(working.order, price=price, time_in_force=TimeInForce.DAY)
        text = "the rest is a limit order at the auction price"
        order_book.restate(working, order, Cause.OPENING, text)
        order_book.place(working, working.leaves_board_lots, working.priority)
    at_or_better = order_book.board.of(orders[0].sign).orders_within(price)
    order_book.requeue([each for each in at_or_better if each.limit == price])
