from itertools import count
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec import msgpack
from msgspec.structs import replace

from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Conditions,
    Listing,
    Marks,
    Order,
    Replace,
    Roll,
    SetPhase,
    Suspend,
    Thaw,
    Watch,
)
from exchange.market.events import Queued, Shown, Trade
from exchange.market.market import Market
from exchange.market.state import MarketState
from exchange.market.terms import Cause, Duration, Phase, Protection, SelfTrade, Side, TradeKind
from support.naive import NaiveMarket, unexplained

CENT = 10_000
TICKS = ((0, CENT // 2), (1000 * CENT, CENT))  # the tick changes in the midst of the prices
PRICES = [998 * CENT, 9_995_000, *range(1000 * CENT, 1004 * CENT, CENT)]
KEYS = ["MAIN/ABC"] * 8 + ["SIDE/ABC", "SIDE/ABC", "MAIN/DEF"]
CROSSES = [kind for kind in TradeKind if "CROSS" in kind.name]

RULES = st.builds(
    lambda delay, **policies: Listing(
        "",
        "x",
        1000 * CENT,
        TICKS,
        ((0, 100),),
        min_delay=delay[0],
        max_delay=delay[1],
        seed=7,
        **policies,
    ),
    delay=st.sampled_from([(0, 0), (0, 0), (3, 3), (1, 9)]),
    member_priority=st.booleans(),
    post_only_minimum=st.just(200),
    protected=st.booleans(),
    opening_auction=st.sampled_from([True] * 5 + [False]),
    bid_ask_limits=st.sampled_from([(), ((0, CENT + CENT // 2),)]),
    freeze_band=st.sampled_from([0, 0, 2500]),
    opening_band=st.sampled_from([0, 0, 2500]),
    late_window=st.sampled_from([0, 20]),
    dealer=st.sampled_from([0, 9]),
)


class Flow:
    """Every kind of command, crowded onto a few prices so that the features meet."""

    def __init__(self, rules, rng):
        self.rules, self.rng = rules, rng
        self.time, self.day, self.orders = 1, 1, []
        self.names = (b"%d" % number for number in count())

    def commands(self, number):
        for key in sorted(set(KEYS)):
            yield 1, replace(self.rules, listing=key)
        kinds = {self.order: 55, self.cancel: 6, self.replace: 16, self.operate: 13}
        for make in self.rng.choices(list(kinds), list(kinds.values()), k=number):
            self.time += self.rng.randint(0, 4)
            yield self.time, make() if self.orders else self.order()
        yield self.time + 100, None

    def seldom(self, chance, *values, otherwise=None):
        return self.rng.choice(values) if self.rng.random() < chance else otherwise

    def price(self):
        return self.seldom(0.92, *PRICES * 8, 10_005_000)

    def quantity(self):
        return self.rng.choice([100, 200, 300, 500, 900, 100, 200, 300, 150, 270, 30, 80])

    def expiry(self, duration):
        if duration is Duration.GTD and self.rng.random() < 0.5:
            return {"expires": self.time + self.rng.randint(0, 40)}
        long = duration in (Duration.GTC, Duration.GTD)
        return {"last_day": self.day + self.rng.randint(0, 1)} if long else {}

    def order(self):
        rng, seldom, price = self.rng, self.seldom, self.price()
        duration = seldom(0.35, *Duration, otherwise=Duration.DAY)
        conditions = Conditions(
            display=seldom(0.3, 100, 100, 200, otherwise=0),
            stop=seldom(0.12, price),
            bypass=duration in (Duration.IOC, Duration.FOK) and rng.random() < 0.3,
            protection=seldom(0.3, *Protection, otherwise=Protection.DIRECTED),
            **self.expiry(duration),
        )
        side = rng.choice([Side.BUY, Side.BUY, Side.SELL, Side.SELL_SHORT])
        if price and rng.random() < 0.03:
            side, duration, conditions = (
                Side.CROSS,
                Duration.DAY,
                Conditions(cross=rng.choice(CROSSES)),
            )
        ids = (rng.choice(KEYS), len(self.orders) + 1, "S", next(self.names), rng.randint(2, 3))
        flags = (side is not Side.CROSS and rng.random() < 0.1, rng.random() < 0.2)
        self_trade = (seldom(0.5, b"K", b"K", b"L", otherwise=b""), rng.choice(list(SelfTrade)))
        rest = (
            seldom(0.4, Marks(account_type=b"NC")),
            None if conditions == Conditions() else conditions,
        )
        self.orders.append(
            Order(*ids, side, self.quantity(), price, duration, *flags, *self_trade, *rest)
        )
        return self.orders[-1]

    def recent(self):
        order = self.rng.choice(self.orders[-12:])
        previous_id = self.seldom(0.2, order.client_id, otherwise=b"")
        return order, (order.listing, order.order_id, "S", next(self.names), previous_id)

    def cancel(self):
        causes = (Cause.DISCONNECT, Cause.OPERATOR)
        return Cancel(*self.recent()[1], self.seldom(0.3, *causes, otherwise=Cause.REQUESTED))

    def replace(self):
        order, ids = self.recent()
        price = self.seldom(0.5, order.price, otherwise=self.price())
        was_stop = order.conditions is not None and order.conditions.stop is not None
        duration = self.seldom(0.2, Duration.DAY, Duration.GTC, Duration.GTD)
        return Replace(
            *ids,
            self.quantity(),
            price,
            post_only=self.rng.random() < (0.8 if order.post_only else 0.03),
            stop=self.seldom(0.8 if was_stop else 0.02, price),
            display=self.seldom(0.3, 0, 100, 200),
            duration=duration,
            **self.expiry(duration),
        )

    def operate(self):
        rng, key = self.rng, self.rng.choice(KEYS)
        roll = rng.random()
        if roll < 0.55:
            phases = (
                [Phase.OPEN] * 9
                + [Phase.PRE_OPEN, Phase.HALTED] * 2
                + [Phase.NO_CANCEL, Phase.CLOSED]
            )
            return SetPhase(key, rng.choice(phases), self.day, rng.random() < 0.3)
        if roll < 0.75:
            return Thaw(key, rng.random() < 0.7)
        if roll < 0.94:
            return AwayQuote("ABC", self.price(), self.seldom(0.2, 50, 100), self.price(), None)
        if roll < 0.97:
            return Suspend(2, lifted=rng.random() < 0.7)
        self.day += 1
        return Roll(key, self.day)


@settings(max_examples=400)
@given(RULES, st.integers(), st.integers(1, 4))
def test_any_number_of_shards_agrees_with_the_naive_matcher_event_for_event(rules, seed, shards):
    real, naive = Market(shards), NaiveMarket()
    for time, command in Flow(rules, Random(seed)).commands(150):
        assert unexplained(real.apply(time, command)) == naive.apply(time, command), command


def test_the_flow_reaches_every_rule():
    policies = {"bid_ask_limits": ((0, CENT),), "freeze_band": 2500, "dealer": 9}
    rules = Listing("", "x", 1000 * CENT, TICKS, ((0, 100),), True, **policies)
    seen = set()
    for seed in range(60):
        market = Market(1)
        for time, command in Flow(rules, Random(seed)).commands(150):
            for event in market.apply(time, command):
                seen.add(event.kind if isinstance(event, Trade) else getattr(event, "cause", None))
    elsewhere = "MASS_CANCEL UNKNOWN_SYMBOL DUPLICATE LIMIT BLOCKED DELISTED LOT_CHANGE".split()
    assert {each.name for each in {*Cause, *TradeKind} - seen} == set(elsewhere)


@settings(max_examples=25)
@given(RULES, st.integers())
def test_a_market_restored_after_every_command_carries_on_the_same(rules, seed):
    steady, restored = Market(1), Market(1)
    for time, command in Flow(rules, Random(seed)).commands(150):
        assert restored.apply(time, command) == steady.apply(time, command)
        state = msgpack.decode(msgpack.encode(restored.save()), type=MarketState)
        restored = Market(1 + time % 3)
        restored.restore(state)


@settings(max_examples=60)
@given(RULES, st.integers())
def test_the_place_in_the_queue_is_what_the_public_book_shows(rules, seed):
    market, queues, counted = Market(1), {}, 0
    for time, command in Flow(rules, Random(seed)).commands(150):
        events = market.apply(time, command)
        if isinstance(command, Listing):
            market.apply(time, Watch(command.listing))
        for event in events:
            if isinstance(event, Shown):
                queue = queues.setdefault((event.listing, event.side, event.price), {})
                queue[event.order_id] = event.size
                if not event.size:
                    del queue[event.order_id]
            elif isinstance(event, Queued):
                *ahead, own = queue.items()
                assert own[0] == event.order_id
                assert (len(ahead), sum(dict(ahead).values())) == (
                    event.orders_ahead,
                    event.size_ahead,
                )
                counted += 1
    assert counted or not queues
