"""Random commands for contracts, judged from the events alone. `make soak` runs more seeds."""

import os
import random
from collections import Counter, defaultdict
from itertools import count
from pathlib import Path

import pytest
from msgspec import msgpack

from exchange.config.listings import listings
from exchange.config.load import parse
from exchange.market.commands import (
    BulkQuote,
    Cancel,
    Conditions,
    FollowUp,
    Glance,
    IndexClose,
    Order,
    Quote,
    Replace,
    Roll,
    SetLimits,
    SetPhase,
    Watch,
)
from exchange.market.events import Execution, Fact, Shown, Standing, Trade, executions_of, trade_id
from exchange.market.market import Market
from exchange.market.orders import is_leg, sign_of
from exchange.market.state import MarketState
from exchange.market.terms import (
    Cause,
    Change,
    Duration,
    Phase,
    SelfTrade,
    Side,
    Status,
    TradeKind,
    TradingSession,
    is_off_book,
)
from support import montreal
from support.wire import MS
from support.world import venue_toml

SEEDS = range(400 if os.environ.get("SOAK") else 12)
OFF_BOOK = [TradeKind.BLOCK, TradeKind.RISKLESS_BASIS, TradeKind.INDEX_CLOSE]


class Flow:
    def __init__(self, seed, plain=False):
        """`plain` leaves out what can cancel an order as another meets it."""
        self.rng = rng = random.Random(seed)
        self.plain, self.time, self.day, self.orders, self.ids = plain, 1, 1, [], count(1)
        product = ["block_minimum=2", "basis_trades=true", "index_close_trades=true"]
        product += [f"cross_seconds={rng.choice([0, 1])}", "quote_volume=12" * (not plain)]
        product += rng.choice([[], ["trading_limit_percent=0.03", 'strategy_trading_limit="0.03"']])
        keys = {name: ['tick="0.005"'] for name in rng.sample(["F1", "F2", "SPREAD", "FLY"], 2)}
        if rng.random() < 0.3:
            keys["S13"] = [
                'legs=[{symbol="F2",ratio=-1},{symbol="F1",ratio=1}]',
                "previous_close=0.1",
            ]
        settings = montreal.venue() | {"more": montreal.contracts(product=product, **keys)}
        rules = listings(parse(venue_toml(**settings), Path("venue.toml")))
        self.rules = {each.listing: each for each in rules if each.listing[5] in "FSC"}
        self.busy = [key for key in self.rules if key != "MAIN/CALL"]

    def commands(self, number):
        yield from ((1, rules) for rules in self.rules.values())
        kinds = {self.order: 60, self.cancel: 12, self.replace: 8, self.quote: 6, self.operate: 7}
        for make in self.rng.choices(list(kinds), list(kinds.values()), k=number):
            self.time += self.rng.choice([1, 40 * MS])
            command = make() if self.orders else self.order()
            yield self.time, command
            if isinstance(command, Cancel) and command.cause is Cause.OPERATOR:
                yield self.time, FollowUp(command.listing)

    def key(self):
        return self.rng.choice(self.busy)

    def price(self, key, sign=0):
        rules = self.rules[key]
        return rules.previous_close + (self.rng.randint(-3, 3) - sign) * rules.ticks[0][1]

    def order(self):
        rng, key, sign = self.rng, self.key(), self.rng.choice([1, -1])
        price, size, member = self.price(key, sign), rng.randint(1, 7), rng.randint(2, 3)
        duration, terms, roll = Duration.DAY, None, rng.random()
        if roll < 0.08:
            price, duration = None, rng.choice([Duration.DAY, Duration.ON_OPEN, Duration.ON_CLOSE])
        elif roll < 0.2:
            duration = rng.choice([Duration.IOC, Duration.GTC])
        elif roll < 0.35:
            terms = Conditions(display=rng.randint(1, 3), session_only=rng.random() < 0.3)
        elif roll < 0.42 and not self.plain:
            terms = Conditions(stop=self.price(key))
        elif roll < 0.52:
            key = rng.choice(["MAIN/F1", "MAIN/SPREAD", "MAIN/CALL"])
            kind = rng.choice(
                [TradeKind.COMMITTED, TradeKind.PREARRANGED, TradeKind.CROSS, *OFF_BOOK]
            )
            price, size = 0 if kind is OFF_BOOK[2] else self.rules[key].previous_close, 3
            terms = Conditions(
                cross=kind, cross_id=b"X" * (kind not in OFF_BOOK), counterparty=5 - member
            )
        keyed = (b"K", rng.choice(list(SelfTrade)[:4])) if rng.random() < 0.15 else ()
        order = self._order(key, next(self.ids), member, sign, size, price, duration, keyed, terms)
        if terms and terms.cross is TradeKind.CROSS:
            contra = self._order(
                key, next(self.ids), member, -sign, size, price, duration, (), terms
            )
            terms = Conditions(cross=TradeKind.CROSS, cross_id=b"X", contra=contra)
            order = self._order(key, order.order_id, member, sign, size, price, duration, (), terms)
        self.orders.append(order)
        return order

    def _order(self, key, order_id, member, sign, size, price, duration, keyed, terms):
        side = Side.BUY if sign > 0 else Side.SELL
        ids = (key, order_id, f"S{member}", b"c", member)
        keyed = () if self.plain else keyed
        return Order(*ids, side, size, price, duration, False, False, *keyed, conditions=terms)

    def cancel(self):
        order = self.rng.choice(self.orders[-40:])
        cause = self.rng.choice([Cause.REQUESTED] * 5 + [Cause.OPERATOR])
        return Cancel(order.listing, order.order_id, order.session, cause=cause)

    def replace(self):
        order = self.rng.choice(self.orders[-40:])
        price = self.rng.choice([order.price, self.price(order.listing)])
        ids = (order.listing, order.order_id, order.session, b"c", b"")
        return Replace(*ids, self.rng.randint(1, 9), price)

    def quote(self):
        rng, quotes = self.rng, []
        for key in rng.sample(self.busy, 3):
            bid = self.price(key, 1)
            offer = bid + rng.randint(1, 3) * self.rules[key].ticks[0][1]
            quotes.append(Quote(key, b"1", b"e", bid, rng.randint(0, 6), offer, rng.randint(0, 6)))
        first, *_ = (next(self.ids) for _ in range(6))
        session = rng.choice(["Q1", "Q2"])
        return BulkQuote(key, first, session, b"q", 4, tuple(quotes), rearm=rng.random() < 0.5)

    def operate(self):
        rng, key, roll = self.rng, self.key(), self.rng.random()
        if roll < 0.85:
            phases = [Phase.PRE_OPEN, Phase.NO_CANCEL, Phase.HALTED, Phase.PRE_CLOSE, Phase.CLOSED]
            phase = rng.choice([Phase.OPEN] * 30 + phases)
            session = rng.choice([TradingSession.REGULAR] * 9 + list(TradingSession))
            return SetPhase(key, phase, self.day, rng.random() < 0.3, session)
        if roll < 0.93:
            return SetLimits(key, *sorted([self.price(key, 2), self.price(key, -2)]))
        if roll < 0.97:
            return IndexClose("MAIN/F1", 97_500_000)
        self.day += 1
        return Roll(key, self.day)


