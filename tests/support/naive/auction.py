"""The opening by brute force: every tick is tried, and board lots are allocated one at a time."""

from collections import Counter
from math import gcd

from exchange.market.enums import Cause, TimeInForce, TradeKind
from support.naive.orders import back_to_tick, on_tick


def best_price(bids, offers, reference, rules, within=None):
    """Each side is a list of (limit or None, size). Returns the price and volume, or None."""
    known = [limit for limit, _ in bids + offers if limit is not None]
    step = gcd(*(tick for _, tick in rules.ticks))
    low, high = min([*known, reference]), max([*known, reference])
    if within:
        low, high = (min(max(each, within[0]), within[1]) for each in (low, high))
    ticks = [p for p in range(-(-low // step) * step, high + 1, step) if on_tick(rules, p)]
    ticks = ticks or [p for sign in (1, -1) if (p := back_to_tick(rules, reference, sign)) > 0]

    def merit(price):
        demand = sum(size for limit, size in bids if limit is None or limit >= price)
        supply = sum(size for limit, size in offers if limit is None or limit <= price)
        return min(demand, supply), -abs(demand - supply), -abs(price - reference), price

    volume, _, _, price = max(map(merit, ticks))
    return (price, volume) if volume else None


def opening(order_book):
    sides = (
        [(each.order.price, order_book.board(each)) for each in order_book.displayed(s)]
        for s in (1, -1)
    )
    return best_price(*sides, order_book.reference(), order_book.rules)


def market_orders(order_book):
    return [e for sign in (1, -1) for e in order_book.displayed(sign) if e.order.price is None]


def cancel_on_open(order_book):
    for working in order_book.by_id():
        if working.order.time_in_force is TimeInForce.ON_OPEN:
            order_book.end(working, Cause.OPENING)


def try_to_open(order_book, delayed, forced):
    """Returns whether it opened."""
    if (found := opening(order_book)) is None:
        if market_orders(order_book) and not forced:
            return False
        cancel_on_open(order_book)
        for working in market_orders(order_book):
            order_book.end(working, Cause.OPENING)
        return True
    (price, volume), reference = found, order_book.reference()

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
    for (one, other), lots in _allocate(order_book, heavy, light, volume, is_guaranteed):
        buyer, seller = (one, other) if one.sign > 0 else (other, one)
        order_book.trade(buyer, seller, price, lots * order_book.lot, TradeKind.OPENING, True)
    cancel_on_open(order_book)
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
    guaranteed = chosen[:wanted]
    chosen += [
        lot for each in better for lot in lots(each, order_book.board(each) - each.display_qty)
    ]
    chosen, passed_over, pairs = chosen[:wanted], [], []
    opposite = [lot for part in split(light) for each in part for lot in lots(each)]
    turns = list(dict.fromkeys(chosen))

    def own_of(working, among):
        is_preferred = order_book.rules.member_priority and working.broker != 1
        return [each for each in among if is_preferred and each.broker == working.broker]

    facing = [lot for each in split(light)[0] for lot in lots(each, each.display_qty)]
    first = []
    for working in guaranteed:
        for other in own_of(working, facing)[:1]:
            first.append((working, other))
            chosen.remove(working), facing.remove(other), opposite.remove(other)
    chosen.sort(key=turns.index)
    wanted -= len(first)
    for working in [lot for each in level for lot in lots(each)]:
        own = own_of(working, opposite)
        if own and len(chosen) + len(pairs) < wanted:
            pairs.append((working, own[0]))
            opposite.remove(own[0])
        else:
            passed_over.append(working)
    chosen = (chosen + passed_over)[: wanted - len(pairs)]
    chosen = list(Counter(chosen).elements())  # each order's lots print together
    rest = zip(chosen, opposite, strict=True)
    return [each for step in (first, pairs, rest) for each in Counter(step).items()]
