"""The closing call by brute force: every tick is tried, and each trade is chosen afresh."""

from collections import Counter

from exchange.market.enums import OrderLocation, TradeKind
from exchange.market.events import Imbalance
from support.naive.auction import best_price
from support.naive.orders import back_to_tick, by_band

ON_CLOSE = (OrderLocation.CLOSING, OrderLocation.LATE_CLOSING)
MARKET, LIMIT, RESERVE = range(3)
STEPS = [(MARKET, MARKET), (MARKET, LIMIT), (LIMIT, MARKET), (LIMIT, LIMIT)]
STEPS += [(MARKET, RESERVE), (LIMIT, RESERVE), (RESERVE, MARKET), (RESERVE, LIMIT)]
STEPS += [(RESERVE, RESERVE)]


def on_close(order_book):
    orders = [each for each in order_book.orders if each.location in ON_CLOSE]
    return sorted(orders, key=lambda each: each.priority)


def midpoint(order_book):
    bid, offer = order_book.best(1), order_book.best(-1)
    return (bid + offer) // 2 if bid and offer and bid < offer else order_book.reference()


def imbalance(order_book):
    reference = midpoint(order_book)
    buy, sell = (
        sum(e.leaves_qty for e in on_close(order_book) if e.sign == sign and e.accepts(reference))
        for sign in (1, -1)
    )
    return Imbalance(order_book.time, buy - sell, min(buy, sell), reference, price_of(order_book))


def _limits(order_book, sign):
    """Returns the price at which each order of one side works in the call."""
    orders = [e for e in on_close(order_book) if e.sign == sign] + order_book.displayed(sign)
    cap = back_to_tick(order_book.rules, midpoint(order_book), sign)
    late = OrderLocation.LATE_CLOSING
    return {e: cap if e.location is late and e.accepts(cap) else e.order.price for e in orders}


def price_of(order_book, within=None):
    if not on_close(order_book):
        return None
    sides = (
        [(limit, order_book.board(each)) for each, limit in _limits(order_book, sign).items()]
        for sign in (1, -1)
    )
    found = best_price(*sides, order_book.reference(), order_book.rules, within)
    return found and found[0]


def band(order_book, share):
    """Returns the lowest and highest price near both the last sale and twenty minutes' VWAP."""
    rules, second = order_book.rules, 10**9

    def around(price):
        width = max(price * share // 10**6, rules.closing.band_ticks * by_band(rules.ticks, price))
        return back_to_tick(rules, price - width, -1), back_to_tick(rules, price + width, 1)

    recent = [
        (order_book.sales[number], size)
        for number, (time, size) in order_book.sizes.items()
        if number in order_book.sales and order_book.time // second - time // second <= 20 * 60
    ]
    last = around(order_book.reference())
    if not recent:
        return last
    value, volume = sum(price * size for price, size in recent), sum(size for _, size in recent)
    average = around((2 * value + volume) // (2 * volume))
    low, high = max(last[0], average[0]), min(last[1], average[1])
    return (low, high) if low <= high else last


def uncross(order_book, price):
    limits = _limits(order_book, 1) | _limits(order_book, -1)
    left = Counter()
    for working, limit in limits.items():
        if limit is None:
            left[working, MARKET] = order_book.board(working)
        elif working.sign * limit >= working.sign * price:
            left[working, LIMIT] = working.display_qty or working.leaves_qty
            left[working, RESERVE] = order_book.board(working) - left[working, LIMIT]

    def best(sign, part):
        orders = [each for each in limits if each.sign == sign and left[each, part]]
        top = max((sign * (limits[each] or 0) for each in orders), default=0)
        return [each for each in orders if sign * (limits[each] or 0) == top]

    def turn(pair):
        bid, offer = pair
        own = order_book.rules.member_priority and bid.broker == offer.broker != 1
        return not own, own and bid.broker, bid.priority, offer.priority

    for buying, selling in STEPS:
        while pairs := [(bid, offer) for bid in best(1, buying) for offer in best(-1, selling)]:
            bid, offer = min(pairs, key=turn)
            size = min(left[bid, buying], left[offer, selling])
            left.subtract({(bid, buying): size, (offer, selling): size})
            order_book.trade(bid, offer, price, size, TradeKind.CLOSING, True)
    for working in limits:
        if working.location not in ON_CLOSE:
            order_book.rest(working)