class Observer:
    """What an outsider who hears every event knows."""

    def __init__(self, rules):
        self.legs = {
            k: {leg.listing: leg.ratio for leg in r.contract.legs} for k, r in rules.items()
        }
        self.shown = defaultdict(dict)
        self.standings = {}
        self.filled = Counter()
        self.ended = set()
        self.kinds = Counter()

    def follow(self, events):
        facts = [event for event in events if isinstance(event, Fact)]
        for event in events:
            if isinstance(event, Shown):
                self.shown[event.listing][event.order_id] = event
                if not event.size:
                    del self.shown[event.listing][event.order_id]
            elif isinstance(event, Standing):
                self.standings[event.listing] = event
            elif isinstance(event, Execution) and not is_leg(event.order):
                self._check_execution(event)
        trades = {
            trade_id(t.listing, t.number): at for at, t in enumerate(facts) if type(t) is Trade
        }
        for at in trades.values():
            self.kinds[facts[at].kind] += 1
            if self.legs[facts[at].listing]:
                self._check_legs(facts, at, [trades[name] for name in facts[at].linked[1:]])
            elif facts[at].linked:
                assert facts[at].linked[0] in trades, "a leg traded without its strategy"

    def _check_execution(self, event):
        order = event.order
        assert order.order_id not in self.ended
        if event.change is Change.FILL:
            self.filled[order.order_id] += event.last_quantity
            is_basis = order.conditions and order.conditions.cross is TradeKind.INDEX_CLOSE
            if order.price is not None and not is_basis:
                assert (order.price - event.last_price) * sign_of(order) >= 0, "beyond its limit"
            if not (
                self.legs[order.listing] or is_off_book(order.conditions and order.conditions.cross)
            ):
                assert self._is_within_limits(order.listing, event.last_price)
        assert self.filled[order.order_id] == event.filled <= order.quantity, "volume used twice"
        if event.status not in (Status.NEW, Status.PARTLY_FILLED):
            self.ended.add(order.order_id)

    def _check_legs(self, facts, at, places):
        whole, ratios, sizes, value = facts[at], self.legs[facts[at].listing], Counter(), 0
        owners = {fill.order.order_id: sign_of(fill.order) for fill in executions_of(facts, at)}
        for place in places:
            leg, fills = facts[place], executions_of(facts, place)
            direction = 1 if ratios[leg.listing] > 0 else -1
            sizes[leg.listing] += leg.quantity * direction
            value += leg.price * leg.quantity * direction
            assert leg.price > 0
            assert sorted(sign_of(fill.order) for fill in fills) == [-1, 1]
            told = {
                f.order.order_id: sign_of(f.order) * direction for f in fills if is_leg(f.order)
            }
            assert told == owners
        assert sizes == {leg: ratio * whole.quantity for leg, ratio in ratios.items()}
        assert value == whole.price * whole.quantity

    def _is_within_limits(self, key, price):
        daily = self.standings[key].daily
        return daily.low is None or daily.low <= price <= daily.high

    def levels(self, key, sign, implied=False):
        sizes = Counter()
        for order_id, each in self.shown[key].items():
            if (each.side is Side.BUY) == (sign > 0) and (implied or order_id > 0):
                sizes[each.price] += each.size
        return sorted(sizes.items(), reverse=sign > 0)

    def is_open(self, key):
        return key in self.standings and self.standings[key].phase is Phase.OPEN

    def check_nothing_crossed(self):
        for key, ratios in self.legs.items():
            if self.is_open(key):
                bids, offers = (self.levels(key, sign, implied=True) for sign in (1, -1))
                assert not (bids and offers) or bids[0][0] < offers[0][0]
            else:
                assert all(order_id > 0 for order_id in self.shown[key])
            if ratios and all(map(self.is_open, [key, *ratios])):
                for sign in (1, -1):
                    self._check_cannot_trade(
                        {key: sign} | {k: -sign * r for k, r in ratios.items()}
                    )

    def _check_cannot_trade(self, lots):
        """So many bought, or sold if negative, by the best orders in each book."""
        surplus = 0
        for key, bought in lots.items():
            price, size = [*self.levels(key, bought), (0, 0)][0]
            if size < abs(bought) or not self._is_within_limits(key, price):
                return
            surplus += price * bought
        assert surplus < 0, "an implied cross is left standing"


