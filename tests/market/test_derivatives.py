"""Random commands for contracts, judged from the events alone. `make soak` runs more seeds."""

import os
from collections import Counter, defaultdict

import pytest
from msgspec import msgpack

from exchange.market.commands import Attribution, Cancel, DepthQuery, Order, Subscribe
from exchange.market.enums import Cause, ExecType, Phase, Side, Status, TradeKind, is_off_book
from exchange.market.events import (
    BookUpdate,
    Execution,
    JournalledEvent,
    Trade,
    TradingStatus,
    executions_of,
    trade_id,
)
from exchange.market.market import Market
from exchange.market.orders import is_leg, sign_of
from exchange.market.price_limits import daily_limits
from exchange.market.state import MarketState
from support.contract_flow import Flow

SEEDS = range(400 if os.environ.get("SOAK") else 12)


class Observer:
    """What an outsider who hears every event knows."""

    def __init__(self, rules):
        self.legs = {
            k: {leg.listing: leg.ratio for leg in r.contract.legs} for k, r in rules.items()
        }
        self.rules = rules
        self.shown = defaultdict(dict)
        self.trading_statuses = {}
        self.filled = Counter()
        self.ended = set()
        self.kinds = Counter()

    def follow(self, events):
        journalled = [event for event in events if isinstance(event, JournalledEvent)]
        for event in events:
            if isinstance(event, Trade) and event.linked and event.kind is not TradeKind.CLOSING:
                self._check_may_print(event)
            if isinstance(event, BookUpdate):
                self.shown[event.listing][event.order_id] = event
                if not event.size:
                    del self.shown[event.listing][event.order_id]
            elif isinstance(event, TradingStatus):
                self.trading_statuses[event.listing] = event
            elif isinstance(event, Execution) and not is_leg(event.order):
                self._check_execution(event)
        trades = {
            trade_id(t.listing, t.number): at for at, t in enumerate(journalled) if type(t) is Trade
        }
        for at in trades.values():
            self.kinds[journalled[at].kind] += 1
            if self.legs[journalled[at].listing]:
                self._check_legs(
                    journalled, at, [trades[name] for name in journalled[at].linked[1:]]
                )
            elif journalled[at].linked:
                assert journalled[at].linked[0] in trades, "a leg traded without its strategy"

    def _check_may_print(self, trade):
        rules, status = self.rules[trade.listing], self.trading_statuses[trade.listing]
        limits = daily_limits(rules.contract, rules.ticks, status.previous_close)
        assert limits is None or limits[0] <= trade.price <= limits[1]
        if not self.legs[trade.listing] and status.phase is not Phase.CLOSED:
            assert status.phase is Phase.OPEN, "a leg printed while it was not trading"

    def _check_execution(self, event):
        order = event.order
        assert order.order_id not in self.ended
        if event.exec_type is ExecType.FILL:
            self.filled[order.order_id] += event.last_quantity
            is_basis = (
                order.instructions and order.instructions.arranged_kind is TradeKind.INDEX_CLOSE
            )
            if order.price is not None and not is_basis:
                assert (order.price - event.last_price) * sign_of(order) >= 0, "beyond its limit"
            if not (
                self.legs[order.listing]
                or is_off_book(order.instructions and order.instructions.arranged_kind)
            ):
                assert self._is_within_limits(order.listing, event.last_price)
        assert self.filled[order.order_id] == event.filled <= order.quantity, "volume used twice"
        if event.status not in (Status.NEW, Status.PARTLY_FILLED):
            self.ended.add(order.order_id)

    def _check_legs(self, events, at, places):
        whole, ratios, sizes, value = events[at], self.legs[events[at].listing], Counter(), 0
        owners = {fill.order.order_id: sign_of(fill.order) for fill in executions_of(events, at)}
        for place in places:
            leg, fills = events[place], executions_of(events, place)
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
        daily = self.trading_statuses[key].daily
        return daily.low is None or daily.low <= price <= daily.high

    def levels(self, key, sign, implied=False):
        sizes = Counter()
        for order_id, each in self.shown[key].items():
            if (each.side is Side.BUY) == (sign > 0) and (implied or order_id > 0):
                sizes[each.price] += each.size
        return sorted(sizes.items(), reverse=sign > 0)

    def is_open(self, key):
        return key in self.trading_statuses and self.trading_statuses[key].phase is Phase.OPEN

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
        """Checks that the best orders cannot buy `lots` of each listing, or sell if negative."""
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
            events += market.apply(time, Subscribe(command.listing))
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
    others = {"ODD_LOT", "DARK", "ATX", "SCRIPTED", "EXTENDED_SESSION"}
    assert set(kinds) == {k for k in TradeKind if k.name not in others and "_CROSS" not in k.name}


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
            closing = Attribution(closes_position=True)
            probe = Order(key, 10**6, "", b"", 9, side, size, price, attribution=closing)
            events = copy_of(market).apply(time, probe)
            own = [e for e in events if isinstance(e, Execution) and e.order.order_id == 10**6]
            # The butterfly's next price may come up meanwhile, and use two lots of a shared leg.
            fly = {e.price for e in events if isinstance(e, Trade) and e.listing == "MAIN/FLY"}
            assert own[-1].status is Status.FILLED or (len(fly) > 1 and key != "MAIN/FLY")
            probes += 1
        if observer.is_open(key):
            (depth,) = market.apply(time, DepthQuery(key, 99))
            assert [level[:2] for level in depth.bids] == observer.levels(key, 1, implied=True)
    assert probes > 5


@pytest.mark.parametrize("seed", SEEDS[:200:2])
def test_neither_a_snapshot_nor_subscribing_nor_shards_change_a_result(seed):
    market, twin, flow = Market(1), Market(1), Flow(seed)
    for step, (time, command) in enumerate(flow.commands(700)):
        events = [
            event for event in market.apply(time, command) if isinstance(event, JournalledEvent)
        ]
        assert twin.apply(time, command) == events
        if command in flow.rules.values():
            market.apply(time, Subscribe(command.listing))
        if step % 7 == 0 and not isinstance(command, Cancel):
            twin = copy_of(twin, 1 + step % 3)
    assert twin.save() == market.save()
