"""A book's public face at one moment."""

from exchange.market.book.ladder import Ladder
from exchange.market.book.order_book import Shelf
from exchange.market.book.phases import Day
from exchange.market.commands import Glance
from exchange.market.enums import Stage
from exchange.market.events import Picture, Queued, Rung, Score
from exchange.market.prices import is_beyond


def picture(
    day: Day, glance: Glance, score: Score | None, implied: list[tuple[int, int, int]]
) -> Picture:
    shelf, tape, opening = day.shelf, day.shelf.tape, day.indicative()
    cap = None if opening is None else opening[0]
    return Picture(
        tape.time,
        tape.listing,
        _with(implied, 1, _rungs(shelf.board.bids, cap, glance.levels))[: glance.levels],
        _with(implied, -1, _rungs(shelf.board.offers, cap, glance.levels))[: glance.levels],
        tape.trading.statistics(tape.time, tape.listing),
        opening,
        _place(shelf, glance.order_id),
        score,
        implied,
    )


def _with(implied: list[tuple[int, int, int]], sign: int, rungs: list[Rung]) -> list[Rung]:
    by_price = {rung[0]: rung for rung in rungs}
    for side, price, size in implied:
        if side == sign:
            _, regular, count = by_price.get(price, (price, 0, 0))
            by_price[price] = (price, regular + size, count + 1)
    return sorted(by_price.values(), reverse=sign > 0)


def _rungs(ladder: Ladder, cap: int | None, most: int) -> list[Rung]:
    """In a call, what is priced beyond the indicative price is shown at it."""
    rungs: list[Rung] = []
    for level in ladder.levels_within(None):
        price = cap if cap is not None and is_beyond(level.price, cap, ladder.sign) else level.price
        if rungs and rungs[-1][0] == price:
            rungs[-1] = (price, rungs[-1][1] + level.shown, rungs[-1][2] + level.count)
        elif len(rungs) == most:
            break
        elif price != ladder.market:
            rungs.append((price, level.shown, level.count))
    return rungs


def _place(shelf: Shelf, order_id: int) -> Queued | None:
    working = shelf.orders.get(order_id)
    if working is None or working.stage is not Stage.LIVE or working.place is None:
        return None
    orders, size, ahead = 0, 0, working.place.ahead
    while ahead is not None:
        orders, size, ahead = orders + 1, size + ahead.working.shown, ahead.ahead
    return Queued(shelf.tape.time, shelf.tape.listing, order_id, orders, size)
