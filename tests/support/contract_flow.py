"""Random commands for a book of contracts."""

import random
from itertools import count
from pathlib import Path

from exchange.config.listings import listings
from exchange.config.load import parse
from exchange.market.commands import (
    Cancel,
    EndOperatorCancels,
    IndexClose,
    Instructions,
    MassQuote,
    Order,
    QuoteEntry,
    Replace,
    SetLimits,
    SetPhase,
    SetSeries,
    StartOfDay,
)
from exchange.market.enums import (
    Cause,
    Phase,
    SelfTrade,
    Side,
    TimeInForce,
    TradeKind,
    TradingSession,
)
from support import montreal
from support.wire import MS
from support.world import venue_toml

OFF_BOOK = [TradeKind.BLOCK, TradeKind.RISKLESS_BASIS, TradeKind.INDEX_CLOSE]


class Flow:
    def __init__(self, seed, plain=False):
        """`plain` leaves out what can cancel an order as another meets it."""
        self.rng = rng = random.Random(seed)
        self.plain, self.time, self.day, self.orders, self.ids = plain, 1, 1, [], count(1)
        product = ["block_minimum=2", "basis_trades=true", "index_close_trades=true"]
        product += [f"cross_seconds={rng.choice([0, 1])}", "quote_volume=12" * (not plain)]
        product += rng.choice([[], ["trading_limit_percent=0.03", 'strategy_trading_limit="0.03"']])
        product += rng.choice([[], ["daily_limit_percent=0.04", "settlement_seconds=5"]])
        guarantee = ["guarantee_percent=40", "guarantee_minimum=3", 'market_makers="all"']
        product += rng.choice([[], guarantee])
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
                yield self.time, EndOperatorCancels(command.listing)

    def key(self):
        return self.rng.choice(self.busy)

    def price(self, key, sign=0):
        rules = self.rules[key]
        return rules.previous_close + (self.rng.randint(-3, 3) - sign) * rules.ticks[0][1]

    def order(self):
        rng, key, sign = self.rng, self.key(), self.rng.choice([1, -1])
        price, size, member = self.price(key, sign), rng.randint(1, 7), rng.randint(2, 3)
        duration, instructions, roll = TimeInForce.DAY, None, rng.random()
        if roll < 0.08:
            price = None
            duration = rng.choice([TimeInForce.DAY, TimeInForce.ON_OPEN, TimeInForce.ON_CLOSE])
        elif roll < 0.2:
            duration = rng.choice([TimeInForce.IOC, TimeInForce.GTC])
        elif roll < 0.35:
            instructions = Instructions(display=rng.randint(1, 3), session_only=rng.random() < 0.3)
        elif roll < 0.37:
            duration, instructions = TimeInForce.GTD, Instructions(expires=self.time + 300 * MS)
        elif roll < 0.42 and not self.plain:
            instructions = Instructions(stop=self.price(key))
        elif roll < 0.52:
            key = rng.choice(["MAIN/F1", "MAIN/SPREAD", "MAIN/CALL"])
            kind = rng.choice(
                [TradeKind.COMMITTED, TradeKind.PREARRANGED, TradeKind.CROSS, *OFF_BOOK]
            )
            price, size = 0 if kind is OFF_BOOK[2] else self.rules[key].previous_close, 3
            instructions = Instructions(
                arranged_kind=kind, cross_id=b"X" * (kind not in OFF_BOOK), counterparty=5 - member
            )
        keyed = (b"K", rng.choice(list(SelfTrade)[:4])) if rng.random() < 0.15 else ()
        order = self._order(
            key, next(self.ids), member, sign, size, price, duration, keyed, instructions
        )
        if instructions and instructions.arranged_kind is TradeKind.CROSS:
            contra = self._order(
                key, next(self.ids), member, -sign, size, price, duration, (), instructions
            )
            instructions = Instructions(arranged_kind=TradeKind.CROSS, cross_id=b"X", contra=contra)
            order = self._order(
                key, order.order_id, member, sign, size, price, duration, (), instructions
            )
        self.orders.append(order)
        return order

    def _order(self, key, order_id, member, sign, size, price, duration, keyed, instructions):
        side = Side.BUY if sign > 0 else Side.SELL
        ids = (key, order_id, f"S{member}", b"c", member)
        keyed = () if self.plain else keyed
        return Order(
            *ids, side, size, price, duration, False, False, *keyed, instructions=instructions
        )

    def cancel(self):
        order = self.rng.choice(self.orders[-40:])
        cause = self.rng.choice([Cause.REQUESTED] * 4 + [Cause.DISCONNECT, Cause.OPERATOR])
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
            quotes.append(
                QuoteEntry(key, b"1", b"e", bid, rng.randint(0, 6), offer, rng.randint(0, 6))
            )
        first, *_ = (next(self.ids) for _ in range(6))
        session = rng.choice(["Q1", "Q2"])
        return MassQuote(key, first, session, b"q", 4, tuple(quotes), rearm=rng.random() < 0.5)

    def operate(self):
        rng, key, roll = self.rng, self.key(), self.rng.random()
        if roll < 0.08:
            return SetSeries(
                rng.choice(["MAIN/F1", "MAIN/F2"]), rng.random() < 0.3, rng.randint(0, 9)
            )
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
        return StartOfDay(key, self.day)
