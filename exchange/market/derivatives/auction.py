"""A contract's auction: one price, and allocation by price, then time."""

from msgspec.structs import replace

from exchange.market.book.ladder import Working
from exchange.market.book.order_book import Shelf
from exchange.market.derivatives import prints
from exchange.market.derivatives.contract import Contract
from exchange.market.enums import Cause, Duration, TradeKind


def indicative(contract: Contract) -> tuple[int, int] | None:
    shelf = contract.shelf
    if shelf.call is None:
        return None
    curves = shelf.call.whole
    return curves.clearing(shelf.previous_close, shelf.rules.ticks, contract.low, contract.high)


def uncross(contract: Contract, kind: TradeKind) -> None:
    """Ends the call."""
    shelf, clearing = contract.shelf, indicative(contract)
    shelf.call = None
    if clearing is not None:
        _allocate(contract, clearing[0], kind)
        prints.protect(contract)
    for working in shelf.displayed():
        if working.order.duration is Duration.IOC:
            shelf.end(working, Cause.IOC, "TimeInForce (59) is 3; the auction left this unfilled")
    for ladder in (shelf.board.bids, shelf.board.offers):
        unpriced = ladder.orders_within(ladder.market)
        if clearing is None:
            for working in unpriced:
                shelf.end(working, Cause.OPENING, "OrdType (40) is 1; there was no auction price")
        elif unpriced:
            _limit(shelf, unpriced, clearing[0])


def _allocate(contract: Contract, price: int, kind: TradeKind) -> None:
    """A hidden quantity ranks with its order."""
    shelf = contract.shelf
    buyers, sellers = (shelf.board.of(sign).orders_within(price)[::-1] for sign in (1, -1))
    while buyers and sellers:
        quantity = min(buyers[-1].leaves, sellers[-1].leaves)
        prints.direct(contract, buyers[-1], sellers[-1], price, quantity, kind, False)
        for queue in (buyers, sellers):
            if not queue[-1].leaves:
                queue.pop()
    for working in buyers[-1:] + sellers[-1:]:
        shelf.rest(working)


def _limit(shelf: Shelf, orders: list[Working], price: int) -> None:
    """What is left of on-open and on-close orders keeps its time."""
    for working in orders:
        shelf.lift(working)
        order = replace(working.order, price=price, duration=Duration.DAY)
        shelf.restate(
            working, order, Cause.OPENING, "the rest is a limit order at the auction price"
        )
        shelf.place(working, working.leaves, working.since)
    at_or_better = shelf.board.of(orders[0].sign).orders_within(price)
    shelf.requeue([each for each in at_or_better if each.limit == price])
