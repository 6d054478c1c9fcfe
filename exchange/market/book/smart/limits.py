"""Smart Limit: a displayed order that steps behind a decaying price, and does not come back."""

from exchange.market.book.resting.ladder import Working
from exchange.market.book.resting.shelf import Shelf
from exchange.market.prices import format_price, is_beyond, ticks_from
from exchange.market.terms import Cause


def clear_the_way(shelf: Shelf, sign: int, decaying: int) -> None:
    """Each goes to the back of its new queue, in the order in which they would have traded."""
    if decaying:
        odd_lots = shelf.odd_lots.of(sign).orders_within(decaying)
        exposed = shelf.board.of(sign).orders_within(decaying)
        for working in exposed + [shelf.orders[odd.order_id] for odd in odd_lots]:
            if step_aside(shelf, working, decaying):
                shelf.rest(working)


def step_aside(shelf: Shelf, working: Working, decaying: int) -> bool:
    """Whether it moved. If so, it is off the ladders."""
    limit, sign = working.limit, working.sign
    if not decaying or not working.conditions.smart or limit is None:
        return False
    behind = ticks_from(shelf.rules.ticks, decaying, -sign)
    if is_beyond(decaying, limit, sign) or behind <= 0:
        return False
    side = "bid" if sign > 0 else "offer"
    text = f"Smart Limit: the protected {side}, {format_price(decaying)}, is decaying"
    shelf.reprice(working, behind, Cause.SIGNAL, text)
    return True
