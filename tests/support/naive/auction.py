"""The opening by brute force: every tick is tried, and board lots are allocated one at a time."""

from collections import Counter
from math import gcd

from exchange.market.enums import Cause, TradeKind
from support.naive.orders import back_to_tick, on_tick


def best_price(bids, offers, reference, rules):
    """Each side is a list of (limit or None, size). Returns the price and volume, or None."""
    known = [limit for limit, _ in bids + offers if limit is not None]
    step = gcd(*(tick for _, tick in rules.ticks))
    low, high = min([*known, reference]), max([*known, reference])
    ticks = [p for p in range(-(-low // step) * step, high + 1, step) if on_tick(rules, p)]
    ticks = ticks or [p for sign in (1, -1) if (p := back_to_tick(rules, reference, sign)) > 0]

    def merit(price):
        demand = sum(size for limit, size in bids if limit is None or limit >= price)
        supply = sum(size for limit, size in offers if limit is None or limit <= price)
        return min(demand, supply), -abs(demand - supply), -abs(price - reference), price

    volume, _, _, price = max(map(merit, ticks))
    return (price, volume) if volume else None


def opening(order_book, reference):
    sides = (
        [(each.order.price, order_book.board(each)) for each in order_book.displayed(s)]
        for s in (1, -1)
    )
    return best_price(*sides, reference, order_book.rules)


def try_to_open(order_book, reference, delayed, forced):
    """Returns whether it opened."""
    if (found := opening(order_book, reference)) is None:
        for working in order_book.displayed(1) + order_book.displayed(-1):
            if working.order.price is None:
                order_book.end(working, Cause.OPENING)
        return True
    price, volume = found

    def is_guaranteed(working):
        late = (
            working.marked_at is not None
            and order_book.time - working.marked_at <= order_book.rules.non_client_window
        )
        return working.order.price != price and (delayed or not late)

    sides = [
        [each for each in order_book.displayed(sign) if each.accepts(price)] for sign in (1, -1)
    ]
    short = any(
        sum(each.display_qty for each in side if is_guaranteed(each)) > volume for side in sides
    )
    outside_band = 0 < order_book.rules.opening_band * reference < abs(price - reference) * 10**6
    if (short or outside_band) and not forced:
        return False
    heavy, light = sorted(sides, key=lambda side: -sum(map(order_book.board, side)))
    for (one, other), lots in _allocate(order_book, heavy, light, volume, is_guaranteed).items():
        buyer, seller = (one, other) if one.sign > 0 else (other, one)
        order_book.trade(buyer, seller, price, lots * order_book.lot, TradeKind.OPENING, True)
    opposite = order_book.best(-heavy[0].sign)
    for working in heavy:
        if order_book.board(working):
            crosses = working.order.price is None or (
                opposite is not None and working.accepts(opposite)
            )
            if working.order.price != price and (crosses or not is_guaranteed(working)):
                working.odd_priority = 0
                order_book.restate(working, Cause.OPENING, price=price)
            order_book.rest(working)
    return True


def _allocate(order_book, heavy, light, volume, is_guaranteed):
    def lots(working, size=None):
        return [working] * ((order_book.board(working) if size is None else size) // order_book.lot)

    def split(side):
        others = [each for each in side if not is_guaranteed(each)]
        return [e for e in side if is_guaranteed(e)], sorted(others, key=lambda each: each.priority)

    better, level = split(heavy)
    wanted = volume // order_book.lot
    chosen = [lot for each in better for lot in lots(each, each.display_qty)]
    chosen += [
        lot for each in better for lot in lots(each, order_book.board(each) - each.display_qty)
    ]
    chosen, passed_over, pairs = chosen[:wanted], [], []
    opposite = [lot for part in split(light) for each in part for lot in lots(each)]
    for working in [lot for each in level for lot in lots(each)]:
        own = [
            e
            for e in opposite
            if e.broker == working.broker != 1 and order_book.rules.member_priority
        ]
        if own and len(chosen) + len(pairs) < wanted:
            pairs.append((working, own[0]))
            opposite.remove(own[0])
        else:
            passed_over.append(working)
    chosen = (chosen + passed_over)[: wanted - len(pairs)]
    chosen = list(Counter(chosen).elements())  # each order's lots print together
    return Counter(pairs + list(zip(chosen, opposite, strict=True)))
