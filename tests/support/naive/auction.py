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


def opening(pile, reference):
    sides = ([(each.order.price, pile.board(each)) for each in pile.displayed(s)] for s in (1, -1))
    return best_price(*sides, reference, pile.rules)


def try_to_open(pile, reference, delayed, forced):
    """Returns whether it opened."""
    if (found := opening(pile, reference)) is None:
        for live in pile.displayed(1) + pile.displayed(-1):
            if live.order.price is None:
                pile.end(live, Cause.OPENING)
        return True
    price, volume = found

    def is_guaranteed(live):
        late = (
            live.unproven_at is not None
            and pile.time - live.unproven_at <= pile.rules.non_client_window
        )
        return live.order.price != price and (delayed or not late)

    sides = [[each for each in pile.displayed(sign) if each.accepts(price)] for sign in (1, -1)]
    short = any(
        sum(each.display_qty for each in side if is_guaranteed(each)) > volume for side in sides
    )
    wild = 0 < pile.rules.opening_band * reference < abs(price - reference) * 10**6
    if (short or wild) and not forced:
        return False
    heavy, light = sorted(sides, key=lambda side: -sum(map(pile.board, side)))
    for (one, other), lots in _allocate(pile, heavy, light, volume, is_guaranteed).items():
        buyer, seller = (one, other) if one.sign > 0 else (other, one)
        pile.trade(buyer, seller, price, lots * pile.lot, TradeKind.OPENING, True)
    opposite = pile.best(-heavy[0].sign)
    for live in heavy:
        if pile.board(live):
            crosses = live.order.price is None or (opposite is not None and live.accepts(opposite))
            if live.order.price != price and (crosses or not is_guaranteed(live)):
                live.odd_priority = 0
                pile.restate(live, Cause.OPENING, price=price)
            pile.rest(live)
    return True


def _allocate(pile, heavy, light, volume, is_guaranteed):
    def lots(live, size=None):
        return [live] * ((pile.board(live) if size is None else size) // pile.lot)

    def split(side):
        others = [each for each in side if not is_guaranteed(each)]
        return [e for e in side if is_guaranteed(e)], sorted(others, key=lambda each: each.priority)

    better, level = split(heavy)
    wanted = volume // pile.lot
    chosen = [lot for each in better for lot in lots(each, each.display_qty)]
    chosen += [lot for each in better for lot in lots(each, pile.board(each) - each.display_qty)]
    chosen, passed_over, pairs = chosen[:wanted], [], []
    opposite = [lot for part in split(light) for each in part for lot in lots(each)]
    for live in [lot for each in level for lot in lots(each)]:
        own = [e for e in opposite if e.broker == live.broker != 1 and pile.rules.member_priority]
        if own and len(chosen) + len(pairs) < wanted:
            pairs.append((live, own[0]))
            opposite.remove(own[0])
        else:
            passed_over.append(live)
    chosen = (chosen + passed_over)[: wanted - len(pairs)]
    chosen = list(Counter(chosen).elements())  # each order's lots print together
    return Counter(pairs + list(zip(chosen, opposite, strict=True)))
