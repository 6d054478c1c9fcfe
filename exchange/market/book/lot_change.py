"""What becomes of open orders when a new previous close, or a new rule, changes the board lot."""

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import OrderBook
from exchange.market.enums import Cause, OrderLocation, waits_for_close


def change_lot(order_book: OrderBook, lot: int) -> None:
    order_book.lot, text = lot, f"the board lot is now {lot}"
    for working in order_book.oldest_first():
        if working.leaves_qty % lot and _takes_only_board_lots(working):
            order_book.end(working, Cause.LOT_CHANGE, text)
            continue
        if short_by := -working.instructions.display % lot:
            display = working.instructions.display + short_by
            larger = replace(
                working.order, instructions=replace(working.instructions, display=display)
            )
            order_book.restate(working, larger, Cause.LOT_CHANGE, f"{text}, so it shows {display}")
        order_book.split_again(working)


def enter_new_board_lots(order_book: OrderBook, matcher: Matcher) -> None:
    """An odd lot that has grown into board lots comes in like a new order, since it may trade."""
    for working in order_book.oldest_first():
        is_unplaced = working.leaves_board_lots > 0 and working.level is None
        if is_unplaced and working.location is OrderLocation.LIVE:
            if order_book.auction_book is None:
                order_book.unlink(working)
                matcher.work_without_freeze(working)
            else:
                order_book.rest(working)


def _takes_only_board_lots(working: WorkingOrder) -> bool:
    location = working.location
    return working.order.post_only or location is OrderLocation.DARK or waits_for_close(location)
