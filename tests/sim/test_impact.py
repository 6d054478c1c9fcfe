"""How the simulated quote answers to flow, and how far it moves by itself."""

import tomllib
from hashlib import sha256
from itertools import count, pairwise
from random import Random
from statistics import pstdev

import pytest

from exchange.bundled import VENUES
from exchange.config.files.text import ConfigError
from exchange.fix.values import SECOND
from exchange.journal.entries import Step
from exchange.journal.segments import Segments
from exchange.market.events import Trade
from exchange.market.prices import to_price
from exchange.sim.agenda import Agenda
from exchange.sim.away import AwayMarket
from support.operator import operate
from support.world import World

DEMO = tomllib.loads((VENUES / "demo.toml").read_text())["simulation"]
IMPACT = {key: DEMO[key] for key in ("impact_lots", "impact_half_life_seconds")}
# Nothing else moves the quote, so that each figure is exact.
STILL = {"symbols": ["ABC"], "trades_per_minute": 0, "volatility_percent": "0.0001"}
MODELS = {"ALPHA": "alpha", "X": "alpha-x", "DRK": "alpha-drk", "ATX": "atx"}
BOOKS = "".join(f'[[books]]\nid = "{name}"\nmodel = "{m}"\n' for name, m in MODELS.items())
BOOKS += 'routes_to = "ALPHA"\n'
EVERY_BOOK = ["DRK", "ATX", "ALPHA", "MAIN", "X"]
CENT = 10_000


class Market:
    """A member in a symbol like the demo's XYZ."""

    def __init__(self, books=("MAIN",), close="12.50", simulation=None, **settings):
        self.books = books
        self.world = World(
            simulation=STILL | IMPACT | (simulation or {}),
            instrument={"books": sorted(books, reverse=True), "previous_close": close}
            | settings.pop("instrument", {}),
            more=BOOKS + settings.pop("more", ""),
            **settings,
        )
        self.member = self.world.logon("A", heartbeat=0)
        self.world.wait(10)
        self.ids = count()
        self.position = self.cash = 0
        self.began = self.bid()

    def bid(self):
        depth = self.world.venue.state.away_quotes.get("ABC")
        return depth.bid if depth else self.world.venue.state.query_depth("MAIN/ABC", 1).bids[0][0]

    def moved(self):
        return (self.bid() - self.began) / CENT

    def trade(self, side, quantity, clip=10**6, books=None, pause=60):
        """Takes whatever each book has, again and again."""
        sign = 1 if side == "buy" else -1
        goal = self.position + sign * quantity
        for _ in range(200):
            replies = []
            for book in books or self.books:
                if left := min(abs(goal - self.position), clip):
                    extra = f"59=3|100={book}" + ("|20110=A" if book == "ATX" else "")
                    price = self.bid() + sign * 20 * CENT
                    replies = self.member.order(
                        next(self.ids), side, left, max(price, CENT) / 1e6, extra
                    )
                    self.world.wait(4)
                    self._count(sign, replies + self.member.read())
            self.world.wait(pause)
            if self.position == goal:
                return
        pytest.fail(f"{goal - self.position} were left")

    def _count(self, sign, replies):
        for reply in replies:
            assert reply[150] != "8", reply[58]
            if reply[150] == "F":
                self.position += sign * int(reply[32])
                self.cash -= sign * int(reply[32]) * to_price(reply[31])


def test_buying_120_000_moves_the_quote_11_ticks_and_that_halves_every_half_life():
    market = Market(["ALPHA"])
    market.trade("buy", 120_000)
    path = [market.moved()]
    for _ in range(4):
        market.world.wait(30_000)
        path.append(market.moved())
    assert path == [11, 5, 2, 1, 0]


@pytest.mark.parametrize("book", EVERY_BOOK)
@pytest.mark.parametrize(("side", "ticks"), [("buy", 1), ("sell", -1)])
def test_flow_on_any_book_moves_every_book(book, side, ticks):
    market = Market(EVERY_BOOK)
    market.trade(side, 12_000, books=[book], pause=500)
    assert market.moved() == ticks
    assert market.world.venue.state.query_depth("MAIN/ABC", 1).bids[0][0] == market.bid()


def test_only_the_net_flow_counts():
    market = Market()
    market.trade("buy", 35_000)
    market.trade("sell", 20_000)
    assert market.moved() == 1


def test_a_future_moves_by_contracts():
    market = Market(
        book={"model": "mx"}, instrument={"product": "P"}, more='[[products]]\nid="P"\n'
    )
    market.trade("sell", 250)
    assert market.moved() == -2


def test_odd_lots_count():
    market = Market(["ALPHA"], simulation={"impact_lots": 20}, instrument={"odd_lot_dealer": 19})
    market.trade("buy", 2500, clip=50, pause=0)
    assert market.moved() == 1


