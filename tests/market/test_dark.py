"""What the dark book and ATX must never do."""

from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st

from exchange.admin.routes import books as books_route
from exchange.market.commands import AwayQuote, ListingRules, StartOfDay, Subscribe
from exchange.market.enums import Phase, Side
from exchange.market.events import BookUpdate, Trade, TradingStatus
from exchange.market.market import Market
from exchange.operations.market import set_quote
from support.flow import RULES, DarkFlow
from support.simulation import DARK_BOOKS
from support.world import World

BOOKS = ["MAIN", "X", "DRK", "ATX"]
PRICES = [f"{cents / 100:.2f}" for cents in range(996, 1005)]


def secret(rng):
    """An order that shows nothing. Its member would not mind a reject: that is private too."""
    dark = ["", "40=P|7723=M", "40=P|7723=S", "40=P|18=R|211=-0.02", "110=5000", "6793=900"]
    kinds = [f"100=DRK|{each}" for each in dark] + ["100=ATX|20110=P", "100=ATX|20110=A|20111=0.03"]
    side, size = rng.choice(["buy", "sell"]), rng.choice([100, 700, 9000])
    return side, size, rng.choice([None, *PRICES]), rng.choice(kinds).rstrip("|")


def seen_by_others(public_seed, secret_seed):
    """All that B and the public get, step by step, until one of A's orders trades."""
    public, private, seen = Random(public_seed), Random(secret_seed), []
    world = World(
        more=DARK_BOOKS, sessions={"M": {"role": "market-data"}}, every={"venue_tags": True}
    )
    a, b, feed = (world.logon(name) for name in "ABM")
    for book in BOOKS:
        for by_price in "YN":
            extra = f"266={by_price}|100={book}|"
            feed.subscribe(book + by_price, "0124789B", extra=extra, symbols=["UNSEEN"])
    for step in range(25):
        # Each order takes an OrderID, whatever it is, so A always sends one.
        side, size, price, extra = secret(private)
        own = a.order(f"a{step}", side, size, price, extra, "UNSEEN") if step % 3 == 0 else []
        if step % 3 == 2 and private.random() < 0.5:
            own += a.cancel(f"c{step}", f"a{step - 2}", side, "UNSEEN")
        world.wait(1)
        if public.random() < 0.3:
            bid = public.randint(997, 1001) * 10_000
            sizes = [public.choice([100, 1000]) for _ in "bo"]
            set_quote(world.venue, AwayQuote("UNSEEN", bid, sizes[0], bid + 20_000, sizes[1]))
        order = (public.choice(["buy", "sell"]), 100, public.choice(PRICES))
        heard = b.order(f"b{step}", *order, f"100={public.choice(BOOKS)}", "UNSEEN")
        world.wait(4)
        if any(each.get(150) == "F" for each in own + a.read()):
            break
        books = [books_route._book(world.venue, book, "UNSEEN") for book in BOOKS]
        assert [(each.bids, each.asks) for each in books[2:]] == [([], [])] * 2
        seen.append(([each.raw for each in heard + b.read() + feed.read()], books))
    return seen


def test_nothing_that_others_see_depends_on_a_dark_order_until_it_trades():
    compared = 0
    for seed in range(25):
        steps = list(
            zip(seen_by_others(seed, 2 * seed), seen_by_others(seed, 2 * seed + 1), strict=False)
        )
        assert [one for one, _ in steps] == [other for _, other in steps], seed
        compared += len(steps)
    assert compared > 150


@settings(max_examples=80)
@given(RULES, st.integers())
def test_no_dark_trade_falls_outside_the_protected_quote(rules, seed):
    """The quote is rebuilt from the away quote and from what the feed says, event by event."""
    market, shown, is_open, away = Market(1), {}, True, AwayQuote("ABC")

    def best(side, choose, price, size):
        own = [at for way, at, displayed in shown.values() if way is side and displayed]
        counted = [price] if price and (size is None or size >= 100) else []
        return choose(counted + (own if rules.protected and is_open else []), default=None)

    def check(events):
        nonlocal is_open
        for event in events:
            if isinstance(event, Trade) and event.listing == "DRK/ABC":
                bid = best(Side.BUY, max, away.bid, away.bid_size)
                offer = best(Side.SELL, min, away.offer, away.offer_size)
                assert bid <= event.price <= offer and bid < offer
            elif isinstance(event, BookUpdate):
                shown[event.order_id] = (event.side, event.price, event.size)
            elif isinstance(event, TradingStatus) and event.listing == "MAIN/ABC":
                is_open = event.phase is Phase.OPEN

    for time, command in DarkFlow(rules, Random(seed)).commands(200):
        check(market.apply(time, None))
        if isinstance(command, AwayQuote | StartOfDay):
            away = command if isinstance(command, AwayQuote) else AwayQuote("ABC")
        check(market.apply(time, command))
        if isinstance(command, ListingRules) and command.listing == "MAIN/ABC":
            market.apply(time, Subscribe(command.listing))
