"""The closing call's price and volume, against every tick in turn."""

from collections import Counter
from random import Random

from exchange.market.commands import ClosingRules, ListingRules, Order, SetPhase
from exchange.market.enums import Phase, Side, TimeInForce, TradeKind
from exchange.market.events import Trade, TradingStatus
from exchange.market.market import Market

CENT = 10_000
TICKS = ((0, CENT // 2), (50 * CENT, CENT))
EVERY_TICK = [*range(35 * CENT, 50 * CENT, CENT // 2), *range(50 * CENT, 66 * CENT, CENT)]
CLOSING = ClosingRules(True, 50_000, 5, 100_000, 10**10)


def by_brute_force(orders, last, share=None):
    """Returns the best price and its volume, within a share of the last sale if one is given."""
    known = [last, *(price for _, price, _ in orders if price)]
    prices = [price for price in EVERY_TICK if min(known) <= price <= max(known)]

    def merit(price):
        demand = sum(n for side, p, n in orders if side is Side.BUY and (not p or p >= price))
        supply = sum(n for side, p, n in orders if side is Side.SELL and (not p or p <= price))
        return min(demand, supply), -abs(demand - supply), -abs(price - last), price

    volume, _, _, price = max(merit(p) for p in prices if not share or is_near(p, last, share))
    return price if volume else last, volume


def is_near(price, last, share):
    return abs(price - last) <= max(last * share, 5 * (CENT if last >= 50 * CENT else CENT // 2))


def close(rng):
    """Checks one random call, and returns how it went."""
    last, middle = rng.choice(EVERY_TICK[10:-5]), rng.randrange(5, len(EVERY_TICK) - 5)
    market, orders = Market(1), []
    market.apply(1, ListingRules("A/B", "x", last, TICKS, ((0, 100),), True, closing=CLOSING))
    for number in range(1, rng.randint(2, 14)):
        side, size = rng.choice([Side.BUY, Side.SELL]), rng.choice([100, 100, 200, 700])
        if number == 1 or rng.random() < 0.6:
            price, duration = rng.choice([None] * 10 + EVERY_TICK), TimeInForce.ON_CLOSE
        else:
            own_half = EVERY_TICK[:middle] if side is Side.BUY else EVERY_TICK[middle:]
            price, duration = rng.choice(own_half), TimeInForce.DAY
        orders.append((side, price, size))
        market.apply(2, Order("A/B", number, "S", b"%d" % number, 2, side, size, price, duration))
    price, volume = by_brute_force(orders, last)
    events = market.apply(3, SetPhase("A/B", Phase.CLOSED, 1))
    is_extended = not is_near(price, last, 0.05)
    if is_extended:
        (status,) = events
        assert (status.phase, status.closing.imbalance.price) == (Phase.PRE_CLOSE, price)
        events = market.apply(4, SetPhase("A/B", Phase.CLOSED, 1))
    final, volume = by_brute_force(orders, last, 0.1) if is_extended else (price, volume)
    trades = [each for each in events if type(each) is Trade]
    assert {(each.kind, each.price) for each in trades} <= {(TradeKind.CLOSING, final)}
    assert sum(each.quantity for each in trades) == volume
    assert [each.closing.price for each in events if type(each) is TradingStatus] == [final]
    return is_extended, final != price, volume > 0


def test_the_closing_price_is_the_best_of_every_tick():
    outcomes = Counter(close(Random(seed)) for seed in range(800))
    # With and without trades; extended; and extended, then held to the band with or without them.
    assert len(outcomes) == 5 and min(outcomes.values()) > 10, outcomes