def test_trades_between_members_crosses_and_scripted_fills_move_nothing():
    script = (
        "scenario s: S\nbroker sends NewOrderSingle 55=ABC 38=70000\nother sends NewOrderSingle"
    )
    market = Market(simulation={"scripts": script})
    market.world.logon("B").order("rests", "sell", 50_000, "12.50")
    market.member.order("takes", "buy", 50_000, "12.50")
    market.member.order("cross", "cross", 60_000, "12.50")
    market.member.order("scripted", "buy", 70_000, "12.50")
    market.world.wait(500)
    assert [each.quantity for each in trades(market.world)] == [50_000, 60_000, 70_000]
    assert market.moved() == 0


def test_a_bust_neither_repeats_nor_undoes_the_impact():
    market = Market()
    market.trade("buy", 15_000)
    for trade in trades(market.world):
        assert operate(market.world, f"cancels trade {trade.number} by regulator".split()) == []
    assert market.moved() == 1


def test_the_simulated_taker_moves_it_too():
    market = Market(simulation={"trades_per_minute": 1200, "impact_lots": 20})
    seen = set()
    for _ in range(10):
        market.world.wait(500)
        seen.add(market.moved())
    assert len(seen) > 1


def test_a_restart_begins_at_the_last_sale_with_no_impact():
    market = Market()
    market.trade("buy", 35_000)
    market.world.start()
    market.world.wait(60_000)
    assert market.bid() == trades(market.world)[-1].price - CENT


def test_a_new_listing_begins_with_no_impact():
    market = Market()
    market.trade("buy", 35_000)
    operate(market.world, ["delists", "it"])
    operate(market.world, "lists it at 20.00".split())
    market.world.wait(3000)
    assert market.bid() == to_price("19.99")


def test_selling_stops_at_the_lowest_price_and_the_quote_comes_back():
    market = Market(close="0.04", instrument={"tick": "0.01"}, simulation={"impact_lots": 20})
    market.trade("sell", 20_000)
    assert market.bid() == CENT
    market.world.wait(110_000)
    assert market.moved() == 0


def test_huge_flow_moves_it_no_more_than_1000_ticks():
    market = Market(book={"model": "alpha", "post_only_minimum": 10**7})
    market.trade("buy", 5 * 10**7)
    assert market.moved() == 1000


@pytest.mark.parametrize(
    ("there", "back", "quantity"),
    [
        (EVERY_BOOK, EVERY_BOOK, 60_000),
        (["ALPHA", "MAIN", "X"], ["DRK", "ATX", "MAIN"], 40_000),
        (["DRK", "ATX"], ["DRK", "ATX", "MAIN"], 22_000),
    ],
)
@pytest.mark.parametrize("sides", [("buy", "sell"), ("sell", "buy")])
def test_a_round_trip_loses_money(there, back, quantity, sides):
    market = Market(EVERY_BOOK)
    market.trade(sides[0], quantity, books=there)
    market.trade(sides[1], quantity, books=back)
    assert market.cash < 0


def test_an_impact_that_a_round_trip_could_profit_from_is_refused():
    with pytest.raises(ConfigError, match=r"impact_lots: 99 would .* ABC .* at least 100"):
        Market(EVERY_BOOK, simulation={"impact_lots": 99})


def trades(world):
    steps = [e for _, batch in Segments(world.disk).batches(0) for e in batch if type(e) is Step]
    return [event for step in steps for event in step.events if type(event) is Trade]


def test_without_the_keys_a_seed_gives_the_released_market():
    world = World(
        simulation={"symbols": ["ABC"], "moves_per_minute": 120, "trades_per_minute": 120},
        instrument={"books": ["ALPHA", "MAIN", "DRK", "ATX"], "previous_close": "0.50"},
        more=BOOKS,
    )
    world.wait(10_000)
    tape = [(each.listing, each.price, each.quantity) for each in trades(world)]
    assert sha256(repr(tape).encode()).hexdigest()[:12] == "94baef71689b"


def bids_by_minute(close, tick, volatility, minutes):
    now = 1
    agenda = Agenda(lambda: now)
    ticks = ((0, to_price(tick)),)
    away = AwayMarket(agenda, Random(0), ticks, to_price(close), 20, volatility=volatility)
    for minute in range(1, minutes + 1):
        while (now := now + agenda.run()) < minute * 60 * SECOND:
            pass
        yield away.price(1)


@pytest.mark.parametrize(("close", "tick"), [("0.25", "0.005"), ("12.50", "0.01"), ("900", "0.01")])
def test_a_minutes_move_is_the_same_share_of_any_price(close, tick):
    bids = bids_by_minute(close, tick, int(DEMO["volatility_percent"] * 10_000), 1000)
    assert 0.002 < pstdev(after / before - 1 for before, after in pairwise(bids)) < 0.004


def test_no_volatility_takes_the_quote_to_zero():
    assert min(bids_by_minute("0.01", "0.005", 10**7, 50)) == 5000