def run(flow, steps):
    market, observer = Market(1), Observer(flow.rules)
    for time, command in flow.commands(steps):
        events = market.apply(time, command)
        if command in flow.rules.values():
            events += market.apply(time, Watch(command.listing))
        observer.follow(events)
        if not (isinstance(command, Cancel) and command.cause is Cause.OPERATOR):
            yield market, observer, time, command, events


def copy_of(market, shards=1):
    twin = Market(shards)
    twin.restore(msgpack.decode(msgpack.encode(market.save()), type=MarketState))
    return twin


@pytest.mark.parametrize("seed", SEEDS)
def test_implied_trades_are_whole_add_up_and_leave_no_cross(seed):
    for _, observer, *_ in run(Flow(seed), 700):
        observer.check_nothing_crossed()
    assert observer.kinds[TradeKind.IMPLIED] > 10


def test_the_flow_reaches_every_kind_of_trade():
    kinds = sum((list(run(Flow(seed), 1500))[-1][1].kinds for seed in range(4)), Counter())
    equity = {"ODD_LOT", "DARK", "ATX"}
    assert set(kinds) == {k for k in TradeKind if k.name not in equity and "_CROSS" not in k.name}


@pytest.mark.parametrize("seed", SEEDS[:200:2])
def test_all_that_is_displayed_can_be_had(seed):
    """Implied orders that share a source would fail this if each showed all of it."""
    flow, probes = Flow(seed, plain=True), 0
    for market, observer, time, *_ in run(flow, 300):
        key, sign = flow.key(), flow.rng.choice([1, -1])
        implied = [e for n, e in observer.shown[key].items() if n < 0 and sign_of(e) == sign]
        if implied:
            price = min(each.price * sign for each in implied) * sign
            size = sum(s for p, s in observer.levels(key, sign, True) if (p - price) * sign >= 0)
            side = Side.SELL if sign > 0 else Side.BUY
            events = copy_of(market).apply(time, Order(key, 10**6, "", b"", 9, side, size, price))
            own = [e for e in events if isinstance(e, Execution) and e.order.order_id == 10**6]
            assert own[-1].status is Status.FILLED
            probes += 1
        if observer.is_open(key):
            (picture,) = market.apply(time, Glance(key, 99))
            assert [rung[:2] for rung in picture.bids] == observer.levels(key, 1, implied=True)
    assert probes > 5


@pytest.mark.parametrize("seed", SEEDS[:200:2])
def test_neither_a_snapshot_nor_watching_nor_shards_change_a_result(seed):
    market, twin, flow = Market(1), Market(1), Flow(seed)
    for step, (time, command) in enumerate(flow.commands(700)):
        facts = [event for event in market.apply(time, command) if isinstance(event, Fact)]
        assert twin.apply(time, command) == facts
        if command in flow.rules.values():
            market.apply(time, Watch(command.listing))
        if step % 7 == 0 and not isinstance(command, Cancel):
            twin = copy_of(twin, 1 + step % 3)
    assert twin.save() == market.save()
